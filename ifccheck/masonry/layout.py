"""A building's bearing walls, read as a whole."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ifccheck.masonry.bands import Band
from ifccheck.masonry.junctions import Crossing, Junction, crossings_of, junctions_of
from ifccheck.masonry.panels import (
    Aperture,
    Panel,
    Pier,
    apertures_of,
    enclosure,
    openings_below,
    panels_of,
    piers_of,
    pilasters,
)
from ifccheck.masonry.placing import Conventions, bands_of, usual_head
from ifccheck.masonry.storeys import storeys_of
from ifccheck.masonry.stretches import overlap
from ifccheck.masonry.surroundings import Surroundings, surroundings_of
from ifccheck.masonry.walls import BearingWall, lines_of
from ifccheck.project.words import Role
from ifccheck.structure.building import Building
from ifccheck.structure.members import Wall


@dataclass(frozen=True, eq=False)
class Masonry:
    """`heads` has each storey's usual level of heads, and `below` the opening that is under another.

    `unloaded` are the low walls that carry nothing, and so stand free.
    """

    walls: tuple[BearingWall, ...]
    crossings: Mapping[BearingWall, list[Crossing]]
    around: Mapping[BearingWall, Surroundings]
    junctions: tuple[Junction, ...]
    panels: tuple[Panel, ...]
    apertures: tuple[Aperture, ...]
    piers: tuple[Pier, ...]
    below: Mapping[Aperture, Aperture]
    heads: Mapping[int, float | None]
    bands: tuple[Band, ...]
    unloaded: tuple[Wall, ...]

    @cached_property
    def panels_in(self) -> dict[BearingWall, list[Panel]]:
        """The panels that each wall is part of."""
        found: dict[BearingWall, list[Panel]] = {wall: [] for wall in self.walls}
        for panel in self.panels:
            for wall in panel.line.walls:
                if overlap(panel.extent, wall.extent) > 0:
                    found[wall].append(panel)
        return found


def read_masonry(building: Building, conventions: Conventions) -> Masonry:
    """The masonry that carries a building above its base. A framed building has none."""
    storeys = storeys_of(building)
    lines = {storey: lines_of(building, storey.bearing, storey.floor) for storey in storeys if storey.bearing}
    walls = tuple(wall for found in lines.values() for line in found for wall in line.walls)
    around = surroundings_of(building, walls, conventions.slabs_tie) if walls else {}
    crossings, heads = {}, {}
    junctions, panels, apertures, piers, bands = [], [], [], [], []
    for storey, found in lines.items():
        concrete = [
            wall for wall in building.walls if wall.storey == storey.number and wall.role is Role.SHEAR_WALL
        ]
        met = crossings_of(found, [*storey.bearing, *concrete])
        joints, inside = junctions_of(met), enclosure(building, storey.number)
        for line in found:
            props = [at for wall in line.walls for at in pilasters(wall, around[wall].props)]
            between = panels_of(
                line, [crossing for wall in line.walls for crossing in met[wall]], props, inside
            )
            openings = apertures_of(line, between)
            panels += between
            apertures += openings
            piers += list(piers_of(openings))
        crossings.update(met)
        junctions += joints
        heads[storey.number] = usual_head(list(met), conventions)
        bands += bands_of(building, met, joints, around, conventions)
    return Masonry(
        walls,
        crossings,
        around,
        tuple(junctions),
        tuple(panels),
        tuple(apertures),
        tuple(piers),
        openings_below(apertures),
        heads,
        tuple(bands),
        tuple(wall for storey in storeys for wall in storey.unloaded),
    )
