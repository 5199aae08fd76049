"""How measurements are offered to rules: kinds of subject, and their facts."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from inspect import cleandoc
from typing import Any, Generic, TypeVar

S = TypeVar("S")
F = TypeVar("F", bound=Callable[..., Any])

Value = bool | int | float | str

FLAG = "flag"
TEXT = "text"
NUMBER = "number"


class Missing(Exception):
    """Raised by a fact that cannot be known. `needs` is the input that would settle it.

    It completes the sentence "This needs ...". Findings with the same words share one topic.
    """

    def __init__(self, needs: str) -> None:
        super().__init__(needs)
        self.needs = needs


@dataclass(frozen=True)
class Assumed:
    """A value that rests on a default, an estimate or a declaration, which `note` states."""

    value: "Value | Depends"
    note: str


@dataclass(frozen=True)
class Depends:
    """A value for each case of an input that was not given, the case to show first.

    A rule is judged once for each case, and is undetermined unless they agree.
    """

    needs: str
    cases: Mapping[str, Value]


Measured = Value | Assumed | Depends


@dataclass(frozen=True)
class Place:
    """Where a subject is. `element` is the GUID to change, and `label` names it for people.

    `point` is in the file's coordinates. `region` is the lowest and highest corner of a fault
    that is smaller than its element, such as the break in a band.
    """

    building: int | None = None
    floor: int | None = None
    element: str | None = None
    related: tuple[str, ...] = ()
    label: str = ""
    point: tuple[float, float, float] | None = None
    region: tuple[tuple[float, float, float], tuple[float, float, float]] | None = None


@dataclass(frozen=True)
class Fact:
    """`measure` returns a number in `unit`, or a flag or a text, which may be one of `choices`."""

    name: str
    unit: str
    doc: str
    measure: Callable[[Any], Measured]
    choices: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Kind(Generic[S]):
    """A kind of subject, which a rule names under `for`.

    `find` gives the subjects in a context that the engine passes through unread. It may raise
    `Missing`. `parents` leads from a subject to those of other kinds, by their names, whose facts
    its rules may also use; their parents count too. Subjects are hashable, so that each fact is
    measured once.
    """

    name: str
    doc: str
    find: Callable[[Any], Iterable[S]]
    place: Callable[[S], Place]
    parents: Mapping[str, Callable[[S], Any]] = field(default_factory=dict)
    facts: dict[str, Fact] = field(default_factory=dict)

    def fact(self, unit: str, choices: Iterable[str] = ()) -> Callable[[F], F]:
        """Offer a function as a fact under its own name, documented by its docstring."""

        def add(measure: F) -> F:
            name = measure.__name__
            if name in self.facts or not measure.__doc__:
                raise ValueError(f"The fact {self.name}.{name} is defined twice, or has no docstring.")
            self.facts[name] = Fact(name, unit, cleandoc(measure.__doc__), measure, tuple(choices))
            return measure

        return add
