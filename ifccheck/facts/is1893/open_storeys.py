"""Facts about infill, and about what holds a storey where the infill stops."""

from dataclasses import dataclass

from ifccheck.analysis.infill import InfillPanel
from ifccheck.analysis.layout import SHORTEST_PLANE, area_along
from ifccheck.analysis.period import is_infilled
from ifccheck.engine.vocabulary import FLAG, NUMBER, Kind, Missing
from ifccheck.facts.infill import panels
from ifccheck.facts.is1893.subjects import MM, SWAY, Sway
from ifccheck.facts.places import member_place
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.seismic import is_infill_unknown, layouts, tables
from ifccheck.facts.subjects import BUILDING

# Less wall than this (m2) along an axis is what a cross wall, a little askew, adds to it.
LEAST_WALL = 0.15

INFILL_NEEDS = "the masonry walls to be drawn, or word that there are none (infill: none in the project file)"


@once
def _masonry(scope: Scope) -> list[list[tuple[float, bool]]]:
    """By axis and storey: the section of the masonry, and whether it makes the frame an infilled one."""
    table = tables(scope)["period"]
    return [
        [(area_along(s.masonry, axis), is_infilled(s.filled_shares[axis], table)) for s in layouts(scope)]
        for axis in (0, 1)
    ]


@SWAY.fact(NUMBER)
def infill_ratio(it: Sway) -> float:
    """Its section of masonry along the axis, over the most in an infilled storey above; 1 if none is."""
    storeys = _masonry(it.scope)[it.axis]
    own, higher = storeys[it.index][0], storeys[it.tier.stop :]
    if higher and is_infill_unknown(it.scope):
        raise Missing(INFILL_NEEDS)
    most = max((area for area, infilled in higher if infilled), default=0.0)
    return own / most if most else 1.0


@once
def _borne_walls(scope: Scope) -> list[list[float]]:
    """By axis and storey: the section of the RC walls that need the storey below to carry them."""
    borne = [
        [w for w in storey.shear_walls if w.length >= SHORTEST_PLANE and not scope.building.is_founded(w)]
        for storey in layouts(scope)
    ]
    return [[area_along(walls, axis) for walls in borne] for axis in (0, 1)]


@SWAY.fact(NUMBER)
def wall_ratio(it: Sway) -> float:
    """Its section of RC wall along the axis, over the most in a storey above; 1 if none has any."""
    most = max(_borne_walls(it.scope)[it.axis][it.tier.stop :], default=0.0)
    return wall_area(it) / most if most > LEAST_WALL else 1.0


@SWAY.fact(FLAG)
def has_walls_or_braces(it: Sway) -> bool:
    """Whether an RC wall or a braced bay runs along the axis in this storey."""
    return it.layout.has_shear_walls(it.axis) or it.layout.is_braced(it.axis)


@SWAY.fact(FLAG)
def is_braced(it: Sway) -> bool:
    """Whether a braced bay runs along the axis in this storey."""
    return it.layout.is_braced(it.axis)


@SWAY.fact("m2")
def wall_area(it: Sway) -> float:
    """The section of its RC walls along the axis, net of openings."""
    return area_along(it.layout.shear_walls, it.axis)


@BUILDING.fact("m2")
def plinth_area(scope: Scope) -> float:
    """The area of the lowest storey, without balconies."""
    return float(scope.building.floors[0].framed_outline.area)


@dataclass(frozen=True)
class Infill:
    scope: Scope
    panel: InfillPanel


INFILL: Kind[Infill] = Kind(
    "infill",
    "A panel of masonry that fills a bay between two columns or RC walls.",
    lambda survey: [Infill(scope, panel) for scope in survey.scopes for panel in panels(scope)],
    lambda it: member_place(it.scope, it.panel.wall),
    {"building": lambda it: it.scope},
)


@INFILL.fact("mm")
def thickness(it: Infill) -> float:
    """Its thickness."""
    return it.panel.thickness * MM


@INFILL.fact("mm")
def clear_height(it: Infill) -> float:
    """From the floor to the beam."""
    return it.panel.clear_height * MM


@INFILL.fact("mm")
def clear_length(it: Infill) -> float:
    """Between the faces of the columns."""
    return it.panel.clear_length * MM
