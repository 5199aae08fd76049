import pytest

from fixtures.builder import Builder, rectangle
from fixtures.buildings import Grid, brick_house, rc_frame
from tests.support.understanding import building_of, floating, levels, loose, members, roles, site_of

I_SECTION = [
    *[(-0.1, -0.15), (0.1, -0.15), (0.1, -0.138), (0.004, -0.138), (0.004, 0.138), (0.1, 0.138)],
    *[(0.1, 0.15), (-0.1, 0.15), (-0.1, 0.138), (-0.004, 0.138), (-0.004, -0.138), (-0.1, -0.138)],
]


@pytest.mark.parametrize(
    ("pattern", "labels", "role"),
    [
        ("Footing *", {"ifc_class": "IfcSlab", "name": "Pad"}, "footing"),
        ("Beam *", {"ifc_class": "IfcBuildingElementProxy", "name": "Thing"}, "beam"),
        ("Beam *", {"ifc_class": "IfcBuildingElementProxy", "name": "Thing", "material": None}, "beam"),
        ("Beam *", {"ifc_class": "IfcWall"}, "beam"),
        ("Beam *", {"ifc_class": "IfcSlab"}, "beam"),
        ("Column *", {"ifc_class": "IfcBeam"}, "column"),
        ("Column *", {"ifc_class": "IfcWall"}, "column"),
        ("Column *", {"load_bearing": False, "material": None}, "column"),
        ("Slab *", {"ifc_class": "IfcBeam"}, "slab"),
        ("Slab *", {"predefined_type": "BASESLAB"}, "slab"),
        ("Infill *", {"load_bearing": True}, "infill"),
        ("Infill *", {"material": None, "load_bearing": None}, "infill"),
    ],
)
def test_geometry_wins_over_labels(pattern, labels, role):
    model = rc_frame(infill=True)
    guids = model.guids(pattern)
    site = site_of(model.relabel(pattern, **labels))
    (building,) = site.buildings
    assert roles(site, guids) == {role}
    assert (building.system, building.base, levels(building)) == ("rc-frame", 0, [3, 6])
    assert not floating(building) | loose(building)


@pytest.mark.parametrize("ifc_class", ["IfcColumn", "IfcBeam", "IfcWall", "IfcSlab"])
@pytest.mark.parametrize(("length", "role"), [(0.92, "shear-wall"), (0.9, "column")])
def test_a_concrete_section_four_times_as_long_as_thick_is_a_wall(ifc_class, length, role):
    model = rc_frame().remove("Column B2 *")
    guid = model.column((4, 4), 0, 6, (0.23, length), ifc_class=ifc_class)
    assert roles(site_of(model), guid) == {role}


def test_glazing_bars_finishes_and_cladding_add_weight_only():
    model = rc_frame()
    bars = [
        model.column((x, -0.3), 0, 3, (0.06, 0.15), ifc_class="IfcMember", material="Steel") for x in (1, 2)
    ]
    model.whole(bars, ifc_class="IfcCurtainWall")
    others = [
        model.column((3, -0.3), 0, 3, (0.06, 0.15), ifc_class="IfcMember", material="Aluminium"),
        model.slab(rectangle(0, 0, 8, 8), 3.02, 0.02, material="Vitrified tiles"),
        model.slab(rectangle(0, 0, 8, 8), 6.1, 0.1, material=None),
        model.column((4, 4), 0, 6, (0.5, 0.5), material="Marble cladding"),
        model.column((0, 0), 0, 6, (0.55, 0.55), material=None, load_bearing=False),
    ]
    site = site_of(model)
    assert roles(site, bars + others) == {"finish"}
    assert (levels(site.buildings[0]), len(site.buildings[0].columns)) == ([3, 6], 18)


def test_the_kinds_of_wall_are_told_apart():
    model = rc_frame(infill=True)
    walls = {
        "shear-wall": model.wall((0.225, 4), (3.775, 4), 0, 5.55, material="RCC", load_bearing=False),
        "partition": model.wall((2, 0.2), (2, 3.8), 3, 5.85, 0.115),
        "parapet": model.wall((0, 0), (8, 0), 6, 7),
        "infill": model.guid("Infill A1-B1 S1"),
    }
    site = site_of(model)
    assert {role: roles(site, guid) for role, guid in walls.items()} == {role: {role} for role in walls}
    assert site.buildings[0].system == "rc-dual"


def test_walls_with_no_frame_bear_whatever_their_flag_and_a_porch_does_not_change_that():
    model = brick_house().relabel("Wall *", load_bearing=False)
    for x in (0, 4):
        model.column((x, -2), 0, 2.875, (0.3, 0.3))
    model.slab(rectangle(-0.2, -2.2, 4.2, -0.115), 3, 0.125)
    thin = model.wall((2, 0.115), (2, 3.885), 0, 2.875, 0.115)
    site = site_of(model)
    assert roles(site, model.guids("Wall *-* S1")) == {"bearing-wall"}
    assert roles(site, thin) == {"partition"}
    assert site.buildings[0].system == "masonry"


