"""What each column stands over."""

from collections.abc import Mapping

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Geometry
from shapely.affinity import translate

from ifccheck.geometry.nearby import Blocks, boxes_near
from ifccheck.geometry.plan import Geometries, hull
from ifccheck.project.words import Role, Substance, System
from ifccheck.structure.bearing import extent
from ifccheck.structure.building import Building
from ifccheck.structure.members import Column, Member, Wall

# The deepest floor or transfer girder (m) that may be drawn between a column and the one under it.
FLOOR_DEPTH = 1.5
# A column that has this share of its section over a support stands on it.
SEAT = 0.25
# A shorter post than this share of its storey is a pedestal, a truss member or a prop.
STUB = 0.4
# A column whose head is further than this (m) below its floor carries something else, such as a landing.
UNDER_FLOOR = 1.0
# There is a storey under a column whose foot is this far (m) above the basement's lowest.
HEADROOM = 2.2
# What starts within this (m) of a column's foot stands beside it, not under it.
SAME_LEVEL = 0.1


def carries_floor(building: Building, column: Column) -> bool:
    """Whether a column is part of the lateral system, and no post above the roof, stub or prop."""
    if not 1 <= column.storey <= len(building.floors) or building.system is System.MASONRY:
        return False
    if column.material.substance not in _framing(building.system):
        return False
    top, bottom = building.level(column.storey), building.level(column.storey - 1)
    if column.head[2] < top - UNDER_FLOOR or not building.carried(column):
        return False
    is_stub = column.length < STUB * (top - bottom)
    return not is_stub or column.material.substance is Substance.CONCRETE


def footholds(building: Building) -> Mapping[Column, bool]:
    """Whether each column stands on the ground, or over a footing, a column or a structural wall."""
    columns = building.columns
    seats = Blocks.of(seat for member in building.members.values() for seat in _seats(member))
    feet = Blocks.of((column.plan, column.foot[2] - FLOOR_DEPTH, column.foot[2]) for column in columns)
    upper, lower = boxes_near(feet, seats, 0.0)
    beneath = seats.bottoms[lower] < feet.tops[upper] - SAME_LEVEL
    upper, lower = upper[beneath], lower[beneath]
    seated = set(upper[_is_seated(feet.plans[upper], seats.plans[lower])].tolist())
    cellar = _cellar(building)
    return {
        column: i in seated or _is_on_ground(building, column, cellar) for i, column in enumerate(columns)
    }


def _framing(system: System) -> tuple[Substance, ...]:
    if system in (System.TIMBER, System.MIXED):
        return Substance.CONCRETE, Substance.STEEL, Substance.TIMBER
    return Substance.CONCRETE, Substance.STEEL


def _seats(member: Member) -> list[tuple[Geometry, float, float]]:
    """What a member offers a column to stand on: a plan, with the levels that it stands between."""
    if isinstance(member, Column):
        (x0, y0, bottom), (x1, y1, top) = member.foot, member.head
        return [
            (member.plan if (x0, y0) == (x1, y1) else translate(member.plan, x1 - x0, y1 - y0), bottom, top)
        ]
    if isinstance(member, Wall) and member.role in (Role.SHEAR_WALL, Role.BEARING_WALL):
        return [(member.plan, member.bottom, member.top)]
    if member.role is Role.FOOTING:
        return [(part.solid.plan, part.solid.bottom, part.solid.top) for part in member.parts]
    return []


def _is_seated(uppers: Geometries, lowers: Geometries) -> NDArray[np.bool_]:
    """Outlines are taken whole, so that a tube or an I-section sits on a smaller one."""
    uppers = shapely.convex_hull(uppers)
    is_small = shapely.area(shapely.envelope(lowers)) <= shapely.area(shapely.envelope(uppers)) / SEAT**2
    lowers = np.where(is_small, shapely.convex_hull(lowers), lowers)
    seated: NDArray[np.bool_] = shapely.intersects(shapely.centroid(uppers), lowers)
    uppers, lowers = uppers[~seated], lowers[~seated]
    smaller = np.minimum(shapely.area(uppers), shapely.area(lowers))
    seated[~seated] = shapely.area(shapely.intersection(uppers, lowers)) >= SEAT * smaller
    return seated


def _cellar(building: Building) -> tuple[Geometry, float] | None:
    """The plan of the basement's columns and walls, and their lowest level."""
    below = [extent(member) for member in (*building.columns, *building.walls) if member.storey == 0]
    if not building.basements or not below:
        return None
    return hull(plan for plan, _, _ in below), min(bottom for _, bottom, _ in below)


def _is_on_ground(building: Building, column: Column, cellar: tuple[Geometry, float] | None) -> bool:
    if cellar and column.foot[2] >= cellar[1] + HEADROOM and cellar[0].contains(column.plan):
        return False
    return building.is_founded(column)
