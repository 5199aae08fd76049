"""What commands show: results on standard output, progress and errors on standard error."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.console import RenderableType

# Longer lines are hard to read, and a pipe has no width of its own.
WIDTH = 110


def show(renderable: "RenderableType") -> None:
    """Print a result. Strings in it are text, never markup."""
    from rich.console import Console

    console = Console(markup=False, emoji=False, highlight=False)
    console.width = min(console.width, WIDTH) if console.is_terminal else WIDTH
    if console.legacy_windows and console.is_terminal:
        console.print(renderable)
        return
    with console.capture() as captured:
        console.print(renderable)
    try:
        print("\n".join(line.rstrip() for line in captured.get().splitlines()), flush=True)
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. The exit status must still be the verdict's.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def complain(message: str) -> None:
    from ifccheck.report.text import plain_lines

    print(f"Error: {plain_lines(message)}", file=sys.stderr)


@contextmanager
def progress_bar() -> Iterator[Callable[[str, float], None]]:
    """Gives a function of the stage's name and the share done. In a pipe it shows nothing."""
    if not sys.stderr.isatty():
        yield lambda stage, done: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    from ifccheck.report.text import plain

    columns = TextColumn("{task.description:<24}", markup=False), BarColumn(), TimeElapsedColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as bar:
        task = bar.add_task("Starting", total=1.0)
        yield lambda stage, done: bar.update(task, description=plain(stage), completed=done, refresh=True)
