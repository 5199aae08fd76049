"""`ifccheck ids`: the data that the check wants, for whoever makes the model."""

from pathlib import Path
from typing import Annotated

import typer

from ifccheck import __version__
from ifccheck.errors import CheckError


def ids(
    file: Annotated[
        Path | None,
        typer.Argument(metavar="[FILE]", help="The .ids file to write. Without it, it is printed."),
    ] = None,
) -> None:
    """Write the data that the check wants in a model as a buildingSMART IDS 1.0 file."""
    from ifccheck.report.files import write_whole
    from ifccheck.report.ids import ids_file

    if file is None:
        typer.echo(ids_file(__version__), nl=False)
    elif file.suffix.lower() in (".ids", ".xml"):
        write_whole({file: ids_file(__version__)})
        typer.echo(f"Wrote {file}.")
    else:
        # Someone who gives their model here by mistake must not lose it.
        raise CheckError(f"{file} is the file to write, so its name must end in .ids. No model is needed.")
