"""The facts that the rules of IS 13920 use."""

from ifccheck.facts.is13920 import (  # noqa: F401
    beam_bars,
    beam_forces,
    column_bars,
    column_forces,
    confinement,
    grades,
    joints,
    laps,
    links,
    restraint,
    sizes,
    wall_bars,
    wall_forces,
    walls,
)
from ifccheck.facts.is13920.notes import notes
from ifccheck.facts.is13920.schedules import schedules
from ifccheck.facts.is13920.subjects import KINDS

__all__ = ["KINDS", "notes", "schedules"]
