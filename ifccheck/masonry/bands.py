"""Bands: where each wall should have one, what is drawn there, and where it breaks."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.plan import mean_width, polygons, union
from ifccheck.masonry.axis import upright_cut
from ifccheck.masonry.concrete import CRACK, IN_WALL, Block, cover, widths
from ifccheck.masonry.crest import STEP
from ifccheck.masonry.junctions import Crossing, Junction
from ifccheck.masonry.stretches import Stretch, common, merged, middle, overlap, total, uncovered
from ifccheck.masonry.walls import REACH, BearingWall
from ifccheck.project.words import Role
from ifccheck.structure.part import Part

# A roof, gable or plinth band lies within this of the level that it is named after.
NEAR_LEVEL = 0.3
# The depth with which a band that is not drawn is shown.
SHOWN_DEPTH = 0.15
# Concrete no longer than this along a wall is another wall's band or a beam that crosses it.
CROSSING_PIECE = 0.5


class Level(StrEnum):
    PLINTH = "plinth"
    LINTEL = "lintel"
    ROOF = "roof"
    GABLE = "gable"


@dataclass(frozen=True, eq=False)
class Piece:
    """A length of drawn band of one section."""

    part: Part
    extent: Stretch
    width: float
    depth: float


@dataclass(frozen=True, eq=False)
class Band:
    """One wall's band, drawn or not. `levels` are where it lies or should; a gable's follows the crest.

    `covered` is all the concrete in its line, `slab` what a slab alone covers well enough, and
    `pieces` what is drawn as a band or a beam. `is_under_floor` means that a floor on the wall's top
    would be at its level.
    """

    wall: BearingWall
    level: Level
    extent: Stretch
    levels: Stretch
    covered: tuple[Stretch, ...]
    slab: tuple[Stretch, ...]
    pieces: tuple[Piece, ...]
    breaks: tuple[Stretch, ...]
    is_under_floor: bool = False

    def levels_at(self, along: float) -> Stretch:
        if self.level is not Level.GABLE:
            return self.levels
        crest = self.wall.crest.at(along)
        return crest - NEAR_LEVEL, crest + NEAR_LEVEL

    def levels_over(self, extent: Stretch) -> Stretch:
        """The lowest and highest that it lies at in a stretch."""
        found = [self.levels_at(along) for along in np.linspace(*extent, 9).tolist()]
        return min(low for low, _ in found), max(high for _, high in found)

    @property
    def drawn_length(self) -> float:
        return total(piece.extent for piece in self.pieces)


def usual(levels: Iterable[float]) -> float | None:
    """The commonest of some levels, to the centimetre; of those that tie, the highest."""
    listed = sorted(levels, reverse=True)
    counts = Counter(round(level, 2) for level in listed)
    return max(listed, key=lambda level: counts[round(level, 2)], default=None)


def clear_extent(wall: BearingWall, crossings: Sequence[Crossing]) -> Stretch:
    """A wall without the corners at its ends, where `with_corners` looks instead."""
    start, end = wall.extent
    for first, last in (crossing.faces for crossing in crossings):
        if first - REACH <= wall.extent[0]:
            start = max(start, last)
        if last + REACH >= wall.extent[1]:
            end = min(end, first)
    return start, end


def level_band(
    wall: BearingWall,
    level: Level,
    extent: Stretch,
    zone: Stretch,
    proper: float,
    blocks: Sequence[Block],
    slab: Sequence[Stretch],
) -> Band:
    """The band at whichever level in `zone` has most concrete. A missing one should start at `proper`."""
    members = [block for block in blocks if block.part.role is not Role.SLAB]
    lying = [b for b in members if _lies_along(b, members) and overlap(b.levels, zone) >= 0]
    best = Band(wall, level, extent, (proper, proper + SHOWN_DEPTH), (), tuple(slab), (), ())
    most = -1.0
    for levels in sorted({block.levels for block in lying}) or [best.levels]:
        there = [block for block in members if block.levels[0] <= middle(levels) <= block.levels[1]]
        covered = merged([*cover(there, IN_WALL * wall.thickness), *slab], CRACK)
        breaks = uncovered(extent, covered, CRACK)
        if (length := extent[1] - extent[0] - total(breaks)) > most + CRACK:
            pieces = _pieces(wall, extent, [block for block in there if block in lying], blocks)
            shown = levels if pieces else (proper, proper + SHOWN_DEPTH)
            most, best = (
                length,
                Band(wall, level, extent, shown, tuple(covered), tuple(slab), pieces, tuple(breaks)),
            )
    return best


def slab_cover(zone: Stretch, blocks: Sequence[Block], bearing: float) -> list[Stretch]:
    """Where level slabs in `zone` lie over at least `bearing` metres of the wall's thickness."""
    return cover([b for b in blocks if b.part.role is Role.SLAB and overlap(b.levels, zone) >= 0], bearing)


def pitched_cover(wall: BearingWall, slabs: Sequence[Part], axes: Axes, bearing: float) -> list[Stretch]:
    """Where sloping slabs lie on the wall's crest, over `bearing` metres of its thickness."""
    if not slabs:
        return []
    edge = max(bearing - wall.half - 1e-3, 0.0)
    left, right = (
        union(upright_cut(wall.axes, slab, axes, side) for slab in slabs) for side in (edge, -edge)
    )
    return wall.crest.where(np.logical_and(_on_crest(wall, left), _on_crest(wall, right)))


