"""Understanding a built model, with no rules."""

import tempfile
from pathlib import Path

from ifccheck.ifc.read import read_model
from ifccheck.project.load import as_project
from ifccheck.structure.understand import understand


def site_of(*builders, **project):
    with tempfile.TemporaryDirectory() as folder:
        paths = [builder.write(Path(folder, f"{i}.ifc")) for i, builder in enumerate(builders)]
        return understand(read_model(paths), as_project(project))


def building_of(*builders, **project):
    (building,) = site_of(*builders, **project).buildings
    return building


def roles(site, guids):
    guids = {guids} if isinstance(guids, str) else set(guids)
    return {reading.role for reading in site.readings if reading.element.guid in guids}


def levels(building):
    return [round(floor.elevation, 3) for floor in building.floors]


def members(building, guid):
    return [member for member in building.members.values() if guid in member.guids]


def loose(building):
    return {member.guid for member in building.members.values() if not building.load_path(member)}


def floating(building):
    """The columns that stand on beams or slabs."""
    return {
        column.guid
        for column in building.columns
        if not building.is_founded(column) and {m.role for m in building.supports(column)} <= {"beam", "slab"}
    }
