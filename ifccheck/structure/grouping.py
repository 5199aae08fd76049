"""Which pieces make one structure."""

from collections.abc import Sequence

import networkx as nx
import numpy as np
import shapely

from ifccheck.geometry.nearby import near
from ifccheck.geometry.plan import geometries, hull
from ifccheck.structure.heights import HEADROOM, LOWEST_STOREY
from ifccheck.structure.piece import SPANNING, UPRIGHT, Piece, blocks, of_form

# (reach in plan, reach in level). Touching joins any two pieces. The wider gaps are bridged only
# for what cannot stand by itself, so that a joint between two blocks stays a joint.
TOUCHING = (0.004, 0.01)
BRIDGED = ((0.004, 0.6), (0.15, 0.6))
# Walls with no floor drawn belong together across a doorway.
DOORWAY = (1.6, 0.6)
# The least plan area (m2) of something that could be called a building.
LEAST_AREA = 4.0


def structures(pieces: Sequence[Piece]) -> tuple[list[list[Piece]], list[Piece]]:
    """The groups that stand by themselves, and the pieces left over."""
    spread = blocks(pieces)
    graph = nx.Graph()
    graph.add_nodes_from(range(len(pieces)))
    i, j = near(spread, spread, *TOUCHING)
    graph.add_edges_from(zip(i[i < j].tolist(), j[i < j].tolist(), strict=True))
    groups = [[pieces[k] for k in sorted(group)] for group in nx.connected_components(graph)]
    for reach in BRIDGED:
        groups = _bridged(groups, *reach, to_standing=True)
    groups = _bridged(groups, *DOORWAY, to_standing=False)
    standing = [group for group in groups if _stands(group)]
    loose = [group for group in groups if not _stands(group)]
    if not standing:
        standing = [group for group in loose if _is_building_sized(group)]
        loose = [group for group in loose if not _is_building_sized(group)]
    standing = _without_nested(standing)
    return standing, [piece for group in loose for piece in group]


def nearest(pieces: Sequence[Piece], groups: Sequence[Sequence[Piece]], reach: float) -> list[int | None]:
    """For each piece, the group within whose plan it lies, if it is within reach of any."""
    if not pieces or not groups:
        return [None] * len(pieces)
    plans = geometries(piece.solid.plan for piece in pieces)
    outlines = geometries(hull(piece.solid.plan for piece in group) for group in groups)[:, None]
    gaps = shapely.distance(outlines, plans)
    choice = (gaps + shapely.distance(outlines, shapely.centroid(plans))).argmin(axis=0)
    return [int(k) if gaps[k, i] <= reach else None for i, k in enumerate(choice)]


def _stands(group: Sequence[Piece]) -> bool:
    """Whether it has columns or walls round an area, with something spanning overhead."""
    uprights = of_form(group, *UPRIGHT)
    if not uprights or not _is_building_sized(group):
        return False
    overhead = min(piece.bottom for piece in uprights) + HEADROOM
    return bool(hull(p.solid.plan for p in of_form(group, *SPANNING) if p.top > overhead).area >= LEAST_AREA)


def _is_building_sized(group: Sequence[Piece]) -> bool:
    uprights = of_form(group, *UPRIGHT)
    if not uprights or max(p.top for p in group) - min(p.bottom for p in uprights) < LOWEST_STOREY:
        return False
    return bool(hull(piece.solid.plan for piece in uprights).area >= LEAST_AREA)


def _bridged(groups: list[list[Piece]], reach: float, rise: float, to_standing: bool) -> list[list[Piece]]:
    if len(groups) == 1:
        return groups
    stands = [_stands(group) for group in groups]
    pieces = [piece for group in groups for piece in group]
    owner = np.repeat(np.arange(len(groups)), [len(group) for group in groups])
    loose = np.flatnonzero(~np.array(stands, dtype=bool)[owner])
    spread = blocks(pieces)
    i, j = near(blocks(pieces[k] for k in loose), spread, reach, rise)
    i = loose[i]
    apart = owner[i] != owner[j]
    i, j = i[apart], j[apart]
    order = np.argsort(shapely.distance(spread.plans[i], spread.plans[j]), kind="stable")
    joined = nx.utils.UnionFind(range(len(groups)))
    for a, b in zip(owner[i[order]].tolist(), owner[j[order]].tolist(), strict=True):
        one, other = stands[joined[a]], stands[joined[b]]
        if not (one and other) and (to_standing or not (one or other)):
            joined.union(a, b)
            stands[joined[a]] = one or other
    return [[piece for k in sorted(ids) for piece in groups[k]] for ids in joined.to_sets()]


def _without_nested(groups: list[list[Piece]]) -> list[list[Piece]]:
    """Storeys that a gap parts from those below are still the same building."""
    merged: list[list[Piece]] = []
    for group in sorted(groups, key=lambda group: min(piece.bottom for piece in group)):
        outline, foot = hull(piece.solid.plan for piece in group), min(piece.bottom for piece in group)
        for host in merged:
            under = hull(piece.solid.plan for piece in host)
            is_over = foot > min(piece.bottom for piece in host) + HEADROOM
            if is_over and shapely.intersection(outline, under).area > 0.5 * min(outline.area, under.area):
                host.extend(group)
                break
        else:
            merged.append(group)
    return merged
