"""What the parser's process hands back."""

from collections.abc import Mapping
from dataclasses import dataclass

from ifccheck.ifc.model import Bar, Element, GridLine, SourceFile, Storey, UnreadBar


@dataclass(frozen=True)
class Entry:
    """An element that is yet to be meshed, under its entity number."""

    number: int
    element: Element
    has_body: bool


@dataclass(frozen=True)
class Contents:
    """`slow` has the entries that only the slow mesher reads rightly. `broken` says why neither reads one."""

    file: SourceFile
    entries: tuple[Entry, ...]
    slow: frozenset[int]
    broken: Mapping[int, str]
    storeys: tuple[Storey, ...]
    grid: tuple[GridLine, ...]
    bars: tuple[Bar, ...]
    unread_bars: tuple[UnreadBar, ...]
