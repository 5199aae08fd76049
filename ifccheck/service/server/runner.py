"""The threads that take jobs from the queue, each watching one process at a time."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from ifccheck.service.folders import scratch
from ifccheck.service.isolate import Order, Stopped, run_apart
from ifccheck.service.office import Office
from ifccheck.service.result import not_checked
from ifccheck.service.server.store import Store, Stored

# After a fault of the machine's, such as a full disk.
PAUSE_SECONDS = 5.0

log = logging.getLogger("ifccheck")


@dataclass
class Run:
    """A job in hand."""

    stage: str = "Starting"
    done: float = 0.0
    stop: threading.Event = field(default_factory=threading.Event)
    ended: threading.Event = field(default_factory=threading.Event)

    def advance(self, stage: str, done: float) -> None:
        self.stage, self.done = stage, done


class Runner:
    def __init__(self, store: Store, office: Office) -> None:
        self.store, self.office = store, office
        self.runs: dict[str, Run] = {}
        self._threads: list[threading.Thread] = []
        self._changed = threading.Condition()
        self._closing = threading.Event()

    @contextmanager
    def working(self, workers: int) -> Iterator[None]:
        self._threads = [threading.Thread(target=self._work, daemon=True) for _ in range(workers)]
        for thread in self._threads:
            thread.start()
        try:
            yield
        finally:
            self.close()

    def close(self) -> None:
        """Returns once the jobs in hand are stopped and queued again."""
        with self._changed:
            self._closing.set()
            self._changed.notify_all()
            for run in self.runs.values():
                run.stop.set()
        for thread in self._threads:
            thread.join()

    def wake(self) -> None:
        with self._changed:
            self._changed.notify()

    def delete(self, job: Stored) -> None:
        """Ends it if it runs."""
        with self._changed:
            self.store.delete(job)
            run = self.runs.get(job.id)
        if run:
            run.stop.set()
            run.ended.wait()
            self.store.delete(job)  # On Windows, the files that it had open are still there.

    def _work(self) -> None:
        while not self._closing.is_set():
            try:
                if job := self._next():
                    self._run(job, self.runs[job.id])
            except Exception:
                log.exception("The queue could not be read or written.")
                self._closing.wait(PAUSE_SECONDS)

    def _next(self) -> Stored | None:
        with self._changed:
            while not self._closing.is_set():
                if job := self.store.take():
                    self.runs[job.id] = Run()
                    return job
                self._changed.wait()
        return None

    def _run(self, job: Stored, run: Run) -> None:
        try:
            with scratch(self.store.work) as folder:
                order = Order(self.office, self.store.inputs(job), job.settings)
                result = run_apart(order, folder, run.stop, run.advance)
                names = () if result.cause else self.office.reports.values()
                self.store.finish(job, result, [folder / name for name in names])
        except Stopped:
            self.store.put_back(job)
        except OSError as error:
            log.exception("Job %s could not be run.", job.id)
            reason = f"The server could not run the check: {error.strerror}. Send it again later."
            self.store.finish(job, not_checked("crashed", reason))
        finally:
            with self._changed:
                del self.runs[job.id]
            run.ended.set()
