"""Findings, and what has become of them since an earlier check."""

from datetime import date
from typing import Literal

from pydantic import BaseModel, ConfigDict

Severity = Literal["error", "warning", "note"]
Source = Literal["text", "secondary", "unconfirmed"]
Status = Literal["fail", "undetermined"]
Change = Literal["new", "worse", "unchanged", "reopened"]
Ending = Literal["resolved", "gone", "merged", "unchecked"]
Point = tuple[float, float, float]

SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")


class Record(BaseModel):
    model_config = ConfigDict(
        frozen=True, validate_by_name=True, serialize_by_alias=True, use_attribute_docstrings=True
    )


class Waiver(Record):
    """Someone's acceptance of a rule's findings at a place."""

    rule: str
    element: str | None = None
    floor: int | None = None
    building: int | None = None
    """An index into `buildings`."""
    reason: str
    by: str
    expires: date | None = None


class Spot(Record):
    """Where an instance is."""

    element: str | None = None
    """The GUID of the element to change."""
    floor: int | None = None
    """From 1. A storey has the number of the floor that it carries."""
    point: Point | None = None
    """In the file's coordinates, in metres."""


class Instance(Spot):
    """One place where a finding's cause shows."""

    related: tuple[str, ...] = ()
    label: str = ""
    region: tuple[Point, Point] | None = None
    """The lowest and highest corner of a fault that is smaller than its element."""
    actual: bool | int | float | str | None = None
    limit: bool | int | float | str | None = None
    unit: str | None = None
    working: str = ""
    new: bool | None = None
    """Whether the previous check lacked it. Null where no previous check was given."""


class Finding(Record):
    """One cause, at one or more places."""

    id: str
    """Unique in the report, and the same on every run."""
    topic: str
    """The GUID of its BCF topic. Undetermined findings with the same `needs` share one."""
    rule: str
    status: Status
    severity: Severity
    """For an undetermined finding, the worst that it could turn out to be."""
    building: int | None
    """An index into `buildings`."""
    needs: str | None
    """The input that would settle an undetermined finding."""
    message: str
    remedy: str
    reference: str
    """The standard and clause that it rests on, or the user's pack where that set the limit."""
    source: Source
    """How well that limit is confirmed."""
    assumptions: tuple[str, ...] = ()
    """The defaults, estimates and declarations that it rests on."""
    waiver: Waiver | None = None
    change: Change | None = None
    """Since the previous check, if one was given."""
    instances: tuple[Instance, ...]

    @property
    def stands(self) -> bool:
        """Whether it is a failure that nobody has waived."""
        return self.status == "fail" and self.waiver is None

    @property
    def elements(self) -> tuple[str, ...]:
        """The GUIDs of the elements to change."""
        return tuple(dict.fromkeys(i.element for i in self.instances if i.element))


class PastFinding(Record):
    """As much of an earlier finding as it takes to know it again."""

    id: str
    topic: str
    rule: str
    status: Status
    severity: Severity
    building: int | None = None
    needs: str | None = None
    message: str = ""
    waived: bool = False
    ending: Ending | None = None
    """`merged` is now part of another finding. `unchecked` was left out or is undetermined now."""
    earlier: bool = False
    """Whether it had already ended at the previous check."""
    instances: tuple[Spot, ...] = ()

    @property
    def is_closed(self) -> bool:
        return self.ending not in (None, "unchecked")

    @classmethod
    def of(cls, finding: Finding) -> "PastFinding":
        spots = tuple(Spot(element=i.element, floor=i.floor, point=i.point) for i in finding.instances)
        return cls.model_validate({**dict(finding), "waived": bool(finding.waiver), "instances": spots})


class Revision(Record):
    """The comparison with a previous check."""

    previous: str
    """The name of the file compared with."""
    ended: tuple[PastFinding, ...]
    """Findings that are no longer reported."""
