"""The seismic zones of the towns that IS 1893 lists."""

import csv
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from ifccheck.project.spelling import fold, nearest, quote
from ifccheck.project.words import Zone


@dataclass(frozen=True)
class Town:
    name: str
    zone: Zone
    caution: str


def find_town(typed: str) -> Town | None:
    """A town by its old or its new name."""
    return _by_folded_name().get(fold(typed))


def unknown_town(typed: str) -> str:
    """What to tell someone whose town is not listed."""
    listed = towns()
    near = [f"{name} (zone {listed[name].zone})" for name in nearest(typed.split(",")[0], listed, 3)]
    hint = f" Did you mean {' or '.join(near)}? If not, give" if near else " Give"
    return f"{quote(typed)} is not in the list of towns.{hint} the site's zone, with --zone or `zone:`."


@cache
def towns() -> dict[str, Town]:
    rows = csv.DictReader(files(__package__).joinpath("towns.csv").read_text("utf-8").splitlines())
    return {
        name: Town(name, Zone(row["zone"]), row["caution"])
        for row in rows
        for name in row["names"].split("/")
    }


@cache
def _by_folded_name() -> dict[str, Town]:
    return {fold(name): town for name, town in towns().items()}
