from dataclasses import replace

import pytest

from ifccheck import CheckError
from ifccheck.report.bcf import read
from ifccheck.report.bcf.read import read_archive
from ifccheck.report.bcf.write import write_archive
from tests.support import bcf

GUID = "AAAAAAAA-1111-2222-3333-444444444444"
VIEW = "bbbbbbbb-1111-2222-3333-444444444444"
VERSION = b'<Version VersionId="2.1"/>'
MARKUP = f"""<?xml version="1.0" encoding="UTF-16"?>
<Markup xmlns="urn:a-vendor"><Topic Guid="{{{GUID}}}"><DueDate>2030-01-31</DueDate><Title>दीवार</Title>
<Labels>Site</Labels><Vendor/><RelatedTopic Guid="{VIEW}"/>
<DocumentReference isExternal="false"><ReferencedDocument>../note.txt</ReferencedDocument></DocumentReference>
</Topic><Comment><Author>a@example.com</Author><Comment>Look here</Comment>
<Viewpoint Guid="{VIEW}"/></Comment>
<Viewpoints Guid="{VIEW}"><Viewpoint>View.bcfv</Viewpoint><Snapshot>photo.jpg</Snapshot></Viewpoints></Markup>
""".encode("utf-16")
XYZ = "<X>0</X><Y>0</Y><Z>1</Z>"
VIEWPOINT = f"""<VisualizationInfo Guid="{VIEW}"><Components><ViewSetupHints SpacesVisible="true"/>
<Visibility/><Coloring><Color Color="00FF00"><Component IfcGuid="{"0" * 22}"/></Color></Coloring></Components>
<OrthogonalCamera><CameraViewPoint>{XYZ}</CameraViewPoint><CameraDirection>{XYZ}</CameraDirection>
<CameraUpVector>{XYZ}</CameraUpVector><ViewToWorldScale>9</ViewToWorldScale></OrthogonalCamera>
<Bitmap><Bitmap>PNG</Bitmap><Reference>b.png</Reference><Location>{XYZ}</Location><Normal>{XYZ}</Normal>
<Up>{XYZ}</Up><Height>2</Height></Bitmap></VisualizationInfo>"""


@pytest.fixture
def untidy(tmp_path):
    files = {
        "bcf.version": VERSION,
        "note.txt": b"A note",
        f"{GUID}\\Markup.bcf": MARKUP,
        f"{GUID}\\view.bcfv": VIEWPOINT,
        f"{GUID}\\photo.jpg": b"A photograph",
    }
    bcf.rezip(tmp_path / "a.bcf", {f"Issues/{name}": content for name, content in files.items()})
    return tmp_path / "a.bcf"


def test_an_untidy_file_is_read(untidy):
    (topic,) = read_archive(untidy).topics
    assert (topic.guid, topic.title, topic.labels) == (GUID.lower(), "दीवार", ("Site",))
    assert [(comment.text, comment.view) for comment in topic.comments] == [("Look here", VIEW)]
    assert [view.viewpoint for view in topic.views] == ["view.bcfv"]


def test_it_is_written_back_valid_and_whole_in_either_version(untidy, shared):
    for version in ("2.1", "3.0", "2.1"):
        untidy.write_bytes(write_archive(replace(read_archive(untidy), version=version)))
        bcf.assert_valid(untidy, shared, version)
        archive = read_archive(untidy)
        (topic,) = archive.topics
        assert (topic.due, topic.related) == ("2030-01-31T00:00:00", (VIEW,))
        assert [document.address for document in topic.documents] == ["../note.txt"]
        assert (archive.others, topic.files["photo.jpg"]) == ({"note.txt": b"A note"}, b"A photograph")
        assert all(part in topic.files["view.bcfv"] for part in (b"00FF00", b"b.png", b"SpacesVisible"))


def test_what_cannot_be_parsed_is_kept_as_it_is(tmp_path):
    cut = f'<Markup><Topic Guid="{VIEW}"><Title>Cut</Title><Descr'.encode()
    bcf.rezip(tmp_path / "a.bcf", {"bcf.version": VERSION, "a/markup.bcf": b"junk", "b/markup.bcf": cut})
    archive = read_archive(tmp_path / "a.bcf")
    assert archive.others == {"a/markup.bcf": b"junk"}
    assert [(topic.title, topic.files) for topic in archive.topics] == [("Cut", {"markup.damaged": cut})]


def test_entities_are_not_expanded_and_paths_do_not_lead_out(tmp_path):
    private = tmp_path / "private.txt"
    private.write_text("private", encoding="utf-8")
    doctype = f'<!DOCTYPE m [<!ENTITY e SYSTEM "{private.as_uri()}">]>'
    markup = f"{doctype}<Markup><Topic><Title>A&e;</Title></Topic></Markup>"
    bcf.rezip(tmp_path / "a.bcf", {"bcf.version": VERSION, "a/markup.bcf": markup, "../../up.txt": b""})
    archive = read_archive(tmp_path / "a.bcf")
    assert (archive.topics[0].title, list(archive.others)) == ("A", ["up.txt"])


@pytest.mark.parametrize("limit", ["MOST_ENTRIES", "LARGEST_UNZIPPED", "LARGEST_XML"])
def test_a_file_over_a_limit_is_refused(untidy, monkeypatch, limit):
    monkeypatch.setattr(read, limit, 4)
    with pytest.raises(CheckError, match="over the limits"):
        read_archive(untidy)


def test_another_kind_of_zip_is_refused(tmp_path):
    bcf.rezip(tmp_path / "a.bcf", {"model.ifc": b""})
    with pytest.raises(CheckError, match="not a BCF file"):
        read_archive(tmp_path / "a.bcf")
