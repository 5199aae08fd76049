"""Each wall and material rule, on a house with that one fault."""

from pathlib import Path

import pytest

import ifccheck
from fixtures.builder import BRICK, rectangle
from fixtures.buildings import brick_house, rc_frame
from tests.support.checking import failed, findings, instances, outcomes, run
from tests.support.masonry import HALF, WALLS, check, faults, ring, room, unsettled, window

FIXTURES = Path(ifccheck.__file__).parents[1] / "fixtures"


def test_the_sample_house_passes_every_standard():
    report = ifccheck.check(FIXTURES / "brick-house.ifc", FIXTURES / "brick-house.yaml")
    assert report.verdict == "pass"
    assert not report.findings
    assert any("masonry.corner_bars is taken on trust" in text for text in report.assumptions)


@pytest.mark.parametrize("zone", ["II", "V"])
def test_a_sound_house_has_no_finding(zone):
    report = check(brick_house(heights=(3.0, 3.0)), zone=zone)
    assert not report.findings
    assert outcomes(report, "is4326.lintel-band") == outcomes(report, "is4326.roof-band") == {"pass"}


def test_nothing_declared_passes_nothing_that_is_not_drawn():
    report = run(room(), zone="V", soil="medium", select=["is4326"])
    assert not faults(report)
    assert unsettled(report) == {
        "unit-strength",
        "mortar",
        "band-steel",
        "corner-steel",
        "jamb-steel",
        "dowels",
    }


def test_infill_in_a_frame_is_no_bearing_wall():
    report = check(rc_frame(infill=True))
    assert not report.findings
    assert not outcomes(report, "is4326.lintel-band") | outcomes(report, "is4326.wall-thickness")


def test_tie_columns_leave_a_house_masonry():
    house = brick_house()
    for at in [(x, y) for x in (0, 4, 8) for y in (0, 4)]:
        house.column(at, 0, 2.875, (0.23, 0.23))
    house.remove("Lintel band B1-B2 S1")
    report = check(house, soil="soft")
    assert report.buildings[0].system == "masonry"
    assert faults(report) == {"lintel-band": {house.guid("Wall B1-B2 S1")}}


def test_an_importance_between_the_rows_takes_the_higher_and_says_so():
    report = check(room(), importance=1.2)
    assert any("category E" in text for text in report.assumptions)
    assert any("1.2, so that for 1.5 is used" in text for text in report.assumptions)
    assert outcomes(report, "is4326.dowels") == {"pass"}


def test_storeys():
    house = room(heights=(3.0,) * 4)
    assert not faults(check(house))
    assert faults(check(house, zone="V")) == {"storeys": {None}}


def test_height():
    house = room(heights=(3.8,) * 4, thickness=0.34)
    assert faults(check(house)) == {"height": {None}}
    assert not faults(check(house, {"reinforced": True}))


@pytest.mark.parametrize(
    ("thickness", "material"),
    [(0.19, BRICK), (0.23, (("Plaster", 0.02), (BRICK, 0.19), ("Plaster", 0.02)))],
    ids=["bare", "plastered"],
)
def test_wall_thickness_is_that_of_the_masonry(thickness, material):
    house = brick_house().remove("Wall B1-B2 S1")
    wall = house.wall((4, 0.115), (4, 3.885), 0, 2.875, thickness, material=material, load_bearing=True)
    report = check(house)
    assert faults(report) == {"wall-thickness": {wall}}
    assert instances(report, "is4326.wall-thickness")[0].actual == pytest.approx(190)


@pytest.mark.parametrize(
    ("posts", "fails"), [((0, 1.33, 2.67, 4), False), ((0, 2, 4), True), ((1.33, 2.67), True)]
)
def test_thin_wall_framing(posts, fails):
    house = brick_house().remove("Wall B1-B2 S1")
    wall = house.wall((4, 0.115), (4, 3.885), 0, 2.875, 0.15, load_bearing=True)
    for y in posts:
        house.column((4, y), 0, 2.875, (0.15, 0.23))
    assert faults(check(house, zone="III")) == ({"thin-wall-framing": {wall}} if fails else {})


def test_wall_span():
    house = brick_house(bays_x=(8.4,), bays_y=(4.0,))
    report = check(house)
    assert faults(report) == {"wall-span": house.guids("Wall A1-B1 S1", "Wall A2-B2 S1")}
    assert unsettled(report) == {"band-steel"}
    assert not check(house, {"long_walls_calculated": True}).findings


def test_a_pilaster_divides_a_span_and_a_flush_post_does_not():
    house = brick_house(bays_x=(8.4,), bays_y=(4.0,))
    house.column((2.5, -0.115), 0, 2.875, (0.345, 0.46), material=BRICK)
    house.column((2.5, 4), 0, 2.875, (0.23, 0.23))
    assert faults(check(house)) == {"wall-span": {house.guid("Wall A2-B2 S1")}}


