"""Looking into BCF files with other people's tools: buildingSMART's schemas and bcf-client."""

from functools import cache
from uuid import uuid4
from zipfile import ZipFile

import numpy as np
from bcf import bcfxml
from bcf.v2 import model as v2
from bcf.v3 import model as v3
from lxml import etree
from xsdata.models.datatype import XmlDateTime

PERSON = "architect@example.com"
DUE = XmlDateTime.from_string("2030-01-31T00:00:00Z")
SCHEMAS = {
    "markup.bcf": "markup",
    ".bcfv": "visinfo",
    "bcf.version": "version",
    "project.bcfp": "project",
    "extensions.xml": "extensions",
}


@cache
def _schema(path):
    return etree.XMLSchema(etree.parse(path))


def assert_valid(path, shared, version):
    files = entries(path)
    assert etree.fromstring(files["bcf.version"]).get("VersionId") == version
    for name, content in files.items():
        for ending, schema in SCHEMAS.items():
            if name.endswith(ending):
                _schema(shared / "bcf-xsd" / version / f"{schema}.xsd").assertValid(etree.fromstring(content))


def entries(path):
    with ZipFile(path) as archive:
        assert len(set(archive.namelist())) == len(archive.namelist())
        return {name: archive.read(name) for name in archive.namelist()}


def rezip(path, files):
    with ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)


def topics(path):
    """bcf-client's handlers, by GUID."""
    with bcfxml.load(path) as file:
        # It reads lazily, so everything is asked for while the file is open.
        return {
            guid: handler
            for guid, handler in file.topics.items()
            if handler.viewpoints is not None and handler.markup
        }


def comments(handler):
    return [comment.comment for comment in handler.comments]


def labels(handler):
    return getattr(handler.topic.labels, "label", handler.topic.labels)


def selected(handler):
    selection = handler.viewpoints["viewpoint.bcfv"].visualization_info.components.selection
    return {component.ifc_guid for component in selection.component} if selection else set()


def work_on(path, guid, text="I will look into it."):
    """Do to a topic what a coordinator would, and raise another. Gives the new topic's GUID."""
    with bcfxml.load(path) as file:
        model = v3 if file.version.version_id == "3.0" else v2
        handler = file.topics[guid]
        comment = model.Comment(date=XmlDateTime.now(), author=PERSON, comment=text, guid=str(uuid4()))
        handler.comments = [*handler.comments, comment]
        handler.topic.assigned_to, handler.topic.due_date = PERSON, DUE
        handler.topic.topic_status = "In Progress"
        handler.add_viewpoint_from_point_and_guids(np.array([1.0, 2.0, 3.0]), "0" * 22)
        own = file.add_topic("Move the lift", "It blocks the lobby.", PERSON, "Issue", "Open")
        file.save(path)
        return own.guid


def edit(path, guid, **fields):
    with bcfxml.load(path) as file:
        for name, value in fields.items():
            setattr(file.topics[guid].topic, name, value)
        file.save(path)
