"""Where a member's clear length starts and ends, and what lies beyond."""

import math

from ifccheck.geometry.mesh import Point3
from ifccheck.structure.building import Building
from ifccheck.structure.members import Beam, Column, Slab

# A beam whose top is within this (m) of a column's head frames into the joint there.
AT_HEAD = 0.3
# Bars run on into a beam that turns less than this, and whose top and centre line are this near (m).
IN_LINE = math.radians(15)
IN_STEP = 0.15


def clear_length(building: Building, member: Beam | Column) -> tuple[float, float]:
    """The stations of the two joint faces. A column's upper one is the lowest soffit at its head."""
    if isinstance(member, Beam):
        return member.ends[0].face, member.length - member.ends[1].face
    head = member.head[2]
    soffit = head
    for other in building.carried(member):
        if isinstance(other, Beam):
            top = min(other.path, key=lambda point: math.dist(point[:2], member.head[:2]))[2]
            depth = other.section.depth
        elif isinstance(other, Slab):
            top, depth = other.top, other.thickness
        else:
            continue
        if abs(top - head) <= AT_HEAD:
            soffit = min(soffit, top - depth)
    return 0.0, max(soffit - member.foot[2], 0.0)


def goes_on(building: Building, beam: Beam) -> tuple[bool, bool]:
    """For each end, whether another span continues it on the far side of the support."""
    first, last = (
        end.support is not None
        and end.support in building.members
        and any(
            _continues(inner, tip, other)
            for other in building.carried(building.members[end.support])
            if isinstance(other, Beam) and other is not beam
        )
        for end, (tip, inner) in zip(beam.ends, (beam.path[:2], beam.path[:-3:-1]), strict=True)
    )
    return first, last


def _continues(inner: Point3, tip: Point3, other: Beam) -> bool:
    near, far = min(other.path[:2], other.path[:-3:-1], key=lambda leg: math.dist(leg[0], tip))
    heading = math.atan2(tip[1] - inner[1], tip[0] - inner[0])
    turn = math.remainder(math.atan2(far[1] - near[1], far[0] - near[0]) - heading, math.tau)
    aside = (near[1] - tip[1]) * math.cos(heading) - (near[0] - tip[0]) * math.sin(heading)
    return abs(turn) < IN_LINE and max(abs(aside), abs(near[2] - tip[2])) < IN_STEP
