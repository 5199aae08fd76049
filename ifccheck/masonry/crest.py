"""The top edge of a wall."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray
from shapely import Geometry

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.mesh import Floats
from ifccheck.geometry.plan import polygons, sides, union
from ifccheck.masonry.axis import axes_of, upright_cut
from ifccheck.masonry.stretches import Stretch, merged, middle
from ifccheck.structure.members import Opening, Wall

# The edge is sampled this often: less than any break in a band that matters.
STEP = 0.1
# A top that rises less than this is a fall for rain, and no gable.
GABLE_RISE = 0.45
# Levels within this of each other, less than a course of bricks, are one.
COURSE = 0.05
# An edge slopes between these gradients; a steeper one is a step.
GENTLEST, STEEPEST = 0.08, 4.0
# A level or sloping stretch is at least this long; a shorter one is a seat for a beam or a chamfer.
LEAST_STRETCH = 0.55
# A wall whose top is level for this share of its length is a level wall with raked ends, and no gable.
LEVEL_SHARE = 0.6


@dataclass(frozen=True, eq=False)
class Crest:
    """`levels` at `stations` along the wall.

    `terraces` are the stretches that end at one level, each with that level, and `rakes` those that slope.
    A gable is one terrace, at its eaves, and one rake over it.
    """

    stations: Floats
    levels: Floats
    terraces: tuple[tuple[Stretch, float], ...]
    rakes: tuple[Stretch, ...]

    @property
    def eaves(self) -> float:
        """The level of the longest terrace."""
        return max(self.terraces, key=lambda terrace: terrace[0][1] - terrace[0][0])[1]

    def at(self, station: float) -> float:
        return float(np.interp(station, self.stations, self.levels))

    def highest(self, stretch: Stretch) -> float:
        inside = (stretch[0] <= self.stations) & (self.stations <= stretch[1])
        return float(self.levels[inside].max(initial=self.at(middle(stretch))))

    def where(self, chosen: ArrayLike) -> list[Stretch]:
        """The stretches round the stations that are chosen."""
        return _round(self.stations[np.asarray(chosen, bool)])


def crest_of(wall: Wall, building_axes: Axes) -> tuple[Floats, Floats]:
    """Stations from the wall's start, and the level of its top at each, passing over open-topped voids."""
    count = max(1, round(wall.length / STEP))
    stations = (np.arange(count) + 0.5) * wall.length / count
    levels = _tops(wall.face, stations)
    if levels.min() < levels.max() - COURSE:
        # The face steps a slope, so the elements themselves are cut.
        cuts = (upright_cut(axes_of(wall), part, building_axes) for part in wall.parts)
        true = _tops(union(cuts), stations)
        levels = np.where(np.isfinite(true), np.clip(true, wall.bottom, wall.top), levels)
    known = np.isfinite(levels) & ~_under_sky(stations, levels, wall.openings)
    if not known.any():
        return stations, np.full(count, wall.top)
    return stations, np.interp(stations, stations[known], levels[known])


def read_crest(stations: Floats, levels: Floats, extent: Stretch, is_under_floor: bool) -> Crest:
    """`is_under_floor` means that the wall's highest point reaches the floor over it."""
    order = np.argsort(stations)
    stations, levels = stations[order], levels[order]
    between, gradients = (stations[1:] + stations[:-1]) / 2, np.abs(np.diff(levels) / np.diff(stations))
    rakes = [
        (start - STEP, end + STEP)
        for start, end in _round(between[(gradients > GENTLEST) & (gradients < STEEPEST)])
        if end - start >= LEAST_STRETCH
    ]
    if np.ptp(levels) < GABLE_RISE:
        return Crest(stations, levels, ((extent, float(np.percentile(levels, 50, method="higher"))),), ())
    is_top = levels > levels.max() - COURSE / 5
    if rakes and is_top.mean() < LEVEL_SHARE and not (is_under_floor and is_top.sum() > 2):
        # The first and last stations stand half a step inside the ends, where the slope is lower still.
        eaves = float(
            levels.min() - STEP / 2 * gradients[[0, -1]][np.argmin(levels[[0, -1]])].clip(0, STEEPEST)
        )
        return Crest(stations, levels, ((extent, eaves),), (extent,))
    return Crest(stations, levels, _terraces(stations, levels, extent, rakes), tuple(rakes))


def _terraces(
    stations: Floats, levels: Floats, extent: Stretch, rakes: list[Stretch]
) -> tuple[tuple[Stretch, float], ...]:
    found = []
    for low, high in merged(((level, level) for level in levels.tolist()), COURSE / 5):
        at_level = _round(stations[(low <= levels) & (levels <= high)])
        for stretch in merged(at_level, LEAST_STRETCH):
            is_raked = any(start < middle(stretch) < end for start, end in rakes)
            if stretch[1] - stretch[0] >= LEAST_STRETCH and not is_raked:
                # Sampling cannot place a step exactly, so a terrace stops just short of it.
                start = extent[0] if stretch[0] < extent[0] + STEP else stretch[0] + STEP
                end = extent[1] if stretch[1] > extent[1] - STEP else stretch[1] - STEP
                found.append(((start, end), high))
    return tuple(found) or ((extent, float(levels.max())),)


def _round(stations: Floats) -> list[Stretch]:
    return merged(((station - STEP / 2, station + STEP / 2) for station in stations.tolist()), STEP / 2)


def _tops(face: Geometry, stations: Floats) -> Floats:
    """The top of an elevation at each station, or minus infinity where there is none of it."""
    edges = sides(shapely.multipolygons(polygons(face))) if face.area else np.empty((0, 2, 2))
    (s0, z0), (s1, z1) = edges[:, 0].T[:, :, None], edges[:, 1].T[:, :, None]
    crosses = (np.minimum(s0, s1) <= stations) & (stations < np.maximum(s0, s1))
    heights = z0 + (z1 - z0) * (stations - s0) / np.where(s1 == s0, 1.0, s1 - s0)
    tops: Floats = np.where(crosses, heights, -np.inf).max(axis=0, initial=-np.inf)
    return tops


def _under_sky(stations: Floats, levels: Floats, openings: Iterable[Opening]) -> NDArray[np.bool_]:
    found = np.zeros(len(stations), bool)
    for opening in openings:
        found |= (opening.start <= stations) & (stations <= opening.end) & (levels < opening.head - COURSE)
    return found
