"""What the parser's process hands back."""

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
    """`slow` has the entries that only the slow mesher reads rightly, and `broken` those that neither can."""

    file: SourceFile
    entries: tuple[Entry, ...]
    slow: frozenset[int]
    broken: frozenset[int]
    storeys: tuple[Storey, ...]
    grid: tuple[GridLine, ...]
    bars: tuple[Bar, ...]
    unread_bars: tuple[UnreadBar, ...]
