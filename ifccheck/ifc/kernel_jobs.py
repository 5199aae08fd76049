"""What the child process of IfcOpenShell does."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import numpy as np

from ifccheck.errors import CheckError
from ifccheck.ifc.bars import read_bars
from ifccheck.ifc.contents import Contents
from ifccheck.ifc.elements import body_of, read_elements
from ifccheck.ifc.entities import instances, text_of
from ifccheck.ifc.model import SourceFile
from ifccheck.ifc.setting_out import length_scale, read_grid, read_storeys


@lru_cache(maxsize=1)
def _parse(text: bytes) -> Any:
    return ifcopenshell.file.from_string(text.decode("ascii"))


def describe(text: bytes, name: str, sha256: str, schema: str, source: int) -> Iterator[Contents]:
    """All of a file but its meshes."""
    file = _parse(text)
    projects = instances(file, "IfcProject")
    scale = length_scale(projects[0]) if projects else None
    if scale is None:
        raise CheckError(
            f"{name} has no project with a unit of length, so its sizes are unknown. Export the model again."
        )
    storeys = read_storeys(file, scale, source)
    bars, unread_bars = read_bars(file, scale)
    title = text_of(projects[0], "Name") or text_of(projects[0], "LongName")
    yield Contents(
        file=SourceFile(name, sha256, schema, _application(file), text_of(projects[0], "GlobalId"), title),
        entries=read_elements(file, scale, storeys, source),
        storeys=tuple(sorted(storeys.values(), key=lambda storey: storey.elevation)),
        grid=read_grid(file, scale),
        bars=tuple(bars),
        unread_bars=tuple(unread_bars),
    )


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
    file = _parse(text)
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
