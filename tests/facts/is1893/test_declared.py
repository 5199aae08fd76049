import pytest

from ifccheck.errors import CheckError
from tests.support.checking import findings, outcomes
from tests.support.is1893 import check, frame

RULES = ("zone", "importance", "reduction", "period", "weight", "base-shear")


@pytest.fixture(scope="module")
def school(tmp_path_factory):
    """Infilled, with Ta of 0.37 s, Ah of 0.09 and W of about 3,500 kN."""
    path = frame(heights=(3,) * 4, infill=True).write(tmp_path_factory.mktemp("school") / "school.ifc")

    def declare(declared, **project):
        keys = {"infill": None, "occupancy": "school", "select": ["is1893.declared-*"], **project}
        return check(path, declared=declared, **keys)

    return declare


def verdicts(report):
    return {name: found for name in RULES if (found := outcomes(report, f"is1893.declared-{name}"))}


def test_nothing_declared_is_nothing_judged(school):
    report = school({})
    assert (verdicts(report), report.buildings[0].declared) == ({}, ())


def test_a_declaration_on_the_safe_side_passes_and_is_shown_beside_the_model(school):
    safe = {"zone": "V", "importance": 1.5, "reduction": 3, "period": 0.3, "weight": 9000, "base_shear": 900}
    report = school(safe)
    assert verdicts(report) == {name: {"pass"} for name in RULES}
    rows = {row.item: (row.declared, row.computed) for row in report.buildings[0].declared}
    assert rows["Zone"] == ("V", "IV")
    assert rows["Period along X"] == ("0.300 s", "0.374 s")


@pytest.mark.parametrize(
    ("declared", "project", "rule"),
    [
        ({"zone": "III"}, {}, "zone"),
        ({"zone": "IV", "zone_factor": 0.16}, {}, "zone"),
        ({"importance": 1}, {}, "importance"),
        ({"importance": 1}, {"importance": 1}, "importance"),
        ({"reduction": 5}, {"ductile": False}, "reduction"),
        ({"reduction": 5}, {"zone": "II"}, "reduction"),
        ({"period": 0.48}, {"soil": "rock"}, "period"),
        ({"weight": 2500}, {}, "weight"),
        ({"base_shear": {"y": 200}}, {}, "base-shear"),
        ({"ah": 0.06}, {}, "base-shear"),
        ({"ah": 0.01, "base_shear": 9000}, {}, "base-shear"),
    ],
)
def test_each_way_to_a_low_base_shear_is_an_error(school, declared, project, rule):
    report = school(declared, **project)
    assert verdicts(report) == {rule: {"fail"}}
    assert findings(report, f"is1893.declared-{rule}")[0].severity == "error"


def test_a_long_period_that_is_still_on_the_plateau_is_only_a_note(school):
    assert {finding.severity for finding in findings(school({"period": 0.48}), "is1893.declared-period")} == {
        "note"
    }


@pytest.mark.parametrize(
    ("declared", "cause"),
    [({"building": 2}, "declared.building"), ({"ah": 6}, "ah"), ({"period": "long"}, "period")],
)
def test_a_mistake_in_the_declaration_is_named(school, declared, cause):
    with pytest.raises(CheckError, match=cause):
        school(declared)


def test_a_base_shear_that_is_too_low_for_the_declared_weight_is_a_warning(school):
    (finding,) = findings(school({"weight": 7000, "base_shear": 400}), "is1893.declared-base-shear")
    assert finding.severity == "warning"
    assert "gives 630 kN" in finding.message
