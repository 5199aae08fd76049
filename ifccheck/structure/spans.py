"""Beams, a span at a time: runs cut at the columns and walls that hold them up."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import shapely

from ifccheck.geometry.mesh import Indices
from ifccheck.geometry.nearby import Blocks, contacts, near, neighbours
from ifccheck.project.words import Role
from ifccheck.structure.bearing import crown, extent
from ifccheck.structure.levels import Levels
from ifccheck.structure.members import Beam, BeamEnd, Column, Wall
from ifccheck.structure.piece import TOUCH
from ifccheck.structure.runs import Run, Stretch

# A beam that stops this short of a support, or passes this close beside it, bears on it.
SHORT, BESIDE = 0.2, 0.03
# A column or wall may stop this far below the beam that it carries.
BELOW = 0.3
# A wall that a beam follows for longer than this holds it all along, not at one point.
LONG_SEAT = 0.9
# A shorter length of beam beyond a support is no span.
SHORTEST = 0.2


@dataclass(frozen=True)
class Seat:
    """Where a run is held: its node, and the support's two faces, as stations."""

    node: float
    start: float
    end: float
    support: Column | Wall | None


def spans_of(runs: Sequence[Run], supports: Sequence[Column | Wall], levels: Levels) -> list[Beam]:
    plans = [run.plan(SHORT, BESIDE) for run in runs]
    reaches = Blocks.of(
        (plan, min(z for *_, z in run.path) - run.depth - BELOW, max(z for *_, z in run.path))
        for run, plan in zip(runs, plans, strict=True)
    )
    held = Blocks.of(map(crown, supports))
    i, j = near(reaches, held, 0.0)
    touched: list[list[tuple[Column | Wall, float, float]]] = [[] for _ in runs]
    for a, b, (start, end) in zip(i.tolist(), j.tolist(), _faces(runs, reaches, i, held, j), strict=True):
        touched[a].append((supports[b], start, end))
    spans = []
    for run, found in zip(runs, touched, strict=True):
        seats = _seats(run, found, levels)
        walls = [
            seat for seat in seats if isinstance(seat.support, Wall) and seat.end - seat.start > LONG_SEAT
        ]
        nodes = _nodes(run, seats, walls)
        spans += [span for pair in pairwise(nodes) if (span := _span(run, *pair, walls, levels))]
    return spans


def _faces(runs: Sequence[Run], reaches: Blocks, i: Indices, held: Blocks, j: Indices) -> list[list[float]]:
    """The first and last station at which each run meets each support. `i` is in order."""
    _, bounds = contacts(reaches, i, held, j)
    faces = np.zeros((len(i), 2))
    for a, (first, last) in enumerate(pairwise(np.searchsorted(i, np.arange(len(runs) + 1)).tolist())):
        if reaches.is_box[a]:
            faces[first:last] = np.sort(runs[a].locate(bounds[first:last].reshape(-1, 2)).reshape(-1, 2))
            continue
        for k, shared in enumerate(shapely.intersection(held.plans[j[first:last]], reaches.plans[a]), first):
            stations = runs[a].locate(shapely.get_coordinates(shared) if shared else bounds[k, None, :2])
            faces[k] = stations.min(), stations.max()
    found: list[list[float]] = faces.tolist()
    return found


def _seats(run: Run, touched: list[tuple[Column | Wall, float, float]], levels: Levels) -> list[Seat]:
    seats = []
    for support, start, end in touched:
        _, bottom, top = extent(support)
        level = run.at((start + end) / 2)[2]
        # What starts at the beam's level stands on the beam, unless both are on the ground.
        is_under = bottom < level - run.depth - 0.05 or (
            level < levels.ground + 0.3 and bottom < level + 0.05
        )
        if not is_under or top < level - run.depth - BELOW:
            continue
        if isinstance(support, Column):
            node = run.station(support.head)
        else:
            node = _crossing(run, support, (start + end) / 2)
        seats.append(Seat(node, start, end, support))
    return seats


def _crossing(run: Run, wall: Wall, near: float) -> float:
    """The station at which a run meets a wall's centre line, or the wall's end if it runs along it."""
    point = shapely.Point(run.at(near)[:2])
    line = shapely.linestrings([wall.start, wall.end])
    return float(run.locate(shapely.get_coordinates(line.interpolate(line.project(point))))[0])


def _nodes(run: Run, seats: list[Seat], walls: list[Seat]) -> list[Seat]:
    """Columns first; a wall adds a node only where there is none."""
    points = [seat for seat in seats if seat not in walls]
    points.sort(key=lambda seat: (isinstance(seat.support, Wall), seat.support.storey if seat.support else 0))
    for wall in walls:
        points += [Seat(station, station, station, wall.support) for station in (wall.start, wall.end)]
    nodes: list[Seat] = []
    for seat in points:
        is_taken = any(
            seat.start < other.end + SHORTEST and other.start < seat.end + SHORTEST for other in nodes
        )
        is_inside = isinstance(seat.support, Wall) and any(
            w.start + SHORTEST < seat.node < w.end - SHORTEST for w in walls
        )
        if not is_taken and not is_inside:
            nodes.append(seat)
    for station in (0.0, run.length):
        if (
            not nodes
            or station < min(n.start for n in nodes) - SHORTEST
            or station > max(n.end for n in nodes) + SHORTEST
        ):
            nodes.append(Seat(station, station, station, None))
    return sorted(nodes, key=lambda seat: seat.node)


