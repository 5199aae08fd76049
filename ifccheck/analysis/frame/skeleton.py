"""The centre lines and joints of a frame while it is being put together.

A joint is a rigid body. Lines keep their true ends, and reach their joints by rigid arms, so an
eccentric beam or a wide wall needs no element of its own.
"""

import math
from bisect import insort
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

import numpy as np
import shapely

from ifccheck.analysis.frame.sections import Rigidity
from ifccheck.geometry.mesh import Floats, Point3
from ifccheck.geometry.nearby import Blocks, boxes_near
from ifccheck.structure.members import Member

Springs = tuple[float, float, float, float, float, float]

UP: Point3 = (0.0, 0.0, 1.0)
EAST: Point3 = (1.0, 0.0, 0.0)
# Joints closer than this along a line are one: a shorter piece would add only rounding error.
SAME_JOINT = 0.15
# On a column or wall, what arrives within about a beam's depth of an end arrives at that end.
SAME_LEVEL = 0.45
# Where two walls meet they move together, but each turns in its own plane. In kN/m and kNm/rad, the
# springs are far stiffer than a storey of wall in shear, and about as stiff as one in twist.
PIN: Springs = (1e8, 1e8, 1e8, 1e4, 1e4, 1e4)


class Kind(Enum):
    COLUMN = auto()
    BEAM = auto()
    BRACE = auto()
    PIER = auto()
    SPANDREL = auto()
    STRIP = auto()


UPRIGHT = (Kind.COLUMN, Kind.PIER)


@dataclass(eq=False, slots=True)
class Line:
    """A straight member. `across` is its section's u axis, and `size` its extent along u and v.

    `stations` are its nodes, by distance from the start. `free_share` is the part of a pier's
    height over which the wall around its openings lets it sway.
    """

    kind: Kind
    member: Member
    start: Point3
    end: Point3
    across: Point3
    size: tuple[float, float]
    rigidity: Rigidity
    free_share: float = 1.0
    stations: list[tuple[float, int]] = field(default_factory=list)
    length: float = field(init=False)

    def __post_init__(self) -> None:
        self.length = math.dist(self.start, self.end)

    @property
    def first(self) -> int:
        return self.stations[0][1]

    @property
    def last(self) -> int:
        return self.stations[-1][1]

    @property
    def is_upright(self) -> bool:
        return self.kind in UPRIGHT

    def along(self, point: Point3) -> float:
        """How far from the start the line comes nearest to a point."""
        (x, y, z), (dx, dy, dz) = minus(point, self.start), minus(self.end, self.start)
        length = self.length
        return min(max((x * dx + y * dy + z * dz) / length, 0.0), length)

    def at(self, distance: float) -> Point3:
        return moved(self.start, minus(self.end, self.start), distance / self.length)

    def offset(self, point: Point3) -> float:
        """How far a point lies from the centre line, along u."""
        x, y, _ = minus(point, self.start)
        return x * self.across[0] + y * self.across[1]

    def distance(self, point: Point3) -> float:
        """From a point to the centre line, or to the middle plane of a pier."""
        nearest = self.at(self.along(point))
        if self.kind is Kind.PIER:
            half = self.size[0] / 2
            nearest = moved(nearest, self.across, min(max(self.offset(point), -half), half))
        return math.dist(point, nearest)


@dataclass(frozen=True)
class Link:
    """Six springs between two nodes, at a point: along Z, `across` and the third axis, then about them."""

    nodes: tuple[int, int]
    point: Point3
    across: Point3 = EAST
    springs: Springs = PIN


