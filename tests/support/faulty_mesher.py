"""Stands in for both children's jobs, and fails as native code does on elements named for the fault."""

import ctypes
import os
import re
import time

from ifccheck.ifc import fast_jobs


def fail_on(text, ids):
    for number, fault in re.findall(rb"#(\d+)=IFCCOLUMN\('[^']*',\$,'(Crash|Hang|Hog)'", text):
        if int(number) not in ids:
            continue
        if fault == b"Crash":
            os._exit(139)
        held = b"x" * 2**28 if fault == b"Hog" else b""
        time.sleep(600)
        del held


def mesh(text, ids):
    fail_on(text, ids)
    yield from fast_jobs.mesh(text, ids)


def mesh_one_by_one(text, ids):
    for number in ids:
        yield next(mesh(text, [number]))[number]


def own_id():
    yield os.getpid()


def hang_holding_the_lock():
    yield os.getpid()
    if os.name == "nt":
        ctypes.PyDLL("kernel32").Sleep(600_000)
    ctypes.PyDLL(None).sleep(600)
