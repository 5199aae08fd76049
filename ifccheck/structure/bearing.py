"""What bears on what."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Indices, Point3
from ifccheck.geometry.nearby import Blocks, contacts, near
from ifccheck.project.words import Role
from ifccheck.structure.members import Beam, Brace, Column, Member, Slab, Wall
from ifccheck.structure.piece import TOUCH
from ifccheck.structure.storeys import OVERRUN

Bearing = tuple[Member, Member, Point3]

# A member may stop this far above what it stands on: an undrawn slab, or a beam that it does not reach.
GAP = 0.6
# A column stands on the one below if they share this much of the smaller section.
ON_COLUMN = 0.25
# A wall stands on what lies under this much of its plan; less is only a wall that crosses it.
ON_WALL = 0.15
# A brace's end is joined to what lies this near it.
BRACE_REACH = 0.35
# A slab drawn this short of a beam or wall bears on it.
SLAB_REACH = 0.06
# Faces this near in level are flush.
FLUSH = 0.05
# A beam lies on a wall or footing that is under this share of it.
BEDDED = 0.3
# A column or wall that starts less than this below a slab's top stands on the slab, not under it.
SHORTEST_PROP = 0.35
# The rank of a support that a wall only crosses.
CROSSES = 4

CARRYING = (Role.COLUMN, Role.SHEAR_WALL, Role.BEARING_WALL)


def bearings(members: Sequence[Member], near_ground: float) -> Iterator[Bearing]:
    """Below `near_ground`, a wall with nothing along its foot stands on the soil, not on what it crosses."""
    by_id = {member.id: member for member in members}
    beams = [member for member in members if isinstance(member, Beam)]
    for beam in beams:
        for end, point in zip(beam.ends, (beam.start, beam.end), strict=True):
            if end.support:
                yield beam, by_id[end.support], point
    yield from _crossings(beams) if beams else ()
    yield from _standing(members, near_ground)
    yield from _lying(members)
    yield from _braces(members)


def extent(member: Member) -> tuple[Geometry, float, float]:
    """A member's plan, bottom and top."""
    match member:
        case Column():
            return member.plan, member.foot[2], member.head[2]
        case Wall():
            return member.plan, member.bottom, member.top
        case Beam():
            levels = member.start[2], member.end[2]
            return member.plan, min(levels) - member.section.depth, max(levels)
    solid = member.parts[0].solid
    return solid.plan, solid.bottom, solid.top


def crown(member: Member) -> tuple[Geometry, float, float]:
    """As `extent`, with a sloping column's plan at its head."""
    plan, bottom, top = extent(member)
    if isinstance(member, Column) and member.head[:2] != member.foot[:2]:
        plan = shapely.transform(plan, lambda points: points + np.subtract(member.head, member.foot)[:2])
    return plan, bottom, top


def _overlaps(
    uppers: Blocks, i: Indices, lowers: Blocks, j: Indices
) -> Iterator[tuple[int, int, float, float, float]]:
    """Each pair, with the plan area that it shares and the middle of that area."""
    areas, bounds = contacts(uppers, i, lowers, j)
    middles = (bounds[:, :2] + bounds[:, 2:]) / 2
    return zip(i.tolist(), j.tolist(), areas.tolist(), *middles.T.tolist(), strict=True)


def _crossings(beams: Sequence[Beam]) -> Iterator[Bearing]:
    """Where two beams cross away from a support, the lesser bears on the other."""
    paths = [beam.path for beam in beams]
    owners = np.repeat(np.arange(len(beams)), [len(path) for path in paths])
    points = np.array([point[:2] for path in paths for point in path]).reshape(-1, 2)
    spread = Blocks.of(map(extent, beams))
    lines = Blocks(shapely.linestrings(points, indices=owners), spread.bottoms, spread.tops)
    held = [{end.support for end in beam.ends} - {None} for beam in beams]
    i, j = near(lines, lines, 0.0, FLUSH)
    for a, b in zip(i[i < j].tolist(), j[i < j].tolist(), strict=True):
        one, other = beams[a], beams[b]
        if held[a] & held[b] or one.id in held[b] or other.id in held[a]:
            continue
        x, y = (
            shapely.intersection(lines.plans[a], lines.plans[b]).centroid.coords[0]
            if shapely.intersects(lines.plans[a], lines.plans[b])
            else one.start[:2]
        )
        levels = {beam: _level_at(beam, x, y) for beam in (one, other)}
        upper, lower = sorted(
            levels, key=lambda m: (m.is_lateral, round(m.section.depth - levels[m], 2), -m.length)
        )
        if abs(levels[upper] - levels[lower]) <= max(one.section.depth, other.section.depth) + FLUSH:
            yield upper, lower, (x, y, levels[lower])


def _level_at(beam: Beam, x: float, y: float) -> float:
    share = math.dist(beam.start[:2], (x, y)) / max(math.dist(beam.start[:2], beam.end[:2]), 1e-6)
    return beam.start[2] + min(share, 1.0) * (beam.end[2] - beam.start[2])