def gable_band(
    wall: BearingWall, extent: Stretch, blocks: Sequence[Block], slab: Sequence[Stretch], axes: Axes
) -> Band:
    crest, foot = wall.crest, float(wall.crest.levels.min())
    members = [block for block in blocks if block.part.role is not Role.SLAB]
    pieces, covered = [], list(slab)
    for part in dict.fromkeys(block.part for block in members):
        own = [block for block in members if block.part is part]
        if part.solid.top < foot - NEAR_LEVEL:
            continue
        widest = max(own, key=lambda block: block.across[1] - block.across[0])
        width = widest.across[1] - widest.across[0]
        if width < IN_WALL * wall.thickness:
            continue
        for section in polygons(upright_cut(wall.axes, part, axes, middle(widest.across))):
            stretches = crest.where(_on_crest(wall, section))
            covered += stretches
            if part.role is not Role.COLUMN and section.bounds[3] > foot + NEAR_LEVEL:
                long = (
                    common(found, extent) for found in stretches if overlap(found, extent) > CROSSING_PIECE
                )
                pieces += [Piece(part, stretch, width, _least_depth(section)) for stretch in long]
    # Where the crest comes down to the eaves, the roof band is the one that ties it.
    covered = merged([*covered, *crest.where(crest.levels < foot + SHOWN_DEPTH)], STEP / 2)
    breaks = uncovered(extent, covered, STEP * 0.9)
    levels = (foot, float(crest.levels.max()))
    return Band(wall, Level.GABLE, extent, levels, tuple(covered), tuple(slab), tuple(pieces), tuple(breaks))


def with_corners(bands: Sequence[Band], junctions: Iterable[Junction]) -> list[Band]:
    """One level's bands, with a break added wherever two reach a junction and are not joined in it."""
    on_wall: dict[BearingWall, list[Band]] = defaultdict(list)
    for band in bands:
        if band.level is not Level.GABLE:
            on_wall[band.wall].append(band)
    breaks = {band: list(band.breaks) for band in bands}
    commonest = usual(band.levels[0] for band in bands if band.pieces) or 0.0
    for junction in junctions:
        arrived = [(c, band) for c in junction.crossings for band in on_wall[c.wall] if _reaches(band, c)]
        if len({band.wall for _, band in arrived}) < 2 or any(_holds(b.slab, c.at) for c, b in arrived):
            continue
        is_filled = any(_holds(band.covered, c.at) for c, band in arrived)
        ranked = sorted(arrived, key=lambda pair: abs(pair[1].levels[0] - commonest))
        apart = [pair for pair in ranked[1:] if _is_apart(pair[1], ranked[0][1], pair[0].at, ranked[0][0].at)]
        for crossing, band in apart or ([] if is_filled else ranked[-1:]):
            breaks[band].append(crossing.faces)
    return [replace(band, breaks=tuple(merged(breaks[band], CRACK))) for band in bands]


def _is_apart(one: Band, other: Band, along_one: float, along_other: float) -> bool:
    """Whether two drawn bands miss each other in level. Under roofs at two levels they have to."""
    if not one.pieces or not other.pieces or overlap(one.levels, other.levels) >= CRACK:
        return False
    step = abs(one.wall.crest.at(along_one) - other.wall.crest.at(along_other))
    return one.level is not Level.ROOF or step < NEAR_LEVEL


def _reaches(band: Band, crossing: Crossing) -> bool:
    is_there = overlap(band.extent, crossing.faces) >= -REACH
    return is_there and all(overlap(gap, crossing.faces) < -CRACK for gap in band.breaks)


def _holds(stretches: Iterable[Stretch], along: float) -> bool:
    return any(start - CRACK <= along <= end + CRACK for start, end in stretches)


def _lies_along(block: Block, blocks: Sequence[Block]) -> bool:
    if block.part.role not in (Role.BAND, Role.BEAM):
        return False
    whole = merged((b.along for b in blocks if b.part is block.part and b.levels == block.levels), CRACK)
    return any(end - start > CROSSING_PIECE and start <= middle(block.along) <= end for start, end in whole)


def _pieces(
    wall: BearingWall, extent: Stretch, lying: Sequence[Block], blocks: Sequence[Block]
) -> tuple[Piece, ...]:
    """A piece's depth takes in the slab or band that is cast on it."""
    pieces = []
    for stretch, width in widths(lying):
        if overlap(stretch, extent) <= CRACK or width < IN_WALL * wall.thickness:
            continue
        at = middle(common(stretch, extent))
        own = next(block for block in lying if block.along[0] <= at <= block.along[1])
        stack = [
            block.levels
            for block in blocks
            if block.along[0] <= at <= block.along[1]
            and overlap(block.across, own.across) >= IN_WALL * wall.thickness
            and (block.part is own.part or block.part.role is Role.SLAB or _lies_along(block, blocks))
        ]
        low, high = max(merged([own.levels, *stack], 1e-3), key=lambda levels: overlap(levels, own.levels))
        pieces.append(Piece(own.part, common(stretch, extent), width, high - low))
    return tuple(pieces)


def _on_crest(wall: BearingWall, section: Geometry) -> list[bool]:
    crest = wall.crest
    ends = [np.stack([crest.stations, crest.levels + rise], axis=1) for rise in (-NEAR_LEVEL / 2, NEAR_LEVEL)]
    touching: list[bool] = shapely.intersects(section, shapely.linestrings(np.stack(ends, axis=1))).tolist()
    return touching


def _least_depth(section: Geometry) -> float:
    """The depth of a sloping band, square to its slope."""
    circle = shapely.maximum_inscribed_circle(section, 2e-4)
    return float(min(2 * circle.length, 1.05 * mean_width(section)))
