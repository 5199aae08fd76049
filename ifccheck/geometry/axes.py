"""Plan axes that are turned and shifted from the file's."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ifccheck.geometry.mesh import Floats, Point2


@dataclass(frozen=True)
class Axes:
    """X lies `angle` radians anticlockwise from the file's X. Z is always the file's Z."""

    origin: Point2 = (0.0, 0.0)
    angle: float = 0.0

    def to_local(self, points: ArrayLike) -> Floats:
        """File coordinates to these axes. The last dimension is (x, y) or (x, y, z)."""
        out = np.array(points, dtype=float)
        out[..., :2] = (out[..., :2] - self.origin) @ self._turn()
        return out

    def point(self, x: float, y: float) -> Point2:
        """As `to_local`, for one point, without the cost of an array."""
        cos, sin, dx, dy = math.cos(self.angle), math.sin(self.angle), x - self.origin[0], y - self.origin[1]
        return dx * cos + dy * sin, dy * cos - dx * sin

    def to_file(self, points: ArrayLike) -> Floats:
        """These axes to file coordinates."""
        out = np.array(points, dtype=float)
        out[..., :2] = out[..., :2] @ self._turn().T + self.origin
        return out

    def _turn(self) -> Floats:
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return np.array([[cos, -sin], [sin, cos]])
