"""The one element of the frame: six springs at a point, reached from two joints by rigid arms.

With the springs at its middle this is exactly a Timoshenko beam. With five of them zero it is a
strut, and with no length it is a link.
"""

from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ifccheck.geometry.mesh import Floats, Indices


@dataclass(frozen=True, eq=False)
class Elements:
    """One row each. `axes` has the principal axes as rows, and `springs` acts along, then about them."""

    joints: Indices
    starts: Floats
    ends: Floats
    axes: Floats
    springs: Floats

    def __len__(self) -> int:
        return len(self.joints)

    def __add__(self, other: "Elements") -> "Elements":
        return Elements(*(np.concatenate([getattr(e, f.name) for e in (self, other)]) for f in fields(self)))

    def __getitem__(self, rows: Indices | NDArray[np.bool_]) -> "Elements":
        return Elements(*(getattr(self, f.name)[rows] for f in fields(self)))

    @property
    def middles(self) -> Floats:
        return (self.starts + self.ends) / 2

    @property
    def lengths(self) -> Floats:
        return np.asarray(np.linalg.norm(self.ends - self.starts, axis=1))


def beam_springs(rigidities: Floats, lengths: Floats, free_shares: Floats) -> Floats:
    """From rows of EA, GAs, GJ, EIu and EIv."""
    axial, shear, torsion, bending_u, bending_v = rigidities.T
    sway_u = 1 / (free_shares**2 * lengths**3 / (12 * bending_v) + lengths / shear)
    sway_v = 1 / (lengths**3 / (12 * bending_u) + lengths / shear)
    turning = [torsion / lengths, bending_u / lengths, bending_v / lengths]
    return np.column_stack([axial / lengths, sway_u, sway_v, *turning])


def carried(axes: Floats, arms: Floats) -> Floats:
    """Matrices that give the movement at the end of each rigid arm, in `axes`, from its joint's.

    Their transposes take a force and a moment there back to the joint.
    """
    matrices = np.zeros((len(axes), 6, 6))
    matrices[:, :3, :3] = matrices[:, 3:, 3:] = axes
    matrices[:, :3, 3:] = np.cross(arms[:, None, :], axes)
    return matrices


def block_matrix(blocks: Floats, rows: Indices, columns: Indices, shape: tuple[int, int]) -> sparse.csr_array:
    """A sparse matrix of 6 x 6 blocks, placed and sized in blocks. Those in one place add."""
    block, row, column = np.nonzero(blocks)
    places = (6 * rows[block] + row, 6 * columns[block] + column)
    return sparse.csr_array((blocks[block, row, column], places), shape=(6 * shape[0], 6 * shape[1]))


def stretching(elements: Elements, points: Floats) -> sparse.csr_array:
    """The matrix that gives the stretch of every spring from the movements of the joints at `points`."""
    rows, shape = np.arange(len(elements)), (len(elements), len(points))
    start, end = (
        block_matrix(carried(elements.axes, elements.middles - points[joints]), rows, joints, shape)
        for joints in elements.joints.T
    )
    return end - start
