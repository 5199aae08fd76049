"""What an element is by its shape and material, with its class as a hint."""

import shapely

from ifccheck.geometry.shape import Shape
from ifccheck.ifc.model import Element
from ifccheck.project.words import Substance
from ifccheck.structure.materials import STRUCTURAL
from ifccheck.structure.names import SERVICE_WORDS, is_named, named_class
from ifccheck.structure.part import Material
from ifccheck.structure.piece import Form

Verdict = tuple[Form, str]

# A section this many times as long as it is thick is a wall, less a little for rounding.
WALL_RATIO = 3.995
# Less than this in every direction is a fitting, and a slimmer bar is an insert or a fixing.
SMALLEST, SLIMMEST = 0.25, 0.045
# A thinner layer cannot span, so it is a finish.
THINNEST_SLAB = 0.06
# A section whose walls are no thicker than this is rolled or folded metal.
THIN_WALLED = 0.03
# No deeper than this, a concrete strip is a beam or a band even if it was drawn as a wall.
DEEPEST_STRIP = 0.6
# No shallower than this, an upright sheet is a wall even if it was drawn as a beam.
DEEPEST_BEAM = 1.8
# An upright sheet that is less solid than this is no wall.
LATTICE = 0.35
# Degrees from level: a plate that is a pitched roof, a bar that is a diagonal, and one that is a column.
PITCHED, INCLINED, STEEP = 5.0, 15.0, 65.0

BLOCK = "a solid block, which adds weight only"
SCREEN = "an open lattice or screen, which adds weight only"

STAIRS = ("IfcStair", "IfcStairFlight", "IfcRamp", "IfcRampFlight")
FOUNDATIONS = ("IfcFooting", "IfcPile", "IfcCaissonFoundation", "IfcDeepFoundation")
UNTYPED = ("IfcBuildingElementProxy", "IfcBuildingElementPart", "IfcElementAssembly", "IfcBuiltElement")
MEMBERS = ("IfcColumn", "IfcBeam", "IfcMember")


def drawn_class(element: Element) -> str:
    """Its class, or for a proxy the class that its name suggests."""
    if element.ifc_class not in UNTYPED:
        return element.ifc_class
    whole = element.whole.ifc_class if element.whole else ""
    return named_class(element) or ("" if whole in UNTYPED else whole)


def form_of(element: Element, shape: Shape, material: Material | None) -> Verdict:
    drawn = drawn_class(element)
    return (
        _by_purpose(element, drawn, material)
        or _by_size(drawn, shape)
        or _by_material(drawn, shape, material)
        or _by_shape(drawn, shape, material)
    )


def assumed_substance(form: Form, shape: Shape) -> Substance:
    """What such an element usually is in India, where no name tells."""
    if form is Form.WALL:
        return Substance.MASONRY if shape.limb_width >= 0.075 else Substance.LIGHT
    if form in (Form.POST, Form.LINE, Form.DIAGONAL) and (rod := shape.rod):
        west, _, east, _ = rod.outline.bounds
        if shape.bulk <= THIN_WALLED:
            return Substance.STEEL
        if east - west < 0.12 and rod.outline.area < 0.02:
            return Substance.TIMBER
    return {Form.WEIGHT: Substance.LIGHT, Form.NOTHING: Substance.LIGHT}.get(form, Substance.CONCRETE)


def _by_purpose(element: Element, drawn: str, material: Material | None) -> Verdict | None:
    whole = element.whole.ifc_class if element.whole else ""
    is_heavy = material is not None and material.substance in (Substance.CONCRETE, Substance.MASONRY)
    if "IfcCurtainWall" in (drawn, whole) or element.predefined_type in ("MULLION", "CURTAIN_PANEL"):
        return Form.WEIGHT, "part of a curtain wall"
    if drawn in ("IfcCovering", "IfcTank", "IfcChimney") or (drawn == "IfcPlate" and not is_heavy):
        return Form.WEIGHT, "a covering or fitting, which adds weight only"
    if drawn in MEMBERS and not is_heavy and is_named(element, SERVICE_WORDS):
        return Form.WEIGHT, "a drain or gutter by its name"
    if drawn in STAIRS or whole in STAIRS:
        return Form.STAIR, "a stair or ramp"
    is_named_footing = drawn == "IfcSlab" and named_class(element) == "IfcFooting"
    if drawn in FOUNDATIONS or element.predefined_type == "BASESLAB" or is_named_footing:
        return Form.FOOTING, "a foundation by its class or name"
    return None


def _by_size(drawn: str, shape: Shape) -> Verdict | None:
    least, middle, most = sorted((shape.box.width, shape.box.length, shape.solid.height))
    if most < SMALLEST and (least < 0.1 or drawn not in ("IfcColumn", "IfcBeam", "IfcWall")):
        return Form.NOTHING, "too small to be structure"
    if middle < SLIMMEST or (least < 0.02 and most < 1.0):
        return Form.NOTHING, "too slim to be structure"
    if shape.box.width < 0.02 and shape.mean_height > 0.3 and drawn != "IfcWall":
        return Form.WEIGHT, "a thin upright sheet, which adds weight only"
    return None


