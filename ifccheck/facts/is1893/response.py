"""Facts from the 3D analysis: stiffness, drift, torsion and modes."""

from itertools import pairwise

from ifccheck.analysis.frame import results
from ifccheck.analysis.layout import AXES
from ifccheck.analysis.modes import fundamental, mass_along, torsional, translational
from ifccheck.analysis.shape.tiers import tier_stiffnesses
from ifccheck.analysis.weights.allowances import lacks_slab
from ifccheck.engine.vocabulary import FLAG, NUMBER, Assumed, Depends, Kind, Missing, Place, Value
from ifccheck.facts.frame import infilled_response, modes, response
from ifccheck.facts.is1893.plan import is_diaphragm
from ifccheck.facts.is1893.subjects import (
    DIRECTION,
    SWAY,
    Direction,
    Sway,
    directions,
    storeys_of,
    sway_place,
    sways,
    tier_number,
    tiers,
)
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.seismic import by_soil, shown_soil, tables
from ifccheck.facts.subjects import BUILDING
from ifccheck.facts.weights import weights
from ifccheck.project.words import Soil

RIGID_NOTE = "A floor whose slab is not drawn is taken to be rigid in its plane, as a concrete slab is."


def bare(scope: Scope, axis: int, soil: Soil | None = None) -> results.Sway:
    """The response of the model without struts."""
    return response(scope, soil or shown_soil(scope)).along("y" if axis else "x")


@once
def _stiffnesses(scope: Scope) -> list[list[float]]:
    """By axis and tier, with the infill's struts. The soil scales the forces and leaves these alone."""
    infilled = infilled_response(scope, shown_soil(scope))
    weighed = [floor.weight for floor in weights(scope).floors]
    return [
        tier_stiffnesses(
            tiers(scope), way.stiffness.tolist(), way.shear.tolist(), way.displacement.tolist(), weighed
        )
        for way in (infilled.x.static, infilled.y.static)
    ]


def _upwards(it: Sway) -> list[float]:
    """The stiffness of a storey and of those above it."""
    return _stiffnesses(it.scope)[it.axis][tier_number(it.storey) :]


@SWAY.fact("kN/m")
def stiffness(it: Sway) -> float:
    """Its shear per unit of drift of the mass centre, with the infill acting as struts."""
    return _upwards(it)[0]


@SWAY.fact("kN/m")
def stiffness_above(it: Sway) -> float:
    """That of the storey above; 0 for the top one."""
    return sum(_upwards(it)[1:2])


@SWAY.fact("kN/m")
def stiffness_of_three_above(it: Sway) -> float:
    """The mean of the three storeys above; 0 where there are fewer."""
    above = _upwards(it)[1:4]
    return sum(above) / 3 if len(above) == 3 else 0.0


@SWAY.fact(NUMBER)
def least_stiffness_ratio(it: Sway) -> float:
    """The least stiffness over that of the storey above, in this storey or a higher one; 1 at the top."""
    return min((lower / upper for lower, upper in pairwise(_upwards(it))), default=1.0)


@BUILDING.fact(NUMBER)
def least_stiffness_share(scope: Scope) -> float:
    """The least `sway.stiffness` as a share of `sway.stiffness_above`; 1 for one storey."""
    return min(least_stiffness_ratio(Sway(scope, axis, 0)) for axis in AXES)


@BUILDING.fact(NUMBER)
def least_share_of_three_above(scope: Scope) -> float:
    """The least `sway.stiffness` as a share of `sway.stiffness_of_three_above`; 1 under four storeys."""
    shares = (stiffness(it) / mean for it in sways(scope) if (mean := stiffness_of_three_above(it)))
    return min(shares, default=1.0)


@SWAY.fact(NUMBER)
def drift_ratio(it: Sway) -> Value | Depends:
    """Drift over storey height at the worse edge, from the bare model's unscaled dynamic response."""
    return by_soil(it.scope, lambda soil: float(bare(it.scope, it.axis, soil).dynamic.edge_drift[it.index]))


@DIRECTION.fact(NUMBER)
def roof_drift_ratio(it: Direction) -> Value | Depends:
    """The top floor's movement at its worse edge, over the building's height."""
    height = it.scope.building.height
    return by_soil(
        it.scope, lambda soil: float(bare(it.scope, it.axis, soil).dynamic.edge_displacement[-1]) / height
    )


def torsion_ratios(it: Direction) -> list[float]:
    """Of each floor, from what the edition compares. A floor that is no diaphragm has 1."""
    static = bare(it.scope, it.axis).static
    ratios = (
        static.drift_torsion_ratio if tables(it.scope)["torsion"]["of"] == "drifts" else static.torsion_ratio
    )
    return [
        ratio if is_diaphragm(storey) else 1.0
        for storey, ratio in zip(storeys_of(it.scope), ratios.tolist(), strict=True)
    ]


def _worst_floor(it: Direction) -> Sway:
    ratios = torsion_ratios(it)
    return Sway(it.scope, it.axis, ratios.index(max(ratios)))


def _twist_place(it: Direction) -> Place:
    try:
        return sway_place(_worst_floor(it))
    except Missing:
        return DIRECTION.place(it)


TWIST: Kind[Direction] = Kind(
    "twist",
    "The floor that turns most when the building is shaken along one axis.",
    directions,
    _twist_place,
    {"direction": lambda it: it},
)


@TWIST.fact(NUMBER)
def ratio(it: Direction) -> float:
    """The larger end movement over the mean of both, at the worse design eccentricity."""
    return max(torsion_ratios(it))


@TWIST.fact("m")
def eccentricity(it: Direction) -> float:
    """From that floor's centre of rigidity to its centre of mass, across the shaking."""
    return abs(float(bare(it.scope, it.axis).static.eccentricity[_worst_floor(it).index]))


@BUILDING.fact(FLAG)
def has_diaphragm(scope: Scope) -> bool | Assumed:
    """Whether `storey.is_diaphragm` holds for any floor."""
    if any(lacks_slab(scope.building, floor) for floor in scope.building.floors):
        return Assumed(True, RIGID_NOTE)
    return any(map(is_diaphragm, storeys_of(scope)))


@BUILDING.fact(NUMBER)
def greatest_twist(scope: Scope) -> float:
    """The greater `twist.ratio`."""
    return max(ratio(Direction(scope, axis)) for axis in AXES)


@BUILDING.fact("s")
def torsional_period(scope: Scope) -> float:
    """The period of the mode that turns it most."""
    return torsional(modes(scope)).period


@BUILDING.fact("s")
def modal_period_x(scope: Scope) -> float:
    """The period of the mode that moves most mass along X."""
    return fundamental(modes(scope))[0].period


@BUILDING.fact("s")
def modal_period_y(scope: Scope) -> float:
    """The period of the mode that moves most mass along Y."""
    return fundamental(modes(scope))[1].period


@DIRECTION.fact(NUMBER)
def modal_mass(it: Direction) -> float:
    """The share of the mass that the first three translational modes along the axis move."""
    return sum(mass_along(mode, it.axis) for mode in translational(modes(it.scope), it.axis)[:3])


@BUILDING.fact(NUMBER)
def least_modal_mass(scope: Scope) -> float:
    """The lesser `direction.modal_mass`."""
    return min(modal_mass(Direction(scope, axis)) for axis in AXES)
