"""Walls from their drawn bars."""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce
from itertools import pairwise

import numpy as np
import shapely

from ifccheck.reinforcement.drawn.grades import grades
from ifccheck.reinforcement.drawn.link_shapes import link_set
from ifccheck.reinforcement.drawn.links import HOOP_SPAN, Placed, find_pieces, find_sets, is_hoop, weaker
from ifccheck.reinforcement.drawn.local import LocalBar, outline
from ifccheck.reinforcement.drawn.longitudinal import Run, Span, find_runs, find_splices, sections
from ifccheck.reinforcement.model import Boundary, SectionBar, WallSteel, WebBars, steel_area
from ifccheck.structure.members import Wall

# Lapped bars of a wall are within this many diameters.
LAP_REACH = 4
# A bar within this part of the thickness from the middle is in a central curtain.
CENTRAL = 0.12
# With a wider space than this (m), and than half the wall, bars are another member's, not a curtain.
WIDEST_CURTAIN_SPACE = 1.0
# A boundary's hoop comes this near (m) to the wall's end, and a further hoop this near to the last.
HOOP_REACH = 0.15
# Bars stop a cover short of an opening, and sections this near (m) to one are not read.
OPENING_MARGIN = 0.15


def drawn_wall(wall: Wall, bars: Sequence[LocalBar]) -> WallSteel | None:
    height, half = wall.top - wall.bottom, wall.length / 2
    uprights = find_runs(
        (bar for bar in bars if not (bar.is_across or bar.is_loop)), outline(wall), (0, height)
    )
    turned = [
        replace(bar, points=bar.points[:, [1, 0, 2]])
        for bar in bars
        if bar.is_across and not (bar.is_loop and np.ptp(bar.points[:, 1]) < half)
    ]
    levels = find_runs(turned, shapely.box(0, -wall.thickness / 2, height, wall.thickness / 2), (-half, half))
    pieces = [piece for piece in find_pieces(bars) if 0 <= piece.station <= height]
    holes = [
        ((hole.start - half, hole.end - half), (hole.sill - wall.bottom, hole.head - wall.bottom))
        for hole in wall.openings
    ]

    cuts = _cuts(uprights, (0, height), [(up, along) for along, up in holes])
    weakest = min((found for found, _ in cuts), key=steel_area, default=())
    ends = (_boundary(pieces, weakest, wall, -1), _boundary(pieces, weakest, wall, 1))
    web = (-half + (ends[0].length if ends[0] else 0), half - (ends[1].length if ends[1] else 0))
    vertical = _worst([_web(found, web, voids, wall.thickness) for found, voids in cuts])
    # Horizontal bars stop in the ends' cages, or lap there with U-bars.
    margin = min(2 * wall.thickness, half / 2)
    across = _cuts(levels, (min(web[0] + margin, 0), max(web[1] - margin, margin)), holes)
    horizontal = _worst([_web(found, (0, height), voids, wall.thickness) for found, voids in across])
    if not (vertical or horizontal):
        return None
    return WallSteel(
        source="model",
        grades=grades(run.bar.material for run in (*uprights, *levels)),
        vertical=vertical,
        horizontal=horizontal,
        bars=weakest if vertical else None,
        boundaries=ends,
        ends_known=vertical is not None and horizontal is not None,
    )


def _cuts(
    runs: Sequence[Run], extent: Span, holes: Sequence[tuple[Span, Span]]
) -> list[tuple[tuple[SectionBar, ...], list[Span]]]:
    """The bars at each section, with the openings that it passes through or close to."""
    found = sections(runs, find_splices(runs, lambda diameter: LAP_REACH * diameter), extent)
    return [
        (
            bars,
            [
                void
                for (low, high), void in holes
                if low - OPENING_MARGIN < sum(span) / 2 < high + OPENING_MARGIN
            ],
        )
        for span, bars in found
    ]


def _worst(webs: Sequence[WebBars | None]) -> WebBars | None:
    known = [web for web in webs if web]
    if not known or len(known) < len(webs):
        return None
    return WebBars(
        min(web.curtains for web in known),
        max(web.diameter for web in known),
        max(web.spacing for web in known),
        min(web.area for web in known),
    )