class Skeleton:
    """Lines, with their nodes gathered into joints. `seated` are the feet of piers that bear on links."""

    def __init__(self) -> None:
        self.lines: list[Line] = []
        self.of_member: dict[str, list[Line]] = {}
        self.links: list[Link] = []
        self.points: list[Point3] = []
        self.fixed: set[int] = set()
        self.seated: set[int] = set()
        self.in_walls: dict[str, list[Line]] = {}
        self._parents: list[int] = []
        self._walls: set[int] = set()

    def add(self, line: Line) -> Line:
        """Give a line its two end nodes."""
        line.stations = [(0.0, self._node(line, line.start)), (line.length, self._node(line, line.end))]
        self.lines.append(line)
        if line.kind not in (Kind.SPANDREL, Kind.STRIP):
            self.of_member.setdefault(line.member.id, []).append(line)
        return line

    def of_kind(self, *kinds: Kind) -> list[Line]:
        return [line for line in self.lines if line.kind in kinds]

    def nearest(self, member: str | None, point: Point3) -> Line | None:
        """The member's line nearest to a point, if it is in the frame."""
        lines = self.of_member.get(member or "", [])
        if len(lines) == 1:
            return lines[0]
        return min(lines, key=lambda line: line.distance(point), default=None)

    def node_at(self, line: Line, point: Point3) -> int:
        """The line's node nearest to a point, which is made if there is none."""
        distance = line.along(point)
        gap, node = min([(abs(at - distance), node) for at, node in line.stations])
        if gap > (SAME_LEVEL if line.is_upright else SAME_JOINT):
            node = self._node(line, line.at(distance))
            insort(line.stations, (distance, node))
        return node

    def joint(self, node: int) -> int:
        """The node that stands for all those merged with this one."""
        parents = self._parents
        while parents[node] != node:
            parents[node] = parents[parents[node]]
            node = parents[node]
        return node

    def merge(self, one: int, other: int) -> None:
        one, other = self.joint(one), self.joint(other)
        self._parents[other] = one
        if other in self._walls:
            self._walls.add(one)

    def join(self, one: int, other: int, point: Point3) -> None:
        """Merge two nodes, or pin them at a point where merging would make two walls one rigid body."""
        joints = self.joint(one), self.joint(other)
        if joints[0] == joints[1]:
            return
        if self._walls.issuperset(joints):
            self.links.append(Link((one, other), point))
        else:
            self.merge(one, other)

    def attach(self, node: int, line: Line, point: Point3) -> None:
        self.join(node, self.node_at(line, point), point)

    def _node(self, line: Line, point: Point3) -> int:
        node = len(self.points)
        self.points.append(point)
        self._parents.append(node)
        if line.kind is Kind.PIER:
            self._walls.add(node)
        return node


def minus(a: Point3, b: Point3) -> Point3:
    return (a[0] - b[0], a[1] - b[1], a[2] - b[2])


def moved(point: Point3, direction: Point3, distance: float) -> Point3:
    x, y, z = direction
    return (point[0] + x * distance, point[1] + y * distance, point[2] + z * distance)


def level_normal(start: Point3, end: Point3) -> Point3:
    """The level u axis of a member whose v axis points up."""
    x, y, _ = minus(end, start)
    run = math.hypot(x, y)
    return (-y / run, x / run, 0.0) if run > 1e-6 else EAST


def triads(along: Floats, across: Floats) -> Floats:
    """Right-handed unit axes as rows: along the member, u and v."""
    axis = along / np.linalg.norm(along, axis=1, keepdims=True)
    v = np.cross(axis, across)
    is_parallel = np.linalg.norm(v, axis=1) < 1e-6
    v[is_parallel] = UP
    v /= np.linalg.norm(v, axis=1, keepdims=True)
    return np.stack([axis, np.cross(v, axis), v], axis=1)


def touching(points: Sequence[Point3], lines: Sequence[Line], gap: float) -> list[list[Line]]:
    """For each point, the lines whose solids come within `gap` of it, nearest first."""
    found: list[list[Line]] = [[] for _ in points]
    if not points or not lines:
        return found
    spots = np.array(points)
    starts, ends = np.array([line.start for line in lines]), np.array([line.end for line in lines])
    axes = triads(ends - starts, np.array([line.across for line in lines]))
    halves = np.array([(line.length, *line.size) for line in lines]) / 2
    centres = (starts + ends) / 2
    # A beam's line is at its top, and a slab may lie over it, so it reaches its depth both ways.
    halves[[line.kind is Kind.BEAM for line in lines], 2] *= 2
    reach = np.einsum("nij,ni->nj", np.abs(axes), halves) + gap
    corners = np.stack([centres - reach, centres + reach], axis=1)
    boxes = Blocks(shapely.linestrings(corners[..., :2]), *corners[..., 2].T)
    spot, near = boxes_near(Blocks(shapely.points(spots[:, :2]), spots[:, 2], spots[:, 2]), boxes, 0.0)
    local = np.einsum("nij,nj->ni", axes[near], spots[spot] - centres[near])
    distances = np.linalg.norm(np.maximum(np.abs(local) - halves[near], 0), axis=1)
    for pair in np.lexsort((near, distances)):
        if distances[pair] <= gap:
            found[spot[pair]].append(lines[near[pair]])
    return found
