"""What stands in each storey, and which way it runs. An axis is 0 for X and 1 for Y."""

import math
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import shapely

from ifccheck.project.words import Role
from ifccheck.structure.building import Building
from ifccheck.structure.members import Beam, Brace, Column, Member, Wall

AXES = (0, 1)

# A wall lower than this share of its storey leaves a gap under the beam, and cannot act as a strut.
FULL_HEIGHT = 0.7
# A diagonal that rises less than this share of its storey braces a roof or a truss, not the storey.
BRACE_RISE = 0.4
# A lower wall than this (m) is a plinth wall, a sill or a balustrade.
ROOM_WALL = 1.8
# A shorter member than this (m) is a splay or a link between columns that are a little out of line.
SHORTEST_PLANE = 1.5

Straight = Wall | Beam | Brace


@dataclass(frozen=True, eq=False)
class StoreyLayout:
    """The members that carry a floor or hold it against sway. `beams` are those of its frames."""

    height: float
    area: float
    columns: tuple[Column, ...]
    shear_walls: tuple[Wall, ...]
    bearing_walls: tuple[Wall, ...]
    infill: tuple[Wall, ...]
    braces: tuple[Brace, ...]
    beams: tuple[Beam, ...]

    @property
    def uprights(self) -> tuple[Column | Wall, ...]:
        return (*self.columns, *self.shear_walls, *self.bearing_walls)

    @property
    def masonry(self) -> tuple[Wall, ...]:
        return (*self.infill, *self.bearing_walls)

    def size(self, axis: int) -> float:
        """The plan size over the outer faces of the columns and structural walls."""
        if not self.uprights:
            return 0.0
        bounds = shapely.total_bounds([member.plan for member in self.uprights])
        return float(bounds[2 + axis] - bounds[axis])

    def is_braced(self, axis: int) -> bool:
        return any(runs_along(brace, axis) for brace in self.braces)

    def has_shear_walls(self, axis: int) -> bool:
        return any(runs_along(wall, axis) for wall in self.shear_walls)

    @cached_property
    def filled_shares(self) -> tuple[float, ...]:
        """The share of the bays along X and along Y that masonry fills, by length.

        A floor with few beams or none has the bays of a square grid with as many columns.
        """
        filled = _along_axes(self.masonry, [wall.length for wall in self.masonry])
        if len(self.beams) < len(self.columns) / 2:
            bays = (math.sqrt(self.area * len(self.columns)),) * 2
        else:
            spans = [plan_length(beam) - beam.ends[0].face - beam.ends[1].face for beam in self.beams]
            bays = _along_axes(self.beams, spans)
        return tuple(
            min(own / whole, 1.0) if whole > SHORTEST_PLANE else float(own > SHORTEST_PLANE)
            for own, whole in zip(filled, bays, strict=True)
        )


def _along_axes(members: Sequence[Straight], lengths: Sequence[float]) -> tuple[float, float]:
    along_x = sum(length * alignment(member, 0) for member, length in zip(members, lengths, strict=True))
    return along_x, sum(lengths) - along_x


def storey_layouts(building: Building) -> tuple[StoreyLayout, ...]:
    """One layout for each storey, lowest first."""
    levels = [ground_level(building), *(floor.elevation for floor in building.floors)]
    middles = [(low + high) / 2 for low, high in pairwise(levels)]
    members = defaultdict(list)
    for member in building.members.values():
        members[member.storey].append(member)
        if isinstance(member, Column):
            # A column that passes a mezzanine without joining it stands in the storey below as well.
            for storey in range(bisect(middles, member.foot[2]) + 1, min(member.storey, len(levels))):
                members[storey].append(member)
    return tuple(
        _layout(members[floor.number], floor.elevation - levels[floor.number - 1], floor.outline.area)
        for floor in building.floors
    )


def ground_level(building: Building) -> float:
    """The level that the lowest rooms stand on: the plinth, or else the base."""
    return building.base if building.plinth is None else max(building.base, building.plinth)


def _layout(members: list[Member], height: float, area: float) -> StoreyLayout:
    def walls(role: Role) -> tuple[Wall, ...]:
        return tuple(
            m
            for m in members
            if isinstance(m, Wall) and m.role is role and m.top - m.bottom >= FULL_HEIGHT * height
        )

    return StoreyLayout(
        height,
        area,
        tuple(m for m in members if isinstance(m, Column)),
        walls(Role.SHEAR_WALL),
        walls(Role.BEARING_WALL),
        walls(Role.INFILL),
        tuple(
            m for m in members if isinstance(m, Brace) and abs(m.end[2] - m.start[2]) >= BRACE_RISE * height
        ),
        tuple(m for m in members if isinstance(m, Beam) and m.is_lateral and m.in_floor),
    )


def is_braced_frame(storeys: Sequence[StoreyLayout], axis: int) -> bool:
    """Whether the lowest storey, or half of them all, has a braced bay along an axis."""
    braced = [storey.is_braced(axis) for storey in storeys]
    return braced[0] or sum(braced) >= len(braced) / 2


def planes(storeys: Iterable[StoreyLayout]) -> list[Straight]:
    """The frame beams, structural walls and braces that are long enough to give a plane its direction."""
    found: list[Straight] = []
    for storey in storeys:
        found += [*storey.beams, *storey.shear_walls, *storey.bearing_walls, *storey.braces]
    return [member for member in found if plan_length(member) >= SHORTEST_PLANE]


def bearing(member: Straight) -> float:
    """The angle of a member in plan, in radians from X."""
    return math.atan2(member.end[1] - member.start[1], member.end[0] - member.start[0])


def plan_length(member: Straight) -> float:
    return math.dist(member.start[:2], member.end[:2])


def alignment(member: Straight, axis: int) -> float:
    """How much of a member's action in its own plane lies along an axis: the cosine squared."""
    return math.cos(bearing(member) - axis * math.pi / 2) ** 2


def runs_along(member: Straight, axis: int) -> bool:
    """Whether a member lies within 45 degrees of an axis."""
    return round(alignment(member, axis), 3) >= 0.5


def skew(member: Straight) -> float:
    """The angle to the nearer axis, in degrees."""
    return abs((math.degrees(bearing(member)) + 45) % 90 - 45)


def net_area(wall: Wall) -> float:
    """A wall's section in plan, less every length that has an opening at some height."""
    open_length, reached = 0.0, 0.0
    for opening in sorted(wall.openings, key=lambda opening: opening.start):
        open_length += max(opening.end - max(opening.start, reached), 0.0)
        reached = max(reached, opening.end)
    return max(wall.length - open_length, 0.0) * wall.thickness


def area_along(walls: Iterable[Wall], axis: int) -> float:
    """The net section of some walls that acts along an axis."""
    return sum(net_area(wall) * alignment(wall, axis) for wall in walls)


def has_room_walls(building: Building) -> bool:
    """Whether the model shows the walls of its rooms, and so is more than a structure-only export."""
    return any(
        wall.role in (Role.INFILL, Role.PARTITION, Role.BEARING_WALL)
        and 1 <= wall.storey <= len(building.floors)
        and wall.top - wall.bottom >= ROOM_WALL
        for wall in building.walls
    )
