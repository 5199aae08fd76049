import math

import pytest
import shapely

from ifccheck.analysis.frame.sections import properties, rectangle, rigidity
from ifccheck.geometry.section import section_of
from tests.support.sketch import CONCRETE, ELASTICITY, STEEL

I_SECTION = shapely.box(-0.1, -0.2, 0.1, 0.2) - shapely.union(
    shapely.box(-0.1, -0.19, -0.005, 0.19), shapely.box(0.005, -0.19, 0.1, 0.19)
)


def test_a_square_has_saint_venants_torsion_constant():
    assert rectangle(1, 1).torsion == pytest.approx(0.1406, rel=2e-3)


def test_an_i_section_takes_its_real_shape():
    found = properties(section_of(I_SECTION))
    assert found.area == pytest.approx(0.0078)
    assert found.about_u == pytest.approx((0.2 * 0.4**3 - 0.19 * 0.38**3) / 12)
    assert found.about_v == pytest.approx((0.02 * 0.2**3 + 0.38 * 0.01**3) / 12)
    assert found.torsion == pytest.approx(0.78 * 0.01**3 / 3, rel=0.1)


def test_a_tube_is_stiff_in_torsion():
    found = properties(section_of(shapely.box(0, 0, 0.2, 0.2) - shapely.box(0.01, 0.01, 0.19, 0.19)))
    assert found.about_u == pytest.approx((0.2**4 - 0.18**4) / 12)
    assert found.torsion == pytest.approx(0.01 * 0.19**3, rel=0.01)


def test_a_circle():
    found = properties(section_of(shapely.Point(0, 0).buffer(0.25, 32)))
    assert (found.about_u, found.torsion) == pytest.approx((math.pi / 1024, math.pi / 512), rel=0.005)


def test_an_angle_bends_about_its_diagonals():
    found = properties(section_of(shapely.box(0, 0, 2, 2) - shapely.box(1, 1, 2, 2)))
    assert (found.about_u, found.about_v, found.turn) == pytest.approx((7 / 12, 15 / 12, -math.pi / 4))


def test_concrete_cracks_and_steel_does_not():
    square = rectangle(1, 1)
    assert rigidity(square, CONCRETE, ELASTICITY, 0.35).bending_u == pytest.approx(0.35 * 25e6 / 12)
    assert rigidity(square, STEEL, ELASTICITY, 0.35).bending_u == pytest.approx(200e6 / 12)
