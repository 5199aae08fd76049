"""What the hoops and cross-ties at one station amount to."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import shapely

from ifccheck.geometry.mesh import Point2
from ifccheck.reinforcement.model import Core, Hook, LinkSet, bar_area, widest_panel

# In bar diameters: a bend is tighter than the first, and a hook's tail shorter than the second.
BEND_RADIUS = 7
LONGEST_TAIL = 25
# A hook within this many degrees of a multiple of 45 is that angle, drawn out of plane or in chords.
ANGLE_SLACK = 9
# Segments that turn less than this (degrees) are one straight line.
STRAIGHT = 1.0
# A hoop with round corners fills this much of its bounding box, and a circle fills 0.785.
RECTANGLE_FILL = 0.9
CIRCLE_FILL = (0.72, 0.83)
# Where legs are counted, as parts of the core: clear of the hooks, and of a cross-tie at the middle.
CUTS = (0.37, 0.52, 0.63)

Leg = tuple[Point2, Point2, float]


@dataclass(frozen=True)
class Piece:
    """One bar of a set, seen along the member. A turn of a spiral has no ends of its own."""

    points: tuple[Point2, ...]
    diameter: float
    is_turn: bool = False


@dataclass(frozen=True)
class Outline:
    """A piece's `body` is what lies between its hooks. `hooks` is None where none are drawn."""

    body: tuple[Point2, ...]
    hooks: tuple[Hook, ...] | None
    is_tie: bool


@lru_cache(maxsize=4096)
def piece_outline(piece: Piece) -> Outline | None:
    """None for a straight bar, which is a spacer and holds nothing."""
    points = _corners(piece.points)
    if len(points) < 3:
        return None
    if piece.is_turn:
        return Outline((*points, points[0]), (), False)
    (first, skip), (last, drop) = _hook(points, piece.diameter), _hook(points[::-1], piece.diameter)
    meets = math.dist(points[0], points[-1]) < 1.5 * piece.diameter
    if meets and max(first.angle, last.angle) <= 90 and _turning(points) < 365:
        return Outline(points, None, False)
    body = points[skip : len(points) - drop]
    if len(body) < 2:
        return Outline(points, (first, last), len(points) == 3)
    is_tie = _length(body) < 1.2 * math.dist(body[0], body[-1])
    if is_tie and (skip or drop):
        return Outline(body, (max(first, last, key=lambda hook: (min(hook.angle, 135), hook.tail)),), True)
    return Outline(body, (first, last), is_tie)


@lru_cache(maxsize=4096)
def link_set(pieces: frozenset[Piece]) -> LinkSet:
    """Pieces that have an outline, of which one at least is no cross-tie."""
    outlines = {piece: outline for piece in pieces if (outline := piece_outline(piece))}
    hoops = [piece for piece, outline in outlines.items() if not outline.is_tie]
    radius = max(hoops, key=lambda piece: _length(piece.points)).diameter / 2
    enclosed = shapely.union_all([shapely.multipoints(outlines[piece].body).convex_hull for piece in hoops])
    west, south, east, north = enclosed.bounds
    width, depth = east - west + 2 * radius, north - south + 2 * radius
    fill = enclosed.area / max((east - west) * (north - south), 1e-9)
    is_round = shapely.get_num_coordinates(enclosed) > 8 and abs(width - depth) < 0.05 * width
    is_circular = bool(is_round and CIRCLE_FILL[0] < fill < CIRCLE_FILL[1])
    is_rectangle = fill >= RECTANGLE_FILL
    area = width * depth * (math.pi / 4 if is_circular else 1)
    if not (is_circular or is_rectangle):
        area = enclosed.buffer(radius, join_style="mitre").area

    legs = [(a, b, piece.diameter) for piece, outline in outlines.items() for a, b in pairwise(outline.body)]
    turned = [(a[::-1], b[::-1], diameter) for a, b, diameter in legs]
    gap, panel = None, None
    if is_circular:
        gap, panel = width - 2 * radius, width
    elif is_rectangle:
        sides = _held(legs, (west, east), (south, north)) + _held(turned, (south, north), (west, east))
        gap, panel = (max(widest_panel(side, margin) for side in sides) for margin in (0.0, radius))

    drawn = shapely.multilinestrings([shapely.linestrings(piece.points) for piece in outlines])
    bare = enclosed.boundary.difference(drawn.buffer(6 * radius, quad_segs=2)).length
    hooks = [outline.hooks for outline in outlines.values()]
    return LinkSet(
        min(piece.diameter for piece in outlines),
        (_leg_area(turned, (west, east)), _leg_area(legs, (south, north))),
        gap,
        panel,
        Core(width, depth, area, is_circular),
        None if None in hooks else distinct_hooks([hook for some in hooks for hook in some or ()]),
        is_closed=bare < 2 * radius,
        is_circular=is_circular,
    )


