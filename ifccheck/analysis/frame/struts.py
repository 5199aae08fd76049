"""Masonry infill as pinned diagonal struts (IS 1893:2016 cl. 7.9.2)."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import shapely

from ifccheck.analysis.frame.elements import Elements
from ifccheck.analysis.frame.inputs import Elasticity
from ifccheck.analysis.frame.model import Frame
from ifccheck.analysis.frame.sections import KPA_PER_MPA, modulus, properties, rectangle
from ifccheck.analysis.frame.skeleton import UP, Kind, Line, triads
from ifccheck.structure.members import Column, Wall

# Infill that stops this short of a column still bears on it once the frame sways; the rest is plaster.
BEARING_GAP = 0.2
# A bay that is less solid than this, or shorter than this (m), forms no strut.
LEAST_SOLID = 0.5
LEAST_BAY = 0.5


@dataclass(frozen=True)
class Strut:
    """The panel of `wall` between two columns or structural walls."""

    wall: Wall
    sides: tuple[Line, Line]
    width: float
    clear_length: float

    @property
    def thickness(self) -> float:
        return self.wall.thickness

    @property
    def clear_height(self) -> float:
        return self.wall.top - self.wall.bottom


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


def find_struts(frame: Frame, infill: Iterable[Wall], elasticity: Elasticity) -> tuple[Strut, ...]:
    """A strut for each bay that these walls fill."""
    uprights: dict[int, list[Line]] = defaultdict(list)
    for line in frame.of_kind(Kind.COLUMN, Kind.PIER):
        uprights[line.member.storey].append(line)
    trees = {storey: shapely.STRtree([_plan(line) for line in lines]) for storey, lines in uprights.items()}
    struts: list[Strut] = []
    for wall in infill:
        if wall.storey in trees:
            near = trees[wall.storey].query(wall.plan, "dwithin", BEARING_GAP)
            struts += _panels(wall, [uprights[wall.storey][i] for i in near], elasticity)
    return tuple(struts)


def with_struts(frame: Frame, struts: Sequence[Strut], elasticity: Elasticity) -> Frame:
    """Each strut is two diagonals of half its area, so that the frame is alike in both senses."""
    joints, points, areas = [], [], []
    for strut in struts:
        for low, high in (strut.sides, strut.sides[::-1]):
            foot = min(frame.pieces[low], key=lambda i: abs(frame.elements.starts[i, 2] - strut.wall.bottom))
            head = frame.pieces[high][-1]
            joints.append((frame.elements.joints[foot, 0], frame.elements.joints[head, 1]))
            corners = (
                (*_corner(low, high), frame.elements.starts[foot, 2]),
                (*_corner(high, low), high.end[2]),
            )
            points.append(corners)
            areas.append(strut.width * strut.thickness / 2)
    starts, ends = np.array(points).transpose(1, 0, 2)
    springs = np.zeros((len(areas), 6))
    springs[:, 0] = elasticity.masonry * KPA_PER_MPA * np.array(areas) / np.linalg.norm(ends - starts, axis=1)
    axes = triads(ends - starts, np.tile(UP, (len(areas), 1)))
    return replace(frame, elements=frame.elements + Elements(np.array(joints), starts, ends, axes, springs))


def _plan(line: Line) -> shapely.Geometry:
    if isinstance(line.member, Column):
        return line.member.plan
    reach = np.array(line.across[:2]) * line.size[0] / 2
    return shapely.LineString([line.start[:2] - reach, line.start[:2] + reach]).buffer(
        line.size[1] / 2, cap_style="flat"
    )


def _corner(line: Line, facing: Line) -> tuple[float, float]:
    """Where a strut meets a column's centre line, or the nearer edge of a pier."""
    half = line.size[0] / 2 if line.kind is Kind.PIER else 0.0
    aside = min(max(line.offset(facing.start), -half), half)
    return line.start[0] + aside * line.across[0], line.start[1] + aside * line.across[1]


def _panels(wall: Wall, uprights: list[Line], elasticity: Elasticity) -> Iterator[Strut]:
    x, y = ((b - a) / wall.length for a, b in zip(wall.start, wall.end, strict=True))
    height = wall.top - wall.bottom
    sides = []
    for line in uprights:
        middle = (line.start[0] - wall.start[0]) * x + (line.start[1] - wall.start[1]) * y
        cos, sin = abs(line.across[0] * x + line.across[1] * y), abs(line.across[0] * y - line.across[1] * x)
        half = (line.size[0] * cos + line.size[1] * sin) / 2
        sides.append((middle - half, middle + half, _gross_bending(line, cos, sin, elasticity), line))
    for (_, start, first, left), (end, _, second, right) in pairwise(sorted(sides, key=lambda side: side[0])):
        if end - start >= LEAST_BAY and _solid_area(wall, start, end) >= LEAST_SOLID * (end - start) * height:
            width = strut_width(end - start, height, wall.thickness, min(first, second), elasticity)
            yield Strut(wall, (left, right), width, end - start)


def _gross_bending(line: Line, cos: float, sin: float, elasticity: Elasticity) -> float:
    shape = properties(line.member.section) if isinstance(line.member, Column) else rectangle(*line.size)
    return modulus(line.member.material, elasticity) * (shape.about_v * cos**2 + shape.about_u * sin**2)


def _solid_area(wall: Wall, start: float, end: float) -> float:
    holes = sum(max(min(it.end, end) - max(it.start, start), 0) * it.height for it in wall.openings)
    return (min(wall.length, end) - max(0, start)) * (wall.top - wall.bottom) - holes
