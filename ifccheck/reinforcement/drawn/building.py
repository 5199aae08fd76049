"""The drawn steel of one building."""

from dataclasses import dataclass

import numpy as np

from ifccheck.ifc.model import Model
from ifccheck.project.words import Substance
from ifccheck.reinforcement.drawn.frame import drawn_beam, drawn_column
from ifccheck.reinforcement.drawn.local import Host, body, local_bars, reach
from ifccheck.reinforcement.drawn.placing import bar_field, overlapping, unread_boxes
from ifccheck.reinforcement.drawn.wall import drawn_wall
from ifccheck.reinforcement.model import Steel
from ifccheck.structure.building import Building
from ifccheck.structure.members import Beam, Column, Member


@dataclass(frozen=True)
class DrawnSteel:
    """`in_doubt` are the members in which an unread bar may lie. They are left out of `members`."""

    members: dict[Member, Steel]
    in_doubt: frozenset[Member]


def concrete_members(building: Building) -> list[Host]:
    hosts: list[Host] = [*building.columns, *building.beams, *building.walls]
    return [host for host in hosts if host.material.substance is Substance.CONCRETE]


def drawn_steel(model: Model, building: Building) -> DrawnSteel:
    hosts = concrete_members(building) if model.bars or model.unread_bars else []
    in_doubt = _in_doubt(model, building, hosts)
    hosts = [host for host in hosts if host not in in_doubt]
    if not hosts or not model.bars:
        return DrawnSteel({}, in_doubt)
    field = bar_field(model.bars, building)
    members: dict[Member, Steel] = {}
    for host, near in zip(hosts, overlapping(np.array(list(map(reach, hosts))), field.boxes), strict=True):
        if not len(near):
            continue
        bars = local_bars(field, near, host)
        steel: Steel | None
        if isinstance(host, Beam):
            steel = drawn_beam(host, bars, building)
        elif isinstance(host, Column):
            steel = drawn_column(host, bars, building)
        else:
            steel = drawn_wall(host, bars)
        if steel:
            members[host] = steel
    return DrawnSteel(members, in_doubt)


def _in_doubt(model: Model, building: Building, hosts: list[Host]) -> frozenset[Member]:
    if not hosts or not model.unread_bars:
        return frozenset()
    if any(bar.bounds is None for bar in model.unread_bars):
        return frozenset(hosts)
    near = overlapping(np.array(list(map(body, hosts))), unread_boxes(model.unread_bars, building))
    return frozenset(host for host, found in zip(hosts, near, strict=True) if len(found))
