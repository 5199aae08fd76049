"""Bodies from the fast mesher, then from the slow one for whatever is missing or open."""

import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from ifccheck.ifc import limits
from ifccheck.ifc.classes import COVERING, CURTAIN_WALL
from ifccheck.ifc.contents import Contents, Entry
from ifccheck.ifc.model import Element
from ifccheck.ifc.surfaces import Buffers, Surface, tidy
from ifccheck.ifc.worker import Worker, WorkerError

_SMALLEST_BATCH = 50
"""The slow mesher does this many sooner than the fast one could be asked again for halves."""


def start(worker: Worker, job: str, text: bytes, *args: object) -> Iterator[Any]:
    """Start a job on a file's text, with the time and the memory that its size warrants."""
    size = len(text)
    return worker.run(job, text, *args, seconds=limits.seconds_for(size), memory=limits.memory_for(size))


def mesh_fast(worker: Worker, text: bytes, ids: list[int]) -> dict[int, Surface]:
    """A batch that crashes is halved, so that the rest of the file still has the fast mesher.

    A hang uses up the time, and leaves what remains to the slow mesher.
    """
    bodies: dict[int, Buffers] = {}
    batches, failures = [ids], 0
    deadline = time.monotonic() + limits.seconds_for(len(text))
    while batches and failures < limits.MAX_MESHER_FAILURES and time.monotonic() < deadline:
        batch = batches.pop(0)
        try:
            for found in start(worker, "mesh", text, batch):
                bodies |= found
        except WorkerError:
            failures += 1
            if len(batch) > _SMALLEST_BATCH:
                batches += [batch[: len(batch) // 2], batch[len(batch) // 2 :]]
    return tidy(bodies)


def complete(
    worker: Worker,
    text: bytes,
    contents: Contents,
    fast: dict[int, Surface],
    advance: Callable[[float], None],
) -> list[Element]:
    """Each entry with the best body that can be had, or with the reason why it has none."""
    entries = contents.entries
    weights = {entry.number for entry in entries if _is_only_weight(entry.element)}
    doubted = contents.broken.keys() | (contents.slow - weights)
    fast = {number: surface for number, surface in fast.items() if number not in doubted}
    settled = {*contents.broken, *(n for n, it in fast.items() if it.is_closed or n in weights)}
    ids = [entry.number for entry in entries if entry.has_body and entry.number not in settled]
    bodies, problems = _mesh_slowly(worker, text, ids, advance)
    problems |= contents.broken
    better = {number: it for number, it in tidy(bodies).items() if it.is_closed or number not in fast}
    surfaces = fast | better
    return [_with_body(entry, surfaces.get(entry.number), problems.get(entry.number)) for entry in entries]


def _is_only_weight(element: Element) -> bool:
    """Finishes and glazing, for which any mesh is good enough."""
    classes = (element.ifc_class, element.whole.ifc_class if element.whole else "")
    return COVERING in classes or CURTAIN_WALL in classes


def _mesh_slowly(
    worker: Worker, text: bytes, ids: list[int], advance: Callable[[float], None]
) -> tuple[dict[int, Buffers], dict[int, str]]:
    bodies: dict[int, Buffers] = {}
    problems: dict[int, str] = {}
    done = 0
    while done < len(ids) and len(problems) < limits.MAX_MESHER_FAILURES:
        try:
            for body in start(worker, "mesh", text, ids[done:]):
                if body:
                    bodies[ids[done]] = body
                done += 1
                advance(done / len(ids))
        except WorkerError as error:
            problems |= dict.fromkeys(ids[done : done + 1], f"the mesher {error} on its shape")
            done += 1
    return bodies, problems | dict.fromkeys(ids[done:], "the mesher failed too often on this file")


def _with_body(entry: Entry, surface: Surface | None, problem: str | None) -> Element:
    if surface:
        problem = "" if surface.is_closed else "its surface is not closed"
        return replace(entry.element, mesh=surface.mesh, problem=problem)
    if not entry.has_body:
        return replace(entry.element, problem="the file gives it no solid shape")
    return replace(entry.element, problem=problem or "its shape could not be meshed")
