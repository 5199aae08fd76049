import pytest
from pytest import approx

from fixtures.buildings import brick_house
from fixtures.shapes import rectangle
from tests.support.checking import failed, failed_floors, findings, instances, outcomes
from tests.support.is1893 import check, frame, shear_wall
from tests.support.rebar import Frame

FLOATING = "is1893.floating-column"


@pytest.fixture(scope="module")
def tall_ground_storey():
    return check(frame(heights=(5.5, 3, 3), column=(0.3, 0.35)), zone="V")


def test_a_tall_ground_storey_is_soft_and_the_remedy_says_by_how_much(tall_ground_storey):
    finding = findings(tall_ground_storey, "is1893.soft-storey")[0]
    instance = finding.instances[0]
    stiffness = tall_ground_storey.buildings[0].seismic.x.storey_stiffness_kN_m
    assert instance.floor == 1
    assert (instance.actual, instance.limit) == approx((stiffness[0], 0.98 * stiffness[1]), rel=1e-3)
    assert "kN/m" in finding.remedy


def test_it_is_weak_too_which_as_an_estimate_is_a_warning(tall_ground_storey):
    (finding,) = findings(tall_ground_storey, "is1893.weak-storey")
    assert (finding.severity, {instance.floor for instance in finding.instances}) == ("warning", {1})
    assert "estimate" in finding.message


def test_it_is_held_to_the_tighter_drift_limit_and_the_storeys_above_are_not(tall_ground_storey):
    assert 1 in failed_floors(tall_ground_storey, "is1893.irregular-drift")
    assert 3 not in failed_floors(tall_ground_storey, "is1893.irregular-drift")
    assert {i.limit for i in instances(tall_ground_storey, "is1893.irregular-drift")} == {0.2}


def test_2002_leaves_a_margin_for_a_slightly_taller_storey():
    model = frame(heights=(4, 3), column=(0.35, 0.35))
    assert failed_floors(check(model), "is1893.soft-storey") == {1}
    assert failed_floors(check(model, 2002), "is1893.soft-storey") == set()


@pytest.mark.parametrize(
    ("edition", "imposed", "floors"), [(2016, 14, {2}), (2002, 14, set()), (2002, 25, {2})]
)
def test_a_heavy_floor(edition, imposed, floors):
    report = check(frame(heights=(3, 3, 3)), edition, loads={"floors": {2: {"imposed": imposed}}})
    assert failed_floors(report, "is1893.mass") == floors


def test_a_storey_wider_than_the_one_below():
    report = check(frame().remove("Column C? S1", "Footing C?"))
    assert failed_floors(report, "is1893.vertical-geometry") == {2}


def test_a_setback_is_a_note_in_2016_and_an_irregularity_in_2002():
    model = frame().remove("Column C? S2", "Beam *C? F2", "Slab F2")
    model.slab(rectangle(-0.175, -0.275, 4.175, 8.275), 6)
    report = check(model)
    assert failed_floors(report, "is1893.setback") == {2}
    assert outcomes(report, "is1893.vertical-geometry") == {"pass"}
    assert failed_floors(check(model, 2002), "is1893.vertical-geometry") == {2}


@pytest.mark.parametrize(("zone", "severity"), [("III", "error"), ("II", "warning")])
def test_a_wall_that_moves_one_bay_along_its_line(zone, severity):
    model = shear_wall(frame(), (0, 0.275), (0, 3.725), 1)
    report = check(shear_wall(model, (0, 4.275), (0, 7.725), 2), zone=zone)
    assert failed(report, "is1893.in-plane-offset") == {model.guid("Wall S2")}
    assert findings(report, "is1893.in-plane-offset")[0].severity == severity
    assert outcomes(report, "is1893.out-of-plane-offset") == {"pass"}


def test_a_storey_that_is_not_drawn_leaves_what_stands_over_it_undetermined():
    report = check(frame(heights=(3, 3, 3)).remove("Column * S2"))
    assert "undetermined" in outcomes(report, FLOATING)
    assert failed(report, FLOATING) == set()
    assert outcomes(report, "is1893.drift") == {"undetermined"}
    assert report.buildings[0].seismic.not_analysed


def test_a_wall_that_shortens_going_up_is_not_offset():
    model = shear_wall(frame(), (0, 0.275), (0, 7.725), 1)
    assert outcomes(check(shear_wall(model, (0, 0.275), (0, 3.725), 2)), "is1893.in-plane-offset") == {"pass"}


def test_only_the_column_that_stands_on_the_beams_floats():
    model = frame(heights=(3, 3, 3)).remove("Column B2 S1", "Footing B2")
    report = check(model)
    assert failed(report, FLOATING) == {model.guid("Column B2 S2")}
    assert findings(report, FLOATING)[0].severity == "error"


