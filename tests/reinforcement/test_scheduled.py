import csv
import io

import pytest

from fixtures.builder import Round
from fixtures.buildings import rc_frame
from ifccheck.errors import CheckError
from ifccheck.facts.reinforcement import schedule_matches, unmatched_rows
from ifccheck.reinforcement.model import bar_area
from ifccheck.reinforcement.scheduled.template import empty_schedule
from tests.support.rebar_survey import site_of, steel, survey_of

BEAMS = "Mark,Floor,Size,Top,Bottom\n"
COLUMNS = "Mark,Floor,Main bars\n"


@pytest.fixture(scope="module")
def builder():
    builder = rc_frame((4, 4), (4,), (3, 3, 3), column=(0.3, 0.6))
    builder.relabel("Beam A1-A2 *", mark="B2").relabel("Beam B1-B2 *", mark="B3", type_name="Concrete:RB 300")
    builder.remove("Column C2 S3").column((8, 4), 6, 9, Round(0.3), name="Column C2 S3", mark="=C2")
    return builder


@pytest.fixture(scope="module")
def site(builder, tmp_path_factory):
    return site_of(builder, tmp_path_factory.mktemp("scheduled"))


@pytest.fixture
def scheduled(site, tmp_path):
    def survey(text):
        (tmp_path / "schedule.csv").write_text(text, encoding="utf-8")
        return survey_of(site, tmp_path / "schedule.csv")

    return survey


def matched(survey):
    return {member.guid for member in schedule_matches(survey).details}


@pytest.mark.parametrize(
    ("label", "names"),
    [
        ("B2", ["Beam A1-A2 *"]),
        ("b-2", ["Beam A1-A2 *"]),
        ("B2 & B3", ["Beam A1-A2 *", "Beam B1-B2 *"]),
        ("B1 to B3", ["Beam *"]),
        ("beam a1-b1 f2", ["Beam A1-B1 F2"]),
        ("RB 300", ["Beam B1-B2 *"]),
    ],
)
def test_a_row_finds_members_by_mark_name_or_type(builder, scheduled, label, names):
    assert matched(scheduled(f"{BEAMS}{label},,,2-16,2-16")) == builder.guids(*names)


@pytest.mark.parametrize(
    ("floor", "beams", "columns"),
    [
        ("2", "2", "2"),
        ("1-2", "12", "12"),
        ('"1, 3"', "13", "13"),
        ("All floors", "123", "123"),
        ("Typical", "12", "123"),
        ("First floor", "1", "2"),
        ("Floor 2", "2", "3"),
        ("GF to 2nd", "12", "12"),
        ("2nd - Terrace", "23", "3"),
    ],
)
def test_numbers_count_as_the_report_does_and_names_are_levels(builder, scheduled, floor, beams, columns):
    survey = scheduled(f"{BEAMS}B2,{floor},,2-16,2-16\n{COLUMNS}C1,{floor},8-16")
    expected = builder.guids(f"Beam A1-A2 F[{beams}]", f"Column * S[{columns}]") - builder.guids(
        "Column C2 S3"
    )
    assert matched(survey) == expected


def test_the_more_particular_row_wins(builder, scheduled):
    survey = scheduled(
        f"{BEAMS}B2,,,2-12,2-12\nB2,2 to 3,,2-16,2-16\n{builder.guid('Beam A1-A2 F3')},,,2-20,2-20"
    )
    assert [steel(survey, f"Beam A1-A2 F{n}").stretches[0].top[0].diameter for n in (1, 2, 3)] == [
        0.012,
        0.016,
        0.02,
    ]


