"""Published calculations, against their recomputed values."""

import math
from dataclasses import replace

import pytest
import shapely

from ifccheck.analysis.concrete.bending import (
    bent_section,
    interaction,
    nominal_column,
    rectangle,
    resistance,
    strips_of,
)
from ifccheck.analysis.concrete.ductility import curvature_ductility
from ifccheck.analysis.concrete.shear import (
    concrete_shear_stress,
    joint_shear_stress,
    link_shear,
    shear_stress_ceiling,
)
from ifccheck.geometry.section import Section
from ifccheck.reinforcement.model import bar_area
from tests.support.ductile import is456

CODE = is456()


def bars(count, mm):
    return count * bar_area(mm / 1000)


@pytest.mark.parametrize(
    ("size", "top", "bottom", "grades", "hogging", "sagging"),
    [
        ((0.35, 0.65), (0.075, bars(5, 28)), (0.04, bars(3, 28)), (20, 415), 576.0, 365.2),
        ((0.25, 0.45), (0.046, bars(4, 16)), (0.046, bars(2, 16)), (30, 500), 127.7, 66.0),
        ((0.25, 0.45), (0.046, bars(3, 20)), (0.046, bars(2, 20)), (30, 500), 149.3, 101.2),
    ],
)
def test_a_beam_resists_hogging_and_sagging_with_all_its_bars(size, top, bottom, grades, hogging, sagging):
    half = size[1] / 2
    section = bent_section(
        rectangle(*size), [(half - top[0], top[1]), (bottom[0] - half, bottom[1])], *grades
    )
    assert interaction(CODE, section.flipped()).at(0) == pytest.approx(hogging, rel=0.003)
    assert interaction(CODE, section).at(0) == pytest.approx(sagging, rel=0.003)


@pytest.mark.parametrize(("axial", "moment"), [(0, 90.0), (168.4, 106.2), (251.3, 112.1), (276.8, 113.3)])
def test_a_column_gains_strength_from_a_light_load(axial, moment):
    layers = [(-0.119, bars(3, 16)), (0, bars(2, 16)), (0.119, bars(3, 16))]
    section = bent_section(rectangle(0.35, 0.35), layers, 30, 500)
    assert resistance(CODE, section, axial) == pytest.approx(moment, rel=0.003)


def test_a_column_of_a_known_steel_ratio_is_the_same_column():
    square = Section(shapely.box(-0.175, -0.175, 0.175, 0.175), "rectangle", 0.35, 0.35, 0.35, 0.35**2)
    section = nominal_column(square, 0, bars(8, 16) / square.area, 30, 500)
    assert resistance(CODE, section, 251.3) == pytest.approx(112.1, rel=0.003)


def test_a_column_resists_nothing_beyond_its_squash_load_or_its_bars_pull():
    section = bent_section(rectangle(0.35, 0.35), [(-0.119, bars(4, 16)), (0.119, bars(4, 16))], 30, 500)
    curve = interaction(CODE, section)
    assert curve.axial[-1] == pytest.approx(2235, rel=0.01)
    assert curve.axial[0] == pytest.approx(-435e3 * bars(8, 16))
    assert curve.at([-800, 2400]).tolist() == [0, 0]


def test_a_round_section_keeps_its_area_and_is_weaker_than_the_square_round_it():
    circle = Section(shapely.Point(0, 0).buffer(0.2, 64), "circle", 0.4, 0.4, 0.4, math.pi * 0.04)
    square = Section(shapely.box(-0.2, -0.2, 0.2, 0.2), "rectangle", 0.4, 0.4, 0.4, 0.16)
    assert sum((high - low) * width for low, high, width in strips_of(circle, 1)) == pytest.approx(
        circle.area, rel=0.001
    )
    moments = [resistance(CODE, nominal_column(s, 0, 0.002 / s.area, 25, 500), 500) for s in (circle, square)]
    assert 0.6 < moments[0] / moments[1] < 0.8


