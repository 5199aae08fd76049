"""Writes SVG. All styling is in attributes, which a strict page and typst both accept."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from html import escape

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely import Geometry

from ifccheck.geometry.mesh import Floats
from ifccheck.report.text import plain

INK, QUIET, RULE, WASH = "#1d2733", "#566270", "#d9dee4", "#f1f4f7"
TONES = {"error": "#c8191f", "warning": "#b85c00", "note": "#1a5fb4", "waived": QUIET}
FONTS = "'Segoe UI', 'Noto Sans', Helvetica, Arial, 'Liberation Sans', sans-serif"
FONT_SIZE = 13
# No font is at hand to measure with. Figures and small letters are about this wide in those above.
LETTER = 0.58 * FONT_SIZE
KEY_LINE = 24

Box = tuple[float, float, float, float]


@dataclass(frozen=True)
class Drawing:
    """One that `is_wide` needs a page's whole width for its labels to be read."""

    title: str
    caption: str
    svg: str
    is_wide: bool = False


@dataclass(frozen=True)
class Sheet:
    """Maps metres to the drawing's units, in which y runs down."""

    scale: float
    left: float
    bottom: float

    @classmethod
    def fitting(cls, bounds: Sequence[float], frame: Box) -> "Sheet":
        """The bounds lie at the top of the frame, midway between its sides."""
        west, south, east, north = bounds
        left, top, right, bottom = frame
        scale = min((right - left) / max(east - west, 0.1), (bottom - top) / max(north - south, 0.1))
        return cls(scale, (left + right - (west + east) * scale) / 2, top + north * scale)

    def __call__(self, points: ArrayLike) -> Floats:
        placed: Floats = np.asarray(points) * (self.scale, -self.scale) + (self.left, self.bottom)
        return placed

    def areas(self, shapes: Iterable[Geometry], **style: str | float) -> str:
        """One path of all the polygons, holes kept."""
        parts = shapely.get_parts(shapely.get_parts(np.array(list(shapes), dtype=object)))
        rings = shapely.get_rings(shapely.orient_polygons(parts))
        points, ring = shapely.get_coordinates(rings, return_index=True)
        is_first = np.diff(ring, prepend=-1).astype(bool).tolist()
        is_last = np.diff(ring, append=-1).astype(bool).tolist()
        path = "".join(
            "Z" if last else f"{'M' if first else 'L'}{x:g} {y:g}"
            for (x, y), first, last in zip(self(points).round(1).tolist(), is_first, is_last, strict=True)
        )
        return tag("path", d=path, **style) if path else ""


def tag(name: str, content: str = "", /, **attributes: str | float) -> str:
    """`content` is markup. An underscore in an attribute's name stands for a hyphen."""
    written = "".join(f' {word.replace("_", "-")}="{_value(value)}"' for word, value in attributes.items())
    return f"<{name}{written}>{content}</{name}>" if content else f"<{name}{written}/>"


def text(x: float, y: float, words: str, anchor: str = "middle", **style: str | float) -> str:
    """One line, whose middle is at the height `y`."""
    return tag("text", _value(words), x=x, y=y + 0.35 * FONT_SIZE, text_anchor=anchor, **style)


def line(points: Iterable[Sequence[float]], stroke: str, **style: str | float) -> str:
    return tag(
        "polyline",
        points=" ".join(f"{x:.1f},{y:.1f}" for x, y in points),
        fill="none",
        stroke=stroke,
        **style,
    )


def swatch(**style: str | float) -> Callable[[float, float], str]:
    return lambda x, y: tag("rect", x=x - 8, y=y - 5, width=16, height=10, **style)


def key(symbols: dict[str, Callable[[float, float], str]], y: float, right: float) -> tuple[str, float]:
    """Each symbol and its name, in as many lines as they take. Also gives the height of the last line."""
    parts, x = [], 8.0
    for name, draw in symbols.items():
        width = 25 + max(len(name), 6) * LETTER
        if x + width > right:
            x, y = 8.0, y + KEY_LINE
        parts.append(draw(x + 8, y) + text(x + 25, y, name, "start"))
        x += width + 10
    return "".join(parts), y


def document(width: float, height: float, description: str, parts: Iterable[str]) -> str:
    return tag(
        "svg",
        "".join(parts),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width:.0f} {height:.0f}",
        role="img",
        aria_label=description,
        font_family=FONTS,
        font_size=FONT_SIZE,
        fill=INK,
    )


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, 20 and so on, up or down, that is no less than `least`."""
    power: float = 10.0 ** float(np.floor(np.log10(least)))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least * (1 - 1e-9))


class Room:
    """Keeps labels from overlapping."""

    def __init__(self) -> None:
        self._taken: list[Box] = []

    def take(self, x: float, y: float, width: float, height: float = FONT_SIZE) -> bool:
        """Claim the box about a point, if it is free."""
        left, top, right, bottom = x - width / 2, y - height / 2, x + width / 2, y + height / 2
        if any(left < b[2] and right > b[0] and top < b[3] and bottom > b[1] for b in self._taken):
            return False
        self._taken.append((left, top, right, bottom))
        return True


def _value(value: str | float) -> str:
    return escape(plain(value)) if isinstance(value, str) else f"{round(value, 2):g}"
