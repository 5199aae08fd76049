"""What each size of member will need, and the curvature ductility of the beams that have bars."""

import math
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from ifccheck.analysis.concrete.bending import USUAL_INSET
from ifccheck.engine.vocabulary import Missing
from ifccheck.facts.concrete import design_fck, design_fy, steel_of
from ifccheck.facts.is13920 import limits
from ifccheck.facts.is13920.beam_bars import end_ductility, end_sections
from ifccheck.facts.is13920.given import MM, MM2, table
from ifccheck.facts.is13920.lateral import gravity_columns, lateral
from ifccheck.facts.is13920.sizes import clear_height, size, width
from ifccheck.facts.places import member_place
from ifccheck.facts.scope import Scope
from ifccheck.facts.seismic import claims_ductility
from ifccheck.facts.subjects import In
from ifccheck.facts.table import Table
from ifccheck.reinforcement.model import bar_area
from ifccheck.structure.members import Beam, Column, Member, Wall

M = TypeVar("M", bound=Member)

# The needs are worked out for main bars no smaller than this (m), and this cover to a column's links.
MAIN_BAR = 0.016
COLUMN_COVER = 0.04
# The sizes that are sold, in mm.
BAR_SIZES = (8, 10, 12, 16, 20, 25, 28, 32, 36, 40)
# Legs closer than this (m) leave no room to place concrete, so a thicker link is chosen.
CLOSEST_LEGS = 0.13


def schedules(scope: Scope) -> list[Table]:
    members = lateral(scope)
    found = [_ductility(scope, members.beams)]
    if scope.project.seismic_zone in table(scope, "binding_zones") or claims_ductility(scope) is True:
        columns = [column for column in members.columns if column not in gravity_columns(scope)]
        found += [_columns(scope, columns), _beams(scope, members.beams), _walls(scope, members.walls)]
    return [schedule for schedule in found if schedule.rows]


def _rows(
    scope: Scope,
    members: Iterable[M],
    kind: Callable[[M], Hashable],
    cells: Callable[[list[M]], tuple[str, ...]],
) -> tuple[tuple[str, ...], ...]:
    """One row for each size and grade among the members that have no reinforcement."""
    groups: dict[Hashable, list[M]] = {}
    for member in members:
        if steel_of(scope, member) is None:
            groups.setdefault((kind(member), design_fck(scope, member)), []).append(member)
    rows = []
    for group in groups.values():
        name, *needs = cells(group)
        grades = f"M{design_fck(scope, group[0]):g}, Fe {design_fy(scope, group[0])[1]:g}"
        rows.append((name, str(len(group)), _floors(group), grades, *needs))
    return tuple(sorted(rows, key=lambda row: (-int(row[1]), row)))


def _columns(scope: Scope, columns: Iterable[Column]) -> Table:
    confinement = table(scope, "confinement")

    def cells(group: list[Column]) -> tuple[str, ...]:
        section = group[0].section
        side = max(section.width, section.depth)
        least = limits.confined_length(confinement, side, 0.0)
        tall = (
            column for column in group if limits.confined_length(confinement, side, column.length) > least
        )
        height = max((clear_height(In(scope, column)) for column in tall), default=0.0) / MM
        spacing = _down(limits.confining_spacing(confinement, section.thickness, MAIN_BAR))
        diameters = table(scope, "column_side_in_beam_bars")
        largest = [bar for bar in BAR_SIZES if diameters and bar * diameters <= round(section.thickness * MM)]
        return (
            size(In(scope, group[0])),
            f"{_up(limits.confined_length(confinement, side, height))} mm",
            _confining_links(scope, group[0], spacing),
            f"{_down(section.thickness / table(scope, 'column_links')['mid_side_divisor'])} mm",
            f"{_up(table(scope, 'column_steel')['least_percent'] / 100 * section.area * MM)} mm2",
            f"{largest[-1]} mm" if largest else "none" if diameters else "no limit",
        )

    return Table(
        "What the columns will need (IS 13920)",
        (
            *(
                "Size",
                "Number",
                "Storeys",
                "Grades",
                "Confined length at each end",
                "Links there and in joints",
            ),
            *("Widest spacing between", "Least steel", "Largest beam bar"),
        ),
        _rows(scope, columns, lambda column: size(In(scope, column)), cells),
        f"For main bars of {MAIN_BAR * MM:g} mm or more and {COLUMN_COVER * MM:g} mm of cover to the links. "
        "These are the least that detailing allows; strength may ask for more.",
    )


