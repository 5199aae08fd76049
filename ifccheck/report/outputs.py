"""Writes a report in the formats asked for."""

import os
from collections.abc import Callable, Mapping, Sequence
from importlib import import_module
from importlib.util import find_spec
from itertools import combinations
from pathlib import Path

from ifccheck.errors import CheckError
from ifccheck.report.files import is_zipped, protect, same_file, write_whole
from ifccheck.report.model import Report

PathLike = str | os.PathLike[str]

# Files that hold people's work, which a slip of a flag would otherwise replace.
WORK = {
    **dict.fromkeys((".ifc", ".ifczip", ".ifcxml"), "a model"),
    **dict.fromkeys((".yaml", ".yml"), "a project file"),
}
ISSUES = dict.fromkeys((".bcf", ".bcfzip"), "a BCF file")


def write(
    report: Report,
    *,
    json: PathLike | None = None,
    bcf: PathLike | None = None,
    html: PathLike | None = None,
    pdf: PathLike | None = None,
    xlsx: PathLike | None = None,
    junit: PathLike | None = None,
    bcf_version: str | None = None,
) -> None:
    """Write a report to the files given, each whole or not at all.

    What people have added to the previous BCF file, or to the one being replaced, is kept.
    Raises `CheckError` where a file cannot be written, or would replace one of the check's inputs.
    """
    wanted = {"json": json, "bcf": bcf, "html": html, "pdf": pdf, "xlsx": xlsx, "junit": junit}
    targets = {kind: Path(path) for kind, path in wanted.items() if path}
    vet(targets, report.details.inputs, report.details.previous)
    write_all(report, targets, bcf_version)


def vet(targets: Mapping[str, Path], inputs: Sequence[Path], previous: Path | None) -> None:
    """Refuse outputs that cannot or must not be written, before any time is spent on the check."""
    if "pdf" in targets and not find_spec("typst"):
        raise CheckError('A PDF needs the pdf extra. Install it with: pip install "ifccheck[pdf]"')
    for kind, path in targets.items():
        protect(inputs, path)
        # The previous report may be brought up to date in place, but not turned into another format.
        if previous and kind != ("bcf" if is_zipped(previous) else "json"):
            protect([previous], path)
        if like := (WORK if kind == "bcf" else WORK | ISSUES).get(path.suffix.lower()):
            raise CheckError(
                f"{path} is named like {like}, so no {kind.upper()} is written to it. Choose another name."
            )
        if path.is_dir():
            raise CheckError(f"{path} is a folder. Name a file in it, or use --out.")
        if path.exists() and not os.access(path, os.W_OK):
            raise CheckError(f"{path} is read-only. Choose another name, or allow writing to it.")
        if blocker := next((folder for folder in path.parents if folder.is_file()), None):
            raise CheckError(f"{path} cannot be written, as {blocker} is a file. Choose another folder.")
    for one, other in combinations(targets.values(), 2):
        if same_file(one, other) and not one.is_char_device():
            raise CheckError(f"Two reports would be written to {one}. Give each its own name.")


def write_all(
    report: Report,
    targets: Mapping[str, Path],
    bcf_version: str | None = None,
    progress: Callable[[str, float], object] = lambda stage, done: None,
) -> Report:
    """Write vetted targets, by format. The report comes back compared with any BCF file carried on."""
    contents = {}
    if "bcf" in targets:
        from ifccheck.report.bcf.update import update

        progress("Drawing the issues", 0.0)
        report, contents[targets["bcf"]] = update(report, targets["bcf"], bcf_version)
    for kind, path in targets.items():
        if kind != "bcf":
            progress(f"Writing {kind.upper()}", len(contents) / len(targets))
            content: str | bytes = import_module(f"ifccheck.report.{kind}").render(report)
            contents[path] = content.encode("utf-8") if isinstance(content, str) else content
    write_whole(contents)
    return report
