import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ifccheck.engine.examples import try_examples
from ifccheck.engine.judge import judge
from ifccheck.errors import CheckError
from tests.support.toy_rules import house, load, outcomes, rule, write_pack

TOPIC = """\
tables:
  least: {IV: 300 mm, V: 350 mm}
define:
  binds: house.zone != "II"
rules:
- id: toy.size
  title: Posts are thick
  severity: error
  for: post
  when: binds
  let:
    least: table.least[house.zone]
  require: post.side >= least
  why: Thin posts break.
  remedy: Make it {limit} thick.
  examples:
    given: {house.zone: IV}
    pass: {post.side: 0.3 m}
    fail: {post.side: 230 mm}
"""


def load_text(tmp_path, text):
    return load(write_pack(tmp_path / "toy", text).parent)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("  require:", "  requier:", "line 13: .*Did you mean require"),
        ("post.side >=", "post.sid >=", "line 13: toy.size: .*Did you mean side"),
        (">= least", ">= laest", "line 13: .*Did you mean least"),
        ("table.least[", "table.lest[", "line 12: .*Did you mean least"),
        ("[house.zone]", '["III"]', "line 12: .*no entry 'III'"),
        ("350 mm", "350 kN", "line 12: .*mixes a number in mm with a number in kN"),
        ('"II"', '"2"', "line 4: binds: house.zone is never '2'"),
        ('house.zone != "II"', "not binds", "line 4: .*by way of itself"),
        ("for: post", "for: pots", "line 9: .*Did you mean post"),
        ("for: post", "for: house", "line 13: .*cannot use the facts of post"),
        ("severity: error", "severity: eror", "line 8: .*Did you mean error"),
        ("severity: error", "severity: [{when: binds, is: note}]", "line 8: .*but the last"),
        ("  why: Thin posts break.\n", "", "line 6: .*needs these keys: why"),
        ("{limit}", "{limt}", "line 15: .*Did you mean limit"),
        ("{limit}", "{post.side:kN}", "line 15: .*cannot be shown in kN"),
        ("{limit}", "{limit", "line 15: .*no partner"),
        ("  why:", "  unit: kN\n  why:", "line 14: .*can be shown in kN"),
        ("    least: t", "    mm: t", "line 12: 'mm' cannot be a name"),
        ("  when: binds", "  when: binds\n  When: binds", "line 11: .*given twice"),
        ("  when: binds", "  when:\n  covered_by: toy.size", "line 11: .*cover each other"),
        ("rules:\n", "rules:\n- id: toy.size\n", "line 7: .*given twice, first in .*line 6"),
    ],
)
def test_a_mistake_names_its_file_and_line(tmp_path, old, new, message):
    with pytest.raises(CheckError, match=rf"topic\.yaml, {message}"):
        load_text(tmp_path, TOPIC.replace(old, new))


DAMAGE = [*"{}[]:,-&*|'\"#. \n0", "~", "mm", "post.a", "table.least", " in ", "{label}", "[[1, ~]]", ".inf"]


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(st.integers(0, len(TOPIC)), st.integers(0, 12), st.lists(st.sampled_from(DAMAGE), max_size=2))
def test_a_damaged_pack_runs_or_is_refused_with_its_line(at, cut, inserted):
    with tempfile.TemporaryDirectory() as folder:
        try:
            book = load_text(Path(folder), TOPIC[:at] + "".join(inserted) + TOPIC[at + cut :])
        except CheckError as error:
            assert "topic.yaml, line " in str(error)
            return
    result = judge(book, [house({"side": 230}, {}, zone="IV")])
    assert all(one.working.text for found in result.findings for one in found.instances)
    assert all(list(try_examples(program)) for (program,) in book.programs.values())


def test_names_that_double_at_each_step_are_refused(tmp_path):
    define = {"d0": "post.a"} | {f"d{n}": f"d{n - 1} or d{n - 1}" for n in range(1, 50)}
    with pytest.raises(CheckError, match="over the limit"):
        load_text(tmp_path, {"define": define, "rules": [rule(require="d49")]})


def test_a_pack_may_be_saved_and_typed_as_people_do(tmp_path):
    folder = write_pack(tmp_path / "toy", "")
    text = TOPIC.replace("rules:", "RULES:").replace("severity: error", "Severity: Error")
    text = text.replace("for: post", "For: Post").replace("300 mm", "0,3 M").replace("\n", "\r\n")
    (folder / "Topic2.YML").write_bytes(text.encode("utf-16"))
    assert outcomes(judge(load(tmp_path), [house({"side": 300}, {"side": 299}, zone="IV")])) == [
        "pass",
        "fail",
    ]


def test_the_analysis_gets_tables_as_written(tmp_path):
    book = load_text(tmp_path, "tables:\n  t: {II: 0.1, 3: [1, 450 mm, no, true, ~], 2.5: 1e-3}")
    assert book.tables == {"toy": {"t": {"II": 0.1, 3: [1, "450 mm", "no", True, None], 2.5: 0.001}}}


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("", "", None),
        (
            "230 mm",
            "330 mm",
            "line 19: toy.size: this example should be `fail`, but is `pass` (330 mm >= 300 mm)",
        ),
        ("{house.zone: IV}", "{}", "should be `pass`, but is `undetermined` (it needs house.zone)"),
        ("zone: IV", "zone: II", "should be `pass`, but is `not_applicable`"),
        ("0.3 m}", "0.3 kN}", "line 18: toy.size: post.side is a number in mm"),
        ("{post.side: 0.3", "{post.sid: 0.3", "Did you mean side?"),
        ("    fail: {post.side: 230 mm}\n", "", "needs an example under `fail`"),
    ],
)
def test_examples(tmp_path, old, new, fault):
    (program,) = load_text(tmp_path, TOPIC.replace(old, new)).programs["toy.size"]
    faults = [trial.fault for trial in try_examples(program) if trial.fault]
    assert fault in faults[0] if fault else faults == []


