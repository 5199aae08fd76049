"""The schedule of needs, the ductility figures, and the sample that passes."""

import re
from pathlib import Path

import pytest

import fixtures
import ifccheck
from fixtures.buildings import rc_frame
from tests.support.checking import outcomes
from tests.support.ductile import check, faults

SAMPLE = Path(fixtures.__file__).parent / "ductile-frame"


def rows(report, title):
    return [
        dict(zip(t.columns, row, strict=True)) for t in report.schedules if title in t.title for row in t.rows
    ]


def numbers(cell):
    return [int(number) for number in re.findall(r"(?<!mm)\d+", cell)]


@pytest.mark.parametrize(
    ("edition", "column"), [(2016, (0.35, 0.35)), (2016, (0.4, 0.75)), (1993, (0.3, 0.45))]
)
def test_members_detailed_as_the_schedule_of_needs_says_meet_the_link_rules(edition, column):
    model = rc_frame((4,), (4,), (3.6,), column=column)
    project = {"codes": {"is13920": edition}, "materials": {"steel": "Fe500D"}}
    bare = check(model, **project)
    (columns,), (beams,) = rows(bare, "columns will need"), rows(bare, "beams will need")
    link, spacing, *legs = numbers(columns["Links there and in joints"])
    beam_link, beam_spacing = numbers(beams["Links there"])
    (mid,), (beam_mid,) = (numbers(row["Widest spacing between"]) for row in (columns, beams))
    schedule = (
        "Mark,Top,Bottom,Main bars,Links,Legs,Confined length,Cover,Joint links\n"
        f"B1,2T16,2T16,,2L-{beam_link} @ {beam_spacing}/{beam_mid},,{beams['Close links at each end']},30,\n"
        f"C1,,,16T16,{link} @ {spacing}/{mid},{legs[0]}x{legs[1]},"
        f"{columns['Confined length at each end']},40,{link} @ {spacing}\n"
    )
    detailed = check(model, schedule, **project)
    rules = ("confinement-length", "confinement-spacing", "confinement-area", "joint-links", "column-legs")
    for rule in (*rules, "column-mid-links", "column-link-diameter", "beam-end-links", "beam-mid-links"):
        assert outcomes(detailed, f"is13920.{rule}") == {"pass"}, rule
    assert rows(detailed, "will need") == []


def test_the_schedule_of_needs_has_a_row_for_each_size():
    model = rc_frame((4,), (4,), (3, 3), column=(0.35, 0.45)).remove("Column A1 S2")
    model.column((0, 0), 3, 6, (0.5, 0.5))
    found = rows(check(model), "columns will need")
    assert [(row["Size"], row["Number"], row["Least steel"], row["Largest beam bar"]) for row in found] == [
        ("350 x 450 mm", "7", "1260 mm2", "16 mm"),
        ("500 x 500 mm", "1", "2000 mm2", "25 mm"),
    ]


def test_each_beam_has_its_curvature_ductility():
    """Near the published 3.66, for the same bars and depth in a beam wide enough to take them in a row."""
    model = rc_frame((4,), (4,), (3,), beam=(0.36, 0.59), material="Concrete M20")
    schedule = "Mark,Top,Bottom,Links,Cover\nB1,6T20,3T20,8@100,32\n"
    found = rows(check(model, schedule, materials={"steel": "Fe415"}), "Curvature ductility")
    assert len(found) == 4
    assert {(row["At its start"], row["At its end"]) for row in found} == {("4.5", "4.5")}


def test_the_sample_with_its_schedule_passes():
    paths = SAMPLE.with_suffix(".ifc"), SAMPLE.with_suffix(".yaml")
    report = ifccheck.check(*paths, schedules=[SAMPLE.with_suffix(".csv")])
    assert report.verdict == "pass"
    assert {finding.severity for finding in report.findings} <= {"note"}
    assert faults(report, "undetermined") == {}
    assert ifccheck.check(*paths).verdict == "incomplete"
