"""Each submission's folder of reports, with the record that lets a batch resume."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Literal

from pydantic import ValidationError

from ifccheck.errors import CheckError
from ifccheck.report.files import write_whole
from ifccheck.report.findings import Record
from ifccheck.report.text import plain
from ifccheck.service.office import REPORTS, Limits, Office, digest
from ifccheck.service.result import Result

FOLDER = "reports"
RECORD = "record.json"


class _Record(Record):
    version: Literal[1] = 1
    submission: str
    fingerprint: str
    limits: Limits
    result: Result


def home(name: str) -> str:
    """A submission's folder within the output. Names that differ only in case get different ones."""
    slug = re.sub("[^a-z0-9]+", "-", name.lower())[:40].strip("-")
    return f"{FOLDER}/{slug or 'submission'}-{digest([name])[:12]}"


def recall(folder: Path, fingerprint: str, office: Office) -> Result | None:
    """The earlier result, if it still holds. A record of another version counts as none."""
    try:
        record = _Record.model_validate_json((folder / RECORD).read_bytes())
    except (OSError, ValidationError):
        return None
    is_whole = all((folder / name).is_file() for name in office.reports.values())
    holds = {
        None: is_whole,
        "refused": True,
        "time-limit": office.limits.seconds <= record.limits.seconds,
        "memory-limit": office.limits.megabytes <= record.limits.megabytes,
        # The machine may have been at fault, so the work counts as unfinished.
        "crashed": False,
    }
    return record.result if record.fingerprint == fingerprint and holds[record.result.cause] else None


def forget(folder: Path) -> None:
    """So that no report outlives the inputs that it was made from."""
    for name in (RECORD, *REPORTS.values()):
        try:
            (folder / name).unlink(missing_ok=True)
        except OSError as error:
            raise CheckError(
                f"{folder / name} cannot be replaced: {error.strerror}. Close it, and run the batch again."
            ) from None


def keep(
    folder: Path, name: str, fingerprint: str, limits: Limits, result: Result, reports: Mapping[str, bytes]
) -> None:
    """The record is written last, so that it stands only for finished work."""
    write_whole({folder / file: content for file, content in reports.items()})
    record = _Record(submission=plain(name), fingerprint=fingerprint, limits=limits, result=result)
    write_whole({folder / RECORD: record.model_dump_json(indent=1).encode()})
