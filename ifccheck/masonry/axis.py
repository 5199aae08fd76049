"""Coordinates along and across a straight wall."""

import math

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.mesh import Point2
from ifccheck.geometry.slicing import cut
from ifccheck.masonry.stretches import Stretch
from ifccheck.structure.members import Wall
from ifccheck.structure.part import Part


def axes_of(wall: Wall) -> Axes:
    """Axes with X along a wall's centre line, from its start."""
    return Axes(wall.start, math.atan2(wall.end[1] - wall.start[1], wall.end[0] - wall.start[0]))


def half_width(wall: Wall) -> float:
    """Half the width of a wall's solid, which its finishes and any outer leaf are part of."""
    return float(wall.plan.area / wall.length / 2)


def point_at(axes: Axes, along: float, across: float = 0.0) -> Point2:
    cos, sin = math.cos(axes.angle), math.sin(axes.angle)
    return axes.origin[0] + along * cos - across * sin, axes.origin[1] + along * sin + across * cos


def station(axes: Axes, point: Point2) -> Point2:
    """How far a point is along the axes, and how far to their left."""
    cos, sin = math.cos(axes.angle), math.sin(axes.angle)
    x, y = point[0] - axes.origin[0], point[1] - axes.origin[1]
    return x * cos + y * sin, y * cos - x * sin


def clipped(axes: Axes, plan: Geometry, along: Stretch, across: Stretch) -> Geometry:
    """The piece of a plan that lies in a rectangle of these axes, in these axes."""
    box = shapely.box(along[0], across[0], along[1], across[1])
    return shapely.intersection(shapely.make_valid(shapely.transform(plan, axes.to_local)), box)


def upright_cut(axes: Axes, part: Part, building_axes: Axes, across: float = 0.0) -> Geometry:
    """A part's true section in a wall's plane, as (along, level). Its prisms would step a slope."""
    mesh = part.element.mesh
    if mesh is None:
        return shapely.Polygon()
    along, left, level = axes.to_local(building_axes.to_local(mesh.vertices)).T
    return cut(np.stack([along, level, -left], axis=1)[mesh.faces], -across)
