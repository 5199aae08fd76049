"""A plan of each floor, with the storey under it, its faults and its centres."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import shapely
from shapely import Geometry

from ifccheck.report.content.findings import Entry
from ifccheck.report.drawings.marks import Marked, marks
from ifccheck.report.drawings.svg import (
    INK,
    KEY_LINE,
    LETTER,
    QUIET,
    RULE,
    TONES,
    WASH,
    Drawing,
    Room,
    Sheet,
    document,
    key,
    line,
    round_step,
    swatch,
    tag,
    text,
)
from ifccheck.report.figures import FloorFigures
from ifccheck.report.layout import Layout
from ifccheck.report.model import Report

# A narrow sheet keeps its labels legible on a phone. A plan that is long, in metres and for its depth,
# would be too small on one.
NARROW, WIDE = 420, 660
LONG, LONG_RATIO = 20.0, 1.5
# A floor's findings share this many tags, so that the plan still shows. One with more places gets a few.
MOST_TAGS = 28
FEW_TAGS = 3
TAG = 19
# Where a tag is tried, in its own size from the place that it points at.
TAG_OFFSETS = [
    (dx * reach, dy * reach) for reach in (1, 2, 3) for dx, dy in ((1, -1), (-1, -1), (1, 1), (-1, 1))
]

# Drawn in this order.
LAYERS: dict[str, dict[str, str | float]] = {
    "Beam": {"fill": "white", "stroke": "#9aa5b1", "stroke_width": 0.7},
    "Other wall": {"fill": "#cdbba6"},
    "Bearing wall": {"fill": "#6c7885"},
    "Column or RC wall": {"fill": INK},
}
LAYER_OF = {
    "beam": "Beam",
    "brace": "Beam",
    "bearing-wall": "Bearing wall",
    "column": "Column or RC wall",
    "shear-wall": "Column or RC wall",
}


@dataclass(frozen=True)
class Plan:
    building: int
    floor: int
    drawing: Drawing
    marked: list[Marked]


def plans(report: Report, found: Sequence[Entry]) -> Iterator[Plan]:
    """All the floors of a building are at one scale."""
    for index, (building, layout) in enumerate(zip(report.buildings, report.details.layouts, strict=False)):
        own = [entry for entry in found if entry.finding.building == index]
        marked = marks(layout, building.axes_angle_deg, own)
        layers: dict[int, dict[str, list[Geometry]]] = defaultdict(lambda: defaultdict(list))
        shapes = list(layout.outlines)
        for footprint in layout.footprints:
            if 1 <= footprint.floor <= len(building.floors):
                layers[footprint.floor][LAYER_OF.get(footprint.role, "Other wall")].append(footprint.plan)
                shapes.append(footprint.plan)
        shapes += [shape for floor in marked.values() for mark in floor for shape in mark.shapes]
        bounds = shapely.total_bounds(shapes).tolist()
        if math.isnan(bounds[0]):
            continue
        for number, floor in enumerate(building.floors, 1):
            here = marked.get(number, [])
            drawing = _plan(layout, bounds, number, floor, layers[number], here)
            yield Plan(index, number, drawing, here)


def _plan(
    layout: Layout,
    bounds: Sequence[float],
    number: int,
    floor: FloorFigures,
    layers: dict[str, list[Geometry]],
    marked: Sequence[Marked],
) -> Drawing:
    west, south, east, north = bounds
    width = WIDE if east - west > max(LONG, LONG_RATIO * (north - south)) else NARROW
    sheet, room = Sheet.fitting(bounds, (58, 48, width - 26, 450)), Room()
    foot = float(sheet(bounds[:2])[1]) + 44
    centres = [layout.axes.to_local(at) for at in (floor.centre_of_mass, floor.centre_of_rigidity) if at]
    placed = [sheet(centre).tolist() for centre in centres]
    on_sheet = [10 < x < width - 10 and 10 < y < foot - 20 for x, y in placed]
    symbols = [
        draw(x, y) for draw, (x, y), on in zip((_mass, _rigidity), placed, on_sheet, strict=False) if on
    ]
    for x, y in placed:
        room.take(x, y, 24, 24)
    shown = {name: swatch(**LAYERS[name]) for name in reversed(LAYERS) if name in layers}
    shown |= zip(("Centre of mass", "Centre of rigidity")[: len(centres)], (_mass, _rigidity), strict=False)
    legend, last = key(shown, foot, width)
    parts = [
        sheet.areas([layout.outlines[number - 1]], fill=WASH, stroke="#b4bdc7"),
        *_grid(layout, bounds, sheet, room),
        *(sheet.areas(layers[name], **style) for name, style in LAYERS.items() if name in layers),
        *(_faults(sheet, mark) for mark in reversed(marked)),
        *symbols,
        *_tags(sheet, marked, room, width, foot),
        legend,
        *_scale(sheet, last + KEY_LINE),
    ]
    title = f"Floor {number}" + ("" if floor.name.lower() in ("", f"floor {number}") else f" ({floor.name})")
    caption = f"At {floor.elevation_m:+.2f} m, with the storey under it."
    if centres[1:]:
        dx, dy = abs(centres[1] - centres[0]).tolist()
        caption += f" The centres are {dx:.2f}\xa0m apart along X and {dy:.2f}\xa0m along Y."
        caption += "" if on_sheet[1] else " The centre of rigidity lies off the plan."
    svg = document(width, last + KEY_LINE + 12, f"Plan. {title}. {caption}", parts)
    return Drawing(title, caption, svg, width == WIDE)


def _grid(layout: Layout, bounds: Sequence[float], sheet: Sheet, room: Room) -> Iterator[str]:
    """Each line is named at its upper or left end. Of a long name, the end tells it from the others."""
    window = shapely.box(*bounds).buffer(24 / sheet.scale, join_style="mitre")
    for name, whole in layout.grid:
        ends = sheet(shapely.get_coordinates(whole.intersection(window))).tolist()
        if len(ends) == 2:
            (x0, y0), (x1, y1) = ends
            is_upright = abs(y1 - y0) > abs(x1 - x0)
            x, y = min(ends, key=lambda end: end[is_upright])
            label = name if len(name) <= 4 else f"…{name[-3:].lstrip()}"
            x, y = (x, y - 10) if is_upright else (x - 4 - len(label) * LETTER / 2, y)
            yield line(ends, RULE, stroke_dasharray="8 3 2 3")
            if room.take(x, y, len(label) * LETTER + 2):
                yield text(x, y, label, fill=QUIET)


def _faults(sheet: Sheet, mark: Marked) -> str:
    """A broad rim sets a faulty member apart where colour does not."""
    tone = TONES[mark.entry.kind]
    spots = [sheet(shape.centroid.coords[0]).tolist() for shape in mark.shapes if not shape.area]
    return "".join(
        [
            sheet.areas(mark.shapes, fill="none", stroke=tone, stroke_width=8, stroke_opacity=0.25),
            sheet.areas(mark.shapes, fill=tone, fill_opacity=0.85, stroke=tone),
            *(tag("circle", cx=x, cy=y, r=6, fill="none", stroke=tone, stroke_width=2.5) for x, y in spots),
        ]
    )


def _tags(sheet: Sheet, marked: Sequence[Marked], room: Room, right: float, foot: float) -> list[str]:
    """Every finding has its first tag before any has a second."""
    wanted, share = [], MOST_TAGS / max(sum(bool(mark.shapes) for mark in marked), 2)
    for mark in marked:
        count = len(mark.shapes)
        chosen = mark.shapes if count <= max(share, FEW_TAGS) else mark.shapes[:: math.ceil(count / FEW_TAGS)]
        wanted += [(turn, mark.entry, shape) for turn, shape in enumerate(chosen)]
    leaders, tags = [], []
    for turn, entry, shape in sorted(wanted, key=lambda it: it[0]):
        x, y = sheet(shape.point_on_surface().coords[0]).tolist()
        label, tone = str(entry.number), TONES[entry.kind]
        width = max(TAG, len(label) * LETTER + 8)
        spots = [(x + dx * TAG, y + dy * TAG) for dx, dy in TAG_OFFSETS[: 4 if turn else None]]
        inside = (at for at in spots if TAG < at[0] < right - TAG and TAG < at[1] < foot - TAG)
        if spot := next((at for at in inside if room.take(*at, width + 2, TAG + 2)), None):
            leaders.append(line([(x, y), spot], tone, stroke_width=1.2))
            left, top = spot[0] - width / 2, spot[1] - TAG / 2
            tags.append(tag("rect", x=left, y=top, width=width, height=TAG, rx=TAG / 2, fill=tone))
            tags.append(text(*spot, label, fill="white", font_weight="bold"))
    return [*leaders, *tags]


def _mass(x: float, y: float) -> str:
    quarters = f"M{x:.1f} {y:.1f}h7a7 7 0 0 0 -7 -7v14a7 7 0 0 1 -7 -7z"
    return tag("circle", cx=x, cy=y, r=7, fill="white", stroke=INK, stroke_width=1.3) + tag(
        "path", d=quarters
    )


def _rigidity(x: float, y: float) -> str:
    """Open and the larger, so that both show where the centres coincide."""
    diamond = f"M{x - 13:.1f} {y:.1f}l13 -13l13 13l-13 13z"
    return tag("path", d=diamond, fill="none", stroke=TONES["note"], stroke_width=2)


def _scale(sheet: Sheet, y: float) -> Iterator[str]:
    metres = round_step(50 / sheet.scale)
    left, right = 13, 13 + metres * sheet.scale
    yield line([(left, y - 3), (left, y + 4), (right, y + 4), (right, y - 3)], INK)
    yield text(right + 8, y, f"{metres:g} m", "start")
    yield text(right + 70, y, "X is to the right, and Y up", "start", fill=QUIET)
