"""The base, the plinth and the floors that the geometry shows."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Floats
from ifccheck.geometry.nearby import Blocks, neighbours
from ifccheck.geometry.plan import closed, filled, grown, hull, opened, union
from ifccheck.ifc.model import Storey
from ifccheck.structure.base import foundation_level
from ifccheck.structure.ground import basements_of, is_deep_plinth
from ifccheck.structure.heights import HEADROOM, LOWEST_STOREY, ONE_FLOOR
from ifccheck.structure.materials import STRUCTURAL
from ifccheck.structure.piece import UPRIGHT, Form, Piece, blocks, heads, of_form

# Landings, head rooms and tanks cover less than this share of a floor.
SMALL = 0.25
# What rises further than this above a roof is a tower, however slim.
TALLEST_HEAD_ROOM = 8.5
# Walls that end and start again within this have a floor between them.
FLOOR_GAP = 0.5
# Half a storey from a floor, a level with less than this share of its area is a loft or a porch roof.
LESSER = 2 / 3
# A narrower plate is a sunshade or a shelf, unless others lie beside it.
NARROWEST_FLOOR = 1.2
# A shallower concrete strip in a wall is a band or a lintel, and shows no floor.
DEEPEST_LINTEL = 0.3
# Where more columns than this pass a joint between walls, it is a joint in cladding.
FEW_COLUMNS = 5
# A member whose top varies by more than this is a rafter or a stringer, and shows no level.
LEVEL_BEAM = 0.7
# A wall passes a level if it runs this far below and above it.
PASSES = (0.6, 0.3)
# A wall whose top slopes by this many degrees is a gable.
GABLE = 10
# A roof over this share of a floor makes an attic, unless columns go on over this share of it.
ROOFED, COLUMNED = 0.7, 0.8


@dataclass(frozen=True)
class Levels:
    base: float
    plinth: float | None
    floors: tuple[float, ...]
    basements: int = 0
    notes: tuple[str, ...] = ()

    @property
    def ground(self) -> float:
        """The ground floor's level."""
        return self.base if self.plinth is None else self.plinth

    def floor_at(self, level: float) -> int | None:
        """The number of the floor that a level is part of."""
        floors, i = self.floors, bisect_left(self.floors, level)
        if i == len(floors) or (i and level - floors[i - 1] <= floors[i] - level):
            i -= 1
        return i + 1 if floors and abs(floors[i] - level) < ONE_FLOOR else None

    def storey_at(self, level: float) -> int:
        if self.basements and level < self.base + 0.05:
            return 0
        return 1 + bisect_left(self.floors, level - 0.05)


@dataclass(frozen=True, eq=False)
class Level:
    elevation: float
    area: float
    plans: tuple[Geometry, ...]


def levels_of(
    pieces: Sequence[Piece], footings: Sequence[Piece], storeys: Sequence[Storey], given_base: float | None
) -> Levels:
    base, notes = foundation_level(pieces, footings)
    lowest = min(base, given_base) if given_base is not None else base
    found = _candidates(pieces, lowest)
    floors = _floors([level for level in found if level.elevation >= lowest + LOWEST_STOREY - 1e-3], pieces)
    if given_base is not None:
        basements = sum(floor < given_base + ONE_FLOOR for floor in floors)
        base, notes = given_base, (f"The base is at {given_base:.2f} m, as the project file says.",)
    elif basements := basements_of(pieces, base, floors, storeys):
        base = floors[basements - 1]
        notes = (f"The basement's walls tie it to the slab at {base:.2f} m, so that slab is the base.",)
    low = [level for level in found if base + 0.05 < level.elevation < base + LOWEST_STOREY - 1e-3]
    widest = max((level.area for level in found), default=0.0)
    plinths = [level for level in low if level.area >= SMALL * widest and not basements]
    plinth = max(plinths, key=lambda level: level.area).elevation if plinths else None
    is_open = plinth is None and not basements and given_base is None
    if is_open and is_deep_plinth(pieces, base, floors, storeys):
        plinth, *floors = floors
        notes += (
            f"The level at {plinth:.2f} m is taken as the plinth, with earth between it and the footings. "
            "If that space is a storey, name its level as a basement or a stilt floor.",
        )
    above = tuple(floor for floor in floors[basements:] if floor >= base + ONE_FLOOR)
    return Levels(base, plinth, above, basements, notes)


def lintels(pieces: Sequence[Piece]) -> set[Piece]:
    """Shallow level members that lie along masonry."""
    shallow = [line for line in of_form(pieces, Form.LINE) if line.solid.height < DEEPEST_LINTEL - 1e-3]
    return {line for line, share in zip(shallow, along_masonry(shallow, pieces), strict=True) if share > 0.5}


