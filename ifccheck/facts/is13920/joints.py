"""Facts about beam-column joints."""

import math

from ifccheck.analysis.concrete.is456 import KN
from ifccheck.analysis.concrete.shear import joint_shear_stress
from ifccheck.engine.vocabulary import FLAG, NUMBER, Measured
from ifccheck.facts.concrete import design_fy
from ifccheck.facts.is13920.beam_bars import end_sections
from ifccheck.facts.is13920.capacity import Demand, beam_moments, column_moments, hinge_shear, hinges, worst
from ifccheck.facts.is13920.confinement import link_ratio as ratio_of
from ifccheck.facts.is13920.framing import Joint, is_turned
from ifccheck.facts.is13920.given import JOINT_LINKS, MM, MM2, as_strength, links, missing, table
from ifccheck.facts.is13920.subjects import JOINT
from ifccheck.facts.reinforcement import column_steel
from ifccheck.facts.seismic import by_soil
from ifccheck.facts.subjects import In
from ifccheck.project.words import Soil
from ifccheck.reinforcement.model import TOUCH, LinkRun, bar_area, steel_area
from ifccheck.structure.members import Column


@JOINT.fact(FLAG)
def is_in_frame(joint: Joint) -> bool:
    """Whether it works as a frame's joint in either plane, and not only as a part of a shear wall."""
    return bool(_column(joint) and joint.planes)


@JOINT.fact(FLAG)
def is_at_roof(joint: Joint) -> bool:
    """Whether its column carries no floor above it."""
    return bool(_column(joint)) and joint.above is None


@JOINT.fact(NUMBER)
def confined_faces(joint: Joint) -> int:
    """The number of its four faces of which a beam covers the share that the standard asks."""
    sides, share = _sides(_column(joint).member), table(joint.scope, "joint")["face_cover"]
    faces = set()
    for arm in joint.arms:
        along = int(abs(arm.cosines[1]) > abs(arm.cosines[0]))
        if arm.beam.section.width >= share * sides[1 - along] - 1 / MM:
            faces.add((along, arm.cosines[along] > 0))
    return len(faces)


@JOINT.fact("kNm")
def beam_strength(joint: Joint) -> Measured:
    """The sum of the beams' resistances, in the plane and sense in which the columns are weakest."""
    return as_strength(_column(joint), by_soil(joint.scope, lambda soil: _weakest(joint)[soil].action))


@JOINT.fact("kNm")
def column_strength(joint: Joint) -> Measured:
    """The sum of the columns' resistances in that plane, each under its worst axial force."""
    return as_strength(_column(joint), by_soil(joint.scope, lambda soil: _weakest(joint)[soil].strength))


@JOINT.fact("MPa")
def shear_stress(joint: Joint) -> Measured:
    """On its effective area when the beams hinge, in the worse plane and sense."""
    column = _column(joint)
    return as_strength(column, max(_shear_stress(joint, a, sense) for a in joint.planes for sense in (1, -1)))


@JOINT.fact("mm")
def link_spacing(joint: Joint) -> float:
    """The widest spacing of the column's links over the depth of the shallowest beam."""
    return links(_column(joint)).widest_spacing(*_depth(joint)) * MM


@JOINT.fact(NUMBER)
def link_ratio(joint: Joint) -> float:
    """The least Ash / (s h) of those links, or zero if there are none."""
    run = _weakest_links(joint)
    return ratio_of(run.link, run.spacing) if run else 0.0


@JOINT.fact("mm2")
def link_area(joint: Joint) -> float:
    """Ash: the area of one bar of those links."""
    run = _weakest_links(joint)
    return bar_area(run.link.diameter) * MM2 if run else 0.0


def _column(joint: Joint) -> In[Column]:
    return In(joint.scope, joint.member)


def _sides(column: Column) -> tuple[float, float]:
    """Along u and v. Any shape but a rectangle counts as a rectangle of the same area and proportions."""
    section = column.section
    scale = math.sqrt(section.area / (section.width * section.depth))
    return section.width * scale, section.depth * scale


def _weakest(joint: Joint) -> dict[Soil, Demand]:
    """The beams' resistance against the columns', in the worse plane."""
    memo, key = joint.scope.memo, (_weakest, joint)
    if key not in memo:
        beams = {along: max(beam_moments(joint, along, sense) for sense in (1, -1)) for along in joint.planes}
        below = column_moments(_column(joint), joint.station)
        above = _moments_above(joint) if joint.at_head else below
        memo[key] = {
            soil: worst(Demand(beams[along], moments[along] + above[soil][along]) for along in beams)
            for soil, moments in below.items()
        }
    found: dict[Soil, Demand] = memo[key]
    return found


def _moments_above(joint: Joint) -> dict[Soil, list[float]]:
    """In the planes of the column below."""
    if joint.above is None:
        return {soil: [0.0, 0.0] for soil in Soil}
    order = -1 if is_turned(joint.member, joint.above) else 1
    found = column_moments(In(joint.scope, joint.above), 0.0)
    return {soil: moments[::order] for soil, moments in found.items()}


def _shear_stress(joint: Joint, along: int, sense: int) -> float:
    scope, column, pull = joint.scope, joint.member, 0.0
    for arm, hogs in hinges(joint, along, sense):
        end = end_sections(In(scope, arm.beam))[arm.end]
        stress = table(scope, "joint")["bar_overstress"] * design_fy(scope, arm.beam)[1]
        pull += stress * steel_area(end.top if hogs else end.bottom) * abs(arm.cosines[along]) * KN
    if joint.above:
        pull -= hinge_shear(joint, along, sense, (column.length + joint.above.length) / 2)
    sides = _sides(column)
    beam_width = min(arm.beam.section.width for arm in joint.in_plane(along))
    return joint_shear_stress(max(pull, 0.0), sides[1 - along], sides[along], beam_width)


def _depth(joint: Joint) -> tuple[float, float]:
    """The stations of the shallowest beam. A schedule's joint links stand for all a column's joints."""
    steel = column_steel(joint.scope, joint.member)
    if not steel.joint_known:
        raise missing(JOINT_LINKS)
    if steel.source == "schedule" and steel.clear[1] < joint.member.length:
        return steel.clear[1], joint.member.length
    arm = min(joint.frame_arms, key=lambda arm: arm.beam.section.depth)
    top = min(arm.top - joint.member.foot[2], joint.station)
    return top - arm.beam.section.depth, top


def _weakest_links(joint: Joint) -> LinkRun | None:
    """The way from a face to the nearest link is no spacing, so it counts only where there is no other."""
    low, high = _depth(joint)
    runs = links(_column(joint)).within(low, high)
    edges = [run for run in runs if run.end - run.start <= run.spacing + TOUCH]
    edges = [run for run in edges if run.start <= low + TOUCH or run.end >= high - TOUCH]
    inside = [run for run in runs if run not in edges] or runs
    return min(inside, key=lambda run: ratio_of(run.link, run.spacing), default=None)
