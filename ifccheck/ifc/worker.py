"""Child processes for native code, so that its crash or hang does not end the check.

A child is a fresh interpreter that runs this module. That needs no fork, does not import the
caller's main module, and is allowed in a daemon process, unlike `multiprocessing`. Children are
kept between files, as starting one takes longer than reading a small model.
"""

import atexit
import faulthandler
import importlib
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any

from ifccheck.errors import CheckError

_POLL_SECONDS = 0.1
_GRACE_SECONDS = 2.0
"""How long a child waits for its parent to end a hang, before it ends itself."""
_KEPT_BYTES = 400 * 2**20
"""A child that has grown past this is not kept, so that a large file's memory is given back."""


class WorkerError(Exception):
    """The child crashed, hung, ran out of memory or raised. The text completes "It ..."."""


class Worker:
    """One child process, which runs one generator function at a time and sends what it yields."""

    def __init__(self, module: str) -> None:
        self._module = module
        self._busy = False
        self._launch()

    def _launch(self) -> None:
        path = os.pathsep.join(os.path.abspath(entry) for entry in sys.path)  # noqa: PTH100
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__, self._module],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env={**os.environ, "PYTHONPATH": path, "OPENBLAS_NUM_THREADS": "1"},
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            raise CheckError(
                f"The process that reads IFC files could not be started: {error}. "
                f"Allow {sys.executable} to start other processes."
            ) from None
        self._replies: queue.SimpleQueue[tuple[str, Any]] = queue.SimpleQueue()
        threading.Thread(target=_listen, args=(self._process.stdout, self._replies), daemon=True).start()

    def run(self, function: str, *args: object, seconds: float, memory: int) -> Iterator[Any]:
        """Start a function of the child's module now. `seconds` is allowed for each of its results."""
        if self._busy or self._process.poll() is not None:
            self.stop()
            self._launch()
        self._busy = True
        request = pickle.dumps((function, args, seconds))
        # The pipe blocks until the child has started, and the caller has other work meanwhile.
        threading.Thread(target=_send, args=(self._process.stdin, request), daemon=True).start()
        return self._results(seconds, memory)

    def _results(self, seconds: float, memory: int) -> Iterator[Any]:
        while True:
            kind, value = self._reply(seconds, memory)
            if kind == "result":
                yield value
                continue
            if kind == "died":
                self.stop()
                raise WorkerError(value)
            self._busy = False
            if kind == "done":
                return
            raise CheckError(value) if kind == "refused" else WorkerError(value)

    def _reply(self, seconds: float, memory: int) -> tuple[str, Any]:
        deadline = time.monotonic() + seconds
        while True:
            with suppress(queue.Empty):
                return self._replies.get(timeout=_POLL_SECONDS)
            if time.monotonic() > deadline:
                return "died", f"gave no answer in {seconds:.0f} s"
            if self._memory() > memory:
                return "died", "ran out of memory"

    def _family(self) -> list[Any]:
        """The child with its own children: on Windows a virtual environment's Python is a launcher."""
        import psutil

        with suppress(psutil.Error):
            if self._process.poll() is None:
                child = psutil.Process(self._process.pid)
                return [child, *(child.children() if sys.platform == "win32" else ())]
        return []

    def _memory(self) -> int:
        import psutil

        try:
            return sum(process.memory_info().rss for process in self._family())
        except psutil.Error:
            return 0

    @property
    def is_worth_keeping(self) -> bool:
        return not self._busy and self._process.poll() is None and self._memory() < _KEPT_BYTES

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        if self._process.stdin:
            with suppress(OSError):
                self._process.stdin.close()


def _send(pipe: IO[bytes], request: bytes) -> None:
    with suppress(OSError, ValueError):  # The listener reports a child that has died.
        pipe.write(request)
        pipe.flush()


def _listen(pipe: IO[bytes], messages: "queue.SimpleQueue[Any]") -> None:
    with pipe, suppress(Exception):
        while True:
            messages.put(pickle.load(pipe))
    messages.put(("died", "crashed"))


_idle: dict[tuple[int, str], Worker] = {}
"""By process as well as module, as a caller's forked copy must not share the original's children."""


@contextmanager
def hire(module: str) -> Iterator[Worker]:
    """A child that has imported `module`, for the caller's use alone."""
    key = (os.getpid(), module)
    worker = _idle.pop(key, None) or Worker(module)
    try:
        yield worker
    finally:
        if not worker.is_worth_keeping or _idle.setdefault(key, worker) is not worker:
            worker.stop()


@atexit.register
def dismiss() -> None:
    """End the children that are being kept."""
    for key in list(_idle):
        if key[0] == os.getpid() and (worker := _idle.pop(key, None)):
            worker.stop()


def _serve(module_name: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to act on.
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # Native code prints.
    # On Windows, loading a library can deadlock while another thread reads standard input.
    try:
        module, broken = importlib.import_module(module_name), None
    except ImportError as error:
        module, broken = None, f"A library that reads IFC does not load: {error}. Install ifccheck again."
    requests: queue.SimpleQueue[Any] = queue.SimpleQueue()

    def listen_until_the_parent_ends() -> None:
        _listen(sys.stdin.buffer, requests)
        os._exit(0)

    threading.Thread(target=listen_until_the_parent_ends, daemon=True).start()
    while True:
        function, args, seconds = requests.get()
        for reply in [("refused", broken)] if broken else _answer(getattr(module, function), args, seconds):
            replies.write(pickle.dumps(reply))
            replies.flush()
        del args


def _answer(function: Any, args: tuple[Any, ...], seconds: float) -> Iterator[tuple[str, Any]]:
    # This watchdog runs without the interpreter's lock, so it ends an orphan stuck in native code.
    faulthandler.dump_traceback_later(seconds + _GRACE_SECONDS, exit=True)
    try:
        for result in function(*args):
            faulthandler.dump_traceback_later(seconds + _GRACE_SECONDS, exit=True)
            yield "result", result
        yield "done", None
    except CheckError as error:
        yield "refused", str(error)
    except Exception as error:
        yield "raised", f"failed ({traceback.format_exception_only(error)[0].strip()[:200]})"
    finally:
        faulthandler.cancel_dump_traceback_later()


if __name__ == "__main__":
    try:
        _serve(sys.argv[1])
    finally:
        os._exit(1)
