"""Placements and mapping operators as 4 x 4 matrices, in the file's units."""

import math
from typing import Any

import numpy as np

from ifccheck.geometry.mesh import Floats, Point3

Entity = Any

IDENTITY: Floats = np.eye(4)
_X, _Y, _Z = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)
# Real files chain a handful of placements; a longer chain goes round in a circle.
LONGEST_CHAIN = 100
PARALLEL = 1e-9


class Unreadable(Exception):
    """Why a bar has no centre line, in words that follow "because"."""


def moved(points: Floats, frame: Floats) -> Floats:
    return points @ frame[:3, :3].T + frame[:3, 3]


def in_space(values: tuple[float, ...]) -> Point3:
    return (values[0], values[1], values[2] if len(values) > 2 else 0.0)


def object_frame(placement: Entity, known: dict[int, Floats], depth: int = 0) -> Floats:
    """An object's placement in the world. `known` remembers those that others refer to."""
    if placement is None:
        return IDENTITY
    key = placement.id()
    if key in known:
        return known[key]
    if depth > LONGEST_CHAIN:
        raise Unreadable("its placement refers to itself")
    if not placement.is_a("IfcLocalPlacement"):
        raise Unreadable(f"it is placed by an {placement.is_a()}")
    frame = object_frame(placement[0], known, depth + 1) @ axis_frame(placement[1])
    if depth:
        known[key] = frame
    return frame


def axis_frame(position: Entity) -> Floats:
    """An IfcAxis2Placement2D or 3D."""
    if position is None:
        return IDENTITY
    z, x = (position[1], position[2]) if position.is_a("IfcAxis2Placement3D") else (None, position[1])
    return _frame(in_space(position[0][0]), _direction(z, _Z), _direction(x, _X))


def operator_frame(operator: Entity) -> Floats:
    """An IfcCartesianTransformationOperator, which may scale and mirror."""
    is_3d = operator.is_a("IfcCartesianTransformationOperator3D")
    z = _direction(operator[4] if is_3d else None, _Z)
    frame = _frame(in_space(operator[2][0]), z, _direction(operator[0], _X))
    y = operator[1]
    if y is not None and frame[:3, 1] @ in_space(y[0]) < 0:
        frame[:3, 1] *= -1
    scale = operator[3] or 1.0
    scales = [scale] * 3
    if operator.is_a().endswith("nonUniform"):
        scales[1:] = [operator.Scale2 or scale, (operator.Scale3 if is_3d else None) or scale]
    frame[:3, :3] *= scales
    return frame


def _direction(direction: Entity, default: Point3) -> Point3:
    return default if direction is None else in_space(direction[0])


def _frame(origin: Point3, z: Point3, x: Point3) -> Floats:
    z = _unit(z)
    y = _cross(z, x)
    y = _unit(y if math.hypot(*y) > PARALLEL else _cross(z, _Y))
    return np.array([*zip(_cross(y, z), y, z, origin, strict=True), (0.0, 0.0, 0.0, 1.0)])


def _cross(a: Point3, b: Point3) -> Point3:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def _unit(a: Point3) -> Point3:
    size = math.hypot(*a)
    return (a[0] / size, a[1] / size, a[2] / size)
