import math

import numpy as np
import pytest

from fixtures.builder import Builder, Opening, rectangle
from ifccheck.errors import CheckError
from ifccheck.ifc.read import MESHER_VARIABLE, MESHERS, read_model
from tests.support.reading import by_name, edit, one_column, volume, with_item

FAR = (712_345.678, 3_123_456.789, 2200.5)
OPENINGS = [Opening(1, 1, 0, 2), Opening(3, 1, 1, 1)]
BOXES = {
    "Column": ((0.85, 1.775, 0), (1.15, 2.225, 3), 0.405),
    "Beam": ((0, -0.15, 2.5), (4, 0.15, 3), 0.6),
    "Voided": ((0, 4.9, 0), (5, 5.1, 3), 2.4),
    "Cut": ((0, 6.9, 0), (5, 7.1, 3), 2.4),
    "Slab": ((0, 0, 2.8), (5, 7, 3), 6.8),
}


def few_members():
    building = Builder()
    building.storey("First", 3)
    building.grid({"A": 0, "B": 4}, {"1": 0})
    building.column((1, 2), 0, 3, (0.3, 0.45), name="Column")
    building.beam((0, 0, 3), (4, 0, 3), name="Beam")
    building.wall((0, 5), (5, 5), 0, 3, 0.2, openings=OPENINGS, name="Voided")
    building.wall((0, 7), (5, 7), 0, 3, 0.2, openings=OPENINGS, cut=True, name="Cut")
    building.slab(rectangle(0, 0, 5, 7), 3, 0.2, holes=[rectangle(1, 1, 2, 2)], name="Slab")
    return building


@pytest.mark.parametrize("mesher", MESHERS)
@pytest.mark.parametrize(
    ("schema", "unit", "rotation", "offset"),
    [
        ("IFC4", "m", 0, (0, 0, 0)),
        ("IFC2X3", "mm", 35.67, FAR),
        ("IFC4X3", "ft", -120, (9000.123, -8000.321, 5)),
        ("IFC4", "in", 90, (0, 0, 0)),
        ("IFC4", "cm", 10, FAR),
    ],
)
def test_everything_comes_back_in_world_metres(tmp_path, mesher, schema, unit, rotation, offset):
    path = few_members().write(tmp_path / "a.ifc", schema=schema, unit=unit, rotation=rotation, offset=offset)
    model = read_model([path], mesher=mesher)
    cos, sin = math.cos(math.radians(rotation)), math.sin(math.radians(rotation))
    back = np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]])
    assert [element.name for element in model.elements] == list(BOXES)
    for element in model.elements:
        low, high, expected = BOXES[element.name]
        points = (element.mesh.vertices - offset) @ back
        assert [*points.min(axis=0), *points.max(axis=0)] == pytest.approx([*low, *high], abs=2e-5)
        assert volume(element.mesh) == pytest.approx(expected, rel=2e-4)
        assert element.problem == ""
    assert len(model.elements[0].mesh.vertices) == 8
    assert model.files[0].schema.startswith(schema)
    assert model.storeys[0].elevation == pytest.approx(3 + offset[2])
    assert [line.name for line in model.grid] == ["A", "B", "1"]
    assert (np.array([*model.grid[1].start, offset[2]]) - offset) @ back == pytest.approx(
        [4, -1.5, 0], abs=1e-6
    )


@pytest.mark.parametrize("near_the_origin", [0, 5])
def test_map_coordinates_in_a_profile_or_a_placement_keep_their_millimetres(tmp_path, near_the_origin):
    x, y, _ = FAR
    building = Builder()
    for index in range(near_the_origin):
        building.column((index, 0), 0, 3)
    building.column((x + 0.15, y + 0.15), 0, 3, (0.3, 0.3), name="Placed")
    building.prism(rectangle(x, y, x + 0.3, y + 0.3), 0, 3, name="Drawn")
    elements = by_name(building.write(tmp_path / "a.ifc", unit="mm"))
    for name in "Placed", "Drawn":
        assert elements[name].mesh.bounds.ravel() == pytest.approx(
            [x, y, 0, x + 0.3, y + 0.3, 3], rel=0, abs=2e-5
        )


