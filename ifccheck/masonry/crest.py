"""The top edge of a wall."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ifccheck.geometry.mesh import Floats
from ifccheck.geometry.plan import polygons, sides, union
from ifccheck.masonry.stretches import Stretch, merged
from ifccheck.structure.members import Opening, Wall

# The edge is sampled this often: less than any break in a band that matters.
STEP = 0.1
# A top that rises less than this is a fall for rain, and no gable.
GABLE_RISE = 0.45
# A top with fewer levels than this, to the nearest course, is stepped or notched and does not slope.
GABLE_LEVELS, COURSE = 5, 0.05


@dataclass(frozen=True, eq=False)
class Crest:
    """`levels` at `stations` along the wall. `eaves` is a gable's foot, or a level wall's usual top."""

    stations: Floats
    levels: Floats
    eaves: float
    is_gable: bool

    def at(self, station: float) -> float:
        return float(np.interp(station, self.stations, self.levels))

    def where(self, chosen: Iterable[bool]) -> list[Stretch]:
        """The stretches round the stations that are chosen."""
        found = self.stations[np.fromiter(chosen, bool)].tolist()
        return merged(((station - STEP / 2, station + STEP / 2) for station in found), STEP / 2)


def crest_of(wall: Wall) -> tuple[Floats, Floats]:
    """Stations from the wall's start, and the level of its top at each, passing over open-topped voids."""
    count = max(1, round(wall.length / STEP))
    stations = (np.arange(count) + 0.5) * wall.length / count
    edges = sides(union(polygons(wall.face)))
    (s0, z0), (s1, z1) = edges[:, 0].T[:, :, None], edges[:, 1].T[:, :, None]
    crosses = (np.minimum(s0, s1) <= stations) & (stations < np.maximum(s0, s1))
    heights = z0 + (z1 - z0) * (stations - s0) / np.where(s1 == s0, 1.0, s1 - s0)
    levels = np.where(crosses, heights, -np.inf).max(axis=0, initial=-np.inf)
    known = np.isfinite(levels) & ~_under_sky(stations, levels, wall.openings)
    if not known.any():
        return stations, np.full(count, wall.top)
    return stations, np.interp(stations, stations[known], levels[known])


def read_crest(stations: Floats, levels: Floats) -> Crest:
    order = np.argsort(stations)
    is_gable = bool(
        np.ptp(levels) >= GABLE_RISE and len(np.unique(np.round(levels / COURSE))) >= GABLE_LEVELS
    )
    eaves = float(levels.min() if is_gable else np.percentile(levels, 50, method="higher"))
    return Crest(stations[order], levels[order], eaves, is_gable)


def _under_sky(stations: Floats, levels: Floats, openings: Iterable[Opening]) -> NDArray[np.bool_]:
    found = np.zeros(len(stations), bool)
    for opening in openings:
        found |= (opening.start <= stations) & (stations <= opening.end) & (levels < opening.head - COURSE)
    return found
