"""A workbook with a row for each instance of each finding."""

from collections.abc import Iterable, Mapping, Sequence
from io import BytesIO
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from ifccheck.report import words
from ifccheck.report.model import Report
from ifccheck.report.text import plain, shortened

Row = Sequence[bool | int | float | str | None]

LONGEST_CELL = 32_767
# Headings, with their widths in characters.
FINDINGS = {
    "Rule": 28, "Status": 14, "Severity": 11, "Building": 14, "Floor": 8, "Place": 32, "Element": 26,
    "Actual": 10, "Limit": 10, "Unit": 8, "Working": 36, "Message": 70, "Remedy": 60, "Needs": 36,
    "Clause": 30, "Source": 13, "Waiver": 36, "Change": 12, "Finding": 36, "Topic": 38,
}  # fmt: skip
RULES = {
    "Rule": 32, "Title": 70, "Clause": 34, "Source": 13, "Pass": 9, "Fail": 9, "Undetermined": 16,
    "Not applicable": 16,
}  # fmt: skip
SUMMARY = {"Item": 18, "Value": 130}


def render(report: Report) -> bytes:
    book = Workbook(write_only=True)
    if report.lowered:
        _sheet(book, "Lowered", {words.LOWERED: 130}, ([text] for text in report.lowered), wrap=True)
    _sheet(book, "Findings", FINDINGS, _findings(report))
    _sheet(book, "Summary", SUMMARY, _summary(report), wrap=True)
    _sheet(book, "Rules", RULES, _rules(report))
    if report.schedules:
        sheet = book.create_sheet("Schedules")
        for column in range(1, max(len(schedule.columns) for schedule in report.schedules) + 1):
            sheet.column_dimensions[get_column_letter(column)].width = 26
        for schedule in report.schedules:
            title = ": ".join(filter(None, [words.building_name(report, schedule.building), schedule.title]))
            sheet.append(_headings(sheet, [title]))
            sheet.append(_headings(sheet, schedule.columns))
            for row in (*schedule.rows, [schedule.note], []):
                sheet.append([_cell(sheet, value) for value in row])
    file = BytesIO()
    book.save(file)
    return file.getvalue()


def _findings(report: Report) -> Iterable[Row]:
    for finding in report.findings:
        building = None if finding.building is None else report.buildings[finding.building].name
        waiver = words.waived(finding.waiver) if finding.waiver else None
        for i in finding.instances:
            change = "new" if i.new and finding.change == "worse" else finding.change
            yield (
                *(finding.rule, "waived" if waiver else finding.status, finding.severity, building),
                *(i.floor, i.label, i.element, i.actual, i.limit, i.unit, i.working),
                *(finding.message, finding.remedy, finding.needs, finding.reference, finding.source),
                *(waiver, "unchanged" if i.new is False else change, finding.id, finding.topic),
            )


def _summary(report: Report) -> Iterable[Row]:
    project = report.project
    yield "Project", project.name
    yield "Verdict", f"{report.verdict}: {report.verdict_reason}"
    yield "Site", f"Zone {project.zone}; soil {project.soil or 'not given'}"
    yield "Checked", f"{report.checked_on}, with {report.product.name} {report.product.version}"
    yield from (("File", f"{file.name}, SHA-256 {file.sha256}") for file in report.files)
    yield from (("Pack", f"{pack.title}, version {pack.version}") for pack in report.packs)
    if report.revision:
        yield "Compared with", f"{report.revision.previous}. {words.changes(report)}"
        yield from ((past.ending, past.message) for past in report.revision.ended if not past.earlier)
    yield from (("Waiver", words.idle_waiver(use)) for use in report.waivers if use.state != "used")
    yield from (("Left out", rule.id) for rule in report.left_out)
    yield from (("Assumption", text) for text in report.assumptions)
    yield from (("Note", text) for text in report.notes)
    yield from ((building.name, text) for building in report.buildings for text in building.notes)
    yield "Scope", words.SCREENING


def _rules(report: Report) -> Iterable[Row]:
    for rule in report.rules:
        counts = [rule.counts[name] for name in ("pass", "fail", "undetermined", "not_applicable")]
        yield rule.id, rule.title, rule.reference, rule.source, *counts


def _sheet(book: Any, name: str, columns: Mapping[str, int], rows: Iterable[Row], wrap: bool = False) -> None:
    sheet = book.create_sheet(name)
    sheet.freeze_panes = "A2"
    for column, width in enumerate(columns.values(), 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.append(_headings(sheet, columns))
    count = 1
    for row in rows:
        sheet.append([_cell(sheet, value, wrap) for value in row])
        count += 1
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{count}"


def _headings(sheet: Any, names: Iterable[str]) -> list[Any]:
    cells = [_text_cell(sheet, plain(name)) for name in names]
    for cell in cells:
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="E3E8EF")
    return cells


def _cell(sheet: Any, value: bool | int | float | str | None, wrap: bool = False) -> Any:
    if not isinstance(value, str):
        return value
    text = shortened(plain(value), LONGEST_CELL)
    if not wrap and not text.startswith(("=", "+", "-", "@", "#")):
        return text or None
    cell = _text_cell(sheet, text)
    if wrap:
        cell.alignment = Alignment(wrap_text=True, vertical="top")
    return cell


def _text_cell(sheet: Any, text: str) -> Any:
    """A cell that stays text though it looks like a formula or an error, even once it is edited."""
    cell = WriteOnlyCell(sheet, text)
    cell.data_type, cell.quotePrefix = "s", True
    return cell
