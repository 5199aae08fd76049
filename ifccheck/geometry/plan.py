"""Operations on plan polygons."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Geometry

from ifccheck.geometry.mesh import Floats, Point2

Geometries = NDArray[np.object_]


@dataclass(frozen=True, slots=True)
class Rectangle:
    """`angle`, in [0, pi), is the direction of the longer side."""

    centre: Point2
    angle: float
    length: float
    width: float

    @property
    def ends(self) -> tuple[Point2, Point2]:
        (x, y), half = self.centre, self.length / 2
        dx, dy = half * math.cos(self.angle), half * math.sin(self.angle)
        return (x - dx, y - dy), (x + dx, y + dy)


def geometries(items: Iterable[Geometry]) -> Geometries:
    return np.fromiter(items, dtype=object)


def polygons(geometry: Geometry) -> list[Geometry]:
    """The polygons in a geometry, without the lines and points that an overlay can leave."""
    if geometry.geom_type == "Polygon":
        return [] if geometry.is_empty else [geometry]
    return [polygon for part in getattr(geometry, "geoms", ()) for polygon in polygons(part)]


def union(items: Iterable[Geometry]) -> Geometry:
    listed = list(items)
    if len(listed) == 1:
        return listed[0]
    return shapely.union_all(listed) if listed else shapely.Polygon()


def hull(items: Iterable[Geometry]) -> Geometry:
    points = shapely.get_coordinates(geometries(items))
    return shapely.convex_hull(shapely.linestrings(points)) if len(points) > 1 else shapely.Polygon()


def grown(geometry: Geometry, distance: float) -> Geometry:
    """Offset with square corners."""
    return shapely.buffer(geometry, distance, join_style="mitre", cap_style="square", mitre_limit=2.0)


def closed(geometry: Geometry, gap: float) -> Geometry:
    """With cracks and notches narrower than `gap` filled."""
    return shapely.simplify(grown(grown(geometry, gap / 2), -gap / 2), 1e-3)


def opened(geometry: Geometry, width: float) -> Geometry:
    """Without the limbs that are narrower than `width`."""
    return shapely.simplify(grown(grown(geometry, -width / 2), width / 2), 1e-3)


def filled(geometry: Geometry) -> Geometry:
    """Without holes."""
    return union(shapely.Polygon(polygon.exterior) for polygon in polygons(geometry))


def sides(geometry: Geometry) -> Floats:
    """Every edge of every ring, as n x 2 x 2, with the inside on its left."""
    rings = shapely.get_rings(shapely.get_parts(shapely.orient_polygons(geometry)))
    points, ring = shapely.get_coordinates(rings, return_index=True)
    edges: Floats = np.stack([points[:-1], points[1:]], axis=1)[ring[:-1] == ring[1:]]
    return edges


def enclosing(geometry: Geometry) -> Rectangle:
    """The least rectangle round a geometry, with a side along one of its hull's longer edges."""
    points = shapely.get_coordinates(shapely.convex_hull(geometry))
    steps = np.diff(points, axis=0)
    lengths = np.hypot(*steps.T)
    longest = np.argsort(-lengths, kind="stable")[:8]
    along = steps[longest] / lengths[longest, None]
    u, v = points @ along.T, points @ (along[:, ::-1] * (-1, 1)).T
    u0, u1, v0, v1 = u.min(axis=0), u.max(axis=0), v.min(axis=0), v.max(axis=0)
    areas = (u1 - u0) * (v1 - v0)
    # Near ties go to the longest edge, so that a mitred end cannot turn the rectangle.
    i = int(np.argmax(areas <= areas.min() * 1.02))
    (cos, sin), mid_u, mid_v = along[i].tolist(), float(u0[i] + u1[i]) / 2, float(v0[i] + v1[i]) / 2
    length, width, angle = float(u1[i] - u0[i]), float(v1[i] - v0[i]), math.atan2(sin, cos)
    if width > length:
        length, width, angle = width, length, angle + math.pi / 2
    return Rectangle((mid_u * cos - mid_v * sin, mid_u * sin + mid_v * cos), direction(angle), length, width)


def direction(angle: float) -> float:
    """The same line's angle in [0, pi), with rounding noise just under pi taken as 0."""
    angle %= math.pi
    return 0.0 if math.pi - angle < 1e-9 else angle


def mean_width(geometry: Geometry) -> float:
    """The width of the rectangle that has the same area and perimeter, piece for piece."""
    half = geometry.length / 2 / max(1, shapely.get_num_geometries(geometry))
    area = geometry.area / max(1, shapely.get_num_geometries(geometry))
    return float(half - math.sqrt(max(0.0, half**2 - 4 * area))) / 2


def strip(start: Sequence[float], end: Sequence[float], width: float) -> Geometry:
    """The rectangle of a width about a centre line."""
    return _strip(start[0], start[1], end[0], end[1], width)


@lru_cache(maxsize=4096)
def _strip(x0: float, y0: float, x1: float, y1: float, width: float) -> Geometry:
    """Typical floors ask for the same strips again."""
    scale = width / 2 / (math.hypot(x1 - x0, y1 - y0) or 1.0)
    dx, dy = (y0 - y1) * scale, (x1 - x0) * scale
    return shapely.polygons([(x0 - dx, y0 - dy), (x1 - dx, y1 - dy), (x1 + dx, y1 + dy), (x0 + dx, y0 + dy)])


def dominant_angle(angles: Floats, weights: Floats) -> float:
    """The direction, within 45 degrees of X, that most weight lies along or across."""
    if not len(angles):
        return 0.0
    quarter, window = math.pi / 2, math.radians(0.5)
    trials = np.unique(np.round(angles % quarter / window)) * window
    apart = (angles[None] - trials[:, None] + quarter / 2) % quarter - quarter / 2
    best = int(np.argmax((np.abs(apart) <= window) @ weights))
    near = np.abs(apart[best]) <= window
    order = np.argsort(apart[best][near])
    reached = np.cumsum(weights[near][order])
    median = apart[best][near][order][np.searchsorted(reached, reached[-1] / 2)]
    angle = float((trials[best] + median + quarter / 2) % quarter - quarter / 2)
    return 0.0 if abs(angle) < 1e-7 else angle
