"""A member's reinforcement along its length, whichever source it came from.

Lengths are in metres, areas in m2 and angles in degrees. A station is a distance along a beam's
path from its start, or a height above a column's foot or a wall's bottom. (u, v) are the axes of
the member's section, from its centroid: in a beam v is up, and in a wall u runs from the wall's
middle towards its end. None always means that the source cannot tell; an empty tuple means that
there are none.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

Source = Literal["model", "schedule"]

# Lengths compare at 1 mm, so stretches that share less than this only touch.
TOUCH = 0.001


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def widest_panel(legs: Iterable[float], margin: float) -> float:
    """The greatest distance between neighbouring legs, with the two outer ones moved out by a margin."""
    first, *inner, last = sorted(legs)
    inner = [at for at in inner if first + margin < at < last - margin]
    return round(max(b - a for a, b in pairwise([first - margin, *inner, last + margin])), 4)


@dataclass(frozen=True, slots=True, order=True)
class SectionBar:
    """A longitudinal bar where it cuts a section."""

    u: float
    v: float
    diameter: float

    @property
    def area(self) -> float:
        return bar_area(self.diameter)


def steel_area(bars: Iterable[SectionBar]) -> float:
    return bar_area(1.0) * sum([bar.diameter**2 for bar in bars])


@dataclass(frozen=True, slots=True)
class Stretch:
    """A length over which the section does not change. A lapped pair counts as one bar.

    `top` and `bottom` are a beam's two faces, which leave out its side bars.
    """

    start: float
    end: float
    bars: tuple[SectionBar, ...]
    top: tuple[SectionBar, ...] = ()
    bottom: tuple[SectionBar, ...] = ()


@dataclass(frozen=True, slots=True)
class Lap:
    """A splice. `diameter` is the larger bar's, and `link_spacing` the widest along it.

    `share` is the greatest part, from 0 to 1, of a beam's face or a column's section that is
    spliced at one section of it. A lap may start or end inside a joint, outside `Steel.clear`.
    """

    diameter: float
    length: float
    start: float | None
    share: float | None
    link_spacing: float | None


@dataclass(frozen=True, slots=True)
class Anchorage:
    """How a top or bottom bar ends beyond a support's face.

    `length` is along the bar from that face, and `bend` is the angle that it turns through there.
    `runs_through` is true where it comes out of the far side of the support, into the next span.
    """

    diameter: float
    length: float
    bend: float
    runs_through: bool = False


@dataclass(frozen=True, slots=True)
class Hook:
    """The end of a link: the angle turned, and the straight tail of a bar of this diameter."""

    angle: float
    tail: float
    diameter: float


@dataclass(frozen=True, slots=True)
class Core:
    """What the links enclose, to their outside. A circular core has its diameter as both sides."""

    width: float
    depth: float
    area: float
    is_circular: bool = False


@dataclass(frozen=True, slots=True)
class LinkSet:
    """The hoops and cross-ties at one station. `diameter` is the thinnest of them.

    `leg_area` is the area of the legs that run along u, and of those that run along v; the second
    carries a beam's shear. `leg_gap` is the greatest distance between neighbouring parallel legs,
    centre to centre, and `panel` is the same to the outside of the hoop: the standard's h.
    `is_closed` is false for an open U that no cross-tie caps. `hooks` has the ends of the hoops,
    and the better end of each cross-tie, whose other end may turn 90 degrees; a spiral has none.
    """

    diameter: float
    leg_area: tuple[float, float] | None
    leg_gap: float | None
    panel: float | None
    core: Core | None
    hooks: tuple[Hook, ...] | None
    is_closed: bool = True
    is_circular: bool = False


@dataclass(frozen=True, slots=True)
class LinkRun:
    """Like sets at one spacing, from a set at `start` to a set at `end`."""

    start: float
    end: float
    spacing: float
    link: LinkSet


@dataclass(frozen=True, slots=True)
class Links:
    """`runs` follow one another without a break, and in a column go on through joints and footings.

    `first` is the distance from each face of `Steel.clear` to the nearest set in the clear length.
    `zones_known` is false where a schedule gives two spacings but not how far the closer one runs:
    then only the runs at the two faces and at mid-length mean anything, and not where they meet.
    """

    runs: tuple[LinkRun, ...]
    first: tuple[float, float] | None
    zones_known: bool = True

    def within(self, start: float, end: float) -> tuple[LinkRun, ...]:
        """The runs that reach into a length."""
        return tuple(run for run in self.runs if run.end > start + TOUCH and run.start < end - TOUCH)

    def widest_spacing(self, start: float, end: float) -> float:
        """The widest spacing in a length, where a part with no links counts as one space."""
        runs = self.within(start, end)
        if not runs:
            return end - start
        return max(runs[0].start - start, end - runs[-1].end, *(run.spacing for run in runs))


@dataclass(frozen=True, kw_only=True, eq=False)
class Steel:
    """`grades` has each grade in the member, as "Fe500D", with None for bars that state none.

    `note` is empty, or states what was assumed in placing the bars, such as the cover.
    """

    source: Source
    grades: tuple[str | None, ...] = (None,)
    note: str = ""


@dataclass(frozen=True, kw_only=True, eq=False)
class FrameSteel(Steel):
    """`clear` is the stations of the two joint faces, and `stretches` cover all that is between.

    A column's upper face is the soffit of the deepest beam or slab at its head.
    """

    clear: tuple[float, float]
    stretches: tuple[Stretch, ...] | None
    laps: tuple[Lap, ...] | None
    links: Links | None


@dataclass(frozen=True, slots=True)
class Diagonal:
    """One diagonal group of a coupling beam. `diameter` is its thinnest bar's.

    `anchorage` is the least length of a bar beyond either face, in that bar's diameters.
    """

    count: int
    diameter: float
    area: float
    angle: float
    link_spacing: float | None
    anchorage: float | None


@dataclass(frozen=True, kw_only=True, eq=False)
class BeamSteel(FrameSteel):
    """`anchorages` has, for each end, the top and bottom bars that cross its face."""

    anchorages: tuple[tuple[Anchorage, ...], tuple[Anchorage, ...]] | None
    diagonals: tuple[Diagonal, ...] | None


@dataclass(frozen=True, kw_only=True, eq=False)
class ColumnSteel(FrameSteel):
    """The links above `clear` are the joint's, and those below station 0 are in what it stands on.

    `joint_known` and `footing_known` say whether `links` can tell of those two places.
    """

    joint_known: bool
    footing_known: bool


@dataclass(frozen=True, slots=True)
class WebBars:
    """A wall's evenly spread bars of one direction.

    `diameter` is the largest, and `spacing` the widest in any curtain. `area` is that of all the
    curtains in one metre of wall, in m2/m.
    """

    curtains: int
    diameter: float
    spacing: float
    area: float


@dataclass(frozen=True, slots=True)
class Boundary:
    """The tied cage at a wall's end. `length` is from that end, and `spacing` is its links' widest."""

    length: float
    bars: tuple[SectionBar, ...]
    link: LinkSet | None
    spacing: float | None


@dataclass(frozen=True, kw_only=True, eq=False)
class WallSteel(Steel):
    """`bars` are the vertical bars of the weakest section, those of the ends included.

    `ends_known` is false where a schedule gives only the web: `bars` then lacks the ends, and
    `boundaries` says nothing. Otherwise a boundary of None is an end that has no tied cage.
    """

    vertical: WebBars | None
    horizontal: WebBars | None
    bars: tuple[SectionBar, ...] | None
    boundaries: tuple[Boundary | None, Boundary | None]
    ends_known: bool
