"""Reads BCF 2.1 and 3.0 as tools really write them."""

import zlib
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from ifccheck.errors import CheckError
from ifccheck.report.bcf import xml
from ifccheck.report.bcf.topic import MARKUP, Archive, Comment, Document, ModelFile, Snippet, Topic, View
from ifccheck.report.bcf.xml import Node, attribute, guid, text, texts
from ifccheck.report.identity import derived_guid

# A file of a thousand topics with photographs stays well within these.
MOST_ENTRIES = 100_000
LARGEST_UNZIPPED = 1000 * 2**20
LARGEST_XML = 50 * 2**20

_XML_SUFFIXES = (".bcf", ".bcfv", ".bcfp", ".version", ".xsd", "extensions.xml", "ifccheck.json")
_DESCRIBING = ("bcf.version", "project.bcfp", "extensions.xml", "extensions.xsd")


def read_archive(path: Path) -> Archive:
    entries, comment = _unzip(path)
    is_untouched = comment == xml.seal(entries)
    entries = _without_wrapper(entries)
    folders: dict[str, dict[str, bytes]] = defaultdict(dict)
    for name, content in entries.items():
        folder, _, rest = name.partition("/") if "/" in name else ("", "", name)
        folders[folder][rest] = content
    root = {
        name.lower(): xml.parse(data) for name, data in folders[""].items() if name.lower() in _DESCRIBING
    }
    topics = {folder: topic for folder, files in folders.items() if (topic := _topic(folder, files))}
    if not topics and "bcf.version" not in root:
        raise CheckError(f"{path} is a zip file, but not a BCF file. Check that it is the right file.")
    project = None if (info := root.get("project.bcfp")) is None else info.find("Project")
    return Archive(
        version="3.0" if attribute(root.get("bcf.version"), "VersionId").startswith("3") else "2.1",
        project_id=attribute(project, "ProjectId"),
        project_name="" if project is None else text(project, "Name"),
        topics=tuple(topics.values()),
        vocabulary=_vocabulary(root.get("extensions.xml"), root.get("extensions.xsd")),
        others={
            name: content
            for name, content in entries.items()
            if name.lower() not in _DESCRIBING and name.partition("/")[0] not in topics
        },
        is_untouched=is_untouched,
    )


def _unzip(path: Path) -> tuple[dict[str, bytes], bytes]:
    try:
        with ZipFile(path) as archive:
            files = [info for info in archive.infolist() if not info.filename.endswith(("/", "\\"))]
            xml_sizes = [info.file_size for info in files if info.filename.lower().endswith(_XML_SUFFIXES)]
            if (
                len(files) > MOST_ENTRIES
                or sum(info.file_size for info in files) > LARGEST_UNZIPPED
                or max(xml_sizes, default=0) > LARGEST_XML
            ):
                raise CheckError(
                    f"{path} is over the limits for a BCF file: {MOST_ENTRIES:,} entries, "
                    f"{LARGEST_UNZIPPED // 2**20:,} MB unzipped, and {LARGEST_XML // 2**20} MB in one XML "
                    "file. Export fewer topics."
                )
            entries = {}
            for info in files:
                # Asking for the declared size keeps a false one from inflating without bound.
                with archive.open(info) as file:
                    entries[_tidy(info.filename)] = file.read(info.file_size)
            return {name: data for name, data in entries.items() if _is_wanted(name)}, archive.comment
    except (BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError) as error:
        raise CheckError(
            f"{path} is damaged or locked, and cannot be read as BCF. Export it again."
        ) from error
    except OSError as error:
        raise CheckError(f"{path} cannot be read: {error.strerror or error}.") from error


def _tidy(name: str) -> str:
    """A relative path with forward slashes, which cannot lead out of the archive."""
    return "/".join(part for part in name.replace("\\", "/").split("/") if part not in ("", ".", ".."))


def _is_wanted(name: str) -> bool:
    return bool(name) and not name.startswith("__MACOSX/")


def _without_wrapper(entries: dict[str, bytes]) -> dict[str, bytes]:
    """Zipping a folder by hand puts everything one level down."""
    versions = [name for name in entries if name.lower().rpartition("/")[2] == "bcf.version"]
    prefix = min(versions, key=len)[: -len("bcf.version")] if versions else ""
    return {name.removeprefix(prefix): content for name, content in entries.items()}


