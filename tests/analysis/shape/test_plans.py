import pytest
import shapely
from pytest import approx
from shapely import Point, Polygon, box

from ifccheck.analysis.shape.plans import notches, openings

PLAN = box(0, 0, 20, 10)


def worst(plan):
    found = notches(plan)
    return max((n.share for n in found), default=0), max((n.lesser_share for n in found), default=0)


def test_each_inner_corner_of_the_published_cross_projects_a_third():
    cross = box(-5, 0, 7, 4).union(box(-1, -4, 3, 8))
    corners = {notch.corner for notch in notches(cross) if notch.share == approx(1 / 3)}
    assert corners == {(3, 0), (3, 4), (-1, 4), (-1, 0)}
    assert worst(cross) == approx((1 / 3, 1 / 3))


@pytest.mark.parametrize(
    ("cut", "shares"),
    [
        (box(12, 6, 20, 10), (0.4, 0.4)),
        (box(14, 9, 20, 10), (0.3, 0.1)),
        (box(4, 9, 16, 10), (0.1, 0.1)),
        (box(9, 4, 11, 10), (0.6, 0.1)),
        (shapely.union_all([box(14, 9, 20, 10), box(16, 8, 20, 10), box(18, 7, 20, 10)]), (0.3, 0.2)),
        (box(10, 9.8, 20, 10), (0, 0)),
        (box(10, 3, 10.1, 10), (0, 0)),
        (box(5, 3, 15, 7), (0, 0)),
        (Polygon([(16, 10), (20, 0), (20, 10)]), (0, 0)),
    ],
    ids=["corner", "long corner", "wide recess", "deep slot", "stairs", "step", "slit", "court", "skew end"],
)
def test_a_projection_is_the_depth_of_the_notch_beside_it(cut, shares):
    assert worst(PLAN.difference(cut)) == approx(shares, abs=0.03)


def test_columns_that_stand_proud_make_no_notch():
    proud = shapely.union_all([PLAN, *(box(x, -0.15, x + 0.5, 0) for x in (0, 10, 19.5))])
    assert worst(proud)[0] < 0.02


def test_nor_does_a_small_step_in_a_long_side_that_tapers():
    assert worst(Polygon([(0, 0), (20, 0), (20, 10.4), (15, 10.2), (15, 10), (0, 10)]))[0] < 0.05


def test_a_column_in_the_inner_corner_does_not_hide_the_notch():
    assert worst(PLAN.difference(box(12, 6, 20, 10)).union(box(12, 6, 12.2, 6.2)))[0] == approx(0.4, abs=0.03)


def test_a_rounded_or_splayed_inner_corner_is_still_a_notch():
    notch = box(12, 6, 30, 20).buffer(-1).buffer(1)
    splayed = Polygon([(13, 6), (20, 6), (20, 10), (12, 10), (12, 7)])
    assert worst(PLAN.difference(splayed))[0] == approx(0.4)
    assert 0.15 < worst(PLAN.difference(notch))[0] <= 0.4


def test_a_curved_plan_is_measured_across_its_hollow():
    half_ring = Point(0, 0).buffer(20).difference(Point(0, 0).buffer(10)).intersection(box(-20, 0, 20, 20))
    assert worst(half_ring)[0] == approx(0.5, abs=0.01)


def test_two_towers_on_one_floor_are_measured_apart():
    assert worst(box(0, 0, 8, 8).union(box(12, 4, 20, 12))) == (0, 0)


def test_openings_are_summed_and_one_behind_an_edge_beam_is_on_the_edge():
    found = openings(PLAN.difference(box(2, 3, 8, 8)).difference(box(12, 0.3, 16, 5.3)))
    assert (found.gross, found.total, found.on_edge) == approx((200, 50, 20))
