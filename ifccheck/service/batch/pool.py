"""Where a batch's checks run: on this machine's cores, unless there is a cluster."""

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from ifccheck.service.batch.submissions import Files
from ifccheck.service.folders import scratch
from ifccheck.service.isolate import Order, run_apart
from ifccheck.service.office import Office
from ifccheck.service.result import Result

# A result, with the contents of its reports by file name.
Done = tuple[Result, dict[str, bytes]]


@dataclass(frozen=True)
class Pool:
    """`room` is how many submissions it should hold at this moment."""

    submit: Callable[[Files], Future[Done]]
    room: Callable[[], int]


@contextmanager
def local_pool(office: Office, workers: int, work: Path) -> Iterator[Pool]:
    """Each thread only watches a process. Leaving the pool ends those that still run."""
    stop = threading.Event()
    with ThreadPoolExecutor(workers) as threads:
        try:
            yield Pool(
                lambda files: threads.submit(carry_out, Order(office, files), work, stop), lambda: workers
            )
        finally:
            stop.set()


def carry_out(order: Order, work: Path, stop: threading.Event) -> Done:
    with scratch(work) as folder:
        result = run_apart(order, folder, stop)
        names = () if result.cause else order.office.reports.values()
        return result, {name: (folder / name).read_bytes() for name in names}
