"""The whole check: read, understand, analyse, judge."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path

from ifccheck.engine.judge import judge
from ifccheck.engine.rulebook import load_rulebook
from ifccheck.errors import CheckError
from ifccheck.facts.catalogue import KINDS
from ifccheck.facts.reinforcement import unmatched_rows
from ifccheck.facts.scope import Survey
from ifccheck.ifc.read import read_model, warm_up
from ifccheck.pipeline.assemble import assemble
from ifccheck.pipeline.details import details
from ifccheck.pipeline.lowered import screened
from ifccheck.pipeline.upheld import upheld
from ifccheck.project.load import Source, as_project
from ifccheck.project.schedule import read_schedules
from ifccheck.project.submitted import admit
from ifccheck.report.model import Report
from ifccheck.report.revisions.compare import compare
from ifccheck.report.revisions.previous import read_previous
from ifccheck.structure.understand import understand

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

    # Whatever is quick to read comes first, so that a slip in it is reported at once.
    warm_up()
    progress("Loading the rules", 0.0)
    admitted = None if authority is None else admit(project, as_project(authority))
    settings = admitted.project if admitted else as_project(project)
    settings.seismic_zone  # noqa: B018 (raises where no zone is given)
    rulebook = load_rulebook(KINDS, settings.codes.model_dump(), folders, _names(select), _names(ignore))
    schedule = read_schedules(schedule_files) if schedule_files else None
    earlier = Path(previous) if previous else None
    past = earlier and read_previous(earlier)

    model = read_model(model_files, lambda stage, done: progress(stage, 0.05 + 0.3 * done))
    progress("Finding the structure", 0.35)
    survey = Survey(understand(model, settings), settings, rulebook.tables, schedule)
    if admitted:
        admitted = upheld(survey, admitted)
        survey = Survey(survey.site, admitted.project, rulebook.tables, schedule)
    unmatched_rows(survey)  # A schedule that contradicts itself is refused here, not by each rule.
    progress("Analysing and checking", 0.6)
    judgement = judge(rulebook, survey, settings.waivers if waivers else ())
    progress("Gathering the findings", 0.9)
    report = assemble(survey, rulebook, judgement, details(survey, judgement, inputs, earlier))
    report = screened(report, survey, admitted) if admitted else report
    report = compare(report, past) if past else report
    progress("Checked", 1.0)
    return report


def _paths(given: Paths) -> list[Path]:
    return [Path(given)] if isinstance(given, str | os.PathLike) else [Path(path) for path in given]


def _names(given: str | Iterable[str]) -> list[str]:
    """Each may be a list with commas."""
    texts = [given] if isinstance(given, str) else given
    return [name.strip() for text in texts for name in text.split(",") if name.strip()]
