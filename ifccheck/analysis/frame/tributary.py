"""Takes the weight of floors and walls to the nearest beam, wall or column.

Nearest supports give the usual triangles and trapezia of a two-way slab, and hold on any plan.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from scipy import sparse
from scipy.spatial import KDTree
from shapely import Geometry

from ifccheck.analysis.frame.inputs import FloorLoad
from ifccheck.analysis.frame.lines import FLOOR_REACH, stands_on_ground
from ifccheck.analysis.frame.model import Frame
from ifccheck.analysis.frame.skeleton import Kind, Line
from ifccheck.geometry.mesh import Floats, Indices
from ifccheck.project.words import Role
from ifccheck.structure.building import Building, Floor
from ifccheck.structure.members import Beam, Brace, Column, Member, Wall
from ifccheck.structure.part import Part

# Loads are taken at points this far apart, which puts a beam's share within about 1 %.
STEP = 0.25
# A larger plan than this many points is sampled more coarsely.
MOST_POINTS = 20_000
# In looking for the nearest support, a metre of height counts as this many along the floor.
HEIGHT_WEIGHT = 4.0
# A bar with less EI than this (kN m2) is a fixing or a batten, and no floor bears on it.
LEAST_BEAM = 50.0
# What stands at ground level bears on a plinth beam only if it is this near one.
GROUND_REACH = 0.5


@dataclass(frozen=True, eq=False)
class PointLoads:
    """Downward loads [point, dead or imposed], each `shares` of the way along one of `elements`."""

    elements: Indices
    shares: Floats
    points: Floats
    loads: Floats


def point_loads(frame: Frame, weights: Mapping[Part, float], floors: Sequence[FloorLoad]) -> PointLoads:
    """Every gravity load that the frame carries. What rests on the ground is left out."""
    building = frame.building
    own, others = _member_weights(building, weights)
    found, bearing = _places(frame, own)
    lying: dict[int, list[Part]] = defaultdict(list)
    loose = [_under(m, own[m.id]) for m in building.members.values() if m.id in own and _is_carried(frame, m)]
    for part in others:
        if number := _floor_of(building, part):
            lying[number].append(part)
        else:
            loose.append(_spread(part, weights[part]))
    known: dict[tuple[bytes, bytes], tuple[Floats, sparse.csr_array]] = {}
    for floor, load in zip(building.floors, floors, strict=True):
        supports = bearing[found.points[bearing, 2] == floor.elevation]
        supports = supports if len(supports) else bearing
        key = floor.outline.wkb, found.points[supports, :2].tobytes()
        if key not in known:
            grid = _grid(floor.outline)
            known[key] = grid, _sharing(grid, found.points[supports, :2])
        grid, sharing = known[key]
        loads, missed = _floor_loads(floor, load, grid, {part: weights[part] for part in lying[floor.number]})
        found.loads[supports] += sharing @ loads
        loose += [_spread(part, weights[part]) for part in missed]
    if loose:
        _add_loose(building, found, bearing, np.concatenate(loose))
    return found


def _member_weights(building: Building, weights: Mapping[Part, float]) -> tuple[dict[str, float], list[Part]]:
    """Each column's, beam's, brace's and wall's share of its parts, and the parts of none of them."""
    shares: dict[Part, dict[str, float]] = defaultdict(dict)
    for member in building.members.values():
        for part, volume in _volumes(member):
            shares[part][member.id] = max(volume, 1e-9)
    own: dict[str, float] = defaultdict(float)
    for part, volumes in shares.items():
        density = weights.get(part, 0.0) / sum(volumes.values())
        for name, volume in volumes.items():
            own[name] += density * volume
    others = [p for p, weight in weights.items() if weight and p not in shares and p.role is not Role.FOOTING]
    return own, others


def _volumes(member: Member) -> Iterator[tuple[Part, float]]:
    if isinstance(member, Wall):
        yield from zip(member.parts, (face.area * member.thickness for face in member.faces), strict=False)
    elif isinstance(member, Column | Beam | Brace):
        volume = member.section.area * math.dist(*_ends(member))
        yield from ((part, volume / len(member.parts)) for part in member.parts)


def _ends(member: Member) -> Floats:
    """The line along which a member's weight comes down."""
    if isinstance(member, Wall):
        return np.array([(*member.start, member.bottom), (*member.end, member.bottom)])
    if isinstance(member, Column):
        return np.array([member.foot, member.head])
    assert isinstance(member, Beam | Brace)
    return np.array([member.start, member.end])


def _is_carried(frame: Frame, member: Member) -> bool:
    """Whether a member is only a load on the frame, as a wall on a plinth beam is."""
    if member.id in frame.lines or member.storey == 0:
        return False
    on_frame = any(below.id in frame.lines for below in frame.building.supports(member))
    return on_frame or not stands_on_ground(frame.building, member)


