"""Cross-sections."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.strips import strips

Shape = Literal["rectangle", "circle", "other"]

# Chamfers and small notches leave a rectangle at least this full.
FULL = 0.93


@dataclass(frozen=True, eq=False)
class Section:
    """A cross-section in its own axes (u, v), with the centroid at the origin, in metres.

    `width` is its extent along u and `depth` along v. `thickness` is the least side of a
    rectangle, a circle's diameter, or the thinnest limb of any other shape.
    """

    outline: Geometry
    shape: Shape
    width: float
    depth: float
    thickness: float
    area: float


def rectangle(width: float, depth: float) -> Section:
    """Equal sizes give the same object, so that what follows from a section is computed once."""
    return _rectangle(round(width, 4), round(depth, 4))


def section_of(outline: Geometry) -> Section:
    """The section of an outline that is already in its own axes."""
    west, south, east, north = outline.bounds
    width, depth = east - west, north - south
    if outline.area >= FULL * width * depth:
        return rectangle(width, depth)
    centre = shapely.get_coordinates(outline.centroid)[0]
    centred = shapely.transform(outline, lambda points: points - centre)
    radii = np.hypot(*shapely.get_coordinates(centred).T)
    if len(radii) > 8 and radii.min() > 0.96 * radii.max() and outline.area > 2.7 * radii.max() ** 2:
        return _circle(round(2 * float(radii.max()), 3))
    thinnest = min(limb.width for limb in strips(centred))
    return Section(centred, "other", width, depth, thinnest, outline.area)


@lru_cache(maxsize=4096)
def _rectangle(width: float, depth: float) -> Section:
    outline = shapely.box(-width / 2, -depth / 2, width / 2, depth / 2)
    return Section(outline, "rectangle", width, depth, min(width, depth), width * depth)


@lru_cache(maxsize=256)
def _circle(diameter: float) -> Section:
    outline = shapely.Point(0, 0).buffer(diameter / 2, quad_segs=16)
    return Section(outline, "circle", diameter, diameter, diameter, math.pi * diameter**2 / 4)