@pytest.fixture
def root(tmp_path):
    size = rule(let={"least": "table.least", "thick": "post.side >= least"}, require="thick")
    topic = {
        "tables": {"least": "300 mm", "factor": 2},
        "rules": [size, rule(id="toy.flag", require="post.a")],
    }
    write_pack(tmp_path / "builtin" / "toy-2016", topic, edition=2016)
    older = {"rules": [{"id": "toy.size", "clause": "6", "let": {"least": "200 * mm"}}]}
    write_pack(
        tmp_path / "builtin" / "toy-1993",
        older,
        edition=1993,
        cite="OLD",
        extends="toy-2016",
        drop=["toy.flag"],
    )
    return tmp_path / "builtin"


def test_an_older_edition_states_only_what_differs(root):
    book = load(root, {"toy": 1993})
    assert [(it.id, it.reference) for it in book.rules] == [("toy.size", "OLD cl. 6")]
    assert book.tables["toy"]["factor"] == 2
    assert outcomes(judge(book, [house({"side": 230})])) == ["pass"]
    assert outcomes(judge(load(root), [house({"side": 230})])) == ["fail"]


def test_choosing_rules(root):
    book = load(root, select=["TOY"], ignore=["*.fl*"])
    assert ([it.id for it in book.rules], [it.id for it in book.left_out]) == (["toy.size"], ["toy.flag"])
    assert list(judge(book, []).results) == ["toy.size"]
    with pytest.raises(CheckError, match=r"Did you mean toy\.size"):
        load(root, ignore=["toy.flag,toy.sise"])
    with pytest.raises(CheckError, match="no rule to check"):
        load(root, ignore=["toy"])


def with_office(root, topic, **head):
    folder = write_pack(root.parent / "packs" / "a", topic, **{"name": "office", "cite": "Office"} | head)
    return load(root, extra_dirs=[folder.parent], ignore=["toy.flag"])


@pytest.mark.parametrize(
    ("topic", "head"),
    [
        ({"rules": [{"id": "toy.size", "let": {"least": "350 * mm"}}]}, {}),
        ({"tables": {"least": "350 mm"}}, {"extends": "toy"}),
    ],
)
def test_a_users_pack_tightens_a_limit(root, topic, head):
    book = with_office(root, topic, **head)
    result = judge(book, [house({"side": 230}, {"side": 320}, {"side": 350})])
    assert outcomes(result) == ["fail", "fail", "pass"]
    assert [it.message for it in result.findings] == [
        "1 post is 320 mm thick; Office asks for 350 mm.",
        "1 post is 230 mm thick; Office asks for 350 mm. TOY:1 cl. 7.1 is not met either.",
    ]
    assert [pack.name for pack in book.rules[0].tightened_by] == ["office"]
    assert book.tables["toy"]["least"] == "300 mm"


@pytest.mark.parametrize(
    "change",
    [
        {"let": {"least": "200 * mm"}},
        {"let": {"least": "250 * mm"}},
        {"when": "false"},
        {"severity": "note"},
        {"require": "post.b"},
        {"require": "false", "severity": "note"},
    ],
)
def test_a_users_pack_cannot_lift_or_soften_what_the_standard_finds(root, change):
    result = judge(with_office(root, {"rules": [{"id": "toy.size", **change}]}), [house({"side": 230}, {})])
    standard = [(it.outcome, it.severity) for it in result.findings if it.rule.pack.builtin]
    assert standard == [("fail", "error"), ("undetermined", "error")]


def test_a_file_that_was_saved_empty_is_refused(root):
    with pytest.raises(CheckError, match=r"topic\.yaml is empty"):
        with_office(root, "")


def test_a_users_pack_adds_a_rule(root):
    book = with_office(root, {"rules": [rule(id="office.depth", require="post.depth >= 1 * m")]})
    assert outcomes(judge(book, [house({"depth": 900})]), "office.depth") == ["fail"]


@pytest.mark.parametrize(
    ("topic", "head", "message"),
    [
        ({"rules": [rule(id="toy.sise")]}, {}, r"Did you mean toy\.size"),
        ({"rules": [{"id": "toy.size", "for": "house"}]}, {}, "keeps this key"),
        ({"rules": [rule(id="office.a", covered_by="toy.x")]}, {}, "no rule 'toy.x'"),
        ({"rules": [rule()]}, {"name": "toy"}, "already a pack toy"),
        ({"rules": [rule()]}, {"drop": ["toy.size"]}, "cannot drop"),
        ({"rules": [rule()]}, {"format": 2}, "format"),
        ({"rules": [rule()]}, {"extends": "toy-1993"}, "not one of the packs in use"),
        ({"tables": {"factor": 3}}, {"extends": "toy"}, "would change nothing"),
        ({"tables": {"laest": "350 mm"}}, {"extends": "toy"}, "Did you mean table.least"),
        ({"tables": {"least": "350 mm"}}, {}, "add `extends: toy`"),
        ({"rules": [{"id": "toy.size", "let": {"laest": "1 * m"}}]}, {}, "Did you mean least"),
        ({}, {}, "has no rules"),
    ],
)
def test_a_users_pack_that_would_mislead_is_refused(root, topic, head, message):
    with pytest.raises(CheckError, match=rf"yaml, line \d+: .*{message}"):
        with_office(root, topic, **head)
