"""The equivalent static method (IS 1893:2016 cl. 7.6; 2002 cl. 7.5 and 7.7)."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from ifccheck.analysis.spectrum import Spectrum


@dataclass(frozen=True)
class StaticForces:
    """One direction's forces in kN, lowest floor first. `least_ah` is the minimum of VB / W."""

    period: float
    sa: float
    ah: float
    least_ah: float
    base_shear: float
    floor_forces: tuple[float, ...]

    @property
    def storey_shears(self) -> tuple[float, ...]:
        return tuple(accumulate(reversed(self.floor_forces)))[::-1]


@dataclass(frozen=True)
class Shaking:
    """The design earthquake on one soil. `static` is along X, then Y; `av` is the vertical coefficient."""

    spectrum: Spectrum
    static: tuple[StaticForces, StaticForces]
    av: float


def force_shares(weights: Sequence[float], heights: Sequence[float]) -> tuple[float, ...]:
    """Each floor's share of the base shear, in proportion to W h2."""
    moments = [weight * height**2 for weight, height in zip(weights, heights, strict=True)]
    total = sum(moments)
    return tuple(moment / total for moment in moments)


def static_forces(
    spectrum: Spectrum, period: float, least_ah: float, weights: Sequence[float], heights: Sequence[float]
) -> StaticForces:
    """The base shear and floor forces, for floors at `heights` above the base."""
    ah = spectrum.static_ah(period)
    base_shear = max(ah, least_ah) * sum(weights)
    forces = tuple(base_shear * share for share in force_shares(weights, heights))
    return StaticForces(period, spectrum.static_sa(period), ah, least_ah, base_shear, forces)
