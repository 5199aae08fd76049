"""Time and memory to read and place drawn bars: python -m tests.benchmarks.bars

Frames of about 25,000 and 100,000 bars are each read in a fresh process, their bars are placed, and
the steel of every member is worked out. Processor time and peak memory include its children.
"""

import json
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

# Storeys of a frame of five bays by four, which has about 4,900 bars in each.
STOREYS = (5, 21)
MOST_SECONDS = 60
MOST_BYTES = 2e9
# The time for each bar may grow by this much between the two sizes.
MOST_GROWTH = 1.5


def place(path):
    from ifccheck.facts.reinforcement import bar_counts, is_reinforced
    from ifccheck.ifc.read import read_model
    from ifccheck.structure.understand import understand
    from tests.support.rebar_survey import PROJECT, survey_of

    start = time.perf_counter()
    model = read_model([path])
    read = time.perf_counter() - start
    survey = survey_of(understand(model, PROJECT))
    (scope,) = survey.scopes
    counts = bar_counts(survey)
    assert counts.placed == counts.read
    assert all(is_reinforced(scope, member) for member in (*scope.building.beams, *scope.building.columns))
    return {"bars": counts.read, "read": read, "seconds": time.perf_counter() - start}


def measure(path):
    child = psutil.Popen([sys.executable, "-m", "tests.benchmarks.bars", str(path)], stdout=subprocess.PIPE)
    peak, busy = 0, {}
    while child.poll() is None:
        with suppress(psutil.Error):
            family = (child, *child.children(recursive=True))
            peak = max(peak, sum(it.memory_info().rss for it in family))
            busy |= {it.pid: sum(it.cpu_times()[:2]) for it in family}
        time.sleep(0.1)
    return {**json.loads(child.stdout.read()), "bytes": peak, "processor": sum(busy.values())}


def main():
    from tests.support.rebar import Frame

    results = []
    with tempfile.TemporaryDirectory() as folder:
        for storeys in STOREYS:
            frame = Frame(bays_x=(4.0,) * 5, bays_y=(4.0,) * 4, heights=(3.6,) * storeys)
            found = measure(frame.drawn().write(Path(folder, "frame.ifc")))
            print(
                f"{found['bars']:>8,} bars: {found['seconds']:.1f} s ({found['read']:.1f} s to read), "
                f"{found['processor']:.1f} s of processor time, {found['bytes'] / 1e9:.2f} GB"
            )
            results.append(found)
    small, large = results
    growth = (large["processor"] / large["bars"]) / (small["processor"] / small["bars"])
    print(f"Processor time for each bar, large over small: {growth:.2f}")
    return int(large["seconds"] > MOST_SECONDS or large["bytes"] > MOST_BYTES or growth > MOST_GROWTH)


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps(place(Path(sys.argv[1]))))
    else:
        sys.exit(main())
