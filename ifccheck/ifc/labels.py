"""The materials and properties of elements, each read once however many elements share it."""

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from ifccheck.ifc.entities import Entity, as_text, instances, many, number_of, one, related, text_of, value_of
from ifccheck.ifc.model import Layer

Properties = Mapping[str, str]

LOAD_BEARING = "loadbearing"
IS_EXTERNAL = "isexternal"
MARKS = ("mark", "part mark", "cast unit mark", "assembly mark", "type mark")
REFERENCE = "reference"

_FLAGS_AND_MARKS = frozenset({LOAD_BEARING, IS_EXTERNAL, REFERENCE, *MARKS})
_ABOUT_MATERIAL = re.compile(
    r"grade|strength|mat[eé]ria|concret|mortar|\bmix\b|\bf_?c[ku]\b|\bf_?yk?\b|b[eé]ton|hormig|resist[eê]n"
    r"|festigkeit|g[uü]e?te\b|kwaliteit|baustoff|强度|材质|材料|混凝土|материал|бетон",
    re.IGNORECASE,
)
_MEMBERS = ("Materials", "MaterialLayers", "MaterialProfiles", "MaterialConstituents")


class Labels:
    """Looks up, by entity number, what a file says of an element or a type."""

    def __init__(self, file: Any, scale: float) -> None:
        self._scale = scale
        self._material = dict(related(file, "IfcRelAssociatesMaterial", "RelatingMaterial"))
        self._sets: dict[int, list[Entity]] = defaultdict(list)
        for number, group in related(file, "IfcRelDefinesByProperties", "RelatingPropertyDefinition"):
            self._sets[number] += [group] if group.id() else many(group, "wrappedValue")
        for group in instances(file, "IfcMaterialProperties"):
            if (material := one(group, "Material")) is not None:
                self._sets[material.id()].append(group)
        self._read_sets: dict[int, Properties] = {}
        self._read_properties: dict[int, Properties] = {}
        self._read_materials: dict[int, tuple[tuple[Layer, ...], Properties]] = {}

    def material(self, number: int) -> tuple[tuple[Layer, ...], Properties]:
        """The layers, and the properties of their materials."""
        definition = self._material.get(number)
        if definition is None:
            return (), {}
        if definition.id() not in self._read_materials:
            self._read_materials[definition.id()] = self._read_material(definition)
        return self._read_materials[definition.id()]

    def _read_material(self, definition: Entity) -> tuple[tuple[Layer, ...], Properties]:
        definition = one(definition, "ForLayerSet") or one(definition, "ForProfileSet") or definition
        members = [member for attribute in _MEMBERS for member in many(definition, attribute)]
        layers = []
        properties: dict[str, str] = {}
        for member in members or [definition]:
            material = one(member, "Material") or member
            thickness = number_of(member, "LayerThickness")
            name = text_of(material, "Name") or text_of(member, "Name")
            category = text_of(material, "Category") or text_of(member, "Category")
            if name or thickness:
                layers.append(Layer(name, thickness * self._scale if thickness else None, category))
            properties = {**self.properties(material), **properties}
        return tuple(layers), properties

    def properties(self, entity: Entity) -> Properties:
        """Flags and marks under their lower-case names, and what may name a grade under its own."""
        found: dict[str, str] = {}
        for group in (*many(entity, "HasPropertySets"), *self._sets.get(entity.id(), ())):
            if group.id() not in self._read_sets:
                self._read_sets[group.id()] = self._read_set(group)
            found |= self._read_sets[group.id()]
        return found

    def _read_set(self, group: Entity) -> Properties:
        found: dict[str, str] = {}
        if strength := number_of(group, "CompressiveStrength"):
            found["CompressiveStrength"] = f"{strength:.10g}"
        listed = (
            many(group, "HasProperties") or many(group, "Properties") or many(group, "ExtendedProperties")
        )
        for item in listed:
            number = item.id()
            if number not in self._read_properties:
                self._read_properties[number] = _read_property(item)
            found |= self._read_properties[number]
        return found


def _read_property(item: Entity) -> Properties:
    name = text_of(item, "Name")
    if name.lower() in _FLAGS_AND_MARKS:
        name = name.lower()
    elif not _ABOUT_MATERIAL.search(name):
        return {}
    values = many(item, "NominalValue") or many(item, "EnumerationValues") or many(item, "ListValues")
    text = ", ".join(filter(None, (_written(value_of(value, "wrappedValue")) for value in values)))
    is_placeholder = text.lower() in ("", "n/a", name.lower())
    return {} if is_placeholder else {name: text}


def _written(value: object) -> str:
    if isinstance(value, bool):
        return str(value)
    return f"{value:.10g}" if isinstance(value, int | float) else as_text(value)


def about_material(properties: Properties) -> dict[str, str]:
    return {
        name: text
        for name, text in properties.items()
        if name not in _FLAGS_AND_MARKS and text not in ("True", "False")
    }


def flag(properties: Properties, name: str) -> bool | None:
    words = {
        "true": True,
        "t": True,
        "yes": True,
        "1": True,
        "false": False,
        "f": False,
        "no": False,
        "0": False,
    }
    return words.get(properties.get(name, "").strip(".").lower())
