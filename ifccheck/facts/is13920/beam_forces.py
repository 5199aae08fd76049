"""Facts about the forces in frame beams and coupling beams."""

import math
from collections.abc import Iterator

import numpy as np

from ifccheck.analysis.concrete.bending import USUAL_INSET
from ifccheck.analysis.concrete.is456 import KN
from ifccheck.analysis.concrete.shear import concrete_shear_stress, link_shear, shear_stress_ceiling
from ifccheck.analysis.frame.results import SHEAR_V
from ifccheck.engine.vocabulary import NUMBER, Measured
from ifccheck.facts.concrete import design_fck, design_fy, is456
from ifccheck.facts.frame import combinations, gravity_forces, quake_compression
from ifccheck.facts.is13920.beam_bars import depth_to_steel
from ifccheck.facts.is13920.capacity import Demand, end_moments, governing, stacked, worst
from ifccheck.facts.is13920.given import (
    DIAGONALS,
    LEGS,
    MM,
    MM2,
    as_strength,
    frame_steel,
    given,
    links,
    stretches,
    table,
)
from ifccheck.facts.is13920.links import end_zone, hinge_length
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.is13920.sizes import width
from ifccheck.facts.reinforcement import beam_steel
from ifccheck.facts.seismic import by_soil
from ifccheck.facts.subjects import BEAM, COLUMN, In
from ifccheck.geometry.mesh import Floats
from ifccheck.project.words import Soil
from ifccheck.reinforcement.model import Diagonal, LinkRun, steel_area
from ifccheck.structure.members import Beam, Column


@BEAM.fact("MPa")
@COLUMN.fact("MPa")
def axial_stress(it: In[Beam | Column]) -> Measured:
    """The greatest factored compression on its gross section, in the combinations with earthquake."""
    scope, member = it.scope, it.member
    area = member.section.area * KN
    return by_soil(scope, lambda soil: round(max(quake_compression(scope, soil, member), 0.0) / area, 6))


@BEAM.fact("kN")
def sway_shear(it: In[Beam]) -> Measured:
    """The shear when both its ends hinge, with no gravity load. It needs no analysis."""
    return as_strength(it, max(_sway(it)))


@BEAM.fact("kN")
def least_shear_strength(it: In[Beam]) -> Measured:
    """Its shear strength where that is least."""
    return as_strength(it, float(_strengths(it)[1].min()))


@BEAM.fact("kN")
def design_shear(it: In[Beam]) -> Measured:
    """The larger of the analysis shear and the hinge shear, where that comes nearest to the strength."""
    return _shear(it, "action")


@BEAM.fact("kN")
def shear_strength(it: In[Beam]) -> Measured:
    """The strength at that section: of the links, and of the concrete where the edition counts it."""
    return _shear(it, "strength")


@BEAM.fact("kN")
def quake_shear(it: In[Beam]) -> Measured:
    """The greatest factored shear from the earthquake alone."""

    def shear(soil: Soil) -> float:
        return max(float(c.quake[:, SHEAR_V].max()) for c in combinations(it.scope, soil, it.member))

    return by_soil(it.scope, shear)


@BEAM.fact("mm2")
def shear_area(it: In[Beam]) -> float:
    """Its width times the depth to bars in their usual place, so that it needs none to be given."""
    depth = it.member.section.depth
    return width(it) * max(depth - USUAL_INSET, depth / 2) * MM


@BEAM.fact("mm2")
def diagonal_area(it: In[Beam]) -> float:
    """Of the lighter of its two diagonal groups of bars, or zero if it has not two."""
    return min((group.area for group in _diagonals(it)), default=0.0) * MM2


@BEAM.fact(NUMBER)
def diagonal_sine(it: In[Beam]) -> float:
    """The sine of their slope; with no diagonals, of the slope from corner to corner."""
    beam = it.member
    corners = math.atan2(max(beam.section.depth - 2 * USUAL_INSET, USUAL_INSET), beam.clear_span)
    return math.sin(min((math.radians(abs(group.angle)) for group in _diagonals(it)), default=corners))


@BEAM.fact(NUMBER)
def diagonal_bars(it: In[Beam]) -> int:
    """The fewest bars in a diagonal."""
    return min((group.count for group in _diagonals(it)), default=0)


@BEAM.fact("mm")
def diagonal_bar(it: In[Beam]) -> float:
    """The diameter of the thinnest of them."""
    return min((group.diameter for group in _diagonals(it)), default=0.0) * MM


