"""Keeps a stranger from undercutting an authority's setting through another key.

The use decides I and the imposed load, and the system and its ductility decide R, unless the
project gives these itself. A submission's own values stand only where they ask for more.
"""

from dataclasses import replace
from typing import Any

from ifccheck.facts.scope import Survey
from ifccheck.facts.seismic import design
from ifccheck.project.model import Loads
from ifccheck.project.submitted import Admitted, not_lighter
from ifccheck.report.text import listed


def upheld(survey: Survey, admitted: Admitted) -> Admitted:
    """Changes no key that bears on how the model is read, so the survey's site still holds."""
    given, ours = admitted.project, admitted.defaults
    unset = given.model_copy(update={"importance": None, "reduction": None})
    scopes = Survey(survey.site, unset, survey.tables, survey.schedule).scopes
    changes: dict[str, Any] = {}
    if ours.occupancy and given.importance and not ours.importance:
        least = max(design(scope).importance for scope in scopes)
        changes |= {"importance": least} if given.importance < least else {}
    if (ours.system or ours.ductile is not None) and given.reduction and not ours.reduction:
        most = min(design(scope).reduction for scope in scopes)
        changes |= {"reduction": most} if given.reduction > most else {}
    if ours.occupancy and ours.loads.imposed is None:
        imposed = survey.tables["is1893"]["loads"]["imposed"][ours.occupancy]
        loads = not_lighter(given.loads, Loads(imposed=imposed))
        update = {
            "imposed": loads.imposed if (loads.imposed or 0.0) >= imposed else None,
            "floors": {
                n: given.loads.floors[n] if _sets(ours.loads, n) else it for n, it in loads.floors.items()
            },
        }
        loads = loads.model_copy(update=update)
        changes |= {"loads": loads} if loads.model_dump() != given.loads.model_dump() else {}
    if not changes:
        return admitted
    note = f"The submission's {listed(changes)} would undercut the authority's settings, which are used."
    return replace(admitted, project=given.model_copy(update=changes), notes=(*admitted.notes, note))


def _sets(loads: Loads, floor: int) -> bool:
    return floor in loads.floors and loads.floors[floor].imposed is not None
