"""The concrete that lies in a wall: bands, beams, slab edges and posts."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.plan import polygons
from ifccheck.masonry.axis import clipped
from ifccheck.masonry.stretches import Stretch, merged, middle, total, uncovered
from ifccheck.masonry.walls import BearingWall
from ifccheck.project.words import Role, Substance
from ifccheck.structure.members import Opening
from ifccheck.structure.part import Part

# Pieces that are drawn this far apart are cast together.
CRACK = 0.025
# Concrete that takes up less of a wall's thickness than this only touches the wall.
IN_WALL = 0.33
# Concrete is sought this far past a wall's ends, to reach into the cross walls.
PAST_ENDS = 0.6
# An opening whose sill is this near the floor needs no frame under it.
THRESHOLD = 0.2

PRECAST = re.compile(
    r"pre-?cast|prefab|hollow[ _-]?core|kanaalpla|fertigteil|hohldiele|alveol|hourdis|预制|пустотн",
    re.IGNORECASE,
)


@dataclass(frozen=True, eq=False)
class Block:
    """A box of one part's concrete, in the wall's axes."""

    part: Part
    along: Stretch
    across: Stretch
    levels: Stretch


def is_precast(part: Part) -> bool:
    element = part.element
    return bool(PRECAST.search(" ".join((element.name, element.type_name, part.material.name))))


def can_tie(part: Part) -> bool:
    """Whether a part could be a length of a band, or stand in for one."""
    if part.role is Role.BAND:
        return part.material.substance in (Substance.CONCRETE, Substance.MASONRY)
    if part.material.substance is not Substance.CONCRETE:
        return False
    return part.role in (Role.BEAM, Role.COLUMN, Role.SHEAR_WALL) or (
        part.role is Role.SLAB and not is_precast(part)
    )


def blocks_in(wall: BearingWall, parts: Iterable[Part]) -> list[Block]:
    along = (wall.extent[0] - PAST_ENDS, wall.extent[1] + PAST_ENDS)
    return [
        Block(part, stretch, across, (prism.bottom, prism.top))
        for part in parts
        for prism in part.solid.prisms
        for piece in polygons(clipped(wall.axes, prism.plan, along, (-wall.half, wall.half)))
        for stretch, across in _boxes(piece)
    ]


def widths(blocks: Sequence[Block]) -> list[tuple[Stretch, float]]:
    """How much of the wall's thickness these blocks fill together, stretch by stretch."""
    stations = sorted({round(end, 4) for block in blocks for end in block.along})
    found = []
    for stretch in pairwise(stations):
        at = middle(stretch)
        across = merged((block.across for block in blocks if block.along[0] < at < block.along[1]), CRACK)
        if across:
            found.append((stretch, total(across)))
    return found


def cover(blocks: Sequence[Block], width: float) -> list[Stretch]:
    """The stretches in which these blocks are together at least so wide."""
    return merged((stretch for stretch, filled in widths(blocks) if filled >= width - 1e-3), CRACK)


def posts(wall: BearingWall, blocks: Sequence[Block]) -> list[Stretch]:
    """Where upright concrete runs up the wall, from the floor to near its top."""
    levels = np.linspace(wall.floor + THRESHOLD, wall.crest.eaves - 3 * THRESHOLD, 4).tolist()
    upright = [block for block in blocks if block.part.role in (Role.COLUMN, Role.SHEAR_WALL)]
    whole = (wall.extent[0] - PAST_ENDS, wall.extent[1] + PAST_ENDS)
    bare = [gap for level in levels for gap in uncovered(whole, _cover_at(wall, upright, level))]
    return uncovered(whole, bare, CRACK)


def is_framed(wall: BearingWall, blocks: Sequence[Block], opening: Opening) -> bool:
    """Whether concrete lines both jambs, the head and, for a window, the sill."""
    levels = [opening.head + CRACK]
    if opening.sill > wall.floor + THRESHOLD:
        levels.append(opening.sill - CRACK)
    if any(
        uncovered((opening.start, opening.end), _cover_at(wall, blocks, level), CRACK) for level in levels
    ):
        return False
    for jamb in (opening.start - CRACK, opening.end + CRACK):
        lining = [
            block.levels
            for block in blocks
            if block.along[0] <= jamb <= block.along[1]
            and block.across[1] - block.across[0] >= IN_WALL * wall.thickness
        ]
        if uncovered((opening.sill, opening.head), lining, CRACK):
            return False
    return True


def _cover_at(wall: BearingWall, blocks: Sequence[Block], level: float) -> list[Stretch]:
    return cover([b for b in blocks if b.levels[0] <= level <= b.levels[1]], IN_WALL * wall.thickness)


def _boxes(piece: Geometry) -> list[tuple[Stretch, Stretch]]:
    """A polygon as boxes, one between each two of its corners along the wall."""
    start, near, end, far = piece.bounds
    if piece.area > 0.999 * (end - start) * (far - near):
        return [((start, end), (near, far))]
    boxes = []
    for stretch in pairwise(np.unique(shapely.get_coordinates(piece)[:, 0].round(4)).tolist()):
        at = middle(stretch)
        for line in shapely.get_parts(
            piece.intersection(shapely.LineString([(at, near - 1), (at, far + 1)]))
        ):
            if line.length:
                boxes.append((stretch, (line.bounds[1], line.bounds[3])))
    return boxes
