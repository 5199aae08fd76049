"""Forms corrected by what lies above, below and beside."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ifccheck.geometry.nearby import Blocks, near, neighbours
from ifccheck.geometry.plan import filled, grown, union
from ifccheck.project.words import Substance
from ifccheck.structure.forms import MEMBERS, WALL_RATIO, drawn_class
from ifccheck.structure.foundations import footings, piles
from ifccheck.structure.heights import HEADROOM
from ifccheck.structure.materials import usual
from ifccheck.structure.ornaments import ornaments
from ifccheck.structure.piece import FRAMING, TOUCH, UPRIGHT, Form, Piece, blocks, feet, heads, of_form

# A deeper member is a storey-high wall, even if it spans between columns.
DEEPEST_GIRDER = 3.6
# A wider plate is a slab, even if it is drawn as a beam from column to column.
WIDEST_BEAM = 2.5
# A wall that stands in the open is no taller than this, and its foot is this near the lowest.
TALLEST_YARD_WALL, NEAR_GROUND = 3.6, 2.2
# A proxy with no telling name has no class.
GIRDERS = ("IfcBeam", "IfcMember", "")
YARD_WALL = "a free-standing wall outside the buildings"


def by_position(pieces: Sequence[Piece]) -> list[Piece]:
    result = list(pieces)
    for correction in (
        _lone_piers,
        _girders,
        _wide_beams,
        piles,
        footings,
        ornaments,
        _toppings,
        _light_roofs,
        _yard_walls,
    ):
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


def _girders(pieces: Sequence[Piece]) -> dict[Piece, Piece]:
    """A very deep beam is no wall if it hangs a storey up its supports, with nothing along its foot."""
    deep = [
        wall
        for wall in of_form(pieces, Form.WALL)
        if wall.is_concrete and wall.solid.height <= DEEPEST_GIRDER and drawn_class(wall.element) in GIRDERS
    ]
    if not deep:
        return {}
    others = of_form(pieces, *FRAMING, Form.FOOTING)
    changed = {}
    for wall, found in zip(deep, neighbours(feet(deep), blocks(others), TOUCH, 0.3), strict=True):
        lower = [others[k] for k in found if others[k].bottom < wall.bottom - TOUCH]
        props = [p for p in lower if p.form in UPRIGHT and p.bottom < wall.bottom - HEADROOM]
        seated = shapely.intersection(wall.solid.plan, union(p.solid.plan for p in lower)).area
        if props and seated < wall.solid.plan.area / 2:
            changed[wall] = wall.becomes(Form.LINE, "a deep girder that spans between its supports")
    # One that spans between two such girders is a girder too.
    girders = list(changed)
    for wall, found in zip(deep, neighbours(blocks(deep), blocks(girders), TOUCH), strict=True):
        if wall not in changed and sum(abs(girders[k].top - wall.top) < 0.3 for k in found) > 1:
            changed[wall] = wall.becomes(Form.LINE, "a deep girder that spans between its supports")
    return changed


def _wide_beams(pieces: Sequence[Piece]) -> dict[Piece, Piece]:
    """A plate that is drawn as a beam is one if it runs from column to column under a slab."""
    plates = of_form(pieces, Form.PLATE)
    wide = [
        plate
        for plate in plates
        if plate.element.ifc_class in MEMBERS and plate.shape.box.width <= WIDEST_BEAM
        if plate.shape.box.length > 2 * plate.shape.box.width
    ]
    if not wide:
        return {}
    slabs = [plate for plate in plates if plate.element.ifc_class not in MEMBERS]
    posts = neighbours(blocks(wide), heads(of_form(pieces, Form.POST)), TOUCH, 0.1)
    beside = neighbours(blocks(wide), blocks(slabs), TOUCH, TOUCH)
    return {
        plate: plate.becomes(Form.LINE, "a wide beam between columns")
        for plate, ends, near_it in zip(wide, posts, beside, strict=True)
        if len(ends) > 1 and any(slabs[k].bottom > plate.bottom + TOUCH for k in near_it)
    }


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
    unsheltered = set(low)
    tall = [p for p in pieces if p.form in FRAMING and p not in unsheltered and p.top > ground]
    built = filled(union(grown(np.array([piece.solid.plan for piece in tall]), 0.3)))
    carrying = neighbours(heads(low), feet(uprights), 0.0, 0.5)
    return {
        wall: wall.becomes(Form.NOTHING, YARD_WALL)
        for wall, standing in zip(low, carrying, strict=True)
        if not standing and shapely.intersection(wall.solid.plan, built).area < 0.4 * wall.solid.plan.area
    }
