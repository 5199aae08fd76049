"""Finding the tables in a sheet, among titles, notes and empty rows."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from ifccheck.errors import CheckError
from ifccheck.project.schedule import notation
from ifccheck.project.schedule.floors import floors_in_title
from ifccheck.project.schedule.headings import IGNORED, KEYS, OTHER_MEMBERS, Heading, read_heading
from ifccheck.project.schedule.model import FORMAT, MemberKind
from ifccheck.project.schedule.sheets import UNCALCULATED, Sheet

LONGEST_CELL = 2000
DEEPEST_HEADING = 3
EMPTY = ("", "-", "--", "---", "na", "n/a", "n.a.", "?")
DITTO = ("do", "ditto", '"', "same", "same as above", "as above", "\u3003")
NOT_STEEL = (*KEYS, "kind", "floor", "size", IGNORED)
_SUBHEADING = re.compile(
    r"left|right|mid|span|cent|support|end|extra|cont|through|straight|curtail|dia|no|spac"
)


@dataclass(frozen=True)
class Cell:
    heading: Heading
    text: str
    place: str
    title: str = ""

    def refusal(self, fault: str) -> CheckError:
        shown = self.text if len(self.text) <= 60 else f"{self.text[:57]}..."
        shown = "".join(letter if letter.isprintable() else " " for letter in shown)
        return CheckError(f'{self.place}: "{shown}" {fault}.')


@dataclass(frozen=True)
class Record:
    """The cells of one row that have a meaning. `floor` and `kind` are its table's, if it has them."""

    cells: tuple[Cell, ...]
    place: str
    floor: str
    kind: MemberKind | None


@dataclass
class _Table:
    titles: list[str]
    headings: list[Heading | None]
    above: dict[int, str]

    @cached_property
    def kind(self) -> MemberKind | None:
        return kind_of({heading.field for heading in self.headings if heading})

    def column(self, *fields: str) -> int | None:
        return next((i for i, head in enumerate(self.headings) if head and head.field in fields), None)


def kind_of(fields: set[str]) -> MemberKind | None:
    """The sort of member that a table with these headings is for, if it is for only one."""
    if fields & {"top", "bottom"}:
        return None if fields & {"bars", "vertical"} else "beam"
    if "horizontal" in fields:
        return None if {"bars", "vertical"} <= fields else "wall"
    return "column" if fields & {"bars", "vertical"} and "links" in fields else None


def is_about_others(sheet: Sheet) -> bool:
    """Whether its name says that it is for slabs, footings or the like."""
    return bool(OTHER_MEMBERS.search(notation.plain(sheet.name))) and not _names_members(sheet.name)


def find_records(sheet: Sheet) -> list[Record] | None:
    """The rows under every heading in a sheet, or None if it has no heading."""
    records: list[Record] = []
    table, has_table, floor, is_new_floor, number = None, False, floors_in_title(sheet.name), True, 0
    while number < len(sheet.rows):
        row, depth = sheet.rows[number], 1
        texts = set(filter(None, row))
        if titles := heading_at(sheet, number):
            titles, depth = _with_subheadings(sheet, number, titles)
            table, has_table = _table(titles), True
            floor, is_new_floor = floor if is_new_floor else floors_in_title(sheet.name), False
        elif len(texts) == 1 and not _is_lone_value(row, table):
            caption = texts.pop()
            _check_format(caption, sheet.place(number))
            if named := floors_in_title(caption):
                floor, is_new_floor = named, True
            if starts_other_members(caption):
                table = None
        elif texts and table:
            records.append(
                Record(tuple(_cells(sheet, number, table)), sheet.place(number), floor, table.kind)
            )
            is_new_floor = False
        number += depth
    return records if has_table else None


def is_value(text: str) -> bool:
    """Whether a cell with this text stands for itself, and is no dash or ditto."""
    words = notation.plain(text)
    return words not in EMPTY and words.strip("-. ") not in DITTO and len(text) < LONGEST_CELL


def _names_members(text: str) -> bool:
    return bool(re.search(r"beam|col|wall", text.casefold()))


def starts_other_members(caption: str) -> bool:
    words = notation.plain(caption[:200])
    return "schedule" in words and bool(OTHER_MEMBERS.search(words)) and not _names_members(words)


def _check_format(caption: str, place: str) -> None:
    stated = re.match(r"ifccheck schedule\W+format (\d{1,9})", notation.plain(caption[:200]))
    if stated and int(stated[1]) != FORMAT:
        raise CheckError(f"{place}: the schedule is in format {stated[1]}, not {FORMAT}. Upgrade ifccheck.")


def _is_lone_value(row: list[str], table: _Table | None) -> bool:
    """Whether a row's only text is steel that has lost its mark, and so is no caption."""
    column = next(i for i, text in enumerate(row) if text)
    is_key = table is not None and column == table.column(*KEYS)
    return not is_key and notation.is_steel(row[column][:LONGEST_CELL].lstrip("+ "))


