"""The rules that take forces from the analysis, and the worked examples as whole models."""

import math

import pytest

from fixtures.builder import CONCRETE, Round
from fixtures.buildings import rc_frame
from ifccheck.facts.seismic import SOIL_NEEDS
from tests.support.checking import findings, instances, outcomes
from tests.support.ductile import check, faults, sound_frame

BEAM = "Beam A1-A2 F1"


def only(report, rule):
    return faults(report).get(rule, set())


def figures(report, rule, model, name):
    """The actual value and the limit of a rule's failure on one element."""
    (found,) = (it for it in instances(report, f"is13920.{rule}") if it.element == model.guid(name))
    return found.actual, found.limit


def scheduled(changes):
    frame = sound_frame(changes)
    return check(frame.bare(), frame)


def test_a_heavily_reinforced_beam_overloads_its_own_section_and_its_joints():
    report = scheduled({BEAM: {"top": (28,) * 6, "bottom": (28,) * 3}})
    ends = {"Column A1 S1", "Column A2 S1"}
    assert only(report, "beam-max-steel") == {BEAM}
    assert only(report, "column-bar-ratio") == only(report, "joint-shear") == ends


def test_a_face_keeps_a_quarter_of_the_steel_at_the_supports():
    change = {"top": (16, 16), "extra_top": (20,) * 5, "bottom": (20,) * 4}
    assert only(scheduled({BEAM: change}), "beam-span-steel") == {BEAM}


def test_a_column_with_light_links_cannot_take_the_shear_of_strong_beams():
    strong = {"top": (25,) * 4, "bottom": (25,) * 4}
    report = scheduled({"Beam ?1-?1 F1": strong, "Column B1 S1": {"link": 8, "legs": 2, "mid_spacing": 250}})
    assert only(report, "column-shear") == {"Column B1 S1"}


def test_columns_under_shallow_beams_are_confined_all_the_way_up():
    light = {"top": (12, 12), "bottom": (12, 12)}
    frame = sound_frame({"Beam *": light, "Column A1 S1": {"mid_spacing": 90}}, beam=(0.3, 0.3))
    report = check(frame.bare(), frame, zone="V", importance=2)
    ground = {f"Column {a}{n} S1" for a in "ABC" for n in "12"}
    assert {name for name in only(report, "confinement-height") if "S1" in name} == ground - {"Column A1 S1"}


def heavy_middle(imposed, **project):
    model = rc_frame((6, 6), (6, 6), (3, 3), column=(0.3, 0.3))
    return check(model, loads={"imposed": imposed, "finishes": imposed}, **project)


def test_only_the_overloaded_column_fails():
    assert faults(heavy_middle(6)) == {"column-axial": {"Column B2 S1"}}


def test_a_verdict_that_turns_on_the_soil_is_undetermined_without_it():
    model = rc_frame((3,), (3,), (3,) * 8, column=(0.3, 0.3))
    project = {"zone": "V", "importance": 2, "reduction": 3, "select": ["is13920.column-axial"]}
    rock, soft = (only(check(model, soil=soil, **project), "column-axial") for soil in ("rock", "soft"))
    report = check(model, soil=None, **project)
    assert rock < soft
    assert only(report, "column-axial") == rock
    assert faults(report, "undetermined")["column-axial"] == soft - rock
    assert {it.needs for it in findings(report, "is13920.column-axial", "undetermined")} == {SOIL_NEEDS}


def test_a_beam_between_floors_that_props_a_tall_column_against_a_short_one_is_a_strut():
    model = rc_frame((4,), (4,), (6,), column=(0.6, 0.6)).remove("Column A1 S1", "Footing A1")
    model.footing((0, 0), 2)
    model.column((0, 0), 2, 6, (0.6, 0.6))
    model.beam((0.3, 0, 3), (3.7, 0, 3), (0.2, 0.25), name="Strut", material="Concrete M20")
    report = check(model, zone="V", importance=2, reduction=3, loads={"roof_finishes": 20})
    assert only(report, "beam-axial") == {"Strut"}