@BEAM.fact("mm")
def diagonal_link_spacing(it: In[Beam]) -> float:
    """The widest spacing of the links round the diagonals."""
    return max((given(group.link_spacing, DIAGONALS) for group in _diagonals(it)), default=0.0) * MM


@BEAM.fact(NUMBER)
def diagonal_anchorage(it: In[Beam]) -> float:
    """The least length of a diagonal bar within a wall, in bar diameters."""
    return min((given(group.anchorage, DIAGONALS) for group in _diagonals(it)), default=0.0)


def _diagonals(it: In[Beam]) -> tuple[Diagonal, ...]:
    found = given(beam_steel(it.scope, it.member).diagonals, DIAGONALS)
    return found if len(found) >= 2 else ()


@once_each
def _sway(it: In[Beam]) -> tuple[float, float]:
    """The hinge shear with the start hogging, and with the end hogging (cl. 6.3.3)."""
    (hog_a, sag_a), (hog_b, sag_b) = end_moments(it)
    scale = table(it.scope, "hinge")["overstrength"] / it.member.clear_span
    return scale * (hog_a + sag_b), scale * (sag_a + hog_b)


@once_each
def _strengths(it: In[Beam]) -> tuple[Floats, Floats]:
    """Stations, and the shear strength at each."""
    scope, code = it.scope, is456(it.scope.survey)
    fck, fy = design_fck(scope, it.member), design_fy(scope, it.member)[0]
    depth = depth_to_steel(it)
    web = width(it) / MM * depth
    share, ceiling = table(scope, "hinge")["concrete_share"], shear_stress_ceiling(code, fck) * web * KN

    def by_concrete(station: float) -> float:
        stretch = next((s for s in stretches(it) if s.end > station), stretches(it)[-1])
        ratio = min(steel_area(stretch.top), steel_area(stretch.bottom)) / web
        return concrete_shear_stress(code, fck, ratio) * web * KN

    def strength(station: float, run: LinkRun | None) -> float:
        concrete = share * by_concrete(station) if share else 0.0
        steel = link_shear(code, given(run.link.leg_area, LEGS)[1] / run.spacing, depth, fy) if run else 0.0
        return float(min(concrete + steel, ceiling))

    stations, strengths = np.array([(at, strength(at, run)) for at, run in _link_changes(it)]).T
    return stations, strengths


def _link_changes(it: In[Beam]) -> Iterator[tuple[float, LinkRun | None]]:
    """Both ends of each run of links. The runs next to the supports are judged at the faces."""
    (start, stop), described = frame_steel(it).clear, links(it)
    runs = described.within(end_zone(it, 0, 0.0)[0], end_zone(it, 1, 0.0)[1])
    yield from ((start, runs[0]), (stop, runs[-1])) if runs else ((start, None), (stop, None))
    reach = min(hinge_length(it), (stop - start) / 2)
    for run in runs:
        if described.zones_known:
            yield from ((max(run.start, start), run), (min(run.end, stop), run))
        elif run.start <= (start + stop) / 2 <= run.end:
            yield from ((start + reach, run), (stop - reach, run))


@once_each
def _hinge_shears(it: In[Beam]) -> tuple[Floats, Floats]:
    """At the stations of `_strengths`: the weights that carry analysed forces there, and the hinge shear."""
    forces = gravity_forces(it.scope, it.member)
    weights = np.array(
        [np.interp(_strengths(it)[0], forces.stations, unit) for unit in np.eye(len(forces.stations))]
    )
    # The simply supported shear falls along the span just as the analysed shear does.
    loaded = (forces.dead + forces.imposed)[:, SHEAR_V]
    simple = forces.simple_dead[0] + forces.simple_imposed[0] - np.abs(loaded @ weights - loaded[0])
    gravity = table(it.scope, "hinge")["gravity_factor"] * simple
    start_hogs, end_hogs = _sway(it)
    return weights, np.maximum(np.abs(gravity + start_hogs), np.abs(gravity - end_hogs))


def _worst_shear(it: In[Beam], soil: Soil) -> Demand:
    strengths, (weights, hinged), found = _strengths(it)[1], _hinge_shears(it), stacked(it, soil)
    analysed = np.abs(found.gravity[..., SHEAR_V] @ weights) + found.quake[..., SHEAR_V] @ weights
    return worst(map(Demand, np.maximum(analysed.max(axis=0), hinged).tolist(), strengths.tolist()))


_shear = governing(_worst_shear)
