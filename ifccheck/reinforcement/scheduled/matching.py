"""Which row of a schedule is for which member."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from ifccheck.errors import CheckError
from ifccheck.project.schedule.floors import is_every_floor, is_typical
from ifccheck.project.schedule.model import Detail, MemberKind, Row, Schedule, Target
from ifccheck.project.schedule.notation import plain
from ifccheck.project.spelling import quote
from ifccheck.reinforcement.drawn.building import concrete_members
from ifccheck.reinforcement.drawn.local import Host
from ifccheck.reinforcement.scheduled.levels import Levels, building_levels, floor_of
from ifccheck.structure.building import Site
from ifccheck.structure.members import Beam, Column, Member, Wall

# The more particular a key, the earlier it stands, and the row that uses it wins.
KEYS = ("guid", "mark", "name", "type")
# 9 inches is drawn as 225, 229 or 230 mm.
SAME_SIZE = 0.006
LONGEST_RANGE = 1000
# The mark of a row of general notes, which fills the cells that other rows leave empty.
EVERY_MEMBER = ("*", "all", "general")

Claim = tuple[tuple[int, ...], Row]
Index = dict[tuple[str, str], list[Host]]


@dataclass(frozen=True)
class Unmatched:
    """A row that is for no member. `reason` follows "because"."""

    row: Row
    reason: str


@dataclass(frozen=True)
class Matches:
    details: dict[Member, Detail]
    unmatched: tuple[Unmatched, ...]


def kind_of(host: Host) -> MemberKind:
    return "beam" if isinstance(host, Beam) else "column" if isinstance(host, Column) else "wall"


def sides(host: Host) -> tuple[float, ...]:
    if isinstance(host, Wall):
        return host.thickness, host.length
    section = host.section
    return (
        (section.width, section.depth)
        if isinstance(host, Beam)
        else tuple(sorted((section.width, section.depth)))
    )


@lru_cache(maxsize=4096)
def folded(label: str) -> str:
    """B1, b-1 and B 1 are one mark, but B1-1 is not B11."""
    return re.sub(r"(?<=[^\W\d])[ _-]+(?=\d)|(?<=\d)[ _-]+(?=[^\W\d])", "", plain(label))


def match_rows(schedule: Schedule, site: Site) -> Matches:
    levels: dict[Host, Levels] = {}
    index: Index = defaultdict(list)
    for building in site.buildings:
        known = building_levels(building, site.model.storeys)
        for host in concrete_members(building):
            levels[host] = known
            for key in set(_keys(host)):
                index[key].append(host)

    own: dict[Member, list[Claim]] = defaultdict(list)
    general: dict[Member, list[Claim]] = defaultdict(list)
    unmatched = []
    for row in schedule.rows:
        target = row.target
        is_general = folded(target.label) in EVERY_MEMBER and ("mark", folded(target.label)) not in index
        everyone = {
            host: 0 for host in (levels if is_general else ()) if target.kind in (None, kind_of(host))
        }
        breadth = (target.kind is None and is_general, is_every_floor(target.floor), is_typical(target.floor))
        for label, named in ({target.label: everyone} if is_general else _named(target, index)).items():
            hosts, reason = _narrowed(target, list(named), levels, label)
            unmatched += [] if hosts else [Unmatched(row, reason)]
            for host in hosts:
                (general if is_general else own)[host].append(((named[host], *breadth, not target.size), row))
    details = {host: _winner(claims) for host, claims in own.items()}
    for member in details.keys() & general.keys():
        details[member] = _filled(details[member], _winner(general[member]))
    return Matches(details, tuple(unmatched))


def _keys(host: Host) -> Iterator[tuple[str, str]]:
    """A member that was drawn in pieces answers to the GUID of any, and to the names of its main one."""
    element = host.parts[0].element
    yield from (("guid", guid) for guid in host.guids)
    yield from [("guid", element.whole.guid)] if element.whole else []
    # Revit writes a type as "Family:Type".
    types = (element.type_name, element.type_name.rpartition(":")[2])
    for key, label in (("mark", element.mark), ("name", element.name), *(("type", name) for name in types)):
        if label:
            yield key, folded(label)


def _named(target: Target, index: Index) -> dict[str, dict[Host, int]]:
    """For each label in a row, the members that answer to it, with the rank of the key that did."""

    def find(column: str, label: str) -> dict[Host, int]:
        # A column of marks may hold whatever the model calls its members.
        for key in {"mark": KEYS, "name": KEYS[1:], "type": ("type", "mark", "name")}.get(column, (column,)):
            hosts = index.get((key, label if key == "guid" else folded(label)), [])
            if hosts := [host for host in hosts if target.kind in (None, kind_of(host))]:
                return dict.fromkeys(hosts, KEYS.index(key))
        return {}

    (column, text), *others = [(key, text) for key in KEYS if (text := getattr(target, key))]
    found = (
        {text: whole}
        if (whole := find(column, text))
        else {label: find(column, label) for label in _listed(text)}
    )
    for other in others:
        # A second key that the model does not know is a description, as "Type: Main beam" is.
        if allowed := find(*other):
            found = {
                label: {h: rank for h, rank in hosts.items() if h in allowed}
                for label, hosts in found.items()
            }
    return found


def _listed(text: str) -> list[str]:
    """The marks in "B1, B2" or "C1 to C4"."""
    labels = []
    for part in filter(None, map(str.strip, re.split(r"[,;&/\n]|\band\b", text, flags=re.IGNORECASE))):
        run = re.fullmatch(r"([^\W\d]+[ -]?)(\d{1,6}) ?(?:to|-) ?\1(\d{1,6})", plain(part))
        if run and 0 < int(run[3]) - int(run[2]) < LONGEST_RANGE:
            numbers = range(int(run[2]), int(run[3]) + 1)
            labels += [f"{run[1].upper()}{number:0{len(run[2])}}" for number in numbers]
        else:
            labels.append(part)
    return labels or [text]


def _narrowed(
    target: Target, hosts: list[Host], levels: dict[Host, Levels], label: str
) -> tuple[list[Host], str]:
    """Those on the row's floors and of its size, and the reason if that leaves none."""
    if not hosts:
        return [], f'no concrete {target.kind or "member"} has the mark, name, type or GUID "{label}"'
    cases = {(id(levels[host]), isinstance(host, Beam)): levels[host] for host in hosts}
    wanted = {case: known.floors(target.floor, case[1]) for case, known in cases.items()}
    if all(floors is None for floors in wanted.values()):
        return [], f'"{target.floor}" is not a floor\'s number or name'
    hosts = [
        host for host in hosts if floor_of(host) in (wanted[id(levels[host]), isinstance(host, Beam)] or ())
    ]
    if not hosts:
        return [], f'the model has no "{label}" on the floor "{target.floor}"'
    drawn = " x ".join(f"{side * 1000:.0f}" for side in sides(hosts[0]))
    return [host for host in hosts if _fits(target.size, host)], f'"{label}" is {drawn} mm in the model'


def _fits(size: tuple[float, ...], host: Host) -> bool:
    drawn = sorted(sides(host))
    return all(abs(given - side) <= SAME_SIZE for given, side in zip(sorted(size), drawn, strict=False))


def _winner(claims: list[Claim]) -> Detail:
    best = min(rank for rank, _ in claims)
    first, *rest = (row for rank, row in claims if rank == best)
    for other in rest:
        if other.detail != first.detail:
            raise CheckError(
                f"{first.place} and {other.place} give different steel for {quote(first.target.label)} "
                "on the same floor. Give each row its own floors, or remove one."
            )
    return first.detail


def _filled(detail: Detail, general: Detail) -> Detail:
    return replace(general, **{name: value for name, value in vars(detail).items() if value is not None})
