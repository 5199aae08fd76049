"""Finding the bars near each member, and the members that each bar lies in."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from ifccheck.geometry.mesh import Floats, Indices
from ifccheck.geometry.solid import Prism
from ifccheck.ifc.model import Bar, UnreadBar
from ifccheck.project.words import Role
from ifccheck.structure.building import Building

# Boxes are compared a layer of this height (m) at a time, so that storeys do not meet in plan.
LAYER = 3.0
# A centre line this far (m) outside a solid is still in it: stepped solids are not exact.
SLACK = 0.02
# A column's cage is followed this far (m) below its foot, into a footing that may not be drawn.
FOOT_REACH = 1.5


@dataclass(frozen=True, eq=False)
class BarField:
    """Bars in a building's axes. Bar i has the rows `starts[i]` to `starts[i + 1]` of `points`."""

    bars: Sequence[Bar]
    points: Floats
    starts: Indices
    boxes: Floats

    def gather(self, chosen: Indices) -> tuple[Floats, Indices]:
        """The points of some bars, and the row at which each starts, with the total last."""
        counts = self.starts[chosen + 1] - self.starts[chosen]
        starts = np.concatenate([[0], np.cumsum(counts)])
        rows = np.arange(starts[-1]) + np.repeat(self.starts[chosen] - starts[:-1], counts)
        return self.points[rows], starts


def bar_field(bars: Sequence[Bar], building: Building) -> BarField:
    points = building.axes.to_local(np.concatenate([bar.points for bar in bars]))
    starts = np.concatenate([[0], np.cumsum([len(bar.points) for bar in bars])])
    boxes = np.hstack([np.minimum.reduceat(points, starts[:-1]), np.maximum.reduceat(points, starts[:-1])])
    return BarField(bars, points, starts, boxes)


def unread_boxes(unread: Sequence[UnreadBar], building: Building) -> Floats:
    """The boxes of those whose place is known, in the building's axes."""
    bounds = np.array([bar.bounds for bar in unread if bar.bounds is not None]).reshape(-1, 2, 3)
    crossed = bounds.copy()
    crossed[:, :, 0] = bounds[:, ::-1, 0]
    corners = building.axes.to_local(np.concatenate([bounds, crossed], axis=1))
    return np.hstack([corners.min(axis=1), corners.max(axis=1)])


def overlapping(boxes: Floats, others: Floats) -> list[Indices]:
    """For each box, the others that it meets. A box is its lowest corner, then its highest."""
    found: list[list[Indices]] = [[np.empty(0, np.intp)] for _ in boxes]
    spans = np.floor(boxes[:, [2, 5]] / LAYER).astype(int)
    for layer in {layer for low, high in spans.tolist() for layer in range(low, high + 1)}:
        mine = np.flatnonzero((spans[:, 0] <= layer) & (spans[:, 1] >= layer))
        theirs = np.flatnonzero((others[:, 2] <= (layer + 1) * LAYER) & (others[:, 5] >= layer * LAYER))
        tree = shapely.STRtree(shapely.box(*others[theirs][:, [0, 1, 3, 4]].T))
        for index, plan in zip(mine, shapely.box(*boxes[mine][:, [0, 1, 3, 4]].T), strict=True):
            near = theirs[tree.query(plan)]
            found[index].append(
                near[(others[near, 2] <= boxes[index, 5]) & (others[near, 5] >= boxes[index, 2])]
            )
    return [np.unique(np.concatenate(parts)) for parts in found]


def in_members(field: BarField, building: Building) -> NDArray[np.bool_]:
    """For each bar, whether it lies in a member, going by points along its longest leg."""
    steps = np.linalg.norm(np.diff(field.points, axis=0, append=field.points[-1:]), axis=1)
    steps[field.starts[1:] - 1] = -1
    owners = np.repeat(np.arange(len(field.bars)), np.diff(field.starts))
    longest = np.flatnonzero(steps == np.maximum.reduceat(steps, field.starts[:-1])[owners])
    longest = longest[np.unique(owners[longest], return_index=True)[1]]
    a, b = field.points[longest], field.points[longest + 1]
    probes = np.stack([a + (b - a) * share for share in (0.1, 0.5, 0.9)], axis=1)

    parts = dict.fromkeys(part for member in building.members.values() for part in member.parts)
    prisms = [prism for part in parts for prism in part.solid.prisms if not prism.plan.is_empty]
    feet = [part.solid.prisms[0] for part in parts if part.role is Role.COLUMN and part.solid.prisms]
    prisms += [Prism(foot.bottom - FOOT_REACH, foot.bottom, foot.plan) for foot in feet]
    plans = shapely.bounds([prism.plan for prism in prisms]).reshape(-1, 4)
    levels = np.array([(prism.bottom, prism.top) for prism in prisms]).reshape(-1, 2)
    boxes = np.column_stack([plans[:, :2], levels[:, 0], plans[:, 2:], levels[:, 1]])
    boxes += np.repeat([-SLACK, SLACK], 3)
    placed = np.zeros(len(field.bars), bool)
    for prism, near in zip(prisms, overlapping(boxes, field.boxes), strict=True):
        near = near[~placed[near]]
        if len(near):
            x, y, z = probes[near].transpose(2, 0, 1)
            inside = shapely.contains_xy(prism.plan.buffer(SLACK, quad_segs=1), x, y)
            placed[near] = (inside & (z >= prism.bottom - SLACK) & (z <= prism.top + SLACK)).any(axis=1)
    return placed
