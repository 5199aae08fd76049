"""An element as it was understood."""

from dataclasses import dataclass

from ifccheck.geometry.solid import Solid
from ifccheck.ifc.model import Element
from ifccheck.project.words import Role, Substance


@dataclass(frozen=True)
class Material:
    """`unit_weight` is in kN/m3, over all layers. `fck` and `fy` (MPa) are None unless stated.

    `is_assumed` means that no name told the substance, so it was taken from class and shape.
    `variety` is the entry of the materials table that was recognised, such as "aerated block".
    `core` is the share of a layered element's thickness that is structure.
    """

    substance: Substance
    name: str
    unit_weight: float
    variety: str = ""
    fck: float | None = None
    fy: float | None = None
    is_assumed: bool = False
    core: float = 1.0


@dataclass(frozen=True, eq=False)
class Part:
    """In a building, `solid` is in that building's axes. The element's mesh stays in the file's."""

    element: Element
    solid: Solid
    material: Material
    role: Role
    reason: str

    @property
    def guid(self) -> str:
        return self.element.guid