def test_a_span_runs_on_where_a_wall_changes_thickness():
    house = brick_house(bays_x=(8.4,), bays_y=(4.0,), thickness=0.345).remove("Wall A1-B1 S1")
    thick = house.wall((-0.1725, 0), (5, 0), 0, 2.875, 0.345)
    house.wall((5, 0), (8.5725, 0), 0, 2.875, 0.23)
    assert failed(check(house), "is4326.wall-span") == {thick, house.guid("Wall A2-B2 S1")}


def test_wall_out_of_plane():
    house = brick_house(bays_x=(6.0,), bays_y=(2.9,), heights=(5.0,))
    report = check(house, zone="V", soil="soft")
    assert failed(report, "is4326.wall-out-of-plane") == house.guids("Wall A1-B1 S1", "Wall A2-B2 S1")


@pytest.mark.parametrize(("zone", "safety"), [("III", None), ("IV", 1.333)])
def test_the_boundary_wall_of_sp_22(zone, safety):
    """200 mm by 3 m has a safety factor of 1.667 at a coefficient of 0.04, and 1.33 at 0.05."""
    house = room()
    wall = house.wall((-4, -4), (8, -4), 0, 3.0, 0.2)
    report = check(house, zone=zone, soil="rock")
    assert faults(report) == ({"free-standing-wall": {wall}} if safety else {})
    assert outcomes(report, "is4326.free-standing-wall") == {"fail" if safety else "pass"}
    for instance in instances(report, "is4326.free-standing-wall"):
        assert instance.actual == pytest.approx(safety, abs=0.005)


def test_a_slender_parapet_is_a_warning_unless_it_is_reinforced():
    house = room()
    parapets = {house.wall(*WALLS[bay], 3.0, 4.1, 0.115) for bay in ("A1-B1", "A2-B2")}
    report = check(house, zone="V")
    assert faults(report) == {"free-standing-wall": parapets}
    assert findings(report, "is4326.free-standing-wall")[0].severity == "warning"
    for x, y in [(x, y) for x in (0.5, 2, 3.5) for y in (0, 4)]:
        house.bar([(x, y, 2.9), (x, y, 4.05)], 0.01)
    assert not faults(check(house, zone="V"))


@pytest.mark.parametrize(
    ("key", "value", "rule"), [("unit_strength", 3.4, "unit-strength"), ("mortar", "1:6", "mortar")]
)
def test_materials(key, value, rule):
    assert faults(check(room(), {key: value})) == {rule: {None}}


def test_pillars_steady_a_compound_wall_if_they_are_close():
    house = room()
    wall = house.wall((-3, -3), (8, -3), 0, 1.8, 0.115)
    for x in (-3, 2.5, 8):
        house.column((x, -3), 0, 1.8, (0.345, 0.345), material=BRICK)
    assert faults(check(house, zone="V")) == {"free-standing-wall": {wall}}
    for x in (-0.25, 5.25):
        house.column((x, -3), 0, 1.8, (0.345, 0.345), material=BRICK)
    assert outcomes(check(house, zone="V"), "is4326.free-standing-wall") == {"pass"}


def test_low_walls_that_carry_nothing_stand_free_and_need_no_band():
    house = room().remove("Wall *")
    for start, end in WALLS.values():
        house.wall(start, end, 0, 4.0, openings=[window(1.4)])
    house.wall((2, HALF), (2, 4 - HALF), 0, 1.0)
    report = check(house)
    assert not report.findings
    assert report.rule("is4326.free-standing-wall").counts["pass"] == 5


def test_the_pillars_of_a_verandah_are_no_walls():
    house = room()
    for x in (0, 4):
        house.column((x, -2), 0, 2.575, (0.345, 0.345), material=BRICK)
    house.beam((0, -2, 2.875), (4, -2, 2.875), (0.23, 0.3))
    house.slab(rectangle(-HALF, -2.2, 4 + HALF, -HALF), 3.0, 0.125)
    assert not check(house).findings


def test_a_house_on_foundation_walls_has_its_floor_and_plinth_band_on_top_of_them():
    house = ring(
        room().move("Footing *", (0, 0, -1)).relabel("Footing *", material="PCC 1:4:8"), 0.0, name="Plinth"
    )
    for start, end in WALLS.values():
        house.wall(start, end, -1.0, -0.15, 0.345)
    assert not check(house, soil="soft").findings
    house.remove("Plinth A1-A2")
    assert faults(check(house, soil="soft")) == {"plinth-band": {house.guid("Wall A1-A2 S1")}}
