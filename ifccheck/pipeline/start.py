"""Reading a model ahead of need. This module imports little, so that reading starts at once."""

import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError, Future, wait
from contextlib import contextmanager
from pathlib import Path

from ifccheck.ifc.model import Model
from ifccheck.ifc.read import Progress, read_model, warm_up

__all__ = ["reading", "warm_up"]

POLL_SECONDS = 0.2


@contextmanager
def reading(paths: Sequence[Path]) -> Iterator[Callable[[Progress], Model]]:
    """Start reading, and give a function that waits for the model. Leaving early stops the reading.

    The work is in the reader's child processes, so it costs the caller's thread almost nothing.
    Progress is reported in the caller's thread.
    """
    result: Future[Model] = Future()
    stages: list[tuple[str, float]] = []
    abandoned = threading.Event()

    def note(stage: str, done: float) -> None:
        if abandoned.is_set():
            raise CancelledError
        stages.append((stage, done))

    def read() -> None:
        try:
            result.set_result(read_model(paths, note))
        except BaseException as error:
            result.set_exception(error)

    def model(progress: Progress) -> Model:
        while True:
            is_done = wait([result], POLL_SECONDS).done
            if stages:
                progress(*stages[-1])
            if is_done:
                return result.result()

    threading.Thread(target=read, daemon=True).start()
    try:
        yield model
    finally:
        abandoned.set()
