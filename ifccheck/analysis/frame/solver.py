"""The frame's stiffness, condensed to the three freedoms of each floor.

Floor freedoms are X, Y and the turn about Z at the centre of mass, floor by floor from the lowest.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import linalg, sparse

from ifccheck.analysis.frame.cholesky import Cholesky, factorise
from ifccheck.analysis.frame.elements import stretching
from ifccheck.analysis.frame.inputs import FloorMass
from ifccheck.analysis.frame.model import Frame, unheld_floor
from ifccheck.analysis.frame.results import Unstable
from ifccheck.geometry.mesh import Floats

# Each freedom is stiffened by this share of itself, so that rounding cannot leave a zero pivot.
PIVOT_GUARD = 1e-13


@dataclass(frozen=True, eq=False)
class Solution:
    """A factorised frame. The inner freedoms are those that no floor governs.

    `freedoms` gives the joints' movements from the floor freedoms followed by the inner ones, and
    `stretch` the springs' stretches from the same. `following` is how the inner freedoms follow a
    unit movement of each floor freedom.
    """

    frame: Frame
    masses: Sequence[FloorMass]
    stiffness: Floats
    freedoms: sparse.csr_array
    stretch: sparse.csr_array
    inner: Cholesky
    following: Floats

    @cached_property
    def flexibility(self) -> Floats:
        return np.asarray(linalg.cho_solve(linalg.cho_factor(self.stiffness), np.eye(len(self.stiffness))))

    def spring_forces(self, movements: Floats) -> Floats:
        """The force in every spring, for each column of floor movements."""
        return self._forces(np.vstack([movements, self.following @ movements]))

    def under_loads(self, loads: Floats, slack: Floats) -> Floats:
        """The force in every spring, for columns of joint loads and of the springs' free stretch."""
        held = self.frame.elements.springs.reshape(-1, 1) * slack
        on_floors, on_inner = np.split(self.freedoms.T @ loads + self.stretch.T @ held, [len(self.stiffness)])
        floors = self.flexibility @ (on_floors + self.following.T @ on_inner)
        inner = self.inner.solve(on_inner) + self.following @ floors
        return self._forces(np.vstack([floors, inner])) - held

    def _forces(self, movements: Floats) -> Floats:
        return np.asarray(self.frame.elements.springs.reshape(-1, 1) * (self.stretch @ movements))


def solve(frame: Frame, masses: Sequence[FloorMass]) -> Solution:
    """Raises `Unstable` if a floor is free to move."""
    freedoms = _freedoms(frame, masses)
    stretch = stretching(frame.elements, frame.points) @ freedoms
    whole = sparse.csr_array(stretch.T @ (sparse.diags_array(frame.elements.springs.ravel()) @ stretch))
    count = 3 * len(masses)
    for freedom in np.flatnonzero(whole.diagonal()[:count] <= 0).tolist():
        raise unheld_floor(frame.building, freedom // 3 + 1)
    whole = sparse.csr_array(whole + sparse.diags_array(PIVOT_GUARD * whole.diagonal()))
    try:
        inner = factorise(whole[count:, count:])
    except linalg.LinAlgError as error:
        raise Unstable(frame.lines, "the members' sizes give the frame no stiffness") from error
    coupling = whole[count:, :count]
    following = -inner.solve(coupling.toarray())
    stiffness = whole[:count, :count].toarray() + coupling.T @ following
    stiffness = (stiffness + stiffness.T) / 2
    if failed := linalg.lapack.dpotrf(stiffness)[1]:
        raise unheld_floor(frame.building, (failed - 1) // 3 + 1)
    return Solution(frame, masses, stiffness, freedoms, stretch, inner, following)


def _freedoms(frame: Frame, masses: Sequence[FloorMass]) -> sparse.csr_array:
    is_inner = np.repeat(~frame.is_fixed[:, None], 6, axis=1)
    joints = np.flatnonzero(frame.floors)
    is_inner[joints[:, None], [0, 1, 5]] = False
    inner = np.flatnonzero(is_inner)
    floors = frame.floors[joints] - 1
    dx, dy = (frame.points[joints, :2] - np.array([mass.centre for mass in masses])[floors]).T
    count, one = 3 * len(masses), np.ones(len(joints))
    x, y, turn = 3 * floors, 3 * floors + 1, 3 * floors + 2
    entries = [
        (6 * joints, x, one),
        (6 * joints, turn, -dy),
        (6 * joints + 1, y, one),
        (6 * joints + 1, turn, dx),
        (6 * joints + 5, turn, one),
        (inner, count + np.arange(len(inner)), np.ones(len(inner))),
    ]
    rows, columns, values = map(np.concatenate, zip(*entries, strict=True))
    return sparse.csr_array((values, (rows, columns)), shape=(is_inner.size, count + len(inner)))
