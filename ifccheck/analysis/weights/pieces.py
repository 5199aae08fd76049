"""Net volumes: each part's prisms, less whatever a part that outranks it already fills."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Floats, Indices
from ifccheck.geometry.plan import Geometries, geometries
from ifccheck.project.words import Role, Substance
from ifccheck.structure.part import Part

# Solids that overlap by less than this only touch, within the rounding of an export.
TOUCH = 0.001
# Plans that agree to this many decimals of a metre are cut once, for all the storeys that repeat them.
SAME_PLAN_DECIMALS = 5

SUBSTANCE_ORDER = (
    Substance.CONCRETE, Substance.STEEL, Substance.MASONRY, Substance.TIMBER, Substance.FINISH,
    Substance.LIGHT,
)  # fmt: skip
ROLE_ORDER = (Role.FOOTING, Role.SLAB, Role.COLUMN, Role.SHEAR_WALL, Role.BEAM)


@dataclass(frozen=True, eq=False)
class Pieces:
    """Upright prisms that do not overlap, as arrays. `part` indexes the parts given.

    `centre` is each one's centroid (x, y, z), and `gyration` its polar radius squared, in m2.
    """

    part: Indices
    volume: Floats
    centre: Floats
    gyration: Floats


def net_pieces(parts: Sequence[Part], levels: Sequence[float]) -> Pieces:
    """The parts, cut at `levels`, with each overlap counted once and concrete winning."""
    owner = np.repeat(np.arange(len(parts)), [len(part.solid.prisms) for part in parts])
    prisms = [prism for part in parts for prism in part.solid.prisms]
    plans, plan = _distinct([prism.plan for prism in prisms])
    bottom, top = np.array([(prism.bottom, prism.top) for prism in prisms]).reshape(-1, 2).T
    stepped = np.bincount(owner, shapely.area(plans)[plan] * (top - bottom), len(parts))
    true_share = np.array([part.solid.volume for part in parts]) / np.where(stepped > 0, stepped, np.inf)
    rank = _ranks(parts)[owner]
    boxes = shapely.box(*(shapely.bounds(plans) + np.array([1, 1, -1, -1]) * TOUCH / 2).T)[plan]

    remainders: dict[tuple[int, ...], int] = {}
    rows = []
    for low, high in pairwise((-np.inf, *levels, np.inf)):
        lows, highs = np.maximum(bottom, low), np.minimum(top, high)
        here = np.flatnonzero(highs > lows)
        winners = _winners(here, boxes, lows, highs, rank)
        spans = list(zip(lows.tolist(), highs.tolist(), plan.tolist(), strict=True))
        for i in here.tolist():
            for under, over, key in _slices(spans[i], [spans[j] for j in winners.get(i, ())]):
                rows.append((owner[i], under, over, remainders.setdefault(key, len(remainders))))

    table = np.array(rows).reshape(-1, 4)
    part, shape = table[:, 0].astype(np.intp), table[:, 3].astype(np.intp)
    area, centre, gyration = plan_moments(_subtract(plans, list(remainders)))
    return Pieces(
        part,
        area[shape] * (table[:, 2] - table[:, 1]) * true_share[part],
        np.column_stack([centre[shape], table[:, 1:3].mean(axis=1)]),
        gyration[shape],
    )


def plan_moments(plans: Sequence[Geometry] | Geometries) -> tuple[Floats, Floats, Floats]:
    """Each plan's area, centroid and polar radius of gyration squared. An empty one has zeros."""
    polygons, of_plan = shapely.get_parts(shapely.orient_polygons(plans), return_index=True)
    rings, of_polygon = shapely.get_rings(polygons, return_index=True)
    points, of_ring = shapely.get_coordinates(rings, return_index=True)
    edges = np.flatnonzero(of_ring[:-1] == of_ring[1:])
    owner = of_plan[of_polygon[of_ring[edges]]]
    a, b = points[edges], points[edges + 1]
    cross = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]

    def total(terms: Floats | float) -> Floats:
        return np.bincount(owner, cross * terms, len(plans)).astype(float)

    area = total(1 / 2)
    divisor = np.where(area > 0, area, np.inf)
    centre = np.column_stack([total((a + b)[:, axis] / 6) / divisor for axis in (0, 1)])
    about_origin = total((a * a + a * b + b * b).sum(axis=1) / 12) / divisor
    return area, centre, np.maximum(about_origin - (centre**2).sum(axis=1), 0)


def _distinct(plans: Sequence[Geometry]) -> tuple[Geometries, Indices]:
    """The distinct plans, and each given plan's place among them."""
    given = geometries(plans)
    rounded = shapely.transform(given, lambda points: points.round(SAME_PLAN_DECIMALS) + 0.0)
    _, first, place = np.unique(shapely.to_wkb(rounded), return_index=True, return_inverse=True)
    return given[first], place


def _ranks(parts: Sequence[Part]) -> Indices:
    """Each part's place in the order of who keeps a shared volume."""

    def precedence(i: int) -> tuple[int, int]:
        role = parts[i].role
        by_role = ROLE_ORDER.index(role) if role in ROLE_ORDER else len(ROLE_ORDER)
        return SUBSTANCE_ORDER.index(parts[i].material.substance), by_role

    return np.argsort(sorted(range(len(parts)), key=precedence))


def _winners(
    here: Indices, boxes: Geometries, bottom: Floats, top: Floats, rank: Indices
) -> dict[int, list[int]]:
    """For each of the prisms `here`, those that outrank it and may overlap it."""
    loser, winner = here[shapely.STRtree(boxes[here]).query(boxes[here])]
    shared = np.minimum(top[loser], top[winner]) - np.maximum(bottom[loser], bottom[winner])
    overlaps = (rank[winner] < rank[loser]) & (shared > TOUCH)
    found = defaultdict(list)
    for i, j in zip(loser[overlaps].tolist(), winner[overlaps].tolist(), strict=True):
        found[i].append(j)
    return found


def _slices(
    prism: tuple[float, float, int], winners: Sequence[tuple[float, float, int]]
) -> Iterator[tuple[float, float, tuple[int, ...]]]:
    """A prism cut wherever a winner starts or ends: each slice's levels, its plan, then the winners'."""
    bottom, top, plan = prism
    if not winners:
        yield bottom, top, (plan,)
        return
    inner = {round(z, 4) for low, high, _ in winners for z in (low, high) if bottom + TOUCH < z < top - TOUCH}
    for under, over in pairwise((bottom, *sorted(inner), top)):
        middle = (under + over) / 2
        yield under, over, (plan, *sorted({other for low, high, other in winners if low < middle < high}))


def _subtract(plans: Geometries, keys: Sequence[tuple[int, ...]]) -> Geometries:
    """For each key, its first plan less all its others."""
    left = plans[[key[0] for key in keys]]
    turn, pending = 1, [i for i, key in enumerate(keys) if len(key) > 1]
    while pending:
        left[pending] = shapely.difference(left[pending], plans[[keys[i][turn] for i in pending]])
        turn += 1
        empty = shapely.is_empty(left[pending]).tolist()
        pending = [i for i, gone in zip(pending, empty, strict=True) if not gone and len(keys[i]) > turn]
    return left
