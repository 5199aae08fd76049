"""The frame model against closed forms."""

import math

import numpy as np
import pytest

from ifccheck.analysis.frame.inputs import Shaking
from ifccheck.analysis.frame.model import build_frame
from ifccheck.analysis.frame.skeleton import Kind
from ifccheck.analysis.frame.struts import strut_width, with_struts
from ifccheck.analysis.frame.vibration import vibrate
from ifccheck.analysis.infill import InfillPanel
from ifccheck.project.words import Role
from ifccheck.structure.members import Opening
from tests.support.sketch import BRICK, ELASTICITY, METHOD, E, G, Sketch


def cantilever(height, width, depth):
    """The tip stiffness of a cracked upright that bends along its depth."""
    return 1 / (height**3 / (3 * 0.7 * E * width * depth**3 / 12) + height / (G * width * depth * 5 / 6))


def sway_stiffness(sketch, freedom=0):
    return sketch.vibrate().solution.stiffness[freedom, freedom]


def response(sketch):
    forces = [10.0 * n**2 for n in range(1, len(sketch.levels) + 1)]
    return sketch.vibrate().response(Shaking(forces, forces, lambda _: 0.05), METHOD)


def test_a_column_is_a_timoshenko_cantilever():
    sketch = Sketch([3], (-1, -1, 1, 1))
    sketch.column((0, 0), 0, 3, (0.3, 0.6))
    along_x, along_y = response(sketch).modes[:2]
    assert along_x.period == pytest.approx(2 * math.pi * math.sqrt(100 / cantilever(3, 0.6, 0.3)))
    assert along_y.period == pytest.approx(2 * math.pi * math.sqrt(100 / cantilever(3, 0.3, 0.6)))
    assert (along_x.mass_x, along_y.mass_y) == pytest.approx((1, 1))


def test_a_portal_frame():
    sketch = Sketch([30], (0, -1, 60, 1)).frame((0, 60), (0,))
    column, beam = 0.7 * 0.4**4 / 12, 0.35 * 0.3 * 0.5**3 / 12
    ratio = beam / (4 * column)
    found = sketch.vibrate(mass=0.01).solution.stiffness[0, 0]
    assert found == pytest.approx(24 * E * column / 30**3 * (12 * ratio + 1) / (12 * ratio + 4), rel=1e-3)


def test_a_wall_continues_through_its_storeys():
    sketch = Sketch([3, 6], (0, -1, 4, 1))
    sketch.wall((0, 0), (4, 0), 0, 2.85)
    sketch.wall((0, 0), (4, 0), 3, 5.85)
    assert 1 / sketch.vibrate(mass=1).solution.flexibility[3, 3] == pytest.approx(cantilever(6, 0.2, 4))


def test_a_full_height_opening_leaves_two_piers_and_a_small_one_changes_nothing():
    def wall(opening):
        sketch = Sketch([3], (0, -1, 6, 1))
        sketch.wall((0, 0), (6, 0), 0, 3, openings=[opening])
        return sway_stiffness(sketch)

    assert wall(Opening(2, 3, 0, 3)) == pytest.approx(cantilever(3, 0.2, 2) + cantilever(3, 0.2, 3))
    assert wall(Opening(2, 2.5, 2, 2.5)) == pytest.approx(cantilever(3, 0.2, 6))
    assert wall(Opening(2, 3, 0, 3)) < wall(Opening(2, 3, 0, 2.1)) < wall(Opening(2, 3, 1, 2.1))


def test_a_brace_adds_its_axial_stiffness():
    def braced(size):
        sketch = Sketch([3], (0, 0, 4, 4)).frame((0, 4), (0, 4), column=(2, 2))
        for y in (0, 4) if size else ():
            sketch.brace((0, y, 0), (4, y, 3), (size, size))
        return sway_stiffness(sketch)

    assert braced(0.02) - braced(0) == pytest.approx(2 * 200e6 * 0.02**2 / 5 * 0.8**2, rel=0.01)


def test_an_infill_panel_adds_its_struts_stiffness():
    sketch = Sketch([3], (0, 0, 4, 4)).frame((0, 4), (0, 4))
    sides = tuple(column for column in sketch.build().columns if column.foot[1] == 0)
    wall = sketch.wall((0.2, 0), (3.8, 0), 0, 2.5, 0.23, role=Role.INFILL, material=BRICK)
    frame = build_frame(sketch.build(), ELASTICITY)
    filled = with_struts(frame, [InfillPanel(wall, sides, (0, 0), (4, 0), 3.6, 2.5)], ELASTICITY)
    added = vibrate(filled, sketch.masses()).solution.stiffness[0, 0] - sway_stiffness(sketch)
    width = strut_width(3.6, 2.5, 0.23, E * 0.4**4 / 12, ELASTICITY)
    assert added == pytest.approx(2147.2e3 * width * 0.23 / 5 * 0.8**2, rel=0.02)


