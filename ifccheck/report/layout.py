"""A building's plans and wall faces, for the drawings. Plans are in the building's own axes, in metres."""

from dataclasses import dataclass

from shapely import Geometry

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.mesh import Point2


@dataclass(frozen=True, eq=False)
class Footprint:
    """A column, wall, beam or brace in plan. `elements` are the GUIDs that it was drawn as."""

    floor: int
    role: str
    elements: tuple[str, ...]
    plan: Geometry


@dataclass(frozen=True, eq=False)
class WallFace:
    """One storey of a bearing wall. `face` and `openings` are in (distance from `start`, level)."""

    floor: int
    label: str
    elements: tuple[str, ...]
    start: Point2
    end: Point2
    width: float
    face: Geometry
    openings: tuple[Geometry, ...]


@dataclass(frozen=True, eq=False)
class Layout:
    """`outlines` has each floor's, from the lowest. `grid` has each line's name and geometry."""

    axes: Axes
    outlines: tuple[Geometry, ...]
    footprints: tuple[Footprint, ...]
    walls: tuple[WallFace, ...]
    grid: tuple[tuple[str, Geometry], ...]
