"""Columns that something holds over a part of their height, or that stand under a stiff wall."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import shapely

from ifccheck.engine.vocabulary import FLAG, TEXT, Assumed, Measured, Missing
from ifccheck.facts.is13920.framing import LEAST_FREE, clear_top, columns_below, free_lengths
from ifccheck.facts.is13920.given import MM, table
from ifccheck.facts.is13920.lateral import MEETS, abutting, along_wall, chosen, extents, heading, lateral
from ifccheck.facts.is13920.walls import standing_share
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.subjects import COLUMN, In
from ifccheck.project.words import Role, Substance
from ifccheck.structure.members import Beam, Column, Member, Slab, Wall

# A wall's height is read this far (m) from a column's face, since a narrower jamb would crush.
JAMB = 0.1
# Thinner (m) than half a brick, a wall is a lining that cannot hold a column.
LEAST_WALL = 0.09
# A wall lower than this (m) is a kerb.
KERB = 0.45
# A slab between floors that is narrower than this (m) is a sunshade or a shelf, not a landing.
LEAST_LANDING = 0.9
# A storey is open where infill meets under this share of its columns, and at least that share above.
OPEN_SHARE = 0.5

HOLDERS = ("nothing", "wall", "beam", "landing")


@dataclass(frozen=True)
class Hold:
    """`free` is the length that is left to bend."""

    by: str
    free: float


@COLUMN.fact(TEXT, HOLDERS)
def held_by(it: In[Column]) -> str:
    """What holds it over a part of its height. A plinth beam does, and a full-height wall does not."""
    hold = _holds(it.scope).get(it.member)
    return hold.by if hold else "nothing"


@COLUMN.fact("mm")
def free_height(it: In[Column]) -> float:
    """The shortest length of it that is left free to bend."""
    hold = _holds(it.scope).get(it.member)
    return (hold.free if hold else clear_top(it)) * MM


@COLUMN.fact(TEXT, ("nothing", "wall above", "infill above", "wall below"))
def stiff_neighbour(it: In[Column]) -> str:
    """A structural wall that stops on it, infill that stops over its open storey, or a wall it stands on."""
    return _stiff_neighbours(it.scope).get(it.member, "nothing")


@COLUMN.fact(FLAG)
def is_declared_confined(it: In[Column]) -> Measured:
    """Whether the project declares confining links over its whole height."""
    if it.member in _declared(it.scope):
        return Assumed(True, "The project declares that these columns are confined over their whole height.")
    return False


@once
def _declared(scope: Scope) -> frozenset[Column]:
    return chosen(scope.building.columns, scope.project.detailing.confined_columns)


@once
def _holds(scope: Scope) -> Mapping[Column, Hold]:
    found = [*_by_beams(scope), *_by_landings(scope), *_by_walls(scope)]
    return dict(sorted(found, key=lambda pair: -pair[1].free))


def _split(scope: Scope, column: Column, by: str, bottom: float, top: float) -> Iterator[tuple[Column, Hold]]:
    """A hold between two levels, if it leaves the column free both below and above."""
    below, above = bottom - column.foot[2], column.foot[2] + clear_top(In(scope, column)) - top
    if min(below, above) >= LEAST_FREE:
        yield column, Hold(by, min(below, above))


def _by_beams(scope: Scope) -> Iterator[tuple[Column, Hold]]:
    columns = lateral(scope).columns
    for beam in scope.building.beams:
        if beam.in_floor or beam.material.substance not in (Substance.CONCRETE, Substance.STEEL):
            continue
        for end, point in zip(beam.ends, (beam.start, beam.end), strict=True):
            column = scope.building.members.get(end.support or "")
            if isinstance(column, Column) and column in columns and _spans(beam):
                yield from _split(scope, column, "beam", point[2] - beam.section.depth, point[2])


def _spans(beam: Beam) -> bool:
    """A bracket moves with its column."""
    return all(end.support for end in beam.ends)


def _by_landings(scope: Scope) -> Iterator[tuple[Column, Hold]]:
    building, columns = scope.building, list(lateral(scope).columns)
    ground = (building.base if building.plinth is None else building.plinth) + LEAST_FREE
    landings = [member for member in building.members.values() if _is_landing(member)]
    prisms = [p for member in landings for part in member.parts for p in part.solid.prisms if p.top > ground]
    if prisms and columns:
        tree = shapely.STRtree([column.plan for column in columns])
        levels: dict[Column, list[float]] = {}
        for i, j in tree.query([prism.plan for prism in prisms], "dwithin", MEETS / 4).T.tolist():
            prism, column = prisms[i], columns[j]
            if column.foot[2] < (prism.bottom + prism.top) / 2 < column.head[2]:
                levels.setdefault(column, []).extend((prism.bottom, prism.top))
        for column, touched in levels.items():
            yield from _split(scope, column, "landing", min(touched), max(touched))


def _is_landing(member: Member) -> bool:
    if member.material.substance is not Substance.CONCRETE:
        return False
    if isinstance(member, Slab) and not (member.in_floor or member.is_pitched):
        return not member.plan.buffer(-LEAST_LANDING / 2).is_empty
    return member.role is Role.STAIR


@once
def _wall_contacts(scope: Scope) -> list[tuple[Wall, Column]]:
    return abutting(_stiff_walls(scope), list(lateral(scope).columns))


def _stiff_walls(scope: Scope) -> list[Wall]:
    stiff = (Substance.MASONRY, Substance.CONCRETE)
    return [w for w in scope.building.walls if w.material.substance in stiff and w.thickness >= LEAST_WALL]


def _by_walls(scope: Scope) -> Iterator[tuple[Column, Hold]]:
    """Walls that rise from the foot of a free length, and stop or open before its top."""
    for (column, _), spans in _wall_heights(scope).items():
        for low, high in free_lengths(In(scope, column)):
            reached, gap_end = column.foot[2] + low, column.foot[2] + high
            for bottom, top in sorted(spans):
                if bottom - reached >= LEAST_FREE:
                    gap_end = min(gap_end, bottom)
                    break
                reached = max(reached, top)
            if reached - column.foot[2] - low >= KERB and gap_end - reached >= LEAST_FREE:
                yield column, Hold("wall", gap_end - reached)


def _wall_heights(scope: Scope) -> dict[tuple[Column, int], list[tuple[float, float]]]:
    """The levels between which there is wall beside a column, for each quarter of the compass."""
    sides, faces, probes = [], [], []
    for wall, column in _wall_contacts(scope):
        way = heading(wall)
        centre, reach = along_wall(wall, *column.foot[:2]), extents(column, way)[0] / 2 + JAMB
        for sign in (1, -1):
            at = centre + sign * reach
            if 0 < at < wall.length:
                quarter = round(np.arctan2(sign * way[1], sign * way[0]) / (np.pi / 2)) % 4
                sides.append((column, quarter))
                faces.append(wall.face)
                probes.append(((at, wall.bottom), (at, wall.top)))
    heights: dict[tuple[Column, int], list[tuple[float, float]]] = {}
    if probes:
        cuts = shapely.intersection(faces, shapely.linestrings(probes))
        pieces, owners = shapely.get_parts(cuts, return_index=True)
        for owner, (_, bottom, _, top) in zip(owners.tolist(), shapely.bounds(pieces).tolist(), strict=True):
            if top > bottom:
                heights.setdefault(sides[owner], []).append((bottom, top))
    return heights


@once
def _stiff_neighbours(scope: Scope) -> Mapping[Column, str]:
    building, columns = scope.building, lateral(scope).columns
    walls = [w for w in building.walls if w.role in (Role.SHEAR_WALL, Role.BEARING_WALL)]
    walls = [wall for wall in walls if 1 < wall.storey <= len(building.floors)]
    if building.gaps and walls:
        raise Missing(building.gaps)
    stopped = [
        wall for wall in walls if standing_share(In(scope, wall)) < table(scope, "wall_continued_share")
    ]
    found = dict.fromkeys(_under_infill(scope), "infill above")
    found |= {column: "wall above" for _, column in abutting(stopped, list(columns), above=1)}
    for wall in stopped:
        beams = [member for member in building.supports(wall) if isinstance(member, Beam)]
        under = (building.members.get(end.support or "") for beam in beams for end in beam.ends)
        found |= {column: "wall above" for column in under if isinstance(column, Column)}
    for column in columns:
        if column not in columns_below(scope) and any(
            isinstance(below, Wall) and below.storey > 0 for below in building.supports(column)
        ):
            found.setdefault(column, "wall below")
    return found


def _under_infill(scope: Scope) -> list[Column]:
    """The bare columns of an open storey that carry columns with infill."""
    filled: dict[int, set[Column]] = {}
    for wall, column in _wall_contacts(scope):
        if wall.role in (Role.INFILL, Role.SHEAR_WALL):
            filled.setdefault(column.storey, set()).add(column)
    below, counts = columns_below(scope), Counter(column.storey for column in lateral(scope).columns)
    walled = {column for wall, column in _wall_contacts(scope) if wall.role is Role.INFILL}
    return [
        below[column]
        for storey, columns in filled.items()
        if len(columns) >= OPEN_SHARE * counts[storey] > len(filled.get(storey - 1, ()))
        for column in columns & walled
        if column in below and below[column] not in filled.get(storey - 1, ())
    ]
