"""A mesher's triangles made into welded, outward meshes. All of a file's are done as one array."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ifccheck.geometry.mesh import Floats, Mesh

Ints = NDArray[np.int64]
Buffers = tuple[bytes, bytes]
"""Float64 vertices and 32-bit faces, three values to a row."""

_WELD = 1e-5
"""Metres. Above the meshers' rounding, and far below anything drawn."""
_FARTHEST = 1e8
"""Metres. No map's coordinates are so large."""
_CRACK = 2e-4
"""Metres. Edges that miss each other by less than this, over their length, are a seam and no hole."""


@dataclass(frozen=True)
class Surface:
    mesh: Mesh
    is_closed: bool


def tidy(bodies: Mapping[int, Buffers]) -> dict[int, Surface]:
    """Bodies with no triangle, or with coordinates that are no place, are left out."""
    numbers = [number for number, (points, corners) in bodies.items() if points and corners]
    if not numbers:
        return {}
    vertices, owner, faces = _weld(*_join([bodies[number] for number in numbers]))
    if not len(faces):
        return {}
    local = vertices - vertices[np.searchsorted(owner, owner)]
    is_open = _open(local, owner, faces, len(numbers))
    if is_open.any():
        suspect = is_open[owner[faces[:, 0]]]
        faces[suspect] = _wind_alike(faces[suspect])
        is_open = _open(local, owner, faces[suspect], len(numbers))
    _turn_outward(local, owner, faces)
    starts = np.searchsorted(owner, np.arange(len(numbers) + 1))
    face_owner = owner[faces[:, 0]]
    face_starts = np.searchsorted(face_owner, np.arange(len(numbers) + 1)).tolist()
    own_faces = (faces - starts[face_owner, None]).astype(np.int32)
    return {
        number: Surface(
            Mesh(vertices[starts[i] : starts[i + 1]], own_faces[face_starts[i] : face_starts[i + 1]]),
            not is_open[i],
        )
        for i, number in enumerate(numbers)
        if face_starts[i] < face_starts[i + 1]
    }