@pytest.mark.parametrize(
    ("length", "thickness", "ratio", "grades", "axial", "moment"),
    [(5.94, 0.35, 0.0025, (40, 500), 0.8 * 12128.24, 24807), (4.0, 0.2, 0.01, (25, 415), 6000, 6226)],
)
def test_a_wall_with_evenly_spread_bars(length, thickness, ratio, grades, axial, moment):
    """These figures are for bilinear steel, which is a little stronger than IS 456's curve."""
    bilinear = replace(CODE, steel={**CODE.steel, "mild_up_to": 500})
    layers = [((i + 0.5) / 200 * length - length / 2, ratio * length * thickness / 200) for i in range(200)]
    section = bent_section(rectangle(thickness, length), layers, *grades)
    assert resistance(bilinear, section, axial) == pytest.approx(moment, rel=0.003)
    assert 0.98 * moment < resistance(CODE, section, axial) < moment


@pytest.mark.parametrize(("spacing", "shear"), [(0.125, 333.9), (0.1, 417.4)])
def test_links_alone_carry_the_shear(spacing, shear):
    assert link_shear(CODE, bars(4, 8) / spacing, 0.575, 415) == pytest.approx(shear, abs=0.1)


def test_links_count_no_more_than_grade_415():
    assert link_shear(CODE, bars(2, 8) / 0.1145, 0.404, 500) == pytest.approx(128.07, abs=0.1)


@pytest.mark.parametrize(("shear", "width", "depth"), [(540.6, 0.4, 0.3), (487.4, 0.3, 0.4)])
def test_the_published_joint_has_the_same_area_both_ways(shear, width, depth):
    assert joint_shear_stress(shear, width, depth, 0.3) == pytest.approx(shear / 120)


def test_only_a_part_of_a_much_wider_column_or_beam_counts_in_a_joint():
    assert joint_shear_stress(120, 0.9, 0.3, 0.25) == pytest.approx(1)
    assert joint_shear_stress(200, 0.3, 0.4, 0.6) == pytest.approx(1)


def test_concrete_shear_follows_the_table_and_the_axial_force():
    assert concrete_shear_stress(CODE, 20, 0.0122) == pytest.approx(0.664)
    assert concrete_shear_stress(CODE, 45, 0.0001) == 0.30
    assert concrete_shear_stress(CODE, 25, 0.01, axial_stress=2.5) == pytest.approx(0.64 * 1.3)
    assert concrete_shear_stress(CODE, 25, 0.01, axial_stress=9) == pytest.approx(0.64 * 1.5)
    assert concrete_shear_stress(CODE, 25, 0.01, axial_stress=-0.1) == 0
    assert [shear_stress_ceiling(CODE, fck) for fck in (20, 28, 60)] == [2.8, 3.1, 4.0]


@pytest.mark.parametrize(
    ("fck", "fy", "diameters"),
    [(20, 415, 47.0), (25, 500, 48.5), (35, 415, 33.2), (50, 500, 35.8), (20, 250, 45.3)],
)
def test_development_length(fck, fy, diameters):
    assert CODE.development_length(1, fck, fy) == pytest.approx(diameters, abs=0.06)


def test_a_bend_is_worth_four_diameters_for_each_45_degrees():
    assert [CODE.bend_allowance(1, angle) for angle in (30, 90, 135, 270)] == [0, 8, 12, 16]


@pytest.mark.parametrize(("fy", "ductility"), [(250, 10.088), (415, 3.66), (500, 2.522)])
def test_curvature_ductility(fy, ductility):
    found = curvature_ductility(CODE, 0.3, 0.54, 1884e-6, 942e-6, 0.05, 20, fy)
    assert found == pytest.approx(ductility, rel=0.002)


def test_curvature_ductility_stays_finite_when_the_compression_bars_do_not_yield():
    found = [
        curvature_ductility(CODE, 0.3, 0.54, 942e-6, area, 0.05, 20, 415) for area in (0, 942e-6, 1884e-6)
    ]
    assert found == sorted(found)
    assert found[-1] < 15