@pytest.fixture(scope="module")
def published_frame():
    """Beams of 250 x 450 over 3300 clear on 350 columns, M30 and Fe 500, whose sums are published."""
    model = rc_frame(
        (3.65,), (3.65,), (3.2, 3.2), column=(0.35, 0.35), beam=(0.25, 0.45), material="Concrete M30"
    )
    schedule = (
        "Mark,Top,Bottom,Main bars,Links,Legs,Confined length,Cover,Joint links\n"
        "B1,4T16,2T16,,2L-8 @ 100/250,,810,30,\n"
        "C1,,,8T16,10 @ 85/150,3x3,400,40,none\n"
    )
    return model, schedule


def test_the_published_frame_under_the_amended_rules(published_frame):
    model, schedule = published_frame
    report = check(model, schedule, materials={"steel": "Fe500D"})
    assert figures(report, "beam-end-links", model, BEAM) == (100, 96)
    assert figures(report, "confinement-area", model, "Column A1 S1") == pytest.approx((78.5, 84.3), abs=0.1)
    assert figures(report, "confinement-length", model, "Column A1 S1") == (400, 458)
    columns, needed = figures(report, "strong-column", model, "Column A1 S2")
    assert needed == pytest.approx(1.4 * 127.7, rel=0.003)
    assert 89 < columns < 95
    strength, shear = figures(report, "beam-shear", model, BEAM)
    assert strength == pytest.approx(128.07 * 114.5 / 250, rel=0.003)
    assert 1.4 * (127.7 + 66.0) / 3.3 < shear < 1.4 * (127.7 + 66.0) / 3.3 + 20


def test_the_published_frame_under_the_older_edition(published_frame):
    model, schedule = published_frame
    schedule = schedule.replace("4T16,2T16", "4T16,2T12")
    report = check(model, schedule, materials={"steel": "Fe500D"}, codes={"is13920": 1993})
    assert figures(report, "beam-min-steel", model, BEAM)[1] == pytest.approx(265.5, abs=0.1)
    assert outcomes(report, "is13920.beam-end-links") == outcomes(report, "is13920.beam-shear") == {"pass"}


@pytest.mark.parametrize(("edition", "rectangular"), [(1993, 64.47), (2016, 71.08)])
def test_the_standards_own_examples_of_confining_links(edition, rectangular):
    model = rc_frame((4,), (4,), (3,), column=(0.65, 0.5), material="Concrete M20").remove("Column A1 S1")
    model.column((0, 0), 0, 3, Round(0.3), name="Round", mark="C2", material="Concrete M20")
    schedule = "Mark,Main bars,Links,Legs,Cover\nC1,8T20,8@100,3x3,30\nC2,6T16,6@75,,32\n"
    report = check(model, schedule, materials={"steel": "Fe415"}, codes={"is13920": edition})
    assert figures(report, "confinement-area", model, "Round")[1] == pytest.approx(47.28, rel=0.01)
    assert figures(report, "confinement-area", model, "Column B2 S1")[1] == pytest.approx(
        rectangular, rel=0.001
    )


def test_joint_shear_is_the_bars_pull_less_the_columns_shear():
    model = rc_frame((4, 4), (4,), (3, 3), column=(0.3, 0.4), material="Concrete M30")
    schedule = "Mark,Top,Bottom,Main bars,Cover\nB1,4T20,2T20,,30\nC1,,,8T12,40\n"
    report = check(model, schedule, materials={"steel": "Fe415"})
    pull = 1.25 * 415 * 6 * math.pi * 100 / 1000
    roof = figures(report, "joint-shear", model, "Column B1 S2")
    assert roof == pytest.approx((pull / 120, 1.2 * math.sqrt(30)), rel=0.001)
    beams = figures(report, "strong-column", model, "Column B1 S1")[1] / 1.4
    assert figures(report, "joint-shear", model, "Column B1 S1")[0] == pytest.approx(
        (pull - 1.4 * beams / 3) / 120, rel=0.001
    )


