import pytest

from fixtures.builder import Builder, rectangle
from fixtures.buildings import Grid, brick_house, rc_frame
from tests.support.understanding import building_of, floating, levels, loose, roles, site_of

GRID = Grid((4, 4), (4, 4))


def sunk(height, by, names=(), slab=True):
    """A frame of two storeys over one of this height, whose footings' top is at `by`."""
    model = Builder().include(rc_frame((4,), (4,), (height, 3, 3)), by=(0, 0, by))
    for name, level in zip(names, (by, by + height), strict=False):
        model.storey(name, level)
    return model if slab else model.remove("Slab F1")


def walled(model, size, bottom, top):
    corners = rectangle(0, 0, *size)
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        model.wall(start, end, bottom, top, material="RCC M25")
    return model


@pytest.mark.parametrize(
    ("height", "by", "names", "slab"),
    [
        (2.5, -2.5, (), True),
        (3.0, -2.4, (), False),
        (3.0, 214, ("Foundation", "Ground floor"), True),
    ],
)
def test_the_ground_floor_over_deep_footings_is_a_plinth(height, by, names, slab):
    building = building_of(sunk(height, by, names, slab))
    assert building.plinth == pytest.approx(by + height)
    assert len(building.floors) == 2
    assert "taken as the plinth" in building.notes[0]


@pytest.mark.parametrize(
    ("by", "names"),
    [
        (-2.5, ("Stilt", "Ground floor")),
        (0, ("Level 0", "Ground floor")),
        (0, ("Foundation", "Ground floor roof")),
    ],
)
def test_a_low_stilt_storey_is_not_taken_for_earth(by, names):
    assert len(building_of(sunk(2.5, by, names)).floors) == 3


@pytest.mark.parametrize(("by", "walled_to", "basements"), [(213, 3, 1), (0, 3, 0), (213, 9, 0)])
def test_a_blind_concrete_box_under_a_frame_is_a_basement_far_from_zero(by, walled_to, basements):
    assert building_of(walled(sunk(3, by), (4, 4), by, by + walled_to)).basements == basements


def test_two_towers_on_one_basement_both_start_at_its_roof():
    model = walled(Builder().include(rc_frame((4, 4, 4, 4), (4,), (3,)), by=(0, 0, -3)), (16, 4), -3, -0.45)
    for x, heights in ((0, (3, 3, 3)), (12, (3, 3))):
        model.include(rc_frame((4,), (4,), heights, footings=False), by=(x, 0, 0))
    buildings = site_of(model).buildings
    assert [(b.base, b.basements, levels(b)) for b in buildings] == [(0, 1, [3, 6, 9]), (0, 1, [3, 6])]


def test_two_towers_on_a_podium_are_one_building_with_a_caution():
    model = rc_frame((4, 4, 4), (4,), (3,))
    for x in (0, 8):
        model.include(rc_frame((4,), (4,), (3,), footings=False), by=(x, 0, 3))
    assert "separate parts" in building_of(model).notes[0]


def test_a_footing_drawn_as_steps_of_slab_is_a_footing():
    model = rc_frame(footings=False, heights=(3,))
    steps = [
        model.slab(rectangle(x - half, y - half, x + half, y + half), -0.2 * i, 0.2)
        for x, y in GRID.crossings.values()
        for i, half in enumerate((0.4, 0.7, 1.0))
    ]
    site = site_of(model)
    assert roles(site, steps) == {"footing"}
    assert site.buildings[0].base == 0


@pytest.mark.parametrize("is_floored", [False, True])
def test_with_no_footings_a_column_on_bare_plinth_beams_is_uphill_and_one_on_a_floor_floats(is_floored):
    model = rc_frame(footings=False).remove("Column C? S1", "Slab F1")
    model.slab(rectangle(0, 0, 8 if is_floored else 4, 8), 3)
    building = building_of(model)
    assert floating(building) == (model.guids("Column C? S2") if is_floored else set())
    assert not loose(building)


@pytest.mark.parametrize(("footings", "top", "role"), [(True, -0.15, "partition"), (False, 6, "shear-wall")])
def test_a_sump_or_lift_pit_does_not_set_the_base(footings, top, role):
    model = rc_frame(footings=footings)
    model.slab(rectangle(0.9, 0.9, 3.1, 3.1), -2.6, 0.3)
    corners = rectangle(1, 1, 3, 3)
    walls = [
        model.wall(start, end, -2.6, top, 0.2, material="RCC M25")
        for start, end in zip(corners, corners[1:] + corners[:1], strict=True)
    ]
    site = site_of(model)
    (building,) = site.buildings
    assert (building.base, levels(building), roles(site, walls)) == (0, [3, 6], {role})
    assert not floating(building) | loose(building)


def test_a_thin_strip_of_concrete_under_a_wall_is_its_footing():
    model = brick_house().remove("Footing *")
    strips = [
        model.beam((*bay.start, 0), (*bay.end, 0), (0.9, 0.15), material="PCC")
        for bay in Grid((4, 4), (4,)).bays()
    ]
    assert roles(site_of(model), strips) == {"footing"}
