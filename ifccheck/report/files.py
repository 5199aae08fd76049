"""Writing files whole or not at all, and never over an input."""

import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from ifccheck.errors import CheckError


def same_file(one: Path, other: Path) -> bool:
    """Also through links, and whatever the letter case, which most users' disks ignore."""
    with suppress(OSError, ValueError):
        if one.samefile(other):
            return True
    return os.path.realpath(one).casefold() == os.path.realpath(other).casefold()


def is_zipped(path: Path) -> bool:
    """By its first bytes, so that a zip that was cut short still counts."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(2) == b"PK"
    return False


def protect(inputs: Iterable[Path], output: Path) -> None:
    """Refuse an output that would replace an input, or a file in a folder that is an input."""
    for given in inputs:
        for path in given.rglob("*.y*ml") if given.is_dir() else [given]:
            if same_file(path, output):
                raise CheckError(f"Writing {output} would overwrite the input {path}. Choose another name.")


def write_whole(contents: Mapping[Path, bytes]) -> None:
    """Write every file beside its place, and only then move them all in.

    So a full disk or Ctrl-C leaves the earlier files as they were.
    """
    drafts: dict[Path, Path] = {}
    path = Path()
    try:
        for path, content in contents.items():
            if path.exists() and not path.is_file():
                path.write_bytes(content)  # A pipe or a device must not be replaced by a file.
                continue
            place = Path(os.path.realpath(path))
            place.parent.mkdir(parents=True, exist_ok=True)
            drafts[path] = place.with_name(f".ifccheck-{uuid4().hex[:12]}.part")
            with drafts[path].open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if place.exists():
                with suppress(OSError):
                    drafts[path].chmod(place.stat().st_mode)
        for path, draft in drafts.items():
            draft.replace(os.path.realpath(path))
    except OSError as error:
        raise CheckError(
            f"{path} could not be written: {error.strerror or error}. See that the disk has room, that "
            "you may write there, and that no other program has the file open."
        ) from error
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