@pytest.mark.parametrize("ifc_class", ["IfcBeam", "IfcWall", "IfcSlab", "IfcBuildingElementProxy"])
def test_a_band_is_a_band_in_any_class(ifc_class):
    model = brick_house().relabel("Lintel band *", ifc_class=ifc_class)
    assert roles(site_of(model), model.guids("Lintel band *")) == {"band"}


def test_one_ring_is_a_band_and_no_floor():
    model = brick_house(bays_x=(4,), lintel_band=None)
    outer, inner = rectangle(-0.115, -0.115, 4.115, 4.115), rectangle(0.115, 0.115, 3.885, 3.885)
    guid = model.slab(outer, 2.25, 0.15, holes=[inner])
    site = site_of(model)
    assert (roles(site, guid), levels(site.buildings[0])) == ({"band"}, [3])


def test_tie_columns_leave_a_house_masonry():
    model = brick_house(heights=(3, 3))
    for at in Grid((4, 4), (4,)).crossings.values():
        model.column(at, 0, 6, (0.23, 0.23))
    site = site_of(model)
    assert (site.buildings[0].system, roles(site, model.guids("Wall *"))) == ("masonry", {"bearing-wall"})


def test_a_slim_frame_with_real_beams_is_still_a_frame():
    assert building_of(rc_frame(column=(0.23, 0.23), beam=(0.23, 0.4), infill=True)).system == "rc-frame"


def steel_frame(material):
    model = Builder()
    grid = Grid((5,), (5,))
    for at in grid.crossings.values():
        model.column(at, 0, 3.5, I_SECTION, material=material)
    for bay in grid.bays():
        model.beam(
            (*bay.start, 3.5), (*bay.end, 3.5), [(u, v - 0.15) for u, v in I_SECTION], material=material
        )
    model.beam((0, 0, 0.1), (5, 0, 3.4), (0.06, 0.06), material="Steel", name="Tie")
    return model


@pytest.mark.parametrize("material", ["S 235", None])
def test_steel_is_known_by_name_or_by_its_thin_walls(material):
    model = steel_frame(material)
    building = building_of(model)
    assert building.system == "steel-frame"
    assert building.columns[0].section.area == pytest.approx(2 * 0.2 * 0.012 + 0.276 * 0.008, rel=0.01)
    (brace,) = members(building, model.guid("Tie"))
    assert (brace.role, {m.role for m in building.supports(brace)}) == ("brace", {"column"})


@pytest.mark.parametrize(
    ("model", "system"),
    [
        (rc_frame().remove("Beam *"), "flat-slab"),
        (brick_house(lintel_band=None).relabel("Wall *", material="RCC M30"), "rc-wall"),
        (rc_frame(column=(0.2, 0.2), beam=(0.1, 0.25), material="Teak"), "timber"),
        (rc_frame().relabel("Column * S2", material="Teak"), "mixed"),
    ],
)
def test_the_system(model, system):
    assert building_of(model).system == system


def test_a_wall_made_of_parts_is_read_from_them():
    model = brick_house().remove("Wall A1-B1 S1")
    core = model.wall((-0.115, 0), (4, 0), 0, 2.875, ifc_class="IfcBuildingElementPart")
    skin = model.wall(
        (-0.115, -0.125), (4, -0.125), 0, 2.875, 0.02, ifc_class="IfcBuildingElementPart", material="Plaster"
    )
    model.whole([core, skin], ifc_class="IfcWall")
    site = site_of(model)
    assert roles(site, core) == {"bearing-wall"}
    assert roles(site, skin) == {"finish"}


def test_overrides_set_role_material_and_system_and_an_idle_one_is_reported():
    model = rc_frame(infill=True)
    overrides = [
        {"match": {"name": "infill a1-b1*"}, "role": "shear-wall", "material": "concrete", "grade": "M30"},
        {"match": {"guid": model.guid("Infill A1-A2 S1")}, "role": "ignored"},
        {"match": {"type": "No such type"}, "role": "beam"},
    ]
    site = site_of(model, overrides=overrides, system="rc-wall")
    (wall,) = members(site.buildings[0], model.guid("Infill A1-B1 S1"))
    assert (wall.role, wall.material.fck, wall.material.unit_weight) == ("shear-wall", 30, 25)
    assert roles(site, model.guid("Infill A1-A2 S1")) == {"ignored"}
    assert site.buildings[0].system == "rc-wall"
    assert site.notes == ('Override 3 in the project file (type "No such type") matches no element.',)
