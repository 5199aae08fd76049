import pytest

from fixtures.buildings import rc_frame
from ifccheck.report.content.digest import digest
from tests.support.checking import run

DECLARED = {
    "zone": "IV",
    "zone_factor": 0.16,
    "period": {"x": 2, "y": 0.05},
    "ah": {"x": 0.001, "y": 0.001},
    "base_shear": {"x": 9000},
    "weight": 1,
    "importance": 1,
}
WAIVER = {
    "rule": "is1893.declared-weight",
    "building": 1,
    "reason": "It is being revised",
    "by": "the engineer",
}


@pytest.fixture(scope="module")
def read():
    frame = rc_frame(bays_x=(4,), bays_y=(4,), heights=(3,))
    options = {"waivers": [WAIVER], "ignore": ["is1893.declared-importance"]}
    return digest(run(frame, soil="medium", declared=DECLARED, **options))


def results(read):
    return {item: result for item, _, _, result in read.chapters[0].basis[1].rows}


def test_each_row_has_the_result_of_its_own_check(read):
    assert {item: result.partition(":")[0] for item, result in results(read).items()} == {
        "Zone, Zone factor Z": "Error",
        "Importance factor I": "Left out",
        "Seismic weight W": "Waived",
        "Period along X": "Error",
        "Period along Y": "Passes",
        "Ah along X, Base shear along X": "Error",
        "Ah along Y": "Error",
    }


def test_a_row_that_fails_names_its_finding(read):
    (period,) = [entry for entry in read.failures if entry.rule.id == "is1893.declared-period"]
    assert results(read)["Period along X"] == f"Error: see finding {period.number}"
