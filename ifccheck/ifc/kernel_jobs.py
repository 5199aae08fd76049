"""What the child process of IfcOpenShell does."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

import ifcopenshell
import ifcopenshell.geom
import numpy as np

from ifccheck.errors import CheckError
from ifccheck.ifc import doubts
from ifccheck.ifc.bars import read_bars
from ifccheck.ifc.contents import Contents
from ifccheck.ifc.elements import read_elements
from ifccheck.ifc.entities import Entity, body_of, instances, text_of
from ifccheck.ifc.model import Bar, SourceFile, UnreadBar
from ifccheck.ifc.setting_out import length_scale, read_grid, read_storeys
from ifccheck.ifc.stand_ins import replace_unread

_MISSING = "part of its shape or placement is missing from the file"
_UNREAD = "it is placed on grid axes that are curved or do not cross, or has a round solid of no size"


class _Parsed(NamedTuple):
    """`log` is the parser's. `unread` are the entities that no mesher reads, and that have no stand-in."""

    file: Any
    log: str
    stand_ins: list[Entity]
    unread: list[Entity]


@lru_cache(maxsize=1)
def _parse(text: bytes) -> _Parsed:
    ifcopenshell.get_log()
    file = ifcopenshell.file.from_string(text.decode("ascii"))
    log = ifcopenshell.get_log()
    return _Parsed(file, log, *(replace_unread(file) if file.good() else ([], [])))


def describe(text: bytes, ids: list[int], label: SourceFile, source: int) -> Iterator[Contents]:
    """All of a file but its meshes. `ids` are the elements that its text was seen to hold."""
    file, log, stand_ins, unread = _parse(text)
    name = label.name
    _refuse_if_partly_parsed(file, log, ids, name)
    projects = instances(file, "IfcProject")
    scale = length_scale(projects[0]) if projects else None
    if scale is None:
        raise CheckError(
            f"{name} has no project with a unit of length, so its sizes are unknown. Export the model again."
        )
    storeys = read_storeys(file, scale, source)
    bars, unread_bars = _bars(file, scale)
    title = text_of(projects[0], "Name") or text_of(projects[0], "LongName")
    yield Contents(
        file=replace(
            label,
            application=_application(file),
            project_guid=text_of(projects[0], "GlobalId"),
            project_name=title,
        ),
        entries=read_elements(file, scale, storeys, source),
        slow=frozenset(doubts.beyond_fast_mesher(file, text, scale) | doubts.users_of(file, stand_ins)),
        broken=dict.fromkeys(doubts.users_of(file, unread), _UNREAD)
        | dict.fromkeys(doubts.with_missing_entities(file, log), _MISSING),
        storeys=tuple(sorted(storeys.values(), key=lambda storey: storey.elevation)),
        grid=read_grid(file, scale),
        bars=tuple(bars),
        unread_bars=tuple(unread_bars),
    )


def _bars(file: Any, scale: float) -> tuple[Sequence[Bar], Sequence[UnreadBar]]:
    """A fault in reading the bars costs the bars, and leaves the concrete to be checked."""
    try:
        return read_bars(file, scale)
    except (CheckError, MemoryError):
        raise
    except Exception:
        bars = [*instances(file, "IfcReinforcingBar"), *instances(file, "IfcReinforcingMesh")]
        return (), [UnreadBar(text_of(bar, "GlobalId"), "the file's bars are malformed") for bar in bars]


def _refuse_if_partly_parsed(file: Any, log: str, ids: list[int], name: str) -> None:
    """The parser gives up at bad syntax, or skips an entity, and returns what it has."""
    lost = set(ids) - {element.id() for element in instances(file, "IfcElement")} if file.good() else set()
    if lost:
        raise CheckError(
            f"{name} is damaged: element #{min(lost)} is not valid {file.schema}. Export the model again."
        )
    if not file.good():
        complaint = log.strip().rpartition("\n")[2].rpartition("] ")[2].partition(" at offset")[0][:80]
        raise CheckError(f"{name} is damaged: its syntax is not IFC's ({complaint}). Export the model again.")


def _application(file: Any) -> str:
    for application in instances(file, "IfcApplication"):
        if name := text_of(application, "ApplicationFullName"):
            return name
    try:
        return str(file.header.file_name.originating_system or "")
    except RuntimeError:
        return ""


def mesh(text: bytes, ids: list[int]) -> Iterator[tuple[bytes, bytes] | None]:
    """One element at a time, so that a crash shows which is to blame. None where there is no shape."""
    file = _parse(text).file
    settings = ifcopenshell.geom.settings()
    settings.set("no-normals", True)
    for number in ids:
        try:
            product = file.by_id(number)
            shape = ifcopenshell.geom.create_shape(settings, product, body_of(product))
        except RuntimeError:
            yield None
            continue
        matrix = np.reshape(shape.transformation.matrix, (4, 4))
        vertices = np.frombuffer(shape.geometry.verts_buffer).reshape(-1, 3) @ matrix[:3, :3] + matrix[3, :3]
        yield vertices.tobytes(), shape.geometry.faces_buffer
