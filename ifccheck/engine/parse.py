"""Reads an expression: a small subset of Python's syntax, which is never run as Python."""

import ast
import math
import re
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from ifccheck.engine import operations, vocabulary
from ifccheck.engine.nodes import FLAG, Mistake, Node, Type, common_type, constant, expect
from ifccheck.engine.units import PLAIN, UNITS, unit_named
from ifccheck.engine.vocabulary import Fact, Kind
from ifccheck.project.spelling import quote, suggest

# Several times the largest built-in rule. Size and depth count the names that an expression uses.
MAX_CHARACTERS = 2000
MAX_SIZE = 5000
MAX_DEPTH = 60

CONSTANTS = {
    **{name: Node("value", Type("number", unit), word=name, value=unit.size) for name, unit in UNITS.items()},
    "pi": constant(math.pi),
    "true": constant(True),
    "false": constant(False),
}

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
# What a word processor makes of typed signs.
_SIGNS = str.maketrans({
    "\u201c": '"', "\u201d": '"', "\u2018": "'", "\u2019": "'", "\u2265": ">=", "\u2264": "<=",
    "\u00d7": "*", "\u2212": "-", "\u2013": "-", "\n": " ",
})  # fmt: skip


@dataclass(frozen=True)
class Names:
    """What an expression may refer to. Named expressions and tables are read when first used."""

    kinds: Mapping[str, Kind[Any]]
    named: Mapping[str, Callable[[], Node]]
    tables: Mapping[str, Callable[[], Node]]


def parse(text: str, names: Names) -> Node:
    if len(text) > MAX_CHARACTERS:
        raise Mistake(f"This is over the limit of {MAX_CHARACTERS} characters. Name its parts under `let`.")
    text = text.translate(_SIGNS).strip()
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval")
        return _Reader(names).read(tree.body)
    except Mistake:
        raise
    except (SyntaxError, ValueError, OverflowError):
        unit = re.search(rf"\d\s*({'|'.join(UNITS)}|%)(?!\w)", text)
        hint = "Write a quantity as 300 * mm." if unit else "Check its brackets, quotes and operators."
        raise Mistake(f"{quote(text)} is not an expression. {hint}") from None
    except (RecursionError, MemoryError):
        raise _too_large() from None


def _too_large() -> Mistake:
    return Mistake(
        f"With the names that it uses, this is over the limit of {MAX_SIZE} parts, {MAX_DEPTH} deep."
    )


def fact_type(fact: Fact) -> Type:
    if fact.unit == vocabulary.FLAG:
        return FLAG
    if fact.unit == vocabulary.TEXT:
        return Type("text", choices=tuple(map(str, fact.choices)))
    return Type("number", PLAIN if fact.unit == vocabulary.NUMBER else unit_named(fact.unit))


def find_fact(kinds: Mapping[str, Kind[Any]], kind: str, name: str) -> Fact:
    if kind not in kinds:
        raise Mistake(f"{quote(kind)} is not a kind of subject.{suggest(kind, kinds)}")
    facts = kinds[kind].facts
    if name not in facts:
        hint = suggest(name, facts)
        raise Mistake(f"{kind} has no fact {quote(name)}.{hint} `ifccheck rules facts {kind}` lists them.")
    return facts[name]


