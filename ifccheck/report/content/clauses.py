"""The outcome of every rule, clause by clause."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from ifccheck.report.content.findings import Entry
from ifccheck.report.model import Report, RuleInfo, RuleResult

RESULTS = {
    "error": "Error",
    "warning": "Warning",
    "note": "Note",
    "undetermined": "Not decided",
    "waived": "Waived",
    "pass": "Passes",
    "idle": "Does not apply",
    "left-out": "Left out",
}
# A rule takes the first of these that any of its findings has. A note must not hide an open question.
_GRAVEST_FIRST = ("error", "warning", "undetermined", "waived", "note")


@dataclass(frozen=True)
class Clause:
    """`counts` are the subjects that pass, fail and are undecided, and its passes rest on `assumptions`.

    `findings` are the numbers of its failures.
    """

    rule: str
    clause: str
    title: str
    source: str
    assumptions: tuple[str, ...]
    kind: str
    result: str
    counts: tuple[int, int, int]
    findings: tuple[int, ...]


@dataclass(frozen=True)
class Standard:
    """A pack's rules, in the order of their clauses."""

    name: str
    title: str
    clauses: tuple[Clause, ...]


def standards(report: Report, found: Sequence[Entry]) -> list[Standard]:
    by_rule: dict[str, list[Entry]] = defaultdict(list)
    for entry in found:
        by_rule[entry.rule.id].append(entry)
    by_pack: dict[str, list[Clause]] = defaultdict(list)
    for rule in sorted((*report.rules, *report.left_out), key=lambda rule: _in_order(rule.clause)):
        by_pack[rule.pack].append(_clause(rule, by_rule[rule.id]))
    titles = {pack.name: pack.title for pack in report.packs}
    return [
        Standard(name, titles.get(name, name), tuple(by_pack[name]))
        for name in sorted(by_pack, key=_in_order)
    ]


def gravest(found: Sequence[Entry]) -> str | None:
    kinds = {entry.kind for entry in found}
    return next((kind for kind in _GRAVEST_FIRST if kind in kinds), None)


def _clause(rule: RuleInfo, found: Sequence[Entry]) -> Clause:
    kind, counts = "left-out", (0, 0, 0)
    assumed = rule.assumptions if isinstance(rule, RuleResult) else ()
    if isinstance(rule, RuleResult):
        counts = rule.counts["pass"], rule.counts["fail"], rule.counts["undetermined"]
        kind = gravest(found) or ("pass" if counts[0] else "idle")
    numbers = tuple(entry.number for entry in found if entry.number)
    return Clause(
        rule.id, rule.clause, rule.title, rule.source, assumed, kind, RESULTS[kind], counts, numbers
    )


def _in_order(text: str) -> list[str]:
    """So that 7.9 comes before 7.10."""
    return [part.zfill(9) if part.isdigit() else part for part in re.split(r"(\d+)", text)]
