"""The pack's tables turned into lengths, for choosing the worst place and for the schedule of needs.

No verdict rests on these alone: the rules work their limits out from the same tables.
"""

import math
from collections.abc import Mapping

from ifccheck.facts.is13920.given import MM

Table = Mapping[str, float]


def beam_end_spacing(table: Table, depth: float, bar: float) -> float:
    """The widest that a beam's end links may be, from its effective depth and smallest bar."""
    return _within(table, min(depth / table["depth_divisor"], table["bar_times"] * bar))


def confining_spacing(table: Table, least_side: float, bar: float) -> float:
    return _within(table, min(least_side / table["side_divisor"], table.get("bar_times", math.inf) * bar))


def confined_length(table: Table, greatest_side: float, clear_height: float) -> float:
    """lo."""
    return max(greatest_side, clear_height / table["height_divisor"], table["least_length_mm"] / MM)


def confining_ratio(table: Table, gross_over_core: float, fck_over_fy: float) -> float:
    """Ash / (s h), from the table for round or for rectangular links."""
    return fck_over_fy * max(table["factor"] * (gross_over_core - 1), table["floor"])


def hook_tail(table: Table, diameter: float) -> float:
    return max(table["tail_diameters"] * diameter, table["tail_mm"] / MM)


def _within(table: Table, spacing: float) -> float:
    return max(min(spacing, table["most_mm"] / MM), table["least_mm"] / MM)
