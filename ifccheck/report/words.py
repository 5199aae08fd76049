"""Wording that the formats share."""

from collections import Counter
from collections.abc import Iterable

from ifccheck.report.findings import SEVERITIES, Finding, Instance, Waiver
from ifccheck.report.model import Report, RuleInfo, WaiverUse
from ifccheck.report.text import capitalised, counted, first_few, first_sentence, listed

SYSTEMS = {
    "rc-frame": "RC frame",
    "rc-wall": "RC walls",
    "rc-dual": "RC frame with RC walls",
    "flat-slab": "flat slab",
    "steel-frame": "steel frame",
    "masonry": "load-bearing masonry",
    "timber": "timber",
    "mixed": "mixed construction",
}
SCREENING = "This is screening. It does not replace the structural engineer's design."
LOWERED = "The submission lowers the demand"
SOURCES = {
    "text": "",
    "secondary": "The limit comes from a secondary source, not from the standard's own text.",
    "unconfirmed": "The limit is unconfirmed: check it against the standard.",
}
ENDINGS = {
    "resolved": "Resolved: the fault is no longer found.",
    "gone": "Gone: the elements are no longer in the model.",
    "merged": "Merged: these places are now reported under another topic.",
    "unchecked": "Not checked this time: the rule or the elements were left out, or an input is missing.",
}
# These are built to standards of their own, which no pack covers.
UNCOVERED = {"steel-frame": "steel", "timber": "timber", "mixed": "mixed"}
# Every rule that could be an error is left open for the elements that these find.
UNSEEN = {
    "model.no-geometry": "the elements that have no solid",
    "model.implausible-size": "the elements of implausible size",
}


def blind_spots(findings: Iterable[Finding], systems: Iterable[str]) -> list[str]:
    """Sentences on what no rule reached."""
    standing = {finding.rule for finding in findings if finding.stands}
    said = []
    if unseen := [elements for rule, elements in UNSEEN.items() if rule in standing]:
        said.append(f"The rules could not be applied to {listed(unseen)}.")
    if kinds := dict.fromkeys(UNCOVERED[system] for system in systems if system in UNCOVERED):
        said.append(f"The standards for {listed(kinds)} construction are not checked.")
    return said


def tally(findings: Iterable[Finding]) -> str:
    """Such as "2 errors and 1 note"."""
    counts = Counter(finding.severity for finding in findings)
    return listed(counted(counts[severity], severity) for severity in SEVERITIES if counts[severity])


def floors(numbers: Iterable[int]) -> str:
    """Such as "floors 1 to 4 and 7"."""
    ordered = sorted(set(numbers))
    runs: list[list[int]] = []
    for number in ordered:
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    parts = [part for run in runs for part in ([f"{run[0]} to {run[-1]}"] if run[2:] else map(str, run))]
    return f"{'floors' if ordered[1:] else 'floor'} {listed(parts)}" if ordered else ""


def building_name(report: Report, index: int | None) -> str:
    """Nothing where there is only one building."""
    return report.buildings[index].name if index is not None and len(report.buildings) > 1 else ""


def headline(report: Report, finding: Finding) -> str:
    """The message's first sentence, after the building's name if there are several."""
    return ": ".join(filter(None, [building_name(report, finding.building), first_sentence(finding.message)]))


def where(report: Report, finding: Finding, most: int = 3) -> str:
    """The building, the floors and the first few places."""
    storeys = floors(i.floor for i in finding.instances if i.floor and not _names_its_floor(i))
    whole = {building.name for building in report.buildings}
    labels = list(dict.fromkeys(i.label for i in finding.instances if i.label and i.label not in whole))
    name = building_name(report, finding.building)
    area = ", ".join(filter(None, ["" if any(name in label for label in labels) else name, storeys]))
    return capitalised(": ".join(filter(None, [area, first_few(labels, most)])))


def instance_line(instance: Instance) -> str:
    place = ", ".join(
        filter(
            None,
            [
                instance.label,
                floors([instance.floor] if instance.floor and not _names_its_floor(instance) else []),
            ],
        )
    )
    return ": ".join(filter(None, [place, instance.working]))


def _names_its_floor(instance: Instance) -> bool:
    return instance.label.lower().partition(",")[0] in (f"storey {instance.floor}", f"floor {instance.floor}")


def citation(cited: Finding | RuleInfo) -> str:
    return f"{cited.reference} (limit unconfirmed)" if cited.source == "unconfirmed" else cited.reference


def waived(waiver: Waiver) -> str:
    until = f" until {waiver.expires}" if waiver.expires else ""
    return f"Waived by {waiver.by}{until}: {waiver.reason}"


def idle_waiver(use: WaiverUse) -> str:
    """Why a waiver had no effect."""
    building = "" if use.building is None else f"building {use.building + 1}"
    place = listed(filter(None, [use.element, floors([use.floor] if use.floor else []), building]))
    return f"The waiver of {use.rule} for {place}, by {use.by}, is {use.state}. {use.remark}".strip()


def changes(report: Report) -> str:
    """Such as "Findings: 2 new, 5 unchanged, 1 resolved."."""
    counts = Counter[str | None](finding.change for finding in report.findings)
    if report.revision:
        counts.update(past.ending for past in report.revision.ended if not past.earlier)
    order = ("new", "worse", "reopened", "unchanged", *ENDINGS)
    return f"Findings: {', '.join(f'{counts[name]} {name}' for name in order if counts[name]) or 'none'}."
