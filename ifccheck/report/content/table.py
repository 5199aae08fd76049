"""Tables of plain text."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import compress

from ifccheck.report import words
from ifccheck.report.model import Report

# A schedule of more rows than this, which is about a page, is folded into parts of a few rows or more.
LONG, LEAST_PART = 40, 4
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

    @property
    def parts(self) -> list["Table"]:
        """A long table by the values of its first column, such as the storey. None if that would not help."""
        groups: dict[str, list[tuple[str, ...]]] = defaultdict(list)
        for row in self.rows:
            groups[row[0]].append(row)
        if len(self.rows) <= LONG or not 1 < len(groups) <= len(self.rows) / LEAST_PART:
            return []
        return [self._part(key, rows) for key, rows in groups.items()]

    def _part(self, key: str, rows: Sequence[tuple[str, ...]]) -> "Table":
        """Without the first column, and those that it has nothing in."""
        used = [i > 0 and any(cells) for i, cells in enumerate(zip(*rows, strict=True))]
        return Table(
            f"{self.columns[0]} {key}" if key.isdigit() else key,
            tuple(compress(self.columns, used)),
            tuple(tuple(compress(row, used)) for row in rows),
            tuple(compress(self.numeric, used)),
        )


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
    tables = (
        table(
            ": ".join(filter(None, [words.building_name(report, schedule.building), schedule.title])),
            schedule.columns,
            schedule.rows,
            note=schedule.note,
        )
        for schedule in report.schedules
        if schedule.rows
    )
    return [_merged(one) if len(one.rows) > LONG else one for one in tables]


def _merged(long: Table) -> Table:
    """Rows that differ only in their place become one. The place is the column of words that varies most."""
    worded = (i for i, is_numeric in enumerate(long.numeric) if not is_numeric)
    at = max(worded, key=lambda i: len({row[i] for row in long.rows}))
    places: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for row in long.rows:
        places[row[:at] + row[at + 1 :]].append(row[at])
    rows = tuple((*rest[:at], "; ".join(alike), *rest[at:]) for rest, alike in places.items())
    return replace(long, rows=rows)
