"""Attributes of IfcOpenShell's entities, which in real files are often absent or of the wrong type."""

import math
import re
from collections.abc import Iterator
from typing import Any

import ifcopenshell

Entity = Any

_BODIES = ("body", "body-fallback", "facetation", "")
"""Identifiers of a representation that is the element's solid, the best first."""
_NOT_SOLID = re.compile("curve|point|annotation|boundingbox|^geometricset", re.IGNORECASE)

_positions: dict[tuple[str, str], int | None] = {}


def instances(file: Any, ifc_class: str) -> list[Entity]:
    """All of a class, or none where the file's schema has no such class."""
    try:
        return list(file.by_type(ifc_class))
    except RuntimeError:
        return []


def value_of(entity: Entity | None, attribute: str) -> Any:
    """None where there is no entity, or it has no such attribute. Quicker than `getattr`, too."""
    if entity is None:
        return None
    key = (entity.is_a(True), attribute)
    if key not in _positions:
        names = entity.get_attribute_names()
        _positions[key] = names.index(attribute) if attribute in names else None
    position = _positions[key]
    try:
        return None if position is None else entity.get_argument(position)
    except (RuntimeError, IndexError, UnicodeError):
        return None


def text_of(entity: Entity | None, attribute: str) -> str:
    return as_text(value_of(entity, attribute))


def as_text(value: object) -> str:
    return value.encode("utf-8", "replace").decode().strip() if isinstance(value, str) else ""


def number_of(entity: Entity | None, attribute: str) -> float | None:
    value = value_of(entity, attribute)
    return float(value) if isinstance(value, int | float) and math.isfinite(value) else None


def one(entity: Entity | None, attribute: str) -> Entity | None:
    value = value_of(entity, attribute)
    return value if isinstance(value, ifcopenshell.entity_instance) else None


def many(entity: Entity | None, attribute: str) -> list[Entity]:
    value = value_of(entity, attribute)
    values = value if isinstance(value, tuple) else (value,)
    return [item for item in values if isinstance(item, ifcopenshell.entity_instance)]


def body_of(product: Entity) -> Entity | None:
    """The representation that is the element's solid, as against its axis, footprint or box."""
    bodies = {
        text_of(shape, "RepresentationIdentifier").lower(): shape
        for shape in reversed(many(one(product, "Representation"), "Representations"))
        if not _NOT_SOLID.search(text_of(shape, "RepresentationType"))
    }
    return next((bodies[name] for name in _BODIES if name in bodies), None)


def related(
    file: Any, relation: str, relating: str, members: str = "RelatedObjects"
) -> Iterator[tuple[int, Entity]]:
    """The number of each member of each relation, with what it is related to."""
    for link in instances(file, relation):
        for target in many(link, relating):
            for member in many(link, members):
                yield member.id(), target
