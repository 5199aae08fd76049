import math

import numpy as np
import pytest
import shapely

from ifccheck.reinforcement.drawn.link_shapes import Piece, link_set
from ifccheck.reinforcement.drawn.links import find_pieces, find_sets, link_runs
from ifccheck.reinforcement.drawn.local import LocalBar
from ifccheck.reinforcement.model import Hook, bar_area
from tests.support.rebar_shapes import hoop, tie

BAR = bar_area(0.01)
SOUND = (Hook(135, 0.1, 0.01),)
BOX = [(200, 200), (-200, 200), (-200, -200), (200, -200)]


def links(*lines):
    return link_set(frozenset(Piece(tuple((u / 1000, v / 1000) for u, v in line), 0.01) for line in lines))


def rounded(line, chords, radius=25):
    """Each corner as an arc, with the tails kept as long as they were."""
    points = np.array(line, float)
    out = []
    for a, b, c in zip(points, points[1:], points[2:], strict=False):
        before, after = (math.atan2(*step[::-1]) for step in (b - a, c - b))
        turn = math.remainder(after - before, math.tau)
        side = math.copysign(radius, turn)
        start = b - (b - a) / math.dist(a, b) * radius * abs(math.tan(turn / 2))
        centre = start + side * np.array([-math.sin(before), math.cos(before)])
        out += [
            centre + side * np.array([math.sin(at), -math.cos(at)])
            for at in np.linspace(before, before + turn, chords + 1)
        ]
    return [out[0] + points[0] - points[1], *out, out[-1] + points[-1] - points[-2]]


def circle(radius, turns=1.0, chords=24):
    return [
        (radius * math.cos(at), radius * math.sin(at))
        for at in np.linspace(0, turns * math.tau, int(chords * turns) + 1)
    ]


@pytest.mark.parametrize("chords", [0, 2, 3, 9])
@pytest.mark.parametrize("way", [1, -1])
def test_a_hoop_is_the_same_with_sharp_or_round_corners_from_either_end(chords, way):
    line = rounded(hoop(100, 200), chords) if chords else hoop(100, 200)
    found = links(line[::way])
    assert (found.hooks, found.is_closed, found.is_circular) == (SOUND, True, False)
    assert (found.core.width, found.core.depth, found.leg_gap, found.panel) == pytest.approx(
        (0.21, 0.41, 0.4, 0.41)
    )
    assert found.leg_area == pytest.approx((2 * BAR, 2 * BAR), rel=0.001)


def test_right_angle_hooks_that_lie_along_the_sides_are_not_legs():
    found = links(hoop(100, 100, hook=90, tail=150))
    assert found.hooks == (Hook(90, 0.15, 0.01),)
    assert found.leg_area == pytest.approx((2 * BAR, 2 * BAR), rel=0.001)


def test_a_hoop_drawn_as_a_plain_ring_tells_nothing_of_its_hooks():
    for ring in ([*BOX, BOX[0]], [(0, 200), *BOX[1:], BOX[0], (0, 200)], circle(200)):
        found = links(ring)
        assert (found.hooks, found.is_closed) == (None, True)


def test_a_cross_tie_halves_the_panel_only_its_own_way():
    one = links(hoop(200, 200), tie(0, 200))
    assert (one.leg_gap, one.leg_area) == (0.4, pytest.approx((2 * BAR, 3 * BAR), rel=0.001))
    both = links(hoop(200, 200), tie(0, 200), [at[::-1] for at in tie(20, 200)])
    assert (both.leg_gap, both.panel) == (0.22, 0.225)


def test_a_cross_tie_is_judged_by_its_better_end():
    assert links(hoop(200, 200), [(100, -200), *tie(0, 200)[1:]]).hooks == SOUND
    assert Hook(90, 0.1, 0.01) in links(hoop(200, 200), tie(0, 200, hook=90)).hooks


def test_overlapping_hoops_give_inner_legs():
    found = links(*([(u + shift, v) for u, v in hoop(200, 100)] for shift in (-100, 100)))
    assert (found.leg_gap, found.core.width, found.is_closed) == (0.2, pytest.approx(0.61), True)
    assert found.leg_area[1] == pytest.approx(4 * BAR, rel=0.001)


def test_a_diamond_holds_the_middle_of_each_side():
    diamond = [((u - v) / 2**0.5, (u + v) / 2**0.5) for u, v in hoop(200 / 2**0.5, 200 / 2**0.5)]
    found = links(hoop(200, 200), diamond)
    assert found.leg_gap == 0.2
    assert found.leg_area == pytest.approx([(2 + 2**0.5) * BAR] * 2, rel=0.001)


def test_a_u_is_closed_only_by_a_cap():
    u = [(-29.3, 129.3), (-100, 200), (-100, -200), (100, -200), (100, 200), (29.3, 129.3)]
    assert not links(u).is_closed
    capped = links(u, [(-29.3, 129.3), (-100, 200), (100, 200), (100, 100)])
    assert (capped.is_closed, capped.hooks) == (True, SOUND)


def test_a_u_with_no_hooks_has_none():
    found = links([(-100, 200), (-100, -200), (100, -200), (100, 200)])
    assert (found.is_closed, found.hooks) == (False, (Hook(0, 0, 0.01),))


def test_a_round_hoop_has_a_round_core():
    found = links([(129.3, 70.7), *circle(200), (129.3, -70.7)])
    assert (found.is_circular, found.hooks) == (True, SOUND)
    assert found.core.area == pytest.approx(shapely.Point(0, 0).buffer(0.205, 64).area, rel=0.001)


@pytest.mark.parametrize(("flat", "is_circular"), [(circle(200, 10), True), ([*BOX * 10, BOX[0]], False)])
def test_a_spiral_is_a_link_at_each_turn(flat, is_circular):
    points = np.column_stack([np.linspace(0, 750, len(flat)), flat]) / 1000
    (run,) = link_runs(find_sets(find_pieces([LocalBar(points, 0.01, "", True, False)]), (0.2, 0.2)))
    assert (run.start, run.end, run.spacing) == pytest.approx((0, 0.75, 0.075))
    assert (run.link.hooks, run.link.is_closed, run.link.is_circular) == ((), True, is_circular)
