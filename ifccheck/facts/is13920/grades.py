"""Facts about the grades of concrete and reinforcement."""

from ifccheck.engine.vocabulary import NUMBER, TEXT, Assumed, Measured, Missing
from ifccheck.facts.concrete import (
    default_fy,
    design_fck,
    design_fy,
    is456,
    proof_stress,
    stated_fck,
    stated_grades,
)
from ifccheck.facts.is13920.given import ASSUMED_CONCRETE, ASSUMED_STEEL, as_strength, table
from ifccheck.facts.is13920.subjects import CONCRETE, NEEDS_CONCRETE_GRADE, NEEDS_STEEL_GRADE, STEEL
from ifccheck.facts.subjects import BEAM, COLUMN, WALL, In
from ifccheck.structure.members import Member

NEEDS_ELONGATION = (
    "the elongation on the mill certificates, as detailing.steel_elongation in the project file"
)


@CONCRETE.fact("MPa")
def strength(it: In[Member]) -> float:
    """Its grade as stated in the model or the project file, and never a default."""
    stated = stated_fck(it.scope, it.member)
    if stated is None:
        raise Missing(NEEDS_CONCRETE_GRADE)
    return stated


@STEEL.fact(TEXT)
def grade(it: In[Member]) -> str:
    """Such as "Fe500D", and never a default. Of several grades in one member, the least ductile."""
    return _least_ductile(it)


@STEEL.fact("MPa")
def proof(it: In[Member]) -> float:
    """The proof stress of that grade."""
    return proof_stress(_least_ductile(it))


@STEEL.fact("percent")
def tested_elongation(it: In[Member]) -> Assumed:
    """The elongation that the project declares from its mill certificates."""
    declared = it.scope.project.detailing.steel_elongation
    if declared is None:
        raise Missing(NEEDS_ELONGATION)
    return Assumed(declared, f"The project declares that the reinforcement's elongation is {declared:g} %.")


@BEAM.fact("MPa")
@COLUMN.fact("MPa")
@WALL.fact("MPa")
def fck(it: In[Member]) -> Measured:
    """The strength of its concrete for calculation, which may be the default."""
    used = design_fck(it.scope, it.member)
    return stated_fck(it.scope, it.member) or Assumed(used, ASSUMED_CONCRETE.format(used))


@BEAM.fact("MPa")
def fy(it: In[Member]) -> Measured:
    """The proof stress of its main bars for calculation, which may be the default."""
    return _with_default(it, design_fy(it.scope, it.member)[1])


@COLUMN.fact("MPa")
@WALL.fact("MPa")
def link_fy(it: In[Member]) -> Measured:
    """The same of its links. Where grades are mixed, they are taken to be the weakest."""
    return _with_default(it, design_fy(it.scope, it.member)[0])


@BEAM.fact(NUMBER)
@COLUMN.fact(NUMBER)
def development_diameters(it: In[Member]) -> Measured:
    """The development length Ld of its main bars in tension, in bar diameters."""
    code = is456(it.scope.survey)
    scope, member = it.scope, it.member
    return as_strength(
        it, code.development_length(1.0, design_fck(scope, member), design_fy(scope, member)[1])
    )


def _with_default(it: In[Member], stress: float) -> Measured:
    note = ASSUMED_STEEL.format(default_fy(it.scope.survey))
    return stress if all(stated_grades(it.scope, it.member)) else Assumed(stress, note)


def _least_ductile(it: In[Member]) -> str:
    """A grade of unknown ductility comes first. Bars of no grade matter only if the rest would do."""
    grades = stated_grades(it.scope, it.member)
    elongation = table(it.scope, "elongation")
    worst = min(filter(None, grades), key=lambda name: elongation.get(name, 0), default=None)
    if worst is None or (None in grades and elongation.get(worst, 0) >= table(it.scope, "least_elongation")):
        raise Missing(NEEDS_STEEL_GRADE)
    return worst
