"""Runs: beams that lie in one line, joined before they are cut at their supports."""

import math
from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise

import networkx as nx
import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Floats, Point3
from ifccheck.geometry.nearby import Blocks, near, neighbours
from ifccheck.geometry.plan import Rectangle, strip
from ifccheck.geometry.section import Section, rectangle, section_of
from ifccheck.geometry.shape import Shape
from ifccheck.project.words import Role
from ifccheck.structure.part import Part
from ifccheck.structure.piece import Form, Piece, blocks, of_form

# Fragments join within this angle (radians), offset and step in level.
IN_LINE, OFFSET, STEP = 0.02, 0.08, 0.2
# They join across a gap as wide as a column or a beam that passes between them.
WIDEST_GAP = 1.0
# Chords that turn less than this (radians) are one curved beam.
CURVE = 0.7
# A run's line is carried this far past its ends, to reach the centres of its supports.
OVERRUN = 3.0


@dataclass(frozen=True, eq=False)
class Stretch:
    """A length of beam as drawn, along the middle of its top."""

    part: Part
    path: tuple[Point3, ...]
    section: Section


@dataclass(frozen=True, eq=False)
class Run:
    """Stations are distances in plan from the start of `path`."""

    path: tuple[Point3, ...]
    stretches: tuple[Stretch, ...]

    @cached_property
    def stations(self) -> list[float]:
        return list(accumulate((math.dist(a[:2], b[:2]) for a, b in pairwise(self.path)), initial=0.0))

    @cached_property
    def depth(self) -> float:
        return max(stretch.section.depth for stretch in self.stretches)

    @property
    def length(self) -> float:
        return self.stations[-1]

    @cached_property
    def extents(self) -> list[list[float]]:
        """The first and last station of each stretch."""
        ends = np.array([(s.path[0][:2], s.path[-1][:2]) for s in self.stretches]).reshape(-1, 2)
        found: list[list[float]] = np.sort(self.locate(ends).reshape(-1, 2), axis=1).tolist()
        return found

    def at(self, station: float) -> Point3:
        i = min(max(bisect_left(self.stations, station), 1), len(self.path) - 1)
        share = (station - self.stations[i - 1]) / (self.stations[i] - self.stations[i - 1])
        (x0, y0, z0), (x1, y1, z1) = self.path[i - 1 : i + 1]
        return (x0 + share * (x1 - x0), y0 + share * (y1 - y0), z0 + share * (z1 - z0))

    def locate(self, points: Floats) -> Floats:
        """The stations of plan points."""
        if len(self.path) == 2:
            (x0, y0, _), (x1, y1, _) = self.path
            along: Floats = (points - (x0, y0)) @ np.array([x1 - x0, y1 - y0]) / self.length
            return along
        found: Floats = shapely.line_locate_point(self._line(OVERRUN), shapely.points(points)) - OVERRUN
        return found

    def station(self, point: Point3) -> float:
        """As `locate`, for one point."""
        if len(self.path) > 2:
            return float(self.locate(np.array([point[:2]]))[0])
        (x0, y0, _), (x1, y1, _) = self.path
        return ((point[0] - x0) * (x1 - x0) + (point[1] - y0) * (y1 - y0)) / self.length

    def plan(self, reach: float, margin: float) -> Geometry:
        """Its plan, longer by `reach` at each end and wider by `margin` on each side."""
        half = max(stretch.section.width for stretch in self.stretches) / 2 + margin
        if len(self.path) == 2:
            return strip(self.at(-reach), self.at(self.length + reach), 2 * half)
        return shapely.buffer(self._line(reach), half, cap_style="flat", join_style="mitre")

    def _line(self, reach: float) -> Geometry:
        inner = [point[:2] for point in self.path[1:-1]]
        return shapely.linestrings([self.at(-reach)[:2], *inner, self.at(self.length + reach)[:2]])


def runs_of(parts: Mapping[Piece, Part]) -> list[Run]:
    beams = [piece for piece, part in parts.items() if part.role is Role.BEAM]
    slabs = [slab for slab in of_form(parts, Form.PLATE) if slab.is_concrete]
    stretches = []
    for piece, touching in zip(beams, neighbours(blocks(beams), blocks(slabs), 0.01, 0.02), strict=True):
        over = [slabs[k].top for k in touching if slabs[k].top < piece.top + 0.4 and piece.is_concrete]
        stretches += _stretches(piece, parts[piece], max([piece.top, *over]))
    stretches = [s for s in stretches if math.dist(s.path[0][:2], s.path[-1][:2]) > 0.01]
    curved = [Run(s.path, (s,)) for s in stretches if len(s.path) > 2]
    return curved + [_run(group) for group in _in_line([s for s in stretches if len(s.path) == 2])]


def _stretches(piece: Piece, part: Part, top: float) -> list[Stretch]:
    """`top` is that of the slab cast with it, where it was drawn to the slab's underside."""
    shape = piece.shape
    is_straight = len(shape.strips) == 1 or not piece.is_concrete
    rod = shape.rod if is_straight and (len(shape.solid.prisms) > 1 or not piece.is_concrete) else None
    if (
        rod is not None
        and rod.slope < 80
        and (rod.slope > 1.0 or not piece.is_concrete)
        and rod.length > 0.8 * shape.box.length
    ):
        section = section_of(rod.outline)
        section = rectangle(section.width, section.depth) if piece.is_concrete else section
        slope = math.radians(rod.slope)
        lift = (0.0, 0.0, section.depth / 2 / math.cos(slope))
        return [Stretch(part, (piece.point(rod.start + lift), piece.point(rod.end + lift)), section)]
    if len(shape.strips) == 1:
        web, soffit = _web(shape)
        line = piece.rectangle(web)
        section = rectangle(line.width, top - soffit - piece.corner[2])
        return [Stretch(part, tuple((*end, top) for end in line.ends), section)]
    return [
        Stretch(part, tuple((x, y, top) for x, y in path), rectangle(width, top - piece.bottom))
        for path, width in _chained([piece.rectangle(limb) for limb in shape.strips])
    ]


