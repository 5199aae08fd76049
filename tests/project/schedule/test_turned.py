import pytest

from ifccheck.errors import CheckError
from ifccheck.project.schedule import read_schedules

UPRIGHT = """Mark,Floor,Size,Main bars,Links
C1,Footing to 2nd,400x600,4T25+8T20,10@75/150
C2,Footing to 2nd,450x450,12T20,10@100
C1,2nd to roof,400x500,12T20,8@75/150
C2,2nd to roof,450x450,8T20,8@100
"""
LOWER = "Size,400x600,450x450", "Main bars,4T25+8T20,12T20", "Links,10@75/150,10@100"
UPPER = "Size,400x500,450x450", "Main bars,12T20,8T20", "Links,8@75/150,8@100"
BEAMS = "Beam no.,Type,Top,Bottom\nB1,Main beam,3T16,3T16\nB2,Tie beam,2T12,2T12\n"


def band(floor, items, at=0):
    return "".join(f"{floor * (index == at)},{item}\n" for index, item in enumerate(items))


def unnamed(items):
    return [item.partition(",")[2] for item in items]


def stacked(items):
    return ",".join(
        '"' + "\n".join(lines) + '"' for lines in zip(*(i.split(",") for i in unnamed(items)), strict=True)
    )


BODY = band("Footing to 2nd", LOWER) + band("2nd to roof", UPPER)
LAYOUTS = {
    "marks on top": "COLUMN SCHEDULE\n\nFloor,Column no.,C1,C2\n" + BODY + "Note: all sizes in mm\n",
    "semicolons": ("Level,Description,C1,C2\n" + BODY).replace(",", ";"),
    "marks at the foot": "Schedule of columns\n" + BODY + "COLUMN MARKED,,C1,C2\n",
    "floor in a middle row": "Column,,C1,C2\n"
    + band("Footing to 2nd", LOWER, 1)
    + band("2nd to roof", UPPER, 1),
    "floors as captions": "\n".join(["Mark,C1,C2", "Footing to 2nd", *LOWER, "2nd to roof", *UPPER]),
    "no items named": "Floor / Column,C1,C2\n"
    + band("Footing to 2nd", unnamed(LOWER))
    + band("2nd to roof", unnamed(UPPER)),
    "lines of one cell": f"Floor,C1,C2\nFooting to 2nd,{stacked(LOWER)}\n2nd to roof,{stacked(UPPER)}\n",
}


@pytest.fixture
def read(tmp_path):
    def rows(text):
        (tmp_path / "s.csv").write_text(text, encoding="utf-8")
        return read_schedules([tmp_path / "s.csv"]).rows

    return rows


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_turned_table_says_what_the_upright_one_does(read, layout):
    assert read(LAYOUTS[layout]) == read(UPRIGHT)


def test_upright_and_turned_tables_share_a_sheet(read):
    turned = LAYOUTS["marks on top"]
    assert set(read(BEAMS + turned)) == set(read(turned + BEAMS)) == {*read(BEAMS), *read(UPRIGHT)}


def test_a_turned_table_of_footings_is_passed_over(read):
    assert read(BEAMS + "Footing schedule\nMark,F1,F2\nBottom,12@150,12@125\n") == read(BEAMS)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("8T20\n", "Aug-20\n", r"row 8, column D \(Main bars\).*is a date"),
        ("Links,8@75", "Other,8@75", "row 9, column C .*looks like steel"),
        ("2nd to roof", "", "row 7 has no floor"),
        ("C1,C2", "C1", "column D gives steel but no mark"),
    ],
)
def test_a_doubtful_cell_is_refused_with_its_own_place(read, old, new, message):
    with pytest.raises(CheckError, match=message):
        read(LAYOUTS["marks on top"].replace(old, new))
