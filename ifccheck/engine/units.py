"""Units. Numbers are held in millimetres, newtons, seconds and degrees, so that a stress is in MPa."""

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache

from ifccheck.project.spelling import fold, quote, suggest
from ifccheck.project.typed import number

# The powers of length, force, time and angle.
Dimension = tuple[float, ...]

NONE: Dimension = (0, 0, 0, 0)
LENGTH: Dimension = (1, 0, 0, 0)


@dataclass(frozen=True, eq=False)
class Unit:
    """There is one of each, so they compare by identity."""

    name: str
    size: float
    dimension: Dimension

    def __str__(self) -> str:
        return self.name or "no unit"

    @property
    def is_length(self) -> bool:
        """Not so for steel area in a length of member, mm2/mm, though its dimension is the same."""
        return self.name in ("mm", "m")


PLAIN = Unit("", 1.0, NONE)
UNITS = {
    unit.name: unit
    for unit in (
        *(Unit(f"mm{power}".rstrip("1"), 1.0, (power, 0, 0, 0)) for power in (1, 2, 3, 4)),
        *(Unit(f"m{power}".rstrip("1"), 1e3**power, (power, 0, 0, 0)) for power in (1, 2, 3, 4)),
        Unit("N", 1.0, (0, 1, 0, 0)),
        Unit("kN", 1e3, (0, 1, 0, 0)),
        Unit("kNm", 1e6, (1, 1, 0, 0)),
        Unit("MPa", 1.0, (-2, 1, 0, 0)),
        Unit("kPa", 1e-3, (-2, 1, 0, 0)),
        Unit("s", 1.0, (0, 0, 1, 0)),
        Unit("deg", 1.0, (0, 0, 0, 1)),
        Unit("percent", 0.01, NONE),
    )
}
_SPELLINGS = {fold(name): unit for name, unit in UNITS.items()} | {"%": UNITS["percent"]}
_USUAL = ("mm", "mm2", "m3", "mm4", "kN", "kNm", "MPa", "s", "deg", "kN/m", "kN/m3")
_QUANTITY = re.compile(r"([+-]?[\d.][\d.,]*(?:[eE][+-]?\d+)?)\s*([^\W\d_][\w/ ]*|%)?")


def unit_named(name: str) -> Unit:
    """A unit, or one over another such as kN/m."""
    parts = []
    for part in name.split("/"):
        if fold(part) not in _SPELLINGS:
            raise ValueError(f"{quote(part.strip())} is not a unit.{suggest(part, UNITS)}")
        parts.append(_SPELLINGS[fold(part)])
    unit = parts[0]
    for under in parts[1:]:
        unit = _per(unit, under)
    return unit


@cache
def _per(over: Unit, under: Unit) -> Unit:
    return Unit(f"{over.name}/{under.name}", over.size / under.size, _sum(over, under, -1))


def read_quantity(text: str) -> tuple[float, Unit] | None:
    """A number with or without a unit, such as "450 mm", in base units. None if it is other text."""
    if text.lower().lstrip("+") in (".inf", "inf"):
        return math.inf, PLAIN
    found = _QUANTITY.fullmatch(text.strip())
    amount = number(found[1]) if found else None
    if found is None or amount is None:
        return None
    try:
        unit = unit_named(found[2]) if found[2] else PLAIN
    except ValueError:
        return None
    return amount * unit.size, unit


def product(a: Unit, b: Unit) -> Unit:
    if a.dimension == NONE:
        return b if b != PLAIN else a
    return a if b.dimension == NONE else _usual(_sum(a, b, 1))


def quotient(a: Unit, b: Unit) -> Unit:
    if b.dimension == NONE:
        return a if b == PLAIN or a.dimension != NONE else PLAIN
    if b.dimension == LENGTH and a.name == "mm2":
        return unit_named("mm2/mm")
    return _usual(_sum(a, b, -1))


def power(a: Unit, exponent: float) -> Unit:
    return _usual(tuple(round(each * exponent, 6) for each in a.dimension))


def _sum(a: Unit, b: Unit, sign: int) -> Dimension:
    return tuple(x + sign * y for x, y in zip(a.dimension, b.dimension, strict=True))


@cache
def _usual(dimension: Dimension) -> Unit:
    """The unit that an engineer would show a result of this dimension in."""
    for unit in (PLAIN, *map(unit_named, _USUAL)):
        if unit.dimension == dimension:
            return unit
    parts = zip(("mm", "N", "s", "deg"), dimension, strict=True)
    return Unit(" ".join(base if n == 1 else f"{base}^{n:g}" for base, n in parts if n), 1.0, dimension)


def rounded(value: float, unit: Unit, extra: int = 0) -> float:
    """In `unit`, to the precision that people read: about a millimetre, or three figures."""
    amount = value / unit.size
    if amount == 0 or not math.isfinite(amount):
        return amount + 0.0
    if unit.is_length:
        digits = 3 if unit.name == "m" else int(abs(amount) < 100)
    else:
        digits = min(max(0, 2 - math.floor(math.log10(abs(amount)))), 8)
    return round(amount, digits + extra) + 0.0


@lru_cache(maxsize=20_000)
def show(value: float, unit: Unit, extra: int = 0) -> str:
    """Such as "230 mm". `extra` adds digits."""
    amount = rounded(value, unit, extra)
    if math.isinf(amount):
        return "unlimited"
    digits = f"{amount:.10f}".rstrip("0").rstrip(".") if abs(amount) < 1e-3 else f"{amount:.12g}"
    return f"{digits} {'%' if unit.name == 'percent' else unit.name}".rstrip()
