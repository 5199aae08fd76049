"""Submissions a minute, with one worker and with two: python -m tests.benchmarks.batch [SUBMISSIONS]

Each submission is a four-storey infilled frame of three bays by two, and gets its JSON, BCF and HTML
reports. The batch is held to one core for each worker, so that one worker's reader cannot borrow the
second core. The runs go one, two, two, one, so that a drift in the machine's speed cancels.
"""

import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import psutil
from pytest import MonkeyPatch

from fixtures.buildings import rc_frame
from ifccheck.project.load import as_project
from ifccheck.service.batch.run import run_batch
from ifccheck.service.office import Limits, open_office

SUBMISSIONS = 12
LEAST_GAIN = 1.7
OFFICE = open_office(as_project({"zone": "IV", "soil": "medium"}), (), Limits(600, 4096), with_pdf=False)


def seconds_for(folder, out, cores):
    psutil.Process().cpu_affinity(cores)
    start = time.perf_counter()
    outcome = run_batch(folder, out, OFFICE, workers=len(cores))
    for row in outcome.rows:
        assert row.has_reports, row.result.reason
    return time.perf_counter() - start


def main(count):
    cores = psutil.Process().cpu_affinity() if hasattr(psutil.Process, "cpu_affinity") else []
    if len(cores) < 2:
        return "This needs two cores, and a system that can hold a process to one: Linux or Windows."
    # Where neighbours share a core, the first and the last do not.
    cores = [cores[0], cores[-1]]
    frame = rc_frame(bays_x=(4, 4, 4), bays_y=(4, 4), heights=(3, 3, 3, 3), infill=True)
    seconds, busy = Counter(), []
    with tempfile.TemporaryDirectory() as name, MonkeyPatch.context() as patch:
        folder = Path(name)
        # Bytecode is compiled once, before the clock starts, as installing the package does.
        patch.setenv("PYTHONPYCACHEPREFIX", str(folder / "bytecode"))
        for part, size in (("warm", 1), ("in", count)):
            (folder / part).mkdir()
            for number in range(size):
                model = frame.write(folder / part / f"{number}.ifc", guid_seed=number)
        seconds_for(folder / "warm", folder / "out", cores)
        for turn, workers in enumerate((1, 2, 2, 1)):
            busy.append(psutil.cpu_percent(interval=1))
            seconds[workers] += seconds_for(folder / "in", folder / f"out{turn}", cores[:workers])
        written = sum(path.stat().st_size for path in folder.glob("out0/reports/*/*")) / count
        print(f"Model: {model.stat().st_size / 1e6:.2f} MB; its reports: {written / 1e6:.2f} MB")
    for workers in (1, 2):
        print(f"Workers: {workers}; submissions a minute: {60 * 2 * count / seconds[workers]:.1f}")
    gain = seconds[1] / seconds[2]
    print(f"Two over one: {gain:.2f} (at least {LEAST_GAIN} is wanted)")
    print(f"Between the runs, other programs used {sum(busy) / len(busy):.0f} % of the machine")
    return int(gain < LEAST_GAIN)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else SUBMISSIONS))
