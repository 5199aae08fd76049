"""Makes a submission's process misbehave, by the name of its model. Python loads this from PYTHONPATH.

hangs.ifc and swells.ifc do so in a process of their own, as the reader could. crashes.ifc dies at once.
waits.ifc is checked as usual, but only once the file `go` exists. Each leaves its process ids in the
folder that MISHAPS names.
"""

import os
import subprocess
import sys
import time
from pathlib import Path

LONGEST_SECONDS = 120


def _note(kind, *pids):
    for pid in pids:
        Path(os.environ["MISHAPS"], f"{kind}.{pid}").touch()


def _in_a_child(kind, code):
    child = subprocess.Popen([sys.executable, "-c", f"import time; {code}; time.sleep({LONGEST_SECONDS})"])
    _note(kind, os.getpid(), child.pid)
    child.wait()


def _wait_on_opening(event, args):
    if event == "open" and str(args[0]).endswith("waits.ifc"):
        _note("waits", os.getpid())
        deadline = time.monotonic() + LONGEST_SECONDS
        while not Path(os.environ["MISHAPS"], "go").exists() and time.monotonic() < deadline:
            time.sleep(0.02)


if "ifccheck.service.child" in sys.orig_argv:
    order = Path(sys.orig_argv[-2], "order.pickle").read_bytes()
    if b"hangs.ifc" in order:
        _in_a_child("hangs", "pass")
    if b"swells.ifc" in order:
        _in_a_child("swells", "held = b'x' * 150 * 2**20")
    if b"crashes.ifc" in order:
        print("The last words.", file=sys.stderr, flush=True)
        os._exit(7)
    sys.addaudithook(_wait_on_opening)
