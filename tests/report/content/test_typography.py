import pytest

from ifccheck.report.content.typography import Typography
from tests.support.reports import Frame

FRAME = Frame(storeys=1)
NAMED = FRAME.instance("A1/1").model_copy(update={"label": "Deck (12 m2), grid A", "working": "3 m2 < 4 m2"})
REPORT = FRAME.report(FRAME.finding(NAMED, remedy="Add 1 m2."))


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("31.2 mm2 < 104 mm2", "31.2 mm² < 104 mm²"),
        ("2 m3 at 25 kN/m3, and 450 mm2/m", "2 m³ at 25 kN/m³, and 450 mm²/m"),
        ("Correct `loads`.", "Correct “loads”."),
        ("Beam m2 and 4 m25", "Beam m2 and 4 m25"),
        ("Deck (12 m2) has 11 m2", "Deck (12 m2) has 11 m²"),
    ],
)
def test_units_are_raised_and_names_are_not(typed, printed):
    assert Typography(REPORT)(typed) == printed


@pytest.mark.parametrize(("builtin", "remedy"), [(True, "Add 1 m²."), (False, "Add 1 m2.")])
def test_only_our_own_sentences_are_set(builtin, remedy):
    pack = REPORT.packs[0].model_copy(update={"name": "is13920", "builtin": builtin})
    (finding,) = Typography(REPORT.model_copy(update={"packs": (pack,)})).report().findings
    assert (finding.remedy, finding.instances[0].working) == (remedy, "3 m² < 4 m²")
