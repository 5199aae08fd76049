"""Viewpoints: ours, and anyone's in the other version of BCF."""

import math
from collections.abc import Iterable, Mapping, Sequence

from lxml import etree

from ifccheck.geometry.mesh import Floats
from ifccheck.report.bcf import xml
from ifccheck.report.bcf.xml import IFC_GUID, Node, element, fields
from ifccheck.report.identity import derived_guid
from ifccheck.report.snapshots.view import ASPECT, BOX_EDGES, VERTICAL_FIELD, Camera

# In degrees. Version 2.1 allows no other field of view.
FIELDS_IN_2_1 = (45.0, 60.0)


def viewpoint(
    topic: str,
    camera: Camera,
    selected: Sequence[str],
    colours: Mapping[str, Sequence[str]],
    boxes: Sequence[Floats],
) -> tuple[str, bytes]:
    """The GUID and the file, in version 3.0. `colours` has IFC GUIDs by a colour such as "#c8191f"."""
    root = etree.Element("VisualizationInfo")
    components = element(root, "Components")
    if any(map(IFC_GUID.fullmatch, selected)):
        _components(element(components, "Selection"), selected)
    visibility = element(components, "Visibility", DefaultVisibility="true")
    hidden = dict.fromkeys(("SpacesVisible", "SpaceBoundariesVisible", "OpeningsVisible"), "false")
    element(visibility, "ViewSetupHints", **hidden)
    if painted := {colour: guids for colour, guids in colours.items() if any(map(IFC_GUID.fullmatch, guids))}:
        colouring = element(components, "Coloring")
        for colour, guids in painted.items():
            _components(element(element(colouring, "Color", Color=colour[1:].upper()), "Components"), guids)
    lens = element(root, "PerspectiveCamera")
    _points(lens, CameraViewPoint=camera.position, CameraDirection=camera.direction, CameraUpVector=camera.up)
    fields(lens, FieldOfView=f"{VERTICAL_FIELD:g}", AspectRatio=f"{ASPECT:.6f}")
    if boxes:
        lines = element(root, "Lines")
        for corners in (box.round(3).tolist() for box in boxes):
            for start, end in BOX_EDGES:
                _points(element(lines, "Line"), StartPoint=corners[start], EndPoint=corners[end])
    guid = _own_guid(topic, root)
    root.set("Guid", guid)
    return guid, xml.serialise(root)


def is_own(topic: str, guid: str, content: bytes) -> bool:
    """Whether a viewpoint is one that a check wrote, and is still as it was written."""
    root = xml.parse(content)
    return root is not None and _own_guid(topic, root) == guid


def selection(content: bytes) -> tuple[str, ...]:
    root = xml.parse(content)
    return () if root is None else _selection(root)


def _own_guid(topic: str, root: Node) -> str:
    """It follows from the contents, as importers never refresh a viewpoint whose GUID they know."""
    try:
        position = [f"{float(n.text or 0):.3f}" for n in root.findall("PerspectiveCamera/CameraViewPoint/*")]
    except ValueError:
        position = []
    return derived_guid(topic, " ".join([*position, *sorted(_selection(root))]))


def _selection(root: Node) -> tuple[str, ...]:
    return tuple(
        filter(None, (node.get("IfcGuid") for node in root.findall("Components/Selection/Component")))
    )


def _components(parent: Node, guids: Iterable[str]) -> None:
    for guid in filter(IFC_GUID.fullmatch, guids):
        etree.SubElement(parent, "Component", IfcGuid=guid)


def _points(parent: Node, **points: Sequence[float]) -> None:
    for tag, (x, y, z) in points.items():
        fields(element(parent, tag), X=repr(x), Y=repr(y), Z=repr(z))


def converted(content: bytes, version: str) -> bytes:
    """A viewpoint in the version asked for. One that already is, or cannot be read, stays as it is."""
    is_3 = b"AspectRatio" in content
    root = None if is_3 == (version == "3.0") else xml.parse(content, forgiving=False)
    if root is None:
        return content
    try:
        (_to_2_1 if is_3 else _to_3_0)(root)
    except (ValueError, ZeroDivisionError):
        return content
    return xml.serialise(root)


def _to_2_1(root: Node) -> None:
    for components in root.findall("Components"):
        _components_to_2_1(components)
    for lens in (*root.findall("PerspectiveCamera"), *root.findall("OrthogonalCamera")):
        aspect = float(xml.text(lens, "AspectRatio"))
        etree.strip_elements(lens, "AspectRatio")
        for field in lens.findall("FieldOfView"):
            low, high = FIELDS_IN_2_1
            field.text = f"{min(max(_widened(float(field.text or ''), aspect), low), high):.4g}"
    for lines in root.findall("Lines"):
        if not len(lines):
            root.remove(lines)
    for kind in root.findall("Bitmaps/Bitmap/Format"):
        kind.tag, kind.text = "Bitmap", (kind.text or "").upper()
    etree.strip_tags(root, "Bitmaps")


def _components_to_2_1(components: Node) -> None:
    for colour in components.findall("Coloring/Color"):
        etree.strip_tags(colour, "Components")
        colour.set("Color", colour.get("Color", "").upper())
    for hints in components.findall("Visibility/ViewSetupHints"):
        components.insert(0, hints)
    if components.find("Visibility") is None:
        visibility = etree.Element("Visibility", DefaultVisibility="true")
        components.insert(len(components) - len(components.findall("Coloring")), visibility)
    for visibility in components.findall("Visibility"):
        visibility.set("DefaultVisibility", visibility.get("DefaultVisibility", "false"))
    for parent in (components, *components.findall("Visibility")):
        for group in list(parent):
            if group.tag in ("Selection", "Coloring", "Exceptions") and not len(group):
                parent.remove(group)


def _to_3_0(root: Node) -> None:
    root.set("Guid", xml.guid(root.get("Guid", "")) or derived_guid("view", ""))
    for colour in root.findall("Components/Coloring/Color"):
        if parts := colour.findall("Component"):
            element(colour, "Components").extend(parts)
    for visibility in root.findall("Components/Visibility"):
        # Left unsaid, everything would be hidden in 3.0.
        visibility.set("DefaultVisibility", visibility.get("DefaultVisibility", "true"))
        for hints in root.findall("Components/ViewSetupHints"):
            visibility.insert(0, hints)
    for blank in (*root.iter("OriginatingSystem"), *root.iter("AuthoringToolId")):
        if not (blank.text or "").strip() and (component := blank.getparent()) is not None:
            component.remove(blank)
    _cameras_to_3_0(root)
    if bitmaps := root.findall("Bitmap"):
        for kind in root.findall("Bitmap/Bitmap"):
            kind.tag, kind.text = "Format", (kind.text or "").lower()
        element(root, "Bitmaps").extend(bitmaps)


def _cameras_to_3_0(root: Node) -> None:
    if root.find("PerspectiveCamera") is not None:
        etree.strip_elements(root, "OrthogonalCamera")  # Only one camera is allowed.
    for lens in (*root.findall("PerspectiveCamera"), *root.findall("OrthogonalCamera")):
        for field in lens.findall("FieldOfView"):
            field.text = f"{_widened(float(field.text or ''), 1 / ASPECT):.4g}"
        fields(lens, AspectRatio=f"{ASPECT:.6f}")


def _widened(degrees: float, ratio: float) -> float:
    """The field of view across a picture is the vertical one widened by the aspect ratio."""
    return math.degrees(2 * math.atan(math.tan(math.radians(degrees / 2)) * ratio))
