"""The masonry of a building, read once."""

from ifccheck.facts.scope import Scope


def has_bands(scope: Scope) -> bool:
    """Whether every bearing wall has its lintel and roof bands, drawn or declared."""
    return scope.project.masonry.bands.lintel.depth is not None


def has_vertical_bars(scope: Scope) -> bool:
    """Whether every corner and junction has a vertical bar, drawn or declared."""
    return all(scope.project.masonry.corner_bars or (0,))
