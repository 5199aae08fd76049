"""Facts about the laps in beams and columns."""

import math

from ifccheck.engine.vocabulary import FLAG
from ifccheck.facts.is13920.framing import free_lengths
from ifccheck.facts.is13920.given import LAPS, MM, frame_steel, given
from ifccheck.facts.subjects import BEAM, COLUMN, In
from ifccheck.reinforcement.model import TOUCH, Lap
from ifccheck.structure.members import Beam, Column


@BEAM.fact(FLAG)
@COLUMN.fact(FLAG)
def has_laps(it: In[Beam | Column]) -> bool:
    """Whether any of its main bars is lapped. Beam bars that cross only within a support are anchored."""
    return bool(_all_laps(it))


@BEAM.fact("mm")
@COLUMN.fact("mm")
def lap_length(it: In[Beam | Column]) -> float:
    """Of the lap that is the fewest bar diameters long."""
    return _shortest(it).length * MM


@BEAM.fact("mm")
@COLUMN.fact("mm")
def lap_bar(it: In[Beam | Column]) -> float:
    """The diameter of the larger bar in that lap."""
    return _shortest(it).diameter * MM


@COLUMN.fact("mm")
def largest_lapped_bar(it: In[Column]) -> float:
    """The diameter of the largest bar that is lapped."""
    return max(lap.diameter for lap in _laps(it)) * MM


@BEAM.fact("percent")
@COLUMN.fact("percent")
def lapped_share(it: In[Beam | Column]) -> float:
    """The greatest share of a beam's face, or of a column's steel, that is lapped at one section."""
    return 100 * max(given(lap.share, LAPS) for lap in _laps(it))


@BEAM.fact("mm")
@COLUMN.fact("mm")
def lap_link_spacing(it: In[Beam | Column]) -> float:
    """The widest spacing of the links along any lap."""
    return max(given(lap.link_spacing, LAPS) for lap in _laps(it)) * MM


@BEAM.fact("mm")
@COLUMN.fact("mm")
def lap_clearance(it: In[Beam | Column]) -> float:
    """The least distance from a lap to a joint's face. Zero for a lap that reaches into a joint."""
    return min(_clearance(it, lap)[0] for lap in _laps(it)) * MM


@COLUMN.fact("mm")
def lap_clear_height(it: In[Column]) -> float:
    """The clear height in which the lap nearest to a joint lies."""
    return min(_clearance(it, lap) for lap in _laps(it))[1] * MM


def _all_laps(it: In[Beam | Column]) -> list[Lap]:
    steel = frame_steel(it)
    low, high = steel.clear if isinstance(it.member, Beam) else (-math.inf, math.inf)
    return [
        lap
        for lap in given(steel.laps, LAPS)
        if lap.start is None or (lap.start < high - TOUCH and lap.start + lap.length > low + TOUCH)
    ]


def _laps(it: In[Beam | Column]) -> list[Lap]:
    return given(_all_laps(it) or None, LAPS)


def _shortest(it: In[Beam | Column]) -> Lap:
    return min(_laps(it), key=lambda lap: lap.length / lap.diameter)


def _clearance(it: In[Beam | Column], lap: Lap) -> tuple[float, float]:
    """The distance to the nearer face, and the clear length. A schedule knows only the whole column."""
    start, member, steel = given(lap.start, LAPS), it.member, frame_steel(it)
    lengths: tuple[tuple[float, float], ...] = (steel.clear,)
    if isinstance(member, Column) and steel.source == "model":
        lengths = free_lengths(In(it.scope, member))
    return max((max(min(start - low, high - start - lap.length), 0.0), high - low) for low, high in lengths)
