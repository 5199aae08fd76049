import math
import re

import pytest
from pytest import approx

from fixtures.buildings import brick_house
from tests.support.is1893 import check, frame, shear_wall


def calculated(working):
    """A step's working as a calculator would do it, or None where it is in words."""
    text = re.sub(r"√([\d.]+)", r"sqrt(\1)", working.split("=")[-1]).replace("×", "*").replace("^", "**")
    if re.search(r"[a-zA-Z]", re.sub("sqrt|max", "", text)):
        return None
    return eval(text, {"sqrt": math.sqrt})


@pytest.fixture(scope="module")
def building(tmp_path_factory):
    model = shear_wall(frame(heights=(3,) * 4), (0, 0.275), (0, 3.725), 1, 2, 3, 4)
    path = model.write(tmp_path_factory.mktemp("figures") / "turned.ifc", rotation=30, offset=(500, 0, 100))
    return check(path, soil="rock", occupancy="school").buildings[0]


def test_every_step_can_be_followed_with_a_calculator(building):
    steps = [*building.seismic.steps, *building.seismic.x.steps, *building.seismic.y.steps]
    worked = [(step, value) for step in steps if (value := calculated(step.working)) is not None]
    assert {step.symbol for step, _ in worked} == {"W", "Av", "Ta", "Sa/g", "Ah", "VB", "Q"}
    for step, value in worked:
        assert value == approx(float(step.result.split()[0]), rel=0.003), step


def test_the_centres_are_in_the_files_coordinates(building):
    floor = building.floors[0]
    middle = (500 + 4 * (math.cos(math.pi / 6) - 0.5), 4 * (math.cos(math.pi / 6) + 0.5))
    assert building.axes_angle_deg == approx(30)
    assert math.dist(floor.centre_of_mass, middle) < 0.6
    across_the_wall = (floor.centre_of_rigidity[0] - 500) * math.cos(math.pi / 6) + floor.centre_of_rigidity[
        1
    ] / 2
    assert 0 < across_the_wall < 1.5


def test_the_limits_over_the_height_follow_the_storey_above(building):
    x = building.seismic.x
    assert x.least_stiffness_kN_m == approx((*(0.98 * k for k in x.storey_stiffness_kN_m[1:]), None))
    assert x.least_strength_kN == approx((*(0.98 * v for v in x.storey_strength_kN[1:]), None))
    assert x.storey_shear_kN[0] == approx(x.base_shear_kN)


def test_the_spectrum_has_its_corners(building):
    points = dict(building.seismic.spectrum)
    assert (points[0], points[0.1], points[0.4], points[2], points[4]) == approx((1, 2.5, 2.5, 0.5, 0.25))


def test_the_design_basis_says_where_each_item_came_from(building):
    items = {row.item: (row.value, row.source) for row in building.design_basis}
    assert items["Use"] == ("school", "project")
    assert items["Importance factor I"] == ("1.5", "computed")
    assert items["Imposed loads"] == ("3 kN/m² on floors, 1.5 kN/m² on the roof", "assumed")


def test_a_brick_house_has_its_category_and_a_strength_from_its_walls():
    house = check(brick_house()).buildings[0]
    assert {row.item: row.value for row in house.design_basis}["Masonry category of IS 4326"] == "D"
    walls = (2 * (8.23 - 2.4), 2 * (3.77 - 1.2) + 3.77 - 0.9)
    stress = house.floors[0].weight_kN / (0.23 * sum(walls))
    assert house.seismic.x.storey_strength_kN[0] == approx((100 + stress / 6) * 0.23 * walls[0], rel=0.05)
