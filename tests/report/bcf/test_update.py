import re
from dataclasses import replace

import pytest

import ifccheck
from ifccheck import CheckError
from ifccheck.report.findings import Instance
from ifccheck.report.revisions.compare import compare
from ifccheck.report.revisions.previous import read_previous
from ifccheck.report.snapshots.studio import Studio
from tests.support import bcf
from tests.support.reports import ASPECT, LINKS, MASS, WAIVER, Frame

FRAME = Frame(storeys=1)
THIN = FRAME.finding("A1/1", "B1/1")
OBLONG = FRAME.finding("C3/1", rule=ASPECT, severity="warning")


@pytest.fixture(autouse=True)
def no_pictures(monkeypatch):
    monkeypatch.setattr(Studio, "png", lambda self, findings: b"a picture")


@pytest.fixture
def path(tmp_path):
    ifccheck.write(FRAME.report(THIN, OBLONG), bcf=tmp_path / "issues.bcf", json=tmp_path / "report.json")
    return tmp_path / "issues.bcf"


def revise(report, previous, **targets):
    report = compare(report, read_previous(previous))
    report = report.model_copy(update={"details": replace(report.details, previous=previous)})
    ifccheck.write(report, **targets)
    return report


def assert_work_is_kept(path, own):
    topics = bcf.topics(path)
    handler = topics[THIN.topic]
    assert "I will look into it." in bcf.comments(handler)
    assert (handler.topic.assigned_to, handler.topic.due_date) == (bcf.PERSON, bcf.DUE)
    assert len(handler.viewpoints) == 2
    assert (topics[own].topic.title, topics[own].topic.topic_status) == ("Move the lift", "Open")


def test_an_edited_file_is_carried_on_even_without_previous(path):
    own = bcf.work_on(path, THIN.topic)
    for _ in range(2):
        ifccheck.write(FRAME.report(THIN), bcf=path)
        assert_work_is_kept(path, own)
        assert bcf.topics(path)[THIN.topic].topic.topic_status == "In Progress"
        assert bcf.comments(bcf.topics(path)[OBLONG.topic]) == ["Resolved: the fault is no longer found."]


def test_an_untouched_file_is_simply_replaced(path):
    ifccheck.write(FRAME.report(THIN), bcf=path)
    assert set(bcf.topics(path)) == {THIN.topic}


def test_an_edited_file_of_another_project_is_refused_and_left_alone(path):
    bcf.work_on(path, THIN.topic)
    before, other = path.read_bytes(), Frame(project="Two")
    with pytest.raises(CheckError, match="another project"):
        ifccheck.write(other.report(other.finding("A1/1")), bcf=path)
    assert path.read_bytes() == before


def test_a_damaged_file_is_not_overwritten(path):
    path.write_bytes(path.read_bytes()[:900])
    with pytest.raises(CheckError, match="damaged"):
        ifccheck.write(FRAME.report(THIN), bcf=path)
    assert path.stat().st_size == 900


def test_with_a_previous_json_the_edited_file_keeps_its_work(path):
    own = bcf.work_on(path, THIN.topic)
    revise(FRAME.report(THIN), path.with_name("report.json"), bcf=path)
    assert_work_is_kept(path, own)
    assert bcf.topics(path)[OBLONG.topic].topic.topic_status == "Closed"


def test_with_only_a_previous_json_a_resolved_topic_is_written_closed(path):
    revise(FRAME.report(THIN), path.with_name("report.json"), bcf=path.with_name("new.bcf"))
    handler = bcf.topics(path.with_name("new.bcf"))[OBLONG.topic]
    assert (handler.topic.topic_status, bcf.selected(handler)) == ("Closed", {FRAME.guid("C3/1")})


def test_two_copies_that_were_worked_on_apart_are_united(path):
    copy = path.with_name("copy.bcf")
    copy.write_bytes(path.read_bytes())
    owns = {bcf.work_on(path, THIN.topic, "Here."), bcf.work_on(copy, THIN.topic, "There.")}
    revise(FRAME.report(THIN, OBLONG), copy, bcf=path)
    topics = bcf.topics(path)
    assert set(topics) == {THIN.topic, OBLONG.topic, *owns}
    assert bcf.comments(topics[THIN.topic]) == ["Here.", "There."]
    assert len(topics[THIN.topic].viewpoints) == 3