def test_a_flat_slab_has_beams_of_half_the_panels_width():
    sketch = Sketch([3], (0, 0, 12, 10)).frame((0, 6, 12), (0, 5, 10), beam=None)
    sketch.slab(3, 0.2)
    strips = sketch.vibrate().solution.frame.of_kind(Kind.STRIP)
    found = sorted((line.length, round(line.size[0], 3), line.size[1]) for line in strips)
    assert found == [(5, 1.5, 0.2)] * 4 + [(5, 3, 0.2)] * 2 + [(6, 1.25, 0.2)] * 4 + [(6, 2.5, 0.2)] * 2


def test_a_slab_on_beams_adds_no_stiffness_and_one_between_walls_ties_them():
    framed = Sketch([3], (0, 0, 8, 4)).frame((0, 4, 8), (0, 4))
    walled = Sketch([3], (0, -2, 7, 2))
    walled.wall((0, 0), (3, 0), 0, 3)
    walled.wall((4, 0), (7, 0), 0, 3)
    before = sway_stiffness(framed), sway_stiffness(walled)
    framed.slab(3)
    walled.slab(3)
    assert sway_stiffness(framed) == before[0]
    assert sway_stiffness(walled) > 1.01 * before[1]


def test_on_a_slope_each_column_is_fixed_at_its_own_footing():
    sketch = Sketch([4], (0, -1, 8, 1))
    for x, foot in ((0, 0), (4, 1), (8, 2.5)):
        sketch.column((x, 0), foot, 4, founded=True)
    springs = np.array([cantilever(height, 0.4, 0.4) for height in (4, 3, 1.5)])
    assert sway_stiffness(sketch) == pytest.approx(springs.sum())
    assert response(sketch).y.static.rigidity == pytest.approx(springs @ (0, 4, 8) / springs.sum())


def test_a_column_through_a_void_is_not_held_by_that_floor():
    sketch = Sketch([3, 6], (0, 0, 4, 4)).frame((0, 4), (0, 4))
    before = sway_stiffness(sketch)
    sketch.column((9, 0), 0, 3)
    sketch.column((9, 0), 3, 6)
    assert sway_stiffness(sketch) == pytest.approx(before)


def test_beams_that_are_dropped_or_stop_short_still_frame_into_their_columns():
    def portal(start, end):
        sketch = Sketch([3], (0, -1, 4, 1)).frame((0, 4), (0,), beam=None)
        sketch.beam(start, end, in_floor=True)
        return sway_stiffness(sketch)

    exact = portal((0, 0, 3), (4, 0, 3))
    assert portal((0, 0, 2.7), (4, 0, 2.7)) == pytest.approx(exact)
    assert portal((0, 0.05, 3), (4, 0.05, 3)) == pytest.approx(exact, rel=0.01)
    assert exact < portal((0.25, 0, 3), (3.75, 0, 3)) < 1.2 * exact


def test_a_head_room_adds_no_stiffness_of_note():
    sketch = Sketch([3], (0, 0, 8, 8)).frame((0, 4, 8), (0, 4, 8))
    before = sway_stiffness(sketch)
    head_room = [sketch.column((x, 0), 3, 5.4) for x in (0, 4)] + [sketch.beam((0, 0, 5.4), (4, 0, 5.4))]
    assert sway_stiffness(sketch) == pytest.approx(before, rel=0.05)
    assert all(member.id in sketch.vibrate().solution.frame.lines for member in head_room)


def test_a_square_buildings_twin_modes_lie_along_its_axes():
    found = response(Sketch([3, 6], (0, 0, 4, 4)).frame((0, 4), (0, 4)))
    assert [min(mode.mass_x, mode.mass_y) for mode in found.modes] == pytest.approx([0] * len(found.modes))
    assert sum(mode.mass_x for mode in found.modes) == pytest.approx(1)
    assert found.x.dynamic.shear == pytest.approx(found.y.dynamic.shear)


def test_the_frames_share_is_what_the_walls_leave():
    sketch = Sketch([3], (0, -1, 8, 1))
    sketch.column((0, 0), 0, 3)
    sketch.wall((4, 0), (5, 0), 0, 3)
    column, wall = cantilever(3, 0.4, 0.4), cantilever(3, 0.2, 1)
    assert response(sketch).x.static.frame_share == pytest.approx([column / (column + wall)])


def test_the_worst_edge_moves_by_the_accidental_torsion_too():
    sketch = Sketch([3], (0, 0, 10, 10)).frame((0, 10), (0, 10), column=(0.6, 0.6))
    flexibility, found = sketch.vibrate().solution.flexibility, response(sketch).x
    ratio = 1 + 0.5 * 5 * flexibility[2, 2] / flexibility[0, 0]
    assert found.static.torsion_ratio == pytest.approx([ratio])
    assert found.dynamic.drift == pytest.approx([0.05 * 9.81 * 100 * flexibility[0, 0] / 3])
    assert found.dynamic.edge_drift == pytest.approx(ratio * found.dynamic.drift)
