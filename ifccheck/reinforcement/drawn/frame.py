"""Beams and columns from their drawn bars."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import shapely
from shapely import Geometry

from ifccheck.reinforcement.drawn.diagonals import find_diagonals
from ifccheck.reinforcement.drawn.grades import grades
from ifccheck.reinforcement.drawn.links import (
    HOOP_SPAN,
    Placed,
    Station,
    find_pieces,
    find_sets,
    is_hoop,
    link_runs,
)
from ifccheck.reinforcement.drawn.local import LocalBar, outline
from ifccheck.reinforcement.drawn.longitudinal import (
    END_GAP,
    Run,
    Span,
    Splice,
    anchorage,
    find_runs,
    find_splices,
    sections,
)
from ifccheck.reinforcement.extent import clear_length
from ifccheck.reinforcement.model import (
    TOUCH,
    Anchorage,
    BeamSteel,
    ColumnSteel,
    Lap,
    Links,
    SectionBar,
    Stretch,
    steel_area,
)
from ifccheck.structure.building import Building
from ifccheck.structure.members import Beam, Column

# Three layers of a beam's face fit within this (m) of its surface; bars further in are side bars.
FACE_DEPTH = 0.18
# Lapped bars of a beam are within this many diameters. Further apart, one is curtailed beside another.
BEAM_LAP_REACH = 4
# A column's bars are not curtailed, and lap across a change of its size (m).
COLUMN_LAP_REACH = 0.15
# The cover and the beams' top bars take up this much (m) of a joint's top.
TOP_COVER = 0.075


def drawn_beam(beam: Beam, bars: Sequence[LocalBar], building: Building) -> BeamSteel | None:
    clear = clear_length(building, beam)
    pieces = [piece for piece in find_pieces(bars) if _within(piece.station, clear)]
    sets = _sets(pieces, beam)
    links = Links(tuple(link_runs(sets)), _first(sets, clear)) if len(sets) > 1 else None

    diagonals = find_diagonals(bars, clear, beam.section.width, beam.section.depth)
    sloping = {bar for _, group in diagonals for bar in group}
    cage = _cage(pieces, outline(beam)) if links else outline(beam)
    runs = find_runs((bar for bar in bars if _may_run(bar) and bar not in sloping), cage, (0, beam.length))
    splices = [
        splice
        for splice in find_splices(runs, lambda diameter: BEAM_LAP_REACH * diameter)
        if not _ends_in_joint(splice, clear)
    ]
    _, bottom, _, top = beam.section.outline.bounds
    reach = min(FACE_DEPTH, beam.section.depth / 3)

    def face(bar: SectionBar) -> int:
        return 1 if bar.v >= top - reach else -1 if bar.v <= bottom + reach else 0

    stretches = tuple(
        Stretch(*span, found, *(tuple(bar for bar in found if face(bar) == side) for side in (1, -1)))
        for span, found in sections(runs, splices, clear)
    )
    # With no links, bars in one face only are a slab's or a wall's that pass through.
    has_cage = bool(links) or any(stretch.top and stretch.bottom for stretch in stretches)
    is_drawn = has_cage and _is_drawn(stretches)
    if not (is_drawn or links or diagonals):
        return None
    main = [run for run in runs if face(run.section)]
    main_splices = [splice for splice in splices if face(splice.before.section)]
    return BeamSteel(
        source="model",
        grades=_grades(runs, pieces),
        clear=clear,
        stretches=stretches if is_drawn else None,
        laps=_laps(main, main_splices, beam.length, links, face) if is_drawn else None,
        links=links,
        anchorages=_anchorages(main, main_splices, beam, clear) if is_drawn else None,
        diagonals=tuple(diagonal for diagonal, _ in diagonals) if is_drawn or diagonals else None,
    )


def drawn_column(column: Column, bars: Sequence[LocalBar], building: Building) -> ColumnSteel | None:
    clear, height = clear_length(building, column), column.head[2] - column.foot[2]
    # The links under a column that stands on another are those of the lower one's joint.
    on_column = any(isinstance(below, Column) for below in building.supports(column))
    lowest = -TOUCH if on_column else -height
    pieces = [piece for piece in find_pieces(bars) if lowest < piece.station < height + TOUCH]
    sets = _sets(pieces, column)
    own = [found for found in sets if _within(found[0], clear)]
    links = None
    if len(own) > 1:
        below = link_runs([found for found in sets if found[0] <= -TOUCH], end=0.0)
        joint = link_runs(
            [found for found in sets if found[0] >= clear[1] + TOUCH], clear[1], height, TOP_COVER
        )
        links = Links((*below, *link_runs(own, *clear), *joint), _first(own, clear))

    cage = _cage(pieces, outline(column)) if links else outline(column)
    runs = find_runs(filter(_may_run, bars), cage, (0, height))
    splices = find_splices(runs, lambda _: COLUMN_LAP_REACH)
    stretches = tuple(Stretch(*span, found) for span, found in sections(runs, splices, clear))
    is_drawn = _is_drawn(stretches)
    if not (is_drawn or links):
        return None
    return ColumnSteel(
        source="model",
        grades=_grades(runs, pieces),
        clear=clear,
        stretches=stretches if is_drawn else None,
        laps=_laps(runs, splices, height, links, lambda _: 0) if is_drawn else None,
        links=links,
        joint_known=links is not None,
        footing_known=links is not None,
    )


def _within(station: float, span: Span) -> bool:
    return span[0] - TOUCH < station < span[1] + TOUCH


def _ends_in_joint(splice: Splice, clear: Span) -> bool:
    """Bars that butt in a joint, or that are both bent into it, are anchored there and not lapped."""
    is_beyond = min(splice.start, splice.end) > clear[1] or max(splice.start, splice.end) < clear[0]
    return is_beyond and (splice.is_butt or (splice.before.is_bent_at_end and splice.after.is_bent_at_start))


def _may_run(bar: LocalBar) -> bool:
    return not bar.is_across and not bar.is_loop


def _sets(pieces: Sequence[Placed], member: Beam | Column) -> list[Station]:
    section = member.section
    return find_sets(pieces, (HOOP_SPAN * min(section.width, section.thickness), HOOP_SPAN * section.depth))


def _first(sets: Sequence[Station], clear: Span) -> tuple[float, float]:
    return max(sets[0][0] - clear[0], 0.0), max(clear[1] - sets[-1][0], 0.0)


def _cage(pieces: Sequence[Placed], section: Geometry) -> Geometry:
    """What the hoops enclose. The bars of a slab or a wall that pass outside are not the member's."""
    hoops = {placed.piece for placed in pieces if is_hoop(placed.piece)}
    hull = shapely.multipoints([point for hoop in hoops for point in hoop.points]).convex_hull
    return hull.buffer(max(hoop.diameter for hoop in hoops), join_style="mitre").intersection(section)


