"""Tables of plain text."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ifccheck.report import words
from ifccheck.report.model import Report

_NUMBER = re.compile(r"-?[\d,.]*")


@dataclass(frozen=True)
class Table:
    """`numeric` says which columns hold only numbers. `total` is a last row that sums the others."""

    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    numeric: tuple[bool, ...]
    total: tuple[str, ...] = ()
    note: str = ""


def table(
    title: str,
    columns: Sequence[str],
    rows: Iterable[Sequence[str]],
    total: Sequence[str] = (),
    note: str = "",
) -> Table:
    cells = tuple(tuple(row) for row in rows)
    numeric = (i > 0 and all(_NUMBER.fullmatch(row[i]) for row in cells) for i in range(len(columns)))
    return Table(title, tuple(columns), cells, tuple(numeric), tuple(total), note)


def schedules(report: Report) -> list[Table]:
    return [
        table(
            ": ".join(filter(None, [words.building_name(report, schedule.building), schedule.title])),
            schedule.columns,
            schedule.rows,
            note=schedule.note,
        )
        for schedule in report.schedules
    ]
