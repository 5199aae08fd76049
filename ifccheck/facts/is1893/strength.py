"""Facts about the lateral strength of each storey."""

import math
from dataclasses import replace

import numpy as np

from ifccheck.analysis.frame.results import AXIAL
from ifccheck.analysis.layout import AXES, StoreyLayout, alignment, area_along, ground_level, net_area
from ifccheck.analysis.strength import (
    KPA_PER_MPA,
    StoreyStrength,
    beam_depth,
    bearing_wall_stress,
    brace_shear,
    clear_height,
    plastic_modulus,
    sway_shear,
)
from ifccheck.analysis.weights.model import Source
from ifccheck.engine.vocabulary import FLAG, NUMBER, Assumed, Depends, Missing, Value
from ifccheck.facts.concrete import design_fck, design_fy, given_moment, nominal_moment, steel_of
from ifccheck.facts.frame import gravity_forces
from ifccheck.facts.is1893.height import UPRIGHT_NEEDS
from ifccheck.facts.is1893.subjects import SWAY, Sway, has_storey_above, sways
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.seismic import by_soil, layouts, shaking, tables
from ifccheck.facts.subjects import BUILDING
from ifccheck.facts.weights import weights
from ifccheck.project.words import Substance
from ifccheck.structure.members import Column

ESTIMATE_NOTE = (
    "Storey strength is our own estimate from the sections, with nominal steel where no bars are given."
)
# The shares of its load at which a column with nominal steel is tried. Its best moment counts,
# since a designer adds steel to a column that is loaded past its balance point.
LOAD_SHARES = (0.25, 0.5, 0.75, 1.0)

Moments = tuple[float, float]


@once
def dead_stresses(scope: Scope) -> list[float]:
    """The dead load over each storey, spread evenly on its columns and structural walls, in kPa."""
    dead = [floor.weight - floor.sources[Source.IMPOSED] for floor in weights(scope).floors]
    stresses = []
    for storey, load in zip(layouts(scope), np.cumsum(dead[::-1])[::-1].tolist(), strict=True):
        walls = sum(map(net_area, (*storey.shear_walls, *storey.bearing_walls)))
        area = walls + sum(column.section.area for column in storey.columns)
        stresses.append(load / area if area else 0.0)
    return stresses


@once
def strengths(scope: Scope) -> list[tuple[StoreyStrength, ...]]:
    """For each storey, along X and Y."""
    return [storey_strength(scope, *pair) for pair in zip(layouts(scope), dead_stresses(scope), strict=True)]


def storey_strength(scope: Scope, storey: StoreyLayout, stress: float) -> tuple[StoreyStrength, ...]:
    given = [_given_moments(scope, column) for column in storey.columns]
    nominal: dict[object, Moments] = {}
    moments = []
    for column, known in zip(storey.columns, given, strict=True):
        section = column.section
        alike = column.material, *(round(size, 4) for size in (section.width, section.depth, section.area))
        if known is None and alike not in nominal:
            nominal[alike] = (
                _nominal_moment(scope, column, 0, stress),
                _nominal_moment(scope, column, 1, stress),
            )
        moments.append(known or nominal[alike])
    depth, ground = beam_depth(storey), ground_level(scope.building)
    clear = [clear_height(column, ground, depth) for column in storey.columns]

    def along(axis: int) -> StoreyStrength:
        frames = sum(sway_shear(*each, axis) for each in zip(storey.columns, moments, clear, strict=True))
        others = _walls_and_braces(scope, storey, stress, axis)
        return StoreyStrength(frames, others, others > 0 or not all(given))

    return tuple(map(along, AXES))


def _given_moments(scope: Scope, column: Column) -> Moments | None:
    if steel_of(scope, column) is None:
        return None
    try:
        axial = float(gravity_forces(scope, column).dead[0, AXIAL])
    except Missing:
        return None
    along_u, along_v = (given_moment(scope, column, along, axial) for along in (0, 1))
    return None if along_u is None or along_v is None else (along_u, along_v)


