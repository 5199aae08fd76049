"""Straight walls, a storey at a time, from sheets however they were drawn."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import networkx as nx
import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Floats
from ifccheck.geometry.nearby import Blocks, near, neighbours
from ifccheck.geometry.plan import Rectangle, polygons, strip, union
from ifccheck.geometry.shape import Shape
from ifccheck.geometry.slicing import cut
from ifccheck.project.words import Role
from ifccheck.structure.levels import Levels
from ifccheck.structure.members import Wall
from ifccheck.structure.part import Part
from ifccheck.structure.piece import Piece
from ifccheck.structure.storeys import Slice, slices

WALL_ROLES = (Role.SHEAR_WALL, Role.BEARING_WALL, Role.INFILL, Role.PARTITION, Role.PARAPET)
# Fragments are in line within this angle (radians) and offset, and alike within this thickness.
IN_LINE, OFFSET, ALIKE = 0.02, 0.07, 0.06
# Fragments join across a crack, across a wall or tie column that passes between, or across a band.
CRACK, CROSSING, BAND = 0.06, 0.5, 0.65
# A gap this wide in a bearing wall is a door or window whose lintel is not drawn.
WIDEST_GAP = 3.1


@dataclass(frozen=True, eq=False)
class Sheet:
    """One straight limb of a piece, in one storey."""

    slice: Slice
    part: Part
    limb: Rectangle
    line: Rectangle


def walls_of(parts: Mapping[Piece, Part], levels: Levels) -> list[Wall]:
    sheets = [
        Sheet(share, part, limb, piece.rectangle(limb))
        for piece, part in parts.items()
        if part.role in WALL_ROLES
        for limb in piece.shape.strips
        for share in slices(piece, levels)
    ]
    return [wall for group in _joined(sheets) if (wall := _wall(group))]


def _joined(sheets: list[Sheet]) -> list[list[Sheet]]:
    if not sheets:
        return []
    centres = np.array([sheet.line.centre for sheet in sheets])
    angles, lengths, widths = np.array([(s.line.angle, s.line.length, s.line.width) for s in sheets]).T
    kinds = np.array([f"{s.slice.storey} {s.part.role} {s.part.material.substance}" for s in sheets])
    roles = np.array([sheet.part.role for sheet in sheets])
    spread = Blocks.of((strip(*s.line.ends, s.line.width), s.slice.bottom, s.slice.top) for s in sheets)
    i, j = near(spread, spread, WIDEST_GAP if Role.BEARING_WALL in roles else CROSSING, BAND)
    same = (i != j) & (kinds[i] == kinds[j]) & (lengths[i] >= lengths[j])
    i, j = i[same], j[same]
    apart, turn = centres[j] - centres[i], angles[j] - angles[i]
    along = apart[:, 0] * np.cos(angles[i]) + apart[:, 1] * np.sin(angles[i])
    across = apart[:, 1] * np.cos(angles[i]) - apart[:, 0] * np.sin(angles[i])
    # A nib or a narrow pier is thicker than it is long, so its long side lies across the wall.
    is_nib = (np.abs(np.cos(turn)) < IN_LINE) & (np.abs(lengths[j] - widths[i]) <= 0.02)
    is_alike = (np.abs(np.sin(turn)) < IN_LINE) & (np.abs(widths[j] - widths[i]) <= ALIKE)
    gaps = np.abs(along) - lengths[i] / 2 - np.where(is_nib & ~is_alike, widths[j], lengths[j]) / 2
    in_line = (is_alike | is_nib) & (np.abs(across) <= OFFSET)
    joined = nx.utils.UnionFind(range(len(sheets)))
    wide = []
    for a, b, gap in zip(i[in_line].tolist(), j[in_line].tolist(), gaps[in_line].tolist(), strict=True):
        role = sheets[a].part.role
        if gap <= CRACK or (gap <= CROSSING and role is Role.BEARING_WALL):
            joined.union(a, b)
        elif role is Role.BEARING_WALL or (role is Role.SHEAR_WALL and gap <= CROSSING):
            wide.append((a, b))
    for a, b in _open_gaps(wide, sheets, spread, joined):
        joined.union(a, b)
    return [[sheets[k] for k in sorted(group)] for group in joined.to_sets()]


def _open_gaps(
    pairs: list[tuple[int, int]], sheets: list[Sheet], spread: Blocks, joined: nx.utils.UnionFind
) -> list[tuple[int, int]]:
    """The gaps to join across. Two walls that each end on a cross wall have a passage between them."""
    pairs = [(a, b) for a, b in pairs if joined[a] != joined[b]]
    facing = [
        min(
            ((p, q) for p in sheets[a].line.ends for q in sheets[b].line.ends),
            key=lambda ends: math.dist(*ends),
        )
        for a, b in pairs
    ]
    ends = Blocks.of(
        (shapely.Point(end), sheets[k].slice.bottom, sheets[k].slice.top)
        for pair, points in zip(pairs, facing, strict=True)
        for k, end in zip(pair, points, strict=True)
    )
    touching = neighbours(ends, spread, CRACK, -0.1)
    found = []
    for n, (a, b) in enumerate(pairs):
        crossing = [
            {
                k
                for k in touching[2 * n + side]
                if abs(math.sin(sheets[k].line.angle - sheets[a].line.angle)) > 0.5
            }
            for side in (0, 1)
        ]
        is_doorway = sheets[a].part.role is Role.BEARING_WALL and not all(crossing)
        if is_doorway or crossing[0] & crossing[1]:
            found.append((a, b))
    return found


def _wall(group: list[Sheet]) -> Wall | None:
    main = max(group, key=lambda s: (round(s.line.length * s.slice.height, 3), s.part.guid))
    angle, origin = main.line.angle, np.array(main.line.centre)
    angle -= math.pi if angle > 0.75 * math.pi else 0.0
    along = np.array([math.cos(angle), math.sin(angle)])
    spans = [_extent(sheet, origin, along) for sheet in group]
    low, high = min(span[0] for span in spans), max(span[1] for span in spans)
    faces: dict[Part, list[Geometry]] = {}
    for sheet, (start, end) in zip(group, spans, strict=True):
        faces.setdefault(sheet.part, []).append(_face(sheet, along, start - low, end - low))
    drawn = {part: face for part, found in faces.items() if (face := union(found)).area > 0}
    if not drawn:
        return None
    order = sorted(drawn, key=lambda part: (-round(drawn[part].area, 3), part.guid))
    face = union(drawn.values())
    (x0, y0), (x1, y1) = (origin + low * along).tolist(), (origin + high * along).tolist()
    return Wall(
        id="",
        role=main.part.role,
        parts=tuple(order),
        storey=main.slice.storey,
        start=(x0, y0),
        end=(x1, y1),
        thickness=round(main.line.width * main.part.material.core, 4),
        bottom=face.bounds[1],
        top=face.bounds[3],
        plan=strip((x0, y0), (x1, y1), main.line.width),
        face=face,
        faces=tuple(drawn[part] for part in order),
        openings=(),
    )


def _extent(sheet: Sheet, origin: Floats, along: Floats) -> tuple[float, float]:
    line = sheet.line
    middle = float((line.centre[0] - origin[0]) * along[0] + (line.centre[1] - origin[1]) * along[1])
    is_along = abs(math.cos(line.angle) * along[0] + math.sin(line.angle) * along[1]) > 0.5
    half = (line.length if is_along else line.width) / 2
    return middle - half, middle + half


def _face(sheet: Sheet, along: Floats, start: float, end: float) -> Geometry:
    """A sheet's elevation, from `start` to `end` along its wall."""
    share, piece = sheet.slice, sheet.slice.piece
    heading = sheet.limb.angle - piece.axes.angle
    sense = math.cos(heading) * along[0] + math.sin(heading) * along[1]
    if abs(sense) < 0.5 or (len(piece.solid.prisms) == 1 and piece.solid.plan.geom_type == "Polygon"):
        return shapely.box(start, share.bottom, end, share.top)
    shift, scale = ((start + end) / 2, piece.corner[2]), (math.copysign(1.0, sense), 1.0)
    face = shapely.transform(_elevation(piece.shape, sheet.limb), lambda p: np.round(p * scale + shift, 5))
    if share.height < piece.solid.height:
        face = shapely.intersection(face, shapely.box(start - 1, share.bottom, end + 1, share.top))
    return union(polygons(shapely.make_valid(face)))


