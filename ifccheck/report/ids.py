"""The data that the check wants in a model, as a buildingSMART IDS 1.0 file."""

from collections.abc import Sequence
from typing import Any

from lxml import etree

IDS = "http://standards.buildingsmart.org/IDS"
XS = "http://www.w3.org/2001/XMLSchema"
XSI = "http://www.w3.org/2001/XMLSchema-instance"

Element = etree._Element

FRAME = ("IFCCOLUMN", "IFCBEAM")
WALLS = ("IFCWALL", "IFCWALLSTANDARDCASE")
STRUCTURE = (*FRAME, *WALLS, "IFCSLAB", "IFCFOOTING")

# XML Schema patterns match the whole text, and have no switch for letter case.
CONCRETE = ".*([Cc]oncrete|CONCRETE|RCC).*"
CONCRETE_GRADE = ".*(M[ _]?[0-9]{2}|M-[0-9]{2}|C[0-9]{2}).*"


def ids_file(version: str) -> bytes:
    """`version` is ifccheck's, since what it reads grows with it."""
    root = _ids(
        "ids",
        _ids(
            "info",
            _ids("title", "Model data for ifccheck"),
            _ids("version", version),
            _ids(
                "description",
                "Data that lets ifccheck judge a building against IS 1893, IS 4326 and IS 13920 with "
                "the fewest assumptions. A model that lacks some of it can still be checked, and one "
                "that has it all can still fail the check.",
            ),
        ),
        _ids("specifications", *_specifications()),
    )
    root.set(f"{{{XSI}}}schemaLocation", f"{IDS} {IDS}/1.0/ids.xsd")
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _specifications() -> list[Element]:
    load_bearing = _ids(
        "property",
        _ids("propertySet", _ids("simpleValue", "Pset_WallCommon")),
        _ids("baseName", _ids("simpleValue", "LoadBearing")),
        dataType="IFCBOOLEAN",
    )
    return [
        _specification(
            "The structure has materials",
            "The material sets an element's weight, and helps to tell its role.",
            "Give each element a material, or layers of materials, with names such as RCC M25 or Brick.",
            [_entity(STRUCTURE)],
            _ids("material"),
            required=True,
        ),
        _specification(
            "Concrete columns and beams name their grade",
            "The rules on grades and on strength are undetermined without it.",
            "Put the grade in the material's name, as in Concrete M25, or give it in the project file.",
            [_entity(FRAME), _material(CONCRETE)],
            _material(CONCRETE_GRADE),
        ),
        _specification(
            "Walls say whether they bear load",
            "It helps to tell bearing walls from infill and partitions where the geometry leaves doubt.",
            "Export the common property sets, with each wall marked as structural or not.",
            [_entity(WALLS)],
            load_bearing,
        ),
        _specification(
            "Columns and beams have names",
            "Findings refer to members by their marks or names.",
            "Give each member the mark that the drawings and the schedules use.",
            [_entity(FRAME)],
            _attribute("Name"),
        ),
        _specification(
            "Storeys have names",
            "Findings refer to floors by these names.",
            "Name each level as the drawings do.",
            [_entity(["IFCBUILDINGSTOREY"])],
            _attribute("Name"),
        ),
        _specification(
            "Bars name their grade",
            "The least and the most steel that a member may have depend on it.",
            "Export each bar's steel grade, as in Fe500D, or give it in the project file.",
            [_entity(["IFCREINFORCINGBAR"])],
            _attribute("SteelGrade"),
        ),
    ]


def _specification(
    name: str, why: str, how: str, applies_to: Sequence[Element], requirement: Element, required: bool = False
) -> Element:
    """With `required`, a model must have at least one element that it applies to."""
    return _ids(
        "specification",
        _ids("applicability", *applies_to, minOccurs=str(int(required)), maxOccurs="unbounded"),
        _ids("requirements", requirement),
        name=name,
        ifcVersion="IFC2X3 IFC4 IFC4X3_ADD2",
        description=why,
        instructions=how,
    )


def _entity(classes: Sequence[str]) -> Element:
    return _ids(
        "entity",
        _ids("name", _xs("restriction", *(_xs("enumeration", value=c) for c in classes), base="xs:string")),
    )


def _material(pattern: str) -> Element:
    return _ids(
        "material", _ids("value", _xs("restriction", _xs("pattern", value=pattern), base="xs:string"))
    )


def _attribute(name: str) -> Element:
    return _ids("attribute", _ids("name", _ids("simpleValue", name)))


def _ids(tag: str, /, *content: Element | str, **attributes: str) -> Element:
    namespaces: Any = {None: IDS, "xs": XS, "xsi": XSI}
    element = etree.Element(f"{{{IDS}}}{tag}", attributes, namespaces)
    for part in content:
        if isinstance(part, str):
            element.text = part
        else:
            element.append(part)
    return element


def _xs(tag: str, /, *children: Element, **attributes: str) -> Element:
    element = etree.Element(f"{{{XS}}}{tag}", attributes)
    element.extend(children)
    return element
