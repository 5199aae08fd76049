"""Bearing walls, gathered into the straight lines that they form."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import networkx as nx
import shapely

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.mesh import Point2
from ifccheck.masonry.axis import axes_of, half_width, point_at, station
from ifccheck.masonry.crest import Crest, crest_of, read_crest
from ifccheck.masonry.stretches import Stretch, overlap
from ifccheck.structure.building import Building
from ifccheck.structure.members import Opening, Wall
from ifccheck.structure.part import Part

# Walls within this angle of each other, whose thicknesses overlap, can be one line.
IN_LINE = math.radians(2)
# A gap in a line up to this size is a joint, a post or a cross wall.
JOINT = 0.5
# Ends that are drawn this far short of another wall still meet it.
REACH = 0.1
# Smaller voids are sleeves, chases and pockets.
LEAST_OPENING_AREA, LEAST_OPENING_SIDE = 0.1, 0.12
# A strip of wall thinner than this between two lights is a transom, and they are one opening.
TRANSOM = 0.07
# No floor is deeper than this.
FLOOR_DEPTH = 0.6


@dataclass(frozen=True, eq=False)
class BearingWall:
    """One storey of a wall. `axes` lie on its centre line and count distance as the whole line does.

    `floor` is the level that people stand on, and `half` is half the width of the solid, finishes included.
    """

    member: Wall
    axes: Axes
    extent: Stretch
    half: float
    floor: float
    crest: Crest
    openings: tuple[Opening, ...]

    @property
    def thickness(self) -> float:
        """Of the masonry alone."""
        return self.member.thickness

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
    """Walls that continue each other, in order, though their thickness or material changes."""

    walls: tuple[BearingWall, ...]

    @property
    def extent(self) -> Stretch:
        return self.walls[0].extent[0], max(wall.extent[1] for wall in self.walls)

    def wall_in(self, stretch: Stretch) -> BearingWall:
        """The wall that has most of a stretch, or is nearest to it."""
        return max(self.walls, key=lambda wall: overlap(wall.extent, stretch))


def reaches_floor(building: Building, wall: Wall) -> bool:
    """Whether a wall rises to the floor over its storey, or to that floor's underside."""
    return wall.storey <= len(building.floors) and wall.top > building.level(wall.storey) - FLOOR_DEPTH


def lines_of(building: Building, walls: Sequence[Wall], floor: float) -> list[Line]:
    """The lines that one storey's bearing walls form."""
    plans = [wall.plan for wall in walls]
    joined = nx.utils.UnionFind(range(len(walls)))
    for i, j in shapely.STRtree(plans).query(plans, "dwithin", JOINT).T.tolist():
        if i < j and _continues(walls[i], walls[j]):
            joined.union(i, j)
    lines = []
    for chain in sorted(map(sorted, joined.to_sets())):
        shared = axes_of(max((walls[i] for i in chain), key=lambda wall: wall.length))
        placed = (_placed(walls[i], shared, floor, building) for i in chain)
        lines.append(Line(tuple(sorted(placed, key=lambda wall: wall.extent))))
    return lines


def _continues(one: Wall, other: Wall) -> bool:
    axes = axes_of(one)
    (start, left), (end, right) = sorted((station(axes, other.start), station(axes, other.end)))
    return (
        abs(math.sin(axes.angle - axes_of(other).angle)) <= math.sin(IN_LINE)
        and abs(left if start > 0 else right) < half_width(one) + half_width(other) - REACH / 4
        and abs(overlap((0.0, one.length), (start, end))) <= JOINT
        and overlap((one.bottom, one.top), (other.bottom, other.top)) >= JOINT
    )


def _placed(member: Wall, shared: Axes, floor: float, building: Building) -> BearingWall:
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
    stations, levels = crest_of(member, building.axes)
    extent = (min(first, last), max(first, last))
    is_under_floor = reaches_floor(building, member)
    return BearingWall(
        member,
        Axes(point_at(shared, 0.0, (left + right) / 2), shared.angle),
        extent,
        half_width(member),
        floor,
        read_crest(first + sense * stations, levels, extent, is_under_floor),
        tuple(sorted(_without_transoms(openings), key=lambda o: (o.start, o.sill))),
    )


def _without_transoms(openings: list[Opening]) -> list[Opening]:
    whole: list[Opening] = []
    for light in sorted(openings, key=lambda opening: opening.sill):
        for i, under in enumerate(whole):
            is_in_line = max(abs(light.start - under.start), abs(light.end - under.end)) < TRANSOM
            if is_in_line and light.sill - under.head < TRANSOM:
                whole[i] = replace(under, head=light.head)
                break
        else:
            whole.append(light)
    return whole
