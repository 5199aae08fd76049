"""Walls as wide columns: a pier between each pair of openings, and spandrels across them."""

from dataclasses import dataclass, replace
from itertools import pairwise

from ifccheck.analysis.frame.inputs import Elasticity
from ifccheck.analysis.frame.lines import LEAST_LENGTH, PARALLEL, levels_of, stands_on_ground
from ifccheck.analysis.frame.sections import Rigidity, rectangle, rigidity
from ifccheck.analysis.frame.skeleton import (
    SAME_LEVEL,
    Kind,
    Line,
    Link,
    Skeleton,
    level_normal,
    moved,
    touching,
)
from ifccheck.geometry.mesh import Point3
from ifccheck.structure.building import Building
from ifccheck.structure.members import Opening, Wall

# An opening under this share of the wall both ways hardly changes its stiffness.
SMALL_OPENING = 0.25
# Slivers beside or over an opening that are thinner than this carry nothing.
LEAST_PIER = 0.1
LEAST_SPANDREL = 0.15
# A pier bends over the height of its openings and this share of its width more (matched to shells).
PIER_ROOT = 0.2
# Members that are drawn this far apart, or less, are built as one.
CONTACT = 0.1
# A pier that shares this much of its length with the one below continues it.
SAME_PIER = 0.85
# Piers that overlap less meet through a layer of the overlap's area, this thick.
BED = 0.05
# A pier's foot is tried for support at points about this far apart.
FOOT_STEP = 0.4


@dataclass(frozen=True)
class _Gap:
    """Openings that overlap along the wall, taken together."""

    start: float
    end: float
    sill: float
    head: float


def add_wall(skeleton: Skeleton, building: Building, wall: Wall, elasticity: Elasticity) -> None:
    bottom, top = levels_of(building, wall, wall.bottom, wall.top)
    if top - bottom < LEAST_LENGTH or wall.length < LEAST_PIER:
        return
    (x0, y0), (x1, y1) = wall.start, wall.end
    across = ((x1 - x0) / wall.length, (y1 - y0) / wall.length, 0.0)
    edges = [_Gap(0, 0, 0, 0), *_gaps(wall), _Gap(wall.length, wall.length, 0, 0)]
    solid = 1 - sum(gap.end - gap.start for gap in edges) / wall.length
    is_founded = stands_on_ground(building, wall)
    previous: Line | None = None
    for before, after in pairwise(edges):
        width = after.start - before.end
        if width < LEAST_PIER:
            continue
        foot = moved((x0, y0, bottom), across, (before.end + after.start) / 2)
        size = (width, wall.thickness)
        stiffness = rigidity(rectangle(*size), wall.material, elasticity, elasticity.wall_share)
        opening = min(max(gap.head - gap.sill for gap in (before, after)) / (top - bottom), 1.0) or 1.0
        free = min(opening + PIER_ROOT * width / (top - bottom), 1.0)
        stiffness = _restrained(stiffness, free, opening, solid)
        pier = skeleton.add(Line(Kind.PIER, wall, foot, (*foot[:2], top), across, size, stiffness, free))
        if is_founded:
            skeleton.fixed.add(pier.first)
        if previous:
            _add_spandrel(skeleton, (previous, pier), top, wall.top - before.head, elasticity)
            _add_spandrel(skeleton, (previous, pier), bottom, before.sill - wall.bottom, elasticity)
        previous = pier


def edges_of(pier: Line, level: float) -> tuple[Point3, Point3]:
    """The two ends of a pier in plan, at a level."""
    middle, half = (*pier.start[:2], level), pier.size[0] / 2
    return moved(middle, pier.across, -half), moved(middle, pier.across, half)


def stack_piers(skeleton: Skeleton) -> list[Line]:
    """Stand each pier on those in line below it, and give the ones that this leaves without a full bed."""
    piers = [pier for pier in skeleton.of_kind(Kind.PIER) if pier.first not in skeleton.fixed]
    unbedded = []
    for pier, found in zip(piers, _under(piers, skeleton.of_kind(Kind.PIER), SAME_LEVEL), strict=True):
        beds = [
            _bed(skeleton, pier, below)
            for below in found
            if abs(below.end[2] - pier.start[2]) <= SAME_LEVEL
            and below.start[2] < pier.start[2] - LEAST_LENGTH
            and _is_in_line(pier, below)
        ]
        if sum(beds) < SAME_PIER * pier.size[0]:
            unbedded.append(pier)
    return unbedded