def _standing(members: Sequence[Member], near_ground: float) -> Iterator[Bearing]:
    """Columns and walls, on the best of what lies under them."""
    uppers = [member for member in members if isinstance(member, Column | Wall)]
    lowers = [m for m in members if m.role not in (Role.STAIR, Role.BRACE, Role.BAND)]
    soles = Blocks.of(
        (plan, bottom - _gap(m), bottom + FLUSH) for m in uppers for plan, bottom, _ in [extent(m)]
    )
    under = Blocks.of(map(crown, lowers))
    upper_areas, lower_areas = shapely.area(soles.plans).tolist(), shapely.area(under.plans).tolist()
    found: dict[int, list[tuple[int, Bearing]]] = {}
    first, second = near(soles, under, 0.0)
    levels = soles.tops[first] - FLUSH
    is_upright = np.array([isinstance(lower, Column | Wall) for lower in lowers], dtype=bool)
    is_below = under.bottoms[second] < levels - TOUCH
    is_below &= ~is_upright[second] | (under.tops[second] < levels + OVERRUN)
    for i, j, area, x, y in _overlaps(soles, first[is_below], under, second[is_below]):
        upper, lower, level = uppers[i], lowers[j], float(soles.tops[i]) - FLUSH
        rank = _rank(upper, lower, area / (upper_areas[i] or 1.0), area / (lower_areas[j] or 1.0))
        if rank is not None and (rank < CROSSES or level > near_ground or lower.role is Role.FOOTING):
            point = upper.foot if isinstance(upper, Column) else (x, y, level)
            found.setdefault(i, []).append((rank, (upper, lower, point)))
    for options in found.values():
        best = min(rank for rank, _ in options)
        yield from (bearing for rank, bearing in options if rank == best)


def _gap(member: Member) -> float:
    """A wall may stand on one that stops under a deep beam."""
    return 2 * GAP if member.role in (Role.SHEAR_WALL, Role.BEARING_WALL) else GAP


def _rank(upper: Member, lower: Member, of_upper: float, of_lower: float) -> int | None:
    """How directly `lower` carries `upper`, the lowest best; None if it does not."""
    if isinstance(upper, Column):
        if lower.role in (*CARRYING, Role.FOOTING):
            return 0 if max(of_upper, of_lower) >= (ON_WALL if isinstance(lower, Wall) else ON_COLUMN) else 3
        return {Role.BEAM: 1, Role.SLAB: 2}.get(lower.role)
    if of_upper < ON_WALL and (of_lower < 0.5 or isinstance(lower, Column)):
        return CROSSES if lower.role in (*CARRYING, Role.BEAM, Role.FOOTING, Role.SLAB) else None
    if upper.role in CARRYING and lower.role in (*CARRYING, Role.FOOTING):
        return 0
    return {Role.FOOTING: 1, Role.BEAM: 1, Role.SLAB: 2}.get(lower.role, 3)


def _lying(members: Sequence[Member]) -> Iterator[Bearing]:
    """Slabs, stairs, bands and beams, on what they lie on or against."""
    lying = [m for m in members if isinstance(m, Slab | Beam) or m.role in (Role.STAIR, Role.BAND)]
    lowers = [m for m in members if m.role not in (Role.STAIR, Role.BAND, Role.BRACE)]
    beds = [m for m in lowers if m.role in (Role.SHEAR_WALL, Role.BEARING_WALL, Role.FOOTING)]
    frame = [m for m in lowers if m.role in (*CARRYING, Role.BEAM, Role.FOOTING)]
    kinds = (
        ([m for m in lying if m.role is Role.SLAB], frame, SLAB_REACH),
        ([m for m in lying if m.role is Role.BEAM], beds, 0.0),
        ([m for m in lying if m.role is Role.BAND], [m for m in lowers if isinstance(m, Wall)], 0.0),
        ([m for m in lying if m.role is Role.STAIR], lowers, SLAB_REACH),
    )
    for uppers, others, reach in kinds:
        if not uppers:
            continue
        spread = Blocks.of((plan, bottom - GAP / 2, top) for plan, bottom, top in map(extent, uppers))
        under = Blocks.of(map(crown, others))
        first, second = near(spread, under, reach)
        for i, j, area, x, y in _overlaps(spread, first, under, second):
            upper, lower = uppers[i], others[j]
            level = min(float(spread.tops[i]), float(under.tops[j]))
            if isinstance(upper, Beam):
                if area > BEDDED * spread.plans[i].area and under.bottoms[j] < spread.bottoms[i] + GAP / 2:
                    yield upper, lower, (x, y, _level_at(upper, x, y))
            elif under.bottoms[j] < spread.tops[i] - (
                SHORTEST_PROP if isinstance(lower, Column | Wall) and upper.role is Role.SLAB else TOUCH
            ):
                yield upper, lower, (x, y, level)


def _braces(members: Sequence[Member]) -> Iterator[Bearing]:
    """Each end of a brace, on the nearest column, else wall, footing or beam."""
    ends = [(m, end) for m in members if isinstance(m, Brace) for end in (m.start, m.end)]
    order = (Role.COLUMN, Role.SHEAR_WALL, Role.FOOTING, Role.BEAM, Role.BEARING_WALL)
    hosts = [member for member in members if member.role in order] if ends else []
    tips = Blocks.of((shapely.Point(end[:2]), end[2], end[2]) for _, end in ends)
    spread = Blocks.of(map(extent, hosts))
    found: dict[int, list[int]] = {}
    for i, j in zip(*(side.tolist() for side in near(tips, spread, BRACE_REACH, BRACE_REACH)), strict=True):
        found.setdefault(i, []).append(j)
    for i, options in found.items():
        brace, end = ends[i]
        gaps = {j: round(spread.plans[j].distance(tips.plans[i]), 1) for j in options}
        yield (
            brace,
            hosts[min(options, key=lambda j: (order.index(hosts[j].role), gaps[j], spread.bottoms[j]))],
            end,
        )
