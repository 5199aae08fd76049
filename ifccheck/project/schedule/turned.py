"""Tables with the marks across the top, or along the foot, and the floors and items down the side."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from ifccheck.errors import CheckError
from ifccheck.project.schedule import notation
from ifccheck.project.schedule.floors import floors_in_title, is_floors
from ifccheck.project.schedule.headings import IGNORED, KEYS, Heading, read_heading
from ifccheck.project.schedule.sheets import Sheet
from ifccheck.project.schedule.tables import (
    EMPTY,
    LONGEST_CELL,
    NOT_STEEL,
    Cell,
    Record,
    heading_at,
    kind_of,
    meaningful,
    starts_other_members,
)

# A serial number, the floor, and an item's name in two parts may stand before the first mark.
MOST_SIDE_COLUMNS = 4
_CORNER = re.compile(r"(?:(?:floors?|levels?|stor(?:eys?|y)|col(?:umn)?s?|beams?|walls?|marks?|nos?)\b\W*)+")
_ITEMS = re.compile(r"(?:items?|descriptions?|details?|particulars?|parameters?)\W*")


@dataclass
class _Band:
    """The rows of one range of floors, each with the name of its item if it has one."""

    floor: str
    rows: list[tuple[int, str]] = field(default_factory=list)


def split_turned(sheet: Sheet) -> tuple[list[Record], Sheet]:
    """The records of such tables, and the sheet without them."""
    starts = {n: first for n, row in enumerate(sheet.rows) if (first := _first_mark(row))}
    if not starts:
        return [], sheet
    edges = [
        -1,
        *(n for n in range(len(sheet.rows)) if n in starts or _ends_table(sheet, n)),
        len(sheet.rows),
    ]
    spans = [range(low + 1, high) for low, high in pairwise(edges)]
    after, before = {span.start - 1: span for span in spans}, {span.stop: span for span in spans}
    # Drawings stack the floors upwards from a row of marks at the foot.
    is_footed = not _has_steel(sheet, after[max(starts)]) and _is_unheaded(sheet, before[min(starts)])
    records: list[Record] = []
    rows = list(sheet.rows)
    for number, first in starts.items():
        body = (before if is_footed else after)[number]
        if _has_steel(sheet, body) and not _is_for_others(sheet, min(number, body.start)):
            records += _records(sheet, number, first, body)
            for taken in (number, *body):
                rows[taken] = []
    return records, replace(sheet, rows=rows)


def _first_mark(row: list[str]) -> int | None:
    """In a row of marks, the column of the first. Only the titles of the side's columns are before it."""
    first = next((i for i, text in enumerate(row) if text and not _is_corner(text)), 0)
    if not 0 < first <= MOST_SIDE_COLUMNS or not any(row[:first]) or len(row[first]) > LONGEST_CELL:
        return None
    if any(_holds_steel(text) or read_heading(text) for text in row[first:]):
        return None
    is_floor_row = {_field(text) for text in row[:first] if text} == {"floor"} and is_floors(row[first])
    return None if is_floor_row or all(_field(text) == IGNORED for text in row[:first] if text) else first


def _is_corner(text: str) -> bool:
    words = notation.plain(text[:200])
    is_serial = _field(text) == IGNORED and words.rstrip(". ").endswith("no")
    return _field(text) in (*KEYS, "floor") or is_serial or any(p.fullmatch(words) for p in (_CORNER, _ITEMS))


def _field(text: str) -> str | None:
    heading = read_heading(text)
    return heading.field if heading else None


def _holds_steel(text: str) -> bool:
    return any(map(notation.is_steel, text[:LONGEST_CELL].splitlines()))


def _has_steel(sheet: Sheet, body: range) -> bool:
    return any(_holds_steel(text) for number in body for text in sheet.rows[number])


def _is_unheaded(sheet: Sheet, body: range) -> bool:
    return _has_steel(sheet, body) and not (body.start and heading_at(sheet, body.start - 1))


def _ends_table(sheet: Sheet, number: int) -> bool:
    return bool(heading_at(sheet, number)) or _is_others_caption(sheet.rows[number])


def _is_others_caption(row: list[str]) -> bool:
    texts = set(filter(None, row))
    return len(texts) == 1 and starts_other_members(texts.pop())


def _is_for_others(sheet: Sheet, start: int) -> bool:
    return _is_others_caption(next((row for row in reversed(sheet.rows[:start]) if row), []))


