import pytest

from ifccheck.engine.rulebook import load_rulebook
from ifccheck.facts.catalogue import KINDS
from ifccheck.masonry.mortar import grade_of


@pytest.fixture(scope="module")
def mixes():
    return load_rulebook(KINDS, {}, select=["is4326.mortar"]).tables["is4326"]["mortar_mixes"]


@pytest.mark.parametrize(
    ("mortar", "grade"),
    [
        ("1:3", "H2"),
        ("1:4", "H2"),
        ("1:0.5:4.5", "M1"),
        ("1:1:6", "M1"),
        ("1:5", "M2"),
        ("1:6", "M2"),
        ("1:0:6", "M2"),
        ("1:2:9", "M2"),
        ("1:7", None),
        ("1:3:12", None),
        ("L1", "L1"),
    ],
)
def test_a_mix_has_the_grade_of_the_best_listed_mix_that_it_matches(mixes, mortar, grade):
    assert grade_of(mortar, mixes) == grade
