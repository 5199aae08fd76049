"""What a stranger's project file changes in how the model is read."""

from collections import Counter
from collections.abc import Iterator

from ifccheck.errors import CheckError
from ifccheck.facts.scope import Survey
from ifccheck.ifc.model import Element
from ifccheck.project.model import Project
from ifccheck.project.words import Substance
from ifccheck.report import words
from ifccheck.report.text import counted, first_few, listed
from ifccheck.structure.building import Site
from ifccheck.structure.conflicts import label_conflict
from ifccheck.structure.part import Material, Part
from ifccheck.structure.understand import understand

# The keys that `understand` reads, besides `materials.masonry_weight`.
READING_KEYS = ("overrides", "base_level", "system")
# Smaller differences are rounding: in metres, and in kN/m2 or kN/m3.
SAME_LEVEL = 0.05
SAME_LOAD = 0.005
MOST_CHANGES = 6


def of_reading(survey: Survey, defaults: Project) -> Iterator[str]:
    project, site = survey.project, survey.site
    keys = [key for key in READING_KEYS if getattr(project, key) != getattr(defaults, key)]
    if not keys and project.materials.masonry_weight == defaults.materials.masonry_weight:
        return
    try:
        usual = understand(site.model, defaults)
    except CheckError:
        yield f"No building is found in the model but for the project file ({', '.join(keys)})."
        return
    wholesale = list(_of_base(site, usual)) if "base_level" in keys else []
    systems = [listed(sorted({words.SYSTEMS[b.system] for b in it.buildings})) for it in (site, usual)]
    if "system" in keys and systems[0] != systems[1]:
        wholesale += [f"The system is given as {systems[0]}, where the model shows {systems[1]} (system)."]
    yield from wholesale
    # To state the system that the model shows can still turn bearing walls into infill.
    if "overrides" in keys or not wholesale:
        yield from _changes("Roles are changed", _roles(site, usual), ", ".join(keys))
    theirs, ours = _parts(site), _parts(usual)
    pairs = [(part, ours[element]) for element, part in theirs.items() if element in ours]
    materials = [(given.material, drawn.material) for given, drawn in pairs]
    if "overrides" in keys:
        doubted = Counter(
            label_conflict(b)
            for a, b in pairs
            if a.role is b.role and label_conflict(b) and not label_conflict(a)
        )
        yield from _changes("Doubts about roles are set aside", doubted, "overrides", link="")
        yield from _changes("Materials are changed", _substances(materials), "overrides")
        yield from _changes("Grades are raised", _grades(materials, project, defaults), "overrides")
    lighter = Counter(
        f"{b.unit_weight:.4g} to {a.unit_weight:.4g} kN/m³"
        for a, b in materials
        if a.unit_weight < b.unit_weight - SAME_LOAD
    )
    source = "overrides, materials.masonry_weight" if "overrides" in keys else "materials.masonry_weight"
    yield from _changes("Unit weights are lowered", lighter, source)


def _of_base(site: Site, usual: Site) -> Iterator[str]:
    """A higher base drops weight, and a lower one lengthens the period, so either counts."""
    base = site.buildings[0].base
    if others := [f"{b.base:.2f}" for b in usual.buildings if abs(b.base - base) > SAME_LEVEL]:
        shown = listed(dict.fromkeys(others))
        yield f"The base is put at {base:.2f} m, where the model shows {shown} m (base_level)."


def _free_parts(site: Site) -> dict[Element, Part]:
    return {part.element: part for wall in site.free_walls for part in wall.parts}


def _parts(site: Site) -> dict[Element, Part]:
    return _free_parts(site) | {it.element: it.part for it in site.readings if it.part}


def _roles(site: Site, usual: Site) -> Counter[str]:
    """Any other role counts, since each brings other rules. So does a free wall, which is in no building."""

    def named(it: Site) -> list[str]:
        free = _free_parts(it)
        return ["free wall" if r.element in free and not r.part else r.role for r in it.readings]

    return Counter(f"{b} to {a}" for a, b in zip(named(site), named(usual), strict=True) if a != b)


def _substances(materials: list[tuple[Material, Material]]) -> Counter[str]:
    """Two overrides can change a substance and change it back, which loses its named variety."""
    return Counter(
        f"{b.substance} to {a.substance}" if a.substance != b.substance else f"{b.variety} to {a.variety}"
        for a, b in materials
        if a.substance != b.substance or (a.variety != b.variety and not b.is_assumed)
    )


def _grades(materials: list[tuple[Material, Material]], project: Project, defaults: Project) -> Counter[str]:
    """The grades in force, against those that the model or the authority states."""
    grades = (
        (a.fck or project.materials.fck, b.fck or defaults.materials.fck)
        for a, b in materials
        if a.substance is b.substance is Substance.CONCRETE
    )
    return Counter(
        f"M{usual:g} to {f'M{given:g}' if given else 'none stated'}"
        for given, usual in grades
        if usual and (given is None or given > usual)
    )


def _changes(lead: str, changes: Counter[str], keys: str, link: str = "from ") -> Iterator[str]:
    if changes:
        each = [f"{counted(count, 'element')} {link}{change}" for change, count in changes.most_common()]
        yield f"{lead}: {first_few(each, MOST_CHANGES)} ({keys})."
