import pytest
from pytest import approx

from tests.support.checking import failed, failed_floors, findings, instances, outcomes
from tests.support.is1893 import check, frame, shear_wall

OPEN, DENSITY = "is1893.open-storey", "is1893.wall-density"


def stilts(**changes):
    return frame(heights=(3, 3, 3), infill=(2, 3), **changes)


@pytest.fixture(scope="module")
def on_stilts():
    return check(stilts(), infill=None)


def test_a_parking_storey_is_open_and_lacks_its_walls(on_stilts):
    assert failed_floors(on_stilts, OPEN) == failed_floors(on_stilts, DENSITY) == {1}
    assert findings(on_stilts, OPEN)[0].severity == "error"
    assert "Add 1.43 m2 of RC wall" in findings(on_stilts, DENSITY)[0].remedy


def test_its_infill_is_more_slender_than_the_strut_model_allows(on_stilts):
    assert failed(on_stilts, "is1893.infill-slenderness") == stilts().guids("Infill *")
    assert max(i.actual for i in instances(on_stilts, "is1893.infill-slenderness")) == approx(
        3650 / 230, abs=0.01
    )


def test_infill_shortens_the_period(on_stilts):
    seismic = on_stilts.buildings[0].seismic
    assert (seismic.x.period_s, seismic.y.period_s) == approx((0.81 / 8.35**0.5, 0.81 / 8.55**0.5))


def test_infill_changes_the_period_only_where_it_fills_a_quarter_of_the_bays():
    model = frame(infill=True).remove("Infill ?3-?3 *", "Infill C?-C? *", "Infill A2-A3 *")
    seismic = check(model, infill=None).buildings[0].seismic
    assert (seismic.x.period_s, seismic.y.period_s) == approx((0.54 / 8.35**0.5, 0.075 * 6**0.75))


def test_walls_on_all_sides_make_up_for_it():
    model = stilts()
    for side in (0, 8):
        shear_wall(model, (0.175, side), (3.825, side), 1)
        shear_wall(model, (side, 0.275), (side, 3.725), 1)
    report = check(model, infill=None)
    assert outcomes(report, OPEN) == {"pass"}
    densities = {round(i.actual, 1) for i in instances(report, DENSITY)}
    assert densities == {1.9}, (
        "2 x 3.45 x 0.2 m2 along Y falls just short, and 2 x 3.65 x 0.2 m2 along X passes"
    )


def test_both_of_two_open_storeys_are_found():
    assert failed_floors(check(frame(heights=(3, 3, 3), infill=(3,)), infill=None), OPEN) == {1, 2}


def test_stocky_infill_in_every_storey_passes():
    report = check(frame(infill=True, infill_thickness=0.35), infill=None)
    assert outcomes(report, OPEN) == outcomes(report, "is1893.infill-slenderness") == {"pass"}
    assert outcomes(report, DENSITY) == set()


def test_a_frame_with_no_walls_drawn_may_be_a_structure_only_export():
    report = check(frame(), infill=None)
    assert outcomes(report, OPEN) == {"undetermined"}
    assert "infill: none" in findings(report, OPEN, "undetermined")[0].needs
    assert report.buildings[0].seismic.x.period_s == approx(0.54 / 8.35**0.5)


def test_2002_allows_an_open_storey_that_is_strengthened():
    (finding,) = findings(check(stilts(), 2002, infill=None), OPEN)
    assert finding.severity == "warning"
    assert "2.5 times" in finding.remedy


def test_a_storey_where_the_rc_walls_stop_is_open_too():
    model = shear_wall(frame(), (0.175, 0), (3.825, 0), 2)
    report = check(shear_wall(model, (0.175, 8), (3.825, 8), 2, name="North"))
    (finding,) = findings(report, OPEN)
    assert "Storey 1 is open: along X it has 0 % of the RC walls" in finding.message
