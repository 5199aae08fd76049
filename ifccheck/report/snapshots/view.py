"""Where to look from."""

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from ifccheck.geometry.mesh import Floats
from ifccheck.report.findings import Point
from ifccheck.report.snapshots.scene import Scene, Subject

# In degrees. Off the diagonal, so that the columns of a square grid do not hide one another,
# and low enough to see into an open storey.
TURN = 32.0
TILT = 24.0
ASPECT = 4 / 3
VERTICAL_FIELD = 45.0
# In metres. A camera keeps at least a room's width around a small fault in view.
LEAST_RADIUS = 3.0


@dataclass(frozen=True)
class Camera:
    """A perspective camera in the file's coordinates."""

    position: Point
    direction: Point
    up: Point


def bearing(scene: Scene, subject: Subject) -> float:
    """In degrees: of four corners of the building, the one that the fault is nearest, the front first."""
    setting = scene.box(subject.setting)
    offset = (scene.focus(subject).mean(axis=0) - setting.mean(axis=0))[:2]
    corners = [subject.angle - 90 + TURN + quarter for quarter in (0, 270, 90, 180)]
    # A fault near the middle is as well seen from the front, which most pictures then share.
    step = max(float(np.linalg.norm(setting[1, :2] - setting[0, :2])) / 4, 1.0)
    return max(corners, key=lambda corner: round(float(offset @ axes(corner)[2, :2]) / step))


def axes(degrees: float) -> Floats:
    """Unit vectors to the viewer's right, upward, and toward the viewer."""
    turn, tilt = math.radians(degrees), math.radians(TILT)
    right = np.array([-math.sin(turn), math.cos(turn), 0.0])
    toward = np.array([math.cos(turn) * math.cos(tilt), math.sin(turn) * math.cos(tilt), math.sin(tilt)])
    return np.array([right, np.cross(toward, right), toward])


def camera(scene: Scene, subject: Subject) -> Camera:
    """Aimed at the middle of the fault, from the snapshot's side, with all of the fault in view."""
    focus = scene.focus(subject)
    radius = max(float(np.linalg.norm(focus[1] - focus[0])) / 2 * 1.1, LEAST_RADIUS)
    _, up, toward = axes(bearing(scene, subject))
    position = focus.mean(axis=0) + toward * radius / math.sin(math.radians(VERTICAL_FIELD / 2))
    return Camera(_rounded(position, 3), _rounded(-toward, 6), _rounded(up, 6))


def box_corners(box: Floats) -> Floats:
    """The eight corners, so ordered that two share an edge if their indexes differ in one bit."""
    return np.array(list(product(*box.T)))


def region_corners(region: tuple[Point, Point], degrees: float) -> Floats:
    """A region lies along the file's axes. In a turned building, find the box that it surrounds."""
    box = np.array(region)
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    # Near 45 degrees, many boxes have the same surround.
    if abs(cos**2 - sin**2) < 0.02:
        return box_corners(box)
    extent = box[1] - box[0]
    sides = np.linalg.solve(np.abs([[cos, sin], [sin, cos]]), extent[:2])
    if sides.min() < 0:
        return box_corners(box)
    half = np.array([*sides, extent[2]]) / 2
    turned = box_corners(np.array([-half, half])) @ np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
    corners: Floats = turned + box.mean(axis=0)
    return corners


BOX_EDGES = tuple((corner, corner | bit) for corner in range(8) for bit in (1, 2, 4) if not corner & bit)


def _rounded(vector: Floats, digits: int) -> Point:
    x, y, z = (round(value, digits) + 0.0 for value in vector.tolist())
    return (x, y, z)


@dataclass(frozen=True, eq=False)
class Projection:
    """An axonometric view. `scale` is in pixels a metre, and `centre` is in the middle of the picture."""

    axes: Floats
    centre: Floats
    scale: float
    size: tuple[int, int]

    @classmethod
    def fitting(cls, points: Floats, degrees: float, size: tuple[int, int], share: float) -> "Projection":
        """The view in which the points take up `share` of the width or of the height."""
        turned = axes(degrees)
        seen = points @ turned.T
        low, high = seen.min(axis=0), seen.max(axis=0)
        scale = share * float(np.min(size / np.maximum(high - low, 0.1)[:2]))
        return cls(turned, (low + high) / 2 @ turned, scale, size)

    def __call__(self, points: Floats) -> Floats:
        """To pixels from the top left, and metres toward the viewer."""
        stretch = np.array([self.scale, -self.scale, 1.0])
        middle = np.array([self.size[0] / 2, self.size[1] / 2, 0.0])
        seen: Floats = (points - self.centre) @ (self.axes.T * stretch) + middle
        return seen
