"""Beams and columns from their rows."""

import math
from collections.abc import Sequence
from itertools import pairwise

from ifccheck.project.schedule.model import Bent, Detail, Length, Spaced
from ifccheck.reinforcement.extent import clear_length, goes_on
from ifccheck.reinforcement.model import (
    Anchorage,
    BeamSteel,
    ColumnSteel,
    Diagonal,
    Lap,
    LinkRun,
    Links,
    LinkSet,
    Stretch,
    bar_area,
)
from ifccheck.reinforcement.scheduled import layout
from ifccheck.structure.building import Building
from ifccheck.structure.members import Beam, Column

# The usual covers (m) and link, which only place the bars of a row that gives none.
USUAL_COVER = {"beam": 0.025, "column": 0.04, "wall": 0.025}
USUAL_LINK = 0.008
# Where a row does not say, the ends' bars and links are drawn over this part of the clear length.
END_SHARE = 0.25
# The middle of a diagonal group meets each face this far (m) inside the beam's links.
DIAGONAL_INSET = 0.1

Span = tuple[float, float]


def cover_note(detail: Detail, kind: str) -> str:
    if detail.cover:
        return ""
    return (
        f"The schedule gives no cover, so a {kind}'s bars are placed with {USUAL_COVER[kind] * 1000:.0f} mm."
    )


def scheduled_beam(beam: Beam, detail: Detail, building: Building) -> BeamSteel:
    clear, section = clear_length(building, beam), beam.section
    cover = detail.cover or USUAL_COVER["beam"]
    inset = cover + (max(links.diameter for links in detail.links) if detail.links else USUAL_LINK)
    # Left is the west end, or the south end of a beam that runs nearer to north.
    east, north = beam.end[0] - beam.start[0], beam.end[1] - beam.start[1]
    way = 1 if (east if abs(east) >= abs(north) else north) > 0 else -1

    stretches = None
    if detail.top and detail.bottom:
        faces = [
            (layout.beam_face(top, section, inset, 1), layout.beam_face(bottom, section, inset, -1))
            for top, bottom in zip(detail.top[::way], detail.bottom[::way], strict=True)
        ]
        zones = _zones(clear, END_SHARE * (clear[1] - clear[0]))
        stretches = tuple(
            Stretch(*zone, tuple(sorted(top + bottom)), top, bottom)
            for zone, (top, bottom) in zip(zones, faces, strict=True)
        )
    links = None
    if detail.links:
        size, along = (section.width, section.depth), detail.links[::way]
        counts = [(2, spaced.legs or max(detail.legs or (2,))) for spaced in along]
        sets = [
            layout.link_set(spaced, detail, size, cover, legs, "rectangle")
            for spaced, legs in zip(along, counts, strict=True)
        ]
        # A length given as 2d has to reach as far as the deepest that d can be.
        links = _links(detail, along, sets, clear, section.depth - inset)
    return BeamSteel(
        source="schedule",
        grades=(detail.grade,),
        note=cover_note(detail, "beam"),
        clear=clear,
        stretches=stretches,
        laps=_laps(detail, stretches, links, clear, way),
        links=links,
        anchorages=_anchorages(detail, stretches, goes_on(building, beam)),
        diagonals=_diagonals(detail, clear[1] - clear[0], section.depth - 2 * (inset + DIAGONAL_INSET)),
    )


