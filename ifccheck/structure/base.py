"""The level that a building stands on."""

from collections.abc import Sequence

import numpy as np
import shapely

from ifccheck.geometry.nearby import Blocks, near, neighbours
from ifccheck.geometry.plan import enclosing, grown, hull, polygons, union
from ifccheck.structure.heights import HEADROOM
from ifccheck.structure.piece import FRAMING, UPRIGHT, Form, Piece, blocks, of_form

# A column or wall that stops this far above a footing still stands on it.
SHORT_OF_FOOTING = 0.3
# One that runs this far down through a footing or raft is still fixed at its top.
DEEPEST_SOCKET = 2.0
# A lift pit or one deep footing, being less than this share of them, does not set the base.
FEW = 0.1
# Footings further apart in level than this are on a slope.
SLOPE = 1.0
# A lift pit or sump goes deeper than the rest by between these, and lies under this share of the plan.
SHALLOWEST_PIT, DEEPEST_PIT, PIT_SHARE = 0.5, 3.2, 0.25
# Anything narrower is a single wall.
NARROWEST_PIT = 1.0


def footings_under(uprights: Blocks, footings: Sequence[Piece]) -> list[Piece | None]:
    """For each column or wall, the highest footing that it stands on or in."""
    middles = shapely.point_on_surface(uprights.plans)
    soles = Blocks(
        middles,
        uprights.bottoms - SHORT_OF_FOOTING,
        np.minimum(uprights.tops - 0.1, uprights.bottoms + DEEPEST_SOCKET),
    )
    return [
        max((footings[k] for k in found), key=lambda footing: footing.top, default=None)
        for found in neighbours(soles, blocks(footings), 0.05)
    ]


def foundation_level(pieces: Sequence[Piece], footings: Sequence[Piece]) -> tuple[float, tuple[str, ...]]:
    """The top of the lowest footings, else the foot of the lowest members, and a note on any slope."""
    uprights = _without_pits(of_form(pieces, *UPRIGHT))
    if not uprights:
        return min(piece.bottom for piece in pieces), ()
    levels = [footing.top for footing in set(footings_under(blocks(uprights), footings)) if footing]
    lowest = min(piece.bottom for piece in uprights)
    if not levels or min(levels) > lowest + HEADROOM:
        levels = _open_feet(uprights, of_form(pieces, *FRAMING)) or [lowest]
    levels.sort()
    skipped = int(FEW * len(levels))
    base, highest = levels[skipped], levels[-1 - skipped]
    if highest - base <= SLOPE:
        return base, ()
    return base, (
        f"The supports are at levels from {base:.2f} to {highest:.2f} m. Each column is fixed at its own, "
        "and the base is the lowest. The short uphill columns take most of the shear.",
    )


def _without_pits(uprights: list[Piece]) -> list[Piece]:
    """Without the walls of small boxes that go deeper than the building."""
    if not of_form(uprights, Form.WALL):
        return uprights
    whole = hull(piece.solid.plan for piece in uprights).area
    lowest = min(piece.bottom for piece in uprights)
    for level in sorted({round(p.bottom, 2) for p in uprights if p.bottom <= lowest + DEEPEST_PIT}):
        low = [piece for piece in uprights if piece.bottom < level + SHALLOWEST_PIT]
        boxes = [hull([box]) for box in polygons(union(grown(piece.solid.plan, 0.05) for piece in low))]
        is_boxed = all(enclosing(box).width > NARROWEST_PIT for box in boxes)
        if of_form(low, Form.POST) or not is_boxed or sum(box.area for box in boxes) > PIT_SHARE * whole:
            return [piece for piece in uprights if piece.bottom > level - SHALLOWEST_PIT]
    return uprights


def _open_feet(uprights: list[Piece], framing: list[Piece]) -> list[float]:
    """The feet that have no column or wall anywhere beneath them, and no suspended floor."""
    lowest = min(piece.bottom for piece in uprights)
    posts = of_form(uprights, Form.POST)
    main = posts if len(posts) >= 4 and min(post.bottom for post in posts) < lowest + SLOPE else uprights
    under = Blocks.of((p.solid.plan.point_on_surface(), lowest - 1.0, p.bottom + 0.05) for p in main)
    raised = [*uprights, *(p for p in framing if p.form not in UPRIGHT and p.top > lowest + HEADROOM)]
    i, j = near(under, blocks(raised), 0.3)
    held = {
        a for a, b in zip(i.tolist(), j.tolist(), strict=True) if raised[b].bottom < main[a].bottom - 0.05
    }
    return [piece.bottom for k, piece in enumerate(main) if k not in held]
