"""Member forces: equilibrium, closed forms and combinations."""

import numpy as np
import pytest

from ifccheck.analysis.frame.forces import combine, cut_members, modal_forces, quake_forces
from ifccheck.analysis.frame.inputs import LoadFactors, Shaking, Vertical
from ifccheck.analysis.frame.results import AXIAL, MOMENT_U, MOMENT_V, SHEAR_U, SHEAR_V, MemberForces
from ifccheck.project.words import Role
from ifccheck.structure.members import Opening
from tests.support.sketch import BRICK, METHOD, Sketch

STOUT = (3.0, 3.0)


def test_a_beam_between_stout_columns_has_fixed_end_moments():
    sketch = Sketch([3], (0, -1, 6, 1)).frame((0, 6), (0,), STOUT)
    (beam,) = sketch.build().beams
    found = sketch.under_gravity({beam: 60})(beam)
    assert found.dead[:, SHEAR_V] == pytest.approx([30, -30])
    assert found.dead[:, MOMENT_U] == pytest.approx([-30, -30], rel=0.002)
    assert found.simple_dead == pytest.approx((30, 30))


def test_a_wall_on_part_of_a_propped_cantilever():
    sketch = Sketch([3], (0, -1, 20, 1))
    sketch.column((0, 0), 0, 3, STOUT)
    sketch.column((20, 0), 0, 3, (0.01, 3))
    beam = sketch.beam((0, 0, 3), (20, 0, 3))
    wall = sketch.wall((4.5, 0), (5.5, 0), 3, 4, role=Role.PARAPET, material=BRICK)
    found = sketch.under_gravity({wall: 100})(beam)
    assert found.dead[0, MOMENT_U] == pytest.approx(-100 * 5 * 15 * 35 / (2 * 20**2), rel=0.01)
    assert found.simple_dead == pytest.approx((75, 25), rel=0.002)


def test_a_cantilever_keeps_its_whole_shear():
    sketch = Sketch([3], (-1, -1, 1, 1))
    column, beam = sketch.column((0, 0), 0, 3), sketch.beam((0, 0, 3), (2, 0, 3))
    forces = sketch.under_gravity({beam: 10, column: 12})
    assert forces(beam).simple_dead == pytest.approx((10, 0), abs=1e-6)
    assert forces(column).dead[:, AXIAL] == pytest.approx([22, 10])
    assert np.abs(forces(column).dead[:, MOMENT_V]) == pytest.approx([10, 10])


def test_a_slab_loads_its_beams_in_triangles_and_trapezia():
    sketch = Sketch([3], (0, 0, 6, 4)).frame((0, 6), (0, 4))
    forces = sketch.under_gravity({sketch.slab(3): 24 * 3}, dead=1, imposed=2)
    for beam in sketch.build().beams:
        area = {4: 4, 6: 8}[beam.length]
        assert forces(beam).simple_dead == pytest.approx((2 * area, 2 * area), rel=0.01)
        assert forces(beam).simple_imposed == pytest.approx((area, area), rel=0.01)


def test_a_transfer_beam_carries_the_column_that_stands_on_it():
    sketch = Sketch([3, 6], (0, -1, 8, 1))
    below = [sketch.column((x, 0), 0, 3) for x in (0, 8)]
    beam, floating = sketch.beam((0, 0, 3), (8, 0, 3), (0.4, 0.9)), sketch.column((2, 0), 3, 6, (0.6, 0.6))
    forces = sketch.under_gravity({floating: 400})
    assert forces(beam).simple_dead == pytest.approx((300, 100))
    assert forces(beam).stations == pytest.approx([0, 2, 2, 8])
    assert forces(beam).dead[1, MOMENT_U] > 300
    assert sum(forces(column).dead[0, AXIAL] for column in below) == pytest.approx(400)


def test_a_wall_on_a_beam_bends_it():
    sketch = Sketch([3, 6], (0, -1, 8, 1))
    for x in (0, 8):
        sketch.column((x, 0), 0, 3)
    beam, wall = sketch.beam((0, 0, 3), (8, 0, 3), (0.4, 0.9)), sketch.wall((2, 0), (6, 0), 3, 6, 0.4)
    assert sketch.under_gravity({wall: 200})(beam).simple_dead == pytest.approx((100, 100))


@pytest.fixture(scope="module")
def mixed():
    """Walls with a door, a flange and boundary columns, in a frame with a floating and a leaning column."""
    sketch = Sketch([3, 6, 9], (-1, 0, 11, 8))
    sketch.frame((0, 5, 10), (0, 4, 8), without=[(5, 4, 3), (10, 8, 3)])
    sketch.column((11, 8.5), 0, 3, head=(10, 8))
    for top in sketch.levels:
        sketch.wall((0.2, 0), (4.8, 0), top - 3, top - 0.5)
        sketch.wall((6, 2), (9, 2), top - 3, top, openings=[Opening(1, 2, top - 3, top - 1)])
        sketch.wall((6, 2.1), (6, 3.5), top - 3, top)
        sketch.wall((0.2, 8), (4.8, 8), top, top + 2.5, role=Role.INFILL, material=BRICK)
        sketch.slab(top)
    return sketch


