"""The elements of a parsed file, with wholes resolved into their parts."""

import re
import uuid
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import ifcopenshell.guid

from ifccheck.ifc import labels
from ifccheck.ifc.classes import ASSEMBLY, PART, PLAIN_CLASS, PROXY
from ifccheck.ifc.contents import Entry
from ifccheck.ifc.entities import Entity, body_of, instances, related, text_of
from ifccheck.ifc.limits import MAX_NESTING
from ifccheck.ifc.model import Element, Storey, Whole

_GUID = re.compile(r"(ID)?[0-9a-f.-]{32,}|[0-3][\w$]{21}", re.IGNORECASE)
_SERIAL_NUMBER = re.compile(r"\d{4,}")
_UNSET = ("NOTDEFINED", "USERDEFINED")


def read_elements(file: Any, scale: float, storeys: Mapping[int, Storey], source: int) -> tuple[Entry, ...]:
    """In the order of their entity numbers."""
    said = labels.Labels(file, scale)
    types = dict(related(file, "IfcRelDefinesByType", "RelatingType"))
    wholes = dict(related(file, "IfcRelAggregates", "RelatingObject"))
    containers = dict(
        related(file, "IfcRelContainedInSpatialStructure", "RelatingStructure", "RelatedElements")
    )
    above = {number: entity.id() for number, entity in (wholes | containers).items()}
    entries = {}
    for product in instances(file, "IfcElement"):
        if ifc_class := PLAIN_CLASS.get(product.is_a().upper()):
            number = product.id()
            storey = _storey(number, above, storeys)
            element = _element(product, ifc_class, types.get(number), said, storey, source)
            entries[number] = Entry(number, element, body_of(product) is not None)
    divided = {whole.id() for whole in wholes.values()}
    resolved = (
        _as_part(entry, entries, wholes)
        for number, entry in sorted(entries.items())
        if entry.has_body or not (number in divided or entry.element.ifc_class == ASSEMBLY)
    )
    return tuple(entry for entry in resolved if entry)


def _storey(number: int, above: Mapping[int, int], storeys: Mapping[int, Storey]) -> Storey | None:
    for _ in range(MAX_NESTING):
        if number in storeys or number not in above:
            break
        number = above[number]
    return storeys.get(number)


def _element(
    product: Entity,
    ifc_class: str,
    kind: Entity | None,
    said: labels.Labels,
    storey: Storey | None,
    source: int,
) -> Element:
    layers, of_material = said.material(product.id())
    of_type: labels.Properties = {}
    if kind is not None:
        of_type = said.properties(kind)
        if not layers:
            layers, of_material = said.material(kind.id())
    properties = {**of_material, **of_type, **said.properties(product)}
    predefined = (text_of(product, "PredefinedType"), text_of(kind, "PredefinedType"))
    return Element(
        guid=text_of(product, "GlobalId") or _made_up_guid(source, product.id()),
        ifc_class=ifc_class,
        mesh=None,
        name=text_of(product, "Name"),
        type_name=text_of(kind, "Name") or text_of(product, "ObjectType"),
        predefined_type=next((word for word in predefined if word and word not in _UNSET), ""),
        mark=_mark(properties, text_of(product, "Tag")),
        layers=layers,
        load_bearing=labels.flag(properties, labels.LOAD_BEARING),
        is_external=labels.flag(properties, labels.IS_EXTERNAL),
        properties=labels.about_material(properties),
        storey=storey,
        source=source,
    )


def _made_up_guid(source: int, number: int) -> str:
    return str(ifcopenshell.guid.compress(uuid.uuid5(uuid.NAMESPACE_OID, f"{source}/{number}").hex))


def _mark(properties: labels.Properties, tag: str) -> str:
    """What a drawing calls the element. Revit fills `Reference` with the type's name, so it is late."""
    tag = "" if _GUID.fullmatch(tag) else tag
    marks = [properties.get(name) for name in labels.MARKS]
    marks += [None if _SERIAL_NUMBER.fullmatch(tag) else tag, properties.get(labels.REFERENCE), tag]
    return next(filter(None, marks), "")


def _as_part(entry: Entry, entries: Mapping[int, Entry], wholes: Mapping[int, Entity]) -> Entry | None:
    """The entry with what it inherits. None for a part of a door or the like, or of a drawn whole."""
    element, number = entry.element, entry.number
    for _ in range(MAX_NESTING):
        if number not in wholes or not wholes[number].is_a("IfcElement"):
            break
        number = wholes[number].id()
        whole = entries.get(number)
        if whole is None or (whole.has_body and (entry.element.ifc_class == PART or not entry.has_body)):
            return None
        if not whole.has_body:
            element = _inherit(element, whole.element)
    return entry if element is entry.element else replace(entry, element=element)


def _inherit(part: Element, whole: Element) -> Element:
    is_assembly = whole.ifc_class == ASSEMBLY
    takes_class = part.ifc_class in (PART, PROXY) and not is_assembly
    return replace(
        part,
        ifc_class=whole.ifc_class if takes_class else part.ifc_class,
        predefined_type=whole.predefined_type if takes_class else part.predefined_type,
        name=part.name or whole.name,
        type_name=part.type_name or whole.type_name,
        mark=(whole.mark or part.mark) if takes_class else (part.mark or whole.mark),
        layers=part.layers or whole.layers,
        load_bearing=whole.load_bearing if part.load_bearing is None else part.load_bearing,
        is_external=whole.is_external if part.is_external is None else part.is_external,
        properties={**whole.properties, **part.properties},
        whole=part.whole if part.whole and is_assembly else Whole(whole.guid, whole.ifc_class, whole.name),
    )