def _confining_links(scope: Scope, column: Column, spacing: int) -> str:
    """The thinnest link that confines the column with its legs far enough apart to build."""
    section, asked = column.section, table(scope, "column_links")
    sides = [side - 2 * COLUMN_COVER for side in sorted((section.width, section.depth))]
    if section.shape == "other" or min(sides) <= 0:
        return f"at {spacing} mm, designed for the shape"
    is_round = section.shape == "circle"
    core = math.prod(sides) * (math.pi / 4 if is_round else 1)
    ratio = limits.confining_ratio(
        table(scope, "confining_steel")["round" if is_round else "rectangular"],
        section.area / core,
        design_fck(scope, column) / design_fy(scope, column)[0],
    )
    for link in BAR_SIZES:
        panel = bar_area(link / MM) / (ratio * spacing / MM)
        if panel >= (sides[0] if is_round else min(sides[0], CLOSEST_LEGS)):
            break
    if is_round:
        return f"{link} mm hoops at {spacing} mm"
    gap = min(panel, asked["leg_gap_mm"] / MM) - link / MM
    legs = [math.ceil((side - link / MM) / gap - 1e-9) + 1 for side in sides]
    return f"{link} mm at {spacing} mm, {legs[0]} x {legs[1]} legs"


def _beams(scope: Scope, beams: Iterable[Beam]) -> Table:
    asked, steel = table(scope, "beam_links"), table(scope, "beam_steel")

    def cells(group: list[Beam]) -> tuple[str, ...]:
        beam = group[0]
        breadth, whole = width(In(scope, beam)) / MM, beam.section.depth
        depth = max(whole - USUAL_INSET, whole / 2)
        ratio = steel["least_factor"] * math.sqrt(design_fck(scope, beam)) / design_fy(scope, beam)[1]
        is_long = max(other.clear_span for other in group) > asked["long_span_m"]
        link = asked["long_diameter_mm" if is_long else "diameter_mm"]
        return (
            _beam_size(scope, beam),
            # Thin bars and little cover make d greater than is assumed.
            f"{_up(asked['hinge_depths'] * (depth + USUAL_INSET / 2))} mm",
            f"{link:g} mm at {_down(limits.beam_end_spacing(asked, depth, MAIN_BAR))} mm",
            f"{_down(depth / asked['mid_depth_divisor'])} mm",
            f"{_up(ratio * breadth * (whole if steel['least_on'] == 'gross' else depth) * MM)} mm2",
            f"{steel['most_ratio'] * breadth * depth * MM2:.0f} mm2",
        )

    return Table(
        "What the frame beams will need (IS 13920)",
        (
            *("Size", "Number", "Floors", "Grades", "Close links at each end", "Links there"),
            *("Widest spacing between", "Least steel on each face", "Most steel on a face"),
        ),
        _rows(scope, beams, lambda beam: _beam_size(scope, beam), cells),
        f"For a layer of bars of {MAIN_BAR * MM:g} mm or more, {USUAL_INSET * MM:g} mm inside the faces."
        " The shear from hinging often asks for closer links.",
    )


def _walls(scope: Scope, walls: Iterable[Wall]) -> Table:
    asked = table(scope, "wall_web")

    def cells(group: list[Wall]) -> tuple[str, ...]:
        thickness = group[0].thickness
        shortest = min(wall.length for wall in group)
        spacing = min(
            shortest / asked["length_divisor"], asked["thicknesses"] * thickness, asked["most_mm"] / MM
        )
        return (
            f"{thickness * MM:.0f} mm thick",
            f"{_up(asked['least_percent'] / 100 * thickness * MM)} mm2/m",
            f"{_down(spacing)} mm",
            f"{math.floor(round(thickness * MM) / asked['thickness_in_bars'])} mm",
        )

    return Table(
        "What the shear walls will need (IS 13920)",
        ("Size", "Number", "Storeys", "Grades", "Least steel each way", "Widest spacing", "Largest bar"),
        _rows(scope, walls, lambda wall: round(wall.thickness * MM), cells),
        "For the web. The ends need more bars, and boundary elements where they are highly stressed.",
    )


def _ductility(scope: Scope, beams: Iterable[Beam]) -> Table:
    rows = []
    for beam in sorted((b for b in beams if steel_of(scope, b)), key=lambda b: (b.storey, b.start, b.end)):
        it = In(scope, beam)
        try:
            ends = [end_ductility(it, section) for section in end_sections(it)]
        except Missing:
            continue
        figures = ("no bars on a face" if value is None else f"{value:.1f}" for value in ends)
        rows.append((member_place(scope, beam).label, str(beam.storey), _beam_size(scope, beam), *figures))
    return Table(
        "Curvature ductility of the frame beams",
        ("Beam", "Floor", "Size", "At its start", "At its end"),
        tuple(rows),
        "Curvature at crushing over curvature at first yield, in the worse of hogging and sagging, "
        "with no gain from confinement. IS 13920 sets no limit on it.",
    )


def _beam_size(scope: Scope, beam: Beam) -> str:
    return f"{width(In(scope, beam)):.0f} x {beam.section.depth * MM:.0f} mm"


def _floors(members: Iterable[Member]) -> str:
    numbers = sorted({member.storey for member in members})
    return str(numbers[0]) if len(numbers) == 1 else f"{numbers[0]} to {numbers[-1]}"


def _down(metres: float) -> int:
    """To 5 mm."""
    return 5 * math.floor(round(metres * MM, 1) / 5)


def _up(metres: float) -> int:
    """To 10 mm."""
    return 10 * math.ceil(round(metres * MM, 1) / 10)
