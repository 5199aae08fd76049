"""A real scheduler and two workers on loopback, each worker in a process and a folder of its own."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import psutil
import pytest
from distributed import LocalCluster

from ifccheck.errors import CheckError
from ifccheck.service.batch.run import run_batch
from tests.support.service import HOUSE, HOUSE_FILE, PATIENCE, are_gone, office, started, summary, until

LOOPBACK = "127.0.0.1"


def worker(address, folder):
    return started(
        *("distributed.cli.dask_worker", address, "--host", LOOPBACK, "--local-directory", folder),
        *("--nthreads", 1, "--no-nanny", "--no-dashboard", "--dashboard-address", f"{LOOPBACK}:0"),
    )


def test_a_worker_that_is_killed_midway_loses_no_submission(tmp_path, mishaps, monkeypatch):
    # Left on, the workers' profiler wakes a hundred times a second.
    monkeypatch.setenv("DASK_DISTRIBUTED__WORKER__PROFILE__ENABLED", "False")
    monkeypatch.setenv("DASK_DISTRIBUTED__ADMIN__TICK__INTERVAL", "1s")
    inbox, out = tmp_path / "in", tmp_path / "out"
    for name in ("one", "two"):
        (inbox / name).mkdir(parents=True)
        shutil.copy(HOUSE, inbox / name / "waits.ifc")
    shutil.copy(HOUSE_FILE, inbox / "one")

    with ThreadPoolExecutor(1) as thread, ExitStack() as stack:
        stack.callback(mishaps.go)
        cluster = LocalCluster(n_workers=0, host=LOOPBACK, dashboard_address=f"{LOOPBACK}:0")
        address = stack.enter_context(cluster).scheduler_address
        victim, _ = (stack.enter_context(worker(address, tmp_path / name)) for name in ("w1", "w2"))
        until(lambda: len(cluster.scheduler.workers) == 2)
        batch = thread.submit(run_batch, inbox, out, office(zone="IV"), scheduler=address)

        until(lambda: len(mishaps.pids("waits")) == 2)
        # The workers were sent all that they need.
        inbox.rename(tmp_path / "elsewhere")
        orphans = {child.pid for child in psutil.Process(victim.pid).children(recursive=True)}
        assert len(orphans & mishaps.pids("waits")) == 1
        victim.kill()
        until(lambda: are_gone(orphans))
        mishaps.go()
        batch.result(PATIENCE)

        rows = summary(out)
        assert {name: row["verdict"] for name, row in rows.items()} == {"one": "pass", "two": "incomplete"}
        assert all((out / row["report"]).stat().st_size for row in rows.values())
        assert len(mishaps.pids("waits")) == 3

        monkeypatch.setattr("ifccheck.service.batch.cluster.build", lambda: "99")
        with pytest.raises(CheckError, match="this machine has 99"):
            run_batch(tmp_path / "elsewhere", out, office(zone="V"), scheduler=address)
