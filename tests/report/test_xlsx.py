from io import BytesIO

from openpyxl import load_workbook

from ifccheck.report.xlsx import render
from tests.support.reports import AWKWARD, WAIVER, Frame

FRAME = Frame()


def test_there_is_a_row_for_each_instance_with_numbers_as_numbers():
    report = FRAME.report(FRAME.finding("A1/1", "A1/2"), FRAME.finding("B1/1", waiver=WAIVER))
    headings, *values = load_workbook(BytesIO(render(report)))["Findings"].values
    rows = [dict(zip(headings, row, strict=True)) for row in values]
    assert [(row["Element"], row["Floor"], row["Actual"], row["Status"]) for row in rows] == [
        (FRAME.guid("A1/1"), 1, 230, "fail"),
        (FRAME.guid("A1/2"), 2, 230, "fail"),
        (FRAME.guid("B1/1"), 1, 230, "waived"),
    ]
    assert WAIVER.reason in rows[2]["Waiver"]


def test_a_name_that_looks_like_a_formula_stays_text_on_every_sheet():
    schedule = {"title": "=A1", "building": 0, "columns": ["=A2"], "rows": [["#N/A"]]}
    finding = FRAME.finding(FRAME.instance("A1/1", label=AWKWARD), message="=SUM(1,2)")
    book = load_workbook(BytesIO(render(FRAME.report(finding, schedules=[schedule], notes=["=A3"]))))
    cells = [cell for sheet in book for row in sheet for cell in row if cell.value is not None]
    assert {"=SUM(1,2)", "=A1", "=A2", "=A3", "#N/A"} <= {cell.value for cell in cells}
    assert {cell.data_type for cell in cells} == {"s", "n"}
