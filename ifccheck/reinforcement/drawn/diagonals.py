"""The crossed groups of bars in a coupling beam."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ifccheck.geometry.mesh import Floats
from ifccheck.reinforcement.drawn.local import LINK_SKEW, LocalBar
from ifccheck.reinforcement.drawn.longitudinal import Span
from ifccheck.reinforcement.model import Diagonal, bar_area

# Over the clear span a diagonal rises by at least this part of the beam's depth.
LEAST_RISE = 0.25
# It may bend level within this part of the span from a face.
BEND_ZONE = 0.1
# A hoop belongs to a group if its middle is this near (m) to the group's axis.
ON_AXIS = 0.075


@dataclass(frozen=True)
class _Slope:
    """A bar's points at the two faces, and the shorter of its lengths beyond them."""

    bar: LocalBar
    ends: Floats
    beyond: float


def find_diagonals(
    bars: Sequence[LocalBar], clear: Span, width: float, depth: float
) -> list[tuple[Diagonal, list[LocalBar]]]:
    """Each group that rises, and that falls, from one face to the other, with its bars."""
    slopes = [slope for bar in bars if not bar.is_across and (slope := _slope(bar, clear, width, depth))]
    found = []
    for sense in (1, -1):
        group = [slope for slope in slopes if (slope.ends[1, 2] - slope.ends[0, 2]) * sense > 0]
        if group:
            start, end = np.mean([slope.ends for slope in group], axis=0)
            diameters = [round(slope.bar.diameter, 5) for slope in group]
            diagonal = Diagonal(
                len(group),
                min(diameters),
                sum(map(bar_area, diameters)),
                math.degrees(math.atan2(abs(end[2] - start[2]), end[0] - start[0])),
                _link_spacing(bars, start, end),
                min(slope.beyond / slope.bar.diameter for slope in group),
            )
            found.append((diagonal, [slope.bar for slope in group]))
    return found


def _slope(bar: LocalBar, clear: Span, width: float, depth: float) -> _Slope | None:
    leg = int(bar.lengths.argmax())
    point, step, margin = bar.points[leg], bar.steps[leg], BEND_ZONE * (clear[1] - clear[0])
    low, high = sorted((point[0], point[0] + step[0]))
    if low > clear[0] + margin or high < clear[1] - margin or low == high:
        return None
    shares = (np.array(clear) - point[0]) / step[0]
    ends = point + shares[:, None] * step
    if np.ptp(ends[:, 2]) < LEAST_RISE * depth or (np.abs(ends[:, 1:]) > (width / 2, depth * 0.6)).any():
        return None
    along = bar.lengths[:leg].sum() + shares * bar.lengths[leg]
    return _Slope(bar, ends, max(float(min(along.min(), bar.lengths.sum() - along.max())), 0.0))


def _link_spacing(bars: Sequence[LocalBar], start: Floats, end: Floats) -> float:
    """The widest space between the hoops round a group, or the group's length if it has none."""
    length = math.dist(start, end)
    axis = (end - start) / length
    stations = [0.0, length]
    for bar in bars:
        if bar.is_loop:
            along = (bar.points - start) @ axis
            across = bar.points - start - along[:, None] * axis
            middle = (across.min(axis=0) + across.max(axis=0)) / 2
            is_square = np.ptp(along) < LINK_SKEW / 2 * np.ptp(across, axis=0).max()
            if is_square and np.linalg.norm(middle) < ON_AXIS and 0 < along.mean() < length:
                stations.append(float(np.median(along)))
    return round(max(b - a for a, b in pairwise(sorted(stations))), 4)
