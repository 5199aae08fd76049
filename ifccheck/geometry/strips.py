"""Bent, branched and curved plans as straight strips."""

import math
from itertools import pairwise

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Floats
from ifccheck.geometry.plan import Rectangle, direction, enclosing, mean_width, sides, strip

# A plan this much wider than its limbs is not one straight strip.
BENT = 1.6
# Curves become chords that stray this share of the strip's width from them.
CHORD = 0.15
# An outline that turns more than this (radians) at a point has a corner there.
SHARP = 0.7
# Strips are sought along this many of the longest edges.
EDGES_TRIED = 200


def strips(plan: Geometry) -> tuple[Rectangle, ...]:
    """Straight strips that cover a plan, and overlap where its limbs meet."""
    whole, width = enclosing(plan), mean_width(plan)
    if whole.width <= BENT * width or whole.width < width + 0.1:
        return (whole,)
    if chords := _curve(plan):
        return chords
    shape = shapely.simplify(plan, CHORD * width)
    edges = sides(shape)
    lengths = np.hypot(*(edges[:, 1] - edges[:, 0]).T)
    found: list[Rectangle] = []
    left = shape
    for i in np.argsort(-lengths, kind="stable")[:EDGES_TRIED]:
        if lengths[i] < width or left.area < 0.02 * shape.area:
            break
        limb = _limb(shape, edges[i], width)
        if limb is not None:
            area = strip(*limb.ends, limb.width)
            if shapely.intersection(left, area).area > 0.35 * area.area:
                found.append(limb)
                left = shapely.difference(left, area)
    return tuple(found) or (whole,)


def _limb(shape: Geometry, edge: Floats, width: float) -> Rectangle | None:
    """The limb that lies behind an edge, for as far as it runs straight."""
    along = (edge[1] - edge[0]) / math.dist(edge[0], edge[1])
    inward = np.array([-along[1], along[0]])
    feet = edge[0] + np.linspace(0.1, 0.9, 5)[:, None] * (edge[1] - edge[0])
    depths = [_run(shape, foot + inward * width * 0.05, inward, 4 * width) for foot in feet]
    thickness = float(np.median([high - low for low, high in depths]))
    if not 0.2 * width < thickness < 3.5 * width:
        return None
    middle = edge.mean(axis=0) + inward * thickness / 2
    low, high = _run(shape, middle, along, shape.length)
    if high - low < thickness:
        return None
    x, y = (middle + along * (low + high) / 2).tolist()
    return Rectangle((x, y), direction(math.atan2(along[1], along[0])), high - low, thickness)


def _curve(plan: Geometry) -> tuple[Rectangle, ...]:
    """The chords of a smooth ribbon or ring, end to end; nothing if the plan is neither."""
    if plan.geom_type != "Polygon" or len(plan.interiors) > 1:
        return ()
    points = shapely.get_coordinates(shapely.simplify(plan.exterior, 1e-3))[:-1]
    steps = np.roll(points, -1, axis=0) - points
    headings = np.arctan2(steps[:, 1], steps[:, 0])
    corners = np.flatnonzero(np.cos(headings - np.roll(headings, 1)) < math.cos(SHARP)).tolist()
    if plan.interiors and not corners:
        faces = [plan.exterior, plan.interiors[0]]
    elif not plan.interiors and len(corners) == 4:
        twice = np.concatenate([points, points])
        edges = (
            shapely.linestrings(twice[a : b + 1]) for a, b in pairwise([*corners, corners[0] + len(points)])
        )
        faces = sorted(edges, key=lambda edge: -edge.length)[:2]
    else:
        return ()
    across = shapely.shortest_line(shapely.points(shapely.get_coordinates(faces[0])), faces[1])
    width = float(np.median(shapely.length(across)))
    middle = shapely.linestrings(shapely.get_coordinates(shapely.centroid(across)))
    return tuple(
        Rectangle(
            ((x0 + x1) / 2, (y0 + y1) / 2),
            direction(math.atan2(y1 - y0, x1 - x0)),
            math.hypot(x1 - x0, y1 - y0),
            width,
        )
        for (x0, y0), (x1, y1) in pairwise(shapely.simplify(middle, CHORD * width).coords)
    )


def _run(shape: Geometry, point: Floats, along: Floats, reach: float) -> tuple[float, float]:
    """How far the shape runs back and forth from a point inside it."""
    line = shapely.linestrings([point - along * reach, point + along * reach])
    for piece in shapely.get_parts(shapely.intersection(shape, line)):
        stations = (shapely.get_coordinates(piece) - point) @ along
        if len(stations) and stations.min() <= 0 <= stations.max():
            return float(stations.min()), float(stations.max())
    return 0.0, 0.0
