"""Notches and openings in a floor's plan."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Floats, Point2
from ifccheck.geometry.plan import closed, enclosing, filled, grown, polygons, union

# A step or slit smaller than this (m) is a column's face or a gap between panels, and no corner.
LEAST_STEP = 0.3
# An outline that turns by less than this (degrees) is kinked or curved, and has no wing there.
LEAST_TURN = 45
# A piece of floor smaller than this share of the largest is a canopy or a landing.
MINOR_PIECE = 0.1
# An opening that only a beam or a wall (m) parts from the floor's edge lies on that edge.
EDGE_STRIP = 0.6
# A point this near (m) to a line is on it, as drawings go.
ON_LINE = 0.03
# A plan that fills this share of the rectangle round it has no wings.
FULL_BOX = 0.9

WAYS = np.array([(1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)])


@dataclass(frozen=True)
class Notch:
    """A re-entrant corner. The wing beside it projects by `length`, in a plan that is `across` that way.

    `lesser_share` is the smaller of the notch's two sides, each over the plan's size along it.
    """

    corner: Point2
    length: float
    across: float
    lesser_share: float

    @property
    def share(self) -> float:
        return self.length / self.across


@dataclass(frozen=True)
class Openings:
    """Areas in m2: all within the floor's edge, all its openings, and the largest one on an edge."""

    gross: float
    total: float
    on_edge: float


def plates(outline: Geometry) -> list[Geometry]:
    """The separate pieces of a floor, with their holes filled."""
    pieces = polygons(filled(closed(outline, LEAST_STEP)))
    largest = max((piece.area for piece in pieces), default=0.0)
    return [piece for piece in pieces if piece.area >= MINOR_PIECE * largest]


def slenderness(plate: Geometry) -> float:
    """Its length over its width. A plan with wings is as wide as the largest circle within it."""
    box = enclosing(plate)
    if plate.area >= FULL_BOX * box.length * box.width:
        return box.length / box.width
    return box.length / (2 * float(shapely.maximum_inscribed_circle(plate, ON_LINE).length))


def notches(outline: Geometry) -> list[Notch]:
    """The re-entrant corners of an outline in the building's axes."""
    plans = (shapely.orient_polygons(plate.simplify(ON_LINE)) for plate in plates(outline))
    return [notch for plan in plans for pocket in _pockets(plan) for notch in _in_pocket(plan, pocket)]


def openings(outline: Geometry) -> Openings:
    whole = filled(outline)
    holes = shapely.get_parts(whole.difference(outline))
    areas = shapely.area(holes)
    on_edge = areas[shapely.dwithin(holes, whole.boundary, EDGE_STRIP)]
    return Openings(whole.area, float(areas.sum()), float(on_edge.max(initial=0.0)))


def _pockets(plan: Geometry) -> list[Geometry]:
    """The spaces between a plan and its convex hull. Those that meet, as a flight of steps does, are one."""
    spaces = [part for part in polygons(plan.convex_hull.difference(plan)) if part.area > LEAST_STEP**2 / 2]
    groups = polygons(union(space.buffer(ON_LINE) for space in spaces))
    return [union(space for space in spaces if group.intersects(space)) for group in groups]


def _in_pocket(plan: Geometry, pocket: Geometry) -> Iterator[Notch]:
    ring = shapely.get_coordinates(plan.exterior)[:-1]
    around = shapely.get_coordinates(pocket.convex_hull)
    size = np.ptp(ring, axis=0)
    deepest = _across_mouth(plan, ring, around)
    if deepest.length < LEAST_STEP / 2:
        return
    yield deepest
    in_pocket = shapely.dwithin(shapely.points(ring), pocket, ON_LINE)
    inside = grown(plan, -LEAST_STEP)
    for corner in ring[in_pocket & (_turns(plan, ring).round(1) <= -LEAST_TURN)]:
        reach = ((around - corner) @ WAYS.T).max(axis=0)
        lesser = float((reach.reshape(2, 2).max(axis=1) / size).min())
        rays = shapely.linestrings([[corner, corner + way * size] for way in WAYS])
        for way in np.flatnonzero(~shapely.intersects(rays, inside)):
            yield Notch(_point(corner), float(reach[way]), float(size[way // 2]), lesser)


def _turns(plan: Geometry, ring: Floats) -> Floats:
    """The left turn at each vertex, in degrees, seen from far enough along the edge to blur a small step."""
    edge = plan.exterior
    stations = shapely.line_locate_point(edge, shapely.points(ring))
    behind, ahead = (
        shapely.get_coordinates(shapely.line_interpolate_point(edge, (stations + way) % edge.length))
        for way in (-2 * LEAST_STEP, 2 * LEAST_STEP)
    )
    (x0, y0), (x1, y1) = (ring - behind).T, (ahead - ring).T
    turns: Floats = np.degrees(np.arctan2(x0 * y1 - y0 * x1, x0 * x1 + y0 * y1))
    return turns


def _across_mouth(plan: Geometry, ring: Floats, around: Floats) -> Notch:
    """A pocket measured square to its mouth, which suits wings at any angle and curved plans."""
    middles = shapely.points((around[:-1] + around[1:]) / 2)
    on_hull = shapely.dwithin(middles, plan.convex_hull.exterior, ON_LINE)
    mouth = int((np.hypot(*np.diff(around, axis=0).T) * on_hull).argmax())
    along = around[mouth + 1] - around[mouth]
    width = float(np.hypot(*along))
    inward = np.array([-along[1], along[0]]) / width
    depths = np.abs((around - around[mouth]) @ inward)
    depth, across = float(depths.max()), float(np.ptp(ring @ inward))
    lesser = min(depth / across, width / float(np.ptp(ring @ along / width)))
    return Notch(_point(around[depths.argmax()]), depth, across, lesser)


def _point(xy: Floats) -> Point2:
    return round(float(xy[0]), 3), round(float(xy[1]), 3)