def distinct_hooks(hooks: Sequence[Hook]) -> tuple[Hook, ...]:
    return tuple(sorted(set(hooks), key=lambda hook: (hook.angle, hook.tail, hook.diameter)))


def _turn(a: Point2, b: Point2, c: Point2) -> float:
    """The turn at b, in degrees, anticlockwise."""
    angle = math.atan2(c[1] - b[1], c[0] - b[0]) - math.atan2(b[1] - a[1], b[0] - a[0])
    return math.degrees(math.remainder(angle, math.tau))


def _turning(points: Sequence[Point2]) -> float:
    return abs(sum(map(_turn, points, points[1:], points[2:])))


def _length(points: Sequence[Point2]) -> float:
    return sum(map(math.dist, points, points[1:]))


def _corners(points: Sequence[Point2]) -> tuple[Point2, ...]:
    kept = [points[0]]
    for point in points[1:]:
        if math.dist(point, kept[-1]) < 0.0005:
            continue
        if len(kept) > 1 and abs(_turn(kept[-2], kept[-1], point)) < STRAIGHT:
            kept.pop()
        kept.append(point)
    return tuple(kept)


def _hook(points: Sequence[Point2], diameter: float) -> tuple[Hook, int]:
    """The hook at the start of a line, and how many of its points come before the body."""
    tail = math.dist(*points[:2])
    if tail > LONGEST_TAIL * diameter:
        return Hook(0.0, 0.0, diameter), 0
    angle, index = 0.0, 1
    while index < len(points) - 1:
        angle += _turn(*points[index - 1 : index + 2])
        step = math.dist(*points[index : index + 2])
        onward = abs(_turn(*points[index : index + 3])) if index < len(points) - 2 else 0.0
        # What follows is a leg if it is long, or if it curves too gently to be part of a bend.
        if step >= BEND_RADIUS * diameter * min(math.radians(onward), 1.0):
            break
        index += 1
    nearest = 45 * round(abs(angle) / 45)
    turned = nearest if abs(abs(angle) - nearest) <= ANGLE_SLACK else round(abs(angle))
    return Hook(float(turned), round(tail, 3), diameter), index


def _leg_area(legs: Sequence[Leg], extent: tuple[float, float]) -> float:
    """The least area that crosses a cut square to the second axis. A sloping leg counts for less."""

    def crossing(level: float) -> float:
        return sum(
            bar_area(diameter) * abs(b[1] - a[1]) / math.dist(a, b)
            for a, b, diameter in legs
            if (a[1] < level) != (b[1] < level)
        )

    return round(min(crossing(extent[0] + share * (extent[1] - extent[0])) for share in CUTS), 9)


def _held(legs: Sequence[Leg], along: tuple[float, float], across: tuple[float, float]) -> list[list[float]]:
    """For the two sides that follow the first axis, the places where a leg holds them in."""
    depth = across[1] - across[0]
    ends = [
        end
        for a, b, _ in legs
        if abs(b[1] - a[1]) > max(0.3 * depth, 0.4 * math.dist(a, b))
        for end in (a, b)
    ]
    return [[*along, *(at for at, level in ends if abs(level - side) < 0.3 * depth)] for side in across]
