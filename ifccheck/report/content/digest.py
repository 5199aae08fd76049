"""A report, arranged for reading."""

from dataclasses import dataclass

from ifccheck.report import words
from ifccheck.report.content.calculation import calculation, description, design_basis
from ifccheck.report.content.clauses import Standard, standards
from ifccheck.report.content.declared import declared_design
from ifccheck.report.content.findings import Entry, Gap, entries, first_to_mend, gaps
from ifccheck.report.content.table import Table, schedules
from ifccheck.report.model import Report
from ifccheck.report.text import capitalised, first_sentence

VERDICTS = {
    "fail": "The building needs changes",
    "incomplete": "The building could not be fully checked",
    "pass": "The building passes the checks made",
}


@dataclass(frozen=True)
class Chapter:
    """One building's figures. `name` is empty where there is no other building."""

    name: str
    description: str
    remarks: tuple[str, ...]
    basis: list[Table]
    calculation: list[Table]


@dataclass(frozen=True)
class Digest:
    """`changes` are sentences on what has happened since a previous check, if one was given.

    `blind_spots` are sentences on what no rule reached, and `is_whole` says that nothing at all was missed.
    """

    site: str
    verdict: str
    entries: list[Entry]
    first: list[Entry]
    gaps: list[Gap]
    blind_spots: list[str]
    is_whole: bool
    standards: list[Standard]
    chapters: list[Chapter]
    schedules: list[Table]
    changes: list[str]
    idle_waivers: list[str]

    @property
    def failures(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.number]

    @property
    def unmarked(self) -> str:
        """What is said of a floor with no finding, which must not sound like a pass."""
        but = "" if self.is_whole else ", but not everything was checked"
        return f"No error or warning was found on this floor{but}."


def digest(report: Report) -> Digest:
    found, project = entries(report), report.project
    waiting = gaps(found)
    blind_spots = words.blind_spots(report.findings, [building.system for building in report.buildings])
    soil = f"{project.soil} soil" if project.soil else "soil not given"
    return Digest(
        site=capitalised(", ".join(filter(None, [project.town, f"seismic zone {project.zone}", soil]))),
        verdict=VERDICTS[report.verdict],
        entries=found,
        first=first_to_mend(found),
        gaps=waiting,
        blind_spots=blind_spots,
        is_whole=not (waiting or blind_spots or report.left_out or report.verdict == "incomplete"),
        standards=standards(report, found),
        chapters=[_chapter(report, index, found) for index in range(len(report.buildings))],
        schedules=schedules(report),
        changes=_changes(report),
        idle_waivers=[words.idle_waiver(use) for use in report.waivers if use.state != "used"],
    )


def _chapter(report: Report, index: int, found: list[Entry]) -> Chapter:
    building = report.buildings[index]
    remarks = [f"It is read as {words.SYSTEMS[building.system]}: {building.system_reason}.", *building.notes]
    if turn := round(building.axes_angle_deg, 1):
        sense = "anticlockwise" if turn > 0 else "clockwise"
        remarks.append(f"Its X axis lies {abs(turn):g}° {sense} from the file's. The plans are turned to it.")
    if building.seismic and building.seismic.not_analysed:
        remarks.append(f"There are no modes, stiffness or drift. They need {building.seismic.not_analysed}.")
    return Chapter(
        words.building_name(report, index),
        description(building),
        tuple(remarks),
        [part for part in (design_basis(building), declared_design(report, index, found)) if part.rows],
        calculation(building),
    )


def _changes(report: Report) -> list[str]:
    if not report.revision:
        return []
    ended = [
        f"{first_sentence(past.message)} {words.ENDINGS[past.ending]}"
        for past in report.revision.ended
        if past.ending and not past.earlier
    ]
    return [f"Compared with {report.revision.previous}. {words.changes(report)}", *ended]
