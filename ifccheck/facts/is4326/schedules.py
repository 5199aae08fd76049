"""What the masonry needs, wall by wall and storey by storey, in the sizes that the rules asked for."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ifccheck.engine.results import Check, Judgement, Outcome
from ifccheck.facts.is4326.kinds import Of
from ifccheck.facts.masonry import masonry
from ifccheck.facts.places import member_place
from ifccheck.facts.scope import Scope
from ifccheck.facts.table import Table
from ifccheck.masonry.bands import Band, Level
from ifccheck.masonry.concrete import CRACK
from ifccheck.masonry.stretches import uncovered
from ifccheck.masonry.walls import BearingWall

Cells = dict[BearingWall, str]

BAND_TITLES = {
    Level.PLINTH: "Plinth band",
    Level.LINTEL: "Lintel band",
    Level.ROOF: "Roof or floor band",
    Level.GABLE: "Gable band",
}
# Each of these rules names its shortfall `change`.
OPENING_CHANGES = {
    "opening-corner": "Move the opening {} mm from the corner",
    "opening-ratio": "Narrow the openings in this panel by {} mm in all",
    "pier-width": "Widen the pier by {} mm",
    "opening-vertical-gap": "Raise the sill, or lower the head under it, by {} mm",
    "ventilator-width": "Narrow the ventilator by {} mm",
    "opening-heads": "Move the head {} mm, to the level of the others",
    "tall-opening": "Make the opening {} mm less tall",
}


def schedules(scope: Scope, judgement: Judgement) -> list[Table]:
    if not masonry(scope).walls:
        return []
    return [_bands(scope, judgement), _bars(scope, judgement), _openings(scope, judgement)]


def _bands(scope: Scope, judgement: Judgement) -> Table:
    columns, links = {}, ""
    for level, title in BAND_TITLES.items():
        runs: dict[BearingWall, list[tuple[Check, Band]]] = defaultdict(list)
        for check, run in _checks(scope, judgement, f"{level}-band"):
            runs[run.band.wall].append((check, run.band))
            links = f" Links are {_mm(check, 'link')} mm at {_mm(check, 'link_spacing')} mm."
        columns[title] = {wall: _band_cell(found) for wall, found in runs.items()}
    note = f"Width x depth, with the long bars, in millimetres.{links} Carry the bars round every corner."
    return _by_wall(scope, "Bands needed", columns, note)


def _band_cell(runs: Sequence[tuple[Check, Band]]) -> str:
    checks, bands = [check for check, _ in runs], [band for _, band in runs]
    if not any(uncovered(band.extent, band.slab, CRACK) for band in bands):
        return "The slab serves"
    check, outcomes = checks[0], {check.outcome for check in checks}
    width, depth, diameter = (_mm(check, name) for name in ("width", "depth", "diameter"))
    section = f"{width} x {depth}, {_mm(check, 'bars', '')} bars of {diameter}"
    if Outcome.FAIL in outcomes:
        state = "broken" if any(band.pieces for band in bands) else "missing"
    elif Outcome.UNDETERMINED in outcomes:
        state = "if needed"
    else:
        state = "declared" if any(band.breaks for band in bands) else "drawn"
    caution = "; to be calculated, as the span is past the table" if check.value("is_past_table") else ""
    return f"{section} ({state}{caution})"


def _bars(scope: Scope, judgement: Judgement) -> Table:
    counts: dict[str, dict[BearingWall, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for check, junction in _checks(scope, judgement, "corner-steel"):
        counts["Corners and junctions"][junction.walls[0]][f"of {_mm(check, 'diameter')}"] += 1
    for check, aperture in _checks(scope, judgement, "jamb-steel"):
        counts["Jambs"][aperture.wall][f"of {_mm(check, 'diameter')}"] += 2
    for check, junction in _checks(scope, judgement, "dowels"):
        counts["Dowels"][junction.walls[0]][
            f"of {_mm(check, 'diameter')}, {_mm(check, 'least')} each way"
        ] += 1
    columns = {
        title: {wall: "; ".join(f"{n} {size}" for size, n in sizes.items()) for wall, sizes in walls.items()}
        for title, walls in counts.items()
    }
    note = "How many bars, and their diameter in millimetres. A junction is listed with its longest wall."
    return _by_wall(scope, "Vertical bars needed", columns, note)


def _openings(scope: Scope, judgement: Judgement) -> Table:
    changes = [
        (check.place, change.format(_mm(check, "change")))
        for rule, change in OPENING_CHANGES.items()
        for check, _ in _checks(scope, judgement, rule)
        if check.outcome is Outcome.FAIL
    ]
    changes.sort(key=lambda pair: (pair[0].floor or 0, pair[0].label, pair[0].point or ()))
    rows = tuple((str(place.floor), place.label, _metres(place.point or ()), text) for place, text in changes)
    note = "An opening that is framed in reinforced concrete or brickwork may stay as it is."
    return Table("Changes to openings", ("Storey", "Wall", "At (x, y, z in m)", "Change"), rows, note)


def _by_wall(scope: Scope, title: str, columns: Mapping[str, Cells], note: str) -> Table:
    used = {name: cells for name, cells in columns.items() if cells}
    building, rows = scope.building, []
    for wall in sorted(masonry(scope).walls, key=lambda wall: (wall.member.storey, wall.member.start)):
        if any(wall in cells for cells in used.values()):
            storey = str(wall.member.storey) if wall.member.storey <= len(building.floors) else "Roof"
            start, end = building.axes.to_file([wall.point(along) for along in wall.extent]).tolist()
            where = (storey, member_place(scope, wall.member).label, f"{_metres(start)} to {_metres(end)}")
            rows.append((*where, *(cells.get(wall, "") for cells in used.values())))
    return Table(title, ("Storey", "Wall", "From and to (x, y in m)", *used), tuple(rows), note)


def _checks(scope: Scope, judgement: Judgement, rule: str) -> Iterator[tuple[Check, Any]]:
    result = judgement.results.get(f"is4326.{rule}")
    for check in result.checks if result else ():
        if isinstance(check.subject, Of) and check.subject.scope is scope:
            yield check, check.subject.item


def _mm(check: Check, name: str, unit: str = "mm") -> str:
    value = check.value(name, unit)
    return f"{value:.0f}" if isinstance(value, int | float) else "?"


def _metres(point: Sequence[float]) -> str:
    return f"({', '.join(f'{round(value, 2) + 0.0:.2f}' for value in point)})"
