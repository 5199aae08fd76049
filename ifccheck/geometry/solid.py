"""A solid as a stack of upright prisms, so that contact and overlap are plan operations."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Floats, Indices
from ifccheck.geometry.plan import geometries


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

    def plan_at(self, level: float) -> Geometry:
        """The plan of the prism at or nearest to a level."""
        return min(self.prisms, key=lambda prism: max(prism.bottom - level, level - prism.top)).plan


def moved(solids: Sequence[Solid], move: Callable[[Floats, Indices], Floats], lifts: Floats) -> list[Solid]:
    """Solids lifted, and with their plan points mapped by `move(points, index of each one's solid)`."""
    plans = [[p.plan for p in s.prisms] + [s.plan] * (s.plan is not s.prisms[-1].plan) for s in solids]
    flat = geometries(plan for group in plans for plan in group)
    owners = np.repeat(np.arange(len(solids)), [len(group) for group in plans])
    which = np.repeat(owners, shapely.get_num_coordinates(flat))
    placed = shapely.transform(flat, lambda points: move(points, which))
    broken = ~shapely.is_valid(placed)
    placed[broken] = shapely.make_valid(placed[broken], method="structure", keep_collapsed=False)
    out, stream = [], iter(placed.tolist())
    for solid, group, lift in zip(solids, plans, lifts.tolist(), strict=True):
        own = [next(stream) for _ in group]
        # Rounding drops the meshers' noise, so that levels which are drawn equal are equal.
        prisms = tuple(
            Prism(round(p.bottom + lift, 5), round(p.top + lift, 5), own[i])
            for i, p in enumerate(solid.prisms)
        )
        out.append(
            Solid(prisms, own[-1], round(solid.bottom + lift, 5), round(solid.top + lift, 5), solid.volume)
        )
    return out


def shared_volume(one: Solid, other: Solid) -> float:
    return float(
        sum(
            height * shapely.intersection(a.plan, b.plan).area
            for a in one.prisms
            for b in other.prisms
            if (height := min(a.top, b.top) - max(a.bottom, b.bottom)) > 1e-3
        )
    )
