"""Messages and remedies, with values put in. A value that varies within a finding shows as a range."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Any

from ifccheck.engine.nodes import Mistake, Node
from ifccheck.engine.units import Unit, show, unit_named
from ifccheck.engine.values import Unknown
from ifccheck.engine.working import shown
from ifccheck.project.spelling import nearest, quote, suggest

BUILT_IN = ("count", "label", "cite", "needs", "actual", "limit")

# A finding names this many places or words, and counts the rest.
MOST_NAMED = 3

_PIECE = re.compile(r"\{\{|\}\}|\{([^{}]*)\}|[{}]|[^{}]+")


@dataclass(frozen=True)
class Plural:
    one: str
    many: str


@dataclass(frozen=True)
class Blank:
    """`what` is one of BUILT_IN, or an expression."""

    what: str | Node
    unit: Unit | None


Template = tuple[str | Plural | Blank, ...]
Figures = Collection[tuple[Any, Unit]]


def read_template(text: str, expression: Callable[[str], Node], own_names: Collection[str]) -> Template:
    """A rule's own `let` names hide the built-in ones."""
    pieces: list[str | Plural | Blank] = []
    for found in _PIECE.finditer(" ".join(text.split())):
        if found[0] in ("{", "}"):
            raise Mistake(f"A {found[0]} has no partner. To show a brace, double it.")
        if found[1] is None:
            pieces.append(found[0][0] if found[0] in ("{{", "}}") else found[0])
        elif "|" in found[1]:
            name, *forms = found[1].split("|")
            if name.strip() != "count" or len(forms) != 2:
                raise Mistake(f"{quote(found[0])} should be like {{count|column is|columns are}}.")
            pieces.append(Plural(*forms))
        else:
            pieces.append(_blank(found[1].strip(), expression, own_names))
    return tuple(pieces)


def _blank(text: str, expression: Callable[[str], Node], own_names: Collection[str]) -> Blank:
    found = re.fullmatch(r"(.*):\s*([\w/%]+)", text)
    text, unit = (found[1].strip(), unit_named(found[2])) if found else (text, None)
    if text.lower() in BUILT_IN and text not in own_names:
        return Blank(text.lower(), unit)
    try:
        node = expression(text)
    except Mistake:
        if text.isidentifier() and nearest(text, BUILT_IN):
            raise Mistake(
                f"{quote(text)} is not a name here.{suggest(text, [*BUILT_IN, *own_names])}"
            ) from None
        raise
    if node.type.sort == "table":
        raise Mistake(f"{quote(text)} is a whole table. Choose one of its entries.")
    if unit and (node.type.sort != "number" or node.type.unit.dimension != unit.dimension):
        raise Mistake(f"{quote(text)} is {node.type}, and cannot be shown in {unit}.")
    return Blank(node, unit)


def render(
    template: Template, count: int, figures: Callable[[str | Node], Figures], extra: int
) -> tuple[str, bool]:
    """The text, and whether every value in it is known. `figures` gives a blank's distinct values.

    `extra` adds digits to the actual value and the limit.
    """
    pieces, complete = [], True
    for piece in template:
        if isinstance(piece, Blank):
            values = figures(piece.what)
            known = [
                (value, unit) for value, unit in values if value is not None and type(value) is not Unknown
            ]
            complete = complete and len(known) == len(values)
            pieces.append(_together(known, piece.unit, extra if piece.what in ("actual", "limit") else 0))
        else:
            pieces.append(piece if isinstance(piece, str) else piece.one if count == 1 else piece.many)
    return "".join(pieces), complete


def _together(figures: Figures, wanted: Unit | None, extra: int) -> str:
    numbers: dict[Unit, list[float]] = {}
    texts = []
    for value, unit in figures:
        if type(value) is float:
            shown_in = wanted if wanted and wanted.dimension == unit.dimension else unit
            numbers.setdefault(shown_in, []).append(value)
        else:
            texts.append(shown(value, unit))
    return _listed([*(_range(values, unit, extra) for unit, values in numbers.items()), *texts]) or "unknown"


def _range(values: Sequence[float], unit: Unit, extra: int) -> str:
    low, high = show(min(values), unit, extra), show(max(values), unit, extra)
    return high if low == high else f"{low.split()[0]} to {high}"


def _listed(texts: Sequence[str]) -> str:
    if len(texts) > MOST_NAMED + 1:
        texts = [*texts[:MOST_NAMED], f"{len(texts) - MOST_NAMED} more"]
    if len(texts) < 2:
        return "".join(texts)
    return f"{('; ' if any(',' in text for text in texts) else ', ').join(texts[:-1])} and {texts[-1]}"
