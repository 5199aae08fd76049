"""Each floor's name and outline."""

from collections.abc import Hashable, Sequence

import shapely
from shapely import Geometry

from ifccheck.geometry.plan import closed, filled, geometries, grown, hull, opened, polygons, union
from ifccheck.ifc.model import Storey
from ifccheck.structure.bearing import CARRYING, extent
from ifccheck.structure.building import Floor
from ifccheck.structure.heights import ONE_FLOOR
from ifccheck.structure.levels import SMALL, Levels
from ifccheck.structure.members import Beam, Column, Member, Slab, Wall

# Cracks between panels are closed, and so are the holes that columns and walls pass through.
CRACK, COLUMN_HOLE = 0.1, 1.0
# Walls with no slab enclose a floor across gaps as wide as these.
DOORWAYS = (0.6, 2.6, 6.0, 10.0)
# Steps in the outline smaller than this are not corners.
STEP = 0.3
# A limb of floor with no support under it, and no deeper than this, is a balcony or a sunshade.
DEEPEST_BALCONY = 2.6
# A column or wall that stops this far below a floor still carries it.
UNDER_FLOOR = 0.8
# A floor takes the name of a listed level within this.
NAMED_LEVEL = 0.6

Plans = tuple[Geometry, ...]
# The outline, the framed outline, and whether a slab is drawn.
Outlines = tuple[Geometry, Geometry, bool]


def floors_of(members: Sequence[Member], levels: Levels, storeys: Sequence[Storey]) -> list[Floor]:
    by_storey: dict[int, list[Member]] = {}
    for member in members:
        by_storey.setdefault(member.storey, []).append(member)
    # Typical floors have the same plans, and share one set of outlines.
    known: dict[Hashable, Outlines] = {}
    return [
        _floor(number, elevation, by_storey.get(number, []), storeys, known)
        for number, elevation in enumerate(levels.floors, 1)
    ]


def _floor(
    number: int,
    elevation: float,
    members: list[Member],
    storeys: Sequence[Storey],
    known: dict[Hashable, Outlines],
) -> Floor:
    slabs = tuple(m.plan for m in members if isinstance(m, Slab) and m.in_floor)
    beams = tuple(m.plan for m in members if isinstance(m, Beam) and m.in_floor)
    supports = [m for m in members if isinstance(m, Column | Wall) and m.role in CARRYING]
    reaching = tuple(plan for plan, _, top in map(extent, supports) if top > elevation - UNDER_FLOOR)
    others = () if reaching else tuple(extent(member)[0] for member in members)
    plans = (slabs, beams, reaching, others)
    key = tuple(tuple(shapely.to_wkb(geometries(group)).tolist()) for group in plans)
    if key not in known:
        known[key] = _outlines(*plans)
    named = min(storeys, key=lambda storey: abs(storey.elevation - elevation), default=None)
    name = (
        named.name
        if named and named.name and abs(named.elevation - elevation) < NAMED_LEVEL
        else f"Floor {number}"
    )
    return Floor(number, name, elevation, *known[key])


def _outlines(panels: Plans, beams: Plans, reaching: Plans, others: Plans) -> Outlines:
    """`others` stand in where no column or wall reaches the floor."""
    slabs = union(panels)
    outline = closed(union([slabs, *beams]), CRACK)
    has_slab = slabs.area > 0 and slabs.area >= SMALL * filled(outline).area
    if not has_slab or slabs.area < SMALL * hull(reaching).area:
        enclosed = _enclosed(union([outline, *reaching, *others]))
        has_slab = slabs.area > 0 and slabs.area >= SMALL * enclosed.area
        outline = outline if has_slab else enclosed
    outline = _without_small_holes(outline)
    return outline, _framed(outline, reaching), has_slab


def _enclosed(edges: Geometry) -> Geometry:
    """The area within beams and walls, across the narrowest gaps that close it."""
    whole = hull([edges])
    for gap in DOORWAYS:
        area = opened(grown(filled(grown(edges, gap / 2)), -gap / 2), ONE_FLOOR)
        if (
            shapely.intersection(edges, grown(area, ONE_FLOOR)).area > 0.9 * edges.area
            and area.area > 0.4 * whole.area
        ):
            return area
    return whole


def _without_small_holes(outline: Geometry) -> Geometry:
    return union(
        shapely.Polygon(
            p.exterior, [ring for ring in p.interiors if shapely.Polygon(ring).area > COLUMN_HOLE]
        )
        for p in polygons(outline)
    )


def _framed(outline: Geometry, supports: Plans) -> Geometry:
    """Without holes, small steps, and what is cantilevered beyond the supports."""
    whole = filled(outline)
    held = geometries(supports)
    core = shapely.intersection(whole, grown(hull(supports), 0.05)) if len(supports) > 2 else whole
    # What reaches further from the supports than a balcony does is floor.
    outer = [p for p in polygons(shapely.difference(whole, core)) if p.area > 0.05]
    core = union([core, *(p for p in outer if not opened(p, DEEPEST_BALCONY).is_empty)])
    body = opened(core, 2 * DEEPEST_BALCONY)
    # Balconies in a notch lie within the supports' hull, and are limbs with no support of their own.
    for limb in polygons(shapely.difference(core, grown(body, STEP))) if not body.is_empty else []:
        if not shapely.intersects(held, limb).any():
            core = shapely.difference(core, shapely.difference(grown(limb, STEP), body))
    framed = filled(opened(closed(core, STEP), STEP))
    return framed if framed.area > 0.3 * whole.area else whole
