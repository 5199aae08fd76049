"""Members: the pieces that an engineer would name, however they were drawn.

Plan coordinates are in the building's axes, and levels are the file's Z, in metres.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from shapely import Geometry, LineString

from ifccheck.geometry.mesh import Point2, Point3
from ifccheck.geometry.plan import strip
from ifccheck.geometry.section import Section
from ifccheck.project.words import Role
from ifccheck.structure.part import Material, Part


@dataclass(frozen=True, eq=False, kw_only=True)
class Member:
    """`parts` are what it was drawn as, the largest share first.

    `storey` is the number of the floor that it carries or lies in. Below the base it is 0, and
    above the top floor it is one more than the number of floors. Footings, stairs and bands are
    plain members, whose shape is that of their parts.
    """

    id: str
    role: Role
    parts: tuple[Part, ...]
    storey: int

    @property
    def guid(self) -> str:
        return self.parts[0].guid

    @property
    def guids(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(part.guid for part in self.parts))

    @property
    def material(self) -> Material:
        return self.parts[0].material


@dataclass(frozen=True, eq=False, kw_only=True)
class Column(Member):
    """One storey of a column, from the top of a floor or footing to the top of the next floor.

    It is not cut at plinth beams or landings: those meet it at their edges' `at` points.
    The section's u axis lies `angle` radians from X. `plan` is the section in place, at the foot.
    """

    foot: Point3
    head: Point3
    section: Section
    angle: float
    plan: Geometry

    @property
    def length(self) -> float:
        return math.dist(self.foot, self.head)


@dataclass(frozen=True)
class BeamEnd:
    """What one end of a span frames into, and how far that support's face is from the end."""

    support: str | None
    face: float = 0.0


@dataclass(frozen=True, eq=False, kw_only=True)
class Beam(Member):
    """One span, on its own centre line and at its top, between the centres of its supports.

    The section's u axis is level and v is up; its depth is the whole, slab included. A span is cut
    at columns and bearing or shear walls, not at the beams or floating columns that it carries.
    `is_lateral` is true where both ends are on columns or shear walls. `in_floor` is false for
    plinth beams, landing beams and others between floors. A curved span has its inner points in
    `bends`.
    """

    start: Point3
    end: Point3
    section: Section
    ends: tuple[BeamEnd, BeamEnd]
    is_lateral: bool
    in_floor: bool
    bends: tuple[Point3, ...] = ()

    @property
    def path(self) -> tuple[Point3, ...]:
        return (self.start, *self.bends, self.end)

    @property
    def length(self) -> float:
        return sum(map(math.dist, self.path, self.path[1:]))

    @cached_property
    def plan(self) -> Geometry:
        if not self.bends:
            return strip(self.start, self.end, self.section.width)
        return LineString([point[:2] for point in self.path]).buffer(self.section.width / 2, cap_style="flat")

    @property
    def clear_span(self) -> float:
        return self.length - self.ends[0].face - self.ends[1].face


@dataclass(frozen=True, eq=False, kw_only=True)
class Brace(Member):
    """A diagonal, on its centre line."""

    start: Point3
    end: Point3
    section: Section


@dataclass(frozen=True)
class Opening:
    """A way through a wall, from `start` to `end` along it."""

    start: float
    end: float
    sill: float
    head: float

    @property
    def width(self) -> float:
        return self.end - self.start

    @property
    def height(self) -> float:
        return self.head - self.sill


@dataclass(frozen=True, eq=False, kw_only=True)
class Wall(Member):
    """One storey of a straight wall of any role, with fragments in line joined.

    `start` and `end` are the ends of the solid, on its centre line; `bottom` and `top` are the
    solid's, within the storey. `faces` has, for each of `parts`, its elevation as a polygon in
    (distance from `start`, level), and `face` is their union. `openings` are the voids in that
    face which no band, beam, column, slab or cross wall fills. A curved wall is several walls.
    """

    start: Point2
    end: Point2
    thickness: float
    bottom: float
    top: float
    plan: Geometry
    face: Geometry
    faces: tuple[Geometry, ...]
    openings: tuple[Opening, ...]

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


@dataclass(frozen=True, eq=False, kw_only=True)
class Slab(Member):
    """A slab or panel. `in_floor` is false for landings, ground slabs and pitched roofs."""

    plan: Geometry
    top: float
    thickness: float
    in_floor: bool
    is_pitched: bool


def centre(member: Member) -> Point3:
    """A member's middle, in the building's axes."""
    match member:
        case Column(foot=a, head=b) | Beam(start=a, end=b) | Brace(start=a, end=b):
            pass
        case Wall():
            a, b = (*member.start, member.bottom), (*member.end, member.top)
        case _:
            solid = member.parts[0].solid
            west, south, east, north = solid.plan.bounds
            a, b = (west, south, solid.bottom), (east, north, solid.top)
    return ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2)
