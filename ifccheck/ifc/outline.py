"""What is learnt, and what is refused, from a file's text before native code is given it."""

import graphlib
import re
from collections.abc import Mapping, Sequence

from ifccheck.errors import CheckError
from ifccheck.ifc import limits
from ifccheck.ifc.classes import PLAIN_CLASS
from ifccheck.ifc.step import Step

Links = Mapping[bytes, Sequence[bytes]]

_ELEMENT = re.compile(rb"\n#(\d{1,10})=(?:%b)\(" % "|".join(PLAIN_CLASS).encode())
_REFERENCE = re.compile(rb"#(\d+)")
_PLACEMENT = re.compile(rb"\n#(\d+)=IFCLOCALPLACEMENT\(#(\d+)")
_MAPPING = re.compile(rb"\n#(\d+)=IFC(?:MAPPEDITEM\(|REPRESENTATIONMAP\([^,\n]*,)#(\d+)")
_SHAPE = re.compile(rb"\n#(\d+)=IFCSHAPEREPRESENTATION\([^(\n]*\(([^)\n]*)")
_PARTS = re.compile(rb"\n#\d+=IFCRELAGGREGATES\((?:[^,\n]*,){4}#(\d+),\(([^)\n]*)")
_OPERATION = re.compile(rb"\n#(\d+)=IFC(?:BOOLEAN\w*RESULT|CSGSOLID|(?:DERIVED|COMPOSITE)PROFILEDEF)(.*)")
_LINKS_A_MAPPING = 3
"""From a shape to its mapped item, from that to its map, and from that to the next shape."""


def element_ids(step: Step) -> list[int]:
    """The entity numbers of all that can be structure or weight."""
    ids = [int(number) for number in _ELEMENT.findall(step.outline)]
    if len(ids) > limits.MAX_ELEMENTS:
        raise CheckError(
            f"{step.name} has too many elements: {len(ids):,}, and the limit is {limits.MAX_ELEMENTS:,}. "
            "Export one building at a time."
        )
    return ids


def refuse_tangles(step: Step) -> None:
    """Refuse references that go round in a circle, nest too deep or unfold to too much."""
    placements = {child: (parent,) for child, parent in _PLACEMENT.findall(step.outline)}
    _unfold(placements, limits.MAX_NESTING, "placements", step.name)
    parts: dict[bytes, list[bytes]] = {}
    for whole, listed in _PARTS.findall(step.outline):
        parts.setdefault(whole, []).extend(_REFERENCE.findall(listed))
    _unfold(parts, limits.MAX_NESTING, "parts of elements", step.name)
    operands = {result: _REFERENCE.findall(rest) for result, rest in _OPERATION.findall(step.outline)}
    try:  # Cuts are chained by the hundred, so only a cycle of them is refused.
        graphlib.TopologicalSorter(operands).prepare()
    except graphlib.CycleError as error:
        raise _cycle(step.name, "solids", error.args[1][0]) from None
    if b"IFCMAPPEDITEM" not in step.outline:
        return
    shapes = {shape: _REFERENCE.findall(items) for shape, items in _SHAPE.findall(step.outline)}
    shapes |= {item: [source] for item, source in _MAPPING.findall(step.outline)}
    sizes = _unfold(shapes, limits.MAX_MAPPED_NESTING, "mapped items", step.name, _LINKS_A_MAPPING)
    largest = max(sizes, key=sizes.__getitem__, default=None)
    if largest and sizes[largest] > limits.MAX_SHAPE_ITEMS:
        raise CheckError(
            f"{step.name} has a shape, #{largest.decode()}, whose mapped items unfold past the limit of "
            f"{limits.MAX_SHAPE_ITEMS:,}. Simplify that family or block, and export the model again."
        )


def _unfold(links: Links, limit: int, what: str, name: str, links_a_level: int = 1) -> dict[bytes, int]:
    """How many ends each entity leads to."""
    max_depth = (limit + 1) * links_a_level - 1
    sizes: dict[bytes, int] = {}
    depths: dict[bytes, int] = {}

    def visit(entity: bytes, path: tuple[bytes, ...]) -> None:
        if entity in path:
            raise _cycle(name, what, entity)
        size = depth = 0
        if len(path) < max_depth:
            for target in links[entity]:
                if target in links and target not in sizes:
                    visit(target, (*path, entity))
                size += sizes.get(target, 1)
                depth = max(depth, depths.get(target, 0))
        if len(path) + depth >= max_depth:
            raise CheckError(
                f"{name} has {what} nested deeper than the limit of {limit}, at "
                f"#{entity.decode()}. Ungroup them, and export the model again."
            )
        sizes[entity], depths[entity] = size, depth + 1

    for entity in links:
        if entity not in sizes:
            visit(entity, ())
    return sizes


def _cycle(name: str, what: str, entity: bytes) -> CheckError:
    return CheckError(
        f"{name} is damaged: its {what} refer to one another in a cycle, at #{entity.decode()}. "
        "Export the model again."
    )


def why_no_structure(steps: Sequence[Step]) -> str:
    names = " and ".join(step.name for step in steps)
    has = "has" if len(steps) == 1 else "have"
    if any(re.search(rb"=IFCSTRUCTURAL(CURVE|SURFACE)MEMBER", step.outline) for step in steps):
        return (
            f"{names} {has} only an analysis model, of lines and surfaces, and no physical columns, beams or "
            "walls. Export the physical model (Reference View or Coordination View)."
        )
    bars = any(b"=IFCREINFORCINGBAR(" in step.outline for step in steps)
    mend = "Name the model of the concrete too." if bars else "Export the structural or architectural model."
    return f"{names} {has} no structure: no columns, beams, walls or slabs were found. {mend}"
