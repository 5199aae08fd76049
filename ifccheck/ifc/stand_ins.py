"""Entities that neither mesher reads, replaced in the parsed file by ones that say the same."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ifccheck.geometry.mesh import Floats
from ifccheck.ifc.entities import Entity, instances, many, number_of, one, value_of
from ifccheck.ifc.setting_out import axes_matrix, direction_of, straight_ends

_CONE_SIDES = 96
"""So many keep its volume to within 0.1 %."""
_PARALLEL = 1e-6
"""The sine of an angle between grid axes below which they are not taken to cross."""


def replace_unread(file: Any) -> tuple[list[Entity], list[Entity]]:
    """Gives the stand-ins, and the entities for which none can be made."""
    made, left = [], []
    for entity, stand_in in _stand_ins(file):
        if stand_in is None:
            left.append(entity)
            continue
        made.append(stand_in)
        # The mesher takes only a primitive as the root of a CSG solid, so that is replaced too.
        for old in (*(it for it in file.get_inverse(entity) if it.is_a("IfcCsgSolid")), entity):
            for user in file.get_inverse(old):
                _repoint(user, old, stand_in)
    return made, left


def _stand_ins(file: Any) -> Iterator[tuple[Entity, Entity | None]]:
    for cylinder in instances(file, "IfcRightCircularCylinder"):
        yield cylinder, _cylinder(file, cylinder)
    for cone in instances(file, "IfcRightCircularCone"):
        yield cone, _cone(file, cone)
    grids = {
        axis.id(): grid
        for grid in instances(file, "IfcGrid")
        for name in ("UAxes", "VAxes", "WAxes")
        for axis in many(grid, name)
    }
    for placement in instances(file, "IfcGridPlacement"):
        yield placement, _local_placement(file, placement, grids)


def _repoint(user: Entity, old: Entity, new: Entity) -> None:
    for index, value in enumerate(list(user)):
        if isinstance(value, tuple) and old in value:
            user[index] = [new if item == old else item for item in value]
        elif value == old:
            user[index] = new


def _cylinder(file: Any, solid: Entity) -> Entity | None:
    height, radius = number_of(solid, "Height"), number_of(solid, "Radius")
    if not height or not radius:
        return None
    centre = file.create_entity("IfcAxis2Placement2D", _point(file, np.zeros(2)))
    circle = file.create_entity("IfcCircleProfileDef", "AREA", None, centre, radius)
    up = file.create_entity("IfcDirection", (0.0, 0.0, 1.0))
    return file.create_entity("IfcExtrudedAreaSolid", circle, one(solid, "Position"), up, height)


def _cone(file: Any, solid: Entity) -> Entity | None:
    height, radius = number_of(solid, "Height"), number_of(solid, "BottomRadius")
    if not height or not radius:
        return None
    angles = np.linspace(0, math.tau, _CONE_SIDES, endpoint=False)
    corners = np.array([*((radius * math.cos(a), radius * math.sin(a), 0) for a in angles), (0, 0, height)])
    matrix = axes_matrix(one(solid, "Position"))
    *rim, apex = (_point(file, corner) for corner in corners @ matrix[:3, :3].T + matrix[:3, 3])
    loops = [rim[::-1], *([rim[index - 1], corner, apex] for index, corner in enumerate(rim))]
    bounds = (
        file.create_entity("IfcFaceOuterBound", file.create_entity("IfcPolyLoop", it), True) for it in loops
    )
    shell = file.create_entity("IfcClosedShell", [file.create_entity("IfcFace", [bound]) for bound in bounds])
    return file.create_entity("IfcFacetedBrep", shell)


def _local_placement(file: Any, placement: Entity, grids: dict[int, Entity]) -> Entity | None:
    """It faces its own direction, or another crossing, or else along its first axis."""
    location, facing = one(placement, "PlacementLocation"), one(placement, "PlacementRefDirection")
    crossing = _crossing(location)
    grid = next((grids[it.id()] for it in many(location, "IntersectingAxes") if it.id() in grids), None)
    if crossing is None or grid is None:
        return None
    origin, along = crossing
    if facing is not None:
        target = _crossing(facing)
        heading = direction_of(facing) if target is None else target[0] - origin
        if heading is None or not heading[:2].any():
            return None
        along = heading
    parent = one(grid, "ObjectPlacement")
    if parent is not None and not _is_local(parent):
        return None
    x = file.create_entity("IfcDirection", (float(along[0]), float(along[1]), 0.0))
    z = file.create_entity("IfcDirection", (0.0, 0.0, 1.0))
    axes = file.create_entity("IfcAxis2Placement3D", _point(file, origin), z, x)
    return file.create_entity("IfcLocalPlacement", parent, axes)


def _is_local(placement: Entity | None) -> bool:
    """A grid that stands on a grid could stand on itself. Cycles of local placements are refused earlier."""
    seen = set()
    while placement is not None and placement.is_a("IfcLocalPlacement") and placement.id() not in seen:
        seen.add(placement.id())
        placement = one(placement, "PlacementRelTo")
    return placement is None


def _crossing(intersection: Entity | None) -> tuple[Floats, Floats] | None:
    """Where two straight axes cross, each offset to its left, and the direction of the first."""
    axes, given = many(intersection, "IntersectingAxes"), value_of(intersection, "OffsetDistances")
    offsets = [*(given if isinstance(given, tuple) else ()), 0.0, 0.0, 0.0][:3]
    lines = [line for axis in axes if (line := _line(axis))]
    if len(axes) != 2 or len(lines) != 2 or not all(isinstance(it, int | float) for it in offsets):
        return None
    lefts = np.array([(-along[1], along[0]) for _, along in lines])
    if abs(np.linalg.det(lefts)) < _PARALLEL:
        return None
    reach = [left @ start + offset for left, (start, _), offset in zip(lefts, lines, offsets, strict=False)]
    return np.array([*np.linalg.solve(lefts, reach), offsets[2]]), lines[0][1]


def _line(axis: Entity) -> tuple[Floats, Floats] | None:
    """A point on it and its direction, in plan."""
    ends = straight_ends(one(axis, "AxisCurve"))
    if ends is None or not (along := ends[1, :2] - ends[0, :2]).any():
        return None
    sense = -1.0 if value_of(axis, "SameSense") is False else 1.0
    return ends[0, :2], sense * along / np.linalg.norm(along)


def _point(file: Any, at: Floats) -> Entity:
    return file.create_entity("IfcCartesianPoint", at.tolist())
