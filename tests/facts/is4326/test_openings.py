"""Each opening rule, on a house with that one fault."""

import pytest

from fixtures.builder import Opening
from fixtures.buildings import brick_house
from tests.support.checking import findings, instances
from tests.support.masonry import check, faults, room, window

FAULTS = {
    "opening-corner": ([window(0.415)], 300, "Move this opening 150 mm from the corner"),
    "opening-ratio": ([window(0.75, 2.505)], 66.4, "Narrow the openings in this panel by 620 mm in all"),
    "pier-width": ([window(1.0, 0.8), window(2.2, 0.8)], 400, "Widen it by 160 mm"),
    "opening-vertical-gap": ([window(1.5), window(1.6, 0.8, 2.3, 2.7)], 200, "by 400 mm"),
    "ventilator-width": ([window(1.4, 1.2, 2.3, 2.7)], 1200, "Narrow it by 300 mm"),
    "opening-heads": ([window(1.5, head=1.8)], 300, "to 2100 mm"),
}


@pytest.mark.parametrize("rule", FAULTS)
def test_one_fault_gives_one_finding_with_a_remedy_to_draw(rule):
    openings, actual, remedy = FAULTS[rule]
    house = room(openings={"A1-B1": openings})
    report = check(house)
    assert faults(report) == {rule: {house.guid("Wall A1-B1 S1")}}
    (finding,) = findings(report, f"is4326.{rule}")
    assert [instance.actual for instance in finding.instances] == [pytest.approx(actual, abs=0.1)]
    assert remedy in finding.remedy
    assert not faults(check(house, {"framed_openings": [{"name": "Wall A1-B1*"}]}))


def test_a_declaration_frames_only_the_walls_that_it_names():
    house = room(openings={"A1-B1": [window(0.415)], "A2-B2": [window(0.415)]})
    report = check(house, {"framed_openings": [{"name": "Wall A1-B1*"}]})
    assert faults(report) == {"opening-corner": {house.guid("Wall A2-B2 S1")}}


@pytest.mark.parametrize("has_sill", [True, False])
def test_a_drawn_frame_must_go_all_round(has_sill):
    house = room(openings={"A1-B1": [window(0.415)]})
    for x in (0.365, 1.465):
        house.column((x, 0), 0.8, 2.1, (0.1, 0.23))
    if has_sill:
        house.beam((0.315, 0, 0.9), (1.515, 0, 0.9), (0.23, 0.1))
    assert set(faults(check(house))) == (set() if has_sill else {"opening-corner"})


def test_tall_opening():
    house = brick_house(lintel_level=2.5, openings={"B1-B2": [Opening(1.5, 0.9, 0, 2.5)]})
    assert faults(check(house)) == {"tall-opening": {house.guid("Wall B1-B2 S1")}}
    assert not faults(check(house, {"pier_bars": {"diameter": 6, "spacing": 450}}))


def test_openings_are_stacked_through_the_storeys():
    low = {"A1-B1 S1": [window(1.6, 0.8, 2.3, 2.7)], "A1-B1 S2": [Opening(1.5, 1.0, 0, 2.1)]}
    house = room(heights=(3.0, 3.0), openings=low)
    report = check(house)
    assert faults(report) == {"opening-vertical-gap": {house.guid("Wall A1-B1 S2")}}
    assert instances(report, "is4326.opening-vertical-gap")[0].actual == pytest.approx(300)


def test_the_corner_rule_binds_outside_walls_at_every_cross_wall_and_no_inner_wall():
    house = brick_house(openings={"B1-C1": [window(0.3)], "B1-B2": [Opening(0.2, 0.9, 0, 2.1)]})
    assert faults(check(house)) == {"opening-corner": {house.guid("Wall B1-C1 S1")}}


def test_a_courtyard_wall_is_an_outside_wall():
    house = brick_house(bays_x=(3.0, 5.0, 3.0), bays_y=(3.0, 5.0, 3.0), openings={"B2-C2": [window(0.3)]})
    assert not faults(check(house))
    yard = [(3.115, 3.115), (7.885, 3.115), (7.885, 7.885), (3.115, 7.885)]
    outline = [(-0.115, -0.115), (11.115, -0.115), (11.115, 11.115), (-0.115, 11.115)]
    house.remove("Slab F1").slab(outline, 3.0, 0.125, holes=[yard])
    assert faults(check(house)) == {"opening-corner": {house.guid("Wall B2-C2 S1")}}


def test_sills_are_measured_from_the_ground_floor_and_not_from_the_footings():
    house = room(heights=(4.0,), lintel_level=3.1)
    house.slab([(0.115, 0.115), (3.885, 0.115), (3.885, 3.885), (0.115, 3.885)], 1.0, 0.1)
    assert not check(house).findings


def test_the_fault_is_shown_where_it_is_in_a_turned_and_shifted_file(tmp_path):
    house = room(openings={"A1-B1": [window(0.415)]}, cut=True)
    path = house.write(tmp_path / "house.ifc", unit="mm", rotation=90, offset=(7e5, 3e6, 200))
    (instance,) = instances(check(path), "is4326.opening-corner")
    low, high = instance.region
    assert low == pytest.approx((7e5 - 0.115, 3e6 + 0.415, 200.9), abs=2e-3)
    assert high == pytest.approx((7e5 + 0.115, 3e6 + 1.415, 202.1), abs=2e-3)
