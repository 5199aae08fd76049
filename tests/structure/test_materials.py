import pytest

from ifccheck.ifc.model import Element, Layer
from ifccheck.structure.materials import material_of


def read(*layers, **labels):
    layers = tuple(Layer(*layer) if isinstance(layer, tuple) else Layer(layer) for layer in layers)
    return material_of(Element("guid", "IfcWall", None, layers=layers, **labels))


@pytest.mark.parametrize(
    ("name", "substance", "weight"),
    [
        ("RCC", "concrete", 25),
        ("R.C.C. (1:1.5:3)", "concrete", 25),
        ("M25", "concrete", 25),
        ("PCC 1:4:8", "concrete", 24),
        ("Hormigón armado", "concrete", 25),
        ("Stahlbeton", "concrete", 25),
        ("混凝土 - 现场浇注", "concrete", 25),
        ("Железобетон", "concrete", 25),
        ("Concrete, sand/cement screed", "finish", 20.4),
        ("Concrete with fly ash", "concrete", 25),
        ("RCC waterproof, fair finish", "concrete", 25),
        ("Fly-ash brick", "masonry", 18.85),
        ("Brickwork in cement mortar", "masonry", 18.85),
        ("AAC block", "masonry", 7.45),
        ("Concrete Masonry Units", "masonry", 17.65),
        ("混凝土砌块", "masonry", 17.65),
        ("Kalksandstein", "masonry", 18.85),
        ("Laterite", "masonry", 23.55),
        ("ISMB 300", "steel", 77),
        ("C24", "timber", 6.28),
        ("Gypsum board", "light", 5),
    ],
)
def test_a_name_gives_the_substance_and_weight(name, substance, weight):
    material = read(name)
    assert (material.substance, material.unit_weight) == (substance, weight)


@pytest.mark.parametrize("name", ["<Unnamed>", "Default", "Solid 397409098", ""])
def test_a_name_that_says_nothing_gives_no_material(name):
    assert read(name) is None


def test_a_misnamed_material_yields_to_the_type():
    assert read("Copper pipes", type_name="Hollow core slab 200").substance == "concrete"


@pytest.mark.parametrize(
    ("labels", "fck"),
    [
        ({"layers": ["RCC M30"]}, 30),
        ({"layers": ["Concrete m-20"]}, 20),
        ({"layers": ["Beton C30/37"]}, 37),
        ({"layers": ["concrete_prefab_C35-45"]}, 45),
        ({"layers": ["Concrete - 35 MPa"]}, 35),
        ({"layers": ["Concrete"], "properties": {"StrengthClass": "M40"}}, 40),
        ({"layers": ["Concrete"], "type_name": "RC column 300x450 M35"}, 35),
        ({"layers": ["钢筋混凝土"], "type_name": "剪力墙-现浇钢筋混凝土C30-200mm"}, 30),
        ({"layers": ["Concrete"], "name": "C30"}, None),
        ({"layers": ["Concrete"], "name": "Concrete column C30"}, None),
        ({"layers": ["Concrete"], "type_name": "M_Concrete-Rectangular-Column:300 x 450mm"}, None),
        ({"layers": ["Concrete"], "type_name": "Beam M 30 x 45"}, None),
    ],
)
def test_a_grade_is_found_but_a_mark_is_not_taken_for_one(labels, fck):
    assert read(*labels.pop("layers"), **labels).fck == fck


def test_layers_give_the_core_and_the_mean_weight():
    material = read(("Cement plaster", 0.015), ("Brick", 0.19), ("Cement plaster", 0.015))
    assert (material.substance, material.core * 0.22) == ("masonry", pytest.approx(0.19))
    assert material.unit_weight == pytest.approx((0.03 * 20.4 + 0.19 * 18.85) / 0.22)


def test_metal_studs_do_not_weigh_as_solid_steel():
    material = read(("Plasterboard", 0.012), ("Metal framing", 0.09), ("Plasterboard", 0.012))
    assert (material.substance, material.unit_weight) == ("light", pytest.approx(5))
