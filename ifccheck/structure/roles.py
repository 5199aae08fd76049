"""Each piece's role in its building."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Geometry

from ifccheck.geometry.mesh import Point2
from ifccheck.geometry.nearby import Blocks, neighbours
from ifccheck.geometry.plan import geometries, grown, hull, union
from ifccheck.project.words import Role, Substance, System
from ifccheck.structure.confined import DEEPEST_TIE_BEAM, THINNEST_BEARING, has_tie_columns
from ifccheck.structure.heights import LOWEST_STOREY, ONE_FLOOR
from ifccheck.structure.levels import FLOOR_GAP, Levels, along_masonry, lintels
from ifccheck.structure.piece import SPANNING, UPRIGHT, Form, Piece, blocks, feet, heads, of_form

Ruling = tuple[Role, str]

# Columns further apart than this do not make a bay, and a floor reaches this far beyond its frame.
LONGEST_BAY, CANTILEVER = 13.0, 2.0
# Frames under less than this share of a storey are a porch or a prop in a building of walls.
FRAMED = 0.6
# A thinner sheet carries nothing, whatever it is marked or made of.
THINNEST_WALL = 0.095
# A wall lower than this with nothing on it is a parapet.
TALLEST_PARAPET = 1.8
# Deeper concrete along a wall is a beam.
DEEPEST_BAND = 0.605

# What starts within this above a wall's top lies on it, and a wall that rises less than this is a kerb.
ON_TOP, KERB = 0.55, 0.2
# A wall whose foot is within these below and above a floor stands on that floor.
UNDER_FLOOR, OVER_FLOOR = 0.5, 0.6
# What is no deeper and no wider than these is a coping, which a parapet may carry.
DEEPEST_COPING, WIDEST_COPING = 0.2, 0.6
# Bays that cover less than this share of a storey, without their cantilevers, are no frame.
LEAST_BAYS = 0.35
# A band has masonry along this share of it, and a lintel lies further than this from any floor.
ALONG_WALL, OFF_FLOOR = 0.6, 0.3

THIN = "a thin wall that is not marked load-bearing"

PLAIN = {
    Form.PLATE: Role.SLAB,
    Form.PITCHED: Role.SLAB,
    Form.FOOTING: Role.FOOTING,
    Form.STAIR: Role.STAIR,
    Form.WEIGHT: Role.FINISH,
    Form.POST: Role.COLUMN,
    Form.LINE: Role.BEAM,
}


class Bay(NamedTuple):
    """Whether a wall lies in a frame's plane, and whether a real beam runs along it."""

    in_plane: bool
    under_beam: bool


def roles_of(pieces: Sequence[Piece], levels: Levels, system: System | None) -> dict[Piece, Ruling]:
    rulings = {piece: (PLAIN[piece.form], piece.reason) for piece in pieces if piece.form in PLAIN}
    is_confined = system is System.MASONRY or (system is None and has_tie_columns(pieces, levels))
    rulings |= _walls(pieces, levels, is_confined, system)
    rulings |= _bands(pieces, levels, rulings)
    rulings |= {piece: _diagonal(piece, levels) for piece in of_form(pieces, Form.DIAGONAL)}
    rulings |= _truss_posts(pieces, levels)
    return rulings | {piece: (piece.role, piece.reason) for piece in pieces if piece.role}


def _walls(
    pieces: Sequence[Piece], levels: Levels, is_confined: bool, system: System | None
) -> dict[Piece, Ruling]:
    walls = of_form(pieces, Form.WALL)
    loads = of_form(pieces, *SPANNING, *UPRIGHT)
    rulings: dict[Piece, Ruling] = {}
    for wall, over in zip(walls, neighbours(heads(walls), blocks(loads), 0.0, ON_TOP), strict=True):
        above = [loads[k] for k in over if loads[k].top > wall.top + 0.03]
        if ruling := _low_wall(wall, above, levels) or _by_material(wall):
            rulings[wall] = ruling
    rest = [wall for wall in walls if wall not in rulings]
    if is_confined:
        return rulings | {wall: _unframed_wall(wall) for wall in rest}
    rulings |= _part_height_infill([w for w in rulings if rulings[w][0] is Role.PARAPET], pieces, levels)
    frame = [p for p in pieces if p.form is Form.POST or (p in rulings and rulings[p][0] is Role.SHEAR_WALL)]
    is_stated = system not in (None, System.MIXED, System.TIMBER)
    for wall, bay, (in_storey, in_reach) in zip(
        rest, _bays_of(rest, pieces, frame), _framing(rest, frame, levels), strict=True
    ):
        is_framed = is_stated or in_reach or (in_storey and bay.under_beam)
        rulings[wall] = _framed_wall(wall, bay) if is_framed else _unframed_wall(wall)
    return rulings | _only_supports(rulings, frame, levels)


