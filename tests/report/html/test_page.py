import pickle

import numpy as np
import pytest
from lxml import html

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.mesh import Mesh
from ifccheck.report.content.typography import Typography
from ifccheck.report.html import render, solids
from ifccheck.report.model import Report
from tests.support.pages import LOWERED, awkward, long_schedule, steel, stilts
from tests.support.reports import WAIVER, Frame, box


def parsed(report):
    return html.fromstring(render(report))


def words(element):
    return " ".join(" ".join(element.itertext()).split())


@pytest.fixture(scope="module")
def page():
    return parsed(stilts())


def test_every_finding_has_its_clause_remedy_working_and_assumptions(page):
    assert len(page.find_class("finding")) == len(stilts().findings)
    for index, finding in enumerate(Typography(stilts()).report().findings):
        told = words(page.get_element_by_id(f"finding-{index}"))
        expected = (finding.message, finding.reference, finding.remedy, finding.instances[0].working)
        assert [part for part in (*expected, *finding.assumptions) if part not in told] == []
        assert ("unconfirmed" in told) == (finding.source == "unconfirmed")


def test_every_rule_has_the_report_s_counts(page):
    for rule in stilts().rules:
        (row,) = page.xpath("//tr[@data-rule=$id]", id=rule.id)
        counts = [int((cell.text or "0").replace(",", "")) for cell in row[3:]]
        assert counts == [rule.counts[outcome] for outcome in ("pass", "fail", "undetermined")]


def test_the_policy_allows_no_server_and_only_the_page_s_own_script(page):
    (policy,) = page.xpath("//meta[@http-equiv='Content-Security-Policy']/@content")
    sources = {part.split()[0]: part.split()[1:] for part in policy.split("; ")}
    assert sources.pop("img-src") == ["data:"]
    assert sources["default-src"] == ["'none'"]
    assert all(source.startswith(("'none'", "'sha256-")) for found in sources.values() for source in found)


def test_every_link_leads_somewhere_on_the_page(page):
    assert {link.removeprefix("#") for link in page.xpath("//a/@href")} <= set(page.xpath("//@id"))


def test_the_declared_design_the_caution_and_what_was_left_out_are_shown():
    page = parsed(awkward())
    weight = awkward().buildings[0].seismic.weight_kN
    assert f"Seismic weight W 10 kN {weight:.0f} kN" in words(page.get_element_by_id("basis"))
    assert "Importance factor I 1.5 1 Passes" in words(page.get_element_by_id("basis"))
    assert LOWERED in words(page.find_class("opening")[0])
    assert "is13920.beam-width" in words(page.get_element_by_id("unchecked"))


def test_an_incomplete_check_is_nowhere_worded_as_whole():
    page = parsed(steel())
    assert "steel construction are not checked" in words(page.get_element_by_id("unchecked"))
    assert "Every rule that applies was decided" not in words(page)
    assert "pass" not in words(page.find_class("opening")[0]).lower()


def test_a_long_schedule_is_folded_by_storey():
    parts = parsed(long_schedule()).find_class("part")
    assert [words(part.find("summary")) for part in parts] == ["Storey 1 (30 rows)", "Storey 2 (30 rows)"]


def test_a_waived_finding_is_shown_but_is_not_to_be_mended():
    frame = Frame()
    page = parsed(frame.report(frame.finding("A1/1", waiver=WAIVER)))
    assert "Waived by the engineer: It is to be jacketed" in words(page.get_element_by_id("findings"))
    assert page.find_class("first") == []


def test_a_report_from_another_process_keeps_its_plans_and_one_from_json_its_words():
    assert len(parsed(pickle.loads(pickle.dumps(stilts()))).find_class("plan")) == 4
    from_json = parsed(Report.model_validate_json(stilts().model_dump_json()))
    assert len(from_json.find_class("finding")) == len(stilts().findings)


def test_a_box_far_from_the_origin_keeps_its_size_and_has_twelve_edges():
    far = np.array([7e5, 3e6, 0])
    points, counts, triangles, edges = solids.arrays([box(far, far + 0.23)], Axes((7e5, 3e6)))
    assert np.ptp(points, axis=0) == pytest.approx([0.23] * 3, abs=0.001)
    assert (counts.tolist(), len(triangles), len(edges)) == ([8], 36, 24)


def test_past_the_budget_what_is_no_structure_becomes_a_box_first(monkeypatch):
    cube = box((0, 0, 0), (1, 1, 1))
    wall, chair = (Mesh(cube.vertices, np.tile(cube.faces, (copies, 1))) for copies in (10, 5))
    monkeypatch.setattr(solids, "MOST_TRIANGLES", 150)
    kept, boxed = solids.within_budget([wall, chair], [False, True])
    assert ([len(mesh.faces) for mesh in kept], boxed) == ([120, 12], 1)
