"""The structural system that a building's members make."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
import shapely

from ifccheck.geometry.plan import geometries, hull
from ifccheck.project.words import Role, Substance, System
from ifccheck.structure.members import Beam, Column, Member, Slab, Wall

# A metre of wall holds up about as much floor as this share of a column does.
COLUMNS_A_METRE = 0.25
# A kind of support with less than this share of the whole does not change the system.
MINOR = 0.25
# With fewer frame beams than this for each column, the slabs span between the columns.
BEAMS_A_COLUMN = 0.5
# A column this near a storey's edge or a shear wall is not an inner one.
AT_EDGE = 1.0


def system_of(members: Sequence[Member], floors: int, has_tie_columns: bool) -> tuple[System, str]:
    standing = [member for member in members if 1 <= member.storey <= floors]
    columns = [member for member in standing if isinstance(member, Column)]
    walls = [m for m in standing if isinstance(m, Wall) and m.role in (Role.SHEAR_WALL, Role.BEARING_WALL)]
    if has_tie_columns:
        return System.MASONRY, "masonry walls carry the floors, and slim columns only tie them"
    shares: Counter[Substance] = Counter(column.material.substance for column in columns)
    for wall in walls:
        shares[wall.material.substance] += wall.length * COLUMNS_A_METRE  # type: ignore[assignment]
    main = [substance for substance, share in shares.most_common() if share >= MINOR * shares.total()]
    if len(main) != 1:
        return System.MIXED, f"its supports are of {' and '.join(main) or 'no one material'}"
    if main[0] is Substance.CONCRETE:
        return _concrete(columns, [wall for wall in walls if wall.role is Role.SHEAR_WALL], standing)
    return {
        Substance.MASONRY: (System.MASONRY, "masonry walls carry the floors"),
        Substance.STEEL: (System.STEEL_FRAME, "steel columns carry the floors"),
        Substance.TIMBER: (System.TIMBER, "timber columns or walls carry the floors"),
    }.get(main[0], (System.MIXED, "its supports are of no structural material"))


def _inner(columns: list[Column], walls: list[Wall], slabbed: set[int]) -> list[Column]:
    """The columns under a slab that stand clear of its edge and of the shear walls."""
    found = []
    for storey in slabbed:
        own = [column for column in columns if column.storey == storey]
        sheets = [wall.plan for wall in walls if wall.storey == storey]
        plans = geometries(column.plan for column in own)
        edges = shapely.geometrycollections([hull([*plans, *sheets]).exterior, *sheets])
        found += [own[k] for k in np.flatnonzero(shapely.distance(plans, edges) > AT_EDGE)]
    return found


def _concrete(columns: list[Column], walls: list[Wall], members: list[Member]) -> tuple[System, str]:
    beams = [member for member in members if isinstance(member, Beam) and member.in_floor]
    wall_share = sum(wall.length for wall in walls) * COLUMNS_A_METRE
    column_ids = {column.id for column in columns}
    framing = sum(any(end.support in column_ids for end in beam.ends) for beam in beams)
    if len(columns) < MINOR * (len(columns) + wall_share):
        return System.RC_WALL, "concrete walls carry the floors"
    if framing < BEAMS_A_COLUMN * len(columns):
        return System.FLAT_SLAB, "the slabs rest on columns with few or no beams"
    inner = _inner(columns, walls, {m.storey for m in members if isinstance(m, Slab) and m.in_floor})
    framed = {end.support for beam in beams for end in beam.ends}
    if sum(column.id not in framed for column in inner) > len(inner) / 2:
        return System.FLAT_SLAB, "the slabs rest on the inner columns with no beams"
    storeys = {column.storey for column in columns}
    if len({wall.storey for wall in walls if wall.top - wall.bottom > 2.0}) > len(storeys) / 2:
        return System.RC_DUAL, "concrete frames and shear walls share the load"
    return System.RC_FRAME, "concrete beams and columns carry the floors"
