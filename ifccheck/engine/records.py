"""What is known about each subject. Every fact and shared expression is worked out once."""

import logging
import math
import os
from collections.abc import Callable
from numbers import Real
from typing import Any

from ifccheck.engine.nodes import Type
from ifccheck.engine.values import Unknown
from ifccheck.engine.vocabulary import Assumed, Depends, Fact, Kind, Missing, Place
from ifccheck.errors import CheckError

log = logging.getLogger(__name__)

# With this set, a fault in measuring is raised, and does not just leave its subject undetermined.
DEBUG_SWITCH = "IFCCHECK_DEBUG"


def unknown_from(error: Exception, what: str) -> Unknown:
    """What an exception in measuring means for the subject."""
    if isinstance(error, Missing):
        return Unknown(error.needs)
    if isinstance(error, CheckError | MemoryError) or os.environ.get(DEBUG_SWITCH):
        raise error
    log.debug("Measuring %s failed", what, exc_info=error)
    return Unknown(f"a check by hand, as {what} could not be measured")


def words(name: str) -> str:
    return name.replace("_", " ")


class Record(dict["Slot", Any]):
    """A subject's values by slot. Reading a slot that is not there works it out.

    `subject` is an Unknown where it could not be found, and then so is each of its facts.
    """

    __slots__ = ("kind", "measured", "place", "records", "subject", "views")

    def __init__(self, kind: Kind[Any], subject: Any, records: "Records") -> None:
        self.kind = kind
        self.subject = subject
        self.records = records
        self.place: Place | None = None
        self.measured: dict[Slot, tuple[tuple[str, ...], Any]] = {}
        self.views: dict[tuple[tuple[str, str], ...], View] = {}

    def __missing__(self, slot: "Slot") -> Any:
        value = self[slot] = slot.compute(self)
        return value

    def where(self) -> Place:
        if self.place is None:
            try:
                self.place = Place() if type(self.subject) is Unknown else self.kind.place(self.subject)
            except Exception as error:
                unknown_from(error, f"the place of a {words(self.kind.name)}")
                self.place = Place()
        return self.place

    def case(self, cases: tuple[tuple[str, str], ...]) -> "View":
        """The subject in one case of each of some missing inputs."""
        if cases not in self.views:
            self.views[cases] = View(self, cases, None)
        return self.views[cases]


class View(dict["Slot", Any]):
    """A record in the `cases` chosen. With `notes`, it gathers what the facts that are read rest on."""

    __slots__ = ("cases", "notes", "record")

    def __init__(
        self, record: Record, cases: tuple[tuple[str, str], ...], notes: dict[str, None] | None
    ) -> None:
        self.record = record
        self.cases = cases
        self.notes = notes

    def __missing__(self, slot: "Slot") -> Any:
        value = self[slot] = slot.view(self)
        return value

    def of(self, other: Record) -> "View":
        return other.case(self.cases) if self.notes is None else View(other, self.cases, self.notes)


Values = Record | View
Formula = Callable[[Values], Any]


class Records:
    """One check's records. `assumed` has, by fact, the notes that it was found to rest on anywhere."""

    def __init__(self) -> None:
        self.by_subject: dict[tuple[str, Any], Record] = {}
        self.assumed: dict[str, set[str]] = {}

    def of(self, kind: Kind[Any], subject: Any) -> Record:
        record = self.by_subject.get((kind.name, subject))
        if record is None:
            record = self.by_subject[kind.name, subject] = Record(kind, subject, self)
        return record


class FormulaSlot:
    __slots__ = ("compute", "view")

    def __init__(self, formula: Formula) -> None:
        self.compute = self.view = formula


class ParentSlot:
    def __init__(self, kind: Kind[Any], step: Callable[[Any], Any]) -> None:
        self.kind = kind
        self.step = step

    def compute(self, record: Record) -> Record:
        parent = record.subject
        if type(parent) is not Unknown:
            try:
                parent = self.step(parent)
            except Exception as error:
                parent = unknown_from(error, f"the {words(self.kind.name)} of a {words(record.kind.name)}")
        if parent is None:
            parent = Unknown(f"a check by hand, as its {words(self.kind.name)} was not found")
        return record.records.of(self.kind, parent)

    def view(self, view: View) -> View:
        return view.of(view.record[self])


class AncestorSlot:
    """A parent's parent."""

    def __init__(self, parent: "Slot", onward: "Slot") -> None:
        self.parent = parent
        self.onward = onward

    def compute(self, record: Record) -> Any:
        return record[self.parent][self.onward]

    def view(self, view: View) -> View:
        return view.of(view.record[self])


class FactSlot:
    def __init__(self, fact: Fact, result: Type) -> None:
        self.fact = fact
        self.type = result
        self.size = result.unit.size if result.sort == "number" else None
        # Without the noise of meshing, like members have the same values and share their working.
        self.digits = 3 if result.unit.is_length else 15

    def compute(self, record: Record) -> Any:
        if type(record.subject) is Unknown:
            return record.subject
        try:
            value = self.fact.measure(record.subject)
            if type(value) is float and self.size and value == value:
                return round(value * self.size, self.digits)
            return self._qualified(record, value) if type(value) in (Assumed, Depends) else self._plain(value)
        except Exception as error:
            return unknown_from(error, f"the {words(record.kind.name)}'s {words(self.fact.name)}")

    def _qualified(self, record: Record, value: Any) -> Any:
        notes = []
        while type(value) is Assumed:
            notes.append(value.note)
            value = value.value
        if notes:
            record.records.assumed.setdefault(f"{record.kind.name}.{self.fact.name}", set()).update(notes)
        if type(value) is not Depends:
            record.measured[self] = (tuple(notes), None)
            return self._plain(value)
        cases = {str(case): self._plain(each) for case, each in value.cases.items()}
        record.measured[self] = (tuple(notes), cases)
        first, *others = cases.values()
        return first if all(other == first for other in others) else Unknown(value.needs, tuple(cases))

    def _plain(self, value: Any) -> Any:
        sort, choices = self.type.sort, self.type.choices
        if sort == "flag" and value in (True, False):
            return bool(value)
        if sort == "text" and isinstance(value, str) and (not choices or value in choices):
            return str(value)
        if self.size and isinstance(value, Real):
            if math.isnan(value):
                return Unknown(f"a check by hand, as the {words(self.fact.name)} could not be measured")
            return round(float(value) * self.size, self.digits)
        raise TypeError(
            f"The fact {self.fact.name} gave {value!r}, which is not {self.type} that it declares."
        )

    def view(self, view: View) -> Any:
        value = view.record[self]
        notes, cases = view.record.measured.get(self, ((), None))
        if notes and view.notes is not None:
            view.notes.update(dict.fromkeys(notes))
        if type(value) is Unknown and cases:
            for needs, case in view.cases:
                if needs == value.needs:
                    return cases.get(case, Unknown(needs))
        return value


Slot = FormulaSlot | ParentSlot | AncestorSlot | FactSlot
