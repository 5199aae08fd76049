"""Walls from their rows."""

import math

import numpy as np

from ifccheck.project.schedule.model import Bars, Detail, Spaced
from ifccheck.reinforcement.model import Boundary, SectionBar, WallSteel, WebBars, bar_area
from ifccheck.reinforcement.scheduled import layout
from ifccheck.reinforcement.scheduled.frame import USUAL_COVER, USUAL_LINK, cover_note
from ifccheck.structure.members import Wall

# End bars with no boundary length are spread over this many thicknesses.
END_ZONE = 1.5


def scheduled_wall(wall: Wall, detail: Detail) -> WallSteel:
    stated = [
        spaced.curtains for spaced in (detail.vertical, detail.horizontal) if spaced and spaced.curtains
    ]
    curtains = detail.curtains or min(stated, default=None)
    vertical, horizontal = _web(detail.vertical, curtains), _web(detail.horizontal, curtains)
    cover = detail.cover or USUAL_COVER["wall"]
    inset = cover + (horizontal.diameter if horizontal else USUAL_LINK)
    zone = min(detail.boundary_length or END_ZONE * wall.thickness, wall.length / 2)
    ends = [_end_bars(detail.end_bars or (), wall, zone, inset, side) for side in (-1, 1)]
    bars = None
    if vertical:
        reach = wall.length / 2 - (zone - inset + vertical.spacing / 2 if detail.end_bars else inset)
        bars = tuple(sorted((*ends[0], *_web_bars(vertical, reach, wall.thickness / 2 - inset), *ends[1])))
    first, last = (_boundary(detail, end, (zone, wall.thickness), cover) for end in ends)
    return WallSteel(
        source="schedule",
        grades=(detail.grade,),
        note=cover_note(detail, "wall"),
        vertical=vertical,
        horizontal=horizontal,
        bars=bars,
        boundaries=(first, last),
        ends_known=detail.end_bars is not None
        and (bool(detail.boundary_length) or not isinstance(detail.boundary_links, Spaced)),
    )


def _web(spaced: Spaced | None, curtains: int | None) -> WebBars | None:
    count = spaced and (spaced.curtains or curtains)
    if not spaced or not count:
        return None
    return WebBars(count, spaced.diameter, spaced.spacing, count * bar_area(spaced.diameter) / spaced.spacing)


def _web_bars(web: WebBars, reach: float, offset: float) -> list[SectionBar]:
    count = math.floor(2 * reach / web.spacing + 1e-9) + 1
    across = np.linspace(-1, 1, web.curtains) * (offset - web.diameter / 2) * (web.curtains > 1)
    return [
        SectionBar(round((step - (count - 1) / 2) * web.spacing, 4), round(v, 4), web.diameter)
        for step in range(count)
        for v in across.tolist()
    ]


def _end_bars(bars: Bars, wall: Wall, zone: float, inset: float, side: int) -> tuple[SectionBar, ...]:
    """Pairs, one bar on each face, the largest nearest to the end."""
    edge = inset + max(bars, default=0.0) / 2
    depths = np.linspace(edge, zone - edge, math.ceil(len(bars) / 2)).tolist()
    offset = wall.thickness / 2 - edge
    return tuple(
        SectionBar(
            round(side * (wall.length / 2 - depths[index // 2]), 4), round(offset * (-1) ** index, 4), d
        )
        for index, d in enumerate(bars)
    )


def _boundary(
    detail: Detail, bars: tuple[SectionBar, ...], size: tuple[float, float], cover: float
) -> Boundary | None:
    links = detail.boundary_links
    if not detail.boundary_length or links == "none":
        return None
    if not isinstance(links, Spaced):
        return Boundary(size[0], bars, None, None)
    legs = layout.column_legs(links, detail, size)
    return Boundary(
        size[0], bars, layout.link_set(links, detail, size, cover, legs, "rectangle"), links.spacing
    )
