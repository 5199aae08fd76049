"""Buildings, and the site that they stand on."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import networkx as nx
from shapely import Geometry

from ifccheck.geometry.axes import Axes
from ifccheck.ifc.model import Element, Model
from ifccheck.project.words import Role, System
from ifccheck.structure.members import Beam, Brace, Column, Member, Slab, Wall
from ifccheck.structure.part import Part

GROUND = "ground"

M = TypeVar("M", bound=Member)


@dataclass(frozen=True, eq=False)
class Floor:
    """A suspended level, numbered from 1. `elevation` is the top of its slab.

    `outline` is the union of its slabs and beam tops, holes kept; where no slab is drawn it is
    the area that the beams or walls enclose. `framed_outline` leaves out holes, cantilevered
    balconies and sunshades.
    """

    number: int
    name: str
    elevation: float
    outline: Geometry
    framed_outline: Geometry
    has_slab: bool


@dataclass(frozen=True, eq=False)
class Building:
    """One structure. `parts` is everything that belongs to it and is not ignored.

    `graph` has a node for `GROUND`, for each floor ("floor 1") and for each member's id. An edge
    runs from a member to what it bears on, with the point of contact as `at`. `floor` nodes have
    edges to the columns and walls that carry them. `load_paths` maps a member's id to the next
    node on its way to the ground, and lacks those that have no way.
    `gaps` is empty, or says what the model needs before loads can be traced in it.
    `notes` are what a reader should know about how it was understood.
    """

    index: int
    name: str
    axes: Axes
    system: System
    system_reason: str
    base: float
    plinth: float | None
    basements: int
    floors: tuple[Floor, ...]
    parts: tuple[Part, ...]
    members: Mapping[str, Member]
    graph: nx.DiGraph
    load_paths: Mapping[str, str]
    gaps: str = ""
    notes: tuple[str, ...] = ()

    @property
    def height(self) -> float:
        """From the base to the top floor."""
        return self.floors[-1].elevation - self.base

    def level(self, floor: int) -> float:
        """The elevation of a floor, where floor 0 is the base."""
        return self.floors[floor - 1].elevation if floor else self.base

    @cached_property
    def columns(self) -> tuple[Column, ...]:
        return self._of(Column)

    @cached_property
    def beams(self) -> tuple[Beam, ...]:
        return self._of(Beam)

    @cached_property
    def braces(self) -> tuple[Brace, ...]:
        return self._of(Brace)

    @cached_property
    def walls(self) -> tuple[Wall, ...]:
        return self._of(Wall)

    @cached_property
    def slabs(self) -> tuple[Slab, ...]:
        return self._of(Slab)

    def supports(self, member: Member) -> tuple[Member, ...]:
        """The members that this one bears on."""
        return tuple(self.members[n] for n in self.graph.successors(member.id) if n in self.members)

    def carried(self, member: Member) -> tuple[Member, ...]:
        """The members that bear on this one."""
        return tuple(self.members[n] for n in self.graph.predecessors(member.id) if n in self.members)

    def is_founded(self, member: Member) -> bool:
        """Whether it stands directly on the ground, a footing or the basement."""
        return bool(self.graph.has_edge(member.id, GROUND)) or any(
            below.role is Role.FOOTING or below.storey == 0 for below in self.supports(member)
        )

    def load_path(self, member: Member) -> tuple[str, ...]:
        """The nodes from a member down to `GROUND`, or nothing if it is unsupported."""
        path = [member.id]
        while path[-1] in self.load_paths:
            path.append(self.load_paths[path[-1]])
        return tuple(path) if path[-1] == GROUND else ()

    def _of(self, kind: type[M]) -> tuple[M, ...]:
        return tuple(member for member in self.members.values() if isinstance(member, kind))


@dataclass(frozen=True, eq=False)
class Reading:
    """What became of one element. `duplicate_of` is the element that counts in its place.

    `size` is its least and its greatest size.
    """

    element: Element
    role: Role
    reason: str
    part: Part | None = None
    building: int | None = None
    duplicate_of: Element | None = None
    size: tuple[float, float] = (0.0, 0.0)

    @property
    def has_solid(self) -> bool:
        return self.size[1] > 0


@dataclass(frozen=True, eq=False)
class Site:
    """`buildings` are tallest first, and `readings` has one entry for each element.

    `free_walls` are compound and other free-standing walls that belong to no building, in the
    first building's axes. `notes` has the overrides that matched nothing, and like remarks.
    """

    model: Model
    buildings: tuple[Building, ...]
    readings: tuple[Reading, ...]
    free_walls: tuple[Wall, ...] = ()
    notes: tuple[str, ...] = ()
