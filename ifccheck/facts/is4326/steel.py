"""Vertical bars at corners and jambs, and dowels."""

from ifccheck.engine.vocabulary import Assumed
from ifccheck.facts.is4326.declared import undrawn
from ifccheck.facts.is4326.kinds import JUNCTION, WALL_OPENING, Of
from ifccheck.facts.masonry import corner_bars, for_storey, masonry, wall_bars
from ifccheck.facts.scope import Scope, once
from ifccheck.masonry.bars import dowel_reach, jamb_bar
from ifccheck.masonry.junctions import Junction
from ifccheck.masonry.panels import Aperture

NEEDS_CORNER_BARS = (
    "the vertical bars at corners, drawn or declared (masonry.corner_bars in the project file)"
)
NEEDS_JAMB_BARS = "the vertical bars at jambs, drawn or declared (masonry.jamb_bars in the project file)"
NEEDS_DOWELS = "the dowels at corners, drawn or declared (masonry.dowel_length in the project file)"


@JUNCTION.fact("mm")
def thickness(it: Of[Junction]) -> float:
    """Of its thickest wall."""
    return 1000 * max(wall.thickness for wall in it.item.walls)


@JUNCTION.fact("mm")
def bar_diameter(it: Of[Junction]) -> float | Assumed:
    """Of its vertical bar, or of one with the area of several. It is 0 if they stop short of the top."""
    drawn = corner_bars(it.scope)
    if (diameter := drawn[it.item]) is not None:
        return 1000 * diameter
    given = for_storey(it.scope, it.scope.project.masonry.corner_bars, it.item.walls[0].member.storey)
    return undrawn(it.scope, given, "corner_bars", NEEDS_CORNER_BARS, any(drawn.values()))


@JUNCTION.fact("mm")
def dowel_length(it: Of[Junction]) -> float | Assumed:
    """How far level bars at sill height run into each wall from the inside corner, where there is room."""
    drawn = _dowels(it.scope)
    if (reach := drawn[it.item]) is not None:
        return 1000 * reach
    return undrawn(
        it.scope, it.scope.project.masonry.dowel_length, "dowel_length", NEEDS_DOWELS, any(drawn.values())
    )


@WALL_OPENING.fact("mm")
def jamb_bar_diameter(it: Of[Aperture]) -> float | Assumed:
    """Of the vertical bar at its weaker jamb, from the floor to its head."""
    drawn = _jamb_bars(it.scope)
    if (diameter := drawn[it.item]) is not None:
        return 1000 * diameter
    given = for_storey(it.scope, it.scope.project.masonry.jamb_bars, it.item.wall.member.storey)
    return undrawn(it.scope, given, "jamb_bars", NEEDS_JAMB_BARS, any(drawn.values()))


@once
def _dowels(scope: Scope) -> dict[Junction, float | None]:
    return {junction: dowel_reach(junction, wall_bars(scope)) for junction in corner_bars(scope)}


@once
def _jamb_bars(scope: Scope) -> dict[Aperture, float | None]:
    return {a: jamb_bar(a.wall, a.opening, wall_bars(scope)[a.wall]) for a in masonry(scope).apertures}
