"""Sound buildings fail no rule of IS 1893, in either edition."""

import pytest

from fixtures.buildings import brick_house
from tests.support.checking import outcomes
from tests.support.is1893 import check, frame, tie


def raised(report):
    return {finding.rule.removeprefix("is1893.") for finding in report.findings}


@pytest.mark.parametrize(
    ("edition", "notes"), [(2016, {"dynamic-analysis", "vertical-shaking"}), (2002, set())]
)
def test_a_sound_frame_gets_only_the_notes_on_analysis(edition, notes):
    report = check(tie(frame(heights=(3, 3, 3))), edition)
    assert raised(report) == notes
    measured = "torsion", "re-entrant-corner", "floor-opening", "non-parallel", "soft-storey", "mass"
    for name in (*measured, "weak-storey", "floating-column", "open-storey", "drift", "footing-ties"):
        assert outcomes(report, f"is1893.{name}") == {"pass"}, name


def test_a_low_regular_frame_in_zone_two_gets_no_note():
    assert raised(check(frame(), zone="II")) == set()


def test_a_sound_brick_house_needs_no_soil():
    assert raised(check(brick_house(heights=(3, 3)), soil=None, infill=None)) == set()
