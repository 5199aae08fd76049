"""Pictures of findings: the faulty elements in colour, within the ghosted building."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from io import BytesIO

import numpy as np
from PIL import Image, ImageDraw

from ifccheck.geometry.mesh import Floats, Mesh
from ifccheck.report.details import Body
from ifccheck.report.findings import Finding
from ifccheck.report.model import Report
from ifccheck.report.snapshots.layers import GHOST_COLOURS, Ghost, coloured, ghost, paint
from ifccheck.report.snapshots.scene import MOST_PINS, Indexes, Scene, Subject
from ifccheck.report.snapshots.view import BOX_EDGES, Projection, bearing, box_corners, region_corners

SIZE = (800, 600)
# Pictures are drawn this many times larger and then reduced, which smooths their edges.
FINE = 2
CANVAS = (SIZE[0] * FINE, SIZE[1] * FINE)
INSET = 150 * FINE
RING = 12 * FINE
FILL = 0.9
# In metres: the least height of a close view, which is about four storeys.
LEAST_WINDOW = 12.0
# A close view is used where it would be at least this many times larger than the whole building's.
LEAST_ZOOM = 2.2
INK = "#1d2733"

PALETTES = {
    "error": {"black": "#6b0a10", "mid": "#c8191f", "white": "#ff6a5c"},
    "warning": {"black": "#7a3a00", "mid": "#e07000", "white": "#ffb347"},
    "note": {"black": "#0b3a75", "mid": "#1a68c9", "white": "#74b4ff"},
    "undetermined": {"black": "#3d2278", "mid": "#7a52c9", "white": "#c0a6ff"},
    "related": {"black": "#0a4f52", "mid": "#2a9d9b", "white": "#9be0da"},
}
YELLOW = (255, 226, 0)
# In square metres. A region with a larger face than this is filled thinly, so that what is in it shows.
LARGE_REGION = 5.0


def palette(findings: Sequence[Finding]) -> dict[str, str]:
    """By the first of the findings, which is the worst."""
    return PALETTES[findings[0].severity if findings and findings[0].status == "fail" else "undetermined"]


class Studio:
    """Draws one report's findings. Views of a whole building are drawn once and shared."""

    def __init__(self, report: Report) -> None:
        self.scene = Scene(report)
        self._whole = lru_cache(maxsize=5)(self._draw_whole)
        self._framing = lru_cache(maxsize=None)(self._frame_whole)
        self._done: dict[tuple[Subject, str], bytes] = {}

    def png(self, findings: Sequence[Finding]) -> bytes:
        """One picture of the findings together. With none, it shows the buildings alone."""
        subject, colours = self.scene.subject(findings), palette(findings)
        key = (subject, colours["mid"])
        if key not in self._done:
            self._done[key] = _encoded(self._draw(subject, colours).reduce(FINE))
        return self._done[key]

    def _draw(self, subject: Subject, colours: dict[str, str]) -> Image.Image:
        degrees = bearing(self.scene, subject)
        inside = set(subject.setting)
        shown = (*subject.setting, *(index for index in subject.marked if index not in inside))
        focus = self.scene.focus(subject, with_related=True)
        close = _close_view(focus, degrees)
        if subject.is_whole or close.scale < LEAST_ZOOM * self._framing(shown, degrees).scale:
            return self._compose(self._whole(shown, degrees), subject, colours)
        picture = self._compose(
            ghost(self._bodies(self._around(shown, focus, close)), close), subject, colours
        )
        _add_inset(picture, self._whole(shown, degrees), focus, colours)
        return picture

    def _compose(self, setting: Ghost, subject: Subject, colours: dict[str, str]) -> Image.Image:
        picture = coloured(setting.tones, _tint(colours) if subject.is_whole else GHOST_COLOURS)
        if subject.faulty:
            paint(picture, setting, self._bodies(subject.related), PALETTES["related"])
            paint(picture, setting, self._bodies(subject.faulty), colours)
        else:
            paint(
                picture,
                setting,
                [_cut(body, subject.levels) for body in self._bodies(subject.marked)],
                colours,
            )
        pen = ImageDraw.Draw(picture, "RGBA")
        for region in subject.regions:
            corners = region_corners(region, subject.angle)
            _mark_region(pen, corners, setting.projection, ringed=len(subject.regions) <= MOST_PINS)
        for pin in subject.pins:
            _ring(pen, setting.projection(np.array([pin])), INK)
        return picture

    def _frame_whole(self, bodies: Indexes, degrees: float) -> Projection:
        points = np.concatenate([body.mesh.vertices for body in self._bodies(bodies)] or [np.zeros((1, 3))])
        return Projection.fitting(points, degrees, CANVAS, FILL)

    def _draw_whole(self, bodies: Indexes, degrees: float) -> Ghost:
        return ghost(self._bodies(bodies), self._framing(bodies, degrees))

    def _around(self, bodies: Indexes, focus: Floats, view: Projection) -> Indexes:
        """Those near the fault, with the slab and the storeys over it cut away."""
        reach = CANVAS[0] / view.scale
        boxes = self.scene.boxes[list(bodies)]
        low, high = focus[0] - (reach, reach, reach / 3), focus[1] + (reach, reach, -0.01)
        is_slab = np.array([body.role == "slab" for body in self._bodies(bodies)], dtype=bool)
        is_lid = is_slab & (boxes[:, 0, 2] > focus[:, 2].mean())
        near = ((boxes[:, 1] > low) & (boxes[:, 0] < high)).all(axis=1) & ~is_lid
        return tuple(np.array(bodies, dtype=int)[near].tolist())

    def _bodies(self, indexes: Indexes) -> list[Body]:
        return [self.scene.bodies[index] for index in indexes]


