"""The design earthquake of a building: its factors, periods and static forces on each soil."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ifccheck.analysis.factors import (
    Factor,
    design_spectrum,
    importance_factor,
    reduction_factor,
    reduction_rows,
    vertical_coefficient,
)
from ifccheck.analysis.layout import AXES, StoreyLayout, has_room_walls, planes, skew, storey_layouts
from ifccheck.analysis.period import Period, approximate_period
from ifccheck.analysis.static import Shaking, static_forces
from ifccheck.analysis.weights.allowances import DEFAULT_OCCUPANCY
from ifccheck.engine.vocabulary import FLAG, NUMBER, TEXT, Assumed, Depends, Value
from ifccheck.facts.masonry import has_bands, has_vertical_bars
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.subjects import BUILDING
from ifccheck.facts.weights import weights
from ifccheck.project.words import Soil, System, Zone

SOIL_NEEDS = "the soil type (--soil, or soil in the project file)"
FRAMED = (System.RC_FRAME, System.RC_DUAL, System.FLAT_SLAB, System.STEEL_FRAME)


@dataclass(frozen=True)
class Design:
    """Z, I and R as used, and Ta along X and Y."""

    zone_factor: float
    importance: float
    reduction: float
    ductile: bool
    periods: tuple[Period, Period]


def tables(scope: Scope) -> Mapping[str, Any]:
    """The tables of the edition of IS 1893 in use."""
    return scope.survey.tables["is1893"]


@once
def layouts(scope: Scope) -> tuple[StoreyLayout, ...]:
    return storey_layouts(scope.building)


@once
def plan_size(scope: Scope) -> tuple[float, float]:
    """Along X and Y at the plinth, or of the first floor where nothing is drawn under it."""
    west, south, east, north = scope.building.floors[0].outline.bounds
    lowest = layouts(scope)[0]
    return lowest.size(0) or east - west, lowest.size(1) or north - south


@once
def is_infill_unknown(scope: Scope) -> bool:
    """Whether this is a frame with no walls drawn, of which the project does not say that it has none."""
    building = scope.building
    return building.system in FRAMED and scope.project.infill is None and not has_room_walls(building)


@once
def greatest_skew(scope: Scope) -> float:
    """The largest angle of a frame or structural wall to the building's axes, in degrees."""
    return max(map(skew, planes(layouts(scope))), default=0.0)


def is_skewed(scope: Scope) -> bool:
    """Whether the lateral system is non-parallel, so that both directions must be combined."""
    return bool(greatest_skew(scope) > tables(scope)["greatest_skew"]["degrees"])


@once
def least_importance(scope: Scope) -> Factor:
    """What the table asks for this building's use."""
    area = sum(floor.outline.area for floor in scope.building.floors)
    return importance_factor(tables(scope)["importance"], scope.project.occupancy or DEFAULT_OCCUPANCY, area)


def masonry_variant(scope: Scope) -> str:
    """The row of the table of R that the building's masonry earns, by what is drawn or declared."""
    if scope.project.masonry.reinforced:
        return "reinforced"
    if not has_bands(scope):
        return "plain"
    return "barred" if has_vertical_bars(scope) else "banded"


def table_reduction(scope: Scope, ductile: bool) -> Factor:
    """What the table gives the ordinary or the ductile variant of this building's system."""
    rows = reduction_rows(scope.building.system, layouts(scope))
    masonry = masonry_variant(scope) if "masonry" in rows else "plain"
    return reduction_factor(tables(scope)["reduction"], rows, ductile, masonry)


@BUILDING.fact(FLAG)
def claims_ductility(scope: Scope) -> bool:
    """Whether the project says `ductile: true`, or sets an R above the ordinary system's."""
    project = scope.project
    if project.ductile or project.reduction is None:
        return bool(project.ductile)
    return project.reduction > table_reduction(scope, ductile=False).value


@once
def design(scope: Scope) -> Design:
    project, building = scope.project, scope.building
    ductile = project.ductile
    if ductile is None:
        ductile = project.seismic_zone is not Zone.II or claims_ductility(scope)
    along_x, along_y = (
        approximate_period(
            building.system,
            building.height,
            plan_size(scope)[axis],
            layouts(scope),
            axis,
            is_infill_unknown(scope),
            tables(scope),
        )
        for axis in AXES
    )
    return Design(
        tables(scope)["zone_factor"][project.seismic_zone],
        project.importance or least_importance(scope).value,
        project.reduction or table_reduction(scope, ductile).value,
        ductile,
        (along_x, along_y),
    )


def soils(scope: Scope) -> tuple[Soil, ...]:
    """The soils that the building may stand on, the one whose figures are shown first."""
    given = scope.project.soil
    return (given,) if given else (Soil.MEDIUM, Soil.ROCK, Soil.SOFT)


def shown_soil(scope: Scope) -> Soil:
    return soils(scope)[0]


def by_soil(scope: Scope, measure: Callable[[Soil], Value]) -> Value | Depends:
    """A fact's value on the given soil, or on each of the three where they differ."""
    cases = {str(soil): measure(soil) for soil in soils(scope)}
    first, *others = cases.values()
    return first if all(other == first for other in others) else Depends(SOIL_NEEDS, cases)


@once
def shaking(scope: Scope) -> dict[Soil, Shaking]:
    """The design earthquake on each of `soils`."""
    building, chosen, table = scope.building, design(scope), tables(scope)
    floor_weights = [floor.weight for floor in weights(scope).floors]
    heights = [floor.elevation - building.base for floor in building.floors]
    least = table["least_base_shear"][scope.project.seismic_zone]
    is_steel = building.system is System.STEEL_FRAME

    def on(soil: Soil) -> Shaking:
        spectrum = design_spectrum(
            table, soil, chosen.zone_factor, chosen.importance, chosen.reduction, is_steel
        )
        x, y = (static_forces(spectrum, ta.seconds, least, floor_weights, heights) for ta in chosen.periods)
        return Shaking(
            spectrum, (x, y), vertical_coefficient(table["coefficient"], spectrum, max(x.ah, y.ah))
        )

    return {soil: on(soil) for soil in soils(scope)}


@BUILDING.fact(TEXT, Soil)
def soil(scope: Scope) -> Value | Depends:
    """The soil type."""
    return by_soil(scope, str)


@BUILDING.fact(NUMBER)
def importance(scope: Scope) -> float | Assumed:
    """The importance factor I."""
    if scope.project.importance:
        return scope.project.importance
    least = least_importance(scope)
    return Assumed(least.value, importance_note(least))


def importance_note(least: Factor) -> str:
    return f"The importance factor is taken as {least.value:g}, for {least.reason} (occupancy, importance)."