def seat_piers(skeleton: Skeleton, piers: list[Line]) -> None:
    """Seat piers on the beams, columns and cross walls under them. They bear on a beam at their ends."""
    others = skeleton.of_kind(Kind.BEAM, Kind.COLUMN, Kind.PIER)
    for pier, found in zip(piers, _under(piers, others, CONTACT), strict=True):
        for below, points in found.items():
            if below.kind is Kind.BEAM:
                skeleton.seated.add(pier.first)
                for point in dict.fromkeys((points[0], points[-1])):
                    skeleton.links.append(Link((pier.first, skeleton.node_at(below, point)), point))
            elif below.start[2] < pier.start[2] - SAME_LEVEL:
                skeleton.attach(pier.first, below, points[len(points) // 2])


def tie_walls(skeleton: Skeleton) -> None:
    """Tie each pier to its boundary columns, and to the walls that are its flanges, at top and bottom."""
    piers, columns = skeleton.of_kind(Kind.PIER), skeleton.of_kind(Kind.COLUMN)
    middles = [column.at(column.length / 2) for column in columns]
    for column, found in zip(columns, touching(middles, piers, CONTACT), strict=True):
        for pier in found:
            _tie(skeleton, pier, column, column.start)
    ends = [(pier, edge) for pier in piers for edge in edges_of(pier, (pier.start[2] + pier.end[2]) / 2)]
    met = touching([edge for _, edge in ends], columns + piers, CONTACT)
    for (pier, edge), found in zip(ends, met, strict=True):
        for other in found:
            if other.member is not pier.member:
                _tie(skeleton, pier, other, other.start if other.kind is Kind.COLUMN else edge)


def _tie(skeleton: Skeleton, pier: Line, other: Line, where: Point3) -> None:
    for level in (max(pier.start[2], other.start[2]), min(pier.end[2], other.end[2])):
        point = (*where[:2], level)
        skeleton.attach(skeleton.node_at(pier, point), other, point)
    if other.kind is Kind.COLUMN and other not in (tied := skeleton.in_walls.setdefault(pier.member.id, [])):
        tied.append(other)


def _gaps(wall: Wall) -> list[_Gap]:
    gaps: list[_Gap] = []
    for opening in sorted(wall.openings, key=lambda opening: opening.start):
        if _is_small(opening, wall):
            continue
        gap = _Gap(opening.start, opening.end, opening.sill, opening.head)
        if gaps and gap.start - gaps[-1].end < LEAST_PIER:
            last = gaps.pop()
            gap = _Gap(last.start, max(last.end, gap.end), min(last.sill, gap.sill), max(last.head, gap.head))
        gaps.append(gap)
    return gaps


def _is_small(opening: Opening, wall: Wall) -> bool:
    shares = opening.width / wall.length, opening.height / (wall.top - wall.bottom)
    return max(shares) < SMALL_OPENING or min(opening.width, opening.height) < LEAST_PIER


def _restrained(stiffness: Rigidity, free: float, opening: float, solid: float) -> Rigidity:
    """A pier's rigidity, given that above and below its openings the wall has its whole length.

    `free` and `opening` are shares of the storey's height, and `solid` is the piers' share of the wall.
    """
    return replace(
        stiffness,
        axial=stiffness.axial / (solid + (1 - solid) * free),
        shear=stiffness.shear / (solid + (1 - solid) * opening),
        bending_v=stiffness.bending_v / free,
    )


def _add_spandrel(
    skeleton: Skeleton, piers: tuple[Line, Line], level: float, depth: float, elasticity: Elasticity
) -> None:
    if depth < LEAST_SPANDREL:
        return
    left, right = piers
    start, end, size = edges_of(left, level)[1], edges_of(right, level)[0], (left.size[1], depth)
    stiffness = rigidity(rectangle(*size), left.member.material, elasticity, elasticity.beam_share)
    line = skeleton.add(
        Line(Kind.SPANDREL, left.member, start, end, level_normal(start, end), size, stiffness)
    )
    skeleton.merge(skeleton.node_at(left, start), line.first)
    skeleton.merge(skeleton.node_at(right, end), line.last)


def _under(piers: list[Line], lines: list[Line], gap: float) -> list[dict[Line, list[Point3]]]:
    """For each pier, the lines near its foot, each with the points of the foot that are near it."""
    samples = []
    for index, pier in enumerate(piers):
        steps = max(round(pier.size[0] / FOOT_STEP), 1)
        start, _ = edges_of(pier, pier.start[2])
        samples += [(index, moved(start, pier.across, pier.size[0] * i / steps)) for i in range(steps + 1)]
    found: list[dict[Line, list[Point3]]] = [{} for _ in piers]
    for (index, point), near in zip(samples, touching([p for _, p in samples], lines, gap), strict=True):
        for line in near:
            found[index].setdefault(line, []).append(point)
    return found


def _is_in_line(pier: Line, other: Line) -> bool:
    x, y, _ = pier.across
    aside = (other.start[1] - pier.start[1]) * x - (other.start[0] - pier.start[0]) * y
    is_parallel = abs(x * other.across[0] + y * other.across[1]) > PARALLEL
    return is_parallel and abs(aside) <= (pier.size[1] + other.size[1]) / 2 + CONTACT


def _bed(skeleton: Skeleton, pier: Line, below: Line) -> float:
    """Join a pier to one in line below it, and give the length that they share."""
    centre = pier.offset(below.start)
    start = max(-pier.size[0] / 2, centre - below.size[0] / 2)
    end = min(pier.size[0] / 2, centre + below.size[0] / 2)
    shared = end - start
    if shared >= SAME_PIER * max(pier.size[0], below.size[0]):
        skeleton.merge(below.last, pier.first)
    elif shared >= LEAST_LENGTH:
        bed = rectangle(shared, pier.size[1])
        young = pier.rigidity.axial / (pier.size[0] * pier.size[1]) / BED
        direct, about_u, about_v = young * bed.area, young * bed.about_u, young * bed.about_v
        point = moved(pier.start, pier.across, (start + end) / 2)
        springs = (direct, direct, direct, about_v, about_u, about_v)
        skeleton.seated.add(pier.first)
        skeleton.links.append(Link((below.last, pier.first), point, pier.across, springs))
    return max(shared, 0.0)
