"""The strengths of beam ends and column ends, and the shear that hinging beams cause."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

import numpy as np

from ifccheck.analysis.concrete.bending import BentSection, both_senses, resistance
from ifccheck.analysis.concrete.is456 import Is456
from ifccheck.analysis.frame.results import AXIAL, Combination
from ifccheck.engine.vocabulary import Measured
from ifccheck.facts.concrete import is456, reinforced_section
from ifccheck.facts.frame import gravity_forces, stacked_combinations
from ifccheck.facts.is13920.beam_bars import end_sections
from ifccheck.facts.is13920.framing import Arm, Joint
from ifccheck.facts.is13920.given import as_strength, stretches, table
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.seismic import by_soil, soils
from ifccheck.facts.subjects import In
from ifccheck.project.words import Soil
from ifccheck.structure.members import Beam, Column, Member

M = TypeVar("M", bound=Member)


@dataclass(frozen=True)
class Demand:
    """An action and the strength against it, at one section."""

    action: float
    strength: float

    @property
    def excess(self) -> float:
        """The action over the strength, kept finite."""
        return self.action / max(self.strength, 1e-6)


def worst(demands: Iterable[Demand]) -> Demand:
    return max(demands, key=lambda demand: demand.excess, default=Demand(0.0, 0.0))


def governing(find: Callable[[In[M], Soil], Demand]) -> Callable[[In[M], str], Measured]:
    """Turn a search for the worst section into a way to read its "action" or its "strength"."""

    @once_each
    def on_each_soil(it: In[M]) -> dict[Soil, Demand]:
        return {soil: find(it, soil) for soil in soils(it.scope)}

    def read(it: In[M], side: str) -> Measured:
        found = on_each_soil(it)
        return as_strength(it, by_soil(it.scope, lambda soil: float(getattr(found[soil], side))))

    return read


@once_each
def end_moments(it: In[Beam]) -> tuple[tuple[float, float], ...]:
    """The hogging and the sagging resistance at each end, with every bar and no slab."""
    code = is456(it.scope.survey)
    sections = [reinforced_section(it.scope, it.member, end, 1) for end in end_sections(it)]
    return tuple(_hogging_and_sagging(code, section) for section in sections)


@lru_cache(maxsize=4096)
def _hogging_and_sagging(code: Is456, section: BentSection) -> tuple[float, float]:
    sagging, hogging = both_senses(code, section)
    return float(hogging.at(0)), float(sagging.at(0))


def hinges(joint: Joint, along: int, sense: int) -> list[tuple[Arm, bool]]:
    """The beams of one plane, each with whether it hogs as the frame sways in the sense given."""
    return [(arm, arm.cosines[along] * sense < 0) for arm in joint.in_plane(along)]


def beam_moments(joint: Joint, along: int, sense: int) -> float:
    """The sum of the beams' resistances at a joint, in one plane and sense of sway."""
    memo, key = joint.scope.memo, (beam_moments, joint, along, sense)
    if key not in memo:
        memo[key] = sum(
            end_moments(In(joint.scope, arm.beam))[arm.end][0 if hogs else 1] * abs(arm.cosines[along])
            for arm, hogs in hinges(joint, along, sense)
        )
    return float(memo[key])


def hinge_shear(joint: Joint, along: int, sense: int, height: float) -> float:
    """The shear in a column of this storey height when the beams at a joint hinge (cl. 7.5)."""
    return float(table(joint.scope, "hinge")["overstrength"] * beam_moments(joint, along, sense) / height)


def stacked(it: In[Member], soil: Soil) -> Combination:
    """All the combinations as one, indexed [combination, station, force]."""
    return stacked_combinations(it.scope, soil, it.member)


def column_moments(it: In[Column], station: float) -> dict[Soil, list[float]]:
    """Its least resistance at a station for sway along u and v, under the axial force of any combination."""
    scope, column, found = it.scope, it.member, stretches(it)
    stretch = next((s for s in found if s.end >= station), found[-1])
    index = np.abs(gravity_forces(scope, column).stations - station).argmin()
    forces = [stacked(it, soil) for soil in soils(scope)]
    axial = np.array([(c.greatest[:, index, AXIAL], c.least[:, index, AXIAL]) for c in forces])
    sections = (reinforced_section(scope, column, stretch, along) for along in (0, 1))
    least = np.array(
        [resistance(is456(scope.survey), section, axial).min(axis=(1, 2)) for section in sections]
    )
    return dict(zip(soils(scope), least.T.tolist(), strict=True))
