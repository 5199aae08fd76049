"""Parts that any building may have: free-standing walls, staircases and joints."""

from dataclasses import replace

from ifccheck.engine.vocabulary import FLAG, TEXT, Assumed, Kind, Place
from ifccheck.facts.is1893.separation import GAP, Pair
from ifccheck.facts.is4326.declared import claimed
from ifccheck.facts.is4326.kinds import Of, masonry_kind
from ifccheck.facts.masonry import masonry, segments
from ifccheck.facts.places import member_place
from ifccheck.facts.scope import Scope, once
from ifccheck.geometry.solid import Prism
from ifccheck.masonry.free import has_upright_bars, lever_arm, pillars_among
from ifccheck.masonry.stairs import Staircase, staircases_of
from ifccheck.project.words import Role, Substance, System
from ifccheck.structure.members import Wall


def _free_walls(scope: Scope) -> list[Wall]:
    """Walls that belong to no building are judged with the first, in whose axes they are."""
    loose = scope.survey.site.free_walls if scope is scope.survey.scopes[0] else ()
    gables = {wall.member for wall in masonry(scope).walls}
    parapets = (wall for wall in scope.building.walls if wall.role is Role.PARAPET and wall not in gables)
    walls = (*loose, *parapets, *masonry(scope).unloaded)
    return [wall for wall in walls if wall.material.substance is Substance.MASONRY]


@once
def _yard_pillars(scope: Scope) -> list[Prism]:
    outside = (reading.element for reading in scope.survey.site.readings if reading.building is None)
    return pillars_among(outside, scope.building.axes)


def _free_wall_place(scope: Scope, wall: Wall) -> Place:
    place = member_place(scope, wall)
    return replace(place, floor=None) if wall in scope.survey.site.free_walls else place


def _staircase_place(scope: Scope, staircase: Staircase) -> Place:
    place = member_place(scope, staircase.flights[0])
    guids = dict.fromkeys(guid for flight in staircase.flights for guid in flight.guids)
    return replace(place, related=tuple(guid for guid in guids if guid != place.element))


FREE_WALL: Kind[Of[Wall]] = masonry_kind(
    "free_wall",
    "A masonry compound wall, parapet or other wall with a free top.",
    _free_walls,
    _free_wall_place,
)
STAIRCASE: Kind[Of[Staircase]] = masonry_kind(
    "staircase",
    "One storey of a concrete or steel stair.",
    lambda scope: staircases_of(scope.building),
    _staircase_place,
)


@FREE_WALL.fact("mm")
def height(it: Of[Wall]) -> float:
    """From its foot to its top."""
    return 1000 * (it.item.top - it.item.bottom)


@FREE_WALL.fact("mm")
def thickness(it: Of[Wall]) -> float:
    """Its thickness; with pillars, that of a plain wall which is as hard to tip over."""
    return 2000 * lever_arm(it.item, () if is_parapet(it) else _yard_pillars(it.scope))


@FREE_WALL.fact(FLAG)
def is_parapet(it: Of[Wall]) -> bool:
    """Whether it stands on a building, rather than on the ground."""
    return it.item not in it.scope.survey.site.free_walls


@FREE_WALL.fact(FLAG)
def is_reinforced(it: Of[Wall]) -> bool:
    """Whether vertical bars are drawn all along it."""
    return has_upright_bars(it.item, segments(it.scope))


@STAIRCASE.fact(FLAG)
def is_enclosed(it: Of[Staircase]) -> bool:
    """Whether bearing, shear or infill walls line two opposite sides of it."""
    return it.item.is_enclosed


@STAIRCASE.fact(FLAG)
def is_free_to_move(it: Of[Staircase]) -> bool | Assumed:
    """Whether the project says that the stairs are separate from the floors, or on sliding joints."""
    return claimed(it.scope.project.masonry.stairs is not None, "stairs")


@GAP.fact(TEXT, System)
def neighbour_system(it: Pair) -> str:
    """The structural system of the lower building."""
    return it.lower.building.system
