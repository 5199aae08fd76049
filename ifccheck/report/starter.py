"""A commented project file, started from what a model shows."""

import json
from collections.abc import Iterator

from ifccheck.report.inspection import Inspection
from ifccheck.report.text import counted, plain

# Overrides are offered for no more types than this.
MOST_TYPES = 8

USE = """\
# soil: medium             # rock, medium or soft, from the soil report
# occupancy: residential   # or hotel, office, shop, mall, school, educational, hospital, assembly,
#                            industrial, warehouse, garage, lifeline
# importance: 1.0          # only to raise what the occupancy gives

# loads:                   # kN/m2, beyond what the model draws
#   imposed: 2.0
#   finishes: 1.0
#   partitions: 0.5
#   roof_finishes: 2.0

# materials:               # for where the model names no grade
#   concrete: M25
#   steel: Fe500D
"""
FRAME = """\
# No infill is drawn. If the frame will really have no masonry walls, say so:
# infill: none
"""
MASONRY = """\
# What the model does not draw. Sizes are in mm, and strengths in MPa.
# masonry:
#   unit_strength: 7.5
#   mortar: "1:4"
#   bands:
#     lintel: {bars: 2, diameter: 10, link_diameter: 6, link_spacing: 150}
#   corner_bars: 12
#   jamb_bars: 12
"""


def project_file(inspection: Inspection, zone: str | None, town: str | None) -> str:
    """What was found is written as comments, so that it is found afresh at each revision."""
    return "\n".join(_lines(inspection, zone, town))


def _lines(inspection: Inspection, zone: str | None, town: str | None) -> Iterator[str]:
    yield "# A project file for ifccheck. Remove the # from a line to use it. Only the zone is needed."
    yield "version: 1"
    yield f"name: {_quoted(inspection.name)}\n"
    yield f"zone: {zone}" if zone else "# zone: IV                 # II, III, IV or V"
    yield f"town: {_quoted(town)}" if town else "# town: Guwahati           # in place of the zone"
    yield USE
    for building in inspection.buildings:
        levels = ", ".join(f"{floor.elevation_m:.2f}" for floor in building.floors)
        yield f"# {building.name} was read as {building.system}: {building.system_reason}."
        yield f"# It has {counted(len(building.floors), 'floor')}, at {levels} m."
    first = inspection.buildings[0]
    yield "# Set these only if that is wrong:"
    yield f"# system: {first.system}\n# base_level: {first.base_m:z.3f}\n"
    systems = {building.system for building in inspection.buildings}
    if systems - {"masonry", "rc-wall", "timber"} and all(
        element.role != "infill" for element in inspection.elements
    ):
        yield FRAME
    if any(element.role == "bearing-wall" for element in inspection.elements):
        yield MASONRY
    yield from _overrides(inspection)


def _overrides(inspection: Inspection) -> Iterator[str]:
    if inspection.unnamed:
        yield "# These types name no known material, and were taken as shown. Confirm or correct them:"
    else:
        yield "# To correct a role or a material, choose elements by guid, name, type or material:"
    yield "# overrides:"
    for type_name, substance in inspection.unnamed[:MOST_TYPES]:
        yield f"#   - {{match: {{type: {_quoted(type_name)}}}, material: {substance}}}"
    if not inspection.unnamed:
        yield '#   - {match: {name: "Screen wall*"}, role: partition}'
    yield ""


def _quoted(text: str) -> str:
    return json.dumps(plain(text), ensure_ascii=False)