def _span(run: Run, first: Seat, last: Seat, walls: list[Seat], levels: Levels) -> Beam | None:
    start, end = max(first.node, first.end), min(last.node, last.start)
    drawn = [
        (share, stretch)
        for stretch, (low, high) in zip(run.stretches, run.extents, strict=True)
        if low < end and high > start and (share := min(high, end) - max(low, start)) > TOUCH
    ]
    if not drawn:
        return None
    stretches = _governing_first(drawn)
    main = stretches[0]
    inner = [run.at(s) for s in run.stations[1:-1] if first.node + 0.1 < s < last.node - 0.1]
    path = [run.at(first.node), *inner, run.at(last.node)]
    if abs(main.path[0][2] - main.path[-1][2]) < 1e-6:
        path = [(x, y, main.path[0][2]) for x, y, _ in path]
    floors = {_floor(point[2], main.section.depth, levels) for point in (path[0], path[-1])}
    floor = floors.pop() if len(floors) == 1 else None
    on_wall = sum(max(0.0, min(wall.end, end) - max(wall.start, start)) for wall in walls) > 0.7 * (
        end - start
    )
    is_framed = all(s.support is not None and s.support.role is not Role.BEARING_WALL for s in (first, last))
    return Beam(
        id="",
        role=Role.BEAM,
        parts=tuple(dict.fromkeys(stretch.part for stretch in stretches)),
        storey=floor or levels.storey_at(max(path[0][2], path[-1][2])),
        start=path[0],
        end=path[-1],
        bends=tuple(path[1:-1]),
        section=main.section,
        ends=(
            BeamEnd(first.support.id if first.support else None, start - first.node),
            BeamEnd(last.support.id if last.support else None, last.node - end),
        ),
        is_lateral=is_framed and not on_wall,
        in_floor=floor is not None,
    )


def _floor(top: float, depth: float, levels: Levels) -> int | None:
    """The floor at a beam's top, or the one that it stands up from."""
    if floor := levels.floor_at(top):
        return floor
    floor = levels.floor_at(top - depth)
    return floor if floor and top - depth - BESIDE <= levels.floors[floor - 1] else None


def _governing_first(drawn: list[tuple[float, Stretch]]) -> list[Stretch]:
    """The narrowest stretch of any length governs, so that it cannot hide behind a longer one."""
    if len(drawn) == 1:
        return [drawn[0][1]]
    longest = max(share for share, _ in drawn)
    order = sorted(
        drawn, key=lambda d: (d[0] < 0.3 * longest, d[1].section.width, -round(d[0], 3), d[1].part.guid)
    )
    return [stretch for _, stretch in order]


def seated_on_beams(beams: Sequence[Beam]) -> list[Beam]:
    """With each free end that meets another beam carried on to that beam's centre line."""
    free = [(i, side) for i, beam in enumerate(beams) for side in (0, 1) if beam.ends[side].support is None]
    if not free:
        return list(beams)
    tips = Blocks.of(
        (shapely.Point(tip[:2]), tip[2] - beams[i].section.depth - 0.1, tip[2])
        for i, side in free
        if (tip := beams[i].path[-side])
    )
    seated = list(beams)
    for (i, side), tip, found in zip(
        free, tips.plans, neighbours(tips, beam_blocks(beams), SHORT), strict=True
    ):
        others = [beams[k] for k in found if k != i]
        if others:
            host = min(
                others,
                key=lambda o: (not o.is_lateral, round(o.plan.distance(tip), 2), -o.section.depth),
            )
            seated[i] = _carried_to(seated[i], side, host)
    return seated


def beam_blocks(beams: Sequence[Beam]) -> Blocks:
    return Blocks.of(
        (
            beam.plan,
            min(beam.start[2], beam.end[2]) - beam.section.depth,
            max(beam.start[2], beam.end[2]),
        )
        for beam in beams
    )


def _carried_to(beam: Beam, side: int, host: Beam) -> Beam:
    tip, behind = (beam.end, beam.path[-2]) if side else (beam.start, beam.path[1])
    step = np.subtract(tip, behind) / math.dist(tip[:2], behind[:2])
    line = shapely.linestrings([point[:2] for point in host.path])
    nearest = shapely.get_coordinates(line.interpolate(line.project(shapely.Point(tip[:2]))))[0]
    extra = float((nearest - tip[:2]) @ step[:2])
    x, y, z = (tip + step * max(extra, -0.4 * math.dist(tip[:2], behind[:2]))).tolist()
    end = BeamEnd(host.id, min(host.section.width / 2, beam.clear_span / 3))
    if side:
        return replace(beam, end=(x, y, z), ends=(beam.ends[0], end))
    return replace(beam, start=(x, y, z), ends=(end, beam.ends[1]))