def test_work_survives_a_change_of_version_both_ways(path, shared):
    own = bcf.work_on(path, THIN.topic)
    for asked, written in (("3.0", "3.0"), (None, "3.0"), ("2.1", "2.1")):
        revise(FRAME.report(THIN), path, bcf=path, bcf_version=asked)
        bcf.assert_valid(path, shared, written)
        assert_work_is_kept(path, own)


def test_words_and_a_priority_that_people_set_stay_and_the_new_words_go_in_a_comment(path):
    description = "Ask the engineer.\n" + bcf.topics(path)[THIN.topic].topic.description
    bcf.edit(path, THIN.topic, title="Thin!", description=description, priority="Minor", labels=["Phase 2"])
    for _ in range(2):
        revise(FRAME.report(FRAME.finding("A1/1")), path, bcf=path)
    handler = bcf.topics(path)[THIN.topic]
    assert (handler.topic.title, handler.topic.description) == ("Thin!", description)
    assert handler.topic.priority == "Minor" and "Phase 2" in bcf.labels(handler)
    assert [text[:40] for text in bcf.comments(handler)] == ["The check now reads: 1 columns are too t"]


def test_the_checks_own_words_and_viewpoint_follow_the_finding(path):
    before = bcf.topics(path)[THIN.topic].markup.viewpoints[0].guid
    revise(FRAME.report(FRAME.finding("A1/1", "B1/1", "C1/1")), path, bcf=path)
    handler = bcf.topics(path)[THIN.topic]
    assert handler.topic.title == "3 columns are too thin."
    assert len(bcf.selected(handler)) == 3
    assert [view.guid == before for view in handler.markup.viewpoints] == [False]
    assert bcf.comments(handler) == ["Worse: 1 place is new or graver."]


def test_a_topic_that_someone_closed_is_reopened_while_the_fault_stands(path):
    bcf.edit(path, THIN.topic, topic_status="Closed")
    revise(FRAME.report(THIN), path, bcf=path)
    handler = bcf.topics(path)[THIN.topic]
    assert handler.topic.topic_status == "Open"
    assert bcf.comments(handler) == ["Reopened: the check still finds this."]


def test_a_waiver_closes_the_topic_and_its_end_reopens_it(path):
    revise(FRAME.report(FRAME.finding("A1/1", "B1/1", waiver=WAIVER), OBLONG), path, bcf=path)
    assert bcf.topics(path)[THIN.topic].topic.topic_status == "Closed"
    revise(FRAME.report(THIN, OBLONG), path, bcf=path)
    topics = bcf.topics(path)
    assert len(topics) == 2 and topics[THIN.topic].topic.topic_status == "Open"
    assert [text.split()[0] for text in bcf.comments(topics[THIN.topic])] == ["Waived", "Reopened:"]


def test_a_topic_whose_rule_was_left_out_stays_open(path):
    revise(FRAME.report(THIN, left_out=[ASPECT]), path, bcf=path)
    handler = bcf.topics(path)[OBLONG.topic]
    assert handler.topic.topic_status == "Open" and "Not checked" in bcf.comments(handler)[0]


def test_topics_are_known_again_after_a_tool_has_dropped_the_snippets(tmp_path):
    def findings(frame, *columns):
        return [
            frame.finding(*columns),
            frame.finding(Instance(floor=1), rule=MASS),
            frame.finding(Instance(), rule=ASPECT),
            frame.finding("A1/1", rule=LINKS, needs="the bars. Any will do"),
        ]

    path, renamed = tmp_path / "issues.bcf", Frame(export=1, storeys=1, project="Renamed")
    first = FRAME.report(*findings(FRAME, "A1/1", "B1/1"))
    ifccheck.write(first, bcf=path)
    files = {name: content for name, content in bcf.entries(path).items() if not name.endswith(".json")}
    bcf.rezip(path, {n: re.sub(rb"(?s)<BimSnippet.*</BimSnippet>", b"", c) for n, c in files.items()})

    same = compare(renamed.report(*findings(renamed, "A1/1", "B1/1")), read_previous(path))
    assert [(f.topic, f.change) for f in same.findings] == [(f.topic, "unchanged") for f in first.findings]
    grown = revise(renamed.report(*findings(renamed, "A1/1", "B1/1", "C1/1")), path, bcf=path)
    assert grown.findings[0].change == "worse"
    assert len(bcf.topics(path)) == 4
