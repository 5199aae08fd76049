"""The stages of a check, in order: read, understand, analyse, judge."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from ifccheck.engine.judge import judge
from ifccheck.engine.rulebook import load_rulebook
from ifccheck.facts.catalogue import KINDS
from ifccheck.facts.reinforcement import unmatched_rows
from ifccheck.facts.scope import Survey
from ifccheck.ifc.model import Model
from ifccheck.ifc.read import Progress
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


@dataclass(frozen=True)
class Request:
    """The arguments of `check`. `inputs` are the files that no output may replace."""

    project: Source
    authority: Source
    schedules: list[Path]
    rules: list[Path]
    select: list[str]
    ignore: list[str]
    waivers: bool
    previous: Path | None
    inputs: list[Path]


def run(request: Request, read: Callable[[Progress], Model], progress: Progress) -> Report:
    """Whatever is quick to read comes before the model, so that a slip in it is reported at once."""
    project, authority = request.project, request.authority
    progress("Loading the rules", 0.0)
    admitted = None if authority is None else admit(project, as_project(authority))
    settings = admitted.project if admitted else as_project(project)
    settings.seismic_zone  # noqa: B018 (raises where no zone is given)
    rulebook = load_rulebook(
        KINDS, settings.codes.model_dump(), request.rules, request.select, request.ignore
    )
    schedule = read_schedules(request.schedules) if request.schedules else None
    earlier = request.previous
    past = earlier and read_previous(earlier)

    model = read(lambda stage, done: progress(stage, 0.05 + 0.3 * done))
    progress("Finding the structure", 0.35)
    survey = Survey(understand(model, settings), settings, rulebook.tables, schedule)
    if admitted:
        admitted = upheld(survey, admitted)
        survey = Survey(survey.site, admitted.project, rulebook.tables, schedule)
    unmatched_rows(survey)  # A schedule that contradicts itself is refused here, not by each rule.
    progress("Analysing and checking", 0.6)
    judgement = judge(rulebook, survey, settings.waivers if request.waivers else ())
    progress("Gathering the findings", 0.9)
    report = assemble(survey, rulebook, judgement, details(survey, judgement, request.inputs, earlier))
    report = screened(report, survey, admitted) if admitted else report
    report = compare(report, past) if past else report
    progress("Checked", 1.0)
    return report
