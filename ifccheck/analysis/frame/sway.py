"""How the floors move under the static forces and under the spectrum."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ifccheck.analysis.frame.inputs import Method
from ifccheck.analysis.frame.modal import Modes, cqc
from ifccheck.analysis.frame.results import Axis, Dynamic, Static, Sway
from ifccheck.geometry.mesh import Floats

# A storey that drifts less than this (m) is held still, as on a slope; its stiffness stays finite.
LEAST_DRIFT = 1e-12


@dataclass(frozen=True, eq=False)
class Floors:
    """A building as rigid floors. `bounds` has each floor's west, south, east and north edge.

    `frame_shears` gives each storey's shear in its free columns from the floor freedoms, for X and Y.
    """

    heights: Floats
    centres: Floats
    bounds: Floats
    flexibility: Floats
    frame_shears: Floats


@dataclass(frozen=True, eq=False)
class _Direction:
    """Floors as seen along one axis. Places are coordinates across it."""

    floors: Floors
    index: int

    @property
    def hand(self) -> int:
        """The torque of a unit force that acts a unit further across."""
        return 1 if self.index else -1

    @property
    def centres(self) -> Floats:
        return self.floors.centres[:, 1 - self.index]

    @property
    def edges(self) -> Floats:
        return self.floors.bounds[:, 1 - self.index :: 2]

    @property
    def eccentricity(self) -> Floats:
        """The centre of mass less the point at which that one floor can be pushed without rotating."""
        turns = self.floors.flexibility[2::3]
        return self.hand * np.diag(turns[:, self.index :: 3]) / np.diag(turns[:, 2::3])

    def at(self, movements: Floats, places: Floats) -> tuple[Floats, Floats]:
        """Displacements and drift ratios [storey, place, case], from a column of freedoms a case."""
        slide, turn = movements[self.index :: 3, None], self.hand * movements[2::3, None]
        here = slide + turn * (places - self.centres[:, None])[..., None]
        below = np.zeros_like(here)
        below[1:] = slide[:-1] + turn[:-1] * (places[1:] - self.centres[:-1, None])[..., None]
        return here, (here - below) / self.floors.heights[:, None, None]


def twists(floors: Floors, axis: Axis, forces: Sequence[float], method: Method) -> Floats:
    """The floor movements that the two design eccentricities add, as two columns (cl. 7.8.2).

    Every floor is shifted to one side and then to the other, and its own eccentricity is magnified
    on the side where it lies. So floors whose eccentricities differ in sign cannot cancel.
    """
    seen = _Direction(floors, "xy".index(axis))
    accidental = method.accidental * np.ptp(seen.edges, axis=1)
    extra = (method.magnifier - 1) * seen.eccentricity
    shifts = np.column_stack([np.maximum(extra, 0) + accidental, np.minimum(extra, 0) - accidental])
    return np.asarray(floors.flexibility[:, 2::3] @ (seen.hand * shifts * np.array(forces)[:, None]))


def sway(
    floors: Floors,
    modes: Modes,
    axis: Axis,
    forces: Sequence[float],
    spectrum: Callable[[float], float],
    method: Method,
) -> Sway:
    seen = _Direction(floors, "xy".index(axis))
    twisted = twists(floors, axis, forces, method)
    static = _static(seen, np.array(forces), twisted)

    shapes = modes.shapes[:, : modes.summed]
    inertia = (modes.masses[:, None] * shapes * modes.accelerations(axis, spectrum))[seen.index :: 3]
    shear = cqc(_from_top(inertia), modes.periods, method.damping)
    share = float(shear[0] / static.shear[0])
    movements = shapes * modes.amplitudes(axis, spectrum)
    drift = cqc(seen.at(movements, seen.centres[:, None])[1][:, 0], modes.periods, method.damping)
    edge_displacement, edge_drift = (
        (cqc(modal, modes.periods, method.damping) + share * added.max(axis=-1).clip(0)).max(axis=1)
        for modal, added in zip(seen.at(movements, seen.edges), seen.at(twisted, seen.edges), strict=True)
    )
    return Sway(static, Dynamic(shear, drift, edge_drift, edge_displacement, max(1 / share, 1.0)))


def _static(seen: _Direction, forces: Floats, twisted: Floats) -> Static:
    floors, shear = seen.floors, _from_top(forces)
    movements = floors.flexibility[:, seen.index :: 3] @ forces
    displacement, drift = (a[:, 0, 0] for a in seen.at(movements[:, None], seen.centres[:, None]))
    ends, end_drifts = (np.moveaxis(a, -1, 0) for a in seen.at(movements[:, None] + twisted, seen.edges))
    return Static(
        shear,
        displacement,
        np.abs(drift),
        shear / np.maximum(np.abs(drift) * floors.heights, LEAST_DRIFT),
        ends,
        end_drifts,
        seen.centres - seen.eccentricity,
        seen.eccentricity,
        floors.frame_shears[seen.index] @ movements / shear,
    )


def _from_top(forces: Floats) -> Floats:
    return np.cumsum(forces[::-1], axis=0)[::-1]
