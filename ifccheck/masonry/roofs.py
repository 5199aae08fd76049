"""Trussed and raftered roofs, and their bracing in plan."""

import math
from dataclasses import dataclass

from ifccheck.geometry.plan import enclosing, union
from ifccheck.masonry.concrete import can_tie
from ifccheck.project.words import Role, Substance
from ifccheck.structure.building import Building
from ifccheck.structure.part import Part

# A roof is everything from this far under the top floor up. It is pitched if it rises this much.
UNDER_TOP, PITCH = 0.5, 0.6
# A slab over this share of the top floor ties the walls as bracing would.
SLAB_SHARE = 0.75
# Plan bracing is level to within the first size, at least as long as the second, and this far off both axes.
LEVEL, LEAST_BRACE, DIAGONAL = 0.35, 1.5, math.radians(15)


@dataclass(frozen=True, eq=False)
class Roof:
    """`framing` is its timber and steel members, and `covering` its planes that are not cast concrete."""

    framing: tuple[Part, ...]
    covering: tuple[Part, ...]
    is_slab: bool

    @property
    def is_drawn(self) -> bool:
        return self.is_slab or bool(self.framing or self.covering)

    @property
    def is_trussed(self) -> bool:
        """Whether it is pitched, with no concrete slab to tie the heads of the walls."""
        solids = [part.solid for part in (*self.framing, *self.covering)]
        if self.is_slab or not solids:
            return False
        return max(solid.top for solid in solids) - min(solid.bottom for solid in solids) >= PITCH

    @property
    def braces(self) -> tuple[Part, ...]:
        """The level diagonals at the foot of the roof."""
        foot = min((part.solid.bottom for part in self.framing), default=0.0)
        return tuple(
            part for part in self.framing if part.solid.bottom < foot + PITCH and _is_plan_brace(part)
        )


def roof_of(building: Building) -> Roof:
    top = building.floors[-1]
    high = [part for part in building.parts if part.solid.top > top.elevation - UNDER_TOP]
    planes = [part for part in high if part.role is Role.SLAB or part.element.ifc_class == "IfcRoof"]
    slabs = union(part.solid.plan for part in planes if part.material.substance is Substance.CONCRETE)
    framing = (
        part
        for part in high
        if part.role in (Role.BEAM, Role.BRACE)
        and part.material.substance in (Substance.STEEL, Substance.TIMBER)
    )
    return Roof(
        tuple(framing),
        tuple(part for part in planes if not can_tie(part)),
        slabs.intersection(top.outline).area >= SLAB_SHARE * top.outline.area > 0,
    )


def _is_plan_brace(part: Part) -> bool:
    box = enclosing(part.solid.plan)
    off_axis = abs(math.sin(2 * box.angle)) >= math.sin(2 * DIAGONAL)
    return off_axis and box.length >= LEAST_BRACE and part.solid.height <= LEVEL
