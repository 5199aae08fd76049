"""A topic for each failure, and one for each missing input."""

from collections.abc import Sequence
from dataclasses import replace
from uuid import UUID, uuid5

from ifccheck.report import words
from ifccheck.report.bcf.record import RECORD, SNIPPET, UNDETERMINED, WAIVED, record, tagged
from ifccheck.report.bcf.topic import ModelFile, Topic, View
from ifccheck.report.bcf.viewpoint import viewpoint
from ifccheck.report.findings import Finding, PastFinding
from ifccheck.report.model import Report
from ifccheck.report.snapshots.studio import PALETTES, Studio, palette
from ifccheck.report.snapshots.view import camera, region_corners
from ifccheck.report.text import first_sentence, plain, plain_lines, shortened

# Importers want an address. This domain is reserved, so it can never be anyone's.
AUTHOR = "ifccheck@ifccheck.invalid"
OPEN, CLOSED = "Open", "Closed"
VIEWPOINT, SNAPSHOT = "viewpoint.bcfv", "snapshot.png"
PRIORITIES = {"error": "Critical", "warning": "Major", UNDETERMINED: "Normal", "note": "Minor"}
TYPES = {"error": "Issue", "warning": "Issue", UNDETERMINED: "Request", "note": "Remark"}
VOCABULARY = {
    "TopicType": ("Issue", "Remark", "Request"),
    "TopicStatus": (OPEN, "In Progress", CLOSED),
    "Priority": tuple(PRIORITIES.values()),
}
# Several tools refuse a title of over 255 characters, and cut long descriptions.
LONGEST_TITLE = 200
MOST_PLACES = 12
MOST_IN_FULL = 8
# Viewers slow down with thousands of lines.
MOST_OUTLINES = 100


def level(finding: Finding | PastFinding) -> str:
    return finding.severity if finding.status == "fail" else UNDETERMINED


def open_topic(report: Report, findings: Sequence[Finding], studio: Studio, now: str) -> Topic:
    """For findings that share a topic, worst first. A waived one is closed, and says who waived it."""
    first = findings[0]
    title, description = _request(report, findings) if first.needs else _failure(report, first)
    if first.waiver:
        title, description = f"Waived: {title}", f"{words.waived(first.waiver)}\n\n{description}"
    pasts = [PastFinding.of(finding) for finding in findings]
    topic = _topic(report, pasts, title, description, now)
    return _with_view(replace(topic, status=CLOSED if first.waiver else OPEN), findings, studio)


def ended_topic(report: Report, pasts: Sequence[PastFinding], studio: Studio, now: str) -> Topic:
    """For findings that have ended, where the file with their topic is not at hand."""
    first = pasts[0]
    title = f"Needs {first.needs}" if first.needs else first_sentence(first.message)
    lead = f"This needs {first.needs}.\n\nWaiting for it:\n" if first.needs else ""
    topic = _topic(report, pasts, title, lead + "\n".join(past.message for past in pasts), now)
    unknown = {"remedy": "", "reference": "", "source": "text"}
    findings = [Finding.model_validate(past.model_dump() | unknown) for past in pasts]
    return _with_view(topic, findings, studio)


def lowered_topic(report: Report, now: str) -> Topic:
    """What a screened submission sets in its own favour. It holds no finding."""
    return Topic(
        guid=str(uuid5(UUID(report.project.id), "lowered")),
        title=words.LOWERED,
        kind=TYPES["note"],
        status=OPEN,
        priority=PRIORITIES["warning"],
        labels=("ifccheck", "lowered"),
        created=now,
        author=AUTHOR,
        description=_bullets("The findings rest on these, so verify each:", report.lowered),
    )


def _topic(report: Report, pasts: Sequence[PastFinding], title: str, description: str, now: str) -> Topic:
    first = pasts[0]
    title = shortened(plain(title), LONGEST_TITLE)
    rules = [] if first.needs else [first.rule]
    packs = sorted({past.rule.partition(".")[0] for past in pasts})
    return Topic(
        guid=first.topic,
        title=title,
        kind=TYPES[level(first)],
        status=OPEN,
        priority=PRIORITIES[level(first)],
        labels=("ifccheck", level(first), *packs, *rules, *([WAIVED] if first.waived else [])),
        created=now,
        author=AUTHOR,
        description=tagged(title, plain_lines(description), pasts),
        models=tuple(ModelFile(file.name, file.project_guid, is_external="true") for file in report.files),
        snippet=SNIPPET,
        files={RECORD: record(pasts)},
    )


def _failure(report: Report, finding: Finding) -> tuple[str, str]:
    rule = report.rule(finding.rule)
    places = list(dict.fromkeys(filter(None, map(words.instance_line, finding.instances))))
    more = [f"and {len(places) - MOST_PLACES:,} more"] if len(places) > MOST_PLACES else []
    paragraphs = [
        finding.message,
        f"Remedy: {finding.remedy}",
        _bullets("Where, and the working:", [*places[:MOST_PLACES], *more]),
        f"Rule: {rule.id}, {finding.reference}. {rule.why} {words.SOURCES[finding.source]}".strip(),
        _bullets("Assumed:", finding.assumptions),
    ]
    return words.headline(report, finding), "\n\n".join(filter(None, paragraphs))


def _request(report: Report, findings: Sequence[Finding]) -> tuple[str, str]:
    needs = findings[0].needs
    lead = f"This needs {needs}."
    if len(findings) <= MOST_IN_FULL:
        lines = [
            f"{f.message} {f.remedy} ({f.rule}, {words.citation(f)})".replace(f"{lead} ", "")
            for f in findings
        ]
    else:
        cited = {finding.rule: words.citation(finding) for finding in findings}
        lines = [f"{report.rule(rule).title} ({rule}, {citation})" for rule, citation in cited.items()]
    paragraphs = [
        lead,
        _bullets("Waiting for it:", lines),
        "Remedy: Supply what is needed, and check again. Until then, none of these counts as met.",
    ]
    return f"Needs {needs}", "\n\n".join(paragraphs)


def _bullets(heading: str, lines: Sequence[str]) -> str:
    return "\n- ".join([heading, *map(plain, lines)]) if lines else ""


def _with_view(topic: Topic, findings: Sequence[Finding], studio: Studio) -> Topic:
    scene = studio.scene
    subject = scene.subject(findings)
    # An element with no solid cannot be drawn, but a viewer can still select it.
    named = [guid for finding in findings for guid in finding.elements if guid in scene.known]
    whole = subject.setting if subject.is_whole else ()
    selected = list(dict.fromkeys(named)) or scene.guids(subject.related or subject.area or whole)
    colours = {
        palette(findings)["mid"]: list(dict.fromkeys([*selected, *scene.guids(subject.faulty)])),
        PALETTES["related"]["mid"]: scene.guids(subject.related) if named else (),
    }
    boxes = [region_corners(region, subject.angle) for region in subject.regions[:MOST_OUTLINES]]
    guid, content = viewpoint(topic.guid, camera(scene, subject), selected, colours, boxes)
    files = {VIEWPOINT: content, SNAPSHOT: studio.png(findings), **topic.files}
    return replace(topic, views=(View(guid, VIEWPOINT, SNAPSHOT),), files=files)
