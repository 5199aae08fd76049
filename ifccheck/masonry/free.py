"""Walls that stand by their own weight."""

from collections.abc import Iterable, Sequence

import shapely

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.plan import polygons, union
from ifccheck.geometry.solid import Prism
from ifccheck.ifc.model import Element
from ifccheck.masonry.axis import axes_of, clipped, half_width
from ifccheck.masonry.bars import Segments, bars_in
from ifccheck.masonry.concrete import CRACK
from ifccheck.masonry.panels import PILASTER_LENGTH
from ifccheck.masonry.stretches import middle, uncovered
from ifccheck.structure.members import Wall

# Pillars and bars help the wall between them only if they are no further apart than this.
PROP_SPACING = 4.0


def pillars_among(elements: Iterable[Element], axes: Axes) -> list[Prism]:
    """Those that are small in plan, as prisms in a building's axes."""
    found = []
    for mesh in (element.mesh for element in elements):
        if mesh is not None and (mesh.bounds[1] - mesh.bounds[0])[:2].max() <= PILASTER_LENGTH:
            plan = shapely.convex_hull(shapely.multipoints(axes.to_local(mesh.vertices)[:, :2]))
            found.append(Prism(float(mesh.bounds[0, 2]), float(mesh.bounds[1, 2]), plan))
    return found


def lever_arm(wall: Wall, pillars: Sequence[Prism]) -> float:
    """From the centre of a wall's weight to the nearer edge that it could tip about, pillars included."""
    level, half = middle((wall.bottom, wall.top)), half_width(wall)
    own = (prism for part in wall.parts for prism in part.solid.prisms)
    touching = (pillar for pillar in pillars if pillar.plan.dwithin(wall.plan, CRACK))
    solid = union(prism.plan for prism in (*own, *touching) if prism.bottom <= level < prism.top)
    reach = half + PILASTER_LENGTH / 2
    plan = clipped(axes_of(wall), solid, (-reach, wall.length + reach), (-reach, reach))
    outside = shapely.difference(plan, shapely.box(-reach, -half - CRACK, wall.length + reach, half + CRACK))
    if not _are_close(wall, [piece.centroid.x for piece in polygons(outside)]):
        return wall.thickness / 2
    _, near, _, far = plan.bounds
    return float(max(wall.thickness / 2, min(far - plan.centroid.y, plan.centroid.y - near)))


def has_upright_bars(wall: Wall, segments: Segments) -> bool:
    upright = bars_in(axes_of(wall), half_width(wall), segments).running(2)
    return _are_close(wall, upright.passing(2, middle((wall.bottom, wall.top))).ends[:, 0, 0].tolist())


def _are_close(wall: Wall, stations: Iterable[float]) -> bool:
    held = ((at - PROP_SPACING / 2, at + PROP_SPACING / 2) for at in stations)
    return not uncovered((0.0, wall.length), held)
