"""Where the errors and warnings lie on a building's plans."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import shapely
from shapely import Geometry

from ifccheck.report.content.findings import Entry
from ifccheck.report.findings import Instance
from ifccheck.report.layout import Layout
from ifccheck.report.snapshots.view import region_corners
from ifccheck.report.text import counted


@dataclass(frozen=True)
class Marked:
    """A finding on one floor. Its `shapes` are areas and points, and it has none if it concerns the whole."""

    entry: Entry
    shapes: list[Geometry] = field(default_factory=list)

    @property
    def extent(self) -> str:
        return f"{counted(len(self.shapes), 'place')} here" if self.shapes else "the whole storey"


def marks(layout: Layout, degrees: float, found: Sequence[Entry]) -> dict[int, list[Marked]]:
    """By floor, the worst first. `degrees` is the turn of the building's axes."""
    plans: dict[tuple[int, str | None], list[Geometry]] = defaultdict(list)
    for footprint in layout.footprints:
        for guid in footprint.elements if not footprint.plan.is_empty else ():
            plans[footprint.floor, guid].append(footprint.plan)
    floors: dict[int, dict[int, Marked]] = defaultdict(dict)
    for entry in found:
        for instance in entry.finding.instances if entry.kind in ("error", "warning") else ():
            if instance.floor:
                marked = floors[instance.floor].setdefault(entry.index, Marked(entry))
                shape = _shape(layout, degrees, instance, plans[instance.floor, instance.element])
                if shape is not None:
                    marked.shapes.append(shape)
    return {floor: list(marked.values()) for floor, marked in floors.items()}


def _shape(layout: Layout, degrees: float, instance: Instance, plans: Sequence[Geometry]) -> Geometry | None:
    """One element may be several members, of which the nearest is meant."""
    if instance.region:
        corners = layout.axes.to_local(region_corners(instance.region, degrees))
        return shapely.multipoints(corners[:, :2]).convex_hull
    if len(plans) == 1 or not instance.point:
        return plans[0] if plans else None
    point = shapely.Point(layout.axes.to_local(instance.point)[:2])
    return min(plans, key=point.distance, default=point)
