"""Every cell of the standard's tables, tried on both sides of its limit.

The tables are written out again here, in the standard's own layout, so that a slip in the pack shows.
"""

import math
from dataclasses import replace
from itertools import product
from types import SimpleNamespace

import pytest

from ifccheck.engine.judge import judge
from ifccheck.engine.rulebook import load_rulebook
from ifccheck.engine.vocabulary import Missing, Place
from ifccheck.facts.catalogue import KINDS
from ifccheck.facts.is4326.building import masonry_category
from ifccheck.project.model import Project

CATEGORIES = "BCDE"
GIVEN = {
    "building.has_bearing_masonry": True,
    "building.is_reinforced_masonry": False,
    "building.has_mild_bars": False,
    "building.has_calculated_walls": False,
    "building.has_precast_floors": True,
    "bearing_wall.is_hollow_block": False,
    "bearing_wall.thickness": 230,
    "bearing_wall.storey_from_top": 1,
    "junction.thickness": 230,
    "wall_opening.faces_outside_corner": True,
    "wall_opening.is_framed": False,
    "wall_opening.sill": 900,
    "wall_panel.has_framed_openings": False,
    "wall_panel.clear_length": 4000,
    "pier.is_between_frames": False,
    "band.level": "lintel",
    "band.is_provided": True,
    "band.is_brickwork": False,
    "band.link_diameter": 6,
    "band.link_spacing": 150,
    "band.width": 230,
    "band.fck": 15,
}


class Facts:
    """One subject of every kind at once, whose facts are given."""

    def __init__(self, given):
        self.given = given


def fed(kind):
    def reader(name):
        def read(subject):
            if name not in subject.given:
                raise Missing(name)
            return subject.given[name]

        return read

    return replace(
        kind,
        find=lambda subject: [subject],
        place=lambda _: Place(0),
        parents=dict.fromkeys(kind.parents, lambda subject: subject),
        facts={name: replace(f, measure=reader(f"{kind.name}.{name}")) for name, f in kind.facts.items()},
    )


@pytest.fixture(scope="module")
def rulebook():
    return load_rulebook([fed(kind) for kind in KINDS], Project().codes.model_dump(), select=["is4326"])


@pytest.fixture(scope="module")
def outcome(rulebook):
    def of(rule, category, storeys=1, **facts):
        given = {name.replace("__", "."): value for name, value in facts.items()}
        building = {"building.masonry_category": category, "building.storeys": storeys}
        id = f"is4326.{rule}"
        one = replace(rulebook, rules=(rulebook.programs[id][0].rule,), programs={id: rulebook.programs[id]})
        checks = judge(one, Facts({**GIVEN, **building, **given})).results[id].checks
        return checks[0].outcome if checks else None

    return of


@pytest.mark.parametrize(
    ("importance", "row"), [(1.0, "BCDE"), (1.01, "CDEE"), (1.2, "CDEE"), (1.5, "CDEE"), (2.0, "CDEE")]
)
def test_table_2(rulebook, importance, row):
    for zone, letter in zip(("II", "III", "IV", "V"), row, strict=True):
        scope = SimpleNamespace(project=Project(zone=zone, importance=importance), survey=rulebook)
        category = masonry_category(scope)
        assert getattr(category, "value", category) == letter
        assert hasattr(category, "note") is (importance not in (1.0, 1.5))


@pytest.mark.parametrize(
    ("category", "leanest"), list(zip(CATEGORIES, ("M2", "M2", "M1", "M1"), strict=True))
)
def test_table_3(outcome, category, leanest):
    grades = ("H1", "H2", "M1", "M2", "M3", "L1", "L2", "leaner")
    for i, grade in enumerate(grades):
        wanted = "pass" if i <= grades.index(leanest) else "fail"
        assert outcome("mortar", category, building__mortar_grade=grade) == wanted


@pytest.mark.parametrize(
    ("category", "corner", "pier"), [("B", 0, 340), ("C", 230, 450), ("D", 450, 560), ("E", 450, 560)]
)
def test_table_4_distances(outcome, category, corner, pier):
    for short, wanted in ((0, "pass"), (1, "fail")):
        assert outcome("opening-corner", category, wall_opening__corner_distance=corner - short) == wanted
        assert outcome("pier-width", category, pier__length=pier - short) == wanted
        stacked = {"wall_opening__is_over_another": True, "wall_opening__gap_below": 600 - short}
        assert outcome("opening-vertical-gap", category, **stacked) == wanted
        ventilator = {"wall_opening__sill": 1800, "wall_opening__width": 900 + short}
        assert outcome("ventilator-width", category, **ventilator) == wanted


RATIOS = {
    1: (0.6, 0.55, 0.5, 0.5),
    2: (0.5, 0.46, 0.42, 0.42),
    3: (0.42, 0.37, 0.33, 0.33),
    4: (0.42, 0.37, 0.33, 0.33),
}


@pytest.mark.parametrize("storeys", RATIOS)
def test_table_4_ratios(outcome, storeys):
    for category, ratio in zip(CATEGORIES, RATIOS[storeys], strict=True):
        assert outcome("opening-ratio", category, storeys, wall_panel__opening_width=4000 * ratio) == "pass"
        assert (
            outcome("opening-ratio", category, storeys, wall_panel__opening_width=4000 * ratio + 5) == "fail"
        )


