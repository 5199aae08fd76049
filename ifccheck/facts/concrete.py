"""Grades and section strength, for the rules of any standard."""

from ifccheck.analysis.concrete.bending import (
    BentSection,
    bent_section,
    nominal_column,
    resistance,
    strips_of,
)
from ifccheck.analysis.concrete.is456 import Is456
from ifccheck.engine.vocabulary import Missing
from ifccheck.facts.reinforcement import beam_steel, column_steel, is_reinforced, wall_steel
from ifccheck.facts.scope import Scope, Survey, once
from ifccheck.geometry.section import Section
from ifccheck.reinforcement.model import Steel, Stretch
from ifccheck.structure.members import Beam, Column, Member, Wall


@once
def is456(survey: Survey) -> Is456:
    return Is456.from_tables(survey.tables["is13920"])


def steel_of(scope: Scope, member: Member) -> Steel | None:
    """The reinforcement of a beam, column or wall, if it is given and can be read."""
    if not is_reinforced(scope, member):
        return None
    try:
        match member:
            case Beam():
                return beam_steel(scope, member)
            case Column():
                return column_steel(scope, member)
            case Wall():
                return wall_steel(scope, member)
    except Missing:
        pass
    return None


def stated_fck(scope: Scope, member: Member) -> float | None:
    return member.material.fck or scope.project.materials.fck


def stated_grades(scope: Scope, member: Member) -> tuple[str | None, ...]:
    """The grades of a member's bars. The project's stands for those that state none."""
    steel = steel_of(scope, member)
    return tuple(grade or scope.project.materials.steel for grade in (steel.grades if steel else (None,)))


def proof_stress(grade: str) -> float:
    return float(grade[2:5])


def default_fck(survey: Survey) -> float:
    return float(survey.tables["is13920"]["default_grades"]["fck"])


def default_fy(survey: Survey) -> float:
    return float(survey.tables["is13920"]["default_grades"]["fy"])


def design_fck(scope: Scope, member: Member) -> float:
    return stated_fck(scope, member) or default_fck(scope.survey)


def design_fy(scope: Scope, member: Member) -> tuple[float, float]:
    """Of the links and of the main bars: where grades are mixed, the weakest and the strongest."""
    known = _yield_stresses(scope)
    if member not in known:
        grades = stated_grades(scope, member)
        stresses = [proof_stress(grade) if grade else default_fy(scope.survey) for grade in grades]
        known[member] = min(stresses), max(stresses)
    return known[member]


@once
def _yield_stresses(scope: Scope) -> dict[Member, tuple[float, float]]:
    return {}


def reinforced_section(scope: Scope, member: Beam | Column, stretch: Stretch, along: int) -> BentSection:
    """One stretch, for bending in which strain varies along u (0) or v (1)."""
    bars = (((bar.u, bar.v)[along], bar.area) for bar in stretch.bars)
    fck, fy = design_fck(scope, member), design_fy(scope, member)[1]
    return bent_section(strips_of(member.section, along), bars, fck, fy)


def nominal_moment(
    survey: Survey, section: Section, along: int, steel_ratio: float, axial: float, fck: float, fy: float
) -> float:
    """A column's moment of resistance (kNm) under `axial` (kN), for shear along u (0) or v (1)."""
    return float(resistance(is456(survey), nominal_column(section, along, steel_ratio, fck, fy), axial))


def given_moment(scope: Scope, column: Column, along: int, axial: float) -> float | None:
    """The same with the column's own bars, as the mean of its two ends, if they are given."""
    stretches = steel_of(scope, column) and column_steel(scope, column).stretches
    if not stretches:
        return None
    ends = [reinforced_section(scope, column, stretches[end], along) for end in (0, -1)]
    return sum(float(resistance(is456(scope.survey), section, axial)) for section in ends) / 2
