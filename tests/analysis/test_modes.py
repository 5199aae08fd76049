from pytest import approx

from ifccheck.analysis.frame.results import Mode
from ifccheck.analysis.modes import fundamental, mass_along, torsional, translational

# A published example. It gives no torsional masses: its three modes with next to no sway are given some.
PUBLISHED = [
    Mode(0.24728, 0, 0.3266, 0), Mode(0.22941, 0.2558, 0, 0), Mode(0.17942, 0.0009, 0, 0.3),
    Mode(0.138, 0, 0.4631, 0), Mode(0.13033, 0.5903, 0, 0), Mode(0.09761, 0.0031, 0, 0.5),
    Mode(0.05435, 0, 0.2102, 0), Mode(0.04952, 0.1469, 0, 0), Mode(0.0419, 0.0031, 0, 0.2),
]  # fmt: skip


def test_three_translational_modes_are_counted_for_each_direction():
    moved = [sum(mass_along(mode, axis) for mode in translational(PUBLISHED, axis)[:3]) for axis in (0, 1)]
    assert moved == approx([0.993, 0.9999])


def test_the_fundamental_modes_are_those_that_move_most_mass():
    along_x, along_y = fundamental(PUBLISHED)
    assert 1 - along_x.period / along_y.period == approx(0.0556, abs=1e-4)
    assert torsional(PUBLISHED).period == 0.09761


def test_diagonal_modes_count_for_both_axes_and_are_told_apart():
    modes = [Mode(1.0, 0.41, 0.41, 0.01), Mode(0.95, 0.4, 0.4, 0), Mode(0.8, 0.01, 0.01, 0.8)]
    assert translational(modes, 0) == translational(modes, 1) == modes[:2]
    assert fundamental(modes) == (modes[0], modes[1])
