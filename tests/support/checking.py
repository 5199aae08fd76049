"""Running the whole check from a test, and asking what it found."""

import os
import tempfile
from pathlib import Path

import ifccheck

OPTIONS = ("schedules", "rules", "select", "ignore", "previous")


def run(model, **project):
    """Check a builder, a path or a list of paths. Keywords are the project file's keys, or OPTIONS.

    The zone is IV unless a zone or a town is given.
    """
    options = {name: project.pop(name) for name in OPTIONS if name in project}
    if "town" not in project:
        project.setdefault("zone", "IV")
    if isinstance(model, str | os.PathLike | list | tuple):
        return ifccheck.check(model, project, **options)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.ifc")
        model.write(path)
        return ifccheck.check(path, project, **options)


def findings(report, rule, status="fail"):
    report.rule(rule)  # A misspelt id must not look like a rule that found nothing.
    return [finding for finding in report.findings if (finding.rule, finding.status) == (rule, status)]


def instances(report, rule, status="fail"):
    return [instance for finding in findings(report, rule, status) for instance in finding.instances]


def failed(report, rule):
    """The GUIDs that a rule fails on. A failure with no element gives None."""
    return {instance.element for instance in instances(report, rule)}


def failed_floors(report, rule):
    return {instance.floor for instance in instances(report, rule)}


def outcomes(report, rule):
    """Which of "pass", "fail" and "undetermined" a rule had. It is empty where the rule did not apply."""
    return {outcome for outcome, n in report.rule(rule).counts.items() if n and outcome != "not_applicable"}
