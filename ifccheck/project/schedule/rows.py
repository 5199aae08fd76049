"""A table's cells as the members that a row is for, and the steel that it gives them."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

from ifccheck.errors import CheckError
from ifccheck.project.grades import steel_grade
from ifccheck.project.schedule import notation
from ifccheck.project.schedule.headings import KEYS, Heading
from ifccheck.project.schedule.model import Bars, Detail, MemberKind, Row, Spaced, Target
from ifccheck.project.schedule.tables import NOT_STEEL, Cell, Record


def _grade(text: str) -> str | None:
    # A column headed only "Grade" may hold the concrete's, which the model or the project gives.
    if re.fullmatch(r"m ?-?\d\d", notation.plain(text)):
        return None
    try:
        return steel_grade(text)
    except ValueError:
        raise ValueError("is not a grade of steel. Write it as Fe500D") from None


_PARSERS: dict[str, Callable[[str], Any]] = {
    "top": notation.bars,
    "bottom": notation.bars,
    "bars": notation.bars,
    "links": notation.spaced,
    "legs": notation.legs,
    "confined_length": notation.part_of_span,
    "first_link": partial(notation.distance, least=5, most=1000),
    "hook": notation.hook,
    "cover": partial(notation.distance, least=10, most=100),
    "grade": _grade,
    "lap": notation.lap,
    "lap_start": notation.lap_start,
    "lap_share": notation.share,
    "lap_links": notation.spacing,
    "anchorage": notation.anchorage,
    "joint_links": notation.spaced_or_none,
    "footing_links": lambda text: 0.0 if notation.is_none(text) else notation.distance(text, 50, 5000),
    "diagonal_bars": notation.bars,
    "diagonal_links": notation.spacing,
    "diagonal_anchorage": notation.length,
    "vertical": notation.evenly_spaced,
    "horizontal": notation.evenly_spaced,
    "curtains": notation.curtains,
    "end_bars": notation.bars,
    "boundary_length": lambda text: 0.0 if notation.is_none(text) else notation.distance(text, 100, 5000),
    "boundary_links": notation.spaced_or_none,
}
_ONLY_IN: dict[str, MemberKind] = {
    "top": "beam",
    "bottom": "beam",
    "bars": "column",
    "vertical": "wall",
    "horizontal": "wall",
}
_KINDS: dict[str, MemberKind] = {"beam": "beam", "column": "column", "wall": "wall", "shear wall": "wall"}

Slot = tuple[str, str, bool]


def read_row(record: Record) -> Row | None:
    """None for a row of totals, and for one that is yet to be filled in."""
    if any(cell.heading.field in KEYS and notation.plain(cell.text) == "total" for cell in record.cells):
        return None
    steel = _all_layers([cell for cell in record.cells if cell.heading.field not in NOT_STEEL])
    if not steel:
        return None
    values = {slot: _parsed(slot[0], cell) for slot, cell in steel.items()}
    single = {
        field: value for (field, _, _), value in values.items() if field not in ("top", "bottom", "links")
    }
    detail = Detail(
        top=_face("top", values, steel),
        bottom=_face("bottom", values, steel),
        links=_links(values, steel),
        **single,
    )
    target = _target(record, steel)
    if detail.confined_length and detail.confined_length.of == "d" and target.kind != "beam":
        raise steel["confined_length", "", False].refusal("has a d, which only a beam has. Write it in mm")
    return Row(target, detail, record.place)


def _parsed(field: str, cell: Cell) -> Any:
    text = cell.text
    if cell.heading.unit not in ("", "mm") and text[-1:].isdigit() and field not in ("top", "bottom", "bars"):
        text += cell.heading.unit
    try:
        return _value(field, text)
    except ValueError as fault:
        raise cell.refusal(str(fault)) from None


@lru_cache(maxsize=4096)
def _value(field: str, text: str) -> Any:
    return _PARSERS[field](text)


def _all_layers(cells: list[Cell]) -> dict[Slot, Cell]:
    """The bars of a face's layers add up."""
    whole: dict[Slot, Cell] = {}
    for layer in dict.fromkeys(cell.heading.layer for cell in cells):
        for slot, cell in _whole_cells([cell for cell in cells if cell.heading.layer == layer]).items():
            if slot not in whole or notation.is_none(whole[slot].text):
                whole[slot] = cell
            elif _parsed(slot[0], cell):
                whole[slot] = replace(whole[slot], text=f"{whole[slot].text} + {cell.text}")
    return whole


