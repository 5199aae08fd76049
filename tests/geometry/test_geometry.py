import math

import numpy as np
import pytest
import shapely
from shapely import affinity

from ifccheck.geometry.nearby import Blocks, near
from ifccheck.geometry.plan import dominant_angle, enclosing
from ifccheck.geometry.stacking import stack
from ifccheck.geometry.strips import strips

QUADS = [(0, 2, 3, 1), (4, 5, 7, 6), (0, 1, 5, 4), (2, 6, 7, 3), (0, 4, 6, 2), (1, 3, 7, 5)]


def box(low, high):
    corners = np.array([[(low, high)[n >> axis & 1][axis] for axis in range(3)] for n in range(8)], float)
    return corners[[triangle for a, b, c, d in QUADS for triangle in ((a, b, c), (a, c, d))]]


def test_solids_that_overlap_in_one_mesh_count_once():
    solid = stack(np.concatenate([box((0, 0, 0), (2, 2, 1)), box((1, 0, 0.5), (3, 2, 2))]))
    assert solid.volume == pytest.approx(4 + 6 - 1)
    assert [(p.bottom, p.top, round(p.plan.area, 6)) for p in solid.prisms] == [
        (0, 0.5, 4),
        (0.5, 1, 6),
        (1, 2, 4),
    ]


def test_a_flat_mesh_is_no_solid():
    assert stack(box((0, 0, 0), (2, 2, 0))) is None
    assert stack(box((0, 0, 0), (2, 0, 2))) is None


def test_a_mitred_end_does_not_turn_the_enclosing_rectangle():
    found = enclosing(affinity.rotate(shapely.Polygon([(0, 0), (4, 0), (3.8, 0.2), (0.2, 0.2)]), 20))
    assert (math.degrees(found.angle), found.length, found.width) == pytest.approx((20, 4, 0.2))


def test_a_ring_is_four_strips():
    ring = affinity.rotate(shapely.box(0, 0, 5, 3).difference(shapely.box(0.2, 0.2, 4.8, 2.8)), 33)
    assert (
        sorted((round(s.length, 3), round(s.width, 3)) for s in strips(ring))
        == [(3, 0.2)] * 2 + [(5, 0.2)] * 2
    )


def test_the_dominant_angle_ignores_a_few_skew_lines():
    angles = np.radians([30, 120, 30, 120, 41, 41])
    assert math.degrees(dominant_angle(angles, np.ones(6))) == pytest.approx(30)


def test_near_finds_the_pairs_that_comparing_all_would():
    random = np.random.default_rng(1)
    low, size = random.uniform(0, 20, (200, 3)), random.uniform(0.1, 7, (200, 3))
    blocks = Blocks(shapely.box(*low[:, :2].T, *(low + size)[:, :2].T), low[:, 2], (low + size)[:, 2])
    level = blocks.bottoms[:, None] - 0.4 <= blocks.tops
    expected = (shapely.distance(blocks.plans[:, None], blocks.plans) <= 0.3) & level & level.T
    assert np.array_equal(near(blocks, blocks, 0.3, 0.4), np.nonzero(expected))
