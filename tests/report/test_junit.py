from lxml import etree

from ifccheck.report.junit import render
from tests.support.reports import ASPECT, AWKWARD, LINKS, MASS, SIZE, WAIVER, Frame

FRAME = Frame()


def cases(*findings, **keys):
    root = etree.fromstring(render(FRAME.report(*findings, **keys)))
    return root, {case.get("name"): case for case in root.iter("testcase")}


def test_each_rule_is_a_test_and_the_counts_add_up():
    root, found = cases(
        FRAME.finding("A1/1", message=AWKWARD), FRAME.finding("A1/1", rule=LINKS, needs="bars")
    )
    outcomes = {name: [child.tag for child in found[name]] for name in (SIZE, ASPECT, LINKS, MASS)}
    assert outcomes == {SIZE: ["failure"], ASPECT: [], LINKS: ["skipped"], MASS: ["skipped"]}
    assert [root.get(name) for name in ("tests", "failures", "errors", "skipped")] == ["5", "2", "0", "2"]
    assert FRAME.guid("A1/1") in found[SIZE][0].text and "स्तंभ" in found[SIZE][0].get("message")
    assert "Needs bars." in found[LINKS][0].text


def test_a_waived_finding_and_a_rule_left_out_are_skipped_with_the_reason():
    _, found = cases(FRAME.finding("A1/1", waiver=WAIVER), left_out=[MASS])
    assert WAIVER.reason in found[SIZE].find("skipped").text
    assert found[MASS].find("skipped").get("message") == "Left out, as asked."


def test_an_incomplete_verdict_is_not_a_passed_test():
    _, found = cases(FRAME.finding("A1/1", needs="bars"))
    assert found["Verdict"].find("skipped").get("message").startswith("Incomplete")
