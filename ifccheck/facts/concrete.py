"""Section strength for the rules of any standard."""

from ifccheck.analysis.concrete.bending import nominal_column, resistance
from ifccheck.analysis.concrete.is456 import Is456
from ifccheck.facts.scope import Survey, once
from ifccheck.geometry.section import Section


@once
def is456(survey: Survey) -> Is456:
    return Is456.from_tables(survey.tables["is13920"])


def nominal_moment(
    survey: Survey, section: Section, along: int, steel_ratio: float, axial: float, fck: float, fy: float
) -> float:
    """A column's moment of resistance (kNm) under `axial` (kN), for shear along u (0) or v (1)."""
    return float(resistance(is456(survey), nominal_column(section, along, steel_ratio, fck, fy), axial))
