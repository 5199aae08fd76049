"""The kinds of subject that the rules of IS 13920 are for.

Where a building gives no reinforcement or no grade at all, one subject stands for all its members,
so that each rule is undetermined once and not once for every beam.
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from typing import Any, NoReturn

from ifccheck.engine.vocabulary import Kind, Missing, Place
from ifccheck.facts.concrete import stated_fck, stated_grades
from ifccheck.facts.is13920.framing import Joint, joints
from ifccheck.facts.is13920.lateral import gravity_columns, lateral
from ifccheck.facts.places import member_place
from ifccheck.facts.reinforcement import NEEDS_STEEL, is_reinforced
from ifccheck.facts.scope import Scope, Survey, once
from ifccheck.facts.subjects import In
from ifccheck.structure.members import Member

NEEDS_CONCRETE_GRADE = "the grade of the concrete, in the model or as materials.concrete in the project file"
NEEDS_STEEL_GRADE = "the grade of the reinforcement, with the bars or as materials.steel in the project file"


@dataclass(frozen=True)
class Undescribed:
    """All the members of a kind in one building. Whatever is asked about them is missing."""

    scope: Scope
    needs: str

    @property
    def member(self) -> NoReturn:
        raise Missing(self.needs)


def _place(it: In[Member] | Undescribed) -> Place:
    if isinstance(it, Undescribed):
        return Place(it.scope.building.index, label=it.scope.building.name)
    return member_place(it.scope, it.member)


def _kind(
    name: str,
    doc: str,
    parent: str | None,
    members: Callable[[Scope], Collection[Member]],
    is_given: Callable[[Scope, Any], object] = is_reinforced,
    needs: str = NEEDS_STEEL,
) -> Kind[Any]:
    def find(survey: Survey) -> list[In[Member] | Undescribed]:
        found: list[In[Member] | Undescribed] = []
        for scope in survey.scopes:
            these = members(scope)
            if these and not any(is_given(scope, member) for member in these):
                found.append(Undescribed(scope, needs))
            else:
                found += [In(scope, member) for member in these]
        return found

    parents: dict[str, Callable[[Any], Any]] = {"building": lambda it: it.scope}
    if parent:
        parents[parent] = lambda it: it
    return Kind(name, doc, find, _place, parents)


@once
def _joints(scope: Scope) -> list[Joint] | list[Undescribed]:
    members = lateral(scope)
    if members.columns and members.beams and not any(is_reinforced(scope, m) for m in members.members):
        return [Undescribed(scope, NEEDS_STEEL)]
    gravity = gravity_columns(scope)
    return [
        joint for column in members.columns if column not in gravity for joint in joints(In(scope, column))
    ]


def _joint_place(it: Joint | Undescribed) -> Place:
    if isinstance(it, Undescribed):
        return _place(it)
    column, place = it.member, member_place(it.scope, it.member)
    others = (*([it.above] if it.above else []), *(arm.beam for arm in it.frame_arms))
    x, y, z = it.scope.building.axes.to_file((*column.head[:2], column.foot[2] + it.station)).tolist()
    related = tuple(dict.fromkeys(m.guid for m in others if m.guid != place.element))
    return replace(place, related=related, point=(x, y, z))


CONCRETE = _kind(
    "concrete",
    "The concrete of a frame beam, a frame column or a shear wall.",
    None,
    lambda scope: lateral(scope).members,
    stated_fck,
    NEEDS_CONCRETE_GRADE,
)
STEEL = _kind(
    "steel",
    "The reinforcing steel of a frame beam, a frame column or a shear wall.",
    None,
    lambda scope: lateral(scope).members,
    lambda scope, member: any(stated_grades(scope, member)),
    NEEDS_STEEL_GRADE,
)
LINKS = _kind(
    "links",
    "The links of a frame beam or a frame column.",
    None,
    lambda scope: (*lateral(scope).columns, *lateral(scope).beams),
)
BEAM_CAGE = _kind("beam_cage", "A frame beam, for rules about its bars.", "beam", lambda s: lateral(s).beams)
COLUMN_CAGE = _kind(
    "column_cage", "A frame column, for rules about its bars.", "column", lambda s: lateral(s).columns
)
WALL_CAGE = _kind("wall_cage", "A shear wall, for rules about its bars.", "wall", lambda s: lateral(s).walls)
JOINT: Kind[Any] = Kind(
    "joint",
    "Where frame beams meet a column of the lateral system. The column is the one below it.",
    lambda survey: [joint for scope in survey.scopes for joint in _joints(scope)],
    _joint_place,
    {
        "building": lambda it: it.scope,
        "column": lambda it: it if isinstance(it, Undescribed) else In(it.scope, it.member),
    },
)

KINDS = (CONCRETE, STEEL, LINKS, BEAM_CAGE, COLUMN_CAGE, WALL_CAGE, JOINT)
