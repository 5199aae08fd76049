"""What the PDF's template is given: plain values, and pictures by their file names."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from ifccheck.report import words
from ifccheck.report.content.digest import digest
from ifccheck.report.content.findings import Entry, Gap, place
from ifccheck.report.content.typography import Typography
from ifccheck.report.drawings.elevations import Elevations
from ifccheck.report.drawings.plans import Plan, plans
from ifccheck.report.drawings.plots import plots
from ifccheck.report.drawings.svg import Drawing
from ifccheck.report.findings import Instance
from ifccheck.report.model import Report
from ifccheck.report.snapshots.studio import Studio
from ifccheck.report.text import counted, first_few, listed

MOST_WORKINGS, MOST_PLACES = 6, 4

Values = dict[str, Any]


class Pictures:
    """Gives each distinct picture a file name of our own making."""

    def __init__(self) -> None:
        self._names: dict[bytes, str] = {}

    @property
    def files(self) -> dict[str, bytes]:
        return {name: content for content, name in self._names.items()}

    def add(self, content: bytes, suffix: str) -> str:
        return self._names.setdefault(content, f"{len(self._names)}.{suffix}")

    def drawing(self, drawing: Drawing) -> Values:
        return {
            "title": drawing.title,
            "caption": drawing.caption,
            "file": self.add(drawing.svg.encode(), "svg"),
            "is_wide": drawing.is_wide,
        }


def contents(report: Report, pictures: Pictures) -> Values:
    report = Typography(report).report()
    read, studio = digest(report), Studio(report)
    elevations, drawn = Elevations(report, studio.scene), list(plans(report, read.entries))

    def snapshot(*found: Entry) -> str | None:
        """None for a finding on the whole building, which has no place to show."""
        findings = [entry.finding for entry in found]
        if not studio.scene.bodies or studio.scene.subject(findings).is_whole:
            return None
        return pictures.add(studio.png(findings), "png")

    return {
        **report.model_dump(mode="json", include={"project", "product", "files", "packs", "checked_on"}),
        "site": read.site,
        "verdict": {"kind": report.verdict, "words": read.verdict, "reason": report.verdict_reason},
        "lowered": {"title": words.LOWERED, "lines": report.lowered},
        "screening": words.SCREENING,
        "picture": snapshot(),
        "first": [{**_mention(entry), "remedy": entry.finding.remedy} for entry in read.first],
        "changes": read.changes,
        "standards": [asdict(standard) for standard in read.standards],
        "findings": [
            {
                **_finding(entry),
                "picture": snapshot(entry),
                "elevations": [pictures.drawing(drawing) for drawing in elevations.of(entry)],
            }
            for entry in read.failures
        ],
        "blind_spots": read.blind_spots,
        "is_whole": read.is_whole,
        "unmarked": read.unmarked,
        "gaps": [_gap(gap, len(report.buildings)) for gap in read.gaps],
        "left_out": [f"{rule.title} ({rule.reference})" for rule in report.left_out],
        "idle_waivers": read.idle_waivers,
        "assumptions": [*report.assumptions, *report.notes],
        "buildings": [
            {
                **asdict(chapter),
                "plots": [pictures.drawing(plot) for plot in plots(report, index)],
                "plans": [_plan(plan, pictures) for plan in drawn if plan.building == index],
            }
            for index, chapter in enumerate(read.chapters)
        ],
        "schedules": [{**asdict(it), "parts": [asdict(part) for part in it.parts]} for it in read.schedules],
    }


def _mention(entry: Entry) -> Values:
    return {"number": entry.number, "kind": entry.kind, "label": entry.label, "gist": entry.gist}


def _finding(entry: Entry) -> Values:
    finding = entry.finding
    workings: dict[str, list[Instance]] = defaultdict(list)
    for instance in finding.instances:
        workings[instance.working].append(instance)
    shown = list(workings.items())[:MOST_WORKINGS]
    rest = len(finding.instances) - sum(len(instances) for _, instances in shown)
    return {
        **_mention(entry),
        "message": entry.message,
        "change": "" if finding.change in (None, "unchanged") else finding.change,
        "rule": finding.rule,
        "reference": finding.reference,
        "facts": [
            ("Waiver", words.waived(finding.waiver) if finding.waiver else ""),
            ("What to do", finding.remedy),
            ("Why", entry.rule.why),
            ("Rests on", " ".join(finding.assumptions)),
            ("Limit", entry.confirmation),
        ],
        "places": [(_places(instances), working) for working, instances in shown],
        "rest": f"The HTML and JSON reports list {counted(rest, 'more place')}." if rest > 0 else "",
    }


def _places(instances: Sequence[Instance]) -> str:
    """Such as "C1, floors 1 to 4; C2, floor 1"."""
    by_label: dict[str, list[Instance]] = defaultdict(list)
    for instance in instances:
        by_label[instance.label].append(instance)
    places = []
    for label, alike in by_label.items():
        floors = {instance.floor for instance in alike if instance.floor}
        places.append(f"{label}, {words.floors(floors)}".lstrip(", ") if len(floors) > 1 else place(alike[0]))
    return first_few(places, MOST_PLACES)


def _gap(gap: Gap, on_site: int) -> Values:
    """A rule has one row, however many findings it has. It names its buildings unless it has them all."""
    alike: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
    for entry in gap.entries:
        finding = entry.finding
        waiver = f". {words.waived(finding.waiver)}" if finding.waiver else ""
        alike[entry.rule.title + waiver, words.citation(finding), finding.severity].append(entry)
    rows = []
    for (title, *cells), found in alike.items():
        names = dict.fromkeys(entry.building for entry in found if entry.building)
        buildings = listed(names) if len(names) < on_site else ""
        places = [instance for entry in found for instance in entry.finding.instances]
        is_whole = not any(instance.element or instance.floor for instance in places)
        rows.append(
            (
                f"{title} ({buildings})" if buildings else title,
                *cells,
                "All" if is_whole else f"{len(places):,}",
            )
        )
    return {"needs": gap.needs, "extent": gap.extent, "rows": rows}


def _plan(plan: Plan, pictures: Pictures) -> Values:
    marked = [{**_mention(mark.entry), "extent": mark.extent} for mark in plan.marked]
    return {**pictures.drawing(plan.drawing), "marked": marked}
