"""The masonry of a building, read once, and what its drawings and declarations provide."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from ifccheck.facts.scope import Scope, once
from ifccheck.masonry.bands import Band, Level
from ifccheck.masonry.bars import Segments, bars_in, segments_of, upright_bar
from ifccheck.masonry.junctions import Junction
from ifccheck.masonry.layout import Masonry, read_masonry
from ifccheck.masonry.placing import Conventions
from ifccheck.masonry.walls import REACH, BearingWall
from ifccheck.project.masonry import DeclaredBand

# Once a band is drawn along this share of a storey's walls, it is no set of loose lintels.
DRAWN_SHARE = 0.5
# Walls that meet for less than this height above the floor, as under eaves, hold no bar of their own.
LOW_JUNCTION = 1.0


def tables(scope: Scope) -> Mapping[str, Any]:
    return scope.survey.tables["is4326"]


@once
def masonry(scope: Scope) -> Masonry:
    limits = tables(scope)["definitions"]
    slabs_tie = scope.project.masonry.precast is None
    conventions = Conventions(limits["slab_bearing_share"], limits["ventilator_sill_metres"], slabs_tie)
    return read_masonry(scope.building, conventions)


@once
def segments(scope: Scope) -> Segments:
    return segments_of(scope.survey.site.model.bars, scope.building.axes)


@once
def wall_bars(scope: Scope) -> dict[BearingWall, Segments]:
    """The drawn bars in the plane of each bearing wall."""
    return {wall: bars_in(wall.axes, wall.half, segments(scope)) for wall in masonry(scope).walls}


@once
def corner_bars(scope: Scope) -> dict[Junction, float | None]:
    """The bar that is drawn up each junction that is tall enough for one."""

    def drawn(junction: Junction) -> float | None:
        found = (
            upright_bar(
                wall_bars(scope)[c.wall],
                (c.faces[0] - REACH, c.faces[1] + REACH),
                (c.wall.floor, junction.top),
            )
            for c in junction.crossings
        )
        return max((diameter for diameter in found if diameter is not None), default=None)

    return {j: drawn(j) for j in masonry(scope).junctions if j.top - j.walls[0].floor >= LOW_JUNCTION}


def declared_band(scope: Scope, level: Level) -> DeclaredBand:
    band: DeclaredBand = getattr(scope.project.masonry.bands, level)
    return band


def is_declared(scope: Scope, band: Band) -> bool:
    """Whether the project's word stands for this band. It cannot mend a break in one that is drawn."""
    is_given = declared_band(scope, band.level).depth is not None
    return is_given and bool(band.breaks) and band.level not in _drawn_levels(scope)


def is_floor_drawn(scope: Scope, wall: BearingWall) -> bool:
    """Whether any floor or roof is drawn over the storey of this wall."""
    return wall.member.storey in _covered_storeys(scope)


def is_under_declared_slab(scope: Scope, band: Band) -> bool:
    declared = scope.project.masonry
    is_cast = declared.floors == "concrete-slab" and declared.precast is None
    return is_cast and band.is_under_floor and not is_floor_drawn(scope, band.wall)


def for_storey(scope: Scope, diameters: Sequence[float] | None, storey: int) -> float | None:
    """A declared diameter. Walls over the top floor take the top storey's."""
    if not diameters or len(diameters) == 1:
        return diameters[0] if diameters else None
    index = min(storey, len(scope.building.floors)) - 1
    return diameters[index] if index < len(diameters) else None


def has_bands(scope: Scope) -> bool:
    """Whether every bearing wall has its lintel and roof bands, drawn or declared."""
    bands = [band for band in masonry(scope).bands if band.level in (Level.LINTEL, Level.ROOF)]
    return bool(bands) and all(
        not band.breaks or is_declared(scope, band) or is_under_declared_slab(scope, band) for band in bands
    )


def has_vertical_bars(scope: Scope) -> bool:
    """Whether every corner and junction has a vertical bar, drawn or declared."""
    declared, drawn = scope.project.masonry.corner_bars, corner_bars(scope)
    return bool(drawn) and all(
        for_storey(scope, declared, junction.walls[0].member.storey) if diameter is None else diameter
        for junction, diameter in drawn.items()
    )


@once
def _drawn_levels(scope: Scope) -> set[Level]:
    shares: dict[tuple[Level, int], list[float]] = defaultdict(lambda: [0.0, 0.0])
    for band in masonry(scope).bands:
        lengths = shares[band.level, band.wall.member.storey]
        lengths[0] += band.drawn_length
        lengths[1] += band.extent[1] - band.extent[0]
    return {level for (level, _), (drawn, whole) in shares.items() if drawn > DRAWN_SHARE * whole}


@once
def _covered_storeys(scope: Scope) -> set[int]:
    return {wall.member.storey for wall, around in masonry(scope).around.items() if around.overhead}
