"""Facts about links and their hooks, and about their spacing in beams."""

from ifccheck.engine.vocabulary import FLAG
from ifccheck.facts.is13920 import limits
from ifccheck.facts.is13920.beam_bars import depth_to_steel, measured_angle
from ifccheck.facts.is13920.given import (
    CLOSE_ZONES,
    FIRST_LINK,
    HOOKS,
    LINKS,
    MM,
    frame_steel,
    given,
    links,
    missing,
    stretches,
    table,
)
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.is13920.subjects import LINKS as LINKS_KIND
from ifccheck.facts.subjects import BEAM, COLUMN, In
from ifccheck.reinforcement.model import TOUCH, Hook, LinkSet
from ifccheck.structure.members import Beam, Column

# The links next to a joint are those within this (m) of the first: one or two spaces.
AT_FACE = 0.1

Zone = tuple[float, float]


@LINKS_KIND.fact(FLAG)
def have_hooks(it: In[Beam | Column]) -> bool:
    """Whether there are links, other than a spiral."""
    return any(link.hooks is None or link.hooks or not link.is_circular for link in link_sets(it))


@LINKS_KIND.fact(FLAG)
def are_closed(it: In[Beam | Column]) -> bool:
    """Whether every link is a closed hoop, or a U that a cross-tie caps."""
    return all(link.is_closed for link in link_sets(it))


@LINKS_KIND.fact("deg")
def hook_angle(it: In[Beam | Column]) -> float:
    """The least angle that a hook turns through, to the nearest 5 degrees."""
    return measured_angle(min(hook.angle for hook in _hooks(it)))


@LINKS_KIND.fact("mm")
def hook_tail(it: In[Beam | Column]) -> float:
    """The straight tail of the hook that is shortest for its bar."""
    return _shortest_hook(it).tail * MM


@LINKS_KIND.fact("mm")
def hook_bar(it: In[Beam | Column]) -> float:
    """The diameter of that hook's bar."""
    return _shortest_hook(it).diameter * MM


@BEAM.fact(FLAG)
@COLUMN.fact(FLAG)
def has_links(it: In[Beam | Column]) -> bool:
    """Whether it has any links in its clear length."""
    return bool(link_sets(it))


@BEAM.fact("mm")
@COLUMN.fact("mm")
def link_diameter(it: In[Beam | Column]) -> float:
    """Of its thinnest link or cross-tie."""
    return given(min((link.diameter for link in link_sets(it)), default=None), LINKS) * MM


@BEAM.fact("mm")
def first_link(it: In[Beam]) -> float:
    """From a support's face to the nearest link, at the end where that is further."""
    return max(given(links(it).first, FIRST_LINK)) * MM


@BEAM.fact("mm")
def face_link_spacing(it: In[Beam]) -> float:
    """The spacing of the links next to the support, at the end whose links fall furthest short."""
    return links(it).widest_spacing(*end_zone(it, _worse_end(it), 0.0)) * MM


@BEAM.fact("mm")
def end_link_spacing(it: In[Beam]) -> float:
    """The widest spacing within the hinge length at that end, counted from the first link."""
    if not links(it).zones_known:
        raise missing(CLOSE_ZONES)
    return links(it).widest_spacing(*end_zone(it, _worse_end(it), hinge_length(it))) * MM


@BEAM.fact("mm")
def end_bar(it: In[Beam]) -> float:
    """The smallest top or bottom bar within the hinge length at that end."""
    return _smallest_bar(it, _worse_end(it)) * MM


@BEAM.fact("mm")
def mid_link_spacing(it: In[Beam]) -> float:
    """The widest spacing between the two hinge lengths, or zero where they meet."""
    return spacing_between(it, frame_steel(it).clear, hinge_length(it)) * MM


def hinge_length(it: In[Beam]) -> float:
    return float(table(it.scope, "beam_links")["hinge_depths"] * depth_to_steel(it))


@once_each
def link_sets(it: In[Beam | Column]) -> tuple[LinkSet, ...]:
    """The distinct sets in the clear length."""
    zone = (end_zone(it, 0, 0.0)[0], end_zone(it, 1, 0.0)[1])
    return tuple(dict.fromkeys(run.link for run in links(it).within(*zone)))


def end_zone(it: In[Beam | Column], end: int, length: float) -> Zone:
    """From the first link to `length` from the face, so that a late first link is no spacing fault."""
    (start, stop), described = frame_steel(it).clear, links(it)
    first = described.first if described.first and described.runs else (0.0, 0.0)
    low, high = start + first[0], stop - first[1]
    if not described.runs or high - low < AT_FACE:
        return start, stop
    if end == 0:
        return low, min(max(start + length, low + AT_FACE), high)
    return max(min(stop - length, high - AT_FACE), low), high


def spacing_between(it: In[Beam | Column], faces: Zone, end_length: float) -> float:
    """The widest spacing between the zones at two faces."""
    start, stop = faces[0] + end_length, faces[1] - end_length
    return links(it).widest_spacing(start, stop) if stop - start > 2 * TOUCH else 0.0


def _smallest_bar(it: In[Beam], end: int) -> float:
    start, stop = end_zone(it, end, hinge_length(it))
    near = (s for s in stretches(it) if s.end > start + TOUCH and s.start < stop - TOUCH)
    return min((bar.diameter for s in near for bar in (*s.top, *s.bottom)), default=0.0)


@once_each
def _worse_end(it: In[Beam]) -> int:
    def excess(end: int) -> float:
        allowed = limits.beam_end_spacing(
            table(it.scope, "beam_links"), depth_to_steel(it), _smallest_bar(it, end)
        )
        reach = hinge_length(it) if links(it).zones_known else 0.0
        return links(it).widest_spacing(*end_zone(it, end, reach)) - allowed

    return max((0, 1), key=excess)


def _hooks(it: In[Beam | Column]) -> list[Hook]:
    """A hoop that is no spiral and has no hooks counts as having straight ends."""
    found = [
        given(link.hooks, HOOKS) or (() if link.is_circular else (Hook(0.0, 0.0, link.diameter),))
        for link in link_sets(it)
    ]
    return given([hook for hooks in found for hook in hooks] or None, HOOKS)


def _shortest_hook(it: In[Beam | Column]) -> Hook:
    return min(
        _hooks(it), key=lambda hook: hook.tail - limits.hook_tail(table(it.scope, "hooks"), hook.diameter)
    )
