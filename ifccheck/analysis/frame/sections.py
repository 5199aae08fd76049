"""The stiffness of cross-sections, in kN and metres."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.analysis.frame.inputs import Elasticity
from ifccheck.geometry.section import Section
from ifccheck.project.words import Substance
from ifccheck.structure.part import Material

KPA_PER_MPA = 1000.0
SHEAR_AREA_SHARE = 5 / 6
# E over G: Poisson's ratio is 0.2 for concrete and masonry and 0.3 for steel; timber shears easily.
MODULUS_RATIOS = {Substance.CONCRETE: 2.4, Substance.MASONRY: 2.4, Substance.STEEL: 2.6}
TIMBER_MODULUS_RATIO = 16.0
# A product of inertia under this share of the polar moment is meshing noise, not a skewed section.
SKEW_NOISE = 0.01
# The squared perimeter over the area of a section whose limbs total twenty times their thickness.
THIN_WALLED = 88


@dataclass(frozen=True)
class Properties:
    """`about_u` and `about_v` are about the principal axes, which lie `turn` radians from u and v."""

    area: float
    about_u: float
    about_v: float
    torsion: float
    turn: float = 0.0


@dataclass(frozen=True)
class Rigidity:
    """EA, GAs, GJ and the two EI of a member."""

    axial: float
    shear: float
    torsion: float
    bending_u: float
    bending_v: float
    turn: float = 0.0


def modulus(material: Material, elasticity: Elasticity) -> float:
    """Young's modulus in kPa. Whatever is not concrete, steel or masonry is taken as timber."""
    match material.substance:
        case Substance.CONCRETE:
            mpa = elasticity.concrete_factor * math.sqrt(material.fck or elasticity.fck)
        case Substance.STEEL:
            mpa = elasticity.steel
        case Substance.MASONRY:
            mpa = elasticity.masonry
        case _:
            mpa = elasticity.timber
    return mpa * KPA_PER_MPA


@lru_cache(maxsize=1024)
def rigidity(shape: Properties, material: Material, elasticity: Elasticity, cracked: float) -> Rigidity:
    """`cracked` is the share of the bending stiffness that concrete and masonry keep."""
    young = modulus(material, elasticity)
    shear = young / MODULUS_RATIOS.get(material.substance, TIMBER_MODULUS_RATIO)
    bending = young * (cracked if material.substance in (Substance.CONCRETE, Substance.MASONRY) else 1.0)
    return Rigidity(
        young * shape.area,
        shear * shape.area * SHEAR_AREA_SHARE,
        shear * shape.torsion,
        bending * shape.about_u,
        bending * shape.about_v,
        shape.turn,
    )


@lru_cache(maxsize=1024)
def rectangle(width: float, depth: float) -> Properties:
    """A rectangle that is `width` along u."""
    short, long = sorted((width, depth))
    torsion = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
    return Properties(width * depth, width * depth**3 / 12, depth * width**3 / 12, torsion)


def properties(section: Section) -> Properties:
    """From the section's real outline."""
    if section.shape == "rectangle" or section.outline.area <= 0:
        return rectangle(section.width, section.depth)
    return _of_outline(section.outline)


@lru_cache(maxsize=256)
def _of_outline(outline: Geometry) -> Properties:
    pieces = [piece for piece in shapely.get_parts(shapely.orient_polygons(outline)) if piece.area > 0]
    uu = vv = uv = 0.0
    for ring in shapely.get_rings(pieces):
        points = shapely.get_coordinates(ring) - shapely.get_coordinates(outline.centroid)
        (u0, v0), (u1, v1) = points[:-1].T, points[1:].T
        cross = u0 * v1 - u1 * v0
        uu += float(np.sum(cross * (u0 * u0 + u0 * u1 + u1 * u1))) / 12
        vv += float(np.sum(cross * (v0 * v0 + v0 * v1 + v1 * v1))) / 12
        uv += float(np.sum(cross * (2 * u0 * v0 + u0 * v1 + u1 * v0 + 2 * u1 * v1))) / 24
    torsion = _torsion(pieces, uu + vv)
    if abs(uv) < SKEW_NOISE * (uu + vv):
        return Properties(outline.area, vv, uu, torsion)
    mean, radius = (uu + vv) / 2, math.hypot((uu - vv) / 2, uv)
    return Properties(outline.area, mean - radius, mean + radius, torsion, math.atan2(2 * uv, uu - vv) / 2)


def _torsion(pieces: list[Geometry], polar: float) -> float:
    """Saint-Venant's approximation for a stocky section, A t2 / 3 for an open one, Bredt's for a tube."""
    area, perimeter = sum(piece.area for piece in pieces), sum(piece.length for piece in pieces)
    is_thin = perimeter**2 > THIN_WALLED * area
    constant = 4 * area**3 / (3 * perimeter**2) if is_thin else area**4 / (4 * math.pi**2 * polar)
    for piece in pieces:
        if piece.interiors:
            enclosed = shapely.Polygon(piece.exterior).area - piece.area / 2
            constant = max(constant, 4 * enclosed**2 * piece.area / (piece.length / 2) ** 2)
    return float(min(constant, polar))
