"""Facts about the links that confine columns.

A link ratio is Ash / (s h): one bar's area over the spacing and the longest side between legs.
"""

from collections.abc import Iterable

from ifccheck.engine.vocabulary import FLAG, NUMBER
from ifccheck.facts.is13920 import limits
from ifccheck.facts.is13920.framing import free_lengths
from ifccheck.facts.is13920.given import (
    CLOSE_ZONES,
    COVER,
    FOOTING_LINKS,
    LEGS,
    LINKS,
    MM,
    MM2,
    frame_steel,
    given,
    links,
    missing,
    table,
)
from ifccheck.facts.is13920.links import Zone, end_zone, link_sets, spacing_between
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.is13920.sizes import clear_height, greatest_side
from ifccheck.facts.reinforcement import column_steel
from ifccheck.facts.subjects import COLUMN, In
from ifccheck.reinforcement.model import TOUCH, LinkRun, LinkSet, bar_area
from ifccheck.structure.members import Column

# Links within this share of the same spacing and area belong to one zone.
SAME_ZONE = 0.03


def link_ratio(link: LinkSet, spacing: float) -> float:
    return bar_area(link.diameter) / (spacing * given(link.panel, LEGS))


@COLUMN.fact(FLAG)
def has_round_links(it: In[Column]) -> bool:
    """Whether its links are circular hoops or a spiral."""
    sets = link_sets(it)
    return bool(sets) and all(link.is_circular for link in sets)


@COLUMN.fact("mm")
def leg_gap(it: In[Column]) -> float:
    """The widest distance between neighbouring parallel legs of its links."""
    return max((given(link.leg_gap, LEGS) for link in link_sets(it)), default=0.0) * MM


@COLUMN.fact("mm2")
def core_area(it: In[Column]) -> float:
    """Ak: the area within its links, to their outside."""
    return given(min((given(link.core, COVER).area for link in link_sets(it)), default=None), LINKS) * MM2


@COLUMN.fact("mm")
def face_link_spacing(it: In[Column]) -> float:
    """The spacing of the links next to a joint, or the way to the first of them if that is more."""
    return _spacing(it, _zones(it, 0.0)) * MM


@COLUMN.fact(NUMBER)
def face_link_ratio(it: In[Column]) -> float:
    """The least Ash / (s h) of the links next to a joint."""
    return _least_ratio(_runs(it, _zones(it, 0.0)))


@COLUMN.fact("mm2")
def face_link_area(it: In[Column]) -> float:
    """Ash: the area of one bar of those links."""
    return _weakest_area(_runs(it, _zones(it, 0.0)))


@COLUMN.fact("mm")
def close_length(it: In[Column]) -> float:
    """How far from a joint's face the links go on as they start, at the end where that is less."""
    _require_zones(it)
    low, high = frame_steel(it).clear
    lengths = (_reach(it, 0, low, high) - low, high - _reach(it, 1, high, low))
    return min(lengths) * MM


@COLUMN.fact("mm")
def end_link_spacing(it: In[Column]) -> float:
    """The widest spacing within the lengths that must be confined."""
    _require_zones(it)
    return _spacing(it, _zones(it, _confined_length(it))) * MM


@COLUMN.fact(NUMBER)
def end_link_ratio(it: In[Column]) -> float:
    """The least Ash / (s h) within them."""
    _require_zones(it)
    return _least_ratio(_runs(it, _zones(it, _confined_length(it))))


@COLUMN.fact("mm2")
def end_link_area(it: In[Column]) -> float:
    """Ash: the area of one bar of those links."""
    return _weakest_area(_runs(it, _zones(it, _confined_length(it))))


@COLUMN.fact("mm")
def mid_link_spacing(it: In[Column]) -> float:
    """The widest spacing between those lengths, or zero where they meet."""
    return max(spacing_between(it, faces, _confined_length(it)) for faces in free_lengths(it)) * MM


@COLUMN.fact("mm")
def widest_link_spacing(it: In[Column]) -> float:
    """Anywhere in its clear height."""
    return _spacing(it, _zones(it, it.member.length)) * MM


@COLUMN.fact(NUMBER)
def least_link_ratio(it: In[Column]) -> float:
    """The least Ash / (s h) anywhere in its clear height."""
    return _least_ratio(_runs(it, _zones(it, it.member.length)))


@COLUMN.fact("mm")
def footing_confinement(it: In[Column]) -> float:
    """How far below its foot the links go on as they are just above it."""
    if not column_steel(it.scope, it.member).footing_known:
        raise missing(FOOTING_LINKS)
    runs = _runs(it, [end_zone(it, 0, 0.0)])
    if not runs:
        return 0.0
    # The space across the footing's top is as wide as the two end distances make it.
    widest = max(table(it.scope, "confinement")["most_mm"] / MM, *(run.spacing for run in runs))
    reached = runs[0].start
    for run in reversed(links(it).runs):
        if run.start < reached - TOUCH:
            if run.spacing > widest * (1 + SAME_ZONE) or run.link.diameter < runs[0].link.diameter - TOUCH:
                break
            reached = run.start
    return max(-reached, 0.0) * MM


@once_each
def _confined_length(it: In[Column]) -> float:
    return limits.confined_length(
        table(it.scope, "confinement"), greatest_side(it) / MM, clear_height(it) / MM
    )


def _require_zones(it: In[Column]) -> None:
    if not links(it).zones_known:
        raise missing(CLOSE_ZONES)


def _zones(it: In[Column], length: float) -> list[Zone]:
    return [end_zone(it, end, length) for end in (0, 1)]


def _runs(it: In[Column], zones: list[Zone]) -> list[LinkRun]:
    return [run for zone in zones for run in links(it).within(*zone)]


def _spacing(it: In[Column], zones: list[Zone]) -> float:
    described = links(it)
    return max(*(described.widest_spacing(*zone) for zone in zones), *(described.first or ()))


def _least_ratio(runs: Iterable[LinkRun]) -> float:
    return min((link_ratio(run.link, run.spacing) for run in runs), default=0.0)


def _weakest_area(runs: Iterable[LinkRun]) -> float:
    weakest = min(runs, key=lambda run: link_ratio(run.link, run.spacing), default=None)
    return bar_area(given(weakest, LINKS).link.diameter) * MM2


def _reach(it: In[Column], end: int, face: float, far_face: float) -> float:
    """The station at which the links from one face become wider or lighter than they start."""
    first = _runs(it, [end_zone(it, end, 0.0)])
    if not first:
        return far_face
    spacing = max(run.spacing for run in first) * (1 + SAME_ZONE)
    diameter = min(run.link.diameter for run in first) - TOUCH
    panel = max(run.link.panel or 0.0 for run in first) * (1 + SAME_ZONE)
    runs = links(it).within(*end_zone(it, end, abs(far_face - face)))
    for run in reversed(runs) if end else runs:
        if run.spacing > spacing or run.link.diameter < diameter or (run.link.panel or 0.0) > panel:
            return run.end if end else run.start
    return far_face
