import pytest

from ifccheck.errors import CheckError
from ifccheck.project.schedule import read_schedules


@pytest.fixture
def read(tmp_path):
    def rows(text):
        (tmp_path / "s.csv").write_text(text, encoding="utf-8")
        return read_schedules([tmp_path / "s.csv"]).rows

    return rows


def test_bars_at_the_left_side_are_not_taken_for_side_bars(read):
    (row,) = read("Mark,Top,Extra top left side,Bottom,Side face bars\nB1,2T16,2T20,2T16,2T12\n")
    assert [len(bars) for bars in row.detail.top] == [4, 2, 2]


def test_support_bars_that_may_be_extras_are_refused(read):
    with pytest.raises(CheckError, match="head it Extra top"):
        read("Mark,Top continuous,Top at supports,Bottom\nB1,2T16,2T20,2T16\n")


@pytest.mark.parametrize(
    "table",
    [
        "Mark,Top layer 1,Top layer 2,Bottom 1st layer,Bottom 2nd layer\nB1,3T20,3T20,3T16,nil\n",
        "Mark,Top layer I nos,Top layer I dia,Top layer II nos,Top layer II dia,Bottom\nB1,3,20,3,20,3T16\n",
    ],
)
def test_layers_add_up(read, table):
    assert read(table) == read("Mark,Top,Bottom\nB1,6T20,3T16\n")


def test_like_bars_under_two_titles_are_not_counted_once(read):
    with pytest.raises(CheckError, match="Join the two in one cell"):
        read("Mark,Top,Bottom straight,Bottom bent up\nB1,2T16,2T16,2T16\n")


@pytest.mark.parametrize("links", ["Y8-150", "Y-8@150", "2 LVS 8 @ 150", "2L-T8@150 C/C STPS", "8@150 C\\C"])
def test_office_shorthand(read, links):
    (row,) = read(f"Mark,Top,Bottom,Stps\nB1,2-16 (ALTH),2-16 thru,{links}\n")
    assert row.detail.top == row.detail.bottom == ((0.016, 0.016),) * 3
    assert (row.detail.links[0].diameter, row.detail.links[0].spacing) == (0.008, 0.15)


def test_an_empty_floor_is_not_carried_from_a_beam_to_a_column(read):
    rows = read("Floor,Mark,Top,Bottom,Main bars\n3,B1,2T16,2T16,\n,B2,2T16,2T16,\n,C1,,,8T20\n")
    assert [row.target.floor for row in rows] == ["3", "3", ""]
