"""Facts about the forces in shear walls, in their own plane."""

import math
from itertools import pairwise

import numpy as np

from ifccheck.analysis.concrete.bending import DECIMALS, BentSection, Strip, bent_section, resistance
from ifccheck.analysis.concrete.is456 import KN
from ifccheck.analysis.concrete.shear import concrete_shear_stress, link_shear, shear_stress_ceiling
from ifccheck.analysis.frame.results import AXIAL, MOMENT_V, SHEAR_U
from ifccheck.engine.vocabulary import Measured
from ifccheck.facts.concrete import design_fck, design_fy, is456
from ifccheck.facts.frame import combinations
from ifccheck.facts.is13920.capacity import Demand, governing, worst
from ifccheck.facts.is13920.given import (
    MM,
    WALL_ENDS,
    WEB_BARS,
    as_strength,
    given,
    missing,
    stretches,
    table,
)
from ifccheck.facts.is13920.lateral import along_wall, extents, heading, lateral, wall_columns
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.is13920.wall_bars import horizontal_steel, vertical_steel
from ifccheck.facts.is13920.walls import overall_length, wall_ends, walls_below
from ifccheck.facts.reinforcement import wall_steel
from ifccheck.facts.seismic import by_soil, shown_soil
from ifccheck.facts.subjects import WALL, In
from ifccheck.project.words import Soil
from ifccheck.structure.members import Wall

Span = tuple[float, float]


@WALL.fact("MPa")
def shear_stress(it: In[Wall]) -> Measured:
    """tv: the greatest factored shear over its thickness and effective depth, openings left out."""
    wall = it.member
    length = overall_length(it) / MM - sum(high - low for low, high in _gaps(wall))
    web = wall.thickness * float(table(it.scope, "wall_depth_share")) * max(length, wall.thickness)

    def stress(soil: Soil) -> float:
        return max(float(c.peak[:, SHEAR_U].max()) for c in combinations(it.scope, soil, wall)) / web / KN

    return by_soil(it.scope, stress)


@WALL.fact("MPa")
def shear_ceiling(it: In[Wall]) -> Measured:
    """tc,max: the shear stress that no bars can raise."""
    return as_strength(it, shear_stress_ceiling(is456(it.scope.survey), design_fck(it.scope, it.member)))


@WALL.fact("MPa")
def concrete_shear(it: In[Wall]) -> Measured:
    """tc: the shear stress that its concrete carries."""
    fck = design_fck(it.scope, it.member)
    return as_strength(it, concrete_shear_stress(is456(it.scope.survey), fck, vertical_steel(it) / 100))


@WALL.fact("MPa")
def steel_shear(it: In[Wall]) -> Measured:
    """The shear stress that its horizontal bars carry."""
    fy = design_fy(it.scope, it.member)[0]
    return as_strength(it, link_shear(is456(it.scope.survey), horizontal_steel(it) / 100, 1.0, fy) / KN)


@WALL.fact("MPa")
def edge_stress(it: In[Wall]) -> Measured:
    """The greatest elastic compression at an end of its gross section, under gravity and earthquake."""
    return by_soil(it.scope, lambda soil: _edge_stresses(it, soil))


@WALL.fact("MPa")
def edge_stress_below(it: In[Wall]) -> Measured:
    """The greatest in the storeys of the same wall below it, or zero."""
    under = _walls_under(it)
    return by_soil(
        it.scope, lambda soil: max((_edge_stresses(In(it.scope, w), soil) for w in under), default=0.0)
    )


@WALL.fact("kNm")
def design_moment(it: In[Wall]) -> Measured:
    """The factored moment that comes nearest to its resistance."""
    return _flexure(it, "action")


@WALL.fact("kNm")
def moment_strength(it: In[Wall]) -> Measured:
    """Its resistance under the axial force that goes with that moment, end columns included."""
    return _flexure(it, "strength")


@WALL.fact("kNm")
def cracking_moment(it: In[Wall]) -> Measured:
    """At its foundation, the moment that cracks it under its least gravity load. Zero higher up."""
    if not it.scope.building.is_founded(it.member):
        return 0.0
    area, modulus = _elastic(it)
    rupture = is456(it.scope.survey).concrete["cracking_stress"] * math.sqrt(design_fck(it.scope, it.member))
    return as_strength(it, (rupture * KN + _least_gravity(it) / area) * modulus)


@WALL.fact("kNm")
def cracked_strength(it: In[Wall]) -> Measured:
    """Its resistance under that load."""
    return as_strength(it, float(resistance(is456(it.scope.survey), _section(it), _least_gravity(it))))


