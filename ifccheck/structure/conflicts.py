"""Where an element's labels disagree with the role that its geometry gave it."""

from ifccheck.ifc.model import Element
from ifccheck.project.words import Role, Substance
from ifccheck.structure.forms import BLOCK, SCREEN, STAIRS
from ifccheck.structure.part import Part
from ifccheck.structure.pieces import OVERRIDDEN

STRUCTURE = (Role.COLUMN, Role.BEAM, Role.BRACE, Role.SLAB, Role.BAND, Role.SHEAR_WALL, Role.BEARING_WALL)
# The classes that exporters commonly use for each role, which call for no remark.
USUAL_CLASSES = {
    Role.COLUMN: ("IfcColumn", "IfcMember"),
    Role.BEAM: ("IfcBeam", "IfcMember"),
    Role.SLAB: ("IfcSlab", "IfcRoof", "IfcPlate"),
    Role.SHEAR_WALL: ("IfcWall",),
    Role.BEARING_WALL: ("IfcWall",),
}


def is_drawn_as_structure(element: Element) -> bool:
    whole = element.whole.ifc_class if element.whole else ""
    classes = ("IfcColumn", "IfcBeam", "IfcWall", "IfcSlab", "IfcFooting", "IfcPile")
    return element.ifc_class in classes and whole not in ("IfcCurtainWall", *STAIRS)


def label_conflict(part: Part) -> str:
    """Completes "These elements are ...", or is empty."""
    element, role = part.element, part.role.replace("-", " ")
    if part.reason == OVERRIDDEN:
        return ""
    is_pillar = element.ifc_class == "IfcColumn" and part.material.substance is Substance.MASONRY
    if element.ifc_class not in USUAL_CLASSES.get(part.role, (element.ifc_class,)) and not is_pillar:
        return f"drawn as {element.ifc_class}, but read as {role} from the shape"
    if part.reason in (BLOCK, SCREEN) and element.ifc_class in ("IfcColumn", "IfcBeam"):
        return f"drawn as {element.ifc_class}, but of a shape that could be weighed and not analysed"
    if element.load_bearing is False and part.role in (Role.COLUMN, Role.SHEAR_WALL, Role.BEARING_WALL):
        return f"marked as not load-bearing, but read as {role} from the shape, material and place"
    if element.load_bearing and part.role in (Role.INFILL, Role.PARTITION):
        return f"marked as load-bearing, but read as {role}"
    return ""
