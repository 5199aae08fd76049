"""Where a member is, in words that the drawings use."""

import numpy as np
import shapely

from ifccheck.engine.vocabulary import Place
from ifccheck.facts.scope import Scope, once
from ifccheck.structure.members import Member, centre

# A member further than this from a grid line is not named after it.
GRID_REACH = 0.6


def member_place(scope: Scope, member: Member) -> Place:
    """A member's place, remembered, since many rules ask for it."""
    known = _places(scope)
    if member not in known:
        building = scope.building
        x, y, z = building.axes.to_file(centre(member)).tolist()
        element = member.parts[0].element
        name = element.mark or element.name or member.id
        grid = _grid_reference(scope, x, y)
        known[member] = Place(
            building.index,
            min(max(member.storey, 1), len(building.floors)),
            member.guid,
            member.guids[1:],
            f"{name}, grid {grid}" if grid else name,
            (x, y, z),
        )
    return known[member]


@once
def _places(scope: Scope) -> dict[Member, Place]:
    return {}


@once
def _grid(scope: Scope) -> shapely.STRtree:
    return shapely.STRtree([shapely.LineString([g.start, g.end]) for g in scope.survey.site.model.grid])


def _grid_reference(scope: Scope, x: float, y: float) -> str:
    lines = scope.survey.site.model.grid
    if not lines:
        return ""
    tree, point = _grid(scope), shapely.Point(x, y)
    near = tree.query(point, "dwithin", GRID_REACH)
    nearest = near[np.argsort(shapely.distance(tree.geometries[near], point))]
    names = list(dict.fromkeys(lines[i].name for i in nearest))[:2]
    return "/".join(sorted(names, key=lambda name: (name[:1].isdigit(), name)))