def _nominal_moment(scope: Scope, column: Column, along: int, stress: float) -> float:
    """From the section alone, under a dead-load stress in kPa."""
    table, section, substance = tables(scope)["strength"], column.section, column.material.substance
    if substance is not Substance.CONCRETE:
        return float(table["bending"].get(substance, 0.0) * KPA_PER_MPA * plastic_modulus(section, along))
    grades = design_fck(scope, column), design_fy(scope, column)[0]
    return max(
        nominal_moment(
            scope.survey, section, along, table["column_steel"], share * stress * section.area, *grades
        )
        for share in LOAD_SHARES
    )


def _walls_and_braces(scope: Scope, storey: StoreyLayout, stress: float, axis: int) -> float:
    table = tables(scope)["strength"]
    masonry = table["infill"] * area_along(storey.infill, axis)
    masonry += bearing_wall_stress(stress / KPA_PER_MPA, table["bearing_wall"]) * area_along(
        storey.bearing_walls, axis
    )
    concrete = sum(
        table["wall_factor"] * math.sqrt(design_fck(scope, wall)) * area_along([wall], axis)
        for wall in storey.shear_walls
    )
    braces = sum(
        brace_shear(brace, table["brace"].get(brace.material.substance, 0.0)) * alignment(brace, axis)
        for brace in storey.braces
    )
    return float((masonry + concrete) * KPA_PER_MPA + braces)


def _of(it: Sway) -> StoreyStrength:
    if not it.layout.uprights:
        raise Missing(UPRIGHT_NEEDS)
    return strengths(it.scope)[it.index][it.axis]


@once
def _passed_down(scope: Scope) -> list[tuple[StoreyStrength, ...]]:
    """The same for each storey but the lowest, less what stands on the ground there, as on a hill."""
    is_founded, found = scope.building.is_founded, []
    upper = zip(layouts(scope)[1:], dead_stresses(scope)[1:], strengths(scope)[1:], strict=True)
    for storey, stress, whole in upper:
        borne = replace(
            storey,
            columns=tuple(column for column in storey.columns if not is_founded(column)),
            shear_walls=tuple(wall for wall in storey.shear_walls if not is_founded(wall)),
            bearing_walls=tuple(wall for wall in storey.bearing_walls if not is_founded(wall)),
        )
        found.append(whole if borne.uprights == storey.uprights else storey_strength(scope, borne, stress))
    return found


def storey_above(it: Sway) -> StoreyStrength:
    upper, top = _passed_down(it.scope), it.tier.stop - 1
    return upper[top][it.axis] if top < len(upper) else StoreyStrength(0.0, 0.0, False)


def _noted(it: Sway, value: float) -> float | Assumed:
    return Assumed(value, ESTIMATE_NOTE) if strength_is_estimated(it) else value


@SWAY.fact("kN")
def strength(it: Sway) -> float | Assumed:
    """The sum of what its columns, walls, infill and braces can resist."""
    return _noted(it, _of(it).total)


@SWAY.fact("kN")
def strength_above(it: Sway) -> float | Assumed:
    """That of the storey above, less what stands on the ground there; 0 for the top one."""
    return _noted(it, storey_above(it).total)


@SWAY.fact("kN")
def frame_strength(it: Sway) -> float | Assumed:
    """What its columns alone can resist."""
    return _noted(it, _of(it).frames)


@SWAY.fact(FLAG)
def strength_is_estimated(it: Sway) -> bool:
    """False only where this storey and the one above are all columns whose bars are given."""
    return strengths(it.scope)[it.index][it.axis].is_estimated or storey_above(it).is_estimated


@SWAY.fact("kN")
def shear(it: Sway) -> Value | Depends:
    """The storey shear of the static method."""
    return by_soil(it.scope, lambda soil: shaking(it.scope)[soil].static[it.axis].storey_shears[it.index])


@BUILDING.fact(NUMBER)
def least_strength_share(scope: Scope) -> float:
    """The least `sway.strength` as a share of `sway.strength_above`; 1 for one storey."""
    lower = (it for it in sways(scope) if has_storey_above(it.storey))
    return min((_of(it).total / above for it in lower if (above := storey_above(it).total)), default=1.0)
