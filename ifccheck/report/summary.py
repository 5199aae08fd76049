"""The summary for the terminal: the verdict, then what to mend, worst first."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

from ifccheck.report import words
from ifccheck.report.figures import BuildingFigures, SeismicFigures
from ifccheck.report.findings import SEVERITIES, Finding
from ifccheck.report.model import Report
from ifccheck.report.text import capitalised, counted, first_few, first_sentence, listed, plain, shortened

# About two screens in all. The written reports have the rest.
MOST_IN_FULL = 6
MOST_IN_BRIEF = 8
MOST_BUILDINGS = 3
MOST_LINES = 6
LONGEST_TEXT = 400

COLOURS = {
    "fail": "red",
    "incomplete": "yellow",
    "pass": "green",
    "error": "red",
    "warning": "yellow",
    "note": "cyan",
}

Row = tuple[Text, Text]


def summary(report: Report, written: Sequence[Path] = ()) -> RenderableType:
    sections = {
        words.LOWERED: _lines(report.lowered, most=len(report.lowered)),
        "The building" if len(report.buildings) == 1 else "The buildings": _buildings(report),
        "To mend, worst first": _failures(report),
        f"Since {report.revision.previous}" if report.revision else "": _changes(report),
        "Not checked": _unchecked(report),
        "Waivers": _waivers(report),
        "Assumed": _lines(report.assumptions, most=2 * MOST_LINES),
        "Written": [_row("", str(path)) for path in written],
    }
    parts: list[RenderableType] = [_title(report), _verdict(report)]
    for heading, rows in sections.items():
        if rows := list(rows):
            parts += [Text(), _text(heading, "bold"), _grid(rows)]
    hint = "" if written else "Add --out DIR for the full report, with pictures. "
    return Group(*parts, Text(), _verdict(report), _text(hint + words.SCREENING, "dim"))


def _title(report: Report) -> Text:
    project = report.project
    site = f"{project.town}, zone {project.zone}" if project.town else f"zone {project.zone}"
    soil = f"{project.soil} soil" if project.soil else "soil not given"
    return _text(f"{project.name}: {site}, {soil}", "bold")


def _verdict(report: Report) -> Text:
    label = _text(f" {report.verdict.upper()} ", f"bold reverse {COLOURS[report.verdict]}")
    return Text.assemble(label, " ", _text(report.verdict_reason))


def _buildings(report: Report) -> Iterator[Row]:
    for index, building in enumerate(report.buildings[:MOST_BUILDINGS]):
        name = words.building_name(report, index)
        yield _row("System", f"{name}: {_shape(building)}" if name else capitalised(_shape(building)))
        if building.seismic:
            yield from _figures(building.seismic)
        yield from _lines(building.notes, most=3)
    if (more := len(report.buildings) - MOST_BUILDINGS) > 0:
        yield _row("", f"and {counted(more, 'more building')}", "dim")
    roles = Counter(element.role for element in report.elements)
    counts = [f"{count:,} {role}" for role, count in roles.most_common()]
    bars = f"; {counted(report.bars.read, 'bar')}, {report.bars.placed:,} placed" if report.bars.read else ""
    yield _row("Read as", ", ".join(counts) + bars)
    yield from _lines(report.notes, most=3)


def _shape(building: BuildingFigures) -> str:
    length, width = building.plan_m
    size = f"{counted(len(building.floors), 'floor')}, {building.height_m:.1f} m high"
    return f"{words.SYSTEMS[building.system]}, {size}, {length:.1f} x {width:.1f} m in plan"


def _figures(seismic: SeismicFigures) -> Iterator[Row]:
    factors = f"Z {seismic.zone_factor:g}, I {seismic.importance:g}, R {seismic.reduction:g}"
    yield _row("Weight", f"{seismic.weight_kN:,.0f} kN; {factors}")
    for axis, way in (("X", seismic.x), ("Y", seismic.y)):
        figures = f"Period {way.period_s:.2f} s, Ah {way.ah:.4f}, base shear {way.base_shear_kN:,.0f} kN"
        drift = f", drift {max(way.drift_ratio):.2%}" if way.drift_ratio else ""
        yield _row(f"Along {axis}", figures + drift)


def _failures(report: Report) -> Iterator[Row]:
    standing = [finding for finding in report.findings if finding.stands]
    # Each rule has its turn before any has a second, so that one rule's many findings hide no other's.
    seen: Counter[tuple[str, str]] = Counter()
    turns = {}
    for finding in standing:
        turns[finding.id] = seen[finding.rule, finding.severity]
        seen[finding.rule, finding.severity] += 1
    standing.sort(key=lambda f: (SEVERITIES.index(f.severity), f.change == "unchanged", turns[f.id]))
    in_full = min(MOST_IN_FULL, sum(finding.severity != "note" for finding in standing))
    for finding in standing[:in_full]:
        yield _severity(finding), _change(finding) + _text(finding.message, "bold")
        place = words.where(report, finding)
        yield from [_row("", place)] if place else []
        yield _row("", finding.remedy, "green")
        yield _row("", f"{finding.rule}, {words.citation(finding)}", "dim")
    for finding in standing[in_full : in_full + MOST_IN_BRIEF]:
        doubt = ", limit unconfirmed" if finding.source == "unconfirmed" else ""
        brief = _text(words.headline(report, finding)) + _text(f" ({finding.rule}{doubt})", "dim")
        yield _severity(finding), _change(finding) + brief
    if rest := standing[in_full + MOST_IN_BRIEF :]:
        rules = first_few(list(dict.fromkeys(finding.rule for finding in rest)), 2 * MOST_LINES, ", ")
        yield _row("", f"The full report also has {words.tally(rest)}: {rules}.", "dim")


def _severity(finding: Finding) -> Text:
    return _text(finding.severity, f"bold {COLOURS[finding.severity]}")


def _change(finding: Finding) -> Text:
    change = "" if finding.change in (None, "unchanged") else f"{finding.change.upper()}: "
    return _text(change, "bold magenta")


def _changes(report: Report) -> Iterator[Row]:
    if report.revision:
        yield _row("", words.changes(report))
        for past in [past for past in report.revision.ended if not past.earlier][:MOST_LINES]:
            yield _row(past.ending or "", first_sentence(past.message), "dim")


def _unchecked(report: Report) -> Iterator[Row]:
    waiting: dict[str, list[Finding]] = {}
    for finding in report.findings:
        if finding.status == "undetermined" and not finding.waiver:
            waiting.setdefault(finding.needs or "", []).append(finding)
    for needs, findings in list(waiting.items())[:MOST_LINES]:
        rules = list(dict.fromkeys(finding.rule for finding in findings))
        text = _text(f"Needs {needs}. ") + _text(f"({first_few(rules, 3, ', ')})", "dim")
        yield _text(counted(len(rules), "rule"), "yellow"), text
    if len(waiting) > MOST_LINES:
        yield _row("", f"and {counted(len(waiting) - MOST_LINES, 'more input')}", "dim")
    if report.left_out:
        rules = [rule.id for rule in report.left_out]
        yield _row(counted(len(rules), "rule"), f"Left out, as asked: {first_few(rules, MOST_LINES, ', ')}")


def _waivers(report: Report) -> Iterator[Row]:
    waived = [(finding, finding.waiver) for finding in report.findings if finding.waiver]
    for finding, waiver in waived[:MOST_LINES]:
        yield _row(
            finding.severity, f"{words.headline(report, finding)} ({finding.rule}) {words.waived(waiver)}"
        )
    if rest := waived[MOST_LINES:]:
        yield _row("", f"Also waived: {listed(dict.fromkeys(finding.rule for finding, _ in rest))}", "dim")
    yield from _lines([words.idle_waiver(use) for use in report.waivers if use.state != "used"])


def _lines(texts: Sequence[str], most: int = MOST_LINES) -> Iterator[Row]:
    for text in texts[:most]:
        yield _row("-", text)
    if len(texts) > most:
        yield _row("", f"and {len(texts) - most} more in the full report", "dim")


def _row(label: str, text: str, style: str = "") -> Row:
    return _text(label, "dim"), _text(text, style)


def _text(text: str, style: str = "") -> Text:
    """Names from the model pass through here, so they are never read as markup or control codes."""
    return Text.assemble((shortened(plain(text), LONGEST_TEXT), style))


def _grid(rows: Sequence[Row]) -> Table:
    grid = Table.grid(padding=(0, 2))
    grid.add_column(width=9, justify="right", no_wrap=True)
    grid.add_column(overflow="fold")
    for row in rows:
        grid.add_row(*row)
    return grid
