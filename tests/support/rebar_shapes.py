"""Drawing the bars of beams, columns and walls with the fixtures' builder. Sizes are in mm."""

import math
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np


@dataclass(frozen=True)
class BeamBars:
    """`extra_top` run a quarter of the span from each face, in a second layer.

    `anchorage` is the length past the face of an end column. With a `lap`, that many `lapped` top
    bars are spliced, in the middle or from `lap_start` past the first face.
    """

    top: tuple = (16, 16, 16)
    extra_top: tuple = ()
    bottom: tuple = (16, 16, 16)
    link: int = 8
    end_spacing: int = 90
    mid_spacing: int = 150
    confined: int = 1000
    first: int = 50
    hook: int = 135
    tail: int = 100
    anchorage: int = 850
    lap: int = 0
    lap_start: int | None = None
    lapped: int = 1
    lap_spacing: int = 150
    cover: int = 30


@dataclass(frozen=True)
class ColumnBars:
    """Eight bars of one size. Half are lapped in each storey, or all with `laps_all`.

    Three `legs` are a hoop and a cross-tie each way. A `joint_spacing` of 0 leaves the joint bare.
    """

    bar: int = 25
    link: int = 10
    legs: int = 3
    end_spacing: int = 90
    mid_spacing: int = 200
    confined: int = 600
    hook: int = 135
    tail: int = 100
    joint_spacing: int = 90
    into_footing: int = 320
    lap: int = 1250
    lap_start: int | None = None
    laps_all: bool = False
    lap_spacing: int = 100
    cover: int = 40


@dataclass(frozen=True)
class WallBars:
    """Web bars and `end_links` are (diameter, spacing). Each end has pairs of bars over `end_length`."""

    vertical: tuple = (10, 200)
    horizontal: tuple = (10, 200)
    curtains: int = 2
    end_bar: int = 16
    end_pairs: int = 3
    end_length: int = 300
    end_links: tuple | None = (10, 90)
    cover: int = 25


@dataclass(frozen=True)
class Pen:
    """Draws in a member's axes: along it, then u and v across it."""

    builder: object
    origin: tuple
    along: tuple
    across: tuple
    grade: str = "Fe500D"

    def draw(self, name, points, diameter):
        axes = np.array([self.along, self.across, np.cross(self.along, self.across)])
        world = np.array(points) / 1000 @ axes + self.origin
        self.builder.bar([tuple(p) for p in world.tolist()], diameter / 1000, name=name, material=self.grade)

    def link(self, member, station, flat, diameter):
        self.draw(f"Link of {member}", [(station, u, v) for u, v in flat], diameter)


def hoop(u, v, hook=135, tail=100):
    """A closed link with its corners at (+-u, +-v), and both hooks at (u, v)."""
    cos, sin = tail * math.cos(math.radians(hook)), tail * math.sin(math.radians(hook))
    return [(u + cos, v - sin), (u, v), (-u, v), (-u, -v), (u, -v), (u, v), (u - sin, v + cos)]


def tie(u, v, hook=135, tail=100):
    """A cross-tie from (u, -v) to (u, v)."""
    cos, sin = tail * math.cos(math.radians(hook)), tail * math.sin(math.radians(hook))
    return [(u + sin, -v - cos), (u, -v), (u, v), (u + sin, v + cos)]


def spread(start, end, spacing):
    """Even stations from one place to another, no further apart than a spacing."""
    return np.linspace(start, end, math.ceil((end - start) / spacing - 1e-9) + 1).tolist()


def lap_span(bars, start, end):
    low = (start + end - bars.lap) / 2 if bars.lap_start is None else start + bars.lap_start
    return low, low + bars.lap


def stations(bars, start, end, first):
    """Exact spacings over the confined lengths, and even ones between them and along a lap."""
    reach = [
        first + step * bars.end_spacing
        for step in range(math.ceil((bars.confined - first) / bars.end_spacing) + 1)
    ]
    reach = [at for at in reach if at < (end - start) / 2 - 20]
    marks = [start + reach[-1], end - reach[-1]]
    low, high = lap_span(bars, start, end)
    if bars.lap and bars.lap_spacing < bars.mid_spacing:
        marks[1:1] = [at for at in (low, high) if marks[0] + 50 < at < marks[-1] - 50]
    middle = [
        at
        for a, b in pairwise(marks)
        for at in spread(
            a,
            b,
            min(bars.lap_spacing, bars.mid_spacing)
            if bars.lap and a < high and b > low
            else bars.mid_spacing,
        )
    ]
    return sorted(
        {round(at, 3) for at in (*(start + at for at in reach), *middle, *(end - at for at in reach))}
    )


def beam_links(pen, name, bars, start, end, size):
    u, v = (side / 2 - bars.cover - bars.link / 2 for side in size)
    for station in stations(bars, start, end, bars.first):
        pen.link(name, station, hoop(u, v, bars.hook, bars.tail), bars.link)


