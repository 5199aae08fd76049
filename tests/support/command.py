"""Running the command in this process."""

from contextlib import redirect_stderr, redirect_stdout
from io import StringIO
from typing import NamedTuple

import pytest

from ifccheck.cli.main import main


class Ran(NamedTuple):
    status: int
    out: str
    err: str


def command(*args):
    out, err = StringIO(), StringIO()
    with redirect_stdout(out), redirect_stderr(err), pytest.raises(SystemExit) as stop:
        main([str(arg) for arg in args])
    return Ran(stop.value.code, out.getvalue(), err.getvalue())