def _records(sheet: Sheet, number: int, first: int, body: range) -> Iterator[Record]:
    marks, bands = sheet.rows[number], _bands(sheet, number, first, body)
    key = next((name for text in marks[:first] if (name := _field(text)) in KEYS), None) or "mark"
    named = _kind_named(marks[:first])
    for band in bands:
        if not band.floor and any(other.floor for other in bands):
            raise CheckError(
                f"{sheet.place(band.rows[0][0])} has no floor, though other rows have. Give it one."
            )
        for column in range(first, max(len(sheet.rows[row]) for row, _ in band.rows)):
            cells = [cell for row, item in band.rows for cell in _cells(sheet, row, column, item)]
            kind = kind_of({cell.heading.field for cell in cells})
            for text in filter(None, marks[column : column + 1]):
                cells += [Cell(Heading(key), text.removeprefix("'"), sheet.place(number, column))]
            cells += [Cell(Heading("kind"), named, sheet.place(number))] if named else []
            yield Record(tuple(cells), sheet.place(band.rows[0][0], column), band.floor, kind)


def _kind_named(corner: Sequence[str]) -> str:
    return "column" if any(re.search(r"\bcol(?:umn)?s?\b", text.casefold()) for text in corner) else ""


def _bands(sheet: Sheet, number: int, first: int, body: range) -> list[_Band]:
    """A band ends where the floor changes or an item comes again. Its floor may be in any of its rows."""
    filled = [
        row for row in body if len(set(sheet.rows[row]) - {""}) > 1 or _has_steel(sheet, range(row, row + 1))
    ]
    sides = {row: (sheet.rows[row] + [""] * first)[:first] for row in filled}
    is_item = (any(_names_item(side[column]) for side in sides.values()) for column in range(first))
    items_from = next((column for column, found in enumerate(is_item) if found), first)
    floor_columns = [column for column in range(items_from) if _field(sheet.rows[number][column]) != IGNORED]
    above = " ".join(dict.fromkeys(next((row for row in reversed(sheet.rows[:number]) if row), [])))
    caption = "" if floor_columns else floors_in_title(above) or floors_in_title(sheet.name)
    bands = [_Band(caption)]
    group = ""
    for row in body:
        if row not in sides:
            text = " ".join(set(sheet.rows[row]) - {""})
            if named := floors_in_title(text) or (text if text and is_floors(text) else ""):
                bands.append(_Band(named))
            continue
        floor = " to ".join(dict.fromkeys(filter(None, (sides[row][column] for column in floor_columns))))
        outer, *inner = sides[row][items_from:] or [""]
        group = outer or (group if any(inner) else "")
        item = " ".join(dict.fromkeys(filter(None, (group, *inner))))
        band = bands[-1]
        if (item and item in (name for _, name in band.rows)) or (floor and band.floor not in ("", floor)):
            bands.append(band := _Band(""))
        band.floor = floor or band.floor
        band.rows.append((row, item))
    return [band for band in bands if band.rows]


def _names_item(text: str) -> bool:
    return _field(text) not in (None, *NOT_STEEL) or _field(text) == "size"


def _cells(sheet: Sheet, row: int, column: int, item: str) -> Iterator[Cell]:
    """With no item named, each line of a cell is a column's size, bars or links, as its form shows."""
    text = "".join(sheet.rows[row][column : column + 1]).removeprefix("'")
    place, title = sheet.place(row, column), " ".join(item.split())[:60]
    for part in [text] if item else re.split(r"\s*\n(?!\s*\+)\s*", text.replace("+\n", "+")):
        if notation.plain(part[:200]) in EMPTY:
            continue
        heading = read_heading(item) if item else _heading_by_form(part)
        if not item and heading is None:
            raise Cell(Heading(IGNORED), part, place).refusal(
                "is not a size, bars or links. Name what each row holds at its side"
            )
        if cell := meaningful(heading, part, place, title):
            yield cell


def _heading_by_form(text: str) -> Heading | None:
    words = notation.plain(text[:LONGEST_CELL])
    if re.fullmatch(r"m ?-?\d\d", words):
        return Heading(IGNORED)
    if notation.is_steel(words) or notation.is_date(words):
        return Heading("links" if re.search(r"@|c/c|\bat\b", words) else "bars")
    return Heading("size") if notation.size(words) else None
