"""Triangle meshes."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Point2 = tuple[float, float]
Point3 = tuple[float, float, float]


@dataclass(frozen=True, eq=False)
class Mesh:
    """Triangles in metres, wound anticlockwise as seen from outside."""

    vertices: Floats
    faces: NDArray[np.int32]

    @cached_property
    def bounds(self) -> Floats:
        """The lowest and the highest corner, as two rows."""
        return np.array([self.vertices.min(axis=0), self.vertices.max(axis=0)])
