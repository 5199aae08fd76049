"""Facts about parapets, tanks and balconies, and about the ties between footings."""

from dataclasses import dataclass, replace

from ifccheck.analysis.frame.results import AXIAL
from ifccheck.analysis.shape.projections import Projection, level_projections, upright_projections
from ifccheck.analysis.shape.ties import Foot, feet
from ifccheck.engine.vocabulary import FLAG, NUMBER, Depends, Kind, Missing, Place, Value
from ifccheck.facts.frame import gravity_forces
from ifccheck.facts.is1893.strength import dead_stresses
from ifccheck.facts.is1893.subjects import MM, in_file
from ifccheck.facts.places import member_place
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.seismic import by_soil, shaking
from ifccheck.facts.subjects import BUILDING
from ifccheck.facts.weights import weights

FOOTING_NEEDS = "the footings and their tie beams to be drawn"


@BUILDING.fact(NUMBER)
def ah(scope: Scope) -> Value | Depends:
    """The design horizontal coefficient Ah, the larger of the two directions."""
    return by_soil(scope, lambda soil: max(way.ah for way in shaking(scope)[soil].static))


@BUILDING.fact(NUMBER)
def av(scope: Scope) -> Value | Depends:
    """The design vertical coefficient Av."""
    return by_soil(scope, lambda soil: shaking(scope)[soil].av)


@dataclass(frozen=True)
class Appendage:
    scope: Scope
    projection: Projection


@once
def appendages(scope: Scope) -> list[Appendage]:
    found = (
        *upright_projections(scope.building, weights(scope)),
        *level_projections(scope.building, weights(scope)),
    )
    return [Appendage(scope, projection) for projection in found]


def _appendage_place(it: Appendage) -> Place:
    projection = it.projection
    first, *others = dict.fromkeys(part.guid for part in projection.parts)
    label = projection.parts[0].element.name or projection.sort
    point = in_file(it.scope, projection.point)
    return Place(it.scope.building.index, projection.floor, first, tuple(others), label, point)


PROJECTION: Kind[Appendage] = Kind(
    "projection",
    "A parapet, a tank or head room on the roof, or a balcony or sunshade.",
    lambda survey: [it for scope in survey.scopes for it in appendages(scope)],
    _appendage_place,
    {"building": lambda it: it.scope},
)


@PROJECTION.fact(FLAG)
def is_upright(it: Appendage) -> bool:
    """Whether it stands above a floor, rather than reaching out from one."""
    return it.projection.sort != "cantilever slab"


@PROJECTION.fact("kN")
def weight(it: Appendage) -> float:
    """Its seismic weight. A tank's contents are not included."""
    return it.projection.weight


@dataclass(frozen=True)
class Footing:
    scope: Scope
    foot: Foot


def _footing_place(it: Footing) -> Place:
    place = member_place(it.scope, it.foot.column)
    if it.foot.footing is None:
        return place
    return replace(place, element=it.foot.footing, related=it.foot.column.guids)


FOOTING: Kind[Footing] = Kind(
    "footing",
    "The foundation of one column.",
    lambda survey: [Footing(scope, foot) for scope in survey.scopes for foot in feet(scope.building)],
    _footing_place,
    {"building": lambda it: it.scope},
)


@FOOTING.fact(FLAG)
def is_tied(it: Footing) -> bool:
    """Whether plinth beams, tie beams, strips or a raft hold it in two directions."""
    if it.foot.ways < 2 and it.foot.footing is None:
        raise Missing(FOOTING_NEEDS)
    return it.foot.ways == 2


@FOOTING.fact("mm")
def tie_size(it: Footing) -> float:
    """The least side of its ties; 0 where it has none."""
    return (it.foot.tie_size or 0.0) * MM


@FOOTING.fact("kN")
def column_load(it: Footing) -> float:
    """The dead and imposed load of its column, or its share of the dead load where no analysis was made."""
    try:
        forces = gravity_forces(it.scope, it.foot.column)
    except Missing:
        return dead_stresses(it.scope)[0] * it.foot.column.section.area
    return float(forces.dead[0, AXIAL] + forces.imposed[0, AXIAL])
