"""Runs one submission in a process of its own, under a time and a memory limit.

The process is a fresh interpreter. That needs no fork, and is allowed in a Dask worker, which is a
daemon. It starts processes of its own to read IFC, so the limits and the kill cover the whole tree.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO

import psutil

from ifccheck.service.office import MEGABYTE, Limits, Office
from ifccheck.service.result import Result, not_checked

Progress = Callable[[str, float], None]

ORDER, RESULT, LOG = "order.pickle", "result.json", "errors.log"
POLL_SECONDS = 0.1
# Finding descendants reads every process of the machine, so it is done less often.
GATHER_SECONDS = 0.5
# A shutdown ends every process at about the same time. The parent is given this long to hear of it.
SHUTDOWN_SECONDS = 2.0
# Submissions run side by side, so each library keeps to one thread.
ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "RAYON_NUM_THREADS"), "1"
)
# Ctrl-C must reach only the parent, or it would be recorded as the submission's crash.
_APART = getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0) | getattr(subprocess, "CREATE_NO_WINDOW", 0)


class Stopped(Exception):
    """The caller called the check off, so it has no result."""


@dataclass(frozen=True)
class Order:
    """`files` are the submission's names, each with its place. `facts` win over its project file."""

    office: Office
    files: tuple[tuple[str, Path], ...]
    facts: Mapping[str, str] = field(default_factory=dict)


def run_apart(
    order: Order, folder: Path, stop: threading.Event, progress: Progress = lambda stage, done: None
) -> Result:
    """The reports are left in `folder`, a new one in a work folder. Raises `Stopped` once `stop` is set."""
    started = time.monotonic()
    (folder / ORDER).write_bytes(pickle.dumps(order))
    with (folder / LOG).open("wb") as log:
        child = psutil.Popen(
            [sys.executable, "-P", "-m", "ifccheck.service.child", str(folder), str(os.getpid())],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=log,
            env=_environment(folder.parent / "bytecode"),
            start_new_session=True,
            creationflags=_APART,
        )
    threading.Thread(target=_relay, args=(child.stdout, progress), daemon=True).start()
    family: set[psutil.Process] = {child}
    try:
        result = _watch(child, family, order.office.limits, stop) or _result(folder, child.returncode, stop)
    finally:
        end(family)
    return result.model_copy(update={"seconds": round(time.monotonic() - started, 1)})


def _environment(bytecode: Path) -> dict[str, str]:
    path = os.pathsep.join(str(Path(entry).absolute()) for entry in sys.path)
    environment = {**os.environ, **ONE_THREAD, "PYTHONPATH": path}
    environment.pop("IFCCHECK_TOKEN", None)  # The process that reads a stranger's files has no need of it.
    # Where no bytecode may be written beside the sources, as in many containers, compiling the
    # libraries again would take most of each check's time.
    if environment.pop("PYTHONDONTWRITEBYTECODE", None):
        environment.setdefault("PYTHONPYCACHEPREFIX", str(bytecode))
    return environment


def end(family: set[psutil.Process]) -> None:
    """Kill these processes and their descendants, and wait until their files are closed."""
    _gather(family)
    for process in family:
        with suppress(psutil.Error):
            process.kill()
    deadline = time.monotonic() + 5
    while any(map(is_alive, family)) and time.monotonic() < deadline:
        time.sleep(0.01)
    for process in family:
        if isinstance(process, psutil.Popen):
            process.poll()


def is_alive(process: psutil.Process) -> bool:
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.Error:
        return False


def _watch(
    child: psutil.Popen, family: set[psutil.Process], limits: Limits, stop: threading.Event
) -> Result | None:
    """Wait for the child to end. The result is that of a limit, if it meets one."""
    deadline = time.monotonic() + limits.seconds
    next_gathering = 0.0
    while child.poll() is None:
        if time.monotonic() >= next_gathering:
            _gather(family)
            next_gathering = time.monotonic() + GATHER_SECONDS
        if _memory(family) > limits.megabytes * MEGABYTE:
            return not_checked(
                "memory-limit",
                f"The check was stopped at the memory limit of {limits.megabytes:,} MB. "
                "Export the structure alone, or ask for a higher limit.",
            )
        if time.monotonic() > deadline:
            return not_checked(
                "time-limit",
                f"The check was stopped at the time limit of {limits.seconds:,} s. "
                "Export the structure alone, or ask for a longer limit.",
            )
        if stop.wait(POLL_SECONDS):
            raise Stopped
    return None


def _gather(family: set[psutil.Process]) -> None:
    """Descendants are remembered, since an orphan can no longer be found from its parent."""
    found: set[psutil.Process] = set()
    for process in sorted(family, key=lambda it: not isinstance(it, psutil.Popen)):
        with suppress(psutil.Error):
            found.update(() if process in found else process.children(recursive=True))
    family |= found


def _memory(family: set[psutil.Process]) -> int:
    total = 0
    for process in family:
        with suppress(psutil.Error):
            total += process.memory_info().rss if process.is_running() else 0
    return total


def _result(folder: Path, status: int, stop: threading.Event) -> Result:
    if stop.wait(SHUTDOWN_SECONDS if status == -signal.SIGTERM else 0):
        raise Stopped
    with suppress(FileNotFoundError):
        return Result.model_validate_json((folder / RESULT).read_bytes())
    how = f"exit status {status}"
    with suppress(ValueError):
        how = f"signal {signal.Signals(-status).name}"
    said = (folder / LOG).read_text("utf-8", "replace").strip().rpartition("\n")[2]
    return not_checked(
        "crashed",
        f"The check crashed, with {how}. Please report it, with the model if you can. {said}".strip(),
    )


def _relay(pipe: IO[bytes], progress: Progress) -> None:
    with pipe:
        for line in pipe:
            done, _, stage = line.decode("utf-8", "replace").strip().partition(" ")
            with suppress(ValueError):
                progress(stage, float(done))
