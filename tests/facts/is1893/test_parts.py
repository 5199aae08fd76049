import pytest
from pytest import approx

from fixtures.buildings import brick_house
from fixtures.shapes import rectangle
from tests.support.checking import failed, findings, instances, outcomes
from tests.support.is1893 import check, frame, tie

TIES = "is1893.footing-ties"


@pytest.fixture(scope="module")
def adorned():
    model = frame()
    model.wall((0, 8), (8, 8), 6, 7, 0.2, name="Parapet")
    model.prism(rectangle(3, 3, 5, 5), 6, 7.5, holes=[rectangle(3.1, 3.1, 4.9, 4.9)], name="Tank")
    model.slab(rectangle(1, -1.475, 3, -0.275), 3, name="Balcony")
    return model, check(model, materials={"masonry_weight": 20})


def test_a_parapet_and_a_tank_each_get_five_times_ah(adorned):
    model, report = adorned
    forces = {i.element: i.actual for i in instances(report, "is1893.vertical-projection")}
    assert forces == approx({model.guid("Parapet"): 0.3 * 32, model.guid("Tank"): 0.3 * 28.5}, rel=0.01)


def test_a_balcony_gets_five_times_av(adorned):
    model, report = adorned
    (instance,) = instances(report, "is1893.horizontal-projection")
    assert instance.element == model.guid("Balcony")
    assert instance.actual == approx(0.2 * 2.4 * (3.75 + 1 + 0.5), rel=0.01)


def test_the_schedule_lists_each_with_the_same_force(adorned):
    (schedule,) = (it for it in adorned[1].schedules if "projecting" in it.title)
    assert {row[0]: float(row[5]) for row in schedule.rows} == approx(
        {"Parapet": 9.6, "Tank": 8.55, "Balcony": 2.5}, abs=0.06
    )


def test_footings_tied_one_way_only_fail():
    model = tie(frame(heights=(3,)), xs=(0, 8))
    report = check(model)
    assert failed(report, TIES) == model.guids("Footing B?")
    assert "kN" in findings(report, TIES)[0].remedy


@pytest.mark.parametrize("site", [{"soil": "rock"}, {"zone": "III"}])
def test_ties_are_not_asked_on_rock_or_below_zone_four(site):
    assert outcomes(check(frame(heights=(3,)), **site), TIES) == set()


def test_a_raft_ties_every_column():
    model = frame(heights=(3,), footings=False)
    model.slab(rectangle(-1, -1, 9, 9), 0, 0.6, ifc_class="IfcFooting")
    assert outcomes(check(model), TIES) == {"pass"}


def test_a_tie_column_shares_the_footing_of_its_wall():
    model = brick_house()
    model.column((0, 0), 0, 2.875, (0.23, 0.23))
    assert outcomes(check(model), TIES) == set()


def test_a_model_without_foundations_cannot_show_its_ties():
    assert outcomes(check(frame(heights=(3,), footings=False)), TIES) == {"undetermined"}
