"""The unit of length, the storeys and the grid."""

from typing import Any

import numpy as np
from ifcopenshell.util.unit import get_prefix_multiplier

from ifccheck.geometry.mesh import Floats
from ifccheck.ifc.entities import Entity, instances, many, number_of, one, text_of, value_of
from ifccheck.ifc.limits import MAX_NESTING
from ifccheck.ifc.model import GridLine, Storey

_SAME_LEVEL = 0.001
"""Metres. Storeys placed within this of each other are at one level."""
_STRAIGHT = 0.001
"""An axis that bows by less than this share of its length is straight."""


def length_scale(project: Entity) -> float | None:
    """Metres in the file's unit of length."""
    units = many(one(project, "UnitsInContext"), "Units")
    unit = next((unit for unit in units if text_of(unit, "UnitType") == "LENGTHUNIT"), None)
    scale = 1.0
    for _ in range(MAX_NESTING):
        if unit is None or scale <= 0:
            break
        if unit.is_a("IfcSIUnit"):
            return scale * float(get_prefix_multiplier(text_of(unit, "Prefix")))
        factor = one(unit, "ConversionFactor")
        scale *= number_of(one(factor, "ValueComponent"), "wrappedValue") or 0.0
        unit = one(factor, "UnitComponent")
    return None


def read_storeys(file: Any, scale: float, source: int) -> dict[int, Storey]:
    """By entity number. The placement gives the level, as `Elevation` may be from another datum."""
    storeys = instances(file, "IfcBuildingStorey")
    levels = [float(_world(one(storey, "ObjectPlacement"))[2, 3]) * scale for storey in storeys]
    all_at_one_level = len(levels) > 1 and max(levels) - min(levels) < _SAME_LEVEL
    stated = [(number_of(storey, "Elevation") or 0.0) * scale for storey in storeys]
    all_at_one_level = all_at_one_level and max(stated) - min(stated) >= _SAME_LEVEL
    return {
        storey.id(): Storey(
            text_of(storey, "Name") or text_of(storey, "LongName"),
            level + (elevation if all_at_one_level or one(storey, "ObjectPlacement") is None else 0.0),
            source,
        )
        for storey, level, elevation in zip(storeys, levels, stated, strict=True)
    }


def read_grid(file: Any, scale: float) -> tuple[GridLine, ...]:
    """The straight axes, once each, though exports repeat the grid on every storey."""
    lines: dict[tuple[object, ...], GridLine] = {}
    for grid in instances(file, "IfcGrid"):
        matrix = _world(one(grid, "ObjectPlacement"))
        for axis in (*many(grid, "UAxes"), *many(grid, "VAxes"), *many(grid, "WAxes")):
            ends = straight_ends(one(axis, "AxisCurve"))
            if ends is not None and (name := text_of(axis, "AxisTag")):
                x0, y0, x1, y1 = ((ends @ matrix[:2, :3].T + matrix[:2, 3]) * scale).ravel().tolist()
                key = (name, *(round(value, 3) for value in (x0, y0, x1, y1)))
                lines.setdefault(key, GridLine(name, (x0, y0), (x1, y1)))
    return tuple(lines.values())


def straight_ends(curve: Entity | None) -> Floats | None:
    """Two points of a straight curve, in its direction. None for one that bends."""
    if segments := many(curve, "Segments"):
        curve = one(segments[0], "ParentCurve") or curve
    line = one(curve, "BasisCurve")
    if line is not None and line.is_a("IfcLine"):
        points = [_trim(line, many(curve, trim)) for trim in ("Trim1", "Trim2")]
    elif (start := _vector(value_of(one(curve, "Pnt"), "Coordinates"))) is not None:
        along = direction_of(one(one(curve, "Dir"), "Orientation"))
        points = [
            start,
            None if along is None else start + along * (number_of(one(curve, "Dir"), "Magnitude") or 1.0),
        ]
    elif isinstance(listed := value_of(one(curve, "Points"), "CoordList"), tuple):
        is_arc = any(segment.is_a("IfcArcIndex") for segment in segments)
        points = [] if is_arc else [_vector(point) for point in listed]
    else:
        points = [_vector(value_of(point, "Coordinates")) for point in many(curve, "Points")]
    if not points or any(point is None for point in points):
        return None
    path = np.array(points)
    span = path[-1] - path[0]
    bow = np.linalg.norm(np.cross(path - path[0], span), axis=1).max()
    return path[[0, -1]] if bow < _STRAIGHT * (span @ span) else None


def _trim(line: Entity, trims: list[Entity]) -> Floats | None:
    for trim in trims:
        if trim.is_a("IfcCartesianPoint"):
            return _vector(value_of(trim, "Coordinates"))
    start = _vector(value_of(one(line, "Pnt"), "Coordinates"))
    along = direction_of(one(one(line, "Dir"), "Orientation"))
    if start is None or along is None or not trims:
        return None
    magnitude = number_of(one(line, "Dir"), "Magnitude") or 1.0
    return start + along * magnitude * (number_of(trims[0], "wrappedValue") or 0.0)


def _world(placement: Entity | None) -> Floats:
    matrix = np.eye(4)
    for _ in range(MAX_NESTING + 1):
        if placement is None:
            break
        matrix = axes_matrix(one(placement, "RelativePlacement")) @ matrix
        placement = one(placement, "PlacementRelTo")
    return matrix


def axes_matrix(axes: Entity | None) -> Floats:
    matrix = np.eye(4)
    z = direction_of(one(axes, "Axis"))
    x = direction_of(one(axes, "RefDirection"))
    z = matrix[:3, 2] if z is None else z
    y = np.cross(z, matrix[:3, 0] if x is None else x)
    if y.any():
        y = y / np.linalg.norm(y)
        matrix[:3, :3] = np.column_stack([np.cross(y, z), y, z])
    origin = _vector(value_of(one(axes, "Location"), "Coordinates"))
    if origin is not None:
        matrix[:3, 3] = origin
    return matrix


def direction_of(direction: Entity | None) -> Floats | None:
    vector = _vector(value_of(direction, "DirectionRatios"))
    return vector / np.linalg.norm(vector) if vector is not None and vector.any() else None


def _vector(values: object) -> Floats | None:
    if not isinstance(values, tuple) or not all(isinstance(value, int | float) for value in values):
        return None
    vector = np.array([*values, 0.0, 0.0, 0.0][:3], dtype=float)
    return vector if np.isfinite(vector).all() else None
