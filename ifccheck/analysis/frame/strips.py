"""Strips of slab that act as beams where there are none: in flat slabs, and between walls."""

import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import KDTree

from ifccheck.analysis.frame.inputs import Elasticity
from ifccheck.analysis.frame.sections import rectangle, rigidity
from ifccheck.analysis.frame.skeleton import Kind, Line, Skeleton, level_normal, minus, moved
from ifccheck.analysis.frame.walls import edges_of
from ifccheck.geometry.mesh import Floats, Indices, Point2, Point3
from ifccheck.project.words import Substance
from ifccheck.structure.building import Building, Floor
from ifccheck.structure.members import Slab

# The equivalent beam takes this share of the panel's width.
PANEL_SHARE = 0.5
# Two supports are neighbours unless a third sees them this far apart, as a bay's corner sees its diagonal.
DIAGONAL = math.radians(85)
NEIGHBOURS = 12
# A beam within this cosine (40 degrees) of a strip's direction does the strip's work.
SAME_WAY = 0.766
# Supports closer than this are one support.
LEAST_SPAN = 0.4
# A long wall meets the slab at points about a bay apart.
WALL_STEP = 4.0
# A strip lies in the slab if its middle is this near it, as slabs stop at the faces of walls.
SLAB_REACH = 0.2


@dataclass(frozen=True)
class _Support:
    """A place where a column or pier meets a slab, from below or from above."""

    point: Point3
    node: int


def add_strips(skeleton: Skeleton, building: Building, elasticity: Elasticity) -> None:
    slabs: dict[int, list[Slab]] = defaultdict(list)
    for slab in building.slabs:
        if slab.in_floor and slab.material.substance is Substance.CONCRETE and slab.thickness > 0:
            slabs[slab.storey].append(slab)
    beams = _beam_directions(skeleton)
    supports = _supports(skeleton, set(beams))
    known: dict[tuple[Point2, ...], list[tuple[int, int, list[float]]]] = {}
    for floor in building.floors:
        here = supports[floor.elevation]
        if len(here) < 2 or not slabs[floor.number]:
            continue
        plan = tuple(support.point[:2] for support in here)
        if plan not in known:
            known[plan] = _neighbours(np.array(plan))
        spans = [
            (here[i], here[j], sides)
            for i, j, sides in known[plan]
            if _needs_strip(skeleton, beams, here[i], here[j])
        ]
        tree = shapely.STRtree([slab.plan for slab in slabs[floor.number]])
        for one, other, sides in spans:
            middle = moved(one.point, minus(other.point, one.point), 0.5)
            for index in tree.query_nearest(shapely.Point(middle[:2]), SLAB_REACH, all_matches=False):
                width = PANEL_SHARE * _panel_width(floor, middle, level_normal(one.point, other.point), sides)
                _add_strip(skeleton, one, other, slabs[floor.number][index], width, elasticity)


def _supports(skeleton: Skeleton, on_beams: set[int]) -> dict[float, list[_Support]]:
    """By level: the heads of columns and piers, and the feet of those that stand only on the slab."""
    uprights = skeleton.of_kind(Kind.COLUMN, Kind.PIER)
    held = on_beams | {skeleton.joint(line.last) for line in uprights}
    found: dict[float, list[_Support]] = defaultdict(list)
    for line in uprights:
        ends = [(line.end, line.last)]
        if skeleton.joint(line.first) not in held and line.first not in skeleton.seated:
            ends.append((line.start, line.first))
        for point, node in ends:
            points = [point]
            if line.kind is Kind.PIER:
                steps = math.ceil(line.size[0] / WALL_STEP)
                edge, _ = edges_of(line, point[2])
                points = [moved(edge, line.across, line.size[0] * i / steps) for i in range(steps + 1)]
            found[point[2]] += [_Support(place, node) for place in points]
    return found


def _beam_directions(skeleton: Skeleton) -> dict[int, list[Point3]]:
    """The directions in which beams leave each joint."""
    found: dict[int, list[Point3]] = defaultdict(list)
    for line in skeleton.of_kind(Kind.BEAM):
        x, y, _ = line.across
        for _, node in line.stations[:-1]:
            found[skeleton.joint(node)].append((y, -x, 0.0))
        for _, node in line.stations[1:]:
            found[skeleton.joint(node)].append((-y, x, 0.0))
    return found


def _neighbours(points: Floats) -> list[tuple[int, int, list[float]]]:
    """Neighbouring supports, with how far their panel reaches to the left and to the right.

    The panel is the side that their Voronoi cells share. It reaches no further than the span.
    """
    kept = _thinned(points)
    points = points[kept]
    if len(points) < 2:
        return []
    near = KDTree(points).query(points, min(NEIGHBOURS + 1, len(points)))[1][:, 1:]
    offsets = points[near] - points[:, None]
    span, third = offsets[:, :, None], offsets[:, None, :]
    dot = np.sum(third * (third - span), axis=-1)
    cross = span[..., 0] * third[..., 1] - span[..., 1] * third[..., 0]
    angles = np.arctan2(np.abs(cross), dot)
    is_clear = angles.max(axis=2) < DIAGONAL
    lengths = np.linalg.norm(offsets, axis=-1)
    reach = 0.5 / np.tan(np.maximum(angles, 1e-9))
    sides = np.stack([np.where(sign * cross > 0, reach, 1.0).min(axis=2) * lengths for sign in (1, -1)], -1)
    pairs: dict[tuple[int, int], tuple[int, int, list[float]]] = {}
    for i, k in zip(*np.nonzero(is_clear), strict=True):
        one, other = int(kept[i]), int(kept[near[i, k]])
        pairs.setdefault((min(one, other), max(one, other)), (one, other, sides[i, k].tolist()))
    return list(pairs.values())


def _thinned(points: Floats) -> Indices:
    """One of each cluster of points."""
    pairs = KDTree(points).query_pairs(LEAST_SPAN, output_type="ndarray")
    return np.setdiff1d(np.arange(len(points)), pairs[:, 1])


def _needs_strip(skeleton: Skeleton, beams: dict[int, list[Point3]], one: _Support, other: _Support) -> bool:
    joints = skeleton.joint(one.node), skeleton.joint(other.node)
    if joints[0] == joints[1]:
        return False
    x, y, _ = minus(other.point, one.point)
    least = SAME_WAY * math.hypot(x, y)
    return not all(
        any(sign * (x * way[0] + y * way[1]) > least for way in beams.get(joint, ()))
        for sign, joint in zip((1, -1), joints, strict=True)
    )


def _panel_width(floor: Floor, middle: Point3, left: Point3, sides: list[float]) -> float:
    cut = shapely.LineString([moved(middle, left, sides[0])[:2], moved(middle, left, -sides[1])[:2]])
    return float(max(shapely.intersection(cut, floor.outline).length, SLAB_REACH))


def _add_strip(
    skeleton: Skeleton, one: _Support, other: _Support, slab: Slab, width: float, elasticity: Elasticity
) -> None:
    size = (width, slab.thickness)
    stiffness = rigidity(rectangle(*size), slab.material, elasticity, elasticity.beam_share)
    across = level_normal(one.point, other.point)
    strip = skeleton.add(Line(Kind.STRIP, slab, one.point, other.point, across, size, stiffness))
    skeleton.merge(one.node, strip.first)
    skeleton.merge(other.node, strip.last)
