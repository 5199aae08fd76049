"""Facts about the form of shear walls."""

from collections.abc import Mapping
from dataclasses import dataclass

import shapely

from ifccheck.engine.vocabulary import FLAG, NUMBER, Missing
from ifccheck.facts.is13920.given import MM
from ifccheck.facts.is13920.lateral import MEETS, along_wall, extents, heading, in_line, lateral, wall_columns
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.subjects import WALL, In
from ifccheck.project.words import Role
from ifccheck.structure.members import Beam, Column, Wall


@dataclass(frozen=True)
class WallEnd:
    """What closes one end of a wall. `at` is the station of its outer face."""

    at: float
    column: Column | None
    flange: Wall | None


@WALL.fact(FLAG)
def is_shear_wall(it: In[Wall]) -> bool:
    """Whether it is a concrete wall of the lateral system, between the base and the top floor."""
    return it.member in lateral(it.scope).walls


@WALL.fact("mm")
def thickness(it: In[Wall]) -> float:
    """Of its structural core, with no plaster."""
    return it.member.thickness * MM


@WALL.fact("mm")
def overall_length(it: In[Wall]) -> float:
    """Lw of a shear wall: its length with the columns at its ends."""
    start, end = wall_ends(it)
    return (end.at - start.at) * MM


@WALL.fact("mm")
def overall_height(it: In[Wall]) -> float:
    """hw of a shear wall: the height of all the storeys of it that stand on one another."""
    stack = _stacks(it.scope).get(it.member, [it.member])
    building = it.scope.building
    return (
        building.level(max(w.storey for w in stack)) - building.level(min(w.storey for w in stack) - 1)
    ) * MM


@WALL.fact(FLAG)
def is_limb(it: In[Wall]) -> bool:
    """Whether it meets another shear wall at an angle, as a flange or a side of a core does."""
    return bool(_crossing(it.scope).get(it.member))


@WALL.fact(NUMBER)
def continued_share(it: In[Wall]) -> float:
    """The share of its length that stands on a structural wall or a foundation."""
    if it.scope.building.gaps and it.member.storey > 1:
        raise Missing(it.scope.building.gaps)
    return standing_share(it)


@once_each
def standing_share(it: In[Wall]) -> float:
    wall, building = it.member, it.scope.building
    if building.is_founded(wall):
        return 1.0
    if wall.storey <= 1:
        supports = building.supports(wall)
        on_walls = any(isinstance(member, Wall) for member in supports)
        return float(on_walls or not any(isinstance(member, Beam) for member in supports))
    below = walls_below(it.scope).get(wall, [])
    if not below:
        return 0.0
    columns = [column for other in below for column in wall_columns(it.scope).get(other, ())]
    footprint = shapely.union_all([_footprint(w) for w in below] + [column.plan for column in columns])
    standing = float(_axis(wall).intersection(footprint.buffer(wall.thickness / 2)).length)
    # An overhang no longer than the wall is thick is a corbel, however short the wall.
    return 1.0 if wall.length - standing <= wall.thickness else standing / wall.length


@once
def walls_below(scope: Scope) -> Mapping[Wall, list[Wall]]:
    """The structural walls in line under each. Masonry does not continue a concrete wall."""
    walls = [w for w in scope.building.walls if w.role in (Role.SHEAR_WALL, Role.BEARING_WALL)]
    found: dict[Wall, list[Wall]] = {}
    for upper, lower in _touching(walls, 1):
        if in_line(heading(upper), heading(lower)) and lower.role in (Role.SHEAR_WALL, upper.role):
            shared = _axis(upper).intersection(_footprint(lower).buffer(upper.thickness / 2)).length
            if shared > min(2 * upper.thickness, upper.length / 2):
                found.setdefault(upper, []).append(lower)
    return found


@once_each
def wall_ends(it: In[Wall]) -> tuple[WallEnd, WallEnd]:
    wall = it.member
    ends = []
    for at, outwards in ((0.0, -1), (wall.length, 1)):
        column, face = None, at
        for other in wall_columns(it.scope).get(wall, ()):
            centre, half = along_wall(wall, *other.foot[:2]), extents(other, heading(wall))[0] / 2
            if abs(centre - at) <= half + MEETS:
                column, face = other, at + outwards * max(outwards * (centre - at) + half, 0.0)
        tip = shapely.Point(wall.start if outwards < 0 else wall.end)
        flanges = (w for w in _crossing(it.scope).get(wall, ()) if tip.distance(_footprint(w)) <= MEETS)
        ends.append(WallEnd(face, column, next(flanges, None)))
    return ends[0], ends[1]


@once
def _crossing(scope: Scope) -> Mapping[Wall, list[Wall]]:
    found: dict[Wall, list[Wall]] = {}
    for wall, other in _touching(list(lateral(scope).walls), 0):
        if not in_line(heading(wall), heading(other)):
            found.setdefault(wall, []).append(other)
    return found


@once
def _stacks(scope: Scope) -> Mapping[Wall, list[Wall]]:
    stacks: dict[Wall, list[Wall]] = {}
    for wall in sorted(lateral(scope).walls, key=lambda wall: wall.storey):
        below = [other for other in walls_below(scope).get(wall, ()) if other in stacks]
        stacks[wall] = stacks[max(below, key=lambda other: other.length)] if below else []
        stacks[wall].append(wall)
    return stacks


def _touching(walls: list[Wall], storeys_down: int) -> list[tuple[Wall, Wall]]:
    """Pairs that meet in plan, of which the second is so many storeys lower."""
    pairs: list[tuple[Wall, Wall]] = []
    for storey in sorted({wall.storey for wall in walls}):
        upper = [wall for wall in walls if wall.storey == storey]
        lower = [wall for wall in walls if wall.storey == storey - storeys_down]
        if lower:
            tree = shapely.STRtree([_footprint(wall) for wall in lower])
            hits = tree.query([_footprint(wall) for wall in upper], "dwithin", MEETS)
            pairs += [(upper[i], lower[j]) for i, j in hits.T.tolist() if upper[i] is not lower[j]]
    return pairs


def _axis(wall: Wall) -> shapely.LineString:
    return shapely.LineString([wall.start, wall.end])


def _footprint(wall: Wall) -> shapely.Geometry:
    """Its plan with no gaps for doors."""
    return _axis(wall).buffer(wall.thickness / 2, cap_style="flat")
