"""The working that users see, rendered from the expression that was evaluated."""

import math
from typing import Any

from ifccheck.engine.formulas import Compiler
from ifccheck.engine.nodes import Node
from ifccheck.engine.records import Values, words
from ifccheck.engine.results import Working
from ifccheck.engine.tables import Table
from ifccheck.engine.units import PLAIN, Unit, rounded, show
from ifccheck.engine.values import Unknown, same_length, same_number
from ifccheck.engine.vocabulary import Value

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_BINDING = {"sum": 1, "product": 2, "power": 3}
_SPELT = {"*": "x", "**": "^", "==": "="}

# A longer formula is harder to follow than its result alone.
LONGEST_FORMULA = 90


def shown(value: Any, unit: Unit, extra: int = 0) -> str:
    if type(value) is float:
        return show(value, unit, extra)
    if type(value) is bool:
        return "yes" if value else "no"
    if type(value) is Table:
        return words(value.name)
    return "unknown" if type(value) is Unknown else str(value)


def digits_to_tell_apart(a: Any, b: Any, unit: Unit) -> int:
    """How many more than usual two numbers need, if they count as different."""
    if type(a) is not float or type(b) is not float or (same_length if unit.is_length else same_number)(a, b):
        return 0
    return next((n for n in range(4) if show(a, unit, n) != show(b, unit, n)), 4)


def _is_measure(node: Node) -> bool:
    return node.form == "compare" and node.parts[0].type.sort == "number"