def _whole_cells(cells: list[Cell]) -> dict[Slot, Cell]:
    """One cell for each value, with a count and a diameter or the like in two columns put together."""
    parts: dict[Slot, dict[str, Cell]] = {}
    for cell in cells:
        heading = cell.heading
        part = "" if heading.part and notation.is_steel(cell.text) else heading.part
        found = parts.setdefault((heading.field, heading.place, heading.is_extra), {})
        first = found.setdefault(part, cell)
        # Like bars under two titles, such as Straight and Bent up, are not one merged cell.
        is_more = (
            heading.field in ("top", "bottom", "bars") and not heading.part and first.title != cell.title
        )
        if first.text != cell.text or is_more:
            raise cell.refusal(f"has the same meaning as {found[part].place}. Join the two in one cell")
    whole = {}
    for (field, place, is_extra), found in parts.items():
        shared = parts.get((field, "", is_extra), {})
        if (
            "spacing" in found
            and "diameter" not in found
            and (size := shared.get("diameter") or shared.get(""))
        ):
            found = {**found, "diameter": replace(size, text=size.text.partition("@")[0])}
        is_lent = not place and "spacing" not in found and any(
            slot[0] == field and "spacing" in other for slot, other in parts.items()
        )  # fmt: skip
        if not is_lent or any("@" in cell.text for cell in found.values()):
            cell = _put_together(found)
            whole[_by_content(field, cell.text), place, is_extra] = cell
    return whole


def _put_together(parts: dict[str, Cell]) -> Cell:
    for first, sign, second in (
        ("count", "-", "diameter"),
        ("diameter", "@", "spacing"),
        ("angle", "/", "tail"),
    ):
        if first in parts and second in parts:
            lead = f"{parts['count'].text}L-" if sign == "@" and "count" in parts else ""
            return replace(parts[second], text=f"{lead}{parts[first].text}{sign}{parts[second].text}")
    return parts.get("") or next(iter(parts.values()))


def _by_content(field: str, text: str) -> str:
    """A column's bars and a wall's are both called vertical or main; only a wall's have a spacing."""
    if field not in ("bars", "vertical"):
        return field
    return "vertical" if re.search(r"@|c/c|\bat\b", text.casefold()) else "bars"


def _face(face: str, values: dict[Slot, Any], cells: dict[Slot, Cell]) -> tuple[Bars, Bars, Bars] | None:
    through = values.get((face, "", False))
    found = []
    for places in (("left", "ends"), ("middle",), ("right", "ends")):
        slot = next((slot for place in places if (slot := (face, place, False)) in values), None)
        bars = values[slot] if slot else through
        if bars is None:
            return None
        if slot and through and Counter(through) - Counter(bars):
            raise cells[slot].refusal(
                f"lacks {face} bars that run through. If it adds to them, head it Extra {face}"
            )
        # Extra bars with no place named are where that face is in tension under gravity.
        usual = ("",) if (face == "bottom") == (places[0] == "middle") else ()
        extras = (values[face, place, True] for place in (*places, *usual) if (face, place, True) in values)
        extra: Bars = next(extras, ())
        found.append(tuple(sorted((*bars, *extra), reverse=True)))
    return found[0], found[1], found[2]


def _links(values: dict[Slot, Any], cells: dict[Slot, Cell]) -> tuple[Spaced, Spaced, Spaced] | None:
    given: dict[str, Spaced] = {
        place: value for (field, place, _), value in values.items() if field == "links"
    }
    for place, links in given.items():
        if links.wider and len(given) > 1:
            raise cells["links", place, False].refusal(
                "has two spacings, though another column gives one of them"
            )
    general = given.get("")
    middle = given.get("middle") or (general and replace(general, spacing=general.wider or general.spacing))
    left, right = (given.get(side) or given.get("ends") or general for side in ("left", "right"))
    if not (left and middle and right):
        return None
    return replace(left, wider=None), replace(middle, wider=None), replace(right, wider=None)


def _target(record: Record, steel: dict[Slot, Cell]) -> Target:
    texts: dict[str, str] = {}
    kinds = {_ONLY_IN[field]: cell for (field, _, _), cell in steel.items() if field in _ONLY_IN}
    for cell in record.cells:
        field, words = cell.heading.field, notation.plain(cell.text).removesuffix("s")
        if field == "kind" or (field == "type" and words in _KINDS and _has_other_key(record)):
            kinds |= {_KINDS[words]: cell} if words in _KINDS else {}
        elif field in NOT_STEEL:
            texts.setdefault(
                field, cell.text + cell.heading.unit * (field == "size" and words[-1:].isdigit())
            )
    if len(kinds) > 1:
        first, second = list(kinds)[:2]
        raise kinds[second].refusal(f"is for a {second}, but this row also has a {first}'s bars")
    if not texts.keys() & set(KEYS):
        raise CheckError(f"{record.place} gives steel but no mark. Put the member's mark in each row.")
    return Target(
        next(iter(kinds), record.kind),
        floor=texts.get("floor", record.floor),
        size=notation.size(texts.get("size", "")),
        **{key: texts.get(key, "") for key in KEYS},
    )


def _has_other_key(record: Record) -> bool:
    return any(cell.heading in (Heading("mark"), Heading("name"), Heading("guid")) for cell in record.cells)
