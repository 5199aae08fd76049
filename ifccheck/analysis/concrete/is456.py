"""The materials of IS 456, from the tables that the is13920 pack holds."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any, TypeVar

import numpy as np

from ifccheck.geometry.mesh import Floats

T = TypeVar("T")

# A stress in MPa on an area in m2 is a force of this many kN.
KN = 1000.0


@dataclass(frozen=True, eq=False)
class Is456:
    """Hashed by identity: make one for a check, and results are remembered against it."""

    concrete: Mapping[str, Any]
    elastic: Mapping[str, Any]
    steel: Mapping[str, Any]
    shear: Mapping[str, Any]
    bond: Mapping[str, Any]

    @classmethod
    def from_tables(cls, tables: Mapping[str, Any]) -> "Is456":
        return cls(*(tables[f"is456_{field.name}"] for field in fields(cls)))

    def design_stress(self, fy: float) -> float:
        return float(self.steel["design_stress"] * fy)

    def concrete_stress(self, strain: Floats, fck: float) -> Floats:
        """Compression is positive, and concrete takes no tension."""
        r = np.clip(strain / self.concrete["peak_strain"], 0.0, 1.0)
        return np.asarray(self.concrete["peak_stress"] * fck * (2 * r - r * r))

    def steel_stress(self, strain: Floats, fy: float) -> Floats:
        """The same curve in tension and compression, flat beyond its last point."""
        inelastic = {1.0: 0.0} if self._is_mild(fy) else self.steel["inelastic_strain"]
        stresses = np.array([0.0, *inelastic]) * self.design_stress(fy)
        strains = stresses / self.steel["modulus"] + np.array([0.0, *inelastic.values()])
        return np.asarray(np.sign(strain) * np.interp(np.abs(strain), strains, stresses))

    def development_length(self, diameter: float, fck: float, fy: float) -> float:
        """Ld in tension (cl. 26.2.1). Below the table's lowest grade, bond falls in proportion."""
        plain = self.bond["plain"]
        bond = for_grade(plain, fck) * min(1.0, fck / min(plain))
        if not self._is_mild(fy):
            bond *= self.bond["deformed_gain"]
        return float(self.design_stress(fy) * diameter / (4 * bond))

    def bend_allowance(self, diameter: float, degrees: float) -> float:
        """The length of straight bar that a bend is worth, for each whole 45 degrees."""
        return float(min(self.bond["bend_per_45_deg"] * (degrees // 45), self.bond["bend_cap"]) * diameter)

    def _is_mild(self, fy: float) -> bool:
        return bool(fy <= self.steel["mild_up_to"])


def for_grade(rows: Mapping[int, T], fck: float) -> T:
    """The row of the highest grade that the concrete reaches, or else the lowest."""
    return rows[max((grade for grade in rows if grade <= fck), default=min(rows))]
