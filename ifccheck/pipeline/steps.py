"""The calculation from weights to base shear, in lines that can be followed with a calculator."""

from ifccheck.analysis.spectrum import Spectrum
from ifccheck.analysis.static import StaticForces
from ifccheck.facts.scope import Scope
from ifccheck.facts.seismic import design, least_importance, shaking, shown_soil, table_reduction, tables
from ifccheck.facts.weights import weights
from ifccheck.report.figures import Step

GIVEN = "as the project file gives it"
# A longer sum than this is given by the table of floors.
MOST_TERMS = 8


def common_steps(scope: Scope) -> tuple[Step, ...]:
    """The weight and the factors."""
    project, chosen, weighed = scope.project, design(scope), weights(scope)
    terms = [f"{floor.weight:.1f}" for floor in weighed.floors]
    summed = " + ".join(terms) if len(terms) <= MOST_TERMS else f"the sum of the {len(terms)} floors"
    importance = GIVEN if project.importance else f"for {least_importance(scope).reason}"
    reduction = GIVEN if project.reduction else f"for {table_reduction(scope, chosen.ductile).reason}"
    shaken, rules = shaking(scope)[shown_soil(scope)], tables(scope)["coefficient"]
    horizontal = f"{shaken.av / rules['vertical_share']:.4f}"
    if rules["vertical_of"] == "plateau":
        horizontal = f"{_factors(scope)} × {shaken.spectrum.plateau:g}"
    return (
        _step(scope, "weight", "Seismic weight", "W", summed, f"{weighed.total:.1f} kN"),
        _step(
            scope,
            "zone_factor",
            "Zone factor",
            "Z",
            f"for zone {project.seismic_zone}",
            f"{chosen.zone_factor:g}",
        ),
        _step(scope, "importance", "Importance factor", "I", importance, f"{chosen.importance:g}"),
        _step(scope, "reduction", "Response reduction factor", "R", reduction, f"{chosen.reduction:g}"),
        _step(
            scope,
            "vertical",
            "Design vertical coefficient",
            "Av",
            f"{rules['vertical_share']:.3f} × {horizontal}",
            f"{shaken.av:.4f}",
        ),
    )


def direction_steps(scope: Scope, axis: int) -> tuple[Step, ...]:
    """From the period to the floor forces, along one axis."""
    period, soil, total = design(scope).periods[axis], shown_soil(scope), weights(scope).total
    shaken = shaking(scope)[soil]
    static = shaken.static[axis]
    ah = f"{static.ah:.4f}"
    governing = f"max({ah}, {static.least_ah:g})" if static.least_ah else ah
    shear = f"{static.base_shear:.1f}"
    steps = [
        ("period", f"Approximate period of {period.kind}", "Ta", period.working, f"{period.seconds:.3f} s"),
        ("coefficient", f"Spectrum on {soil} soil", "Sa/g", _sa(shaken.spectrum, static), f"{static.sa:.3f}"),
        ("coefficient", "Design horizontal coefficient", "Ah", _ah(scope, shaken.spectrum, static), ah),
    ]
    if static.least_ah:
        zone = f"for zone {scope.project.seismic_zone}"
        steps.append(
            ("least_base_shear", "Least base shear, as a share of W", "ρ", zone, f"{static.least_ah:g}")
        )
    steps += [
        ("base_shear", "Design base shear", "VB", f"{governing} × {total:.1f}", f"{shear} kN"),
        (
            "floor_forces",
            "Force on the top floor; the others likewise",
            "Q",
            f"{shear} × W h² / Σ W h² = {shear} × {static.floor_forces[-1] / static.base_shear:.4f}",
            f"{static.floor_forces[-1]:.1f} kN",
        ),
    ]
    return tuple(_step(scope, *step) for step in steps)


def _step(scope: Scope, clause: str, title: str, symbol: str, working: str, result: str) -> Step:
    clauses = tables(scope)["force_clauses"]
    return Step(title=title, clause=clauses[clause], symbol=symbol, working=working, result=result)


def _factors(scope: Scope) -> str:
    chosen = design(scope)
    return f"({chosen.zone_factor:g} / 2) × ({chosen.importance:g} / {chosen.reduction:g})"


def _sa(spectrum: Spectrum, static: StaticForces) -> str:
    if static.period > spectrum.corner:
        return f"{spectrum.decay:g} / {min(static.period, spectrum.tail):.3f}"
    if static.sa < spectrum.plateau:
        return f"1 + {(spectrum.plateau - 1) / spectrum.rise:g} × {static.period:.3f}"
    return f"the plateau, up to {spectrum.corner:g} s"


def _ah(scope: Scope, spectrum: Spectrum, static: StaticForces) -> str:
    """The 2002 edition may raise Ah to its floor, cap I / R, or allow for the lower damping of steel."""
    chosen = design(scope)
    if static.ah > spectrum.factor * static.sa:
        return f"the least for a period up to {spectrum.rise:g} s"
    adjustment = spectrum.factor / (chosen.zone_factor / 2 * chosen.importance / chosen.reduction)
    working = f"{_factors(scope)} × {static.sa:.3f}"
    return (
        working
        if round(adjustment, 6) == 1
        else f"{working} × {adjustment:.3g}, for damping or the cap on I / R"
    )
