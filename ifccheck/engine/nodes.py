"""An expression that has been read and whose types and units have been checked."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, Literal

from ifccheck.engine.tables import Table
from ifccheck.engine.units import PLAIN, Unit

Sort = Literal["flag", "text", "number", "table"]
Form = Literal["value", "fact", "name", "sum", "product", "power", "call", "entry", "compare", "in",
               "and", "or", "not", "if", "known"]  # fmt: skip


class Mistake(ValueError):
    """A fault in an expression. Whoever knows the file and line adds them."""


@dataclass(frozen=True)
class Type:
    """`choices` are all that a text can be, if that is known, and `tables` all that a table can be.

    A bare 0 and an infinity are numbers of `any_unit`.
    """

    sort: Sort
    unit: Unit = PLAIN
    choices: tuple[str, ...] = ()
    tables: tuple[Table, ...] = ()
    any_unit: bool = False

    def __str__(self) -> str:
        if self.sort == "number":
            return f"a number in {self.unit}" if self.unit.name else "a plain number"
        return {"flag": "true or false", "text": "text", "table": "a table"}[self.sort]


FLAG = Type("flag")


@dataclass(frozen=True, eq=False)
class Node:
    """`word` is the operator or the name. `value` is a constant's value, or the Fact.

    `apply` gives the result from the parts' values, when all of them are known. `kinds` are those
    whose facts it reads, and `uses` has the names and tables that went into it.
    """

    form: Form
    type: Type
    parts: tuple["Node", ...] = ()
    word: str = ""
    value: Any = None
    apply: Callable[..., Any] | None = None
    kinds: frozenset[str] = frozenset()
    uses: frozenset[str] = frozenset()
    size: int = field(init=False)
    depth: int = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "kinds", self.kinds.union(*(part.kinds for part in self.parts)))
        object.__setattr__(self, "uses", self.uses.union(*(part.uses for part in self.parts)))
        object.__setattr__(self, "size", 1 + sum(part.size for part in self.parts))
        object.__setattr__(self, "depth", 1 + max((part.depth for part in self.parts), default=0))

    def walk(self) -> Iterable["Node"]:
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += node.parts[::-1]


def constant(value: Any, unit: Unit = PLAIN) -> Node:
    return Node("value", type_of(value, unit), value=value)


def type_of(value: Any, unit: Unit) -> Type:
    if isinstance(value, bool):
        return FLAG
    if isinstance(value, str):
        return Type("text", choices=(value,))
    if isinstance(value, Table):
        return Type("table", tables=(value,))
    return Type("number", unit, any_unit=unit is PLAIN and value in (0, float("inf")))


def common_type(types: Iterable[Type], what: str) -> Type:
    """The one type of values that stand in for each other, such as the two sides of a comparison."""
    first, *others = sorted(types, key=lambda each: each.any_unit)
    for other in others:
        if other.sort != first.sort or (other.unit.dimension != first.unit.dimension and not other.any_unit):
            hint = " Multiply a number by its unit, as in 300 * mm." if other.sort == first.sort else ""
            raise Mistake(f"{what} mixes {first} with {other}.{hint}")
    every = [first, *others]
    listed = all(each.choices for each in every)
    return Type(
        first.sort,
        next((each.unit for each in every if each.unit is not PLAIN), PLAIN),
        tuple(dict.fromkeys(choice for each in every for choice in each.choices)) if listed else (),
        tuple(table for each in every for table in each.tables),
        first.any_unit,
    )


def expect(node: Node, sort: Sort, what: str) -> Node:
    if node.type.sort != sort:
        raise Mistake(
            f"{what} needs {'a number' if sort == 'number' else Type(sort)}, but is given {node.type}."
        )
    return node
