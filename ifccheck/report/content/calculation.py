"""A building's design basis and its calculation, as tables that can be followed with a calculator."""

from collections.abc import Sequence

from ifccheck.report import words
from ifccheck.report.content.table import Table, table
from ifccheck.report.figures import BuildingFigures, DirectionFigures, FloorFigures, SeismicFigures, Step
from ifccheck.report.text import capitalised, counted

MOST_MODES = 12


def description(building: BuildingFigures) -> str:
    length, width = building.plan_m
    size = f"{counted(len(building.floors), 'floor')}, {building.height_m:.1f} m high"
    return capitalised(f"{words.SYSTEMS[building.system]}, {size}, {length:.1f} × {width:.1f} m in plan")


def design_basis(building: BuildingFigures) -> Table:
    """The items that the bye-laws ask for."""
    return table(
        "Items of the Structural Design Basis Report",
        ("Item", "Value", "From"),
        ((item.item, item.value, item.source) for item in building.design_basis),
    )


def calculation(building: BuildingFigures) -> list[Table]:
    tables = [_materials(building), _allowances(building.floors), _weights(building.floors)]
    if seismic := building.seismic:
        tables.append(_steps("Weight and factors", seismic.steps))
        tables += [_steps(f"Base shear along {axis}", way.steps) for axis, way in directions(seismic)]
        tables += [_forces(building.floors, seismic), _sway(building.floors, seismic), _modes(seismic)]
    return [part for part in tables if part.rows]


def directions(seismic: SeismicFigures) -> tuple[tuple[str, DirectionFigures], ...]:
    return ("X", seismic.x), ("Y", seismic.y)


def _materials(building: BuildingFigures) -> Table:
    return table(
        "Materials as drawn",
        ("Material", "Net volume, m³", "Unit weight, kN/m³", "Weight, kN"),
        (
            (capitalised(m.name), f"{m.volume_m3:,.2f}", f"{m.unit_weight_kN_m3:g}", f"{m.weight_kN:,.1f}")
            for m in building.materials
        ),
        note="Overlaps count once. Footings and whatever else rests on the ground are in these figures, "
        "but not in the seismic weight.",
    )


def _allowances(floors: Sequence[FloorFigures]) -> Table:
    def row(number: int, floor: FloorFigures) -> tuple[str, ...]:
        loads = floor.loads
        each = (loads.finishes_kN_m2, loads.partitions_kN_m2, loads.imposed_kN_m2, loads.imposed_share)
        return (str(number), floor.name, f"{floor.area_m2:,.1f}", *(f"{value:.2f}" for value in each))

    loads = ("Finishes, kN/m²", "Partitions, kN/m²", "Imposed, kN/m²", "Share of imposed")
    return table(
        "Loads on the floors",
        ("Floor", "Name", "Area, m²", *loads),
        (row(number, floor) for number, floor in enumerate(floors, 1)),
        note="Each load times the area gives its weight. Only the share of the imposed load counts.",
    )


def _weights(floors: Sequence[FloorFigures]) -> Table:
    sources = list(dict.fromkeys(source for floor in floors for source in floor.weights_kN))
    rows = [[*(floor.weights_kN.get(source, 0.0) for source in sources), floor.weight_kN] for floor in floors]
    return table(
        "Seismic weight of each floor, kN",
        ("Floor", *map(capitalised, sources), "Weight W"),
        ((str(number), *_tenths(row)) for number, row in enumerate(rows, 1)),
        total=("Sum", *_tenths([sum(column) for column in zip(*rows, strict=True)])),
    )


def _steps(title: str, steps: Sequence[Step]) -> Table:
    return table(
        title,
        ("Step", "IS 1893", "Working", "Result"),
        ((step.title, step.clause, step.working, f"{step.symbol} = {step.result}") for step in steps),
    )


def _forces(floors: Sequence[FloorFigures], seismic: SeismicFigures) -> Table:
    x, y = seismic.x, seismic.y
    moments = x.weight_height2_kNm2
    whole = sum(moments)
    rows = (
        (
            str(i + 1),
            f"{floor.weight_kN:,.1f}",
            f"{floor.height_m:.2f}",
            f"{moments[i]:,.0f}",
            f"{moments[i] / (whole or 1):.4f}",
            *_tenths([v for way in (x, y) for v in (way.floor_forces_kN[i], way.storey_shear_kN[i])]),
        )
        for i, floor in enumerate(floors)
    )
    forces = ("Force X, kN", "Shear X, kN", "Force Y, kN", "Shear Y, kN")
    weight, along_x, along_y = _tenths([seismic.weight_kN, x.base_shear_kN, y.base_shear_kN])
    return table(
        "The base shear, shared among the floors",
        ("Floor", "W, kN", "h, m", "W h², kN m²", "Share", *forces),
        rows,
        total=("Sum", weight, "", f"{whole:,.0f}", "1.0000", along_x, "", along_y, ""),
        note="h is the height above the base, and the share is W h² over its sum. A floor's force is its "
        "share of the base shear. A storey's shear is the sum of the forces from its floor up.",
    )


def _sway(floors: Sequence[FloorFigures], seismic: SeismicFigures) -> Table:
    columns = {}
    for axis, way in directions(seismic):
        if (stiffness := way.infilled_stiffness_kN_m or way.storey_stiffness_kN_m) and way.drift_ratio:
            columns[f"Stiffness {axis}, kN/mm"] = _tenths([value / 1000 for value in stiffness])
            columns[f"Drift {axis}, %"] = [f"{100 * ratio:.3f}" for ratio in way.drift_ratio]
    return table(
        "Stiffness and drift of each storey",
        ("Storey", "Height, m", *columns),
        (
            (str(i + 1), f"{floor.storey_height_m:.2f}", *(column[i] for column in columns.values()))
            for i, floor in enumerate(floors if columns else ())
        ),
        note="From the 3D analysis. Stiffness counts any infill that is drawn. Drift is the bare model's, "
        f"at the worst edge, and its usual limit is {100 * seismic.x.drift_limit:g}\xa0%.",
    )


def _modes(seismic: SeismicFigures) -> Table:
    modes = seismic.modes[:MOST_MODES]
    scaling = [
        f"Along {axis} the dynamic base shear is {way.dynamic_base_shear_kN:,.1f} kN, "
        f"and member forces are scaled by {way.dynamic_scale:.2f}."
        for axis, way in directions(seismic)
        if way.dynamic_base_shear_kN and way.dynamic_scale
    ]
    first = f", the first {len(modes)} of {len(seismic.modes)}" if len(modes) < len(seismic.modes) else ""
    return table(
        f"Modes of the bare model{first}",
        ("Mode", "Period, s", "Mass along X, %", "Mass along Y, %", "Torsion, %"),
        (
            (str(n), f"{m.period_s:.3f}", *_tenths([100 * m.mass_x, 100 * m.mass_y, 100 * m.mass_torsion]))
            for n, m in enumerate(modes, 1)
        ),
        note=" ".join(scaling),
    )


def _tenths(values: Sequence[float]) -> list[str]:
    return [f"{value:,.1f}" for value in values]