def heading_at(sheet: Sheet, number: int) -> list[str] | None:
    """The titles of a row that has a key's heading and no steel, joined to any group titles above."""
    row = sheet.rows[number]
    fields = [heading.field for text in set(row) if text and (heading := read_heading(text))]
    if not set(fields) & set(KEYS) or len(fields) < 2 or set(fields) <= {"mark"}:
        return None
    if any(notation.is_steel(text[:LONGEST_CELL]) for text in row):
        return None
    above = sheet.rows[number - 1] if number else []
    is_grouped = len(set(filter(None, above))) > 1 and not above[0] and any(map(_is_subheading, row))
    return _joined(above, row) if is_grouped and any(map(read_heading, above)) else row


def _is_subheading(text: str) -> bool:
    return bool(_SUBHEADING.search(notation.plain(text[:200]))) and not re.search(r"\d", text)


def _with_subheadings(sheet: Sheet, number: int, titles: list[str]) -> tuple[list[str], int]:
    """A heading goes on below while its key's cell is empty or merged, and no cell holds a value."""
    first = sheet.rows[number]
    key = next(i for i, text in enumerate(first) if (head := read_heading(text)) and head.field in KEYS)
    depth = 1
    for row in sheet.rows[number + 1 : number + DEEPEST_HEADING]:
        new = [text for text, upper in zip_longest(row, first, fillvalue="") if text not in ("", upper)]
        is_words = any(_is_subheading(text) or read_heading(text) or "mm" in text for text in new)
        has_values = any(re.search(r"\d", text) for text in new) or floors_in_title(" ".join(set(new)))
        if has_values or not is_words or "".join(row[key : key + 1]) not in ("", first[key]):
            break
        titles, depth = _joined(titles, row), depth + 1
    return titles, depth


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    """Saved as CSV, a title merged across columns is left in the first of them."""
    titles, group = [], ""
    for above, below in zip_longest(upper, lower, fillvalue=""):
        group = above or (group if below else "")
        own = read_heading(below)
        stands_alone = not above and own is not None and own.field in NOT_STEEL[:-1]
        titles.append(below if stands_alone or below == group else f"{group} {below}".strip())
    return titles


def _table(titles: list[str]) -> _Table:
    headings = [read_heading(title) for title in titles]
    fields = [
        (heading and heading.field, notation.plain(title))
        for heading, title in zip(headings, titles, strict=True)
    ]
    # Beside a column of marks, one headed only "Member" says which sort of member each is.
    if sum(field == "mark" for field, _ in fields) > 1:
        headings = [
            Heading("kind") if words in ("member", "element") else heading
            for heading, (_, words) in zip(headings, fields, strict=True)
        ]
    return _Table(titles, headings, {})


def _cells(sheet: Sheet, number: int, table: _Table) -> Iterator[Cell]:
    texts = _filled(sheet.rows[number], table)
    for column, text in texts.items():
        heading = table.headings[column] if column < len(table.headings) else None
        title = " ".join(table.titles[column].split())[:60] if column < len(table.titles) else ""
        if cell := meaningful(heading, text, sheet.place(number, column), title):
            yield cell
    table.above = texts


def meaningful(heading: Heading | None, text: str, place: str, title: str) -> Cell | None:
    """The cell, unless its heading is one to pass over. Steel under an unknown heading is refused."""
    cell = Cell(heading or Heading(IGNORED), text, place + f" ({title})" * bool(title), title)
    if heading is None and notation.is_steel(text[:LONGEST_CELL]):
        raise cell.refusal(
            'looks like steel, but has no heading that says which. Use one from the manual, or "Remarks"'
        )
    if cell.heading.field == IGNORED:
        return None
    _check_saved(cell)
    return cell


def _filled(row: list[str], table: _Table) -> dict[int, str]:
    """A row's texts by column, with dittos and the blanks that merged keys leave in CSV filled in."""
    texts = {}
    for column, text in enumerate(row):
        words = notation.plain(text[:200])
        if words.strip("-. ") in DITTO:
            text = table.above.get(column, text)
        if words not in EMPTY:
            texts[column] = text.removeprefix("'")
    key, floor = table.column(*KEYS), table.column("floor")
    if key is not None and floor is not None:
        outer, inner = sorted((key, floor))
        is_keyed = outer == key and any(table.column(field) in texts for field in KEYS)
        # A floor is not merged from a beam's row into a column's: there an empty cell means every floor.
        top = table.column("top")
        is_alike = (top in texts) == (top in table.above)
        if outer not in texts and inner in texts and outer in table.above and is_alike and not is_keyed:
            texts[outer] = table.above[outer]
    return texts


def _check_saved(cell: Cell) -> None:
    if len(cell.text) > LONGEST_CELL:
        raise cell.refusal(f"is over {LONGEST_CELL} characters long")
    if cell.text == UNCALCULATED:
        raise CheckError(f"{cell.place} is {UNCALCULATED}. Open the workbook and save it again.")
    if notation.is_date(cell.text):
        raise cell.refusal(
            "is a date, which a spreadsheet makes of entries like 4-20 or 1-3. "
            "Format the column as text and type it again, or write 4T20 and 1 to 3"
        )
