import json

import pytest

from ifccheck.cli.check import FailOn, exit_status
from tests.support import bcf
from tests.support.command import command
from tests.support.reports import WAIVER, Frame
from tests.support.revisions import building

SIZE, WIDTH = "is13920.column-size", "is13920.beam-width"
QUICK = ("--zone", "IV", "--select", f"{SIZE},{WIDTH}")


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return building(["A1"]).write(tmp_path_factory.mktemp("model") / "model.ifc")


def read(path):
    return json.loads(path.read_text(encoding="utf-8"))


FRAME = Frame(storeys=1)


@pytest.mark.parametrize(
    ("keys", "fail_on", "new_only", "require_complete", "status"),
    [
        ({}, "error", False, False, 1),
        ({}, "never", False, True, 0),
        ({"severity": "warning"}, "error", False, False, 0),
        ({"severity": "warning"}, "warning", False, False, 1),
        ({"severity": "note"}, "warning", False, False, 0),
        ({"severity": "note"}, "note", False, False, 1),
        ({"waiver": WAIVER}, "note", False, False, 0),
        ({"needs": "bars"}, "note", False, False, 0),
        ({"needs": "bars"}, "error", False, True, 3),
        ({"change": "unchanged"}, "error", True, False, 0),
        ({"change": "unchanged"}, "error", False, False, 1),
        ({"change": "worse"}, "error", True, False, 1),
        ({"change": "reopened"}, "error", True, False, 1),
        ({"change": "new", "severity": "warning"}, "error", True, False, 0),
    ],
)
def test_the_exit_status(keys, fail_on, new_only, require_complete, status):
    report = FRAME.report(FRAME.finding("A1/1", **keys))
    assert exit_status(report, FailOn(fail_on), new_only, require_complete) == status


def test_a_known_error_does_not_let_a_missing_input_through():
    known, waiting = FRAME.finding("A1/1", change="unchanged"), FRAME.finding("B1/1", needs="bars")
    assert exit_status(FRAME.report(known), FailOn.ERROR, True, True) == 0
    assert exit_status(FRAME.report(known, waiting), FailOn.ERROR, True, True) == 3


def test_with_no_output_flag_it_prints_the_summary_and_writes_nothing(model, monkeypatch):
    monkeypatch.chdir(model.parent)
    ran = command("check", model.name, *QUICK)
    assert (ran.status, ran.err) == (1, "") and "230 mm" in ran.out
    assert list(model.parent.iterdir()) == [model]


def test_flags_win_over_the_project_file_and_each_format_is_written(model, tmp_path):
    (tmp_path / "p.yaml").write_text("zone: II\nsoil: rock", encoding="utf-8")
    names = {"--json": "r.json", "--bcf": "r.bcfzip", "--xlsx": "r.xlsx", "--junit": "r.xml"}
    outputs = [part for flag, name in names.items() for part in (flag, tmp_path / "out" / name)]
    assert command("check", model, "--project", tmp_path / "p.yaml", *QUICK, *outputs).status == 1
    assert {path.name for path in (tmp_path / "out").iterdir()} == set(names.values())
    project = read(tmp_path / "out" / "r.json")["project"]
    assert (project["zone"], project["soil"]) == ("IV", "rock")


def test_a_waiver_lifts_the_failure_unless_waivers_are_refused(model, tmp_path):
    project, out = tmp_path / "p.yaml", tmp_path / "r.json"
    project.write_text(f"waivers: [{{rule: {SIZE}, floor: 1, reason: Jacketed, by: Me}}]", encoding="utf-8")
    ran = command("check", model, "--project", project, *QUICK, "--json", out)
    assert ran.status == 0 and "Waived by Me: Jacketed" in " ".join(ran.out.split())
    assert [waiver["state"] for waiver in read(out)["waivers"]] == ["used"]
    assert command("check", model, "--project", project, *QUICK, "--json", out, "--no-waivers").status == 1
    assert [waiver["state"] for waiver in read(out)["waivers"]] == ["ignored"]


def test_leaving_out_the_rule_that_fails_is_not_a_pass(model, tmp_path):
    ran = command(
        "check", model, *QUICK, "--ignore", SIZE, "--require-complete", "--json", tmp_path / "r.json"
    )
    report = read(tmp_path / "r.json")
    assert (ran.status, report["verdict"]) == (3, "incomplete")
    assert SIZE in {rule["id"] for rule in report["left_out"]}
    assert [rule["id"] for rule in report["rules"]] == [WIDTH]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "zone"),
        (["--zone", "IX"], "zone"),
        (["--zone", "IV", "--fail-on-new"], "--previous"),
        (["--zone", "IV", "--project", "nowhere.yaml"], "nowhere.yaml"),
        (["--zone", "IV", "--json", "model.ifc"], "would overwrite the input"),
        (["--zone", "IV", "other.ifc", "--select", SIZE], "other.ifc"),
    ],
)
def test_what_cannot_be_checked_exits_with_2_and_says_why(model, monkeypatch, arguments, words):
    monkeypatch.chdir(model.parent)
    ran = command("check", model.name, *arguments)
    assert (ran.status, ran.out) == (2, "")
    assert words in ran.err and "fault of its own" not in ran.err


@pytest.mark.parametrize("version", ["2.1", "3.0"])
def test_three_revisions_with_new_guids_lose_nothing_and_double_nothing(tmp_path, shared, version):
    issues, out = tmp_path / "issues.bcf", tmp_path / "report.json"

    def revise(number, frame, *flags):
        path = frame.write(tmp_path / f"revision {number}.ifc", guid_seed=number)
        ran = command("check", path, *QUICK, "--bcf", issues, "--json", out, "--bcf-version", version, *flags)
        bcf.assert_valid(issues, shared, version)
        return ran.status, {finding["rule"]: finding for finding in read(out)["findings"]}

    _, first = revise(1, building(["A1", "C1"], narrow=True))
    thin, narrow = first[SIZE]["topic"], first[WIDTH]["topic"]
    own = bcf.work_on(issues, thin, "Will 300 mm fit?")

    status, second = revise(2, building(["A1"]), "--previous", issues, "--fail-on-new")
    assert (status, list(second), second[SIZE]["change"]) == (0, [SIZE], "unchanged")
    assert second[SIZE]["instances"][0]["element"] not in {i["element"] for i in first[SIZE]["instances"]}
    assert [past["ending"] for past in read(out)["revision"]["ended"]] == ["resolved"]
    assert bcf.topics(issues)[narrow].topic.topic_status == "Closed"
    another = bcf.work_on(issues, thin, "It fits at C1.")

    status, third = revise(3, building(["A1", "C2"], narrow=True), "--previous", issues, "--fail-on-new")
    assert (status, third[SIZE]["change"], third[WIDTH]["change"]) == (1, "worse", "reopened")
    topics = bcf.topics(issues)
    assert set(topics) == {thin, narrow, own, another}
    assert bcf.comments(topics[thin])[:2] == ["Will 300 mm fit?", "It fits at C1."]
    assert (topics[thin].topic.assigned_to, topics[thin].topic.due_date) == (bcf.PERSON, bcf.DUE)
    assert len(topics[thin].viewpoints) == 3
    assert bcf.selected(topics[thin]) == {instance["element"] for instance in third[SIZE]["instances"]}
    assert topics[narrow].topic.topic_status == "Open"
    assert [text.split(":")[0] for text in bcf.comments(topics[narrow])] == ["Resolved", "Reopened"]
