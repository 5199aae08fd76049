"""Bringing a topic up to date without losing anything that people have put in it."""

from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from datetime import UTC, datetime
from pathlib import PurePosixPath

from ifccheck.report.bcf.compose import AUTHOR, CLOSED, OPEN, PRIORITIES, TYPES, level
from ifccheck.report.bcf.record import RECORD, SNIPPET, WAIVED, as_written, findings_of, record, untagged
from ifccheck.report.bcf.topic import Comment, Topic, View
from ifccheck.report.bcf.viewpoint import is_own
from ifccheck.report.findings import PastFinding
from ifccheck.report.identity import derived_guid
from ifccheck.report.words import ENDINGS

# Statuses, in any letter case, by which tools and people say that a topic needs no more work.
SETTLED = frozenset({"closed", "resolved", "done", "solved", "fixed"})
OWN_LABELS = frozenset({*PRIORITIES, *ENDINGS, WAIVED})


def refreshed(held: Topic, fresh: Topic, remark: str, now: str) -> Topic:
    """A topic whose finding is still reported. `remark` says how the finding has changed, if it has."""
    levels = {level(finding) for finding in findings_of(held)}
    own_title, own_words = as_written(held)
    topic = replace(
        held,
        title=fresh.title if own_title else held.title,
        description=fresh.description if own_words else held.description,
        kind=fresh.kind if held.kind in ("", *(TYPES[name] for name in levels)) else held.kind,
        priority=fresh.priority if held.priority in ("", *map(PRIORITIES.get, levels)) else held.priority,
        labels=tuple(dict.fromkeys([*fresh.labels, *_peoples_labels(held)])),
        models=fresh.models,
        snippet=held.snippet or SNIPPET,
    )
    topic = _with_fresh_view(topic, fresh)
    is_settled = held.status.lower() in SETTLED
    if fresh.status == OPEN and is_settled:
        topic = _remarked(replace(topic, status=OPEN), remark or "Reopened: the check still finds this.", now)
    elif fresh.status == CLOSED and WAIVED not in held.labels:
        topic = _remarked(replace(topic, status=CLOSED), fresh.description.partition("\n")[0], now)
    elif remark:
        topic = _remarked(topic, remark, now)
    # Where people have reworded the topic, their words stay, and the check's go in a comment.
    latest = f"The check now reads: {untagged(fresh.description)}"
    if not own_words and held.files.get(RECORD) != fresh.files[RECORD]:
        said = [comment.text for comment in held.comments if comment.author == AUTHOR]
        topic = topic if latest in said else _remarked(topic, latest, now)
    is_reworded = (topic.title, topic.description) != (held.title, held.description)
    return replace(topic, modified=now, modified_by=AUTHOR) if is_reworded else topic


def ended(held: Topic, pasts: Sequence[PastFinding], now: str) -> Topic:
    """A topic whose findings are no longer reported. It is closed once, unless they went unchecked."""
    past = min(pasts, key=lambda past: (past.is_closed, past.earlier))
    ending = past.ending or "unchecked"
    topic = replace(held, snippet=held.snippet or SNIPPET, files={**held.files, RECORD: record(pasts)})
    if ending in held.labels:
        return topic
    labels = (*(label for label in held.labels if label not in ENDINGS), ending)
    status = CLOSED if past.is_closed else held.status
    remark = "Settled: no rule waits for this now." if past.needs and past.is_closed else ENDINGS[ending]
    return _remarked(replace(topic, labels=labels, status=status), remark, now)


def united(one: Topic, other: Topic) -> Topic:
    """Two copies of a topic, worked on apart. Where both have a value, the later change wins."""
    older, newer = sorted((other, one), key=_last_changed)
    blanks = {f.name: getattr(older, f.name) for f in fields(Topic) if not getattr(newer, f.name)}
    comments = {comment.guid: comment for comment in (*older.comments, *newer.comments)}
    topic = replace(
        replace(newer, **blanks),
        labels=tuple(dict.fromkeys([*newer.labels, *_peoples_labels(older)])),
        links=tuple(dict.fromkeys([*newer.links, *older.links])),
        related=tuple(dict.fromkeys([*newer.related, *older.related])),
        documents=tuple(dict.fromkeys([*newer.documents, *older.documents])),
        comments=tuple(sorted(comments.values(), key=lambda comment: _moment(comment.date))),
    )
    known = {view.guid for view in topic.views}
    topic = _with_views(topic, [view for view in older.views if view.guid not in known], older)
    pictured = {name for view in older.views for name in (view.viewpoint, view.snapshot)}
    attached = {name: content for name, content in older.files.items() if name not in pictured}
    return replace(topic, files={**attached, **topic.files})


def _peoples_labels(topic: Topic) -> list[str]:
    return [label for label in topic.labels if label not in OWN_LABELS]


def _with_fresh_view(topic: Topic, fresh: Topic) -> Topic:
    """The check's new viewpoint comes first. Its earlier ones go, unless a comment points at them."""
    cited = {comment.view for comment in topic.comments}
    kept = [
        view
        for view in topic.views
        if view.guid != fresh.views[0].guid
        and (view.guid in cited or not is_own(topic.guid, view.guid, topic.files.get(view.viewpoint, b"")))
    ]
    pictured = {name for view in topic.views for name in (view.viewpoint, view.snapshot)}
    attached = {name: content for name, content in topic.files.items() if name not in pictured}
    return _with_views(replace(topic, views=fresh.views, files={**attached, **fresh.files}), kept, topic)


def _with_views(topic: Topic, views: Iterable[View], source: Topic) -> Topic:
    """Add views from another copy of the topic. A file whose name is taken gets its view's GUID in front."""
    files, added = dict(topic.files), []
    for view in views:
        names = []
        for name in (view.viewpoint, view.snapshot):
            is_taken = name.lower() in {taken.lower() for taken in files}
            names.append(f"{view.guid}-{PurePosixPath(name).name}" if is_taken else name)
            if name in source.files:
                files[names[-1]] = source.files[name]
        added.append(replace(view, viewpoint=names[0], snapshot=names[1]))
    return replace(topic, views=(*topic.views, *added), files=files)


def _remarked(topic: Topic, text: str, now: str) -> Topic:
    comment = Comment(derived_guid(topic.guid, f"{len(topic.comments)} {now} {text}"), now, AUTHOR, text)
    return replace(topic, comments=(*topic.comments, comment), modified=now, modified_by=AUTHOR)


def _last_changed(topic: Topic) -> datetime:
    return max(map(_moment, [topic.modified, *(comment.date for comment in topic.comments)]))


def _moment(date: str) -> datetime:
    try:
        moment = datetime.fromisoformat(date)
    except ValueError:
        moment = datetime.min
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)
