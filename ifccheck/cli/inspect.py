"""The `inspect` and `init` commands, which need no zone."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ifccheck.cli.check import Models, ProjectFile, Town, Zone
from ifccheck.cli.console import progress_bar, show
from ifccheck.errors import CheckError

if TYPE_CHECKING:
    from ifccheck.report.inspection import Inspection


def inspect(
    models: Models,
    project: ProjectFile = None,
    element: Annotated[
        str | None, typer.Option(metavar="GUID", help="Show one element's role, section and load path.")
    ] = None,
    graphml: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the graph as GraphML.")] = None,
) -> None:
    """Show how a model is understood: buildings, floors, roles, weights and materials."""
    from ifccheck.report.files import protect, write_whole
    from ifccheck.report.understanding import element_view, overview

    if graphml:
        protect([*models, *filter(None, [project])], graphml)
        if graphml.suffix.lower() not in (".graphml", ".xml"):
            raise CheckError(f"{graphml} is the file to write, so its name must end in .graphml.")
    found = _inspection(models, project)
    show(element_view(found, element) if element else overview(found))
    if graphml:
        write_whole({graphml: found.graphml()})
        typer.echo(f"\nWrote {graphml}.")


def init(
    models: Models,
    project: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="The project file to write. By default, the model's name with .yaml."
        ),
    ] = None,
    schedule: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write an empty .xlsx or .csv schedule.")
    ] = None,
    zone: Zone = None,
    town: Town = None,
) -> None:
    """Write a commented project file, and an empty schedule, from what a model shows."""
    from ifccheck.project.load import load_project
    from ifccheck.report.files import same_file, write_whole
    from ifccheck.report.starter import project_file

    given = load_project(zone=zone, town=town)
    project = project or models[0].with_suffix(".yaml")
    # A project that has its file already may still want a schedule.
    existing = project if schedule and project.is_file() else None
    for path in filter(None, (schedule, None if existing else project)):
        if path.exists() or (path is schedule and same_file(path, project)):
            raise CheckError(
                f"{path} exists already, and is left as it is. Choose another name, or delete it."
            )
    found = _inspection(models, existing)
    files = {schedule: found.empty_schedule(schedule.suffix)} if schedule else {}
    if not existing:
        files[project] = project_file(found, given.zone, given.town).encode("utf-8")
    write_whole(files)
    typer.echo("\n".join(f"Wrote {path}." for path in files))
    if not (existing or zone or town):
        typer.echo("Put the zone or the town in the project file before you check the model.")


def _inspection(models: list[Path], project: Path | None) -> "Inspection":
    with progress_bar() as progress:
        from ifccheck.pipeline.inspect import inspect as run

        return run(models, project, progress)
