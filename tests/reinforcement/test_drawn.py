import math
from dataclasses import replace

import numpy as np
import pytest

from fixtures.builder import CONCRETE, Opening, Round
from ifccheck.engine.vocabulary import Missing
from ifccheck.facts.reinforcement import NEEDS_READABLE_BARS, NEEDS_STEEL, bar_counts
from ifccheck.ifc.model import UnreadBar
from ifccheck.ifc.read import read_model
from ifccheck.reinforcement.model import bar_area
from ifccheck.structure.understand import understand
from tests.support.rebar import Frame
from tests.support.rebar_shapes import Pen, WallBars, hoop, wall_bars
from tests.support.rebar_survey import PROJECT, site_of, steel, survey_of

CHANGES = {
    "Beam A1-A2 F1": {"extra_top": (20, 20), "bottom": (12, 12)},
    "Beam B1-B2 F1": {"lap": 800, "lapped": 2},
    "Column C2 S1": {"laps_all": True, "lap_start": 0},
    "Wall Y S1": {"curtains": 1, "end_links": None, "vertical": (12, 150)},
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    builder = Frame(CHANGES, walls=True).drawn()
    builder.remove("Link of Beam A1-A2 F2", "Bar of Beam B1-B2 F2", "* of Beam C1-C2 F2", "Bar of Wall X S2")
    beam = Pen(builder, (8, 0, 3.35), (0, 1, 0), (-1, 0, 0))
    beam.draw("Drawn twice", [(0, 0, 204), (4000, 0, 204)], 16)
    beam.draw("Slab bar over the links", [(0, 50, 238), (4000, 50, 238)], 8)
    beam.draw("Side bar", [(0, 100, 0), (4000, 100, 0)], 10)
    beam.draw("Slab bar across", [(2000, 1500, 200), (2000, -100, 200), (2000, -100, 100)], 8)
    beam.draw("Spacer", [(1900, -110, 150), (1900, 110, 150)], 25)
    beam.draw("Link of a crossing beam", [(2000 + u, 60, v) for u, v in hoop(180, 200)], 8)
    builder.bar([(8, -0.2, 7.16), (8, 4.2, 7.16)], 0.008, name="Slab bar along a beam with no bars")
    builder.bar([(30, 0, 0), (33, 0, 0)], 0.016, name="Stray")
    # Turned, far from the origin and in feet, so that nothing rests on the file's axes.
    return site_of(builder, tmp_path_factory.mktemp("drawn"), unit="ft", rotation=33, offset=(5e5, 3e6, 210))


@pytest.fixture(scope="module")
def survey(site):
    return survey_of(site)


def sizes(bars):
    return sorted(round(bar.diameter * 1000) for bar in bars)


def test_every_bar_but_the_stray_one_is_placed(survey):
    counts = bar_counts(survey)
    assert (counts.read - counts.placed, counts.unread) == (1, 0)


def test_the_bars_of_a_real_frame_all_find_their_members(shared):
    survey = survey_of(understand(read_model([shared / "models" / "br-rc-frame-rebar.ifc"]), PROJECT))
    assert (bar_counts(survey).read, bar_counts(survey).placed) == (1843, 1843)


def test_curtailed_bars_change_the_section_where_they_stop(survey):
    beam = steel(survey, "Beam A1-A2 F1")
    assert [stretch.end for stretch in beam.stretches] == pytest.approx([1.125, 2.875, 3.75], abs=0.001)
    assert [sizes(stretch.top) for stretch in beam.stretches] == [
        [16, 16, 16, 20, 20],
        [16] * 3,
        [16, 16, 16, 20, 20],
    ]
    assert {tuple(sizes(stretch.bottom)) for stretch in beam.stretches} == {(12, 12)}
    assert (beam.laps, beam.diagonals, beam.grades) == ((), (), ("Fe500D",))


def test_links_have_their_zones_and_their_first_distance(survey):
    links = steel(survey, "Beam A1-B1 F1").links
    assert links.first == pytest.approx((0.05, 0.05), abs=0.001)
    runs = [(run.start, run.end, run.spacing) for run in links.runs]
    assert np.array(runs) == pytest.approx(
        np.array([(0.3, 1.29, 0.09), (1.29, 2.71, 0.142), (2.71, 3.7, 0.09)]), abs=0.001
    )


def test_bars_are_anchored_at_an_end_column_and_run_through_an_inner_one(survey):
    outer, inner = sorted(steel(survey, "Beam A1-B1 F1").anchorages, key=lambda end: end[0].runs_through)
    assert [(round(it.length, 3), it.bend, it.runs_through) for it in outer] == [(0.85, 90, False)] * 6
    assert [it.runs_through for it in inner] == [True] * 6


def test_a_lapped_pair_counts_once_and_has_its_share_of_the_face(survey):
    beam = steel(survey, "Beam B1-B2 F1")
    (lap,) = beam.laps
    assert (lap.start, lap.length, lap.share) == pytest.approx((1.6, 0.8, 2 / 3), abs=0.001)
    assert {len(stretch.top) for stretch in beam.stretches} == {3}


def test_a_column_has_the_laps_of_its_own_storey(survey):
    (staggered,), (at_foot,) = steel(survey, "Column B1 S2").laps, steel(survey, "Column C2 S1").laps
    assert (staggered.start, staggered.share, staggered.link_spacing) == pytest.approx(
        (0.925, 0.5, 0.096), abs=0.001
    )
    assert (at_foot.start, at_foot.length, at_foot.share) == pytest.approx((0, 1.25, 1), abs=0.001)


def test_a_columns_links_go_into_its_footing_and_through_its_joint(survey):
    lower, upper = (steel(survey, f"Column B1 S{n}").links for n in (1, 2))
    assert (lower.runs[0].start, upper.runs[0].start) == pytest.approx((-0.32, 0), abs=0.001)
    assert lower.widest_spacing(3.1, 3.6) == pytest.approx(0.09, abs=0.001)
    assert {(run.link.leg_gap, run.link.panel) for run in lower.runs} == {(0.205, 0.21)}


def test_copies_and_other_members_bars_add_nothing(survey):
    beam = steel(survey, "Beam C1-C2 F1")
    (stretch,) = beam.stretches
    assert (sizes(stretch.top), sizes(stretch.bottom), len(stretch.bars)) == ([16] * 3, [16] * 3, 7)
    assert len(beam.links.runs) == 3


def test_what_is_not_drawn_is_unknown(survey):
    no_links, no_bars = steel(survey, "Beam A1-A2 F2"), steel(survey, "Beam B1-B2 F2")
    assert no_links.links is None and no_links.stretches
    assert (no_bars.stretches, no_bars.laps, no_bars.anchorages) == (None, None, None) and no_bars.links
    for name in ("Beam C1-C2 F2", "Wall X S2"):
        with pytest.raises(Missing) as missing:
            steel(survey, name)
        assert missing.value.needs == NEEDS_STEEL


def test_a_schedule_supplies_only_what_is_not_drawn(site, tmp_path):
    path = tmp_path / "beams.csv"
    path.write_text("Mark,Top,Bottom,Links\nB1,4-25,4-25,12@75", encoding="utf-8")
    beam = steel(survey_of(site, path), "Beam A1-A2 F2")
    assert (sizes(beam.stretches[0].top), beam.links.runs[0].link.diameter) == ([16] * 3, 0.012)


def test_an_unread_bar_puts_in_doubt_the_members_that_it_may_be_in(site):
    def with_unread(bounds):
        return survey_of(replace(site, model=replace(site.model, unread_bars=(UnreadBar("g", "", bounds),))))

    first_link = site.model.bars[10].points
    near, anywhere = (
        with_unread(np.array([first_link.min(axis=0), first_link.max(axis=0)])),
        with_unread(None),
    )
    assert steel(near, "Column C1 S2").links
    for survey, name in ((near, "Column A1 S1"), (anywhere, "Column C1 S2")):
        with pytest.raises(Missing) as missing:
            steel(survey, name)
        assert missing.value.needs == NEEDS_READABLE_BARS


def test_a_wall_has_its_curtains_and_its_tied_ends(survey):
    tied, plain = steel(survey, "Wall X S1"), steel(survey, "Wall Y S1")
    for web in (tied.vertical, tied.horizontal):
        assert (web.curtains, web.diameter, web.spacing) == (2, 0.01, pytest.approx(0.2, abs=0.001))
        assert web.area == pytest.approx(10 * bar_area(0.01), rel=0.002)
    for end in tied.boundaries:
        assert (end.length, end.spacing) == pytest.approx((0.3, 0.09), abs=0.001)
        assert sizes(end.bars) == [16] * 6
    assert (plain.vertical.curtains, plain.horizontal.curtains, plain.boundaries) == (1, 1, (None, None))
    assert plain.vertical.area == pytest.approx(bar_area(0.012) / 0.15, rel=0.002)


@pytest.fixture(scope="module")
def odd(tmp_path_factory):
    """One storey with a coupling beam, a wall with a window, and bars drawn in unusual ways."""
    builder = Frame(heights=(3.6,)).bare()
    labels = {"material": CONCRETE, "load_bearing": True}
    for x in (1.0, 4.0):
        builder.wall((x, 1.5), (x + 2, 1.5), 0, 3.6, 0.3, **labels)
    builder.beam((3, 1.5, 3.6), (4, 1.5, 3.6), (0.3, 0.9), name="Coupling")
    for sense in (1, -1):
        along = np.array([2, 0, sense]) / math.sqrt(5)
        pen = Pen(builder, (3.5, 1.5, 3.15), tuple(along), (0, 1, 0))
        for u, v in ((50, 50), (50, -50), (-50, 50), (-50, -50)):
            pen.draw("Diagonal", [(-1000, u + 10 * sense, v), (1000, u + 10 * sense, v)], 16)
        for at in range(-540, 541, 90):
            pen.link("Diagonal", at, hoop(75, 65, tail=60), 8)

    window = Opening(1.5, 1.0, 1.0, 1.2)
    builder.wall((1, 3), (5, 3), 0, 3.6, 0.2, openings=[window], name="Pierced", **labels)

    class AroundWindow(Pen):
        def draw(self, name, points, diameter):
            (s0, u0, v), (s1, u1, _) = points
            if u0 == u1 and abs(u0) < 500:
                lines = [[(s0, u0, v), (970, u0, v)], [(2230, u0, v), (s1, u0, v)]]
            elif s0 == s1 and 1000 < s0 < 2200:
                lines = [[(s0, u0, v), (s0, -530, v)], [(s0, 530, v), (s0, u1, v)]]
            else:
                lines = [points]
            for line in lines:
                super().draw(name, line, diameter)

    wall_bars(
        AroundWindow(builder, (3, 3, 0), (0, 0, 1), (1, 0, 0)),
        "Pierced",
        WallBars(end_links=None),
        3600,
        (4000, 200),
    )

    butted, starters, cranked = (Pen(builder, (x, 0, 0), (0, 0, 1), (1, 0, 0)) for x in (0, 4, 8))
    for u, v in ((190, 190), (190, -190), (-190, 190), (-190, -190)):
        butted.draw("Butted", [(-400, u, v), (1500, u, v)], 20)
        butted.draw("Butted", [(1500, u, v), (3550, u, v)], 20)
        starters.draw("Starter", [(-400, 2 * u, v), (-400, u, v), (1000, u, v)], 20)
        cranked.draw("Cranked", [(-400, u, v), (900, u, v), (1050, u * 0.88, v), (2050, u * 0.88, v)], 20)
        cranked.draw("Cranked", [(3550, u, v), (1050, u, v)], 16)
    return survey_of(site_of(builder, tmp_path_factory.mktemp("odd")))


def test_a_coupling_beam_has_its_two_diagonals(odd):
    diagonals = steel(odd, "Coupling").diagonals
    assert [(it.count, it.diameter, it.link_spacing) for it in diagonals] == [(4, 0.016, 0.09)] * 2
    assert diagonals[0].angle == pytest.approx(math.degrees(math.atan(0.5)))
    assert diagonals[0].anchorage == pytest.approx((1 - 0.25 * math.sqrt(5) - 0.025) / 0.016, abs=0.1)


def test_a_window_is_not_a_wide_space_between_bars(odd):
    wall = steel(odd, "Pierced")
    assert (wall.vertical.spacing, wall.horizontal.spacing) == pytest.approx((0.2, 0.2))


def test_bars_that_only_butt_leave_the_laps_unknown(odd):
    column = steel(odd, "Column A1 S1")
    assert (column.laps, {len(stretch.bars) for stretch in column.stretches}) == (None, {4})


def test_starter_bars_are_not_a_reinforced_column(odd):
    with pytest.raises(Missing):
        steel(odd, "Column B1 S1")


def test_cranked_bars_lap_and_the_thinner_counts_along_the_lap(odd):
    column = steel(odd, "Column C1 S1")
    assert [(lap.diameter, lap.length, lap.share) for lap in column.laps] == [(0.02, 1.0, 1.0)]
    assert [(round(it.end, 2), sizes(it.bars)) for it in column.stretches] == [
        (1.05, [20] * 4),
        (3.1, [16] * 4),
    ]


@pytest.fixture(scope="module")
def askew(tmp_path_factory):
    """A turned oblong column, a round one with a spiral, and a beam that climbs across a bay."""
    builder = Frame(heights=(3.6,)).bare().remove("Column A1 S1", "Column C1 S1")
    builder.column((0, 0), 0, 3.6, (0.4, 0.7), turn=30, name="Turned")
    turned = Pen(builder, (0, 0, 0), (0, 0, 1), (math.sqrt(3) / 2, 0.5, 0))
    for level in range(50, 3600, 100):
        turned.link("Turned", level, hoop(155, 305), 10)
    for u, v in ((140, 290), (140, -290), (-140, 290), (-140, -290)):
        turned.draw("Turned", [(-400, u, v), (3550, u, v)], 20)

    builder.column((8, 0), 0, 3.6, Round(0.5), name="Round")
    circular = Pen(builder, (8, 0, 0), (0, 0, 1), (1, 0, 0))
    turns = np.linspace(0, 47, 47 * 24 + 1)
    circular.draw(
        "Spiral",
        np.column_stack([30 + 75 * turns, 205 * np.cos(math.tau * turns), 205 * np.sin(math.tau * turns)]),
        10,
    )
    for angle in np.radians(range(0, 360, 60)):
        circular.draw(
            "Round", [(at, 190 * math.cos(angle), 190 * math.sin(angle)) for at in (-400, 3550)], 20
        )

    builder.beam((4, 0.25, 1.2), (4, 3.75, 2.25), (0.3, 0.5), name="Sloping")
    along = np.array([0, 1, 0.3]) / math.hypot(1, 0.3)
    sloping = Pen(builder, (4, 0.25, 1.2), tuple(along), (-1, 0, 0))
    for at in range(200, 3500, 100):
        sloping.link("Sloping", at, [(u, v - 250) for u, v in hoop(110, 210)], 8)
    for u, v in ((95, -55), (-95, -55), (95, -445), (-95, -445)):
        sloping.draw("Sloping", [(-400, u, v), (4000, u, v)], 16)
    return survey_of(site_of(builder, tmp_path_factory.mktemp("askew")))


@pytest.mark.parametrize(
    ("name", "bars", "spacing", "core"),
    [
        ("Turned", 4, 0.1, (0.32, 0.62)),
        ("Round", 6, 0.075, (0.42, 0.42)),
        ("Sloping", 4, 0.1, (0.228, 0.428)),
    ],
)
def test_bars_are_read_in_the_members_own_axes(askew, name, bars, spacing, core):
    found = steel(askew, name)
    assert {len(stretch.bars) for stretch in found.stretches} == {bars}
    (run,) = found.links.within(1.0, 2.5)
    assert (run.spacing, *sorted((run.link.core.width, run.link.core.depth))) == pytest.approx(
        (spacing, *core), abs=0.002
    )
    assert run.link.is_circular == (name == "Round")