# For one to four storeys: d is corner bars, e jamb bars and h dowels. None is barred.
MEASURES = {
    "B": ("", "", "", "d"),
    "C": ("", "", "de", "de"),
    "D": ("de", "de", "deh", "deh"),
    "E": ("deh", "deh", "deh", None),
}


@pytest.mark.parametrize(("category", "storeys"), list(product(CATEGORIES, (1, 2, 3, 4))))
def test_table_5(outcome, category, storeys):
    measures = MEASURES[category][storeys - 1]
    assert outcome("storeys", category, storeys) == ("fail" if measures is None else "pass")
    assert outcome("storeys", category, 5) == "fail"
    nothing = {
        "junction__bar_diameter": 0,
        "wall_opening__jamb_bar_diameter": 0,
        "junction__dowel_length": 899,
    }
    for letter, rule in (("d", "corner-steel"), ("e", "jamb-steel"), ("h", "dowels")):
        is_needed = measures is None or letter in measures
        assert outcome(rule, category, storeys, **nothing) == ("fail" if is_needed else None)
    always = {
        "band_run__gap": 100,
        "band__is_on_masonry_footing": True,
        "building__soil": "soft",
        "building__has_trussed_roof": True,
        "building__has_roof_bracing": False,
    }
    for level in ("lintel", "roof", "gable", "plinth"):
        assert outcome(f"{level}-band", category, storeys, band__level=level, **always) == "fail"
    assert outcome("roof-bracing", category, storeys, **always) == "fail"


BAND_BARS = {
    5: ((2, 8), (2, 8), (2, 8), (2, 10)),
    6: ((2, 8), (2, 8), (2, 10), (2, 12)),
    7: ((2, 8), (2, 10), (2, 12), (4, 10)),
    8: ((2, 10), (2, 12), (4, 10), (4, 12)),
}
MILD = {8: 10, 10: 12, 12: 16, 16: 20, 20: 25}


@pytest.mark.parametrize(("row", "mild"), list(product(BAND_BARS, (False, True))))
def test_table_6(outcome, row, mild):
    for span, (category, (count, size)) in product(
        (row - 0.99, row), zip(CATEGORIES, BAND_BARS[row], strict=True)
    ):
        area, depth = count * math.pi / 4 * (MILD[size] if mild else size) ** 2, 75 if count == 2 else 150
        facts = {"band__span": span, "band__bar_count": count, "building__has_mild_bars": mild}
        assert outcome("band-steel", category, band__bar_area=area, **facts) == "pass"
        assert outcome("band-steel", category, band__bar_area=area * 0.99, **facts) == "fail"
        fewer = {**facts, "band__bar_count": count - 1}
        assert outcome("band-steel", category, band__bar_area=area, **fewer) == "fail"
        assert outcome("band-section", category, band__depth=depth, **facts) == "pass"
        assert outcome("band-section", category, band__depth=depth - 1, **facts) == "fail"


# By the building's storeys, from the top storey down.
VERTICAL_BARS = {
    1: [(None, None, 10, 12)],
    2: [(None, None, 10, 12), (None, None, 12, 16)],
    3: [(None, 10, 10, 12), (None, 10, 12, 16), (None, 12, 12, 16)],
    4: [(10, 10, 10), (10, 10, 12), (10, 12, 16), (12, 12, 20)],
}


@pytest.mark.parametrize(("storeys", "mild"), list(product(VERTICAL_BARS, (False, True))))
def test_table_7(outcome, storeys, mild):
    for from_top, row in enumerate(VERTICAL_BARS[storeys], 1):
        for (category, size), thickness in product(zip(CATEGORIES, row, strict=False), (340, 680)):
            least = (MILD[size] if mild else size) * math.sqrt(thickness / 340) if size else 0
            for short, wanted in ((0, "pass"), (1, "fail")):
                facts = {
                    "bearing_wall__storey_from_top": from_top,
                    "building__has_mild_bars": mild,
                    "bearing_wall__thickness": thickness,
                    "junction__thickness": thickness,
                    "junction__bar_diameter": least - short,
                    "wall_opening__jamb_bar_diameter": least - short,
                }
                assert outcome("corner-steel", category, storeys, **facts) == (wanted if size else None)
                has_jambs = size and category != "B"
                assert outcome("jamb-steel", category, storeys, **facts) == (wanted if has_jambs else None)


# Channel, plank, brick panel and waffle: b is anchors, c and d topping, e joint bars.
PRECAST = {
    ("B", (1, 2, 3)): ("", "", "", ""),
    ("B", (4,)): ("c", "c", "d", ""),
    ("C", (1, 2)): ("b", "", "", ""),
    ("C", (3, 4)): ("bc", "c", "d", "e"),
    ("D", (1, 2, 3, 4)): ("bc", "c", "d", "ce"),
    ("E", (1, 2, 3)): ("bc", "c", "d", "ce"),
}


@pytest.mark.parametrize(("category", "heights"), PRECAST)
def test_table_8(outcome, category, heights):
    units = zip(("channel", "plank", "brick-panel", "waffle"), PRECAST[category, heights], strict=True)
    for (unit, needed), storeys, lacking in product(units, heights, ("", "b", "cd", "e")):
        facts = {
            "building__precast_unit": unit,
            "building__precast_is_anchored": lacking != "b",
            "building__precast_has_topping": lacking != "cd",
            "building__precast_has_joint_bars": lacking != "e",
        }
        wanted = "fail" if set(lacking) & set(needed) else "pass"
        assert outcome("precast-floor", category, storeys, **facts) == wanted