def along_masonry(lines: Sequence[Piece], pieces: Sequence[Piece]) -> list[float]:
    """The share of each level member's length that has masonry under or round it."""
    walls = [wall for wall in of_form(pieces, Form.WALL) if wall.is_masonry]
    if not walls:
        return [0.0] * len(lines)
    reach = Blocks.of((line.solid.plan, line.bottom - 0.1, line.top - 0.02) for line in lines)
    shares = []
    for line, beside in zip(lines, neighbours(reach, blocks(walls), 0.0), strict=True):
        masonry = union(grown(walls[k].solid.plan, 0.06) for k in beside)
        shares.append(shapely.intersection(line.solid.plan, masonry).area / line.solid.plan.area)
    return shares


def _candidates(pieces: Sequence[Piece], base: float) -> list[Level]:
    """Slabs show levels best; beams, and then the ends of walls, stand in where there are none."""
    in_walls = lintels(pieces)
    beams = [
        p
        for p in of_form(pieces, Form.LINE)
        if p not in in_walls and p.solid.height < p.shape.mean_height + LEVEL_BEAM
    ]
    plates = _gathered(of_form(pieces, Form.PLATE), base)
    found = [Level(z, _floor_area(group), tuple(plate.solid.plan for plate in group)) for z, group in plates]
    found = [level for level in found if level.area]
    frames = [
        Level(z, _enclosed_area(group, z, pieces), (hull(beam.solid.plan for beam in group),))
        for z, group in _gathered(beams, base)
        if not any(
            abs(slab.elevation - z) < ONE_FLOOR and slab.area > 0.5 * hull(b.solid.plan for b in group).area
            for slab in found
        )
    ]
    for level in [*sorted(frames, key=lambda level: -level.area), *_wall_levels(pieces, base)]:
        room = ONE_FLOOR if level.elevation < base + LOWEST_STOREY else HEADROOM
        crowd = [other for other in found if abs(other.elevation - level.elevation) < room]
        if level.area and all(other.area < SMALL * level.area for other in crowd):
            found = [other for other in found if abs(other.elevation - level.elevation) >= ONE_FLOOR] + [
                level
            ]
    return sorted(found, key=lambda level: level.elevation)


def _floor_area(plates: list[Piece]) -> float:
    """Without sunshades and shelves. Planks side by side make a floor."""
    narrow = [plate.solid.plan for plate in plates if plate.shape.limb_width < NARROWEST_FLOOR]
    area = sum(plate.solid.plan.area for plate in plates if plate.shape.limb_width >= NARROWEST_FLOOR)
    return float(area + (opened(closed(union(narrow), FLOOR_GAP), NARROWEST_FLOOR).area if narrow else 0.0))


def _enclosed_area(beams: list[Piece], level: float, pieces: Sequence[Piece]) -> float:
    """The area that a level's beams enclose, with the help of the columns and walls that end there."""
    ending = [p for p in of_form(pieces, *UPRIGHT) if p.bottom < level - ONE_FLOOR < p.top]
    plans = [beam.solid.plan for beam in beams]
    frame = filled(closed(union([*plans, *(piece.solid.plan for piece in ending)]), ONE_FLOOR))
    spanned = grown(hull(plans), ONE_FLOOR / 2)
    return float(opened(shapely.intersection(frame, spanned), ONE_FLOOR).area) if len(beams) > 1 else 0.0


def _gathered(pieces: list[Piece], base: float) -> list[tuple[float, list[Piece]]]:
    """Pieces by level, each level at the top that has the most area."""
    areas: dict[float, float] = {}
    for piece in pieces:
        areas[round(piece.top, 3)] = areas.get(round(piece.top, 3), 0.0) + piece.shape.area
    tops: list[float] = []
    for top in sorted(areas, key=lambda top: (-round(areas[top], 2), top)):
        if all(
            abs(top - taken) >= ONE_FLOOR or (top > base + 0.05) != (taken > base + 0.05) for taken in tops
        ):
            tops.append(top)
    groups: dict[float, list[Piece]] = {top: [] for top in tops}
    home = {top: min(tops, key=lambda taken: abs(taken - top)) for top in areas}
    for piece in pieces:
        groups[home[round(piece.top, 3)]].append(piece)
    return list(groups.items())


