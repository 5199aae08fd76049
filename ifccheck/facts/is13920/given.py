"""The parts of a member's reinforcement that a rule asks for, or what is missing to know them."""

from typing import Any, TypeVar

from ifccheck.engine.vocabulary import Assumed, Depends, Missing, Value
from ifccheck.facts.concrete import DEFAULT_FCK, DEFAULT_FY, stated_fck, stated_grades, steel_of
from ifccheck.facts.reinforcement import beam_steel, column_steel
from ifccheck.facts.scope import Scope
from ifccheck.facts.subjects import In
from ifccheck.reinforcement.model import FrameSteel, Links, Stretch
from ifccheck.structure.members import Beam, Column, Member

T = TypeVar("T")

MM = 1e3
MM2 = 1e6

MAIN_BARS = "the main bars of each beam and column"
LINKS = "the links of each beam and column"
LEGS = "the number of legs in each set of links"
HOOKS = "the angle and the tail of the links' hooks"
FIRST_LINK = "the distance from each joint's face to the first link"
CLOSE_ZONES = "the length over which the closer links run"
LAPS = "the length, place and share of the laps, and the links along them"
ANCHORAGE = "the anchorage of beam bars in the end joints"
JOINT_LINKS = "the links within the joints"
FOOTING_LINKS = "how far the columns' links go into the footings"
WEB_BARS = "the vertical and horizontal bars of each shear wall"
WALL_ENDS = "the bars and links at the ends of each shear wall"
DIAGONALS = "the diagonal bars of each coupling beam"

ASSUMED_CONCRETE = f"The concrete has no stated grade, so its strength is worked out as M{DEFAULT_FCK:g}."
ASSUMED_STEEL = f"The reinforcement has no stated grade, so its strength is worked out as Fe {DEFAULT_FY:g}."


def given(value: T | None, what: str) -> T:
    if value is None:
        raise missing(what)
    return value


def missing(what: str) -> Missing:
    return Missing(f"{what}, drawn or in the schedule")


def table(scope: Scope, name: str) -> Any:
    return scope.survey.tables["is13920"][name]


def frame_steel(it: In[Beam | Column]) -> FrameSteel:
    member = it.member
    return beam_steel(it.scope, member) if isinstance(member, Beam) else column_steel(it.scope, member)


def stretches(it: In[Beam | Column]) -> tuple[Stretch, ...]:
    return given(frame_steel(it).stretches or None, MAIN_BARS)


def links(it: In[Beam | Column]) -> Links:
    return given(frame_steel(it).links, LINKS)


def as_strength(it: In[Member], value: Value | Depends) -> Value | Depends | Assumed:
    """A figure worked out from a member's grades and bars, with whatever was assumed of them."""
    scope, member = it.scope, it.member
    steel = steel_of(scope, member)
    notes = [
        "" if stated_fck(scope, member) else ASSUMED_CONCRETE,
        "" if all(stated_grades(scope, member)) else ASSUMED_STEEL,
        steel.note if steel else "",
    ]
    return Assumed(value, " ".join(filter(None, notes))) if any(notes) else value
