"""A depth-buffer rasteriser in numpy."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ifccheck.geometry.mesh import Floats

Ints = NDArray[np.int64]

# A pixel is one integer, with its nearness above its triangle's number, so the greatest is the visible one.
INDEX_BITS = 28
# Steps of nearness in a metre. With the offset, they reach 130 km either way.
STEPS = 2**16
NEARNESS_OFFSET = 2**33
# Rows of triangles and pixels are worked on in batches that fit the processor's cache.
BATCH = 2**16


@dataclass(frozen=True)
class Raster:
    """For each pixel, the nearest triangle, counted from 1, and how near it is. Both are 0 for none."""

    packed: Ints

    @property
    def triangle(self) -> Ints:
        return self.packed & np.int64(2**INDEX_BITS - 1)

    def in_front_of(self, other: "Raster", by: float = 0.0) -> NDArray[np.bool_]:
        return self.packed > other.packed + (round(by * STEPS) << INDEX_BITS)

    def part(self, left: int, top: int, right: int, bottom: int) -> "Raster":
        return Raster(self.packed[top:bottom, left:right])


def rasterise(corners: Floats, width: int, height: int) -> Raster:
    """Draw triangles, given as (triangle, corner, [x, y, nearness]) in pixels and metres."""
    packed = np.zeros(width * height, dtype=np.int64)
    ordered = np.take_along_axis(corners, corners[:, :, 1].argsort(axis=1)[:, :, None], axis=1)
    first, last = (_pixel(ordered[:, corner, 1], height) for corner in (0, 2))
    (x0, y0, z0), (x1, y1, z1), (x2, y2, z2) = ordered.transpose(1, 2, 0)
    area = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)
    in_view = (np.maximum(np.maximum(x0, x1), x2) > 0) & (np.minimum(np.minimum(x0, x1), x2) < width)
    (shown,) = np.nonzero((last > first) & (np.abs(area) > 1e-6) & in_view)
    with np.errstate(divide="ignore", invalid="ignore"):
        across = ((z1 - z0) * (y2 - y0) - (z2 - z0) * (y1 - y0)) / area
        down = ((z2 - z0) * (x1 - x0) - (z1 - z0) * (x2 - x0)) / area
        long, upper, lower = (x2 - x0) / (y2 - y0), (x1 - x0) / (y1 - y0), (x2 - x1) / (y2 - y1)
    lower = np.where(y2 > y1, lower, 0.0)
    for batch in _batches((last - first)[shown]):
        triangles = shown[batch]
        counts = (last - first)[triangles]
        t, rows = np.repeat(triangles, counts), _ramps(first[triangles], 1, counts)
        below_top, below_middle = rows + 0.5 - y0[t], rows + 0.5 - y1[t]
        one = x0[t] + long[t] * below_top
        other = x1[t] + np.where(below_middle < 0, upper[t], lower[t]) * below_middle
        left, right = _pixel(np.minimum(one, other), width), _pixel(np.maximum(one, other), width)
        nearness = z0[t] + across[t] * (left + 0.5 - x0[t]) + down[t] * below_top
        start = (((nearness * STEPS).astype(np.int64) + NEARNESS_OFFSET) << INDEX_BITS) + t + 1
        step = (across[t] * STEPS).round().astype(np.int64) << INDEX_BITS
        _fill(packed, rows * width + left, right - left, start, step)
    return Raster(packed.reshape(height, width))


def _fill(packed: Ints, places: Ints, lengths: Ints, values: Ints, steps: Ints) -> None:
    """Draw runs of pixels along rows."""
    for runs in _batches(lengths):
        counts = lengths[runs]
        np.maximum.at(packed, _ramps(places[runs], 1, counts), _ramps(values[runs], steps[runs], counts))


def _pixel(position: Floats, size: int) -> Ints:
    """The first pixel whose centre is at or past each position."""
    return np.ceil(position - 0.5).clip(0, size).astype(np.int64)


def _ramps(starts: Ints, steps: Ints | int, counts: Ints) -> Ints:
    """Arithmetic series laid end to end."""
    ends = counts.cumsum()
    ramp = np.arange(ends[-1])
    if not isinstance(steps, int):
        ramp *= np.repeat(steps, counts)
    ramp += np.repeat(starts - steps * (ends - counts), counts)
    return ramp


def _batches(sizes: Ints) -> list[slice]:
    if not len(sizes):
        return []
    ends = sizes.cumsum()
    cuts = np.unique([0, *np.searchsorted(ends, np.arange(BATCH, ends[-1], BATCH)), len(sizes)])
    return [slice(start, stop) for start, stop in pairwise(cuts)]
