import csv
import datetime
import io
import zipfile

import openpyxl
import pytest

from ifccheck.errors import CheckError
from ifccheck.project.schedule import read_schedules, sheets
from ifccheck.project.schedule.blank import COLUMNS, Entry, blank_schedule
from ifccheck.project.schedule.model import Spaced

TABLE = [
    ["Mark", "Floor", "Top bars", "Bottom bars", "Links"],
    ["B1", "1", "3-16\u00d8, 2-12\u00d8", "3T16", "8@100/150"],
    ["B1", "2", "2-16", "3T16", "8@100/150"],
]


def separated(rows, separator=","):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


def workbook(rows, merged=(), title="Beams"):
    book = openpyxl.Workbook()
    book.active.title = title
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    book.create_sheet("Notes").append(["All sizes are in mm."])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


@pytest.fixture
def read(tmp_path):
    def rows(content):
        path = tmp_path / "schedule"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_schedules([path]).rows

    return rows


def test_a_row_has_its_members_and_its_steel(read):
    first, _ = read(separated(TABLE))
    assert (first.target.kind, first.target.mark, first.target.floor) == ("beam", "B1", "1")
    assert first.detail.top == ((0.016, 0.016, 0.016, 0.012, 0.012),) * 3
    assert first.detail.links == (Spaced(0.008, 0.1), Spaced(0.008, 0.15), Spaced(0.008, 0.1))
    assert (first.detail.hook, first.detail.lap, first.place) == (None, None, "schedule, row 2")


SAVED = {
    "byte-order mark": separated(TABLE).encode("utf-8-sig"),
    "UTF-16 with tabs": separated(TABLE, "\t").encode("utf-16"),
    "code page with semicolons": separated(TABLE, ";").encode("cp1252"),
    "separator line": "sep=|\n" + separated(TABLE, "|"),
    "title and empty rows": separated(
        [["Acme, Pune"], ["Beam schedule", "Rev 2"], [], TABLE[0], [""] * 5, *TABLE[1:], ["Notes: all in mm"]]
    ),
    "margin and capitals": separated([["", *(f" {cell.upper()} " for cell in row), ""] for row in TABLE]),
    "heading on each page": separated([TABLE[0], TABLE[1], TABLE[0], TABLE[2]]),
    "dittos": separated([*TABLE[:2], ["-do-", "2", "2-16", '"', "same"]]),
    "merged mark in CSV": separated([*TABLE[:2], ["", *TABLE[2][1:]]]),
    "other columns": separated(
        [
            ["Sr. No.", *TABLE[0], "Side face bars", "Drawn by"],
            *(["1", *row, "2-12", "AB"] for row in TABLE[1:]),
        ]
    ),
    "totals": separated([*TABLE, ["Total", "3", "0", "12"]]),
    "our title": separated([["ifccheck schedule format 1"], *TABLE]),
    "workbook": workbook([TABLE[0], ["B1", 1, *TABLE[1][2:]], ["B1", 2.0, *TABLE[2][2:]]]),
    "merged cells": workbook([["Schedule"], *TABLE], ["A1:E1", "A3:A4", "D3:D4", "E3:E4"]),
}


@pytest.mark.parametrize("how", SAVED)
def test_it_reads_the_same_however_it_is_saved(read, how):
    assert read(SAVED[how]) == read(separated(TABLE))


GROUPED = [
    ["Beam No.", "Size", "Top reinforcement", None, None, "Bottom reinforcement", None, "Stirrups", None],
    [None, None, "Left", "Mid", "Right", "Straight", "Curtailed", "Support", "Span"],
    ["B1", "230x450", "4-16", "2-16", "3-16", "2-20", "1-12", "8@90", "8@180"],
]
MERGES = ["A1:A2", "B1:B2", "C1:E1", "F1:G1", "H1:I1"]


@pytest.mark.parametrize("content", [separated(GROUPED), workbook(GROUPED, MERGES)], ids=["csv", "xlsx"])
def test_a_heading_may_take_two_rows(read, content):
    (row,) = read(content)
    assert row.target.size == (0.23, 0.45)
    assert [len(bars) for bars in row.detail.top] == [4, 2, 3]
    assert row.detail.bottom == ((0.02, 0.02), (0.02, 0.02, 0.012), (0.02, 0.02))
    assert [links.spacing for links in row.detail.links] == [0.09, 0.18, 0.09]


def test_a_value_may_take_two_columns(read):
    (row,) = read(
        "Column,No. of bars,Bar dia (mm),Tie dia,Tie spacing at ends (cm),Tie spacing at mid\n"
        "C1,8,20,10,7.5,150"
    )
    assert (row.target.kind, row.detail.bars) == ("column", (0.02,) * 8)
    assert row.detail.links == (Spaced(0.01, 0.075), Spaced(0.01, 0.15), Spaced(0.01, 0.075))


