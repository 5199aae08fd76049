"""Facts about the bars of shear walls, and about the boundary elements at their ends."""

from dataclasses import dataclass

from ifccheck.engine.vocabulary import FLAG, NUMBER
from ifccheck.facts.concrete import steel_of
from ifccheck.facts.is13920.confinement import link_ratio
from ifccheck.facts.is13920.given import (
    COVER,
    LEGS,
    MM,
    MM2,
    WALL_ENDS,
    WEB_BARS,
    given,
    links,
    missing,
    stretches,
    table,
)
from ifccheck.facts.is13920.lateral import along_wall
from ifccheck.facts.is13920.links import end_zone
from ifccheck.facts.is13920.remember import once_each
from ifccheck.facts.is13920.walls import WallEnd, wall_ends
from ifccheck.facts.reinforcement import wall_steel
from ifccheck.facts.subjects import WALL, In
from ifccheck.reinforcement.model import TOUCH, LinkSet, SectionBar, WallSteel, WebBars, bar_area, steel_area
from ifccheck.structure.members import Wall


@dataclass(frozen=True)
class Cage:
    """A boundary element, whether a column or a tied cage within the wall's thickness."""

    least_side: float
    area: float
    bars: tuple[SectionBar, ...]
    link: LinkSet | None
    spacing: float | None


@WALL.fact("percent")
def vertical_steel(it: In[Wall]) -> float:
    """The ratio of the vertical bars of its web."""
    return 100 * _web(it)[0].area / it.member.thickness


@WALL.fact("percent")
def horizontal_steel(it: In[Wall]) -> float:
    """The ratio of its horizontal bars."""
    return 100 * _web(it)[1].area / it.member.thickness


@WALL.fact("percent")
def whole_steel(it: In[Wall]) -> float:
    """The ratio of all its vertical bars, with those at its ends and in its end columns."""
    wall = it.member
    columns = [end.column for end in wall_ends(it) if end.column]
    bars = _own_bars(it, not all(end.column for end in wall_ends(it)))
    area = steel_area(bars) + sum(steel_area(stretches(In(it.scope, column))[0].bars) for column in columns)
    start, end = wall_ends(it)
    return 100 * area / (wall.thickness * (end.at - start.at))


@WALL.fact(NUMBER)
def curtains(it: In[Wall]) -> int:
    """The number of layers of bars, in the direction that has fewer."""
    return min(bars.curtains for bars in _web(it))


@WALL.fact("mm")
def web_bar(it: In[Wall]) -> float:
    """The diameter of the largest bar of its web."""
    return max(bars.diameter for bars in _web(it)) * MM


@WALL.fact("mm")
def web_spacing(it: In[Wall]) -> float:
    """The widest spacing of the bars of its web, either way."""
    return max(bars.spacing for bars in _web(it)) * MM


@WALL.fact(FLAG)
def has_plain_end(it: In[Wall]) -> bool:
    """Whether an end has no column, cross wall or tied cage."""
    return bool(_plain_ends(it))


@WALL.fact(NUMBER)
def end_bars(it: In[Wall]) -> int:
    """The bars of the size that the standard asks near a plain end, counted in pairs across the wall."""
    wall, asked = it.member, table(it.scope, "wall_end_bars")
    bars = [bar for bar in _own_bars(it, True) if bar.diameter >= asked["diameter_mm"] / MM - TOUCH / 2]
    counts = []
    for index in _plain_ends(it):
        edge = (index - 0.5) * wall.length
        near = [bar for bar in bars if abs(bar.u - edge) <= asked["thicknesses"] * wall.thickness + TOUCH]
        counts.append(2 * min(sum(bar.v > TOUCH for bar in near), sum(bar.v < -TOUCH for bar in near)))
    return min(counts, default=0)


@WALL.fact(NUMBER)
def boundary_elements(it: In[Wall]) -> int:
    """How many of its two ends have a column or a tied cage, or meet a cross wall at its cage."""
    return sum(
        bool(end.column or _has_own_cage(it, index) or _flange_is_caged(it, index, end))
        for index, end in enumerate(wall_ends(it))
    )


@WALL.fact(FLAG)
def has_boundary_cage(it: In[Wall]) -> bool:
    """Whether either end has a column or a tied cage of its own."""
    return bool(_cages(it))


@WALL.fact("percent")
def least_boundary_steel(it: In[Wall]) -> float:
    """The ratio of the vertical bars of the lighter boundary element."""
    return 100 * min(steel_area(cage.bars) / cage.area for cage in _some_cages(it))


