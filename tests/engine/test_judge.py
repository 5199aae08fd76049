from datetime import date

import pytest

from ifccheck.engine.records import DEBUG_SWITCH
from ifccheck.engine.results import Working
from ifccheck.engine.vocabulary import Assumed, Depends, Missing
from ifccheck.errors import CheckError
from ifccheck.project.waiver import Waiver
from tests.support.toy_rules import house, judged, outcomes, rule

BY_ZONE = [{"when": 'house.zone == "II"', "is": "warning"}, {"is": "error"}]


def by_soil(medium, rock, soft):
    return Depends("the soil", {"medium": medium, "rock": rock, "soft": soft})


def summary(judgement):
    return [(str(it.outcome), str(it.severity), it.needs) for it in judgement.findings]


def test_the_four_outcomes(tmp_path):
    posts = {"a": True, "side": 300}, {"a": True, "side": 230}, {"a": True}, {"a": False}, {"side": 300}
    result = judged(tmp_path, rule(when="post.a"), house(*posts))
    assert result.results["toy.size"].counts == {"pass": 1, "fail": 1, "undetermined": 2, "not_applicable": 1}
    assert summary(result) == [
        ("fail", "error", None), ("undetermined", "error", "the a"), ("undetermined", "error", "the side"),
    ]  # fmt: skip


def test_one_cause_is_one_finding_with_a_range(tmp_path):
    result = judged(tmp_path, rule(), house({"side": 230}, {"side": 250}), house({"side": 200}, building=1))
    assert [(it.building, it.message, it.remedy) for it in result.findings] == [
        (
            0,
            "2 posts are 230 to 250 mm thick; TOY:1 cl. 7.1 asks for 300 mm.",
            "Make them at least 300 mm thick.",
        ),
        (1, "1 post is 200 mm thick; TOY:1 cl. 7.1 asks for 300 mm.", "Make it at least 300 mm thick."),
    ]
    assert len({it.key for it in result.findings}) == 2


def test_groups_ignore_the_noise_of_measuring(tmp_path):
    posts = {"side": 230.0001}, {"side": 250}, {"side": 229.9999}
    result = judged(tmp_path, rule(group=["post.side"]), house(*posts))
    assert [[one.place.element for one in it.instances] for it in result.findings] == [["P1", "P3"], ["P2"]]
    assert len({it.key for it in result.findings}) == 2


@pytest.mark.parametrize(
    ("keys", "messages"),
    [
        ({}, ["Posts are thick: not checked for 2 posts. This needs the side. The limit is 300 mm."]),
        ({"undetermined": "{post.n}: {needs}"}, ["1: the side", "2: the side"]),
    ],
)
def test_undetermined_checks_are_split_only_by_a_rule_that_words_them(tmp_path, keys, messages):
    result = judged(tmp_path, rule(group=["post.n"], **keys), house({"n": 1}, {"n": 2}))
    assert [it.message for it in result.findings] == messages


def test_a_near_miss_is_shown_with_enough_digits(tmp_path):
    made = rule(require="post.n <= 1.5", message="{actual} is over {limit} at {post.load}.")
    result = judged(tmp_path, made, house({"n": 1.503, "load": by_soil(2, 1, 3)}))
    assert result.findings[0].message == "1.503 is over 1.5 at 2 kN."


def test_templates(tmp_path):
    message = "{label}: {post.side:m}, {least}, {house.zone}, {post.a}, {{x}}, {post.n}"
    post = {"side": 230, "a": True}
    result = judged(tmp_path, rule(message=message, let={"least": "0.3 * m"}), house(*[post] * 5, zone="V"))
    assert result.findings[0].message == "P1, P2, P3 and 2 more: 0.23 m, 0.3 m, V, yes, {x}, unknown"
    assert result.findings[0].instances[0].value("least", "mm") == 300


@pytest.mark.parametrize(
    ("keys", "working"),
    [
        ({}, Working(230, 300, "mm", "230 mm < 300 mm")),
        ({"require": "0.3 * m <= post.side"}, Working(230, 300, "mm", "230 mm < 300 mm")),
        ({"require": "post.side <= 0"}, Working(230, 0, "mm", "side: 230 mm > 0 mm")),
        ({"unit": "m"}, Working(0.23, 0.3, "m", "0.23 m < 0.3 m")),
        (
            {"require": "post.side / post.depth >= 0.4"},
            Working(0.30667, 0.4, None, "230 mm / 750 mm = 0.307 < 0.4"),
        ),
        ({"require": "post.n >= 0.4"}, Working(0.39955, 0.4, None, "0.3996 < 0.4")),
        ({"require": "100 * mm <= post.depth <= 600 * mm"}, Working(750, 600, "mm", "750 mm > 600 mm")),
        ({"require": "post.a or post.side > 230 * mm"}, Working(230, 230, "mm", "a: no; 230 mm <= 230 mm")),
        (
            {"require": "post.fck <= 2 * sqrt(post.fck / MPa) * MPa"},
            Working(25, 10, "MPa", "25 MPa > 2 x sqrt(25) MPa = 10 MPa"),
        ),
        ({"require": "post.steel >= 0.008"}, Working(0.5, 0.8, "percent", "0.5 % < 0.8 %")),
        ({"require": "post.span <= 4 * m"}, Working(None, 4, "m", "span must be <= 4 m")),
        (
            {"let": {"least": "max(300 * mm, (post.depth - 50 * mm) / 2)"}, "require": "post.side >= least"},
            Working(230, 350, "mm", "230 mm < max(300 mm, (750 mm - 50 mm) / 2) = 350 mm"),
        ),
    ],
)
def test_the_working_is_what_was_evaluated(tmp_path, keys, working):
    post = {"side": 230, "depth": 750, "n": 0.39955 + 1e-9, "a": False, "steel": 0.5, "fck": 25}
    assert judged(tmp_path, rule(**keys), house(post)).results["toy.size"].checks[0].working == working


