"""What the engine hands back: packs, rules, checks and findings."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal, Protocol

from ifccheck.engine.vocabulary import Place, Value
from ifccheck.project.waiver import Waiver

Source = Literal["text", "secondary", "unconfirmed"]


class Outcome(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    UNDETERMINED = "undetermined"
    NOT_APPLICABLE = "not_applicable"


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"

    @property
    def rank(self) -> int:
        """0 for the worst."""
        return _RANKS[self]


_RANKS = {severity: rank for rank, severity in enumerate(Severity)}


@dataclass(frozen=True)
class Pack:
    """`cite` is the short name used before a clause. A pack that is not built in is the user's."""

    name: str
    edition: int | None
    title: str
    cite: str
    version: str
    builtin: bool


@dataclass(frozen=True, eq=False)
class Rule:
    """`severities` are those it can have, worst first. `tightened_by` are users' packs that changed it."""

    id: str
    title: str
    clause: str
    source: Source
    why: str
    kind: str
    severities: tuple[Severity, ...]
    pack: Pack
    tightened_by: tuple[Pack, ...] = ()

    @property
    def reference(self) -> str:
        """Such as "IS 13920:2016 cl. 7.1.1" or "IS 4326:1993 Table 4"."""
        return f"{self.pack.cite} {'cl. ' if self.clause[:1].isdigit() else ''}{self.clause}".strip()


@dataclass(frozen=True)
class Working:
    """The two sides of the comparison that decided, in `unit`, and the same in words."""

    actual: Value | None
    limit: Value | None
    unit: str | None
    text: str


class Check(Protocol):
    """One rule on one subject. The place, working, notes and values are worked out when asked for."""

    @property
    def rule(self) -> Rule: ...

    @property
    def outcome(self) -> Outcome: ...

    @property
    def needs(self) -> str | None:
        """The input that would settle an undetermined check. It completes "This needs ..."."""

    @property
    def subject(self) -> object:
        """As the kind's `find` gave it, or None where the subjects could not be found."""

    @property
    def severity(self) -> Severity:
        """For an undetermined check, the worst that it could have here."""

    @property
    def place(self) -> Place: ...

    @property
    def working(self) -> Working: ...

    @property
    def notes(self) -> tuple[str, ...]:
        """The defaults, estimates and declarations that the outcome rests on."""

    def value(self, name: str, unit: str = "") -> Value | None:
        """One of the rule's `let` values, in `unit` if it has one, or None where it is unknown."""


@dataclass(frozen=True)
class Finding:
    """One cause: failed or undetermined checks of one rule, building, severity and group.

    `key` tells it from the rule's other findings, and is the same on every run.
    """

    rule: Rule
    outcome: Outcome
    severity: Severity
    building: int | None
    needs: str | None
    key: str
    message: str
    remedy: str
    notes: tuple[str, ...]
    instances: tuple[Check, ...]
    waiver: Waiver | None = None


@dataclass(frozen=True)
class RuleResult:
    """`checks` leaves out the subjects that the rule does not apply to; `counts` has all four outcomes.

    `notes` are the defaults, estimates and declarations that its passes rest on.
    """

    rule: Rule
    counts: Mapping[Outcome, int]
    checks: tuple[Check, ...]
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class WaiverUse:
    """`checks` is how many failed or undetermined checks it matches. An expired waiver waives none.

    `remark` says why one is expired or unused.
    """

    waiver: Waiver
    state: Literal["used", "unused", "expired"]
    checks: int
    remark: str = ""


@dataclass(frozen=True)
class Judgement:
    """`results` has every rule that ran, by id. `findings` are worst first, failures before the rest."""

    results: Mapping[str, RuleResult]
    findings: tuple[Finding, ...]
    waivers: tuple[WaiverUse, ...] = ()
