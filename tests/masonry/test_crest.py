import numpy as np
import pytest

from ifccheck.masonry.crest import read_crest

STATIONS = np.arange(0.05, 10, 0.1)


def crest(points, is_under_floor=False):
    return read_crest(STATIONS, np.interp(STATIONS, *zip(*points, strict=True)), (0, 10), is_under_floor)


def test_a_gable_has_its_eaves_at_its_foot_and_one_rake():
    gable = crest([(0, 3), (5, 5), (10, 3)])
    assert gable.terraces == (((0, 10), pytest.approx(3)),)
    assert gable.rakes == ((0, 10),)


def test_a_fall_for_rain_and_a_beam_s_seat_leave_a_wall_level():
    assert not crest([(0, 3), (10, 3.2)]).rakes
    seated = crest([(0, 3), (4, 3), (4.01, 2.5), (4.29, 2.5), (4.3, 3), (10, 3)])
    assert (seated.terraces, seated.rakes) == ((((0, 10), 3),), ())


def test_a_stepped_wall_has_a_terrace_at_each_level():
    stepped = crest([(0, 3), (6, 3), (6.001, 4), (10, 4)])
    assert stepped.terraces == ((pytest.approx((0, 5.9)), 3), (pytest.approx((6.1, 10)), 4))
    assert not stepped.rakes


def test_a_mansard_rakes_only_the_end_of_a_wall():
    mansard = crest([(0, 1), (1, 3), (10, 3)])
    assert mansard.eaves == 3
    assert mansard.rakes == (pytest.approx((0, 1.1), abs=0.1),)