def _web(bars: Sequence[SectionBar], extent: Span, voids: Sequence[Span], thickness: float) -> WebBars | None:
    inside = [bar for bar in bars if extent[0] <= bar.u <= extent[1]]
    layers: dict[int, list[SectionBar]] = {}
    for bar in inside:
        layers.setdefault((bar.v > CENTRAL * thickness) - (bar.v < -CENTRAL * thickness), []).append(bar)
    curtains = []
    for layer in layers.values():
        # Beyond a curtain's last bar, the space runs to the next bar of any kind, or to the edge.
        before = max((bar.u for bar in inside if bar.u < layer[0].u - 0.05), default=extent[0])
        after = min((bar.u for bar in inside if bar.u > layer[-1].u + 0.05), default=extent[1])
        spaces = [_solid(a.u, b.u, voids) for a, b in pairwise(layer)]
        widest = max(_solid(before, layer[0].u, voids), _solid(layer[-1].u, after, voids), *spaces)
        is_spread = _solid(layer[0].u, layer[-1].u, voids) > _solid(*extent, voids) / 4 or len(voids) > 0
        if spaces and is_spread and widest <= max(WIDEST_CURTAIN_SPACE, (extent[1] - extent[0]) / 2):
            curtains.append((widest, *_usual(layer, spaces)))
    if not curtains:
        return None
    spacings, diameters, areas = zip(*curtains, strict=True)
    return WebBars(len(curtains), max(diameters), round(max(spacings), 4), sum(areas))


def _solid(start: float, end: float, voids: Sequence[Span]) -> float:
    """The longest part of a length that no opening interrupts."""
    line = shapely.LineString([(start, 0), (end, 0)]) if voids else None
    for low, high in voids:
        line = shapely.difference(line, shapely.box(low, -1, high, 1))
    return end - start if line is None else float(shapely.length(shapely.get_parts(line)).max(initial=0))


def _usual(layer: Sequence[SectionBar], spaces: Sequence[float]) -> tuple[float, float]:
    """The web's largest bar, and the area to the metre that three quarters of the curtain reaches.

    Extra bars at ends and openings then add nothing, and one odd space takes nothing away.
    """
    strips = sorted(
        (min(a.area, b.area) / space, space, min(a.diameter, b.diameter))
        for (a, b), space in zip(pairwise(layer), spaces, strict=True)
        if space > 0
    ) or [(0.0, 1.0, layer[0].diameter)]
    covered = np.cumsum([space for _, space, _ in strips])
    area = strips[int(np.searchsorted(covered, covered[-1] / 4))][0]
    return max(bar.diameter for bar in layer), area


def _boundary(pieces: Sequence[Placed], bars: Sequence[SectionBar], wall: Wall, side: int) -> Boundary | None:
    half = wall.length / 2
    depths = {
        piece: sorted(half - side * u for u in (min(piece.points)[0], max(piece.points)[0]))
        for piece in {placed.piece for placed in pieces}
    }
    length = 0.0
    for piece, (near, far) in sorted(depths.items(), key=lambda item: item[1]):
        is_cage = is_hoop(piece) and far <= half and link_set(frozenset([piece])).is_closed
        if is_cage and near <= (length or HOOP_REACH):
            length = max(length, far + piece.diameter / 2)
    own = [placed for placed in pieces if depths[placed.piece][1] <= length]
    sets = [found for found in find_sets(own, (0, HOOP_SPAN * wall.thickness)) if found[1].is_closed]
    if len(sets) < 2:
        return None
    stations = [0, *(station for station, _ in sets), wall.top - wall.bottom]
    # The concrete of the element reaches as far past the hoop as it does before it.
    length += min(depths[placed.piece][0] - placed.piece.diameter / 2 for placed in own)
    return Boundary(
        round(length, 4),
        tuple(bar for bar in bars if half - side * bar.u <= length),
        reduce(weaker, (link for _, link in sets)),
        round(max(b - a for a, b in pairwise(stations)), 4),
    )
