"""Finding the submissions in a folder."""

import hashlib
import os
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from ifccheck.errors import CheckError
from ifccheck.service import intake
from ifccheck.service.office import digest

Files = tuple[tuple[str, Path], ...]


@dataclass(frozen=True)
class Submission:
    """A model, a zip or a folder. `beside` are the project file and schedules that share a model's name."""

    path: Path
    beside: tuple[Path, ...] = ()

    @property
    def name(self) -> str:
        return self.path.name

    def files(self) -> Files:
        """Each with its name within the submission. Raises `CheckError` where they cannot be taken."""
        if self.path.is_dir():
            paths = sorted(islice(_inside(self.path), intake.MOST_FILES + 1))
            files = tuple((path.relative_to(self.path).as_posix(), path) for path in paths)
        else:
            files = tuple((path.name, path) for path in (self.path, *self.beside))
        for name, path in files:
            # A link could bring another applicant's file into this one's report.
            if not path.is_file() or (path != self.path and path.is_symlink()):
                raise CheckError(f"{name} is a link or a device. Send the file itself.")
        intake.refuse_oversize(len(files), sum(path.stat().st_size for name, path in files if is_read(name)))
        return files


def find_submissions(folder: Path, apart: Collection[Path]) -> tuple[list[Submission], list[str]]:
    """The submissions, and the names of the other files. `apart` are the authority's own files."""
    try:
        entries = sorted(folder.absolute().iterdir())
    except OSError as error:
        raise CheckError(
            f"{folder} cannot be read: {error.strerror}. Name the folder that holds the submissions."
        ) from None
    own = {path.resolve() for path in apart}
    entries = [path for path in entries if not intake.is_litter(path.name) and path.resolve() not in own]
    companions: dict[str, list[Path]] = {}
    for path in entries:
        if intake.suffix(path.name) in (*intake.PROJECTS, *intake.SCHEDULES) and not path.is_dir():
            companions.setdefault(path.stem.casefold(), []).append(path)
    submissions = []
    for path in entries:
        if path.is_dir() or intake.suffix(path.name) == intake.ZIP:
            submissions.append(Submission(path))
        elif intake.suffix(path.name) in intake.MODELS:
            submissions.append(Submission(path, tuple(companions.get(path.stem.casefold(), ()))))
    if not submissions:
        raise CheckError(f"{folder} holds no submission. Put IFC files in it, or a folder or zip for each.")
    taken = {path for submission in submissions for path in (submission.path, *submission.beside)}
    return submissions, [path.name for path in entries if path not in taken]


def is_read(name: str) -> bool:
    return intake.suffix(name) in intake.READ


def fingerprint(files: Files) -> str:
    """By content, since copying changes a file's date, and an edit may keep it."""
    return digest(f"{name} {_sha256(path) if is_read(name) else ''}" for name, path in files)


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _inside(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        raise error

    for place, folders, names in os.walk(folder, onerror=refuse):
        links = [name for name in folders if Path(place, name).is_symlink()]
        paths = (Path(place, name) for name in (*names, *links))
        yield from (path for path in paths if not intake.is_litter(path.relative_to(folder).as_posix()))
