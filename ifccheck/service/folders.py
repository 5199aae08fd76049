"""Keeping a folder to one process, and clearing folders."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from uuid import uuid4

from ifccheck.errors import CheckError


@contextmanager
def held(lock: Path, refusal: str) -> Iterator[None]:
    """Hold a lock file. SQLite's locks work on every system, and end with their process."""
    try:
        lock.parent.mkdir(parents=True, exist_ok=True)
        database = sqlite3.connect(lock, timeout=0, isolation_level=None, check_same_thread=False)
    except (OSError, sqlite3.Error) as error:
        cause = getattr(error, "strerror", None) or error
        raise CheckError(f"{lock.parent} cannot be written to: {cause}. Choose another folder.") from None
    with closing(database):
        try:
            database.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error:
            raise CheckError(refusal) from None
        yield


@contextmanager
def scratch(parent: Path) -> Iterator[Path]:
    """A new folder in `parent`, which is removed afterwards."""
    folder = parent.absolute() / uuid4().hex[:12]
    folder.mkdir(parents=True)
    try:
        yield folder
    finally:
        clear(folder)


def clear(folder: Path) -> None:
    """Remove a folder. What another program holds open is left for the next start to remove."""
    shutil.rmtree(folder, ignore_errors=True)
