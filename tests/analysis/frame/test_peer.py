"""The frame model against OpenSees. With -s, the tests print the figures of docs/verification.md."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from ifccheck.structure.members import Opening
from tests.support.sketch import ELASTICITY, Sketch

try:
    from tests.support.opensees import Peer
except (ImportError, RuntimeError):
    pytest.skip("OpenSeesPy cannot be imported here", allow_module_level=True)

# Shells have no cracked bending stiffness, so walls are compared uncracked.
UNCRACKED = replace(ELASTICITY, column_share=1, beam_share=1, wall_share=1)


def irregular_frame():
    """A setback, a floating column, a leaning and a turned column, a secondary and a landing beam."""
    sketch = Sketch([4, 7, 10], (0, 0, 11, 8))
    sketch.frame((0, 5, 11), (0, 3.5, 8), (0.35, 0.5), without=[(5, 3.5, 4), (11, 8, 4), (0, 0, 7)])
    sketch.column((12, 9), 0, 4, (0.45, 0.45), head=(11, 8))
    sketch.column((0, 0), 4, 7, (0.3, 0.9), angle=0.5)
    sketch.beam((2, 0, 4), (2, 3.5, 4), (0.23, 0.4))
    sketch.beam((0, 8, 2), (5, 8, 2), (0.23, 0.4))
    sketch.column((14, 0), 2, 4, founded=True)
    sketch.beam((11, 0, 4), (14, 0, 4))
    return sketch


def worst(found, wanted):
    return max(np.divide(found, wanted) - 1, key=abs)


def test_an_irregular_frame_has_the_same_periods_and_movements():
    sketch = irregular_frame()
    ours = sketch.vibrate(centre=(6, 3))
    peer = Peer(sketch.build(), sketch.masses(centre=(6, 3)))
    print(f"irregular frame: periods {worst(ours.modes.periods, peer.all_periods()):+.1e}")
    assert ours.modes.periods == pytest.approx(peer.all_periods(), rel=1e-6)

    loads = np.array([10, 5, 30, 20, -8, 0, 40, 9, -50.0])
    movements = ours.solution.flexibility @ loads
    assert movements == pytest.approx(peer.push(loads), rel=1e-6)
    frame, springs = ours.solution.frame, ours.solution.spring_forces(movements[:, None]).reshape(-1, 2, 3)
    for column in sketch.build().columns:
        first = frame.pieces[frame.lines[column.id][0]][0]
        force, moment = springs[first] @ frame.elements.axes[first]
        moment += np.cross(frame.elements.middles[first] - column.foot, force)
        assert [*force, *moment] == pytest.approx(-peer.foot_forces(column), abs=1e-4)


def coupled_wall(sketch, bottom, top):
    sketch.wall((0, 0), (6, 0), bottom, top, openings=[Opening(2.5, 3.5, bottom, bottom + 2.25)])
    sketch.wall((3, 1), (3, 3), bottom, top)
    sketch.wall((0.5, 4), (5.5, 4), bottom, top, openings=[Opening(2, 3, bottom, bottom + 2.25)])


def channel_core(sketch, bottom, top):
    for start, end in pairwise([(4, 1), (2, 1), (2, 3), (4, 3)]):
        sketch.wall(start, end, bottom, top)


def box_with_windows(sketch, bottom, top):
    for start, end in pairwise([(0, 0), (4, 0), (4, 3), (0, 3), (0, 0)]):
        sketch.wall(start, end, bottom, top, openings=[Opening(1, 2.25, bottom + 1, bottom + 2.25)])


def wall_between_columns(sketch, bottom, top):
    for at in [(1, 0), (5, 0), (1, 4), (5, 4)]:
        sketch.column(at, bottom, top)
    for start, end in pairwise([(1, 0), (1, 4), (5, 4), (5, 0)]):
        sketch.beam((*start, top), (*end, top))
    sketch.wall((1, 0), (5, 0), bottom, top)


@pytest.mark.parametrize(
    ("storey", "count", "twisting"),
    [
        (coupled_wall, 4, 0.12),
        (channel_core, 4, 0.12),
        (wall_between_columns, 4, 0.12),
        # Wide columns pass shear round a corner only at the floors, so a closed box twists too easily.
        (box_with_windows, 2, 0.2),
    ],
)
def test_wide_columns_come_near_shells(storey, count, twisting):
    sketch = Sketch([3.0 * n for n in range(1, count + 1)], (0, 0, 6, 4))
    for top in sketch.levels:
        storey(sketch, top - 3, top)
    ours = sketch.vibrate(UNCRACKED, mass=30).modes.periods[:3]
    shells = Peer(sketch.build(), sketch.masses(30), (1, 1)).all_periods()[:3]
    print(f"{storey.__name__}: periods", *(f"{a / b - 1:+.1%}" for a, b in zip(ours, shells, strict=True)))
    assert ours[:2] == pytest.approx(shells[:2], rel=0.12)
    assert ours[2] == pytest.approx(shells[2], rel=twisting)
