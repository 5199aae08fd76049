"""Level cuts through a mesh."""

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Floats

# Triangulated sides leave points along straight edges; this drops them and nothing real.
STRAIGHT = 2e-4
# Cracks in a mesh are closed by snapping to these grids, the finest first.
SNAPS = (1e-4, 2e-3)


def cut(triangles: Floats, level: float) -> Geometry:
    """The area inside a mesh (n x 3 x 3) at a level. Solids that overlap count once."""
    edges = _crossings(triangles, level)
    if len(edges) < 3:
        return shapely.Polygon()
    lines = shapely.multilinestrings(shapely.linestrings(edges))
    # A sound mesh's crossings join up exactly, and enclose the area that their own sum gives.
    whole = shapely.build_area(lines)
    (x0, y0), (x1, y1) = edges.transpose(1, 2, 0)
    if (
        whole.area
        and abs(whole.area - abs((x0 * y1 - x1 * y0).sum()) / 2) < 1e-6 * whole.area
        and whole.is_valid
    ):
        return shapely.simplify(whole, STRAIGHT)
    for grid in SNAPS:
        rooms = shapely.get_parts(shapely.polygonize([shapely.union_all(lines, grid_size=grid)]))
        if len(rooms) > 1:
            rooms = rooms[_windings(shapely.get_coordinates(shapely.point_on_surface(rooms)), edges) != 0]
        if len(rooms):
            area = rooms[0] if len(rooms) == 1 else shapely.union_all(rooms)
            return shapely.simplify(area, STRAIGHT)
    hull = shapely.convex_hull(lines)
    return hull if hull.area else shapely.Polygon()


def _crossings(triangles: Floats, level: float) -> Floats:
    """Where triangles cross the level, as segments with the solid on their left."""
    above = triangles[:, :, 2] > level
    crossing = above.any(axis=1) & ~above.all(axis=1)
    corners, above = triangles[crossing], above[crossing]
    rows, next_above = np.arange(len(corners)), above[:, [1, 2, 0]]

    def point(low: Floats, high: Floats) -> Floats:
        share = (level - low[:, 2:]) / (high[:, 2:] - low[:, 2:])
        found: Floats = low[:, :2] + share * (high[:, :2] - low[:, :2])
        return found

    down, up = (above & ~next_above).argmax(axis=1), (~above & next_above).argmax(axis=1)
    start = point(corners[rows, (down + 1) % 3], corners[rows, down])
    end = point(corners[rows, up], corners[rows, (up + 1) % 3])
    edges: Floats = np.stack([start, end], axis=1)[(start != end).any(axis=1)]
    return edges


def _windings(points: Floats, edges: Floats) -> Floats:
    start, end = edges[None, :, 0] - points[:, None], edges[None, :, 1] - points[:, None]
    cross = start[..., 0] * end[..., 1] - start[..., 1] * end[..., 0]
    turns: Floats = np.arctan2(cross, (start * end).sum(axis=2)).sum(axis=1) / (2 * np.pi)
    return np.round(turns)
