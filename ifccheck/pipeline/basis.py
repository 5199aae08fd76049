"""The items of the Structural Design Basis Report, and the declared design beside the model's."""

from collections.abc import Iterable, Sequence

from ifccheck.analysis.layout import AXES
from ifccheck.analysis.weights.allowances import DEFAULT_OCCUPANCY
from ifccheck.engine.vocabulary import Assumed
from ifccheck.facts.is1893.declared import declaration, needed_importance
from ifccheck.facts.is1893.separation import pairs, width
from ifccheck.facts.is1893.subjects import AXIS_NAMES
from ifccheck.facts.is1893.system import system_reduction
from ifccheck.facts.is4326.building import has_bearing_masonry, masonry_category
from ifccheck.facts.scope import Scope
from ifccheck.facts.seismic import design, shaking, shown_soil, table_reduction
from ifccheck.facts.weights import weights
from ifccheck.project.declared import EachWay
from ifccheck.report.figures import BasisItem, DeclaredItem, MaterialFigures

MODEL, PROJECT, ASSUMED, COMPUTED = "model", "project", "assumed", "computed"
# The form has room for the main materials only.
MOST_MATERIALS = 4


def design_basis(scope: Scope, materials: Sequence[MaterialFigures]) -> tuple[BasisItem, ...]:
    project, building, chosen, weighed = scope.project, scope.building, design(scope), weights(scope)
    static = shaking(scope)[shown_soil(scope)].static
    unit_weights = (f"{it.name} {it.unit_weight_kN_m3:g}" for it in materials[:MOST_MATERIALS])
    floors, roof = [floor.loads for floor in weighed.floors[:-1]], weighed.floors[-1].loads
    imposed = _loads([loads.imposed for loads in floors], roof.imposed)
    finishes = _loads([loads.finishes for loads in floors], roof.finishes)
    rows = [
        ("Use", project.occupancy or DEFAULT_OCCUPANCY, _source(project.occupancy)),
        ("Storeys above the base", str(len(building.floors)), MODEL),
        ("Basements", str(building.basements), MODEL),
        ("Height above the base", f"{building.height:.2f} m", MODEL),
        ("Type of structure", table_reduction(scope, chosen.ductile).reason, _source(project.system, MODEL)),
        ("Soil", shown_soil(scope), _source(project.soil)),
        ("Unit weights", f"{', '.join(unit_weights)} kN/m³", MODEL),
        ("Imposed loads", imposed, _source(project.loads.imposed)),
        ("Finishes, beyond those drawn", finishes, _source(project.loads.finishes)),
        ("Seismic zone", project.seismic_zone, PROJECT),
        ("Zone factor Z", f"{chosen.zone_factor:g}", COMPUTED),
        ("Importance factor I", f"{chosen.importance:g}", _source(project.importance, COMPUTED)),
        ("Response reduction factor R", f"{chosen.reduction:g}", _source(project.reduction, COMPUTED)),
        ("Period Ta", _each_way(f"{way.period:.3f} s" for way in static), COMPUTED),
        ("Design horizontal coefficient Ah", _each_way(f"{way.ah:.4f}" for way in static), COMPUTED),
        ("Seismic weight W", f"{weighed.total:.0f} kN", COMPUTED),
        ("Base shear VB", _each_way(f"{way.base_shear:.0f} kN" for way in static), COMPUTED),
        ("Separation joints", _joints(scope), MODEL),
    ]
    if has_bearing_masonry(scope):
        category = masonry_category(scope)
        letter = category.value if isinstance(category, Assumed) else category
        rows.append(("Masonry category of IS 4326", str(letter), COMPUTED))
    return tuple(BasisItem(item=item, value=value, source=source) for item, value, source in rows)


def declared_items(scope: Scope) -> tuple[DeclaredItem, ...]:
    """Only those that the project declares."""
    declared, chosen = declaration(scope), design(scope)
    static = shaking(scope)[shown_soil(scope)].static
    rows: list[tuple[str, float | str | None, float | str, str, str]] = [
        ("Zone", declared.zone, scope.project.seismic_zone, "{}", "zone"),
        ("Zone factor Z", declared.zone_factor, chosen.zone_factor, "{:g}", "zone"),
        ("Importance factor I", declared.importance, needed_importance(scope).value, "{:g}", "importance"),
        ("Response reduction factor R", declared.reduction, system_reduction(scope), "{:g}", "reduction"),
        ("Seismic weight W", declared.weight, weights(scope).total, "{:.0f} kN", "weight"),
    ]
    each_way: list[tuple[str, EachWay, list[float], str, str]] = [
        ("Period", declared.period, [way.period for way in static], "{:.3f} s", "period"),
        ("Ah", declared.ah, [way.ah for way in static], "{:.4f}", "base-shear"),
        ("Base shear", declared.base_shear, [way.base_shear for way in static], "{:.0f} kN", "base-shear"),
    ]
    rows += [
        (f"{item} along {AXIS_NAMES[axis]}", given.along(axis), computed[axis], form, rule)
        for item, given, computed, form, rule in each_way
        for axis in AXES
    ]
    return tuple(
        DeclaredItem(
            item=item, declared=form.format(given), computed=form.format(ours), rule=f"is1893.declared-{rule}"
        )
        for item, given, ours, form, rule in rows
        if given is not None
    )


def _source(given: object, otherwise: str = ASSUMED) -> str:
    return otherwise if given is None else PROJECT


def _each_way(values: Iterable[str]) -> str:
    return ", ".join(f"{value} along {name}" for value, name in zip(values, AXIS_NAMES, strict=True))


def _loads(floors: Sequence[float], roof: float) -> str:
    on_roof = f"{roof:.3g} kN/m² on the roof"
    if not floors:
        return on_roof
    spread = " to ".join(dict.fromkeys(f"{load:.3g}" for load in (min(floors), max(floors))))
    return f"{spread} kN/m² on floors, {on_roof}"


def _joints(scope: Scope) -> str:
    joints = [
        f"{width(pair):.0f} mm to {(pair.lower if pair.taller is scope else pair.taller).building.name}"
        for pair in pairs(scope.survey)
        if scope in (pair.taller, pair.lower)
    ]
    return ", ".join(joints) or "none"
