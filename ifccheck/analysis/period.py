"""The approximate period Ta (IS 1893:2016 cl. 7.6.2; 2002 cl. 7.6)."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ifccheck.analysis.layout import StoreyLayout, alignment, is_braced_frame, net_area, runs_along
from ifccheck.project.words import System

# A quarter of the bays, measured by length, may come out this much short of a quarter.
SHARE_ROUNDING = 0.02


@dataclass(frozen=True)
class Period:
    """`kind` says what the building was taken as, and `working` is the formula with its numbers."""

    seconds: float
    kind: str
    working: str


def frame_period(height: float, factor: float, power: float, kind: str = "a bare frame") -> Period:
    return Period(factor * height**power, kind, f"{factor:g} × {height:.2f}^{power:g}")


def stiff_period(height: float, depth: float, factor: float, kind: str) -> Period:
    """For infilled frames and all others. `depth` is the plan size along the shaking."""
    return Period(factor * height / math.sqrt(depth), kind, f"{factor:g} × {height:.2f} / √{depth:.2f}")


def wall_period(
    height: float, walls: Iterable[tuple[float, float]], power: float, table: Mapping[str, float]
) -> Period:
    """From the area and length of each wall of the first storey, with Aw as Amendment 1 has it."""
    aw = sum(
        area * (table["constant"] + min(length / height, table["longest"])) ** 2 for area, length in walls
    )
    frame = frame_period(height, table["factor"], power)
    return Period(frame.seconds / math.sqrt(aw), "a building with RC walls", f"{frame.working} / √{aw:.3f}")


def bounded(period: Period, least: Period, greatest: Period) -> Period:
    """Cl. 7.6.2.1. Where the bounds cross, the shorter wins, since it gives the larger force."""
    nearest = min(max(period, least, key=_seconds), greatest, key=_seconds)
    if nearest is period:
        return period
    bound = "lower" if nearest is least else "upper"
    kind = f"{period.kind}, whose {period.working} = {period.seconds:.3f} s is past the {bound} bound"
    return Period(nearest.seconds, kind, nearest.working)


def is_infilled(share: float, table: Mapping[str, float]) -> bool:
    """Whether masonry in this share of the bays makes a frame an infilled one."""
    return share >= table["infilled_share"] - SHARE_ROUNDING


def approximate_period(
    system: System,
    height: float,
    depth: float,
    storeys: Sequence[StoreyLayout],
    axis: int,
    infill_unknown: bool,
    tables: Mapping[str, Any],
) -> Period:
    """Ta along an axis, by the formula that suits what resists shaking that way."""
    table, of_walls = tables["period"], tables["wall_period"].get("walls")
    factor = table["steel_frame" if system is System.STEEL_FRAME else "concrete_frame"]
    bare = frame_period(height, factor, table["power"])
    walls = [
        (net_area(wall) * alignment(wall, axis), wall.length)
        for wall in storeys[0].shear_walls
        if runs_along(wall, axis) and net_area(wall)
    ]
    stiffened = _stiffened_as(system, storeys, axis, infill_unknown, table)
    stiff = stiff_period(height, depth, table["other"], stiffened or "a building with RC walls")
    if not walls and not stiffened:
        return bare
    if of_walls is None:
        return stiff
    return bounded(stiff if stiffened else wall_period(height, walls, table["power"], of_walls), stiff, bare)


def _stiffened_as(
    system: System,
    storeys: Sequence[StoreyLayout],
    axis: int,
    infill_unknown: bool,
    table: Mapping[str, float],
) -> str:
    """What makes this neither a bare frame nor a building of RC walls, or nothing."""
    if system in (System.MASONRY, System.TIMBER, System.MIXED):
        return f"a {system} building"
    if is_braced_frame(storeys, axis):
        return "a braced frame"
    if is_infilled(sum(storey.filled_shares[axis] for storey in storeys) / len(storeys), table):
        return "an infilled frame" if system is not System.RC_WALL else "a building with RC and masonry walls"
    return "an infilled frame, since no walls are drawn" if infill_unknown else ""


def _seconds(period: Period) -> float:
    return period.seconds
