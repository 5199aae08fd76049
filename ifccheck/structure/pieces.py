"""Elements to pieces: measured, placed, given a material and a form, and overridden where asked."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.mesh import Point3
from ifccheck.geometry.plan import dominant_angle
from ifccheck.geometry.shape import Shape, shapes_of
from ifccheck.ifc.model import Element, Whole
from ifccheck.project.model import Override, Project
from ifccheck.project.words import Role, Substance
from ifccheck.structure.forms import PITCHED, assumed_substance, form_of
from ifccheck.structure.materials import graded, material_of, usual
from ifccheck.structure.names import CONCRETE_WALL_WORDS, is_named
from ifccheck.structure.part import Material
from ifccheck.structure.piece import Form, Piece, of_form, placed, turned

FORM_OF_ROLE = {
    Role.COLUMN: Form.POST,
    Role.BEAM: Form.LINE,
    Role.BAND: Form.LINE,
    Role.BRACE: Form.DIAGONAL,
    Role.SLAB: Form.PLATE,
    Role.FOOTING: Form.FOOTING,
    Role.STAIR: Form.STAIR,
    Role.FINISH: Form.WEIGHT,
    Role.IGNORED: Form.NOTHING,
}
# Metal is never solid at this thickness: the model shows a sheet or a section by its envelope.
SOLID_METAL = 0.08
OVERRIDDEN = "set in the project file"


def pieces_of(elements: Sequence[Element], project: Project) -> list[Piece]:
    """One piece for each element that has a solid, in axes that suit the whole site."""
    meshed = [
        (element, element.mesh)
        for element in elements
        if element.mesh is not None and len(element.mesh.faces)
    ]
    shapes = shapes_of([mesh for _, mesh in meshed])
    pieces = [
        _piece(element, shape, tuple(mesh.bounds[0].tolist()), project)
        for (element, mesh), shape in zip(meshed, shapes, strict=True)
        if shape is not None
    ]
    if not pieces:
        return []
    x, y = np.round(np.median([piece.corner[:2] for piece in pieces], axis=0)).tolist()
    axes = Axes((x, y), main_direction(pieces))
    solids = placed([piece.shape for piece in pieces], [piece.corner for piece in pieces], axes)
    return [replace(piece, axes=axes, solid=solid) for piece, solid in zip(pieces, solids, strict=True)]


def in_own_axes(pieces: Sequence[Piece]) -> list[Piece]:
    axes, angle = pieces[0].axes, main_direction(pieces)
    return list(pieces) if abs(angle - axes.angle) < 1e-4 else turned(pieces, Axes(axes.origin, angle))


def main_direction(pieces: Sequence[Piece]) -> float:
    """The dominant direction of beams, walls and rows of columns, from the file's X."""
    lines = [(s.angle, s.length) for p in of_form(pieces, Form.LINE, Form.WALL) for s in p.shape.strips]
    posts = of_form(pieces, Form.POST)
    if len(posts) > len(lines):
        centres = np.unique(np.round([np.add(p.corner[:2], p.shape.box.centre) for p in posts], 4), axis=0)
        points = shapely.points(centres)
        i, j = shapely.STRtree(points).query_nearest(points, exclusive=True)
        lines += [(math.atan2(dy, dx), math.hypot(dx, dy)) for dx, dy in (centres[j] - centres[i]).tolist()]
    table = np.array(lines).reshape(-1, 2)
    return dominant_angle(table[:, 0], table[:, 1])


def matches(override: Override, element: Element) -> bool:
    """An override that names a whole chooses its parts."""
    materials = [layer.name for layer in element.layers]
    named: list[Element | Whole] = [element, element.whole] if element.whole else [element]
    return any(override.match.matches(it.guid, it.name, element.type_name, materials) for it in named)


def _piece(element: Element, shape: Shape, corner: Point3, project: Project) -> Piece:
    overrides = [override for override in project.overrides if matches(override, element)]
    material, role = material_of(element), None
    for override in overrides:
        role = override.role or role
        if override.material and (material is None or material.substance is not override.material):
            material = graded(usual(override.material), element)
    form, reason = form_of(element, shape, material)
    if role:
        form, reason = FORM_OF_ROLE.get(role, Form.WALL), OVERRIDDEN
        form = Form.PITCHED if form is Form.PLATE and shape.pitch > PITCHED else form
    if material is None:
        is_concrete = role is Role.SHEAR_WALL or (
            form is Form.WALL and is_named(element, CONCRETE_WALL_WORDS)
        )
        substance = Substance.CONCRETE if is_concrete else assumed_substance(form, shape)
        material = graded(usual(substance, is_assumed=True), element)
    material = _weighed(material, shape, project)
    for override in overrides:
        material = _overridden(material, override)
    return Piece(element, shape, corner, Axes(), shape.solid, material, form, reason, role)


def _weighed(material: Material, shape: Shape, project: Project) -> Material:
    weight = project.materials.masonry_weight
    if weight and material.variety == "brick" and material.core == 1.0:
        return replace(material, unit_weight=weight)
    if material.variety in ("steel", "aluminium", "glass") and shape.bulk > SOLID_METAL:
        envelope = Substance.CONCRETE if material.substance is Substance.STEEL else Substance.LIGHT
        return replace(material, unit_weight=usual(envelope).unit_weight)
    return material


def _overridden(material: Material, override: Override) -> Material:
    material = replace(material, unit_weight=override.unit_weight or material.unit_weight)
    return replace(material, fck=float(override.grade[1:])) if override.grade else material
