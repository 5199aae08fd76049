"""What became of one submission, in as much as a list of many needs."""

from typing import Literal

from ifccheck.report.findings import Record
from ifccheck.report.model import Report, Verdict
from ifccheck.report.text import plain_lines, shortened
from ifccheck.report.words import headline

Cause = Literal["refused", "time-limit", "memory-limit", "crashed"]

LONGEST_REASON = 2000


class Result(Record):
    """The outcome of a check, or why there is none."""

    verdict: Verdict | Literal["not-checked"]
    reason: str
    cause: Cause | None = None
    """Why it is `not-checked`. `refused` means that the submission must be mended."""
    project: str | None = None
    zone: str | None = None
    errors: int | None = None
    warnings: int | None = None
    notes: int | None = None
    undetermined: int | None = None
    """Rules that could not be decided."""
    worst: str | None = None
    """The gravest failure."""
    lowered: tuple[str, ...] = ()
    """What in the submission lowers the demand below the defaults."""
    unused: tuple[str, ...] = ()
    """Its files that are no model, project file or schedule."""
    seconds: float = 0.0


def result_of(report: Report, unused: tuple[str, ...]) -> Result:
    standing = [finding for finding in report.findings if finding.stands]
    severities = [finding.severity for finding in standing]
    return Result(
        verdict=report.verdict,
        reason=report.verdict_reason,
        project=report.project.name,
        zone=report.project.zone,
        errors=severities.count("error"),
        warnings=severities.count("warning"),
        notes=severities.count("note"),
        undetermined=len({f.rule for f in report.findings if f.status == "undetermined" and not f.waiver}),
        worst=headline(report, standing[0]) if standing else None,
        lowered=report.lowered,
        unused=unused,
    )


def not_checked(cause: Cause, reason: str) -> Result:
    return Result(verdict="not-checked", cause=cause, reason=shortened(plain_lines(reason), LONGEST_REASON))
