"""Staircases, and the walls that enclose them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import networkx as nx
import numpy as np

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.nearby import Blocks, near, neighbours
from ifccheck.geometry.plan import enclosing, hull
from ifccheck.masonry.axis import station
from ifccheck.masonry.stretches import common, overlap, total
from ifccheck.project.words import Role, Substance
from ifccheck.structure.building import Building
from ifccheck.structure.members import Member, Wall

# Flights of one storey that are this close in plan, across a well or a landing, are one staircase.
WELL = 0.6
# Flights that rise less than this in all are steps, and cannot brace a storey.
LEAST_RISE = 1.5
# A wall encloses a side if it is this near to it, along this share of it and up this share of the rise.
BESIDE, ALONG, UP = 0.35, 0.7, 0.7
# Walls at the two ends do not enclose a stair that is longer than this for its width.
SQUARISH = 1.6
STIFF_WALLS = (Role.SHEAR_WALL, Role.BEARING_WALL, Role.INFILL)


@dataclass(frozen=True, eq=False)
class Staircase:
    """One storey of concrete or steel flights. `is_enclosed` means stiff walls on two opposite sides."""

    flights: tuple[Member, ...]
    is_enclosed: bool


def staircases_of(building: Building) -> list[Staircase]:
    flights = [
        member
        for member in building.members.values()
        if member.role is Role.STAIR and member.material.substance in (Substance.CONCRETE, Substance.STEEL)
    ]
    if not flights:
        return []
    blocks = _blocks([[flight] for flight in flights])
    graph = nx.Graph()
    pairs = zip(*(side.tolist() for side in near(blocks, blocks, WELL, WELL)), strict=True)
    graph.add_edges_from((i, j) for i, j in pairs if flights[i].storey == flights[j].storey)
    groups = [[flights[i] for i in sorted(group)] for group in nx.connected_components(graph)]
    whole = _blocks(groups)
    walls = [wall for wall in building.walls if wall.role in STIFF_WALLS]
    beside = neighbours(whole, Blocks.of((wall.plan, wall.bottom, wall.top) for wall in walls), BESIDE)
    return [
        Staircase(
            tuple(group),
            _is_enclosed(whole, i, [walls[j] for j in beside[i]]),
        )
        for i, group in enumerate(groups)
        if whole.tops[i] - whole.bottoms[i] >= LEAST_RISE and whole.tops[i] > building.base + LEAST_RISE
    ]


def _blocks(groups: Sequence[Sequence[Member]]) -> Blocks:
    solids = ([part.solid for member in group for part in member.parts] for group in groups)
    return Blocks.of(
        (hull(s.plan for s in group), min(s.bottom for s in group), max(s.top for s in group))
        for group in solids
    )


def _is_enclosed(stairs: Blocks, index: int, walls: Sequence[Wall]) -> bool:
    box, rise = enclosing(stairs.plans[index]), (stairs.bottoms[index], stairs.tops[index])
    for turn, length, width in ((0.0, box.length, box.width), (math.pi / 2, box.width, box.length)):
        axes = Axes(box.centre, box.angle + turn)
        if length * SQUARISH >= width and all(
            _is_lined(axes, length, side * width / 2, rise, walls) for side in (1, -1)
        ):
            return True
    return False


def _is_lined(
    axes: Axes, length: float, offset: float, rise: tuple[float, float], walls: Sequence[Wall]
) -> bool:
    side, along, up = (-length / 2, length / 2), [], []
    for wall in walls:
        (s0, n0), (s1, n1) = sorted((station(axes, wall.start), station(axes, wall.end)))
        stray = float(np.abs(np.array([n0, n1]) - offset).max()) - wall.thickness / 2
        if stray <= BESIDE and min(overlap(side, (s0, s1)), overlap(rise, (wall.bottom, wall.top))) > 0:
            along.append(common(side, (s0, s1)))
            up.append(common(rise, (wall.bottom, wall.top)))
    return total(along) >= ALONG * length and total(up) >= UP * (rise[1] - rise[0])
