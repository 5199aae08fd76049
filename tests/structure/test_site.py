import pytest

from fixtures.builder import Builder, rectangle
from fixtures.buildings import brick_house, rc_frame
from ifccheck.errors import CheckError
from tests.support.understanding import building_of, floating, levels, loose, members, roles, site_of


def test_coincident_elements_count_once():
    model = rc_frame(infill=True)
    site = site_of(model.include(rc_frame(infill=True), by=(0.02, 0, 0), prefix="Copy "))
    (building,) = site.buildings
    assert (len(building.columns), len(building.beams), len(building.walls)) == (18, 24, 16)
    assert sum(reading.role == "ignored" for reading in site.readings) == len(site.readings) / 2


def test_a_thin_column_does_not_hide_in_the_architects_thicker_one():
    architect = rc_frame(column=(0.35, 0.5), infill=True, name="Architect").remove("Beam *", "Footing *")
    building = building_of(architect, rc_frame(column=(0.25, 0.45)))
    assert [column.section.thickness for column in building.columns] == [0.25] * 18
    assert (len(building.walls), len(building.slabs)) == (16, 2)


def test_a_wall_drawn_as_masonry_over_a_shear_wall_is_the_shear_wall():
    model = rc_frame(infill=True)
    concrete = model.wall((0.225, 0), (3.775, 0), 0, 2.55, 0.2, material="RCC")
    site = site_of(model)
    assert roles(site, concrete) == {"shear-wall"}
    assert roles(site, model.guid("Infill A1-B1 S1")) <= {"ignored", "finish"}


@pytest.mark.parametrize("gap", [0.012, 0.1, 5.0])
def test_blocks_parted_by_a_joint_are_two_buildings_tallest_first(gap):
    model = rc_frame().include(rc_frame(heights=(3, 3, 3)), by=(8.45 + gap, 0, 0), prefix="East ")
    buildings = site_of(model).buildings
    assert [levels(building) for building in buildings] == [[3, 6, 9], [3, 6]]
    assert not any(floating(building) | loose(building) for building in buildings)


def test_a_plinth_beam_through_the_joint_does_not_join_the_blocks():
    block = rc_frame(heights=(1.5, 3)).remove("Slab F1")
    model = Builder().include(block).include(block, by=(8.5, 0, 0), prefix="East ")
    model.beam((8, 4, 1.5), (8.5, 4, 1.5))
    assert [len(building.columns) for building in site_of(model).buildings] == [9, 9]


def test_each_building_has_its_own_axes():
    model = rc_frame(bays_x=(4, 4, 4), heights=(3, 3))
    corners = [(30, 0), (34, 3), (31, 7), (27, 4)]
    for at, following in zip(corners, corners[1:] + corners[:1], strict=True):
        model.column(at, 0, 3, turn=36.87)
        model.beam((*at, 3), (*following, 3))
    model.slab(corners, 3)
    assert [round(b.axes.angle, 3) for b in site_of(model).buildings] == [0, 0.644]


def test_site_works_belong_to_no_building():
    model = brick_house()
    corners = [(-5, -5), (13, -5), (13, 9), (-5, 9)]
    fence = [model.wall(a, b, 0, 1.8) for a, b in zip(corners, corners[1:] + corners[:1], strict=True)]
    fence.append(model.wall((8.115, 0), (13, 0), 0, 1.8))
    others = [model.slab(rectangle(-4, -4, 12, -2), 0, 0.1), model.column((20, 20), 0, 4, (0.2, 0.2))]
    site = site_of(model)
    assert len(site.buildings) == 1
    assert roles(site, fence + others) == {"ignored"}
    assert {wall.guid for wall in site.free_walls} == set(fence)


def test_a_loose_beam_inside_the_building_is_a_member_with_no_load_path():
    model = rc_frame()
    guid = model.beam((1, 2, 4.5), (3, 2, 4.5))
    building = building_of(model)
    assert loose(building) == {guid}
    assert not building.gaps


def test_a_floor_with_nothing_under_it_is_said_once():
    building = building_of(rc_frame(heights=(3, 3, 3)).remove("Column * S2"))
    assert "Floor 2" in building.gaps


def test_an_open_mesh_still_makes_a_column():
    model = rc_frame().remove("Column B2 S1")
    corners = [(x, y, z) for z in (0, 3) for x, y in rectangle(3.8, 3.8, 4.2, 4.2)]
    guid = model.mesh(
        corners, [(i, (i + 1) % 4, (i + 1) % 4 + 4, i + 4) for i in range(4)], ifc_class="IfcColumn"
    )
    (column,) = members(building_of(model), guid)
    assert (column.section.thickness, column.parts[0].solid.volume) == pytest.approx((0.4, 0.48))


def test_a_model_with_nothing_that_stands_is_refused():
    model = Builder()
    model.beam((0, 0, 0), (4, 0, 0))
    with pytest.raises(CheckError, match="no structure"):
        site_of(model)
