"""The same work on Dask distributed. Inputs and reports travel with each task, so no disk is shared."""

import logging
import threading
import warnings
from collections.abc import Iterator, Sequence
from concurrent.futures import Future
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from distributed import Client, KilledWorker, get_worker

from ifccheck.errors import CheckError
from ifccheck.service.batch.pool import Done, Pool, carry_out
from ifccheck.service.batch.submissions import Files, is_read
from ifccheck.service.folders import scratch
from ifccheck.service.isolate import Order
from ifccheck.service.office import Office, build
from ifccheck.service.result import not_checked

CONNECT_SECONDS = 20
# Tasks sent beyond the workers' threads, so that none waits for the network. The scheduler holds them all.
AHEAD = 1.5
RESUME = "Run the batch again to resume."


@contextmanager
def cluster_pool(office: Office, address: str) -> Iterator[Pool]:
    for name in ("distributed", "distributed.client"):  # They log as a traceback what is raised anyway.
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise CheckError(
            f"No Dask scheduler could be reached at {address}: {error}. Start `dask scheduler`, "
            "and give the address that it prints."
        ) from None
    with client, warnings.catch_warnings():
        # Data that is scattered instead, as this warning advises, is lost with its worker.
        warnings.filterwarnings("ignore", "Sending large graph")
        yield Pool(partial(_submit, client, office), partial(_room, client))


def _room(client: Any) -> int:
    with _while_connected():
        return round(AHEAD * sum(client.nthreads().values()))


@contextmanager
def _while_connected() -> Iterator[None]:
    try:
        yield
    except Exception as error:  # Dask has many errors for a connection that is gone.
        raise CheckError(f"The scheduler was lost ({_gist(error)}). {RESUME}") from None


def _submit(client: Any, office: Office, files: Files) -> Future[Done]:
    contents = [(name, path.read_bytes() if is_read(name) else b"") for name, path in files]
    with _while_connected():
        task = client.submit(_on_worker, build(), _Parcel(office, contents), pure=False)
    done: Future[Done] = Future()

    def settle(_: object) -> None:
        try:
            done.set_result(task.result())
        except KilledWorker:
            reason = "Every worker that took this submission died. See the workers' logs."
            done.set_result((not_checked("crashed", reason), {}))
        except CheckError as error:
            done.set_exception(error)
        except BaseException as error:  # A task that is cancelled raises no ordinary exception.
            done.set_exception(CheckError(f"The cluster failed ({_gist(error)}). {RESUME}"))
        task.release()

    task.add_done_callback(settle)
    return done


def _gist(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}".splitlines()[0].rstrip(".")


class _Parcel:
    """Dask looks into lists and dataclasses for its own keys, but sends an object of this kind as it is."""

    def __init__(self, office: Office, contents: Sequence[tuple[str, bytes]]) -> None:
        self.office, self.contents = office, contents


def _on_worker(wanted: str, parcel: _Parcel) -> Done:
    worker = get_worker()
    if build() != wanted:
        raise CheckError(
            f"The worker at {worker.address} has ifccheck {build()}, and this machine has {wanted}. "
            f"Install the same on all. {RESUME}"
        )
    work = Path(worker.local_directory)
    with scratch(work) as folder:
        files = tuple((name, folder / str(number)) for number, (name, _) in enumerate(parcel.contents))
        for (_, place), (_, content) in zip(files, parcel.contents, strict=True):
            place.write_bytes(content)
        return carry_out(Order(parcel.office, files), work, threading.Event())