def test_a_column_on_the_slab_floats_and_so_does_one_on_infill():
    model = frame(infill=True)
    model.column((2, 2), 3, 6, name="On slab")
    model.column((2, 0), 3, 6, (0.3, 0.3), name="Over infill")
    assert failed(check(model), FLOATING) == model.guids("On slab", "Over infill")


def test_a_column_moved_off_the_one_below_floats_and_one_a_little_off_centre_does_not():
    model = frame().move("Column B1 S2", (0.6, 0, 0)).move("Column B3 S2", (0.1, 0, 0))
    assert failed(check(model), FLOATING) == {model.guid("Column B1 S2")}


def test_a_column_over_a_shear_wall_and_posts_above_the_roof_do_not_float():
    model = shear_wall(frame(), (0, 0.275), (0, 3.725), 1)
    model.column((0, 2), 3, 6, (0.3, 0.3))
    model.column((2, 0), 6, 7, (0.2, 0.2))
    model.column((6, 0), 3, 4, (0.2, 0.2))
    for at in ((1, 1), (3, 1), (1, 3), (3, 3)):
        model.column(at, 6, 8.4, (0.25, 0.25))
    model.slab(rectangle(0.8, 0.8, 3.2, 3.2), 8.4)
    assert outcomes(check(model), FLOATING) == {"pass"}


def test_a_column_on_a_plinth_beam_with_no_footing_floats():
    model = frame(heights=(4.5, 3)).remove("Column B2 S1", "Footing B2")
    model.beam((0, 4, 1.5), (8, 4, 1.5), (0.35, 0.5))
    model.column((4, 4), 1.5, 4.5, (0.35, 0.55), name="On plinth")
    assert failed(check(model), FLOATING) == {model.guid("On plinth")}


def test_so_does_one_on_the_slab_over_a_basement():
    model = frame(heights=(3, 3, 3)).remove("Column B2 S1", "Footing B2")
    for side in (0, 8):
        shear_wall(shear_wall(model, (0, side), (8, side), 1), (side, 0), (side, 8), 1)
    assert failed(check(model, base_level=3), FLOATING) == {model.guid("Column B2 S2")}


def test_uphill_columns_neither_float_nor_make_the_storey_below_weak():
    model = frame(heights=(3, 3, 3)).remove("Column C? S1", "Footing C?", "Beam *C? F1", "Slab F1")
    model.slab(rectangle(-0.175, -0.275, 4.175, 8.275), 3)
    for y in (0, 4, 8):
        model.footing((8, y), 3)
    report = check(model)
    assert outcomes(report, FLOATING) == outcomes(report, "is1893.weak-storey") == {"pass"}


def test_a_storey_that_its_own_bars_make_weak_is_an_error(tmp_path):
    detailed = Frame({"Column * S1": {"bar": 12}})
    report = check(detailed.bare(), schedules=[detailed.schedule(tmp_path / "bars.csv")])
    (finding,) = findings(report, "is1893.weak-storey")
    assert finding.severity == "error"
    assert finding.message.startswith("With the bars given, storey 1")


def test_a_post_in_a_brick_house_is_no_part_of_the_lateral_system():
    model = brick_house(heights=(3, 3))
    model.column((2, 2), 3, 5.875, (0.2, 0.2))
    assert outcomes(check(model), FLOATING) == set()


def two_wings(heights):
    """Two wings that share the columns of line C. The east one's top storey is 1.2 m taller."""
    west, east = frame(heights=heights), frame(heights=(*heights[:-1], heights[-1] + 1.2))
    west.include(east.remove("Column A*", "Footing A*", "Beam A?-A? F1"), by=(8, 0, 0), prefix="East ")
    for y in (0, 4, 8):
        west.column((8, y), sum(heights), sum(heights) + 1.2, (0.35, 0.55))
    return west


def test_the_roofs_of_two_wings_a_step_apart_are_not_compared_with_each_other():
    report = check(two_wings((3, 3)))
    assert len(report.buildings[0].floors) == 3
    for rule in ("soft-storey", "weak-storey", "mass", "vertical-geometry", "setback"):
        assert outcomes(report, f"is1893.{rule}") == {"pass"}, rule


def test_but_a_tall_storey_under_them_is_still_soft():
    report = check(two_wings((6.5, 3)))
    assert failed_floors(report, "is1893.soft-storey") == failed_floors(report, "is1893.weak-storey") == {1}


def test_a_stub_that_props_a_landing_is_no_floating_column():
    model = frame()
    model.beam((0.175, 0, 4.5), (3.825, 0, 4.5), (0.23, 0.35))
    model.beam((2, 0, 4.5), (2, 4, 4.5), (0.23, 0.35))
    model.column((2, 4), 3, 4.5, (0.23, 0.23))
    assert outcomes(check(model), FLOATING) == {"pass"}
