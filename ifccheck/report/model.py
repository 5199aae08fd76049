"""The report. Every format is written from it, and the JSON report is this model as it stands."""

from datetime import date
from functools import cached_property
from typing import Literal

from pydantic import Field, InstanceOf
from pydantic.json_schema import SkipJsonSchema

from ifccheck.report.details import Details
from ifccheck.report.figures import BuildingFigures
from ifccheck.report.findings import Finding, Record, Revision, Severity, Source, Waiver

Verdict = Literal["fail", "incomplete", "pass"]


class Product(Record):
    name: str
    version: str


class ProjectInfo(Record):
    id: str
    """A GUID made from the IFC projects and the project file's name. Topic GUIDs come from it."""
    name: str
    zone: str
    town: str | None
    soil: str | None
    """Null where it was not given."""


class FileInfo(Record):
    name: str
    sha256: str
    ifc_schema: str
    application: str
    project_guid: str
    project_name: str


class PackInfo(Record):
    name: str
    edition: int | None
    title: str
    version: str
    builtin: bool


class ElementInfo(Record):
    """What one IFC element was taken for, and why."""

    guid: str
    role: str
    reason: str
    name: str
    ifc_class: str
    building: int | None


class Bars(Record):
    """Reinforcing bars that were read, and those of them that were found to lie in a member."""

    read: int
    placed: int


class RuleInfo(Record):
    id: str
    title: str
    pack: str
    clause: str
    reference: str
    """The standard and its clause, as they are cited."""
    source: Source
    """How well the limit is confirmed."""
    why: str
    severities: tuple[Severity, ...]
    """Those that it can have, worst first."""
    tightened_by: tuple[str, ...] = ()
    """The user's packs that changed it."""


class RuleResult(RuleInfo):
    counts: dict[Literal["pass", "fail", "undetermined", "not_applicable"], int]
    """Subjects by outcome. Waived ones keep their outcome."""
    assumptions: tuple[str, ...] = ()
    """The defaults, estimates and declarations that its passes rest on."""


class WaiverUse(Waiver):
    state: Literal["used", "unused", "expired", "ignored"]
    """`ignored` means that the check was asked to apply no waivers."""
    remark: str = ""
    """Why it is unused or expired."""


class Schedule(Record):
    """A table of what the building needs, such as bands or bars."""

    title: str
    building: int | None
    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    note: str = ""


class Report(Record):
    """The result of checking one project."""

    version: Literal[1] = Field(1, alias="schema")
    """The version of this format. Keys may be added within a version."""
    verdict: Verdict
    verdict_reason: str
    lowered: tuple[str, ...] = ()
    """What in a screened submission lowers the demand below the defaults, or sets a rule aside."""
    checked_on: date
    product: Product
    project: ProjectInfo
    files: tuple[FileInfo, ...]
    packs: tuple[PackInfo, ...]
    assumptions: tuple[str, ...]
    """Every default that was used."""
    notes: tuple[str, ...]
    """Remarks on how the inputs were understood. Each building has its own too."""
    buildings: tuple[BuildingFigures, ...]
    """Tallest first."""
    findings: tuple[Finding, ...]
    """Worst first, and failures before the rest."""
    waivers: tuple[WaiverUse, ...]
    revision: Revision | None = None
    rules: tuple[RuleResult, ...]
    """Every rule that was run."""
    left_out: tuple[RuleInfo, ...]
    """The rules that the user chose not to run."""
    schedules: tuple[Schedule, ...]
    bars: Bars
    elements: tuple[ElementInfo, ...]
    """One for each IFC element, bars aside."""
    details: SkipJsonSchema[InstanceOf[Details]] = Field(default_factory=Details, exclude=True, repr=False)

    def rule(self, rule_id: str) -> RuleResult:
        """A rule that was run, by its id."""
        return self._rules[rule_id]

    @cached_property
    def _rules(self) -> dict[str, RuleResult]:
        return {rule.id: rule for rule in self.rules}
