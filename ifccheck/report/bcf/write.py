"""Writes an archive as BCF 2.1 or 3.0."""

from collections.abc import Iterable, Mapping
from datetime import datetime
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from lxml import etree

from ifccheck.report.bcf.topic import MARKUP, Archive, Comment, Document, ModelFile, Topic
from ifccheck.report.bcf.viewpoint import converted
from ifccheck.report.bcf.xml import IFC_GUID, Node, element, fields, seal, serialise

# What stands in for a value that the schemas demand and another tool left out.
UNKNOWN = "Unknown"
NO_DATE = "1970-01-01T00:00:00Z"
XSD = "{http://www.w3.org/2001/XMLSchema}"


def write_archive(archive: Archive) -> bytes:
    entries = {"bcf.version": _version(archive), "project.bcfp": _project(archive), **_extensions(archive)}
    for topic in archive.topics:
        viewpoints = {view.viewpoint for view in topic.views}
        entries[f"{topic.guid}/{MARKUP}"] = _markup(topic, archive.version == "3.0")
        for name, content in topic.files.items():
            is_viewpoint = name in viewpoints
            entries[f"{topic.guid}/{name}"] = converted(content, archive.version) if is_viewpoint else content
    for name, content in archive.others.items():
        entries[f"{name}.kept" if name in entries else name] = content
    file = BytesIO()
    with ZipFile(file, "w") as zipped:
        folders = set()
        for name, content in entries.items():
            # Some importers find topics only by their folders' own entries.
            if "/" in name and (folder := name.partition("/")[0]) not in folders:
                folders.add(folder)
                zipped.writestr(f"{folder}/", b"")
            zipped.writestr(name, content, ZIP_STORED if name.endswith(".png") else ZIP_DEFLATED)
        zipped.comment = seal(entries) if archive.is_untouched else b""
    return file.getvalue()


def _version(archive: Archive) -> bytes:
    root = etree.Element("Version", VersionId=archive.version)
    if archive.version == "2.1":
        fields(root, DetailedVersion=archive.version)
    return serialise(root)


def _project(archive: Archive) -> bytes:
    root = etree.Element("ProjectInfo" if archive.version == "3.0" else "ProjectExtension")
    fields(element(root, "Project", ProjectId=archive.project_id or UNKNOWN), Name=archive.project_name)
    if archive.version == "2.1":
        fields(root, ExtensionSchema="extensions.xsd")
    return serialise(root)


def _extensions(archive: Archive) -> Mapping[str, bytes]:
    vocabulary = _vocabulary(archive)
    if archive.version == "3.0":
        root = etree.Element("Extensions")
        for kind, values in vocabulary.items():
            plural = {"TopicStatus": "TopicStatuses", "Priority": "Priorities"}.get(kind, f"{kind}s")
            _each(element(root, plural), kind, values)
        return {"extensions.xml": serialise(root)}
    root = etree.Element(f"{XSD}schema", nsmap={"xs": XSD.strip("{}")})
    redefine = element(root, f"{XSD}redefine", schemaLocation="markup.xsd")
    for kind, values in vocabulary.items():
        name = "UserIdType" if kind == "User" else kind
        # The markup schema has no type for snippets to redefine.
        if values and kind != "SnippetType":
            restriction = element(
                element(redefine, f"{XSD}simpleType", name=name), f"{XSD}restriction", base=name
            )
            for value in values:
                element(restriction, f"{XSD}enumeration", value=value)
    return {"extensions.xsd": serialise(root)}


def _vocabulary(archive: Archive) -> dict[str, list[str]]:
    """What was listed before, and every value in use, since importers drop those that are not listed."""
    topics = archive.topics
    comments = [comment for topic in topics for comment in topic.comments]
    used = {
        "TopicType": [topic.kind or UNKNOWN for topic in topics],
        "TopicStatus": [topic.status or UNKNOWN for topic in topics],
        "Priority": [topic.priority for topic in topics],
        "TopicLabel": [label for topic in topics for label in topic.labels],
        "User": [
            *(name for t in topics for name in (t.author or UNKNOWN, t.modified_by, t.assigned_to)),
            *(name for c in comments for name in (c.author or UNKNOWN, c.modified_by)),
        ],
        "SnippetType": [topic.snippet.kind for topic in topics if topic.snippet],
        "Stage": [topic.stage for topic in topics],
    }
    return {
        kind: [value for value in dict.fromkeys([*archive.vocabulary.get(kind, ()), *values]) if value]
        for kind, values in used.items()
    }


