"""Forces at the sections of members, and their factored combinations."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ifccheck.analysis.frame.elements import block_matrix, carried
from ifccheck.analysis.frame.gravity import DOWN, Gravity
from ifccheck.analysis.frame.inputs import LoadFactors, Method, Shaking, Vertical
from ifccheck.analysis.frame.modal import cqc
from ifccheck.analysis.frame.model import Frame
from ifccheck.analysis.frame.results import (
    MOMENT_U,
    SHEAR_V,
    Axis,
    Combination,
    MemberForces,
    Response,
)
from ifccheck.analysis.frame.skeleton import Line, triads
from ifccheck.analysis.frame.sway import twists
from ifccheck.analysis.frame.vibration import Vibration
from ifccheck.geometry.mesh import Floats, Point3
from ifccheck.structure.members import Beam, Member, Wall


class _Cut(NamedTuple):
    """A section of a member: the ends of the elements that it crosses, and the line that gives its axes."""

    station: float
    ends: Sequence[tuple[int, int]]
    line: Line
    centre: Point3 | None = None


@dataclass(frozen=True, eq=False)
class Cuts:
    """Every member's sections, at `rows`. The matrices give their forces from the springs' and the spans'."""

    rows: Mapping[str, slice]
    stations: Floats
    from_springs: sparse.csr_array
    from_spans: sparse.csr_array

    def under_gravity(self, gravity: Gravity) -> MemberForces:
        """At every section, with no earthquake."""
        forces = self.from_springs @ gravity.springs + self.from_spans @ gravity.handed.reshape(-1, 2)
        dead, imposed = forces.T.reshape(2, -1, 6)
        return MemberForces(self.stations, dead, imposed, np.zeros_like(dead), np.zeros_like(dead))


def cut_members(frame: Frame) -> Cuts:
    cuts: list[_Cut] = []
    rows = {}
    for name, lines in frame.lines.items():
        first, member = len(cuts), lines[0].member
        cuts += _wall_cuts(frame, member, lines) if isinstance(member, Wall) else _line_cuts(frame, lines)
        rows[name] = slice(first, len(cuts))
    section, element, end = np.array([(i, *end) for i, cut in enumerate(cuts) for end in cut.ends]).T
    table = np.array(
        [(*c.line.start, *c.line.end, *c.line.across, *(c.centre or [math.nan] * 3)) for c in cuts]
    )
    axes = triads(table[:, 3:6] - table[:, :3], table[:, 6:9])[section]
    elements = frame.elements[element]
    places = np.where(end[:, None], elements.ends, elements.starts)
    centres = np.where(np.isnan(table[section, 9:]), places, table[section, 9:])

    # The forces are those on the part beyond the cut, which makes compression and sagging positive.
    seen = -carried(axes, np.zeros_like(centres))
    blocks = seen @ carried(elements.axes, elements.middles - centres).transpose(0, 2, 1)
    pull = np.hstack([np.broadcast_to(DOWN, places.shape), np.cross(places - centres, DOWN)])
    spans = np.einsum("nij,nj->ni", seen, pull) * (1 - 2 * end)[:, None]
    entries = (6 * section[:, None] + np.arange(6)).ravel(), np.repeat(2 * element + end, 6)
    return Cuts(
        rows,
        np.array([cut.station for cut in cuts]),
        block_matrix(blocks, section, element, (len(cuts), len(frame.elements))),
        sparse.csr_array((spans.ravel(), entries), shape=(6 * len(cuts), 2 * len(frame.elements))),
    )


def _line_cuts(frame: Frame, lines: Sequence[Line]) -> Iterator[_Cut]:
    for line, before in zip(lines, accumulate((line.length for line in lines), initial=0.0), strict=False):
        for index, element in enumerate(frame.pieces[line]):
            for end in (0, 1):
                yield _Cut(before + line.stations[index + end][0], [(element, end)], line)


