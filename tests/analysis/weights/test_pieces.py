from types import SimpleNamespace

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from shapely import Polygon, box

from ifccheck.analysis.weights.pieces import net_pieces, plan_moments
from ifccheck.geometry.solid import Prism, Solid
from ifccheck.project.words import Role, Substance


def block(x0, y0, z0, x1, y1, z1, substance=Substance.CONCRETE, role=Role.BEAM):
    plan = box(x0, y0, x1, y1)
    solid = Solid((Prism(z0, z1, plan),), plan, z0, z1, plan.area * (z1 - z0))
    return SimpleNamespace(solid=solid, role=role, material=SimpleNamespace(substance=substance))


def volumes(parts, levels=()):
    pieces = net_pieces(parts, levels)
    return np.bincount(pieces.part, pieces.volume, len(parts)).tolist()


def test_concrete_wins_over_masonry_whichever_comes_first():
    wall, band = block(0, 0, 0, 4, 0.2, 3, Substance.MASONRY), block(0, 0, 2, 4, 0.2, 2.5)
    assert volumes([wall, band]) == approx([2.0, 0.4])
    assert volumes([band, wall]) == approx([0.4, 2.0])


corner, size = st.integers(0, 4), st.integers(1, 4)


@settings(max_examples=40, deadline=None)
@given(st.lists(st.tuples(corner, corner, corner, size, size, size), min_size=1, max_size=6))
def test_the_pieces_fill_the_union_exactly_once(boxes):
    filled = np.zeros((8, 8, 8), dtype=bool)
    for x, y, z, a, b, c in boxes:
        filled[x : x + a, y : y + b, z : z + c] = True
    pieces = net_pieces([block(x, y, z, x + a, y + b, z + c) for x, y, z, a, b, c in boxes], [2.5, 5])
    assert pieces.volume.sum() == approx(filled.sum())
    assert pieces.volume @ pieces.centre == approx((np.argwhere(filled) + 0.5).sum(axis=0))


def test_moments_of_a_plate_a_frame_and_nothing():
    area, centre, gyration = plan_moments([box(2, 1, 8, 5), box(0, 0, 4, 4) - box(1, 1, 3, 3), Polygon()])
    assert area == approx([24, 12, 0])
    assert centre == approx(np.array([[5, 3], [2, 2], [0, 0]]))
    assert gyration == approx([52 / 12, (4**4 - 2**4) / 6 / 12, 0])