@lru_cache(maxsize=1024)
def _web(shape: Shape) -> tuple[Rectangle, float]:
    """A level beam's plan without its flanges or nibs, and its soffit away from any haunch."""
    box, prisms = shape.box, shape.solid.prisms
    if len(prisms) == 1 and shape.solid.plan.area > 0.9 * box.length * box.width:
        return box, 0.0
    across = np.array([-math.sin(box.angle), math.cos(box.angle)])
    along = np.array([across[1], -across[0]])
    cuts = []
    for share in (-0.2, 0.03, 0.2):
        middle = box.centre + along * share * box.length
        probe = shapely.linestrings([middle - across * box.width, middle + across * box.width])
        hits = [(p, hit) for p in prisms if (hit := shapely.intersection(p.plan, probe)).length > 0.02]
        if hits:
            # The median width over the depth: a flange and a notch for the slab are both shallow.
            order = sorted(hits, key=lambda pair: pair[1].length)
            depths = list(accumulate(prism.top - prism.bottom for prism, _ in order))
            web = order[bisect_left(depths, depths[-1] / 2)][1]
            offset = float((np.array(web.centroid.coords[0]) - middle) @ across)
            cuts.append((web.length, offset, hits[0][0].bottom))
    if not cuts:
        return box, 0.0
    width, offset, soffit = sorted(cuts)[len(cuts) // 2]
    x, y = (box.centre + across * offset).tolist()
    return Rectangle((x, y), box.angle, box.length, width), soffit


def _chained(limbs: list[Rectangle]) -> list[tuple[list[tuple[float, float]], float]]:
    """Limbs as paths: the chords of a curve make one, and limbs that meet at a corner stay apart."""
    paths = []
    left = list(limbs)
    while left:
        first = left.pop(0)
        path = list(first.ends)
        for _ in range(2):
            while found := _next_chord(path, left):
                left.remove(found[0])
                path.append(found[1])
            path.reverse()
        paths.append((path, first.width))
    return paths


def _next_chord(
    path: list[tuple[float, float]], limbs: list[Rectangle]
) -> tuple[Rectangle, tuple[float, float]] | None:
    heading = math.atan2(path[-1][1] - path[-2][1], path[-1][0] - path[-2][0])
    for limb in sorted(limbs, key=lambda limb: min(math.dist(end, path[-1]) for end in limb.ends))[:1]:
        start, end = sorted(limb.ends, key=lambda point: math.dist(point, path[-1]))
        turn = math.atan2(end[1] - path[-1][1], end[0] - path[-1][0]) - heading
        if math.dist(start, path[-1]) < 3 * limb.width and math.cos(turn) > math.cos(CURVE):
            return limb, end
    return None


def _in_line(stretches: list[Stretch]) -> list[list[Stretch]]:
    if not stretches:
        return []
    ends = np.array([stretch.path for stretch in stretches])
    centres, steps = ends.mean(axis=1), ends[:, 1] - ends[:, 0]
    lengths = np.linalg.norm(steps, axis=1)
    units = steps / lengths[:, None]
    spread = Blocks(shapely.linestrings(ends[..., :2]), ends[..., 2].min(axis=1), ends[..., 2].max(axis=1))
    i, j = near(spread, spread, WIDEST_GAP, STEP)
    i, j = i[i < j], j[i < j]
    apart = centres[j] - centres[i]
    along = (apart * units[i]).sum(axis=1)
    aside = apart - along[:, None] * units[i]
    is_parallel = np.linalg.norm(np.cross(units[i], units[j]), axis=1) < IN_LINE
    in_line = is_parallel & (np.hypot(aside[:, 0], aside[:, 1]) <= OFFSET) & (np.abs(aside[:, 2]) <= STEP)
    joined = nx.utils.UnionFind(range(len(stretches)))
    for a, b in zip(i[in_line].tolist(), j[in_line].tolist(), strict=True):
        if stretches[a].part.material.substance is stretches[b].part.material.substance:
            joined.union(a, b)
    return [[stretches[k] for k in sorted(group)] for group in joined.to_sets()]


def _run(group: list[Stretch]) -> Run:
    """On the line of its longest stretch, heading along X or Y rather than against them."""
    longest = max(group, key=lambda stretch: (round(math.dist(*stretch.path), 3), stretch.part.guid))
    origin, step = np.array(longest.path[0]), np.subtract(longest.path[1], longest.path[0])
    unit = step / np.linalg.norm(step) * (1 if step[0] + 0.999 * step[1] > 0 else -1)
    stations = (np.array([point for stretch in group for point in stretch.path]) - origin) @ unit
    ends = origin + np.outer([stations.min(), stations.max()], unit)
    return Run(tuple(map(tuple, ends.tolist())), tuple(group))
