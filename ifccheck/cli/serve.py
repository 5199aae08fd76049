"""The `serve` command."""

from pathlib import Path
from typing import Annotated

import typer

from ifccheck.cli.batch import MEGABYTES, SECONDS, Authority, MemoryLimit, TimeLimit, Workers, need_extra
from ifccheck.cli.check import RuleFolders, Soil, Town, Zone


def serve(
    data: Annotated[Path, typer.Option(metavar="DIR", help="Where jobs are kept.")] = Path("ifccheck-data"),
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="To listen on. Any but loopback needs a token.")
    ] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any free one.")] = 8000,
    token: Annotated[
        str | None,
        typer.Option(metavar="TEXT", envvar="IFCCHECK_TOKEN", help="The secret that callers must send."),
    ] = None,
    project: Authority = None,
    zone: Zone = None,
    town: Town = None,
    soil: Soil = None,
    rules: RuleFolders = None,
    workers: Workers = None,
    time_limit: TimeLimit = SECONDS,
    memory_limit: MemoryLimit = MEGABYTES,
    upload_limit: Annotated[int, typer.Option(min=1, metavar="MB", help="For one submission.")] = 500,
    queue_limit: Annotated[int, typer.Option(min=1, metavar="N", help="Jobs that may wait.")] = 100,
) -> None:
    """Serve a page to drop models on, and the same as an HTTP API."""
    need_extra("ifccheck serve", "server")

    from ifccheck.service.server.guard import Access

    access = Access(host, token)

    from ifccheck.project.load import load_project
    from ifccheck.service.office import Limits, open_office, usual_workers
    from ifccheck.service.server.app import serve as run

    settings = load_project(project, zone=zone, town=town, soil=soil)
    office = open_office(settings, rules or (), Limits(time_limit, memory_limit), with_pdf=True)
    run(
        office,
        access,
        data,
        port=port,
        workers=workers or usual_workers(office.limits),
        upload_megabytes=upload_limit,
        longest_queue=queue_limit,
        announce=lambda address: typer.echo(f"Open {address} in a browser. Ctrl-C stops the server."),
    )
