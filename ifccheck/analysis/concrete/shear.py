"""Shear strength (IS 456 cl. 40)."""

from functools import lru_cache

import numpy as np

from ifccheck.analysis.concrete.is456 import KN, Is456, for_grade


def concrete_shear_stress(code: Is456, fck: float, steel_ratio: float, axial_stress: float = 0.0) -> float:
    """tc, for the tension steel's ratio to b d. Compression raises it; under tension none is counted."""
    if axial_stress < 0:
        return 0.0
    table = code.shear
    gain = min(1 + table["compression_gain"] * axial_stress / fck, table["compression_cap"])
    return float(gain * _tabled_stress(code, fck, steel_ratio))


@lru_cache(maxsize=4096)
def _tabled_stress(code: Is456, fck: float, steel_ratio: float) -> float:
    strengths = for_grade(code.shear["strength"], fck)
    return float(np.interp(100 * steel_ratio, code.shear["steel_percent"], strengths))


@lru_cache(maxsize=256)
def shear_stress_ceiling(code: Is456, fck: float) -> float:
    """tc,max, which no links can raise."""
    return float(for_grade(code.shear["ceiling"], fck))


def link_shear(code: Is456, area_per_length: float, depth: float, fy: float) -> float:
    """What links carry, from the area of all their legs over their spacing, and the effective depth."""
    return KN * code.design_stress(min(fy, code.shear["link_fy_cap"])) * area_per_length * depth


def joint_shear_stress(shear: float, column_width: float, column_depth: float, beam_width: float) -> float:
    """On bj x wj (IS 13920 cl. 9.1.2). The column's depth is along the shear."""
    narrower, wider = sorted((column_width, beam_width))
    return shear / KN / (min(wider, narrower + column_depth / 2) * column_depth)
