"""Files of format 1, as release 0.1.0 wrote them, which every later release must open whole.

Never write them again: add new ones. They are the second revision of `building`, in which a narrow beam
was mended. A column's shape is waived, and a coordinator has worked on its size and raised a topic.
"""

import json
import re
import shutil
from pathlib import Path

import pytest

import ifccheck
from ifccheck.report.json import render
from tests.support import bcf
from tests.support.revisions import building

STORED = Path(__file__).with_name("stored")
RULES = [
    f"is13920.{name}" for name in ("column-size", "column-aspect", "beam-width", "beam-bars", "beam-laps")
]
WAIVER = {"rule": RULES[1], "floor": 1, "reason": "It is to be jacketed", "by": "The engineer"}
REPORT = json.loads((STORED / "report.json").read_text(encoding="utf-8"))
TOPICS = {finding["rule"]: finding["topic"] for finding in REPORT["findings"]}


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return building(["A1"], oblong=True).write(tmp_path_factory.mktemp("stored") / "m.ifc", guid_seed=2)


def check(model, previous):
    return ifccheck.check(model, {"zone": "IV", "waivers": [WAIVER]}, select=RULES, previous=previous)


def holds(new, old):
    """Keys may be added, and nothing else may change."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    return len(new) == len(old) and all(map(holds, new, old)) if isinstance(old, list) else new == old


def assert_nothing_is_new(report):
    assert {f.rule: (f.topic, f.change) for f in report.findings} == {
        rule: (topic, "unchanged") for rule, topic in TOPICS.items()
    }
    assert [(past.rule, past.ending, past.earlier) for past in report.revision.ended] == [
        (RULES[2], "resolved", True)
    ]


def peoples_work(path):
    return {
        guid: (
            [(c.guid, c.author, c.comment, c.date) for c in handler.comments if c.author == bcf.PERSON],
            (handler.topic.topic_status, handler.topic.assigned_to, handler.topic.due_date),
            len(handler.viewpoints),
        )
        for guid, handler in bcf.topics(path).items()
    }


def in_other_words(content):
    """As a release would have written it that worded the missing input and each cause differently."""
    content, count = re.subn(rb"(is13920\.[a-z-]+/)[0-9a-f]{8}", rb"\g<1>00000000", content)
    return (
        content.replace(b"the reinforcement, drawn in the model", b"the bars, modelled") if count else content
    )


def test_the_json_report_is_read_whole():
    assert holds(json.loads(render(ifccheck.Report.model_validate(REPORT))), REPORT)


@pytest.mark.parametrize("edit", [bytes, in_other_words])
def test_the_json_report_serves_as_the_previous_check(model, tmp_path, edit):
    (tmp_path / "last.json").write_bytes(edit((STORED / "report.json").read_bytes()))
    assert_nothing_is_new(check(model, tmp_path / "last.json"))


@pytest.mark.parametrize(
    ("version", "edit", "dropped"),
    [("2.1", bytes, ()), ("3.0", bytes, ()), ("2.1", in_other_words, ()), ("3.0", in_other_words, ".json")],
)
def test_a_bcf_file_is_carried_on_with_nothing_lost_or_doubled(model, tmp_path, version, edit, dropped):
    stored = STORED / f"issues-{version}.bcf"
    path = Path(shutil.copy(stored, tmp_path))
    bcf.rezip(path, {name: edit(it) for name, it in bcf.entries(path).items() if not name.endswith(dropped)})
    report = check(model, path)
    assert_nothing_is_new(report)
    ifccheck.write(report, bcf=path)
    assert len(peoples_work(stored)) == 5
    assert peoples_work(path) == peoples_work(stored)
    said = bcf.comments(bcf.topics(path)[TOPICS[RULES[3]]])
    assert any(text.startswith("This now needs") for text in said) == (edit is in_other_words)
