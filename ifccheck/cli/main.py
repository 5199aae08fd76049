"""The `ifccheck` command. Commands import the heavy libraries when they run, so help is instant."""

import atexit
import gc
import io
import sys
from collections.abc import Sequence
from pathlib import Path
from traceback import extract_tb
from typing import Annotated

import typer

from ifccheck import __version__
from ifccheck.cli import rules
from ifccheck.cli.batch import batch
from ifccheck.cli.check import check
from ifccheck.cli.console import complain
from ifccheck.cli.ids import ids
from ifccheck.cli.inspect import init, inspect
from ifccheck.cli.serve import serve
from ifccheck.errors import CheckError

COULD_NOT_CHECK = 2
INTERRUPTED = 130
# A check makes millions of objects and frees few, so frequent collections only cost time.
OBJECTS_BETWEEN_COLLECTIONS = 200_000

app = typer.Typer(
    help="Check an IFC building model against IS 1893, IS 4326 and IS 13920.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
app.command(no_args_is_help=True)(check)
app.command(no_args_is_help=True)(inspect)
app.command(no_args_is_help=True)(init)
app.command(no_args_is_help=True)(batch)
app.command()(serve)
app.add_typer(rules.app, name="rules")
app.command()(ids)


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"ifccheck {__version__}")
        raise typer.Exit


@app.callback()
def _common(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version.", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    pass


def main(args: Sequence[str] | None = None) -> None:
    """Run a command and exit with its status. No error ends in a traceback."""
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # A last collection would only delay the exit.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows code page lacks most of the letters that a model's names may hold.
            stream.reconfigure(errors="replace")
    try:
        app(args, prog_name="ifccheck")
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except Exception as error:
        complain(_explain(error))
        sys.exit(COULD_NOT_CHECK)


def _explain(error: Exception) -> str:
    if isinstance(error, CheckError):
        return str(error)
    if isinstance(error, MemoryError):
        return "There is not enough memory for this model. Close other programs, or check it in parts."
    package = Path(__file__).parents[1]
    frames = [f for f in extract_tb(error.__traceback__) if Path(f.filename).is_relative_to(package)]
    place = f"{Path(frames[-1].filename).relative_to(package).as_posix()}, line {frames[-1].lineno}"
    return (
        f"ifccheck {__version__} met a fault of its own, and reached no verdict. Please report it, "
        f"with the model if you can.\n{type(error).__name__} in {place}: {error}"
    )
