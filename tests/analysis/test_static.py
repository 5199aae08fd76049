"""The static method against published examples, as recomputed. Lists run from the lowest floor up."""

from itertools import accumulate

import pytest
from pytest import approx

from ifccheck.analysis.factors import design_spectrum, importance_factor, vertical_coefficient
from ifccheck.analysis.period import bounded, frame_period, stiff_period, wall_period
from ifccheck.analysis.static import force_shares, static_forces
from ifccheck.analysis.weights.allowances import imposed_share
from tests.support.is1893 import tables

FOOT = 0.3048


def close(expected):
    return approx(expected, rel=1e-3)


def floor_weight(area, dead, imposed):
    return area * (dead + imposed * imposed_share(imposed, tables(2002)["loads"]))


def infilled(height, depth):
    return stiff_period(height, depth, tables()["period"]["other"], "")


def bare(height, of="concrete_frame"):
    return frame_period(height, tables()["period"][of], tables()["period"]["power"])


def forces(edition, soil, factors, period, weights, storeys):
    spectrum = design_spectrum(tables(edition), soil, *factors)
    return static_forces(spectrum, period.seconds, 0, weights, list(accumulate(storeys)))


def test_four_storey_infilled_office():
    weights = [floor_weight(300, 12, 4)] * 3 + [3000]
    periods = infilled(13.8, 20), infilled(13.8, 15)
    found = forces(2002, "medium", (0.36, 1, 5), periods[0], weights, [4.2, 3.2, 3.2, 3.2])
    assert sum(weights) == 15600
    assert [period.seconds for period in periods] == close([0.2777, 0.3207])
    assert (found.sa, found.ah, found.base_shear) == close((2.5, 0.09, 1404))
    assert found.floor_forces == close((77.21, 239.67, 491.77, 595.36))
    assert found.storey_shears == close((1404, 1326.8, 1087.13, 595.36))


def test_frame_weighed_from_its_member_sizes():
    level = 25 * (10 * 5 * 0.1 + 10 * 0.25 * 0.4 + 15 * 0.25 * 0.35)
    storey = 3.5 * (25 * 3 * 0.25 * 0.45 + 20 * (10 * 0.25 + 15 * 0.15))
    weights = [level + storey + floor_weight(50, 0, 3.5)] * 3 + [level + storey / 2]
    found = forces(2002, "rock", (0.24, 1, 5), bare(14), weights, [3.5] * 4)
    assert weights[2:] == close([632.344, 363.828])
    assert (found.period, found.sa, found.ah, found.base_shear) == close((0.5428, 1.8422, 0.044213, 99.96))
    assert found.floor_forces == close((4.308, 17.23, 38.768, 39.655))
    assert forces(2002, "rock", (0.24, 1, 5), infilled(14, 10), weights, [3.5] * 4).base_shear == close(
        135.65
    )


def test_school_with_its_imposed_load_on_the_boundary():
    weights = [floor_weight(64, 10, 3)] * 2 + [640]
    importance = importance_factor(tables(2002)["importance"], "school", 192).value
    found = forces(2002, "medium", (0.36, importance, 5), infilled(10.5, 8), weights, [3.5] * 3)
    assert weights == [688, 688, 640]
    assert (found.period, found.ah, found.base_shear) == close((0.3341, 0.135, 272.16))
    assert found.floor_forces == close((20.353, 81.411, 170.396))


def test_bare_concrete_frame():
    found = forces(2002, "rock", (0.36, 1, 5), bare(9), [100] * 3, [3] * 3)
    assert (found.period, found.ah, found.base_shear) == close((0.3897, 0.09, 27))
    assert found.floor_forces == close((1.929, 7.714, 17.357))


