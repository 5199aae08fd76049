"""The joints of the frame: which beams meet each column, where, and from which side."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ifccheck.facts.is13920.lateral import IN_LINE, column_walls, heading, lateral
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.subjects import In
from ifccheck.reinforcement.extent import AT_HEAD, clear_length
from ifccheck.structure.members import Beam, Column

# A beam within about 12 degrees of square to a plane of the column takes no part in that plane.
SQUARE = 0.2
# A length of column shorter than this (m) between two beams is a part of the joint.
LEAST_FREE = 0.3


@dataclass(frozen=True, eq=False)
class Arm:
    """A beam at a joint. `cosines` are those of its way out of the column, to u and to v."""

    beam: Beam
    end: int
    cosines: tuple[float, float]
    is_frame: bool

    @property
    def top(self) -> float:
        return (self.beam.start, self.beam.end)[self.end][2]


@dataclass(frozen=True, eq=False)
class Joint:
    """Where beams meet `member`, at its head or between floors. `above` is the frame column over it."""

    scope: Scope
    member: Column
    arms: tuple[Arm, ...]
    at_head: bool
    above: Column | None

    @property
    def station(self) -> float:
        """The height of its top above the column's foot."""
        return min(max(arm.top for arm in self.arms), self.member.head[2]) - self.member.foot[2]

    @cached_property
    def frame_arms(self) -> tuple[Arm, ...]:
        return tuple(arm for arm in self.arms if arm.is_frame)

    def in_plane(self, along: int) -> tuple[Arm, ...]:
        return tuple(arm for arm in self.frame_arms if abs(arm.cosines[along]) > SQUARE)

    @cached_property
    def planes(self) -> tuple[int, ...]:
        """The planes, u (0) and v (1), in which it works as a frame's joint and not as a wall."""
        walls = column_walls(self.scope).get(self.member, ())
        walled = [_cosines(self.member, heading(wall)) for wall in walls]
        return tuple(a for a in (0, 1) if self.in_plane(a) and all(abs(c[a]) < IN_LINE for c in walled))


@once_each
def joints(it: In[Column]) -> tuple[Joint, ...]:
    """Those of a frame column's joints that have a frame beam, lowest first."""
    column, frame_beams = it.member, lateral(it.scope).beams
    arms = []
    for beam, end in _beam_ends(it.scope).get(column.id, ()):
        here, beyond = beam.path[:2] if end == 0 else beam.path[:-3:-1]
        way = (beyond[0] - here[0], beyond[1] - here[1])
        arms.append(Arm(beam, end, _cosines(column, way), beam in frame_beams))
    return _joints_of(it.scope, column, arms)


@once
def columns_below(scope: Scope) -> Mapping[Column, Column]:
    pairs = ((column_above(scope, column), column) for column in scope.building.columns)
    return {above: column for above, column in pairs if above}


def is_turned(column: Column, other: Column) -> bool:
    """Whether the u axis of one lies nearer to the other's v."""
    return abs(math.sin(column.angle - other.angle)) > math.sqrt(0.5)


def column_above(scope: Scope, column: Column) -> Column | None:
    carried = scope.building.carried(column)
    return next((m for m in carried if isinstance(m, Column) and m.head[2] > column.head[2]), None)


@once_each
def clear_top(it: In[Column]) -> float:
    """The station of the lowest soffit at a column's head."""
    return clear_length(it.scope.building, it.member)[1]


@once_each
def free_lengths(it: In[Column]) -> tuple[tuple[float, float], ...]:
    """The stations of the lengths of a column that lie between joints, lowest first."""
    lengths, start = [], 0.0
    beams = _beam_ends(it.scope).get(it.member.id, ())
    is_divided = any((beam.start, beam.end)[end][2] < it.member.head[2] - AT_HEAD for beam, end in beams)
    for joint in joints(it) if is_divided else ():
        if not joint.at_head:
            lengths.append((start, joint.station - max(arm.beam.section.depth for arm in joint.arms)))
            start = joint.station
    lengths.append((start, clear_top(it)))
    return tuple((low, high) for low, high in lengths if high - low >= LEAST_FREE) or ((0.0, clear_top(it)),)


@once
def _beam_ends(scope: Scope) -> Mapping[str, list[tuple[Beam, int]]]:
    """The beams that end at each frame column, by its id, with the end that does."""
    found: dict[str, list[tuple[Beam, int]]] = {column.id: [] for column in lateral(scope).columns}
    for beam in scope.building.beams:
        for index, end in enumerate(beam.ends):
            if end.support in found:
                found[end.support].append((beam, index))
    return found


def _joints_of(scope: Scope, column: Column, arms: list[Arm]) -> tuple[Joint, ...]:
    at_head = [arm for arm in arms if arm.top >= column.head[2] - AT_HEAD]
    at_head += [arm for arm in arms if arm not in at_head and _is_sunken(arm, at_head)]
    levels: list[list[Arm]] = []
    for arm in sorted((arm for arm in arms if arm not in at_head), key=lambda arm: arm.top):
        if levels and arm.top - levels[-1][0].top <= AT_HEAD:
            levels[-1].append(arm)
        else:
            levels.append([arm])
    found = [Joint(scope, column, tuple(level), False, column) for level in levels]
    above = column_above(scope, column)
    found.append(
        Joint(scope, column, tuple(at_head), True, above if above in lateral(scope).columns else None)
    )
    return tuple(joint for joint in found if joint.frame_arms)


def _is_sunken(arm: Arm, at_head: list[Arm]) -> bool:
    """A floor's beam may be dropped. One that runs under another is a lintel, with a joint of its own."""
    u, v = arm.cosines
    return arm.beam.in_floor and all(
        u * other.cosines[0] + v * other.cosines[1] < IN_LINE for other in at_head
    )


def _cosines(column: Column, way: tuple[float, float]) -> tuple[float, float]:
    turn = math.atan2(way[1], way[0]) - column.angle
    return math.cos(turn), math.sin(turn)
