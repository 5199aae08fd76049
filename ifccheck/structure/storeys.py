"""Cutting columns and walls at the floors."""

import math
from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from itertools import pairwise

from ifccheck.structure.levels import Levels
from ifccheck.structure.piece import Piece

# Less of a column than this above its footing is no storey of it.
SHORTEST_STUB = 0.15
# A column or wall that runs less than this past a floor does not reach into the next storey.
OVERRUN = 0.7


@dataclass(frozen=True, eq=False)
class Slice:
    """The share of a piece that lies in one storey."""

    piece: Piece
    storey: int
    bottom: float
    top: float

    @property
    def height(self) -> float:
        return self.top - self.bottom


def slices(piece: Piece, levels: Levels, footing: float | None = None) -> list[Slice]:
    """An end that only runs a little past a floor is left out, unless it stands on a footing."""
    limits = [-math.inf, levels.base if levels.basements else -math.inf, *levels.floors, math.inf]
    bottom = piece.bottom if footing is None else min(footing, piece.top - 0.01)
    first, last = bisect_right(limits, bottom) - 1, bisect_left(limits, piece.top)
    cut = [
        (Slice(piece, storey, max(bottom, low), min(piece.top, high)), min(OVERRUN, (high - low) / 3))
        for storey, (low, high) in enumerate(pairwise(limits[first : last + 1]), first)
    ]
    tallest = max((part for part, _ in cut), key=lambda part: part.height)
    stub = cut[0][0] if footing is not None and cut[0][0].height >= SHORTEST_STUB else None
    return [part for part, least in cut if part in (tallest, stub) or part.height >= least]
