"""Turns checked expressions into closures over a subject's record, with three-valued logic."""

from collections.abc import Callable, Mapping, Sequence
from operator import itemgetter
from typing import Any

from ifccheck.engine.nodes import Node
from ifccheck.engine.parse import fact_type
from ifccheck.engine.records import AncestorSlot, FactSlot, Formula, FormulaSlot, ParentSlot, Slot, Values
from ifccheck.engine.values import UNDEFINED, Unknown, first_unknown
from ifccheck.engine.vocabulary import Fact, Kind


class Compiler:
    """Shares slots between rules, so that a fact or a named expression is worked out once a subject."""

    def __init__(self, kinds: Mapping[str, Kind[Any]]) -> None:
        self.kinds = kinds
        self._ancestors: dict[str, dict[str, Slot]] = {}
        self._facts: dict[tuple[str, str], FactSlot] = {}
        self._slots: dict[tuple[Node, str], FormulaSlot] = {}
        self._formulas: dict[tuple[Node, str], Formula] = {}

    def ancestors(self, kind: str) -> dict[str, Slot]:
        """The other kinds whose facts a kind's rules may use, with the way to each."""
        if kind not in self._ancestors:
            parents = self.kinds[kind].parents
            found = self._ancestors[kind] = {
                name: ParentSlot(self.kinds[name], parents[name]) for name in parents
            }
            for name in parents:
                for further, onward in list(self.ancestors(name).items()):
                    if further != kind:
                        found.setdefault(further, AncestorSlot(found[name], onward))
        return self._ancestors[kind]

    def reach(self, kind: str) -> set[str]:
        return {kind, *self.ancestors(kind)}

    def fact_slot(self, kind: str, fact: Fact) -> FactSlot:
        if (kind, fact.name) not in self._facts:
            self._facts[kind, fact.name] = FactSlot(fact, fact_type(fact))
        return self._facts[kind, fact.name]

    def formula(self, node: Node, kind: str) -> Formula:
        if (node, kind) not in self._formulas:
            self._formulas[node, kind] = self._formula(node, kind)
        return self._formulas[node, kind]

    def inputs(self, node: Node, kind: str) -> Callable[[Values], tuple[Any, ...]]:
        """Gives the facts that an expression reads. Subjects for which they are equal evaluate alike."""
        evaluate = self.formula(node, kind)
        slots: dict[str, dict[Slot, None]] = {kind: {}}
        for part in node.walk():
            if part.form == "fact":
                (owner,) = part.kinds
                slots.setdefault(owner, {})[self.fact_slot(owner, part.value)] = None
        own = slots.pop(kind)
        others = [(self.ancestors(kind)[owner], each) for owner, each in slots.items()]

        def read(values: Values) -> tuple[Any, ...]:
            # Evaluating measures the facts that matter here, and `get` leaves the rest unmeasured.
            evaluate(values)
            found = tuple(map(values.get, own))
            for way, each in others:
                found += tuple(map(values[way].get, each))
            return found

        return read

    def _formula(self, node: Node, kind: str) -> Formula:
        if node.form == "value":
            value = node.value
            return lambda values: value
        # What concerns only the building, say, is worked out once for the building.
        owner = next(iter(node.kinds)) if len(node.kinds) == 1 else kind
        if owner != kind:
            way, slot = self.ancestors(kind)[owner], self._slot(node, owner)
            return lambda values: values[way][slot]
        if node.form in ("fact", "name"):
            return itemgetter(self._slot(node, kind))
        return self._worked(node, kind)

    def _slot(self, node: Node, kind: str) -> Slot:
        if node.form == "fact":
            return self.fact_slot(kind, node.value)
        if (node, kind) not in self._slots:
            self._slots[node, kind] = FormulaSlot(self._worked(node, kind))
        return self._slots[node, kind]

    def _worked(self, node: Node, kind: str) -> Formula:
        parts = [self.formula(part, kind) for part in node.parts]
        if node.apply is None:
            return _LOGIC[node.form](parts)
        if len(parts) != 2:
            return _applied(node.apply, parts)
        if node.form == "compare" and node.parts[1].form == "value":
            return _against(node.apply, parts[0], node.parts[1].value)
        return _applied_to_two(node.apply, *parts)


def _against(holds: Callable[[Any, Any], bool], part: Formula, limit: Any) -> Formula:
    def formula(values: Values) -> Any:
        actual = part(values)
        return actual if type(actual) is Unknown else holds(actual, limit)

    return formula


def _applied_to_two(apply: Callable[[Any, Any], Any], left: Formula, right: Formula) -> Formula:
    def formula(values: Values) -> Any:
        a, b = left(values), right(values)
        if type(a) is Unknown or type(b) is Unknown:
            return first_unknown(a, b)
        try:
            result = apply(a, b)
        except (ArithmeticError, ValueError):
            return UNDEFINED
        return UNDEFINED if type(result) is float and result != result else result

    return formula


def _applied(apply: Callable[..., Any], parts: Sequence[Formula]) -> Formula:
    def formula(values: Values) -> Any:
        given = [part(values) for part in parts]
        if Unknown in map(type, given):
            return first_unknown(*given)
        try:
            return apply(*given)
        except (ArithmeticError, ValueError):
            return UNDEFINED

    return formula


def _joined(parts: Sequence[Formula], deciding: bool) -> Formula:
    """`or` is decided by any true part and `and` by any false one, whatever else is unknown."""
    otherwise = not deciding

    def formula(values: Values) -> Any:
        result: Any = otherwise
        for part in parts:
            value = part(values)
            if value is deciding:
                return deciding
            if value is not otherwise and (result is otherwise or (value.cases and not result.cases)):
                result = value
        return result

    return formula


def _negated(parts: Sequence[Formula]) -> Formula:
    part = parts[0]
    return lambda values: value if type(value := part(values)) is Unknown else not value


def _chosen(parts: Sequence[Formula]) -> Formula:
    test, then, otherwise = parts

    def formula(values: Values) -> Any:
        choice = test(values)
        if type(choice) is Unknown:
            return choice
        return then(values) if choice else otherwise(values)

    return formula


def _known(parts: Sequence[Formula]) -> Formula:
    part = parts[0]

    def formula(values: Values) -> Any:
        value = part(values)
        return (value if value.cases else False) if type(value) is Unknown else True

    return formula


_LOGIC: dict[str, Callable[[Sequence[Formula]], Formula]] = {
    "and": lambda parts: _joined(parts, False),
    "or": lambda parts: _joined(parts, True),
    "not": _negated,
    "if": _chosen,
    "known": _known,
    "name": itemgetter(0),
}