def _by_material(drawn: str, shape: Shape, material: Material | None) -> Verdict | None:
    if material is None:
        return (
            None
            if drawn or _is_member_like(shape)
            else (Form.NOTHING, "an object of no known kind or material")
        )
    is_skin = material.substance is Substance.FINISH and shape.limb_width < THINNEST_SLAB
    if material.substance in STRUCTURAL or (drawn in ("IfcWall", "IfcSlab", "IfcRoof") and not is_skin):
        return None
    return Form.WEIGHT, f"of a material that carries no load ({material.variety})"


def _is_member_like(shape: Shape) -> bool:
    """A plain long box, which furniture and planting seldom are."""
    least, middle, most = sorted((shape.box.width, shape.box.length, shape.solid.height))
    is_box = shape.solid.volume > 0.9 * least * middle * most
    return is_box and least >= 0.07 and 0.15 <= middle <= 1.2 and most >= 3 * middle


def _by_shape(drawn: str, shape: Shape, material: Material | None) -> Verdict:
    is_heavy = (
        material.substance in (Substance.CONCRETE, Substance.MASONRY)
        if material
        else shape.bulk > THIN_WALLED
    )
    if drawn in MEMBERS and not is_heavy and min(shape.box.width, shape.solid.height) < 0.6:
        is_sheet = shape.box.width > 0.8 and shape.box.width > 3 * shape.solid.height
        if not is_sheet and (bar := _bar(shape)):
            return bar
    if _is_plate(drawn, shape):
        return _plate(shape, material)
    if drawn == "IfcWall":
        is_concrete = material is not None and material.substance is Substance.CONCRETE
        if is_concrete and shape.solid.height <= DEEPEST_STRIP and shape.box.length > 2 * shape.solid.height:
            return Form.LINE, "a low concrete strip, though drawn as a wall"
        return Form.WALL, "an upright sheet"
    if drawn in ("IfcSlab", "IfcRoof") and material is not None and not is_heavy:
        return Form.WEIGHT, "a strip of floor or roof, which adds weight only"
    return _heavy(drawn, shape, material)


def _is_plate(drawn: str, shape: Shape) -> bool:
    width, thickness = shape.limb_width, shape.mean_height
    if drawn in ("IfcSlab", "IfcRoof"):
        return width > max(0.55, 0.5 * thickness)
    return width > 0.7 and width > (4.5 if drawn in MEMBERS else 2.5) * thickness


def _plate(shape: Shape, material: Material | None) -> Verdict:
    if shape.pitch > PITCHED and shape.solid.height > 1.5 * shape.mean_height + 0.1:
        return Form.PITCHED, "a sloping plate"
    is_finish = material is not None and material.substance in (Substance.FINISH, Substance.LIGHT)
    if shape.solid.height < THINNEST_SLAB * (2 if is_finish else 1):
        return Form.WEIGHT, "a layer too thin or weak to span"
    return Form.PLATE, "a level plate"


def _heavy(drawn: str, shape: Shape, material: Material | None) -> Verdict:
    """Concrete or masonry that is neither a plate nor drawn as a wall."""
    length, width, height = shape.box.length, shape.limb_width, shape.solid.height
    is_long = length >= WALL_RATIO * width
    is_sloping = len(shape.solid.prisms) > 2 and shape.mean_height < 0.6 * height
    if is_sloping and (bar := _bar(shape)) and (bar[0] is not Form.POST or not is_long):
        return bar
    if is_long and height > 2 * DEEPEST_BEAM and shape.mean_height < LATTICE * height:
        return Form.WEIGHT, SCREEN
    if material is not None and material.substance is Substance.MASONRY:
        return Form.WALL, "masonry"
    if is_long and height >= (DEEPEST_BEAM if drawn != "IfcColumn" else DEEPEST_STRIP) and height > 3 * width:
        return Form.WALL, "at least four times as long as it is thick"
    if not is_long and (drawn == "IfcColumn" or height > max(1.2, 1.5 * length)) and length < 6 * height:
        return Form.POST, "an upright member"
    if height > DEEPEST_BEAM and length < 3 * height:
        return Form.WEIGHT, BLOCK
    return Form.LINE, "a level member"


def _bar(shape: Shape) -> Verdict | None:
    """A slender member, by its slope."""
    rod = shape.rod
    if rod is None or rod.length < 1.5 * max(rod.depth, 0.05):
        return None
    if shapely.get_num_geometries(rod.outline) > 1 and rod.depth > DEEPEST_BEAM:
        return None
    if rod.slope > STEEP:
        return Form.POST, "an upright member"
    return (Form.DIAGONAL, "a sloping member") if rod.slope > INCLINED else (Form.LINE, "a level member")
