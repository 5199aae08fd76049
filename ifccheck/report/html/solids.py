"""The solids of the 3D view, packed as arrays that the graphics card takes as they are."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.mesh import Floats, Mesh
from ifccheck.report.snapshots.view import box_corners

# About 8 MB on the page, and as much as a phone turns smoothly.
MOST_TRIANGLES = 600_000
# The cosine of the least turn between two faces at which their edge is drawn.
CREASE = 0.87
# Of the corners that `box_corners` gives.
_BOX_SIDES = np.array([(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)])
BOX_FACES = _BOX_SIDES[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3).astype(np.int32)


def within_budget(meshes: Sequence[Mesh], is_spare: Sequence[bool]) -> tuple[list[Mesh], int]:
    """The meshes, and how many became boxes: the spare ones first, and the finest first among those."""
    kept, boxed = list(meshes), 0
    excess = sum(len(mesh.faces) for mesh in meshes) - MOST_TRIANGLES
    for index in sorted(range(len(meshes)), key=lambda i: (not is_spare[i], -len(meshes[i].faces))):
        saved = len(meshes[index].faces) - len(BOX_FACES)
        if excess > 0 and saved > 0:
            kept[index] = Mesh(box_corners(meshes[index].bounds), BOX_FACES)
            excess, boxed = excess - saved, boxed + 1
    return kept, boxed


def arrays(meshes: Sequence[Mesh], axes: Axes) -> list[NDArray[np.generic]]:
    """The points in these axes, each mesh's number of points, the triangles and the edges to draw.

    Indexes are given as the step from the one before, which packs far smaller.
    """
    counts = np.array([len(mesh.vertices) for mesh in meshes], int)
    starts = np.cumsum(counts) - counts
    points = axes.to_local(np.concatenate([np.empty((0, 3)), *(mesh.vertices for mesh in meshes)]))
    faces = np.concatenate(
        [np.empty((0, 3), int), *(m.faces + at for m, at in zip(meshes, starts, strict=True))]
    )
    steps = (
        np.diff(indexes.ravel(), prepend=0).astype("<i4") for indexes in (faces, _creases(points, faces))
    )
    # To about a millimetre, in a way that leaves the low bits empty.
    return [(np.round(points * 1024) / 1024).astype("<f4"), counts.astype("<i4"), *steps]


def _creases(points: Floats, faces: NDArray[np.intp]) -> NDArray[np.intp]:
    normals = np.cross(points[faces[:, 1]] - points[faces[:, 0]], points[faces[:, 2]] - points[faces[:, 0]])
    sizes = np.linalg.norm(normals, axis=1)
    faces, normals = faces[sizes > 1e-9], normals[sizes > 1e-9] / sizes[sizes > 1e-9, None]
    edges = np.sort(faces[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1)
    keys = edges[:, 0] * len(points) + edges[:, 1]
    order = np.argsort(keys, kind="stable")
    is_shared = keys[order[1:]] == keys[order[:-1]]
    one, other = order[:-1][is_shared], order[1:][is_shared]
    is_sharp = np.abs((normals[one // 3] * normals[other // 3]).sum(axis=1)) < CREASE
    creases: NDArray[np.intp] = edges[one[is_sharp]]
    return creases
