"""Confined masonry told from a slim frame."""

from collections.abc import Sequence
from itertools import pairwise

from ifccheck.geometry.nearby import neighbours
from ifccheck.structure.heights import ONE_FLOOR
from ifccheck.structure.levels import Levels, along_masonry
from ifccheck.structure.piece import Form, Piece, blocks, of_form

# A thinner wall is a partition, unless it is marked load-bearing and nothing else holds the floor.
THINNEST_BEARING = 0.14
# Tie columns and their beams are no larger than this.
LARGEST_TIE, DEEPEST_TIE_BEAM = 0.305, 0.305
# Unless the walls are marked load-bearing, a beam this deep is a frame's.
SHALLOWEST_FRAME_BEAM = 0.295
# Beams that are deep, or have no wall under them, make a frame beyond this share of the walls' length.
FEW_BEAMS = 0.25
# This share of the columns must stand in the walls for them to be ties.
MOST_COLUMNS = 0.8


def has_tie_columns(pieces: Sequence[Piece], levels: Levels) -> bool:
    """Whether the columns only confine masonry: slim, within the walls, and with no real beams."""
    posts = [p for p in of_form(pieces, Form.POST) if p.is_concrete and p.top > levels.ground + ONE_FLOOR]
    walls = [w for w in of_form(pieces, Form.WALL) if w.is_masonry and w.thickness >= THINNEST_BEARING]
    if not posts or not walls or sum(w.element.load_bearing is False for w in walls) > len(walls) / 2:
        return False
    slim = [post for post in posts if post.shape.box.length <= LARGEST_TIE]
    beside = neighbours(blocks(slim), blocks(walls), 0.05, -0.5)
    ties = sum(
        any(post.shape.box.width <= walls[k].shape.limb_width + 0.03 for k in found)
        for post, found in zip(slim, beside, strict=True)
    )
    beams = [b for b in of_form(pieces, Form.LINE) if b.is_concrete and levels.floor_at(b.top)]
    is_marked = sum(bool(wall.element.load_bearing) for wall in walls) > len(walls) / 2
    deepest = DEEPEST_TIE_BEAM if is_marked else SHALLOWEST_FRAME_BEAM
    if ties < MOST_COLUMNS * len(posts):
        return False
    framing = sum(
        beam.run * (1.0 if beam.solid.height > deepest else 1.0 - share)
        for beam, share in zip(beams, along_masonry(beams, pieces), strict=True)
    )
    middles = [(low + high) / 2 for low, high in pairwise((levels.ground, *levels.floors))]
    runs = [sum(wall.run for wall in walls if wall.bottom < level < wall.top) for level in middles]
    is_on_stilts = any(lower < upper / 2 for lower, upper in pairwise(runs))
    return framing <= FEW_BEAMS * sum(wall.run for wall in walls) and not is_on_stilts
