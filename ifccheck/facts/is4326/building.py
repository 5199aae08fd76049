"""The building's category, materials, roof and floors."""

import re
from typing import get_args

from ifccheck.engine.vocabulary import FLAG, NUMBER, TEXT, Assumed, Missing
from ifccheck.facts.is4326.declared import claimed, declared, declared_or_missing
from ifccheck.facts.masonry import masonry, tables
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.seismic import importance
from ifccheck.facts.subjects import BUILDING
from ifccheck.geometry.plan import enclosing
from ifccheck.masonry.concrete import is_precast
from ifccheck.masonry.mortar import grade_of
from ifccheck.masonry.roofs import Roof, roof_of
from ifccheck.project.masonry import MortarGrade, Precast, PrecastUnit
from ifccheck.project.words import Role

NEEDS_FLOORS = "the floors and the roof, drawn or named in the project file (masonry.floors)"
NEEDS_PRECAST = (
    "the kind of precast floor unit and what binds the units (masonry.precast in the project file)"
)

MILD = re.compile(r"fe ?250|mild", re.IGNORECASE)


def category_row(scope: Scope) -> tuple[float, float]:
    """The importance factor, and that of the row of Table 2 which it falls in."""
    found = importance(scope)
    factor = float(found.value) if isinstance(found, Assumed) else found  # type: ignore[arg-type]
    rows = sorted(tables(scope)["category"])
    return factor, next((row for row in rows if row >= factor), rows[-1])


@BUILDING.fact(TEXT, "BCDE")
def masonry_category(scope: Scope) -> str | Assumed:
    """The category of IS 4326, from the zone and the importance factor."""
    factor, row = category_row(scope)
    letter: str = tables(scope)["category"][row][scope.project.seismic_zone]
    if factor == row:
        return letter
    return Assumed(
        letter, f"IS 4326 has no row for an importance factor of {factor:g}, so that for {row:g} is used."
    )


@BUILDING.fact(FLAG)
def has_bearing_masonry(scope: Scope) -> bool:
    """Whether it is a masonry or mixed building with masonry bearing walls."""
    return bool(masonry(scope).walls)


@BUILDING.fact(FLAG)
def is_reinforced_masonry(scope: Scope) -> bool | Assumed:
    """Whether the project says that it is designed as reinforced masonry."""
    return claimed(scope.project.masonry.reinforced, "reinforced")


@BUILDING.fact(FLAG)
def has_calculated_walls(scope: Scope) -> bool | Assumed:
    """Whether the project says that an engineer has calculated its long walls and their bands."""
    return claimed(scope.project.masonry.long_walls_calculated, "long_walls_calculated")


@BUILDING.fact(FLAG)
def is_on_uneven_soil(scope: Scope) -> bool | Assumed:
    """Whether the project says that the soil varies under it."""
    return claimed(scope.project.masonry.uneven_soil, "uneven_soil")


@BUILDING.fact("m")
def height_to_ridge(scope: Scope) -> float:
    """From the base to the top floor, or to the ridge of a pitched roof."""
    building, roof = scope.building, _roof(scope)
    tops = [part.solid.top for slab in building.slabs if slab.is_pitched for part in slab.parts]
    tops += [wall.member.top for wall in masonry(scope).walls if wall.crest.rakes]
    tops += [part.solid.top for part in (*roof.framing, *roof.covering) if roof.is_trussed]
    return max([building.floors[-1].elevation, *tops]) - building.base


@BUILDING.fact(NUMBER)
def length_to_width(scope: Scope) -> float:
    """The proportions of the least rectangle round its largest floor, balconies aside."""
    outline = max((floor.framed_outline for floor in scope.building.floors), key=lambda plan: plan.area)
    if not outline.area:
        raise Missing(NEEDS_FLOORS)
    box = enclosing(outline)
    return box.length / box.width


