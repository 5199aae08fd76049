"""Findings as a reader meets them: numbered, the worst first, and the undecided ones by what they need."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ifccheck.report import words
from ifccheck.report.findings import Finding, Instance
from ifccheck.report.model import Report, RuleResult
from ifccheck.report.text import capitalised, counted, first_sentence

MOST_FIRST = 3
# The half of a message that cites a standard, which a first reading can do without.
_CITING = re.compile(r"; [^;]*\bIS \d.*")


@dataclass(frozen=True)
class Entry:
    """`index` is the finding's place in the report. Failures have a `number`, which drawings cite.

    `kind` is the severity of a failure that stands, or else "waived" or "undetermined".
    """

    index: int
    number: int | None
    kind: str
    finding: Finding
    rule: RuleResult
    building: str
    where: str

    @property
    def label(self) -> str:
        if self.kind == "undetermined":
            return f"Not decided: possible {self.finding.severity}"
        return f"Waived {self.finding.severity}" if self.kind == "waived" else capitalised(self.kind)

    @property
    def gist(self) -> str:
        """What is wrong, in one sentence."""
        sentence = first_sentence(self.finding.message)
        return self._in_building(_CITING.sub(".", sentence))

    @property
    def message(self) -> str:
        return self._in_building(self.finding.message)

    @property
    def requirement(self) -> str:
        return self._in_building(self.rule.title)

    @property
    def confirmation(self) -> str:
        return words.SOURCES[self.finding.source] or self._own_source

    @property
    def floors(self) -> list[int]:
        return sorted({instance.floor for instance in self.finding.instances if instance.floor})

    @property
    def _own_source(self) -> str:
        """A user's pack, and the checks on the model, cite no standard."""
        return (
            "The limit is from the standard's own text." if self.finding.reference.startswith("IS ") else ""
        )

    def _in_building(self, text: str) -> str:
        return f"{self.building}: {text}" if self.building else text


@dataclass(frozen=True)
class Gap:
    """An input, and the findings that wait for it."""

    needs: str
    entries: tuple[Entry, ...]

    @property
    def extent(self) -> str:
        return counted(len({entry.rule.id for entry in self.entries}), "rule")


def entries(report: Report) -> list[Entry]:
    """The failures that stand, then the waived ones, then what could not be decided."""
    ordered = sorted(enumerate(report.findings), key=lambda it: (it[1].status != "fail", bool(it[1].waiver)))
    return [
        Entry(
            index=index,
            number=number if finding.status == "fail" else None,
            kind="waived" if finding.waiver else finding.severity if finding.stands else "undetermined",
            finding=finding,
            rule=report.rule(finding.rule),
            building=words.building_name(report, finding.building),
            where=words.where(report, finding),
        )
        for number, (index, finding) in enumerate(ordered, 1)
    ]


def first_to_mend(found: Sequence[Entry]) -> list[Entry]:
    """The worst few, of different rules."""
    by_rule: dict[str, Entry] = {}
    for entry in found:
        if entry.kind in ("error", "warning"):
            by_rule.setdefault(entry.rule.id, entry)
    return list(by_rule.values())[:MOST_FIRST]


def gaps(found: Sequence[Entry]) -> list[Gap]:
    waiting: dict[str, list[Entry]] = {}
    for entry in found:
        if entry.number is None:
            waiting.setdefault(entry.finding.needs or "", []).append(entry)
    return [Gap(needs, tuple(group)) for needs, group in waiting.items()]


def place(instance: Instance) -> str:
    """Such as "C2, grid B/1, floor 3"."""
    return capitalised(words.instance_line(instance.model_copy(update={"working": ""})))
