"""The frame model of a building."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ifccheck.analysis.frame.elements import Elements, beam_springs
from ifccheck.analysis.frame.inputs import Elasticity
from ifccheck.analysis.frame.joints import join_lines
from ifccheck.analysis.frame.lines import add_beam, add_brace, add_column, is_framed
from ifccheck.analysis.frame.results import Unstable
from ifccheck.analysis.frame.skeleton import UP, Kind, Line, Link, Skeleton, triads
from ifccheck.analysis.frame.strips import add_strips
from ifccheck.analysis.frame.walls import add_wall
from ifccheck.geometry.mesh import Floats, Indices
from ifccheck.structure.building import Building
from ifccheck.structure.members import Beam, Brace, Column, Wall

# A column or wall whose face is this near a floor's outline is held by that floor.
FLOOR_GRIP = 0.3
# With more than this share of a storey's columns and walls loose, the rest is not the building.
LOOSE_SHARE = 0.1


@dataclass(frozen=True, eq=False)
class Frame:
    """Joints and elements. `floors` has each joint's diaphragm, from 1, or 0 where it has none.

    `pieces` gives the elements of each line, in order. `in_walls` gives each wall's boundary
    columns. `left_out` are the members that nothing in the frame holds up.
    """

    building: Building
    points: Floats
    floors: Indices
    is_fixed: NDArray[np.bool_]
    elements: Elements
    pieces: Mapping[Line, range]
    lines: Mapping[str, Sequence[Line]]
    in_walls: Mapping[str, Sequence[Line]]
    left_out: tuple[str, ...]

    def of_kind(self, *kinds: Kind) -> list[Line]:
        return [line for line in self.pieces if line.kind in kinds]


def build_frame(building: Building, elasticity: Elasticity) -> Frame:
    """Raises `Unstable` if too much of the building has no way to the ground."""
    skeleton = _skeleton(building, elasticity)
    joints = np.array([skeleton.joint(node) for node in range(len(skeleton.points))], dtype=np.intp)
    is_held = _held(skeleton, joints)
    lines = [line for line in skeleton.lines if is_held[line.first]]
    floors = _floors(skeleton, building)
    _check_storeys(building, skeleton, is_held, floors)

    # A joint lies where its node in a floor does, so that the diaphragm acts at the floor's level.
    nodes = np.flatnonzero(is_held)
    nodes = nodes[np.argsort(-floors[nodes], kind="stable")]
    _, leaders, numbers = np.unique(joints[nodes], return_index=True, return_inverse=True)
    joint_of = np.full(len(joints), -1)
    joint_of[nodes] = numbers
    is_fixed = np.zeros(len(leaders), dtype=bool)
    is_fixed[joint_of[list(skeleton.fixed)]] = True

    points = np.array(skeleton.points)
    counts = np.cumsum([0, *(len(line.stations) - 1 for line in lines)]).tolist()
    links = [link for link in skeleton.links if is_held[link.nodes[0]]]
    members = {name: [x for x in found if is_held[x.first]] for name, found in skeleton.of_member.items()}
    return Frame(
        building,
        points[nodes[leaders]],
        np.where(is_fixed, 0, floors[nodes[leaders]]),
        is_fixed,
        _line_elements(lines, points, joint_of) + _link_elements(links, joint_of),
        {line: range(*ends) for line, ends in zip(lines, pairwise(counts), strict=True)},
        {name: found for name, found in members.items() if found},
        skeleton.in_walls,
        tuple(name for name, found in members.items() if not found),
    )


def _skeleton(building: Building, elasticity: Elasticity) -> Skeleton:
    skeleton = Skeleton()
    for member in filter(is_framed, building.members.values()):
        match member:
            case Column():
                add_column(skeleton, building, member, elasticity)
            case Beam():
                add_beam(skeleton, building, member, elasticity)
            case Brace():
                add_brace(skeleton, member, elasticity)
            case Wall():
                add_wall(skeleton, building, member, elasticity)
    join_lines(skeleton, building)
    add_strips(skeleton, building, elasticity)
    return skeleton


def _held(skeleton: Skeleton, joints: Indices) -> NDArray[np.bool_]:
    """Which nodes have a way to the ground. Joints are rigid, so no such node is in a mechanism."""
    ground = len(joints)
    pairs = [(line.first, node) for line in skeleton.lines for _, node in line.stations[1:]]
    pairs += [link.nodes for link in skeleton.links]
    pairs += [(node, ground) for node in (ground, *skeleton.fixed)]
    pairs += enumerate(joints.tolist())
    graph = sparse.coo_array((np.ones(len(pairs)), tuple(np.array(pairs).T)), shape=(ground + 1, ground + 1))
    labels = connected_components(graph, directed=False)[1]
    return np.asarray(labels[:ground] == labels[ground])


def _floors(skeleton: Skeleton, building: Building) -> Indices:
    """The diaphragm that holds each node. A column that passes through a void is in none."""
    numbers = {floor.elevation: floor.number for floor in building.floors}
    floors = np.zeros(len(skeleton.points), dtype=np.intp)
    reach = np.zeros(len(floors))
    for line in skeleton.lines:
        in_floor = isinstance(line.member, Beam) and line.member.in_floor
        if line.is_upright or in_floor:
            for _, node in line.stations:
                floors[node] = numbers.get(skeleton.points[node][2], 0)
                reach[node] = np.inf if in_floor else max(line.size) / 2 + FLOOR_GRIP
    plan = np.array(skeleton.points).reshape(-1, 3)[:, :2]
    for floor in building.floors:
        nodes = np.flatnonzero((floors == floor.number) & np.isfinite(reach))
        is_gripped = shapely.dwithin(floor.outline, shapely.points(plan[nodes]), reach[nodes])
        floors[nodes[~is_gripped]] = 0
    return floors


def _check_storeys(
    building: Building, skeleton: Skeleton, is_held: NDArray[np.bool_], floors: Indices
) -> None:
    carrying = [line for line in skeleton.lines if line.is_upright and floors[line.last]]
    held = {line.member.id for line in carrying if is_held[line.first]}
    members = {line.member.id: line.member for line in carrying}
    total = Counter(member.storey for member in members.values())
    loose = Counter(member.storey for name, member in members.items() if name not in held)
    for floor in building.floors:
        if loose[floor.number] > LOOSE_SHARE * total[floor.number]:
            names = [n for n, member in members.items() if n not in held and member.storey == floor.number]
            raise Unstable(names, f"columns or walls under {floor.name} have no way to the ground")
        if not np.any(is_held & (floors == floor.number)):
            raise unheld_floor(building, floor.number)


def unheld_floor(building: Building, number: int) -> Unstable:
    """The fault of a floor that no column or wall holds."""
    storey = [member for member in building.members.values() if member.storey == number]
    lying = [member for member in storey if getattr(member, "in_floor", False)]
    cause = f"no column or wall holds {building.floors[number - 1].name} against sway"
    return Unstable([member.id for member in lying or storey], cause)


def _line_elements(lines: list[Line], points: Floats, joint_of: Indices) -> Elements:
    nodes = np.array([(i, j) for line in lines for (_, i), (_, j) in pairwise(line.stations)])
    counts = [len(line.stations) - 1 for line in lines]
    table = np.repeat([_row(line) for line in lines], counts, axis=0)
    across, rigidities, turn, free_shares = table[:, :3], table[:, 3:8], table[:, 8:9], table[:, 9]
    starts, ends = points[nodes[:, 0]], points[nodes[:, 1]]
    axes = triads(ends - starts, across)
    axes = triads(ends - starts, np.cos(turn) * axes[:, 1] + np.sin(turn) * axes[:, 2])
    springs = beam_springs(rigidities, np.linalg.norm(ends - starts, axis=1), free_shares)
    return Elements(joint_of[nodes], starts, ends, axes, springs)


def _row(line: Line) -> tuple[float, ...]:
    it = line.rigidity
    return (
        *line.across,
        it.axial,
        it.shear,
        it.torsion,
        it.bending_u,
        it.bending_v,
        it.turn,
        line.free_share,
    )


def _link_elements(links: list[Link], joint_of: Indices) -> Elements:
    table = np.array([(*link.point, *link.across, *link.springs) for link in links]).reshape(-1, 12)
    nodes = np.array([link.nodes for link in links], dtype=np.intp).reshape(-1, 2)
    axes = triads(np.tile(UP, (len(links), 1)), table[:, 3:6])
    return Elements(joint_of[nodes], table[:, :3], table[:, :3], axes, table[:, 6:])
