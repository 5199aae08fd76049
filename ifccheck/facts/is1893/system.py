"""Facts about the structural system and the factors that it earns."""

from ifccheck.analysis.factors import MASONRY_VARIANTS, reduction_rows
from ifccheck.engine.vocabulary import FLAG, NUMBER, TEXT, Assumed
from ifccheck.facts.scope import Scope
from ifccheck.facts.seismic import design, layouts, masonry_variant, table_reduction
from ifccheck.facts.subjects import BUILDING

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
