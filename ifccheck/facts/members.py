"""Facts about members that any standard may use."""

from ifccheck.engine.vocabulary import FLAG, TEXT
from ifccheck.facts.subjects import BEAM, COLUMN, MEMBER, WALL, In
from ifccheck.project.words import Role, Substance
from ifccheck.structure.members import Member


@MEMBER.fact(TEXT, Role)
@WALL.fact(TEXT, Role)
def role(it: In[Member]) -> str:
    """Its role."""
    return it.member.role


@COLUMN.fact(FLAG)
@BEAM.fact(FLAG)
@WALL.fact(FLAG)
def is_concrete(it: In[Member]) -> bool:
    """Whether it is of concrete."""
    return it.member.material.substance is Substance.CONCRETE
