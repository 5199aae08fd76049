"""The whole check, as the library offers it."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path

from ifccheck.errors import CheckError
from ifccheck.pipeline.start import reading
from ifccheck.project.load import Source
from ifccheck.report.model import Report

PathLike = str | os.PathLike[str]
Paths = PathLike | Iterable[PathLike]


def check(
    models: Paths,
    project: Source,
    *,
    schedules: Paths = (),
    rules: Paths = (),
    select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    waivers: bool = True,
    previous: PathLike | None = None,
    authority: Source = None,
    progress: Callable[[str, float], None] = lambda stage, done: None,
) -> Report:
    """Check one IFC file, or several as one federated project.

    `project` is a project file, or a mapping with the same keys. `schedules` are files of
    reinforcement, and `rules` are folders of further packs. `select` and `ignore` choose rules by
    id, pack or pattern. `previous` is an earlier JSON report or BCF file to compare with.
    `authority` is a second project that wins over `project`, which is then screened as a stranger's.
    `progress` is called with the name of each stage and the share of the work done.

    Raises `CheckError`, with the cause and the mend, where the check cannot be made.
    """
    model_files, schedule_files, folders = _paths(models), _paths(schedules), _paths(rules)
    if not model_files:
        raise CheckError("No model is given. Name at least one IFC file.")
    inputs = [*model_files, *schedule_files, *folders]
    inputs += [Path(file) for file in (project, authority) if isinstance(file, str | os.PathLike)]

    with reading(model_files) as read:
        # Importing the stages takes about as long as reading a model, so the two go on together.
        from ifccheck.pipeline.stages import Request, run

        request = Request(
            project=project,
            authority=authority,
            schedules=schedule_files,
            rules=folders,
            select=_names(select),
            ignore=_names(ignore),
            waivers=waivers,
            previous=Path(previous) if previous else None,
            inputs=inputs,
        )
        return run(request, read, progress)


def _paths(given: Paths) -> list[Path]:
    return [Path(given)] if isinstance(given, str | os.PathLike) else [Path(path) for path in given]


def _names(given: str | Iterable[str]) -> list[str]:
    """Each may be a list with commas."""
    texts = [given] if isinstance(given, str) else given
    return [name.strip() for text in texts for name in text.split(",") if name.strip()]
