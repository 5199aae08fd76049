"""Natural modes, and their combination under a spectrum (IS 1893 cl. 7.7.5)."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import linalg

from ifccheck.analysis.frame.inputs import FloorMass
from ifccheck.analysis.frame.results import Axis, Mode
from ifccheck.geometry.mesh import Floats

GRAVITY = 9.81
# Modes whose squared frequencies are this close are one repeated mode, whose shapes may be any mix.
REPEATED = 1e-3
# Responses are summed over the modes that move this share of the mass, well past what is required.
SUMMED_MASS = 0.99
# The rules on modes look at this many in each direction.
LEADING_MODES = 3


@dataclass(frozen=True, eq=False)
class Modes:
    """Longest first. `shapes` has a column of floor freedoms for each mode, of unit modal mass."""

    periods: Floats
    shapes: Floats
    masses: Floats

    @cached_property
    def participation(self) -> Floats:
        """Indexed [mode, X or Y or turn]."""
        return _participation(self.shapes, self.masses)

    @cached_property
    def shares(self) -> Floats:
        """The share of the mass that each mode moves, indexed like `participation`."""
        return np.asarray(self.participation**2 / self.masses.reshape(-1, 3).sum(axis=0))

    @cached_property
    def summed(self) -> int:
        """How many modes the responses are summed over."""
        return self.count_for(SUMMED_MASS)

    def count_for(self, share: float) -> int:
        """How many modes move this share of the mass both ways, and include the leading ones."""
        count = int(np.sum(np.cumsum(self.shares[:, :2], axis=0).min(axis=1) < share)) + 1
        for axis in (0, 1):
            leading = np.flatnonzero(self.shares.argmax(axis=1) == axis)[:LEADING_MODES]
            count = max(count, int(leading.max(initial=0)) + 1, LEADING_MODES)
        return min(count, len(self.periods))

    def listed(self, count: int | None = None) -> tuple[Mode, ...]:
        rows = np.column_stack([self.periods, self.shares])[:count]
        return tuple(Mode(*row) for row in rows.tolist())

    def accelerations(self, axis: Axis, spectrum: Callable[[float], float]) -> Floats:
        """The peak acceleration of each summed mode's coordinate."""
        design = [spectrum(period) for period in self.periods[: self.summed].tolist()]
        return np.asarray(self.participation[: self.summed, "xy".index(axis)] * GRAVITY * np.array(design))

    def amplitudes(self, axis: Axis, spectrum: Callable[[float], float]) -> Floats:
        """The peak displacement of each summed mode's coordinate."""
        return self.accelerations(axis, spectrum) * (self.periods[: self.summed] / (2 * np.pi)) ** 2


def natural_modes(stiffness: Floats, floors: Sequence[FloorMass]) -> Modes:
    masses = np.array([(floor.mass, floor.mass, floor.inertia) for floor in floors]).ravel()
    root = np.sqrt(masses)
    squares, vectors = linalg.eigh(stiffness / np.outer(root, root))
    squares = np.maximum(squares, np.finfo(float).eps)
    shapes = vectors / root[:, None]
    starts = np.flatnonzero(np.diff(squares) > REPEATED * squares[1:]) + 1
    for group in np.split(np.arange(len(squares)), starts):
        if len(group) > 1:
            # Turn a square building's twin modes onto the axes, so that each has one direction.
            moved = _participation(shapes[:, group], masses) / np.sqrt(masses.reshape(-1, 3).sum(axis=0))
            turn = linalg.qr(moved, pivoting=True)[0]
            shapes[:, group] = shapes[:, group] @ turn
    return Modes(2 * np.pi / np.sqrt(squares), shapes, masses)


def cqc(responses: Floats, periods: Floats, damping: float, amplitudes: Floats | None = None) -> Floats:
    """The complete quadratic combination over the last dimension, which has the first modes.

    Each mode's response is taken `amplitudes` times, if they are given.
    """
    periods = periods[: responses.shape[-1]]
    ratio = periods[:, None] / periods
    correlation = (8 * damping**2 * (1 + ratio) * ratio**1.5) / (
        (1 - ratio**2) ** 2 + 4 * damping**2 * ratio * (1 + ratio) ** 2
    )
    if amplitudes is not None:
        correlation *= np.outer(amplitudes, amplitudes)
    return np.asarray(np.sqrt(np.maximum(np.vecdot(responses @ correlation, responses), 0)))


def _participation(shapes: Floats, masses: Floats) -> Floats:
    return np.asarray((masses[:, None] * shapes).reshape(-1, 3, shapes.shape[1]).sum(axis=0).T)
