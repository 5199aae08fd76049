"""The subjects and facts of IS 4326."""

from ifccheck.facts.is4326 import bands, building, openings, steel, walls
from ifccheck.facts.is4326.kinds import BAND, BAND_RUN, BEARING_WALL, JUNCTION, PIER, WALL_OPENING, WALL_PANEL
from ifccheck.facts.is4326.notes import assumptions
from ifccheck.facts.is4326.parts import FREE_WALL, STAIRCASE
from ifccheck.facts.is4326.schedules import schedules

__all__ = ["KINDS", "assumptions", "bands", "building", "openings", "schedules", "steel", "walls"]

KINDS = (BEARING_WALL, WALL_PANEL, WALL_OPENING, PIER, JUNCTION, BAND, BAND_RUN, FREE_WALL, STAIRCASE)