def test_an_undetermined_finding_says_what_it_needs_and_what_would_do(tmp_path):
    (found,) = judged(tmp_path, rule(severity=BY_ZONE), house({}, {}, zone="II")).findings
    assert found.severity == "warning"
    assert (
        found.message == "Posts are thick: not checked for 2 posts. This needs the side. The limit is 300 mm."
    )
    assert found.remedy == "This needs the side. If it is not met, make them at least 300 mm thick."


def test_a_remedy_that_cannot_be_worked_out_is_left_out(tmp_path):
    (found,) = judged(tmp_path, rule(require="post.side >= post.depth"), house({"side": 1})).findings
    assert found.remedy == "This needs the depth."


def test_a_failure_of_doubtful_severity_is_neither_overstated_nor_let_through(tmp_path):
    result = judged(tmp_path, rule(severity=BY_ZONE), house({"side": 230}))
    assert summary(result) == [("fail", "warning", None), ("undetermined", "error", "the zone")]
    assert result.results["toy.size"].counts["not_applicable"] == 0


def test_a_pass_says_what_it_rests_on(tmp_path):
    result = judged(
        tmp_path, rule(), house({"side": 300}, {"side": Assumed(300, "a")}, {"side": Assumed(1, "b")})
    )
    assert (result.results["toy.size"].notes, result.findings[0].notes) == (("a",), ("b",))


def test_notes_are_those_of_the_facts_that_were_read(tmp_path):
    posts = [{"a": a, "side": Assumed(230, "as declared"), "n": Assumed(1, "unread")} for a in (True, False)]
    result = judged(
        tmp_path, rule(require="post.a or post.side >= 300 * mm", let={"x": "post.n"}), house(*posts)
    )
    assert [one.notes for one in result.results["toy.size"].checks] == [(), ("as declared",)]
    assert result.findings[0].notes == ("as declared",)


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"load": by_soil(10, 5, 20), "a": True}, []),
        ({"load": by_soil(110, 105, 120)}, [("fail", "error", None)]),
        (
            {"load": Assumed(by_soil(90, 50, 120), "a note"), "a": True},
            [("undetermined", "error", "the soil")],
        ),
        ({"load": by_soil(10, 5, 20)}, [("undetermined", "error", "the a")]),
        ({"load": by_soil(10, 5, 120)}, [("undetermined", "error", "the soil")]),
    ],
)
def test_a_rule_is_judged_for_each_case_of_a_missing_input(tmp_path, facts, expected):
    assert (
        summary(judged(tmp_path, rule(require="post.a and post.load <= 100 * kN"), house(facts))) == expected
    )


def test_facts_take_the_same_case_together(tmp_path):
    made = house({"span": by_soil(2, 1, 3)}, height=by_soil(2, 1, 3))
    result = judged(tmp_path, rule(require="known(post.span) and post.span <= house.height"), made)
    assert outcomes(result) == ["pass"]
    assert result.results["toy.size"].checks[0].working.text == "span: known; 2 m <= 2 m (case: medium)"


def test_severity_that_depends_on_a_case(tmp_path):
    severity = [{"when": "post.load > 100 * kN", "is": "error"}, {"is": "note"}]
    result = judged(tmp_path, rule(severity=severity), house({"side": 230, "load": by_soil(90, 50, 120)}))
    assert summary(result) == [("fail", "note", None), ("undetermined", "error", "the soil")]


TABLES = {
    "by_zone": {"II": {"least": "200 mm", "word": "low"}, "V": {"least": "0.4 m", "word": "high"}},
    "by_height": {"5 m": "100 mm", "10 m": "300 mm"},
    "zones": ["IV", "V"],
}


