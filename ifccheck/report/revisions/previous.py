"""Reads the findings of an earlier check, from its JSON report or its BCF file."""

from pathlib import Path

from pydantic import Field, ValidationError

from ifccheck.errors import CheckError
from ifccheck.project.text import read_text
from ifccheck.report.files import is_zipped
from ifccheck.report.findings import Finding, PastFinding, Record, Revision
from ifccheck.report.revisions.compare import Past

# The report of a tower of 10,000 elements is about a fiftieth of this.
LARGEST_JSON = 500_000_000


class _Earlier(Record):
    """Only what the comparison uses, so that a report from any release of this format will do."""

    version: int = Field(alias="schema")
    findings: tuple[Finding, ...]
    revision: Revision | None = None


def read_previous(path: Path) -> Past:
    if is_zipped(path):
        from ifccheck.report.bcf.read import read_archive
        from ifccheck.report.bcf.record import past_findings

        return Past(path.name, past_findings(read_archive(path).topics))
    if not path.exists():
        raise CheckError(f"The previous report {path} does not exist. On a first run, leave --previous out.")
    try:
        earlier = _Earlier.model_validate_json(read_text(path, LARGEST_JSON))
    except ValidationError as error:
        raise CheckError(
            f"{path} is neither a JSON report that this release of ifccheck can read nor a BCF file. "
            "Give --previous the report.json or issues.bcf of the last check."
        ) from error
    if earlier.version != 1:
        raise CheckError(f"{path} is in report format {earlier.version}. Upgrade ifccheck to read it.")
    ended = earlier.revision.ended if earlier.revision else ()
    return Past(path.name, (*map(PastFinding.of, earlier.findings), *ended))
