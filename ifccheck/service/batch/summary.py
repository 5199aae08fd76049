"""summary.csv and the index page."""

import csv
import io
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from ifccheck.report.files import write_whole
from ifccheck.report.text import plain
from ifccheck.service.office import REPORTS, Office
from ifccheck.service.pages import render
from ifccheck.service.result import Result

SUMMARY, INDEX = "summary.csv", "index.html"
# Columns may be added at the end within a version.
VERSION = 1
COLUMNS = (
    "submission", "verdict", "errors", "warnings", "notes", "undetermined", "lowered", "zone", "project",
    "cause", "reason", "worst", "lowered_by", "seconds", "report", "version",
)  # fmt: skip
ORDER = ("fail", "not-checked", "waiting", "incomplete", "pass")
# A browser slows down with more rows than this. summary.csv has them all.
MOST_ON_THE_PAGE = 5000


@dataclass(frozen=True)
class Row:
    """`home` is the folder of its reports. It has no result while it waits."""

    name: str
    home: str
    result: Result | None

    @property
    def verdict(self) -> str:
        return self.result.verdict if self.result else "waiting"

    @property
    def has_reports(self) -> bool:
        return self.result is not None and self.result.cause is None


def worst_first(rows: Iterable[Row]) -> list[Row]:
    def gravity(row: Row) -> tuple[int, list[int], str]:
        it = row.result
        counts = (it.errors, len(it.lowered), it.warnings, it.undetermined) if it else ()
        return ORDER.index(row.verdict), [-(count or 0) for count in counts], row.name

    return sorted(rows, key=gravity)


def write_summary(out: Path, rows: Sequence[Row], office: Office, strays: Sequence[str]) -> None:
    page = render(
        "index.html",
        rows=rows[:MOST_ON_THE_PAGE],
        total=len(rows),
        verdicts=Counter(row.verdict for row in rows),
        lowered=sum(bool(row.result and row.result.lowered) for row in rows),
        order=ORDER,
        office=office,
        strays=strays,
        today=date.today(),
    )
    # Without the byte-order mark, Excel reads the file in the machine's code page.
    write_whole({out / SUMMARY: _table(rows).encode("utf-8-sig"), out / INDEX: page.encode()})


def _table(rows: Iterable[Row]) -> str:
    text = io.StringIO()
    # Quotes keep a cell whole where the spreadsheet splits at semicolons too.
    writer = csv.DictWriter(text, COLUMNS, extrasaction="ignore", quoting=csv.QUOTE_NONNUMERIC)
    writer.writeheader()
    for row in rows:
        cells = dict(
            row.result or {}, submission=row.name, verdict=row.verdict, version=VERSION, lowered=None
        )
        if row.result and row.has_reports:
            cells["report"] = f"{row.home}/{REPORTS['html']}"
            cells |= {"lowered": len(row.result.lowered), "lowered_by": " ".join(row.result.lowered)}
        writer.writerow({key: _text(it) if isinstance(it, str) else it for key, it in cells.items()})
    return text.getvalue()


def _text(text: str) -> str:
    """A cell that no spreadsheet takes for a formula."""
    text = plain(text)
    return f"'{text}" if text.lstrip().startswith(tuple("=+-@\uff1d\uff0b\uff0d\uff20")) else text
