"""Sets our own text for print: raised powers in units, and quotation marks around a setting's name."""

import re

from ifccheck.report.findings import Finding
from ifccheck.report.model import Report

_POWER = re.compile(r"(?:(?<=\d )|(?<=N/))mm?[234]\b")
_SETTING = re.compile(r"`[^`]+`")
_RAISED = str.maketrans("234", "²³⁴")


class Typography:
    """Leaves alone the names that our sentences quote, such as a slab called "Deck 12 m2"."""

    def __init__(self, report: Report) -> None:
        self._report = report
        names = {element.name for element in report.elements}
        names |= {floor.name for building in report.buildings for floor in building.floors}
        labels = {instance.label for finding in report.findings for instance in finding.instances}
        names |= {part for label in labels for part in label.split(", ")}
        at_risk = sorted((name for name in names if _POWER.search(name) or "`" in name), key=len)
        kept = "|".join(map(re.escape, reversed(at_risk))) or "(?!)"
        self._marks = re.compile(f"(?P<name>{kept})|(?P<setting>{_SETTING.pattern})|{_POWER.pattern}")

    def __call__(self, text: str) -> str:
        return self._marks.sub(_set, text)

    def report(self) -> Report:
        """With its findings and schedules set. The sentences of a user's pack stay as they were typed."""
        report = self._report
        ours = {pack.name for pack in report.packs if pack.builtin}
        findings = tuple(self._finding(it, report.rule(it.rule).pack in ours) for it in report.findings)
        schedules = tuple(
            it.model_copy(update={"rows": tuple(tuple(map(self, row)) for row in it.rows)})
            for it in report.schedules
        )
        return report.model_copy(update={"findings": findings, "schedules": schedules})

    def _finding(self, finding: Finding, is_ours: bool) -> Finding:
        instances = tuple(
            it.model_copy(update={"working": self(it.working)}) if _POWER.search(it.working) else it
            for it in finding.instances
        )
        sentences = {"message": self(finding.message), "remedy": self(finding.remedy)} if is_ours else {}
        return finding.model_copy(update={"instances": instances, **sentences})


def _set(found: re.Match[str]) -> str:
    if found["name"]:
        return found[0]
    return f"“{found[0][1:-1]}”" if found["setting"] else found[0].translate(_RAISED)
