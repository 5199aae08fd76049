"""The empty schedule of a model: a row for each mark and size, on the floors where it occurs."""

import re
from collections import defaultdict
from itertools import groupby
from pathlib import Path

from ifccheck.project.schedule.blank import Entry, blank_schedule
from ifccheck.project.schedule.model import MemberKind
from ifccheck.project.schedule.notation import is_date
from ifccheck.project.schedule.tables import is_value
from ifccheck.project.words import Role
from ifccheck.reinforcement.drawn.building import concrete_members
from ifccheck.reinforcement.drawn.local import Host
from ifccheck.reinforcement.scheduled.levels import floor_of
from ifccheck.reinforcement.scheduled.matching import folded, kind_of, sides
from ifccheck.structure.building import Site
from ifccheck.structure.members import Wall


def empty_schedule(site: Site, path: Path) -> bytes:
    """The content of a file of this name, which is XLSX or CSV by its suffix."""
    floors: dict[tuple[MemberKind, str, str], set[int]] = defaultdict(set)
    spellings: dict[str, str] = {}
    for building in site.buildings:
        for host in concrete_members(building):
            if not isinstance(host, Wall) or host.role is Role.SHEAR_WALL:
                label = _label(host)
                label = label if label == host.guid else spellings.setdefault(folded(label), label)
                size = sides(host)[: 1 if isinstance(host, Wall) else 2]
                floors[kind_of(host), label, " x ".join(f"{side * 1000:.0f}" for side in size)].add(
                    floor_of(host)
                )
    entries = [Entry(kind, label, _runs(found), size) for (kind, label, size), found in floors.items()]
    entries.sort(key=lambda entry: (entry.kind, _natural(entry.mark), _natural(entry.floor), entry.size))
    return blank_schedule(entries, path)


def _label(host: Host) -> str:
    """What the drawings would call it. Exporters put serial numbers in marks and at the ends of names."""
    element = host.parts[0].element
    is_serial = re.fullmatch(r"\d{5,}|[0-9a-fA-F-]{32,}", element.mark)
    is_numbered = re.search(r":\d{5,}$", element.name)
    labels = ("" if is_serial else element.mark, "" if is_numbered else element.name, element.type_name)
    usable = (
        label.strip() for label in labels if label.isprintable() and is_value(label) and not is_date(label)
    )
    return next(usable, host.guid)


def _natural(text: str) -> list[str]:
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", text.casefold())]


def _runs(floors: set[int]) -> str:
    """Such as "1 to 3, 5", which no spreadsheet takes for a date."""
    runs = [
        [floor for _, floor in run] for _, run in groupby(enumerate(sorted(floors)), lambda at: at[1] - at[0])
    ]
    return ", ".join(f"{run[0]} to {run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
