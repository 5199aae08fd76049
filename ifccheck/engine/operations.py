"""The operators and functions of the rule language: what each takes, and what it gives."""

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ifccheck.engine import tables, units
from ifccheck.engine.nodes import FLAG, Form, Mistake, Node, Type, common_type, constant, expect, type_of
from ifccheck.engine.values import same_length, same_number
from ifccheck.project.spelling import quote, suggest

MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}

# A value this near a step, as a share of the step, is on it and is not rounded further.
ON_STEP = 1e-6


def node(form: Form, result: Type, parts: Sequence[Node], word: str, apply: Callable[..., Any]) -> Node:
    """A constant, if all its parts are, so that `300 * mm` shows as 300 mm."""
    if any(part.form != "value" for part in parts):
        return Node(form, result, tuple(parts), word, apply=apply)
    try:
        value = apply(*(part.value for part in parts))
    except (ArithmeticError, ValueError):
        value = math.nan
    if isinstance(value, float) and not math.isfinite(value) and form != "entry":
        raise Mistake(f"This {word} has no answer. Look for a division by zero.")
    if not isinstance(value, bool | float | str | tables.Table):
        raise Mistake(f"This can never be worked out: it needs {value.needs}.")
    return Node("value", result, value=value, uses=frozenset[str]().union(*(part.uses for part in parts)))


def arithmetic(word: str, a: Node, b: Node) -> Node:
    for part in (a, b):
        expect(part, "number", word)
    if word in "+-":
        result = replace(common_type((a.type, b.type), word), any_unit=False)
        return node("sum", result, (a, b), word, operator.add if word == "+" else operator.sub)
    if word == "*":
        return node(
            "product", Type("number", units.product(a.type.unit, b.type.unit)), (a, b), word, operator.mul
        )
    if word == "/":
        unit = units.quotient(a.type.unit, b.type.unit)
        return node("product", Type("number", unit), (a, b), word, operator.truediv)
    if b.type.unit.dimension != units.NONE or (b.form != "value" and a.type.unit.dimension != units.NONE):
        raise Mistake("A power must be a plain number, and a fixed one if the base has a unit.")
    unit = units.power(a.type.unit, b.value) if b.form == "value" else units.PLAIN
    return node("power", Type("number", unit), (a, b), word, math.pow)


def compare(word: str, a: Node, b: Node) -> Node:
    """The measured side goes on the left, as `{actual}`."""
    if b.kinds and not a.kinds:
        word, a, b = MIRRORED[word], b, a
    both = common_type((a.type, b.type), word)
    if both.sort == "number":
        return node("compare", FLAG, (a, b), word, _ordering(word, _sameness(a.type, b.type)))
    if both.sort == "table" or word not in ("==", "!="):
        raise Mistake(f'{word} compares numbers, but is given {both}. For text, write x in ("IV", "V").')
    _check_choice(a, b)
    return node("compare", FLAG, (a, b), word, operator.eq if word == "==" else operator.ne)


def _sameness(*types: Type) -> Callable[[float, float], bool]:
    measured = [each.unit for each in types if not each.any_unit]
    return same_length if measured and all(unit.is_length for unit in measured) else same_number


def _ordering(word: str, same: Callable[[float, float], bool]) -> Callable[[float, float], bool]:
    orderings: dict[str, Callable[[float, float], bool]] = {
        ">=": lambda a, b: a >= b or same(a, b),
        "<=": lambda a, b: a <= b or same(a, b),
        ">": lambda a, b: a > b and not same(a, b),
        "<": lambda a, b: a < b and not same(a, b),
        "==": same,
        "!=": lambda a, b: not same(a, b),
    }
    return orderings[word]


def _check_choice(text: Node, other: Node) -> None:
    choices = text.type.choices
    if choices and other.form == "value" and text.kinds and other.value not in choices:
        raise Mistake(
            f"{text.word or 'This text'} is never {quote(other.value)}.{suggest(other.value, choices)}"
        )


def one_of(item: Node, options: Sequence[Node]) -> Node:
    if not options:
        raise Mistake("The list after `in` is empty.")
    both = common_type([item.type, *(option.type for option in options)], "in")
    for option in options:
        _check_choice(item, option)
    if both.sort != "number":
        return node("in", FLAG, (item, *options), "in", lambda x, *listed: x in listed)
    same = _sameness(both)
    return node("in", FLAG, (item, *options), "in", lambda x, *listed: any(same(x, y) for y in listed))


