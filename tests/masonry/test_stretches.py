import pytest
from hypothesis import given
from hypothesis import strategies as st

from ifccheck.masonry.stretches import merged, total, uncovered

STRETCHES = st.lists(st.tuples(st.integers(-5, 15), st.integers(1, 6)).map(lambda s: (s[0], s[0] + s[1])))


@given(STRETCHES)
def test_what_is_uncovered_is_all_that_no_stretch_holds(cover):
    bare = [x for x in range(10) if not any(start <= x < end for start, end in cover)]
    assert uncovered((0, 10), cover) == merged((x, x + 1) for x in bare)


def test_cracks_are_closed_and_overlaps_count_once():
    assert merged([(2.01, 3), (0, 2), (5, 6)], gap=0.02) == [(0, 3), (5, 6)]
    assert total([(0, 2), (1, 3)]) == pytest.approx(3)
