"""What a BCF file holds, whichever its version."""

from collections.abc import Mapping
from dataclasses import dataclass, field

VERSIONS = ("2.1", "3.0")
MARKUP = "markup.bcf"


@dataclass(frozen=True)
class ModelFile:
    name: str = ""
    project: str = ""
    spatial_element: str = ""
    date: str = ""
    reference: str = ""
    is_external: str = ""


@dataclass(frozen=True)
class Comment:
    guid: str
    date: str
    author: str
    text: str
    view: str = ""
    modified: str = ""
    modified_by: str = ""


@dataclass(frozen=True)
class View:
    """`viewpoint` and `snapshot` are the names of files in the topic's folder."""

    guid: str
    viewpoint: str
    snapshot: str
    index: str = ""


@dataclass(frozen=True)
class Snippet:
    kind: str
    reference: str
    schema: str
    is_external: str = ""


@dataclass(frozen=True)
class Document:
    """`stored` is the GUID of a document kept in a 3.0 file. Any other is at `address`."""

    guid: str
    description: str
    address: str = ""
    stored: str = ""
    is_external: bool = False


@dataclass(frozen=True)
class Topic:
    """Text that is not given is empty. `files` has everything in its folder but the markup."""

    guid: str
    title: str
    kind: str = ""
    status: str = ""
    priority: str = ""
    index: str = ""
    labels: tuple[str, ...] = ()
    created: str = ""
    author: str = ""
    modified: str = ""
    modified_by: str = ""
    due: str = ""
    assigned_to: str = ""
    stage: str = ""
    description: str = ""
    server_id: str = ""
    models: tuple[ModelFile, ...] = ()
    links: tuple[str, ...] = ()
    related: tuple[str, ...] = ()
    snippet: Snippet | None = None
    documents: tuple[Document, ...] = ()
    comments: tuple[Comment, ...] = ()
    views: tuple[View, ...] = ()
    files: Mapping[str, bytes] = field(default_factory=dict)


@dataclass(frozen=True)
class Archive:
    """`vocabulary` has the allowed values of each kind, such as "TopicStatus".

    `others` are the files that belong to no topic, by their path. `is_untouched` means that it is
    just as a check with no history wrote it, so that writing it afresh loses nothing.
    """

    version: str
    project_id: str
    project_name: str
    topics: tuple[Topic, ...]
    vocabulary: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    others: Mapping[str, bytes] = field(default_factory=dict)
    is_untouched: bool = False
