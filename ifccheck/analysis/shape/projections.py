"""Parts that stand above a floor or reach out from it, and what each weighs."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Literal

import shapely
from shapely import Geometry

from ifccheck.analysis.layout import ground_level
from ifccheck.analysis.weights.lumping import ON_GROUND
from ifccheck.analysis.weights.model import Weights
from ifccheck.geometry.mesh import Point3
from ifccheck.project.words import Role
from ifccheck.structure.building import Building
from ifccheck.structure.members import Slab, Wall
from ifccheck.structure.part import Part

# A slab that reaches out less than this (m) is a drip or the edge of the floor.
LEAST_REACH = 0.3
# What rises less than this (m) above the roof is its finish or a kerb.
LEAST_RISE = 0.6
# Parts this near (m) to each other on the roof are one tank or head room.
JOINED = 0.05
# What covers more than this share of the top floor is a roof over it.
ROOF_SHARE = 0.25
# A slab with this share of its area outside the frame was drawn as the cantilever, and counts whole.
WHOLLY_OUTSIDE = 0.8

Sort = Literal["parapet", "roof structure", "cantilever slab"]


@dataclass(frozen=True, eq=False)
class Projection:
    """`parts` are heaviest first, and `point` is in the building's axes. The weight is in kN."""

    sort: Sort
    floor: int
    parts: tuple[Part, ...]
    weight: float
    point: Point3


def upright_projections(building: Building, weights: Weights) -> list[Projection]:
    """Parapets, and the tanks, head rooms and chimneys on the roof."""
    parapets = [wall for wall in building.walls if wall.role is Role.PARAPET and wall.storey > 1]
    return [
        *(
            Projection(
                "parapet",
                min(wall.storey - 1, len(building.floors)),
                wall.parts,
                _wall_weight(wall),
                _middle(wall.plan, (wall.bottom + wall.top) / 2),
            )
            for wall in parapets
        ),
        *_roof_structures(building, weights),
    ]


def level_projections(building: Building, weights: Weights) -> list[Projection]:
    """Balconies, sunshades and canopies, with the floor's loads and the parapets that they carry."""
    parapets = defaultdict(list)
    for wall in building.walls:
        if wall.role is Role.PARAPET:
            parapets[wall.storey - 1].append(wall)
    framed = [floor.framed_outline.buffer(LEAST_REACH, join_style="mitre") for floor in building.floors]
    found = []
    for slab in building.slabs:
        is_aloft = slab.top > ground_level(building) + ON_GROUND and 1 <= slab.storey <= len(framed)
        if not is_aloft or slab.is_pitched or framed[slab.storey - 1].covers(slab.plan):
            continue
        outside = slab.plan.difference(building.floors[slab.storey - 1].framed_outline)
        if outside.area >= WHOLLY_OUTSIDE * slab.plan.area:
            outside = slab.plan
        found += [
            _cantilever(slab, plan, weights, parapets[slab.storey])
            for plan in shapely.get_parts(outside)
            if not framed[slab.storey - 1].covers(plan)
        ]
    return found


def _cantilever(slab: Slab, plan: Geometry, weights: Weights, parapets: list[Wall]) -> Projection:
    weight = plan.area * slab.thickness * slab.material.unit_weight
    if slab.in_floor:
        loads = weights.floors[slab.storey - 1].loads
        weight += plan.area * (loads.finishes + loads.imposed * loads.imposed_share)
        weight += sum(
            _wall_weight(wall) * plan.intersection(wall.plan).area / wall.plan.area for wall in parapets
        )
    return Projection("cantilever slab", slab.storey, slab.parts, weight, _middle(plan, slab.top))


def _roof_structures(building: Building, weights: Weights) -> list[Projection]:
    roof = building.floors[-1]
    parts = [
        part
        for part in building.parts
        if part.solid.top > roof.elevation + LEAST_RISE and part.role is not Role.PARAPET
    ]
    plans = shapely.buffer([part.solid.plan for part in parts], JOINED / 2, join_style="mitre")
    tree = shapely.STRtree(plans)

    def above_roof(part: Part) -> float:
        return weights.parts[part] * min((part.solid.top - roof.elevation) / part.solid.height, 1.0)

    found = []
    for cluster in shapely.get_parts(shapely.union_all(plans)):
        if shapely.Polygon(cluster.exterior).area < ROOF_SHARE * roof.outline.area:
            own = sorted(
                (parts[i] for i in sorted(tree.query(cluster, "intersects"))), key=above_roof, reverse=True
            )
            middle = _middle(cluster, (roof.elevation + max(part.solid.top for part in own)) / 2)
            found.append(
                Projection("roof structure", roof.number, tuple(own), sum(map(above_roof, own)), middle)
            )
    return found


def _wall_weight(wall: Wall) -> float:
    return float(wall.face.area * wall.thickness * wall.material.unit_weight)


def _middle(plan: Geometry, level: float) -> Point3:
    return plan.centroid.x, plan.centroid.y, level