def test_rows_that_disagree_are_refused(scheduled):
    with pytest.raises(CheckError, match=r"row 2 and .* row 3 give different steel"):
        schedule_matches(scheduled(f"{BEAMS}B2,1 to 2,,2-12,2-12\nB2,2 to 3,,2-16,2-16"))


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("B9,,", 'no concrete beam has the mark, name, type or GUID "B9"'),
        ("B2/B9,,", '"B9"'),
        ("C1,,", "no concrete beam"),
        ("B2,7,", 'no "B2" on the floor "7"'),
        ("B2,Podium,", "not a floor's number or name"),
        ("B2,,300x600", "300 x 450 mm in the model"),
    ],
)
def test_a_row_for_no_member_is_reported_with_the_reason(scheduled, row, words):
    (sentence,) = unmatched_rows(scheduled(f"{BEAMS}{row},2-16,2-16"))
    assert sentence.startswith("schedule.csv, row 2") and words in sentence


def test_a_bare_row_leaves_the_rest_unknown(scheduled):
    survey = scheduled("Mark,Top,Bottom,Main bars,Links\nB2,3-16,3-16,,8@100/150\nC1,,,8-16,8@100")
    beam, column = steel(survey, "Beam A1-A2 F1"), steel(survey, "Column A1 S1")
    assert (beam.laps, beam.anchorages, beam.links.first, beam.links.zones_known) == (None, None, None, False)
    link = column.links.runs[0].link
    assert (link.hooks, link.core, link.leg_gap, link.leg_area) == (None,) * 4
    assert (column.links.zones_known, column.joint_known, column.footing_known) == (True, False, False)
    assert "40 mm" in column.note


def test_general_notes_fill_the_empty_cells_of_members_that_have_a_row(builder, scheduled):
    survey = scheduled("Mark,Top,Bottom,Links,Hook,First link\nAll,,,,135/10d,50\nB2,3-16,3-16,8@100,,75")
    links = steel(survey, "Beam A1-A2 F1").links
    assert (links.first, links.runs[0].link.hooks[0].tail) == ((0.075, 0.075), 0.08)
    assert matched(survey) == builder.guids("Beam A1-A2 *")


def test_bars_that_do_not_fit_go_in_a_second_layer_and_left_is_west(scheduled):
    survey = scheduled("Mark,Top left,Top mid,Top right,Bottom,Cover\nB1,6-25,2-25,3-25,2-16,30")
    member = next(it for it in survey.scopes[0].building.beams if it.parts[0].element.name == "Beam A1-B1 F1")
    west, _, east = steel(survey, "Beam A1-B1 F1").stretches[:: 1 if member.start < member.end else -1]
    assert sorted(bar.v for bar in west.top) == [0.1245] * 2 + [0.1745] * 4
    assert len(east.top) == 3


def test_a_column_has_its_largest_bars_in_the_corners_and_more_legs_along_its_longer_side(scheduled):
    survey = scheduled("Mark,Bars,Links,Legs,Cover\nC1,4-16 + 4-25,10@100,4x2,40\n'=C2,6-16,8@75,,40")
    oblong, circular = steel(survey, "Column A1 S1"), steel(survey, "Column C2 S3")
    places = {(bar.diameter, *sorted((abs(bar.u), abs(bar.v)))) for bar in oblong.stretches[0].bars}
    assert places == {(0.025, 0.0875, 0.2375), (0.016, 0.0792, 0.0875)}
    link = oblong.links.runs[0].link
    assert (link.leg_gap, sorted(link.leg_area)) == (0.21, [2 * bar_area(0.01), 4 * bar_area(0.01)])
    assert [round(abs(complex(bar.u, bar.v)), 3) for bar in circular.stretches[0].bars] == pytest.approx(
        [0.094] * 6, abs=0.003
    )
    assert circular.links.runs[0].link.core.is_circular


def test_the_empty_schedule_has_a_row_for_every_member(builder, site, scheduled, tmp_path):
    _, headings, *rows = csv.reader(io.StringIO(empty_schedule(site, tmp_path / "s.csv").decode("utf-8-sig")))
    assert [row[:4] for row in rows[:2]] == [["beam", mark, "1 to 3", "300 x 450"] for mark in ("B1", "B2")]
    survey = scheduled(
        "\n".join([",".join([*headings[:4], "Links"]), *(",".join([*row[:4], "8@100"]) for row in rows)])
    )
    assert (matched(survey), unmatched_rows(survey)) == (builder.guids("Beam *", "Column *"), ())
