"""Gathers each building's plans and wall faces for the report's drawings."""

import shapely
from shapely import Geometry

from ifccheck.facts.places import member_place
from ifccheck.facts.scope import Scope, Survey
from ifccheck.geometry.plan import strip, union
from ifccheck.project.words import Role
from ifccheck.report.layout import Footprint, Layout, WallFace
from ifccheck.structure.members import Beam, Brace, Column, Wall


def layouts(survey: Survey) -> tuple[Layout, ...]:
    return tuple(_layout(scope) for scope in survey.scopes)


def _layout(scope: Scope) -> Layout:
    building = scope.building
    members: list[Beam | Brace | Wall | Column] = [*building.beams, *building.braces]
    members += [*building.walls, *building.columns]
    return Layout(
        axes=building.axes,
        outlines=tuple(floor.outline for floor in building.floors),
        footprints=tuple(Footprint(m.storey, m.role.value, m.guids, _plan(m)) for m in members),
        walls=tuple(_face(scope, wall) for wall in building.walls if wall.role is Role.BEARING_WALL),
        grid=tuple(
            (line.name, shapely.LineString(building.axes.to_local([line.start, line.end])))
            for line in scope.survey.site.model.grid
        ),
    )


def _plan(member: Beam | Brace | Wall | Column) -> Geometry:
    match member:
        case Wall(openings=openings, start=start, end=end) if openings:
            line, width = shapely.LineString([start, end]), 2 * member.plan.area / member.length
            ends = ([line.interpolate(at).coords[0] for at in (o.start, o.end)] for o in openings)
            return member.plan.difference(union(strip(a, b, width) for a, b in ends if a != b))
        case Wall() | Column():
            return member.plan
        case Beam() | Brace():
            path = member.path if isinstance(member, Beam) else (member.start, member.end)
            line = shapely.linestrings([point[:2] for point in path])
            return shapely.buffer(line, member.section.width / 2, cap_style="flat", join_style="mitre")


def _face(scope: Scope, wall: Wall) -> WallFace:
    return WallFace(
        floor=wall.storey,
        label=member_place(scope, wall).label,
        elements=wall.guids,
        start=wall.start,
        end=wall.end,
        width=wall.plan.area / wall.length,
        face=wall.face,
        openings=tuple(shapely.box(o.start, o.sill, o.end, o.head) for o in wall.openings),
    )