class Explainer:
    """Explains one rule's `require`. `unit` is the one that the rule asks its figures to be shown in."""

    def __init__(self, compiler: Compiler, kind: str, require: Node, unit: Unit | None) -> None:
        self.compiler = compiler
        self.kind = kind
        self.require = require
        self.unit = unit
        self._inputs = compiler.inputs(require, kind)
        self._known_sides: dict[object, tuple[Any, Any, Unit]] = {}
        self._known_workings: dict[object, Working] = {}

    def sides(self, values: Values) -> tuple[Any, Any, Unit]:
        """The actual value and the limit of the first comparison of numbers that decided."""
        inputs = self._inputs(values)
        if inputs not in self._known_sides:
            self._known_sides[inputs] = self._sides(self._deciding(self.require, values), values)
        return self._known_sides[inputs]

    def working(self, values: Values) -> Working:
        inputs = self._inputs(values)
        if inputs not in self._known_workings:
            deciding = self._deciding(self.require, values)
            actual, limit, unit = self._sides(deciding, values)
            text = "; ".join(dict.fromkeys(self._statement(node, values) for node in deciding))
            figures = _figure(actual, unit), _figure(limit, unit)
            self._known_workings[inputs] = Working(*figures, unit.name or None, text)
        return self._known_workings[inputs]

    def _value(self, node: Node, values: Values) -> Any:
        return self.compiler.formula(node, self.kind)(values)

    def _deciding(self, node: Node, values: Values) -> list[Node]:
        """The comparisons and flags that gave a condition its value."""
        if node.form in ("name", "not"):
            return self._deciding(node.parts[0], values)
        if node.form == "if":
            return self._deciding(self._branch(node, values), values)
        if node.form not in ("and", "or"):
            return [node]
        result = self._value(node, values)
        if type(result) is Unknown:
            parts = [part for part in node.parts if type(self._value(part, values)) is Unknown]
        elif result is (node.form == "or"):
            parts = [next(part for part in node.parts if self._value(part, values) is result)]
        else:
            parts = list(node.parts)
        return [found for part in parts for found in self._deciding(part, values)]

    def _branch(self, node: Node, values: Values) -> Node:
        choice = self._value(node.parts[0], values)
        return node.parts[0 if type(choice) is Unknown else 1 if choice else 2]

    def _sides(self, deciding: list[Node], values: Values) -> tuple[Any, Any, Unit]:
        node = next(filter(_is_measure, deciding), None)
        if node is None:
            node = next((node for node in deciding if node.form == "compare"), None)
        if node is None:
            return None, None, PLAIN
        actual, limit = node.parts
        return self._value(actual, values), self._value(limit, values), self._unit(node)

    def _unit(self, comparison: Node) -> Unit:
        a, b = comparison.parts[0].type.unit, comparison.parts[1].type.unit
        unit = b if a is PLAIN else a
        return self.unit if self.unit and self.unit.dimension == unit.dimension else unit

    def _statement(self, node: Node, values: Values) -> str:
        if _is_measure(node):
            return self._comparison(node, values)
        if node.form == "known":
            known = self._value(node, values) is True
            return f"{_called(node.parts[0]) or 'a value'}: {'known' if known else 'unknown'}"
        about = node.parts[0] if node.form in ("compare", "in") else node
        text = shown(self._value(about, values), about.type.unit)
        return f"{_called(about)}: {text}" if _called(about) else text

    def _comparison(self, node: Node, values: Values) -> str:
        unit, result = self._unit(node), self._value(node, values)
        a, b = (self._value(part, values) for part in node.parts)
        word = _OPPOSITE[node.word] if result is False else node.word
        extra = digits_to_tell_apart(a, b, unit)
        left, right = (
            self._side(part, value, unit, extra, values)
            for part, value in zip(node.parts, (a, b), strict=True)
        )
        # Against nothing, a bare figure does not say what was measured.
        if 0 in (a, b) and type(a) is float and node.parts[0].form == "fact":
            left = f"{_called(node.parts[0])}: {left}"
        if type(result) is Unknown:
            return f"{left} must be {_SPELT.get(word, word)} {right}"
        return f"{left} {_SPELT.get(word, word)} {right}"

    def _side(self, node: Node, value: Any, unit: Unit, extra: int, values: Values) -> str:
        """A result, after the formula that gave it with the numbers put in."""
        if type(value) is Unknown and _called(node):
            return _called(node)
        while node.form in ("name", "if") and (node.form == "name" or type(value) is not Unknown):
            node = node.parts[0] if node.form == "name" else self._branch(node, values)
        result = shown(value, unit, extra)
        if node.form not in (*_BINDING, "call") or _only_converts(node):
            return result
        formula = self._formula(node, values, 0)
        if type(value) is Unknown:
            return formula
        return f"{formula} = {result}" if len(formula) <= LONGEST_FORMULA else result

    def _formula(self, node: Node, values: Values, outer: int) -> str:
        if node.form == "call":
            return f"{node.word}({', '.join(self._formula(part, values, 0) for part in node.parts)})"
        if node.form not in _BINDING or _only_converts(node):
            value = self._value(node, values)
            return (type(value) is Unknown and _called(node)) or shown(value, node.type.unit)
        binding = _BINDING[node.form]
        left = self._formula(node.parts[0], values, binding + (node.word == "**"))
        if node.word == "**" and " " in left and not left.endswith(")"):
            left = f"({left})"
        if node.word == "*" and _is_unit(node.parts[1]):
            return f"{left} {node.parts[1].word}"
        right = self._formula(node.parts[1], values, binding + (node.word not in ("+", "*")))
        text = f"{left} {_SPELT.get(node.word, node.word)} {right}"
        return f"({text})" if binding < outer else text


def _is_unit(node: Node) -> bool:
    return node.form == "value" and bool(node.word)


def _only_converts(node: Node) -> bool:
    """Such as `fck / MPa`, which is shown as its result."""
    return (
        node.form == "product" and _is_unit(node.parts[1]) and node.parts[0].form not in (*_BINDING, "call")
    )


def _called(node: Node) -> str:
    return words(node.word.rpartition(".")[2]) if node.form in ("fact", "name") else ""


def _figure(value: Any, unit: Unit) -> Value | None:
    if type(value) is not float:
        return value if isinstance(value, bool | str) else None
    if not math.isfinite(value):
        return None
    amount = rounded(value, unit, 0 if unit.is_length else 2)
    return int(amount) if amount.is_integer() else amount
