"""The PDF, read back with poppler."""

import os
import shutil
import subprocess
from functools import cache

import pytest
from lxml import etree

from ifccheck.report.content.typography import Typography
from ifccheck.report.model import Report
from ifccheck.report.pdf import render
from tests.support.command import command
from tests.support.pages import FIXTURES, LOWERED, MARKUP, awkward, house, long_schedule, steel, stilts

pdf = cache(lambda make: render(make()))


def read(content, *flags):
    if not shutil.which("pdftotext"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("poppler's pdftotext is not on PATH")
    arguments = ["pdftotext", "-enc", "UTF-8", *flags, "-", "-"]
    return subprocess.run(arguments, input=content, capture_output=True, check=True).stdout.decode()


def squeezed(text):
    """Without its spaces, which depend on where the lines break."""
    return "".join(text.split())


def lacking(content, expected, *flags):
    text = squeezed(read(content, "-raw", *flags))
    return [part for part in expected if squeezed(part) not in text]


def test_the_first_page_says_what_was_checked_and_with_what():
    report = stilts()
    expected = [report.project.name, "FAIL", report.verdict_reason, report.files[0].sha256]
    expected += [f"ifccheck {report.product.version}"]
    expected += [f"{pack.title}, pack version {pack.version}" for pack in report.packs]
    assert lacking(pdf(stilts), expected, "-l", "1") == []


def test_it_has_every_failure_every_open_question_and_every_rule_tried():
    report = Typography(stilts()).report()
    expected = [part for f in report.findings if f.stands for part in (f.message, f.remedy)]
    expected += [finding.needs for finding in report.findings if finding.needs]
    expected += [rule.title for rule in report.rules if rule.counts["pass"] + rule.counts["fail"]]
    assert lacking(pdf(stilts), [*expected, *report.assumptions]) == []


def test_it_has_the_design_basis_and_each_step_to_the_base_shear():
    building = stilts().buildings[0]
    steps = (*building.seismic.steps, *building.seismic.x.steps, *building.seismic.y.steps)
    expected = [f"{step.working} {step.symbol} = {step.result}" for step in steps]
    expected += [f"{item.item} {item.value} {item.source}" for item in building.design_basis]
    assert lacking(pdf(stilts), expected) == []


def test_masonry_has_its_category_and_an_elevation():
    assert lacking(pdf(house), ["Masonry category", "Sizes in mm", "1200 high"]) == []


def test_an_incomplete_check_is_nowhere_worded_as_whole():
    assert lacking(pdf(steel), ["Not checked The standards for steel", "Verdict: incomplete"]) == []
    assert lacking(pdf(steel), ["Every rule that applies was decided"]) != []


def test_a_long_schedule_keeps_every_place():
    places = [row[2] for row in long_schedule().schedules[0].rows]
    assert lacking(pdf(long_schedule), ["Changes: Storey 2", *places]) == []


def test_names_stay_text_and_the_caution_is_on_the_first_page():
    assert lacking(pdf(awkward), [MARKUP, LOWERED], "-l", "1") == []
    assert lacking(pdf(awkward), ["The declared design beside the model's", "Seismic weight W 10 kN"]) == []


@pytest.mark.parametrize("make", [stilts, awkward, house])
def test_no_word_lies_in_the_margin(make):
    pages = etree.fromstring(read(pdf(make), "-bbox").encode(), etree.XMLParser(recover=True))
    words = list(pages.iter("{*}word"))
    assert words
    assert [w.text for w in words if float(w.get("xMin")) < 48 or float(w.get("xMax")) > 548] == []


def test_a_report_read_from_json_is_written_without_its_pictures():
    report = Report.model_validate_json(house().model_dump_json())
    assert lacking(render(report), [report.findings[0].message]) == []


def test_the_command_writes_the_page_and_the_pdf(tmp_path):
    inputs = FIXTURES / "brick-house.ifc", "--project", FIXTURES / "brick-house.yaml"
    assert command("check", *inputs, "--out", tmp_path, "--pdf", tmp_path / "a.pdf").status == 0
    assert {path.name for path in tmp_path.iterdir()} == {"report.json", "issues.bcf", "report.html", "a.pdf"}
    assert "The building passes" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert lacking((tmp_path / "a.pdf").read_bytes(), ["The building passes"]) == []
