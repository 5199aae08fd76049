"""How a topic remembers its findings, so that a BCF file can serve as the previous check.

The full record is a small JSON file attached as the topic's snippet. Many tools drop snippets, so
the last line of the description, the labels and the viewpoint together hold a poorer copy.
"""

import re
from collections.abc import Iterable, Sequence
from typing import Literal

from pydantic import ValidationError

from ifccheck.report.bcf.topic import Snippet, Topic
from ifccheck.report.bcf.viewpoint import is_own, selection
from ifccheck.report.findings import SEVERITIES, PastFinding, Record, Spot
from ifccheck.report.identity import digest
from ifccheck.report.text import first_sentence
from ifccheck.report.words import ENDINGS

RECORD = "ifccheck.json"
SNIPPET = Snippet("JSON", RECORD, "ifccheck/1", "false")
WAIVED, UNDETERMINED = "waived", "undetermined"

_TAG = re.compile(
    r"\[ifccheck/1 (?P<ids>[^\s\]]+)(?: floors=(?P<floors>\d{1,4}(?:,\d{1,4})*))? "
    r"seal=(?P<title>[0-9a-f]{4})(?P<words>[0-9a-f]{4})\]"
)
_NEEDS = re.compile(r"This needs (.+?)\.\s+Waiting for it:", re.DOTALL)


class _Stored(Record):
    version: Literal[1] = 1
    findings: tuple[PastFinding, ...]


def record(findings: Iterable[PastFinding]) -> bytes:
    return _Stored(findings=tuple(findings)).model_dump_json(exclude_none=True).encode()


def tagged(title: str, description: str, findings: Sequence[PastFinding]) -> str:
    """The description with its last line, whose seal shows later whether someone has reworded the topic."""
    spots = findings[0].instances if findings[0].status == "fail" else ()
    # A failure that names no element is known by its floors, where 0 is the whole building.
    floors = ",".join(str(spot.floor or 0) for spot in spots)
    where = f" floors={floors}" if spots and not any(spot.element for spot in spots) else ""
    names = ",".join(finding.id for finding in findings)
    return f"{description}\n\n[ifccheck/1 {names}{where} seal={_seal(title)}{_seal(description)}]"


def untagged(description: str) -> str:
    return _TAG.sub("", description).strip()


def as_written(topic: Topic) -> tuple[bool, bool]:
    """Whether the title, and the description, are still the check's own."""
    tag = _TAG.search(topic.description)
    if not tag:
        return topic.title in {
            first_sentence(finding.message) for finding in findings_of(topic)
        }, not topic.description
    return tag["title"] == _seal(topic.title), tag["words"] == _seal(untagged(topic.description))


def past_findings(topics: Iterable[Topic]) -> tuple[PastFinding, ...]:
    return tuple(finding for topic in topics for finding in findings_of(topic))


def findings_of(topic: Topic) -> tuple[PastFinding, ...]:
    """Nothing, for a topic that a person raised."""
    try:
        stored = _Stored.model_validate_json(topic.files.get(RECORD, b"")).findings
    except ValidationError:
        return _from_what_survives(topic)
    return tuple(finding.model_copy(update={"topic": topic.guid}) for finding in stored)


def _from_what_survives(topic: Topic) -> tuple[PastFinding, ...]:
    tag = _TAG.search(topic.description)
    if not tag:
        return ()
    needs = _NEEDS.search(topic.description)
    labels = {label.lower() for label in topic.labels}
    common = {
        "topic": topic.guid,
        "status": UNDETERMINED if needs else "fail",
        "severity": next((severity for severity in SEVERITIES if severity in labels), "error"),
        "needs": needs and needs[1],
        "message": topic.title,
        "waived": WAIVED in labels,
        "ending": next((ending for ending in ENDINGS if ending in labels), None),
        "instances": () if needs else _spots(topic, tag["floors"]),
    }
    names = tag["ids"].split(",")
    return tuple(PastFinding.model_validate({"id": n, "rule": n.partition("/")[0], **common}) for n in names)


def _spots(topic: Topic, floors: str | None) -> list[Spot]:
    if floors:
        return [Spot(floor=int(floor) or None) for floor in floors.split(",")]
    contents = {view.guid: topic.files.get(view.viewpoint, b"") for view in topic.views}
    own = [content for guid, content in contents.items() if is_own(topic.guid, guid, content)]
    return [
        Spot(element=guid) for content in (own or list(contents.values()))[:1] for guid in selection(content)
    ]


def _seal(text: str) -> str:
    """Tools change the spacing, so only the rest counts."""
    return digest("".join(text.split()), 4)
