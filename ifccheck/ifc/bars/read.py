"""Every bar of one file, in world coordinates and metres."""

from contextlib import suppress

import ifcopenshell
import ifcopenshell.util.unit
import numpy as np

from ifccheck.errors import CheckError
from ifccheck.geometry.mesh import Floats
from ifccheck.ifc.bars.curves import Curves
from ifccheck.ifc.bars.frames import Entity, Unreadable, object_frame
from ifccheck.ifc.bars.shapes import Shape, Shapes
from ifccheck.ifc.model import Bar, UnreadBar

# About 1 GB of centre lines, which is several times the steel of the tallest building.
MOST_POINTS_IN_FILE = 40_000_000
# Points nearer than this (m) are one; a radius outside these (m) is no bar's.
SAME_POINT = 1e-5
RADII = (0.001, 0.04)
# What a missing, mistyped or zero attribute raises on its way through the arithmetic.
MALFORMED = (AttributeError, IndexError, TypeError, ValueError, ZeroDivisionError, RuntimeError)


def read_bars(file: ifcopenshell.file, scale: float) -> tuple[tuple[Bar, ...], tuple[UnreadBar, ...]]:
    """The bars of IfcReinforcingBar and IfcReinforcingMesh. `scale` is the length unit in metres."""
    elements = [*file.by_type("IfcReinforcingBar"), *file.by_type("IfcReinforcingMesh")]
    if not elements:
        return (), ()
    shapes = Shapes(Curves(_radian(file)))
    to_metres = np.diag([scale, scale, scale, 1.0])
    materials = _materials(file)
    placements: dict[int, Floats] = {}
    bars: list[Bar] = []
    unread: list[UnreadBar] = []
    size = 0
    for element in elements:
        guid, shape = str(element[0]), Shape()
        if element[6] is None and element.IsDecomposedBy:
            continue
        try:
            with np.errstate(all="ignore"):
                shape.add(shapes.read(_body(element)), to_metres @ object_frame(element[5], placements))
        except Unreadable as reason:
            unread.append(UnreadBar(guid, str(reason)))
            continue
        except MALFORMED:
            unread.append(UnreadBar(guid, "its geometry is malformed"))
            continue
        size += shape.size
        if size > MOST_POINTS_IN_FILE:
            raise CheckError("The model has too many bars to check. Export one building at a time.")
        # SteelGrade is the ninth attribute in every schema.
        found, problem = _bars(guid, shape, f"{element[8] or ''} {materials.get(element.id(), '')}".strip())
        bars += found
        unread += [problem] if problem else []
    return tuple(bars), tuple(unread)


def _body(element: Entity) -> Entity:
    representations = element[6][2] if element[6] else ()
    solids = [shape for shape in representations if shape[1] in ("Body", None)] or [
        shape for shape in representations if shape[1] not in ("Axis", "Box", "FootPrint", "Annotation")
    ]
    if not solids or not solids[0][3]:
        raise Unreadable("it has no body")
    return solids[0]


def _bars(guid: str, shape: Shape, material: str) -> tuple[list[Bar], UnreadBar | None]:
    bars, corners, problem = [], list(shape.corners), shape.problem
    for points, radius in shape.lines:
        if not np.isfinite(points).all():
            return [], UnreadBar(guid, "its geometry is malformed")
        steps = np.abs(points[1:] - points[:-1]).max(axis=1) > SAME_POINT
        if not steps.any() or not RADII[0] <= radius <= RADII[1]:
            corners.append(points)
            problem = "its length or its diameter is not that of a bar"
        else:
            bars.append(Bar(guid, points if steps.all() else points[[True, *steps]], radius, material))
    if not problem:
        return bars, None
    spread = np.concatenate(corners)
    bounds = np.array([spread.min(axis=0), spread.max(axis=0)])
    return bars, UnreadBar(guid, problem, bounds if np.isfinite(bounds).all() else None)


def _materials(file: ifcopenshell.file) -> dict[int, str]:
    """The material names of objects, by id, with the type's name and material for typed bars."""
    names: dict[int, str] = {}
    # A damaged relation costs its bars their grade, and nothing more.
    for relation in file.by_type("IfcRelAssociatesMaterial"):
        with suppress(*MALFORMED):
            parts = file.traverse(relation.RelatingMaterial, max_levels=4)
            name = " ".join(str(part.Name) for part in parts if part.is_a("IfcMaterial"))
            names.update(dict.fromkeys((thing.id() for thing in relation.RelatedObjects), name))
    for relation in file.by_type("IfcRelDefinesByType"):
        with suppress(*MALFORMED):
            kind = relation.RelatingType
            for bar in relation.RelatedObjects if kind.is_a("IfcReinforcingElementType") else ():
                names[bar.id()] = f"{names.get(bar.id()) or names.get(kind.id(), '')} {kind.Name or ''}"
    return names


def _radian(file: ifcopenshell.file) -> float:
    """The size of the file's angle unit, which is the radian unless it says otherwise."""
    try:
        return float(ifcopenshell.util.unit.calculate_unit_scale(file, "PLANEANGLEUNIT"))
    except MALFORMED:
        return 1.0
