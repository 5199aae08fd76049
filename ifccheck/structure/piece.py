"""An element while it is being understood."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.mesh import Floats, Indices, Point3
from ifccheck.geometry.nearby import Blocks
from ifccheck.geometry.plan import Rectangle, direction, geometries
from ifccheck.geometry.shape import Shape
from ifccheck.geometry.solid import Solid, moved
from ifccheck.ifc.model import Element
from ifccheck.project.words import Role, Substance
from ifccheck.structure.part import Material


class Form(Enum):
    """What an element is by its shape, before its place in the building gives it a role."""

    POST = auto()
    LINE = auto()
    DIAGONAL = auto()
    WALL = auto()
    PLATE = auto()
    PITCHED = auto()
    FOOTING = auto()
    STAIR = auto()
    WEIGHT = auto()
    NOTHING = auto()


# Solids this close are touching.
TOUCH = 0.02

UPRIGHT = (Form.POST, Form.WALL)
SPANNING = (Form.LINE, Form.DIAGONAL, Form.PLATE, Form.PITCHED)
FRAMING = UPRIGHT + SPANNING


@dataclass(frozen=True, eq=False)
class Piece:
    """`shape` lies at the origin, and `corner` is where that origin is in the file.

    `solid` is in `axes`. `role` is set only where the project file sets it.
    """

    element: Element
    shape: Shape
    corner: Point3
    axes: Axes
    solid: Solid
    material: Material
    form: Form
    reason: str
    role: Role | None = None
    duplicate_of: Element | None = None

    @property
    def bottom(self) -> float:
        return self.solid.bottom

    @property
    def top(self) -> float:
        return self.solid.top

    @property
    def is_concrete(self) -> bool:
        return self.material.substance is Substance.CONCRETE

    @property
    def is_masonry(self) -> bool:
        return self.material.substance is Substance.MASONRY

    @property
    def thickness(self) -> float:
        """In plan, without plaster and insulation."""
        return self.shape.limb_width * self.material.core

    @property
    def run(self) -> float:
        """The length of its limbs in plan."""
        return self.shape.area / self.shape.limb_width

    def point(self, in_shape: Sequence[float] | Floats) -> Point3:
        """A point of its shape, in its axes."""
        x, y, z = self.corner
        return (*self.axes.point(x + float(in_shape[0]), y + float(in_shape[1])), z + float(in_shape[2]))

    def rectangle(self, in_shape: Rectangle) -> Rectangle:
        """A rectangle of its shape, in its axes."""
        centre = self.point((*in_shape.centre, 0.0))[:2]
        return Rectangle(centre, direction(in_shape.angle - self.axes.angle), in_shape.length, in_shape.width)

    def becomes(self, form: Form, reason: str) -> "Piece":
        """The same piece in another form, unless the project file has settled it."""
        return self if self.role else replace(self, form=form, reason=reason)


def of_form(pieces: Iterable[Piece], *forms: Form) -> list[Piece]:
    return [piece for piece in pieces if piece.form in forms]


def blocks(pieces: Iterable[Piece]) -> Blocks:
    solids = [piece.solid for piece in pieces]
    bottoms, tops = [solid.bottom for solid in solids], [solid.top for solid in solids]
    return Blocks(geometries([solid.plan for solid in solids]), np.array(bottoms), np.array(tops))


def heads(pieces: Iterable[Piece]) -> Blocks:
    return Blocks.of((piece.solid.plan, piece.top, piece.top) for piece in pieces)


def feet(pieces: Iterable[Piece]) -> Blocks:
    return Blocks.of((piece.solid.plan, piece.bottom, piece.bottom) for piece in pieces)


def placed(shapes: Sequence[Shape], corners: Sequence[Point3], axes: Axes) -> list[Solid]:
    """Shapes put back where the file has them, in the given axes."""
    shifts = np.array(corners, dtype=float).reshape(-1, 3)

    def move(points: Floats, which: Indices) -> Floats:
        return np.round(axes.to_local(points + shifts[which, :2]), 6)

    return moved([shape.solid for shape in shapes], move, shifts[:, 2])


def turned(pieces: Sequence[Piece], axes: Axes) -> list[Piece]:
    if all(piece.axes == axes for piece in pieces):
        return list(pieces)
    solids = placed([piece.shape for piece in pieces], [piece.corner for piece in pieces], axes)
    return [replace(piece, axes=axes, solid=solid) for piece, solid in zip(pieces, solids, strict=True)]