@WALL.fact("percent")
def greatest_boundary_steel(it: In[Wall]) -> float:
    """That of the heavier."""
    return 100 * max(steel_area(cage.bars) / cage.area for cage in _some_cages(it))


@WALL.fact("mm")
def boundary_side(it: In[Wall]) -> float:
    """The least side of the boundary element whose links are the lighter."""
    return _weaker_cage(it).least_side * MM


@WALL.fact("mm")
def boundary_bar(it: In[Wall]) -> float:
    """Its smallest vertical bar."""
    return min((bar.diameter for bar in _weaker_cage(it).bars), default=0.0) * MM


@WALL.fact("mm")
def boundary_leg_gap(it: In[Wall]) -> float:
    """The widest distance between the legs of its links."""
    return given(given(_weaker_cage(it).link, WALL_ENDS).leg_gap, LEGS) * MM


@WALL.fact(NUMBER)
def boundary_over_core(it: In[Wall]) -> float:
    """Ag / Ak: its area over the area within its links."""
    cage = _weaker_cage(it)
    return cage.area / given(given(cage.link, WALL_ENDS).core, COVER).area


@WALL.fact(NUMBER)
def boundary_link_ratio(it: In[Wall]) -> float:
    """Ash / (s h) of its links."""
    return _ratio(_weaker_cage(it))


@WALL.fact("mm2")
def boundary_link_area(it: In[Wall]) -> float:
    """Ash: the area of one bar of those links."""
    return bar_area(given(_weaker_cage(it).link, WALL_ENDS).diameter) * MM2


@WALL.fact("mm")
def boundary_link_spacing(it: In[Wall]) -> float:
    """The widest spacing of the links of either boundary element, over the storey's height."""
    return max(given(cage.spacing, WALL_ENDS) for cage in _some_cages(it)) * MM


def _web(it: In[Wall]) -> tuple[WebBars, WebBars]:
    steel = wall_steel(it.scope, it.member)
    return given(steel.vertical, WEB_BARS), given(steel.horizontal, WEB_BARS)


def _with_ends(it: In[Wall]) -> WallSteel:
    steel = wall_steel(it.scope, it.member)
    if not steel.ends_known:
        raise missing(WALL_ENDS)
    return steel


def _own_bars(it: In[Wall], with_ends: bool) -> tuple[SectionBar, ...]:
    return given((_with_ends(it) if with_ends else wall_steel(it.scope, it.member)).bars, WEB_BARS)


def _has_own_cage(it: In[Wall], index: int) -> bool:
    return _with_ends(it).boundaries[index] is not None


def _flange_is_caged(it: In[Wall], index: int, end: WallEnd) -> bool:
    """The cage at a corner is drawn once, and belongs to one of the two walls."""
    steel = steel_of(it.scope, end.flange) if end.flange else None
    if not (end.flange and isinstance(steel, WallSteel)):
        return False
    at = along_wall(end.flange, *(it.member.start, it.member.end)[index])
    reaches = zip(steel.boundaries, (at, end.flange.length - at), strict=True)
    return any(cage and distance <= cage.length for cage, distance in reaches)


def _plain_ends(it: In[Wall]) -> list[int]:
    ends = enumerate(wall_ends(it))
    return [index for index, end in ends if not (end.column or end.flange or _has_own_cage(it, index))]


@once_each
def _cages(it: In[Wall]) -> list[Cage]:
    cages, thickness = [], it.member.thickness
    for index, end in enumerate(wall_ends(it)):
        if end.column:
            column, section = In(it.scope, end.column), end.column.section
            zone = end_zone(column, 0, end.column.length)
            run = min(links(column).within(*zone), key=lambda r: link_ratio(r.link, r.spacing), default=None)
            bars = min((stretch.bars for stretch in stretches(column)), key=steel_area)
            spacing = links(column).widest_spacing(*zone)
            cages.append(Cage(section.thickness, section.area, bars, run.link if run else None, spacing))
        elif tied := _with_ends(it).boundaries[index]:
            cages.append(
                Cage(min(thickness, tied.length), thickness * tied.length, tied.bars, tied.link, tied.spacing)
            )
    return cages


def _some_cages(it: In[Wall]) -> list[Cage]:
    return given(_cages(it) or None, WALL_ENDS)


def _ratio(cage: Cage) -> float:
    return link_ratio(given(cage.link, WALL_ENDS), given(cage.spacing, WALL_ENDS))


def _weaker_cage(it: In[Wall]) -> Cage:
    return min(_some_cages(it), key=_ratio)
