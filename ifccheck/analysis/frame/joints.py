"""Joins the lines of a frame: by the load path where it speaks, and by contact where it is silent."""

import numpy as np
import shapely

from ifccheck.analysis.frame.lines import is_ground, stands_on_ground
from ifccheck.analysis.frame.skeleton import SAME_JOINT, SAME_LEVEL, Kind, Line, Skeleton, touching
from ifccheck.analysis.frame.walls import CONTACT, edges_of, seat_piers, stack_piers, tie_walls
from ifccheck.geometry.mesh import Floats, Point3
from ifccheck.geometry.nearby import Blocks, boxes_near
from ifccheck.structure.building import Building
from ifccheck.structure.members import Beam

# An end that nothing holds reaches this far for a member: braces stop short at their gussets.
END_REACH = 0.35


def join_lines(skeleton: Skeleton, building: Building) -> None:
    """Like is stacked on like first, since only the first wall to reach a joint merges with it."""
    columns = _stack_columns(skeleton)
    piers = stack_piers(skeleton)
    tie_walls(skeleton)
    free = [end for beam in building.beams for end in _join_beam(skeleton, building, beam)]
    _seat_columns(skeleton, building, columns)
    seat_piers(skeleton, piers)
    for line in skeleton.of_kind(Kind.BRACE):
        low, high = sorted((line.first, line.last), key=lambda node: skeleton.points[node][2])
        if stands_on_ground(building, line.member):
            skeleton.fixed.add(low)
        free += [(line, low), (line, high)]
    levels = {floor.elevation for floor in building.floors}
    free += [(line, line.last) for line in skeleton.of_kind(Kind.COLUMN) if line.end[2] not in levels]
    _join_free_ends(skeleton, free)
    _join_bare_heads(skeleton)
    _join_crossings(skeleton)


def _stack_columns(skeleton: Skeleton) -> list[Line]:
    """Stand each column on the one below it, and give those that have none."""
    columns = skeleton.of_kind(Kind.COLUMN)
    raised = [column for column in columns if column.first not in skeleton.fixed]
    left = []
    for column, found in zip(raised, touching([c.start for c in raised], columns, SAME_LEVEL), strict=True):
        below = [
            other
            for other in found
            if other.start[2] < column.start[2]
            and abs(other.end[2] - column.start[2]) <= SAME_LEVEL
            and other.distance(column.start) <= (max(other.size) + max(column.size)) / 2
        ]
        if below:
            skeleton.merge(below[0].last, column.first)
        else:
            left.append(column)
    return left


def _seat_columns(skeleton: Skeleton, building: Building, columns: list[Line]) -> None:
    """Stand columns on the walls or transfer beams under them."""
    others = skeleton.of_kind(Kind.PIER, Kind.BEAM)
    for column, found in zip(columns, touching([c.start for c in columns], others, CONTACT), strict=True):
        walls = [line for line in found if line.kind is Kind.PIER and line.start[2] < column.start[2]]
        beams = [line for line in found if line.kind is Kind.BEAM]
        named = [skeleton.nearest(m.id, column.start) for m in building.supports(column.member)]
        for below in walls or beams or filter(None, named):
            skeleton.attach(column.first, below, column.start)


def _join_beam(skeleton: Skeleton, building: Building, beam: Beam) -> list[tuple[Line, int]]:
    """Join a beam to its supports, and give the ends that have none in the frame."""
    lines = skeleton.of_member.get(beam.id)
    if not lines:
        return []
    free = []
    for end, line, node in zip(
        beam.ends, (lines[0], lines[-1]), (lines[0].first, lines[-1].last), strict=True
    ):
        point = skeleton.points[node]
        if support := skeleton.nearest(end.support, point):
            skeleton.attach(node, support, point)
        elif is_ground(building, end.support):
            skeleton.fixed.add(node)
        else:
            free.append((line, node))
    for name, edge in building.graph[beam.id].items():
        if name not in (beam.ends[0].support, beam.ends[1].support) and edge.get("at") is not None:
            _join_within_span(skeleton, building, beam, name, edge["at"])
    return free