@pytest.mark.parametrize(
    ("limit", "facts", "value"),
    [
        ("table.by_zone[house.zone].least", {"zone": "V"}, 400),
        ('table.by_zone[house.zone]["least"]', {"zone": "III"}, None),
        ("row_for(table.by_height, house.height)", {"height": 5.0001}, 100),
        ("row_for(table.by_height, house.height)", {"height": 5.1}, 300),
        ("row_for(table.by_height, house.height)", {"height": 11}, None),
        ("interpolate(table.by_height, house.height)", {"height": 7.5}, 200),
        ("interpolate(table.by_height, house.height)", {"height": 11}, 300),
        ("1 * mm if house.zone in table.zones else 0", {"zone": "IV"}, 1),
        ("1 * mm if house.zone in table.by_zone else 0", {"zone": "IV"}, 0),
    ],
)
def test_tables(tmp_path, limit, facts, value):
    result = judged(
        tmp_path, rule(require=f"post.side >= ({limit})"), house({"side": 999}, **facts), tables=TABLES
    )
    (one,) = result.results["toy.size"].checks
    assert (one.outcome, one.working.limit) == ("undetermined" if value is None else "pass", value)


def test_each_fact_is_measured_once_and_only_if_needed(tmp_path):
    made = house({"side": 300, "a": True}, {"side": 300, "a": True}, zone="V")
    rules = [
        rule(when='house.zone == "V"'),
        rule(id="toy.cap", when='house.zone != "II"', require="post.a or post.b", **{"for": "cap"}),
    ]
    assert outcomes(judged(tmp_path, rules, made), "toy.cap") == ["pass", "pass"]
    assert (made.measured, made.posts[0].measured) == (["zone"], ["side", "a"])


@pytest.mark.parametrize("side", [ZeroDivisionError(), None, "wide"])
def test_a_subject_that_cannot_be_measured_leaves_the_rest_checked(tmp_path, monkeypatch, side):
    monkeypatch.delenv(DEBUG_SWITCH, raising=False)
    result = judged(tmp_path, rule(), house({"side": side}, {"side": 230}))
    assert outcomes(result) == ["undetermined", "fail"]
    assert "the post's side could not be measured" in result.findings[1].message


def test_the_debug_switch_raises_the_fault(tmp_path, monkeypatch):
    monkeypatch.setenv(DEBUG_SWITCH, "1")
    with pytest.raises(ZeroDivisionError):
        judged(tmp_path, rule(), house({"side": ZeroDivisionError()}))


def test_bad_input_met_while_measuring_stops_the_check(tmp_path, monkeypatch):
    monkeypatch.delenv(DEBUG_SWITCH, raising=False)
    with pytest.raises(CheckError, match="No zone"):
        judged(tmp_path, rule(), house({"side": CheckError("No zone")}))


@pytest.mark.parametrize("error", [Missing("the posts"), KeyError(1)])
def test_subjects_that_cannot_be_found_are_undetermined_where_the_rule_applies(tmp_path, monkeypatch, error):
    monkeypatch.delenv(DEBUG_SWITCH, raising=False)
    houses = house(zone="II", no_posts=error), house(zone="V", building=1)
    result = judged(tmp_path, rule(when='house.zone != "II"', require='house.zone == "V"'), *houses)
    assert [(it.outcome, it.building) for it in result.findings] == [("undetermined", 1)]


@pytest.mark.parametrize(("covering", "left"), [("error", [1]), ("note", [0, 1])])
def test_a_covered_rule_is_silent_only_where_as_bad_a_failure_stands(tmp_path, covering, left):
    rules = [rule(covered_by=["toy.other"]), rule(id="toy.other", require="post.a", severity=covering)]
    result = judged(
        tmp_path, rules, house({"side": 1, "a": False}), house({"side": 1, "a": True}, building=1)
    )
    assert [it.building for it in result.findings if it.rule.id == "toy.size"] == left


def test_a_waived_failure_covers_no_other_rule(tmp_path):
    rules = [rule(covered_by=["toy.other"]), rule(id="toy.other", require="post.a")]
    waivers = [Waiver(rule="toy.other", element="P1", reason="Jacketed", by="The engineer")]
    result = judged(
        tmp_path, rules, house({"side": 300, "a": False}, {"side": 1, "a": True}), waivers=waivers
    )
    assert [(it.rule.id, bool(it.waiver)) for it in result.findings] == [
        ("toy.size", False),
        ("toy.other", True),
    ]
    assert [(use.state) for use in result.waivers] == ["used"]


def test_waivers(tmp_path):
    def waiver(**keys):
        return Waiver(**{"rule": "toy.size", "reason": "Jacketed", "by": "The engineer"} | keys)

    waivers = [
        waiver(element="P1", expires=date(2030, 1, 2)),
        waiver(floor=2, expires=date(2030, 1, 1)),
        waiver(floor=3, building=2),
        waiver(rule="toy.sise", floor=3),
    ]
    result = judged(tmp_path, rule(), house(*[{"side": 230}] * 3), waivers=waivers, today=date(2030, 1, 2))
    assert [(it.waiver, len(it.instances)) for it in result.findings] == [(None, 2), (waivers[0], 1)]
    assert [use.state for use in result.waivers] == ["used", "expired", "unused", "unused"]
    assert "Did you mean toy.size?" in result.waivers[3].remark
