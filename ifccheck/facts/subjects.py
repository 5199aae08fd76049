"""The kinds of subject that all the standards share."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

from ifccheck.engine.vocabulary import Kind, Place
from ifccheck.facts.places import member_place
from ifccheck.facts.scope import Scope, Survey
from ifccheck.structure.building import Building, Floor
from ifccheck.structure.members import Beam, Column, Member, Wall

M = TypeVar("M", bound=Member, covariant=True)


@dataclass(frozen=True)
class In(Generic[M]):
    """A member in its building."""

    scope: Scope
    member: M


@dataclass(frozen=True)
class Storey:
    """A floor with the storey that carries it."""

    scope: Scope
    floor: Floor


def member_kind(name: str, doc: str, members: Callable[[Building], Iterable[M]]) -> Kind[In[M]]:
    """A kind with one subject for each of the members chosen."""

    def find(survey: Survey) -> list[In[M]]:
        return [In(scope, member) for scope in survey.scopes for member in members(scope.building)]

    return Kind(
        name, doc, find, lambda it: member_place(it.scope, it.member), {"building": lambda it: it.scope}
    )


BUILDING: Kind[Scope] = Kind(
    "building",
    "A structure that stands by itself above the plinth.",
    lambda survey: survey.scopes,
    lambda scope: Place(scope.building.index, label=scope.building.name),
)
STOREY: Kind[Storey] = Kind(
    "storey",
    "A floor, with the storey that carries it.",
    lambda survey: [Storey(scope, floor) for scope in survey.scopes for floor in scope.building.floors],
    lambda it: Place(it.scope.building.index, it.floor.number, label=it.floor.name),
    {"building": lambda it: it.scope},
)
MEMBER: Kind[In[Member]] = member_kind("member", "Any member.", lambda b: b.members.values())
COLUMN: Kind[In[Column]] = member_kind("column", "One storey of a column.", lambda b: b.columns)
BEAM: Kind[In[Beam]] = member_kind("beam", "One span of a beam.", lambda b: b.beams)
WALL: Kind[In[Wall]] = member_kind("wall", "One storey of a straight wall of any role.", lambda b: b.walls)

KINDS = (BUILDING, STOREY, MEMBER, COLUMN, BEAM, WALL)
