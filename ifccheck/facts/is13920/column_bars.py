"""Facts about the main bars of columns."""

import math

import shapely

from ifccheck.engine.vocabulary import NUMBER
from ifccheck.facts.is13920.framing import joints
from ifccheck.facts.is13920.given import MM, stretches
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.subjects import COLUMN, In
from ifccheck.reinforcement.model import SectionBar, steel_area
from ifccheck.structure.members import Column

# A bar within this (m) of the line round the outermost bars is on the edge, whatever its size.
ON_EDGE = 0.025


@COLUMN.fact("percent")
def least_steel_ratio(it: In[Column]) -> float:
    """The least area of its main bars over its gross area. A lapped pair counts as one bar."""
    return 100 * min(map(steel_area, _sections(it))) / it.member.section.area


@COLUMN.fact("percent")
def greatest_steel_ratio(it: In[Column]) -> float:
    """The greatest."""
    return 100 * max(map(steel_area, _sections(it))) / it.member.section.area


@COLUMN.fact(NUMBER)
def fewest_bars(it: In[Column]) -> int:
    """At any section."""
    return min(map(len, _sections(it)))


@COLUMN.fact("mm")
def smallest_bar(it: In[Column]) -> float:
    """The diameter of its smallest main bar."""
    return min((bar.diameter for bars in _sections(it) for bar in bars), default=0.0) * MM


@COLUMN.fact("mm")
def largest_bar(it: In[Column]) -> float:
    """The diameter of its largest main bar."""
    return max((bar.diameter for bars in _sections(it) for bar in bars), default=0.0) * MM


@COLUMN.fact("mm")
def bar_gap(it: In[Column]) -> float:
    """The widest distance between neighbouring bars round the edge of a rectangle or a circle."""
    return 0.0 if it.member.section.shape == "other" else max(map(_widest_gap, _sections(it))) * MM


@COLUMN.fact("mm")
def effective_depth(it: In[Column]) -> float:
    """d along its greater side, to the outermost bars."""
    section = it.member.section
    return depth_along(it, int(section.depth > section.width)) * MM


@COLUMN.fact(NUMBER)
def frame_beams(it: In[Column]) -> int:
    """The number of frame beams that meet it."""
    return sum(len(joint.frame_arms) for joint in joints(it))


@COLUMN.fact("mm")
def largest_beam_bar(it: In[Column]) -> float:
    """The diameter of the largest top or bottom bar that those beams bring into its joints."""
    arms = (arm for joint in joints(it) for arm in joint.frame_arms)
    ends = (stretches(In(it.scope, arm.beam))[-arm.end] for arm in arms)
    return max((bar.diameter for end in ends for bar in (*end.top, *end.bottom)), default=0.0) * MM


def depth_along(it: In[Column], along: int) -> float:
    """The effective depth for shear along u (0) or v (1)."""
    bounds = it.member.section.outline.bounds
    levels = [(bar.u, bar.v)[along] for bar in stretches(it)[0].bars] or [0.0]
    return float(min(max(levels) - bounds[along], bounds[along + 2] - min(levels)))


@once_each
def _sections(it: In[Column]) -> set[tuple[SectionBar, ...]]:
    return {stretch.bars for stretch in stretches(it)}


def _widest_gap(bars: tuple[SectionBar, ...]) -> float:
    if len(bars) < 3:
        return 0.0
    points = [(bar.u, bar.v) for bar in bars]
    inside = shapely.distance(shapely.multipoints(points).convex_hull.boundary, shapely.points(points))
    edge = sorted(
        (p for p, by in zip(points, inside, strict=True) if by <= ON_EDGE), key=lambda p: math.atan2(*p)
    )
    return max(map(math.dist, edge, edge[1:] + edge[:1]), default=0.0)