def _join_within_span(skeleton: Skeleton, building: Building, beam: Beam, support: str, at: Point3) -> None:
    line = skeleton.nearest(beam.id, at)
    if line is None:
        return
    point = line.at(line.along(at))
    if other := skeleton.nearest(support, point):
        if not _share_a_joint(skeleton, line, other):
            skeleton.attach(skeleton.node_at(line, point), other, point)
    elif is_ground(building, support) and not any(end.support for end in beam.ends):
        skeleton.fixed.update((line.first, line.last))


def _join_free_ends(skeleton: Skeleton, ends: list[tuple[Line, int]]) -> None:
    points = [skeleton.points[node] for _, node in ends]
    others = skeleton.of_kind(Kind.COLUMN, Kind.PIER, Kind.BEAM, Kind.BRACE)
    for (line, node), point, found in zip(ends, points, touching(points, others, END_REACH), strict=True):
        far = skeleton.joint(line.last if node == line.first else line.first)
        near = [
            other
            for other in found
            if other.member is not line.member and not _is_nearest_node(skeleton, other, point, far)
        ]
        if near:
            skeleton.attach(node, min(near, key=lambda other: other.kind is Kind.BRACE), point)


def _join_bare_heads(skeleton: Skeleton) -> None:
    """Join a column that no beam names as its support to the beams that pass through its head."""
    beams = skeleton.of_kind(Kind.BEAM)
    framed = {skeleton.joint(node) for beam in beams for _, node in beam.stations}
    bare = [line for line in skeleton.of_kind(Kind.COLUMN) if skeleton.joint(line.last) not in framed]
    for column, found in zip(bare, touching([line.end for line in bare], beams, CONTACT), strict=True):
        for beam in found:
            skeleton.attach(column.last, beam, column.end)


def _is_nearest_node(skeleton: Skeleton, line: Line, point: Point3, joint: int) -> bool:
    """Whether a line, near this point, is only the joint that a short cantilever springs from."""
    distance = line.along(point)
    return any(skeleton.joint(n) == joint and abs(at - distance) <= SAME_LEVEL for at, n in line.stations)


def _join_crossings(skeleton: Skeleton) -> None:
    """Join beams that cross at one level, and walls that cross."""
    lines = skeleton.of_kind(Kind.BEAM, Kind.PIER)
    if not lines:
        return
    tops = np.array(
        [edges_of(line, line.end[2]) if line.kind is Kind.PIER else (line.start, line.end) for line in lines]
    )
    plans = shapely.linestrings(tops[:, :, :2])
    blocks = Blocks(plans, tops[:, :, 2].min(axis=1), tops[:, :, 2].max(axis=1))
    pairs = np.array(boxes_near(blocks, blocks, 0.0, SAME_JOINT))
    one, other = pairs[:, pairs[0] < pairs[1]]
    is_pair = shapely.crosses(plans[one], plans[other])
    for i, j in zip(one[is_pair], other[is_pair], strict=True):
        if lines[i].kind is not lines[j].kind or _share_a_joint(skeleton, lines[i], lines[j]):
            continue
        crossing = shapely.intersection(plans[i], plans[j]).centroid
        here, there = (_above(tops[k], plans[k].project(crossing, normalized=True)) for k in (i, j))
        if abs(here[2] - there[2]) <= SAME_JOINT:
            skeleton.attach(skeleton.node_at(lines[i], here), lines[j], there)


def _above(ends: Floats, share: float) -> Point3:
    x, y, z = (ends[0] + share * (ends[1] - ends[0])).tolist()
    return x, y, z


def _share_a_joint(skeleton: Skeleton, one: Line, other: Line) -> bool:
    joints = {skeleton.joint(node) for _, node in one.stations}
    return any(skeleton.joint(node) in joints for _, node in other.stations)
