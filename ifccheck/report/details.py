"""What the report carries for the writers alone: solids, members and every check, the passes too."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Literal

from ifccheck.geometry.mesh import Mesh, Point3
from ifccheck.report.layout import Layout


@dataclass(frozen=True, slots=True)
class Body:
    """An element's solid, in the file's coordinates.

    `floors` are those of the storeys that it is in, and `members` the ids of those that it is part of.
    """

    guid: str
    role: str
    building: int | None
    floors: tuple[int, ...]
    mesh: Mesh
    members: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class MemberDetail:
    """One storey of a column or wall, one span of a beam, a slab or a footing.

    `elements` are the GUIDs that it was drawn as. `bears_on` is the id of the next member on its
    way down, "ground", or None where it has no way.
    """

    id: str
    building: int
    floor: int
    role: str
    label: str
    elements: tuple[str, ...]
    section: str
    material: str
    bears_on: str | None


@dataclass(frozen=True, slots=True)
class CheckDetail:
    """One rule on one subject. `working` is a function, since few are ever shown."""

    rule: str
    outcome: Literal["pass", "fail", "undetermined"]
    building: int | None
    floor: int | None
    element: str | None
    related: tuple[str, ...]
    label: str
    point: Point3 | None
    needs: str | None
    working: Callable[[], str]


@dataclass(frozen=True)
class Details:
    """Each part is built when it is first asked for. A report read from JSON has none.

    `inputs` are the files that no output may replace, and `previous` is the one compared with.
    """

    inputs: tuple[Path, ...] = field(default=(), compare=False)
    previous: Path | None = field(default=None, compare=False)
    find_bodies: Callable[[], tuple[Body, ...]] = field(default=tuple, compare=False)
    find_members: Callable[[], tuple[MemberDetail, ...]] = field(default=tuple, compare=False)
    find_checks: Callable[[], tuple[CheckDetail, ...]] = field(default=tuple, compare=False)
    find_layouts: Callable[[], tuple[Layout, ...]] = field(default=tuple, compare=False)

    @cached_property
    def bodies(self) -> tuple[Body, ...]:
        return self.find_bodies()

    @cached_property
    def members(self) -> Mapping[tuple[int, str], MemberDetail]:
        """By building and id."""
        return {(member.building, member.id): member for member in self.find_members()}

    @cached_property
    def checks(self) -> tuple[CheckDetail, ...]:
        return self.find_checks()

    @cached_property
    def layouts(self) -> tuple[Layout, ...]:
        """One for each building."""
        return self.find_layouts()

    def load_path(self, member: MemberDetail) -> tuple[MemberDetail, ...]:
        """The members that carry this one, from the nearest down to the one on the ground."""
        path = [member]
        while below := self.members.get((member.building, path[-1].bears_on or "")):
            path.append(below)
        return tuple(path[1:])

    def __reduce__(self) -> tuple[type["Details"], tuple[object, ...]]:
        """A report that is sent to another process takes its solids, so that it can still be drawn."""
        built = partial(tuple, self.bodies), partial(tuple, self.find_members())
        return Details, (self.inputs, self.previous, *built, tuple, partial(tuple, self.layouts))