def in_table(item: Node, table: Node) -> Node:
    """Whether it is an item of a list, or a key of a mapping."""
    options = expect(table, "table", "in").type.tables
    if table.form == "value" and table.value.is_list and table.value.rows:
        rows = table.value.rows.items()
        return one_of(
            item, [replace(constant(row, table.value.units[at]), uses=table.uses) for at, row in rows]
        )
    listed = [
        type_of(row, each.units[key]) if each.is_list else type_of(key, each.key_unit)
        for each in options
        for key, row in each.rows.items()
    ]
    common_type([item.type, *listed], "in")
    same = _sameness(item.type)

    def holds(x: Any, within: tables.Table) -> bool:
        items = within.rows.values() if within.is_list else within.rows
        return x in items or (isinstance(x, float) and any(same(x, each) for each in items))

    return node("in", FLAG, (item, table), "in", holds)


def entry(table: Node, key: Node) -> Node:
    options = expect(table, "table", "[...]").type.tables
    name = options[0].name
    keys = list(dict.fromkeys(at for each in options for at in each.rows))
    if key.form == "value":
        if key.value not in keys:
            written = [f"{at:g}" if isinstance(at, float) else str(at) for at in keys]
            raise Mistake(f"The table {name} has no entry {quote(key.value)}.{suggest(key.value, written)}")
        keys = [key.value]
    else:
        keys = [at for at in keys if type_of(at, units.PLAIN).sort == key.type.sort]
        keys = [at for at in keys if at in key.type.choices] if key.type.choices else keys
        if not keys:
            raise Mistake(f"No key of the table {name} can match {key.word or key.type}.")
    if key.type.sort == "number":
        _check_key_unit(options, key)
    return node("entry", _row_type(options, keys), (table, key), "entry", tables.look_up)


def _check_key_unit(options: Sequence[tables.Table], key: Node) -> None:
    common_type(
        [key.type, *(Type("number", each.key_unit) for each in options)], f"The key of {options[0].name}"
    )


def _row_type(options: Sequence[tables.Table], keys: Sequence[Any]) -> Type:
    rows = [
        type_of(each.rows[at], each.units[at])
        for each in options
        for at in keys
        if each.rows.get(at) is not None
    ]
    if not rows:
        raise Mistake(f"The table {options[0].name} is empty here.")
    return common_type(rows, f"The table {options[0].name}")


def _by_number(word: str, table: Node, x: Node) -> Node:
    options = expect(table, "table", word).type.tables
    keys = [at for each in options for at in each.rows]
    if any(each.is_list or not each.rows for each in options) or not all(
        isinstance(at, float) for at in keys
    ):
        raise Mistake(f"{word} needs a table whose keys are all numbers.")
    _check_key_unit(options, expect(x, "number", word))
    result = _row_type(options, keys)
    if word == "interpolate" and result.sort != "number":
        raise Mistake(f"interpolate needs a table of numbers, but each row is {result}.")
    return node(
        "entry", result, (table, x), word, tables.row_for if word == "row_for" else tables.interpolate
    )


def _clamp(x: float, low: float, high: float) -> float:
    return min(max(x, low), high)


def _round_up(x: float, step: float) -> float:
    return math.ceil(x / abs(step) - ON_STEP) * abs(step)


def _round_down(x: float, step: float) -> float:
    return math.floor(x / abs(step) + ON_STEP) * abs(step)


# Those that take numbers of one unit, and give one of that unit.
_ALIKE: dict[str, Callable[..., float]] = {
    "min": min, "max": max, "abs": abs, "clamp": _clamp, "round_up": _round_up, "round_down": _round_down,
}  # fmt: skip
_ARGUMENTS = {
    "min": None, "max": None, "abs": 1, "sqrt": 1, "clamp": 3, "round_up": 2, "round_down": 2,
    "row_for": 2, "interpolate": 2, "known": 1,
}  # fmt: skip


def call(word: str, parts: Sequence[Node]) -> Node:
    if word not in _ARGUMENTS:
        raise Mistake(f"{quote(word)} is not a function.{suggest(word, _ARGUMENTS)}")
    wanted = _ARGUMENTS[word]
    if len(parts) != (wanted or max(len(parts), 2)):
        raise Mistake(f"{word} takes {wanted or 'at least 2'} in its brackets, but is given {len(parts)}.")
    if word == "known":
        return Node("known", FLAG, tuple(parts), word)
    if word in ("row_for", "interpolate"):
        return _by_number(word, *parts)
    types = [expect(part, "number", word).type for part in parts]
    if word == "sqrt":
        return node("call", Type("number", units.power(types[0].unit, 0.5)), parts, word, math.sqrt)
    return node("call", common_type(types, word), parts, word, _ALIKE[word])