def _wall_levels(pieces: Sequence[Piece], base: float) -> list[Level]:
    """Levels at which most walls end, the highest first, since a band only ever lies below a floor."""
    uprights = of_form(pieces, *UPRIGHT)
    # What stops under a transfer girder or slab shows its soffit, not a floor.
    deep = [p for p in of_form(pieces, Form.LINE, Form.PLATE) if p.shape.mean_height > ONE_FLOOR]
    if deep:
        over = neighbours(heads(uprights), blocks(deep), 0.0, FLOOR_GAP / 2)
        uprights = [piece for piece, found in zip(uprights, over, strict=True) if not found]
    table = [(p.bottom, _eaves(p), max(p.run, 1.0), p.form is Form.POST) for p in uprights]
    bottoms, eaves, runs, posts = np.array(table, dtype=float).reshape(-1, 4).T
    found = []
    for level in np.unique(eaves[eaves >= base + LOWEST_STOREY].round(3))[::-1].tolist():
        ending = np.abs(eaves - level) <= FLOOR_GAP / 2
        passing = (bottoms < level - PASSES[0]) & (eaves > level + PASSES[1])
        is_cladding = posts[passing].sum() > max(posts[ending].sum(), FEW_COLUMNS)
        if runs[ending].sum() > runs[passing].sum() and not is_cladding:
            top = _commonest(eaves[ending], runs[ending])
            starting = (bottoms >= top - 0.05) & (bottoms <= top + FLOOR_GAP)
            elevation = _commonest(bottoms[starting], runs[starting]) if starting.any() else top
            plan = hull(uprights[i].solid.plan for i in np.flatnonzero(ending))
            found.append((runs[ending].sum(), Level(elevation, plan.area, (plan,))))
    longest = max((run for run, _ in found), default=0.0)
    # A level where a few walls end must not push aside one where most do.
    return [level for _, level in sorted(found, key=lambda pair: pair[0] < 0.6 * longest)]


def _eaves(piece: Piece) -> float:
    """A wall's top, or the foot of its gable."""
    prisms = piece.solid.prisms
    if len(prisms) < 3 or piece.shape.pitch < GABLE:
        return piece.top
    return max((p.top for p in prisms if p.plan.area > 0.9 * piece.solid.plan.area), default=piece.top)


def _commonest(levels: Floats, weights: Floats) -> float:
    """The level with the most weight, and the highest of equals."""
    distinct, which = np.unique(-levels.round(3), return_inverse=True)
    return -float(distinct[np.bincount(which, weights).round(2).argmax()])


def _floors(levels: list[Level], pieces: Sequence[Piece]) -> list[float]:
    """Without landings, lofts, porch roofs, head rooms, and what lies within a pitched roof."""
    kept = [
        level
        for level in levels
        if all(level.area >= SMALL * o.area for o in levels if o.elevation > level.elevation - LOWEST_STOREY)
    ]
    kept = [level for level in kept if not _is_part_storey(level, kept)]
    roofs = of_form(pieces, Form.PITCHED, Form.DIAGONAL)
    for i, floor in enumerate(kept[:-1]):
        higher = kept[i + 1 :]
        if higher[-1].elevation - floor.elevation > TALLEST_HEAD_ROOM:
            continue
        springing = [r.solid.plan for r in roofs if r.bottom < floor.elevation + ONE_FLOOR < r.top + 0.5]
        is_attic = hull(springing).area > ROOFED * floor.area and not any(
            _is_whole(it, floor, pieces) for it in higher
        )
        if is_attic or all(level.area < SMALL * floor.area for level in higher):
            return [level.elevation for level in kept[: i + 1]]
    return [level.elevation for level in kept]


def _is_part_storey(level: Level, levels: list[Level]) -> bool:
    """Whether it lies too near a larger floor to be a storey, and is not one side of a split level."""
    larger = [
        other
        for other in levels
        if abs(other.elevation - level.elevation) < HEADROOM and level.area < LESSER * other.area
    ]
    if not larger:
        return False
    plan = union(level.plans)

    def overlaps(other: Level) -> bool:
        return bool(shapely.intersection(plan, union(other.plans)).area > plan.area / 2)

    stacked = [other for other in levels if other is not level and other not in larger]
    return any(map(overlaps, larger)) or not any(map(overlaps, stacked))


def _is_whole(level: Level, below: Level, pieces: Sequence[Piece]) -> bool:
    """Whether a level has a slab, or columns under it over nearly all of the floor below."""
    plates = (p for p in of_form(pieces, Form.PLATE) if p.material.substance in STRUCTURAL)
    slabs = sum(plate.solid.plan.area for plate in plates if abs(plate.top - level.elevation) < ONE_FLOOR)
    posts = (p for p in of_form(pieces, Form.POST) if p.bottom < level.elevation - ONE_FLOOR < p.top)
    return bool(
        slabs > SMALL * level.area or hull(post.solid.plan for post in posts).area > COLUMNED * below.area
    )
