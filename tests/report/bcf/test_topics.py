import math
import re
from io import BytesIO

import numpy as np
import pytest
from lxml import etree
from PIL import Image

import ifccheck
from ifccheck.report.findings import Instance
from tests.support import bcf
from tests.support.reports import ASPECT, AWKWARD, LINKS, MASS, SIZE, WAIVER, Frame

ORIGIN = np.array([700_000, 3_000_000, 200])
FRAME = Frame(origin=ORIGIN)
REGION = tuple(tuple((ORIGIN + corner).tolist()) for corner in ((3, 0, 2), (4, 0.1, 2.2)))
THIN = FRAME.finding(FRAME.instance("B2/1", related=[FRAME.guid("Slab/1")]), "B2/2")
HEAVY = FRAME.finding(Instance(floor=2), rule=MASS, severity="warning")
WAIVED = FRAME.finding("A1/1", waiver=WAIVER)
NAMED = FRAME.finding(FRAME.instance("X0/1", label=AWKWARD, region=REGION), rule=ASPECT, message=AWKWARD)
WAITING = [FRAME.finding("C3/1", rule=rule, needs="the bars") for rule in (LINKS, SIZE)]


@pytest.fixture(scope="module", params=["2.1", "3.0"])
def version(request):
    return request.param


@pytest.fixture(scope="module")
def path(version, tmp_path_factory):
    path = tmp_path_factory.mktemp("bcf") / "issues.bcfzip"
    ifccheck.write(FRAME.report(THIN, HEAVY, WAIVED, NAMED, *WAITING), bcf=path, bcf_version=version)
    return path


def test_the_file_passes_the_schemas(path, shared, version):
    bcf.assert_valid(path, shared, version)


def test_each_topic_has_a_folder_entry_and_the_files_that_importers_look_for(path):
    files = bcf.entries(path)
    assert set(bcf.topics(path)) == {THIN.topic, HEAVY.topic, WAIVED.topic, NAMED.topic, WAITING[0].topic}
    for guid in bcf.topics(path):
        assert guid == guid.lower()
        assert {f"{guid}/{name}" for name in ("", "markup.bcf", "viewpoint.bcfv")} <= set(files)
        assert Image.open(BytesIO(files[f"{guid}/snapshot.png"])).size == (800, 600)


def test_a_topic_names_the_model_the_clause_the_working_and_the_remedy(path):
    handler = bcf.topics(path)[THIN.topic]
    topic = handler.topic
    assert (topic.topic_type, topic.topic_status, topic.priority) == ("Issue", "Open", "Critical")
    assert {"error", SIZE} <= set(bcf.labels(handler))
    assert re.fullmatch(r"\w+@\w+\.\w+", topic.creation_author)
    for words in ("IS 13920:2016 cl. 7.1.1", "230 mm < 300 mm", "Make them 300 mm thick."):
        assert words in topic.description
    (file,) = getattr(handler.header, "files", handler.header).file
    assert (file.filename, file.ifc_project) == ("model.ifc", "One".ljust(22, "0"))


def test_every_value_in_use_is_in_the_vocabulary(path, version):
    listing = bcf.entries(path)["extensions.xml" if version == "3.0" else "extensions.xsd"]
    listed = {node.get("value") or node.text for node in etree.fromstring(listing).iter()}
    for handler in bcf.topics(path).values():
        topic = handler.topic
        assert {topic.topic_type, topic.topic_status, topic.priority, *bcf.labels(handler)} <= listed


def test_the_elements_are_selected_and_coloured_with_the_rest_visible(path):
    handler = bcf.topics(path)[THIN.topic]
    components = handler.viewpoints["viewpoint.bcfv"].visualization_info.components
    faulty, related = (
        {part.ifc_guid for part in getattr(colour, "components", colour).component}
        for colour in components.coloring.color
    )
    assert bcf.selected(handler) == faulty == {FRAME.guid("B2/1"), FRAME.guid("B2/2")}
    assert related == {FRAME.guid("Slab/1")}
    assert components.visibility.default_visibility is True


def test_a_finding_with_no_element_selects_its_floor(path):
    storey = {body.guid for body in FRAME.bodies.values() if body.floors == (2,)}
    assert bcf.selected(bcf.topics(path)[HEAVY.topic]) == storey


def test_the_camera_is_in_world_metres_and_aimed_at_the_solids(path, version):
    lens = bcf.topics(path)[THIN.topic].viewpoints["viewpoint.bcfv"].visualization_info.perspective_camera
    eye, sight, up = (
        np.array([v.x, v.y, v.z])
        for v in (lens.camera_view_point, lens.camera_direction, lens.camera_up_vector)
    )
    to_middle = ORIGIN + np.array([4, 4, 5.85 / 2]) - eye
    distance = np.linalg.norm(to_middle)
    assert to_middle / distance == pytest.approx(sight, abs=1e-3)
    assert up @ sight == pytest.approx(0, abs=1e-5) and up[2] > 0
    assert 5.85 / 2 < distance * math.tan(math.radians(22.5)) < 5.85
    assert lens.field_of_view == pytest.approx(45 if version == "3.0" else 57.8, abs=0.1)


def test_a_region_is_outlined(path):
    lines = bcf.topics(path)[NAMED.topic].viewpoints["viewpoint.bcfv"].visualization_info.lines.line
    assert len(lines) == 12
    assert {line.end_point.z for line in lines} == {202, 202.2}


def test_names_stay_text_and_an_unconfirmed_limit_is_said_to_be(path):
    topic = bcf.topics(path)[NAMED.topic].topic
    assert topic.title.startswith('=1+1 [red]<b>&amp;"{{x}}"') and topic.title.endswith("स्तंभ 柱")
    assert "unconfirmed" in topic.description


def test_a_waived_finding_is_a_closed_topic_that_says_why(path):
    topic = bcf.topics(path)[WAIVED.topic].topic
    assert topic.topic_status == "Closed"
    assert "Waived by the engineer: It is to be jacketed" in topic.description


def test_findings_that_need_one_input_share_a_topic(path):
    topic = bcf.topics(path)[WAITING[1].topic].topic
    assert (topic.title, topic.topic_type) == ("Needs the bars", "Request")
    assert LINKS in topic.description and SIZE in topic.description


def test_a_report_with_no_findings_and_a_malformed_guid_still_give_valid_files(tmp_path, shared, version):
    odd = FRAME.finding(FRAME.instance("A1/1", element="not a GUID"))
    for name, findings in {"none.bcf": [], "odd.bcf": [odd]}.items():
        ifccheck.write(FRAME.report(*findings), bcf=tmp_path / name, bcf_version=version)
        bcf.assert_valid(tmp_path / name, shared, version)
        assert len(bcf.topics(tmp_path / name)) == len(findings)
