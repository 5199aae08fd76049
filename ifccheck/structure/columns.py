"""Columns, a storey at a time, from posts however they were drawn."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache

import networkx as nx
import numpy as np
import shapely
from shapely import Geometry, affinity

from ifccheck.geometry.mesh import Point3
from ifccheck.geometry.nearby import Blocks, near, neighbours
from ifccheck.geometry.plan import dominant_angle, enclosing, sides
from ifccheck.geometry.section import Section, section_of
from ifccheck.geometry.shape import Rod
from ifccheck.project.words import Role
from ifccheck.structure.base import footings_under
from ifccheck.structure.levels import Levels
from ifccheck.structure.members import Column
from ifccheck.structure.part import Part
from ifccheck.structure.piece import Form, Piece, blocks, of_form
from ifccheck.structure.storeys import Slice, slices

# A column may stop this far below a floor, under the slab and a deep beam, or start this far off one.
SHORT_OF_FLOOR, OFF_FLOOR = 1.3, 0.6
# Fragments this far apart in level, as on each side of a plinth beam, are one column.
FRAGMENT_GAP = 0.8
# Degrees from level beyond which a column is plumb.
PLUMB = 89.0


def columns_of(parts: Mapping[Piece, Part], levels: Levels, footings: Sequence[Piece]) -> list[Column]:
    posts = [piece for piece, part in parts.items() if part.role is Role.COLUMN]
    under = footings_under(blocks(posts), footings)
    tops = {post: footing.top if footing else None for post, footing in zip(posts, under, strict=True)}
    groups = _joined([part for post in posts for part in slices(post, levels, tops[post])])
    carried = of_form(parts, Form.LINE, Form.PLATE)
    crowns = Blocks.of(
        (group[0].piece.solid.plan, z := max(s.top for s in group), z + OFF_FLOOR) for group in groups
    )
    columns = []
    for group, over in zip(groups, neighbours(crowns, blocks(carried), 0.15, 0.1), strict=True):
        storey, lowest = group[0].storey, min(group, key=lambda part: part.bottom)
        foot, head = lowest.bottom, max(part.top for part in group)
        if storey > 1 and tops[lowest.piece] != foot and abs(foot - levels.floors[storey - 2]) <= OFF_FLOOR:
            foot = levels.floors[storey - 2]
        floor = (levels.base, *levels.floors, math.inf)[storey]
        head = min(floor, max([head, *(carried[k].top for k in over)]))
        if floor - head <= (SHORT_OF_FLOOR if over else OFF_FLOOR):
            head = floor
        columns.append(_column(group, parts, foot, head))
    return columns


def _joined(cut: list[Slice]) -> list[list[Slice]]:
    """Slices of one storey that stand on one another, each group with its governing slice first."""
    spread = Blocks.of((part.piece.solid.plan, part.bottom, part.top) for part in cut)
    i, j = near(spread, spread, 0.0, FRAGMENT_GAP)
    storeys = np.array([part.storey for part in cut])
    same = (i < j) & (storeys[i] == storeys[j])
    i, j = i[same], j[same]
    one, other = spread.plans[i], spread.plans[j]
    stacked = shapely.area(shapely.intersection(one, other)) > 0.5 * np.minimum(
        shapely.area(one), shapely.area(other)
    )
    joined = nx.utils.UnionFind(range(len(cut)))
    for a, b in zip(i[stacked].tolist(), j[stacked].tolist(), strict=True):
        joined.union(a, b)
    return [_ordered([cut[k] for k in group]) for group in joined.to_sets()]


def _ordered(group: list[Slice]) -> list[Slice]:
    """The slimmest slice of any length governs, so that a pedestal cannot stand for its column.

    A pipe or an insert cast into it does not.
    """
    if len(group) == 1:
        return group
    tallest = max(part.height for part in group)
    bulkiest = max(group, key=lambda part: part.height * part.piece.solid.plan.area).piece
    return sorted(
        group,
        key=lambda s: (
            s.piece.material.substance is not bulkiest.material.substance,
            s.height < 0.3 * tallest,
            round(s.piece.shape.limb_width, 3),
            -round(s.height, 3),
            s.piece.element.guid,
        ),
    )


def _column(group: list[Slice], parts: Mapping[Piece, Part], foot: float, head: float) -> Column:
    main = group[0]
    piece, shape = main.piece, main.piece.shape
    rod = shape.rod if len(shape.solid.prisms) > 2 else None
    if rod is not None and 45 < rod.slope < PLUMB:
        lean = rod.end - rod.start
        section, angle = section_of(rod.outline), math.atan2(lean[0], -lean[1]) - piece.axes.angle
        low, high = _on_rod(piece, rod, foot), _on_rod(piece, rod, head)
    else:
        outline = shape.solid.plan_at((main.bottom + main.top) / 2 - piece.corner[2])
        section, angle, centre = _upright(outline, piece.axes.angle)
        x, y, _ = piece.point((*centre, 0.0))
        low, high = (x, y, foot), (x, y, head)
    drawn = tuple(dict.fromkeys(parts[part.piece] for part in group))
    return Column(
        id="",
        role=Role.COLUMN,
        parts=drawn,
        storey=main.storey,
        foot=low,
        head=high,
        section=section,
        angle=angle,
        plan=_in_place(section, angle, low[0], low[1]),
    )


@lru_cache(maxsize=4096)
def _in_place(section: Section, angle: float, x: float, y: float) -> Geometry:
    cos, sin = math.cos(angle), math.sin(angle)
    return shapely.transform(section.outline, lambda points: points @ [[cos, sin], [-sin, cos]] + (x, y))


def _on_rod(piece: Piece, rod: Rod, level: float) -> Point3:
    share = (level - piece.corner[2] - rod.start[2]) / (rod.end[2] - rod.start[2])
    return (*piece.point(rod.start + share * (rod.end - rod.start))[:2], level)


@lru_cache(maxsize=1024)
def _upright(outline: Geometry, axes_angle: float) -> tuple[Section, float, tuple[float, float]]:
    """A plan's section, with its u axis within 45 degrees of the building's X, and its centre."""
    quarter = math.pi / 2
    angle = (_grain(outline) - axes_angle + quarter / 2) % quarter - quarter / 2
    section = section_of(affinity.rotate(outline, -angle - axes_angle, use_radians=True))
    centre = enclosing(outline).centre if section.shape == "rectangle" else outline.centroid.coords[0]
    return section, 0.0 if section.shape == "circle" or abs(angle) < 1e-3 else angle, centre


def _grain(outline: Geometry) -> float:
    edges = sides(outline)
    steps = edges[:, 1] - edges[:, 0]
    return dominant_angle(np.arctan2(steps[:, 1], steps[:, 0]), np.hypot(*steps.T))
