"""How a model was understood, with no verdict."""

from collections.abc import Callable
from dataclasses import dataclass

from ifccheck.report.details import Details
from ifccheck.report.figures import BuildingFigures
from ifccheck.report.model import ElementInfo


@dataclass(frozen=True)
class MaterialUse:
    """A material by the model's name for it, what it was read as, its kN/m3 and its weight in kN."""

    building: int
    name: str
    read_as: str
    unit_weight: float
    weight: float


@dataclass(frozen=True)
class Inspection:
    """`unnamed` has the type names of structural elements whose material was assumed, and as what.

    `graphml` writes the graph of floors and members. `empty_schedule` takes a file's suffix.
    """

    name: str
    buildings: tuple[BuildingFigures, ...]
    elements: tuple[ElementInfo, ...]
    materials: tuple[MaterialUse, ...]
    notes: tuple[str, ...]
    unnamed: tuple[tuple[str, str], ...]
    details: Details
    graphml: Callable[[], bytes]
    empty_schedule: Callable[[str], bytes]
