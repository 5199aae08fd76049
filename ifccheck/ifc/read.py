"""Read IFC files as one model."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

from ifccheck.errors import CheckError
from ifccheck.ifc import meshing, outline, storage
from ifccheck.ifc.classes import PROXY
from ifccheck.ifc.contents import Contents
from ifccheck.ifc.model import Element, Model, SourceFile
from ifccheck.ifc.step import Step, normalise
from ifccheck.ifc.worker import Worker, WorkerError, hire

Progress = Callable[[str, float], None]
"""Is told what is being done, and the share of the reading that is behind, from 0 to 1."""

MESHERS = ("ifclite", "ifcopenshell")
MESHER_VARIABLE = "IFCCHECK_MESHER"
_FITTING_SIZE = 1.0
"""Metres. A services model has proxies smaller than this, such as sockets, and no structure."""
_KERNEL = "ifccheck.ifc.kernel_jobs"
_FAST = "ifccheck.ifc.fast_jobs"


def read_model(
    paths: Sequence[Path], progress: Progress | None = None, *, mesher: str | None = None
) -> Model:
    """The files' elements and bars in world metres. A file that is named twice counts once.

    `mesher`, or else the environment's IFCCHECK_MESHER, may be "ifcopenshell" to use that alone.
    """
    if not paths:
        raise CheckError("No model was given. Name an .ifc or .ifczip file.")
    use_fast = _choose(mesher) == "ifclite"
    tell = progress or (lambda _doing, _share: None)
    files: list[Contents] = []
    elements: list[Element] = []
    with hire(_KERNEL) as kernel, hire(_FAST) as fast:
        steps = _load(paths)
        for source, (sha256, step) in enumerate(steps.items()):

            def advance(share: float, source: int = source, step: Step = step) -> None:
                tell(f"Reading {step.name}", (source + share) / len(steps))

            contents, meshed = _read_file(step, sha256, source, kernel, fast if use_fast else None, advance)
            files.append(contents)
            elements += meshed
    if all(_is_fitting(element) for element in elements):
        raise CheckError(outline.why_no_structure(list(steps.values())))
    return Model(
        files=tuple(contents.file for contents in files),
        elements=tuple(elements),
        storeys=tuple(storey for contents in files for storey in contents.storeys),
        grid=tuple(dict.fromkeys(line for contents in files for line in contents.grid)),
        bars=tuple(bar for contents in files for bar in contents.bars),
        unread_bars=tuple(bar for contents in files for bar in contents.unread_bars),
    )


def warm_up() -> None:
    """Start the reader's processes now, so that they load while the caller does."""
    with hire(_KERNEL), hire(_FAST):
        pass


def _is_fitting(element: Element) -> bool:
    if element.ifc_class != PROXY or element.mesh is None:
        return False
    low, high = element.mesh.bounds
    return bool((high - low).max() < _FITTING_SIZE)


def _choose(mesher: str | None) -> str:
    name = (mesher or os.environ.get(MESHER_VARIABLE) or MESHERS[0]).strip().lower()
    if name not in MESHERS:
        raise CheckError(f"There is no mesher '{name}'. Set {MESHER_VARIABLE} to {' or '.join(MESHERS)}.")
    return name


def _load(paths: Sequence[Path]) -> dict[str, Step]:
    """By SHA-256. Every file is vetted before time is spent on any."""
    steps: dict[str, Step] = {}
    for path in map(Path, paths):
        text, sha256 = storage.load(path)
        if sha256 not in steps:
            steps[sha256] = normalise(text, path.name)
            outline.refuse_tangles(steps[sha256])
    return steps


def _read_file(
    step: Step,
    sha256: str,
    source: int,
    kernel: Worker,
    fast: Worker | None,
    advance: Callable[[float], None],
) -> tuple[Contents, list[Element]]:
    advance(0.0)
    ids = outline.element_ids(step)
    label = SourceFile(step.name, sha256, step.schema, application="", project_guid="", project_name="")
    parsing = meshing.start(kernel, "describe", step.text, ids, label, source)
    surfaces = meshing.mesh_fast(fast, step.text, ids) if fast and ids else {}
    advance(0.4 if fast else 0.0)
    try:
        (contents,) = parsing
    except WorkerError as error:
        raise CheckError(
            f"{step.name} could not be read: the IFC parser {error}. It may be damaged; export it again."
        ) from None
    behind = 0.8 if fast else 0.1
    elements = meshing.complete(
        kernel, step.text, contents, surfaces, lambda share: advance(behind + (1 - behind) * share)
    )
    advance(1.0)
    return contents, elements