ASIDE = """#900=IFCCARTESIANPOINT((5.,0.,0.));#901=IFCAXIS2PLACEMENT3D(#900,$,$);
#902=IFCDIRECTION((0.,0.,1.));#903=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,2.);
#904=IFCEXTRUDEDAREASOLID(#903,#901,#902,3.);
#905=IFCCARTESIANPOINT((0.,0.,1.));#906=IFCAXIS2PLACEMENT3D(#905,$,$);#907=IFCPLANE(#906);"""
EXTRUDED = "#999=IFCEXTRUDEDAREASOLID(#998,#901,#902,3.);#998="


@pytest.mark.parametrize(
    ("entities", "expected"),
    [
        (EXTRUDED + "IFCELLIPSEPROFILEDEF(.AREA.,$,$,1.,0.5);", math.pi * 1.5),
        (EXTRUDED + "IFCTRAPEZIUMPROFILEDEF(.AREA.,$,$,1.,0.5,1.,0.1);", 2.25),
        ("#999=IFCCSGSOLID(#998);#998=IFCRECTANGULARPYRAMID(#901,1.,2.,3.);", 2.0),
        (
            "#999=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#904,#998);#998=IFCBOXEDHALFSPACE(#907,.F.,#997);"
            "#997=IFCBOUNDINGBOX(#905,9.,9.,9.);",
            2.0,
        ),
        ("#999=IFCRIGHTCIRCULARCYLINDER(#901,3.,1.);", math.pi * 3),
        ("#999=IFCCSGSOLID(#998);#998=IFCRIGHTCIRCULARCYLINDER(#901,3.,1.);", math.pi * 3),
        ("#999=IFCCSGSOLID(#998);#998=IFCRIGHTCIRCULARCONE(#901,3.,1.);", math.pi),
        (
            "#999=IFCBOOLEANRESULT(.DIFFERENCE.,#904,#998);#998=IFCRIGHTCIRCULARCYLINDER(#901,9.,0.4);",
            6 - math.pi * 0.48,
        ),
        ("#999=IFCCSGSOLID(#998);#998=IFCBLOCK(#901,1.,2.,3.);", 6.0),
    ],
    ids=["ellipse", "trapezium", "pyramid", "boxed", "cylinder", "CSG", "cone", "bore", "block"],
)
def test_a_solid_that_the_fast_mesher_skips_is_not_lost_from_a_body(tmp_path, entities, expected):
    post = by_name(with_item(one_column(tmp_path), ASIDE + entities))["Post"]
    assert volume(post.mesh) - 3 == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [(r"(IFCPOLYLINE\(\(#\d+,)#\d+", r"\1#5555"), (r"IFCLOCALPLACEMENT\(#\d+", "IFCLOCALPLACEMENT(#5555")],
    ids=["a corner", "a placement"],
)
def test_a_shape_with_a_missing_entity_is_reported_and_not_guessed(tmp_path, pattern, replacement):
    post = by_name(edit(one_column(tmp_path), pattern, replacement))["Post"]
    assert post.mesh is None
    assert "missing from the file" in post.problem


GRID = """#940=IFCGRID('0000000000000000000Grd',$,$,$,$,#941,$,(#952),(#953),$%s);
#941=IFCLOCALPLACEMENT($,#942);#942=IFCAXIS2PLACEMENT3D(#943,$,$);#943=IFCCARTESIANPOINT((100.,0.,10.));
#952=IFCGRIDAXIS('A',#954,.T.);#953=IFCGRIDAXIS('1',#955,.T.);#955=IFCPOLYLINE((#956,#958));
#956=IFCCARTESIANPOINT((7.,4.));#957=IFCCARTESIANPOINT((7.,9.));#958=IFCCARTESIANPOINT((9.,4.));
#959=IFCDIRECTION((1.,0.));#960=IFCVIRTUALGRIDINTERSECTION((#952,#953),(-3.,0.));"""


def on_a_grid(folder, schema="IFC4", offsets="0.,0.", facing="$", axis="#956,#957"):
    """A post 1 m along its own x and 2 m along its y, where axis A, which runs north, crosses axis 1."""
    building = Builder()
    building.column((0, 0), 0, 3, (1, 2), name="Post", material=None, load_bearing=None)
    grid = GRID % ("" if schema == "IFC2X3" else ",$")
    grid += f"#950=IFCGRIDPLACEMENT({'#941,' * (schema == 'IFC4X3')}#951,{facing});"
    grid += f"#951=IFCVIRTUALGRIDINTERSECTION((#952,#953),({offsets}));#954=IFCPOLYLINE(({axis}));"
    path = building.write(folder / "a.ifc", schema=schema)
    return by_name(edit(path, r"(IFCCOLUMN\([^;]*?'Post',[^#]*)#\d+", r"\1#950", grid))["Post"]


