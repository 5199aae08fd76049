"""The graph of floors and members, and each member's way to the ground."""

from collections.abc import Sequence

import networkx as nx
import numpy as np
import shapely

from ifccheck.geometry.nearby import Blocks, near
from ifccheck.geometry.plan import hull
from ifccheck.project.words import Role
from ifccheck.structure.bearing import CARRYING, bearings, extent
from ifccheck.structure.building import GROUND, Floor
from ifccheck.structure.heights import LOWEST_STOREY, ONE_FLOOR
from ifccheck.structure.levels import Levels
from ifccheck.structure.members import Column, Member, Slab, Wall, centre

# What lies within this of the base or the ground floor is on the ground.
ON_GROUND = 0.45
# What has no other way down hangs from, or is built into, what it touches within this.
TOUCH = 0.1
# A foot this far outside the plan of all that is lower stands on a hillside, not in the air.
UPHILL = 1.5
# A way down through a slab counts for this many steps through members.
SLAB_STEPS = 4


def graph_of(
    members: Sequence[Member], floors: Sequence[Floor], levels: Levels
) -> tuple[nx.DiGraph, dict[str, str]]:
    graph = nx.DiGraph()
    floor_nodes = [f"floor {floor.number}" for floor in floors]
    graph.add_nodes_from([GROUND, *floor_nodes, *(m.id for m in members)])
    for upper, lower, point in bearings(members, levels.base + LOWEST_STOREY - 0.5):
        if not graph.has_edge(upper.id, lower.id):
            graph.add_edge(upper.id, lower.id, at=point)
    spread = Blocks.of(map(extent, members))
    for member, bottom in _grounded(members, spread, graph, levels):
        graph.add_edge(member.id, GROUND, at=(*centre(member)[:2], bottom))
    for member, top in zip(members, spread.tops.tolist(), strict=True):
        if member.role in CARRYING and 1 <= member.storey <= len(floors):
            graph.add_edge(f"floor {member.storey}", member.id, at=(*centre(member)[:2], top))
    _join_slabless(members, floors, graph)
    paths = _paths(graph, {m.id for m in members if isinstance(m, Slab)} | set(floor_nodes))
    _hang(members, spread, graph, paths)
    return graph, paths


def _grounded(
    members: Sequence[Member], spread: Blocks, graph: nx.DiGraph, levels: Levels
) -> list[tuple[Member, float]]:
    """Footings, what lies at the ground, and uphill columns and walls in a model with no footings."""
    carrying = np.array([member.role in CARRYING for member in members])
    roles = {member.id: member.role for member in members}
    footings = [name for name, role in roles.items() if role is Role.FOOTING]
    has_footings = any(roles[upper] in CARRYING for name in footings for upper in graph.predecessors(name))
    slabs = np.array([isinstance(member, Slab) for member in members])

    def is_uphill(k: int) -> bool:
        lower = carrying & (spread.bottoms < spread.bottoms[k] - ON_GROUND)
        return bool(hull(spread.plans[lower]).distance(spread.plans[k]) > UPHILL)

    def is_on_plinth_beams(k: int) -> bool:
        """Beams that cantilever to a column carry a floor there. Those that lie on a hillside do not."""
        level = slabs & (np.abs(spread.tops - spread.bottoms[k]) < ONE_FLOOR)
        over = slabs & (spread.tops > spread.bottoms[k] + ONE_FLOOR)
        return bool(
            shapely.dwithin(spread.plans[over], spread.plans[k], UPHILL).any()
            and not shapely.dwithin(spread.plans[level], spread.plans[k], UPHILL).any()
        )

    def is_grounded(k: int) -> bool:
        member, bottom = members[k], spread.bottoms[k]
        below = {roles[name] for name in graph.successors(member.id)}
        if member.role is Role.FOOTING:
            return True
        if isinstance(member, Slab) and member.storey and member.top <= levels.ground + ON_GROUND:
            return True
        if carrying[k] and bottom <= levels.base + ON_GROUND:
            return below.isdisjoint((*CARRYING, Role.FOOTING))
        if carrying[k] and below == {Role.BEAM} and not has_footings:
            return bottom > levels.ground + ON_GROUND and is_on_plinth_beams(k) and is_uphill(k)
        if below or (member.role is Role.COLUMN and has_footings):
            return False
        if bottom <= levels.ground + ON_GROUND or (
            isinstance(member, Wall) and carrying[k] and bottom < levels.base + LOWEST_STOREY - 0.5
        ):
            return True
        return bool(carrying[k]) and not has_footings and is_uphill(k)

    return [(member, float(spread.bottoms[k])) for k, member in enumerate(members) if is_grounded(k)]


def _join_slabless(members: Sequence[Member], floors: Sequence[Floor], graph: nx.DiGraph) -> None:
    """A floor whose slab is not drawn still carries the walls that stand on it."""
    for wall in members:
        if isinstance(wall, Wall) and 2 <= wall.storey <= len(floors) + 1 and not graph.out_degree(wall.id):
            floor = floors[wall.storey - 2]
            if not floor.has_slab and wall.bottom < floor.elevation + ON_GROUND:
                graph.add_edge(wall.id, f"floor {floor.number}", at=(*centre(wall)[:2], floor.elevation))


def _paths(graph: nx.DiGraph, plates: set[str]) -> dict[str, str]:
    """The fewest steps down, where a slab counts for several, as loads go to beams where they can."""

    def steps(lower: str, upper: str, _: object) -> int:
        return SLAB_STEPS if lower in plates else 1

    before, _ = nx.dijkstra_predecessor_and_distance(graph.reverse(copy=False), GROUND, weight=steps)
    return {node: lower[0] for node, lower in before.items() if lower}


def _hang(members: Sequence[Member], spread: Blocks, graph: nx.DiGraph, paths: dict[str, str]) -> None:
    """Gives a way down to what only touches the structure. A column has to stand on something."""
    loose = [k for k, member in enumerate(members) if member.id not in paths]
    reach = Blocks(spread.plans[loose], spread.bottoms[loose], spread.tops[loose])
    touching = nx.Graph()
    for i, j in zip(*(side.tolist() for side in near(reach, spread, TOUCH, TOUCH)), strict=True):
        touching.add_edge(loose[i], j)
    index = {member.id: k for k, member in enumerate(members)}
    front = sorted(k for k in touching if members[k].id in paths)
    while front:
        reached = []
        for j in sorted(front, key=lambda k: members[k].role not in (*CARRYING, Role.BEAM, Role.SLAB)):
            host = members[j]
            standing = [index[name] for name in graph.predecessors(host.id) if name in index]
            beside = [k for k in touching.adj.get(j, ()) if _can_hang(members[k], host)]
            for k in standing + beside:
                if members[k].id not in paths:
                    if not graph.has_edge(members[k].id, host.id):
                        x, y = shapely.shortest_line(spread.plans[k], spread.plans[j]).coords[0]
                        graph.add_edge(
                            members[k].id, host.id, at=(x, y, float(min(spread.tops[k], spread.tops[j])))
                        )
                    paths[members[k].id] = host.id
                    reached.append(k)
        front = reached


def _can_hang(member: Member, host: Member) -> bool:
    if isinstance(member, Column):
        return False
    is_light = host.role in (Role.PARTITION, Role.PARAPET, Role.STAIR)
    return not (is_light and member.role in (Role.SHEAR_WALL, Role.BEARING_WALL))
