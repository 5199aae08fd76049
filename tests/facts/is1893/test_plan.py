import pytest
from pytest import approx

from fixtures.shapes import rectangle
from tests.support.checking import failed, failed_floors, findings, instances, outcomes
from tests.support.is1893 import check, frame, shear_wall


def without_corner(bays_x, bays_y):
    model = frame(bays_x=bays_x, bays_y=bays_y)
    model.remove("* C3*", "*-C3 *", "Slab *")
    (x1, x2), (y1, y2) = ((first + 0.2, first + second + 0.2) for first, second in (bays_x, bays_y))
    for n in (1, 2):
        model.slab(
            [(-0.2, -0.2), (x2, -0.2), (x2, y1), (x1, y1), (x1, y2), (-0.2, y2)], 3 * n, name=f"Slab F{n}"
        )
    return model


def with_opening(hole):
    model = frame(bays_x=(8,), bays_y=(8,)).remove("Slab F1")
    model.slab(rectangle(-0.175, -0.275, 8.175, 8.275), 3, holes=[hole], name="Slab F1")
    return model


def test_a_wall_at_one_end_twists_the_building_past_the_limit():
    report = check(shear_wall(frame(), (0, 0.275), (0, 3.725), 1, 2))
    (finding,) = findings(report, "is1893.torsion")
    assert finding.severity == "error"
    assert "along Y" in finding.message
    assert finding.instances[0].actual > 1.4


@pytest.mark.parametrize(("edition", "severity"), [(2016, "error"), (2002, "warning")])
def test_a_central_core_that_twists_slowly_is_an_error_only_in_2016(edition, severity):
    model = frame(bays_x=(4, 4, 4), bays_y=(4, 4, 4))
    for x in (4, 8):
        shear_wall(model, (x, 5), (x, 7), 1, 2, name=f"Wall {x}")
    (finding,) = findings(check(model, edition), "is1893.torsion")
    assert 1.2 < finding.instances[0].actual < 1.4
    assert finding.severity == severity


def test_an_l_plan_fails_at_its_inner_corner():
    model = without_corner((4, 4), (4, 4))
    report = check(model)
    assert failed(report, "is1893.re-entrant-corner") == model.guids("Slab *")
    assert instances(report, "is1893.re-entrant-corner")[0].actual == approx(47, abs=1)


@pytest.mark.parametrize(("edition", "outcome"), [(2016, "fail"), (2002, "pass")])
def test_one_long_wing_is_enough_only_in_2016(edition, outcome):
    assert outcomes(check(without_corner((4, 4), (7, 1.2)), edition), "is1893.re-entrant-corner") == {outcome}


@pytest.mark.parametrize(
    ("hole", "floors"),
    [(rectangle(1, 1, 7.2, 7.2), {1}), (rectangle(1, 1, 6, 6), set()), (rectangle(0.15, 2, 3, 6), {1})],
    ids=["over half", "a third", "on the edge"],
)
def test_floor_openings(hole, floors):
    assert failed_floors(check(with_opening(hole)), "is1893.floor-opening") == floors


def test_openings_cannot_be_judged_where_no_slab_is_drawn():
    assert outcomes(check(frame(slab=None)), "is1893.floor-opening") == {"undetermined"}


def test_a_wall_that_moves_to_the_next_grid_line():
    model = shear_wall(frame(), (0, 0.275), (0, 3.725), 1)
    report = check(shear_wall(model, (4, 0.275), (4, 3.725), 2))
    (instance,) = instances(report, "is1893.out-of-plane-offset")
    assert (instance.element, instance.actual) == (model.guid("Wall S2"), 4000)
    assert model.guid("Wall S1") in instance.related
    assert outcomes(report, "is1893.in-plane-offset") == {"pass"}


def test_a_skew_frame():
    model = frame(heights=(3,))
    model.footing((11, 2), 0)
    model.column((11, 2), 0, 3)
    model.beam((8, 0, 3), (11, 2, 3), name="Skew")
    assert failed(check(model), "is1893.non-parallel") == {model.guid("Skew")}


def test_a_long_narrow_floor_is_not_granted_to_be_rigid():
    report = check(frame(bays_x=(5, 5, 5), bays_y=(4,), heights=(3,)))
    assert failed_floors(report, "is1893.diaphragm-flexibility") == {1}


def test_nor_is_a_timber_floor():
    report = check(frame().relabel("Slab F1", material="Timber"))
    assert failed_floors(report, "is1893.diaphragm-flexibility") == {1}


def test_nor_is_a_floor_of_long_narrow_wings():
    model = frame(bays_x=(4, 14), bays_y=(4, 14), heights=(3,)).remove("* C3*", "*-C3 *", "Slab *")
    model.slab([(-0.2, -0.2), (18.2, -0.2), (18.2, 4.2), (4.2, 4.2), (4.2, 18.2), (-0.2, 18.2)], 3)
    assert failed_floors(check(model), "is1893.diaphragm-flexibility") == {1}


@pytest.mark.parametrize("edition", [2016, 2002])
def test_nor_are_the_floors_of_two_towers_on_one_podium(edition):
    model = frame(bays_x=(4, 4, 4), bays_y=(4,)).remove("Slab F2", "Beam B?-C? F2")
    for x in (0, 8):
        model.slab(rectangle(x - 0.2, -0.3, x + 4.2, 4.3), 6)
    (finding,) = findings(check(model, edition), "is1893.diaphragm-flexibility")
    assert "1 floor is in separate pieces" in finding.message


def test_a_topping_to_is_4326_is_too_thin_to_make_a_floor_rigid_in_2016():
    model, precast = frame(heights=(3,)), {"precast": {"unit": "plank", "topping": True}}
    found = [
        outcomes(check(model, year, masonry=precast), "is1893.diaphragm-flexibility") for year in (2016, 2002)
    ]
    assert found == [{"fail"}, {"pass"}]


def test_ends_that_move_opposite_ways_are_said_to_do_so():
    model = frame(bays_x=(4, 4, 4), bays_y=(4,), heights=(3,), column=(0.25, 0.25))
    model.wall((4, 0.125), (4, 3.875), 0, 3, 0.3, material="RCC M25")
    (finding,) = (it for it in findings(check(model), "is1893.torsion") if "along Y" in it.message)
    assert finding.severity == "error"
    assert "2 times the mean of both ends, or more: the other end goes backwards" in finding.message
