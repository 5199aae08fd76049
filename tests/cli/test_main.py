import os
import subprocess
import sys
from io import StringIO

import pytest

import ifccheck
from fixtures.buildings import rc_frame
from ifccheck.cli.console import progress_bar
from tests.support.command import command


def test_help_imports_nothing_heavy():
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "ifccheck", "--help"], capture_output=True, text=True
    )
    imported = {line.rpartition("|")[2].strip() for line in ran.stderr.splitlines()}
    assert ran.returncode == 0 and "check" in ran.stdout and "typer" in imported
    assert not imported & {"numpy", "pydantic", "ifcopenshell", "rich", "lxml"}


def test_the_version_is_shown():
    assert command("--version") == (0, f"ifccheck {ifccheck.__version__}\n", "")


@pytest.mark.parametrize(
    ("error", "status", "words"),
    [
        (ZeroDivisionError("by \x1b[31mzero"), 2, "ZeroDivisionError in cli/check.py"),
        (MemoryError(), 2, "not enough memory"),
        (KeyboardInterrupt(), 130, ""),
    ],
)
def test_no_error_ends_in_a_traceback(monkeypatch, error, status, words):
    def fail(*args, **options):
        raise error

    monkeypatch.setattr("ifccheck.pipeline.check.check", fail)
    ran = command("check", "model.ifc", "--zone", "IV")
    assert ran.status == status and words in ran.err
    assert "Traceback" not in ran.err and "\x1b" not in ran.err


def test_a_console_that_is_not_utf8_gets_the_summary(tmp_path):
    model = rc_frame(bays_x=(4,), bays_y=(4,), heights=(3,)).write(tmp_path / "मेरा घर.ifc")
    arguments = [
        sys.executable,
        "-m",
        "ifccheck",
        "check",
        model,
        "--zone",
        "IV",
        "--select",
        "*.column-size",
    ]
    ran = subprocess.run(arguments, capture_output=True, env={**os.environ, "PYTHONIOENCODING": "cp1252"})
    assert (ran.returncode, ran.stderr) == (0, b"")
    assert ran.stdout.startswith(b"???? ??: zone IV") and b"\x1b" not in ran.stdout


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_only_on_a_terminal(monkeypatch, is_terminal):
    stream = StringIO()
    stream.isatty = lambda: is_terminal
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", stream)
    with progress_bar() as progress:
        progress("Reading [red]\x07.ifc", 0.5)
    assert ("Reading [red] .ifc" in stream.getvalue()) is is_terminal
    assert bool(stream.getvalue()) is is_terminal
