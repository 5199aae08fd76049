import pytest

from fixtures.builder import rectangle
from fixtures.buildings import brick_house, rc_frame
from tests.support.checking import failed, findings, outcomes, run


def check(model):
    return run(model, select="model")


@pytest.mark.parametrize("build", [rc_frame, lambda: rc_frame(infill=True), brick_house])
def test_a_sound_model_has_no_findings(build):
    assert not check(build()).findings


def no_body(model):
    return model.whole(ifc_class="IfcColumn", name="Ghost")


def twice(model):
    model.relabel("Column B2 S1", material=None)
    model.column((4, 4), 0, 3, (0.45, 0.45))
    return model.guid("Column B2 S1")


def relabelled(**labels):
    return lambda model: model.relabel("Column B2 S1", **labels).guid("Column B2 S1")


@pytest.mark.parametrize(
    ("rule", "fault"),
    [
        ("no-geometry", no_body),
        ("duplicate", twice),
        ("unsupported", lambda model: model.beam((1, 2, 4.5), (3, 2, 4.5))),
        ("material-unknown", relabelled(material="Default")),
        ("role-conflict", relabelled(load_bearing=False)),
        ("role-conflict", relabelled(ifc_class="IfcBeam")),
        ("storey-mismatch", relabelled(storey="Floor 2")),
        (
            "storey-mismatch",
            lambda model: model.relabel("Column B2 S2", storey="Ground").guid("Column B2 S2"),
        ),
        (
            "implausible-size",
            lambda model: model.prism(rectangle(50, 0, 500, 450), 0, 3000, ifc_class="IfcColumn"),
        ),
    ],
)
def test_each_rule_fails_on_its_own_fault_alone(rule, fault):
    model = rc_frame()
    guid = fault(model)
    report = check(model)
    assert failed(report, f"model.{rule}") == {guid}
    assert {finding.rule for finding in report.findings} - {"model.unstable"} == {f"model.{rule}"}


def test_two_elements_with_one_guid(tmp_path):
    model = rc_frame()
    path = model.write(tmp_path / "model.ifc")
    kept = model.guid("Column A1 S1")
    path.write_text(path.read_text("ascii").replace(model.guid("Column B2 S1"), kept), "ascii")
    assert failed(check(path), "model.duplicate-guid") == {kept}


def test_two_files_may_both_draw_the_building(tmp_path):
    assert not check([rc_frame().write(tmp_path / name) for name in ("arc.ifc", "str.ifc")]).findings


def test_an_incomplete_model_is_said_once_and_passes_nothing_that_needs_load_paths():
    report = run(rc_frame(heights=(3, 3, 3)).remove("Column * S2"))
    assert len(findings(report, "model.unsupported", "undetermined")) == 1
    assert outcomes(report, "model.unsupported") == outcomes(report, "is1893.drift") == {"undetermined"}
    assert failed(report, "is1893.floating-column") == set()
    assert report.rule("is1893.floating-column").counts["undetermined"] == 9
    assert report.verdict != "pass"


def test_a_column_that_cannot_be_seen_keeps_the_verdict_from_pass():
    model = rc_frame()
    no_body(model)
    assert "no solid" in check(model).verdict_reason
