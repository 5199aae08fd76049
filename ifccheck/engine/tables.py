"""A pack's tables, and the ways of reading them."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ifccheck.engine.units import PLAIN, Unit, read_quantity, show
from ifccheck.engine.values import Unknown, same_length, same_number

_FLAGS = {"true": True, "false": False}


@dataclass(frozen=True, eq=False)
class Table:
    """A mapping, or a list by position. Numbers are in base units; `units` has each number's own."""

    name: str
    rows: dict[Any, Any]
    units: dict[Any, Unit]
    key_unit: Unit
    is_list: bool

    def same(self) -> Callable[[float, float], bool]:
        return same_length if self.key_unit.is_length else same_number

    def lacks(self, key: object) -> Unknown:
        shown = show(key, self.key_unit) if isinstance(key, float) else key
        return Unknown(f"a check by hand, as the table {self.name} has no entry for {shown}")


def as_written(typed: Any) -> Any:
    """A table for the analysis: plain numbers and flags are converted, and all else stays text."""
    if isinstance(typed, dict):
        return {as_written(key): as_written(item) for key, item in typed.items()}
    if isinstance(typed, list):
        return [as_written(item) for item in typed]
    value, unit = _cell(typed)
    if unit is not PLAIN:
        return typed
    return int(value) if isinstance(value, float) and typed.lstrip("+-").isdigit() else value


def read_table(name: str, typed: Any) -> tuple[Any, Unit]:
    """A table, or a single cell, with the cell's unit."""
    if not isinstance(typed, dict | list):
        return _cell(typed)
    rows, units, key_units = {}, {}, []
    for written, item in typed.items() if isinstance(typed, dict) else enumerate(typed):
        key, key_unit = _cell(str(written))
        if item is None and isinstance(typed, list):
            continue
        if key in rows:
            raise ValueError(f"The table {name} has the key {written} twice.")
        rows[key], units[key] = read_table(name, item)
        if isinstance(key, float) and key not in (0, float("inf")):
            key_units.append(key_unit)
    if len({unit.dimension for unit in key_units}) > 1:
        raise ValueError(f"The keys of the table {name} have units that do not match.")
    return Table(name, rows, units, key_units[0] if key_units else PLAIN, isinstance(typed, list)), PLAIN


def _cell(typed: str | None) -> tuple[Any, Unit]:
    if typed is None:
        return None, PLAIN
    return read_quantity(typed) or (_FLAGS.get(typed.lower(), typed), PLAIN)


def look_up(table: Table, key: Any) -> Any:
    row = table.rows.get(key)
    if row is None and isinstance(key, float):
        same = table.same()
        row = next((row for at, row in table.rows.items() if isinstance(at, float) and same(at, key)), None)
    return table.lacks(key) if row is None else row


def row_for(table: Table, x: float) -> Any:
    """The row of the least key that is not below x."""
    same = table.same()
    key = min((key for key in table.rows if key >= x or same(key, x)), default=None)
    if key is None:
        return Unknown(
            f"a check by hand, as the table {table.name} ends at {show(max(table.rows), table.key_unit)}"
        )
    return look_up(table, key)


def interpolate(table: Table, x: float) -> Any:
    """Straight lines between the rows, and the end rows' values beyond them."""
    keys = sorted(table.rows)
    after = bisect_left(keys, x)
    if after in (0, len(keys)) or keys[after] == x:
        return look_up(table, keys[min(after, len(keys) - 1)])
    low, high = keys[after - 1], keys[after]
    if table.rows[low] is None or table.rows[high] is None:
        return table.lacks(x)
    return table.rows[low] + (table.rows[high] - table.rows[low]) * (x - low) / (high - low)
