"""Bars in a member's own axes: (station, u, v)."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Floats, Indices
from ifccheck.reinforcement.drawn.placing import FOOT_REACH, BarField
from ifccheck.structure.members import Beam, Column, Wall

Host = Beam | Column | Wall

# Bars are looked for this far (m) past a member's ends, where they lap or butt with the next.
END_REACH = 0.15
# Exports draw links a little proud of the concrete, as where a beam is flush with a column (m).
PROUD = 0.03
# A link's ends pass one another, and links stand upright in sloping beams, so its length along
# the member may be this part of its size across.
LINK_SKEW = 0.35


@dataclass(frozen=True, eq=False)
class LocalBar:
    """`is_inside` is true where all of it is within the member's section, drawn on without end."""

    points: Floats
    diameter: float
    material: str
    is_inside: bool
    is_across: bool

    @cached_property
    def steps(self) -> Floats:
        return self.points[1:] - self.points[:-1]

    @cached_property
    def lengths(self) -> Floats:
        lengths: Floats = np.sqrt((self.steps**2).sum(axis=1))
        return np.maximum(lengths, 1e-9)

    @cached_property
    def turns(self) -> Floats:
        """The angle at each inner point, in degrees."""
        along = self.steps / self.lengths[:, None]
        turns: Floats = np.degrees(np.arccos(np.clip((along[1:] * along[:-1]).sum(axis=1), -1, 1)))
        return turns

    @property
    def is_loop(self) -> bool:
        """Whether it goes round and comes back, as the link of any member does."""
        return len(self.points) > 4 and (
            math.dist(self.points[0], self.points[-1]) < self.lengths.sum() / 5 and self.turns.sum() > 260
        )


def reach(host: Host) -> list[float]:
    """The box, in the building's axes, that any bar of a member must meet."""
    if isinstance(host, Beam):
        path = np.array(host.path)
        margin = max(host.section.width / 2, END_REACH)
        low, high = path.min(axis=0), path.max(axis=0)
        return [*(low[:2] - margin), low[2] - host.section.depth, *(high[:2] + margin), high[2]]
    west, south, east, north = host.plan.bounds
    if isinstance(host, Wall):
        return [west, south, host.bottom, east, north, host.top]
    x, y = host.head[0] - host.foot[0], host.head[1] - host.foot[1]
    low = (west + min(x, 0), south + min(y, 0), host.foot[2] - FOOT_REACH)
    return [*low, east + max(x, 0), north + max(y, 0), host.head[2] + END_REACH]


def body(host: Host) -> list[float]:
    """The box of the member itself."""
    box = reach(host)
    if isinstance(host, Column):
        box[2], box[5] = host.foot[2], host.head[2]
    return box


def outline(host: Host) -> Geometry:
    """The section in (u, v). A beam's is its bounding rectangle, whichever side its flange is on."""
    if isinstance(host, Wall):
        return shapely.box(-host.length / 2, -host.thickness / 2, host.length / 2, host.thickness / 2)
    if isinstance(host, Column):
        return host.section.outline
    left, bottom, right, top = host.section.outline.bounds
    return shapely.box(min(left, -right), bottom, max(right, -left), top)


def local_bars(field: BarField, near: Indices, host: Host) -> list[LocalBar]:
    points, starts = field.gather(near)
    points = _in_beam(points, host) if isinstance(host, Beam) else _upright(points, host)
    inside = shapely.contains_xy(outline(host).buffer(PROUD, join_style="mitre"), points[:, 1], points[:, 2])
    is_inside = np.logical_and.reduceat(inside, starts[:-1]).tolist()
    extent = np.maximum.reduceat(points, starts[:-1]) - np.minimum.reduceat(points, starts[:-1])
    is_across = (extent[:, 0] <= LINK_SKEW * extent[:, 1:].max(axis=1)).tolist()
    return [
        LocalBar(points[start:end], 2 * bar.radius, bar.material, *flags)
        for bar, start, end, *flags in zip(
            (field.bars[i] for i in near), starts[:-1], starts[1:], is_inside, is_across, strict=True
        )
    ]


def _upright(points: Floats, host: Column | Wall) -> Floats:
    if isinstance(host, Wall):
        (x0, y0), (x1, y1) = host.start, host.end
        angle, local = math.atan2(y1 - y0, x1 - x0), points - ((x0 + x1) / 2, (y0 + y1) / 2, host.bottom)
    else:
        angle, local = host.angle, points - host.foot
        rake = np.subtract(host.head, host.foot)
        local[:, :2] -= local[:, 2:] * rake[:2] / rake[2]
    cos, sin = math.cos(angle), math.sin(angle)
    turned: Floats = local @ np.array([[0, cos, -sin], [0, sin, cos], [1, 0, 0]])
    return turned


def _in_beam(points: Floats, beam: Beam) -> Floats:
    """Each point goes with the nearest leg of the path, whose end legs run on without limit."""
    path = np.array(beam.path)
    local, nearest, station = np.zeros_like(points), np.full(len(points), np.inf), 0.0
    for index, step in enumerate(np.diff(path, axis=0)):
        length, level = math.hypot(*step), math.hypot(*step[:2])
        if not level:
            continue
        along, left = step / length, np.array([-step[1], step[0], 0.0]) / level
        here = (points - path[index]) @ np.column_stack([along, left, np.cross(along, left)])
        within = np.clip(here[:, 0], 0 if index else -np.inf, length if index < len(path) - 2 else np.inf)
        distance = np.hypot(here[:, 0] - within, here[:, 1])
        closer = distance < nearest
        local[closer] = (here + np.array([station, 0, beam.section.outline.bounds[3]]))[closer]
        nearest, station = np.minimum(nearest, distance), station + length
    return local
