"""The kinds of subject that several topics of IS 1893 share."""

from collections.abc import Iterable
from dataclasses import dataclass

from ifccheck.analysis.layout import AXES, StoreyLayout
from ifccheck.analysis.shape.tiers import Tier, tiers_of
from ifccheck.engine.vocabulary import FLAG, TEXT, Kind, Place
from ifccheck.facts.scope import Scope, Survey, once
from ifccheck.facts.seismic import layouts
from ifccheck.facts.subjects import STOREY, Storey
from ifccheck.geometry.mesh import Point3
from ifccheck.structure.members import Member

AXIS_NAMES = ("X", "Y")
MM = 1000


@dataclass(frozen=True)
class Direction:
    """A building shaken along X (0) or Y (1)."""

    scope: Scope
    axis: int


@dataclass(frozen=True)
class Sway:
    """One storey shaken along one axis. `index` counts the storeys from 0."""

    scope: Scope
    axis: int
    index: int

    @property
    def storey(self) -> Storey:
        return Storey(self.scope, self.scope.building.floors[self.index])

    @property
    def layout(self) -> StoreyLayout:
        return layouts(self.scope)[self.index]

    @property
    def tier(self) -> Tier:
        return tiers(self.scope)[tier_number(self.storey)]


@once
def tiers(scope: Scope) -> list[Tier]:
    return tiers_of(scope.building.floors)


def tier_number(it: Storey) -> int:
    """Its place in `tiers`."""
    return next(k for k, tier in enumerate(tiers(it.scope)) if it.floor.number - 1 in tier)


def storeys_of(scope: Scope) -> list[Storey]:
    return [Storey(scope, floor) for floor in scope.building.floors]


def all_storeys(survey: Survey) -> list[Storey]:
    return [storey for scope in survey.scopes for storey in storeys_of(scope)]


def directions(survey: Survey) -> list[Direction]:
    return [Direction(scope, axis) for scope in survey.scopes for axis in AXES]


def sways(scope: Scope) -> list[Sway]:
    return [Sway(scope, axis, index) for axis in AXES for index in range(len(scope.building.floors))]


def guids(members: Iterable[Member]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(guid for member in members for guid in member.guids))


def in_file(scope: Scope, point: Point3) -> Point3:
    """A point of the building's axes, in the file's."""
    x, y, z = scope.building.axes.to_file(point).tolist()
    return x, y, z


def floor_members(it: Storey) -> list[Member]:
    """A floor's slabs, or its beams where it has none."""
    building, number = it.scope.building, it.floor.number
    slabs: list[Member] = [slab for slab in building.slabs if slab.in_floor and slab.storey == number]
    return slabs or [beam for beam in building.beams if beam.in_floor and beam.storey == number]


def sway_place(it: Sway) -> Place:
    """A storey, shown by what carries it."""
    floor, carrying = it.storey.floor, guids((*it.layout.uprights, *it.layout.braces))
    label = f"storey {floor.number}, along {AXIS_NAMES[it.axis]}"
    return Place(it.scope.building.index, floor.number, related=carrying, label=label)


FLOOR: Kind[Storey] = Kind(
    "floor",
    "A floor as a plate and a mass.",
    all_storeys,
    lambda it: Place(it.scope.building.index, it.floor.number, None, guids(floor_members(it)), it.floor.name),
    {"storey": lambda it: it},
)
DIRECTION: Kind[Direction] = Kind(
    "direction",
    "A building shaken along one of its two axes.",
    directions,
    lambda it: Place(it.scope.building.index, label=f"along {AXIS_NAMES[it.axis]}"),
    {"building": lambda it: it.scope},
)
SWAY: Kind[Sway] = Kind(
    "sway",
    "One storey, shaken along one of the building's axes.",
    lambda survey: [sway for scope in survey.scopes for sway in sways(scope)],
    sway_place,
    {"storey": lambda it: it.storey, "direction": lambda it: Direction(it.scope, it.axis)},
)


@STOREY.fact(FLAG)
def has_storey_above(it: Storey) -> bool:
    """Whether there is one to compare it with. Of floors that lie side by side, the lowest stands for all."""
    return any(tier.start == it.floor.number - 1 for tier in tiers(it.scope)[:-1])


@STOREY.fact(FLAG)
def has_storey_below(it: Storey) -> bool:
    """The same for a storey below."""
    return any(tier.start == it.floor.number - 1 for tier in tiers(it.scope)[1:])


@DIRECTION.fact(TEXT, AXIS_NAMES)
def axis(it: Direction) -> str:
    """The building's axis along which it is shaken."""
    return AXIS_NAMES[it.axis]