@lru_cache(maxsize=1024)
def _elevation(shape: Shape, limb: Rectangle) -> Geometry:
    """In (distance from the limb's centre, level)."""
    along = np.array([math.cos(limb.angle), math.sin(limb.angle)])
    if len(shape.strips) == 1 and len(shape.solid.prisms) > 2 and shape.pitch > 1.0:
        # Steps would make a poor gable, so cut the mesh itself along the wall.
        frame = np.array([[*along, 0.0], [0.0, 0.0, 1.0], [along[1], -along[0], 0.0]])
        upright = (shape.triangles - (*limb.centre, 0.0)) @ frame.T
        face = union(cut(upright, share * limb.width) for share in (-0.3, 0.01, 0.3))
        if face.area:
            return shapely.simplify(face, 0.01)
    area = strip(*limb.ends, limb.width)
    boxes = []
    for prism in shape.solid.prisms:
        plan = prism.plan if len(shape.strips) == 1 else shapely.intersection(prism.plan, area)
        for polygon in polygons(plan):
            stations = np.round((shapely.get_coordinates(polygon) - limb.centre) @ along, 4)
            if stations.max() > stations.min():
                boxes.append(shapely.box(stations.min(), prism.bottom, stations.max(), prism.top))
    return shapely.simplify(union(boxes), 5e-4)
