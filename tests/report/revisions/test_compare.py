import pytest

from ifccheck import CheckError
from ifccheck.report.findings import Instance, PastFinding
from ifccheck.report.revisions.compare import Past, compare
from ifccheck.report.revisions.previous import read_previous
from tests.support.reports import LINKS, MASS, SIZE, WAIVER, Frame

OLD, RENAMED = Frame(), Frame(export=1, project="Renamed")
THIN = OLD.finding("A1/1", "B1/1")


def after(previous, report):
    ended = previous.revision.ended if previous.revision else ()
    return compare(report, Past("last.json", (*map(PastFinding.of, previous.findings), *ended)))


def endings(report):
    return [past.ending for past in report.revision.ended]


@pytest.mark.parametrize("frame", [OLD, RENAMED], ids=["same GUIDs", "new GUIDs"])
@pytest.mark.parametrize(
    ("columns", "change", "new"),
    [
        (["A1/1", "B1/1"], "unchanged", [False, False]),
        (["B1/1"], "unchanged", [False]),
        (["A1/1", "B1/1", "B1/2"], "worse", [False, False, True]),
        (["A1/1", "C3/1"], "worse", [False, True]),
    ],
)
def test_a_topic_keeps_its_guid_as_its_group_changes(frame, columns, change, new):
    report = after(OLD.report(THIN), frame.report(frame.finding(*columns, key="another size")))
    (finding,) = report.findings
    assert (finding.topic, finding.change, endings(report)) == (THIN.topic, change, [])
    assert [instance.new for instance in finding.instances] == new


def test_an_element_that_moved_is_known_by_its_guid():
    moved = Frame(origin=(5, 0, 0))
    assert after(OLD.report(THIN), moved.report(moved.finding("A1/1"))).findings[0].change == "unchanged"


def test_a_second_fault_in_the_same_element_is_new():
    twice = OLD.finding("X0/1", OLD.instance("X0/1", point=(7, 0, 1)))
    (finding,) = after(OLD.report(OLD.finding("X0/1")), OLD.report(twice)).findings
    assert [instance.new for instance in finding.instances] == [False, True]


def test_a_floor_is_known_by_its_number():
    first, second = (OLD.finding(Instance(floor=n), rule=MASS, key=n) for n in (1, 2))
    report = after(OLD.report(first), OLD.report(first, second))
    assert [finding.change for finding in report.findings] == ["unchanged", "new"]


def test_a_warning_that_becomes_an_error_is_worse():
    report = after(OLD.report(OLD.finding("A1/1", severity="warning")), OLD.report(OLD.finding("A1/1")))
    assert report.findings[0].change == "worse"


@pytest.mark.parametrize(
    ("report", "ending"),
    [
        (OLD.report(), "resolved"),
        (RENAMED.report(), "resolved"),
        (Frame(without=["A1/1", "B1/1"]).report(), "gone"),
        (Frame(export=1, without=["A1/1", "B1/1"]).report(), "gone"),
        (OLD.report(left_out=[SIZE]), "unchecked"),
        (RENAMED.report(RENAMED.finding("A1/1", needs="a section")), "unchecked"),
        (OLD.report(OLD.finding(Instance(), needs="a whole model")), "unchecked"),
        (OLD.report(OLD.finding("C3/2", needs="a section")), "resolved"),
    ],
)
def test_what_became_of_a_finding(report, ending):
    assert endings(after(OLD.report(THIN), report)) == [ending]


def test_an_element_that_is_now_ignored_has_not_been_mended():
    elements = [element.model_copy(update={"role": "ignored"}) for element in OLD.report().elements]
    assert endings(after(OLD.report(THIN), OLD.report(elements=elements))) == ["unchecked"]


def test_a_fault_that_returns_reopens_its_topic_however_long_after():
    mended = after(after(OLD.report(THIN), OLD.report()), OLD.report())
    assert [past.earlier for past in mended.revision.ended] == [True]
    report = after(mended, RENAMED.report(RENAMED.finding("A1/1")))
    assert [(f.topic, f.change) for f in report.findings] == [(THIN.topic, "reopened")]
    assert endings(report) == []


def test_groups_that_join_keep_one_topic_and_the_other_is_merged():
    other = OLD.finding("C1/1", key="other")
    report = after(OLD.report(THIN, other), OLD.report(OLD.finding("A1/1", "B1/1", "C1/1")))
    assert [(f.topic, f.change) for f in report.findings] == [(THIN.topic, "unchanged")]
    assert endings(report) == ["merged"]


def test_waiving_part_of_a_group_raises_nothing_new():
    report = after(OLD.report(THIN), OLD.report(OLD.finding("A1/1"), OLD.finding("B1/1", waiver=WAIVER)))
    assert [(f.topic == THIN.topic, f.change) for f in report.findings] == [
        (True, "unchanged"),
        (False, "unchanged"),
    ]


def test_a_new_finding_never_takes_a_guid_that_another_has_inherited():
    report = after(OLD.report(THIN), OLD.report(OLD.finding("A1/1", "B1/1", key="b"), OLD.finding("C3/2")))
    assert [finding.topic == THIN.topic for finding in report.findings] == [True, False]


def test_another_rule_that_waits_for_the_same_input_joins_its_topic():
    waiting = OLD.finding("A1/1", needs="the bars")
    report = after(OLD.report(waiting), RENAMED.report(RENAMED.finding("A1/1", rule=LINKS, needs="the bars")))
    assert report.findings[0].topic == waiting.topic


def test_an_input_that_is_asked_for_in_other_words_keeps_its_topic():
    def waiting(frame, bars, soil):
        needs = {SIZE: bars, LINKS: bars, MASS: soil}
        return frame.report(*(frame.finding("A1/1", rule=rule, needs=needs[rule]) for rule in needs))

    before = waiting(OLD, "the bars", "the soil")
    report = after(before, waiting(RENAMED, "a schedule", "the type of ground"))
    assert [(f.topic, f.change) for f in report.findings] == [(f.topic, "unchanged") for f in before.findings]
    assert endings(report) == []


def test_an_input_that_only_a_few_of_the_rules_go_on_to_need_is_a_new_request():
    before = OLD.report(*(OLD.finding("A1/1", rule=rule, needs="the bars") for rule in (SIZE, LINKS, MASS)))
    (finding,) = after(before, OLD.report(OLD.finding("A1/1", needs="the grade"))).findings
    assert finding.topic != before.findings[0].topic


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (None, "does not exist"),
        (b"", "neither a JSON report"),
        (b'{"findings": 3}', "neither a JSON report"),
        (b'{"schema": 2, "findings": []}', "report format 2"),
        (b"PK\x03\x04 and no more", "damaged"),
    ],
)
def test_a_bad_previous_file_is_refused(tmp_path, content, words):
    if content is not None:
        (tmp_path / "last").write_bytes(content)
    with pytest.raises(CheckError, match=words):
        read_previous(tmp_path / "last")