def _wall_cuts(frame: Frame, wall: Wall, piers: Sequence[Line]) -> Iterator[_Cut]:
    """At the foot and the head, through the piers and the boundary columns."""
    elements, pier = frame.elements, piers[0]
    lines = [*piers, *(column for column in frame.in_walls.get(wall.id, ()) if column in frame.pieces)]
    x, y = (np.add(wall.start, wall.end) / 2).tolist()
    for end, (levels, level) in enumerate(((elements.starts, pier.start[2]), (elements.ends, pier.end[2]))):
        crossed = [
            (frame.pieces[line][np.abs(levels[frame.pieces[line], 2] - level).argmin()], end)
            for line in lines
        ]
        yield _Cut(end * pier.length, crossed, pier, (x, y, level))


def modal_forces(vibration: Vibration, cuts: Cuts) -> Floats:
    """The section forces of each summed mode's shape, as columns."""
    modes = vibration.modes
    return np.asarray(cuts.from_springs @ vibration.solution.spring_forces(modes.shapes[:, : modes.summed]))


def quake_forces(
    vibration: Vibration, cuts: Cuts, modal: Floats, shaking: Shaking, response: Response, method: Method
) -> Floats:
    """Indexed [X or Y, section, force]: scaled CQC, plus the torsion of the worse design eccentricity."""

    def along(axis: Axis, forces: Sequence[float]) -> Floats:
        peaks = vibration.modes.amplitudes(axis, shaking.spectrum) * response.along(axis).dynamic.scale
        combined = cqc(modal, vibration.modes.periods, method.damping, peaks)
        twisted = vibration.solution.spring_forces(twists(vibration.floors, axis, forces, method))
        return np.asarray(combined + np.abs(cuts.from_springs @ twisted).max(axis=1))

    return np.array([along("x", shaking.forces_x), along("y", shaking.forces_y)]).reshape(2, -1, 6)


def forces_in(member: Member, cuts: Cuts, whole: MemberForces) -> MemberForces:
    """One member's part of the forces at every section."""
    rows = cuts.rows[member.id]
    stations, dead, imposed = whole.stations[rows], whole.dead[rows], whole.imposed[rows]
    found = stations, dead, imposed, whole.quake_x[rows], whole.quake_y[rows]
    if not isinstance(member, Beam):
        return MemberForces(*found)
    span = stations.item(-1) if member.ends[0].support and member.ends[1].support else math.inf
    return MemberForces(*found, _simple_shears(dead, span), _simple_shears(imposed, span))


def _simple_shears(forces: Floats, span: float) -> tuple[float, float]:
    """The end shears without the part that the end moments cause. A cantilever's span is infinite."""
    from_moments = (forces.item(-1, MOMENT_U) - forces.item(0, MOMENT_U)) / span
    return forces.item(0, SHEAR_V) - from_moments, from_moments - forces.item(-1, SHEAR_V)


def combine(
    forces: MemberForces, factors: Sequence[LoadFactors], cross_share: float, vertical: Vertical | None = None
) -> tuple[Combination, ...]:
    """Each row of factors with each direction of shaking in turn, and a share of the other directions."""
    quakes = {"ELx": forces.quake_x, "ELy": forces.quake_y}
    if vertical:
        quakes["ELz"] = vertical.coefficient * np.abs(forces.dead + vertical.imposed_share * forces.imposed)
    found = []
    for row in factors:
        gravity = row.dead * forces.dead + row.imposed * forces.imposed
        name = f"{row.dead:g} DL" + (f" + {row.imposed:g} IL" if row.imposed else "")
        if not row.quake:
            found.append(Combination(name, gravity, np.zeros_like(gravity), has_quake=False))
            continue
        for shares in _turns(cross_share, vertical.cross_share if vertical else 0.0):
            terms = {way: row.quake * share for way, share in shares.items() if share}
            words = "".join(f" ± {factor:g} {way}" for way, factor in terms.items())
            quake = np.sum([factor * quakes[way] for way, factor in terms.items()], axis=0)
            found.append(Combination(name + words, gravity, quake, has_quake=True))
    return tuple(found)


def _turns(across: float, upright: float) -> Iterator[dict[str, float]]:
    """The share of each direction. An orthogonal system is shaken along one of its axes at a time."""
    yield {"ELx": 1.0, "ELy": across, "ELz": upright}
    yield {"ELy": 1.0, "ELx": across, "ELz": upright}
    if upright:
        for ways in (("ELx", "ELy"),) if across else (("ELx",), ("ELy",)):
            yield {"ELz": 1.0, **dict.fromkeys(ways, upright)}
