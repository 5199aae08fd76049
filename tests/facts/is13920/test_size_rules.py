"""The rules that need no bars, and which members they hold."""

import pytest

from fixtures.builder import CONCRETE, Opening, Round, rectangle
from fixtures.buildings import brick_house, rc_frame
from ifccheck.facts.reinforcement import NEEDS_STEEL
from tests.support.checking import findings, outcomes
from tests.support.ductile import check, faults, sound_frame

GRADES = {"concrete": "M25", "steel": "Fe500D"}


def frame(**sizes):
    return rc_frame(**{"bays_x": (4, 4), "bays_y": (4,), **sizes})


def with_column(section, model=None):
    model = (model or frame()).remove("Column B1 S2")
    model.column((4, 0), 3, 6, section, name="Odd")
    return model


def with_beam(section):
    model = frame().remove("Beam A1-B1 F1")
    model.beam((0.225, 0, 3), (3.775, 0, 3), section, name="Odd")
    return model


def with_wall(storeys=(1, 2), thickness=0.2, model=None):
    """A shear wall between the columns A1 and B1."""
    model = model or frame()
    for n in storeys:
        model.wall(
            (0.225, 0), (3.775, 0), 3 * n - 3, 3 * n - 0.45, thickness, name=f"Wall S{n}", material=CONCRETE
        )
    return model


def with_masonry(top, openings=()):
    model = frame()
    model.wall((0.225, 0), (3.775, 0), 3, 3 + top, openings=openings, load_bearing=False)
    return model


@pytest.mark.parametrize(
    ("rule", "model", "element"),
    [
        ("column-size", lambda: with_column((0.45, 0.23)), "Odd"),
        ("column-size", lambda: with_column(Round(0.25)), "Odd"),
        ("column-aspect", lambda: with_column((0.9, 0.3)), "Odd"),
        ("beam-width", lambda: with_beam((0.18, 0.45)), "Odd"),
        ("beam-proportion", lambda: with_beam((0.23, 0.8)), "Odd"),
        ("beam-depth", lambda: with_beam((0.4, 1.0)), "Odd"),
        ("beam-overhang", lambda: with_beam((1.2, 0.45)), "Odd"),
        ("concrete-grade", lambda: frame().relabel("Column B1 S2", material="Concrete M15"), "Column B1 S2"),
        ("wall-thickness", lambda: with_wall((1,), 0.125), "Wall S1"),
    ],
)
def test_one_fault(rule, model, element):
    assert faults(check(model())) == {rule: {element}}


def test_without_bars_sizes_and_stresses_are_judged_and_the_rest_is_one_topic():
    report = check(with_wall(), materials=GRADES)
    assert faults(report) == {}
    assert {finding.needs for finding in report.findings} == {NEEDS_STEEL}
    for rule in ("column-size", "beam-depth", "column-axial", "beam-axial", "wall-continuity", "steel-grade"):
        assert outcomes(report, f"is13920.{rule}") == {"pass"}
    for rule in ("beam-bars", "link-hooks", "column-steel", "strong-column", "wall-curtains"):
        assert report.rule(f"is13920.{rule}").counts["undetermined"] == 1
        assert outcomes(report, f"is13920.{rule}") == {"undetermined"}


def test_a_member_that_the_schedule_misses_is_named():
    report = check(frame().relabel("Beam A1-A2 F1", mark="B9"), "Mark,Top,Bottom\nB1,3T16,3T16\n")
    assert faults(report, "undetermined")["beam-bars"] == {"Beam A1-A2 F1"}


def test_a_default_grade_passes_no_rule_about_grades():
    report = check(frame(material="Concrete"))
    assert (
        outcomes(report, "is13920.concrete-grade")
        == outcomes(report, "is13920.steel-grade")
        == {"undetermined"}
    )
    assert outcomes(report, "is13920.column-axial") == {"pass"}


def test_plain_fe500_needs_a_mill_certificate():
    assert outcomes(check(frame(), materials={"steel": "Fe500"}), "is13920.steel-grade") == {"fail"}
    tested = check(frame(), materials={"steel": "Fe500"}, detailing={"steel_elongation": 16})
    assert outcomes(tested, "is13920.steel-grade") == {"pass"}


def test_the_grade_of_a_members_own_bars_wins():
    schedule = "Name,Top,Bottom,Steel grade\nBeam A1-A2 F1,3T16,3T16,Fe550\n"
    assert faults(check(frame(), schedule, materials=GRADES))["steel-grade"] == {"Beam A1-A2 F1"}


def test_zone_two_is_bound_only_by_its_own_claim():
    thin = with_column((0.45, 0.23))
    unbound = check(thin, zone="II")
    assert unbound.findings == ()
    assert not [table for table in unbound.schedules if "13920" in table.title]
    assert faults(check(thin, zone="II", ductile=True)) == {"column-size": {"Odd"}}


def test_the_older_edition_allows_a_thin_column_under_short_spans():
    assert faults(check(with_column((0.45, 0.23)), codes={"is13920": 1993})) == {}
    long_spans = with_column((0.45, 0.23), frame(bays_x=(4, 6)))
    assert faults(check(long_spans, codes={"is13920": 1993})) == {"column-size": {"Odd"}}


def test_members_outside_the_frame_are_not_held():
    model = frame()
    model.beam((2, 0.15, 3), (2, 3.85, 3), (0.15, 0.3), name="Secondary")
    model.beam((-0.225, 0, 3), (-1.2, 0, 3), (0.15, 0.4), name="Cantilever")
    model.beam((0.225, 4, 5.4), (3.775, 4, 5.4), (0.115, 0.15), name="Lintel")
    model.column((0, 0), 6, 7.2, (0.15, 0.15), name="Parapet post")
    assert faults(check(model)) == {}


