"""What the packs have to say beside their findings: assumptions, notes and schedules."""

from collections.abc import Callable, Iterable

from ifccheck.engine.results import Judgement
from ifccheck.facts import frame, is1893, is4326, is13920
from ifccheck.facts.reinforcement import unmatched_rows
from ifccheck.facts.scope import Scope, Survey
from ifccheck.facts.table import Table
from ifccheck.report.model import Schedule
from ifccheck.report.text import counted, listed
from ifccheck.structure.pieces import matches

ASSUMPTIONS: tuple[Callable[[Scope], Iterable[str]], ...] = (
    is1893.assumptions,
    is4326.assumptions,
    frame.assumptions,
)


def assumptions(survey: Survey, judgement: Judgement) -> tuple[str, ...]:
    """Each once. One that does not hold for every building starts with the names of those it holds for."""
    holders: dict[str, list[str]] = {}
    for scope in survey.scopes:
        for text in dict.fromkeys(text for source in ASSUMPTIONS for text in source(scope)):
            holders.setdefault(text, []).append(scope.building.name)
    zone = [survey.project.zone_note] if survey.project.zone_note else []
    by_building = [
        text if len(names) == len(survey.scopes) else f"{', '.join(names)}: {text}"
        for text, names in sorted(holders.items(), key=lambda item: len(item[1]) < len(survey.scopes))
    ]
    of_findings = [text for finding in judgement.findings for text in finding.notes]
    of_passes = [text for result in judgement.results.values() for text in result.notes]
    others = [text for text in (*of_findings, *of_passes) if text not in holders]
    return tuple(dict.fromkeys([*zone, *_overrides(survey), *by_building, *others]))


def _overrides(survey: Survey) -> Iterable[str]:
    """An override can take an element out of the rules' reach, so no report is silent about one."""
    for number, override in enumerate(survey.project.overrides, 1):
        if count := sum(matches(override, element) for element in survey.site.model.elements):
            sets = override.model_dump(mode="json", exclude={"match"}, exclude_none=True)
            what = listed([f"{key} to {value}" for key, value in sets.items()])
            yield f"For {counted(count, 'element')}, the project file's override {number} sets {what}."


def notes(survey: Survey) -> tuple[str, ...]:
    return (*survey.site.notes, *unmatched_rows(survey), *is13920.notes(survey))


def schedules(survey: Survey, judgement: Judgement) -> tuple[Schedule, ...]:
    return tuple(
        Schedule(title=t.title, building=scope.building.index, columns=t.columns, rows=t.rows, note=t.note)
        for scope in survey.scopes
        for t in _tables(scope, judgement)
        if t.rows
    )


def _tables(scope: Scope, judgement: Judgement) -> list[Table]:
    return [*is1893.schedules(scope), *is4326.schedules(scope, judgement), *is13920.schedules(scope)]