def beam_line(pen, spans, size, column):
    """The long bars of spans in line, each of which is (name, bars, first face, second face)."""

    def long_bars(span):
        return span[1].top, span[1].extra_top, span[1].bottom, span[1].anchorage

    for _, shared in groupby(spans, long_bars):
        shared = list(shared)
        name, bars, start, _ = shared[0]
        end, inset = shared[-1][3], bars.cover + bars.link
        straight = min(bars.anchorage, column - 60)
        quarters = [at for _, _, a, b in shared for at in (a + (b - a) / 4, b - (b - a) / 4)]
        for side, diameters, sunk in ((1, bars.top, 0), (-1, bars.bottom, 0), (1, bars.extra_top, 50)):
            room = size[0] / 2 - inset - max(diameters, default=0) / 2
            for index, (u, d) in enumerate(
                zip(np.linspace(-room, room, len(diameters)), diameters, strict=True)
            ):
                v = side * (size[1] / 2 - inset - d / 2 - sunk)
                laps = [
                    lap_span(it, a, b) for _, it, a, b in shared if it.lap and side > 0 and index < it.lapped
                ]
                stops = quarters if sunk else [at for low, high in laps for at in (high, low)]
                ends = [start - straight, *stops, end + straight]
                for piece, (a, b) in enumerate(zip(ends[::2], ends[1::2], strict=True)):
                    at = u + (d if u < 0 else -d) * (piece % 2) * (not sunk)
                    bent = v - side * (bars.anchorage - straight)
                    before = [(a, at, bent)] * (a == ends[0] and bent != v)
                    after = [(b, at, bent)] * (b == ends[-1] and bent != v)
                    pen.draw(f"Bar of {name}", [*before, (a, at, v), (b, at, v), *after], d)


def column_links(pen, name, bars, foot, soffit, head, size):
    u, v = (side / 2 - bars.cover - bars.link / 2 for side in size)
    levels = stations(bars, foot, soffit, 40)
    if bars.joint_spacing:
        levels += np.arange(soffit + 45, head - 20, bars.joint_spacing).tolist()
    if foot == 0 and bars.into_footing:
        levels += spread(-bars.into_footing, -40, bars.end_spacing)
    for level in levels:
        pen.link(name, level, hoop(u, v, bars.hook, bars.tail), bars.link)
        if bars.legs == 3:
            pen.link(name, level + bars.link, tie(0, v, bars.hook, bars.tail), bars.link)
            pen.link(name, level - bars.link, [at[::-1] for at in tie(0, u, bars.hook, bars.tail)], bars.link)


def column_line(pen, storeys, size):
    """The long bars of a column, each of whose storeys is (name, bars, foot, soffit, head).

    A length of bar has the size that is given for the storey in which it starts.
    """
    ring = [(-1, -1), (0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0)]
    for index, (x, y) in enumerate(ring):
        lapping = [
            storey
            for n, storey in enumerate(storeys)
            if storey[1].lap and (storey[1].laps_all or (n + index) % 2)
        ]
        laps = [lap_span(bars, foot, soffit) for _, bars, foot, soffit, _ in lapping]
        lows, highs = [-420, *(low for low, _ in laps)], [*(high for _, high in laps), storeys[-1][4] - 40]
        for piece, ((name, bars, *_), low, high) in enumerate(
            zip([storeys[0], *lapping], lows, highs, strict=True)
        ):
            inset = bars.cover + bars.link + bars.bar / 2
            u, v = x * (size[0] / 2 - inset), y * (size[1] / 2 - inset)
            points = [(low, u, v), (high, u, v)]
            if piece < len(laps):
                # It is cranked in at 1 in 6, so that the bar above keeps its line.
                start, inner = laps[piece][0], (u - x * bars.bar, v - y * bars.bar * (not x))
                points[1:] = [(start - 6 * bars.bar, u, v), (start, *inner), (high, *inner)]
            pen.draw(f"Bar of {name}", points, bars.bar)


def wall_bars(pen, name, bars, height, size):
    """The pen is at the middle of the wall's foot, with u along the wall."""
    half, face = size[0] / 2, size[1] / 2 - bars.cover
    sides = (-1, 1) if bars.curtains == 2 else (0,)
    (upright, apart), (level, rise) = bars.vertical, bars.horizontal
    edge = bars.cover + level + bars.end_bar / 2
    reach = half - (bars.end_length - edge + apart / 2 if bars.end_pairs else edge)
    count = int(2 * reach / apart) + 1
    for side in sides:
        for step in range(count):
            u, v = (step - (count - 1) / 2) * apart, side * (face - level - upright / 2)
            pen.draw(f"Bar of {name}", [(0, u, v), (height, u, v)], upright)
        for at in np.arange(rise / 2, height, rise):
            v = side * (face - level / 2) if side else (upright + level) / 2
            pen.draw(f"Bar of {name}", [(at, bars.cover - half, v), (at, half - bars.cover, v)], level)
    for end in (-1, 1):
        for depth in np.linspace(edge, bars.end_length - edge, bars.end_pairs):
            for v in (edge - size[1] / 2, size[1] / 2 - edge):
                u = end * (half - depth)
                pen.draw(f"End bar of {name}", [(0, u, v), (height, u, v)], bars.end_bar)
        if bars.end_links:
            link, spacing = bars.end_links
            flat = hoop(bars.end_length / 2 - bars.cover - link / 2, face - link / 2)
            for at in np.arange(spacing / 2, height, spacing):
                pen.link(name, at, [(u + end * (half - bars.end_length / 2), v) for u, v in flat], link)