def test_one_sheet_may_hold_several_tables_under_captions(read):
    rows = read(
        "Schedule of first floor beams\nMark,Top,Bottom\nB1,2-16,2-16\nRoof beams\nB1,2-12,2-12\n"
        "Column schedule\nMark,Vertical bars,Ties\nC1,8-16,8@100\n"
        "Slab schedule\nS1,10@150,8@200\n"
        "Walls\nWall,Vertical bars,Horizontal bars\nW1,10@200 EF,8@200 EF\n"
    )
    found = [(row.target.kind, row.target.floor) for row in rows]
    assert found == [("beam", "first floor"), ("beam", "roof"), ("column", ""), ("wall", "")]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (
            workbook([TABLE[0], ["B1", 1, datetime.datetime(2026, 4, 20)]]),
            r'sheet "Beams", row 2, column C \(Top bars\).* is a date',
        ),
        (workbook([TABLE[0], ["B1", datetime.date(2026, 1, 3), "2-16"]]), "row 2, column B.* is a date"),
        (workbook([TABLE[0], ["B1", 1, "=A9"]]), "column C.* never calculated"),
        ("Title\n\nMark,Top\nB1,20-Apr", "row 4, column B.* is a date"),
        ("Mark,Top\nB1,46132", "row 2, column B.* not a count and a diameter"),
        ("Mark,Top,Bottom\nB1,2-16, 1-12,2-16", "row 2, column D.* no heading"),
        ("Mark,Top,Cranked\nB1,2-16,1-12", "column C.* no heading"),
        ("Mark,Top,Top bars\nB1,2-16,3-16", "same meaning"),
        ("Mark,Top,Top at support\nB1,3-16,1-16", "Extra top"),
        ("Mark,Top,Main bars\nB1,3-16,8-16", "is for a column"),
        ("Mark,Top,Bottom\nB1,2-16,2-16\n,1-12,", "row 3 gives steel but no mark"),
        ("Mark,Top,Cover\nB1,2-16,4", "between 10 and 100 mm"),
        ("ifccheck schedule format 2\nMark,Top\nB1,2-16", "format 2"),
        ("B1,2-16,2-16", "no row of headings"),
        ("", "no row of headings"),
        (workbook(TABLE)[:900], "not a readable XLSX"),
        (b"\xd0\xcf\x11\xe0 and so on", "old or password-protected"),
        ("Mark,Top\n" + "," * 300 + "x", "too large"),
        ("Mark,Top" + "\n" * 60_000 + "B1,2-16", "too large"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_refusal_names_the_place_and_the_cause(read, content, words):
    with pytest.raises(CheckError, match=words):
        read(content)


def test_a_workbook_that_unpacks_beyond_the_limit_is_refused(read, monkeypatch):
    monkeypatch.setattr(sheets, "MOST_UNPACKED_BYTES", 1000)
    with pytest.raises(CheckError, match="too large"):
        read(workbook(TABLE))


def test_a_merge_over_the_whole_sheet_is_cut_to_the_table(read):
    content = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(TABLE, ["E2:E3"]))) as source,
        zipfile.ZipFile(content, "w") as copy,
    ):
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(b"E2:E3", b"E2:XFD1048576"))
    assert read(content.getvalue()) == read(separated(TABLE))


NAMES = ["=1+1", "+B1", "@B", "-2", "007", "1-2", "'quoted", "B\u00e9ton, 1"]


@pytest.mark.parametrize("kind", COLUMNS)
@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_the_blank_schedule_keeps_names_as_text_and_takes_its_own_examples(read, tmp_path, kind, suffix):
    content = blank_schedule(
        [Entry(kind, name, "1 to 3", "300 x 450") for name in NAMES], tmp_path / f"s{suffix}"
    )
    assert read(content) == ()
    examples = list(COLUMNS[kind].values())
    if suffix == ".csv":
        title, headings, *rows = csv.reader(io.StringIO(content.decode("utf-8-sig")))
        assert not any(row[1][0] in "=+-@0123456789" for row in rows)
        filled = separated([title, headings, *(row[:4] + examples for row in rows)])
    else:
        title, headings, *rows = openpyxl.load_workbook(io.BytesIO(content)).active.rows
        assert {(row[0].data_type, cell.number_format) for row in rows for cell in row} == {("s", "@")}
        filled = separated(
            [
                [cell.value for cell in headings],
                *([cell.value for cell in row[:3]] + examples for row in rows),
            ]
        )
    found = read(filled)
    assert [(row.target.kind, row.target.mark) for row in found] == [(kind, name) for name in NAMES]
    assert sum(value is not None for value in vars(found[0].detail).values()) == len(examples) - 2 * (
        kind == "beam"
    )
