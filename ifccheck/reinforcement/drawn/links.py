"""The links along a member: which bars they are, their stations, and their runs."""

import math
from bisect import bisect
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ifccheck.geometry.mesh import Floats
from ifccheck.reinforcement.drawn.link_shapes import Piece, distinct_hooks, link_set, piece_outline
from ifccheck.reinforcement.drawn.local import LocalBar
from ifccheck.reinforcement.model import TOUCH, LinkRun, LinkSet

# The pieces of one set are stacked against each other, or drawn a little apart (m).
SAME_SET = 0.026
# A cross-tie this near (m) to a hoop works with it.
TIE_REACH = 0.06
# A member's own hoops span at least this part of its section, each way.
HOOP_SPAN = 0.4
# A spiral goes round at least this many times.
SPIRAL_TURNS = 2.5


@dataclass(frozen=True)
class Placed:
    station: float
    piece: Piece
    material: str


Station = tuple[float, LinkSet]


def find_pieces(bars: Iterable[LocalBar]) -> list[Placed]:
    """The hoops, ties and turns of spirals that lie across the member and inside it, in order."""
    found = []
    for bar in bars:
        if bar.is_inside:
            turns = _turns(bar.points) if len(bar.points) > 10 else []
            for points in turns or ([bar.points] if bar.is_across else []):
                flat = tuple(map(tuple, (points[:, 1:].round(4) + 0.0).tolist()))
                piece = Piece(flat, round(bar.diameter, 5), bool(turns))
                if piece_outline(piece):
                    stations = sorted(points[:, 0].tolist())
                    station = points[0, 0] if turns else stations[len(stations) // 2]
                    found.append(Placed(float(station), piece, bar.material))
            if turns:
                found.append(replace(found[-1], station=float(turns[-1][-1, 0])))
    return sorted(found, key=lambda placed: placed.station)


def _turns(points: Floats) -> list[Floats]:
    """A spiral cut into whole turns, or nothing for any other bar."""
    if np.ptp(points[:, 0]) < 4 * SAME_SET:
        return []
    offsets = points[:, 1:] - (points[:, 1:].min(axis=0) + points[:, 1:].max(axis=0)) / 2
    angles = np.unwrap(np.arctan2(offsets[:, 1], offsets[:, 0]))
    wound = np.maximum.accumulate((angles - angles[0]) * np.sign(angles[-1] - angles[0]))
    if wound[-1] < SPIRAL_TURNS * math.tau:
        return []
    turns = []
    for low, high in pairwise(np.arange(0, wound[-1] + 1e-6, math.tau)):
        ends = [[np.interp(angle, wound, column) for column in points.T] for angle in (low, high)]
        turns.append(np.vstack([ends[0], points[(wound > low) & (wound < high)], ends[1]]))
    return turns


def is_hoop(piece: Piece) -> bool:
    outline = piece_outline(piece)
    return outline is not None and not outline.is_tie


def find_sets(pieces: Sequence[Placed], least_core: tuple[float, float]) -> list[Station]:
    """The sets whose core is at least as wide and as deep as given, each at its longest hoop."""
    groups: list[list[Placed]] = []
    for placed in (placed for placed in pieces if is_hoop(placed.piece)):
        group = groups[-1] if groups else []
        if (
            group
            and placed.station - group[-1].station <= SAME_SET >= (placed.station - group[0].station) / 2
        ):
            group.append(placed)
        else:
            groups.append([placed])
    stations = [max(group, key=lambda placed: _girth(placed.piece)).station for group in groups]
    for tie in (placed for placed in pieces if groups and not is_hoop(placed.piece)):
        after = min(bisect(stations, tie.station), len(groups) - 1)
        nearest = min((max(after - 1, 0), after), key=lambda index: abs(stations[index] - tie.station))
        if abs(stations[nearest] - tie.station) <= TIE_REACH:
            groups[nearest].append(tie)
    sets = [link_set(frozenset(placed.piece for placed in group)) for group in groups]
    return [
        (station, link)
        for station, link in zip(stations, sets, strict=True)
        if link.core and link.core.width >= least_core[0] and link.core.depth >= least_core[1]
    ]


def _girth(piece: Piece) -> float:
    u, v = zip(*piece.points, strict=True)
    return float(max(u) - min(u) + max(v) - min(v))


def link_runs(
    sets: Sequence[Station], start: float | None = None, end: float | None = None, cover: float = 0.0
) -> list[LinkRun]:
    """The runs between some sets, carried on to a start and an end if those are given.

    The piece left over there is no closer than the spacing beside it, as the next set is beyond.
    The last `cover` of it is no room for a link, and does not count.
    """
    if not sets:
        return []
    gaps = [LinkRun(a, b, round(b - a, 4), weaker(one, other)) for (a, one), (b, other) in pairwise(sets)]
    (first, first_link), (last, last_link) = sets[0], sets[-1]
    beside = (gaps[0].spacing, gaps[-1].spacing) if gaps else (0.0, 0.0)
    if start is not None and first > start:
        gaps.insert(0, LinkRun(start, first, max(first - start, beside[0]), first_link))
    if end is not None and last < end:
        gaps.append(LinkRun(last, end, max(end - last - cover, beside[1], TOUCH), last_link))
    runs: list[LinkRun] = []
    for gap in gaps:
        if runs and abs(runs[-1].spacing - gap.spacing) < TOUCH / 2 and runs[-1].link == gap.link:
            runs[-1] = LinkRun(runs[-1].start, gap.end, runs[-1].spacing, gap.link)
        else:
            runs.append(gap)
    return runs


def weaker(one: LinkSet, other: LinkSet) -> LinkSet:
    """The worse of two sets in every respect, which is what the space between them has."""
    if one is other or one == other:
        return one

    def greater(a: float | None, b: float | None) -> float | None:
        return None if a is None or b is None else max(a, b)

    areas = one.leg_area and other.leg_area and tuple(map(min, one.leg_area, other.leg_area))
    return LinkSet(
        min(one.diameter, other.diameter),
        (areas[0], areas[1]) if areas else None,
        greater(one.leg_gap, other.leg_gap),
        greater(one.panel, other.panel),
        one.core and other.core and min(one.core, other.core, key=lambda core: core.area),
        None if one.hooks is None or other.hooks is None else distinct_hooks(one.hooks + other.hooks),
        one.is_closed and other.is_closed,
        one.is_circular and other.is_circular,
    )