def _least_gravity(it: In[Wall]) -> float:
    return min(float(c.gravity[0, AXIAL]) for c in combinations(it.scope, shown_soil(it.scope), it.member))


def _gaps(wall: Wall) -> list[Span]:
    """The openings at the level where they take most of the length."""
    levels = ((opening.sill + opening.head) / 2 for opening in wall.openings)
    cuts = ([(o.start, o.end) for o in wall.openings if o.sill <= level <= o.head] for level in levels)
    return max(cuts, key=lambda spans: sum(high - low for low, high in spans), default=[])


def _columns(it: In[Wall]) -> list[tuple[Span, float]]:
    """The stations that each column in the wall takes, and its mean width."""
    found = []
    for column in wall_columns(it.scope).get(it.member, ()):
        centre, size = along_wall(it.member, *column.foot[:2]), extents(column, heading(it.member))[0]
        found.append(((centre - size / 2, centre + size / 2), column.section.area / size))
    return found


@once_each
def _strips(it: In[Wall]) -> tuple[Strip, ...]:
    """Its section in plan, with levels from its middle."""
    wall, columns, gaps = it.member, _columns(it), _gaps(it.member)
    spans = [(0.0, wall.length), *gaps, *(span for span, _ in columns)]
    strips = []
    for low, high in pairwise(sorted({round(at, DECIMALS) for span in spans for at in span})):
        at = (low + high) / 2
        widths = [width for (start, end), width in columns if start < at < end]
        if 0 < at < wall.length and not any(start < at < end for start, end in gaps):
            widths.append(wall.thickness)
        if widths:
            strips.append((low - wall.length / 2, high - wall.length / 2, round(max(widths), DECIMALS)))
    return tuple(strips) or ((-wall.length / 2, wall.length / 2, wall.thickness),)


@once_each
def _elastic(it: In[Wall]) -> tuple[float, float]:
    """The gross area, and the lesser section modulus."""
    low, high, width = np.array(_strips(it)).T
    area = float(width @ (high - low))
    centroid = width @ (high**2 - low**2) / 2 / area
    inertia = width @ ((high - centroid) ** 3 - (low - centroid) ** 3) / 3
    return area, float(inertia / max(high.max() - centroid, centroid - low.min()))


def _edge_stresses(it: In[Wall], soil: Soil) -> float:
    key = (_edge_stresses, it.member, soil)
    if key not in it.scope.memo:
        area, modulus = _elastic(it)
        found = (c for c in combinations(it.scope, soil, it.member) if c.has_quake)
        it.scope.memo[key] = max(
            (c.greatest[:, AXIAL] / area + c.peak[:, MOMENT_V] / modulus).max() for c in found
        )
    return float(it.scope.memo[key]) / KN


def _walls_under(it: In[Wall]) -> list[Wall]:
    found, wall = [], it.member
    while below := [w for w in walls_below(it.scope).get(wall, ()) if w in lateral(it.scope).walls]:
        wall = max(below, key=lambda other: other.length)
        found.append(wall)
    return found


@once_each
def _section(it: In[Wall]) -> BentSection:
    scope, wall = it.scope, it.member
    taken = [*_gaps(wall), *(span for span, _ in _columns(it))]
    own = given(wall_steel(scope, wall).bars, WEB_BARS)
    bars = [(b.u, b.area) for b in own if not any(low < b.u + wall.length / 2 < high for low, high in taken)]
    way = heading(wall)
    for column in wall_columns(scope).get(wall, ()):
        centre = along_wall(wall, *column.foot[:2]) - wall.length / 2
        turn = math.atan2(way[1], way[0]) - column.angle
        cos, sin = math.cos(turn), math.sin(turn)
        bars += [(centre + b.u * cos + b.v * sin, b.area) for b in stretches(In(scope, column))[0].bars]
    return bent_section(_strips(it), bars, design_fck(scope, wall), design_fy(scope, wall)[1])


def _worst_flexure(it: In[Wall], soil: Soil) -> Demand:
    """A wall whose ends are not described is judged on its web only if that is enough."""
    section, code = _section(it), is456(it.scope.survey)
    found = combinations(it.scope, soil, it.member)
    axial = np.concatenate([forces[:, AXIAL] for c in found for forces in (c.greatest, c.least)])
    moments = np.concatenate([c.peak[:, MOMENT_V] for c in found for _ in range(2)])
    demand = worst(map(Demand, moments.tolist(), resistance(code, section, axial).tolist()))
    is_whole = wall_steel(it.scope, it.member).ends_known or all(end.column for end in wall_ends(it))
    if demand.excess > 1 and not is_whole:
        raise missing(WALL_ENDS)
    return demand


_flexure = governing(_worst_flexure)
