"""Cholesky's factors of a sparse matrix, in dense blocks along its band.

SciPy has no sparse Cholesky. Its LU and its banded solver both take right-hand sides one at a time,
and condensing a tower has a hundred of them: dense blocks are about five times as fast.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import linalg, sparse
from scipy.linalg.blas import dsyrk, dtrsm
from scipy.sparse.csgraph import reverse_cuthill_mckee

from ifccheck.geometry.mesh import Floats, Indices

# Smaller blocks than this cost more in Python than they save in arithmetic.
LEAST_BLOCK = 64


@dataclass(frozen=True, eq=False)
class Cholesky:
    """For each block of `order`: its rows, its lower factor, and the factor's block to the left of that."""

    order: Indices
    blocks: list[tuple[slice, Floats, Floats]]

    def solve(self, columns: Floats) -> Floats:
        found = columns[self.order]
        carried = found[:0]
        for rows, diagonal, left in self.blocks:
            found[rows] = carried = dtrsm(1.0, diagonal, found[rows] - left @ carried, lower=True)
        owed: Floats | float = 0.0
        for rows, diagonal, left in reversed(self.blocks):
            found[rows] = dtrsm(1.0, diagonal, found[rows] - owed, lower=True, trans_a=True)
            owed = left.T @ found[rows]
        return found[np.argsort(self.order)]


def factorise(matrix: sparse.csr_array) -> Cholesky:
    """Raises `LinAlgError` unless the matrix is positive definite."""
    order = reverse_cuthill_mckee(matrix, symmetric_mode=True).astype(np.intp)
    banded = matrix[order][:, order]
    blocks: list[tuple[slice, Floats, Floats]] = []
    for start, end in pairwise(_edges(banded)):
        strip = banded[start:end]
        square, left = strip[:, start:end].toarray(order="F"), np.zeros((end - start, 0))
        if blocks:
            before, factor, _ = blocks[-1]
            left = dtrsm(1.0, factor, strip[:, before].toarray(order="F"), side=1, lower=True, trans_a=True)
            square = dsyrk(-1.0, left, 1.0, square, lower=True, overwrite_c=True)
        blocks.append((slice(start, end), linalg.cholesky(square, lower=True, check_finite=False), left))
    return Cholesky(order, blocks)


def _edges(banded: sparse.csr_array) -> list[int]:
    """Blocks that touch only their neighbours: each ends where the rows before it reach."""
    edges, size = [0], banded.shape[0]
    while edges[-1] < size:
        reach = banded.indices[: banded.indptr[edges[-1]]].max(initial=0) + 1
        edges.append(min(max(int(reach), edges[-1] + LEAST_BLOCK), size))
    return edges
