"""Which of a building's floors a row means.

A number counts as the report does: floor 1 is the first suspended floor, with the columns and walls
under it. A name is a level: its beams lie in it, and its columns and walls stand on it.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from ifccheck.ifc.model import Storey
from ifccheck.project.schedule import floors
from ifccheck.project.schedule.notation import plain
from ifccheck.structure.building import Building
from ifccheck.structure.members import Beam, Member

# A file's storey is a floor if it is this near (m) to it; levels nearer than this are one floor.
SAME_LEVEL = 1.0


def floor_of(member: Member) -> int:
    """A beam between floors goes with the floor below it, so that a plinth beam is on floor 0."""
    return max(member.storey - 1, 0) if isinstance(member, Beam) and not member.in_floor else member.storey


@dataclass(frozen=True)
class Levels:
    """`names` gives the level of each of the model's own names, where 0 is the ground."""

    names: dict[str, int]
    top: int

    def floors(self, text: str, is_beam: bool) -> frozenset[int] | None:
        """The values of `floor_of` that a cell takes in, or None if it cannot be understood."""
        if floors.is_every_floor(text):
            return frozenset(range(self.top + 2))
        whole = self._part(plain(text), is_beam)
        parts = [whole] if whole is not None else [self._part(part, is_beam) for part in floors.listed(text)]
        if None in parts:
            return None
        return frozenset(number for part in parts for number in part or ())

    def _part(self, text: str, is_beam: bool) -> range | None:
        if one := self._one(text):
            number, is_name = one
            number += is_name and not is_beam
            return range(number, number + 1)
        if floors.is_typical(text):
            return range(1, self.top + (not is_beam))
        for low_text, high_text in floors.ranges(text):
            low, high = self._one(low_text), self._one(high_text)
            if low and high:
                # In "ground to 3" the number is a level too.
                (first, _), (last, _) = sorted((low, high))
                return range(first + ((low[1] or high[1]) and not is_beam), last + 1)
        return None

    def _one(self, text: str) -> tuple[int, bool] | None:
        """A floor, and whether it is given by name."""
        if text in self.names and not text.isdigit():
            return self.names[text], True
        if (number := floors.floor_number(text)) is not None:
            return number, False
        level = floors.named_level(text)
        return None if level is None else (self.top if level == floors.ROOF else level, True)


def building_levels(building: Building, storeys: Sequence[Storey]) -> Levels:
    names = {}
    for storey in storeys:
        below = [floor.number for floor in building.floors if floor.elevation < storey.elevation + SAME_LEVEL]
        if storey.elevation > building.base - SAME_LEVEL:
            names[plain(storey.name)] = max(below, default=0)
    return Levels(names, len(building.floors))
