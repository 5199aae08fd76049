"""Where a member's clear length starts and ends."""

import shapely

from ifccheck.structure.building import Building
from ifccheck.structure.members import Beam, Column, Slab

# A beam whose top is within this (m) of a column's head frames into the joint there.
AT_HEAD = 0.3


def clear_length(building: Building, member: Beam | Column) -> tuple[float, float]:
    """The stations of the two joint faces. A column's upper one is the lowest soffit at its head."""
    if isinstance(member, Beam):
        return member.ends[0].face, member.length - member.ends[1].face
    head = member.head[2]
    soffit = head
    for other in building.carried(member):
        if isinstance(other, Beam):
            top = min(other.path, key=lambda point: shapely.Point(point[:2]).distance(member.plan))[2]
            depth = other.section.depth
        elif isinstance(other, Slab):
            top, depth = other.top, other.thickness
        else:
            continue
        if abs(top - head) <= AT_HEAD:
            soffit = min(soffit, top - depth)
    return 0.0, max(soffit - member.foot[2], 0.0)