def test_the_tie_columns_of_a_brick_house_are_not_held():
    house = brick_house()
    for at in ((0, 0), (8, 0), (0, 4), (8, 4)):
        house.column(at, 0, 3, (0.23, 0.23))
    assert check(house).findings == ()


def test_a_declared_gravity_column_escapes_the_size_rules_and_a_slip_is_noted():
    chosen = [{"name": "odd"}, {"name": "Nowhere"}]
    report = check(with_column((0.45, 0.23)), detailing={"gravity_columns": chosen})
    assert faults(report) == {}
    assert faults(report, "undetermined")["gravity-column"] == {"Odd"}
    assert [note for note in report.notes if "Nowhere" in note]


def test_a_gravity_column_needs_links_all_the_way_up():
    bars = sound_frame({"Column A1 S1": {"mid_spacing": 150}})
    report = check(bars.bare(), bars, detailing={"gravity_columns": [{"name": "Column A? S1"}]})
    assert faults(report) == {"gravity-column": {"Column A2 S1"}}
    assert outcomes(report, "is13920.gravity-column") == {"pass", "fail"}


@pytest.mark.parametrize(
    ("top", "openings", "captive"),
    [
        (1.7, (), {"Column A1 S2", "Column B1 S2"}),
        (2.55, [Opening(0, 1.2, 1.8, 0.6)], {"Column A1 S2"}),
        (2.55, [Opening(1.2, 1.2, 0.9, 1.2)], set()),
        (2.55, [Opening(0, 0.9, 0, 2.1)], set()),
    ],
    ids=["part height", "ventilator at the column", "window in the middle", "door at the column"],
)
def test_masonry_holds_a_column_only_where_it_rises_beside_it_and_stops(top, openings, captive):
    assert faults(check(with_masonry(top, openings))).get("captive-column", set()) == captive


def test_a_landing_and_a_beam_between_floors_hold_columns_but_a_sunshade_does_not():
    model = frame()
    model.beam((8, 0.225, 1.5), (8, 3.775, 1.5), (0.3, 0.45), name="Landing beam")
    model.slab(rectangle(0.225, -0.2, 2.0, 1.0), 1.5, 0.15, name="Landing", predefined_type="LANDING")
    model.slab(rectangle(3, 4.225, 5, 4.825), 2.0, 0.1, name="Sunshade")
    assert faults(check(model)) == {"captive-column": {"Column C1 S1", "Column C2 S1", "Column A1 S1"}}


def test_full_confinement_clears_a_captive_column_and_bars_outweigh_a_declaration():
    declared = {"confined_columns": [{"name": "Column A1 *"}]}
    assert faults(check(with_masonry(1.7), detailing=declared)) == {"captive-column": {"Column B1 S2"}}
    schedule = (
        "Name,Main bars,Links,Legs,Cover,Confined length\n"
        "Column A1 S2,8T20,10@90/200,3x3,40,500\nColumn B1 S2,8T20,10@90,3x3,40,\n"
    )
    assert faults(check(with_masonry(1.7), schedule, detailing=declared)) == {
        "captive-column": {"Column A1 S2"}
    }


def test_a_wall_that_stops_fails_and_its_columns_need_confining():
    under = {"column-under-wall": {"Column A1 S1", "Column B1 S1"}}
    assert faults(check(with_wall((2,)))) == {"wall-continuity": {"Wall S2"}, **under}
    assert faults(check(with_wall((2,)), codes={"is13920": 1993})) == under


def test_the_columns_of_an_open_storey_need_confining():
    report = check(frame(infill=[2]), infill=None)
    assert faults(report) == {"column-under-wall": {f"Column {a}{n} S1" for a in "ABC" for n in "12"}}


def test_a_stubby_wall_fails_but_a_short_flange_does_not():
    model = frame(heights=(3,))
    for name, start, end in (
        ("Stub", (1, 2), (1.8, 2)),
        ("Web", (5, 2), (7, 2)),
        ("Flange", (5, 2.125), (5, 2.7)),
    ):
        model.wall(start, end, 0, 2.85, 0.25, name=name, material=CONCRETE)
    walls = [{"match": {"name": name}, "role": "shear-wall"} for name in ("Stub", "Flange")]
    assert faults(check(model, overrides=walls)) == {"wall-length": {"Stub"}}


def test_a_finding_reads_as_a_remark_with_numbers():
    (finding,) = findings(check(with_column((0.45, 0.23))), "is13920.column-size")
    assert finding.message == "1 column is 230 mm thick; IS 13920:2016 cl. 7.1.1 asks for 300 mm."
    assert finding.remedy == "Make it at least 300 x 450 mm."


def test_a_short_return_goes_on_down_even_where_it_grows_a_little():
    model = frame()
    for n, reach in ((1, 2.35), (2, 2.6)):
        model.wall((5, 2), (7, 2), 3 * n - 3, 3 * n, 0.2, material=CONCRETE)
        model.wall((5.1, 2.1), (5.1, reach), 3 * n - 3, 3 * n, 0.2, name="Return", material=CONCRETE)
    report = check(model, overrides=[{"match": {"name": "Return"}, "role": "shear-wall"}])
    assert report.rule("is13920.wall-continuity").counts["pass"] == 4
    assert faults(report) == {}
