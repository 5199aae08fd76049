"""Timing a command, and weighing it with all its child processes."""

import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass

import psutil

POLL = 0.1


@dataclass(frozen=True)
class Cost:
    seconds: float
    gigabytes: float


def cost(*arguments):
    """Of `python -m` with these arguments. Exit status 1 is a failed check, and so a finished one."""
    start, peak = time.perf_counter(), 0
    with psutil.Popen([sys.executable, "-m", *map(str, arguments)], stdout=subprocess.DEVNULL) as process:
        while True:
            with suppress(psutil.Error):
                peak = max(
                    peak, sum(p.memory_info().rss for p in (process, *process.children(recursive=True)))
                )
            with suppress(psutil.TimeoutExpired):
                status = process.wait(POLL)
                break
    if status not in (0, 1):
        raise RuntimeError(f"{arguments} ended with status {status}")
    return Cost(time.perf_counter() - start, peak / 1e9)
