import pytest

from fixtures.builder import Builder, rectangle
from ifccheck.ifc.model import Layer, Whole
from ifccheck.ifc.read import read_model
from tests.support.reading import by_name, edit, one_column

SQUARE = rectangle(0, 0, 2, 2)
MATERIALS = "#901=IFCMATERIAL('RCC',$,'Concrete');#902=IFCMATERIAL('Plaster',$,$);"
LAYERS = """#903=IFCMATERIALLAYER(#901,200.,$,$,$,$,$);#904=IFCMATERIALLAYER(#902,12.,$,$,$,$,$);
#905=IFCMATERIALLAYERSET((#903,#904),$,$);"""
PROFILES = """#903=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);#904=IFCMATERIALPROFILE($,$,#901,#903,$,$);
#905=IFCMATERIALPROFILESET($,$,(#904),$);"""
CONSTITUENTS = "#903=IFCMATERIALCONSTITUENT('Core',$,#901,$,$);#905=IFCMATERIALCONSTITUENTSET($,$,(#903));"
RCC = Layer("RCC", None, "Concrete")
LAYERED = (Layer("RCC", 0.2, "Concrete"), Layer("Plaster", 0.012))
TYPE = """#920=IFCCOLUMNTYPE('t',$,'C 300',$,$,(#922),$,$,$,.PILASTER.);
#921=IFCRELDEFINESBYTYPE('r',$,$,$,(POST),#920);#922=IFCPROPERTYSET('s',$,'Pset_ColumnCommon',$,(#923,#924));
#923=IFCPROPERTYSINGLEVALUE('LoadBearing',$,IFCBOOLEAN(.T.),$);
#924=IFCPROPERTYENUMERATEDVALUE('StrengthClass',$,(IFCLABEL('M30')),$);"""


@pytest.mark.parametrize("holder", ["POST", "#920"], ids=["own", "the type's"])
@pytest.mark.parametrize(
    ("entities", "material", "expected"),
    [
        ("", "#901", (RCC,)),
        ("#905=IFCMATERIALLIST((#901,#902));", "#905", (RCC, Layer("Plaster"))),
        (LAYERS, "#905", LAYERED),
        (LAYERS + "#906=IFCMATERIALLAYERSETUSAGE(#905,.AXIS2.,.POSITIVE.,0.,$);", "#906", LAYERED),
        (LAYERS, "#903", LAYERED[:1]),
        (PROFILES + "#906=IFCMATERIALPROFILESETUSAGE(#905,$,$);", "#906", (RCC,)),
        (CONSTITUENTS, "#905", (RCC,)),
    ],
    ids=["material", "list", "layers", "layer usage", "one layer", "profile usage", "constituents"],
)
def test_materials_are_found_by_every_route(tmp_path, holder, entities, material, expected):
    link = f"#910=IFCRELASSOCIATESMATERIAL('m',$,$,$,({holder}),{material});"
    path = edit(one_column(tmp_path, unit="mm"), add=MATERIALS + TYPE + entities + link)
    assert by_name(path)["Post"].layers == expected


def test_properties_come_from_the_material_the_type_and_the_element_in_that_order(tmp_path):
    own = """#910=IFCRELASSOCIATESMATERIAL('m',$,$,$,(POST),#901);
    #930=IFCMATERIALPROPERTIES('Pset_MaterialConcrete',$,(#931),#901);
    #931=IFCPROPERTYSINGLEVALUE('CompressiveStrength',$,IFCPRESSUREMEASURE(30000000.),$);
    #932=IFCRELDEFINESBYPROPERTIES('p',$,$,$,(POST),#933);#933=IFCPROPERTYSET('q',$,'Own',$,(#934,#935,#936));
    #934=IFCPROPERTYSINGLEVALUE('LoadBearing',$,IFCBOOLEAN(.F.),$);
    #935=IFCPROPERTYSINGLEVALUE('Colour',$,IFCLABEL('Grey'),$);
    #936=IFCPROPERTYSINGLEVALUE('Grade',$,IFCLABEL('Grade'),$);"""
    post = by_name(edit(one_column(tmp_path), add=MATERIALS + TYPE + own))["Post"]
    assert post.properties == {"CompressiveStrength": "30000000", "StrengthClass": "M30"}
    assert (post.type_name, post.predefined_type) == ("C 300", "PILASTER")
    assert (post.load_bearing, post.is_external) == (False, None)


