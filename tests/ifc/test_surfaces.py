from itertools import product

import numpy as np
import pytest

from ifccheck.ifc.surfaces import tidy
from tests.support.reading import volume

QUADS = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]


def cube(low=0.0, high=1.0):
    """Twelve loose triangles, two for each face, with opposite faces next to each other."""
    corners = np.array(list(product((low, high), repeat=3)), float)
    return corners[[triangle for a, b, c, d in QUADS for triangle in ((a, b, c), (a, c, d))]]


def buffers(*triangles):
    points = np.concatenate(triangles).reshape(-1, 3)
    return points.tobytes(), np.arange(len(points), dtype="<u4").tobytes()


def turned(triangles, which=slice(None)):
    triangles[which] = triangles[which, ::-1]
    return triangles


def with_a_split_edge():
    (a, b, c), *rest = cube()
    middle = (a + b) / 2
    return np.array([(a, middle, c), (middle, b, c), *rest])


@pytest.mark.parametrize(
    ("shells", "expected"),
    [
        ([cube()], 1),
        ([turned(cube())], 1),
        ([turned(cube(), [0, 5, 6])], 1),
        ([cube(), turned(cube(2, 4))], 9),
        ([cube(0, 3), turned(cube(1, 2))], 26),
        ([turned(cube(0, 3)), cube(1, 2)], 26),
        ([with_a_split_edge()], 1),
        ([cube() + 3e6], 1),
    ],
    ids=["sound", "inside out", "mixed", "one of two", "cavity", "cavity inside out", "T-junction", "far"],
)
def test_a_closed_body_is_wound_outward(shells, expected):
    surface = tidy({1: buffers(*shells), 2: buffers(cube())})[1]
    assert surface.is_closed
    assert volume(surface.mesh) == pytest.approx(expected)


@pytest.mark.parametrize("lost", [1, 2, 4], ids=["a triangle", "a face", "two facing faces"])
def test_a_hole_makes_only_its_own_body_open(lost):
    surfaces = tidy({1: buffers(cube()), 2: buffers(cube()[lost:]), 3: buffers(cube())})
    assert [surface.is_closed for surface in surfaces.values()] == [True, False, True]
    assert [len(surface.mesh.vertices) for surface in surfaces.values()] == [8, 8, 8]


def test_bodies_that_are_nothing_or_nowhere_are_left_out():
    bodies = {1: (b"", b""), 2: buffers(cube() * np.nan), 3: buffers(cube() * 0), 4: buffers(cube())}
    assert list(tidy(bodies)) == [4]
