"""Drawn bars in masonry: in bands, up corners and jambs, and across junctions."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.mesh import Floats
from ifccheck.ifc.model import Bar
from ifccheck.masonry.bands import Band, Level
from ifccheck.masonry.junctions import LEAST_LIMB, Junction
from ifccheck.masonry.stretches import Stretch, common, merged
from ifccheck.masonry.walls import REACH, BearingWall
from ifccheck.structure.members import Opening

# A piece of bar runs in a direction if this share of its length does. Bars up a gable slope less.
RUNS, RUNS_UP_GABLE = 0.95, 0.45
# A band's bars are counted this often, and this far inside its ends.
COUNT_EVERY, END_COVER = 0.25, 0.05
# A vertical bar is followed from this far over the floor to this far under its top.
BAR_ENDS = 0.15
# A jamb bar stands within this of the opening.
JAMB = 0.3
# Bars of a lap or a splice are no further apart than this.
LAP = 0.05
# Dowels are sought between these heights above the floor.
SILL_LEVELS = (0.45, 1.5)


@dataclass(frozen=True, eq=False)
class Segments:
    """Straight pieces of bars, as n x 2 x 3 `ends`, with each one's diameter."""

    ends: Floats
    diameters: Floats

    def __len__(self) -> int:
        return len(self.diameters)

    def __getitem__(self, chosen: NDArray[np.bool_]) -> "Segments":
        return Segments(self.ends[chosen], self.diameters[chosen])

    def running(self, axis: int, share: float = RUNS) -> "Segments":
        steps = self.ends[:, 1] - self.ends[:, 0]
        return self[np.abs(steps[:, axis]) > share * np.linalg.norm(steps, axis=1)]

    def within(self, axis: int, limits: Stretch) -> "Segments":
        """Those whose middle lies between the limits."""
        middles = self.ends[:, :, axis].mean(axis=1)
        return self[(limits[0] <= middles) & (middles <= limits[1])]

    def passing(self, axis: int, value: float) -> "Segments":
        """Those that pass a value of one coordinate, each shrunk to the point where it does."""
        values = self.ends[:, :, axis]
        found = self[(values.min(axis=1) <= value) & (value < values.max(axis=1))]
        start, step = found.ends[:, :1], found.ends[:, 1:] - found.ends[:, :1]
        points = start + step * ((value - start[:, :, axis]) / step[:, :, axis])[:, :, None]
        return Segments(np.repeat(points, 2, axis=1), found.diameters)

    @property
    def area(self) -> float:
        return float(math.pi / 4 * (self.diameters**2).sum())


@dataclass(frozen=True)
class BandBars:
    """The long bars at a band's weakest section, and its links if it has any. In metres."""

    count: int
    area: float
    link_diameter: float
    link_spacing: float | None


def segments_of(bars: Sequence[Bar], axes: Axes) -> Segments:
    """Bars in a building's axes."""
    if not bars:
        return Segments(np.empty((0, 2, 3)), np.empty(0))
    owners = np.repeat(np.arange(len(bars)), [len(bar.points) for bar in bars])
    points = axes.to_local(np.concatenate([bar.points for bar in bars]))
    same = owners[:-1] == owners[1:]
    diameters = np.array([2 * bar.radius for bar in bars])
    return Segments(np.stack([points[:-1], points[1:]], axis=1)[same], diameters[owners[1:][same]])


def bars_in(axes: Axes, half: float, segments: Segments) -> Segments:
    """The pieces that lie in the plane of a wall of twice this thickness, in its axes."""
    local = Segments(axes.to_local(segments.ends), segments.diameters)
    return local[np.abs(local.ends[:, :, 1]).max(axis=1, initial=0.0) <= half]


def band_bars(band: Band, extent: Stretch, in_wall: Segments) -> BandBars | None:
    """What is drawn in a stretch of a band, passing over its breaks; None if no long bar is."""
    drawn = merged(common(piece.extent, extent) for piece in band.pieces) or [extent]
    drawn = [(start, end) for start, end in drawn if end - start > 2 * END_COVER]
    long = in_wall.running(0, RUNS_UP_GABLE if band.level is Level.GABLE else RUNS)
    sections = [
        long.passing(0, along).within(2, band.levels_at(along))
        for start, end in drawn
        for along in np.linspace(
            start + END_COVER, end - END_COVER, 2 + int((end - start) / COUNT_EVERY)
        ).tolist()
    ]
    if not any(len(section) for section in sections):
        return None
    across = in_wall.running(1)
    middles = across.ends.mean(axis=1).tolist()
    inside = [
        band.levels_at(s)[0] <= z <= band.levels_at(s)[1] and extent[0] <= s <= extent[1]
        for s, _, z in middles
    ]
    links = across[np.array(inside, bool)]
    count, area = min(map(len, sections)), min(section.area for section in sections)
    if not len(links):
        return BandBars(count, area, 0.0, None)
    stations = np.sort(links.ends[:, :, 0].mean(axis=1))
    spacing = max(
        np.diff([start, *stations[(start < stations) & (stations < end)], end]).max() for start, end in drawn
    )
    return BandBars(count, area, float(links.diameters.min()), float(spacing))


def upright_bar(in_wall: Segments, along: Stretch, levels: Stretch) -> float | None:
    """The diameter of one bar with the least area that stands in a stretch of wall between two levels.

    It is 0 where the bars stop short, and None where there are none.
    """
    if not len(in_wall):
        return None
    upright = in_wall.running(2).within(0, along)
    heights = np.linspace(levels[0] + BAR_ENDS, levels[1] - BAR_ENDS, 12).tolist()
    areas = [upright.passing(2, level).area for level in heights]
    return math.sqrt(4 * min(areas) / math.pi) if any(areas) else None


def jamb_bar(wall: BearingWall, opening: Opening, in_wall: Segments) -> float | None:
    """As `upright_bar`, for the weaker jamb of an opening."""
    sides = ((opening.start - JAMB, opening.start), (opening.end, opening.end + JAMB))
    first, second = (upright_bar(in_wall, side, (wall.floor, opening.head)) for side in sides)
    return None if first is None and second is None else min(first or 0.0, second or 0.0)


def dowel_reach(junction: Junction, in_walls: Mapping[BearingWall, Segments]) -> float | None:
    """How far bars at sill height run from the inside corner, at the least; None if there are none.

    Bars that run as far as the masonry does, to a door or to the wall's end, are not short.
    """
    if not any(len(in_walls[wall]) for wall in junction.walls):
        return None
    short, reaches = [], []
    for wall in junction.walls:
        sills = (wall.floor + SILL_LEVELS[0], wall.floor + SILL_LEVELS[1])
        level = in_walls[wall].running(0).within(2, sills)
        runs = merged(((min(a, b), max(a, b)) for a, b in level.ends[:, :, 0].tolist()), LAP)
        first, last = merged(c.faces for c in junction.crossings if c.wall is wall)[0]
        doors = [o for o in wall.openings if o.sill < sills[0]]
        back = first - max([wall.extent[0], *(o.end for o in doors if o.end <= first)])
        forward = min([wall.extent[1], *(o.start for o in doors if o.start >= last)]) - last
        anchored = [run for run in runs if run[0] < last and first < run[1]]
        for room, reach in (
            (back, max((first - run[0] for run in anchored), default=0.0)),
            (forward, max((run[1] - last for run in anchored), default=0.0)),
        ):
            reaches.append(reach)
            if room >= LEAST_LIMB and reach < room - REACH:
                short.append(max(reach, 0.0))
    if max(reaches, default=0.0) <= LAP:
        return None
    return min(short, default=junction.walls[0].member.length)
