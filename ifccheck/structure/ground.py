"""Which storeys lie below the ground: basements, and the space between deep footings and the plinth."""

from collections.abc import Sequence

import shapely
from shapely import Geometry

from ifccheck.geometry.plan import filled, grown, union
from ifccheck.ifc.model import Storey
from ifccheck.structure.heights import HEADROOM, LOWEST_STOREY, ONE_FLOOR
from ifccheck.structure.names import LevelName, level_name
from ifccheck.structure.piece import Form, Piece, of_form

# Walls that close this share of a storey's perimeter can be a basement's...
ENCLOSED = 0.7
# ...and concrete ones that close this share, and are this solid, are one even if nothing else says so.
SEALED = 0.9
# A wall lies on a floor's edge within this, and a thinner masonry wall retains no earth.
ON_EDGE, THINNEST_RETAINING = 0.8, 0.19
# Architects put the file's zero at the ground or the ground floor, so that floor lies in this range.
GROUND_FLOOR = (-0.3, 1.3)
# Nobody parks or lives under a slab that is lower than this above the footings.
LOWEST_USED = 2.65
# Plinth beams are no further than this above the footings.
DEEPEST_FOOTINGS = 4.5


def basements_of(
    pieces: Sequence[Piece], base: float, floors: Sequence[float], storeys: Sequence[Storey]
) -> int:
    """How many of the lowest storeys are walled in and below the ground."""
    walls = of_form(pieces, Form.WALL)
    retaining = [w for w in walls if w.is_concrete or (w.is_masonry and w.thickness > THINNEST_RETAINING)]
    count = 0
    for bottom, top in zip([base, *floors], floors[:-1], strict=False):
        is_named = LevelName.BASEMENT in _names(storeys, bottom - ONE_FLOOR, top - ONE_FLOOR)
        is_sunk = bottom < -LOWEST_STOREY and top <= GROUND_FLOOR[1] and floors[-1] > LOWEST_STOREY
        if not (is_named or is_sunk) or _closure(pieces, retaining, bottom, top) < ENCLOSED:
            break
        count += 1
    return count or _sealed_storeys(pieces, base, floors, storeys)


def is_deep_plinth(
    pieces: Sequence[Piece], base: float, floors: Sequence[float], storeys: Sequence[Storey]
) -> bool:
    """Whether the lowest level is at the ground, with only earth between it and deep footings."""
    if len(floors) < 2 or floors[0] - base > DEEPEST_FOOTINGS:
        return False
    level = floors[0]
    at_level = _names(storeys, level - ONE_FLOOR, level + ONE_FLOOR)
    below = _names(storeys, base - LOWEST_STOREY, level - ONE_FLOOR)
    is_at_zero = base < -ONE_FLOOR and GROUND_FLOOR[0] <= level <= GROUND_FLOOR[1]
    if not (is_at_zero or at_level & {LevelName.PLINTH, LevelName.GROUND}):
        return False
    if below - ({LevelName.FOUNDATION, None} if is_at_zero else {LevelName.FOUNDATION}):
        return False
    plates = of_form(pieces, Form.PLATE)
    slabs = [sum(p.solid.plan.area for p in plates if abs(p.top - z) < ONE_FLOOR) for z in floors[:2]]
    paving = sum(plate.solid.plan.area for plate in plates if plate.top < level - HEADROOM)
    if paving > slabs[1] / 2:
        return False
    is_named = LevelName.FOUNDATION in below or LevelName.PLINTH in at_level
    return bool(is_named or level - base < LOWEST_USED or slabs[0] < slabs[1] / 4)


def _sealed_storeys(
    pieces: Sequence[Piece], base: float, floors: Sequence[float], storeys: Sequence[Storey]
) -> int:
    """The blind concrete boxes at the foot of a building that is not one itself."""
    starts_at_zero = -LOWEST_STOREY < base < GROUND_FLOOR[1]
    names = _names(storeys, base - ONE_FLOOR, base + LOWEST_STOREY)
    if starts_at_zero or names & {LevelName.GROUND, LevelName.PLINTH}:
        return 0
    concrete = [wall for wall in of_form(pieces, Form.WALL) if wall.is_concrete]
    blind = [wall for wall in concrete if wall.shape.mean_height > SEALED * wall.solid.height]
    for count, (bottom, top) in enumerate(zip([base, *floors], floors, strict=False)):
        if _closure(pieces, blind, bottom, top) < SEALED:
            return count if count and _closure(pieces, concrete, bottom, top) < ENCLOSED else 0
    return 0


def _names(storeys: Sequence[Storey], low: float, high: float) -> set[LevelName | None]:
    return {level_name(storey.name) for storey in storeys if low < storey.elevation < high}


def _closure(pieces: Sequence[Piece], walls: list[Piece], bottom: float, top: float) -> float:
    """The share of a storey's perimeter that these walls close."""
    plans = [wall.solid.plan for wall in walls if wall.bottom < (bottom + top) / 2 < wall.top]
    edge = _edge(pieces, top) if plans else None
    if edge is None or not edge.length:
        return 0.0
    return float(
        shapely.intersection(edge, union(grown(plan, ON_EDGE) for plan in plans)).length / edge.length
    )


def _edge(pieces: Sequence[Piece], level: float) -> Geometry | None:
    floor = [p for p in of_form(pieces, Form.PLATE, Form.LINE) if abs(p.top - level) < ONE_FLOOR]
    return filled(grown(union(grown(p.solid.plan, 0.2) for p in floor), -0.2)).boundary
