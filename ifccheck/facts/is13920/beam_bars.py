"""Facts about the main bars of beams."""

from ifccheck.analysis.concrete.ductility import curvature_ductility
from ifccheck.engine.vocabulary import FLAG, NUMBER
from ifccheck.facts.concrete import design_fck, design_fy, is456
from ifccheck.facts.is13920.given import ANCHORAGE, MM, MM2, given, stretches
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.is13920.sizes import width
from ifccheck.facts.reinforcement import beam_steel
from ifccheck.facts.subjects import BEAM, In
from ifccheck.reinforcement.model import Anchorage, SectionBar, Stretch, steel_area
from ifccheck.structure.members import Beam

# Bends are read from short chords, so their angles are taken to the nearest so many degrees.
ANGLE_STEP = 5


def measured_angle(degrees: float) -> float:
    return float(ANGLE_STEP * round(degrees / ANGLE_STEP))


@BEAM.fact(NUMBER)
def fewest_bars(it: In[Beam]) -> int:
    """On the top or the bottom face, anywhere in the clear span."""
    return min(len(face) for face in _faces(it))


@BEAM.fact("mm")
def corner_bar(it: In[Beam]) -> float:
    """The diameter that two bars reach on both faces, all along. Zero where a face has under two."""
    return min(sorted([0.0, 0.0, *(bar.diameter for bar in face)])[-2] for face in _faces(it)) * MM


@BEAM.fact("mm2")
def least_steel(it: In[Beam]) -> float:
    """The least area of the top or the bottom bars, anywhere in the clear span."""
    return min(map(steel_area, _faces(it))) * MM2


@BEAM.fact("mm2")
def greatest_steel(it: In[Beam]) -> float:
    """The greatest area of the top or the bottom bars."""
    return max(map(steel_area, _faces(it))) * MM2


@BEAM.fact("mm2")
def greatest_end_steel(it: In[Beam]) -> float:
    """The area of the top bars at a support's face, at the end that has more."""
    return max(steel_area(end.top) for end in end_sections(it)) * MM2


@BEAM.fact("mm2")
def end_top_steel(it: In[Beam]) -> float:
    """The area of the top bars at a support's face, at the end where the bottom has the least share."""
    return steel_area(_leaner_end(it).top) * MM2


@BEAM.fact("mm2")
def end_bottom_steel(it: In[Beam]) -> float:
    """The area of the bottom bars at that face."""
    return steel_area(_leaner_end(it).bottom) * MM2


@BEAM.fact("mm")
def effective_depth(it: In[Beam]) -> float:
    """d: the least depth to the centroid of the top or the bottom bars at its ends."""
    return depth_to_steel(it) * MM


@BEAM.fact(FLAG)
def has_anchored_bars(it: In[Beam]) -> bool:
    """Whether any top or bottom bar ends in a support, and does not run on through it."""
    return bool(_anchored(it))


@BEAM.fact("mm")
def anchored_bar(it: In[Beam]) -> float:
    """The diameter of the bar that is anchored by the fewest of its own diameters."""
    return _worst_anchored(it).diameter * MM


@BEAM.fact("mm")
def anchorage(it: In[Beam]) -> float:
    """That bar's length beyond the support's face."""
    return _worst_anchored(it).length * MM


@BEAM.fact("mm")
def bend_allowance(it: In[Beam]) -> float:
    """What that bar's bend is worth."""
    return _allowance(it, _worst_anchored(it)) * MM


def end_sections(it: In[Beam]) -> tuple[Stretch, Stretch]:
    found = stretches(it)
    return found[0], found[-1]


@once_each
def depth_to_steel(it: In[Beam]) -> float:
    faces = [face for end in end_sections(it) for face in (end.top, end.bottom) if face]
    return it.member.section.depth - max((_inset(it.member, face) for face in faces), default=0.0)


def end_ductility(it: In[Beam], section: Stretch) -> float | None:
    """Curvature ductility at one end, in the worse of hogging and sagging."""
    scope, beam = it.scope, it.member
    if not (section.top and section.bottom):
        return None
    return min(
        curvature_ductility(
            is456(scope.survey),
            width(it) / MM,
            beam.section.depth - _inset(beam, pulled),
            steel_area(pulled),
            steel_area(pushed),
            _inset(beam, pushed),
            design_fck(scope, beam),
            design_fy(scope, beam)[1],
        )
        for pulled, pushed in ((section.top, section.bottom), (section.bottom, section.top))
    )


def _inset(beam: Beam, face: tuple[SectionBar, ...]) -> float:
    """From the top or the soffit to the centroid of that face's bars."""
    level = sum(bar.v * bar.area for bar in face) / steel_area(face)
    _, soffit, _, top = beam.section.outline.bounds
    return float(min(top - level, level - soffit))


@once_each
def _faces(it: In[Beam]) -> list[tuple[SectionBar, ...]]:
    return [face for stretch in stretches(it) for face in (stretch.top, stretch.bottom)]


def _leaner_end(it: In[Beam]) -> Stretch:
    return min(end_sections(it), key=lambda end: steel_area(end.bottom) / (steel_area(end.top) or 1e-9))


def _anchored(it: In[Beam]) -> list[Anchorage]:
    ends = given(beam_steel(it.scope, it.member).anchorages, ANCHORAGE)
    return [bar for end in ends for bar in end if not bar.runs_through]


def _allowance(it: In[Beam], bar: Anchorage) -> float:
    return is456(it.scope.survey).bend_allowance(bar.diameter, measured_angle(bar.bend))


@once_each
def _worst_anchored(it: In[Beam]) -> Anchorage:
    bars = given(_anchored(it) or None, ANCHORAGE)
    return min(bars, key=lambda bar: (bar.length + _allowance(it, bar)) / bar.diameter)