def scheduled_column(column: Column, detail: Detail, building: Building) -> ColumnSteel:
    clear, section = clear_length(building, column), column.section
    cover, size = detail.cover or USUAL_COVER["column"], (section.width, section.depth)
    inset = cover + (max(links.diameter for links in detail.links) if detail.links else USUAL_LINK)
    stretches = (Stretch(*clear, layout.column_bars(detail.bars, section, inset)),) if detail.bars else None

    def link_set(spaced: Spaced) -> LinkSet:
        legs = layout.column_legs(spaced, detail, size)
        if legs is None and spaced is detail.joint_links and detail.links:
            legs = layout.column_legs(detail.links[2], detail, size)
        return layout.link_set(spaced, detail, size, cover, legs, section.shape)

    links = None
    if detail.links:
        links = _links(detail, detail.links, list(map(link_set, detail.links)), clear, 0.0)
        runs, height = list(links.runs), column.head[2] - column.foot[2]
        if detail.footing_links and not any(isinstance(below, Column) for below in building.supports(column)):
            runs.insert(0, LinkRun(-detail.footing_links, 0.0, runs[0].spacing, runs[0].link))
        if isinstance(detail.joint_links, Spaced) and height > clear[1]:
            runs.append(LinkRun(clear[1], height, detail.joint_links.spacing, link_set(detail.joint_links)))
        links = Links(tuple(runs), links.first, links.zones_known)
    return ColumnSteel(
        source="schedule",
        grades=(detail.grade,),
        note=cover_note(detail, "column"),
        clear=clear,
        stretches=stretches,
        laps=_laps(detail, stretches, links, clear, 1),
        links=links,
        joint_known=links is not None and detail.joint_links is not None,
        footing_known=links is not None and detail.footing_links is not None,
    )


def _zones(clear: Span, end_length: float) -> list[Span]:
    end_length = min(end_length, (clear[1] - clear[0]) / 2)
    return list(pairwise((clear[0], clear[0] + end_length, clear[1] - end_length, clear[1])))


def _links(
    detail: Detail, along: Sequence[Spaced], sets: Sequence[LinkSet], clear: Span, depth: float
) -> Links:
    span, confined = clear[1] - clear[0], detail.confined_length
    runs: list[LinkRun] = []
    zones = _zones(clear, confined.metres(depth, span) if confined else END_SHARE * span)
    for (start, end), spaced, link in zip(zones, along, sets, strict=True):
        if runs and (runs[-1].spacing, runs[-1].link) == (spaced.spacing, link):
            start = runs.pop().start
        if end - start > 1e-9:
            runs.append(LinkRun(start, end, spaced.spacing, link))
    first = (detail.first_link, detail.first_link) if detail.first_link else None
    return Links(tuple(runs), first, zones_known=confined is not None or len(runs) == 1)


def _laps(
    detail: Detail, stretches: Sequence[Stretch] | None, links: Links | None, clear: Span, way: int
) -> tuple[Lap, ...] | None:
    if detail.lap and not detail.lap.value:
        return ()
    diameter = max((bar.diameter for stretch in stretches or () for bar in stretch.bars), default=0.0)
    if not detail.lap or not diameter:
        return None
    length, span = detail.lap.metres(diameter), clear[1] - clear[0]
    start, spacing = None, detail.lap_links
    if detail.lap_start:
        offset = (span - length) / 2 if detail.lap_start == "middle" else detail.lap_start.metres(0.0, span)
        start = clear[0] + offset if way > 0 else clear[1] - offset - length
    if spacing is None and links and len(links.within(*clear)) == 1:
        spacing = links.widest_spacing(*clear)
    elif spacing is None and links and links.zones_known and start is not None:
        spacing = links.widest_spacing(start, start + length)
    return (Lap(diameter, length, start, detail.lap_share, spacing),)


def _anchorages(
    detail: Detail, stretches: Sequence[Stretch] | None, through: tuple[bool, bool]
) -> tuple[tuple[Anchorage, ...], tuple[Anchorage, ...]] | None:
    """Where the beam goes on beyond a support, its bars are taken to run through."""
    stated = detail.anchorage or (Bent(0.0, Length(0.0)) if all(through) else None)
    if not stated or not stretches:
        return None
    first, last = (
        tuple(
            Anchorage(bar.diameter, stated.length.metres(bar.diameter), stated.angle, runs)
            for bar in end.bars
        )
        for end, runs in zip((stretches[0], stretches[-1]), through, strict=True)
    )
    return first, last


def _diagonals(detail: Detail, span: float, rise: float) -> tuple[Diagonal, ...] | None:
    bars, anchorage = detail.diagonal_bars, detail.diagonal_anchorage
    if not bars:
        return None if bars is None else ()
    angle = math.degrees(math.atan2(max(rise, 0.0), span))
    diameters = anchorage.metres(bars[0]) / bars[0] if anchorage else None
    return (
        Diagonal(len(bars), bars[-1], sum(map(bar_area, bars)), angle, detail.diagonal_links, diameters),
    ) * 2
