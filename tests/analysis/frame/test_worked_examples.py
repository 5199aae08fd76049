"""Published examples of IS 1893, against their recomputed values."""

import numpy as np
import pytest

from ifccheck.analysis.frame.inputs import FloorMass
from ifccheck.analysis.frame.modal import GRAVITY, Modes, cqc, natural_modes
from ifccheck.analysis.frame.results import larger_over_mean
from ifccheck.analysis.frame.struts import masonry_strength, strut_width
from ifccheck.analysis.frame.sway import Floors, sway, twists
from tests.support.sketch import ELASTICITY, METHOD


def close(values, rel=1e-3, **more):
    return pytest.approx(values, rel=rel, **more)


def stick(masses, storey):
    """A shear building along X, made far stiffer along Y and in twist."""
    count = len(masses)
    drifts = np.eye(count) - np.eye(count, k=-1)
    stiffness = np.kron(storey * drifts.T @ drifts, np.diag([1, 1e4, 1e8]))
    modes = natural_modes(stiffness, [FloorMass(mass, (0, 0), mass) for mass in masses])
    return floors_of(stiffness, (0, 0), (-1, -1, 1, 1)), modes


def floors_of(stiffness, centre, bounds):
    count = len(stiffness) // 3
    centres, edges = np.tile(centre, (count, 1)), np.tile(bounds, (count, 1))
    return Floors(
        np.full(count, 3.0), centres, edges, np.linalg.inv(stiffness), np.zeros((2, count, 3 * count))
    )


@pytest.mark.parametrize(
    ("importance", "shears"), [(1, [20.555, 15.063, 5.676]), (1.2, [24.666, 18.075, 6.811])]
)
def test_three_storey_shear_frame(importance, shears):
    floors, modes = stick([10, 10, 5], 16_355)
    assert modes.periods[:3] == close([0.30014, 0.10986, 0.08042])
    assert modes.shares[:3, 0] == close([0.9285, 0.06667, 0.00479])
    assert np.abs(modes.participation[:3, 0] * modes.shapes[6, :3]) == close([1.244, 0.3333, 0.0893])

    def spectrum(period):
        return 0.18 * importance / 5 * min(1 + 15 * period, 2.5)

    found = sway(floors, modes, "x", [5, 10, 15], spectrum, METHOD).dynamic
    assert found.shear == close(shears)
    assert found.scale == close(30 / shears[0])
    assert sway(floors, modes, "x", [1, 2, 3], spectrum, METHOD).dynamic.scale == 1


def test_four_storey_office_from_its_given_modes():
    masses = np.array([4200, 4200, 4200, 3000]) / GRAVITY
    given = np.array([(0.441, 0.716, 0.904, 1), (-0.921, -0.701, 0.216, 1), (1.016, -0.574, -0.831, 1)]).T
    shapes = np.zeros((12, 3))
    shapes[::3] = given / np.sqrt(masses @ given**2)
    modes = Modes(np.array([0.860, 0.265, 0.145]), shapes, np.repeat(masses, 3))
    assert modes.participation[:, 0] * shapes[9] == close([1.2397, -0.3293, 0.1176])
    assert modes.shares[:, 0] * 15_600 == close([14_450.4, 956.7, 160.6])

    floors, _ = stick(masses, 1e5)
    found = sway(
        floors, modes, "x", [351] * 4, lambda period: 0.036 * min(2.5, 1.36 / period), METHOD
    ).dynamic
    assert found.shear[0] == close(827.81)
    assert found.scale == close(1404 / 827.81)


def test_close_modes():
    periods, responses = (
        np.array([0.94, 0.78, 0.74, 0.34, 0.26, 0.25]),
        np.array([850, 230, 190, 200, 90, 80]),
    )
    assert cqc(responses, periods, 0.05) == close(1046.62)
    assert cqc(responses, periods, 1e-6) == close(930.59)


def test_centre_of_rigidity_and_torsional_shares():
    along_x = {15: 2.0, 9: 1.2, 4.5: 1.2, 0: 2.0}
    along_y = {0: 1.5, 5: 1, 10: 1, 15: 1, 20: 1.5}
    rows = np.array([(1, 0, 7.5 - y) for y in along_x] + [(0, 1, x - 10) for x in along_y])
    springs = np.array([*along_x.values(), *along_y.values()])
    stiffness = rows.T @ (springs[:, None] * rows)
    floors = floors_of(stiffness, (10, 7.5), (0, 0, 20, 15))
    modes = natural_modes(stiffness, [FloorMass(1, (10, 7.5), 50)])
    x, y = (sway(floors, modes, axis, [1], lambda _: 0.1, METHOD).static for axis in "xy")
    assert [*y.rigidity, *x.rigidity, *x.eccentricity] == close([10, 7.21875, 0.28125])

    movements = floors.flexibility[:, :1] + twists(floors, "x", [1], METHOD)
    magnified, reduced = (springs[:, None] * rows @ movements)[:4].T
    assert magnified == close([0.3435, 0.1918, 0.1810, 0.2837])
    assert reduced == close([0.3001, 0.1858, 0.1901, 0.3240])
    assert x.end_displacements[:, 0] == close(np.array([[0.2837, 0.3435], [0.3240, 0.3001]]) / 2)


def test_torsional_irregularity_ratios():
    ends = [
        (0.361, 0.234),
        (1.243, 0.919),
        (2.441, 1.884),
        (0.4984, 0.4662),
        (2.4871, 2.3990),
        (6.1637, 6.0157),
    ]
    assert larger_over_mean(np.array(ends)) == close([1.2134, 1.1499, 1.1288, 1.0334, 1.0180, 1.0122])


def test_ends_that_move_against_each_other_are_the_worst_torsion():
    assert larger_over_mean(np.array([(3.0, -1.0), (1.0, -1.0), (0.0, 0.0)])) == close([3, 100, 1])


def test_fifteen_storey_shear_building():
    _, modes = stick([52.43] * 14 + [40], 180_480)
    assert modes.periods[:3] == close([1.0410, 0.3483, 0.2105])
    assert modes.shares[:3, 0] == close([0.8365, 0.0916, 0.0320], abs=5e-5)


def test_infill_strut():
    assert masonry_strength(10, 7.5, 0.433, (0.64, 0.36)) == close(3.904)
    assert strut_width(4, 3, 0.23, 25e6 * 0.4**4 / 12, ELASTICITY) == close(0.581)
