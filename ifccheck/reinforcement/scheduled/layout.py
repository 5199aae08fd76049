"""Where a schedule's bars and links sit in a section, as a detailer would set them out."""

import math
from functools import lru_cache

import numpy as np

from ifccheck.geometry.section import Section
from ifccheck.project.schedule.model import Bars, Bent, Detail, Spaced
from ifccheck.reinforcement.model import Core, Hook, LinkSet, SectionBar, bar_area, widest_panel

# Room for the aggregate between bars and between layers (m), where the bars are no thicker.
CLEAR_GAP = 0.025

Legs = tuple[int, int] | None


def beam_face(bars: Bars, section: Section, inset: float, side: int) -> tuple[SectionBar, ...]:
    """The bars of the top (1) or the bottom (-1), in as few layers as fit inside the links."""
    room = min(section.width, section.thickness if section.shape == "other" else math.inf) - 2 * inset
    level = section.outline.bounds[3 if side > 0 else 1] - side * inset
    return _layers(bars, round(room, 4), round(level, 4), side)


# A building has thousands of members and a few dozen sections.
@lru_cache(maxsize=1024)
def _layers(bars: Bars, room: float, level: float, side: int) -> tuple[SectionBar, ...]:
    placed: list[SectionBar] = []
    while bars:
        gap = max(bars[0], CLEAR_GAP)
        count = max(2, sum(sum(bars[:n]) + (n - 1) * gap <= room + 1e-9 for n in range(1, len(bars) + 1)))
        layer, bars = bars[:count], bars[count:]
        reach = (room - layer[0]) / 2
        places = sorted(np.linspace(-reach, reach, len(layer)).tolist(), key=abs, reverse=True)
        placed += [
            _bar(u * (len(layer) > 1), level - side * d / 2, d) for u, d in zip(places, layer, strict=True)
        ]
        level -= side * (layer[0] + gap)
    return tuple(sorted(placed))


def column_bars(bars: Bars, section: Section, inset: float) -> tuple[SectionBar, ...]:
    """The largest in the corners, and the rest in opposite pairs wherever the space is widest."""
    if not bars:
        return ()
    if section.shape != "rectangle" or len(bars) < 4:
        inner = section.outline.buffer(-inset - bars[0] / 2, join_style="mitre")
        ring = (section.outline if inner.is_empty else inner).boundary
        mixed = [*bars[::2], *bars[1::2]]
        points = (ring.interpolate(index / len(bars), normalized=True) for index in range(len(bars)))
        return tuple(sorted(_bar(point.x, point.y, d) for point, d in zip(points, mixed, strict=True)))
    u, v = (side / 2 - inset - bars[0] / 2 for side in (section.width, section.depth))
    return _round_rectangle(bars, round(u, 4), round(v, 4))


@lru_cache(maxsize=1024)
def _round_rectangle(bars: Bars, u: float, v: float) -> tuple[SectionBar, ...]:
    along_u, along_v = 1, 1
    for _ in range(math.ceil((len(bars) - 4) / 2)):
        along_u, along_v = (along_u + 1, along_v) if u / along_u > v / along_v else (along_u, along_v + 1)
    pairs = [(u, v), (u, -v)]
    pairs += [(u, v * (2 * step / along_v - 1)) for step in range(1, along_v)]
    pairs += [(u * (2 * step / along_u - 1), v) for step in range(1, along_u)]
    places = [(sign * a, sign * b) for a, b in pairs for sign in (1, -1)]
    return tuple(sorted(_bar(a, b, d) for (a, b), d in zip(places, bars, strict=False)))


def link_set(
    links: Spaced,
    detail: Detail,
    size: tuple[float, float],
    cover: float,
    legs: Legs,
    shape: str,
) -> LinkSet:
    """`legs` counts those that run along u, and along v. They are taken as evenly spread."""
    width, depth = (round(max(side - 2 * cover, 2 * links.diameter), 4) for side in size)
    return _link_set(links.diameter, width, depth, legs, shape, detail.hook, detail.cover is not None)


@lru_cache(maxsize=1024)
def _link_set(
    diameter: float, width: float, depth: float, legs: Legs, shape: str, hook: Bent | None, has_cover: bool
) -> LinkSet:
    is_circular = shape == "circle"
    legs = (2, 2) if is_circular else legs
    gap = panel = None
    if legs and shape != "other":
        sides = [
            np.linspace(0, side - diameter, count).tolist()
            for side, count in zip((depth, width), legs, strict=True)
        ]
        gap, panel = (max(widest_panel(side, margin) for side in sides) for margin in (0.0, diameter / 2))
    core = Core(width, depth, width * depth * (math.pi / 4 if is_circular else 1), is_circular)
    return LinkSet(
        diameter,
        (legs[0] * bar_area(diameter), legs[1] * bar_area(diameter)) if legs else None,
        gap,
        panel,
        core if has_cover and shape != "other" else None,
        (Hook(hook.angle, hook.length.metres(diameter), diameter),) if hook else None,
        is_circular=is_circular,
    )


def column_legs(links: Spaced, detail: Detail, size: tuple[float, float]) -> Legs:
    """The more legs are spread along the longer side. One count does for a square, or for a bare hoop."""
    given = detail.legs if detail.legs and (len(detail.legs) == 2 or not links.legs) else None
    counts = given or ((links.legs,) if links.legs else ())
    if len(counts) == 2:
        return (counts[1], counts[0]) if size[1] > size[0] else (counts[0], counts[1])
    if counts and (counts[0] == 2 or math.isclose(*size, abs_tol=0.01)):
        return counts[0], counts[0]
    return None


def _bar(u: float, v: float, diameter: float) -> SectionBar:
    return SectionBar(round(u, 4), round(v, 4), diameter)
