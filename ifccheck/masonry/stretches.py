"""Intervals along a wall or up it."""

from collections.abc import Iterable

Stretch = tuple[float, float]


def merged(stretches: Iterable[Stretch], gap: float = 0.0) -> list[Stretch]:
    """In order, with those that are no more than `gap` apart made one."""
    out: list[Stretch] = []
    for start, end in sorted(stretches):
        if out and start - out[-1][1] <= gap:
            out[-1] = (out[-1][0], max(out[-1][1], end))
        else:
            out.append((start, end))
    return out


def uncovered(whole: Stretch, cover: Iterable[Stretch], least: float = 0.0) -> list[Stretch]:
    """The pieces of `whole`, longer than `least`, that `cover` leaves bare."""
    reached, out = whole[0], []
    for start, end in [*merged(cover), (whole[1], whole[1])]:
        if min(start, whole[1]) - reached > least:
            out.append((reached, min(start, whole[1])))
        reached = max(reached, end)
    return out


def total(stretches: Iterable[Stretch]) -> float:
    """Their length, with overlaps counted once."""
    return sum(end - start for start, end in merged(stretches))


def overlap(one: Stretch, other: Stretch) -> float:
    """The length that they share, or minus the distance between them."""
    return min(one[1], other[1]) - max(one[0], other[0])


def common(one: Stretch, other: Stretch) -> Stretch:
    return max(one[0], other[0]), min(one[1], other[1])


def middle(stretch: Stretch) -> float:
    return (stretch[0] + stretch[1]) / 2
