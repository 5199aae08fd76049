"""What the frame analysis is given. Sequences by floor run from the lowest floor up."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ifccheck.geometry.mesh import Point2


@dataclass(frozen=True)
class FloorMass:
    """In tonnes, at `centre`, with the polar inertia about that centre in t m2."""

    mass: float
    centre: Point2
    inertia: float


@dataclass(frozen=True)
class FloorLoad:
    """What acts on a floor's outline beside the weight of what is drawn, in kN/m2, unreduced."""

    dead: float
    imposed: float


@dataclass(frozen=True)
class Shaking:
    """The design earthquake on one soil.

    `forces_x` and `forces_y` are the static floor forces. `spectrum` gives the design acceleration
    of a mode, as a share of g, from its period.
    """

    forces_x: Sequence[float]
    forces_y: Sequence[float]
    spectrum: Callable[[float], float]


@dataclass(frozen=True)
class Elasticity:
    """Moduli in MPa, and the shares of the gross second moment that members keep once cracked.

    Concrete has `concrete_factor` times the root of its grade, which is `fck` where none is stated.
    """

    fck: float
    concrete_factor: float
    steel: float
    timber: float
    masonry: float
    column_share: float
    beam_share: float
    wall_share: float
    strut_factor: float
    strut_power: float


@dataclass(frozen=True)
class Method:
    """The design eccentricities are `magnifier` es + `accidental` b, and es - `accidental` b."""

    magnifier: float
    accidental: float
    damping: float
    modal_mass: float


@dataclass(frozen=True)
class LoadFactors:
    """One load combination."""

    dead: float
    imposed: float
    quake: float


@dataclass(frozen=True)
class Vertical:
    """Vertical shaking: `coefficient` times the dead load and `imposed_share` of the imposed load.

    `cross_share` of it acts with horizontal shaking, and as much of that acts with the whole of it.
    """

    coefficient: float
    imposed_share: float
    cross_share: float
