"""Elements for which a mesher would return a wrong shape, and say nothing of it."""

import math
import re
from collections.abc import Iterable
from typing import Any

from ifccheck.ifc.entities import Entity, body_of, instances, one
from ifccheck.ifc.limits import FAST_MESHER_REACH

_MISREAD = (
    *("IfcRevolvedAreaSolid", "IfcFixedReferenceSweptAreaSolid", "IfcRectangularPyramid"),
    *("IfcBoxedHalfSpace", "IfcBSplineCurve", "IfcEllipseProfileDef", "IfcTrapeziumProfileDef"),
    *("IfcZShapeProfileDef", "IfcCenterLineProfileDef"),
)
"""ifclite-geom 4.15 leaves these out of a shape, or misplaces them."""
_MISSING_REFERENCE = re.compile(r"used by instance #(\d+) at attribute index (\d+) not found")
_OWNER_HISTORY = "1"
_SHAPE_CLASSES = (
    *("IfcRepresentationItem", "IfcProfileDef", "IfcRepresentation", "IfcRepresentationMap"),
    "IfcProductRepresentation",
)


def beyond_fast_mesher(file: Any, text: bytes, scale: float) -> set[int]:
    """The elements that use a shape which it misreads, or points too far out for its 32-bit floats."""
    digits = max(1, math.floor(math.log10(FAST_MESHER_REACH / scale) + 1e-9) + 1)
    far_point = (
        rb"\n#(\d+)=IFCCARTESIANPOINT(?:LIST.D)?\((?=[^;]*?[(,-](?:\d{%d}|\d\.\d*E\+?0*[1-9]))" % digits
    )
    far = [file.by_id(int(number)) for number in re.findall(far_point, text)]
    misread = [entity for ifc_class in _MISREAD for entity in instances(file, ifc_class)]
    return _users(file, far + misread, _SHAPE_CLASSES)


def with_missing_entities(file: Any, log: str) -> set[int]:
    """The elements whose shape or placement refers to what the parser's log says is not in the file."""
    holders = [(file.by_id(int(number)), index) for number, index in _MISSING_REFERENCE.findall(log)]
    products = {it.id() for it, index in holders if it.is_a("IfcElement") and index != _OWNER_HISTORY}
    classes = (*_SHAPE_CLASSES, "IfcObjectPlacement")
    broken = [it for it, _ in holders if any(map(it.is_a, classes))]
    return products | users_of(file, broken)


def users_of(file: Any, entities: Iterable[Entity]) -> set[int]:
    """The elements whose shape or placement uses one of these."""
    return _users(file, entities, (*_SHAPE_CLASSES, "IfcObjectPlacement"))


def _users(file: Any, entities: Iterable[Entity], through: tuple[str, ...]) -> set[int]:
    """The elements whose body, placement or openings lead to these entities through those classes."""
    waiting = list(entities)
    reached = {entity.id() for entity in waiting}
    products = []
    while waiting:
        for user in file.get_inverse(waiting.pop(), allow_duplicate=True):
            if user.is_a("IfcElement"):
                products.append(user)
            elif user.id() not in reached and any(map(user.is_a, through)):
                reached.add(user.id())
                waiting.append(user)
    found = {
        product.id()
        for product in products
        if any(it and it.id() in reached for it in (body_of(product), one(product, "ObjectPlacement")))
    }
    for link in instances(file, "IfcRelVoidsElement") if found else ():
        opening, host = one(link, "RelatedOpeningElement"), one(link, "RelatingBuildingElement")
        if opening and host and opening.id() in found:
            found.add(host.id())
    return found
