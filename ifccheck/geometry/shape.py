"""What can be said of a mesh's shape without knowing what it is."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Floats, Mesh
from ifccheck.geometry.plan import Rectangle, enclosing, mean_width
from ifccheck.geometry.slicing import cut
from ifccheck.geometry.solid import Solid
from ifccheck.geometry.stacking import face_vectors, stack
from ifccheck.geometry.strips import strips


@dataclass(frozen=True, eq=False)
class Rod:
    """A mesh taken as a straight member: the ends of its centre line, and its outline at right angles.

    The outline's u axis is level and its v axis is up, unless the rod is upright.
    """

    start: Floats
    end: Floats
    outline: Geometry

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def depth(self) -> float:
        return float(self.outline.bounds[3] - self.outline.bounds[1])

    @property
    def slope(self) -> float:
        """In degrees from level."""
        return math.degrees(math.asin(min(1.0, abs(self.end[2] - self.start[2]) / self.length)))


@dataclass(frozen=True, eq=False)
class Shape:
    """A mesh moved to the origin. Copies of one mesh share a shape, so each is measured once."""

    triangles: Floats
    solid: Solid

    @cached_property
    def box(self) -> Rectangle:
        return enclosing(self.solid.plan)

    @cached_property
    def area(self) -> float:
        """Of its plan."""
        return float(self.solid.plan.area)

    @cached_property
    def limb_width(self) -> float:
        """The usual width of the plan's limbs, which is the box's unless the plan is bent."""
        is_full = self.solid.plan.area > 0.7 * self.box.length * self.box.width
        return self.box.width if is_full else min(self.box.width, mean_width(self.solid.plan))

    @cached_property
    def strips(self) -> tuple[Rectangle, ...]:
        return (self.box,) if self.limb_width == self.box.width else strips(self.solid.plan)

    @cached_property
    def mean_height(self) -> float:
        return self.solid.volume / float(self.solid.plan.area)

    @cached_property
    def bulk(self) -> float:
        """Twice the volume over the surface, which for a sheet is its thickness."""
        return 2 * self.solid.volume / float(np.linalg.norm(face_vectors(self.triangles), axis=1).sum())

    @cached_property
    def pitch(self) -> float:
        """The mean slope of the upper faces, in degrees."""
        if len(self.solid.prisms) == 1:
            return 0.0
        vectors = face_vectors(self.triangles)
        areas = np.linalg.norm(vectors, axis=1)
        upper = vectors[:, 2] > 0.05 * areas
        if not upper.any():
            return 0.0
        slopes = np.degrees(np.arccos(np.minimum(1.0, vectors[upper, 2] / areas[upper])))
        return float(np.average(slopes, weights=vectors[upper, 2]))

    @cached_property
    def rod(self) -> Rod | None:
        along = self._axis()
        across = np.array([-along[1], along[0], 0.0]) if abs(along[2]) < 0.9999 else np.array([1.0, 0, 0])
        across /= np.linalg.norm(across)
        frame = np.array([across, np.cross(along, across), along])
        turned = self.triangles @ frame.T
        low, high = float(turned[..., 2].min()), float(turned[..., 2].max())
        cuts = [cut(turned, low + share * (high - low)) for share in (0.31, 0.503, 0.69)]
        outline = sorted(cuts, key=lambda area: area.area)[1]
        if not outline.area:
            return None
        west, south, east, north = outline.bounds
        u, v = (west + east) / 2, (south + north) / 2
        return Rod(np.array([u, v, low]) @ frame, np.array([u, v, high]) @ frame, outline)

    def _axis(self) -> Floats:
        """The direction that most of the surface runs along, pointing upwards."""
        vectors = face_vectors(self.triangles)
        areas = np.linalg.norm(vectors, axis=1)
        normals, areas = vectors[areas > 0] / areas[areas > 0, None], areas[areas > 0]
        along: Floats = np.linalg.eigh((normals.T * areas) @ normals)[1][:, 0]
        # Ends cut askew pull the first answer aside, so ask the sides alone.
        areas = areas * (np.abs(normals @ along) < 0.25)
        spreads, directions = np.linalg.eigh((normals.T * areas) @ normals)
        if spreads[1] > 1e-3 * spreads[2]:
            along = directions[:, 0]
        return along if along[2] >= 0 else -along


def shapes_of(meshes: Sequence[Mesh]) -> list[Shape | None]:
    """Each mesh's shape, as if its lowest corner were at the origin; None where it has no bulk."""
    known: dict[bytes, Shape | None] = {}
    found = []
    for mesh in meshes:
        triangles = (mesh.vertices - mesh.bounds[0])[mesh.faces]
        key = np.rint(triangles * 1e5).tobytes()
        if key not in known:
            known[key] = _shape(triangles)
        found.append(known[key])
    return found


def _shape(triangles: Floats) -> Shape | None:
    try:
        solid = stack(triangles) if len(triangles) and np.isfinite(triangles).all() else None
    except shapely.errors.GEOSException:
        return None
    return Shape(triangles, solid) if solid and solid.plan.area else None
