"""Loads on the floors' area: as the project gives them, or by default less what is drawn."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ifccheck.analysis.weights.model import AreaLoads
from ifccheck.project.model import FloorLoads, Project
from ifccheck.project.words import System
from ifccheck.structure.building import Building, Floor

DEFAULT_OCCUPANCY = "residential"


@dataclass(frozen=True)
class Drawn:
    """What the model itself shows on a floor, spread over its area, in kN/m2."""

    finishes: float = 0.0
    partitions: float = 0.0


def area_loads(
    building: Building, project: Project, table: Mapping[str, Any], drawn: Sequence[Drawn]
) -> tuple[tuple[AreaLoads, ...], tuple[str, ...]]:
    """Each floor's loads, and the defaults that they rest on. `table` is the pack's `loads`."""
    loads, notes = [], []
    for floor, shown in zip(building.floors, drawn, strict=True):
        defaults = _Defaults(project, table, project.loads.floors.get(floor.number, FloorLoads()))
        slab = defaults.slab(building, floor)
        is_roof = floor is building.floors[-1]
        loads.append(defaults.on_roof(shown, slab) if is_roof else defaults.on_floor(shown, slab))
        notes += defaults.notes
    notes += [
        f"The project gives loads for floor {number}, which is not used: the top floor is {len(loads)}."
        for number in project.loads.floors
        if not 1 <= number <= len(loads)
    ]
    return tuple(loads), tuple(dict.fromkeys(notes))


def imposed_share(imposed: float, table: Mapping[str, Any]) -> float:
    """The part of a floor's imposed load that shakes with it (cl. 7.3.1)."""
    shares = table["imposed_share"]
    return float(shares["light"] if imposed <= shares["light_up_to"] else shares["heavy"])


def lacks_slab(building: Building, floor: Floor) -> bool:
    """Whether a floor must have a slab that is not drawn: any but a timber floor or a light roof."""
    if floor.has_slab or building.system is System.TIMBER:
        return False
    is_light = building.system is System.STEEL_FRAME or any(slab.is_pitched for slab in building.slabs)
    return not (is_light and floor is building.floors[-1])


class _Defaults:
    """Settles one floor's loads, noting each default that it takes."""

    def __init__(self, project: Project, table: Mapping[str, Any], own: FloorLoads) -> None:
        self.project, self.table, self.own = project, table, own
        self.notes: list[str] = []

    def on_floor(self, drawn: Drawn, slab: float) -> AreaLoads:
        common = self.project.loads
        imposed = self._imposed(_first(self.own.imposed, common.imposed))
        return AreaLoads(
            self._allowance("finishes", _first(self.own.finishes, common.finishes), drawn.finishes),
            self._allowance("partitions", _first(self.own.partitions, common.partitions), drawn.partitions),
            imposed,
            imposed_share(imposed, self.table),
            slab,
        )

    def on_roof(self, drawn: Drawn, slab: float) -> AreaLoads:
        """An imposed load that the project gives for the top floor by number makes it a used floor."""
        given = _first(self.own.finishes, self.project.loads.roof_finishes)
        imposed = self.own.imposed
        return AreaLoads(
            self._allowance("roof_finishes", given, drawn.finishes),
            self.own.partitions or 0.0,
            self.table["roof_imposed"] if imposed is None else imposed,
            0.0 if imposed is None else imposed_share(imposed, self.table),
            slab,
        )

    def slab(self, building: Building, floor: Floor) -> float:
        """The weight of a slab that must be there, where only beams or walls are drawn."""
        if not lacks_slab(building, floor):
            return 0.0
        load = float(self.table["undrawn_slab"])
        self.notes.append(f"Floors with no slab drawn are given one that weighs {load:g} kN/m².")
        return load

    def _imposed(self, given: float | None) -> float:
        if given is not None:
            return given
        occupancy = self.project.occupancy or DEFAULT_OCCUPANCY
        load = float(self.table["imposed"][occupancy])
        self.notes.append(
            f"The imposed load is taken as {load:g} kN/m², for {occupancy} use (loads.imposed)."
        )
        return load

    def _allowance(self, key: str, given: float | None, drawn: float) -> float:
        if given is not None:
            return given
        default = float(self.table[key])
        name = key.replace("_", " ").capitalize()
        self.notes.append(f"{name} are taken as {default:g} kN/m², less any that are drawn (loads.{key}).")
        return max(default - drawn, 0.0)


def _first(own: float | None, common: float | None) -> float | None:
    return common if own is None else own
