"""The frame analysis from IFC files."""

import json

import pytest

from fixtures.builder import rectangle
from fixtures.buildings import rc_frame
from ifccheck.analysis.frame.results import AXIAL, SHEAR_U
from ifccheck.facts import frame
from ifccheck.facts.seismic import shaking
from ifccheck.facts.weights import weights
from ifccheck.project.words import Soil
from tests.support.checking import failed, outcomes, run
from tests.support.surveying import survey_of


@pytest.fixture(scope="module")
def on_stilts(tmp_path_factory):
    path = rc_frame(infill=[2]).write(tmp_path_factory.mktemp("frame") / "model.ifc")
    return survey_of(path).scopes[0]


def ground_columns(scope):
    return [column for column in scope.building.columns if column.storey == 1]


def test_the_columns_carry_the_whole_weight(on_stilts):
    found, forces = (
        weights(on_stilts),
        [frame.gravity_forces(on_stilts, c) for c in ground_columns(on_stilts)],
    )
    drawn = sum(weight for part, weight in found.parts.items() if part.role != "footing")
    dead = drawn + sum(floor.loads.dead * floor.area for floor in found.floors)
    assert sum(it.dead[0, AXIAL] for it in forces) == pytest.approx(dead)
    imposed = sum(floor.loads.imposed * floor.area for floor in found.floors)
    assert sum(it.imposed[0, AXIAL] for it in forces) == pytest.approx(imposed)


@pytest.mark.parametrize("soil", list(Soil))
def test_the_columns_take_the_static_base_shear_and_a_little_torsion(on_stilts, soil):
    shears = [frame.member_forces(on_stilts, soil, c).quake_x[0, SHEAR_U] for c in ground_columns(on_stilts)]
    assert 1 < sum(shears) / shaking(on_stilts)[soil].static[0].base_shear < 1.06


def test_struts_stiffen_only_the_storey_that_has_infill(on_stilts):
    bare, filled = (
        stage(on_stilts, Soil.MEDIUM).x.static for stage in (frame.response, frame.infilled_response)
    )
    assert filled.stiffness[1] > 2 * bare.stiffness[1]
    assert filled.stiffness[0] < 1.4 * bare.stiffness[0]


def test_parallel_frames_take_one_direction_at_a_time(on_stilts):
    found = frame.combinations(on_stilts, Soil.MEDIUM, ground_columns(on_stilts)[0])
    assert [it.name for it in found[:3]] == [
        "1.5 DL + 1.5 IL",
        "1.2 DL + 1.2 IL ± 1.2 ELx ± 0.36 ELz",
        "1.2 DL + 1.2 IL ± 1.2 ELy ± 0.36 ELz",
    ]
    assert len(found) == 13


def test_vertical_shaking_adds_av_times_the_weight_that_a_column_carries(on_stilts):
    (column,) = (c for c in ground_columns(on_stilts) if c.foot[:2] == pytest.approx((4, 4)))
    forces = frame.member_forces(on_stilts, Soil.MEDIUM, column)
    # Zone IV with I = 1 and R = 5 has an Av of 0.04, and a quarter of a dwelling's imposed load shakes.
    shaken = 0.04 * (forces.dead[0, AXIAL] + 0.25 * forces.imposed[0, AXIAL])
    last = frame.combinations(on_stilts, Soil.MEDIUM, column)[-1]
    assert last.quake[0, AXIAL] == pytest.approx(1.5 * shaken + 0.45 * forces.quake_y[0, AXIAL], rel=1e-3)


def test_the_2002_edition_has_no_vertical_shaking(tmp_path):
    scope = survey_of(rc_frame().write(tmp_path / "model.ifc"), codes={"is1893": 2002}).scopes[0]
    names = [it.name for it in frame.combinations(scope, Soil.MEDIUM, scope.building.columns[0])]
    assert (len(names), names[-1]) == (7, "0.9 DL ± 1.5 ELy")


def test_a_skewed_frame_takes_a_share_of_the_other_direction(shared):
    scope = survey_of(shared / "cases" / "frame-skew-end.ifc").scopes[0]
    last = frame.combinations(scope, Soil.MEDIUM, scope.building.columns[0])[-1]
    assert last.name == "0.9 DL ± 1.5 ELz ± 0.45 ELx ± 0.45 ELy"


def test_a_sound_frame_is_stable():
    assert outcomes(run(rc_frame()), "model.unstable") == {"pass"}


def test_a_mechanism_is_named_and_the_other_rules_still_run():
    building = rc_frame(bays_x=(6,), bays_y=(6,), heights=(5,), column=(0.06, 0.06), material="Steel S275")
    building.slab(rectangle(0, 0, 6, 6), 5.3, 0.3)
    report = run(building, soil="medium", infill="none")
    assert failed(report, "model.unstable") == building.guids("Column *")
    assert outcomes(report, "is1893.drift") == {"undetermined"}
    assert outcomes(report, "is1893.re-entrant-corner") == {"pass"}


@pytest.mark.parametrize(("case", "tolerance"), [("frame-floating-column", 0.025), ("walls-one-end", 0.12)])
def test_periods_agree_with_the_reference_figures(shared, case, tolerance):
    figures = json.loads((shared / "cases" / "expected.json").read_text(encoding="utf-8"))[case]["figures"]
    loads = {"imposed": 2, "finishes": 1, "partitions": 1, "roof_finishes": 2}
    scope = survey_of(shared / "cases" / f"{case}.ifc", loads=loads).scopes[0]
    wanted = [mode["period_s"] for mode in figures["modes"]]
    assert [mode.period for mode in frame.modes(scope)[:3]] == pytest.approx(wanted, rel=tolerance)


def test_the_greatest_compression_is_that_of_the_worst_earthquake_combination(on_stilts):
    column = ground_columns(on_stilts)[0]
    found = frame.combinations(on_stilts, Soil.SOFT, column)[1:]
    assert frame.quake_compression(on_stilts, Soil.SOFT, column) == max(it.greatest[0, AXIAL] for it in found)


def test_on_a_slope_the_short_columns_take_most_of_the_shear(tmp_path):
    building = rc_frame(bays_y=(4,), heights=(4,)).remove("Column C? S1", "Footing C?")
    for y in (0, 4):
        building.footing((8, y), 2.5)
        building.column((8, y), 2.5, 4, (0.45, 0.45))
    scope = survey_of(building.write(tmp_path / "hill.ifc")).scopes[0]
    shears = {
        c: frame.member_forces(scope, Soil.MEDIUM, c).quake_x[0, SHEAR_U] for c in ground_columns(scope)
    }
    uphill = sum(shear for column, shear in shears.items() if column.length < 2)
    assert 0.75 < uphill / sum(shears.values()) < 0.95


def test_the_modulus_of_infill_is_listed_as_an_assumption(on_stilts):
    assert frame.assumptions(on_stilts) == ["Masonry has a modulus of 1284 MPa (masonry.unit_strength)."]
