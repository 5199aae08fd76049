"""The bars that run along a member: where they are, where they lap, and how they end."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.reinforcement.drawn.local import LocalBar
from ifccheck.reinforcement.model import TOUCH, Anchorage, SectionBar

# A crank of 1 in 6 at a lap is still along the member; a bent-up bar's slope is not.
ALONG = math.cos(math.radians(15))
# A bar belongs to the member that most of its length follows, not the one that its leg bends into.
OWN_SHARE = 0.45
# Anything shorter (m) is a chair, a dowel or a tie of some other member.
SHORTEST_RUN = 0.3
# Bars drawn member by member stop a cover short of each end, or of each other (m).
END_GAP = 0.1
# Centre lines nearer than this (m) are one bar drawn twice.
COINCIDENT = 0.003

Span = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Run:
    """The part of a bar that follows the member, from its point `first` to its point `last`."""

    bar: LocalBar
    first: int
    last: int
    start: float
    end: float
    section: SectionBar

    @property
    def is_bent_at_start(self) -> bool:
        return 0 < self.first < len(self.bar.points) - 1

    @property
    def is_bent_at_end(self) -> bool:
        return 0 < self.last < len(self.bar.points) - 1

    def at(self, station: float) -> tuple[float, float]:
        points = self.bar.points[min(self.first, self.last) : max(self.first, self.last) + 1]
        s, u, v = (points if self.first < self.last else points[::-1]).T
        return float(np.interp(station, s, u)), float(np.interp(station, s, v))


@dataclass(frozen=True)
class Splice:
    """`after` takes over from `before`. Where they only butt, `end` is no greater than `start`."""

    before: Run
    after: Run

    @property
    def start(self) -> float:
        return self.after.start

    @property
    def end(self) -> float:
        return self.before.end

    @property
    def diameter(self) -> float:
        return max(self.before.bar.diameter, self.after.bar.diameter)

    @property
    def is_butt(self) -> bool:
        return self.end - self.start < self.diameter


def find_runs(bars: Iterable[LocalBar], section: Geometry, extent: Span) -> list[Run]:
    """The runs inside a section that reach a length of the member, each drawn twice counted once."""
    runs = [run for bar in bars for run in _runs(bar, extent)]
    if not runs:
        return []
    u, v = np.array([(run.section.u, run.section.v) for run in runs]).T
    runs = [run for run, inside in zip(runs, shapely.intersects_xy(section, u, v), strict=True) if inside]
    runs.sort(key=lambda run: (run.start - run.end, -run.section.diameter))
    copies = {
        j
        for i, j in _neighbours(runs, COINCIDENT)
        if i < j and runs[i].start - TOUCH <= runs[j].start and runs[j].end <= runs[i].end + TOUCH
    }
    return [run for index, run in enumerate(runs) if index not in copies]


def _runs(bar: LocalBar, extent: Span) -> Iterator[Run]:
    slopes = bar.steps[:, 0] / bar.lengths
    senses = np.sign(slopes) * (np.abs(slopes) >= ALONG)
    if bar.lengths[senses != 0].sum() < OWN_SHARE * bar.lengths.sum():
        return
    stations = bar.points[:, 0]
    for a, b in pairwise([0, *(np.flatnonzero(np.diff(senses)) + 1).tolist(), len(senses)]):
        first, last = (a, b) if senses[a] > 0 else (b, a)
        start, end = float(stations[first]), float(stations[last])
        if (
            senses[a]
            and end - start >= SHORTEST_RUN
            and start < extent[1] + END_GAP
            and end > extent[0] - END_GAP
        ):
            # A cranked bar is where most of its length in this member is.
            leg = a + int(np.abs(np.diff(np.clip(stations[a : b + 1], *extent))).argmax())
            middle = np.clip(stations[leg : leg + 2], *extent).mean()
            share = min(max((middle - stations[leg]) / bar.steps[leg, 0], 0), 1)
            _, u, v = (bar.points[leg] + share * bar.steps[leg]).tolist()
            yield Run(
                bar, first, last, start, end, SectionBar(round(u, 4), round(v, 4), round(bar.diameter, 5))
            )


def _neighbours(runs: Sequence[Run], distance: float) -> list[tuple[int, int]]:
    points = shapely.points(np.array([(run.section.u, run.section.v) for run in runs]).reshape(-1, 2))
    return [
        (i, j) for i, j in shapely.STRtree(points).query(points, "dwithin", distance).T.tolist() if i != j
    ]


def find_splices(runs: Sequence[Run], farthest: Callable[[float], float]) -> list[Splice]:
    """Each bar's end is paired with the nearest bar that starts beside it and goes on.

    `farthest` gives how far apart two lapped bars of a diameter may be.
    """
    candidates = []
    widest = farthest(max((run.bar.diameter for run in runs), default=0.0))
    for i, j in _neighbours(runs, 2 * widest):
        splice = Splice(runs[i], runs[j])
        goes_on = runs[i].start < splice.start - END_GAP and runs[j].end > splice.end + END_GAP
        if goes_on and splice.start < splice.end + END_GAP and runs[i].bar is not runs[j].bar:
            middle = (splice.start + splice.end) / 2
            apart = math.dist(runs[i].at(middle), runs[j].at(middle))
            if apart <= farthest(splice.diameter):
                candidates.append((round(apart, 3), abs(splice.end - splice.start), i, j))
    splices, ended, started = [], set(), set()
    for *_, i, j in sorted(candidates):
        if i not in ended and j not in started:
            splices.append(Splice(runs[i], runs[j]))
            ended.add(i)
            started.add(j)
    return splices


def sections(
    runs: Sequence[Run], splices: Sequence[Splice], clear: Span
) -> list[tuple[Span, tuple[SectionBar, ...]]]:
    """The bars at every section of the clear length. Along a lap the thinner of the two counts."""
    starts, ends = {run: run.start for run in runs}, {run: run.end for run in runs}
    for splice in splices:
        change = splice.end if splice.before.bar.diameter <= splice.after.bar.diameter else splice.start
        ends[splice.before] = starts[splice.after] = change

    def snapped(station: float) -> float:
        if station < clear[0] + END_GAP:
            return clear[0]
        return clear[1] if station > clear[1] - END_GAP else round(station, 3)

    spans = [(snapped(starts[run]), snapped(ends[run]), run.section) for run in runs]
    found: list[tuple[Span, tuple[SectionBar, ...]]] = []
    for start, end in pairwise(sorted({*clear, *(station for span in spans for station in span[:2])})):
        bars = tuple(sorted(bar for low, high, bar in spans if low <= start and high >= end))
        if found and found[-1][1] == bars:
            start = found.pop()[0][0]
        found.append(((start, end), bars))
    return found


def anchorage(run: Run, face: float, far_face: float, at_start: bool) -> Anchorage:
    """How a run ends beyond the face at the member's start, or at its end."""
    bar = run.bar
    tip, other = (run.first, run.last) if at_start else (run.last, run.first)
    outward = -1 if at_start else 1
    station = run.start if at_start else run.end
    lengths, turns = (
        (bar.lengths[:tip], bar.turns[:tip]) if tip < other else (bar.lengths[tip:], bar.turns[tip - 1 :])
    )
    # The chord on which a bend begins is counted with the run.
    leg = tip if tip < other else tip - 1
    begun = math.degrees(math.acos(min(abs(bar.steps[leg, 0]) / bar.lengths[leg], 1))) if len(lengths) else 0
    length = (station - face) * outward + float(lengths.sum())
    bend = round(begun + float(turns.sum()))
    return Anchorage(run.section.diameter, max(length, 0.0), bend, (station - far_face) * outward > END_GAP)
