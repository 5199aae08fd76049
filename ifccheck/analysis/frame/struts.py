"""Masonry infill as pinned diagonal struts (IS 1893:2016 cl. 7.9.2)."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ifccheck.analysis.frame.elements import Elements
from ifccheck.analysis.frame.inputs import Elasticity
from ifccheck.analysis.frame.model import Frame
from ifccheck.analysis.frame.sections import KPA_PER_MPA, modulus, properties, rectangle
from ifccheck.analysis.frame.skeleton import UP, Kind, Line, triads
from ifccheck.analysis.infill import InfillPanel
from ifccheck.geometry.mesh import Point2
from ifccheck.structure.members import Column


def masonry_strength(unit: float, mortar: float, factor: float, powers: Sequence[float]) -> float:
    """The prism strength fm, from those of the units and the mortar, in MPa."""
    return factor * math.pow(unit, powers[0]) * math.pow(mortar, powers[1])


def strut_width(
    length: float, height: float, thickness: float, column: float, elasticity: Elasticity
) -> float:
    """For a clear panel beside a column whose gross EI is `column`, in kN m2."""
    panel = elasticity.masonry * KPA_PER_MPA * thickness * math.sin(2 * math.atan2(height, length))
    relative = height * math.pow(panel / (4 * column * height), 0.25)
    return elasticity.strut_factor * math.pow(relative, elasticity.strut_power) * math.hypot(length, height)


def with_struts(frame: Frame, panels: Iterable[InfillPanel], elasticity: Elasticity) -> Frame:
    """Each panel is two diagonals of half its strut's area, so that the frame is alike in both senses."""
    joints, rows = [], []
    feet = frame.elements.starts[:, 2].tolist()
    for panel in panels:
        if not all(side.id in frame.lines for side in panel.sides):
            continue
        left = _side(frame.lines[panel.sides[0].id], panel.start, panel.end)
        right = _side(frame.lines[panel.sides[1].id], panel.end, panel.start)
        column = min(_gross_bending(line, panel, elasticity) for line, _ in (left, right))
        width = strut_width(panel.clear_length, panel.clear_height, panel.thickness, column, elasticity)
        for (low, low_at), (high, high_at) in ((left, right), (right, left)):
            foot = min((abs(feet[piece] - panel.wall.bottom), piece) for piece in frame.pieces[low])[1]
            joints.append((foot, frame.pieces[high][-1]))
            rows.append((*low_at, feet[foot], *high_at, high.end[2], width * panel.thickness / 2))
    if not rows:
        return frame
    table = np.array(rows)
    starts, ends, springs = table[:, :3], table[:, 3:6], np.zeros((len(rows), 6))
    springs[:, 0] = elasticity.masonry * KPA_PER_MPA * table[:, 6] / np.linalg.norm(ends - starts, axis=1)
    axes = triads(ends - starts, np.tile(UP, (len(rows), 1)))
    struts = Elements(frame.elements.joints[np.array(joints), [0, 1]], starts, ends, axes, springs)
    return replace(frame, elements=frame.elements + struts)


def _side(lines: Sequence[Line], near: Point2, far: Point2) -> tuple[Line, Point2]:
    """The column or pier at one side of a panel, and where in plan the strut bears on it."""
    if lines[0].kind is Kind.COLUMN:
        return lines[0], near
    run = abs(lines[0].offset((*far, 0.0)) - lines[0].offset((*near, 0.0)))
    if run < math.dist(near, far) / 2:
        return min(lines, key=lambda line: line.distance((*near, line.start[2]))), near
    pier = min(lines, key=lambda line: line.distance((*far, line.start[2])))
    edge = math.copysign(pier.size[0] / 2, pier.offset((*far, 0.0)))
    return pier, (pier.start[0] + edge * pier.across[0], pier.start[1] + edge * pier.across[1])


def _gross_bending(line: Line, panel: InfillPanel, elasticity: Elasticity) -> float:
    """EI of a column or pier in the panel's plane."""
    shape = properties(line.member.section) if isinstance(line.member, Column) else rectangle(*line.size)
    bearing = math.atan2(panel.end[1] - panel.start[1], panel.end[0] - panel.start[0])
    along_u = math.cos(bearing - math.atan2(line.across[1], line.across[0]) - shape.turn) ** 2
    return modulus(line.member.material, elasticity) * (
        shape.about_v * along_u + shape.about_u * (1 - along_u)
    )