def _part_height_infill(low: list[Piece], pieces: Sequence[Piece], levels: Levels) -> dict[Piece, Ruling]:
    """Low masonry between two columns that go on to the next floor holds them, as a parapet does not."""
    walls = [wall for wall in low if wall.is_masonry and wall.top < levels.floors[-1]]
    posts = of_form(pieces, Form.POST)
    return {
        wall: (Role.INFILL, "masonry that fills part of the height between two columns")
        for wall, beside in zip(walls, neighbours(heads(walls), blocks(posts), 0.1), strict=True)
        if sum(posts[k].top > wall.bottom + LOWEST_STOREY for k in beside) > 1
    }


def _only_supports(rulings: dict[Piece, Ruling], frame: list[Piece], levels: Levels) -> dict[Piece, Ruling]:
    """Half-brick walls carry the floor in a storey that has little else."""
    thin = [
        wall
        for wall, (_, reason) in rulings.items()
        if reason == THIN and wall.thickness >= THINNEST_WALL and wall.element.load_bearing is None
    ]
    bearing = [wall for wall, (role, _) in rulings.items() if role is Role.BEARING_WALL]
    found: dict[Piece, Ruling] = {}
    for low, high in pairwise((levels.ground, *levels.floors)) if thin else ():
        level = (low + high) / 2
        walls = [wall for wall in thin if wall.bottom < level and wall.top > high - FLOOR_GAP]
        held = hull(p.solid.plan for p in (*bearing, *frame) if p.bottom < level < p.top)
        whole = hull([held, *(wall.solid.plan for wall in walls)])
        if held.area < FRAMED * whole.area:
            ruling = Role.BEARING_WALL, "a thin wall, with nothing else to carry the floor"
            found |= {wall: ruling for wall in walls if not held.contains(wall.solid.plan.centroid)}
    return found


def _by_material(wall: Piece) -> Ruling | None:
    if wall.is_concrete and wall.thickness >= THINNEST_WALL:
        return Role.SHEAR_WALL, "a concrete wall"
    if not wall.is_masonry and wall.material.substance is not Substance.TIMBER:
        return Role.PARTITION, f"a thin or light wall of {wall.material.variety}"
    return None


def _low_wall(wall: Piece, above: list[Piece], levels: Levels) -> Ruling | None:
    """Foundation walls and parapets."""
    if wall.top < levels.ground + KERB and not levels.basements:
        standing = of_form(above, *UPRIGHT)
        if wall.is_concrete and not standing:
            return Role.PARTITION, "the wall of a pit, a sump or an earth fill, with nothing standing on it"
        if wall.is_concrete and not any(piece.is_masonry for piece in above):
            return None
        return Role.FOOTING, "a foundation wall, wholly below the ground floor"
    stands_on = [floor for floor in levels.floors if floor - UNDER_FLOOR <= wall.bottom <= floor + OVER_FLOOR]
    is_on_top = bool(levels.floors) and wall.bottom > levels.floors[-1] + OVER_FLOOR
    rise = wall.top - stands_on[0] if stands_on else wall.solid.height
    on_top = [p for p in above if p.bottom > wall.top - 0.05 or p.form in (Form.PITCHED, Form.DIAGONAL)]
    carries = any(
        piece.solid.height > DEEPEST_COPING or piece.shape.limb_width > WIDEST_COPING for piece in on_top
    )
    if (stands_on or is_on_top) and KERB < rise < TALLEST_PARAPET and not carries:
        return Role.PARAPET, "a low wall that is free at its top"
    return None


def _framing(walls: list[Piece], frame: list[Piece], levels: Levels) -> list[tuple[bool, bool]]:
    """For each wall: whether columns or shear walls hold up most of its storey, and the floor over it."""
    storeys = [min(levels.storey_at((w.bottom + w.top) / 2), len(levels.floors)) for w in walls]
    framed = np.zeros((len(walls), 2), dtype=bool)
    middles = shapely.centroid(geometries(wall.solid.plan for wall in walls))
    bounds = [levels.base - LOWEST_STOREY, levels.ground, *levels.floors]
    for storey in set(storeys):
        level = (bounds[storey] + bounds[storey + 1]) / 2
        which = np.flatnonzero(np.array(storeys) == storey)
        region = _bays([piece for piece in frame if piece.bottom < level < piece.top])
        whole = hull([region, *(walls[k].solid.plan for k in which)])
        reach = grown(region, CANTILEVER)
        if (
            shapely.intersection(reach, whole).area >= FRAMED * whole.area
            and region.area >= LEAST_BAYS * whole.area
        ):
            framed[which, 0] = True
            framed[which, 1] = shapely.intersects(reach, middles[which])
    return [(in_storey, in_reach) for in_storey, in_reach in framed.tolist()]


def _bays(supports: list[Piece]) -> Geometry:
    """The area between supports that are near enough to share a floor."""
    corners = [
        point
        for piece in supports
        for strip in piece.shape.strips
        for point in (
            piece.rectangle(strip).ends if piece.form is Form.WALL else [piece.rectangle(strip).centre]
        )
    ]
    return _between(tuple(sorted({(round(x, 2), round(y, 2)) for x, y in corners})))


