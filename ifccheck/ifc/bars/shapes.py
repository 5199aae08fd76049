"""The centre lines in a bar element's representation."""

import math
from dataclasses import dataclass, field

import numpy as np

from ifccheck.geometry.mesh import Floats
from ifccheck.ifc.bars.curves import DEEPEST_NESTING, Curves
from ifccheck.ifc.bars.frames import Entity, Unreadable, axis_frame, in_space, moved, operator_frame

# One element holds at most the bars of a raft; nested mapped items can multiply without bound.
MOST_POINTS_IN_ELEMENT = 500_000
SURFACES = (
    "IfcManifoldSolidBrep",
    "IfcTessellatedItem",
    "IfcShellBasedSurfaceModel",
    "IfcFaceBasedSurfaceModel",
)

Line = tuple[Floats, float]


@dataclass
class Shape:
    """Centre lines with their radii, and the corners of any item that has none, with the `problem`."""

    lines: list[Line] = field(default_factory=list)
    corners: list[Floats] = field(default_factory=list)
    problem: str = ""
    size: int = 0

    def add(self, other: "Shape", frame: Floats) -> None:
        self.size += other.size
        if self.size > MOST_POINTS_IN_ELEMENT:
            raise Unreadable("its mapped items multiply into more bars than any member holds")
        scale = sorted(np.sqrt((frame[:3, :3] ** 2).sum(axis=0)).tolist())[1]
        self.lines += [(moved(points, frame), radius * scale) for points, radius in other.lines]
        self.corners += [moved(corners, frame) for corners in other.corners]
        self.problem = self.problem or other.problem


@dataclass(frozen=True)
class Shapes:
    """Reads one file's representations, each mapped one once."""

    curves: Curves
    maps: dict[int, Shape | str] = field(default_factory=dict)

    def read(self, representation: Entity, depth: int = 0) -> Shape:
        if depth > DEEPEST_NESTING:
            raise Unreadable("its mapped item contains itself, or is nested too deeply")
        shape = Shape()
        pieces: list[Line] = []
        for item in representation[3]:
            if item.is_a("IfcMappedItem"):
                shape.add(self._mapped(item[0], depth), operator_frame(item[1]))
            elif line := self._line(item):
                _extend(pieces, line)
                shape.size += len(line[0])
            elif any(map(item.is_a, SURFACES)):
                shape.corners.append(_box(item))
                shape.problem = "it is drawn as faces"
                shape.size += 8
            else:
                raise Unreadable(f"it is drawn as an {item.is_a()}, not as a round bar")
        shape.lines += pieces
        return shape

    def _mapped(self, source: Entity, depth: int) -> Shape:
        key = source.id()
        if key not in self.maps:
            shape = Shape()
            try:
                shape.add(self.read(source[1], depth + 1), axis_frame(source[0]))
                self.maps[key] = shape
            except Unreadable as reason:
                self.maps[key] = str(reason)
        known = self.maps[key]
        if isinstance(known, str):
            raise Unreadable(known)
        return known

    def _line(self, item: Entity) -> Line | None:
        if item.is_a("IfcSweptDiskSolid"):
            return self.curves.between(item[0], item[3], item[4]), item[1]
        if not (item.is_a("IfcSweptAreaSolid") and item.SweptArea.is_a("IfcCircleProfileDef")):
            return None
        profile = item.SweptArea
        if item.is_a("IfcExtrudedAreaSolid"):
            along = np.array(in_space(item.ExtrudedDirection[0]))
            start = axis_frame(profile.Position)[:3, 3]
            points = np.array([start, start + along * item.Depth / np.linalg.norm(along)])
        elif hasattr(item, "Directrix"):
            points = self.curves.points(item.Directrix)
        else:
            return None
        return moved(points, axis_frame(item.Position)), profile.Radius


def _extend(lines: list[Line], line: Line) -> None:
    """Some exporters draw a bent bar as one solid for each leg: a piece may go on from the last."""
    points, radius = line
    if lines and lines[-1][1] == radius and math.dist(lines[-1][0][-1], points[0]) < radius / 2:
        lines[-1] = (np.concatenate([lines[-1][0], points[1:]]), radius)
    else:
        lines.append(line)


def _box(item: Entity) -> Floats:
    if item.is_a("IfcTessellatedItem"):
        points = np.array(item.Coordinates.CoordList)
    else:
        vertices = (part for part in item.file.traverse(item) if part.is_a("IfcCartesianPoint"))
        points = np.array([in_space(vertex[0]) for vertex in vertices])
    low, high = points.min(axis=0), points.max(axis=0)
    return np.array(
        [(x, y, z) for x in (low[0], high[0]) for y in (low[1], high[1]) for z in (low[2], high[2])]
    )
