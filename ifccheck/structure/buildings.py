"""One group of pieces to one building."""

from collections.abc import Iterator, Sequence

from ifccheck.geometry.plan import polygons
from ifccheck.ifc.model import Storey
from ifccheck.project.model import Project
from ifccheck.project.words import Role
from ifccheck.structure.bearing import CARRYING
from ifccheck.structure.building import Building, Floor
from ifccheck.structure.confined import has_tie_columns
from ifccheck.structure.floors import floors_of
from ifccheck.structure.framing import members_of
from ifccheck.structure.graph import graph_of
from ifccheck.structure.levels import SMALL, Levels
from ifccheck.structure.members import Member
from ifccheck.structure.part import Part
from ifccheck.structure.piece import Piece, turned
from ifccheck.structure.pieces import OVERRIDDEN, in_own_axes
from ifccheck.structure.roles import roles_of
from ifccheck.structure.system import system_of

# With more than this share of its members loose, a model is not a structure yet.
MOSTLY_LOOSE = 0.5


def building_of(
    index: int,
    name: str,
    group: Sequence[Piece],
    levels: Levels,
    footings: Sequence[Piece],
    storeys: Sequence[Storey],
    project: Project,
) -> Building:
    """`footings` are the whole site's, since two blocks may share them."""
    pieces = in_own_axes(group)
    axes = pieces[0].axes
    rulings = roles_of(pieces, levels, project.system)
    parts = {piece: Part(piece.element, piece.solid, piece.material, *rulings[piece]) for piece in pieces}
    members = members_of(parts, levels, turned(footings, axes))
    floors = floors_of(members, levels, storeys)
    graph, paths = graph_of(members, floors, levels)
    if project.system:
        system, reason = project.system, OVERRIDDEN
    else:
        system, reason = system_of(members, len(floors), has_tie_columns(pieces, levels))
    return Building(
        index=index,
        name=name,
        axes=axes,
        system=system,
        system_reason=reason,
        base=levels.base,
        plinth=levels.plinth,
        basements=levels.basements,
        floors=tuple(floors),
        parts=tuple(parts.values()),
        members={member.id: member for member in members},
        graph=graph,
        load_paths=paths,
        gaps=_gaps(members, paths, [floor.name for floor in floors]),
        notes=(*levels.notes, *_notes(floors)),
    )


def _notes(floors: Sequence[Floor]) -> Iterator[str]:
    if slabless := [floor.name for floor in floors if not floor.has_slab]:
        yield f"No slab is drawn at {', '.join(slabless)}; the beams or walls there show a floor."
    if parted := [floor.name for floor in floors if _is_parted(floor)]:
        yield (
            f"At {', '.join(parted)} the floor is in separate parts, as of two towers on one podium. "
            "They are analysed as one diaphragm, so the modes and the torsion are only a guide."
        )


def _is_parted(floor: Floor) -> bool:
    return sum(part.area > SMALL * floor.outline.area for part in polygons(floor.outline)) > 1


def _gaps(members: Sequence[Member], paths: dict[str, str], floors: list[str]) -> str:
    """What is needed before loads can be traced, if anything."""
    held = {member.storey for member in members if member.role in CARRYING}
    if bare := [name for number, name in enumerate(floors, 1) if number not in held]:
        return f"a model that shows the columns or bearing walls under {', '.join(bare)}"
    main = [member for member in members if member.role in (*CARRYING, Role.BEAM, Role.SLAB)]
    if sum(member.id not in paths for member in main) > MOSTLY_LOOSE * len(main):
        return "a model in which the members reach their supports; most of these have no way to the ground"
    return ""
