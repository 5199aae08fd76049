"""Schedule files to rows."""

from collections.abc import Iterable
from pathlib import Path

from ifccheck.errors import CheckError
from ifccheck.project.schedule.model import Row, Schedule
from ifccheck.project.schedule.rows import read_row
from ifccheck.project.schedule.sheets import Sheet, read_sheets
from ifccheck.project.schedule.tables import Record, find_records, is_about_others
from ifccheck.project.schedule.turned import split_turned


def read_schedules(paths: Iterable[Path]) -> Schedule:
    """The rows of every table in some CSV and XLSX files."""
    return Schedule(tuple(row for path in paths for row in _read_schedule(Path(path))))


def _read_schedule(path: Path) -> list[Row]:
    tables = [records for sheet in read_sheets(path) if (records := _records(sheet)) is not None]
    if not tables:
        raise CheckError(
            f"{path} has no row of headings such as Mark, Top bars, Bottom bars and Links. "
            "A schedule has one row or column for each mark; `ifccheck init` writes an empty one."
        )
    return [row for records in tables for record in records if (row := read_row(record))]


def _records(sheet: Sheet) -> list[Record] | None:
    if is_about_others(sheet):
        return None
    turned, rest = split_turned(sheet)
    upright = find_records(rest)
    return [*turned, *(upright or ())] if turned else upright
