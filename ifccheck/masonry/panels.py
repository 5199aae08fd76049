"""Panels between cross walls, with their openings and piers."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely
from shapely import Geometry

from ifccheck.geometry.plan import filled, grown, polygons, union
from ifccheck.masonry.axis import clipped
from ifccheck.masonry.junctions import Crossing
from ifccheck.masonry.stretches import Stretch, common, merged, middle, overlap, total, uncovered
from ifccheck.masonry.walls import BearingWall, Line
from ifccheck.structure.building import Building
from ifccheck.structure.members import Opening
from ifccheck.structure.part import Part

# What runs on past a cross wall by less than this is a nib, and no panel.
LEAST_PANEL = 0.3
# A pilaster stands at least this far out from the face, and is no longer than this along it.
PILASTER_DEPTH, PILASTER_LENGTH = 0.1, 1.0
# Walls enclose a room across gaps as wide as the first size, or the second in a model of walls alone.
WIDEST_GAP, WIDEST_BARE_GAP = 3.0, 4.5
# A smaller hole through the roof, in m2, is a stair well or a shaft.
LEAST_YARD = 16.0
# Whether a wall is an outside wall is tested this far from its faces, beyond any outer leaf.
BEYOND_CLADDING = 0.6
# Openings that share less than this of their width or height are not above or beside each other,
# and those that are closer than this are one.
SLIVER = 0.02


@dataclass(frozen=True, eq=False)
class Panel:
    """The clear length between two cross walls or free ends. `held` says which ends have a cross wall.

    `span` is the longest distance between the centres of its cross walls and pilasters.
    """

    line: Line
    extent: Stretch
    held: tuple[bool, bool]
    span: float
    is_outside: bool

    @property
    def wall(self) -> BearingWall:
        return self.line.wall_in(self.extent)

    @property
    def length(self) -> float:
        return self.extent[1] - self.extent[0]


@dataclass(frozen=True, eq=False)
class Aperture:
    """An opening in its wall and panel."""

    wall: BearingWall
    panel: Panel
    opening: Opening

    @property
    def extent(self) -> Stretch:
        return self.opening.start, self.opening.end

    @property
    def levels(self) -> Stretch:
        return self.opening.sill, self.opening.head

    @property
    def corner(self) -> Stretch | None:
        """The masonry between it and the nearer inside corner of its panel, which may be none at all."""
        start, end = self.panel.extent
        sides = ((start, max(start, self.opening.start)), (min(end, self.opening.end), end))
        corners = [side for side, held in zip(sides, self.panel.held, strict=True) if held]
        return min(corners, key=lambda side: side[1] - side[0], default=None)


@dataclass(frozen=True, eq=False)
class Pier:
    """The masonry between two openings of a panel that stand side by side."""

    before: Aperture
    after: Aperture

    @property
    def extent(self) -> Stretch:
        return self.before.opening.end, self.after.opening.start


def enclosure(building: Building, storey: int) -> Geometry:
    """The plan that a storey's walls enclose, with doorways closed."""
    walls = union(wall.plan for wall in building.walls if wall.storey == storey)
    floors = building.floors[min(storey, len(building.floors)) - 1 :]
    gap = WIDEST_GAP if floors[0].has_slab else WIDEST_BARE_GAP
    inside = grown(filled(grown(walls, gap / 2)), -gap / 2)
    # Closing doorways closes yards too, and only the slabs show that those are open to the sky.
    if floors[0].has_slab:
        roofed = union(
            [*(floor.outline for floor in floors), *(s.plan for s in building.slabs if s.is_pitched)]
        )
        wells = (
            hole for hole in polygons(shapely.difference(filled(roofed), roofed)) if hole.area < LEAST_YARD
        )
        inside = shapely.intersection(inside, union([roofed, *wells]))
    shapely.prepare(inside)
    return inside


