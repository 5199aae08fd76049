"""Facts about each floor's plan, and about the directions of the lateral system."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace

import shapely

from ifccheck.analysis.layout import planes, skew
from ifccheck.analysis.shape.plans import Notch, Openings, notches, openings, plates, slenderness
from ifccheck.analysis.weights.allowances import lacks_slab
from ifccheck.engine.vocabulary import FLAG, NUMBER, Assumed, Kind, Missing, Place
from ifccheck.facts.is1893.subjects import FLOOR, all_storeys, floor_members, guids, in_file, storeys_of
from ifccheck.facts.places import member_place
from ifccheck.facts.scope import Scope, Survey, once
from ifccheck.facts.seismic import greatest_skew, layouts
from ifccheck.facts.subjects import BUILDING, STOREY, Storey
from ifccheck.masonry.concrete import is_precast
from ifccheck.project.words import Substance
from ifccheck.structure.members import Member, Slab

SLAB_NEEDS = "the floor slabs to be drawn"
TOPPING_NOTE = (
    "The precast floors have a reinforced topping, as the project declares (masonry.precast.topping)."
)


@once
def _notches(scope: Scope) -> list[list[Notch]]:
    return [notches(floor.framed_outline) for floor in scope.building.floors]


def _deepest(it: Storey) -> Notch | None:
    return max(_notches(it.scope)[it.floor.number - 1], key=lambda notch: notch.share, default=None)


def _notch_place(it: Storey) -> Place:
    place, notch = FLOOR.place(it), _deepest(it)
    if notch is None:
        return place
    corner = shapely.Point(notch.corner)
    nearest = min(floor_members(it), key=lambda m: m.parts[0].solid.plan.distance(corner), default=None)
    element = nearest.guid if nearest else None
    related = tuple(guid for guid in place.related if guid != element)
    return replace(
        place, element=element, related=related, point=in_file(it.scope, (*notch.corner, it.floor.elevation))
    )


NOTCH: Kind[Storey] = Kind(
    "notch",
    "The worst re-entrant corner of a floor. A floor without one has a notch of no size.",
    all_storeys,
    _notch_place,
    {"storey": lambda it: it},
)


@NOTCH.fact("m")
def projection(it: Storey) -> float:
    """How far the wing beside the notch projects."""
    notch = _deepest(it)
    return notch.length if notch else 0.0


@NOTCH.fact(NUMBER)
def projection_share(it: Storey) -> float:
    """That length over the plan's size in the same direction."""
    notch = _deepest(it)
    return notch.share if notch else 0.0


@NOTCH.fact(NUMBER)
def lesser_share(it: Storey) -> float:
    """The share that both sides of one notch reach, each over the plan's size along it."""
    return max((notch.lesser_share for notch in _notches(it.scope)[it.floor.number - 1]), default=0.0)


@BUILDING.fact(NUMBER)
def greatest_projection_share(scope: Scope) -> float:
    """The greatest `notch.projection_share`."""
    return max(map(projection_share, storeys_of(scope)))


@BUILDING.fact(NUMBER)
def greatest_lesser_share(scope: Scope) -> float:
    """The greatest `notch.lesser_share`."""
    return max(map(lesser_share, storeys_of(scope)))


@once
def _all_openings(scope: Scope) -> list[Openings]:
    return [openings(floor.outline) for floor in scope.building.floors]


def _openings(it: Storey) -> Openings:
    if lacks_slab(it.scope.building, it.floor):
        raise Missing(SLAB_NEEDS)
    return _all_openings(it.scope)[it.floor.number - 1]


@FLOOR.fact("m2")
def gross_area(it: Storey) -> float:
    """All that lies within the floor's edge."""
    return _openings(it).gross


@FLOOR.fact(NUMBER)
def opening_share(it: Storey) -> float:
    """The share of that area that is open."""
    return _openings(it).total / gross_area(it)


@FLOOR.fact(NUMBER)
def edge_opening_share(it: Storey) -> float:
    """The share that the largest opening on the floor's edge takes."""
    return _openings(it).on_edge / gross_area(it)


@BUILDING.fact(NUMBER)
def greatest_opening_share(scope: Scope) -> float:
    """The greatest `floor.opening_share`."""
    return max(map(opening_share, storeys_of(scope)))


@BUILDING.fact(NUMBER)
def greatest_edge_opening_share(scope: Scope) -> float:
    """The greatest `floor.edge_opening_share`."""
    return max(map(edge_opening_share, storeys_of(scope)))


@FLOOR.fact(NUMBER)
def aspect_ratio(it: Storey) -> float:
    """Its length over its width, without balconies. With wings, the width is that of its largest circle."""
    return max(map(slenderness, plates(it.floor.framed_outline)))


@FLOOR.fact(NUMBER)
def pieces(it: Storey) -> int:
    """How many separate plates it is, as where two towers rise from one podium."""
    return len(plates(it.floor.outline))


def _is_mostly(it: Storey, such: Callable[[Slab], bool]) -> bool:
    slabs = [member for member in floor_members(it) if isinstance(member, Slab)]
    return bool(
        sum(slab.plan.area for slab in slabs if such(slab)) > sum(slab.plan.area for slab in slabs) / 2
    )


def _is_concrete(slab: Slab) -> bool:
    return slab.material.substance is Substance.CONCRETE


@STOREY.fact(FLAG)
def is_diaphragm(it: Storey) -> bool:
    """Whether the floor is a concrete slab, or is taken as one because none is drawn."""
    return lacks_slab(it.scope.building, it.floor) or _is_mostly(it, _is_concrete)


@FLOOR.fact(FLAG)
def is_monolithic(it: Storey) -> bool:
    """Whether it is concrete cast in place."""
    if lacks_slab(it.scope.building, it.floor):
        raise Missing(SLAB_NEEDS)
    is_declared_precast = it.scope.project.masonry.precast is not None
    return not is_declared_precast and _is_mostly(
        it, lambda s: _is_concrete(s) and not is_precast(s.parts[0])
    )


@FLOOR.fact(FLAG)
def has_topping(it: Storey) -> bool | Assumed:
    """Whether it is of precast units with a topping that the project declares."""
    precast = it.scope.project.masonry.precast
    return Assumed(True, TOPPING_NOTE) if precast and precast.topping else False


@dataclass(frozen=True)
class Plane:
    scope: Scope
    members: tuple[Member, ...]
    skew: float


def _planes(survey: Survey) -> list[Plane]:
    found = []
    for scope in survey.scopes:
        by_degree = defaultdict(list)
        for member in planes(layouts(scope)):
            by_degree[int(skew(member))].append(member)
        found += [Plane(scope, tuple(group), max(map(skew, group))) for _, group in sorted(by_degree.items())]
    return found


PLANE: Kind[Plane] = Kind(
    "plane",
    "The frame beams, structural walls and braces that lie at one angle to the building's axes.",
    _planes,
    lambda it: replace(member_place(it.scope, it.members[0]), related=guids(it.members)[1:]),
    {"building": lambda it: it.scope},
)


@PLANE.fact("deg")
def angle(it: Plane) -> float:
    """The angle to the nearer axis."""
    return it.skew


@BUILDING.fact("deg")
def greatest_plane_angle(scope: Scope) -> float:
    """The greatest `plane.angle`."""
    return greatest_skew(scope)
