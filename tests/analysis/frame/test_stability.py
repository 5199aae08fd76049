"""Loose parts and mechanisms are named, and never reach the solver."""

import pytest

from ifccheck.analysis.frame.assumptions import frame_assumptions
from ifccheck.analysis.frame.results import AXIAL, Unstable
from tests.support.sketch import ELASTICITY, Sketch


def fault(sketch):
    with pytest.raises(Unstable) as raised:
        sketch.vibrate()
    return raised.value


def test_a_storey_that_stands_on_nothing_is_named():
    sketch = Sketch([3, 6], (0, 0, 20, 4))
    sketch.column((0, 0), 0, 3)
    loose = {sketch.column((x, 4), 3, 6).id for x in (10, 20)}
    found = fault(sketch)
    assert found.members == loose
    assert "Floor 2" in found.cause


def test_a_floor_with_no_column_is_named():
    sketch = Sketch([3, 6], (0, 0, 4, 4))
    sketch.column((0, 0), 0, 3)
    slab = sketch.slab(6)
    assert fault(sketch).members == {slab.id}


def test_a_building_with_no_frame_at_all_is_named():
    sketch = Sketch([3], (0, 0, 4, 4))
    slab = sketch.slab(3)
    assert fault(sketch).members == {slab.id}


def test_an_absurd_period_names_the_members_that_give_way():
    sketch = Sketch([3, 6], (0, 0, 4, 4))
    sketch.frame((0, 4), (0, 4), without=[(x, y, 3) for x in (0, 4) for y in (0, 4)])
    threads = {sketch.column((x, y), 0, 3, (0.03, 0.03)).id for x in (0, 4) for y in (0, 4)}
    found = fault(sketch)
    assert found.members == threads
    assert "period" in found.cause


def test_a_stray_beam_is_left_out_and_its_weight_is_kept():
    sketch = Sketch([3], (0, 0, 8, 8)).frame((0, 8), (0, 8))
    periods = sketch.vibrate().modes.periods
    stray = sketch.beam((3, 4, 3), (5, 4, 3))
    found, forces = sketch.vibrate(), sketch.under_gravity({stray: 8})
    assert found.solution.frame.left_out == (stray.id,)
    (note,) = frame_assumptions(found.solution.frame, ELASTICITY, has_grade=True, has_struts=False)
    assert note.endswith(f"only weight (1): {stray.id}.")
    assert found.modes.periods == pytest.approx(periods)
    assert sum(forces(column).dead[0, AXIAL] for column in sketch.build().columns) == pytest.approx(8)


def test_a_column_on_a_slab_is_carried_by_strips_of_it():
    sketch = Sketch([3, 6], (0, 0, 6, 6))
    below = [sketch.column((x, y), 0, 3) for x in (0, 6) for y in (0, 6)]
    sketch.slab(3, 0.6)
    above = sketch.column((3, 3), 3, 6, (0.6, 0.6))
    forces = sketch.under_gravity({above: 100})
    assert [forces(column).dead[0, AXIAL] for column in below] == pytest.approx([25] * 4)
