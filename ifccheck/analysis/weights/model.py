"""What a building weighs, in kN and metres, in the building's axes."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from ifccheck.geometry.mesh import Point2
from ifccheck.structure.part import Part


class Source(StrEnum):
    """Where a floor's weight comes from. The last four are allowances on the floor's area."""

    SLABS = "slabs"
    BEAMS = "beams"
    COLUMNS = "columns and braces"
    STRUCTURAL_WALLS = "structural walls"
    OTHER_WALLS = "infill and other walls"
    OTHER = "stairs and other drawn parts"
    UNDRAWN_SLAB = "slab not drawn"
    FINISHES = "finishes"
    PARTITIONS = "partitions"
    IMPOSED = "imposed load"


@dataclass(frozen=True)
class AreaLoads:
    """The loads on one floor's outline, in kN/m2, beyond what is drawn.

    `imposed` is the whole imposed load, of which `imposed_share` counts as seismic weight.
    `slab` stands in for a slab that is not drawn.
    """

    finishes: float
    partitions: float
    imposed: float
    imposed_share: float
    slab: float = 0.0

    @property
    def dead(self) -> float:
        return self.slab + self.finishes + self.partitions


@dataclass(frozen=True, eq=False)
class FloorWeight:
    """`polar` is the weight's polar second moment about `centre`, in kN m2."""

    sources: Mapping[Source, float]
    centre: Point2
    polar: float
    area: float
    loads: AreaLoads

    @property
    def weight(self) -> float:
        return sum(self.sources.values())


@dataclass(frozen=True, eq=False)
class Weights:
    """`floors` are lowest first. `parts` has each part's whole net weight, footings included."""

    floors: tuple[FloorWeight, ...]
    parts: Mapping[Part, float]
    assumptions: tuple[str, ...] = ()

    @property
    def total(self) -> float:
        return sum(floor.weight for floor in self.floors)
