"""What lies in, on and under each bearing wall."""

from collections.abc import Sequence
from dataclasses import dataclass

from ifccheck.geometry.nearby import Blocks, neighbours
from ifccheck.masonry.concrete import Block, blocks_in, can_tie
from ifccheck.masonry.stretches import overlap
from ifccheck.masonry.walls import BearingWall
from ifccheck.project.words import Role
from ifccheck.structure.building import Building
from ifccheck.structure.heights import ONE_FLOOR
from ifccheck.structure.part import Part

# Parts are sought this far from a wall in plan, past a cross wall. A floor or roof is within this of its top.
REACH, RISE = 0.4, 0.6


@dataclass(frozen=True, eq=False)
class Surroundings:
    """`blocks` is the level concrete in the wall and `pitched` the sloping slabs near it.

    `overhead` are the floor and roof parts at its top, `props` what could be its pilasters, and
    `footings` what it stands on.
    """

    blocks: tuple[Block, ...]
    pitched: tuple[Part, ...]
    overhead: tuple[Part, ...]
    props: tuple[Part, ...]
    footings: tuple[Part, ...]

    @property
    def level_slabs(self) -> tuple[Part, ...]:
        """The floors over the wall, which have one soffit."""
        return tuple(part for part in self.overhead if part.role is Role.SLAB and len(part.solid.prisms) == 1)


def surroundings_of(
    building: Building, walls: Sequence[BearingWall], slabs_tie: bool
) -> dict[BearingWall, Surroundings]:
    """`slabs_tie` is false where the slabs stand for precast units, which do not act as a band."""
    parts = building.parts
    sloping = {part for slab in building.slabs if slab.is_pitched for part in slab.parts}
    asked = Blocks.of((w.member.plan, _foot(building, w), w.member.top) for w in walls)
    filed = Blocks.of((part.solid.plan, part.solid.bottom, part.solid.top) for part in parts)
    found = {}
    for wall, indices in zip(walls, neighbours(asked, filed, REACH, ONE_FLOOR), strict=True):
        near = [parts[i] for i in indices]
        ties = [part for part in near if can_tie(part) and (slabs_tie or part.role is not Role.SLAB)]
        found[wall] = Surroundings(
            tuple(blocks_in(wall, (part for part in ties if part not in sloping))),
            # A roof plane of no stated material is as likely to be tiles or sheets as concrete.
            tuple(part for part in ties if part in sloping and not part.material.is_assumed),
            tuple(part for part in near if _is_overhead(wall, part)),
            tuple(part for part in near if part.role in (Role.COLUMN, Role.BEARING_WALL)),
            tuple(
                part
                for part in near
                if part.role is Role.FOOTING and part.solid.plan.intersects(wall.member.plan)
            ),
        )
    return found


def _foot(building: Building, wall: BearingWall) -> float:
    """Under the ground storey, the search goes down to the footings."""
    return min(wall.member.bottom, building.base if wall.member.storey == 1 else wall.floor)


def _is_overhead(wall: BearingWall, part: Part) -> bool:
    top = (wall.crest.eaves - RISE / 2, wall.member.top + RISE)
    spans = part.role in (Role.SLAB, Role.BEAM, Role.BRACE) or part.element.ifc_class == "IfcRoof"
    return (
        spans and overlap(top, (part.solid.bottom, part.solid.top)) > 0 and part.solid.top > wall.floor + RISE
    )
