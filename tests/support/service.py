"""Batches and servers for tests: real processes, on loopback, that can be made to misbehave."""

import csv
import os
import subprocess
import sys
import time
import zipfile
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

from ifccheck.project.load import as_project
from ifccheck.service.isolate import is_alive
from ifccheck.service.office import Limits, Office

ROOT = Path(__file__).parents[2]
HOUSE, HOUSE_FILE = ROOT / "fixtures" / "brick-house.ifc", ROOT / "fixtures" / "brick-house.yaml"
MISHAPS = Path(__file__).parent / "mishaps"
# Only a test that is failing waits this long.
PATIENCE = 120


def office(seconds=PATIENCE, megabytes=4096, packs=(), **project):
    return Office(as_project(project), packs, Limits(seconds, megabytes), with_pdf=False)


def until(condition):
    """The condition's first true value."""
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        if value := condition():
            return value
        time.sleep(0.1)
    raise AssertionError(f"Still not so after {PATIENCE} s")


@dataclass
class Mishaps:
    """See mishaps/sitecustomize.py."""

    folder: Path

    def pids(self, kind):
        return {int(path.suffix[1:]) for path in self.folder.glob(f"{kind}.*")}

    def go(self):
        (self.folder / "go").touch()


def are_gone(pids):
    def is_gone(pid):
        with suppress(psutil.NoSuchProcess):
            return not is_alive(psutil.Process(pid))
        return True

    return all(map(is_gone, pids))


@contextmanager
def started(*args):
    """`python -m ...`, which is killed at the end."""
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(MISHAPS), str(ROOT)])}
    command = [sys.executable, "-m", *map(str, args)]
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def serving(data, *flags):
    """A server's process and its address."""
    with started("ifccheck", "serve", "--data", data, "--port", 0, *flags) as process:
        yield process, process.stdout.readline().split()[1].rstrip("/")


def summary(out):
    """The rows of summary.csv, by submission."""
    with (out / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["submission"]: row for row in csv.DictReader(file)}


def zipped(path, files, **options):
    with zipfile.ZipFile(path, "w", **options) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path
