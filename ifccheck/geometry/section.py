"""Cross-sections."""

from dataclasses import dataclass
from typing import Literal

from shapely import Geometry

Shape = Literal["rectangle", "circle", "other"]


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
