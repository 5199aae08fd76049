"""Bars in bands, at corners and at jambs, and dowels: drawn, declared and missing."""

import numpy as np
import pytest

from tests.support.checking import findings, instances, outcomes
from tests.support.masonry import HALF, check, faults, room, unsettled

CORNERS = {"A1": (0, 0), "B1": (4, 0), "B2": (4, 4), "A2": (0, 4)}
UNDECLARED = dict.fromkeys(("bands", "corner_bars", "jamb_bars", "dowel_length"))


def reinforced():
    """`room()` with all that category E asks for, drawn. Bars are named after their first corner."""
    house, points = room(), [np.array(point, float) for point in CORNERS.values()]
    for i, (name, corner) in enumerate(zip(CORNERS, points, strict=True)):
        along, back = (points[(i + 1) % 4] - corner) / 4, (points[i - 1] - corner) / 4

        def at(s, n, z, corner=corner, along=along, back=back):
            return (*(corner + s * along + n * back).tolist(), z)

        house.bar([at(0, 0, -0.2), at(0, 0, 2.95)], 0.012, name=f"Corner {name}")
        house.bar([at(0, 1.015, 0.85), at(0, 0, 0.85), at(1.015, 0, 0.85)], 0.008, name=f"Dowel {name}")
        for k, s in enumerate((1.3, 2.7)):
            house.bar([at(s, 0, -0.2), at(s, 0, 2.2)], 0.012, name=f"Jamb {name} {k}")
        for k, n in enumerate((-0.08, 0.08)):
            house.bar([at(-0.08, n, 2.17), at(4.08, n, 2.17)], 0.01, name=f"Long {name} {k}")
        for k, s in enumerate(np.arange(0.2, 3.9, 0.15)):
            house.bar([at(s, -0.09, 2.18), at(s, 0.09, 2.18)], 0.006, name=f"Link {name} {k}")
    return house


def check_drawn(house):
    return check(house, UNDECLARED, zone="V")


def test_drawn_bars_pass_with_nothing_declared():
    report = check_drawn(reinforced())
    assert not report.findings
    for rule in ("band-steel", "corner-steel", "jamb-steel", "dowels"):
        assert outcomes(report, f"is4326.{rule}") == {"pass"}


@pytest.mark.parametrize(
    ("bar", "rule", "actual"),
    [
        ("Long A1 0", "band-steel", 78.5),
        ("Long A1 *", "band-steel", 0),
        ("Link A1 10", "band-steel", 300),
        ("Jamb A1 1", "jamb-steel", 0),
        ("Corner A1", "corner-steel", 0),
        ("Dowel A1", "dowels", 0),
    ],
)
def test_one_bar_left_out(bar, rule, actual):
    house = reinforced().remove(bar)
    report = check_drawn(house)
    assert faults(report) == {rule: {house.guid("Wall A1-B1 S1")}}
    assert [instance.actual for instance in instances(report, f"is4326.{rule}")] == [
        pytest.approx(actual, abs=0.1)
    ]


@pytest.mark.parametrize(
    ("top", "diameter", "actual"), [(2.95, 0.01, 10), (2.2, 0.012, 0)], ids=["thin", "short"]
)
def test_a_drawn_corner_bar_wins_over_the_declaration(top, diameter, actual):
    house = room()
    house.bar([(0, 0, -0.2), (0, 0, top)], diameter)
    (instance,) = instances(check(house, zone="V"), "is4326.corner-steel")
    assert instance.actual == pytest.approx(actual)
    assert instance.related == (house.guid("Wall A1-A2 S1"),)


def test_a_dowel_is_measured_from_the_inside_corner():
    house = room()
    house.bar([(0, 0.9 + HALF, 0.85), (0, 0, 0.85), (0.9, 0, 0.85)], 0.008)
    (instance,) = instances(check(house, zone="V"), "is4326.dowels")
    assert instance.actual == pytest.approx(785)


def test_declared_bars_are_judged_storey_by_storey():
    house = room(heights=(3.0, 3.0))
    assert not check(house, {"corner_bars": [12, 10], "jamb_bars": [12, 10]}).findings
    report = check(house, {"corner_bars": 10, "jamb_bars": [12, 0]})
    assert faults(report) == {
        "corner-steel": house.guids("Wall A1-B1 S1", "Wall A2-B2 S1"),
        "jamb-steel": house.guids("Wall * S2"),
    }


def test_a_storey_that_the_declaration_leaves_out_is_not_passed():
    report = check(room(heights=(3.0,) * 3), {"corner_bars": [12, 12]})
    assert {instance.floor for instance in instances(report, "is4326.corner-steel", "undetermined")} == {3}


def test_undetermined_findings_give_the_bars_needed():
    report = check(room(heights=(3.0, 3.0)), UNDECLARED)
    assert unsettled(report) == {"band-steel", "corner-steel", "jamb-steel"}
    messages = " ".join(
        finding.message for finding in findings(report, "is4326.corner-steel", "undetermined")
    )
    assert "one of 12 mm" in messages
    assert "one of 10 mm" in messages


def test_mild_steel_takes_the_next_size():
    assert set(faults(check(room(), {"corner_bars": 10, "bar_type": "mild"}))) == {"corner-steel"}
    assert set(faults(check(room(), {"corner_bars": 10}, materials={"steel": "Fe250"}))) == {"corner-steel"}
