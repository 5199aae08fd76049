"""Reads the findings of an earlier check, from its JSON report or its BCF file."""

from pathlib import Path

from pydantic import Field, ValidationError

from ifccheck.errors import CheckError
from ifccheck.project.text import decode
from ifccheck.report.findings import Finding, PastFinding, Record, Revision
from ifccheck.report.revisions.compare import Past

# The report of a tower of 10,000 elements is about a fiftieth of this.
LARGEST_JSON = 500 * 2**20


class _Earlier(Record):
    """Only what the comparison uses, so that a report from any release of this format will do."""

    version: int = Field(alias="schema")
    findings: tuple[Finding, ...]
    revision: Revision | None = None


def read_previous(path: Path) -> Past:
    try:
        with path.open("rb") as file:
            start = file.read(2)
        if start == b"PK":
            from ifccheck.report.bcf.read import read_archive
            from ifccheck.report.bcf.record import past_findings

            return Past(path.name, past_findings(read_archive(path).topics))
        if path.stat().st_size > LARGEST_JSON:
            raise CheckError(f"{path} is over {LARGEST_JSON // 2**20} MB, which is too large for a report.")
        return _from_json(path)
    except OSError as error:
        raise CheckError(
            f"The previous report {path} cannot be read: {error.strerror}. On a first run, leave --previous out."
        ) from error


def _from_json(path: Path) -> Past:
    try:
        earlier = _Earlier.model_validate_json(decode(path.read_bytes(), str(path)))
    except ValidationError as error:
        raise CheckError(
            f"{path} is neither a JSON report that this release of ifccheck can read nor a BCF file. "
            "Give --previous the report.json or issues.bcf of the last check."
        ) from error
    if earlier.version != 1:
        raise CheckError(f"{path} is in report format {earlier.version}. Upgrade ifccheck to read it.")
    ended = earlier.revision.ended if earlier.revision else ()
    return Past(path.name, (*map(PastFinding.of, earlier.findings), *ended))
