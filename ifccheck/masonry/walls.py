"""Bearing walls, gathered into the straight lines that they form."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import networkx as nx
import shapely

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.mesh import Point2
from ifccheck.masonry.axis import axes_of, point_at, station
from ifccheck.masonry.crest import Crest, crest_of, read_crest
from ifccheck.masonry.stretches import Stretch, overlap
from ifccheck.project.words import Role, Substance
from ifccheck.structure.building import Building
from ifccheck.structure.members import Opening, Wall
from ifccheck.structure.part import Part

# Walls within this angle of each other, whose thicknesses overlap, can be one line.
IN_LINE = math.radians(2)
# A gap in a line up to the first size is a joint, a post or a cross wall. Up to the second it is
# an opening of the storey's full height, and beyond that there are two lines.
JOINT, WIDEST_GAP = 0.5, 3.0
# Ends that are drawn this far short of another wall still meet it.
REACH = 0.1
# Smaller voids are sleeves, chases and pockets.
LEAST_OPENING_AREA, LEAST_OPENING_SIDE = 0.1, 0.12
# A void this tall is a door, and its sill shows where people stand.
DOOR = 1.9


@dataclass(frozen=True, eq=False)
class BearingWall:
    """One storey of a wall. `axes` lie on its centre line and count distance as the whole line does.

    `extent` takes in any gap that is left before the next wall of the line. `floor` is the level
    that people stand on, and `thickness` that of the masonry alone.
    """

    member: Wall
    thickness: float
    axes: Axes
    extent: Stretch
    floor: float
    crest: Crest
    openings: tuple[Opening, ...]

    @property
    def half(self) -> float:
        """Half the thickness of the solid, finishes included."""
        return self.member.thickness / 2

    def point(self, along: float, across: float = 0.0) -> Point2:
        return point_at(self.axes, along, across)

    def part_near(self, along: float, level: float) -> Part:
        """Of the elements that the wall was drawn as, the one nearest to a point of its elevation."""
        member = self.member
        if len(member.parts) == 1:
            return member.parts[0]
        spot = shapely.Point(station(axes_of(member), self.point(along))[0], level)
        apart = [math.inf if face.is_empty else face.distance(spot) for face in member.faces]
        return member.parts[apart.index(min(apart))]


@dataclass(frozen=True, eq=False)
class Line:
    """Walls that continue each other, in order."""

    walls: tuple[BearingWall, ...]

    @property
    def extent(self) -> Stretch:
        return self.walls[0].extent[0], max(wall.extent[1] for wall in self.walls)

    def wall_in(self, stretch: Stretch) -> BearingWall:
        """The wall that has most of a stretch, or is nearest to it."""
        return max(self.walls, key=lambda wall: overlap(wall.extent, stretch))


def is_bearing_masonry(wall: Wall) -> bool:
    return wall.role is Role.BEARING_WALL and wall.material.substance is Substance.MASONRY


def masonry_thickness(wall: Wall) -> float:
    """A wall's thickness without its plaster, insulation and cavity."""
    return wall.thickness


def lines_of(building: Building, walls: Sequence[Wall]) -> list[Line]:
    """The lines that one storey's bearing walls form."""
    storey = walls[0].storey
    floor = _floor_level(building, walls)
    others = shapely.STRtree([wall.plan for wall in building.walls if wall.storey == storey])
    joined = nx.Graph()
    joined.add_nodes_from(range(len(walls)))
    plans = [wall.plan for wall in walls]
    for i, j in shapely.STRtree(plans).query(plans, "dwithin", WIDEST_GAP).T.tolist():
        if i < j and _continues(walls[i], walls[j], others):
            joined.add_edge(i, j)
    return [_line([walls[i] for i in sorted(chain)], floor) for chain in nx.connected_components(joined)]


def _floor_level(building: Building, walls: Sequence[Wall]) -> float:
    """The ground storey's walls start on the footings, which may be well under its floor."""
    storey = walls[0].storey
    if storey > 1:
        return building.level(storey - 1)
    top = max(wall.top for wall in walls)
    sills = [o.sill for wall in walls for o in wall.openings if o.height >= DOOR]
    marked = [slab.top for slab in building.slabs if not slab.in_floor and slab.storey == 0]
    if building.plinth is not None and top - building.plinth >= DOOR:
        return building.plinth
    return (
        max(min(sills, default=building.base), building.base) if not marked else max(*marked, building.base)
    )


def _continues(one: Wall, other: Wall, others: shapely.STRtree) -> bool:
    axes = axes_of(one)
    if abs(math.sin(axes.angle - axes_of(other).angle)) > math.sin(IN_LINE):
        return False
    (start, left), (end, right) = sorted((station(axes, other.start), station(axes, other.end)))
    offset = left if start > 0 else right
    gap = -overlap((0.0, one.length), (start, end))
    if abs(offset) > (one.thickness + other.thickness) / 2 - 0.02 or gap < -JOINT:
        return False
    if overlap((one.bottom, one.top), (other.bottom, other.top)) < JOINT:
        return False
    if gap <= JOINT:
        return True
    near, far = (one.length, start) if start > 0 else (end, 0.0)

    def walls_at(along: float, reach: float) -> int:
        return len(others.query(shapely.Point(point_at(axes, along)), "dwithin", reach))

    if any(walls_at(near + share * (far - near), 0.0) for share in (0.25, 0.5, 0.75)):
        return False
    # Where both ends turn a corner, the gap is a passage or a yard between two boxes.
    reach = max(one.thickness, other.thickness) / 2 + REACH
    return gap <= WIDEST_GAP and min(walls_at(near, reach), walls_at(far, reach)) <= 1


def _line(members: list[Wall], floor: float) -> Line:
    shared = axes_of(max(members, key=lambda member: member.length))
    walls = sorted((_placed(member, shared, floor) for member in members), key=lambda wall: wall.extent)
    for i, following in enumerate(walls[1:]):
        wall = walls[i]
        start, end = max(earlier.extent[1] for earlier in walls[: i + 1]), following.extent[0]
        if end - start > JOINT:
            head = min(wall.crest.at(start), following.crest.at(end))
            gap = Opening(start, end, max(floor, wall.member.bottom), head)
            walls[i] = replace(wall, extent=(wall.extent[0], end), openings=(*wall.openings, gap))
    return Line(tuple(walls))


def _placed(member: Wall, shared: Axes, floor: float) -> BearingWall:
    (first, left), (last, right) = station(shared, member.start), station(shared, member.end)
    sense = 1.0 if last >= first else -1.0
    openings = [
        replace(
            o,
            start=first + min(sense * o.start, sense * o.end),
            end=first + max(sense * o.start, sense * o.end),
        )
        for o in member.openings
        if o.width * o.height >= LEAST_OPENING_AREA and min(o.width, o.height) >= LEAST_OPENING_SIDE
    ]
    stations, levels = crest_of(member)
    return BearingWall(
        member,
        masonry_thickness(member),
        Axes(point_at(shared, 0.0, (left + right) / 2), shared.angle),
        (min(first, last), max(first, last)),
        floor,
        read_crest(first + sense * stations, levels),
        tuple(sorted(openings, key=lambda o: (o.start, o.sill))),
    )
