"""The process that checks one submission: python -m ifccheck.service.child FOLDER PARENT"""

import faulthandler
import gc
import os
import pickle
import re
import sys
import threading
import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import psutil

import ifccheck
from ifccheck.errors import CheckError
from ifccheck.pipeline.start import warm_up
from ifccheck.project.document import read_document
from ifccheck.project.load import as_document
from ifccheck.report.files import write_whole
from ifccheck.report.outputs import write_all
from ifccheck.report.text import plain
from ifccheck.service.intake import take_in
from ifccheck.service.isolate import ORDER, POLL_SECONDS, RESULT, Order, Progress, end, is_alive
from ifccheck.service.result import Result, not_checked, result_of

# The share of the progress that the check takes. Writing takes the rest.
CHECKING = 0.7
# How long after its time limit a child whose parent is gone ends itself.
GRACE_SECONDS = 10
# Frequent collections only cost time, as a check frees little.
OBJECTS_BETWEEN_COLLECTIONS = 200_000


def screen(order: Order, folder: Path, progress: Progress) -> Result:
    """Check a submission in this process, and write its reports into `folder`."""
    try:
        inputs = take_in(order.files, folder / "in")
        warm_up()
        written = inputs.project and replace(read_document(inputs.project), name=inputs.project.name)
        report = ifccheck.check(
            inputs.models,
            as_document(written, **order.facts),
            schedules=inputs.schedules,
            rules=_packs(order, folder / "packs"),
            authority=order.office.project,
            progress=lambda stage, done: progress(stage, done * CHECKING),
        )
        targets = {kind: folder / name for kind, name in order.office.reports.items()}
        write_all(
            report, targets, None, lambda stage, done: progress(stage, CHECKING + done * (1 - CHECKING))
        )
    except CheckError as error:
        if isinstance(error.__cause__, OSError):
            # A full disk is no fault of the submission's.
            return not_checked("crashed", f"The reports could not be written: {error.__cause__.strerror}.")
        # The sender knows the files by name, and has no business with this machine's folders.
        return not_checked("refused", re.sub(re.escape(str(folder / "in")) + r".\d+.", "", str(error)))
    except MemoryError:
        return not_checked("memory-limit", "The machine ran out of memory. Export the structure alone.")
    except Exception as error:
        fault = f"{type(error).__name__}: {error}"
        return not_checked("crashed", f"The check crashed. Please report it, with the model. {fault:.300}")
    return result_of(report, inputs.unused)


def _packs(order: Order, folder: Path) -> list[Path]:
    places = [folder / str(number) for number in range(len(order.office.packs))]
    for place, files in zip(places, order.office.packs, strict=True):
        place.mkdir(parents=True)
        for name, content in files.items():
            (place / name).write_bytes(content)
    return places


def _end_with(parent: int) -> None:
    with suppress(psutil.Error):
        process = psutil.Process(parent)
        while is_alive(process):
            time.sleep(POLL_SECONDS)
    end(set(psutil.Process().children()))
    os._exit(1)


def _main(folder: Path, parent: int) -> None:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    order: Order = pickle.loads((folder / ORDER).read_bytes())
    threading.Thread(target=_end_with, args=(parent,), daemon=True).start()
    # This watchdog runs without the interpreter's lock, so it ends an orphan stuck in native code.
    faulthandler.dump_traceback_later(order.office.limits.seconds + GRACE_SECONDS, exit=True)
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "w", encoding="utf-8")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    result = screen(order, folder, lambda stage, done: print(done, plain(stage), file=pipe, flush=True))
    write_whole({folder / RESULT: result.model_dump_json().encode()})
    end(set(psutil.Process().children()))
    os._exit(0)  # Freeing every object would take longer than some checks.


if __name__ == "__main__":
    _main(Path(sys.argv[1]), int(sys.argv[2]))
