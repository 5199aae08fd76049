"""Runs typst on our template, in a folder of its own.

The report reaches the template as JSON, whose strings typst prints and never reads as source.
The template imports no package, so nothing is fetched.
"""

import json
from datetime import UTC, datetime, time
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from ifccheck.report.model import Report
from ifccheck.report.pdf.contents import Pictures, contents
from ifccheck.report.text import plain

SOURCES = ("report.typ", "parts.typ")


def render(report: Report) -> bytes:
    pictures = Pictures()
    data = json.dumps(_printable(contents(report, pictures))).encode()
    sources = {name: (files(__package__) / name).read_bytes() for name in SOURCES}
    with TemporaryDirectory(prefix="ifccheck-") as name:
        folder = Path(name)
        for file, content in {**sources, **pictures.files, "report.json": data}.items():
            (folder / file).write_bytes(content)
        # The date of the check, so that one report always gives the same file.
        made = datetime.combine(report.checked_on, time(), UTC)
        return typst.compile(folder / SOURCES[0], root=folder, timestamp=made)


def _printable(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _printable(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_printable(item) for item in value]
    return plain(value) if isinstance(value, str) else value
