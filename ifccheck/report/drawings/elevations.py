"""Elevations of the bearing walls that a finding is about, with their openings and bands."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.mesh import Floats
from ifccheck.geometry.plan import union
from ifccheck.geometry.slicing import cut
from ifccheck.report.content.findings import Entry
from ifccheck.report.drawings.svg import (
    LETTER,
    QUIET,
    TONES,
    Drawing,
    Room,
    Sheet,
    document,
    key,
    line,
    swatch,
    text,
)
from ifccheck.report.findings import Instance, Point
from ifccheck.report.layout import Layout, WallFace
from ifccheck.report.model import Report
from ifccheck.report.snapshots.scene import Scene
from ifccheck.report.text import first_few

# A narrow sheet keeps its labels legible on a phone. A wall longer than this, in metres, takes a wide one.
NARROW, WIDE = 390, 720
LONG = 9.0
MOST_WALLS = 4
MASONRY_PACK = "is4326"
# In metres: how much is shown around a wall, which takes in the floor over it.
SURROUND = 0.3
# The sine of the least angle at which a wall crosses another.
CROSSING = 0.5
MASONRY, CROSS_WALL, CONCRETE = "#ecdfcf", "#cdb394", "#8d99a6"
CONCRETE_ROLES = ("band", "beam", "column", "slab")


class Elevations:
    def __init__(self, report: Report, scene: Scene) -> None:
        self._scene = scene
        self._walls: dict[str | None, list[tuple[WallFace, Axes]]] = defaultdict(list)
        self._concrete: dict[WallFace, list[Geometry]] = {}
        self._layouts: dict[WallFace, Layout] = {}
        for layout in report.details.layouts:
            for wall in layout.walls:
                self._layouts[wall] = layout
                (x0, y0), (x1, y1) = layout.axes.to_file([wall.start, wall.end]).tolist()
                for guid in wall.elements if not wall.face.is_empty else ():
                    self._walls[guid].append((wall, Axes((x0, y0), math.atan2(y1 - y0, x1 - x0))))

    def of(self, entry: Entry) -> list[Drawing]:
        """The first few walls of a failure, or none if it is not about the masonry of bearing walls."""
        walls: dict[tuple[WallFace, Axes], list[Instance]] = defaultdict(list)
        for instance in entry.finding.instances if entry.number else ():
            if (instance.region or entry.rule.pack == MASONRY_PACK) and (wall := self._wall(instance)):
                walls[wall].append(instance)
        shown = _unlike_first(walls)[:MOST_WALLS]
        drawn = [self._draw(wall, axes, walls[wall, axes], TONES[entry.kind]) for wall, axes in shown]
        drawn.sort(key=lambda drawing: not drawing.is_wide)
        if len(walls) > len(shown):
            more = f"These are {len(shown)} of the {len(walls)} walls."
            drawn[-1] = replace(drawn[-1], caption=f"{drawn[-1].caption} {more}")
        return drawn

    def _wall(self, instance: Instance) -> tuple[WallFace, Axes] | None:
        """One element may be several walls, of which the nearest is meant."""

        def distance(candidate: tuple[WallFace, Axes]) -> float:
            wall, axes = candidate
            if not instance.point:
                return abs(wall.floor - (instance.floor or 0))
            along, across, level = axes.to_local(instance.point).tolist()
            return float(abs(across) + wall.face.envelope.distance(shapely.Point(along, level)))

        return min(self._walls.get(instance.element, ()), key=distance, default=None)

    def _draw(self, wall: WallFace, axes: Axes, found: Sequence[Instance], tone: str) -> Drawing:
        # A box around a gable takes in the sky beside it.
        outline = union([wall.face, *wall.openings]).convex_hull.buffer(SURROUND, join_style="mitre")
        regions = dict.fromkeys(instance.region for instance in found if instance.region)
        patches = (_patch(region, wall, axes) for region in regions)
        faults = [patch.intersection(outline) for patch in patches if patch.intersects(outline)]
        whole = shapely.box(*shapely.total_bounds([wall.face, *wall.openings, *faults]))
        window = whole.buffer(SURROUND, join_style="mitre")
        width = WIDE if whole.bounds[2] - whole.bounds[0] > LONG else NARROW
        sheet, room = Sheet.fitting(window.bounds, (40, 10, width - 10, 190)), Room()
        foot = float(sheet(window.bounds[:2])[1])
        if wall not in self._concrete:
            self._concrete[wall] = self._cut(wall, axes)
        concrete = [piece.intersection(window) for piece in self._concrete[wall]]
        crossings = list(_crossings(wall, self._layouts[wall]))
        legend, last = key(_symbols(tone), foot + 60, width)
        parts = [
            sheet.areas([wall.face], fill=MASONRY, stroke=QUIET),
            sheet.areas(crossings, fill=CROSS_WALL),
            sheet.areas(wall.openings, fill="white", stroke=QUIET),
            sheet.areas(concrete, fill=CONCRETE),
            sheet.areas([union(faults).difference(union(wall.openings))], fill=tone, fill_opacity=0.25),
            sheet.areas(
                faults or [wall.face], fill="none", stroke=tone, stroke_width=2, stroke_dasharray="6 3"
            ),
            sheet.areas(faults, fill="none", stroke=tone, stroke_width=8, stroke_opacity=0.22),
            *_sizes(wall, sheet, room),
            *_chain([wall.face, *wall.openings, *crossings], sheet, foot + 10),
            legend,
        ]
        is_on_roof = wall.floor > len(self._layouts[wall].outlines)
        title = f"{wall.label}, " + ("over the top floor" if is_on_roof else f"storey {wall.floor}")
        workings = list(dict.fromkeys(instance.working for instance in found if instance.working))
        caption = (f"{first_few(workings, 3)}. " if workings else "") + "Sizes in mm."
        svg = document(width, last + 14, f"Elevation of {title}. {caption}", parts)
        return Drawing(title, caption, svg, width == WIDE)

    def _cut(self, wall: WallFace, axes: Axes) -> list[Geometry]:
        """The bands, beams, columns and slabs in the wall's middle plane."""
        start, low, end, high = wall.face.bounds
        ends = axes.to_file([(start, 0, low), (end, 0, high)])
        boxes = self._scene.boxes
        is_near = (boxes[:, 1] > ends.min(axis=0) - SURROUND) & (boxes[:, 0] < ends.max(axis=0) + SURROUND)
        pieces = []
        for index in np.flatnonzero(is_near.all(axis=1)).tolist():
            body = self._scene.bodies[index]
            if body.role in CONCRETE_ROLES:
                along, left, level = axes.to_local(body.mesh.vertices).T
                # A hair off the middle, where the faces of slabs that stop on the centre line lie.
                pieces.append(cut(np.stack([along, level, -left], axis=1)[body.mesh.faces], 0.001))
        return [shapely.make_valid(piece) for piece in pieces]


