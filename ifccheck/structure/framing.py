"""All of a building's members, each with an id that follows its place."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from ifccheck.geometry.section import rectangle, section_of
from ifccheck.project.words import Role
from ifccheck.structure.columns import columns_of
from ifccheck.structure.levels import NARROWEST_FLOOR, Levels
from ifccheck.structure.members import Brace, Member, Slab, Wall, centre
from ifccheck.structure.openings import with_openings
from ifccheck.structure.part import Part
from ifccheck.structure.piece import FRAMING, Form, Piece
from ifccheck.structure.runs import runs_of
from ifccheck.structure.spans import seated_on_beams, spans_of
from ifccheck.structure.walls import walls_of

M = TypeVar("M", bound=Member)

# A narrow plate further than this from the floor's own level is a sunshade or a shelf.
AT_LEVEL = 0.35


def members_of(parts: Mapping[Piece, Part], levels: Levels, footings: Sequence[Piece]) -> list[Member]:
    columns = numbered("column", columns_of(parts, levels, footings))
    walls = joined_walls(parts, levels)
    carrying = [wall for wall in walls if wall.role in (Role.SHEAR_WALL, Role.BEARING_WALL)]
    beams = seated_on_beams(numbered("beam", spans_of(runs_of(parts), [*columns, *carrying], levels)))

    def with_role(role: Role) -> list[tuple[Piece, Part]]:
        return [(piece, part) for piece, part in parts.items() if part.role is role]

    members: list[Member] = [*columns, *walls, *beams]
    members += numbered("brace", (_brace(*pair, levels) for pair in with_role(Role.BRACE)))
    members += numbered("slab", (_slab(*pair, levels) for pair in with_role(Role.SLAB)))
    for role in (Role.FOOTING, Role.BAND, Role.STAIR):
        plain = (
            Member(id="", role=role, parts=(p,), storey=levels.storey_at(p.solid.top))
            for _, p in with_role(role)
        )
        members += numbered(role, plain)
    return members


def joined_walls(parts: Mapping[Piece, Part], levels: Levels) -> list[Wall]:
    fillers = [part for piece, part in parts.items() if piece.form in FRAMING]
    return numbered("wall", with_openings(walls_of(parts, levels), fillers))


def numbered(kind: str, members: Iterable[M]) -> list[M]:
    order = sorted(members, key=lambda m: (m.storey, *(round(value, 2) for value in centre(m)), m.guid))
    return [replace(member, id=f"{kind} {number}") for number, member in enumerate(order, 1)]


def _brace(piece: Piece, part: Part, levels: Levels) -> Brace:
    rod, box = piece.shape.rod, piece.shape.box
    if rod is None:
        section = rectangle(box.width, box.width)
        start, end = piece.point((*box.ends[0], 0.0)), piece.point((*box.ends[1], piece.solid.height))
    else:
        section, start, end = section_of(rod.outline), piece.point(rod.start), piece.point(rod.end)
    storey = levels.storey_at((start[2] + end[2]) / 2)
    return Brace(id="", role=Role.BRACE, parts=(part,), storey=storey, start=start, end=end, section=section)


def _slab(piece: Piece, part: Part, levels: Levels) -> Slab:
    is_pitched = piece.form is Form.PITCHED
    floor = None if is_pitched else levels.floor_at(piece.top)
    if (
        floor
        and abs(piece.top - levels.floors[floor - 1]) > AT_LEVEL
        and piece.shape.limb_width < NARROWEST_FLOOR
    ):
        floor = None
    return Slab(
        id="",
        role=Role.SLAB,
        parts=(part,),
        storey=floor or levels.storey_at(piece.top),
        plan=piece.solid.plan,
        top=piece.top,
        thickness=piece.shape.mean_height * part.material.core,
        in_floor=floor is not None,
        is_pitched=is_pitched,
    )
