"""A native crash or hang, played by `faulty_mesher`, costs only the elements concerned."""

import multiprocessing
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

from fixtures.builder import Builder
from ifccheck.ifc import kernel_jobs, limits, meshing, read
from ifccheck.ifc.model import SourceFile
from ifccheck.ifc.worker import hire
from tests.support.reading import by_name, one_column, volume

FAULTY = "tests.support.faulty_mesher"
ENVIRONMENT = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}


def columns(folder, *names):
    building = Builder()
    for index, name in enumerate(names):
        building.column((index, 0), 0, 3, name=name)
    return building.write(folder / "a.ifc")


def test_a_crash_of_the_fast_mesher_sends_only_a_few_elements_to_the_slow_one(tmp_path, monkeypatch):
    asked = []
    mesh_slowly = meshing._mesh_slowly
    monkeypatch.setattr(read, "_FAST", FAULTY)
    monkeypatch.setattr(meshing, "_mesh_slowly", lambda *args: asked.extend(args[2]) or mesh_slowly(*args))
    elements = read.read_model([columns(tmp_path, *["Sound"] * 119, "Crash")]).elements
    assert [element.problem for element in elements] == [""] * 120
    assert len(asked) == 30


@pytest.mark.parametrize(
    ("fault", "problem", "seconds"),
    [("Crash", "crashed", 60), ("Hang", "gave no answer", 3), ("Hog", "ran out of memory", 60)],
)
def test_a_fault_of_the_slow_mesher_costs_that_element(tmp_path, monkeypatch, fault, problem, seconds):
    start = meshing.start
    with hire(FAULTY) as faulty:

        def divert(worker, job, text, *args):
            if job != "mesh":
                return start(worker, job, text, *args)
            return faulty.run("mesh_one_by_one", text, *args, seconds=seconds, memory=200 * limits.MEGABYTE)

        monkeypatch.setattr(meshing, "start", divert)
        elements = by_name(columns(tmp_path, "Before", fault, "After"), mesher="ifcopenshell")
    assert elements[fault].mesh is None
    assert problem in elements[fault].problem
    assert [volume(elements[name].mesh) for name in ("Before", "After")] == pytest.approx([0.48, 0.48])


def test_a_kept_child_is_used_again_and_replaced_if_it_has_died():
    def child_id():
        with hire(FAULTY) as worker:
            (pid,) = worker.run("own_id", seconds=60, memory=limits.BASE_MEMORY)
        return pid

    first = child_id()
    assert child_id() == first
    child = psutil.Process(first)
    child.kill()
    child.wait(30)
    assert child_id() != first


@pytest.mark.parametrize(("job", "seconds"), [("own_id", 600), ("hang_holding_the_lock", 3)])
def test_a_child_ends_when_its_parent_is_killed(job, seconds):
    script = (
        f"import time; from ifccheck.ifc.worker import Worker; worker = Worker('{FAULTY}')\n"
        f"print(next(worker.run('{job}', seconds={seconds}, memory=2**31)), flush=True); time.sleep(600)"
    )
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, env=ENVIRONMENT) as parent:
        child = psutil.Process(int(parent.stdout.readline()))
        parent.kill()
    for _ in range(600):
        try:
            if child.status() == psutil.STATUS_ZOMBIE:
                return
            child.wait(0.1)
        except psutil.TimeoutExpired:
            continue
        except psutil.NoSuchProcess:
            return
    child.kill()
    pytest.fail("the child outlived its parent")


def test_a_daemon_process_can_read(tmp_path):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert len(pool.apply(read.read_model, ([one_column(tmp_path)],)).elements) == 1


def test_threads_each_get_their_own_model(tmp_path_factory):
    names = ["One", "Two"] * 2
    paths = [columns(tmp_path_factory.mktemp("thread"), name) for name in names]
    with ThreadPoolExecutor(2) as pool:
        assert [list(found) for found in pool.map(by_name, paths)] == [[name] for name in names]


def test_a_fault_in_reading_the_bars_costs_only_the_bars(tmp_path, monkeypatch):
    building = Builder()
    building.column((0, 0), 0, 3)
    bar = building.bar([(0, 0, 0), (0, 0, 3)], 0.016)
    text = building.write(tmp_path / "a.ifc").read_bytes()
    monkeypatch.setattr(kernel_jobs, "read_bars", lambda *_: {}["a fault"])
    (contents,) = kernel_jobs.describe(text, [], SourceFile("a.ifc", "", "IFC4", "", "", ""), 0)
    assert (len(contents.entries), [unread.guid for unread in contents.unread_bars]) == (1, [bar])
