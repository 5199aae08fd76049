"""Solids as shaded line drawings."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageOps

from ifccheck.geometry.mesh import Floats
from ifccheck.report.details import Body
from ifccheck.report.snapshots.raster import Raster, rasterise
from ifccheck.report.snapshots.view import Projection

# Tones run from 0 for an edge to 255 for no solid. Faces lie between these two.
DARKEST_FACE, LIGHTEST_FACE = 130, 226
# A smaller step in tone than this is the curve of a surface, and not an edge.
CREASE = 22
# Toward the light, in the viewer's axes: from above and over the left shoulder.
LIGHT = np.array([-0.35, 0.8, 0.49])
# These are drawn see-through, over the frame.
SKIN_ROLES = frozenset({"slab", "bearing-wall", "shear-wall", "infill", "partition", "parapet", "finish"})
SKIN_OPACITY = 0.75
GHOST_COLOURS = {"black": "#46525f", "mid": "#b9c2ce", "white": "#ffffff"}
# In metres. A marked face counts as seen if what is in front of it is nearer by less than this.
FLUSH = 0.06
HIDDEN_OPACITY = 165


@dataclass(frozen=True)
class Layer:
    """`tones` covers `box` (left, top, right, bottom) of the picture."""

    raster: Raster
    tones: NDArray[np.uint8]
    box: tuple[int, int, int, int]


@dataclass(frozen=True)
class Ghost:
    """A building in grey tones, with the nearness of what is seen at each pixel."""

    projection: Projection
    tones: Image.Image
    raster: Raster


def ghost(bodies: Sequence[Body], projection: Projection) -> Ghost:
    width, height = projection.size
    tones, nearest = np.full((height, width), 255, np.uint8), np.zeros((height, width), np.int64)
    for is_skin in (False, True):
        drawn = layer([body for body in bodies if (body.role in SKIN_ROLES) == is_skin], projection)
        if drawn is None:
            continue
        left, top, right, bottom = drawn.box
        under, behind = tones[top:bottom, left:right], nearest[top:bottom, left:right]
        over = drawn.tones
        if is_skin:
            over = np.asarray(Image.blend(Image.fromarray(under), Image.fromarray(over), SKIN_OPACITY))
        # Where a wall is flush with a column or beam, the frame is shown.
        np.copyto(under, over, where=drawn.raster.in_front_of(Raster(behind), by=0.005))
        np.maximum(behind, drawn.raster.packed, out=behind)
    return Ghost(projection, Image.fromarray(tones), Raster(nearest))


def paint(picture: Image.Image, setting: Ghost, bodies: Sequence[Body], colours: dict[str, str]) -> None:
    """Colour some bodies: solidly where they are seen, and showing through whatever hides them."""
    drawn = layer(bodies, setting.projection)
    if drawn is None:
        return
    hidden = setting.raster.part(*drawn.box).in_front_of(drawn.raster, by=FLUSH)
    opacity = np.where(hidden & (drawn.tones > 0), np.uint8(HIDDEN_OPACITY), np.uint8(255))
    opacity *= drawn.tones < 255
    picture.paste(coloured(Image.fromarray(drawn.tones), colours), drawn.box, Image.fromarray(opacity))


def coloured(tones: Image.Image, colours: dict[str, str]) -> Image.Image:
    ramp = Image.frombytes("L", (256, 1), bytes(range(256)))
    palette = ImageOps.colorize(
        ramp, colours["black"], colours["white"], colours["mid"], midpoint=DARKEST_FACE
    )
    indexed = tones.copy()
    indexed.putpalette(palette.tobytes())
    return indexed.convert("RGB")


def layer(bodies: Sequence[Body], projection: Projection) -> Layer | None:
    """None where nothing falls within the picture."""
    if not bodies:
        return None
    vertices = np.concatenate([body.mesh.vertices for body in bodies])
    starts = np.cumsum([0, *(len(body.mesh.vertices) for body in bodies[:-1])])
    owners = np.repeat(np.arange(len(bodies)), [len(body.mesh.faces) for body in bodies])
    faces = np.concatenate([body.mesh.faces for body in bodies]) + starts[owners, None]
    seen = projection(vertices)
    left, top = np.floor(seen[:, :2].min(axis=0) - 2).clip(0, projection.size).astype(int).tolist()
    right, bottom = np.ceil(seen[:, :2].max(axis=0) + 2).clip(0, projection.size).astype(int).tolist()
    if left == right or top == bottom:
        return None
    corners = (seen - (left, top, 0))[faces]
    normals = _normals(corners / (projection.scale, -projection.scale, 1))
    # A lone surface has no inside, and must be drawn from either side.
    is_sheet = np.bincount(owners, normals[:, 2] > 0) == 0
    facing = (normals[:, 2] > 0) | is_sheet[owners]
    normals = normals[facing] * np.sign(normals[facing, 2:])
    raster = rasterise(corners[facing], right - left, bottom - top)
    return Layer(raster, _tones(raster, normals, owners[facing]), (left, top, right, bottom))


def _normals(corners: Floats) -> Floats:
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    unit: Floats = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-12)
    return unit


def _tones(raster: Raster, normals: Floats, owners: NDArray[np.int64]) -> NDArray[np.uint8]:
    """Shade each face by the light, and draw an edge wherever the body changes or the shade jumps."""
    lit = (normals @ LIGHT).clip(0, 1)
    shades = (DARKEST_FACE + (LIGHTEST_FACE - DARKEST_FACE) * lit).astype(np.int32)
    # Bodies are 512 apart, so one test of the difference finds both kinds of edge.
    marks = np.concatenate([[255], (owners + 1) * 512 + shades]).astype(np.int32).take(raster.triangle)
    tones = marks.astype(np.uint8)
    tones[:, 1:] *= np.abs(marks[:, 1:] - marks[:, :-1]) < CREASE
    tones[1:] *= np.abs(marks[1:] - marks[:-1]) < CREASE
    return tones
