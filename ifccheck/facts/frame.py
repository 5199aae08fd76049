"""The stages that analyse a building's frame. Each raises `Missing` where it cannot be analysed."""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from typing import TypeVar

import numpy as np

from ifccheck.analysis.frame.assumptions import frame_assumptions
from ifccheck.analysis.frame.forces import Cuts, combine, cut_members, forces_in, modal_forces, quake_forces
from ifccheck.analysis.frame.gravity import under_gravity
from ifccheck.analysis.frame.inputs import (
    Elasticity,
    FloorLoad,
    FloorMass,
    LoadFactors,
    Method,
    Shaking,
    Vertical,
)
from ifccheck.analysis.frame.modal import GRAVITY
from ifccheck.analysis.frame.model import Frame, build_frame
from ifccheck.analysis.frame.results import AXIAL, Combination, MemberForces, Mode, Response, Unstable
from ifccheck.analysis.frame.struts import masonry_strength, with_struts
from ifccheck.analysis.frame.tributary import point_loads
from ifccheck.analysis.frame.vibration import Vibration, vibrate
from ifccheck.engine.vocabulary import FLAG, TEXT, Missing
from ifccheck.facts.concrete import default_fck
from ifccheck.facts.infill import panels
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.seismic import is_skewed, shaking, tables
from ifccheck.facts.subjects import BUILDING, MEMBER, In
from ifccheck.facts.weights import weights
from ifccheck.geometry.mesh import Floats
from ifccheck.project.words import Soil
from ifccheck.structure.members import Member

NEEDS_STABLE = "a frame that can be analysed (see model.unstable)"
NEEDS_JOINED = "the member to be joined to the frame, above the base"
# A floor of no weight is given this much (t, and t m2), so that its modes exist and move no mass.
LEAST_MASS = 1e-3

T = TypeVar("T")


def _once_a_soil(stage: Callable[[Scope, Soil], T]) -> Callable[[Scope, Soil], T]:
    def on(soil: Soil) -> Callable[[Scope], T]:
        return once(lambda scope: stage(scope, soil))

    stages = {soil: on(soil) for soil in Soil}
    return wraps(stage)(lambda scope, soil: stages[soil](scope))


@once
def elasticity(scope: Scope) -> Elasticity:
    moduli, masonry = tables(scope)["elasticity"], tables(scope)["masonry_stiffness"]
    strength = masonry_strength(
        scope.project.masonry.unit_strength or masonry["unit_strength"],
        masonry["mortar_strength"],
        masonry["strength_factor"],
        masonry["strength_powers"],
    )
    return Elasticity(
        fck=scope.project.materials.fck or default_fck(scope.survey),
        masonry=masonry["modulus_factor"] * strength,
        strut_factor=masonry["strut_factor"],
        strut_power=masonry["strut_power"],
        **moduli,
    )


@once
def floor_masses(scope: Scope) -> list[FloorMass]:
    return [
        FloorMass(max(it.weight / GRAVITY, LEAST_MASS), it.centre, max(it.polar / GRAVITY, LEAST_MASS))
        for it in weights(scope).floors
    ]


@once
def _solved(scope: Scope) -> Vibration:
    if scope.building.gaps:
        raise Missing(scope.building.gaps)
    return vibrate(build_frame(scope.building, elasticity(scope)), floor_masses(scope))


def _fault(scope: Scope) -> Unstable | None:
    try:
        _solved(scope)
    except Unstable as fault:
        return fault
    return None


def bare(scope: Scope) -> Vibration:
    """The frame without its infill, solved."""
    if _fault(scope):
        raise Missing(NEEDS_STABLE)
    return _solved(scope)


@once
def modes(scope: Scope) -> tuple[Mode, ...]:
    """Every mode of the bare frame, longest first."""
    return bare(scope).modes.listed()


@_once_a_soil
def response(scope: Scope, soil: Soil) -> Response:
    """Of the bare frame."""
    return bare(scope).response(_shaking(scope, soil), _method(scope))


@_once_a_soil
def infilled_response(scope: Scope, soil: Soil) -> Response:
    """Of the frame with struts. It is the bare frame's where no infill fills a bay."""
    if not panels(scope):
        return response(scope, soil)
    return _infilled(scope).response(_shaking(scope, soil), _method(scope))


def gravity_forces(scope: Scope, member: Member) -> MemberForces:
    """With no earthquake, and so for any soil."""
    return forces_in(member, _cuts_through(scope, member), _gravity(scope))


def member_forces(scope: Scope, soil: Soil, member: Member) -> MemberForces:
    return forces_in(member, _cuts_through(scope, member), _forces(scope, soil))


