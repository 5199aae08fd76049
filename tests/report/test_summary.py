from ifccheck.cli.console import WIDTH, show
from ifccheck.report.model import WaiverUse
from ifccheck.report.summary import summary
from tests.support.reports import ASPECT, AWKWARD, LINKS, MASS, SIZE, WAIVER, Frame

FRAME = Frame()


def shown(capsys, *findings, **keys):
    show(summary(FRAME.report(*findings, **keys)))
    return capsys.readouterr().out


def test_a_failure_is_given_with_its_place_remedy_and_clause(capsys):
    text = shown(capsys, FRAME.finding("A1/1", "A1/2", rule=ASPECT))
    for words in (
        "FAIL  The check found 1 error.",
        "Floors 1 and 2: Column A1/1; Column A1/2",
        "Make them 300 mm thick.",
        "IS 13920:2016 cl. 7.1.1 (limit unconfirmed)",
        "The soil is taken as medium.",
    ):
        assert words in text


def test_hundreds_of_findings_are_capped_and_hide_no_other_rule(capsys):
    many = [FRAME.finding("A1/1", key=number) for number in range(300)]
    text = shown(capsys, *many, FRAME.finding("A1/1", rule=MASS, message="A floor is heavy."))
    assert len(text.splitlines()) < 60 and max(map(len, text.splitlines())) <= WIDTH
    assert "A floor is heavy." in text and "also has 287 errors" in text


def test_names_are_never_markup_or_control_codes(capsys):
    text = shown(capsys, FRAME.finding(FRAME.instance("A1/1", label="[/bold] :smile:"), message=AWKWARD))
    assert "[red]<b>" in text and "[/bold] :smile:" in text and "स्तंभ 柱" in text
    assert not set(text) & set("\x1b\x00\u202e")


def test_an_incomplete_check_says_what_it_needs_and_never_reads_as_a_pass(capsys):
    text = shown(capsys, *(FRAME.finding("A1/1", rule=rule, needs="the bars") for rule in (SIZE, LINKS)))
    assert "INCOMPLETE" in text and "pass" not in text.lower()
    assert text.count("Needs the bars.") == 1


def test_waivers_and_rules_left_out_stay_in_view(capsys):
    idle = WaiverUse(
        **{**dict(WAIVER), "expires": "2020-01-01"}, state="expired", remark="It expired on 2020-01-01."
    )
    text = " ".join(
        shown(capsys, FRAME.finding("A1/1", waiver=WAIVER), waivers=[idle], left_out=[MASS]).split()
    )
    assert "Waived by the engineer: It is to be jacketed" in text
    assert "expired on 2020-01-01" in text and f"Left out, as asked: {MASS}" in text
