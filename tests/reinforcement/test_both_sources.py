"""The whole check, from drawn bars and from the same frame's schedule."""

import pytest

from tests.support.checking import failed, findings, instances, outcomes, run
from tests.support.rebar import Frame

PROJECT = {"soil": "medium", "infill": "none", "select": ["is13920", "model"]}

# For each member, its one fault and the rule that is about it.
FAULTS = {
    "Beam A1-B1 F1": ({"link": 6}, "beam-link-diameter"),
    "Beam B1-C1 F1": ({"end_spacing": 130}, "beam-end-links"),
    "Beam A2-B2 F1": ({"first": 120}, "beam-first-link"),
    "Beam B2-C2 F1": ({"mid_spacing": 300}, "beam-mid-links"),
    "Beam A1-B1 F2": ({"hook": 90}, "link-hooks"),
    "Beam A1-A2 F1": ({"extra_top": (16, 16), "bottom": (16, 16)}, "beam-bottom-steel"),
    "Beam B1-B2 F1": ({"anchorage": 500}, "beam-anchorage"),
    "Beam C1-C2 F1": ({"lap": 500}, "beam-laps"),
    "Beam A1-A2 F2": ({"top": (12, 12)}, "beam-min-steel"),
    "Column A1 S1": ({"into_footing": 150}, "confinement-footing"),
    "Column B1 S1": ({"legs": 2}, "column-legs"),
    "Column C1 S1": ({"confined": 300}, "confinement-length"),
    "Column A2 S1": ({"end_spacing": 175}, "confinement-spacing"),
    "Column B2 S1": ({"joint_spacing": 0}, "joint-links"),
    "Column C2 S2": ({"laps_all": True}, "column-laps"),
    "Column A1 S2": ({"link": 6}, "column-link-diameter"),
    "Wall X S1": ({"horizontal": (8, 400)}, "wall-min-steel"),
    "Wall Y S2": ({"curtains": 1, "vertical": (12, 150), "horizontal": (12, 150)}, "wall-curtains"),
}


def verdicts(report):
    rules = [rule.id for rule in report.rules if rule.id.startswith("is13920.")]
    return {
        rule: (
            outcomes(report, rule),
            *({it.element for it in instances(report, rule, status)} for status in ("fail", "undetermined")),
        )
        for rule in rules
    }


def both(frame, folder):
    return run(frame.drawn(), **PROJECT), run(
        frame.bare(), schedules=[frame.schedule(folder / "s.csv")], **PROJECT
    )


def test_a_sound_frame_fails_nothing_from_either_source(tmp_path):
    drawn, scheduled = both(Frame(), tmp_path)
    assert verdicts(drawn) == verdicts(scheduled)
    assert not [
        finding.rule for finding in (*drawn.findings, *scheduled.findings) if finding.severity == "error"
    ]
    assert (
        outcomes(drawn, "model.unread-bars")
        == outcomes(scheduled, "model.unmatched-schedule-row")
        == {"pass"}
    )


@pytest.fixture(scope="module")
def faulty(tmp_path_factory):
    frame = Frame({name: change for name, (change, _) in FAULTS.items()}, walls=True)
    return frame.bare(), *both(frame, tmp_path_factory.mktemp("faulty"))


def test_a_faulty_frame_gives_the_same_verdicts_from_either_source(faulty):
    _, drawn, scheduled = faulty
    assert verdicts(drawn) == verdicts(scheduled)


@pytest.mark.parametrize("name", FAULTS)
def test_each_fault_is_found_on_its_member(faulty, name):
    builder, drawn, _ = faulty
    assert builder.guid(name) in failed(drawn, f"is13920.{FAULTS[name][1]}")


def test_unread_bars_and_unused_rows_are_reported(tmp_path):
    builder = Frame(bays_x=(4.0,), heights=(3.6,)).drawn()
    corners = [(2, 0, 3.3), (2.5, 0, 3.3), (2, 0.02, 3.3), (2, 0, 3.32)]
    faces = builder.mesh(corners, [(0, 2, 1), (0, 1, 3), (1, 2, 3), (2, 0, 3)], ifc_class="IfcReinforcingBar")
    (tmp_path / "s.csv").write_text("Mark,Top,Bottom\nB7,2-16,2-16", encoding="utf-8")
    report = run(builder, schedules=[tmp_path / "s.csv"], **PROJECT)
    assert failed(report, "model.unread-bars") == {faces}
    assert len(findings(report, "model.unmatched-schedule-row")) == 1
    in_doubt = instances(report, "is13920.beam-max-steel", "undetermined")
    assert [it.element for it in in_doubt] == [builder.guid("Beam A1-B1 F1")]
