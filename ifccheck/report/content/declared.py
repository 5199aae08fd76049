"""The engineer's declared values beside the model's, each with the result of its own check."""

import re
from collections import defaultdict
from collections.abc import Sequence

from ifccheck.report.content.clauses import RESULTS, gravest
from ifccheck.report.content.findings import Entry
from ifccheck.report.content.table import Table, table
from ifccheck.report.figures import DeclaredItem
from ifccheck.report.model import Report
from ifccheck.report.text import listed

# How a row's name ends, and the label of the check on that direction.
_DIRECTION = re.compile(r"along [XY]$")


def declared_design(report: Report, building: int, found: Sequence[Entry]) -> Table:
    by_check: dict[tuple[str, str], list[DeclaredItem]] = defaultdict(list)
    for item in report.buildings[building].declared:
        by_check[item.rule, _direction(item.item)].append(item)
    own = [entry for entry in found if entry.finding.building in (building, None)]
    rows: list[tuple[str, ...]] = []
    for (rule, direction), items in by_check.items():
        result = _result(report, rule, direction, own)
        parts = zip(*((it.item, it.declared, it.computed) for it in items), strict=True)
        rows.append((*map(", ".join, parts), result))
    return table(
        "The declared design beside the model's",
        ("Item", "Declared", "Computed", "Result"),
        rows,
        note="A declared value on the safe side passes. Where two share a row, the lower is compared.",
    )


def _direction(text: str) -> str:
    return found[0] if (found := _DIRECTION.search(text)) else ""


def _result(report: Report, rule: str, direction: str, found: Sequence[Entry]) -> str:
    """A finding that names no direction concerns both."""
    against = [
        entry
        for entry in found
        if entry.rule.id == rule
        and any(_direction(instance.label) in ("", direction) for instance in entry.finding.instances)
    ]
    if kind := gravest(against):
        numbers = listed(str(entry.number) for entry in against if entry.number)
        return RESULTS[kind] + (f": see finding {numbers}" if numbers else "")
    counts = next((it.counts for it in report.rules if it.id == rule), None)
    return RESULTS["left-out" if counts is None else "pass" if counts["pass"] else "idle"]
