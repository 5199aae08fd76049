"""Builds what the report carries for its writers."""

from collections import defaultdict
from collections.abc import Iterable
from functools import partial
from pathlib import Path

from ifccheck.engine.results import Check, Judgement, Outcome
from ifccheck.facts.places import member_place
from ifccheck.facts.scope import Scope, Survey
from ifccheck.geometry.section import Section
from ifccheck.pipeline.layouts import layouts
from ifccheck.report.details import Body, CheckDetail, Details, MemberDetail
from ifccheck.structure.building import Building, Site
from ifccheck.structure.members import Beam, Brace, Column, Member, Slab, Wall
from ifccheck.structure.part import Part


def details(survey: Survey, judgement: Judgement, inputs: Iterable[Path], previous: Path | None) -> Details:
    return Details(
        tuple(path.absolute() for path in inputs),
        previous and previous.absolute(),
        partial(_bodies, survey.site),
        partial(members, survey),
        partial(_checks, judgement),
        partial(layouts, survey),
    )


def _bodies(site: Site) -> tuple[Body, ...]:
    members: dict[str, list[Member]] = defaultdict(list)
    for building in site.buildings:
        for member in building.members.values():
            for guid in member.guids:
                members[guid].append(member)
    bodies = []
    for reading in site.readings:
        element = reading.element
        if element.mesh is None or not len(element.mesh.faces):
            continue
        floors = tuple(sorted({member.storey for member in members[element.guid]}))
        if not floors and reading.part and reading.building is not None:
            floors = (_storey(site.buildings[reading.building], reading.part),)
        ids = tuple(member.id for member in members[element.guid])
        bodies.append(Body(element.guid, reading.role.value, reading.building, floors, element.mesh, ids))
    return tuple(bodies)


def _storey(building: Building, part: Part) -> int:
    middle = (part.solid.bottom + part.solid.top) / 2
    return sum(building.level(floor) < middle for floor in range(len(building.floors) + 1))


def members(survey: Survey) -> tuple[MemberDetail, ...]:
    return tuple(_member(scope, m) for scope in survey.scopes for m in scope.building.members.values())


def _member(scope: Scope, member: Member) -> MemberDetail:
    return MemberDetail(
        id=member.id,
        building=scope.building.index,
        floor=member.storey,
        role=member.role.value,
        label=member_place(scope, member).label,
        elements=member.guids,
        section=_size(member),
        material=member.material.name or member.material.substance.value,
        bears_on=scope.building.load_paths.get(member.id),
    )


def _size(member: Member) -> str:
    match member:
        case Column(section=section) | Beam(section=section) | Brace(section=section):
            return _section(section)
        case Wall(thickness=thickness) | Slab(thickness=thickness):
            return f"{thickness * 1000:.0f} mm thick"
    return ""


def _section(section: Section) -> str:
    if section.shape == "circle":
        return f"{section.width * 1000:.0f} mm in diameter"
    size = f"{section.width * 1000:.0f} x {section.depth * 1000:.0f} mm"
    return size if section.shape == "rectangle" else f"{size} overall"


def _checks(judgement: Judgement) -> tuple[CheckDetail, ...]:
    return tuple(_check(check) for result in judgement.results.values() for check in result.checks)


def _check(check: Check) -> CheckDetail:
    place, outcome = check.place, check.outcome
    return CheckDetail(
        rule=check.rule.id,
        outcome="pass" if outcome is Outcome.PASS else "fail" if outcome is Outcome.FAIL else "undetermined",
        building=place.building,
        floor=place.floor,
        element=place.element,
        related=place.related,
        label=place.label,
        point=place.point,
        needs=check.needs,
        working=lambda: check.working.text,
    )
