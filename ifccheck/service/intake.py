"""A submission's files, sorted into models, project file and schedules.

A name from a stranger only tells what kind a file is and what the report calls it. Each file is
copied to a numbered folder of its own, under a name that every disk takes.
"""

import re
import shutil
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, Protocol

from ifccheck.errors import CheckError
from ifccheck.report.text import first_few, plain, shortened
from ifccheck.service.office import MEGABYTE

MODELS = (".ifc", ".ifczip", ".ifcxml")
PROJECTS = (".yaml", ".yml")
SCHEDULES = (".csv", ".xlsx")
ZIP = ".zip"
READ = (*MODELS, *PROJECTS, *SCHEDULES, ZIP)

# For one submission, unzipped. Both are far above what a federated project needs.
MOST_BYTES = 2048 * MEGABYTE
MOST_FILES = 1000
# Short enough for 255 bytes in any script, and for Windows' 260 letters in a path.
LONGEST_STEM = 60

_UNSAFE = re.compile(r'[<>:"|?*]')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)", re.IGNORECASE)


class _Opener(Protocol):
    def __call__(self) -> IO[bytes]: ...


@dataclass(frozen=True)
class _Entry:
    name: PurePosixPath
    size: int
    open: _Opener


@dataclass(frozen=True)
class Inputs:
    models: tuple[Path, ...]
    project: Path | None
    schedules: tuple[Path, ...]
    unused: tuple[str, ...]


def suffix(name: str) -> str:
    return _path(name).suffix.lower()


def is_litter(name: str) -> bool:
    """Whether it is a file that a file manager, an editor or version control left behind."""
    parts = [part for part in _path(name).parts if part != ".."]
    if suffix(name) in MODELS:  # To drop a model unseen could turn a failure into a pass.
        return parts[-1].startswith("._")
    litter = ("__macosx", "thumbs.db", "desktop.ini")
    return any(part.startswith((".", "~$")) or part.lower() in litter for part in parts)


def take_in(files: Sequence[tuple[str, Path]], folder: Path) -> Inputs:
    """`files` are the submission's own names, each with the place where it lies."""
    with ExitStack() as stack:
        entries = [entry for name, path in files for entry in _entries(name, path, stack)]
        entries = [entry for entry in entries if not is_litter(str(entry.name))]
        models, schedules, projects = _of(entries, MODELS), _of(entries, SCHEDULES), _project(entries)
        if not models:
            raise CheckError("The submission holds no IFC model. Add the .ifc or .ifczip file.")
        used = [*models, *projects, *schedules]
        refuse_oversize(len(entries), sum(entry.size for entry in used))
        places = {entry: _copy(entry, folder / str(number)) for number, entry in enumerate(used)}
    return Inputs(
        tuple(places[entry] for entry in models),
        places[projects[0]] if projects else None,
        tuple(places[entry] for entry in schedules),
        tuple(shortened(plain(str(entry.name)), 200) for entry in entries if entry not in places),
    )


def refuse_oversize(count: int, size: int) -> None:
    if count > MOST_FILES:
        raise CheckError(
            f"The submission has over {MOST_FILES:,} files. Send only the models, project file and schedules."
        )
    if size > MOST_BYTES:
        raise CheckError(
            f"The submission comes to {size / MEGABYTE:,.0f} MB, and the limit is "
            f"{MOST_BYTES / MEGABYTE:,.0f} MB. Export one building, without furniture and services."
        )


def _path(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/"))


def _of(entries: Iterable[_Entry], suffixes: Sequence[str]) -> list[_Entry]:
    return sorted((it for it in entries if it.name.suffix.lower() in suffixes), key=lambda it: it.name)


def _entries(name: str, path: Path, stack: ExitStack) -> Iterator[_Entry]:
    try:
        if suffix(name) != ZIP or is_litter(name):
            yield _Entry(_path(name), path.stat().st_size, lambda: path.open("rb"))
            return
        archive = stack.enter_context(zipfile.ZipFile(path))
    except (OSError, ValueError, NotImplementedError, zipfile.BadZipFile):
        raise CheckError(f"{name} is damaged, cut short or unreadable. Send it again.") from None
    for member in archive.infolist():
        inner = member.filename
        if member.is_dir() or is_litter(inner):
            continue
        if suffix(inner) == ZIP:
            raise CheckError(f"{name} holds another zip, {inner}. Put all the files in one zip.")
        # Of other methods, zipfile unpacks a whole block at once, whatever size the zip states.
        is_plain = member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
        if suffix(inner) in READ and (member.flag_bits & 1 or not is_plain):
            raise CheckError(f"{name} has a password or an unusual compression. Send a plain zip.")
        yield _Entry(_path(inner), member.file_size, partial(archive.open, member))


def _project(entries: Sequence[_Entry]) -> list[_Entry]:
    """The one project file, if any. The files of a rule pack are none."""
    texts = _of(entries, PROJECTS)
    packs = {entry.name.parent for entry in texts if entry.name.stem.lower() == "pack"}
    found = [it for it in texts if it.name.stem.lower() == "project"]
    found = found or [it for it in texts if it.name.parent not in packs]
    if len(found) > 1:
        names = first_few([str(entry.name) for entry in found], 4, ", ")
        raise CheckError(f"The submission has several project files: {names}. Name one project.yaml.")
    return found


def _copy(entry: _Entry, folder: Path) -> Path:
    stem = _UNSAFE.sub("_", plain(entry.name.stem))[:LONGEST_STEM].strip()
    place = folder / f"{'_' if _DEVICE.match(stem) or not stem else ''}{stem}{entry.name.suffix}"
    folder.mkdir(parents=True)
    try:
        with entry.open() as source, place.open("xb") as copy:
            shutil.copyfileobj(source, copy)
    except OSError:
        raise
    except Exception:  # Each of zipfile's decompressors has errors of its own.
        raise CheckError(f"{entry.name} is damaged in its zip. Send it again.") from None
    return place