@lru_cache(maxsize=16)
def _between(corners: tuple[Point2, ...]) -> Geometry:
    """Typical storeys share one answer."""
    if len(corners) < 3:
        return shapely.Polygon()
    triangles = shapely.get_parts(shapely.delaunay_triangles(shapely.multipoints(corners)))
    points = shapely.get_coordinates(triangles).reshape(-1, 4, 2)
    lengths = np.sort(np.linalg.norm(np.diff(points, axis=1), axis=2), axis=1)
    # A hall's bays are long one way and short the other.
    kept = (lengths[:, 1] <= LONGEST_BAY) | (lengths[:, 0] <= LONGEST_BAY / 1.5) & (
        lengths[:, 1] <= 2 * LONGEST_BAY
    )
    return union(triangles[kept])


def _bays_of(walls: list[Piece], pieces: Sequence[Piece], frame: list[Piece]) -> list[Bay]:
    """Whether each wall lies in the plane of a frame: under or on a beam, or between columns."""
    beams = [line for line in of_form(pieces, Form.LINE) if line.solid.height > 0.15]
    middles = shapely.centroid(geometries(wall.solid.plan for wall in walls))
    reach = Blocks.of((middle, w.bottom - 0.3, w.top + 0.7) for middle, w in zip(middles, walls, strict=True))
    over = neighbours(reach, blocks(beams), 0.06)
    beside = neighbours(blocks(walls), blocks(frame), 0.1, -0.2)

    def runs_with(wall: Piece, beam: Piece) -> bool:
        turn = abs(wall.shape.box.angle - beam.shape.box.angle)
        return min(turn, np.pi - turn) < 0.2 or len(beam.shape.strips) > 1 or len(wall.shape.strips) > 1

    bays = []
    for wall, lines, posts in zip(walls, over, beside, strict=True):
        along = [beams[k] for k in lines if runs_with(wall, beams[k])]
        bays.append(Bay(len(posts) > 1 or bool(along), any(b.solid.height > DEEPEST_TIE_BEAM for b in along)))
    return bays


def _framed_wall(wall: Piece, bay: Bay) -> Ruling:
    if bay.in_plane and wall.is_masonry:
        return Role.INFILL, "masonry in the plane of a frame that carries the floors"
    return Role.PARTITION, "a wall off the frame's lines, which carries nothing"


def _unframed_wall(wall: Piece) -> Ruling:
    if wall.thickness >= THINNEST_BEARING or (wall.element.load_bearing and wall.thickness >= THINNEST_WALL):
        return Role.BEARING_WALL, "a wall with no frame to carry the floor for it"
    return Role.PARTITION, THIN


def _bands(pieces: Sequence[Piece], levels: Levels, rulings: dict[Piece, Ruling]) -> dict[Piece, Ruling]:
    """Concrete along bearing walls, and lintels and copings in any masonry."""
    bearing = [piece for piece, (role, _) in rulings.items() if role is Role.BEARING_WALL]
    plinths = [p for p in pieces if p.form is Form.WALL and rulings[p][0] is Role.FOOTING] if bearing else []
    lines = [
        p
        for p in of_form(pieces, Form.LINE, Form.DIAGONAL)
        if p.is_concrete and p.shape.mean_height <= DEEPEST_BAND
    ]
    bands = {
        line
        for line, share in zip(lines, along_masonry(lines, bearing + plinths), strict=True)
        if share > ALONG_WALL
    }
    low = [line for line in lines if line.top < levels.ground + OFF_FLOOR]
    bands |= {
        line for line, on in zip(low, neighbours(heads(low), feet(bearing), 0.0, 0.05), strict=True) if on
    }
    for line in lintels(pieces):
        if line.is_concrete and all(
            abs(line.top - level) > OFF_FLOOR for level in (levels.ground, *levels.floors)
        ):
            bands.add(line)
    return dict.fromkeys(bands, (Role.BAND, "concrete that runs along a masonry wall"))


def _diagonal(piece: Piece, levels: Levels) -> Ruling:
    is_in_roof = not levels.floors or piece.top > levels.floors[-1] + ONE_FLOOR / 2
    rises_a_storey = piece.solid.height > LOWEST_STOREY
    if piece.element.predefined_type != "BRACE" and (
        is_in_roof or (piece.is_concrete and not rises_a_storey)
    ):
        return Role.BEAM, "a sloping beam or rafter"
    return Role.BRACE, "a diagonal"


def _truss_posts(pieces: Sequence[Piece], levels: Levels) -> dict[Piece, Ruling]:
    """Short steel or timber uprights between two chords."""
    posts = of_form(pieces, Form.POST)
    short = [
        p
        for p in posts
        if not p.is_concrete and p.solid.height < LOWEST_STOREY and p.bottom > levels.ground + 1
    ]
    return {
        post: (Role.BRACE, "a web member of a truss")
        for post, under in zip(short, neighbours(feet(short), heads(posts), 0.0, 0.3), strict=True)
        if all(posts[k] is post for k in under)
    }
