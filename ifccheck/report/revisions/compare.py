"""Tells which findings are new, which are known, and what became of the rest."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ifccheck.report.findings import SEVERITIES, Change, Ending, Finding, PastFinding, Point, Revision
from ifccheck.report.identity import derived_guid
from ifccheck.report.model import Report
from ifccheck.report.revisions.places import any_near, same_building, seen_before
from ifccheck.report.revisions.rewording import reworded
from ifccheck.report.text import plain


@dataclass(frozen=True)
class Past:
    """What an earlier report or BCF file held."""

    name: str
    findings: tuple[PastFinding, ...]


def compare(report: Report, past: Past) -> Report:
    """The report with each finding's change, and with the topic GUIDs that it had before."""
    present = {element.guid for element in report.elements}
    kin: dict[tuple[str, str], list[PastFinding]] = defaultdict(list)
    olds = reworded(past.findings, report.findings)
    for old in olds:
        kin[old.rule, old.status].append(old)
    sightings = {f.id: _sightings(f, kin[f.rule, f.status], present) for f in report.findings}
    pairs = _pair(report.findings, kin, sightings)
    topics = _topics(report.findings, pairs, olds)
    findings = tuple(
        _marked(finding, pairs.get(finding.id), sightings[finding.id], topics[finding.id])
        for finding in report.findings
    )
    paired = {id(old) for old in pairs.values()}
    seen = {id(old) for found in sightings.values() for here in found for old in here}
    ended = tuple(_ended(old, report, present, id(old) in seen) for old in olds if id(old) not in paired)
    revision = Revision(previous=plain(past.name), ended=ended)
    return report.model_copy(update={"findings": findings, "revision": revision})


# For each instance of a finding, the earlier findings that had one at the same place.
Sightings = Sequence[Sequence[PastFinding]]


def _sightings(finding: Finding, olds: Sequence[PastFinding], present: set[str]) -> Sightings:
    found: list[list[PastFinding]] = [[] for _ in finding.instances]
    for old in olds:
        for index in seen_before(finding, old, present):
            found[index].append(old)
    return found


def _pair(
    findings: Sequence[Finding],
    kin: Mapping[tuple[str, str], Sequence[PastFinding]],
    sightings: Mapping[str, Sightings],
) -> dict[str, PastFinding]:
    """Pair findings with earlier ones of the same rule: by shared places, or else by the same cause."""
    offers = []
    for finding in findings:
        shared = Counter(id(old) for olds in sightings[finding.id] for old in olds)
        for old in kin[finding.rule, finding.status]:
            same = old.id == finding.id
            if old.needs == finding.needs and (same or shared[id(old)]):
                merit = (same and shared[id(old)] > 0, old.ending is None, shared[id(old)], same)
                offers.append((merit, finding.id, old))
    pairs: dict[str, PastFinding] = {}
    taken = set()
    for _, name, old in sorted(offers, key=lambda offer: offer[0], reverse=True):
        if name not in pairs and id(old) not in taken:
            pairs[name] = old
            taken.add(id(old))
    return pairs


def _topics(
    findings: Sequence[Finding], pairs: Mapping[str, PastFinding], olds: Sequence[PastFinding]
) -> dict[str, str]:
    """Each finding's topic: the one it had, or a GUID that no earlier topic has."""
    requests = [old for old in olds if old.needs and not old.waived]
    by_needs = {old.needs: old.topic for old in sorted(requests, key=lambda old: not old.is_closed)}
    shared, used = {old.topic for old in requests}, {old.topic for old in olds}
    topics = {}
    for finding in findings:
        old = pairs.get(finding.id)
        if finding.needs and not finding.waiver:
            topic = by_needs.get(finding.needs)
        else:
            topic = old.topic if old and old.topic not in shared else None
        if topic is None:
            topic = finding.topic
            while topic in used:
                topic = derived_guid(topic, "again")
        topics[finding.id] = topic
    return topics


def _marked(finding: Finding, old: PastFinding | None, sightings: Sightings, topic: str) -> Finding:
    fresh = [not any(_covers(seen, finding) for seen in olds) for olds in sightings]
    change: Change
    if not any(fresh):
        change = "unchanged"
    elif old is None:
        change = "new"
    elif old.is_closed or (old.waived and not finding.waiver):
        change = "reopened"
    else:
        change = "worse"
    instances = tuple(
        i.model_copy(update={"new": new}) for i, new in zip(finding.instances, fresh, strict=True)
    )
    return finding.model_copy(update={"topic": topic, "change": change, "instances": instances})


def _covers(old: PastFinding, finding: Finding) -> bool:
    """Whether the fault stood before, and was as grave."""
    as_grave = SEVERITIES.index(old.severity) <= SEVERITIES.index(finding.severity)
    return as_grave and not old.is_closed and (finding.waiver is not None or not old.waived)


def _ended(old: PastFinding, report: Report, present: set[str], absorbed: bool) -> PastFinding:
    if old.is_closed:
        return old.model_copy(update={"earlier": True})
    ending = "merged" if absorbed else _ending(old, report, present)
    return old.model_copy(update={"ending": ending, "earlier": ending == old.ending})


def _ending(old: PastFinding, report: Report, present: set[str]) -> Ending:
    if all(rule.id != old.rule for rule in report.rules):
        return "unchecked"
    undecided = [f for f in report.findings if f.rule == old.rule and f.status == "undetermined"]
    if any(seen_before(finding, old, present) or _is_placeless(finding, old) for finding in undecided):
        return "unchecked"
    elements = [spot for spot in old.instances if spot.element]
    roles = {element.guid: element.role for element in report.elements}
    remaining = {roles[spot.element] for spot in elements if spot.element in roles}
    if not elements or remaining:
        # An element that has lost its geometry, or is now ignored, has not been mended.
        return "unchecked" if remaining == {"ignored"} else "resolved"
    # The GUIDs are gone, but an export may have renamed them: see whether the like stands there now.
    points = [spot.point for spot in elements if spot.point]
    return "resolved" if any_near(points, _places_of_its_kind(old.rule, report, roles)) else "gone"


def _places_of_its_kind(rule: str, report: Report, roles: Mapping[str, str]) -> list[Point]:
    """Where there are elements with a role that the rule looks at, or any role if it looks at none now."""
    checks = [(c.rule, roles.get(c.element), c.point) for c in report.details.checks if c.element and c.point]
    wanted = {role for name, role, _ in checks if name == rule}
    return list({point for _, role, point in checks if role in wanted or not wanted})


def _is_placeless(finding: Finding, old: PastFinding) -> bool:
    """Whether the rule could not even find its subjects in the earlier finding's building."""
    nowhere = all(i.element is None and i.floor is None for i in finding.instances)
    return nowhere and same_building(finding, old)
