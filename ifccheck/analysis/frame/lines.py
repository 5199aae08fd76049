"""Columns, beams and braces as centre lines, brought to the levels of the floors."""

import math
from itertools import pairwise

from ifccheck.analysis.frame.inputs import Elasticity
from ifccheck.analysis.frame.sections import properties, rigidity
from ifccheck.analysis.frame.skeleton import Kind, Line, Skeleton, level_normal, minus, moved
from ifccheck.geometry.mesh import Point3
from ifccheck.project.words import Role
from ifccheck.structure.building import GROUND, Building
from ifccheck.structure.heights import ONE_FLOOR
from ifccheck.structure.members import Beam, BeamEnd, Brace, Column, Member, Slab, Wall

# Levels less than this apart are one floor, so whatever ends this near a floor ends at it.
FLOOR_REACH = ONE_FLOOR
# A member shorter than this is a packing piece, and has no stiffness worth a line of its own.
LEAST_LENGTH = 0.05
# Members whose directions have a cosine above this (about 15 degrees) run the same way.
PARALLEL = 0.966


def is_framed(member: Member) -> bool:
    """Whether a member belongs in the frame. The base is fixed, so what is below it does not."""
    if isinstance(member, Wall):
        return member.storey > 0 and member.role in (Role.SHEAR_WALL, Role.BEARING_WALL)
    return member.storey > 0 and isinstance(member, Column | Beam | Brace)


def is_ground(building: Building, node: str | None) -> bool:
    """Whether a node of the graph is the ground, or rests on it with no floor or frame between."""
    while node is not None and node in building.members:
        member = building.members[node]
        if member.storey == 0 or member.role is Role.FOOTING:
            return True
        if is_framed(member) or (isinstance(member, Slab) and member.in_floor):
            return False
        if member.role in (Role.INFILL, Role.PARTITION, Role.STAIR):
            return False
        node = building.load_paths.get(member.id)
    return node == GROUND


def stands_on_ground(building: Building, member: Member) -> bool:
    return any(is_ground(building, below) for below in building.graph.successors(member.id))


def levels_of(building: Building, member: Member, bottom: float, top: float) -> tuple[float, float]:
    """Where an upright member starts and ends in the frame. A founded one keeps its own foot."""
    storey, count = member.storey, len(building.floors)
    if storey <= count:
        carries = building.graph.has_edge(f"floor {storey}", member.id)
        if carries or abs(top - building.level(storey)) < FLOOR_REACH:
            top = building.level(storey)
    if storey > 1 and not stands_on_ground(building, member):
        below = building.level(min(storey - 1, count))
        if abs(bottom - below) < FLOOR_REACH:
            bottom = below
    return bottom, top


def add_column(skeleton: Skeleton, building: Building, column: Column, elasticity: Elasticity) -> None:
    bottom, top = levels_of(building, column, column.foot[2], column.head[2])
    foot, head = (*column.foot[:2], bottom), (*column.head[:2], top)
    across = (math.cos(column.angle), math.sin(column.angle), 0.0)
    stiffness = rigidity(properties(column.section), column.material, elasticity, elasticity.column_share)
    if top - bottom >= LEAST_LENGTH:
        line = skeleton.add(Line(Kind.COLUMN, column, foot, head, across, _size(column), stiffness))
        if stands_on_ground(building, column):
            skeleton.fixed.add(line.first)


def add_beam(skeleton: Skeleton, building: Building, beam: Beam, elasticity: Elasticity) -> None:
    path = [_in_floor(building, beam, point) for point in beam.path]
    path[0] = _to_wall_face(building, beam.ends[0], path[0], path[1])
    path[-1] = _to_wall_face(building, beam.ends[1], path[-1], path[-2])
    stiffness = rigidity(properties(beam.section), beam.material, elasticity, elasticity.beam_share)
    lines = [
        skeleton.add(Line(Kind.BEAM, beam, start, end, level_normal(start, end), _size(beam), stiffness))
        for start, end in pairwise(path)
        if math.dist(start, end) >= LEAST_LENGTH
    ]
    for before, after in pairwise(lines):
        skeleton.merge(before.last, after.first)


def add_brace(skeleton: Skeleton, brace: Brace, elasticity: Elasticity) -> None:
    stiffness = rigidity(properties(brace.section), brace.material, elasticity, elasticity.column_share)
    if math.dist(brace.start, brace.end) >= LEAST_LENGTH:
        across = level_normal(brace.start, brace.end)
        skeleton.add(Line(Kind.BRACE, brace, brace.start, brace.end, across, _size(brace), stiffness))


def _size(member: Column | Beam | Brace) -> tuple[float, float]:
    return member.section.width, member.section.depth


def _in_floor(building: Building, beam: Beam, point: Point3) -> Point3:
    """A floor's beams lie in its plane: an offset from the diaphragm would stiffen them falsely."""
    level = building.level(min(beam.storey, len(building.floors)))
    return (*point[:2], level) if beam.in_floor and abs(point[2] - level) < FLOOR_REACH else point


def _to_wall_face(building: Building, end: BeamEnd, point: Point3, towards: Point3) -> Point3:
    """A beam in a wall's plane bends only from the wall's edge."""
    wall = building.members.get(end.support or "")
    length = math.dist(point, towards)
    if not isinstance(wall, Wall) or end.face >= length - LEAST_LENGTH:
        return point
    run = minus(towards, point)
    along = run[0] * (wall.end[0] - wall.start[0]) + run[1] * (wall.end[1] - wall.start[1])
    return moved(point, run, end.face / length) if abs(along) > PARALLEL * length * wall.length else point
