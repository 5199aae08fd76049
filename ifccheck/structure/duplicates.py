"""Elements drawn twice count once."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ifccheck.geometry.nearby import boxes_near
from ifccheck.geometry.solid import shared_volume
from ifccheck.project.words import Substance
from ifccheck.structure.piece import Form, Piece, blocks, of_form

FAMILIES = (
    (Form.POST,),
    (Form.WALL,),
    (Form.LINE, Form.DIAGONAL, Form.FOOTING),
    (Form.PLATE, Form.PITCHED),
    (Form.STAIR,),
)
# An element whose structure lies this much within better ones adds nothing to the structure...
MOSTLY = 0.6
# ...and one that lies this much within others adds no weight either.
WHOLLY = 0.85
# Boxes that share less than this of the smaller merely meet.
MEETING = 0.2


def without_duplicates(pieces: Sequence[Piece]) -> list[Piece]:
    changed: dict[Piece, Piece] = {}
    for forms in FAMILIES:
        changed |= _duplicates(of_form(pieces, *forms))
    return [changed.get(piece, piece) for piece in pieces]


def _duplicates(family: list[Piece]) -> dict[Piece, Piece]:
    shared = _shared(family)
    order = sorted(shared, key=_preference)
    rank = {piece: place for place, piece in enumerate(order)}
    dropped: dict[Piece, Piece] = {}

    def drop(piece: Piece, others: list[Piece], least: float) -> None:
        share = sum(shared[piece][other] for other in others) / piece.solid.volume
        if share >= least and not piece.role:
            kept = max(others, key=shared[piece].__getitem__).element
            form, words = (
                (Form.NOTHING, "a duplicate of another element")
                if share >= WHOLLY
                else (Form.WEIGHT, "wrapped round another element")
            )
            dropped[piece] = replace(piece, form=form, reason=f"{words}: {kept.guid}", duplicate_of=kept)

    for piece in order:
        better = [other for other in shared[piece] if rank[other] < rank[piece] and other not in dropped]
        drop(piece, better, WHOLLY if piece.form is Form.FOOTING else MOSTLY * piece.material.core)
    for piece in reversed(order):
        if piece not in dropped:
            alike = [
                o for o in shared[piece] if o not in dropped and _preference(o)[:3] <= _preference(piece)[:3]
            ]
            drop(piece, alike, WHOLLY)
    return dropped


def _preference(piece: Piece) -> tuple[bool, int, bool, bool, float, float, str, int]:
    """The stated before the assumed, and the slimmer first: a thin column cannot hide in a thick one."""
    material, element = piece.material, piece.element
    is_flat = piece.form in (Form.PLATE, Form.PITCHED)
    return (
        piece.role is None,
        list(Substance).index(material.substance),
        piece.form is not Form.FOOTING,
        material.is_assumed or element.load_bearing is False,
        round(piece.shape.mean_height if is_flat else piece.shape.limb_width, 2),
        -round(piece.solid.volume, 3),
        element.guid,
        element.source,
    )


def _shared(family: list[Piece]) -> dict[Piece, dict[Piece, float]]:
    """The volume that each piece shares with each other that it more than meets."""
    spread = blocks(family)
    i, j = boxes_near(spread, spread, 0.0)
    i, j = i[i < j], j[i < j]
    bounds = shapely.bounds(spread.plans).reshape(-1, 4)
    low, high = np.c_[bounds[:, :2], spread.bottoms], np.c_[bounds[:, 2:], spread.tops]
    sizes = (high - low).prod(axis=1)
    common = (np.minimum(high[i], high[j]) - np.maximum(low[i], low[j])).clip(0).prod(axis=1)
    likely = common > MEETING * np.minimum(sizes[i], sizes[j])
    shared: dict[Piece, dict[Piece, float]] = defaultdict(dict)
    for a, b in zip(i[likely].tolist(), j[likely].tolist(), strict=True):
        one, other = family[a], family[b]
        volume = shared_volume(one.solid, other.solid)
        if volume > MEETING * min(one.solid.volume, other.solid.volume):
            shared[one][other] = shared[other][one] = volume
    return shared
