"""The verdict, and the sentence that explains it."""

from collections.abc import Sequence

from ifccheck.project.words import System
from ifccheck.report.findings import Finding
from ifccheck.report.model import Report, RuleInfo, Verdict
from ifccheck.report.text import counted
from ifccheck.report.words import UNSEEN, blind_spots, tally


def verdict(
    findings: Sequence[Finding], systems: Sequence[System], left_out: Sequence[RuleInfo]
) -> tuple[Verdict, str]:
    standing = [finding for finding in findings if finding.stands]
    doubts = _doubts(findings, systems, left_out)
    waived = [finding for finding in findings if finding.waiver]
    aside = [f"{counted(len(waived), 'finding is', 'findings are')} waived."] if waived else []
    if any(finding.severity == "error" for finding in standing):
        return "fail", " ".join([f"The check found {tally(standing)}.", *doubts, *aside])
    found = f"The check found {tally(standing)}" if standing else ""
    if doubts:
        return "incomplete", " ".join([*doubts, *([f"{found}."] if found else []), *aside])
    if lesser := {f.rule for f in findings if f.status == "undetermined" and not f.waiver}:
        aside.append(f"{counted(len(lesser), 'lesser rule')} could not be decided.")
    if left_out:
        aside.append(f"{counted(len(left_out), 'rule was', 'rules were')} left out.")
    return "pass", " ".join([f"{found}, and no error." if found else "No error stands.", *aside])


def has_doubts(report: Report) -> bool:
    """Whether the verdict would be incomplete with its errors set aside."""
    systems = [System(building.system) for building in report.buildings]
    return bool(_doubts(report.findings, systems, report.left_out))


def _doubts(
    findings: Sequence[Finding], systems: Sequence[System], left_out: Sequence[RuleInfo]
) -> list[str]:
    """Why an error could have been missed."""
    open_rules = {
        f.rule for f in findings if f.status == "undetermined" and f.severity == "error" and not f.waiver
    }
    skipped = [rule for rule in left_out if "error" in rule.severities or rule.id in UNSEEN]
    doubts = []
    if open_rules:
        doubts.append(f"{counted(len(open_rules), 'rule')} that could be an error could not be decided.")
    if skipped:
        were = "was" if len(skipped) == 1 else "were"
        doubts.append(f"{counted(len(skipped), 'rule')} that could be or hide an error {were} left out.")
    return [*doubts, *blind_spots(findings, systems)]
