"""Which bands each wall of a storey should have, and at what level."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ifccheck.masonry.bands import (
    NEAR_LEVEL,
    SHOWN_DEPTH,
    Band,
    Level,
    clear_extent,
    gable_band,
    level_band,
    pitched_cover,
    slab_cover,
    usual,
    with_corners,
)
from ifccheck.masonry.concrete import CRACK, Block
from ifccheck.masonry.junctions import Crossing, Junction
from ifccheck.masonry.panels import LEAST_PANEL
from ifccheck.masonry.storeys import LOW_WALL
from ifccheck.masonry.stretches import Stretch, common, merged, overlap
from ifccheck.masonry.surroundings import Surroundings
from ifccheck.masonry.walls import FLOOR_DEPTH, BearingWall
from ifccheck.structure.building import Building
from ifccheck.structure.heights import ONE_FLOOR

# A lintel band lies between this far under the heads of the openings and this far over them, which
# leaves room for a lintel. A slab serves only if the openings run up to within the last size of it.
UNDER_HEADS, OVER_HEADS, UNDER_SLAB = 0.15, 0.25, 0.1
# Heads are taken at this height in a storey with no openings. Openings that end under the second
# height are hatches, and say nothing of the lintel level.
DOOR_HEAD, LOWEST_HEAD = 2.1, 1.7


@dataclass(frozen=True)
class Conventions:
    """What the reading takes from the pack and the project.

    `slab_bearing` is the share of a wall's thickness on which a slab stands in for a band, and
    `ventilator_sill` the height from which an opening is a ventilator. `slabs_tie` is false where
    the slabs stand for precast units.
    """

    slab_bearing: float
    ventilator_sill: float
    slabs_tie: bool


def usual_head(walls: Sequence[BearingWall], conventions: Conventions) -> float | None:
    """The level at which most of these walls' doors and windows end."""
    return usual(
        opening.head
        for wall in walls
        for opening in wall.openings
        if opening.sill < wall.floor + conventions.ventilator_sill - 1e-3
        and opening.head > wall.floor + LOWEST_HEAD
    )


def bands_of(
    building: Building,
    crossings: Mapping[BearingWall, Sequence[Crossing]],
    junctions: Sequence[Junction],
    around: Mapping[BearingWall, Surroundings],
    conventions: Conventions,
) -> list[Band]:
    """The bands of the walls of one storey, which are the keys of `crossings`."""
    head = usual_head(list(crossings), conventions)
    found: list[Band] = []
    for wall, met in crossings.items():
        extent = clear_extent(wall, met)
        if extent[1] - extent[0] >= LEAST_PANEL:
            found += _wall_bands(building, wall, extent, head, around[wall], conventions)
    return [
        band for level in Level for band in with_corners([b for b in found if b.level is level], junctions)
    ]


def _wall_bands(
    building: Building,
    wall: BearingWall,
    extent: Stretch,
    head: float | None,
    around: Surroundings,
    conventions: Conventions,
) -> Iterator[Band]:
    blocks, storey, crest = around.blocks, wall.member.storey, wall.crest
    bearing = conventions.slab_bearing * wall.thickness
    pitched = pitched_cover(wall, around.pitched, building.axes, bearing)
    if storey == 1:
        zone = (min(wall.member.bottom, wall.floor) - NEAR_LEVEL, wall.floor + NEAR_LEVEL)
        slab = slab_cover(zone, blocks, bearing)
        yield level_band(wall, Level.PLINTH, extent, zone, wall.floor - SHOWN_DEPTH, blocks, slab)
    heads = [level for level in (head, usual_head([wall], conventions)) if level is not None]
    if lintel := _lintel_band(wall, extent, heads, blocks, bearing):
        yield lintel
    ceiling = building.level(storey) if storey <= len(building.floors) else math.inf
    for terrace, level in crest.terraces:
        top = min(level, ceiling)
        # A gable that starts on a floor has its eaves band in the storey below.
        if top > wall.member.bottom + NEAR_LEVEL + CRACK and overlap(terrace, extent) > 0:
            zone = (top - NEAR_LEVEL, top + NEAR_LEVEL)
            # A split level is one floor, and the wall is cut at the lower of its slabs.
            highest = ceiling + ONE_FLOOR if top > ceiling - FLOOR_DEPTH else zone[1]
            slab = merged([*slab_cover((zone[0], highest), blocks, bearing), *pitched])
            band = level_band(
                wall, Level.ROOF, common(terrace, extent), zone, top - SHOWN_DEPTH, blocks, slab
            )
            yield replace(band, is_under_floor=True)
    for rake in crest.rakes:
        if overlap(rake, extent) > 0:
            yield gable_band(wall, common(rake, extent), blocks, pitched, building.axes)


def _lintel_band(
    wall: BearingWall, extent: Stretch, heads: Sequence[float], blocks: Sequence[Block], bearing: float
) -> Band | None:
    """`heads` are the usual levels of the storey's openings and of the wall's own."""
    tall = [terrace for terrace, level in wall.crest.terraces if level > wall.floor + LOW_WALL]
    reach = (min(start for start, _ in tall), max(end for _, end in tall)) if tall else None
    if reach is None or overlap(reach, extent) <= 0:
        return None
    heads = heads or [wall.floor + DOOR_HEAD, wall.floor + DOOR_HEAD + OVER_HEADS]
    zone = (min(heads) - UNDER_HEADS, max(heads) + OVER_HEADS)
    slab = slab_cover((zone[0], min(heads) + UNDER_SLAB), blocks, bearing)
    top = wall.crest.highest(reach)
    proper = min(heads[0], top - SHOWN_DEPTH)
    band = level_band(wall, Level.LINTEL, common(reach, extent), zone, proper, blocks, slab)
    return replace(band, is_under_floor=top <= min(heads) + UNDER_SLAB)
