"""Facts about the sizes of concrete members, which need no bars."""

import math

from ifccheck.engine.vocabulary import FLAG, TEXT, Assumed, Measured
from ifccheck.facts.is13920.framing import free_lengths, joints
from ifccheck.facts.is13920.given import MM, MM2, table
from ifccheck.facts.is13920.lateral import (
    column_walls,
    extents,
    gravity_columns,
    heading,
    in_line,
    lateral,
)
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.subjects import BEAM, BUILDING, COLUMN, In
from ifccheck.structure.members import Beam, Column, Member, Wall


@BEAM.fact(FLAG)
@COLUMN.fact(FLAG)
def is_frame(it: In[Member]) -> bool:
    """Whether it is a concrete member of the frame that resists earthquakes.

    Secondary beams, lintels, tie columns, posts that carry no floor and declared gravity columns are not.
    """
    members = lateral(it.scope)
    return it.member in members.beams or (
        it.member in members.columns and it.member not in gravity_columns(it.scope)
    )


@COLUMN.fact(FLAG)
def is_gravity(it: In[Column]) -> Measured:
    """Whether it is a concrete column that the project leaves out of the lateral system."""
    if it.member in gravity_columns(it.scope) and it.member in lateral(it.scope).columns:
        return Assumed(True, "The project declares these to be gravity columns.")
    return False


@COLUMN.fact(FLAG)
def is_in_wall(it: In[Column]) -> bool:
    """Whether it is cast in a shear wall, or at the end of one."""
    return it.member in column_walls(it.scope)


@COLUMN.fact(FLAG)
def is_only_wall(it: In[Column]) -> bool:
    """Whether it is a part of a shear wall, and no frame beam meets it from across the wall."""
    return is_in_wall(it) and not any(joint.planes for joint in joints(it))


@COLUMN.fact(FLAG)
def is_founded(it: In[Column]) -> bool:
    """Whether it stands on a footing, a raft or the ground, and not on a basement's column or wall."""
    building = it.scope.building
    below = building.supports(it.member)
    return building.is_founded(it.member) and not any(isinstance(m, Column | Wall) for m in below)


@COLUMN.fact(TEXT, ("rectangle", "circle", "other"))
def shape(it: In[Column]) -> str:
    """The shape of its section."""
    return it.member.section.shape


@COLUMN.fact(TEXT)
def size(it: In[Column]) -> str:
    """Its section in words, such as "300 x 450 mm"."""
    section = it.member.section
    if section.shape == "circle":
        return f"{section.thickness * MM:.0f} mm diameter"
    sides = " x ".join(f"{side * MM:.0f}" for side in sorted((section.width, section.depth)))
    return f"{sides} mm" + (
        f" with {section.thickness * MM:.0f} mm limbs" if section.shape == "other" else ""
    )


@COLUMN.fact("mm")
def least_side(it: In[Column]) -> float:
    """Its lesser side, its diameter, or its thinnest limb."""
    return it.member.section.thickness * MM


@COLUMN.fact("mm")
def greatest_side(it: In[Column]) -> float:
    """Its greater side, or its diameter."""
    return max(it.member.section.width, it.member.section.depth) * MM


@COLUMN.fact("mm2")
def area(it: In[Column]) -> float:
    """The gross area of its section."""
    return it.member.section.area * MM2


@COLUMN.fact("mm")
def clear_height(it: In[Column]) -> float:
    """From the floor to the soffit above; where plinth or landing beams divide it, the longest part."""
    return max(high - low for low, high in free_lengths(it)) * MM


@COLUMN.fact("mm")
def longest_span(it: In[Column]) -> float:
    """Of the frame beams that meet it, between the centres of their supports."""
    arms = (arm for joint in joints(it) for arm in joint.frame_arms)
    return max((arm.beam.length for arm in arms), default=0.0) * MM


@BEAM.fact("mm")
def width(it: In[Beam]) -> float:
    """The width of its web."""
    section = it.member.section
    return min(section.width, section.thickness if section.shape == "other" else math.inf) * MM


@BEAM.fact("mm")
def depth(it: In[Beam]) -> float:
    """Its whole depth, slab included."""
    return it.member.section.depth * MM


@BEAM.fact("mm")
def clear_span(it: In[Beam]) -> float:
    """Between the faces of its supports."""
    return it.member.clear_span * MM


@BEAM.fact("mm")
def support_width(it: In[Beam]) -> float:
    """Across the beam, of the narrower of the columns that carry it; its own width if there is none."""
    return _narrower_support(it)[1] * MM


@BEAM.fact("mm")
def support_depth(it: In[Beam]) -> float:
    """Along the beam, of that column."""
    return _narrower_support(it)[0] * MM


@BEAM.fact(FLAG)
def is_coupling(it: In[Beam]) -> bool:
    """Whether it is a short, deep beam between two shear walls."""
    return it.member in coupling_beams(it.scope)


@BUILDING.fact(FLAG)
def has_coupled_walls(scope: Scope) -> bool:
    """Whether a coupling beam joins two shear walls that are in line with it."""
    return any(
        all(any(in_line(heading(wall), heading(beam)) for wall in walls) for walls in _walls_at(scope, beam))
        for beam in coupling_beams(scope)
    )


@once
def coupling_beams(scope: Scope) -> frozenset[Beam]:
    members, slender = lateral(scope), table(scope, "beam_span_in_depths")
    deep = (beam for beam in members.beams if beam.clear_span < slender * beam.section.depth)
    return frozenset(beam for beam in deep if all(_walls_at(scope, beam)))


def _walls_at(scope: Scope, beam: Beam) -> list[tuple[Wall, ...]]:
    """The shear walls that each end frames into, directly or through a column that is cast in them."""
    found = []
    for end in beam.ends:
        member = scope.building.members.get(end.support or "")
        if isinstance(member, Column):
            found.append(column_walls(scope).get(member, ()))
        else:
            found.append((member,) if isinstance(member, Wall) and member in lateral(scope).walls else ())
    return found


@once_each
def _narrower_support(it: In[Beam]) -> tuple[float, float]:
    beam = it.member
    supports = (it.scope.building.members.get(end.support or "") for end in beam.ends)
    sizes = [extents(column, heading(beam)) for column in supports if isinstance(column, Column)]
    return min(sizes, key=lambda size: size[::-1], default=(beam.section.width, beam.section.width))
