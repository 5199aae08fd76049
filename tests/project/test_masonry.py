import re

import pytest

from ifccheck.errors import CheckError
from ifccheck.project.load import parse_project
from ifccheck.project.masonry import MasonryDeclaration
from tests.support.references import DOCS


def masonry(text):
    return parse_project(f"zone: IV\nmasonry:\n  {text}\n", "project.yaml").masonry


@pytest.mark.parametrize(
    ("typed", "kept"), [("1:4", "1:4"), ("CM 1:6", "1:6"), ("1:1:6", "1:1:6"), ("m1", "M1")]
)
def test_a_mortar_is_a_mix_or_a_grade(typed, kept):
    assert masonry(f"mortar: {typed}").mortar == kept


def test_bars_are_one_size_or_one_for_each_storey():
    assert masonry("corner_bars: 12").corner_bars == (12,)
    assert masonry("jamb_bars: [16, 12, 0]").jamb_bars == (16, 12, 0)


def test_openings_are_framed_everywhere_or_in_chosen_walls():
    assert masonry("framed_openings: yes").framed_openings is True
    assert masonry("framed_openings: {name: North*}").framed_openings[0].name == "North*"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("mortar: strong", "such as 1:4"),
        ("corner_bars: 0.012", "millimetres"),
        ("dowel_length: 0.9", "millimetres"),
        ("bands: {lintel: {depth: 0.15}}", "depth"),
        ("bands: {lintle: {bars: 2}}", "lintel"),
    ],
)
def test_a_slip_is_refused_with_its_line(text, said):
    with pytest.raises(CheckError, match=f"(?s)3.*{said}"):
        masonry(text)


def test_the_manual_has_a_valid_example_and_every_key():
    page = (DOCS / "is4326.md").read_text("utf-8")
    (example,) = re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)
    assert parse_project(example, "example").masonry.corner_bars == (12, 10)
    assert [key for key in MasonryDeclaration.model_fields if f"`{key}`" not in page] == []
