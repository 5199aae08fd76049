"""Facts about the gap between two buildings."""

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ifccheck.analysis.shape.gaps import Gap, floors_are_level, narrowest
from ifccheck.engine.vocabulary import FLAG, NUMBER, TEXT, Depends, Kind, Place, Value
from ifccheck.facts.is1893.response import bare
from ifccheck.facts.is1893.subjects import MM
from ifccheck.facts.scope import Scope, Survey, once
from ifccheck.facts.seismic import by_soil, design
from ifccheck.project.words import Soil

# Buildings further apart than this share of the lower one's height cannot meet: two that
# each drift to the limit, at the largest R, close 0.04 of it.
NEIGHBOURS = 0.15


@dataclass(frozen=True)
class Pair:
    taller: Scope
    lower: Scope
    gap: Gap

    @property
    def level(self) -> float:
        """The lower of the two roofs, where the buildings move most beside each other."""
        return min(scope.building.floors[-1].elevation for scope in (self.taller, self.lower))


@once
def pairs(survey: Survey) -> list[Pair]:
    return [
        Pair(taller, lower, gap)
        for taller, lower in combinations(survey.scopes, 2)
        if (gap := narrowest(taller.building, lower.building, NEIGHBOURS * lower.building.height))
    ]


def _place(it: Pair) -> Place:
    one, other = it.gap.parts
    label = f"{it.taller.building.name} and {it.lower.building.name}"
    return Place(it.taller.building.index, None, one.guid, (other.guid,), label, it.gap.point)


GAP: Kind[Pair] = Kind(
    "gap",
    "The space between two buildings that stand close. Its `building` is the taller.",
    pairs,
    _place,
    {"building": lambda it: it.taller},
)


@GAP.fact("mm")
def width(it: Pair) -> float:
    """How near the two come to each other, anywhere above the plinth."""
    return it.gap.width * MM


@GAP.fact(TEXT)
def neighbour(it: Pair) -> str:
    """The name of the lower building."""
    return it.lower.building.name


@GAP.fact(NUMBER)
def storeys(it: Pair) -> int:
    """The storeys of the lower building, over which they face each other."""
    return len(it.lower.building.floors)


@GAP.fact(FLAG)
def has_level_floors(it: Pair) -> bool:
    """Whether their floors are at the same levels."""
    return floors_are_level(it.taller.building, it.lower.building)


@GAP.fact("mm")
def closing(it: Pair) -> Value | Depends:
    """R1 D1 + R2 D2: each building's movement across the gap at the lower roof, times its R."""
    both = (it.taller, it.lower)
    return by_soil(
        it.taller, lambda soil: sum(design(s).reduction * _movement(it, s, soil) for s in both) * MM
    )


def _movement(it: Pair, scope: Scope, soil: Soil) -> float:
    building = scope.building
    levels = [building.level(number) for number in range(len(building.floors) + 1)]
    x, y = (
        float(np.interp(it.level, levels, [0, *bare(scope, axis, soil).dynamic.edge_displacement]))
        for axis in (0, 1)
    )
    if not any(it.gap.across):
        return max(x, y)
    angle = math.atan2(it.gap.across[1], it.gap.across[0]) - building.axes.angle
    return math.hypot(x * math.cos(angle), y * math.sin(angle))