@BUILDING.fact("MPa")
def unit_strength(scope: Scope) -> Assumed:
    """The crushing strength of the bricks or blocks."""
    needs = "the crushing strength of the bricks or blocks (masonry.unit_strength in the project file)"
    return declared_or_missing(scope.project.masonry.unit_strength, "unit_strength", needs)


@BUILDING.fact(TEXT, (*get_args(MortarGrade), "leaner"))
def mortar_grade(scope: Scope) -> Assumed:
    """The mortar's grade. A mix has that of the best listed mix which it matches, or is "leaner" than all."""
    mortar = scope.project.masonry.mortar
    grade = mortar and (grade_of(mortar, tables(scope)["mortar_mixes"]) or "leaner")
    return declared_or_missing(
        grade, "mortar", "the mortar's mix or grade (masonry.mortar in the project file)"
    )


@BUILDING.fact(FLAG)
def has_mild_bars(scope: Scope) -> bool | Assumed:
    """Whether the bars in the masonry are of plain mild steel, rather than deformed."""
    project = scope.project
    if project.masonry.bar_type:
        return declared(project.masonry.bar_type == "mild", "bar_type")
    grades = {bar.material for bar in scope.survey.site.model.bars} | {project.materials.steel or ""}
    if any(MILD.search(grade) for grade in grades):
        return True
    if project.materials.steel:
        return False
    return Assumed(
        False, "Bars in the masonry are taken to be deformed, not plain mild steel (masonry.bar_type)."
    )


@BUILDING.fact(FLAG)
def has_trussed_roof(scope: Scope) -> bool | Assumed:
    """Whether the roof is pitched, on trusses or rafters, with no concrete slab over the top storey."""
    roof, project = _roof(scope), scope.project.masonry
    if roof.is_drawn:
        return roof.is_trussed
    if any(wall.crest.rakes for wall in masonry(scope).walls) and project.floors is None:
        return True
    if project.floors == "concrete-slab":
        return declared(False, "floors")
    return declared_or_missing(project.floors and True, "floors", NEEDS_FLOORS)


@BUILDING.fact(FLAG)
def has_roof_bracing(scope: Scope) -> bool | Assumed:
    """Whether level diagonals brace the roof at its ties. Drawn trusses with none have none."""
    roof, given = _roof(scope), scope.project.masonry.roof_bracing
    if roof.braces or (given is None and roof.framing):
        return bool(roof.braces)
    needs = "the roof's trusses and bracing, drawn or declared (masonry.roof_bracing in the project file)"
    return declared_or_missing(given, "roof_bracing", needs)


@BUILDING.fact(FLAG)
def has_precast_floors(scope: Scope) -> bool | Assumed:
    """Whether a floor or roof is named or declared as precast."""
    slabs = (slab for slab in scope.building.slabs if slab.role is Role.SLAB and slab.in_floor)
    is_drawn = any(is_precast(part) for slab in slabs for part in slab.parts)
    return is_drawn or claimed(scope.project.masonry.precast is not None, "precast")


@BUILDING.fact(TEXT, get_args(PrecastUnit))
def precast_unit(scope: Scope) -> Assumed:
    """The kind of precast floor unit. Cored units count as "channel"."""
    return declared(_precast(scope).unit, "precast")


@BUILDING.fact(FLAG)
def precast_is_anchored(scope: Scope) -> Assumed:
    """Whether the units' top bars are anchored into the tie beams."""
    return declared(_precast(scope).anchored, "precast")


@BUILDING.fact(FLAG)
def precast_has_topping(scope: Scope) -> Assumed:
    """Whether a topping with mesh covers the units."""
    return declared(_precast(scope).topping, "precast")


@BUILDING.fact(FLAG)
def precast_has_joint_bars(scope: Scope) -> Assumed:
    """Whether the joints between waffle units have top bars."""
    return declared(_precast(scope).joint_bars, "precast")


def _precast(scope: Scope) -> Precast:
    if scope.project.masonry.precast is None:
        raise Missing(NEEDS_PRECAST)
    return scope.project.masonry.precast


@once
def _roof(scope: Scope) -> Roof:
    return roof_of(scope.building)
