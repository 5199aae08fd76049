"""The design spectrum at 5 % damping (IS 1893 cl. 6.4)."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Spectrum:
    """Sa/g rises from 1 to `plateau` at `rise` seconds, and past `corner` is `decay` / T.

    Past `tail` seconds it is level. The static method reads it at `static_from` seconds or
    later. `factor` is (Z/2)(I/R), and `least_when_stiff` is the floor on Ah up to `rise`.
    """

    plateau: float
    rise: float
    corner: float
    decay: float
    tail: float
    static_from: float
    factor: float
    least_when_stiff: float = 0.0

    def sa(self, period: float) -> float:
        """Sa/g of a mode. The corner belongs to the plateau, which is the higher branch."""
        if period < self.rise:
            return 1 + (self.plateau - 1) * period / self.rise
        return self.plateau if period <= self.corner else self.decay / min(period, self.tail)

    def static_sa(self, period: float) -> float:
        """Sa/g for the equivalent static method."""
        return self.sa(max(period, self.static_from))

    def ah(self, period: float) -> float:
        """The design horizontal coefficient of a mode."""
        return self._coefficient(self.sa(period), period)

    def static_ah(self, period: float) -> float:
        """The design horizontal coefficient for the equivalent static method."""
        return self._coefficient(self.static_sa(period), period)

    def _coefficient(self, sa: float, period: float) -> float:
        return max(self.factor * sa, self.least_when_stiff if period <= self.rise else 0.0)
