"""Walls and braces that do not stand over those of the storey below."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ifccheck.analysis.layout import SHORTEST_PLANE, StoreyLayout, plan_length
from ifccheck.geometry.mesh import Floats
from ifccheck.project.words import Role
from ifccheck.structure.building import Building
from ifccheck.structure.members import Brace, Wall

Panel = Wall | Brace

# Planes within this angle (degrees) of each other are parallel.
PARALLEL = 10
# Panels that share less than this length (m) only meet at a column.
LEAST_LAP = 0.5
# A lower panel has stopped where less than this share of its length goes on up.
GOES_ON = 0.5
# Braces whose ends are this near (m) meet at one joint.
SAME_JOINT = 0.6


@dataclass(frozen=True)
class Offset:
    """How far a panel stands from `below`, which takes its force: along its own line, and across it."""

    panel: Panel
    below: Panel | None = None
    along: float = 0.0
    across: float = 0.0


@dataclass(frozen=True, eq=False)
class _Lines:
    """A storey's panels as arrays: both ends in plan, and the thickness."""

    panels: Sequence[Panel]
    ends: Floats
    thickness: Floats

    @classmethod
    def of(cls, storey: StoreyLayout) -> "_Lines":
        panels: list[Panel] = [*storey.shear_walls, *storey.bearing_walls, *storey.braces]
        ends = np.array([(panel.start[:2], panel.end[:2]) for panel in panels]).reshape(-1, 2, 2)
        return cls(panels, ends, np.array([_thickness(panel) for panel in panels]))

    def seen_from(self, panel: Panel) -> tuple[Floats, Floats, Floats]:
        """Each line's stations along a panel, its distance from that plane, and how far it misses it.

        Lines that are not parallel to the panel are infinitely far.
        """
        start = np.array(panel.start[:2])
        cos, sin = (np.array(panel.end[:2]) - start) / plan_length(panel)
        stations, sideways = (self.ends - start) @ (cos, sin), (self.ends - start) @ (-sin, cos)
        is_parallel = np.ptp(sideways, axis=1) <= np.ptp(stations, axis=1) * math.tan(math.radians(PARALLEL))
        distance = np.where(is_parallel, np.abs(sideways.mean(axis=1)), np.inf)
        return np.sort(stations, axis=1), distance, distance - (self.thickness + _thickness(panel)) / 2


def offsets(building: Building, storeys: Sequence[StoreyLayout]) -> list[Offset]:
    """One for each structural wall and brace that stands above the lowest storey."""
    found = []
    for lower, upper in pairwise(map(_Lines.of, storeys)):
        stopped = np.array([_has_stopped(panel, upper) for panel in lower.panels], dtype=bool)
        found += [
            _offset(panel, lower, stopped)
            for panel in upper.panels
            if plan_length(panel) >= SHORTEST_PLANE and not building.is_founded(panel)
        ]
    return found


def _offset(panel: Panel, lower: _Lines, stopped: NDArray[np.bool_]) -> Offset:
    length = plan_length(panel)
    stations, distance, miss = lower.seen_from(panel)
    under = np.flatnonzero((miss <= 0) & (_laps(stations, length) >= min(LEAST_LAP, length / 2)))
    # Masonry spans a doorway or ends at a cross wall as a matter of course, and a far wall in the same
    # line is another wall. So a bearing wall has shifted only from one beside it that has stopped.
    is_masonry = panel.role is Role.BEARING_WALL
    if under.size:
        first, last = stations[under].min(), stations[under].max()
        overhang = max(first, 0) + max(length - last, 0)
        moved = (
            0.0 if is_masonry and not stopped[under].all() else min(overhang, abs(first + last - length) / 2)
        )
        return Offset(panel, lower.panels[under[0]], float(moved))
    if any(_meet(panel, other) for other in lower.panels):
        return Offset(panel)
    shift = np.abs(stations.mean(axis=1) - length / 2)
    adjoins = shift <= (length + np.ptp(stations, axis=1)) / 2 + LEAST_LAP
    in_line = np.flatnonzero(stopped & (miss <= 0) & (adjoins | (not is_masonry)))
    if in_line.size:
        nearest = in_line[shift[in_line].argmin()]
        return Offset(panel, lower.panels[nearest], along=float(shift[nearest]))
    aside = np.isfinite(distance) & (miss > 0)
    # The force crosses the floor to a panel that stops here, or else to one that goes on.
    takers = np.flatnonzero(aside & stopped if (aside & stopped).any() else aside)
    if takers.size:
        nearest = takers[np.hypot(shift, distance)[takers].argmin()]
        return Offset(panel, lower.panels[nearest], across=float(distance[nearest]))
    return Offset(panel)


def _has_stopped(panel: Panel, upper: _Lines) -> bool:
    length = plan_length(panel)
    if length < SHORTEST_PLANE:
        return False
    stations, _, miss = upper.seen_from(panel)
    return bool(_laps(stations, length)[miss <= 0].sum() < GOES_ON * length)


def _laps(stations: Floats, length: float) -> Floats:
    inside = np.clip(stations, 0, length)
    laps: Floats = inside[:, 1] - inside[:, 0]
    return laps


def _meet(upper: Panel, lower: Panel) -> bool:
    """Whether two braces form one diagonal across two storeys."""
    if not (isinstance(upper, Brace) and isinstance(lower, Brace)):
        return False
    return any(
        math.dist(a, b) <= SAME_JOINT for a in (upper.start, upper.end) for b in (lower.start, lower.end)
    )


def _thickness(panel: Panel) -> float:
    return panel.thickness if isinstance(panel, Wall) else panel.section.width
