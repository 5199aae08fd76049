"""Where walls meet: the cross walls of each line, and the corners and junctions of a storey."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import shapely

from ifccheck.geometry.mesh import Point2
from ifccheck.masonry.axis import axes_of, half_width, station
from ifccheck.masonry.stretches import Stretch, middle, overlap
from ifccheck.masonry.walls import REACH, BearingWall, Line
from ifccheck.structure.members import Wall

# Walls that meet at less than this angle do little to hold each other up.
LEAST_ANGLE = math.radians(30)
# A cross wall stands out at least this far from the face. A shorter one is a jog or a pilaster.
LEAST_LIMB = 0.3
# A cross wall holds a wall if it rises beside this share of its height.
LEAST_HEIGHT = 0.5
# Meetings whose centres are closer than this are one junction.
ONE_JUNCTION = 0.3


@dataclass(frozen=True, eq=False)
class Crossing:
    """`other` meets `wall` between `faces`, which are distances along `wall`."""

    wall: BearingWall
    other: Wall
    faces: Stretch

    @property
    def at(self) -> float:
        return middle(self.faces)


@dataclass(frozen=True, eq=False)
class Junction:
    """A corner, T or cross of bearing walls in one storey, as each of the walls sees it."""

    point: Point2
    crossings: tuple[Crossing, ...]

    @property
    def walls(self) -> tuple[BearingWall, ...]:
        """The longest first."""
        walls = dict.fromkeys(crossing.wall for crossing in self.crossings)
        return tuple(sorted(walls, key=lambda wall: -round(wall.member.length, 2)))

    @property
    def top(self) -> float:
        return min(crossing.wall.crest.at(crossing.at) for crossing in self.crossings)


def crossings_of(lines: Sequence[Line], supports: Sequence[Wall]) -> dict[BearingWall, list[Crossing]]:
    """For each wall of a storey, those of `supports` that meet it, in order along it."""
    tree = shapely.STRtree([wall.plan for wall in supports])
    found: dict[BearingWall, list[Crossing]] = {}
    for wall in (wall for line in lines for wall in line.walls):
        near = tree.query(wall.member.plan, "dwithin", 2 * REACH).tolist()
        met = (_crossing(wall, supports[i]) for i in sorted(near))
        found[wall] = sorted((crossing for crossing in met if crossing), key=lambda crossing: crossing.at)
    return found


def junctions_of(crossings: Mapping[BearingWall, Sequence[Crossing]]) -> list[Junction]:
    """The meetings in which each of two bearing walls is a cross wall to the other."""
    pairs = {(wall.member, crossing.other) for wall, met in crossings.items() for crossing in met}
    mutual = [c for met in crossings.values() for c in met if (c.other, c.wall.member) in pairs]
    points = [crossing.wall.point(crossing.at) for crossing in mutual]
    if not points:
        return []
    spots = shapely.points(points)
    first = list(range(len(mutual)))
    for i, j in shapely.STRtree(spots).query(spots, "dwithin", ONE_JUNCTION).T.tolist():
        first[i] = min(first[i], first[j])
    groups: dict[int, list[Crossing]] = defaultdict(list)
    for index, crossing in zip(first, mutual, strict=True):
        groups[index].append(crossing)
    return [Junction(points[index], tuple(group)) for index, group in groups.items()]


def _crossing(wall: BearingWall, other: Wall) -> Crossing | None:
    sine = abs(math.sin(wall.axes.angle - axes_of(other).angle))
    if sine < math.sin(LEAST_ANGLE):
        return None
    (s0, n0), (s1, n1) = station(wall.axes, other.start), station(wall.axes, other.end)
    at, half = s0 - n0 * (s1 - s0) / (n1 - n0), half_width(other) / sine
    meets = (
        overlap(wall.extent, (at - half, at + half)) >= -REACH
        and overlap((-wall.half, wall.half), (min(n0, n1), max(n0, n1))) >= -REACH
    )
    height = wall.crest.at(at) - wall.member.bottom
    beside = overlap((wall.member.bottom, wall.crest.at(at)), (other.bottom, other.top))
    if not meets or max(abs(n0), abs(n1)) - wall.half < LEAST_LIMB or beside < LEAST_HEIGHT * height:
        return None
    return Crossing(wall, other, (at - half, at + half))
