"""Floors of different wings that lie side by side, a step apart in level, and so make one storey."""

from collections.abc import Sequence

import numpy as np

from ifccheck.geometry.plan import filled
from ifccheck.structure.building import Floor

# A floor that is higher than this (m) over its neighbour has a storey's wall between the two.
GREATEST_STEP = 2.2
# Floors that share less than this of the smaller one's area only meet along a beam or an eave.
SHARED_AREA = 0.15

Tier = range
"""The indexes of its floors, lowest first."""


def tiers_of(floors: Sequence[Floor]) -> list[Tier]:
    """One tier for each floor, except that floors side by side share one."""
    found: list[Tier] = []
    for index, floor in enumerate(floors):
        if found and all(_is_beside(floor, floors[lower]) for lower in found[-1]):
            found[-1] = range(found[-1].start, index + 1)
        else:
            found.append(range(index, index + 1))
    return found


def tier_stiffnesses(
    tiers: Sequence[Tier],
    stiffness: Sequence[float],
    shear: Sequence[float],
    displacement: Sequence[float],
    weights: Sequence[float],
) -> list[float]:
    """The shear under each tier over its drift. A tier of several floors moves as their centre of mass."""
    moved = [
        float(np.average([displacement[i] for i in tier], weights=[weights[i] or 1.0 for i in tier]))
        for tier in tiers
    ]
    found = []
    for k, tier in enumerate(tiers):
        is_plain = len(tier) == 1 and (k == 0 or len(tiers[k - 1]) == 1)
        drift = abs(moved[k] - (moved[k - 1] if k else 0.0))
        found.append(stiffness[tier.start] if is_plain or not drift else shear[tier.start] / drift)
    return found


def _is_beside(upper: Floor, lower: Floor) -> bool:
    if upper.elevation - lower.elevation >= GREATEST_STEP:
        return False
    one, other = filled(upper.framed_outline), filled(lower.framed_outline)
    return bool(one.intersection(other).area < SHARED_AREA * min(one.area, other.area))
