"""What the report lists beside the findings: the defaults taken, and the forces on projections."""

from ifccheck.analysis.factors import Factor
from ifccheck.analysis.weights.allowances import DEFAULT_OCCUPANCY
from ifccheck.facts.is1893.declared import INFILL_NOTE
from ifccheck.facts.is1893.parts import PROJECTION, appendages, is_upright
from ifccheck.facts.scope import Scope
from ifccheck.facts.seismic import (
    design,
    importance_note,
    is_infill_unknown,
    least_importance,
    shaking,
    shown_soil,
    table_reduction,
    tables,
)
from ifccheck.facts.table import Table
from ifccheck.facts.weights import weights

SOIL_NOTE = (
    "No soil is given, so the figures are for medium soil. A verdict that differs on rock or soft soil "
    "is undetermined (soil)."
)


def assumptions(scope: Scope) -> list[str]:
    """Every default behind the weights and the base shear, each with the key that would replace it."""
    project = scope.project
    notes = [SOIL_NOTE] if project.soil is None else []
    if project.occupancy is None and None in (project.importance, project.loads.imposed):
        notes.append(f"No use is given, so it is taken as {DEFAULT_OCCUPANCY} (occupancy).")
    notes += _importance(scope) + _reduction(scope) + list(weights(scope).assumptions)
    if is_infill_unknown(scope):
        notes.append(INFILL_NOTE)
    return notes


def _importance(scope: Scope) -> list[str]:
    given, least = scope.project.importance, least_importance(scope)
    if given is None:
        return [importance_note(least)]
    return [_overruled("I", given, least)] if given < least.value else []


def _reduction(scope: Scope) -> list[str]:
    given, earned = scope.project.reduction, table_reduction(scope, design(scope).ductile)
    if given is None:
        return [f"R is taken as {earned.value:g}, for {earned.reason} (system, ductile, reduction)."]
    return [_overruled("R", given, earned)] if given > earned.value else []


def _overruled(symbol: str, given: float, own: Factor) -> str:
    return (
        f"The project's {symbol} of {given:g} is used, though the standard gives {own.value:g} "
        f"for {own.reason}. It lowers every force."
    )


def schedules(scope: Scope) -> list[Table]:
    """The design force on each parapet, roof structure and cantilever slab, if there are any."""
    if not appendages(scope):
        return []
    shaken, times = shaking(scope)[shown_soil(scope)], tables(scope)["projection"]["times"]
    sideways = times * max(way.ah for way in shaken.static)
    rows = []
    for it in appendages(scope):
        coefficient, way = (sideways, "sideways") if is_upright(it) else (times * shaken.av, "up or down")
        sort, floor, weight = it.projection.sort, str(it.projection.floor), it.projection.weight
        figures = f"{weight:.1f}", f"{coefficient:.3f}", f"{coefficient * weight:.1f}"
        rows.append((PROJECTION.place(it).label, sort, floor, *figures, way))
    return [
        Table(
            "Design forces on projecting parts",
            ("Part", "Kind", "Floor", "Weight, kN", "Coefficient", "Force, kN", "Acts"),
            tuple(rows),
            f"The coefficient is {times:g} Ah sideways and {times:g} Av up or down, "
            "for the part and its fixing only. Add the contents of a tank.",
        )
    ]
