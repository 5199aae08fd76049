"""The BCF file for a report, carried on from the previous one and from the one that it replaces."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

from ifccheck.errors import CheckError
from ifccheck.report.bcf.compose import VOCABULARY, ended_topic, lowered_topic, open_topic
from ifccheck.report.bcf.merge import ended, refreshed, united
from ifccheck.report.bcf.read import read_archive
from ifccheck.report.bcf.record import RECORD, findings_of, past_findings, record
from ifccheck.report.bcf.topic import VERSIONS, Archive, Topic
from ifccheck.report.bcf.write import write_archive
from ifccheck.report.files import is_zipped, same_file
from ifccheck.report.findings import Finding, PastFinding
from ifccheck.report.model import Report
from ifccheck.report.revisions.compare import Past, compare
from ifccheck.report.snapshots.studio import Studio
from ifccheck.report.text import counted


def update(report: Report, target: Path, version: str | None) -> tuple[Report, bytes]:
    """The report and the file's contents.

    If people have worked on `target` and no previous check was given, the report is compared with it.
    """
    if version not in (None, *VERSIONS):
        raise CheckError(f"There is no BCF version {version!r}. Choose {' or '.join(VERSIONS)}.")
    previous = report.details.previous
    held = [read_archive(previous)] if previous and is_zipped(previous) else []
    if is_zipped(target) and not (previous and same_file(previous, target)):
        existing = read_archive(target)
        is_ours = _is_same_project(existing, report)
        if not is_ours and not existing.is_untouched:
            raise CheckError(
                f"{target} holds work on another project's issues, which would be lost. Write to another "
                f"file, or if it is this project after all, add --previous {target}."
            )
        if is_ours and (report.revision or not existing.is_untouched):
            held.insert(0, existing)
        if held and not report.revision:
            report = compare(report, Past(target.name, past_findings(existing.topics)))
    return report, write_archive(_archive(report, held, version))


def _is_same_project(archive: Archive, report: Report) -> bool:
    """A file with none of the check's topics in it cannot be mistaken, so it counts as this project's."""
    topics = [topic for topic in archive.topics if findings_of(topic)]
    known = {finding.topic for finding in report.findings}
    known |= {past.topic for past in report.revision.ended} if report.revision else set()
    projects = {file.project_guid for file in report.files} - {""}
    return not topics or any(
        topic.guid in known or any(model.project in projects for model in topic.models) for topic in topics
    )


def _archive(report: Report, held: Sequence[Archive], version: str | None) -> Archive:
    """`held` are the files to carry on from, the one that counts most first."""
    kept: dict[str, Topic] = {}
    for topic in (topic for archive in held for topic in archive.topics):
        kept[topic.guid] = united(kept[topic.guid], topic) if topic.guid in kept else topic
    vocabulary: dict[str, tuple[str, ...]] = dict(VOCABULARY)
    for kind, values in (entry for archive in held for entry in archive.vocabulary.items()):
        vocabulary[kind] = (*vocabulary.get(kind, ()), *values)
    return Archive(
        version=version or max((archive.version for archive in held), default=VERSIONS[0]),
        project_id=next((archive.project_id for archive in held if archive.project_id), report.project.id),
        project_name=next((a.project_name for a in held if a.project_name), report.project.name),
        topics=tuple(_topics(report, kept)),
        vocabulary=vocabulary,
        others={name: content for archive in reversed(held) for name, content in archive.others.items()},
        is_untouched=not held and not report.revision,
    )


def _topics(report: Report, held: dict[str, Topic]) -> Iterable[Topic]:
    now = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    if report.lowered:
        notice = lowered_topic(report, now)
        yield replace(held.pop(notice.guid, notice), description=notice.description)
    studio = Studio(report)
    current: dict[str, list[Finding]] = defaultdict(list)
    over: dict[str, list[PastFinding]] = defaultdict(list)
    for finding in report.findings:
        current[finding.topic].append(finding)
    for past in report.revision.ended if report.revision else ():
        over[past.topic].append(past)
    for guid, findings in current.items():
        fresh = open_topic(report, findings, studio, now)
        if guid in over:
            pasts = [*map(PastFinding.of, findings), *over[guid]]
            fresh = replace(fresh, files={**fresh.files, RECORD: record(pasts)})
        yield refreshed(held[guid], fresh, _remark(findings, held[guid]), now) if guid in held else fresh
    for guid, pasts in over.items():
        if guid not in current:
            yield ended(held.get(guid) or ended_topic(report, pasts, studio, now), pasts, now)
    yield from (topic for guid, topic in held.items() if guid not in current and guid not in over)


def _remark(findings: Sequence[Finding], held: Topic) -> str:
    """What a person who follows the topic should be told."""
    first = findings[0]
    if first.status != "fail":
        asked = [past.needs for past in findings_of(held) if past.needs]
        is_same = not asked or first.needs in asked
        return "" if is_same else f"This now needs {first.needs}. It asked before for {asked[0]}."
    if first.change == "reopened":
        return "Reopened: the fault is found again, or is no longer waived."
    added = sum(bool(instance.new) for instance in first.instances)
    return f"Worse: {counted(added, 'place is', 'places are')} new or graver." if added else ""
