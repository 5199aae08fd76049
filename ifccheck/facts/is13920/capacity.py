"""The strengths of beam ends and column ends, and the shear that hinging beams cause."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ifccheck.analysis.concrete.bending import interaction, resistance
from ifccheck.analysis.frame.results import AXIAL
from ifccheck.engine.vocabulary import Measured
from ifccheck.facts.concrete import is456, reinforced_section
from ifccheck.facts.frame import combinations, member_forces
from ifccheck.facts.is13920.beam_bars import end_sections
from ifccheck.facts.is13920.framing import Arm, Joint
from ifccheck.facts.is13920.given import as_strength, stretches, table
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.scope import Scope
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
    return tuple(
        (float(interaction(code, s.flipped()).at(0)), float(interaction(code, s).at(0))) for s in sections
    )


def hinges(joint: Joint, along: int, sense: int) -> list[tuple[Arm, bool]]:
    """The beams of one plane, each with whether it hogs as the frame sways in the sense given."""
    return [(arm, arm.cosines[along] * sense < 0) for arm in joint.in_plane(along)]


def beam_moments(joint: Joint, along: int, sense: int) -> float:
    """The sum of the beams' resistances at a joint, in one plane and sense of sway."""
    return sum(
        end_moments(In(joint.scope, arm.beam))[arm.end][0 if hogs else 1] * abs(arm.cosines[along])
        for arm, hogs in hinges(joint, along, sense)
    )


def hinge_shear(joint: Joint, along: int, sense: int, height: float) -> float:
    """The shear in a column of this storey height when the beams at a joint hinge (cl. 7.5)."""
    return float(table(joint.scope, "hinge")["overstrength"] * beam_moments(joint, along, sense) / height)


def column_moment(scope: Scope, soil: Soil, column: Column, station: float, along: int) -> float:
    """Its least resistance at a station, under the axial forces of all the combinations."""
    found = stretches(In(scope, column))
    stretch = next((s for s in found if s.end >= station), found[-1])
    index = int(np.abs(member_forces(scope, soil, column).stations - station).argmin())
    forces = [(c.gravity[index, AXIAL], c.quake[index, AXIAL]) for c in combinations(scope, soil, column)]
    axial = [gravity + sign * quake for gravity, quake in forces for sign in (1, -1)]
    return float(
        resistance(is456(scope.survey), reinforced_section(scope, column, stretch, along), axial).min()
    )
