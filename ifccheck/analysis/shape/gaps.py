"""The clear distance between two buildings."""

from dataclasses import dataclass

import numpy as np
import shapely

from ifccheck.analysis.layout import ground_level
from ifccheck.geometry.mesh import Floats, Point3
from ifccheck.geometry.plan import Geometries, geometries
from ifccheck.structure.building import Building
from ifccheck.structure.part import Part

# A solid that rises less than this (m) above the base or plinth is paving or a plinth beam.
ABOVE_PLINTH = 0.3
# Solids that are further apart in height than this (m) pass over each other.
PASSING = 0.05
# Floors within this (m) of each other are level: each slab then strikes a slab.
LEVEL = 0.15


@dataclass(frozen=True)
class Gap:
    """The narrowest place: its two parts, its middle, and the way across it in the file's axes.

    `across` is zero where the parts touch.
    """

    width: float
    parts: tuple[Part, Part]
    point: Point3
    across: tuple[float, float]


def narrowest(one: Building, other: Building, reach: float) -> Gap | None:
    """Where two buildings come nearest above the plinth, if that is within `reach`."""
    (parts, plans, levels), (other_parts, other_plans, other_levels) = (
        _above_plinth(one),
        _above_plinth(other),
    )
    i, j = shapely.STRtree(other_plans).query(plans, "dwithin", reach)
    low, high = np.maximum(levels[i, 0], other_levels[j, 0]), np.minimum(levels[i, 1], other_levels[j, 1])
    facing = np.flatnonzero(high > low - PASSING)
    if not facing.size:
        return None
    widths = shapely.distance(plans[i[facing]], other_plans[j[facing]])
    # Of equally narrow places, the highest moves most.
    k = facing[np.lexsort((-high[facing], widths.round(3)))[0]]
    a, b = shapely.get_coordinates(shapely.shortest_line(plans[i[k]], other_plans[j[k]]))
    width = float(np.hypot(*(b - a)))
    x, y = ((a + b) / 2).tolist()
    dx, dy = ((b - a) / width).tolist() if width else (0.0, 0.0)
    return Gap(width, (parts[i[k]], other_parts[j[k]]), (x, y, float(low[k] + high[k]) / 2), (dx, dy))


def floors_are_level(one: Building, other: Building) -> bool:
    """Whether every floor up to the lower roof has a floor of the other building beside it."""
    roof = min(one.floors[-1].elevation, other.floors[-1].elevation) + LEVEL
    ours, theirs = ([floor.elevation for floor in b.floors if floor.elevation <= roof] for b in (one, other))
    return len(ours) == len(theirs) and all(abs(a - b) <= LEVEL for a, b in zip(ours, theirs, strict=True))


def _above_plinth(building: Building) -> tuple[list[Part], Geometries, Floats]:
    """Each prism's part, its plan in the file's axes, and its bottom and top."""
    ground = ground_level(building)
    pairs = [(part, p) for part in building.parts for p in part.solid.prisms if p.top > ground + ABOVE_PLINTH]
    plans = shapely.transform(geometries(prism.plan for _, prism in pairs), building.axes.to_file)
    levels = np.array([(prism.bottom, prism.top) for _, prism in pairs]).reshape(-1, 2)
    return [part for part, _ in pairs], plans, levels