def _is_drawn(stretches: Sequence[Stretch]) -> bool:
    """A section with no bar at all means that only starters or a neighbour's bars are drawn."""
    return bool(stretches) and all(stretch.bars for stretch in stretches)


def _grades(runs: Sequence[Run], pieces: Sequence[Placed]) -> tuple[str | None, ...]:
    return grades([*(run.bar.material for run in runs), *(piece.material for piece in pieces)])


def _laps(
    runs: Sequence[Run],
    splices: Sequence[Splice],
    length: float,
    links: Links | None,
    face: Callable[[SectionBar], int],
) -> tuple[Lap, ...] | None:
    """None where bars only butt: they may be coupled, or drawn without their laps."""
    if any(
        splice.is_butt and splice.end >= -END_GAP and splice.start <= length + END_GAP for splice in splices
    ):
        return None
    laps = []
    for splice in splices:
        if splice.is_butt or splice.end <= TOUCH or splice.start >= length - TOUCH:
            continue
        side = face(splice.before.section)
        beside = [other for other in splices if face(other.before.section) == side]
        bars = [run for run in runs if face(run.section) == side]
        stations = {
            other.start + TOUCH for other in beside if splice.start <= other.start < splice.end - 2 * TOUCH
        }
        share = max(_share(bars, beside, station) for station in stations)
        spacing = links.widest_spacing(max(splice.start, 0), min(splice.end, length)) if links else None
        overlap, start = round(splice.end - splice.start, 4), round(splice.start, 4)
        laps.append(Lap(round(splice.diameter, 5), overlap, start, round(share, 4), spacing))
    return tuple(dict.fromkeys(laps))


def _share(runs: Sequence[Run], splices: Sequence[Splice], station: float) -> float:
    lapped = [splice for splice in splices if splice.start <= station <= splice.end]
    second = {splice.after for splice in lapped}
    whole = steel_area(run.section for run in runs if run.start <= station <= run.end and run not in second)
    return min(steel_area(splice.before.section for splice in lapped) / whole, 1.0) if whole else 1.0


def _anchorages(
    runs: Sequence[Run], splices: Sequence[Splice], beam: Beam, clear: Span
) -> tuple[tuple[Anchorage, ...], tuple[Anchorage, ...]]:
    """A bar that laps onto another is carried on by it, and is judged as a lap."""
    lapped = {splice.after for splice in splices}, {splice.before for splice in splices}
    far_faces = (-beam.ends[0].face, beam.length + beam.ends[1].face)

    def at_end(end: int) -> Iterator[Anchorage]:
        for run in runs:
            if run.start < clear[end] + (-END_GAP if end else END_GAP) < run.end:
                found = anchorage(run, clear[end], far_faces[end], at_start=not end)
                yield replace(found, runs_through=True) if run in lapped[end] else found

    return tuple(at_end(0)), tuple(at_end(1))
