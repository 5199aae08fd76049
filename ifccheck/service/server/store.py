"""Jobs, in SQLite and a data folder. Whatever is accepted is on the disk before the sender is told so."""

import os
import secrets
import shutil
import sqlite3
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import IO, Any, Literal

from ifccheck.errors import CheckError
from ifccheck.report.findings import Record
from ifccheck.service.folders import clear, held
from ifccheck.service.office import REPORTS
from ifccheck.service.result import Result, not_checked

State = Literal["queued", "running", "done"]

VERSION = 1
DATABASE, LOCK = "jobs.sqlite", "lock"
# A job that was running at this many of the server's deaths is taken to be their cause.
MOST_TRIES = 3

_SCHEMA = f"""
BEGIN;
CREATE TABLE jobs (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    state TEXT NOT NULL,
    tries INTEGER NOT NULL DEFAULT 0,
    job TEXT NOT NULL
);
CREATE INDEX jobs_by_state ON jobs (state, number);
PRAGMA user_version = {VERSION};
COMMIT;
"""


class Stored(Record):
    id: str
    state: State
    submitted: datetime
    files: tuple[str, ...]
    """The names of the files, as they were sent."""
    settings: dict[str, str]
    """The form's fields, as they were sent."""
    result: Result | None = None
    """Null until it is done."""


class Store:
    """May be used from any thread."""

    def __init__(self, folder: Path, database: sqlite3.Connection) -> None:
        self.work = folder / "work"
        self._jobs = folder / "jobs"
        self._database = database
        self._lock = threading.RLock()

    def add(self, uploads: Sequence[tuple[str, IO[bytes]]], settings: Mapping[str, str]) -> Stored:
        job = Stored(
            id=secrets.token_hex(16),
            state="queued",
            submitted=datetime.now(UTC).replace(microsecond=0),
            files=tuple(name for name, _ in uploads),
            settings=dict(settings),
        )
        try:
            (self._jobs / job.id / "in").mkdir(parents=True)
            for (_, place), (_, upload) in zip(self.inputs(job), uploads, strict=True):
                with place.open("xb") as file:
                    shutil.copyfileobj(upload, file)
                    file.flush()
                    os.fsync(file.fileno())
            self._run(
                "INSERT INTO jobs (id, state, job) VALUES (?, ?, ?)", job.id, job.state, job.model_dump_json()
            )
        except (OSError, sqlite3.Error):
            clear(self._jobs / job.id)
            raise
        return job

    def inputs(self, job: Stored) -> tuple[tuple[str, Path], ...]:
        return tuple((name, self._jobs / job.id / "in" / str(k)) for k, name in enumerate(job.files))

    def reports(self, job: Stored) -> dict[str, Path]:
        """Those that there are, by format."""
        places = {kind: self._jobs / job.id / name for kind, name in REPORTS.items()}
        is_checked = job.result and not job.result.cause
        return {kind: place for kind, place in places.items() if is_checked and place.is_file()}

    def get(self, id: str) -> Stored | None:
        return next(iter(self._select("WHERE id = ?", id)), None)

    def latest(self, limit: int, offset: int) -> list[Stored]:
        return self._select("ORDER BY number DESC LIMIT ? OFFSET ?", limit, offset)

    def count(self, *states: State) -> int:
        where = f"WHERE state IN ({', '.join('?' * len(states))})" if states else ""
        return int(self._run(f"SELECT count(*) FROM jobs {where}", *states)[0][0])

    def take(self) -> Stored | None:
        """The job that has waited longest, which is now running."""
        with self._lock:
            for job in self._select("WHERE state = 'queued' ORDER BY number LIMIT 1"):
                return self._move(job, "running", tries=1)
        return None

    def put_back(self, job: Stored) -> None:
        self._move(job, "queued", tries=-1)

    def finish(self, job: Stored, result: Result, reports: Sequence[Path] = ()) -> None:
        """Moves its reports in, unless it has been deleted. The models are not kept."""
        with self._lock:
            if self.get(job.id) is None:
                return
            for report in reports:
                report.replace(self._jobs / job.id / report.name)
            self._move(job.model_copy(update={"result": result}), "done")
        clear(self._jobs / job.id / "in")

    def delete(self, job: Stored) -> None:
        self._run("DELETE FROM jobs WHERE id = ?", job.id)
        clear(self._jobs / job.id)

    def recover(self) -> None:
        """Queue again what a kill interrupted, and remove the files that it left."""
        clear(self.work)
        for job in self._select("WHERE state = 'running' AND tries >= ?", MOST_TRIES):
            reason = f"The server died {MOST_TRIES} times while it checked this, so it is not tried again."
            self.finish(job, not_checked("crashed", reason))
        for job in self._select("WHERE state = 'running'"):
            self._move(job, "queued")
        states = dict(self._run("SELECT id, state FROM jobs"))
        for folder in self._jobs.glob("*"):
            if states.get(folder.name) in (None, "done"):
                clear(folder / "in" if folder.name in states else folder)

    def _move(self, job: Stored, state: State, tries: int = 0) -> Stored:
        moved = job.model_copy(update={"state": state})
        statement = "UPDATE jobs SET state = ?, job = ?, tries = tries + ? WHERE id = ?"
        self._run(statement, state, moved.model_dump_json(), tries, job.id)
        return moved

    def _select(self, clauses: str, *values: str | int) -> list[Stored]:
        return [
            Stored.model_validate_json(job)
            for (job,) in self._run(f"SELECT job FROM jobs {clauses}", *values)
        ]

    def _run(self, statement: str, *values: str | int) -> list[Any]:
        with self._lock:
            return self._database.execute(statement, values).fetchall()


@contextmanager
def open_store(folder: Path) -> Iterator[Store]:
    names = {path.name for path in folder.iterdir()} if folder.is_dir() else set()
    # `recover` removes what no job owns, so the folder must be ifccheck's alone.
    if DATABASE not in names and names & {"jobs", "work"}:
        raise CheckError(f"{folder} has a jobs or work folder, but no {DATABASE}. Give --data a new folder.")
    with (
        held(folder / LOCK, f"Another server is using {folder}. Stop it, or give --data another folder."),
        closing(
            sqlite3.connect(folder / DATABASE, isolation_level=None, check_same_thread=False)
        ) as database,
    ):
        _prepare(database, folder)
        store = Store(folder.absolute(), database)
        store.recover()
        yield store


def _prepare(database: sqlite3.Connection, folder: Path) -> None:
    try:
        (version,) = database.execute("PRAGMA user_version").fetchone()
        if version == 0 and not (folder / "jobs").exists():
            database.executescript(_SCHEMA)
        elif version != VERSION:
            raise CheckError(
                f"The data in {folder} is of version {version}, and this ifccheck reads version {VERSION}. "
                "Use the ifccheck that wrote it, or give --data another folder."
            )
        database.execute("PRAGMA secure_delete = ON")
    except sqlite3.Error as error:
        raise CheckError(
            f"{folder / DATABASE} cannot be used: {error}. Restore it, or give --data another folder."
        ) from None
