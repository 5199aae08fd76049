import pytest

from fixtures.builder import Builder, rectangle
from fixtures.buildings import Grid, brick_house, rc_frame
from tests.support.understanding import building_of, floating, levels, loose, members, roles, site_of


def pitched_roof(model, size, eaves, rise, **labels):
    x, y = size
    for low, high in ((0, y / 2), (y, y / 2)):
        top = [
            (0, low, eaves + 0.15),
            (x, low, eaves + 0.15),
            (x, high, eaves + rise),
            (0, high, eaves + rise),
        ]
        faces = [(0, 1, 2, 3), (7, 6, 5, 4), (0, 4, 5, 1), (1, 5, 6, 2), (2, 6, 7, 3), (3, 7, 4, 0)]
        model.mesh([*top, *((a, b, c - 0.15) for a, b, c in top)], faces, ifc_class="IfcSlab", **labels)


def test_listed_levels_with_nothing_at_them_are_not_floors():
    model = rc_frame()
    model.storey("Sill", 0.9)
    model.storey("Top of parapet", 7.0)
    assert [floor.name for floor in building_of(model).floors] == ["Floor 1", "Floor 2"]


def test_a_file_with_no_storeys_has_the_floors_that_its_geometry_shows():
    assert levels(building_of(Builder().include(rc_frame(heights=(3, 3.5))))) == [3, 6.5]


def test_a_level_of_beams_is_a_floor():
    building = building_of(rc_frame(slab=None))
    assert levels(building) == [3, 6]
    assert not building.floors[0].has_slab
    assert building.floors[0].outline.area == pytest.approx(8.3**2, rel=0.03)


def test_walls_that_end_and_start_again_show_a_floor_that_joins_them():
    building = building_of(brick_house(heights=(3, 3), slab=0.35, lintel_band=None).remove("Slab *"))
    assert levels(building) == [3, 5.65]
    assert not loose(building)


def test_bands_are_not_floors_where_no_slab_is_drawn():
    assert levels(building_of(brick_house(heights=(3, 3)).remove("Slab *"))) == [3, 5.875]


def test_levels_under_a_metre_apart_are_one_floor_at_the_larger_slab():
    model = rc_frame(bays_x=(6, 3)).remove("Slab F1")
    model.slab(rectangle(0, 0, 6, 8), 3.0)
    model.slab(rectangle(6, 0, 9, 8), 2.55)
    building = building_of(model)
    assert levels(building) == [3, 6]
    assert building.floors[0].outline.area > 72


def test_split_levels_half_a_storey_apart_are_floors_and_no_column_floats():
    model = rc_frame(bays_x=(5,), heights=(3, 3))
    model.include(rc_frame(bays_x=(5,), heights=(4.5, 3)), by=(5.45, 0, 0), prefix="East ")
    building = building_of(model)
    assert levels(building) == [3, 4.5, 6, 7.5]
    assert not floating(building) | loose(building)


def test_plinth_beams_on_stub_columns_are_no_floor():
    model = rc_frame(heights=(1.5, 3, 3)).remove("Slab F1")
    building = building_of(model)
    assert (building.base, building.plinth, levels(building)) == (0, 1.5, [4.5, 7.5])
    assert len(building.columns) == 18
    assert not floating(building) | loose(building)
    assert not members(building, model.guid("Beam A1-B1 F1"))[0].in_floor


def test_a_landing_and_a_head_room_are_no_floors():
    model = rc_frame(bays_x=(3, 5, 5), bays_y=(4, 5))
    model.slab(rectangle(0, 0, 3, 1.2), 1.5)
    model.slab(rectangle(0, 0, 3, 1.2), 4.5)
    model.include(rc_frame((3,), (4,), (2.7,), footings=False), by=(0, 0, 6), prefix="Head ")
    building = building_of(model)
    assert levels(building) == [3, 6]
    assert {column.storey for column in building.columns} == {1, 2, 3}


