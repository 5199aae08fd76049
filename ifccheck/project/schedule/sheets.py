"""CSV and XLSX files as grids of text."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from ifccheck.errors import CheckError
from ifccheck.project.schedule.headings import read_heading
from ifccheck.project.schedule.notation import is_steel
from ifccheck.project.text import MAX_BYTES, read_text

# A row for every member of a very tall building, and far more columns than have a meaning.
MOST_ROWS = 50_000
MOST_COLUMNS = 200
MOST_CELLS = 2_000_000
MOST_UNPACKED_BYTES = 5 * MAX_BYTES
# The heading is looked for in this many rows when a CSV file's separator is chosen.
ROWS_SAMPLED = 60
UNCALCULATED = "a formula that was never calculated"


@dataclass(frozen=True)
class Sheet:
    """`name` is empty for a CSV file. A merged cell's text stands in every cell that it covers."""

    file: str
    name: str
    rows: list[list[str]]

    def place(self, row: int, column: int | None = None) -> str:
        """Where a row or a cell is, as a spreadsheet shows it. Both count from 0."""
        sheet = f', sheet "{self.name}"' if self.name else ""
        return f"{self.file}{sheet}, row {row + 1}" + (
            "" if column is None else f", column {_letters(column)}"
        )


def read_sheets(path: Path) -> list[Sheet]:
    """The kind of file is told from its content, whatever its name."""
    try:
        with path.open("rb") as file:
            start = file.read(4)
    except OSError:
        start = b""
    if start == b"PK\x03\x04":
        return _workbook(path)
    if start == b"\xd0\xcf\x11\xe0":
        raise CheckError(f"{path} is an old or password-protected workbook. Save it as plain XLSX or CSV.")
    return [Sheet(path.name, "", _separated(read_text(path), path))]


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _separated(text: str, path: Path) -> list[list[str]]:
    def rows(separator: str) -> Iterator[list[str]]:
        return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)

    def headings(separator: str) -> tuple[int, int]:
        """The most in any row, and then the cells of steel, for a table whose headings go down its side."""
        sample = [row[:MOST_COLUMNS] for row in islice(filter(any, rows(separator)), ROWS_SAMPLED)]
        most = max((len(set(map(read_heading, row)) - {None}) for row in sample), default=0)
        return most, sum(is_steel(cell[:200]) for row in sample for cell in row)

    try:
        return _grid(rows(max(",;\t|", key=headings)), path)
    except csv.Error:
        raise CheckError(f"{path} is not a table: it has a very long cell, or an unclosed quote.") from None


def _grid(rows: Iterable[Iterable[str]], path: Path) -> list[list[str]]:
    grid: list[list[str]] = []
    cells = 0
    for number, row in enumerate(rows):
        texts = [text.strip() for text in row]
        while texts and not texts[-1]:
            texts.pop()
        if not texts:
            continue
        cells += len(texts)
        if number >= MOST_ROWS or len(texts) > MOST_COLUMNS or cells > MOST_CELLS:
            raise _too_large(path)
        grid += [[] for _ in range(number - len(grid))]
        grid.append(texts)
    return grid


def _too_large(path: Path) -> CheckError:
    return CheckError(
        f"{path} is too large for a schedule, whose limits are {MOST_ROWS:,} rows, {MOST_COLUMNS} columns "
        f"and {MAX_BYTES / 1e6:g} MB. Save the beam, column and wall tables by themselves."
    )


def _workbook(path: Path) -> list[Sheet]:
    import openpyxl

    try:
        if path.stat().st_size > MAX_BYTES:
            raise _too_large(path)
        data = path.read_bytes()
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise _too_large(path)
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=calculated)
                for calculated in (True, False)
            )
            shown = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
            return [_worksheet(sheet, formulas[sheet.title], path) for sheet in shown]
    except CheckError:
        raise
    except Exception:  # openpyxl lets through whatever its ZIP and XML parsers raise.
        raise CheckError(f"{path} is not a readable XLSX workbook. Save it again as XLSX or CSV.") from None


def _worksheet(values: Any, formulas: Any, path: Path) -> Sheet:
    from openpyxl.utils import range_boundaries

    def rows(sheet: Any) -> Any:
        return islice(sheet.iter_rows(), 2 * MOST_ROWS)

    values.reset_dimensions()
    formulas.reset_dimensions()
    pairs = zip(rows(values), rows(formulas), strict=True)
    grid = _grid((map(_text, cells[: MOST_COLUMNS + 1], written) for cells, written in pairs), path)
    # A read-only sheet does not list its merged cells, and a writable one makes an object for each.
    with values._get_source() as source:
        merged = re.findall(rb"<(?:\w+:)?mergeCell\s+ref=[\"']([A-Z]+\d+:[A-Z]+\d+)", source.read())
    width, filled = max(map(len, grid), default=0), 0
    for reference in merged:
        left, top, right, bottom = range_boundaries(reference.decode())
        if top > len(grid) or left > len(grid[top - 1]):
            continue
        right = min(right, width)
        for row in grid[top - 1 : bottom]:
            row += [""] * (right - len(row))
            row[left - 1 : right] = [grid[top - 1][left - 1]] * (right - left + 1)
            filled += right - left + 1
        if filled > MOST_CELLS:
            raise _too_large(path)
    return Sheet(path.name, values.title, grid)


def _text(cell: Any, written: Any) -> str:
    value = cell.value
    if value is None:
        # A formula whose result is empty text has the type "str".
        return UNCALCULATED if written.data_type == "f" and cell.data_type == "n" else ""
    if isinstance(value, datetime.date):
        return f"{value:%Y-%m-%d}"
    return f"{value:.10g}" if isinstance(value, float) else str(value)
