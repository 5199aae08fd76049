"""What a frame model takes for granted or leaves out, as sentences for the report."""

from collections.abc import Iterator

from ifccheck.analysis.frame.inputs import Elasticity
from ifccheck.analysis.frame.model import Frame
from ifccheck.analysis.frame.skeleton import Kind
from ifccheck.project.words import Substance

NAMES_SHOWN = 3


def frame_assumptions(
    frame: Frame, elasticity: Elasticity, has_grade: bool, has_struts: bool
) -> Iterator[str]:
    """`has_grade` says that the project gives a grade of concrete for where the model is silent."""
    materials = {line.member.material for line in frame.pieces}
    substances = {material.substance for material in materials}
    if not has_grade and any(it.substance is Substance.CONCRETE and not it.fck for it in materials):
        yield f"Concrete of no stated grade has the stiffness of M{elasticity.fck:g} (materials.concrete)."
    if has_struts or Substance.MASONRY in substances:
        yield f"Masonry has a modulus of {elasticity.masonry:.0f} MPa (masonry.unit_strength)."
    if substances - {Substance.CONCRETE, Substance.STEEL, Substance.MASONRY}:
        yield f"Timber has a modulus of {elasticity.timber:.0f} MPa, and rigid joints."
    if Substance.STEEL in substances:
        yield "Steel members have rigid joints, which overstates the stiffness of a pinned frame."
    if frame.of_kind(Kind.STRIP):
        yield "Between supports that no beam joins, half the slab panel's width acts as a beam."
    if frame.left_out:
        names = sorted({frame.building.members[it].parts[0].element.name or it for it in frame.left_out})
        listed = ", ".join(names[:NAMES_SHOWN]) + (" and others" if len(names) > NAMES_SHOWN else "")
        yield f"Members that the frame does not hold are only weight ({len(frame.left_out)}): {listed}."
