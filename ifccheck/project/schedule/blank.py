"""Writing a schedule that is ready to be filled in."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ifccheck.errors import CheckError
from ifccheck.project.schedule.model import FORMAT, MemberKind

TITLE = f"ifccheck schedule format {FORMAT}"

_LINKS = {"Links": "2L-8 @ 100/150", "Confined length": "1000", "Hook": "135/10d"}
_LAPS = {"Lap length": "50d", "Lap start": "middle", "Lap share": "50%", "Lap link spacing": "100"}
_MATERIALS = {"Cover": "40", "Steel grade": "Fe500D"}

# The headings for each kind of member, with an example of each.
COLUMNS: dict[MemberKind, dict[str, str]] = {
    "beam": {
        "Top at supports": "3T16 + 2T12",
        "Top at midspan": "3T16",
        "Bottom at supports": "3T16",
        "Bottom at midspan": "3T16",
        **_LINKS,
        "First link": "50",
        "Anchorage": "60d bent",
        **_LAPS,
        **_MATERIALS,
        "Diagonal bars": "4T16",
        "Diagonal link spacing": "100",
        "Diagonal anchorage": "75d",
    },
    "column": {
        "Main bars": "4T20 + 4T16",
        **_LINKS,
        "Links": "10 @ 75/150",
        "Legs": "3x4",
        "Joint links": "10 @ 75",
        "Links into footing": "300",
        **_LAPS,
        **_MATERIALS,
    },
    "wall": {
        "Vertical bars": "10 @ 200",
        "Horizontal bars": "10 @ 200",
        "Curtains": "2",
        "End bars": "8T16",
        "Boundary length": "500",
        "Boundary links": "10 @ 100",
        "Legs": "2x4",
        **_MATERIALS,
    },
}


@dataclass(frozen=True)
class Entry:
    kind: MemberKind
    mark: str
    floor: str
    size: str


def blank_schedule(entries: Sequence[Entry], path: Path) -> bytes:
    writers = {".csv": _csv, ".xlsx": _workbook}
    if path.suffix.lower() not in writers:
        raise CheckError(f"{path} cannot be a schedule. Give it a name that ends in .xlsx or .csv.")
    kinds = [kind for kind in COLUMNS if any(entry.kind == kind for entry in entries)] or list(COLUMNS)
    return writers[path.suffix.lower()](entries, kinds)


def _csv(entries: Sequence[Entry], kinds: list[MemberKind]) -> bytes:
    headings = list(dict.fromkeys(heading for kind in kinds for heading in COLUMNS[kind]))
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerows([[TITLE], ["Kind", "Mark", "Floor", "Size", *headings]])
    for entry in entries:
        writer.writerow([entry.kind, _as_text(entry.mark), entry.floor, entry.size, *[""] * len(headings)])
    # The byte-order mark tells Excel that the file is UTF-8.
    return text.getvalue().encode("utf-8-sig")


def _as_text(mark: str) -> str:
    """An apostrophe stops a spreadsheet from making a formula, a number or a date of a name."""
    return mark if mark[0].isalpha() else f"'{mark}"


def _workbook(entries: Sequence[Entry], kinds: list[MemberKind]) -> bytes:
    import openpyxl
    from openpyxl.comments import Comment
    from openpyxl.styles import Font

    book = openpyxl.Workbook()
    book.remove(book.active)
    for kind in kinds:
        sheet = book.create_sheet(f"{kind.title()}s")
        headings = ["Mark", "Floor", "Size", *COLUMNS[kind]]
        rows = [headings, *([entry.mark, entry.floor, entry.size] for entry in entries if entry.kind == kind)]
        sheet["A1"], sheet.freeze_panes = TITLE, "B3"
        for column, heading in enumerate(headings):
            texts = [row[column] if column < len(row) else None for row in rows]
            for number, text in enumerate(texts, 2):
                cell = sheet.cell(number, column + 1, text and "'" * text.startswith("'") + text)
                cell.data_type, cell.number_format = "s", "@"
            head = sheet.cell(2, column + 1)
            head.font = Font(bold=True)
            if heading in COLUMNS[kind]:
                head.comment = Comment(f"For example: {COLUMNS[kind][heading]}", "ifccheck")
            whole = sheet.column_dimensions[head.column_letter]
            whole.number_format, whole.width = "@", min(max(len(text or "") for text in texts) + 4, 60)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
