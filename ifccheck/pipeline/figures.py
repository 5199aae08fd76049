"""Gathers a building's figures for the report."""

import math
from collections import defaultdict
from collections.abc import Callable
from typing import Any

from ifccheck.analysis.layout import AXES
from ifccheck.engine.vocabulary import Missing
from ifccheck.facts.frame import infilled_response, response
from ifccheck.facts.is1893.response import (
    bare,
    stiffness,
    stiffness_above,
    stiffness_of_three_above,
    torsion_ratios,
)
from ifccheck.facts.is1893.strength import storey_above, strengths
from ifccheck.facts.is1893.subjects import Direction, Sway, has_storey_above, sways
from ifccheck.facts.scope import Scope
from ifccheck.facts.seismic import design, plan_size, shaking, shown_soil, tables
from ifccheck.facts.weights import weights
from ifccheck.geometry.mesh import Point2
from ifccheck.pipeline.basis import declared_items, design_basis
from ifccheck.pipeline.steps import common_steps, direction_steps
from ifccheck.report.figures import (
    BuildingFigures,
    DirectionFigures,
    FloorFigures,
    FloorLoads,
    MaterialFigures,
    Mode,
    SeismicFigures,
)

# The spectrum's falling branch is given at this spacing (s), which plots as a smooth curve.
SPECTRUM_STEP = 0.05


def building_figures(scope: Scope) -> BuildingFigures:
    """With no zone, only what needs none: the floors and their weights."""
    building = scope.building
    has_zone = bool(scope.project.zone or scope.project.town)
    materials = _materials(scope)
    return BuildingFigures(
        name=building.name,
        system=building.system,
        system_reason=building.system_reason,
        base_m=building.base,
        height_m=building.height,
        plan_m=plan_size(scope),
        axes_angle_deg=math.degrees(building.axes.angle),
        basements=building.basements,
        notes=building.notes,
        floors=_floors(scope, _rigidity(scope) if has_zone else None),
        materials=materials,
        seismic=_seismic(scope) if has_zone else None,
        design_basis=design_basis(scope, materials) if has_zone else (),
        declared=declared_items(scope) if has_zone else (),
    )


def _floors(scope: Scope, rigidity: list[Point2] | None) -> tuple[FloorFigures, ...]:
    building = scope.building

    def in_file(point: Point2) -> Point2:
        x, y = building.axes.to_file(point).tolist()
        return x, y

    return tuple(
        FloorFigures(
            name=floor.name,
            elevation_m=floor.elevation,
            height_m=floor.elevation - building.base,
            storey_height_m=floor.elevation - building.level(floor.number - 1),
            area_m2=weighed.area,
            weight_kN=weighed.weight,
            weights_kN={str(source): weight for source, weight in weighed.sources.items() if weight},
            loads=FloorLoads(
                finishes_kN_m2=weighed.loads.finishes,
                partitions_kN_m2=weighed.loads.partitions,
                imposed_kN_m2=weighed.loads.imposed,
                imposed_share=weighed.loads.imposed_share,
            ),
            centre_of_mass=in_file(weighed.centre),
            centre_of_rigidity=in_file(rigidity[floor.number - 1]) if rigidity else None,
        )
        for floor, weighed in zip(building.floors, weights(scope).floors, strict=True)
    )


def _rigidity(scope: Scope) -> list[Point2] | None:
    """A force along Y finds the centre's x, and one along X its y."""
    try:
        return list(zip(*(bare(scope, axis).static.rigidity.tolist() for axis in (1, 0)), strict=True))
    except Missing:
        return None


def _materials(scope: Scope) -> tuple[MaterialFigures, ...]:
    """Heaviest first. Layered walls and slabs are listed by their unit weight over all layers."""
    totals: dict[tuple[str, float], float] = defaultdict(float)
    for part, weight in weights(scope).parts.items():
        material = part.material
        if weight:
            totals[material.variety or material.substance, round(material.unit_weight, 2)] += weight
    return tuple(
        MaterialFigures(name=name, unit_weight_kN_m3=unit, volume_m3=weight / unit, weight_kN=weight)
        for (name, unit), weight in sorted(totals.items(), key=lambda item: -item[1])
        if unit
    )


