"""A model to a site: its buildings, and what became of each element."""

from collections.abc import Sequence
from dataclasses import replace

from ifccheck.errors import CheckError
from ifccheck.ifc.model import Element, Model
from ifccheck.project.model import Override, Project
from ifccheck.project.words import Role
from ifccheck.structure.building import Building, Reading, Site
from ifccheck.structure.buildings import building_of
from ifccheck.structure.duplicates import without_duplicates
from ifccheck.structure.framing import joined_walls
from ifccheck.structure.grouping import nearest, structures
from ifccheck.structure.heights import ONE_FLOOR
from ifccheck.structure.levels import Levels, levels_of
from ifccheck.structure.members import Wall
from ifccheck.structure.names import CIVIL_WORDS, is_named
from ifccheck.structure.part import Part
from ifccheck.structure.piece import FRAMING, Form, Piece, of_form, turned
from ifccheck.structure.pieces import matches, pieces_of
from ifccheck.structure.position import YARD_WALL, by_position

# What lies further than this outside a building's plan is not part of it.
REACH = 0.5
# Plinth beams and ground slabs rise no further than this above the ground floor.
AT_PLINTH = 0.3
SITE_WORK = "site work or a stray element, outside every building"


def understand(model: Model, project: Project) -> Site:
    pieces = by_position(without_duplicates(pieces_of(model.elements, project)))
    footings = of_form(pieces, Form.FOOTING)
    groups = _groups(pieces, model, project)
    groups.sort(key=lambda pair: (-round(pair[1].floors[-1] - pair[1].base, 2), -len(pair[0])))
    buildings = tuple(
        building_of(
            index,
            f"Building {index + 1}" if len(groups) > 1 else "Building",
            group,
            levels,
            footings,
            model.storeys,
            project,
        )
        for index, (group, levels) in enumerate(groups)
    )
    unmatched = [
        f"Override {number} in the project file ({_chosen(override)}) matches no element."
        for number, override in enumerate(project.overrides, 1)
        if not any(matches(override, element) for element in model.elements)
    ]
    return Site(
        model,
        buildings,
        _readings(model.elements, pieces, buildings),
        _free_walls(pieces, buildings),
        tuple(unmatched),
    )


def _chosen(override: Override) -> str:
    return ", ".join(f'{key} "{text}"' for key, text in override.match.model_dump(exclude_none=True).items())


def _groups(pieces: Sequence[Piece], model: Model, project: Project) -> list[tuple[list[Piece], Levels]]:
    """The pieces of each building, with its levels."""
    footings = of_form(pieces, Form.FOOTING)

    def measure(group: list[Piece]) -> Levels:
        return levels_of(group, footings, model.storeys, project.base_level)

    def measure_block(block: list[Piece], whole: Levels) -> Levels:
        """Towers on one basement all start from its roof, whatever share of its walls each has."""
        if not whole.basements:
            return measure(block)
        own = levels_of(block, footings, model.storeys, whole.base)
        return replace(own, plinth=None, basements=whole.basements, notes=whole.notes)

    standing, loose = structures(of_form(pieces, *FRAMING))
    groups = []
    for group in standing:
        levels = measure(group)
        ground = levels.ground + AT_PLINTH
        low = [piece for piece in group if piece.top <= ground]
        blocks, rest = structures([piece for piece in group if piece.top > ground]) if low else ([group], [])
        if len(blocks) > 1:
            _adopt(blocks, low + rest, float("inf"))
            groups += [(block, measure_block(block, levels)) for block in blocks]
        else:
            groups.append((group, levels))
    loose += [piece for group, levels in groups if not levels.floors for piece in group]
    groups = [(group, levels) for group, levels in groups if levels.floors]
    if not groups:
        raise CheckError(_no_building(pieces, project))
    if all(len(levels.floors) == 1 and _is_civil(group) for group, levels in groups):
        raise CheckError(
            "The model is of a bridge or a culvert, by its elements' names. Only buildings can be checked."
        )
    _adopt(
        [group for group, _ in groups], loose + of_form(pieces, Form.FOOTING, Form.STAIR, Form.WEIGHT), REACH
    )
    return groups


def _is_civil(group: list[Piece]) -> bool:
    return sum(is_named(piece.element, CIVIL_WORDS) for piece in group) > len(group) / 2


def _adopt(groups: list[list[Piece]], pieces: list[Piece], reach: float) -> None:
    for piece, home in zip(pieces, nearest(pieces, groups, reach), strict=True):
        if home is not None:
            groups[home].append(piece)


def _no_building(pieces: Sequence[Piece], project: Project) -> str:
    if project.base_level is not None:
        return f"No floor lies above {project.base_level} m. Correct base_level in the project file."
    return (
        "The model has no structure to check: no columns or walls were found that carry a floor or a roof. "
        "Export it with its columns, walls, beams and slabs, and check its length unit."
    )


def _readings(
    elements: Sequence[Element], pieces: Sequence[Piece], buildings: Sequence[Building]
) -> tuple[Reading, ...]:
    found = {piece.element: piece for piece in pieces}
    homes = {part.element: (part, building.index) for building in buildings for part in building.parts}

    def reading(element: Element) -> Reading:
        piece = found.get(element)
        if piece is None:
            return Reading(element, Role.IGNORED, element.problem or "its body has no volume")
        box, height = piece.shape.box, piece.solid.height
        size = min(piece.shape.limb_width, piece.shape.mean_height), max(box.length, height)
        if element in homes:
            part, index = homes[element]
            return Reading(element, part.role, part.reason, part, index, piece.duplicate_of, size)
        reason = piece.reason if piece.form is Form.NOTHING else SITE_WORK
        return Reading(element, Role.IGNORED, reason, duplicate_of=piece.duplicate_of, size=size)

    return tuple(map(reading, elements))


def _free_walls(pieces: Sequence[Piece], buildings: Sequence[Building]) -> tuple[Wall, ...]:
    housed = {part.element for building in buildings for part in building.parts}
    free = [p for p in pieces if p.reason == YARD_WALL or (p.form is Form.WALL and p.element not in housed)]
    ground = min(b.base if b.plinth is None else b.plinth for b in buildings)
    free = [wall for wall in free if wall.top > ground + AT_PLINTH or wall.solid.height > ONE_FLOOR]
    parts = {
        piece: Part(piece.element, piece.solid, piece.material, Role.PARAPET, YARD_WALL)
        for piece in turned(free, buildings[0].axes)
    }
    return tuple(replace(wall, id=f"free {wall.id}") for wall in joined_walls(parts, Levels(0.0, None, ())))
