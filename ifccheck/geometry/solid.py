"""A solid as a stack of upright prisms, so that contact and overlap are plan operations."""

from dataclasses import dataclass

from shapely import Geometry


@dataclass(frozen=True, slots=True)
class Prism:
    """A valid plan polygon or multipolygon between two levels."""

    bottom: float
    top: float
    plan: Geometry


@dataclass(frozen=True, eq=False, slots=True)
class Solid:
    """Prisms, lowest first, that do not overlap in height.

    The stack is exact for upright sides, and stepped where sides slope. `volume` (m3) is the
    mesh's own, and `plan` is the whole solid seen from above.
    """

    prisms: tuple[Prism, ...]
    plan: Geometry
    bottom: float
    top: float
    volume: float

    @property
    def height(self) -> float:
        return self.top - self.bottom
