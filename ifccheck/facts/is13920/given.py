"""The parts of a member's reinforcement that a rule asks for, or what is missing to know them."""

from typing import Any, TypeVar

from ifccheck.engine.vocabulary import Assumed, Depends, Missing, Value
from ifccheck.facts.concrete import default_fck, default_fy, stated_fck, stated_grades, steel_of
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.reinforcement import beam_steel, column_steel
from ifccheck.facts.scope import Scope
from ifccheck.facts.subjects import In
from ifccheck.reinforcement.model import FrameSteel, Links, Stretch
from ifccheck.structure.members import Beam, Column, Member

T = TypeVar("T")

MM = 1e3
MM2 = 1e6

# What is missing, and the schedule's headings that would give it.
MAIN_BARS = ("the main bars of each beam and column", "Top, Bottom, Main bars")
LINKS = ("the links of each beam and column", "Links")
LEGS = ("the number of legs in each set of links", "Legs")
COVER = ("the cover to the links, which sets the size of the core", "Cover")
HOOKS = ("the hooks of the links", "Hook")
FIRST_LINK = ("the distance from each joint's face to the first link", "First link")
CLOSE_ZONES = ("the length over which the closer links run", "Confined length")
LAPS = ("the laps of the main bars", "Lap length, Lap start, Lap share, Lap link spacing")
ANCHORAGE = ("the anchorage of beam bars in the end joints", "Anchorage")
JOINT_LINKS = ("the links within the joints", "Joint links")
FOOTING_LINKS = ("how far the columns' links go into the footings", "Links into footing")
WEB_BARS = ("the web bars of each shear wall", "Vertical bars, Horizontal bars, Curtains")
WALL_ENDS = ("the steel at the ends of each shear wall", "End bars, Boundary length, Boundary links")
DIAGONALS = (
    "the diagonals of each coupling beam",
    "Diagonal bars, Diagonal link spacing, Diagonal anchorage",
)

ASSUMED_CONCRETE = "The concrete has no stated grade, so its strength is worked out as M{:g}."
ASSUMED_STEEL = "The reinforcement has no stated grade, so its strength is worked out as Fe {:g}."


def given(value: T | None, what: tuple[str, str]) -> T:
    if value is None:
        raise missing(what)
    return value


def missing(what: tuple[str, str]) -> Missing:
    return Missing(f"{what[0]}, drawn in the model or in the schedule ({what[1]})")


def table(scope: Scope, name: str) -> Any:
    return scope.survey.tables["is13920"][name]


@once_each
def frame_steel(it: In[Beam | Column]) -> FrameSteel:
    member = it.member
    return beam_steel(it.scope, member) if isinstance(member, Beam) else column_steel(it.scope, member)


@once_each
def stretches(it: In[Beam | Column]) -> tuple[Stretch, ...]:
    return given(frame_steel(it).stretches or None, MAIN_BARS)


def links(it: In[Beam | Column]) -> Links:
    return given(frame_steel(it).links, LINKS)


def as_strength(it: In[Member], value: Value | Depends) -> Value | Depends | Assumed:
    """A figure worked out from a member's grades and bars, with whatever was assumed of them."""
    note = _assumed(it)
    return Assumed(value, note) if note else value


@once_each
def _assumed(it: In[Member]) -> str:
    scope, member = it.scope, it.member
    steel = steel_of(scope, member)
    notes = [
        "" if stated_fck(scope, member) else ASSUMED_CONCRETE.format(default_fck(scope.survey)),
        "" if all(stated_grades(scope, member)) else ASSUMED_STEEL.format(default_fy(scope.survey)),
        steel.note if steel else "",
    ]
    return " ".join(filter(None, notes))
