"""Things that architects draw, which look like something else."""

import pytest

from fixtures.builder import rectangle
from fixtures.buildings import Grid, brick_house, rc_frame
from ifccheck.errors import CheckError
from tests.support.checking import failed, run
from tests.support.understanding import building_of, floating, levels, loose, members, roles, site_of


def test_columns_on_a_transfer_girder_as_deep_as_a_wall_float():
    model = rc_frame((12,), (4,), (5,), column=(0.8, 0.8), beam=(0.45, 2.0))
    model.include(rc_frame((6, 6), (4,), (3,), footings=False), by=(0, 0, 5), prefix="Upper ")
    report = run(model, select=["is1893.floating-column"])
    assert failed(report, "is1893.floating-column") == model.guids("Upper Column B? S1")


def test_wide_beams_between_columns_make_a_frame_and_no_flat_slab():
    model = rc_frame(beam=(1.2, 0.25), heights=(3,))
    site = site_of(model)
    assert roles(site, model.guids("Beam *")) == {"beam"}
    assert site.buildings[0].system == "rc-frame"


def test_a_deep_upstand_beam_is_in_the_floor_that_it_stands_up_from():
    model = rc_frame().remove("Beam ?1-?1 F1")
    guid = model.beam((0, 0, 4.05), (8, 0, 4.05), (0.3, 1.2))
    assert {(beam.storey, beam.in_floor) for beam in members(building_of(model), guid)} == {(1, True)}


@pytest.mark.parametrize("height", [2.25, 4.8])
def test_the_roof_of_a_porch_or_low_wing_is_no_storey_of_the_block(height):
    model = rc_frame(heights=(3.3, 3.3)).include(rc_frame((4, 4), (4,), (height,)), by=(8.45, 0, 0))
    building = building_of(model)
    assert levels(building) == [3.3, 6.6]
    assert not loose(building)


def test_a_sunshade_all_round_is_no_floor():
    model = rc_frame((4,), (4,), (4.8,), infill=True)
    model.slab(
        rectangle(-0.85, -0.85, 4.85, 4.85), 2.4, 0.075, holes=[rectangle(-0.115, -0.115, 4.115, 4.115)]
    )
    assert levels(building_of(model)) == [4.8]


def test_planks_side_by_side_are_a_floor():
    model = brick_house(heights=(3.2,)).remove("Slab F1")
    for i in range(13):
        model.slab(rectangle(0.61 * i, -0.1, 0.61 * i + 0.6, 4.1), 3.2, 0.125)
    building = building_of(model)
    assert (levels(building), building.floors[0].has_slab) == ([3.2], True)


@pytest.mark.parametrize(
    ("depth", "walled", "marked", "system"),
    [
        (0.3, True, None, "rc-frame"),
        (0.3, True, True, "masonry"),
        (0.2, True, None, "masonry"),
        (0.2, (2, 3, 4, 5, 6), True, "rc-frame"),
    ],
)
def test_a_slim_frame_is_told_from_confined_masonry(depth, walled, marked, system):
    heights = (3,) * (2 if walled is True else 6)
    model = rc_frame((3.5,), (3.5,), heights, column=(0.23, 0.23), beam=(0.23, depth), infill=walled)
    assert building_of(model.relabel("Infill *", load_bearing=marked)).system == system


def test_beams_that_span_with_no_wall_under_them_make_a_frame():
    model = rc_frame(column=(0.23, 0.23), beam=(0.23, 0.25), infill=True, heights=(3,))
    assert building_of(model.relabel("Infill *", load_bearing=None)).system == "rc-frame"


def test_half_brick_walls_that_alone_carry_the_roof_are_bearing_walls():
    model = brick_house(thickness=0.115).relabel("Wall *", load_bearing=None)
    site = site_of(model)
    assert roles(site, model.guids("Wall *")) == {"bearing-wall"}
    assert site.buildings[0].system == "masonry"


def test_a_low_wall_between_columns_is_infill_and_on_the_roof_a_parapet():
    model = rc_frame((4,), (4,))
    start, end = next(Grid((4,), (4,)).bays()).clear((0.45, 0.45))
    low, high = (model.wall(start, end, level, level + 1) for level in (3, 6))
    site = site_of(model)
    assert (roles(site, low), roles(site, high)) == ({"infill"}, {"parapet"})


def test_a_wall_with_no_material_is_concrete_if_named_a_shear_wall():
    model = rc_frame((4,), (4,), (3,), infill=True).relabel("Infill *", material=None)
    named = model.guid("Infill A1-B1 S1")
    site = site_of(model.relabel(named, type_name="Shear wall 230"))
    assert (roles(site, named), roles(site, model.guid("Infill A2-B2 S1"))) == ({"shear-wall"}, {"infill"})


def test_a_drain_is_no_column():
    model = rc_frame((4,), (4,), (3,))
    pipe = model.column((2, -0.2), 0, 3, (0.11, 0.11), name="Rainwater pipe", material="Steel")
    assert roles(site_of(model), pipe) == {"finish"}


def test_a_bridge_is_refused():
    with pytest.raises(CheckError, match="bridge"):
        site_of(rc_frame((12,), (6,), (5,)).relabel("*", type_name="River bridge"))


def test_columns_that_stop_under_a_transfer_girder_show_no_floor_at_its_soffit():
    model = rc_frame((12,), (4,), (5,)).remove("Column *", "Beam *")
    for y in (0, 4):
        model.beam((-0.4, y, 5), (12.4, y, 5), (0.8, 2))
        for x in (0, 12):
            model.column((x, y), 0, 3, (0.8, 0.8))
    building = building_of(model)
    assert (levels(building), building.gaps) == ([5], "")


def test_a_flat_slab_with_edge_beams_is_a_flat_slab():
    model = rc_frame((4, 4, 4), (4, 4, 4), (3,), slab=0.22).remove("Beam ?[23]-?[23] *", "Beam [BC]?-[BC]? *")
    for y in (0, 12):
        model.beam((4.225, y, 3), (7.775, y, 3))
    assert building_of(model).system == "flat-slab"


def test_a_head_room_with_a_machine_room_and_a_tank_over_it_is_no_floor():
    model = rc_frame((3, 6), (3, 6), (3,))
    model.include(rc_frame((3,), (3,), (2.7, 2.4, 2.3), footings=False), by=(0, 0, 3))
    assert levels(building_of(model)) == [3]


def test_pilasters_fins_and_stiffeners_are_weight_only():
    model = rc_frame(infill=True)
    added = [
        model.column((2, -0.3), 3, 6, (0.3, 0.3), load_bearing=False),
        model.wall((6, -0.115), (6, -0.7), 3, 6, 0.1, material="RCC"),
        model.column((2, 8), 0, 2.55, (0.115, 0.23), load_bearing=None),
        model.column((2, 8), 3, 5.55, (0.115, 0.23), load_bearing=None),
    ]
    assert roles(site_of(model), added) == {"finish"}


def test_a_floating_column_does_not_hide_behind_its_flag():
    model = rc_frame().remove("Column A1 S1").relabel("Column A1 S2", load_bearing=False)
    assert floating(building_of(model)) == model.guids("Column A1 S2")
