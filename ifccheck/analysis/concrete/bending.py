"""Bending with axial force, by strain compatibility (IS 456 cl. 38.1 and 39.1)."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from numpy.typing import ArrayLike

from ifccheck.analysis.concrete.is456 import KN, Is456
from ifccheck.geometry.mesh import Floats
from ifccheck.geometry.section import Section

# Depths of the neutral axis, over the section's, at which the curve is computed. Straight lines
# between them stay within 0.05 % of it.
NEUTRAL_AXES = np.concatenate(
    [np.geomspace(1e-3, 0.1, 70)[:-1], np.linspace(0.1, 1, 150), np.geomspace(1, 200, 40)[1:]]
)
# A shape that is no rectangle is cut into this many strips of the same area as its own.
STRIPS = 40
# Sections that agree to this many decimals of a metre are one section.
DECIMALS = 4
# Where only a steel ratio is known, the bars' centres are taken this far inside the faces.
USUAL_INSET = 0.056

Strip = tuple[float, float, float]


@dataclass(frozen=True)
class BentSection:
    """A section as one plane of bending sees it. Levels are measured from the centroid.

    `strips` are (lower level, upper level, width), and `bars` are (level, area).
    """

    strips: tuple[Strip, ...]
    bars: tuple[tuple[float, float], ...]
    fck: float
    fy: float

    def flipped(self) -> "BentSection":
        strips = tuple((-high, -low, width) for low, high, width in reversed(self.strips))
        return BentSection(
            strips, tuple((-level, area) for level, area in reversed(self.bars)), self.fck, self.fy
        )


@dataclass(frozen=True, eq=False)
class Interaction:
    """A P-M curve, from pure tension to pure compression."""

    axial: Floats
    moment: Floats

    def at(self, axial: ArrayLike) -> Floats:
        """The moment of resistance under each axial force; none where the force alone is too much."""
        moment = np.interp(np.asarray(axial, float), self.axial, self.moment, left=0.0, right=0.0)
        return np.asarray(np.maximum(moment, 0.0))


def bent_section(
    strips: tuple[Strip, ...], bars: Iterable[tuple[float, float]], fck: float, fy: float
) -> BentSection:
    """Bars at one level are merged, so that like sections compare equal."""
    return _layered(strips, tuple(bars), fck, fy)


@lru_cache(maxsize=4096)
def _layered(
    strips: tuple[Strip, ...], bars: tuple[tuple[float, float], ...], fck: float, fy: float
) -> BentSection:
    layers: dict[float, float] = {}
    for level, area in bars:
        key = round(level, DECIMALS)
        layers[key] = layers.get(key, 0.0) + area
    return BentSection(strips, tuple(sorted((at, round(area, 9)) for at, area in layers.items())), fck, fy)


def rectangle(width: float, depth: float) -> tuple[Strip, ...]:
    half = round(depth, DECIMALS) / 2
    return ((-half, half, round(width, DECIMALS)),)


@lru_cache(maxsize=1024)
def strips_of(section: Section, along: int) -> tuple[Strip, ...]:
    """A section for bending in which strain varies along u (0) or along v (1)."""
    if section.shape == "rectangle":
        sides = (section.width, section.depth)
        return rectangle(sides[1 - along], sides[along])
    west, south, east, north = section.outline.bounds
    edges = np.linspace(*((west, east), (south, north))[along], STRIPS + 1)
    low, high = edges[:-1], edges[1:]
    boxes = shapely.box(west, low, east, high) if along else shapely.box(low, south, high, north)
    widths = shapely.area(shapely.intersection(section.outline, boxes)) / (high - low)
    return tuple(map(tuple, np.column_stack([low, high, widths]).round(DECIMALS + 1).tolist()))


def interaction(code: Is456, section: BentSection) -> Interaction:
    """The P-M curve with the upper face in compression. Concrete that bars displace is deducted."""
    low, high, width = np.array(section.strips).T
    top, depth = high.max(), high.max() - low.min()
    peak, crushing = code.concrete["peak_strain"], code.concrete["crushing_strain"]
    xu = depth * NEUTRAL_AXES[:, None]
    pivot = depth * (1 - peak / crushing)
    curvature = np.where(xu <= depth, crushing / xu, peak / np.maximum(xu - pivot, pivot))
    neutral = top - xu

    rise = peak / curvature
    upper, lower = _block((high - neutral) / rise), _block((low - neutral) / rise)
    scale = code.concrete["peak_stress"] * section.fck * width * rise
    force = scale * (upper[0] - lower[0])
    moment = scale * rise * (upper[1] - lower[1]) + force * neutral

    level, area = np.array(section.bars).reshape(-1, 2).T
    strain = curvature * (level - neutral)
    bars = area * (code.steel_stress(strain, section.fy) - code.concrete_stress(strain, section.fck))
    pull = -area * code.design_stress(section.fy)
    axial = np.concatenate([[pull.sum()], force.sum(axis=1) + bars.sum(axis=1)])
    moments = np.concatenate([[pull @ level], moment.sum(axis=1) + bars @ level])
    return Interaction(KN * np.maximum.accumulate(axial), KN * moments)


def _block(r: Floats) -> tuple[Floats, Floats]:
    """The area and first moment of the unit stress curve, from no strain to `r` peak strains."""
    curved, flat = np.clip(r, 0.0, 1.0), np.maximum(r, 1.0)
    return curved**2 - curved**3 / 3 + flat - 1, 2 * curved**3 / 3 - curved**4 / 4 + (flat**2 - 1) / 2


def resistance(code: Is456, section: BentSection, axial: ArrayLike = 0.0) -> Floats:
    """The moment of resistance under each axial force, in the weaker of the two senses."""
    first, second = both_senses(code, section)
    return np.minimum(first.at(axial), second.at(axial))


@lru_cache(maxsize=4096)
def both_senses(code: Is456, section: BentSection) -> tuple[Interaction, Interaction]:
    """With the upper face in compression, and with the lower."""
    return interaction(code, section), interaction(code, section.flipped())


def nominal_column(section: Section, along: int, steel_ratio: float, fck: float, fy: float) -> BentSection:
    """A column whose bars are not known, with the steel spread round it near the faces."""
    strips = strips_of(section, along)
    inset = min(USUAL_INSET, section.thickness / 4)
    low, high = strips[0][0] + inset, strips[-1][1] - inset
    if section.shape == "circle":
        levels = [high * math.cos(math.pi * (i + 0.5) / 4) for i in range(8)]
    else:
        levels = [low] * 3 + [(low + high) / 2] * 2 + [high] * 3
    return bent_section(strips, [(at, steel_ratio * section.area / len(levels)) for at in levels], fck, fy)
