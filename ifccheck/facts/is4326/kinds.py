"""The subjects of masonry rules, and where each one is."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from ifccheck.engine.vocabulary import Kind, Place
from ifccheck.facts.masonry import corner_bars, masonry
from ifccheck.facts.places import member_place
from ifccheck.facts.scope import Scope, Survey, once
from ifccheck.masonry.bands import Band
from ifccheck.masonry.junctions import Junction
from ifccheck.masonry.panels import Aperture, Panel, Pier
from ifccheck.masonry.stretches import Stretch, common, middle, overlap
from ifccheck.masonry.walls import BearingWall

T = TypeVar("T")


@dataclass(frozen=True)
class Of(Generic[T]):
    """A piece of a building's masonry."""

    scope: Scope
    item: T


@dataclass(frozen=True)
class BandSpan:
    """A band within one panel, whose span sets its steel."""

    band: Band
    extent: Stretch
    span: float


@dataclass(frozen=True)
class BandRun:
    """One break in a band, or the whole of a band that has none."""

    band: Band
    gap: Stretch | None


def masonry_kind(
    name: str,
    doc: str,
    items: Callable[[Scope], Iterable[T]],
    place: Callable[[Scope, T], Place],
    parents: Mapping[str, Callable[[Of[T]], Any]] | None = None,
) -> Kind[Of[T]]:
    def find(survey: Survey) -> list[Of[T]]:
        return [Of(scope, item) for scope in survey.scopes for item in items(scope)]

    leads = parents or {"building": lambda it: it.scope}
    return Kind(name, doc, find, lambda it: place(it.scope, it.item), leads)


def place_on(
    scope: Scope, wall: BearingWall, along: Stretch, levels: Stretch, related: Iterable[str] = ()
) -> Place:
    """A patch of a wall's elevation. The element is the piece of the wall that is drawn nearest to it."""
    sides = (-wall.half, wall.half)
    corners = scope.building.axes.to_file(
        [(*wall.point(s, n), z) for s in along for n in sides for z in levels]
    )
    (x0, y0, z0), (x1, y1, z1) = corners.min(axis=0).tolist(), corners.max(axis=0).tolist()
    part = wall.part_near(middle(along), middle(levels))
    start, end = (wall.point(s) for s in along)
    patch = replace(wall.member, parts=(part,), start=start, end=end, bottom=levels[0], top=levels[1])
    others = tuple(guid for guid in dict.fromkeys(related) if guid != part.guid)
    return replace(member_place(scope, patch), related=others, region=((x0, y0, z0), (x1, y1, z1)))


@once
def band_spans(scope: Scope) -> dict[Band, list[BandSpan]]:
    found = masonry(scope)
    return {
        band: [
            BandSpan(band, common(band.extent, panel.extent), panel.span)
            for panel in found.panels_in[band.wall]
            if overlap(band.extent, panel.extent) > 0
        ]
        or [BandSpan(band, band.extent, band.wall.member.length)]
        for band in found.bands
    }


def _heights(wall: BearingWall) -> Stretch:
    return wall.member.bottom, wall.member.top


def _opening_place(scope: Scope, aperture: Aperture) -> Place:
    return place_on(scope, aperture.wall, aperture.extent, aperture.levels)


def _pier_place(scope: Scope, pier: Pier) -> Place:
    wall = pier.before.panel.line.wall_in(pier.extent)
    return place_on(scope, wall, pier.extent, common(pier.before.levels, pier.after.levels))


def _band_place(scope: Scope, band: Band, extent: Stretch) -> Place:
    drawn = (piece.part.guid for piece in band.pieces if overlap(piece.extent, extent) > -band.wall.half)
    return place_on(scope, band.wall, extent, band.levels_over(extent), drawn)


def _junction_place(scope: Scope, junction: Junction) -> Place:
    wall = junction.walls[0]
    faces = next(crossing.faces for crossing in junction.crossings if crossing.wall is wall)
    others = (c.wall.part_near(c.at, wall.floor).guid for c in junction.crossings)
    return place_on(scope, wall, faces, (wall.member.bottom, junction.top), others)


BEARING_WALL: Kind[Of[BearingWall]] = masonry_kind(
    "bearing_wall",
    "One storey of a straight masonry wall that carries a masonry or mixed building.",
    lambda scope: masonry(scope).walls,
    lambda scope, wall: member_place(scope, wall.member),
)
WALL_PANEL: Kind[Of[Panel]] = masonry_kind(
    "wall_panel",
    "A bearing wall between two cross walls or free ends.",
    lambda scope: masonry(scope).panels,
    lambda scope, panel: place_on(scope, panel.wall, panel.extent, _heights(panel.wall)),
    {"bearing_wall": lambda it: Of(it.scope, it.item.wall)},
)
WALL_OPENING: Kind[Of[Aperture]] = masonry_kind(
    "wall_opening",
    "A door, window or ventilator in a bearing wall.",
    lambda scope: masonry(scope).apertures,
    _opening_place,
    {"bearing_wall": lambda it: Of(it.scope, it.item.wall)},
)
PIER: Kind[Of[Pier]] = masonry_kind(
    "pier", "The masonry between two openings of one panel.", lambda scope: masonry(scope).piers, _pier_place
)
JUNCTION: Kind[Of[Junction]] = masonry_kind(
    "junction",
    "One storey of a corner, T or cross of bearing walls. Its `bearing_wall` is the longest of them.",
    corner_bars,
    _junction_place,
    {"bearing_wall": lambda it: Of(it.scope, it.item.walls[0])},
)
BAND: Kind[Of[BandSpan]] = masonry_kind(
    "band",
    "The plinth, lintel, roof or gable band of one panel, whether or not it is there.",
    lambda scope: (span for spans in band_spans(scope).values() for span in spans),
    lambda scope, span: _band_place(scope, span.band, span.extent),
    {"bearing_wall": lambda it: Of(it.scope, it.item.band.wall)},
)
BAND_RUN: Kind[Of[BandRun]] = masonry_kind(
    "band_run",
    "Each break in a wall's band, or the whole if it has none. Its `band` is the wall's longest span of it.",
    lambda scope: (BandRun(band, gap) for band in masonry(scope).bands for gap in band.breaks or (None,)),
    lambda scope, run: _band_place(scope, run.band, run.gap or run.band.extent),
    {"band": lambda it: Of(it.scope, max(band_spans(it.scope)[it.item.band], key=lambda span: span.span))},
)