def _unlike_first(walls: dict[tuple[WallFace, Axes], list[Instance]]) -> list[tuple[WallFace, Axes]]:
    """A wall with the same workings as an earlier one would show little that is new."""
    seen: Counter[frozenset[str]] = Counter()
    turns = {}
    for wall, instances in walls.items():
        workings = frozenset(instance.working for instance in instances)
        turns[wall] = seen[workings]
        seen[workings] += 1
    return sorted(walls, key=turns.__getitem__)


def _patch(region: tuple[Point, Point], wall: WallFace, axes: Axes) -> Geometry:
    """A region is the box, along the file's axes, around a patch that is as thick as the wall."""
    corners: Floats = np.array(region)
    size, middle = corners[1] - corners[0], axes.to_local(corners.mean(axis=0))[0]
    shares = np.abs([math.cos(axes.angle), math.sin(axes.angle)])
    main = int(shares.argmax())
    half = max((size[main] - wall.width * shares[1 - main]) / shares[main], 0.02) / 2
    return shapely.box(middle - half, corners[0, 2], middle + half, corners[1, 2])


def _crossings(wall: WallFace, layout: Layout) -> Iterator[Geometry]:
    """Where other walls meet this one, since openings are measured from their faces."""
    axes = Axes(wall.start, math.atan2(wall.end[1] - wall.start[1], wall.end[0] - wall.start[0]))
    for other in layout.walls:
        if other.floor == wall.floor:
            (x0, y0), (x1, y1) = axes.to_local([other.start, other.end]).tolist()
            is_near = min(y0, y1) < wall.width and max(y0, y1) > -wall.width
            if is_near and abs(y1 - y0) > CROSSING * math.hypot(x1 - x0, y1 - y0):
                at, (_, low, _, high) = x0 - y0 * (x1 - x0) / (y1 - y0), wall.face.bounds
                met = shapely.box(at - other.width / 2, low, at + other.width / 2, high).intersection(
                    wall.face
                )
                yield from [met] if met.area > 0.01 else []


def _sizes(wall: WallFace, sheet: Sheet, room: Room) -> Iterator[str]:
    """The wall's height, and that of each opening which has room for it."""
    start, low, _, high = wall.face.bounds
    (x, bottom), (_, top) = sheet([(start - SURROUND, low), (start, high)]).tolist()
    yield line(
        [(x - 6, top), (x - 14, top), (x - 10, top), (x - 10, bottom), (x - 14, bottom), (x - 6, bottom)],
        QUIET,
    )
    yield text(
        0, 0, _mm(high - low), transform=f"translate({x - 21:.1f} {(top + bottom) / 2:.1f}) rotate(-90)"
    )
    for opening in wall.openings:
        left, sill, right, head = opening.bounds
        x, y = sheet(opening.centroid.coords[0]).tolist()
        label = f"{_mm(head - sill)} high"
        length = len(label) * LETTER
        wide, high = (right - left) * sheet.scale, (head - sill) * sheet.scale
        if length < wide and high > 16 and room.take(x, y, length):
            yield text(x, y, label, fill=QUIET)
        elif len(label.split()[0]) * LETTER < wide and high > 32 and room.take(x, y, wide, 28):
            yield from (
                text(x, y + dy, word, fill=QUIET) for dy, word in zip((-7, 7), label.split(), strict=True)
            )


def _chain(shapes: Sequence[Geometry], sheet: Sheet, y: float) -> Iterator[str]:
    """The widths of the piers and openings. One that would touch its neighbour drops to a second line."""
    edges = sorted({round(x, 3) for shape in shapes for x in shape.bounds[::2]})
    places = sheet([(edge, 0) for edge in edges])[:, 0].tolist()
    yield line([(places[0], y), (places[-1], y)], QUIET)
    yield from (line([(x, y - 4), (x, y + 4)], QUIET) for x in places)
    room = Room()
    for (start, end), (left, right) in zip(pairwise(edges), pairwise(places), strict=True):
        label, x = _mm(end - start), (left + right) / 2
        if row := next((at for at in (y + 13, y + 28) if room.take(x, at, len(label) * LETTER + 3)), None):
            yield text(x, row, label)


def _symbols(tone: str) -> dict[str, Callable[[float, float], str]]:
    return {
        "Masonry": swatch(fill=MASONRY, stroke=QUIET),
        "Cross wall": swatch(fill=CROSS_WALL),
        "Band or slab": swatch(fill=CONCRETE),
        "At fault": swatch(fill="none", stroke=tone, stroke_width=2, stroke_dasharray="4 2"),
    }


def _mm(metres: float) -> str:
    return f"{metres * 1000:.0f}"
