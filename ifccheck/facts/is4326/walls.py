"""Bearing walls and their panels."""

from itertools import pairwise

from ifccheck.engine.vocabulary import FLAG, NUMBER, Assumed
from ifccheck.facts.is4326.declared import declared
from ifccheck.facts.is4326.kinds import BEARING_WALL, WALL_PANEL, Of
from ifccheck.facts.masonry import is_declared, is_floor_drawn, masonry
from ifccheck.facts.scope import Scope
from ifccheck.masonry.bands import Level
from ifccheck.masonry.concrete import CRACK, posts
from ifccheck.masonry.panels import Panel
from ifccheck.masonry.stretches import Stretch, middle, overlap
from ifccheck.masonry.walls import FLOOR_DEPTH, REACH, BearingWall


@BEARING_WALL.fact("mm")
def thickness(it: Of[BearingWall]) -> float:
    """Of the masonry, without plaster, insulation or cavity."""
    return 1000 * it.item.thickness


@BEARING_WALL.fact("m")
def height(it: Of[BearingWall]) -> float:
    """From floor to floor, or to its own top where no floor is there."""
    return _height(it.scope, it.item, it.item.member.top)


@BEARING_WALL.fact(NUMBER)
def storey_from_top(it: Of[BearingWall]) -> int:
    """1 in the top storey and over it, 2 in the storey under that, and so on."""
    return max(1, len(it.scope.building.floors) - it.item.member.storey + 1)


@BEARING_WALL.fact("kN/m3")
def unit_weight(it: Of[BearingWall]) -> float:
    """Of its material."""
    return it.item.member.material.unit_weight


@BEARING_WALL.fact(FLAG)
def is_hollow_block(it: Of[BearingWall]) -> bool | Assumed:
    """Whether its material is named, or declared, as hollow blocks."""
    given = it.scope.project.masonry.hollow_blocks
    if given is not None:
        return declared(given, "hollow_blocks")
    return it.item.member.material.variety == "hollow block"


@BEARING_WALL.fact(FLAG)
def is_held_at_top(it: Of[BearingWall]) -> bool | Assumed:
    """Whether a floor, a roof or an unbroken band lies along its top."""
    scope, wall = it.scope, it.item
    found = masonry(scope)
    bands = [band for band in found.bands if band.wall is wall and band.level in (Level.ROOF, Level.GABLE)]
    broken = [band for band in bands if band.breaks]
    if found.around[wall].overhead or (bands and not broken):
        return True
    if broken and all(is_declared(scope, band) for band in broken):
        return declared(True, f"bands.{broken[0].level}")
    if is_floor_drawn(scope, wall):
        return False
    return Assumed(True, "Floors and roofs that are not drawn are taken to hold the tops of the walls.")


@BEARING_WALL.fact("m")
def longest_span(it: Of[BearingWall]) -> float:
    """The longest span of its panels."""
    return max((panel.span for panel in masonry(it.scope).panels_in[it.item]), default=it.item.member.length)


@BEARING_WALL.fact(FLAG)
def has_posts(it: Of[BearingWall]) -> bool:
    """Whether any concrete post stands in it."""
    return bool(_posts(it))


@BEARING_WALL.fact("mm")
def post_spacing(it: Of[BearingWall]) -> float:
    """The greatest distance between the centres of its concrete posts, or from the last one to its end."""
    stations = sorted({*it.item.extent, *map(middle, _posts(it))})
    return 1000 * max(after - before for before, after in pairwise(stations))


@BEARING_WALL.fact(NUMBER)
def posts_lacking(it: Of[BearingWall]) -> int:
    """How many of its corners, junctions and jambs have no concrete post."""
    wall, standing = it.item, _posts(it)
    places = {crossing.faces for crossing in masonry(it.scope).crossings[wall]}
    places |= {(jamb, jamb) for opening in wall.openings for jamb in (opening.start, opening.end)}
    return sum(all(overlap(place, post) < -CRACK for post in standing) for place in places)


@WALL_PANEL.fact("m")
def span(it: Of[Panel]) -> float:
    """The longest distance between the centres of its cross walls and pilasters, or to a free end."""
    return it.item.span


@WALL_PANEL.fact("m")
def greatest_height(it: Of[Panel]) -> float:
    """As its wall's height, taken where the panel is tallest."""
    wall = it.item.wall
    return _height(it.scope, wall, wall.crest.highest(it.item.extent))


@WALL_PANEL.fact(FLAG)
def is_held_at_both_ends(it: Of[Panel]) -> bool:
    """Whether it has a cross wall at each end."""
    return all(it.item.held)


@WALL_PANEL.fact("mm")
def clear_length(it: Of[Panel]) -> float:
    """Between the faces of its cross walls."""
    return round(1000 * it.item.length)


def _height(scope: Scope, wall: BearingWall, top: float) -> float:
    building, storey = scope.building, wall.member.storey
    if storey <= len(building.floors) and top > building.level(storey) - FLOOR_DEPTH:
        top = max(top, building.level(storey))
    return top - wall.floor


def _posts(it: Of[BearingWall]) -> list[Stretch]:
    standing = posts(it.item, masonry(it.scope).around[it.item].blocks)
    return [post for post in standing if overlap(post, it.item.extent) >= -REACH]
