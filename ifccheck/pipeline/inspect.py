"""The shorter way through: read and understand, with no zone and no verdict."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from ifccheck.engine.rulebook import load_rulebook
from ifccheck.facts.catalogue import KINDS
from ifccheck.facts.scope import Scope, Survey
from ifccheck.facts.weights import weights
from ifccheck.ifc.read import read_model
from ifccheck.pipeline.assemble import element_info
from ifccheck.pipeline.details import members
from ifccheck.pipeline.figures import building_figures
from ifccheck.project.load import load_project
from ifccheck.reinforcement.scheduled.template import empty_schedule
from ifccheck.report.details import Details
from ifccheck.report.inspection import Inspection, MaterialUse
from ifccheck.report.text import plain
from ifccheck.structure.building import Site
from ifccheck.structure.conflicts import STRUCTURE
from ifccheck.structure.graphml import graphml
from ifccheck.structure.understand import understand


def inspect(
    models: Sequence[Path], project_file: Path | None, progress: Callable[[str, float], None]
) -> Inspection:
    project = load_project(project_file).model_copy(update={"zone": None, "town": None})
    tables = load_rulebook(KINDS, project.codes.model_dump(), select=["model"]).tables
    model = read_model(models, lambda stage, done: progress(stage, 0.5 * done))
    progress("Finding the structure", 0.5)
    site = understand(model, project)
    survey = Survey(site, project, tables)
    assumptions = (note for scope in survey.scopes for note in weights(scope).assumptions)
    return Inspection(
        name=project.name or models[0].stem,
        buildings=tuple(map(building_figures, survey.scopes)),
        elements=tuple(map(element_info, site.readings)),
        materials=tuple(use for scope in survey.scopes for use in _materials(scope)),
        notes=tuple(dict.fromkeys((*site.notes, *assumptions))),
        unnamed=_unnamed(site),
        details=Details(find_members=partial(members, survey)),
        graphml=partial(graphml, site, plain),
        empty_schedule=lambda suffix: empty_schedule(site, Path(f"schedule{suffix}")),
    )


def _materials(scope: Scope) -> list[MaterialUse]:
    """Heaviest first."""
    totals: dict[tuple[str, str, float], float] = defaultdict(float)
    for part, weight in weights(scope).parts.items():
        material = part.material
        grade = f" M{material.fck:g}" if material.fck else ""
        name = "(not named)" if material.is_assumed else material.name
        read_as = material.variety + grade + ", in layers" * (material.core < 1)
        totals[name, read_as, round(material.unit_weight, 1)] += weight
    order = sorted(totals, key=lambda key: -totals[key])
    return [MaterialUse(scope.building.index, *key, totals[key]) for key in order]


def _unnamed(site: Site) -> tuple[tuple[str, str], ...]:
    parts = (part for building in site.buildings for part in building.parts if part.role in STRUCTURE)
    found = {
        (part.element.type_name, part.material.substance.value)
        for part in parts
        if part.material.is_assumed and part.element.type_name
    }
    return tuple(sorted(found))