def combinations(scope: Scope, soil: Soil, member: Member) -> tuple[Combination, ...]:
    rows = _cuts_through(scope, member).rows[member.id]
    whole = _combinations(scope, soil)
    return tuple([Combination(it.name, it.gravity[rows], it.quake[rows], it.has_quake) for it in whole])


def stacked_combinations(scope: Scope, soil: Soil, member: Member) -> Combination:
    """All of them as one, indexed [combination, station, force]."""
    rows, whole = _cuts_through(scope, member).rows[member.id], _stacked(scope, soil)
    return Combination("", whole.gravity[:, rows], whole.quake[:, rows], has_quake=True)


def quake_compression(scope: Scope, soil: Soil, member: Member) -> float:
    """The greatest factored compression anywhere in a member, in any combination with earthquake."""
    rows = _cuts_through(scope, member).rows[member.id]
    return max(_compressions(scope, soil)[rows])


def assumptions(scope: Scope) -> list[str]:
    """What the analysis took for granted or left out."""
    try:
        frame = _frame(scope)
    except Missing:
        return []
    has_grade = scope.project.materials.fck is not None
    return list(frame_assumptions(frame, elasticity(scope), has_grade, bool(panels(scope))))


@MEMBER.fact(FLAG)
def is_stable(it: In[Member]) -> bool:
    """False for a member of a loose part or a mechanism that keeps the building from being analysed."""
    fault = _fault(it.scope)
    return fault is None or it.member.id not in fault.members


@BUILDING.fact(TEXT)
def instability(scope: Scope) -> str:
    """The loose part or mechanism that keeps the frame from being analysed, or "" if none is known."""
    fault = None if scope.building.gaps else _fault(scope)
    return fault.cause if fault else ""


def _frame(scope: Scope) -> Frame:
    return bare(scope).solution.frame


def _method(scope: Scope) -> Method:
    return Method(**tables(scope)["modal_method"])


def _shaking(scope: Scope, soil: Soil) -> Shaking:
    design = shaking(scope)[soil]
    return Shaking(design.static[0].floor_forces, design.static[1].floor_forces, design.spectrum.ah)


@once
def _infilled(scope: Scope) -> Vibration:
    return vibrate(with_struts(_frame(scope), panels(scope), elasticity(scope)), floor_masses(scope))


@once
def _cuts(scope: Scope) -> Cuts:
    return cut_members(_frame(scope))


def _cuts_through(scope: Scope, member: Member) -> Cuts:
    cuts = _cuts(scope)
    if member.id not in cuts.rows:
        raise Missing(NEEDS_JOINED)
    return cuts


@once
def _gravity(scope: Scope) -> MemberForces:
    found = weights(scope)
    floors = [FloorLoad(floor.loads.dead, floor.loads.imposed) for floor in found.floors]
    loads = point_loads(_frame(scope), found.parts, floors)
    return _cuts(scope).under_gravity(under_gravity(bare(scope).solution, loads))


@once
def _modal(scope: Scope) -> Floats:
    return modal_forces(bare(scope), _cuts(scope))


@_once_a_soil
def _forces(scope: Scope, soil: Soil) -> MemberForces:
    design, swayed = _shaking(scope, soil), response(scope, soil)
    x, y = quake_forces(bare(scope), _cuts(scope), _modal(scope), design, swayed, _method(scope))
    return replace(_gravity(scope), quake_x=x, quake_y=y)


@_once_a_soil
def _combinations(scope: Scope, soil: Soil) -> tuple[Combination, ...]:
    factors = [LoadFactors(**row) for row in tables(scope)["load_combinations"]]
    cross_share = tables(scope)["cross_share"] if is_skewed(scope) else 0.0
    return combine(_forces(scope, soil), factors, cross_share, _vertical(scope, soil))


def _vertical(scope: Scope, soil: Soil) -> Vertical | None:
    share = tables(scope)["vertical_cross_share"]
    imposed_share = max(floor.loads.imposed_share for floor in weights(scope).floors)
    return Vertical(shaking(scope)[soil].av, imposed_share, share) if share else None


@_once_a_soil
def _stacked(scope: Scope, soil: Soil) -> Combination:
    found = _combinations(scope, soil)
    return Combination("", np.array([c.gravity for c in found]), np.array([c.quake for c in found]), True)


@_once_a_soil
def _compressions(scope: Scope, soil: Soil) -> list[float]:
    shaken = [it.greatest[:, AXIAL] for it in _combinations(scope, soil) if it.has_quake]
    return list(np.max(shaken, axis=0).tolist())
