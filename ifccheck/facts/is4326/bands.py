"""Bands: their breaks, sections and steel."""

import math

from ifccheck.engine.vocabulary import FLAG, NUMBER, TEXT, Assumed, Missing
from ifccheck.facts.is4326.building import NEEDS_FLOORS
from ifccheck.facts.is4326.declared import declared, declared_or_missing, undrawn
from ifccheck.facts.is4326.kinds import BAND, BAND_RUN, BandRun, BandSpan, Of, band_spans
from ifccheck.facts.masonry import (
    declared_band,
    is_declared,
    is_floor_drawn,
    is_under_declared_slab,
    masonry,
    wall_bars,
)
from ifccheck.facts.scope import Scope, once
from ifccheck.masonry.bands import Level, Piece
from ifccheck.masonry.bars import BandBars, band_bars
from ifccheck.masonry.concrete import CRACK
from ifccheck.masonry.stretches import overlap, uncovered
from ifccheck.project.words import Role, Substance

NEEDS_BAND_STEEL = "the bars and links of the bands, drawn or declared (masonry.bands in the project file)"
NEEDS_GRADE = "the grade of the bands' concrete (in the model, or materials.concrete in the project file)"
NEEDS_FOOTINGS = "the footings, drawn or named in the project file (masonry.footings)"

UNNAMED_SLAB = "Slabs of no stated material are taken to be cast concrete, which stands in for a band."


@BAND_RUN.fact("mm")
def gap(it: Of[BandRun]) -> float | Assumed:
    """The length of the break, or 0. A concrete beam, or a slab that bears well, serves as a band."""
    scope, band = it.scope, it.item.band
    if it.item.gap is None:
        slabs = (
            block.part for block in masonry(scope).around[band.wall].blocks if block.part.role is Role.SLAB
        )
        is_assumed = band.slab and not band.pieces and any(part.material.is_assumed for part in slabs)
        return Assumed(0.0, UNNAMED_SLAB) if is_assumed else 0.0
    if is_declared(scope, band):
        return declared(0.0, f"bands.{band.level}")
    if is_under_declared_slab(scope, band):
        return declared(0.0, "floors")
    project = scope.project.masonry
    is_unknown = project.floors is None and project.precast is None and not is_floor_drawn(scope, band.wall)
    if band.level is Level.ROOF and is_unknown and not band.pieces:
        raise Missing(NEEDS_FLOORS)
    return 1000 * (it.item.gap[1] - it.item.gap[0])


@BAND.fact(TEXT, Level)
def level(it: Of[BandSpan]) -> str:
    """Which band it is. "roof" is also the band under each floor."""
    return it.item.band.level


@BAND.fact("m")
def span(it: Of[BandSpan]) -> float:
    """Its panel's span, to the millimetre."""
    return round(it.item.span, 3)


@BAND.fact(FLAG)
def is_provided(it: Of[BandSpan]) -> bool:
    """Whether it is drawn without a break or declared, and no slab stands in for the whole of it."""
    band, extent = it.item.band, it.item.extent
    if not uncovered(extent, band.slab, CRACK) or is_under_declared_slab(it.scope, band):
        return False
    return bool(_pieces(it)) or is_declared(it.scope, band)


@BAND.fact(FLAG)
def is_on_masonry_footing(it: Of[BandSpan]) -> bool | Assumed:
    """Whether its wall stands on a strip of masonry or plain concrete."""
    footings = masonry(it.scope).around[it.item.band.wall].footings
    given = it.scope.project.masonry.footings
    if footings and given != "masonry":
        materials = (part.material for part in footings)
        return all(it.substance is Substance.MASONRY or it.variety == "plain concrete" for it in materials)
    return declared_or_missing(given and given == "masonry", "footings", NEEDS_FOOTINGS)


@BAND.fact("mm")
def width(it: Of[BandSpan]) -> float | Assumed:
    """Its least width within the wall. A declared band is as wide as the wall."""
    if pieces := _pieces(it):
        return 1000 * min(piece.width for piece in pieces)
    return declared(1000 * it.item.band.wall.thickness, _key(it))


