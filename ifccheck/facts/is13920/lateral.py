"""Which members resist earthquakes, and so are held to IS 13920."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import shapely

from ifccheck.facts.scope import Scope, once
from ifccheck.project.selector import Selector
from ifccheck.project.words import Role, Substance, System
from ifccheck.reinforcement.extent import AT_HEAD
from ifccheck.structure.building import Building
from ifccheck.structure.members import Beam, Column, Member, Wall

# Members this close (m) in plan are taken to meet: exports leave gaps for plaster and joints.
MEETS = 0.06
# A column whose head is further than this (m) below a floor does not carry it.
FLOOR_REACH = 1.0
# A beam below a floor that is shallower than this (m) is a lintel.
LINTEL_DEPTH = 0.25
# A beam whose soffit is within this (m) of the footings ties them, and does not sway.
TIE_CLEARANCE = 0.3
# Directions within about 15 degrees are in line.
IN_LINE = 0.96


@dataclass(frozen=True)
class Lateral:
    """Dictionaries serve as ordered sets. `columns` includes the declared gravity columns."""

    columns: Mapping[Column, None]
    beams: Mapping[Beam, None]
    walls: Mapping[Wall, None]

    @property
    def members(self) -> tuple[Member, ...]:
        return (*self.columns, *self.beams, *self.walls)


@once
def lateral(scope: Scope) -> Lateral:
    building = scope.building
    if building.system in (System.MASONRY, System.TIMBER):
        return Lateral({}, {}, {})
    walls = [w for w in building.walls if w.role is Role.SHEAR_WALL and _is_concrete_storey(building, w)]
    columns = [
        c for c in building.columns if _is_concrete_storey(building, c) and _carries_floor(building, c)
    ]
    ties = _tie_columns(building, columns)
    columns = [column for column in columns if column not in ties]
    held = {member.id for member in (*columns, *walls) if member not in gravity_columns(scope)}
    beams = [beam for beam in building.beams if _is_frame_beam(building, beam, held)]
    return Lateral(dict.fromkeys(columns), dict.fromkeys(beams), dict.fromkeys(walls))


@once
def gravity_columns(scope: Scope) -> frozenset[Column]:
    return chosen(scope.building.columns, scope.project.detailing.gravity_columns)


def chosen(columns: Iterable[Column], selectors: tuple[Selector, ...]) -> frozenset[Column]:
    """The columns of which a selector matches any element."""
    return frozenset(
        column
        for selector in selectors
        for column in columns
        for element in (part.element for part in column.parts)
        if selector.matches(element.guid, element.name, element.type_name, [m.name for m in element.layers])
    )


@once
def wall_columns(scope: Scope) -> Mapping[Wall, tuple[Column, ...]]:
    """The columns that are cast in each shear wall, or at its ends."""
    members = lateral(scope)
    found: dict[Wall, tuple[Column, ...]] = dict.fromkeys(members.walls, ())
    for wall, column in abutting(list(members.walls), list(members.columns)):
        found[wall] += (column,)
    return found


@once
def column_walls(scope: Scope) -> Mapping[Column, tuple[Wall, ...]]:
    """The shear walls that each column is a part of, for those that are."""
    found: dict[Column, tuple[Wall, ...]] = {}
    for wall, columns in wall_columns(scope).items():
        for column in columns:
            found[column] = (*found.get(column, ()), wall)
    return found


def abutting(walls: list[Wall], columns: list[Column], above: int = 0) -> list[tuple[Wall, Column]]:
    """Walls, with the columns that their centre lines run into, `above` storeys lower.

    A wall that only passes a column's face does not hold it.
    """
    pairs: list[tuple[Wall, Column]] = []
    for storey in sorted({wall.storey for wall in walls}):
        these = [wall for wall in walls if wall.storey == storey]
        near = [column for column in columns if column.storey == storey - above]
        if near:
            tree = shapely.STRtree([column.plan for column in near])
            hits = tree.query(shapely.linestrings([(w.start, w.end) for w in these]), "dwithin", MEETS)
            pairs += [(these[i], near[j]) for i, j in hits.T.tolist()]
    return pairs


def heading(member: Wall | Beam) -> tuple[float, float]:
    """The unit vector in plan from its start to its end."""
    dx, dy = member.end[0] - member.start[0], member.end[1] - member.start[1]
    length = math.hypot(dx, dy) or 1.0
    return dx / length, dy / length


def in_line(a: tuple[float, float], b: tuple[float, float]) -> bool:
    return abs(a[0] * b[0] + a[1] * b[1]) >= IN_LINE


def along_wall(wall: Wall, x: float, y: float) -> float:
    """How far a point in plan is from a wall's start, along it."""
    dx, dy = heading(wall)
    return (x - wall.start[0]) * dx + (y - wall.start[1]) * dy


def extents(column: Column, direction: tuple[float, float]) -> tuple[float, float]:
    """A column's size along a direction in plan, and across it."""
    section = column.section
    if section.shape == "circle":
        return section.width, section.width
    turn = math.atan2(direction[1], direction[0]) - column.angle
    cos, sin = abs(math.cos(turn)), abs(math.sin(turn))
    return section.width * cos + section.depth * sin, section.width * sin + section.depth * cos


def _is_concrete_storey(building: Building, member: Member) -> bool:
    """Basements below the base, and head rooms above the roof, are outside the lateral system."""
    return member.material.substance is Substance.CONCRETE and 1 <= member.storey <= len(building.floors)


def _carries_floor(building: Building, column: Column) -> bool:
    carried = building.carried(column)
    if column.head[2] >= building.level(column.storey) - FLOOR_REACH:
        return bool(carried) or bool(building.gaps)
    return any(isinstance(member, Column) for member in carried)


def _tie_columns(building: Building, columns: list[Column]) -> set[Column]:
    """Columns that are cast flush within bearing walls, to confine the masonry."""
    walls = [wall for wall in building.walls if wall.role is Role.BEARING_WALL]
    return {c for wall, c in abutting(walls, columns) if c.section.thickness <= wall.thickness + MEETS}


def _is_frame_beam(building: Building, beam: Beam, held: set[str]) -> bool:
    supports = {end.support for end in beam.ends}
    if not (beam.is_lateral and beam.role is Role.BEAM and _is_concrete_storey(building, beam)):
        return False
    if supports.isdisjoint(held):
        return False
    top, depth = max(beam.start[2], beam.end[2]), beam.section.depth
    if beam.in_floor and top >= building.level(beam.storey) - AT_HEAD:
        return True
    return depth >= LINTEL_DEPTH and top - depth > building.base + TIE_CLEARANCE