def _encoded(picture: Image.Image) -> bytes:
    """With a palette, which makes it a third of the size."""
    indexed = picture.quantize(256, Image.Quantize.FASTOCTREE)
    entries = np.array(indexed.getpalette(), np.uint8).reshape(-1, 3)
    entries[entries.min(axis=1) >= 250] = 255  # The background would otherwise be just off white.
    indexed.putpalette(entries.tobytes())
    file = BytesIO()
    indexed.save(file, "PNG", compress_level=4)
    return file.getvalue()


def _close_view(focus: Floats, degrees: float) -> Projection:
    view = Projection.fitting(box_corners(focus), degrees, CANVAS, 0.6)
    return Projection(view.axes, view.centre, min(view.scale, CANVAS[1] / LEAST_WINDOW), CANVAS)


def _cut(body: Body, levels: tuple[float, float] | None) -> Body:
    """A column or wall that is drawn through several storeys is coloured only in those concerned."""
    if levels is None or len(body.floors) < 2:
        return body
    vertices = body.mesh.vertices.copy()
    vertices[:, 2] = vertices[:, 2].clip(*levels)
    return replace(body, mesh=Mesh(vertices, body.mesh.faces))


def _tint(colours: dict[str, str]) -> dict[str, str]:
    return {"black": colours["black"], "mid": colours["white"], "white": "#ffffff"}


def _mark_region(pen: ImageDraw.ImageDraw, box: Floats, projection: Projection, ringed: bool) -> None:
    _, middle, longest = np.sort(np.linalg.norm(box[[1, 2, 4]] - box[0], axis=1))
    fill = (*YELLOW, 40 if middle * longest > LARGE_REGION else 130)
    corners = projection(box)
    points = [(x, y) for x, y, _ in corners.tolist()]
    for face in ((0, 1, 3, 2), (4, 5, 7, 6), (0, 1, 5, 4), (2, 3, 7, 6), (0, 2, 6, 4), (1, 3, 7, 5)):
        pen.polygon([points[corner] for corner in face], fill=fill)
    for start, end in BOX_EDGES:
        pen.line([points[start], points[end]], fill=INK)
    if ringed and np.ptp(corners[:, :2], axis=0).max() < 2 * RING:
        _ring(pen, corners, INK)


def _ring(pen: ImageDraw.ImageDraw, points: Floats, colour: str) -> None:
    """Circle something that is too small to catch the eye."""
    low, high = points[:, :2].min(axis=0), points[:, :2].max(axis=0)
    x, y = ((low + high) / 2).tolist()
    radius = max(RING, float(np.linalg.norm(high - low)) / 2 + 3 * FINE)
    pen.circle((x, y), radius + FINE, outline="white", width=5 * FINE)
    pen.circle((x, y), radius, outline=colour, width=3 * FINE)


def _add_inset(picture: Image.Image, whole: Ghost, focus: Floats, colours: dict[str, str]) -> None:
    """A small view of the whole building in the corner, which shows where the close view is."""
    left, top, right, bottom = whole.tones.point(lambda tone: 255 - tone).getbbox() or (0, 0, *CANVAS)
    shrink = INSET / max(right - left, bottom - top)
    size = (max(round((right - left) * shrink), 1), max(round((bottom - top) * shrink), 1))
    small = whole.tones.resize(size, Image.Resampling.BOX, (left, top, right, bottom))
    inset = Image.new("RGB", (size[0] + 2 * RING, size[1] + 2 * RING), "white")
    inset.paste(coloured(small, GHOST_COLOURS), (RING, RING))
    pen = ImageDraw.Draw(inset)
    _ring(pen, (whole.projection(box_corners(focus)) - (left, top, 0)) * shrink + RING, colours["mid"])
    pen.rectangle((0, 0, inset.width - 1, inset.height - 1), outline=GHOST_COLOURS["black"], width=FINE)
    picture.paste(inset, (CANVAS[0] - inset.width - RING, CANVAS[1] - inset.height - RING))
