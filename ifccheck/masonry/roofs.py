"""Trussed and raftered roofs, and their bracing in plan."""

import math
from dataclasses import dataclass

from ifccheck.geometry.plan import enclosing, union
from ifccheck.project.words import Substance
from ifccheck.structure.building import Building
from ifccheck.structure.members import Beam, Brace
from ifccheck.structure.part import Part

# A roof is everything from this far under the top floor up. A rafter or a truss's web rises this much.
UNDER_TOP, PITCH = 0.5, 0.4
# A slab over this share of the top floor ties the walls as bracing would.
SLAB_SHARE = 0.75
# Plan bracing is level to within the first size, at least as long as the second, and this far off both axes.
LEVEL, LEAST_BRACE, DIAGONAL = 0.35, 1.5, math.radians(15)


@dataclass(frozen=True, eq=False)
class Roof:
    """`framing` is its timber and steel members, and `covering` its planes that are not concrete."""

    framing: tuple[Part, ...]
    covering: tuple[Part, ...]
    is_slab: bool
    is_pitched: bool

    @property
    def is_drawn(self) -> bool:
        return self.is_slab or bool(self.framing or self.covering)

    @property
    def is_trussed(self) -> bool:
        """Whether it is pitched, with no concrete slab to tie the heads of the walls."""
        return self.is_pitched and not self.is_slab

    @property
    def braces(self) -> tuple[Part, ...]:
        """The level diagonals at the foot of the roof."""
        foot = min((part.solid.bottom for part in self.framing), default=0.0)
        return tuple(
            part for part in self.framing if part.solid.bottom < foot + UNDER_TOP and _is_plan_brace(part)
        )


def roof_of(building: Building) -> Roof:
    top = building.floors[-1]
    foot = top.elevation - UNDER_TOP
    planes = [slab for slab in building.slabs if slab.top > foot]
    concrete = [
        slab
        for slab in planes
        if slab.material.substance is Substance.CONCRETE
        and not (slab.is_pitched and slab.material.is_assumed)
    ]
    lines: tuple[Beam | Brace, ...] = (*building.beams, *building.braces)
    framing = [
        member
        for member in lines
        if member.material.substance in (Substance.STEEL, Substance.TIMBER)
        and max(member.start[2], member.end[2]) > foot
    ]
    covered = union(slab.plan for slab in concrete).intersection(top.outline).area
    return Roof(
        tuple(dict.fromkeys(part for member in framing for part in member.parts)),
        tuple(part for slab in planes if slab not in concrete for part in slab.parts),
        covered >= SLAB_SHARE * top.outline.area > 0,
        any(slab.is_pitched for slab in planes) or any(abs(m.start[2] - m.end[2]) >= PITCH for m in framing),
    )


def _is_plan_brace(part: Part) -> bool:
    box = enclosing(part.solid.plan)
    off_axis = abs(math.sin(2 * box.angle)) >= math.sin(2 * DIAGONAL)
    return off_axis and box.length >= LEAST_BRACE and part.solid.height <= LEVEL
