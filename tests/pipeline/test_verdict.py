import pytest

from ifccheck.pipeline.verdict import verdict
from ifccheck.project.words import System
from tests.support.reports import SIZE, WAIVER, Frame

FRAME = Frame(storeys=1)
ERROR = FRAME.finding("A1/1")
WARNING = FRAME.finding("A1/1", severity="warning")
UNDECIDED = FRAME.finding("A1/1", needs="the bars")
RULE = FRAME.report().rule(SIZE)


@pytest.mark.parametrize(
    ("findings", "system", "left_out", "outcome", "words"),
    [
        ([], System.RC_FRAME, [], "pass", "No error stands."),
        ([WARNING], System.MASONRY, [], "pass", "1 warning, and no error"),
        ([ERROR, WARNING, UNDECIDED], System.RC_FRAME, [], "fail", "1 error and 1 warning"),
        ([ERROR], System.STEEL_FRAME, [], "fail", "steel"),
        ([UNDECIDED], System.RC_FRAME, [], "incomplete", "could not be decided"),
        ([FRAME.finding("A1/1", needs="bars", severity="warning")], System.RC_FRAME, [], "pass", "1 lesser"),
        (
            [WARNING.model_copy(update={"rule": "model.no-geometry"})],
            System.MASONRY,
            [],
            "incomplete",
            "no solid",
        ),
        ([], System.STEEL_FRAME, [], "incomplete", "steel"),
        ([], System.TIMBER, [], "incomplete", "timber"),
        ([], System.MIXED, [], "incomplete", "mixed"),
        ([FRAME.finding("A1/1", waiver=WAIVER)], System.RC_FRAME, [], "pass", "1 finding is waived"),
        ([], System.RC_FRAME, [RULE], "incomplete", "an error was left out"),
        (
            [],
            System.RC_FRAME,
            [RULE.model_copy(update={"id": "model.no-geometry", "severities": ("warning",)})],
            "incomplete",
            "hide an error",
        ),
        ([], System.RC_FRAME, [RULE.model_copy(update={"severities": ("note",)})], "pass", "was left out"),
    ],
)
def test_the_verdict_and_its_reason(findings, system, left_out, outcome, words):
    given, reason = verdict(findings, [System.RC_FRAME, system], left_out)
    assert given == outcome and words in reason
