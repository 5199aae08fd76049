"""Meshes to stacks of prisms."""

from itertools import pairwise

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Floats
from ifccheck.geometry.plan import hull, union
from ifccheck.geometry.slicing import cut
from ifccheck.geometry.solid import Prism, Solid

# Faces within about a degree of level or plumb are taken as such.
LEVEL, PLUMB = 0.9998, 0.02
# Sloping sides are stepped at about this height, in no more than so many steps.
STEP, MOST_STEPS = 0.3, 10
# Ledges closer than this are one, and only so many of the largest are kept.
THINNEST, MOST_LEDGES = 0.004, 40
# Anything smaller than this is taken as its hull, with its own volume.
TINY = 0.2


def face_vectors(triangles: Floats) -> Floats:
    """Each triangle's normal, as long as its area."""
    a, b = triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
    return (a[:, [1, 2, 0]] * b[:, [2, 0, 1]] - a[:, [2, 0, 1]] * b[:, [1, 2, 0]]) / 2


def stack(triangles: Floats) -> Solid | None:
    """The solid inside a mesh (n x 3 x 3) that lies near the origin, or None if it has no bulk."""
    bottom, top = float(triangles[..., 2].min()), float(triangles[..., 2].max())
    vectors = face_vectors(triangles)
    areas = np.linalg.norm(vectors, axis=1)
    if top - bottom < 1e-4 or not areas.any():
        return None
    volume = abs(float((vectors * triangles[:, 0]).sum())) / 3
    outer = shapely.convex_hull(shapely.linestrings(triangles[..., :2].reshape(-1, 2)))
    if not outer.area:
        return None
    is_closed = float(np.abs(vectors.sum(axis=0)).max()) < 1e-4 * areas.sum()
    is_tiny = top - bottom < TINY and outer.length < 4 * TINY
    if is_closed and volume and (is_tiny or abs(outer.area * (top - bottom) - volume) < 1e-4 * volume):
        outer = shapely.simplify(outer, 1e-5)
        return Solid((Prism(bottom, top, outer),), outer, bottom, top, volume)
    rise = np.abs(vectors[:, 2])
    is_level = rise > LEVEL * areas
    is_sloping = ~is_level & (rise > PLUMB * areas)
    slopes = bool(rise[is_sloping].sum() > 0.02 * rise.sum())
    levels = _levels(triangles[is_level, 0, 2], areas[is_level], bottom, top, slopes)
    cuts = [Prism(low, high, cut(triangles, (low + high) / 2 + 1e-6)) for low, high in pairwise(levels)]
    prisms = _merged([prism for prism in cuts if prism.plan.area > 1e-8])
    if not prisms:
        return None
    plan = union(prism.plan for prism in prisms)
    if slopes:
        plan = _shadow(triangles[vectors[:, 2] > PLUMB * areas], plan)
    stacked = sum(prism.plan.area * (prism.top - prism.bottom) for prism in prisms)
    # Solids that overlap within one element are counted twice by the mesh, and once by the stack.
    return Solid(
        prisms, shapely.simplify(plan, 2e-4), bottom, top, volume if is_closed and slopes else stacked
    )


def _levels(ledges: Floats, areas: Floats, bottom: float, top: float, slopes: bool) -> list[float]:
    heights, which = np.unique(np.round(ledges, 4), return_inverse=True)
    levels = [bottom, top]
    for height in heights[np.argsort(-np.bincount(which, areas, len(heights)))][:MOST_LEDGES].tolist():
        if min(abs(height - level) for level in levels) > THINNEST:
            levels.append(height)
    levels.sort()
    if not slopes:
        return levels
    step = max(min(STEP, (top - bottom) / 3), (top - bottom) / MOST_STEPS)
    spans = (
        np.linspace(low, high, int((high - low) / step + 0.99) + 1)[1:] for low, high in pairwise(levels)
    )
    return [bottom, *(level for span in spans for level in span.tolist())]


def _merged(prisms: list[Prism]) -> tuple[Prism, ...]:
    out: list[Prism] = []
    for prism in prisms:
        if out and out[-1].top == prism.bottom and shapely.equals_exact(out[-1].plan, prism.plan, 1e-3):
            out[-1] = Prism(out[-1].bottom, prism.top, out[-1].plan)
        else:
            out.append(prism)
    return tuple(out)


def _shadow(upward: Floats, stepped: Geometry) -> Geometry:
    """The plan of a sloping solid, which its steps alone would leave in stripes."""
    if len(upward) > 2000:
        return union([stepped, shapely.concave_hull(shapely.multipoints(upward[:, 0, :2]), 0.1).buffer(0)])
    shadow = shapely.union_all(shapely.buffer(shapely.polygons(upward[..., :2].round(5)), 0)).buffer(
        1e-4, join_style="mitre"
    )
    return shadow if shadow.area > 0.5 * stepped.area else hull([stepped])
