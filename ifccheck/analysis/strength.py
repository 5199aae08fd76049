"""Estimates of what members add to a storey's lateral strength, in kN. The stresses are our own choices."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import median

import shapely

from ifccheck.analysis.layout import StoreyLayout, plan_length
from ifccheck.geometry.section import Section
from ifccheck.structure.members import Brace, Column

KPA_PER_MPA = 1000
# However deep the beams, a column is taken to have this much clear height (m).
LEAST_CLEAR = 0.3


@dataclass(frozen=True)
class StoreyStrength:
    """Along one axis. `is_estimated` is false only where it is all columns whose bars are known."""

    frames: float
    others: float
    is_estimated: bool

    @property
    def total(self) -> float:
        return self.frames + self.others


def beam_depth(storey: StoreyLayout) -> float:
    """The usual depth of the frame beams at the top of a storey."""
    return median([beam.section.depth for beam in storey.beams] or [0.0])


def clear_height(column: Column, ground: float, depth: float) -> float:
    """From its foot, or the plinth, to the underside of beams of this depth."""
    return max(column.head[2] - max(column.foot[2], ground) - depth, LEAST_CLEAR)


def sway_shear(column: Column, moments: tuple[float, float], clear: float, axis: int) -> float:
    """The shear that hinges both ends, from the moments for shear along the section's u and v."""
    along_u = math.cos(column.angle - axis * math.pi / 2) ** 2
    return 2 * (along_u * moments[0] + (1 - along_u) * moments[1]) / clear


def plastic_modulus(section: Section, along: int) -> float:
    """In m3, about the centroid, for shear along u (0) or v (1)."""
    reach = section.width + section.depth
    half = section.outline.intersection(
        shapely.box(-reach if along else 0, 0 if along else -reach, reach, reach)
    )
    return float(2 * half.area * half.centroid.coords[0][along])


def bearing_wall_stress(dead_stress: float, table: Mapping[str, float]) -> float:
    """The shear strength of a bearing wall, which friction raises. Both stresses are in MPa."""
    return min(table["cohesion"] + dead_stress / table["friction_divisor"], table["greatest"])


def brace_shear(brace: Brace, stress: float) -> float:
    """The level part of a brace's force at `stress` (MPa), in its own plane."""
    return stress * KPA_PER_MPA * brace.section.area * plan_length(brace) / math.dist(brace.start, brace.end)
