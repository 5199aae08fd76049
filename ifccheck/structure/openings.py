"""Openings, found in the solid, since many exports have no opening elements."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.nearby import Blocks, neighbours
from ifccheck.geometry.plan import opened, polygons, strip, union
from ifccheck.structure.members import Opening, Wall
from ifccheck.structure.part import Part
from ifccheck.structure.walls import WIDEST_GAP

# A void narrower than this is a crack, a chase or a pipe's hole.
SMALLEST = 0.2
# A notch in a wall's top that is shallower than this is a seat for a beam or a slab.
DEEPEST_SEAT = 0.9
EDGE = 0.03


def with_openings(walls: Sequence[Wall], fillers: Sequence[Part]) -> list[Wall]:
    """`fillers` are the structural parts, any of which may fill a void in a wall."""
    voids = [(wall, void) for wall in walls for void in _voids(wall)]
    spaces = Blocks.of(_space(wall, void) for wall, void in voids)
    solids = Blocks.of((part.solid.plan, part.solid.bottom, part.solid.top) for part in fillers)
    found: dict[Wall, list[Opening]] = {}
    for (wall, void), near_it in zip(voids, neighbours(spaces, solids, 0.0), strict=True):
        others = [fillers[k] for k in near_it if fillers[k] not in wall.parts]
        if others:
            void = shapely.difference(void, union(box for part in others for box in _cut(wall, part)))
        is_plain = void.area > 0.99 * shapely.envelope(void).area
        for gap in polygons(void if is_plain else opened(void, SMALLEST - 0.01)):
            found.setdefault(wall, []).extend(_openings(wall, gap, others))
    return [
        replace(wall, openings=tuple(sorted(found[wall], key=lambda o: (o.start, o.sill))))
        if wall in found
        else wall
        for wall in walls
    ]


def _voids(wall: Wall) -> list[Geometry]:
    if wall.face.area > wall.length * (wall.top - wall.bottom) - SMALLEST**2:
        return []
    whole = shapely.box(0, wall.bottom, wall.length, wall.top)
    return [void for void in polygons(shapely.difference(whole, wall.face)) if void.area >= SMALLEST**2]


def _space(wall: Wall, void: Geometry) -> tuple[Geometry, float, float]:
    start, sill, end, head = void.bounds
    # A void at the wall's end also looks for the wall that returns there.
    first = start + EDGE if start > EDGE else -EDGE
    last = end - EDGE if end < wall.length - EDGE else end + EDGE
    origin, step = np.array(wall.start), np.subtract(wall.end, wall.start) / wall.length
    return strip(origin + step * first, origin + step * last, EDGE), sill + EDGE, head - EDGE


def _cut(wall: Wall, part: Part) -> list[Geometry]:
    """Where a part crosses a wall's middle, in the wall's elevation."""
    middle = strip(wall.start, wall.end, wall.thickness / 2)
    along = np.subtract(wall.end, wall.start) / wall.length
    return [
        shapely.box(stations.min(), prism.bottom, stations.max(), prism.top)
        for prism in part.solid.prisms
        for polygon in polygons(shapely.intersection(prism.plan, middle))
        if len(stations := (shapely.get_coordinates(polygon) - wall.start) @ along)
    ]


def _openings(wall: Wall, gap: Geometry, others: list[Part]) -> list[Opening]:
    start, sill, end, head = (round(value, 4) for value in gap.bounds)
    at_top, at_foot = head > wall.top - EDGE, sill < wall.bottom + EDGE
    at_end = start < EDGE or end > wall.length - EDGE
    if min(end - start, head - sill) < SMALLEST - 1e-3:
        return []
    if (at_top or at_foot) and gap.area < 0.7 * (end - start) * (head - sill) and head - sill > DEEPEST_SEAT:
        # Openings that run into a step along the wall's top or foot are those below or above it.
        margin = min(0.45, (head - sill) / 3)
        core = shapely.clip_by_rect(gap, start, sill + margin * at_foot, end, head - margin * at_top)
        pieces = polygons(core)
        if len(pieces) > 1 or (pieces and core.bounds[2] - core.bounds[0] < 0.7 * (end - start)):
            shafts = (shapely.box(piece.bounds[0], sill, piece.bounds[2], head) for piece in pieces)
            parts = [p for shaft in shafts for p in polygons(shapely.intersection(gap, shaft))]
            return [o for p in parts if p.area < 0.99 * gap.area for o in _openings(wall, p, others)]
    is_step = at_top and at_end and not _is_flanked(wall, gap, others)
    if is_step or ((at_top or at_foot) and head - sill < DEEPEST_SEAT):
        return []
    return [Opening(start, end, sill, head)]


def _is_flanked(wall: Wall, gap: Geometry, others: list[Part]) -> bool:
    """Whether a square void at a wall's end has a wall or column beside it, which makes it a window."""
    start, sill, end, head = gap.bounds
    tip = shapely.Point(wall.start if start < EDGE else wall.end)
    is_window = end - start <= WIDEST_GAP and gap.area > 0.9 * (end - start) * (head - sill)
    return bool(is_window) and any(
        part.solid.top > head - SMALLEST and part.solid.plan_at((sill + head) / 2).distance(tip) < 2 * EDGE
        for part in others
        if part.solid.bottom < (sill + head) / 2
    )
