"""A solved frame with its modes, from which the response on any soil follows cheaply."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ifccheck.analysis.frame.inputs import FloorMass, Method, Shaking
from ifccheck.analysis.frame.modal import Modes, natural_modes
from ifccheck.analysis.frame.model import Frame
from ifccheck.analysis.frame.results import Response, Unstable
from ifccheck.analysis.frame.skeleton import Kind
from ifccheck.analysis.frame.solver import Solution, solve
from ifccheck.analysis.frame.sway import Floors, sway
from ifccheck.geometry.mesh import Floats

# No standing building has a period above this many seconds times its height to the power 0.75,
# which is eight times a bare concrete frame's. A low, slender shed is allowed the second figure.
ABSURD_PERIOD_FACTOR = 0.6
LEAST_ABSURD_PERIOD = 3.0


@dataclass(frozen=True, eq=False)
class Vibration:
    solution: Solution
    floors: Floors
    modes: Modes

    def response(self, shaking: Shaking, method: Method) -> Response:
        return Response(
            self.modes.listed(self.modes.count_for(method.modal_mass)),
            sway(self.floors, self.modes, "x", shaking.forces_x, shaking.spectrum, method),
            sway(self.floors, self.modes, "y", shaking.forces_y, shaking.spectrum, method),
        )


def vibrate(frame: Frame, masses: Sequence[FloorMass]) -> Vibration:
    """Raises `Unstable` if the frame is a mechanism, or so nearly one that its period is absurd."""
    building = frame.building
    solution = solve(frame, masses)
    floors = Floors(
        np.diff([building.level(number) for number in range(len(masses) + 1)]),
        np.array([mass.centre for mass in masses]),
        np.array([floor.outline.bounds for floor in building.floors]),
        solution.flexibility,
        _frame_shears(solution),
    )
    modes = natural_modes(solution.stiffness, masses)
    if modes.periods[0] > max(ABSURD_PERIOD_FACTOR * building.height**0.75, LEAST_ABSURD_PERIOD):
        raise _near_mechanism(solution, modes)
    return Vibration(solution, floors, modes)


def _frame_shears(solution: Solution) -> Floats:
    """The shear at the heads of the columns that belong to no wall, for unit floor movements."""
    frame, count = solution.frame, len(solution.masses)
    in_walls = {column for columns in frame.in_walls.values() for column in columns}
    free = [c for c in frame.of_kind(Kind.COLUMN) if c not in in_walls and c.member.storey <= count]
    heads = np.array([frame.pieces[column][-1] for column in free], dtype=np.intp)
    storeys = np.repeat(np.array([column.member.storey - 1 for column in free], dtype=np.intp), 3)
    springs = (6 * heads[:, None] + np.arange(3)).ravel()
    shears = []
    for index in (0, 1):
        weights = (frame.elements.axes[heads, :, index] * frame.elements.springs[heads, :3]).ravel()
        summing = sparse.csr_array((weights, (storeys, springs)), shape=(count, solution.stretch.shape[0]))
        shear = summing @ solution.stretch
        shears.append(shear[:, : 3 * count].toarray() + shear[:, 3 * count :] @ solution.following)
    return np.array(shears)


def _near_mechanism(solution: Solution, modes: Modes) -> Unstable:
    """Blames the members that the first mode strains most."""
    frame = solution.frame
    forces = solution.spring_forces(modes.shapes[:, :1]).reshape(-1, 6)
    energy = np.sum(forces**2 / np.where(frame.elements.springs > 0, frame.elements.springs, np.inf), axis=1)
    strain: dict[str, float] = {}
    for line, pieces in frame.pieces.items():
        strain[line.member.id] = strain.get(line.member.id, 0.0) + float(energy[pieces].sum())
    most = max(strain.values())
    cause = f"the frame is nearly a mechanism, with a period of {modes.periods[0]:.1f} s"
    return Unstable([name for name, value in strain.items() if value >= most / 2], cause)
