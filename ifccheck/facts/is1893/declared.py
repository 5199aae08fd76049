"""Facts that set the engineer's declared design beside the model's figures."""

from ifccheck.analysis.factors import Factor
from ifccheck.engine.vocabulary import FLAG, NUMBER, TEXT, Assumed, Depends, Missing, Value
from ifccheck.errors import CheckError
from ifccheck.facts.is1893.subjects import DIRECTION, Direction
from ifccheck.facts.scope import Scope
from ifccheck.facts.seismic import (
    by_soil,
    design,
    importance_note,
    is_infill_unknown,
    least_importance,
    shaking,
    shown_soil,
    tables,
)
from ifccheck.facts.subjects import BUILDING
from ifccheck.facts.weights import weights
from ifccheck.project.declared import DeclaredDesign

DECLARED_NEEDS = "the declared value (declared in the project file)"
INFILL_NOTE = (
    "No masonry walls are drawn, so the frame takes the period of an infilled one, and its weight lacks "
    "those walls (infill: none, if there are none)."
)


def declaration(scope: Scope) -> DeclaredDesign:
    """What the project declares for this building, which may be nothing."""
    declared, count = scope.project.declared, len(scope.survey.scopes)
    if declared.building > count:
        raise CheckError(
            f"The project declares a design for building {declared.building}, but the model has {count}. "
            "Correct declared.building; buildings count from 1, tallest first."
        )
    return declared if declared.building == scope.building.index + 1 else DeclaredDesign()


def _given(value: float | None) -> float:
    if value is None:
        raise Missing(DECLARED_NEEDS)
    return value


@BUILDING.fact(NUMBER)
def zone_factor(scope: Scope) -> float:
    """The zone factor Z."""
    return design(scope).zone_factor


@BUILDING.fact(NUMBER)
def declared_zone_factor(scope: Scope) -> float:
    """The declared Z, or that of the declared zone; the lower if both are given."""
    declared = declaration(scope)
    factors = (declared.zone_factor, tables(scope)["zone_factor"].get(declared.zone))
    return _given(min(filter(None, factors), default=None))


def needed_importance(scope: Scope) -> Factor:
    """The table's I or the project's, whichever is larger. The project's replaces a count of heads."""
    least, given = least_importance(scope), scope.project.importance
    if given and (given > least.value or least.is_estimated):
        return Factor(given, "this building, as the project file sets it")
    return least


@BUILDING.fact(NUMBER)
def required_importance(scope: Scope) -> float | Assumed:
    """The least importance factor that its use allows, or the project's if that is larger."""
    needed = needed_importance(scope)
    return Assumed(needed.value, importance_note(needed)) if needed.is_estimated else needed.value


@BUILDING.fact(TEXT)
def importance_reason(scope: Scope) -> str:
    """What that factor is for, in words."""
    return needed_importance(scope).reason


@BUILDING.fact(FLAG)
def importance_is_estimated(scope: Scope) -> bool:
    """Whether that factor rests on a number of occupants worked out from the floor area."""
    return needed_importance(scope).is_estimated


@BUILDING.fact(NUMBER)
def declared_importance(scope: Scope) -> float:
    """The declared I."""
    return _given(declaration(scope).importance)


@BUILDING.fact(NUMBER)
def declared_reduction(scope: Scope) -> float:
    """The declared R."""
    return _given(declaration(scope).reduction)


@BUILDING.fact("kN")
def seismic_weight(scope: Scope) -> float | Assumed:
    """The seismic weight W."""
    weighed = weights(scope)
    notes = [*weighed.assumptions, *[INFILL_NOTE] * is_infill_unknown(scope)]
    return Assumed(weighed.total, " ".join(notes)) if notes else weighed.total


@BUILDING.fact("kN")
def declared_weight(scope: Scope) -> float:
    """The declared W."""
    return _given(declaration(scope).weight)


@DIRECTION.fact("s")
def period(it: Direction) -> float | Assumed:
    """The approximate period Ta."""
    seconds = design(it.scope).periods[it.axis].seconds
    return Assumed(seconds, INFILL_NOTE) if is_infill_unknown(it.scope) else seconds


@DIRECTION.fact(TEXT)
def period_basis(it: Direction) -> str:
    """What the building is taken as for that period, in words."""
    return design(it.scope).periods[it.axis].kind


@DIRECTION.fact("s")
def declared_period(it: Direction) -> float:
    """The declared period."""
    return _given(declaration(it.scope).period.along(it.axis))


@DIRECTION.fact(NUMBER)
def declared_period_effect(it: Direction) -> Value | Depends:
    """Ah at the declared period, as a share of Ah at Ta."""
    on, declared = shaking(it.scope), declared_period(it)
    return by_soil(it.scope, lambda soil: on[soil].spectrum.static_ah(declared) / on[soil].static[it.axis].ah)


@DIRECTION.fact("kN")
def base_shear(it: Direction) -> Value | Depends:
    """The design base shear of the static method."""
    return by_soil(it.scope, lambda soil: shaking(it.scope)[soil].static[it.axis].base_shear)


@DIRECTION.fact("kN")
def declared_base_shear(it: Direction) -> float:
    """The declared base shear, or the declared Ah times the weight, and the lower where both are declared."""
    declared = declaration(it.scope)
    shear, ah = declared.base_shear.along(it.axis), declared.ah.along(it.axis)
    weight = declared.weight or weights(it.scope).total
    if shear and ah:
        # A base shear may rightly exceed Ah W, where the standard's minimum governs.
        least = shaking(it.scope)[shown_soil(it.scope)].static[it.axis].least_ah
        return min(shear, max(ah, least) * weight)
    return shear or _given(ah) * weight