def pilasters(wall: BearingWall, parts: Iterable[Part]) -> list[float]:
    """Where, along a wall, these parts stand out from it at half its height."""
    level = (wall.member.bottom + wall.crest.eaves) / 2
    plans = [prism.plan for part in parts for prism in part.solid.prisms if prism.bottom <= level < prism.top]
    solid, found = union(plans), []
    for across in ((wall.half, wall.half + PILASTER_DEPTH), (-wall.half - PILASTER_DEPTH, -wall.half)):
        for piece in polygons(clipped(wall.axes, solid, wall.extent, across)):
            start, near, end, far = piece.bounds
            if far - near >= PILASTER_DEPTH - SLIVER and PILASTER_DEPTH <= end - start <= PILASTER_LENGTH:
                found.append((start + end) / 2)
    return found


def panels_of(
    line: Line, crossings: Sequence[Crossing], props: Sequence[float], inside: Geometry
) -> list[Panel]:
    """`props` are the pilasters along the line, and `inside` is its storey's enclosure."""
    crosses = merged((crossing.faces for crossing in crossings), SLIVER)
    panels = []
    for start, end in uncovered(line.extent, crosses, LEAST_PANEL):
        first = next((middle(faces) for faces in crosses if abs(faces[1] - start) <= LEAST_PANEL / 2), None)
        last = next((middle(faces) for faces in crosses if abs(faces[0] - end) <= LEAST_PANEL / 2), None)
        supports = [
            start if first is None else first,
            *sorted(at for at in props if start < at < end),
            end if last is None else last,
        ]
        span = max(after - before for before, after in pairwise(supports))
        outside = _is_outside(line.wall_in((start, end)), (start, end), inside)
        panels.append(Panel(line, (start, end), (first is not None, last is not None), span, outside))
    return panels


def apertures_of(line: Line, panels: Sequence[Panel]) -> list[Aperture]:
    """A line's openings in order, each in the panel that has most of it."""
    if not panels:
        return []
    return [
        Aperture(wall, max(panels, key=lambda panel: overlap(panel.extent, (o.start, o.end))), o)
        for wall in line.walls
        for o in wall.openings
    ]


def open_width(panel: Panel) -> float:
    """The length of a panel that has an opening at some level."""
    extents = ((o.start, o.end) for wall in panel.line.walls for o in wall.openings)
    return total(common(extent, panel.extent) for extent in extents if overlap(extent, panel.extent) > 0)


def piers_of(apertures: Sequence[Aperture]) -> Iterator[Pier]:
    """The piers between the openings of one line."""
    for before in apertures:
        beside = [
            after
            for after in apertures
            if after.panel is before.panel
            and after.opening.start > before.opening.end - SLIVER
            and overlap(before.levels, after.levels) > SLIVER
        ]
        after = min(beside, key=lambda after: after.opening.start, default=None)
        if after is not None and after.opening.start - before.opening.end > SLIVER:
            yield Pier(before, after)


def openings_below(apertures: Sequence[Aperture]) -> dict[Aperture, Aperture]:
    """For each opening that has others straight under it, in any storey, the highest of those."""
    sills = [shapely.LineString([a.wall.point(along) for along in a.extent]) for a in apertures]
    reach = max((aperture.wall.half for aperture in apertures), default=0.0)
    below: dict[Aperture, Aperture] = {}
    if not apertures:
        return below
    for i, j in shapely.STRtree(sills).query(sills, "dwithin", reach).T.tolist():
        upper, lower = apertures[i], apertures[j]
        if lower.opening.head > upper.opening.sill + SLIVER:
            continue
        shadow = upper.wall.axes.to_local(shapely.get_coordinates(sills[j]))[:, 0]
        is_higher = upper not in below or lower.opening.head > below[upper].opening.head
        if is_higher and overlap(upper.extent, (shadow.min(), shadow.max())) > SLIVER:
            below[upper] = lower
    return below


def _is_outside(wall: BearingWall, extent: Stretch, inside: Geometry) -> bool:
    reach = wall.half + BEYOND_CLADDING
    stations = [extent[0] + share * (extent[1] - extent[0]) for share in (0.25, 0.5, 0.75)]
    probes = [wall.point(along, across) for along in stations for across in (reach, -reach)]
    return not shapely.contains_xy(inside, probes).all()
