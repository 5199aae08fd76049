"""What the rules of IS 1893 measure."""

from ifccheck.facts.is1893 import (
    declared,
    flat_slabs,
    height,
    open_storeys,
    parts,
    plan,
    response,
    separation,
    strength,
    subjects,
    system,
)
from ifccheck.facts.is1893.notes import assumptions, schedules

KINDS = (
    subjects.FLOOR,
    subjects.DIRECTION,
    subjects.SWAY,
    plan.NOTCH,
    plan.PLANE,
    height.STACK,
    response.TWIST,
    open_storeys.INFILL,
    separation.GAP,
    parts.PROJECTION,
    parts.FOOTING,
)

# The modules that define no kind are imported for the facts that they add.
__all__ = ["KINDS", "assumptions", "declared", "flat_slabs", "schedules", "strength", "system"]