def test_the_mark_is_the_one_that_a_drawing_would_show(tmp_path):
    cases = [
        ("345678", {"Mark": "C1", "Reference": "300x450"}, "C1"),
        ("345678", {"Reference": "C2"}, "C2"),
        ("C3", {"Reference": "300x450"}, "C3"),
        ("345678", {}, "345678"),
        ("8D225496-C9BE-B84F-BD76-A47A44C1C987", {}, ""),
    ]
    building = Builder()
    for tag, properties, _ in cases:
        building.column((0, 0), 0, 3, mark=tag, properties=properties)
    model = read_model([building.write(tmp_path / "a.ifc")])
    assert [element.mark for element in model.elements] == [mark for _, _, mark in cases]


def test_only_what_can_be_structure_or_weight_is_read(tmp_path):
    building = Builder()
    for ifc_class in (
        "WallStandardCase",
        "Pile",
        "Tank",
        "Covering",
        "Door",
        "Railing",
        "Furniture",
        "Fastener",
    ):
        building.prism(SQUARE, 0, 1, ifc_class=f"Ifc{ifc_class}")
    building.bar([(0, 0, 0), (0, 0, 3)], 0.012)
    model = read_model([building.write(tmp_path / "a.ifc")])
    assert [element.ifc_class for element in model.elements] == [
        "IfcWall",
        "IfcPile",
        "IfcTank",
        "IfcCovering",
    ]
    assert len(model.bars) == 1


def test_parts_stand_for_their_whole_and_take_what_they_lack_from_it(tmp_path):
    building = Builder()
    building.storey("Ground", 0)
    leaf = building.prism(SQUARE, 0, 3, ifc_class="IfcBuildingElementPart", name="Leaf", material=None)
    building.relabel("Leaf", load_bearing=None)
    wall = building.whole(
        [leaf], ifc_class="IfcWall", name="Wall", material="Brick", load_bearing=True, mark="W1"
    )
    building.whole([wall, building.column((0, 0), 0, 3, name="Post")], name="Panel", material="Steel")
    building.whole([building.prism(SQUARE, 0, 1, ifc_class="IfcMember")], ifc_class="IfcRailing")
    building.whole([building.bar([(0, 0, 0), (0, 0, 3)], 0.012)], name="Cage")
    elements = by_name(building.write(tmp_path / "a.ifc"))
    assert set(elements) == {"Leaf", "Post"}
    part, post = elements["Leaf"], elements["Post"]
    assert (part.ifc_class, part.layers, part.load_bearing, part.mark) == (
        "IfcWall",
        (Layer("Brick"),),
        True,
        "W1",
    )
    assert (part.whole, part.storey.name) == (Whole(wall, "IfcWall", "Wall"), "Ground")
    assert (post.ifc_class, post.layers[0].name, post.whole.name) == ("IfcColumn", "RCC M25", "Panel")


def test_a_whole_that_has_its_own_body_is_not_doubled_by_its_parts(tmp_path):
    part = (
        "#900=IFCBUILDINGELEMENTPART('p',$,'Core',$,$,\\2,$,$);#901=IFCRELAGGREGATES('r',$,$,$,\\1,(#900));"
    )
    path = edit(one_column(tmp_path), r"(#\d+)=IFCCOLUMN\([^#]*(#\d+,#\d+).*", r"\g<0>" + part)
    assert list(by_name(path)) == ["Post"]


def test_storeys_placed_at_one_level_take_their_stated_elevations(tmp_path):
    storeys = "".join(
        f"#{900 + level}=IFCBUILDINGSTOREY('s{level}',$,'L{level}',$,$,#950,$,$,$,{level}000.);"
        for level in (3, 0)
    )
    place = "#950=IFCLOCALPLACEMENT($,#951);#951=IFCAXIS2PLACEMENT3D(#952,$,$);"
    place += "#952=IFCCARTESIANPOINT((0.,0.,500.));"
    model = read_model([edit(one_column(tmp_path, unit="mm"), add=storeys + place)])
    assert [(storey.name, storey.elevation) for storey in model.storeys] == [("L0", 0.5), ("L3", 3.5)]
