"""Puts the report together."""

from collections.abc import Iterable
from datetime import date
from pathlib import PurePath

from ifccheck import __version__
from ifccheck.engine.results import Judgement
from ifccheck.engine.rulebook import Rulebook
from ifccheck.facts.reinforcement import bar_counts
from ifccheck.facts.scope import Survey
from ifccheck.ifc.model import SourceFile
from ifccheck.pipeline.extras import assumptions, notes, schedules
from ifccheck.pipeline.figures import building_figures
from ifccheck.pipeline.findings import finding, pack_info, rule_info, rule_result, waiver_use
from ifccheck.pipeline.verdict import verdict
from ifccheck.report.details import Details
from ifccheck.report.identity import project_id
from ifccheck.report.model import Bars, ElementInfo, FileInfo, Product, ProjectInfo, Report, WaiverUse
from ifccheck.report.text import plain
from ifccheck.structure.building import Reading


def assemble(survey: Survey, rulebook: Rulebook, judgement: Judgement, details: Details) -> Report:
    site = survey.site
    project = _project(survey)
    findings = tuple(finding(found, project.id) for found in judgement.findings)
    left_out = tuple(map(rule_info, rulebook.left_out))
    outcome, reason = verdict(findings, [building.system for building in site.buildings], left_out)
    bars = bar_counts(survey)
    return Report(
        verdict=outcome,
        verdict_reason=reason,
        checked_on=date.today(),
        product=Product(name="ifccheck", version=__version__),
        project=project,
        files=tuple(map(_file, site.model.files)),
        packs=tuple(map(pack_info, rulebook.packs)),
        assumptions=assumptions(survey, judgement),
        notes=notes(survey),
        buildings=tuple(map(building_figures, survey.scopes)),
        findings=findings,
        waivers=tuple(_waivers(survey, judgement)),
        rules=tuple(map(rule_result, judgement.results.values())),
        left_out=left_out,
        schedules=schedules(survey, judgement),
        bars=Bars(read=bars.read, placed=bars.placed),
        elements=tuple(map(element_info, site.readings)),
        details=details,
    )


def _project(survey: Survey) -> ProjectInfo:
    project, files = survey.project, survey.site.model.files
    # File names are left out of the identity where possible, since they change with each revision.
    identity = [f"{file.project_guid or file.name} {file.project_name}" for file in files]
    return ProjectInfo(
        id=project_id(map(plain, [*identity, project.name or ""])),
        name=plain(project.name or PurePath(files[0].name).stem),
        zone=project.seismic_zone.value,
        town=project.town,
        soil=project.soil and project.soil.value,
    )


def _file(file: SourceFile) -> FileInfo:
    return FileInfo(
        name=plain(file.name),
        sha256=file.sha256,
        ifc_schema=file.schema,
        application=file.application,
        project_guid=file.project_guid,
        project_name=file.project_name,
    )


def element_info(reading: Reading) -> ElementInfo:
    element = reading.element
    return ElementInfo(
        guid=element.guid,
        role=reading.role.value,
        reason=reading.reason,
        name=element.name,
        ifc_class=element.ifc_class,
        building=reading.building,
    )


def _waivers(survey: Survey, judgement: Judgement) -> Iterable[WaiverUse]:
    uses = {use.waiver: use for use in judgement.waivers}
    return (waiver_use(waiver, uses.get(waiver)) for waiver in survey.project.waivers)
