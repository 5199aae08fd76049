"""What an authority or an office sets once for all its submissions."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path

import psutil

from ifccheck import __version__
from ifccheck.engine.packs import builtin_folder, pack_folders
from ifccheck.project.model import Project

MEGABYTE = 2**20
# The files that each check writes, by format.
REPORTS = {"html": "report.html", "json": "report.json", "bcf": "issues.bcf", "pdf": "report.pdf"}


@dataclass(frozen=True)
class Limits:
    """For one submission, with every process that it starts."""

    seconds: int
    megabytes: int


@dataclass(frozen=True)
class Office:
    """`packs` has the files of each of its own packs, so that they can travel and cannot change meanwhile."""

    project: Project
    packs: tuple[Mapping[str, bytes], ...]
    limits: Limits
    with_pdf: bool

    @property
    def reports(self) -> dict[str, str]:
        return {kind: name for kind, name in REPORTS.items() if kind != "pdf" or self.with_pdf}

    def fingerprint(self) -> str:
        """Changes with whatever could change a report."""
        expired = [waiver.expires and waiver.expires < date.today() for waiver in self.project.waivers]
        # A key that is set to its default still overrules a submission's.
        settings = self.project.model_dump_json(exclude_unset=True)
        return digest([build(), settings, *map(str, expired), *self.reports, *map(_of_pack, self.packs)])


def open_office(project: Project, rules: Sequence[Path], limits: Limits, with_pdf: bool) -> Office:
    """A slip in the office's own packs is refused here, and not once for each submission."""
    if rules:
        from ifccheck.engine.rulebook import load_rulebook
        from ifccheck.facts.catalogue import KINDS

        load_rulebook(KINDS, project.codes.model_dump(), rules)
    folders = dict.fromkeys(folder.resolve() for given in rules for folder in pack_folders(given))
    return Office(project, tuple(map(_files_of, folders)), limits, with_pdf)


def usual_workers(limits: Limits) -> int:
    """One for each core that this process may use, as far as the memory holds them all at their limit."""
    process = psutil.Process()
    cores = len(process.cpu_affinity()) if hasattr(process, "cpu_affinity") else psutil.cpu_count() or 1
    return max(1, min(cores, round(psutil.virtual_memory().total / (limits.megabytes * MEGABYTE))))


@cache
def build() -> str:
    """The version of ifccheck, with a digest of the packs that came with it."""
    packs = digest(_of_pack(_files_of(folder)) for folder in pack_folders(builtin_folder()))
    return f"{__version__} (packs {packs[:12]})"


def digest(parts: Iterable[str]) -> str:
    return hashlib.sha256("\0".join(parts).encode("utf-8", "surrogatepass")).hexdigest()


def _files_of(pack: Path) -> dict[str, bytes]:
    paths = (path for path in sorted(pack.iterdir()) if path.suffix.lower() in (".yaml", ".yml"))
    return {path.name: path.read_bytes() for path in paths if path.name[0] not in ".~"}


def _of_pack(files: Mapping[str, bytes]) -> str:
    """The same whatever the line ends, which differ between checkouts."""
    texts = {name: content.replace(b"\r\n", b"\n") for name, content in files.items()}
    return digest(f"{name} {hashlib.sha256(texts[name]).hexdigest()}" for name in sorted(texts))
