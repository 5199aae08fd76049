"""An inspection, for the terminal."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

from ifccheck.errors import CheckError
from ifccheck.report.details import MemberDetail
from ifccheck.report.figures import BuildingFigures
from ifccheck.report.inspection import Inspection
from ifccheck.report.model import ElementInfo
from ifccheck.report.text import counted, first_few, plain, shortened

LONGEST_NAME = 48


def overview(inspection: Inspection) -> RenderableType:
    blocks: list[RenderableType] = []
    for index, building in enumerate(inspection.buildings):
        blocks += _building(
            building, [element for element in inspection.elements if element.building == index]
        )
        materials = [
            (_short(use.name), use.read_as, f"{use.unit_weight:.1f}", f"{use.weight:,.0f}")
            for use in inspection.materials
            if use.building == index
        ]
        blocks.append(_table(("Material", "Read as", "kN/m3", "kN"), materials, (2, 3)))
    if outside := [element for element in inspection.elements if element.building is None]:
        blocks += [_heading("In no building"), _roles(outside)]
    if inspection.notes:
        blocks += [
            _heading("Notes and assumptions"),
            *(Text(f"- {plain(note)}") for note in inspection.notes),
        ]
    return Group(
        Text(f"{plain(inspection.name)}: {counted(len(inspection.buildings), 'building')}", "bold"), *blocks
    )


def element_view(inspection: Inspection, guid: str) -> RenderableType:
    elements = [element for element in inspection.elements if element.guid == guid]
    if not elements:
        raise CheckError(
            f"No structural element has the GUID {guid}. It is the 22-character IFC GlobalId, "
            "and letter case matters. If it has a $, put it in single quotes."
        )
    blocks: list[RenderableType] = []
    for element in elements:
        blocks.append(Text(plain(f"{element.name or guid} ({element.ifc_class})"), "bold"))
        blocks.append(Text(plain(f"Role: {element.role} ({element.reason})")))
    for member in inspection.details.members.values():
        if guid in member.elements:
            blocks += [_heading(f"{member.id}, storey {member.floor}"), *_member(inspection, member)]
    return Group(*blocks)


def _member(inspection: Inspection, member: MemberDetail) -> Iterator[RenderableType]:
    yield Text(plain(", ".join(filter(None, (member.section, member.material)))))
    if member.bears_on is None:
        yield Text("It has no load path to the ground.", "yellow")
        return
    path = (member, *inspection.details.load_path(member))
    rows = [(step.id, str(step.floor), _short(step.label), step.section, step.elements[0]) for step in path]
    last = path[-1].bears_on or ""
    rows.append((last if last == "ground" else f"{last}, whose slab is not drawn", "", "", "", ""))
    yield _table(("Load path", "Storey", "Name", "Section", "GUID"), rows, numeric=(1,))


def _building(building: BuildingFigures, elements: list[ElementInfo]) -> Iterator[RenderableType]:
    yield _heading(f"{building.name}: {building.system} ({building.system_reason})")
    yield Text(
        f"{building.plan_m[0]:.1f} x {building.plan_m[1]:.1f} m in plan, "
        f"{building.height_m:.2f} m above its base at {building.base_m:.2f} m. "
        f"Its X axis is {building.axes_angle_deg:z.1f} degrees from the file's."
    )
    yield from (Text(plain(note)) for note in building.notes)
    floors = [
        (
            str(n),
            _short(f.name),
            f"{f.elevation_m:.2f}",
            f"{f.storey_height_m:.2f}",
            f"{f.area_m2:,.0f}",
            f"{f.weight_kN:,.0f}",
        )
        for n, f in enumerate(building.floors, 1)
    ]
    yield _table(
        ("Floor", "Name", "Level, m", "Storey, m", "Area, m2", "Weight, kN"), floors[::-1], (0, 2, 3, 4, 5)
    )
    yield _roles(elements)
    sources: dict[str, float] = {}
    for floor in building.floors:
        for source, weight in floor.weights_kN.items():
            sources[source] = sources.get(source, 0.0) + weight
    weights = [(source, f"{weight:,.0f}") for source, weight in sources.items() if weight >= 0.5]
    yield _table(("Seismic weight", "kN"), [*weights, ("in all", f"{sum(sources.values()):,.0f}")], (1,))


def _roles(elements: Sequence[ElementInfo]) -> Table:
    def cause(element: ElementInfo) -> tuple[str, str]:
        # A reason ends with the GUID of the other element, if there is one; the tally leaves it out.
        words, _, other = element.reason.partition(": ")
        return element.role, words if len(other) == len(element.guid) else element.reason

    names: dict[tuple[str, str], Counter[str]] = {}
    for element in elements:
        names.setdefault(cause(element), Counter())[element.ifc_class] += 1
    rows = [
        (
            role,
            f"{classes.total():,}",
            plain(reason),
            first_few([name for name, _ in classes.most_common()], 2, ", "),
        )
        for (role, reason), classes in sorted(names.items())
    ]
    return _table(("Role", "Elements", "Why", "Drawn as"), rows, (1,))


def _short(name: str) -> str:
    return shortened(plain(name), LONGEST_NAME)


def _heading(words: str) -> Text:
    return Text(f"\n{plain(words)}", "bold")


def _table(columns: Sequence[str], rows: Iterable[Sequence[str]], numeric: Sequence[int]) -> Table:
    table = Table(title=" ", box=None, header_style="underline", pad_edge=False)
    for i, column in enumerate(columns):
        table.add_column(column, justify="right" if i in numeric else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text(plain(cell)) for cell in row))
    return table
