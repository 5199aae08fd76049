"""Uprights that an architect adds to a frame, and that carry nothing."""

from collections.abc import Sequence
from statistics import median

import shapely

from ifccheck.geometry.nearby import Blocks, neighbours
from ifccheck.structure.columns import SHORT_OF_FLOOR
from ifccheck.structure.piece import SPANNING, TOUCH, Form, Piece, blocks, of_form

# A stiffener is no thicker than a plastered half-brick wall, and has this share of a column's area at most.
THICKEST_STIFFENER, SLIGHT = 0.16, 1 / 3
# A fin reaches no further than this from the facade.
LONGEST_FIN = 1.5
# A beam that ends this near an upright bears on it.
BEAM_END = 0.1


def ornaments(pieces: Sequence[Piece]) -> dict[Piece, Piece]:
    """Only where the file marks its real columns as load-bearing, and the geometry agrees with the marks."""
    posts = of_form(pieces, Form.POST)
    marked = [post for post in posts if post.element.load_bearing]
    fins = [w for w in of_form(pieces, Form.WALL) if w.is_concrete and w.shape.box.length <= LONGEST_FIN]
    doubtful = [piece for piece in (*posts, *fins) if not piece.element.load_bearing]
    if not doubtful or len(marked) < len(posts) / 2 or not marked:
        return {}
    usual = median(post.shape.area for post in marked)
    return _on_facade(doubtful, pieces) | _stiffeners(of_form(doubtful, Form.POST), pieces, usual)


def _on_facade(uprights: list[Piece], pieces: Sequence[Piece]) -> dict[Piece, Piece]:
    """Outside every floor that they pass, and with no beam on them."""
    spanning = of_form(pieces, *SPANNING)
    reach = Blocks.of(
        (piece.solid.plan, piece.bottom + TOUCH, piece.top + SHORT_OF_FLOOR) for piece in uprights
    )
    changed = {}
    for piece, found in zip(uprights, neighbours(reach, blocks(spanning), LONGEST_FIN / 3), strict=True):
        beside = [spanning[k] for k in found]
        if of_form(beside, Form.PLATE) and not any(_bears(member, piece) for member in beside):
            changed[piece] = piece.becomes(Form.WEIGHT, "a fin or pilaster outside the floors")
    return changed


def _bears(member: Piece, upright: Piece) -> bool:
    plan = upright.solid.plan
    if member.solid.plan.convex_hull.distance(plan.centroid) < TOUCH:
        return True
    if member.form in (Form.PLATE, Form.PITCHED):
        return bool(shapely.intersection(member.solid.plan.convex_hull, plan).area > SLIGHT * plan.area)
    return bool(shapely.dwithin(shapely.multipoints(member.rectangle(member.shape.box).ends), plan, BEAM_END))


def _stiffeners(posts: list[Piece], pieces: Sequence[Piece], usual: float) -> dict[Piece, Piece]:
    slight = [
        post
        for post in posts
        if post.is_concrete
        and post.shape.box.width <= THICKEST_STIFFENER
        and post.shape.area < SLIGHT * usual
    ]
    walls = [wall for wall in of_form(pieces, Form.WALL) if wall.is_masonry]
    return {
        post: post.becomes(Form.WEIGHT, "a stiffener in a masonry wall")
        for post, beside in zip(slight, neighbours(blocks(slight), blocks(walls), TOUCH), strict=True)
        if beside
    }