def _join(bodies: list[Buffers]) -> tuple[Floats, Ints, Ints]:
    """All vertices, the body that owns each, and the faces of the bodies that are sound."""
    vertices = np.frombuffer(b"".join(points for points, _ in bodies), "<f8").reshape(-1, 3)
    faces = np.frombuffer(b"".join(corners for _, corners in bodies), "<u4").reshape(-1, 3).astype(np.int64)
    counts = np.array([len(points) // 24 for points, _ in bodies])
    owner = np.repeat(np.arange(len(bodies)), counts)
    face_owner = np.repeat(np.arange(len(bodies)), [len(corners) // 12 for _, corners in bodies])
    is_place = (np.abs(vertices) < _FARTHEST).all(axis=1)
    sound = np.ones(len(bodies), bool)
    sound[owner[~is_place]] = False
    sound[face_owner[faces.max(axis=1) >= counts[face_owner]]] = False
    faces += (np.cumsum(counts) - counts)[face_owner, None]
    return np.where(is_place[:, None], vertices, 0.0), owner, faces[sound[face_owner]]


def _weld(vertices: Floats, owner: Ints, faces: Ints) -> tuple[Floats, Ints, Ints]:
    """Merge each body's coincident vertices, and drop collapsed faces and unused vertices."""
    cells = np.rint((vertices - vertices[np.searchsorted(owner, owner)]) / _WELD).astype(np.int64)
    order = np.lexsort((*cells.T, owner))
    is_new = np.r_[True, np.diff(cells[order], axis=0).any(axis=1) | (np.diff(owner[order]) != 0)]
    first = np.empty_like(order)
    first[order] = order[is_new][np.cumsum(is_new) - 1]
    faces = first[faces]
    faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
    used = np.zeros(len(vertices), bool)
    used[faces] = True
    return vertices[used], owner[used], (np.cumsum(used) - 1)[faces]


def _edges(faces: Ints) -> tuple[Ints, Ints]:
    """For each side of each face, a key that is the same both ways, and +1 or -1 for its way."""
    start, end = faces.ravel(), np.roll(faces, -1, axis=1).ravel()
    return np.minimum(start, end) << 32 | np.maximum(start, end), np.sign(end - start)


def _open(local: Floats, owner: Ints, faces: Ints, bodies: int) -> NDArray[np.bool_]:
    """Which bodies have a hole.

    Cutting leaves long edges that meet two short ones. Those have no partner, but they cancel in
    any integral along them, which the rim of a hole does not.
    """
    keys, ways = _edges(faces)
    edges, index = np.unique(keys, return_inverse=True)
    excess = np.bincount(index, ways)
    edges, excess = edges[excess != 0], excess[excess != 0]
    start, end, body = local[edges >> 32], local[edges & 0xFFFFFFFF], owner[edges >> 32]
    reach = np.full(bodies, _WELD)
    np.maximum.at(reach, body, np.maximum(np.abs(start), np.abs(end)).max(axis=1))
    middle, side = (start + end) / 2, end - start
    # The mean of each product of two coordinates along an edge tells two facing holes from none.
    products = middle[:, :, None] * middle[:, None, :] + side[:, :, None] * side[:, None, :] / 12
    weights = np.hstack([middle, products.reshape(-1, 9) / reach[body, None]])
    moments = np.zeros((bodies, 12, 3))
    np.add.at(moments, body, weights[:, :, None] * (side * excess[:, None])[:, None, :])
    return np.asarray(np.abs(moments).max(axis=(1, 2)) > _CRACK * reach)


def _groups(count: int, first: Ints, second: Ints) -> Ints:
    """For each of `count` nodes, the lowest node that the links join it to."""
    group = np.arange(count)
    while len(first):
        np.minimum.at(group, np.maximum(first, second), np.minimum(first, second))
        while not np.array_equal(higher := group[group], group):
            group = higher
        apart = group[first] != group[second]
        first, second = group[first[apart]], group[second[apart]]
    return group


def _wind_alike(faces: Ints) -> Ints:
    """Turn faces so that two which share an edge run along it in opposite ways."""
    keys, ways = _edges(faces)
    order = np.argsort(keys, kind="stable")
    _, starts, counts = np.unique(keys[order], return_index=True, return_counts=True)
    one, other = order[starts[counts == 2]], order[starts[counts == 2] + 1]
    # Node 2f is face f as it is, and node 2f + 1 is that face turned.
    first, second = one // 3 * 2, other // 3 * 2 + (ways[one] == ways[other])
    group = _groups(2 * len(faces), np.r_[first, first ^ 1], np.r_[second, second ^ 1])
    votes = np.bincount(group[::2], minlength=len(group))
    kept, turned = group[::2], group[1::2]
    turn = (votes[turned] > votes[kept]) | ((votes[turned] == votes[kept]) & (turned < kept))
    return np.where(turn[:, None], faces[:, ::-1], faces)


def _turn_outward(local: Floats, owner: Ints, faces: Ints) -> None:
    """Turn each shell that is inside out, unless it is a cavity in another of the same body."""
    shell_of = _groups(len(local), np.r_[faces[:, 0], faces[:, 1]], np.r_[faces[:, 1], faces[:, 2]])
    shell = shell_of[faces[:, 0]]
    a, b, c = (local[faces[:, i]] - local[shell] for i in range(3))
    volume = np.bincount(shell, np.einsum("ij,ij->i", a, np.cross(b, c)), len(local))
    inverted = np.flatnonzero(volume < -(_WELD**2))
    if not len(inverted):
        return
    low, high = local.copy(), local.copy()
    np.minimum.at(low, shell_of, local)
    np.maximum.at(high, shell_of, local)
    shells = np.unique(shell)
    turn = np.zeros(len(local), bool)
    for it in inverted:
        peers = shells[slice(*np.searchsorted(owner[shells], [owner[it], owner[it] + 1]))]
        around = peers[((low[peers] < low[it]) & (high[peers] > high[it])).all(axis=1)]
        turn[it] = not (volume[around] > 0).any()
        if turn[it] and not len(around):
            inside = peers[((low[peers] > low[it]) & (high[peers] < high[it])).all(axis=1)]
            turn[inside[volume[inside] > 0]] = True
    faces[turn[shell]] = faces[turn[shell], ::-1]
