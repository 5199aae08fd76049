import hashlib
import json
import pickle

import jsonschema
import pytest

import ifccheck
from fixtures.buildings import rc_frame
from ifccheck.report.json import render, schema
from tests.support import bcf

SIZE = "is13920.column-size"
FRAME = rc_frame(bays_x=(4,), bays_y=(4,), heights=(3, 3), column=(0.23, 0.45))


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return FRAME.write(tmp_path_factory.mktemp("model") / "model.ifc")


@pytest.fixture(scope="module")
def report(model):
    return ifccheck.check(model, {"zone": "IV"})


def test_the_library_offers_a_few_names():
    assert ifccheck.__all__ == ["CheckError", "Report", "check", "write"]
    assert all(getattr(ifccheck, name).__doc__ for name in ifccheck.__all__)


def test_the_report_says_what_was_checked_and_with_what(report, model):
    assert [(f.name, f.sha256) for f in report.files] == [
        ("model.ifc", hashlib.sha256(model.read_bytes()).hexdigest())
    ]
    assert {("is1893", 2016), ("is13920", 2016)} <= {(pack.name, pack.edition) for pack in report.packs}
    assert report.product.version == ifccheck.__version__
    assert any("soil" in text for text in report.assumptions)
    assert {element.guid for element in report.elements} == set(FRAME.guids("*"))


def test_an_override_that_takes_elements_out_of_the_check_is_stated(model):
    overrides = [{"match": {"name": "Column A1 *"}, "role": "ignored"}]
    report = ifccheck.check(model, {"zone": "IV", "overrides": overrides}, select=SIZE)
    assert report.assumptions[0] == "For 2 elements, the project file's override 1 sets role to ignored."


def test_it_fits_the_schema(report):
    jsonschema.validate(json.loads(render(report)), json.loads(schema()), jsonschema.Draft202012Validator)


def test_ids_are_unique_and_topics_are_shared_only_for_one_input(report):
    assert len({finding.id for finding in report.findings}) == len(report.findings)
    causes = {finding.needs or finding.id for finding in report.findings}
    assert len({finding.topic for finding in report.findings}) == len(causes) < len(report.findings)


def test_topic_guids_repeat_and_differ_between_projects(report, model):
    def topics(**project):
        return {
            f.topic for f in ifccheck.check([str(model)], {"zone": "IV", **project}, select=SIZE).findings
        }

    assert topics() == {finding.topic for finding in report.findings if finding.rule == SIZE} != set()
    assert not topics(name="Another") & topics()


def test_details_are_built_only_when_asked_for_and_progress_only_rises(model):
    shares = []
    report = ifccheck.check(model, {"zone": "IV"}, select=SIZE, progress=lambda _, done: shares.append(done))
    render(report)
    assert not {"bodies", "members", "checks"} & set(vars(report.details))
    assert shares == sorted(shares) and shares[-1] == 1


def test_the_writers_get_each_members_section_load_path_and_passes(report):
    guid = FRAME.guid("Column A1 S2")
    (column,) = [member for member in report.details.members.values() if guid in member.elements]
    assert sorted(column.section.split()[:3:2]) == ["230", "450"]
    assert [below.role for below in report.details.load_path(column)] == ["column", "footing"]
    checks = {check.rule: check for check in report.details.checks if check.element == guid}
    assert (checks[SIZE].outcome, checks[SIZE].working()) == ("fail", "230 mm < 300 mm")
    assert checks["is13920.column-aspect"].outcome == "pass"


def test_a_report_can_be_sent_to_another_process_and_still_be_drawn(report):
    copy = pickle.loads(pickle.dumps(report))
    assert copy == report and len(copy.details.bodies) == len(report.elements)


def test_a_report_is_never_written_over_its_model(report, model):
    with pytest.raises(ifccheck.CheckError, match="would overwrite the input"):
        ifccheck.write(report, json=model)


def test_a_real_export_gives_valid_issues_on_its_own_elements(shared, tmp_path):
    path = shared / "models" / "br-rc-frame-rebar.ifc"
    report = ifccheck.check(path, {"zone": "IV"}, select=[SIZE, "is1893"])
    ifccheck.write(report, bcf=tmp_path / "issues.bcf")
    bcf.assert_valid(tmp_path / "issues.bcf", shared, "2.1")
    chosen = {guid: bcf.selected(handler) for guid, handler in bcf.topics(tmp_path / "issues.bcf").items()}
    text = path.read_text(encoding="utf-8", errors="replace")
    assert all(guids and all(guid in text for guid in guids) for guids in chosen.values())
    assert len(set().union(*(chosen[f.topic] for f in report.findings if f.rule == SIZE))) == 11


def test_a_slip_in_the_project_is_reported_before_a_bad_model_and_spoils_no_later_check(model, tmp_path):
    for path in (tmp_path / "missing.ifc", model):
        with pytest.raises(ifccheck.CheckError, match="soyl"):
            ifccheck.check(path, {"zone": "IV", "soyl": "soft"})
    assert ifccheck.check(model, {"zone": "IV"}, select=SIZE).buildings