def test_steel_frame_shaken_sideways_and_vertically():
    storeys = [2 * FOOT] + [10 * FOOT] * 8
    found = forces(2016, "rock", (0.16, 1, 3), bare(100 * FOOT, "steel_frame"), [400] * 9, storeys)
    spectrum = design_spectrum(tables(), "rock", 0.16, 1, 3, is_steel=True)
    av = vertical_coefficient(tables()["coefficient"], spectrum, found.ah)
    assert (found.period, found.sa, found.ah, av) == close((1.1026, 0.9069, 0.024185, 0.044444))
    assert found.base_shear == close(87.064)
    assert found.floor_forces[:3:-1] == close((26.761, 20.632, 15.299, 10.762, 7.021))
    vertical = [av * 3600 * share for share in force_shares([400] * 9, list(accumulate(storeys)))]
    assert vertical[:3:-1] == close([49.179, 37.916, 28.115, 19.777, 12.902])


def test_eight_storeys_share_a_given_base_shear():
    shares = force_shares([351.26] * 7 + [313.29], range(3, 27, 3))
    expected = [0.349, 1.395, 3.140, 5.581, 8.721, 12.558, 17.093, 19.912]
    assert [68.75 * share for share in shares] == approx(expected, abs=1e-3)


def test_wall_period_and_its_bounds():
    walls = wall_period(30, [(1.5, 6), (1.5, 6)], 0.75, tables()["wall_period"]["walls"])
    least, greatest = infilled(30, 20), bare(30)
    assert (walls.seconds, least.seconds, greatest.seconds) == close((1.3877, 0.6037, 0.9614))
    assert bounded(walls, least, greatest).seconds == greatest.seconds


def test_a_long_wall_counts_no_further_than_the_cap_and_the_lower_bound_holds():
    walls = wall_period(10, [(4, 20)], 0.75, tables()["wall_period"]["walls"])
    assert walls.seconds == close(0.075 * 10**0.75 / (4 * 1.1**2) ** 0.5)
    assert bounded(walls, infilled(10, 20), bare(10)).seconds == infilled(10, 20).seconds


def test_the_shorter_bound_wins_where_they_cross():
    assert bounded(infilled(30, 5), infilled(30, 5), bare(30)).seconds == bare(30).seconds


@pytest.mark.parametrize(
    ("soil", "period", "sa"),
    [("rock", 0.4, 2.5), ("rock", 0.5, 2), ("medium", 0.55, 2.5), ("medium", 2, 0.68), ("soft", 1, 1.67),
     ("soft", 5, 0.4175), ("rock", 0.08042, 2.2063)],
)  # fmt: skip
def test_spectrum(soil, period, sa):
    assert design_spectrum(tables(), soil, 0.36, 1, 5).sa(period) == close(sa)


def test_the_editions_differ_for_stiff_buildings():
    new, old = (design_spectrum(tables(edition), "rock", 0.36, 1, 5) for edition in (2016, 2002))
    assert (new.static_sa(0.05), new.static_ah(0.05)) == close((2.5, 0.09))
    assert (old.static_sa(0.05), old.static_ah(0.05)) == close((1.75, 0.18))
    assert vertical_coefficient(tables(2002)["coefficient"], old, 0.06) == close(0.04)


def test_2002_caps_the_importance_ratio_and_damps_steel_less():
    assert design_spectrum(tables(2002), "rock", 0.24, 2, 1.5).factor == close(0.12)
    assert design_spectrum(tables(2002), "rock", 0.24, 1, 4, is_steel=True).factor == close(0.042)


def test_the_minimum_base_shear_governs_a_long_period():
    spectrum = design_spectrum(tables(), "rock", 0.24, 1, 5)
    found = static_forces(spectrum, 2.5, tables()["least_base_shear"]["IV"], [1000], [100])
    assert (found.ah, found.base_shear) == close((0.0096, 16))


@pytest.mark.parametrize(
    ("edition", "use", "area", "factor"),
    [(2016, "residential", 2500, 1.0), (2016, "residential", 2520, 1.2), (2002, "residential", 9000, 1.0),
     (2016, "warehouse", 9000, 1.0), (2016, "mall", 100, 1.5), (2002, "mall", 100, 1.0),
     (2002, "hospital", 100, 1.5)],
)  # fmt: skip
def test_importance(edition, use, area, factor):
    assert importance_factor(tables(edition)["importance"], use, area).value == factor
