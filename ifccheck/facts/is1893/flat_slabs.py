"""Facts about the walls and perimeter frames that a flat slab relies on."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeVar

import shapely

from ifccheck.analysis.layout import StoreyLayout, plan_length, runs_along
from ifccheck.engine.vocabulary import FLAG, NUMBER, Assumed, Depends, Value
from ifccheck.facts.is1893.strength import dead_stresses, storey_strength
from ifccheck.facts.is1893.subjects import DIRECTION, Direction
from ifccheck.facts.seismic import by_soil, layouts, shaking
from ifccheck.structure.building import Floor
from ifccheck.structure.members import Beam, Wall

# A beam or wall whose middle is this near (m) to the floor's edge is on the perimeter.
PERIMETER_DEPTH = 1.0

PUNCHING_NOTE = (
    "The strength of a flat slab's walls and perimeter frames is our own estimate from the sections. "
    "Punching at its columns is not checked, and the engineer must show that there is none."
)

M = TypeVar("M", Beam, Wall)


@DIRECTION.fact(FLAG)
def has_walls_throughout(it: Direction) -> bool:
    """Whether every storey has an RC wall along the axis."""
    return all(storey.has_shear_walls(it.axis) for storey in layouts(it.scope))


@DIRECTION.fact(NUMBER)
def framed_edge_share(it: Direction) -> Assumed:
    """The share of the two edges along the axis that has a frame beam or an RC wall, on the worst floor."""
    shares = []
    for floor, storey in zip(it.scope.building.floors, layouts(it.scope), strict=True):
        beams = _on_edge(storey.beams, floor, it.axis)
        walls = _on_edge(storey.shear_walls, floor, it.axis)
        framed = sum(map(plan_length, beams)) + sum(map(plan_length, walls))
        shares.append(min(framed / (2 * storey.size(it.axis)), 1.0) if beams and storey.uprights else 0.0)
    return Assumed(min(shares), PUNCHING_NOTE)


@DIRECTION.fact(NUMBER)
def wall_capacity(it: Direction) -> Value | Depends:
    """The estimated strength of the RC walls over the storey shear, in the worst storey."""
    return _capacity(it, lambda storey, _: replace(_bare(storey), columns=()))


@DIRECTION.fact(NUMBER)
def perimeter_capacity(it: Direction) -> Value | Depends:
    """The same for the columns of the perimeter frames along the axis."""

    def perimeter(storey: StoreyLayout, floor: Floor) -> StoreyLayout:
        framed = {end.support for beam in _on_edge(storey.beams, floor, it.axis) for end in beam.ends}
        columns = tuple(column for column in storey.columns if column.id in framed)
        return replace(_bare(storey), shear_walls=(), columns=columns)

    return _capacity(it, perimeter)


def _capacity(it: Direction, chosen: Callable[[StoreyLayout, Floor], StoreyLayout]) -> Value | Depends:
    scope = it.scope
    strengths = [
        storey_strength(scope, chosen(storey, floor), stress)[it.axis].total
        for storey, floor, stress in zip(
            layouts(scope), scope.building.floors, dead_stresses(scope), strict=True
        )
    ]
    return by_soil(
        scope,
        lambda soil: min(
            strength / shear
            for strength, shear in zip(
                strengths, shaking(scope)[soil].static[it.axis].storey_shears, strict=True
            )
            if shear
        ),
    )


def _bare(storey: StoreyLayout) -> StoreyLayout:
    return replace(storey, bearing_walls=(), infill=(), braces=())


def _on_edge(members: Sequence[M], floor: Floor, axis: int) -> list[M]:
    edge = floor.framed_outline.boundary
    return [
        member
        for member in members
        if runs_along(member, axis)
        and shapely.LineString([member.start[:2], member.end[:2]]).centroid.distance(edge) <= PERIMETER_DEPTH
    ]
