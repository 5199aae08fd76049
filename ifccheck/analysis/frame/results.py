"""What the frame analysis gives. Arrays by storey run from the lowest storey up."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from ifccheck.geometry.mesh import Floats

Axis = Literal["x", "y"]

# The columns of an array of member forces.
AXIAL, SHEAR_U, SHEAR_V, TORSION, MOMENT_U, MOMENT_V = range(6)


@dataclass(frozen=True)
class Mode:
    """The masses are shares of the whole mass, and of the whole polar inertia."""

    period: float
    mass_x: float
    mass_y: float
    mass_torsion: float


@dataclass(frozen=True, eq=False)
class Static:
    """One direction under the static forces. Drifts are shares of the storey's height.

    `displacement`, `drift` and `stiffness` are at the centre of mass, with the forces there.
    `end_displacements` and `end_drifts` are indexed [eccentricity, storey, end], signed, for the
    two design eccentricities and the two ends of the floor. `rigidity` is the coordinate of each
    floor's centre of rigidity across the force, and `eccentricity` is the centre of mass less that.
    `frame_share` is the part of the storey shear in columns that belong to no wall.
    """

    shear: Floats
    displacement: Floats
    drift: Floats
    stiffness: Floats
    end_displacements: Floats
    end_drifts: Floats
    rigidity: Floats
    eccentricity: Floats
    frame_share: Floats

    @property
    def edge_drift(self) -> Floats:
        """At the worse end, under the worse design eccentricity."""
        return np.asarray(np.abs(self.end_drifts).max(axis=(0, 2)))

    @property
    def edge_displacement(self) -> Floats:
        """At the worse end, under the worse design eccentricity."""
        return np.asarray(np.abs(self.end_displacements).max(axis=(0, 2)))

    @property
    def torsion_ratio(self) -> Floats:
        """The greater movement of the two ends against their average, under the worse eccentricity."""
        return np.asarray(larger_over_mean(self.end_displacements).max(axis=0))

    @property
    def drift_torsion_ratio(self) -> Floats:
        """The same ratio of the end drifts."""
        return np.asarray(larger_over_mean(self.end_drifts).max(axis=0))


@dataclass(frozen=True, eq=False)
class Dynamic:
    """One direction under the spectrum, by CQC, before scaling.

    `drift` is at the centre of mass. The edge figures are at the worse end, and include the worse
    design eccentricity. `scale`, 1 or more, brings the base shear up to the static one.
    """

    shear: Floats
    drift: Floats
    edge_drift: Floats
    edge_displacement: Floats
    scale: float


@dataclass(frozen=True, eq=False)
class Sway:
    """The response to shaking along one axis."""

    static: Static
    dynamic: Dynamic


@dataclass(frozen=True, eq=False)
class Response:
    """`modes` are the longest first, and enough to move the required mass both ways."""

    modes: tuple[Mode, ...]
    x: Sway
    y: Sway

    def along(self, axis: Axis) -> Sway:
        return self.x if axis == "x" else self.y


class Combination(NamedTuple):
    """Factored forces. `gravity` is signed, and `quake` is a size that acts either way."""

    name: str
    gravity: Floats
    quake: Floats
    has_quake: bool

    @property
    def greatest(self) -> Floats:
        return self.gravity + self.quake

    @property
    def least(self) -> Floats:
        return self.gravity - self.quake

    @property
    def peak(self) -> Floats:
        """The largest size, whatever the sign."""
        return np.abs(self.gravity) + self.quake


@dataclass(frozen=True, eq=False)
class MemberForces:
    """Unfactored forces at sections of one member, indexed [station, AXIAL ... MOMENT_V].

    The first station is the foot or start, and the last is the head or end. Between them is one on
    each side of every joint. `stations` are their distances from the first.

    `AXIAL` is positive in compression. u and v are the axes of the member's section: a beam's
    vertical shear is `SHEAR_V`, and `MOMENT_U` is positive where it sags. A wall's u runs along it,
    so `SHEAR_U` and `MOMENT_V` are in its plane; its forces are the whole wall's, boundary columns
    included, about its middle. `quake_x` and `quake_y` are sizes: CQC, scaled up to the static base
    shear, plus the torsion of the worse design eccentricity.

    `simple_dead` and `simple_imposed` are the end shears of a beam if it were simply supported.
    """

    stations: Floats
    dead: Floats
    imposed: Floats
    quake_x: Floats
    quake_y: Floats
    simple_dead: tuple[float, float] = (0.0, 0.0)
    simple_imposed: tuple[float, float] = (0.0, 0.0)


class Unstable(Exception):
    """The frame is a mechanism, or has a loose part. `members` are the ids of those at fault."""

    def __init__(self, members: Iterable[str], cause: str) -> None:
        super().__init__(cause)
        self.members = frozenset(members)
        self.cause = cause


def larger_over_mean(ends: Floats) -> Floats:
    """For pairs of end movements, in the last dimension. Opposed ends give more than 2."""
    larger = np.abs(ends).max(axis=-1)
    # Where the ends cancel, the ratio is held at 100 so that it stays a number.
    mean = np.maximum(np.abs(ends.mean(axis=-1)), larger / 100)
    return np.asarray(np.divide(larger, mean, out=np.ones_like(larger), where=mean > 0))