WALL_HEAD = "Name,Vertical bars,Horizontal bars,Curtains,End bars,Boundary length,Boundary links,Legs,Cover\n"
STRONG_WEB = "12@150,12@100,2"
STRONG_ENDS = "12T20,600,10@90,2x5,25"


@pytest.fixture(scope="module")
def walled():
    """A heavy building whose earthquake force along X all goes to two short walls."""
    model = rc_frame((6, 6), (6,), (3, 3, 3), column=(0.3, 0.3), beam=(0.3, 0.3))
    for name, y in (("South", 1.5), ("North", 4.5)):
        model.beam((1.5, y, 0), (4.5, y, 0), (1.0, 0.5), ifc_class="IfcFooting")
        for n in (1, 2, 3):
            model.wall((1.5, y), (4.5, y), 3 * n - 3, 3 * n, 0.2, name=f"{name} S{n}", material=CONCRETE)
    return model


def wall_faults(model, south=None, **project):
    rows = {f"{name} S{n}": f"{STRONG_WEB},{STRONG_ENDS}" for name in ("South", "North") for n in (1, 2, 3)}
    rows |= {"South S1": south} if south else {}
    schedule = WALL_HEAD + "".join(f"{name},{row}\n" for name, row in rows.items())
    select = [f"is13920.{rule}" for rule in ("wall-shear", "wall-flexure", "boundary-*")]
    report = check(
        model, schedule, **{"zone": "V", "reduction": 3, "importance": 2, "select": select, **project}
    )
    assert faults(report, "undetermined") == {}
    return faults(report)


@pytest.mark.parametrize(
    ("south", "rules"),
    [
        (None, []),
        (f"12@150,6@450,2,{STRONG_ENDS}", ["wall-shear"]),
        ("6@450,12@100,2,6T12,300,10@90,2x3,25", ["wall-flexure"]),
        (f"{STRONG_WEB},12T20,none,none,,25", ["boundary-element"]),
        (f"{STRONG_WEB},12T20,600,10@200,2x5,25", ["boundary-steel"]),
        (f"{STRONG_WEB},12T20,600,8@100,2x2,25", ["boundary-steel"]),
    ],
)
def test_one_fault_in_a_hard_worked_wall(walled, south, rules):
    assert wall_faults(walled, south) == {rule: {"South S1"} for rule in rules}


def coupled(thickness):
    model = rc_frame((6, 6), (6,), (3, 3), column=(0.3, 0.3), beam=(0.3, 0.3))
    model.beam((0.8, 3, 0), (5.2, 3, 0), (1.0, 0.5), ifc_class="IfcFooting")
    for n in (1, 2):
        for start, end in ((0.8, 2.5), (3.5, 5.2)):
            model.wall(
                (start, 3), (end, 3), 3 * n - 3, 3 * n, thickness, name=f"Wall S{n}", material=CONCRETE
            )
        model.beam((2.5, 3, 3 * n), (3.5, 3, 3 * n), (thickness, 0.8), name=f"Link F{n}")
    return model


def test_a_coupling_beam_needs_diagonals_and_its_walls_need_thickness():
    schedule = (
        "Name,Top,Bottom,Diagonal bars,Diagonal link spacing,Diagonal anchorage\n"
        "Link F1,2T16,2T16,none,,\nLink F2,2T16,2T16,4T20,100,75d\n"
    )
    report = check(coupled(0.3), schedule, zone="V", importance=2, reduction=3)
    assert only(report, "coupling-beam") == {"Link F1"}
    assert outcomes(report, "is13920.coupling-beam") == {"pass", "fail"}
    assert not only(report, "beam-min-steel") - {"Link F2"}
    assert not only(report, "beam-depth") | only(report, "wall-thickness")
    assert only(check(coupled(0.2)), "wall-thickness") == {"Wall S1", "Wall S2"}