class _Reader:
    def __init__(self, names: Names) -> None:
        self.names = names

    def read(self, tree: ast.expr) -> Node:
        node = self._read(tree)
        if node.size > MAX_SIZE or node.depth > MAX_DEPTH:
            raise _too_large()
        return node

    def _read(self, tree: ast.expr) -> Node:
        match tree:
            case ast.Constant(value=bool() | str() as value):
                return constant(value)
            case ast.Constant(value=int() | float() as value) if math.isfinite(value):
                return constant(float(value))
            case ast.Name(id=name):
                return self._name(name)
            case ast.Attribute(value=owner, attr=name):
                return self._attribute(owner, name)
            case ast.Subscript(value=table, slice=key):
                return operations.entry(self.read(table), self.read(key))
            case ast.Call(func=ast.Name(id=name), args=parts, keywords=[]):
                return operations.call(name.lower(), [self.read(part) for part in parts])
        return self._operation(tree)

    def _operation(self, tree: ast.expr) -> Node:
        match tree:
            case ast.BinOp(left=a, op=op, right=b) if type(op) in _ARITHMETIC:
                return operations.arithmetic(_ARITHMETIC[type(op)], self.read(a), self.read(b))
            case ast.UnaryOp(op=ast.USub(), operand=part):
                return operations.arithmetic("*", constant(-1.0), self.read(part))
            case ast.UnaryOp(op=ast.Not(), operand=part):
                return _negation(expect(self.read(part), "flag", "not"))
            case ast.BoolOp(op=op, values=parts):
                flags = tuple(expect(self.read(part), "flag", type(op).__name__.lower()) for part in parts)
                return Node("and" if isinstance(op, ast.And) else "or", FLAG, flags)
            case ast.IfExp(test=test, body=then, orelse=otherwise):
                yes, no = self.read(then), self.read(otherwise)
                result = common_type((yes.type, no.type), "if ... else")
                return Node("if", result, (expect(self.read(test), "flag", "if"), yes, no))
            case ast.Compare():
                return self._comparison(tree)
        hint = " Write decimals with a point." if isinstance(tree, ast.Tuple) else ""
        raise Mistake(f"{quote(ast.unparse(tree))} is not part of the rule language.{hint}")

    def _name(self, name: str) -> Node:
        if name in self.names.named:
            return self.names.named[name]()
        if name in CONSTANTS:
            return CONSTANTS[name]
        kinds = self.names.kinds
        known = [*self.names.named, *CONSTANTS, *(f"table.{table}" for table in self.names.tables)]
        same = [f"{kind}.{name}" for kind in kinds if name in kinds[kind].facts]
        hint = f" Did you mean {' or '.join(same)}?" if same else suggest(name, known)
        if not hint.endswith("?"):
            hint = " Name it under `let`, or put it in quotes if it is text."
        raise Mistake(f"{quote(name)} is not a name here.{hint}")

    def _attribute(self, owner: ast.expr, name: str) -> Node:
        if isinstance(owner, ast.Name) and owner.id == "table":
            if name not in self.names.tables:
                raise Mistake(f"There is no table {quote(name)}.{suggest(name, self.names.tables)}")
            return self.names.tables[name]()
        if isinstance(owner, ast.Name) and (owner.id in self.names.kinds or owner.id not in self.names.named):
            kind = owner.id
            fact = find_fact(self.names.kinds, kind, name)
            return Node("fact", fact_type(fact), word=f"{kind}.{name}", value=fact, kinds=frozenset({kind}))
        return operations.entry(self.read(owner), constant(name))

    def _comparison(self, tree: ast.Compare) -> Node:
        links = []
        for op, (left, right) in zip(tree.ops, pairwise([tree.left, *tree.comparators]), strict=True):
            a = self.read(left)
            if isinstance(op, ast.In | ast.NotIn):
                link = self._membership(a, right)
                links.append(link if isinstance(op, ast.In) else _negation(link))
            elif type(op) not in _COMPARISONS:
                raise Mistake("`is` is not part of the rule language. Write == or !=.")
            elif len(tree.ops) > 1 and not links:
                # In `low <= x <= high`, x is what is measured against each bound.
                links.append(
                    operations.compare(operations.MIRRORED[_COMPARISONS[type(op)]], self.read(right), a)
                )
            else:
                links.append(operations.compare(_COMPARISONS[type(op)], a, self.read(right)))
        return links[0] if len(links) == 1 else Node("and", FLAG, tuple(links))

    def _membership(self, item: Node, within: ast.expr) -> Node:
        if isinstance(within, ast.Tuple | ast.List):
            return operations.one_of(item, [self.read(option) for option in within.elts])
        other = self.read(within)
        return (
            operations.in_table(item, other)
            if other.type.sort == "table"
            else operations.one_of(item, [other])
        )


def _negation(part: Node) -> Node:
    return Node("not", FLAG, (part,))
