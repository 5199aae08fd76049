"""The `batch` command."""

from collections import Counter
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from ifccheck.cli.check import FAILED, RuleFolders, Soil, Town, Zone
from ifccheck.cli.console import show
from ifccheck.errors import CheckError

SECONDS = 600
MEGABYTES = 4096
# The modules that each extra brings.
EXTRAS = {
    "pdf": ("typst",),
    "cluster": ("distributed",),
    "server": ("fastapi", "python_multipart", "typst", "uvicorn"),
}

Authority = Annotated[
    Path | None,
    typer.Option("--project", metavar="FILE", help="Your settings, which win over every submission's."),
]
Workers = Annotated[
    int | None, typer.Option(min=1, metavar="N", help="Checks at once. Default: one for each core.")
]
TimeLimit = Annotated[int, typer.Option(min=1, max=10**6, metavar="SECONDS", help="For one submission.")]
MemoryLimit = Annotated[int, typer.Option(min=1, metavar="MB", help="For one submission.")]


def need_extra(what: str, extra: str) -> None:
    if not all(map(find_spec, EXTRAS[extra])):
        raise CheckError(f'{what} needs the {extra} extra. Install it with: pip install "ifccheck[{extra}]"')


def batch(
    folder: Annotated[
        Path, typer.Argument(metavar="DIR", help="Each model, folder or zip in it is one submission.")
    ],
    out: Annotated[Path, typer.Option("--out", metavar="OUT", help="The folder for the reports.")],
    project: Authority = None,
    zone: Zone = None,
    town: Town = None,
    soil: Soil = None,
    rules: RuleFolders = None,
    pdf: Annotated[bool, typer.Option("--pdf", help="Write each scrutiny report as a PDF too.")] = False,
    workers: Workers = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run the checks on this Dask scheduler.")
    ] = None,
    time_limit: TimeLimit = SECONDS,
    memory_limit: MemoryLimit = MEGABYTES,
) -> None:
    """Screen a folder of submissions. Run it again to resume.

    Exit status: 0 all were checked and none fails, 1 one fails or could not be checked,
    2 the batch could not be run.
    """
    if pdf:
        need_extra("--pdf", "pdf")
    if scheduler:
        need_extra("--scheduler", "cluster")
    if scheduler and workers:
        raise CheckError("With --scheduler, the cluster decides how many checks run. Leave --workers out.")

    from ifccheck.project.load import load_project
    from ifccheck.report.text import counted, first_few, plain
    from ifccheck.report.words import SCREENING
    from ifccheck.service.batch.run import run_batch
    from ifccheck.service.batch.summary import INDEX, ORDER, SUMMARY
    from ifccheck.service.office import Limits, open_office

    settings = load_project(project, zone=zone, town=town, soil=soil)
    office = open_office(settings, rules or (), Limits(time_limit, memory_limit), pdf)
    outcome = run_batch(
        folder,
        out,
        office,
        workers=workers,
        scheduler=scheduler,
        apart=[*(rules or ()), *([project] if project else ())],
        tell=lambda line: typer.echo(plain(line), err=True),
    )
    verdicts = Counter(row.verdict for row in outcome.rows)
    tally = ", ".join(f"{verdicts[it]:,} {it.replace('-', ' ')}" for it in ORDER if verdicts[it])
    lowered = sum(bool(row.result and row.result.lowered) for row in outcome.rows)
    lines = [
        f"{counted(len(outcome.rows), 'submission')}: {tally}.",
        f"{counted(lowered, 'lowers', 'lower')} the demand below the defaults." if lowered else "",
        f"{counted(outcome.reused, 'was', 'were')} unchanged since the last run." if outcome.reused else "",
        f"Part of no submission: {first_few(outcome.strays, 5, ', ')}." if outcome.strays else "",
        f"Written: {out / INDEX} and {out / SUMMARY}",
        SCREENING,
    ]
    show("\n".join(map(plain, filter(None, lines))))
    raise typer.Exit(FAILED if verdicts["fail"] or verdicts["not-checked"] else 0)
