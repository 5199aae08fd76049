"""Small brick houses, and the declarations that make them sound in any category."""

from fixtures.builder import BRICK, Opening, rectangle
from fixtures.buildings import brick_house
from tests.support.checking import run

STEEL = {"bars": 4, "diameter": 12, "link_diameter": 6, "link_spacing": 150}
DECLARED = {
    "unit_strength": 7.5,
    "mortar": "1:4",
    "bands": dict.fromkeys(("lintel", "roof", "gable", "plinth"), STEEL),
    "corner_bars": 20,
    "jamb_bars": 20,
    "dowel_length": 900,
}
HALF = 0.115
# The walls of `room()`, each from end to end.
WALLS = {
    "A1-B1": ((-HALF, 0), (4 + HALF, 0)),
    "A2-B2": ((-HALF, 4), (4 + HALF, 4)),
    "A1-A2": ((0, HALF), (0, 4 - HALF)),
    "B1-B2": ((4, HALF), (4, 4 - HALF)),
}


def room(**options):
    """One room of 4 m by 4 m between centres."""
    return brick_house(**{"bays_x": (4.0,), **options})


def window(start, width=1.0, sill=0.9, head=2.1):
    return Opening(start, width, sill, head - sill)


def check(model, masonry=(), **project):
    """The IS 4326 rules alone, on medium soil. A declaration of None is left out."""
    declared = {key: value for key, value in {**DECLARED, **dict(masonry)}.items() if value is not None}
    return run(model, **{"soil": "medium", "select": ["is4326"], "masonry": declared, **project})


def faults(report):
    """The elements that each rule fails on, by the rule's name."""
    found = {}
    for finding in report.findings:
        if finding.status == "fail":
            name = finding.rule.removeprefix("is4326.")
            found.setdefault(name, set()).update(instance.element for instance in finding.instances)
    return found


def unsettled(report):
    return {f.rule.removeprefix("is4326.") for f in report.findings if f.status == "undetermined"}


def ring(house, top, depth=0.15, name="Band", walls=WALLS, width=0.23, **labels):
    for bay in walls:
        start, end = WALLS[bay]
        house.beam((*start, top), (*end, top), (width, depth), name=f"{name} {bay}", **labels)
    return house


def timber_floor(house):
    house.remove("Slab F1")
    outline = rectangle(-HALF, -HALF, 4 + HALF, 4 + HALF)
    house.slab(outline, 3.0, 0.125, name="Boards", material="Timber")
    return house


def gabled(roof="Clay roof tiles", rise=1.5):
    """`room()` with a band at the eaves (3 m), gables on lines A and B, and a ridge along X."""
    house = ring(room().remove("Slab F1"), 3.0, 0.15, "Eaves band")
    outline = [(-HALF, 3.0), (4 + HALF, 3.0), (2, 3.0 + rise)]
    for line, x in (("A", 0), ("B", 4)):
        _along_x(
            house, outline, x - HALF, x + HALF, name=f"Gable {line}", ifc_class="IfcWall", material=BRICK
        )
    for side, eaves in (("south", -HALF), ("north", 4 + HALF)):
        plane = [(eaves, 3.0), (2, 3.0 + rise), (2, 3.12 + rise), (eaves, 3.12)]
        _along_x(house, plane, -0.3, 4.3, name=f"Roof {side}", ifc_class="IfcSlab", material=roof)
    return house


def gable_bands(house, lines=(("A", 0), ("B", 4)), depth=0.15, rise=1.5):
    for line, x in lines:
        for side, eaves in (("south", -HALF), ("north", 4 + HALF)):
            house.beam((x, eaves, 3.0), (x, 2, 3.0 + rise), (0.23, depth), name=f"Gable band {line} {side}")
    return house


def _along_x(house, outline, start, end, **labels):
    """A polygon in (y, z), swept from one X to another."""
    n = len(outline)
    vertices = [(x, y, z) for x in (start, end) for y, z in outline]
    sides = [(i, (i + 1) % n, n + (i + 1) % n, n + i) for i in range(n)]
    return house.mesh(vertices, [list(reversed(range(n))), list(range(n, 2 * n)), *sides], **labels)
