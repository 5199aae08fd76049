"""Panels of masonry that fill a bay, and so can act as struts (IS 1893:2016 cl. 7.9)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from ifccheck.analysis.layout import StoreyLayout
from ifccheck.geometry.mesh import Point2
from ifccheck.structure.members import Column, Wall

# A wall that stops this near (m) to a column bears on it once the frame sways.
BEARS = 0.1
# A panel shorter than this (m) is a nib.
SHORTEST_PANEL = 0.9
# A panel with more than this share of its face open has no diagonal left.
MOSTLY_OPEN = 0.5


@dataclass(frozen=True, eq=False)
class InfillPanel:
    """`start` and `end` are on the wall's centre line, abreast of the middles of the two `sides`."""

    wall: Wall
    sides: tuple[Column | Wall, Column | Wall]
    start: Point2
    end: Point2
    clear_length: float
    clear_height: float

    @property
    def thickness(self) -> float:
        return self.wall.thickness


def infill_panels(storeys: Sequence[StoreyLayout]) -> tuple[InfillPanel, ...]:
    """Every full-height panel between two columns or shear walls."""
    found: list[InfillPanel] = []
    for storey in storeys:
        sides: list[Column | Wall] = [*storey.columns, *storey.shear_walls]
        tree = shapely.STRtree([side.plan for side in sides])
        for wall in storey.infill:
            touched = [sides[i] for i in sorted(tree.query(wall.plan, "dwithin", BEARS))]
            found += _between(wall, touched, min(wall.top - wall.bottom, storey.height))
    return tuple(found)


def _between(wall: Wall, sides: Sequence[Column | Wall], height: float) -> Iterator[InfillPanel]:
    (x, y), length = wall.start, wall.length
    cos, sin = (wall.end[0] - x) / length, (wall.end[1] - y) / length
    stations = [(shapely.get_coordinates(side.plan) - (x, y)) @ np.array([cos, sin]) for side in sides]
    faces = sorted((float(along.min()), float(along.max()), i) for i, along in enumerate(stations))
    for (back, near, one), (far, front, other) in pairwise(faces):
        voids = sum(max(min(o.end, far) - max(o.start, near), 0) * o.height for o in wall.openings)
        if far - near >= SHORTEST_PANEL and voids <= MOSTLY_OPEN * (far - near) * height:
            start, end = ((x + cos * s, y + sin * s) for s in ((back + near) / 2, (far + front) / 2))
            yield InfillPanel(wall, (sides[one], sides[other]), start, end, far - near, height)
