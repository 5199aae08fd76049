"""Which of a building's masonry walls the rules for bearing walls bind, storey by storey."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from ifccheck.project.words import Role, Substance, System
from ifccheck.structure.building import Building
from ifccheck.structure.members import Wall

# A void this tall is a door, and its sill shows where people stand.
DOOR = 1.9
# A wall that rises no further than this above the floor has no lintel level.
LOW_WALL = 2.0
# A wall that ends within this of the ground floor is a foundation wall.
FOUNDATION = 0.3
# Masonry that is no longer than this, and stands this far from other walls, is a pillar.
PILLAR, APART = 0.7, 0.1
# A wall that fills less of the rectangle round it than this is a gable, however low.
OBLONG = 0.85


@dataclass(frozen=True, eq=False)
class StoreyWalls:
    """`floor` is the level that people stand on. `unloaded` are low walls with nothing on them."""

    number: int
    floor: float
    bearing: tuple[Wall, ...]
    unloaded: tuple[Wall, ...]


def storeys_of(building: Building) -> list[StoreyWalls]:
    """Foundation walls and lone pillars are left out, and so is all of a framed building's masonry."""
    if building.system not in (System.MASONRY, System.MIXED):
        return []
    by_storey: dict[int, list[Wall]] = defaultdict(list)
    for wall in building.walls:
        is_bearing = wall.role is Role.BEARING_WALL or _is_bare_gable(building, wall)
        if wall.storey > 0 and is_bearing and wall.material.substance is Substance.MASONRY:
            by_storey[wall.storey].append(wall)
    return [_sorted(building, number, by_storey[number]) for number in sorted(by_storey)]


def _sorted(building: Building, number: int, walls: Sequence[Wall]) -> StoreyWalls:
    floor = building.level(number - 1) if number > 1 else _ground_floor(building, walls)
    standing = [wall for wall in walls if number > 1 or wall.top > floor + FOUNDATION]
    tree = shapely.STRtree([wall.plan for wall in standing])
    bearing: list[Wall] = []
    unloaded: list[Wall] = []
    for wall in standing:
        if wall.length > PILLAR or len(tree.query(wall.plan, "dwithin", APART)) > 1:
            (unloaded if _is_unloaded(building, wall, floor) else bearing).append(wall)
    return StoreyWalls(number, floor, tuple(bearing), tuple(unloaded))


def _ground_floor(building: Building, walls: Sequence[Wall]) -> float:
    """Walls may start on the footings, well under the floor. The best sign of its level that there is."""
    highest = max(wall.top for wall in walls) - LOW_WALL
    tall = [wall for wall in walls if wall.top > highest]
    listed = (wall.parts[0].element.storey for wall in tall)
    signs = (
        [] if building.plinth is None else [building.plinth],
        [opening.sill for wall in tall for opening in wall.openings if opening.height >= DOOR],
        [storey.elevation for storey in listed if storey],
    )
    found = (
        min(levels) for levels in signs if levels and building.base - FOUNDATION <= min(levels) <= highest
    )
    return max(next(found, building.base), min(wall.bottom for wall in tall), building.base)


def _is_unloaded(building: Building, wall: Wall, floor: float) -> bool:
    """In a model of walls alone, any wall may carry what is not drawn."""
    deck = building.floors[min(wall.storey, len(building.floors)) - 1]
    return (
        deck.has_slab
        and wall.top < floor + LOW_WALL
        and _is_oblong(wall)
        and all(member.role is Role.BAND for member in building.carried(wall))
    )


def _is_bare_gable(building: Building, wall: Wall) -> bool:
    """A gable whose roof is not drawn carries nothing, and so has the role of a parapet."""
    is_on_top = wall.storey > len(building.floors) and not building.floors[-1].has_slab
    return wall.role is Role.PARAPET and is_on_top and not _is_oblong(wall)


def _is_oblong(wall: Wall) -> bool:
    return bool(wall.face.area >= OBLONG * wall.length * (wall.top - wall.bottom))
