"""Facts about the model itself: its elements as they were drawn, and its load paths."""

from bisect import bisect_right
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ifccheck.engine.vocabulary import FLAG, TEXT, Kind, Missing, Place
from ifccheck.facts.scope import Survey, once
from ifccheck.facts.subjects import MEMBER, In
from ifccheck.ifc.model import Element
from ifccheck.project.words import Role, Substance
from ifccheck.structure.building import Reading
from ifccheck.structure.conflicts import STRUCTURE, label_conflict
from ifccheck.structure.conflicts import is_drawn_as_structure as has_structural_class
from ifccheck.structure.members import Member

# Copies of one element in two files lie within this of each other.
SAME_PLACE = 0.05
# Levels closer than this are one storey listed twice, as for the structure and the finishes.
SAME_STOREY = 2.0


@dataclass(frozen=True, slots=True)
class Drawn:
    survey: Survey
    reading: Reading


def _place(it: Drawn) -> Place:
    reading, element = it.reading, it.reading.element
    related = (reading.duplicate_of.guid,) if reading.duplicate_of else ()
    label = element.name or element.ifc_class
    if element.mesh is None or not reading.has_solid:
        return Place(None, None, element.guid, related, f"{label} ({reading.reason})")
    x, y, z = element.mesh.bounds.mean(axis=0).tolist()
    floor = None
    if reading.building is not None:
        floors = it.survey.site.buildings[reading.building].floors
        floor = min(1 + sum(level.elevation < z for level in floors), len(floors))
    return Place(reading.building, floor, element.guid, related, label, (x, y, z))


ELEMENT: Kind[Drawn] = Kind(
    "element",
    "An IFC element as it was drawn, whatever became of it.",
    lambda survey: [Drawn(survey, reading) for reading in survey.site.readings],
    _place,
)
KINDS = (ELEMENT,)


@MEMBER.fact(FLAG)
def has_load_path(it: In[Member]) -> bool:
    """Whether its load can reach the ground."""
    if it.scope.building.gaps:
        raise Missing(it.scope.building.gaps)
    return it.member.id in it.scope.building.load_paths


@ELEMENT.fact(TEXT, Role)
def role(it: Drawn) -> str:
    """Its role."""
    return it.reading.role


@ELEMENT.fact(FLAG)
def is_structure(it: Drawn) -> bool:
    """Whether it was read as a column, beam, brace, slab, band, or shear or bearing wall."""
    return it.reading.role in STRUCTURE


@ELEMENT.fact(FLAG)
def is_drawn_as_structure(it: Drawn) -> bool:
    """Whether its class is that of a column, beam, wall, slab or footing, or it was read as structure."""
    return is_structure(it) or has_structural_class(it.reading.element)


@ELEMENT.fact(FLAG)
def has_solid(it: Drawn) -> bool:
    """Whether a body with some volume could be read."""
    return it.reading.has_solid


@ELEMENT.fact(FLAG)
def is_duplicate(it: Drawn) -> bool:
    """Whether it coincides with another element of its file. Two disciplines' files may both draw it."""
    reading = it.reading
    other = reading.duplicate_of
    return other is not None and other.source == reading.element.source and reading.role is Role.IGNORED


@ELEMENT.fact(FLAG)
def has_own_guid(it: Drawn) -> bool:
    """Whether no different element has its GUID."""
    element = it.reading.element
    return all(other is element or _is_copy(element, other) for other in _by_guid(it.survey)[element.guid])


@ELEMENT.fact(TEXT, Substance)
def substance(it: Drawn) -> str:
    """What it is made of."""
    if it.reading.part is None:
        raise Missing("an element that is part of a building")
    return it.reading.part.material.substance


@ELEMENT.fact(FLAG)
def is_material_assumed(it: Drawn) -> bool:
    """Whether its material had to be taken from its class and shape."""
    return it.reading.part is not None and it.reading.part.material.is_assumed


@ELEMENT.fact(TEXT)
def conflict(it: Drawn) -> str:
    """How its class or its LoadBearing disagrees with its role; empty where they agree."""
    return label_conflict(it.reading.part) if it.reading.part else ""


@ELEMENT.fact("m")
def distance_from_storey(it: Drawn) -> float:
    """How far it lies above or below the storey that it is filed under; 0 if it has none."""
    part, storey = it.reading.part, it.reading.element.storey
    if part is None or storey is None:
        return 0.0
    levels = _storey_levels(it.survey)[storey.source]
    higher = levels[bisect_right(levels, storey.elevation + SAME_STOREY) :]
    above = part.solid.bottom - higher[0] if higher else 0.0
    below = storey.elevation - part.solid.top if storey.elevation > levels[0] else 0.0
    # A column or wall that starts at the next level is wholly in the next storey.
    if part.role in (Role.COLUMN, Role.SHEAR_WALL, Role.BEARING_WALL) and higher:
        above += min(part.solid.height / 2, SAME_STOREY)
    return max(0.0, above, below)


@ELEMENT.fact("m")
def thickness(it: Drawn) -> float:
    """Its least size: the smaller of its height and the width of its plan's limbs."""
    return it.reading.size[0]


@ELEMENT.fact("m")
def extent(it: Drawn) -> float:
    """Its greatest size."""
    return it.reading.size[1]


@once
def _by_guid(survey: Survey) -> dict[str, list[Element]]:
    found = defaultdict(list)
    for element in survey.site.model.elements:
        found[element.guid].append(element)
    return found


@once
def _storey_levels(survey: Survey) -> dict[int, list[float]]:
    found = defaultdict(list)
    for storey in sorted(survey.site.model.storeys, key=lambda storey: storey.elevation):
        found[storey.source].append(storey.elevation)
    return found


def _is_copy(one: Element, other: Element) -> bool:
    if one.source == other.source:
        return False
    if one.mesh is None or other.mesh is None:
        return True
    return bool(np.allclose(one.mesh.bounds, other.mesh.bounds, rtol=0, atol=SAME_PLACE))
