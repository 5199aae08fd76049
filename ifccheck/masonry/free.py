"""Walls that stand by their own weight."""

from ifccheck.geometry.plan import union
from ifccheck.masonry.axis import axes_of, clipped, half_width
from ifccheck.masonry.bars import Segments, bars_in
from ifccheck.masonry.panels import PILASTER_LENGTH
from ifccheck.masonry.stretches import uncovered
from ifccheck.structure.members import Wall

# Pilasters and reinforced posts help the wall between them only if they are no further apart than this.
PROP_SPACING = 4.0


def lever_arm(wall: Wall) -> float:
    """From the centre of a wall's weight to the nearer edge that it could tip about, pilasters included."""
    level, half = (wall.bottom + wall.top) / 2, wall.thickness / 2
    plans = [p.plan for part in wall.parts for p in part.solid.prisms if p.bottom <= level < p.top]
    reach = half + PILASTER_LENGTH / 2
    plan = clipped(axes_of(wall), union(plans), (0.0, wall.length), (-reach, reach))
    if plan.area < 1.01 * wall.plan.area:
        return half
    _, near, _, far = plan.bounds
    return float(max(half, min(far - plan.centroid.y, plan.centroid.y - near)))


def has_upright_bars(wall: Wall, segments: Segments) -> bool:
    upright = bars_in(axes_of(wall), half_width(wall), segments).running(2)
    stations = sorted(upright.passing(2, (wall.bottom + wall.top) / 2).ends[:, 0, 0].tolist())
    held = ((at - PROP_SPACING / 2, at + PROP_SPACING / 2) for at in stations)
    return not uncovered((0.0, wall.length), held)
