"""Forms corrected by what lies above, below and beside."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ifccheck.geometry.nearby import Blocks, near, neighbours
from ifccheck.geometry.plan import filled, grown, union
from ifccheck.project.words import Substance
from ifccheck.structure.forms import WALL_RATIO
from ifccheck.structure.materials import usual
from ifccheck.structure.piece import FRAMING, UPRIGHT, Form, Piece, blocks, feet, heads, of_form

# Solids this close are touching.
TOUCH = 0.02
# A pad is at least this thick, which a floor slab of its size would not be.
THINNEST_PAD = 0.25
# A pile cap is a block of about these sizes, which a beam or a slab is not.
THINNEST_CAP, NARROWEST_CAP, LONGEST_CAP = 0.3, 0.6, 3.5
# A wall that stands in the open is no taller than this, and its foot is this near the lowest.
TALLEST_YARD_WALL, NEAR_GROUND = 3.6, 2.2
YARD_WALL = "a free-standing wall outside the buildings"


def by_position(pieces: Sequence[Piece]) -> list[Piece]:
    result = list(pieces)
    for correction in (_lone_piers, _piles, _footings, _toppings, _light_roofs, _yard_walls):
        changed = correction(result)
        result = [changed.get(piece, piece) for piece in result]
    return result


def _lone_piers(pieces: Sequence[Piece]) -> dict[Piece, Piece]:
    """A stubby concrete wall is a column, unless it is a piece of a longer wall."""
    walls = [wall for wall in of_form(pieces, Form.WALL) if wall.is_concrete]
    stubby = [
        w for w in walls if w.shape.box.length < WALL_RATIO * w.shape.limb_width and w.solid.height > 1.5
    ]
    beside = neighbours(blocks(stubby), blocks(walls), TOUCH, -0.3)
    return {
        wall: wall.becomes(Form.POST, "less than four times as long as it is thick")
        for wall, others in zip(stubby, beside, strict=True)
        if len(others) == 1
    }


def _piles(pieces: Sequence[Piece]) -> dict[Piece, Piece]:
    """Posts that end in nothing, close together under one thick block, are piles under their cap."""
    posts = of_form(pieces, Form.POST)
    caps = [
        piece
        for piece in of_form(pieces, Form.LINE, Form.PLATE, Form.WEIGHT, Form.FOOTING)
        if piece.is_concrete
        and piece.solid.height >= THINNEST_CAP
        and piece.shape.limb_width >= NARROWEST_CAP
        if piece.shape.box.length <= LONGEST_CAP or piece.form is Form.FOOTING
    ]
    under = neighbours(blocks(caps), heads(posts), 0.0, 0.1)
    if not any(under):
        return {}
    others = of_form(pieces, *FRAMING, Form.FOOTING)
    on = neighbours(feet(posts), blocks(others), 0.1, 0.6)
    changed = {}
    for cap, found in zip(caps, under, strict=True):
        below = [k for k in found if posts[k].bottom < cap.bottom - 1.0]
        piles = [posts[k] for k in below if all(others[n] is posts[k] for n in on[k])]
        if len(piles) == len(below) and (len(piles) > 1 or (piles and cap.form is Form.FOOTING)):
            changed[cap] = cap.becomes(Form.FOOTING, "a pile cap")
            changed |= {pile: pile.becomes(Form.FOOTING, "a pile") for pile in piles}
    return changed


def _footings(pieces: Sequence[Piece]) -> dict[Piece, Piece]:
    """What has columns or walls on it and nothing under it is a footing, whatever its class."""
    uprights = of_form(pieces, *UPRIGHT)
    flat = [p for p in of_form(pieces, Form.PLATE, Form.LINE, Form.FOOTING, Form.WEIGHT) if p.is_concrete]
    on = neighbours(blocks(flat), feet(uprights), 0.0, 0.1)
    touching = neighbours(blocks(flat), blocks(uprights), 0.3, 0.6)
    changed = {}
    for piece, standing, near_it in zip(flat, on, touching, strict=True):
        drop = piece.bottom - min((uprights[k].bottom for k in near_it), default=piece.bottom)
        if piece.form is Form.FOOTING:
            if drop > NEAR_GROUND and piece.shape.limb_width > 2.0 and piece.shape.mean_height < 0.5:
                changed[piece] = piece.becomes(Form.PLATE, "a level plate on columns or walls")
        elif standing and drop < TOUCH and piece.duplicate_of is None:
            changed[piece] = piece
    pads = [piece for piece, same in changed.items() if piece is same]
    for piece, is_lowest in zip(pads, _are_lowest(pads, of_form(pieces, *FRAMING)), strict=True):
        if is_lowest and piece.solid.height >= THINNEST_PAD:
            changed[piece] = piece.becomes(Form.FOOTING, "under columns or walls, with nothing beneath it")
    return changed


def _are_lowest(pads: list[Piece], framing: list[Piece]) -> list[bool]:
    """Whether each has no structure under it, nor any beside it that goes deeper."""
    if not pads:
        return []
    depth = min(piece.bottom for piece in framing) - 1.0
    under = Blocks.of((pad.solid.plan, depth, pad.bottom - 0.3) for pad in pads)
    covered = set(near(under, blocks(framing), 0.0)[0].tolist())
    spanning = of_form(framing, Form.LINE, Form.PLATE)
    beside = neighbours(blocks(pads), blocks(spanning), TOUCH)
    own = set(pads)
    return [
        i not in covered
        and (pad.bottom < depth + 1.0 + THINNEST_PAD or all(spanning[k] in own for k in beside[i]))
        for i, pad in enumerate(pads)
    ]


def _toppings(pieces: Sequence[Piece]) -> dict[Piece, Piece]:
    """A plate that lies on another and is no stronger is its finish."""
    plates = of_form(pieces, Form.PLATE)
    changed = {}
    for plate, under in zip(plates, neighbours(feet(plates), heads(plates), 0.0, 0.05), strict=True):
        thickness = plate.solid.height if plate.is_concrete else 0.0
        bases = [plates[k] for k in under if plates[k].is_concrete and plates[k].solid.height >= thickness]
        cover = sum(shapely.intersection(plate.solid.plan, base.solid.plan).area for base in bases)
        if cover > 0.8 * plate.solid.plan.area:
            changed[plate] = plate.becomes(Form.WEIGHT, "a finish or topping on a slab")
    return changed


def _light_roofs(pieces: Sequence[Piece]) -> dict[Piece, Piece]:
    """A pitched roof of no named material is tiles or sheeting if it lies on timber or steel rafters."""
    roofs = [roof for roof in of_form(pieces, Form.PITCHED) if roof.material.is_assumed]
    rafters = [p for p in of_form(pieces, Form.DIAGONAL, Form.LINE) if not p.is_concrete] if roofs else []
    return {
        roof: replace(roof, material=usual(Substance.TIMBER, is_assumed=True))
        for roof, under in zip(roofs, neighbours(blocks(roofs), blocks(rafters), 0.0), strict=True)
        if len(under) > 2
    }


def _yard_walls(pieces: Sequence[Piece]) -> dict[Piece, Piece]:
    """Low walls that stand on the ground outside every roof."""
    uprights = of_form(pieces, *UPRIGHT)
    if not uprights:
        return {}
    ground = min(piece.bottom for piece in uprights) + NEAR_GROUND
    roofs = [p for p in of_form(pieces, Form.PLATE, Form.PITCHED) if p.top > ground]
    low = [
        w
        for w in of_form(uprights, Form.WALL)
        if w.solid.height <= TALLEST_YARD_WALL and w.bottom < ground + 2
    ]
    if not low or not roofs:
        return {}
    highest = max(piece.top for piece in pieces)
    above = Blocks.of((wall.solid.plan, wall.bottom + 1.0, highest) for wall in low)
    middles = Blocks(shapely.point_on_surface(above.plans), above.bottoms, above.tops)
    sheltered = set(near(middles, blocks(roofs), 0.5)[0].tolist())
    low = [wall for i, wall in enumerate(low) if i not in sheltered]
    if not low:
        return {}
    tall = [p for p in pieces if p.form in FRAMING and p not in set(low) and p.top > ground]
    built = filled(union(grown(np.array([piece.solid.plan for piece in tall]), 0.3)))
    carrying = neighbours(heads(low), feet(uprights), 0.0, 0.5)
    return {
        wall: wall.becomes(Form.NOTHING, YARD_WALL)
        for wall, standing in zip(low, carrying, strict=True)
        if not standing and shapely.intersection(wall.solid.plan, built).area < 0.4 * wall.solid.plan.area
    }
