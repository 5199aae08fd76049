"""Finding the things that lie near each other in three dimensions."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Geometry

from ifccheck.geometry.mesh import Floats, Indices
from ifccheck.geometry.plan import Geometries, geometries

# Things are filed in layers of about a storey, so that floors above each other are not compared.
LAYER = 3.0
MOST_LAYERS = 200
# A plan that leaves less than this share of its bounding box empty is that box.
BOX = 1e-9


@dataclass(frozen=True, eq=False)
class Blocks:
    """Plans, each between two levels."""

    plans: Geometries
    bottoms: Floats
    tops: Floats

    @staticmethod
    def of(items: Iterable[tuple[Geometry, float, float]]) -> "Blocks":
        listed = list(items)
        levels = np.array([item[1:] for item in listed], dtype=float).reshape(-1, 2)
        return Blocks(geometries(item[0] for item in listed), levels[:, 0], levels[:, 1])

    def take(self, which: Indices) -> "Blocks":
        return Blocks(self.plans[which], self.bottoms[which], self.tops[which])

    @cached_property
    def bounds(self) -> Floats:
        found: Floats = np.nan_to_num(shapely.bounds(self.plans)).reshape(-1, 4)
        return found

    @cached_property
    def is_box(self) -> NDArray[np.bool_]:
        """Most plans are their own bounding boxes, and arithmetic on those is far faster than overlay."""
        sizes = self.bounds[:, 2:] - self.bounds[:, :2]
        is_full = shapely.area(self.plans) >= sizes.prod(axis=1) * (1 - BOX)
        is_simple = shapely.get_num_geometries(self.plans) == 1
        found: NDArray[np.bool_] = is_full & is_simple & ~shapely.is_empty(self.plans)
        return found


def near(one: Blocks, other: Blocks, reach: float, rise: float = 0.0) -> tuple[Indices, Indices]:
    """The pairs that are within `reach` of each other in plan and within `rise` in level."""
    i, j = boxes_near(one, other, reach, rise)
    low, high = _common_box(one, i, other, j)
    close = np.hypot(*(low - high).clip(0).T) <= reach
    odd = ~(one.is_box[i] & other.is_box[j])
    shapely.prepare(one.plans[np.unique(i[odd])])
    close[odd] = shapely.dwithin(one.plans[i[odd]], other.plans[j[odd]], reach)
    return i[close], j[close]


def contacts(one: Blocks, i: Indices, other: Blocks, j: Indices) -> tuple[Floats, Floats]:
    """The area that each pair of plans shares, and the bounds of that area, or else of the gap."""
    low, high = _common_box(one, i, other, j)
    areas, bounds = (high - low).clip(0).prod(axis=1), np.c_[np.minimum(low, high), np.maximum(low, high)]
    odd = ~(one.is_box[i] & other.is_box[j])
    first, second = one.plans[i[odd]], other.plans[j[odd]]
    shared = shapely.intersection(first, second)
    apart = shapely.is_empty(shared)
    shared[apart] = shapely.shortest_line(first[apart], second[apart])
    areas[odd], bounds[odd] = shapely.area(shared), shapely.bounds(shared)
    return areas, bounds


def _common_box(one: Blocks, i: Indices, other: Blocks, j: Indices) -> tuple[Floats, Floats]:
    first, second = one.bounds[i], other.bounds[j]
    return np.maximum(first[:, :2], second[:, :2]), np.minimum(first[:, 2:], second[:, 2:])


def neighbours(one: Blocks, other: Blocks, reach: float, rise: float = 0.0) -> list[list[int]]:
    """For each of `one`, the indices in `other` that are near it."""
    found: list[list[int]] = [[] for _ in one.plans]
    for i, j in zip(*(side.tolist() for side in near(one, other, reach, rise)), strict=True):
        found[i].append(j)
    return found


def boxes_near(one: Blocks, other: Blocks, reach: float, rise: float = 0.0) -> tuple[Indices, Indices]:
    """As `near`, judged on bounding boxes alone."""
    if not len(one.plans) or not len(other.plans):
        return np.empty(0, np.intp), np.empty(0, np.intp)
    first = one.bounds + np.array([-reach, -reach, reach, reach])
    second = other.bounds
    pitch = 1.0 + max(first[:, 2].max(), second[:, 2].max()) - min(first[:, 0].min(), second[:, 0].min())
    floor = min(one.bottoms.min(), other.bottoms.min()) - rise
    layer = max(LAYER, (max(one.tops.max(), other.tops.max()) + rise - floor) / MOST_LAYERS)

    def spread(bounds: Floats, bottoms: Floats, tops: Floats) -> tuple[Geometries, Indices]:
        low, high = (
            np.floor((z - floor) / layer).astype(np.intp) for z in (bottoms, np.maximum(tops, bottoms))
        )
        counts = high - low + 1
        owner = np.repeat(np.arange(len(bounds)), counts)
        shift = (low[owner] + np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]) * pitch
        corners = bounds[owner].reshape(-1, 2, 2)
        corners[..., 0] += shift[:, None]
        return shapely.linestrings(corners), owner

    asked, askers = spread(first, one.bottoms - max(rise, 0.0), one.tops + max(rise, 0.0))
    filed, owners = spread(second, other.bottoms, other.tops)
    a, b = shapely.STRtree(filed).query(asked)
    i, j = askers[a], owners[b]
    level = (one.bottoms[i] - rise <= other.tops[j]) & (other.bottoms[j] <= one.tops[i] + rise)
    pairs = np.unique(i[level] * len(second) + j[level])
    return pairs // len(second), pairs % len(second)
