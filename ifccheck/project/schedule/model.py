"""A schedule as it was written. Lengths are in metres, and None is a cell left empty."""

from dataclasses import dataclass, field
from typing import Literal

FORMAT = 1

MemberKind = Literal["beam", "column", "wall"]

# One diameter for each bar, the largest first.
Bars = tuple[float, ...]


@dataclass(frozen=True)
class Spaced:
    """Links or wall bars at a spacing. `wider` is the second spacing of "100/150"."""

    diameter: float
    spacing: float
    wider: float | None = None
    legs: int | None = None
    curtains: int | None = None


@dataclass(frozen=True)
class Length:
    """A length, a multiple of some d ("50d"), or a part of the clear length ("L/4")."""

    value: float
    of: Literal["metre", "d", "span"] = "metre"

    def metres(self, d: float, span: float = 0.0) -> float:
        return self.value * {"metre": 1.0, "d": d, "span": span}[self.of]


@dataclass(frozen=True)
class Bent:
    """A hook or an anchorage: the angle turned, in degrees, and a length."""

    angle: float
    length: Length


@dataclass(frozen=True)
class Target:
    """The members that a row is for. Every key given must match; `size` is in metres."""

    kind: MemberKind | None = None
    mark: str = ""
    name: str = ""
    type: str = ""
    guid: str = ""
    floor: str = ""
    size: tuple[float, ...] = ()

    @property
    def label(self) -> str:
        return self.mark or self.name or self.type or self.guid


@dataclass(frozen=True)
class Detail:
    """The steel that a row states. Each triple is the left end, the middle and the right end.

    A `lap` of no length means that there are none. `lap_start` is from the lower or the left
    face, or "middle". `joint_links` and `boundary_links` are "none" where the row says so.
    """

    top: tuple[Bars, Bars, Bars] | None = None
    bottom: tuple[Bars, Bars, Bars] | None = None
    bars: Bars | None = None
    links: tuple[Spaced, Spaced, Spaced] | None = None
    legs: tuple[int, ...] | None = None
    confined_length: Length | None = None
    first_link: float | None = None
    hook: Bent | None = None
    cover: float | None = None
    grade: str | None = None
    lap: Length | None = None
    lap_start: Length | Literal["middle"] | None = None
    lap_share: float | None = None
    lap_links: float | None = None
    anchorage: Bent | None = None
    joint_links: Spaced | Literal["none"] | None = None
    footing_links: float | None = None
    diagonal_bars: Bars | None = None
    diagonal_links: float | None = None
    diagonal_anchorage: Length | None = None
    vertical: Spaced | None = None
    horizontal: Spaced | None = None
    curtains: int | None = None
    end_bars: Bars | None = None
    boundary_length: float | None = None
    boundary_links: Spaced | Literal["none"] | None = None


@dataclass(frozen=True)
class Row:
    """`place` names its file, sheet and row."""

    target: Target
    detail: Detail
    place: str = field(compare=False)


@dataclass(frozen=True)
class Schedule:
    """The rows of one or more schedules."""

    rows: tuple[Row, ...] = ()