def standing(sketch):
    """The walls on the ground, and the columns there that bound none."""
    members = [sketch.members[name] for name in sketch.founded]
    return [m for m in members if m.role is not Role.COLUMN or m.foot[:2] not in ((0, 0), (5, 0))]


def test_the_supports_carry_every_load(mixed):
    weights = {member: 25 * member.parts[0].solid.volume for member in mixed.members.values()}
    forces = mixed.under_gravity(weights, dead=1.5, imposed=2)
    upright = [member for member in standing(mixed) if getattr(member, "foot", ())[:1] != (11,)]
    (leaning,) = set(standing(mixed)) - set(upright)
    axis = np.subtract(leaning.head, leaning.foot) / leaning.length
    v = np.cross(axis, (1, 0, 0)) / np.linalg.norm(np.cross(axis, (1, 0, 0)))
    for case, total in (("dead", sum(weights.values()) + 3 * 96 * 1.5), ("imposed", 3 * 96 * 2)):
        carried = sum(getattr(forces(member), case)[0, AXIAL] for member in upright)
        carried += getattr(forces(leaning), case)[0, :3] @ (axis[2], np.cross(v, axis)[2], v[2])
        assert carried == pytest.approx(total)


def test_the_supports_balance_any_floor_loads(mixed):
    solution = mixed.vibrate().solution
    frame, loads = solution.frame, np.array([(10, -4, 7), (25, 9, -30), (40, 3, 11.0)])
    springs = solution.spring_forces(solution.flexibility @ loads.reshape(-1, 1)).reshape(-1, 2, 3)
    force, moment = np.einsum("nki,nij->knj", springs, frame.elements.axes)
    moment += np.cross(frame.elements.middles, force)
    sense = frame.is_fixed[frame.elements.joints] @ np.array([1, -1])
    applied = loads * (1, 1, 0)
    turning = np.cross([(5, 4, level) for level in mixed.levels], applied) + loads * (0, 0, 1)
    assert sense @ force == pytest.approx(applied.sum(axis=0), abs=1e-5)
    assert sense @ moment == pytest.approx(turning.sum(axis=0))


def test_a_walls_forces_are_scaled_to_the_static_shear_and_include_its_boundary_columns():
    sketch = Sketch([3], (0, -1, 4, 1)).frame((0, 4), (0,))
    wall = sketch.wall((0.2, 0), (3.8, 0), 0, 2.5)
    vibration, shaking = sketch.vibrate(), Shaking([200], [200], lambda _: 0.05)
    cuts = cut_members(vibration.solution.frame)
    response = vibration.response(shaking, METHOD)
    along_x, _ = quake_forces(vibration, cuts, modal_forces(vibration, cuts), shaking, response, METHOD)
    foot, head = along_x[cuts.rows[wall.id]]
    assert response.x.dynamic.scale == pytest.approx(200 / (0.05 * 981))
    assert (foot[SHEAR_U], foot[MOMENT_V], head[MOMENT_V]) == pytest.approx((200, 600, 0), abs=1e-4)


def test_combinations_take_a_share_of_the_other_direction():
    forces = MemberForces(np.zeros(1), *(np.full((1, 6), value) for value in (-100.0, -20.0, 50.0, 10.0)))
    factors = [LoadFactors(1.5, 1.5, 0), LoadFactors(0.9, 0, 1.5)]
    found = [
        (it.name, it.least[0, 0], it.greatest[0, 0], it.peak[0, 0]) for it in combine(forces, factors, 0.3)
    ]
    assert found == [
        ("1.5 DL + 1.5 IL", -180, -180, 180),
        ("0.9 DL ± 1.5 ELx ± 0.45 ELy", -169.5, -10.5, 169.5),
        ("0.9 DL ± 1.5 ELy ± 0.45 ELx", -127.5, -52.5, 127.5),
    ]
    assert [it.quake[0, 0] for it in combine(forces, factors, 0)] == [0, 75, 15]


def test_vertical_shaking_takes_its_turn_among_the_directions():
    forces = MemberForces(np.zeros(1), *(np.full((1, 6), value) for value in (-100.0, -40.0, 50.0, 10.0)))
    factors, vertical = [LoadFactors(1.5, 0, 1.5)], Vertical(0.1, 0.25, 0.3)
    assert {it.name: it.quake[0, 0] for it in combine(forces, factors, 0, vertical)} == pytest.approx(
        {
            "1.5 DL ± 1.5 ELx ± 0.45 ELz": 79.95,
            "1.5 DL ± 1.5 ELy ± 0.45 ELz": 19.95,
            "1.5 DL ± 1.5 ELz ± 0.45 ELx": 39,
            "1.5 DL ± 1.5 ELz ± 0.45 ELy": 21,
        }
    )
    skewed = [it.quake[0, 0] for it in combine(forces, factors, 0.3, vertical)]
    assert skewed == pytest.approx([84.45, 42.45, 43.5])
