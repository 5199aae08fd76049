"""Footings, caps and piles that are drawn as something else."""

from collections.abc import Sequence

import shapely

from ifccheck.geometry.nearby import Blocks, near, neighbours
from ifccheck.structure.heights import LOWEST_STOREY
from ifccheck.structure.piece import FRAMING, TOUCH, UPRIGHT, Form, Piece, blocks, feet, heads, of_form

# A pad is at least this thick, which a floor slab of its size would not be.
THINNEST_PAD = 0.25
# A thinner one is a footing if it is a strip no wider than this, below every wall and column.
WIDEST_STRIP = 1.5
# A pile cap is a block of about these sizes, which a beam or a slab is not.
THINNEST_CAP, NARROWEST_CAP, LONGEST_CAP = 0.3, 0.6, 3.5
# A plate drawn as a footing is a floor if it is off the ground, this wide and no thicker than this.
NARROWEST_SLAB, THICKEST_SLAB = 2.0, 0.5
# A column or wall this near in plan and in level may be what holds a plate up.
PROP = (0.3, 0.6)
# A lower step of a footing lies under at least this share of the step above.
STEP_COVER = 0.8


def piles(pieces: Sequence[Piece]) -> dict[Piece, Piece]:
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


def footings(pieces: Sequence[Piece]) -> dict[Piece, Piece]:
    """What has columns or walls on it and nothing under it is a footing, whatever its class."""
    uprights = of_form(pieces, *UPRIGHT)
    flat = [p for p in of_form(pieces, Form.PLATE, Form.LINE, Form.FOOTING, Form.WEIGHT) if p.is_concrete]
    lowest = min((piece.bottom for piece in uprights), default=0.0)
    changed, unpropped = {}, []
    for piece, props in zip(flat, neighbours(blocks(flat), blocks(uprights), *PROP), strict=True):
        drop = piece.bottom - min((uprights[k].bottom for k in props), default=piece.bottom)
        is_slab = piece.shape.limb_width > NARROWEST_SLAB and piece.shape.mean_height < THICKEST_SLAB
        if piece.form is Form.FOOTING and drop > LOWEST_STOREY and is_slab:
            changed[piece] = piece.becomes(Form.PLATE, "a level plate on columns or walls")
        elif (drop < TOUCH or piece.form is Form.FOOTING) and piece.duplicate_of is None:
            unpropped.append(piece)
    stacks = []
    steps = _steps(unpropped)
    for piece, on in zip(unpropped, neighbours(blocks(unpropped), feet(uprights), 0.0, 0.1), strict=True):
        # An edge beam up in the air, between two floating columns, has nothing under it either.
        is_aloft = piece.bottom > lowest + LOWEST_STOREY and piece.shape.limb_width < NARROWEST_CAP
        if any(not is_aloft or uprights[k].form is Form.WALL for k in on):
            stacks.append(_stack(piece, steps))
    for stack, is_lowest in zip(stacks, _are_lowest(stacks, of_form(pieces, *FRAMING)), strict=True):
        is_strip = stack[-1].bottom < lowest and stack[-1].shape.limb_width <= WIDEST_STRIP
        if is_lowest and (is_strip or stack[0].top - stack[-1].bottom >= THINNEST_PAD):
            for step in stack:
                if step.form is not Form.FOOTING:
                    changed[step] = step.becomes(
                        Form.FOOTING, "under columns or walls, with nothing beneath it"
                    )
    return changed


def _steps(flat: list[Piece]) -> dict[Piece, Piece]:
    """The wider step, raft or blinding that each lies on. A thin floor is no step of a footing."""
    found = {}
    for piece, under in zip(flat, neighbours(feet(flat), blocks(flat), 0.0, TOUCH), strict=True):
        plan = piece.solid.plan
        if piece.solid.height >= THINNEST_PAD or piece.shape.box.length <= LONGEST_CAP:
            for lower in (flat[k] for k in under if flat[k].bottom < piece.bottom - TOUCH):
                if shapely.intersection(plan, lower.solid.plan).area >= STEP_COVER * plan.area:
                    found[piece] = lower
    return found


def _stack(top: Piece, steps: dict[Piece, Piece]) -> list[Piece]:
    stack = [top]
    while stack[-1] in steps:
        stack.append(steps[stack[-1]])
    return stack


def _are_lowest(stacks: list[list[Piece]], framing: list[Piece]) -> list[bool]:
    """Whether each has no structure under it, nor any beside it that goes deeper."""
    if not stacks or not framing:
        return [False] * len(stacks)
    soles = [stack[-1] for stack in stacks]
    deepest = min(piece.bottom for piece in framing)
    under = Blocks.of((sole.solid.plan, deepest - 1.0, sole.bottom - PROP[0]) for sole in soles)
    covered = set(near(under, blocks(framing), 0.0)[0].tolist())
    spanning = of_form(framing, Form.LINE, Form.PLATE)
    beside = neighbours(blocks(soles), blocks(spanning), TOUCH)
    own = {step for stack in stacks for step in stack}
    return [
        i not in covered
        and (sole.bottom < deepest + THINNEST_PAD or all(spanning[k] in own for k in beside[i]))
        for i, sole in enumerate(soles)
    ]