@BAND.fact("mm")
def depth(it: Of[BandSpan]) -> float | Assumed:
    """Its least depth, with any slab that is cast on it."""
    if pieces := _pieces(it):
        return 1000 * min(piece.depth for piece in pieces)
    return declared(declared_band(it.scope, it.item.band.level).depth or 0.0, _key(it))


@BAND.fact(FLAG)
def is_brickwork(it: Of[BandSpan]) -> bool:
    """Whether it is drawn as reinforced brickwork, rather than concrete."""
    pieces = _pieces(it)
    return bool(pieces) and all(piece.part.material.substance is Substance.MASONRY for piece in pieces)


@BAND.fact("MPa")
def fck(it: Of[BandSpan]) -> float:
    """The least grade of its concrete."""
    stated = [piece.part.material.fck for piece in _pieces(it)] or [None]
    grades = [grade or it.scope.project.materials.fck or 0.0 for grade in stated]
    if not min(grades):
        raise Missing(NEEDS_GRADE)
    return min(grades)


@BAND.fact(NUMBER)
def bar_count(it: Of[BandSpan]) -> float | Assumed:
    """The fewest long bars at any section."""
    if drawn := _drawn_bars(it.scope).get(it.item):
        return drawn.count
    return _undrawn(it, declared_band(it.scope, it.item.band.level).bars)


@BAND.fact("mm2")
def bar_area(it: Of[BandSpan]) -> float | Assumed:
    """The least area of long bars at any section."""
    if drawn := _drawn_bars(it.scope).get(it.item):
        return 1e6 * drawn.area
    given = declared_band(it.scope, it.item.band.level)
    known = given.bars and given.diameter and given.bars * math.pi / 4 * given.diameter**2
    return _undrawn(it, known)


@BAND.fact("mm")
def link_diameter(it: Of[BandSpan]) -> float | Assumed:
    """Of its thinnest link."""
    drawn = _drawn_bars(it.scope).get(it.item)
    if drawn and drawn.link_spacing:
        return 1000 * drawn.link_diameter
    has_links = any(bars.link_spacing for bars in _drawn_bars(it.scope).values())
    given = declared_band(it.scope, it.item.band.level).link_diameter
    return undrawn(it.scope, given, _key(it), NEEDS_BAND_STEEL, has_links)


@BAND.fact("mm")
def link_spacing(it: Of[BandSpan]) -> float | Assumed:
    """The greatest distance between its links."""
    drawn = _drawn_bars(it.scope).get(it.item)
    if drawn and drawn.link_spacing:
        return 1000 * drawn.link_spacing
    return declared_or_missing(
        declared_band(it.scope, it.item.band.level).link_spacing, _key(it), NEEDS_BAND_STEEL
    )


def _key(it: Of[BandSpan]) -> str:
    return f"bands.{it.item.band.level}"


def _undrawn(it: Of[BandSpan], given: float | None) -> float | Assumed:
    return undrawn(it.scope, given, _key(it), NEEDS_BAND_STEEL, bool(_drawn_bars(it.scope)))


def _pieces(it: Of[BandSpan]) -> list[Piece]:
    """What is drawn of it where no slab serves. Loose lintels and broken bands have no section to judge."""
    band, extent = it.item.band, it.item.extent
    if any(overlap(found, extent) > CRACK for found in band.breaks):
        return []
    needed = uncovered(extent, band.slab, CRACK)
    return [
        piece for piece in band.pieces if any(overlap(piece.extent, stretch) > CRACK for stretch in needed)
    ]


@once
def _drawn_bars(scope: Scope) -> dict[BandSpan, BandBars]:
    spans = (span for found in band_spans(scope).values() for span in found)
    in_walls = wall_bars(scope)
    drawn = (
        (s, band_bars(s.band, s.extent, in_walls[s.band.wall])) for s in spans if len(in_walls[s.band.wall])
    )
    return {span: bars for span, bars in drawn if bars}