@pytest.mark.parametrize(
    ("keys", "middle", "size"),
    [
        ({}, (107, 4, 11.5), (2, 1, 3)),
        ({"schema": "IFC2X3", "facing": "#960"}, (107, 4, 11.5), (1, 2, 3)),
        ({"schema": "IFC4X3", "facing": "#959"}, (107, 4, 11.5), (1, 2, 3)),
        ({"offsets": "1.,2.,3."}, (106, 6, 14.5), (2, 1, 3)),
    ],
)
def test_an_element_is_placed_where_grid_axes_cross(tmp_path, keys, middle, size):
    low, high = on_a_grid(tmp_path, **keys).mesh.bounds
    assert [*(low + high) / 2, *high - low] == pytest.approx([*middle, *size])


@pytest.mark.parametrize("axis", ["#956,#958", "#956,#958,#957"], ids=["parallel", "bent"])
def test_an_element_on_axes_with_no_plain_crossing_is_reported_and_not_guessed(tmp_path, axis):
    post = on_a_grid(tmp_path, axis=axis)
    assert post.mesh is None and "grid axes" in post.problem


def test_elements_with_no_body_or_an_open_one_say_so(tmp_path):
    building = Builder()
    building.whole(ifc_class="IfcBeam", name="Bodiless")
    building.mesh([(0, 0, 0), (4, 0, 0), (4, 4, 0)], [(0, 1, 2)], ifc_class="IfcSlab", name="Sheet")
    elements = by_name(building.write(tmp_path / "a.ifc"))
    assert (elements["Bodiless"].mesh, elements["Bodiless"].problem) == (
        None,
        "the file gives it no solid shape",
    )
    assert (len(elements["Sheet"].mesh.faces), elements["Sheet"].problem) == (1, "its surface is not closed")


def test_the_environment_chooses_the_mesher(tmp_path, monkeypatch):
    path = one_column(tmp_path)
    monkeypatch.setattr("ifccheck.ifc.meshing.mesh_fast", lambda *_: pytest.fail("the fast mesher ran"))
    monkeypatch.setenv(MESHER_VARIABLE, "IfcOpenShell")
    assert volume(by_name(path)["Post"].mesh) == pytest.approx(3)
    monkeypatch.setenv(MESHER_VARIABLE, "other")
    with pytest.raises(CheckError, match="ifclite or ifcopenshell"):
        read_model([path])


def test_several_files_are_one_model_and_a_repeated_file_counts_once(tmp_path):
    post, members = one_column(tmp_path, unit="mm"), few_members().write(tmp_path / "b.ifc", schema="IFC2X3")
    shares = []
    model = read_model([post, members, post], lambda _doing, share: shares.append(share))
    assert [file.name for file in model.files] == ["post.ifc", "b.ifc"]
    assert [element.source for element in model.elements] == [0, 1, 1, 1, 1, 1]
    assert model.storeys[0].source == 1
    assert shares == sorted(shares)
    assert shares[-1] == 1


def test_both_meshers_agree_on_a_real_export_that_is_rotated_and_far_off(shared):
    path = shared / "models" / "es-rc-structure.ifc"
    fast, slow = (read_model([path], mesher=mesher).elements for mesher in MESHERS)
    pairs = [(a.mesh, b.mesh) for a, b in zip(fast, slow, strict=True) if a.mesh or b.mesh]
    assert len(pairs) == len(fast) - 1
    for a, b in pairs:
        assert np.abs(a.bounds - b.bounds).max() < 0.001
        assert volume(a) == pytest.approx(volume(b), rel=0.01)


def test_an_export_with_asterisks_for_dollars_gives_all_its_slabs(shared):
    elements = read_model([shared / "models" / "renga-house.ifc"]).elements
    assert sum(element.ifc_class == "IfcSlab" for element in elements) == 13
    assert {element.problem for element in elements} == {""}
