"""Which bands each wall of a storey should have, and at what level."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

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
from ifccheck.masonry.junctions import Crossing, Junction
from ifccheck.masonry.stretches import Stretch, merged
from ifccheck.masonry.surroundings import Surroundings
from ifccheck.masonry.walls import BearingWall
from ifccheck.structure.building import Building

# A lintel band lies between this far under the heads of the openings and this far over them.
UNDER_HEADS, OVER_HEADS = 0.15, 0.3
# Heads are taken at this height in a storey with no openings. Openings that end under the second
# height are hatches, and say nothing of the lintel level.
DOOR_HEAD, LOWEST_HEAD = 2.1, 1.7
# A wall that rises no further than this above the floor has no lintel level.
LOW_WALL = 2.0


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
    found = [
        band
        for wall, met in crossings.items()
        for band in _wall_bands(building, wall, clear_extent(wall, met), head, around[wall], conventions)
    ]
    out: list[Band] = []
    for level in Level:
        bands = {band.wall: band for band in found if band.level is level}
        out += (bands if level is Level.GABLE else with_corners(bands, junctions)).values()
    return out


def _wall_bands(
    building: Building,
    wall: BearingWall,
    extent: Stretch,
    head: float | None,
    around: Surroundings,
    conventions: Conventions,
) -> Iterator[Band]:
    blocks, storey = around.blocks, wall.member.storey
    bearing = conventions.slab_bearing * wall.thickness
    pitched = pitched_cover(wall, around.pitched, building.axes, bearing)

    def band(level: Level, zone: Stretch, proper: float, also: Sequence[Stretch] = ()) -> Band:
        slab = merged([*slab_cover(wall, zone, blocks, bearing), *also])
        return level_band(wall, level, extent, zone, proper, blocks, slab)

    if storey == 1:
        zone = (min(wall.member.bottom, wall.floor) - NEAR_LEVEL, wall.floor + NEAR_LEVEL)
        yield band(Level.PLINTH, zone, wall.floor - SHOWN_DEPTH)
    top = (
        min(wall.crest.eaves, building.level(storey)) if storey <= len(building.floors) else wall.crest.eaves
    )
    if top > wall.floor + LOW_WALL:
        heads = [h for h in (head, usual_head([wall], conventions)) if h is not None]
        heads = heads or [wall.floor + DOOR_HEAD, wall.floor + DOOR_HEAD + OVER_HEADS]
        yield band(
            Level.LINTEL, (min(heads) - UNDER_HEADS, max(heads) + OVER_HEADS + 1e-3), min(heads[0], top)
        )
    # A gable that starts on a floor has its eaves band in the storey below.
    if top > wall.member.bottom + NEAR_LEVEL:
        yield band(Level.ROOF, (top - NEAR_LEVEL, top + NEAR_LEVEL), top - SHOWN_DEPTH, pitched)
    if wall.crest.is_gable:
        yield gable_band(wall, extent, blocks, pitched, building.axes)
