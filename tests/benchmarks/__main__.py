"""Every speed target, each against a baseline timed in the same run. Exits 1 if one is missed.

python -m tests.benchmarks [towers] [models] [frame] [help] [bars] [batch]
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.processes import cost

SHARED = Path(__file__).parents[3] / "shared"
LARGE, SMALL = (SHARED / "towers" / f"tower-{size}.ifc" for size in ("large", "small"))


def row(work, measured, most, detail):
    print(
        f"{work:<52}{measured:>7.2f}  at most {most:<5}{'' if measured <= most else 'MISSED '}{detail}",
        flush=True,
    )
    return measured <= most


def check(out, *arguments):
    return cost("ifccheck", "check", *arguments, "--json", out / "report.json")


def towers(out):
    baseline = cost("tests.benchmarks.baseline", LARGE).seconds
    small, large = (check(out, path, "--zone", "IV") for path in (SMALL, LARGE))
    full = cost("ifccheck", "check", LARGE, "--zone", "IV", "--out", out / "all")
    return [
        row(
            "Large tower with JSON, of the baseline",
            large.seconds / baseline,
            0.5,
            f"{large.seconds:.1f} s of {baseline:.1f} s",
        ),
        row("Large tower with JSON, GB", large.gigabytes, 1.5, ""),
        row(
            "With BCF snapshots and HTML, of the baseline",
            full.seconds / baseline,
            1.0,
            f"{full.seconds:.1f} s",
        ),
        row("Large against small, time", large.seconds / small.seconds, 12, f"small: {small.seconds:.1f} s"),
        row(
            "Large against small, memory",
            large.gigabytes / small.gigabytes,
            12,
            f"small: {small.gigabytes:.2f} GB",
        ),
    ]


def models(out):
    cases = json.loads((SHARED / "models" / "expected.json").read_text(encoding="utf-8")).values()
    ours = baseline = 0.0
    for case in cases:
        if "refusal" not in case and not case.get("may_refuse"):
            files = [SHARED / "models" / name for name in case["files"]]
            baseline += cost("tests.benchmarks.baseline", *files).seconds
            ours += check(out, *files, *case["args"]).seconds
    return [
        row(
            "Real buildings with JSON, of the baseline",
            ours / baseline,
            1.0,
            f"{ours:.1f} s of {baseline:.1f} s",
        )
    ]


def usage(out):
    seconds = sorted(cost("ifccheck", "--help").seconds for _ in range(5))
    return [row("ifccheck --help, s (median of 5)", seconds[2], 0.3, "")]


def module(name, *arguments):
    """A benchmark that prints its own figures, in a process of its own."""
    return lambda out: [
        not subprocess.run([sys.executable, "-m", f"tests.benchmarks.{name}", *arguments]).returncode
    ]


PARTS = {
    "towers": towers,
    "models": models,
    "help": usage,
    "frame": module("frame", LARGE),
    "bars": module("bars"),
    "batch": module("batch"),
}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        held = [result for name in sys.argv[1:] or PARTS for result in PARTS[name](Path(folder))]
    sys.exit(not all(held))