def _places(frame: Frame, own: Mapping[str, float]) -> tuple[PointLoads, Indices]:
    """Points along every line with its own weight on them, and which of them floors can bear on."""
    elements, lengths = frame.elements, frame.elements.lengths
    density, is_bearing = np.zeros(len(elements)), np.zeros(len(elements), dtype=bool)
    for name, lines in frame.lines.items():
        extent = sum(line.length * line.size[0] for line in lines)
        for line in lines:
            density[frame.pieces[line]] = own.get(name, 0.0) * line.size[0] / extent
    for line in frame.of_kind(Kind.BEAM, Kind.SPANDREL):
        is_bearing[frame.pieces[line]] = line.rigidity.bending_u >= LEAST_BEAM
    has_beams = np.zeros(len(frame.points), dtype=bool)
    has_beams[elements.joints[is_bearing]] = True
    for line in frame.of_kind(Kind.STRIP):
        is_bearing[frame.pieces[line]] = not has_beams[elements.joints[frame.pieces[line]]].any()

    counts = np.where(is_bearing, np.maximum(np.round(lengths / STEP), 1), density > 0).astype(np.intp)
    rows = np.repeat(np.arange(len(elements)), counts)
    shares = (np.arange(len(rows)) - np.repeat(np.cumsum(counts) - counts, counts) + 0.5) / counts[rows]
    points = elements.starts[rows] + shares[:, None] * (elements.ends - elements.starts)[rows]
    heads = [
        (frame.pieces[line][-1], point)
        for line in frame.of_kind(Kind.COLUMN, Kind.PIER)
        if line.kind is Kind.PIER or not has_beams[elements.joints[frame.pieces[line][-1], 1]]
        for point in _head_points(line)
    ]
    loads = np.zeros((len(rows) + len(heads), 2))
    loads[: len(rows), 0] = density[rows] * lengths[rows] / counts[rows]
    found = PointLoads(
        np.concatenate([rows, np.array([row for row, _ in heads], dtype=np.intp)]),
        np.concatenate([shares, np.ones(len(heads))]),
        np.vstack([points, *(point for _, point in heads)]),
        loads,
    )
    return found, np.flatnonzero(np.concatenate([is_bearing[rows], np.ones(len(heads), dtype=bool)]))


def _head_points(line: Line) -> Floats:
    reach = np.array(line.across) * (line.size[0] / 2 if line.kind is Kind.PIER else 0.0)
    return _along(line.end - reach, line.end + reach)


def _along(start: Floats, end: Floats) -> Floats:
    count = max(round(math.dist(start, end) / STEP), 1)
    return np.asarray(start + (np.arange(count)[:, None] + 0.5) / count * (end - start))


def _under(member: Member, weight: float) -> Floats:
    """Rows of x, y, z and load."""
    points = _along(*_ends(member))
    return np.column_stack([points, np.full(len(points), weight / len(points))])


def _spread(part: Part, weight: float) -> Floats:
    """Rows of x, y, z and load. A flat part bears at its top, where the beams' lines are."""
    solid, plan = part.solid, _grid(part.solid.plan)
    level = solid.top if solid.height < FLOOR_REACH / 2 else solid.bottom
    return np.column_stack([plan, np.tile([level, weight / len(plan)], (len(plan), 1))])


def _floor_of(building: Building, part: Part) -> int:
    """The floor that a slab or finish lies in, or 0."""
    floor = min(building.floors, key=lambda floor: abs(floor.elevation - part.solid.top))
    is_flat = part.role in (Role.SLAB, Role.FINISH) and part.solid.height < FLOOR_REACH
    return floor.number if is_flat and abs(floor.elevation - part.solid.top) < FLOOR_REACH else 0


def _grid(plan: Geometry) -> Floats:
    """Evenly spread points in a plan, one at least."""
    west, south, east, north = plan.bounds
    step = max(STEP, math.sqrt((east - west) * (north - south) / MOST_POINTS))
    xs, ys = (
        low + (np.arange(count := max(round((high - low) / step), 1)) + 0.5) * (high - low) / count
        for low, high in ((west, east), (south, north))
    )
    points = np.stack(np.meshgrid(xs, ys), axis=-1).reshape(-1, 2)
    points = points[shapely.contains_xy(plan, *points.T)]
    return points if len(points) else np.asarray(shapely.get_coordinates(plan.representative_point()))


def _sharing(points: Floats, supports: Floats) -> sparse.csr_array:
    """The share of each point's load on each support. One midway between two loads both."""
    distances, near = KDTree(supports).query(points, [1, min(2, len(supports))])
    first = np.minimum(0.5 + (distances[:, 1] - distances[:, 0]) / STEP, 1.0)
    places = near.ravel(), np.repeat(np.arange(len(points)), 2)
    return sparse.csr_array(
        (np.column_stack([first, 1 - first]).ravel(), places), (len(supports), len(points))
    )


def _floor_loads(
    floor: Floor, load: FloorLoad, grid: Floats, parts: Mapping[Part, float]
) -> tuple[Floats, list[Part]]:
    """The load at each point of a floor, and the parts that cover none of its points."""
    loads = np.tile(np.array([load.dead, load.imposed]) * floor.outline.area / len(grid), (len(grid), 1))
    missed, (x, y) = [], grid.T.copy()
    for part, weight in parts.items():
        west, south, east, north = part.solid.plan.bounds
        near = np.flatnonzero((x >= west) & (x <= east) & (y >= south) & (y <= north))
        within = near[shapely.intersects_xy(part.solid.plan, x[near], y[near])]
        if len(within):
            loads[within, 0] += weight / len(within)
        else:
            missed.append(part)
    return loads, missed


def _add_loose(building: Building, found: PointLoads, bearing: Indices, loose: Floats) -> None:
    """Put each row's load on the nearest support, unless the ground is nearer."""
    scale = np.array([1, 1, HEIGHT_WEIGHT])
    tree = KDTree(found.points[bearing] * scale, balanced_tree=False, compact_nodes=False)
    distances, near = tree.query(loose[:, :3] * scale)
    ground = building.base if building.plinth is None else building.plinth
    is_carried = distances <= GROUND_REACH + HEIGHT_WEIGHT * np.maximum(loose[:, 2] - ground, 0)
    is_carried |= loose[:, 2] > building.level(1) - FLOOR_REACH
    np.add.at(found.loads[:, 0], bearing[near[is_carried]], loose[is_carried, 3])
