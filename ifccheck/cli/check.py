"""The `check` command."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ifccheck.cli.console import progress_bar, show
from ifccheck.errors import CheckError

if TYPE_CHECKING:
    from ifccheck.report.model import Report

FAILED = 1
INCOMPLETE = 3
# The share of the progress bar that the check takes, where files are written after it.
CHECKING = 0.75


class FailOn(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"
    NEVER = "never"


class BcfVersion(StrEnum):
    V2_1 = "2.1"
    V3_0 = "3.0"


def _option(flag: str, value: str | None, text: str) -> Any:
    return typer.Option(flag, metavar=value, help=text, show_default=False, case_sensitive=False)


Models = Annotated[
    list[Path], typer.Argument(metavar="MODEL", help="IFC files. Several are one federated project.")
]
ProjectFile = Annotated[Path | None, _option("--project", "FILE", "The project file. Flags win over it.")]
Zone = Annotated[str | None, _option("--zone", "ZONE", "The seismic zone: II, III, IV or V.")]
Town = Annotated[str | None, _option("--town", "NAME", "A town, to look the zone up.")]
Soil = Annotated[str | None, _option("--soil", "SOIL", "The soil: rock, medium or soft.")]
RuleFolders = Annotated[list[Path] | None, _option("--rules", "DIR", "A folder of your own rule packs.")]


def check(
    models: Models,
    project: ProjectFile = None,
    zone: Zone = None,
    town: Town = None,
    soil: Soil = None,
    schedule: Annotated[list[Path] | None, _option("--schedule", "FILE", "A reinforcement schedule.")] = None,
    out: Annotated[
        Path | None, _option("--out", "DIR", "Write report.json, issues.bcf and report.html here.")
    ] = None,
    json: Annotated[Path | None, _option("--json", "FILE", "Write the JSON report.")] = None,
    bcf: Annotated[Path | None, _option("--bcf", "FILE", "Write BCF issues.")] = None,
    html: Annotated[Path | None, _option("--html", "FILE", "Write the report as a web page.")] = None,
    pdf: Annotated[Path | None, _option("--pdf", "FILE", "Write the scrutiny report as a PDF.")] = None,
    xlsx: Annotated[Path | None, _option("--xlsx", "FILE", "Write the findings as a workbook.")] = None,
    junit: Annotated[Path | None, _option("--junit", "FILE", "Write JUnit XML, for CI.")] = None,
    bcf_version: Annotated[
        BcfVersion | None, _option("--bcf-version", None, "Default: 2.1, or that of the previous BCF file.")
    ] = None,
    previous: Annotated[
        Path | None, _option("--previous", "FILE", "The last JSON report or BCF file, to compare with.")
    ] = None,
    rules: RuleFolders = None,
    select: Annotated[
        list[str] | None, _option("--select", "RULES", "Run only these rules: ids, packs or patterns.")
    ] = None,
    ignore: Annotated[list[str] | None, _option("--ignore", "RULES", "Leave these rules out.")] = None,
    no_waivers: Annotated[
        bool, _option("--no-waivers", None, "Apply none of the project's waivers.")
    ] = False,
    fail_on: Annotated[
        FailOn, _option("--fail-on", None, "The least severity that gives exit status 1. Default: error.")
    ] = FailOn.ERROR,
    fail_on_new: Annotated[
        bool, _option("--fail-on-new", None, "Count only what is new or worse since --previous.")
    ] = False,
    require_complete: Annotated[
        bool, _option("--require-complete", None, "Exit with 3 if the verdict is incomplete.")
    ] = False,
) -> None:
    """Check a model, print a summary and write reports.

    Exit status: 0 no failure at or above --fail-on, 1 there is one, 2 the check could not be made,
    3 the verdict is incomplete and --require-complete was given.
    """
    if fail_on_new and previous is None:
        raise CheckError("--fail-on-new needs something to compare with. Add --previous FILE.")
    if out:
        json, bcf, html = json or out / "report.json", bcf or out / "issues.bcf", html or out / "report.html"
    wanted = {"json": json, "bcf": bcf, "html": html, "pdf": pdf, "xlsx": xlsx, "junit": junit}
    targets = {kind: path for kind, path in wanted.items() if path}
    inputs = [*models, *(schedule or ()), *(rules or ()), *([project] if project else ())]
    share = CHECKING if targets else 1.0

    with progress_bar() as progress:
        from ifccheck.pipeline.start import warm_up

        warm_up()

        from ifccheck.project.load import load_project
        from ifccheck.report.outputs import vet, write_all
        from ifccheck.report.summary import summary

        vet(targets, inputs, previous)
        settings = load_project(project, zone=zone, town=town, soil=soil)

        from ifccheck.pipeline.check import check as run

        report = run(
            models,
            settings,
            schedules=schedule or (),
            rules=rules or (),
            select=select or (),
            ignore=ignore or (),
            waivers=not no_waivers,
            previous=previous,
            progress=lambda stage, done: progress(stage, done * share),
        )
        report = write_all(
            report,
            targets,
            bcf_version and bcf_version.value,
            lambda stage, done: progress(stage, share + done * (1 - share)),
        )
    show(summary(report, list(targets.values())))
    raise typer.Exit(exit_status(report, fail_on, fail_on_new, require_complete))


def exit_status(report: "Report", fail_on: FailOn, new_only: bool, require_complete: bool) -> int:
    from ifccheck.pipeline.verdict import has_doubts

    levels = list(FailOn)
    gated = () if fail_on is FailOn.NEVER else levels[: levels.index(fail_on) + 1]
    for finding in report.findings:
        if finding.stands and finding.severity in gated and not (new_only and finding.change == "unchanged"):
            return FAILED
    # A known error makes the verdict a fail, and must not let a missing input through with it.
    is_incomplete = has_doubts(report) if new_only else report.verdict == "incomplete"
    return INCOMPLETE if require_complete and is_incomplete else 0
