"""Curvature ductility of a beam section."""

import math
from functools import lru_cache

from ifccheck.analysis.concrete.is456 import Is456


@lru_cache(maxsize=4096)
def curvature_ductility(
    code: Is456,
    width: float,
    depth: float,
    tension: float,
    compression: float,
    inset: float,
    fck: float,
    fy: float,
) -> float:
    """Curvature at crushing over curvature at first yield.

    `depth` is the effective depth, `tension` and `compression` are steel areas, and `inset` is the
    depth of the compression bars.
    """
    p, pc, cover = tension / (width * depth), compression / (width * depth), inset / depth
    yield_curvature = fy / code.steel["modulus"] / (1 - _elastic_axis(code, p, pc, cover, fck))
    return float(
        code.concrete["crushing_strain"] / _ultimate_axis(code, p, pc, cover, fck, fy) / yield_curvature
    )


def _elastic_axis(code: Is456, p: float, pc: float, cover: float, fck: float) -> float:
    """k, the cracked section's neutral axis over d."""
    m = code.elastic["modular_ratio"] * math.sqrt(code.elastic["at_grade"] / fck)
    pulled, pushed = m * p, (code.elastic["creep_gain"] * m - 1) * pc
    return _positive_root(0.5, pulled + pushed, -(pulled + pushed * cover))


def _ultimate_axis(code: Is456, p: float, pc: float, cover: float, fck: float, fy: float) -> float:
    """xu over d. The compression bars are elastic until they yield, either way."""
    block, fd = code.concrete["block_force"] * fck, code.design_stress(fy)
    stiff = code.steel["modulus"] * code.concrete["crushing_strain"] * pc
    elastic = _positive_root(block, stiff - fd * p, -stiff * cover)
    return float(min(max(elastic, fd * (p - pc) / block), fd * (p + pc) / block))


def _positive_root(a: float, b: float, c: float) -> float:
    return (math.sqrt(b * b - 4 * a * c) - b) / (2 * a)
