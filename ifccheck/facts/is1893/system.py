"""Facts about the structural system and the factors that it earns."""

import shapely

from ifccheck.analysis.factors import MASONRY_VARIANTS, reduction_rows
from ifccheck.analysis.layout import runs_along
from ifccheck.engine.vocabulary import FLAG, NUMBER, TEXT, Assumed
from ifccheck.facts.is1893.subjects import DIRECTION, Direction
from ifccheck.facts.scope import Scope
from ifccheck.facts.seismic import design, layouts, masonry_variant, table_reduction
from ifccheck.facts.subjects import BUILDING

# A beam whose middle is this near (m) to the floor's edge is on the perimeter.
PERIMETER_DEPTH = 1.0

DUCTILE_NOTE = "The system is taken as the ductile variant, which holds only if it is detailed so (ductile)."


@BUILDING.fact(FLAG)
def is_ductile(scope: Scope) -> bool | Assumed:
    """Whether the ductile variant of the system is taken: as the project says, else in zones III to V."""
    ductile = design(scope).ductile
    return Assumed(True, DUCTILE_NOTE) if ductile and scope.project.ductile is None else ductile


@BUILDING.fact(TEXT, ("none", *MASONRY_VARIANTS))
def bearing_masonry(scope: Scope) -> str:
    """The kind of its bearing masonry, by the bands and vertical bars that are drawn or declared."""
    return (
        masonry_variant(scope)
        if "masonry" in reduction_rows(scope.building.system, layouts(scope))
        else "none"
    )


@BUILDING.fact(NUMBER)
def system_reduction(scope: Scope) -> float:
    """The R that the table gives its system, whatever the project sets."""
    return table_reduction(scope, design(scope).ductile).value


@BUILDING.fact(TEXT)
def system_row(scope: Scope) -> str:
    """The row of that table, in words."""
    return table_reduction(scope, design(scope).ductile).reason


@DIRECTION.fact(FLAG)
def has_perimeter_frames(it: Direction) -> bool:
    """Whether every floor has a frame beam along the axis on its edge."""
    for floor, storey in zip(it.scope.building.floors, layouts(it.scope), strict=True):
        lines = [shapely.LineString(beam.path) for beam in storey.beams if runs_along(beam, it.axis)]
        if not shapely.dwithin(shapely.centroid(lines), floor.framed_outline.boundary, PERIMETER_DEPTH).any():
            return False
    return True
