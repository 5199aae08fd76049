"""Facts about how mass, width, walls and columns change from storey to storey."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ifccheck.analysis.layout import plan_length
from ifccheck.analysis.shape.footholds import carries_floor, footholds
from ifccheck.analysis.shape.offsets import Offset, offsets
from ifccheck.engine.vocabulary import FLAG, NUMBER, TEXT, Kind, Missing, Place
from ifccheck.facts.is1893.subjects import FLOOR, MM, SWAY, Sway, storeys_of, sways, tier_number, tiers
from ifccheck.facts.places import member_place
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.seismic import layouts
from ifccheck.facts.subjects import BUILDING, COLUMN, In, Storey
from ifccheck.facts.weights import weights
from ifccheck.structure.members import Beam, Column, Slab

FOOT_NEEDS = "what carries the column to be drawn under its foot"
UPRIGHT_NEEDS = "the columns or structural walls of every storey to be drawn"


def need_load_paths(scope: Scope) -> None:
    if scope.building.gaps:
        raise Missing(scope.building.gaps)


@once
def _tier_weights(scope: Scope) -> list[float]:
    return [sum(weights(scope).floors[i].weight for i in tier) for tier in tiers(scope)]


@FLOOR.fact("kN")
def weight(it: Storey) -> float:
    """Its seismic weight, with that of any floor that lies beside it, a step higher or lower."""
    return _tier_weights(it.scope)[tier_number(it)]


@FLOOR.fact(NUMBER)
def mass_ratio(it: Storey) -> float:
    """Its weight over that of the floor below; 1 for the lowest."""
    return weight(it) / _tier_weights(it.scope)[max(tier_number(it) - 1, 0)]


@FLOOR.fact(NUMBER)
def adjacent_mass_ratio(it: Storey) -> float:
    """Its weight over that of its lighter neighbour, with the roof left out; 1 where there is none."""
    under_roof, i = _tier_weights(it.scope)[:-1], tier_number(it)
    beside = [under_roof[j] for j in (i - 1, i + 1) if 0 <= j < len(under_roof) > i]
    return weight(it) / min(beside) if beside else 1.0


@BUILDING.fact(NUMBER)
def greatest_mass_ratio(scope: Scope) -> float:
    """The greatest `floor.mass_ratio`."""
    return max(map(mass_ratio, storeys_of(scope)))


@BUILDING.fact(NUMBER)
def greatest_adjacent_mass_ratio(scope: Scope) -> float:
    """The greatest `floor.adjacent_mass_ratio`."""
    return max(map(adjacent_mass_ratio, storeys_of(scope)))


@SWAY.fact("m")
def width(it: Sway) -> float:
    """The size of the lateral system along the axis, over its columns and structural walls."""
    if not it.layout.uprights:
        raise Missing(UPRIGHT_NEEDS)
    return it.layout.size(it.axis)


@SWAY.fact(NUMBER)
def width_ratio(it: Sway) -> float:
    """That size over the storey below's; 1 for the lowest."""
    k = tier_number(it.storey)
    if not k:
        return 1.0
    below, own = (width(replace(it, index=tier.start)) for tier in tiers(it.scope)[k - 1 : k + 1])
    return own / below


@BUILDING.fact(NUMBER)
def greatest_width_ratio(scope: Scope) -> float:
    """The greatest `sway.width_ratio`."""
    return max(map(width_ratio, sways(scope)))


@BUILDING.fact(NUMBER)
def least_width_ratio(scope: Scope) -> float:
    """The least `sway.width_ratio`."""
    return min(map(width_ratio, sways(scope)))


@dataclass(frozen=True)
class Stack:
    scope: Scope
    offset: Offset


@once
def _stacks(scope: Scope) -> list[Stack]:
    return [Stack(scope, offset) for offset in offsets(scope.building, layouts(scope))]


def _stack_place(it: Stack) -> Place:
    place, below = member_place(it.scope, it.offset.panel), it.offset.below
    beneath = tuple(guid for guid in below.guids if guid != place.element) if below else ()
    return replace(place, related=place.related + beneath)


STACK: Kind[Stack] = Kind(
    "stack",
    "A structural wall or brace of an upper storey, with the one below that takes its force.",
    lambda survey: [stack for scope in survey.scopes for stack in _stacks(scope)],
    _stack_place,
    {"building": lambda it: it.scope},
)


def _sure(it: Stack, offset: float) -> float:
    """In mm. Where the model has gaps, what stands under the panel may only be undrawn."""
    if offset:
        need_load_paths(it.scope)
    return offset * MM


@STACK.fact("mm")
def length(it: Stack) -> float:
    """The upper one's length in plan."""
    return plan_length(it.offset.panel) * MM


@STACK.fact("mm")
def in_plane_offset(it: Stack) -> float:
    """How far it has moved along its own line."""
    return _sure(it, it.offset.along)


@STACK.fact("mm")
def out_of_plane_offset(it: Stack) -> float:
    """How far it has moved across its line; 0 while the two overlap in thickness."""
    return _sure(it, it.offset.across)


@BUILDING.fact(NUMBER)
def greatest_in_plane_share(scope: Scope) -> float:
    """The greatest `stack.in_plane_offset` as a share of `stack.length`."""
    return max((in_plane_offset(it) / length(it) for it in _stacks(scope)), default=0.0)


@BUILDING.fact(NUMBER)
def highest_offset_storey(scope: Scope) -> int:
    """The highest storey with an out-of-plane offset at its foot, or 0."""
    return max((it.offset.panel.storey for it in _stacks(scope) if out_of_plane_offset(it)), default=0)


@once
def _footholds(scope: Scope) -> Mapping[Column, bool]:
    return footholds(scope.building)


@COLUMN.fact(FLAG)
def is_in_lateral_system(it: In[Column]) -> bool:
    """Whether it carries a floor of a framed building, and is no roof post, prop or truss member."""
    return carries_floor(it.scope.building, it.member)


@COLUMN.fact(TEXT, ("a support", "a beam", "a slab"))
def stands_on(it: In[Column]) -> str:
    """What is under it. A support is the ground, a footing, a column or a structural wall."""
    if _footholds(it.scope)[it.member]:
        return "a support"
    need_load_paths(it.scope)
    building, column = it.scope.building, it.member
    below = building.supports(column)
    if any(isinstance(member, Beam) for member in below):
        return "a beam"
    # A founded column that has no foothold stands on the slab over a basement.
    if any(isinstance(member, Slab) for member in below) or building.is_founded(column):
        return "a slab"
    raise Missing(FOOT_NEEDS)


@BUILDING.fact(FLAG)
def has_floating_column(scope: Scope) -> bool:
    """Whether a column of the lateral system stands on a beam or a slab."""
    loose = (In(scope, column) for column, is_seated in _footholds(scope).items() if not is_seated)
    return any(is_in_lateral_system(it) and stands_on(it) != "a support" for it in loose)
