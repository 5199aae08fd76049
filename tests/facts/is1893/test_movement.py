import pytest
from pytest import approx

from tests.support.checking import failed_floors, findings, instances, outcomes
from tests.support.is1893 import check, frame

DRIFT, SEPARATION = "is1893.drift", "is1893.separation"


def slender(soil):
    model = frame(bays_x=(5,), bays_y=(5,), heights=(3.5, 3.5), column=(0.22, 0.22))
    return check(model, zone="V", reduction=3, importance=1.2, soil=soil)


def neighbours(gap, heights=(3, 3)):
    def block(heights):
        return frame(
            bays_x=(4,), bays_y=(4,), heights=heights, column=(0.22, 0.22), beam=(0.22, 0.4), footings=False
        )

    return block((3, 3)).include(block(heights), (4.22 + gap, 0, 0), "B ")


def test_slender_columns_drift_too_far_on_soft_soil_and_not_on_rock():
    report = slender(soil="soft")
    assert 1 in failed_floors(report, DRIFT)
    worst = max(instance.actual for instance in instances(report, DRIFT))
    seismic = report.buildings[0].seismic
    assert worst == approx(100 * max(*seismic.x.drift_ratio, *seismic.y.drift_ratio), rel=0.01)
    assert outcomes(slender(soil="rock"), DRIFT) == {"pass"}


def test_so_with_no_soil_the_verdict_waits_for_it():
    report = slender(soil=None)
    assert "fail" not in outcomes(report, DRIFT)
    assert "soil" in findings(report, DRIFT, "undetermined")[0].needs


def test_a_stiff_frame_needs_no_soil():
    assert outcomes(check(frame(), soil=None), DRIFT) == {"pass"}


@pytest.fixture(scope="module")
def narrow():
    (instance,) = instances(check(neighbours(0.015), zone="V"), SEPARATION)
    return instance


def test_a_narrow_joint_fails_with_a_member_from_each_side(narrow):
    second = neighbours(0.015).guids("B *")
    assert narrow.actual == approx(15)
    assert {narrow.element in second, narrow.related[0] in second} == {True, False}


def test_the_gap_that_is_asked_for_passes(narrow):
    assert outcomes(check(neighbours(narrow.limit / 1000 + 0.002), zone="V"), SEPARATION) == {"pass"}


def test_floors_out_of_level_need_about_twice_the_gap(narrow):
    (instance,) = instances(check(neighbours(0.015, (3.3, 2.7)), zone="V"), SEPARATION)
    assert instance.limit == approx(2 * narrow.limit, rel=0.1)