def _seismic(scope: Scope) -> SeismicFigures:
    chosen, soil = design(scope), shown_soil(scope)
    shaken = shaking(scope)[soil]
    try:
        modes, needs = response(scope, soil).modes, None
    except Missing as missing:
        modes, needs = (), missing.needs
    spectrum = shaken.spectrum
    last = max([spectrum.tail, *(mode.period for mode in modes)])
    falling = (round(i * SPECTRUM_STEP, 6) for i in range(math.ceil(last / SPECTRUM_STEP) + 1))
    periods = (0.0, spectrum.rise, spectrum.corner, *(t for t in falling if t > spectrum.corner))
    x, y = (_direction(scope, axis, is_analysed=needs is None) for axis in AXES)
    return SeismicFigures(
        zone=scope.project.seismic_zone,
        soil=soil,
        zone_factor=chosen.zone_factor,
        importance=chosen.importance,
        reduction=chosen.reduction,
        ductile=chosen.ductile,
        av=shaken.av,
        weight_kN=weights(scope).total,
        steps=common_steps(scope),
        spectrum=tuple((period, spectrum.sa(period)) for period in periods),
        x=x,
        y=y,
        modes=tuple(
            Mode(period_s=mode.period, mass_x=mode.mass_x, mass_y=mode.mass_y, mass_torsion=mode.mass_torsion)
            for mode in modes
        ),
        not_analysed=needs,
    )


def _direction(scope: Scope, axis: int, is_analysed: bool) -> DirectionFigures:
    building, table = scope.building, tables(scope)
    static = shaking(scope)[shown_soil(scope)].static[axis]
    strength = [storey[axis].total for storey in strengths(scope)]
    return DirectionFigures(
        period_s=static.period,
        sa_g=static.sa,
        ah=static.ah,
        base_shear_kN=static.base_shear,
        steps=direction_steps(scope, axis),
        weight_height2_kNm2=tuple(
            weighed.weight * (floor.elevation - building.base) ** 2
            for floor, weighed in zip(building.floors, weights(scope).floors, strict=True)
        ),
        floor_forces_kN=static.floor_forces,
        storey_shear_kN=static.storey_shears,
        drift_limit=table["drift"]["storey"],
        irregular_drift_limit=table["drift"].get("irregular"),
        storey_strength_kN=tuple(strength),
        least_strength_kN=_limits(scope, axis, lambda it: table["weak_storey"] * storey_above(it).total),
        **(_analysed(scope, axis) if is_analysed else {}),
    )


def _limits(scope: Scope, axis: int, limit: Callable[[Sway], float]) -> tuple[float | None, ...]:
    """For each storey that is compared with the one above."""
    storeys = (it for it in sways(scope) if it.axis == axis)
    return tuple(limit(it) if has_storey_above(it.storey) else None for it in storeys)


def _analysed(scope: Scope, axis: int) -> dict[str, Any]:
    sway, soil, soft = bare(scope, axis), shown_soil(scope), tables(scope)["soft_storey"]
    judged = [stiffness(it) for it in sways(scope) if it.axis == axis]
    has_struts = infilled_response(scope, soil) is not response(scope, soil)

    def least(it: Sway) -> float:
        return float(
            max(soft["of_above"] * stiffness_above(it), soft["of_three_above"] * stiffness_of_three_above(it))
        )

    return {
        "storey_stiffness_kN_m": sway.static.stiffness.tolist(),
        "infilled_stiffness_kN_m": judged if has_struts else None,
        "least_stiffness_kN_m": _limits(scope, axis, least),
        "static_drift_ratio": sway.static.drift.tolist(),
        "drift_ratio": sway.dynamic.edge_drift.tolist(),
        "frame_share": sway.static.frame_share.tolist(),
        "torsion_ratio": max(torsion_ratios(Direction(scope, axis))),
        "dynamic_base_shear_kN": float(sway.dynamic.shear[0]),
        "dynamic_storey_shear_kN": sway.dynamic.shear.tolist(),
        "dynamic_scale": sway.dynamic.scale,
    }