def test_a_slim_tower_on_a_podium_keeps_its_floors():
    model = rc_frame(bays_x=(4, 6, 6), bays_y=(4, 6), heights=(3,))
    model.include(rc_frame((4,), (4,), (3, 3, 3), footings=False), by=(0, 0, 3), prefix="Tower ")
    assert levels(building_of(model)) == [3, 6, 9, 12]


def test_a_pitched_roof_over_a_top_floor_is_no_floor():
    model = rc_frame()
    pitched_roof(model, (8, 8), 6.0, 2.5)
    building = building_of(model)
    assert levels(building) == [3, 6]
    assert sum(slab.is_pitched for slab in building.slabs) == 2


def test_the_eaves_are_the_floor_under_a_pitched_roof_with_no_slab():
    model = brick_house(heights=(3, 3)).remove("Slab F2")
    pitched_roof(model, (8, 4), 5.875, 1.5, material="Teak")
    assert levels(building_of(model)) == [3, 5.875]


def basement(walls):
    model = Builder().include(rc_frame(heights=(3, 3, 3)), by=(0, 0, -3))
    for bay in Grid((4, 4), (4, 4)).bays():
        if bay.is_outer and walls:
            model.wall(*bay.clear((0.45, 0.45)), -3, -0.45, material="RCC M25")
    return model


def test_a_walled_basement_moves_the_base_up_to_the_ground_floor():
    building = building_of(basement(walls=True))
    assert (building.base, building.basements, levels(building)) == (0, 1, [3, 6])
    assert building.system == "rc-frame"
    assert not floating(building) | loose(building)


def test_an_open_basement_is_a_storey():
    building = building_of(basement(walls=False))
    assert (building.base, levels(building)) == (-3, [0, 3, 6])


def test_the_project_can_set_the_base():
    building = building_of(basement(walls=False), base_level=0)
    assert (building.base, levels(building)) == (0, [3, 6])
    assert not floating(building) | loose(building)


@pytest.mark.parametrize("footings", [True, False])
def test_on_a_hillside_each_column_is_fixed_at_its_own_foot(footings):
    model = rc_frame(heights=(3, 3, 3), footings=False).remove("Column [BC]? S1", "Column C? S2")
    model.remove("Beam B?-C? F1", "Beam C?-C? F1", "Slab F1")
    model.slab(rectangle(0, 0, 4, 8), 3)
    for y in (0, 4, 8):
        model.column((4, y), 1.5, 3, (0.45, 0.45))
        model.column((8, y), 4.5, 6, (0.45, 0.45))
        for x, top in ((0, 0), (4, 1.5), (8, 4.5)) if footings else ():
            model.footing((x, y), top)
    building = building_of(model)
    assert (building.base, levels(building)) == (0, [3, 6, 9])
    assert {column.foot[2] for column in building.columns if building.is_founded(column)} == {0, 1.5, 4.5}
    assert not floating(building) | loose(building)
    assert "uphill" in building.notes[0]


def test_piles_drawn_as_beams_do_not_lower_the_base():
    model = rc_frame(footings=False)
    below = []
    for x, y in Grid((4, 4), (4, 4)).crossings.values():
        below.append(model.prism(rectangle(x - 0.9, y - 0.4, x + 0.9, y + 0.4), -0.6, 0, ifc_class="IfcBeam"))
        below += [model.column((x + dx, y), -9, -0.6, (0.3, 0.3), ifc_class="IfcBeam") for dx in (-0.5, 0.5)]
    site = site_of(model)
    assert roles(site, below) == {"footing"}
    assert (site.buildings[0].base, levels(site.buildings[0])) == (0, [3, 6])


def test_a_balcony_is_in_the_outline_but_not_in_the_framed_outline():
    model = rc_frame()
    model.slab(rectangle(1, 8.225, 4, 9.725), 3)
    floor = building_of(model).floors[0]
    assert floor.outline.area == pytest.approx(8.45**2 + 4.5, rel=0.01)
    assert floor.framed_outline.area == pytest.approx(8.45**2, rel=0.01)