def _markup(topic: Topic, is_3: bool) -> bytes:
    def holder(parent: Node, tag: str, items: object, otherwise: Node | None = None) -> Node:
        """Version 3.0 wraps each list in an element of its own."""
        return element(parent, tag) if is_3 and items else parent if otherwise is None else otherwise

    root = etree.Element("Markup")
    external = "IsExternal" if is_3 else "isExternal"
    if topic.models:
        files = holder(element(root, "Header"), "Files", topic.models)
        for model in topic.models:
            _model(files, model, external)
    node = element(
        root,
        "Topic",
        Guid=topic.guid,
        ServerAssignedId=topic.server_id if is_3 else "",
        TopicType=topic.kind or UNKNOWN,
        TopicStatus=topic.status or UNKNOWN,
    )
    _each(holder(node, "ReferenceLinks", topic.links), "ReferenceLink", topic.links)
    fields(node, Title=topic.title or "Untitled", Priority=topic.priority, Index=topic.index)
    _each(holder(node, "Labels", topic.labels), "Label" if is_3 else "Labels", topic.labels)
    fields(node, CreationDate=_date(topic.created) or NO_DATE, CreationAuthor=topic.author or UNKNOWN)
    fields(
        node, ModifiedDate=_date(topic.modified), ModifiedAuthor=topic.modified_by, DueDate=_date(topic.due)
    )
    fields(node, AssignedTo=topic.assigned_to, Stage=topic.stage, Description=topic.description)
    if snippet := topic.snippet:
        kept = element(
            node, "BimSnippet", SnippetType=snippet.kind or UNKNOWN, **{external: snippet.is_external}
        )
        fields(kept, Reference=snippet.reference or UNKNOWN, ReferenceSchema=snippet.schema or UNKNOWN)
    documents = holder(node, "DocumentReferences", topic.documents)
    for document in topic.documents:
        _document(documents, document, is_3)
    related = holder(node, "RelatedTopics", topic.related)
    for other in topic.related:
        element(related, "RelatedTopic", Guid=other)
    comments = holder(node, "Comments", topic.comments, root)
    for comment in topic.comments:
        _comment(comments, comment, is_3)
    views = holder(node, "Viewpoints", topic.views, root)
    for view in topic.views:
        entry = element(views, "ViewPoint" if is_3 else "Viewpoints", Guid=view.guid)
        fields(entry, Viewpoint=view.viewpoint, Snapshot=view.snapshot, Index=view.index)
    return serialise(root)


def _each(parent: Node, tag: str, values: Iterable[str]) -> None:
    for value in values:
        fields(parent, **{tag: value})


def _model(parent: Node, model: ModelFile, external: str) -> None:
    guids = {"IfcProject": model.project, "IfcSpatialStructureElement": model.spatial_element}
    valid = {name: guid for name, guid in guids.items() if IFC_GUID.fullmatch(guid)}
    node = element(parent, "File", **valid, **{external: model.is_external})
    fields(node, Filename=model.name, Date=_date(model.date), Reference=model.reference)


def _document(parent: Node, document: Document, is_3: bool) -> None:
    if is_3:
        node = element(parent, "DocumentReference", Guid=document.guid)
        fields(node, DocumentGuid=document.stored, Url="" if document.stored else document.address)
    else:
        is_external = str(document.is_external).lower()
        node = element(parent, "DocumentReference", Guid=document.guid, isExternal=is_external)
        stored = document.stored and f"../Documents/{document.stored}"
        fields(node, ReferencedDocument=document.address or stored)
    fields(node, Description=document.description)


def _comment(parent: Node, comment: Comment, is_3: bool) -> None:
    node = element(parent, "Comment", Guid=comment.guid)
    fields(node, Date=_date(comment.date) or NO_DATE, Author=comment.author or UNKNOWN, Comment=comment.text)
    if not comment.text and not is_3:
        element(node, "Comment")
    if comment.view:
        element(node, "Viewpoint", Guid=comment.view)
    fields(node, ModifiedDate=_date(comment.modified), ModifiedAuthor=comment.modified_by)


def _date(given: str) -> str:
    """A bare date gets the time that the schemas demand. Anything else stays as it was written."""
    try:
        return given if "T" in given else datetime.fromisoformat(given).isoformat()
    except ValueError:
        return given