def _topic(folder: str, files: Mapping[str, bytes]) -> Topic | None:
    name = next((name for name in files if name.lower() == MARKUP), None)
    markup = xml.parse(files[name]) if name and folder else None
    node = None if markup is None else markup.find("Topic")
    if name is None or markup is None or node is None:
        return None
    rest = {other: content for other, content in files.items() if other != name}
    if xml.parse(files[name], forgiving=False) is None:
        rest["markup.damaged"] = files[name]
    own = guid(attribute(node, "Guid") or folder)
    snippet = node.find("BimSnippet")
    return Topic(
        guid=own,
        title=text(node, "Title"),
        kind=attribute(node, "TopicType"),
        status=attribute(node, "TopicStatus"),
        priority=text(node, "Priority"),
        index=text(node, "Index"),
        labels=texts(node, "Labels", "Labels/Label"),
        created=text(node, "CreationDate"),
        author=text(node, "CreationAuthor"),
        modified=text(node, "ModifiedDate"),
        modified_by=text(node, "ModifiedAuthor"),
        due=text(node, "DueDate"),
        assigned_to=text(node, "AssignedTo"),
        stage=text(node, "Stage"),
        description=text(node, "Description"),
        server_id=attribute(node, "ServerAssignedId"),
        models=tuple(map(_model, markup.findall("Header//File"))),
        links=texts(node, ".//ReferenceLink"),
        related=tuple(filter(None, (guid(attribute(n, "Guid")) for n in _all(node, "RelatedTopic")))),
        snippet=None if snippet is None else _snippet(snippet),
        documents=tuple(_document(n, own) for n in _all(node, "DocumentReference")),
        comments=tuple(_comment(n, own) for n in markup.iter("Comment") if len(n)),
        views=_views(markup, own, rest),
        files=rest,
    )


def _all(topic: Node, tag: str) -> list[Node]:
    """Version 2.0 names each in the plural, 2.1 in the singular, and 3.0 puts them in a list."""
    return [
        *topic.iter(tag),
        *(node for node in topic.iter(f"{tag}s") if node.find(tag) is None and node.keys()),
    ]


def _model(node: Node) -> ModelFile:
    return ModelFile(
        name=text(node, "Filename"),
        project=attribute(node, "IfcProject"),
        spatial_element=attribute(node, "IfcSpatialStructureElement"),
        date=text(node, "Date"),
        reference=text(node, "Reference"),
        is_external=attribute(node, "IsExternal"),
    )


def _snippet(node: Node) -> Snippet:
    kind, is_external = attribute(node, "SnippetType"), attribute(node, "IsExternal")
    return Snippet(kind, text(node, "Reference"), text(node, "ReferenceSchema"), is_external)


def _document(node: Node, topic: str) -> Document:
    address, stored = text(node, "ReferencedDocument") or text(node, "Url"), guid(text(node, "DocumentGuid"))
    name = guid(attribute(node, "Guid")) or derived_guid(topic, address + stored)
    is_external = attribute(node, "IsExternal") in ("true", "1") or bool(text(node, "Url"))
    return Document(name, text(node, "Description"), address, stored, is_external)


def _comment(node: Node, topic: str) -> Comment:
    date, author, words = text(node, "Date"), text(node, "Author"), text(node, "Comment")
    return Comment(
        guid=guid(attribute(node, "Guid")) or derived_guid(topic, date + author + words),
        date=date,
        author=author,
        text=words,
        view=guid(attribute(node.find("Viewpoint"), "Guid")),
        modified=text(node, "ModifiedDate"),
        modified_by=text(node, "ModifiedAuthor"),
    )


def _views(markup: Node, topic: str, files: Mapping[str, bytes]) -> tuple[View, ...]:
    names = {name.lower(): name for name in files}
    views = []
    for node in markup.iter("Viewpoints", "ViewPoint"):
        viewpoint, snapshot = (_tidy(text(node, tag)) for tag in ("Viewpoint", "Snapshot"))
        if viewpoint or snapshot:
            name = guid(attribute(node, "Guid")) or derived_guid(topic, viewpoint + snapshot)
            viewpoint, snapshot = (
                n if n in files else names.get(n.lower(), n) for n in (viewpoint, snapshot)
            )
            views.append(View(name, viewpoint, snapshot, text(node, "Index")))
    if not views and "viewpoint.bcfv" in names:
        views.append(
            View(derived_guid(topic, "view"), names["viewpoint.bcfv"], names.get("snapshot.png", ""))
        )
    return tuple(views)


def _vocabulary(listing: Node | None, schema: Node | None) -> dict[str, tuple[str, ...]]:
    found: dict[str, list[str]] = defaultdict(list)
    for node in () if listing is None else listing.findall("*/*"):
        found[node.tag].append((node.text or "").strip())
    for node in () if schema is None else schema.iter("simpleType"):
        kind = attribute(node, "name").replace("UserIdType", "User")
        found[kind] += [attribute(value, "value") for value in node.iter("enumeration")]
    return {kind: tuple(values) for kind, values in found.items()}
