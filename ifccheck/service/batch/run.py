"""A batch from start to end."""

import time
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path

from ifccheck.errors import CheckError
from ifccheck.service.batch import records
from ifccheck.service.batch.pool import Done, Pool, local_pool
from ifccheck.service.batch.submissions import Submission, find_submissions, fingerprint
from ifccheck.service.batch.summary import Row, worst_first, write_summary
from ifccheck.service.folders import clear, held
from ifccheck.service.office import Office, digest, usual_workers
from ifccheck.service.result import Result, not_checked

# The lock and the work in hand. Its name starts with a dot, so it is never taken for a submission.
OWN = ".ifccheck"
# How often the summary is brought up to date, and how often a cluster is asked for its size.
SUMMARY_SECONDS = 30.0
POLL_SECONDS = 1.0


@dataclass(frozen=True)
class Outcome:
    """`rows` are worst first. `strays` are the files that belong to no submission."""

    rows: Sequence[Row]
    reused: int
    strays: Sequence[str]


def run_batch(
    folder: Path,
    out: Path,
    office: Office,
    *,
    workers: int | None = None,
    scheduler: str | None = None,
    apart: Sequence[Path] = (),
    tell: Callable[[str], None] = lambda line: None,
) -> Outcome:
    """`apart` are the authority's own files, which may lie among the submissions."""
    _refuse_overlap(folder, out)
    submissions, strays = find_submissions(folder, [out, *apart])
    batch = _Batch(out, office, strays, tell, dict.fromkeys(submission.name for submission in submissions))
    with held(out / OWN / "lock", f"Another batch is writing to {out}. Wait for it, or choose another."):
        work = out / OWN / "work"
        clear(work)
        waiting = [submission for submission in submissions if not batch.recall(submission)]
        batch.summarise()
        if waiting:
            try:
                with _pool(office, workers, scheduler, work) as pool:
                    batch.check(waiting, pool)
            except OSError as error:
                raise CheckError(
                    f"The batch stopped: {error}. See that {out} has room, and run it again to resume."
                ) from None
            finally:
                clear(work)
                batch.summarise()
    return Outcome(batch.rows(), len(submissions) - len(waiting), strays)


def _refuse_overlap(folder: Path, out: Path) -> None:
    given, written = folder.resolve(), out.resolve()
    if given == written or any(given.is_relative_to(written / own) for own in (records.FOLDER, OWN)):
        raise CheckError("The reports would be written among the submissions. Give --out another folder.")
    is_new = not (written / OWN).is_dir() and written.is_dir() and any(written.iterdir())
    if given in written.parents and (is_new or written.parent != given):
        raise CheckError(f"{out} is, or lies in, a submission. Give --out another folder.")


def _pool(
    office: Office, workers: int | None, scheduler: str | None, work: Path
) -> AbstractContextManager[Pool]:
    if scheduler:
        from ifccheck.service.batch.cluster import cluster_pool

        return cluster_pool(office, scheduler)
    return local_pool(office, workers or usual_workers(office.limits), work)


@dataclass
class _Batch:
    out: Path
    office: Office
    strays: Sequence[str]
    tell: Callable[[str], None]
    results: dict[str, Result | None]
    running: dict[Future[Done], tuple[str, str]] = field(default_factory=dict)
    summarised: float = 0.0
    finished: int = 0

    def __post_init__(self) -> None:
        self.settings = self.office.fingerprint()

    def recall(self, submission: Submission) -> bool:
        """Take up the earlier result if it still holds, and clear it away if not."""
        folder = self.out / records.home(submission.name)
        try:
            mark = digest([self.settings, fingerprint(submission.files())]) if folder.is_dir() else ""
        except (CheckError, OSError):
            mark = ""
        result = self.results[submission.name] = records.recall(folder, mark, self.office)
        if result is None:
            records.forget(folder)
        self.finished += result is not None
        return result is not None

    def check(self, waiting: Sequence[Submission], pool: Pool) -> None:
        queue = list(reversed(waiting))
        was_idle = False
        while queue or self.running:
            room = pool.room()
            if not room and not was_idle:
                self.tell("Waiting for a worker to join the scheduler.")
            was_idle = not room
            while queue and len(self.running) < max(room, 1):
                self._start(queue.pop(), pool)
            for future in wait(self.running, POLL_SECONDS, FIRST_COMPLETED).done:
                self._finish(*self.running.pop(future), *future.result())
            if time.monotonic() > self.summarised + SUMMARY_SECONDS:
                self.summarise(is_needed=False)

    def _start(self, submission: Submission, pool: Pool) -> None:
        try:
            files = submission.files()
            mark = digest([self.settings, fingerprint(files)])
            self.running[pool.submit(files)] = submission.name, mark
        except CheckError as error:
            self._finish(submission.name, "", not_checked("refused", str(error)), {})
        except OSError as error:
            reason = f"{Path(error.filename or submission.name).name} cannot be read: {error.strerror}."
            self._finish(submission.name, "", not_checked("refused", reason), {})

    def _finish(self, name: str, mark: str, result: Result, reports: dict[str, bytes]) -> None:
        if mark:
            records.keep(self.out / records.home(name), name, mark, self.office.limits, result, reports)
        self.results[name] = result
        self.finished += 1
        cause = f" ({result.cause})" if result.cause else ""
        self.tell(f"{self.finished}/{len(self.results)} {name}: {result.verdict}{cause}")

    def rows(self) -> list[Row]:
        return worst_first(Row(name, records.home(name), result) for name, result in self.results.items())

    def summarise(self, is_needed: bool = True) -> None:
        try:
            write_summary(self.out, self.rows(), self.office, self.strays)
        except CheckError:
            # On Windows a spreadsheet locks the file that it shows, which must not end the batch.
            if is_needed:
                raise
        self.summarised = time.monotonic()
