"""Openings in bearing walls, and the piers between them."""

from collections.abc import Iterable

from ifccheck.engine.vocabulary import FLAG, Assumed
from ifccheck.facts.is4326.declared import declared
from ifccheck.facts.is4326.kinds import PIER, WALL_OPENING, WALL_PANEL, Of
from ifccheck.facts.masonry import masonry
from ifccheck.facts.scope import Scope
from ifccheck.masonry.concrete import is_framed as is_lined
from ifccheck.masonry.panels import Aperture, Panel, Pier, open_width
from ifccheck.masonry.stretches import middle, overlap


@WALL_OPENING.fact("mm")
def width(it: Of[Aperture]) -> float:
    """Along the wall."""
    return _mm(it.item.opening.width)


@WALL_OPENING.fact("mm")
def height(it: Of[Aperture]) -> float:
    """From its sill, or from the floor, to its head."""
    return _mm(it.item.opening.head - max(it.item.opening.sill, it.item.wall.floor))


@WALL_OPENING.fact("mm")
def sill(it: Of[Aperture]) -> float:
    """Above the floor."""
    return _mm(it.item.opening.sill - it.item.wall.floor)


@WALL_OPENING.fact("mm")
def head(it: Of[Aperture]) -> float:
    """Above the floor."""
    return _mm(it.item.opening.head - it.item.wall.floor)


@WALL_OPENING.fact("mm")
def usual_head(it: Of[Aperture]) -> float:
    """Where most doors and windows of its storey end, above the floor."""
    level = masonry(it.scope).heads[it.item.wall.member.storey]
    return _mm((it.item.opening.head if level is None else level) - it.item.wall.floor)


@WALL_OPENING.fact("mm")
def clear_height(it: Of[Aperture]) -> float:
    """Of its wall, from the floor to the slab or roof over the opening."""
    wall, at = it.item.wall, middle(it.item.extent)
    soffits = (part.solid.bottom for part in masonry(it.scope).around[wall].level_slabs)
    top = min([wall.crest.at(at), *(soffit for soffit in soffits if soffit >= it.item.opening.head - 1e-3)])
    return _mm(max(top, it.item.opening.head) - wall.floor)


@WALL_OPENING.fact(FLAG)
def faces_outside_corner(it: Of[Aperture]) -> bool:
    """Whether it is in an outside wall, in a panel that has a cross wall at either end."""
    return it.item.panel.is_outside and it.item.corner is not None


@WALL_OPENING.fact("mm")
def corner_distance(it: Of[Aperture]) -> float:
    """To the nearer inside corner of its panel, or to its end if it has no cross wall."""
    start, end = it.item.corner or (it.item.panel.extent[0], it.item.opening.start)
    return _mm(end - start)


@WALL_OPENING.fact(FLAG)
def is_over_another(it: Of[Aperture]) -> bool:
    """Whether another opening lies straight under it, in any storey."""
    return it.item in masonry(it.scope).below


@WALL_OPENING.fact("mm")
def gap_below(it: Of[Aperture]) -> float:
    """From its sill down to the head of the opening under it, or to the base."""
    under = masonry(it.scope).below.get(it.item)
    return _mm(max(it.item.opening.sill - (under.opening.head if under else it.scope.building.base), 0.0))


@WALL_OPENING.fact(FLAG)
def is_framed(it: Of[Aperture]) -> bool | Assumed:
    """Whether concrete is drawn all round it, or the project says that it is framed."""
    return _all_framed(it.scope, [it.item])


@WALL_OPENING.fact("mm")
def pier_bar_diameter(it: Of[Aperture]) -> float | Assumed:
    """Of those bars, or 0."""
    bars = it.scope.project.masonry.pier_bars
    return declared(bars.diameter, "pier_bars") if bars else 0.0


@WALL_OPENING.fact("mm")
def pier_bar_spacing(it: Of[Aperture]) -> float | Assumed:
    """Of those bars, or the opening's height if there are none."""
    bars = it.scope.project.masonry.pier_bars
    return declared(bars.spacing, "pier_bars") if bars else height(it)


@WALL_PANEL.fact("mm")
def opening_width(it: Of[Panel]) -> float:
    """The sum of its openings' widths. Those that lie one over another count once."""
    return _mm(open_width(it.item))


@WALL_PANEL.fact(FLAG)
def has_framed_openings(it: Of[Panel]) -> bool | Assumed:
    """Whether all its openings are framed."""
    panel = it.item
    inside = (a for a in masonry(it.scope).apertures if a.panel.line is panel.line)
    return _all_framed(it.scope, (a for a in inside if overlap(a.extent, panel.extent) > 0))


@PIER.fact("mm")
def length(it: Of[Pier]) -> float:
    """Along the wall."""
    return _mm(it.item.extent[1] - it.item.extent[0])


@PIER.fact(FLAG)
def is_between_frames(it: Of[Pier]) -> bool | Assumed:
    """Whether both its openings are framed."""
    return _all_framed(it.scope, (it.item.before, it.item.after))


def _mm(metres: float) -> float:
    """To the millimetre, so that a mesh's noise cannot round a remedy up a step."""
    return float(round(1000 * metres))


def _all_framed(scope: Scope, apertures: Iterable[Aperture]) -> bool | Assumed:
    around = masonry(scope).around
    bare = [a for a in apertures if not is_lined(a.wall, around[a.wall].blocks, a.opening)]
    if bare and all(_is_declared_framed(scope, aperture) for aperture in bare):
        return declared(True, "framed_openings")
    return not bare


def _is_declared_framed(scope: Scope, aperture: Aperture) -> bool:
    chosen = scope.project.masonry.framed_openings
    if isinstance(chosen, bool):
        return chosen
    wall = aperture.wall.part_near(middle(aperture.extent), middle(aperture.levels)).element
    materials = [layer.name for layer in wall.layers]
    return any(selector.matches(wall.guid, wall.name, wall.type_name, materials) for selector in chosen)
