"""Gathers the weight of every part, and the allowances, at the floors (IS 1893 cl. 7.4)."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from ifccheck.analysis.layout import ground_level
from ifccheck.analysis.weights.allowances import Drawn, area_loads
from ifccheck.analysis.weights.model import AreaLoads, FloorWeight, Source, Weights
from ifccheck.analysis.weights.pieces import Pieces, net_pieces, plan_moments
from ifccheck.geometry.mesh import Floats
from ifccheck.project.model import Project
from ifccheck.project.words import Role
from ifccheck.structure.building import Building
from ifccheck.structure.heights import ONE_FLOOR
from ifccheck.structure.part import Part

# Levels less than this apart are one floor, so a slab or beam this near to a floor is part of it.
FLOOR_REACH = ONE_FLOOR
# A slab or finish no higher than this above the base or plinth lies on the ground.
ON_GROUND = 0.3
# A wall further than this inside the floor's edge divides rooms; one nearer is a facade.
FACADE_DEPTH = 0.6

SOURCES = {
    Role.SLAB: Source.SLABS,
    Role.BEAM: Source.BEAMS,
    Role.BAND: Source.BEAMS,
    Role.COLUMN: Source.COLUMNS,
    Role.BRACE: Source.COLUMNS,
    Role.SHEAR_WALL: Source.STRUCTURAL_WALLS,
    Role.BEARING_WALL: Source.STRUCTURAL_WALLS,
    Role.INFILL: Source.OTHER_WALLS,
    Role.PARTITION: Source.OTHER_WALLS,
    Role.PARAPET: Source.OTHER_WALLS,
}
SOURCE_ORDER = tuple(Source)


def weigh(building: Building, project: Project, table: Mapping[str, Any]) -> Weights:
    """The building's seismic weights. `table` is the pack's `loads`."""
    parts = building.parts
    levels = np.array([building.level(number) for number in range(len(building.floors) + 1)])
    pieces = net_pieces(parts, levels.tolist())
    weight = pieces.volume * np.array([part.material.unit_weight for part in parts])[pieces.part]
    position = _position(building, pieces, levels)
    source = np.array([SOURCE_ORDER.index(SOURCES.get(part.role, Source.OTHER)) for part in parts])

    areas, centres, gyrations = plan_moments([floor.outline for floor in building.floors])
    loads, notes = area_loads(building, project, table, _drawn(building, pieces, weight, levels, areas))
    floors = []
    for i, floor in enumerate(building.floors):
        share = weight * np.maximum(1 - np.abs(position - floor.number), 0)
        by_source = np.bincount(source[pieces.part], share, len(SOURCE_ORDER))
        allowances = _allowances(loads[i], float(areas[i]))
        sources = dict(zip(SOURCE_ORDER, by_source.tolist(), strict=True)) | allowances
        centre, polar = _inertia(
            np.append(share, sum(allowances.values())),
            np.vstack([pieces.centre[:, :2], centres[i]]),
            np.append(pieces.gyration, gyrations[i]),
        )
        floors.append(FloorWeight(sources, centre, polar, float(areas[i]), loads[i]))
    of_part = np.bincount(pieces.part, weight, len(parts)).tolist()
    return Weights(tuple(floors), dict(zip(parts, of_part, strict=True)), notes)


def _position(building: Building, pieces: Pieces, levels: Floats) -> Floats:
    """Where each piece hangs, in floors: at 2.25, floor 2 takes three quarters and floor 3 the rest."""
    ground = ground_level(building)
    fixed = np.array([_own_floor(part, levels, ground) for part in building.parts])[pieces.part]
    by_lever = np.interp(pieces.centre[:, 2], levels, np.arange(len(levels)))
    return np.where(np.isnan(fixed), by_lever, fixed)


def _own_floor(part: Part, levels: Floats, ground: float) -> float:
    """The floor that takes the whole of a part, 0 for the ground, or NaN where the lever rule decides."""
    top = part.solid.top
    if part.role is Role.FOOTING or (part.role in (Role.SLAB, Role.FINISH) and top <= ground + ON_GROUND):
        return 0
    if part.role in (Role.SLAB, Role.BEAM):
        distances = np.abs(levels - top)
        nearest = int(distances.argmin())
        if nearest and distances[nearest] < FLOOR_REACH:
            return nearest
    return np.nan


def _drawn(building: Building, pieces: Pieces, weight: Floats, levels: Floats, areas: Floats) -> list[Drawn]:
    """The finishes that lie on each floor and the inner walls that stand on it."""

    def having(*roles: Role) -> NDArray[np.bool_]:
        return np.array([part.role in roles for part in building.parts])[pieces.part]

    x, y, z = pieces.centre.T
    is_flat = np.array([part.solid.height < FLOOR_REACH for part in building.parts])[pieces.part]
    is_finish, is_wall = having(Role.FINISH), having(Role.PARTITION, Role.INFILL)
    standing_on = np.searchsorted(levels, z) - 1
    drawn = []
    for floor, area in zip(building.floors, areas.tolist(), strict=True):
        covering = is_flat & (np.abs(z - floor.elevation) < FLOOR_REACH)
        if floor is building.floors[-1]:
            covering |= z > floor.elevation
        walls = np.flatnonzero(is_wall & (standing_on == floor.number))
        inner = walls[shapely.contains_xy(floor.framed_outline.buffer(-FACADE_DEPTH), x[walls], y[walls])]
        finishes, partitions = float(weight[is_finish & covering].sum()), float(weight[inner].sum())
        drawn.append(Drawn(finishes / area, partitions / area) if area else Drawn())
    return drawn


def _allowances(loads: AreaLoads, area: float) -> dict[Source, float]:
    return {
        Source.UNDRAWN_SLAB: loads.slab * area,
        Source.FINISHES: loads.finishes * area,
        Source.PARTITIONS: loads.partitions * area,
        Source.IMPOSED: loads.imposed * loads.imposed_share * area,
    }


def _inertia(weights: Floats, points: Floats, gyrations: Floats) -> tuple[tuple[float, float], float]:
    """The centre of some weights, and their polar second moment about it."""
    x, y = centre = weights @ points / weights.sum()
    return (float(x), float(y)), float(weights @ (gyrations + ((points - centre) ** 2).sum(axis=1)))
