"""Facts about the forces in columns."""

import numpy as np

from ifccheck.analysis.concrete.bending import resistance
from ifccheck.analysis.concrete.is456 import KN
from ifccheck.analysis.concrete.shear import concrete_shear_stress, link_shear, shear_stress_ceiling
from ifccheck.analysis.frame.results import AXIAL, MOMENT_U, MOMENT_V, SHEAR_U, SHEAR_V
from ifccheck.engine.vocabulary import NUMBER, Measured
from ifccheck.facts.concrete import design_fck, design_fy, is456, reinforced_section
from ifccheck.facts.frame import combinations, member_forces
from ifccheck.facts.is13920.capacity import Demand, governing, hinge_shear, stacked, worst
from ifccheck.facts.is13920.column_bars import depth_along
from ifccheck.facts.is13920.framing import clear_top, columns_below, is_turned, joints
from ifccheck.facts.is13920.given import LEGS, as_strength, given, links, stretches
from ifccheck.facts.is13920.links import end_zone
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.seismic import by_soil, design, shown_soil
from ifccheck.facts.subjects import COLUMN, In
from ifccheck.project.words import Soil
from ifccheck.structure.members import Column

# The shear and the moment that go with sway along u, and along v.
PLANES = ((SHEAR_U, MOMENT_V), (SHEAR_V, MOMENT_U))
# A column whose earthquake moment stresses it to less than this share of fck does not hinge.
SLIGHT_BENDING = 0.1


@COLUMN.fact("kN")
def design_shear(it: In[Column]) -> Measured:
    """The larger of the analysis shear and the shear from hinging beams, in its worse direction."""
    return _shear(it, "action")


@COLUMN.fact("kN")
def shear_strength(it: In[Column]) -> Measured:
    """In that direction, of its concrete under the least axial force and of its widest links."""
    return _shear(it, "strength")


@COLUMN.fact(NUMBER)
def contraflexure_offset(it: In[Column]) -> Measured:
    """How far from mid-height the earthquake moment changes sign, as a share of the clear height.

    It is zero for a column that earthquakes hardly bend.
    """
    return by_soil(it.scope, lambda soil: _contraflexure(it, soil))


@COLUMN.fact("MPa")
def gravity_stress(it: In[Column]) -> float:
    """The greatest factored compression on its gross section under gravity alone."""
    found = combinations(it.scope, shown_soil(it.scope), it.member)
    return max(float(c.gravity[:, AXIAL].max()) for c in found) / it.member.section.area / KN


@COLUMN.fact(NUMBER)
def drift_demand(it: In[Column]) -> Measured:
    """Its moment under R times the design drift and factored gravity, over its resistance."""
    return as_strength(it, by_soil(it.scope, lambda soil: _under_drift(it, soil).excess))


def _worst_shear(it: In[Column], soil: Soil) -> Demand:
    scope, column, code = it.scope, it.member, is456(it.scope.survey)
    steel = _steel_against_shear(it)
    found = stacked(it, soil)
    least_stress = float(found.least[..., AXIAL].min()) / column.section.area / KN
    peak = found.peak.max(axis=(0, 1))
    fck = design_fck(scope, column)
    demands = []
    for along, (web, ratio, by_links) in enumerate(steel):
        concrete = concrete_shear_stress(code, fck, ratio, least_stress) * web * KN
        strength = min(concrete + by_links, shear_stress_ceiling(code, fck) * web * KN)
        demands.append(Demand(max(float(peak[PLANES[along][0]]), _from_beams(it)[along]), strength))
    return worst(demands)


_shear = governing(_worst_shear)


@once_each
def _steel_against_shear(it: In[Column]) -> list[tuple[float, float, float]]:
    """For each direction: b d, the tension steel's ratio to it, and what the weakest links carry."""
    section, code = it.member.section, is456(it.scope.survey)
    runs = links(it).within(*end_zone(it, 0, it.member.length))
    found = []
    for along, side in enumerate((section.width, section.depth)):
        depth = depth_along(it, along)
        web = section.area / side * depth
        pulled = min(sum(b.area for b in s.bars if (b.u, b.v)[along] > side / 4) for s in stretches(it))
        legs = min((given(run.link.leg_area, LEGS)[along] / run.spacing for run in runs), default=0.0)
        found.append((web, pulled / web, link_shear(code, legs, depth, design_fy(it.scope, it.member)[0])))
    return found


@once_each
def _from_beams(it: In[Column]) -> list[float]:
    """The hinge shear in each direction, from the joint at its head or at its foot."""
    column = it.member
    below = columns_below(it.scope).get(column)
    ends = [
        joint for joint in (*joints(it), *(joints(In(it.scope, below)) if below else ())) if joint.at_head
    ]
    shears = [0.0, 0.0]
    for joint in ends:
        for along in joint.planes:
            own = 1 - along if is_turned(column, joint.member) else along
            shears[own] = max(shears[own], *(hinge_shear(joint, along, s, column.length) for s in (1, -1)))
    return shears


def _contraflexure(it: In[Column], soil: Soil) -> float:
    """The forces are sizes with no sign, so the point is found from the larger moment and the shear."""
    column, forces, clear = it.member, member_forces(it.scope, soil, it.member), clear_top(it)
    if len(forces.stations) > 2 or clear <= 0:
        return 0.0
    offset = 0.0
    for (shear, moment), side in zip(PLANES, (column.section.width, column.section.depth), strict=True):
        quake = max(forces.quake_x, forces.quake_y, key=lambda sizes: sizes[:, moment].max())
        foot, head = quake[:, moment].tolist()
        if (
            max(foot, head)
            > SLIGHT_BENDING * design_fck(it.scope, column) * KN * column.section.area * side / 6
        ):
            reach = max(foot, head) / max(float(quake[0, shear]), 1e-6)
            station = reach if foot >= head else column.length - reach
            offset = max(offset, min(abs(station / clear - 0.5), 0.5))
    return round(offset, 3)


def _under_drift(it: In[Column], soil: Soil) -> Demand:
    scope, column = it.scope, it.member
    forces = member_forces(scope, soil, column)
    sway = design(scope).reduction * np.maximum(forces.quake_x, forces.quake_y)
    demands = []
    for end in (0, -1):
        for along, (_, moment) in enumerate(PLANES):
            section = reinforced_section(scope, column, stretches(it)[end], along)
            for gravity in (c.gravity[end] for c in combinations(scope, soil, column) if c.has_quake):
                axial = gravity[AXIAL] + np.array([-1, 1]) * sway[end, AXIAL]
                strength = resistance(is456(scope.survey), section, axial).min()
                demands.append(Demand(float(abs(gravity[moment]) + sway[end, moment]), float(strength)))
    return worst(demands)
