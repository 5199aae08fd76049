"""Weights of built models against sums made by hand."""

import pytest
from pytest import approx

from fixtures.buildings import rc_frame
from fixtures.shapes import rectangle
from tests.support.is1893 import check

AREA = 4.4**2
SLAB = AREA * 0.15 * 25
BEAMS = 4 * 3.6 * 0.3 * 0.3 * 25
COLUMNS = 4 * 0.16 * 2.85 * 25
UP = 1.425 / 3
NO_LOADS = {"imposed": 0, "finishes": 0, "partitions": 0, "roof_finishes": 0}


def one_bay(**changes):
    return rc_frame((4,), (4,), column=(0.4, 0.4), **changes)


def floors(model, **project):
    return check(model, select=["is1893.mass"], **project).buildings[0].floors


@pytest.fixture(scope="module")
def report():
    return check(one_bay(), select=["is1893.mass"], soil=None, infill=None)


def test_overlaps_count_once_and_columns_are_shared_by_the_lever_rule(report):
    first, roof = (floor.weights_kN for floor in report.buildings[0].floors)
    assert first == approx(
        {"slabs": SLAB, "beams": BEAMS, "columns and braces": COLUMNS, "finishes": AREA,
         "partitions": 0.5 * AREA, "imposed load": 0.5 * AREA}
    )  # fmt: skip
    assert roof == approx(
        {"slabs": SLAB, "beams": BEAMS, "columns and braces": COLUMNS * UP, "finishes": 2 * AREA}
    )


def test_every_default_is_listed_with_its_key(report):
    listed = " ".join(report.assumptions)
    keys = "(soil)", "(occupancy)", "importance)", "reduction)", "loads.imposed", "loads.finishes"
    assert all(key in listed for key in (*keys, "loads.partitions", "loads.roof_finishes", "infill: none"))


def test_given_loads_are_used_by_floor_and_are_not_listed():
    loads = {**NO_LOADS, "imposed": 3, "floors": {2: {"imposed": 5, "finishes": 1.5}}}
    report = check(one_bay(heights=(3, 3, 3)), select=["is1893.mass"], loads=loads)
    first, second, roof = (floor.weight_kN for floor in report.buildings[0].floors)
    own = SLAB + BEAMS + COLUMNS
    assert (first, second, roof) == approx((own + 0.75 * AREA, own + 4 * AREA, SLAB + BEAMS + COLUMNS * UP))
    assert "loads." not in " ".join(report.assumptions)


@pytest.fixture(scope="module")
def furnished():
    model = one_bay()
    model.slab(rectangle(0.2, 0.2, 3.8, 3.8), 3.05, 0.05, ifc_class="IfcCovering", material="Cement screed")
    model.wall((0.5, 2), (3.5, 2), 3, 5.85, 0.115, load_bearing=False)
    return model


def test_a_default_allowance_does_not_double_what_is_drawn(furnished):
    first = floors(furnished)[0]
    assert first.weights_kN["finishes"] + first.weights_kN["stairs and other drawn parts"] == approx(
        AREA, rel=0.02
    )
    assert "partitions" not in first.weights_kN


def test_a_given_allowance_is_used_beside_what_is_drawn(furnished):
    loads = floors(furnished, loads={"finishes": 1, "partitions": 1})[0].loads
    assert (loads.finishes_kN_m2, loads.partitions_kN_m2) == (1, 1)


def test_a_parapet_goes_to_the_roof_and_moves_its_centre_of_mass(tmp_path):
    model = one_bay()
    model.wall((4, 0), (4, 4), 6, 7, 0.2)
    path = model.write(tmp_path / "far.ifc", offset=(1000, 2000, 50))
    roof = floors(path, loads=NO_LOADS, materials={"masonry_weight": 20})[1]
    assert roof.weight_kN == approx(SLAB + BEAMS + COLUMNS * UP + 16)
    assert roof.centre_of_mass == approx((1002 + 2 * 16 / roof.weight_kN, 2002), abs=1e-3)


def test_a_slab_on_the_ground_is_no_seismic_weight():
    model = one_bay()
    model.slab(rectangle(0.2, 0.2, 3.8, 3.8), 0.15, 0.15)
    assert floors(model)[0].weights_kN["slabs"] == approx(SLAB)


def test_a_floor_with_no_slab_drawn_is_given_one():
    report = check(one_bay(slab=None), select=["is1893.mass"])
    first = report.buildings[0].floors[0]
    assert first.weights_kN["slab not drawn"] == approx(3.125 * first.area_m2)
    assert any("no slab drawn" in note for note in report.assumptions)
