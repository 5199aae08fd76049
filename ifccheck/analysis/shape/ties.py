"""What holds the footings of columns together."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import shapely
from shapely import Geometry

from ifccheck.geometry.plan import enclosing
from ifccheck.project.words import Role
from ifccheck.structure.building import Building
from ifccheck.structure.members import Column
from ifccheck.structure.part import Part

# A beam higher than this (m) above a column's foot is a floor beam, and no plinth or tie beam.
PLINTH_REACH = 2.2
# A tie that ends this near (m) to a column or its footing is joined to it.
JOINED = 0.05
# Ties at less than this angle (degrees) to each other hold a footing one way only.
CROSSING = 30
# A footing's top is at most this far (m) under the column that it carries.
UNDER_FOOT = 1.5
# A footing this many times as long as it is wide is a strip or a ground beam.
STRIP = 3


@dataclass(frozen=True)
class Foot:
    """A founded column. `ways` counts the directions in which it is tied: 0, 1 or 2.

    `tie_size` is the least side of its ties, where it has any.
    """

    column: Column
    footing: str | None
    ways: int
    tie_size: float | None


@dataclass(frozen=True, eq=False)
class _Tie:
    plan: Geometry
    bottom: float
    top: float
    size: float
    guid: str
    is_footing: bool


def feet(building: Building) -> list[Foot]:
    """One for each column that stands on a footing or on the ground, and is no post in a bearing wall."""
    walls = shapely.STRtree([w.plan for w in building.walls if w.role is Role.BEARING_WALL and w.storey <= 1])
    columns = [
        column
        for column in building.columns
        if building.is_founded(column)
        and not any(isinstance(below, Column) for below in building.supports(column))
        and not walls.query(column.plan, "dwithin", JOINED).size
    ]
    if not columns:
        return []
    ties = _ties(building)
    tie_tree, column_tree = (
        shapely.STRtree([t.plan for t in ties]),
        shapely.STRtree([c.plan for c in columns]),
    )
    reaches = {tie: _bearings(tie, column_tree) for tie in ties}

    def touching(plan: Geometry, level: float) -> list[_Tie]:
        near = (ties[i] for i in sorted(tie_tree.query(plan, "dwithin", JOINED)))
        return [tie for tie in near if tie.top > level - UNDER_FOOT and tie.top < level + PLINTH_REACH]

    found = []
    for column in columns:
        level = column.foot[2]
        joined = touching(column.plan, level)
        pad = next((tie for tie in joined if tie.is_footing and tie.bottom < level), None)
        if pad and not reaches[pad]:
            joined += touching(pad.plan, level)
        holding = [tie for tie in joined if reaches[tie]]
        ways = _ways([bearing for tie in holding for bearing in reaches[tie]])
        found.append(
            Foot(column, pad.guid if pad else None, ways, min((t.size for t in holding), default=None))
        )
    return found


def _ties(building: Building) -> list[_Tie]:
    """Footings, and the beams and concrete walls that are in no floor. A wall ties at its foot."""
    ties = [
        _Tie(part.solid.plan, part.solid.bottom, part.solid.top, _least_side(part), part.guid, True)
        for part in building.parts
        if part.role is Role.FOOTING
    ]
    for beam in building.beams:
        if not beam.in_floor:
            plan = shapely.LineString(beam.path).buffer(beam.section.width / 2, cap_style="flat")
            top, size = beam.start[2], min(beam.section.width, beam.section.depth)
            ties.append(_Tie(plan, top - beam.section.depth, top, size, beam.guid, False))
    ties += [
        _Tie(wall.plan, wall.bottom, wall.bottom, wall.thickness, wall.guid, False)
        for wall in building.walls
        if wall.role is Role.SHEAR_WALL and wall.storey <= 1
    ]
    return ties


def _least_side(part: Part) -> float:
    return min(part.solid.height, enclosing(part.solid.plan).width)


def _bearings(tie: _Tie, columns: shapely.STRtree) -> list[float]:
    """The directions in which something ties, in radians. A pad under one column ties in none."""
    carried = columns.geometries[columns.query(tie.plan, "intersects")] if tie.is_footing else ()
    if len(carried) > 1:
        centres = shapely.get_coordinates(shapely.centroid(carried))
        return [math.atan2(dy, dx) for dx, dy in (centres[1:] - centres[0]).tolist()]
    outline = enclosing(tie.plan)
    return [] if tie.is_footing and outline.length < STRIP * outline.width else [outline.angle]


def _ways(bearings: Sequence[float]) -> int:
    crosses = any(
        abs(math.sin(other - bearings[0])) >= math.sin(math.radians(CROSSING)) for other in bearings
    )
    return 2 if crosses else min(len(bearings), 1)
