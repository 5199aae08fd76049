"""Reading the project file, with the command's flags on top."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from ifccheck.project.document import Document, parse_document, read_document
from ifccheck.project.model import Project
from ifccheck.project.spelling import fold
from ifccheck.project.validation import validate

Source = Project | Document | Mapping[str, Any] | str | PathLike[str] | None


def load_project(path: Path | None = None, **flags: object) -> Project:
    """The project file, if there is one. Each flag that is not None replaces the key of its name."""
    return as_project(path, **flags)


def parse_project(text: str, name: str, **flags: object) -> Project:
    """A project file's text. `name` is for messages."""
    return as_project(parse_document(text, name), **flags)


def as_project(source: Source, **flags: object) -> Project:
    """A project from its file's path or from the file's keys."""
    return validate(Project, as_document(source, **flags))


def as_document(source: Source, **flags: object) -> Document:
    """The keys as they were written, with the flags on top. Only the flags are validated."""
    if isinstance(source, str | PathLike):
        source = read_document(Path(source))
    if isinstance(source, Project):
        source = {key: getattr(source, key) for key in source.model_fields_set}
    return _with_flags(source if isinstance(source, Document) else Document("The project", source, {}), flags)


def _with_flags(document: Document, flags: Mapping[str, object]) -> Document:
    given = {key: value for key, value in flags.items() if value is not None}
    validate(Project, Document("The options", given, {}))
    data = {} if document.data is None else document.data
    if isinstance(data, Mapping):
        replaced = {fold(key) for key in given}
        # Either flag says where the site is, so neither of the file's keys may contradict it.
        if replaced & {"zone", "town"}:
            replaced |= {"zone", "town"}
        data = {key: value for key, value in data.items() if fold(key) not in replaced} | given
    return Document(document.name, data, document.lines)
