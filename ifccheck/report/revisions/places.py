"""Knowing a place again, though its element has been renamed or moved."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence

from ifccheck.report.findings import Finding, PastFinding, Point, Spot

# In metres. Resizing a member moves its middle by less than this, and the next member is further off.
NEAR = 0.3


def seen_before(finding: Finding, old: PastFinding, present: set[str]) -> set[int]:
    """The indexes of the finding's instances that the earlier finding had too.

    Each earlier instance accounts for one, so a second fault in the same wall is new.
    `present` has the GUIDs of the elements that are in the model now.
    """
    same_cause = old.id == finding.id
    if not old.instances:
        return set(range(len(finding.instances))) if same_cause else set()
    now: dict[int, Spot] = dict(enumerate(finding.instances))
    then = dict(enumerate(old.instances))
    _match(now, then, lambda spot: spot.element and (spot.element, spot.point))
    _match_near(now, then)
    _match(now, then, lambda spot: spot.element and (spot.element, spot.floor))
    if same_building(finding, old):
        _match(now, then, lambda spot: not spot.element and ("floor", spot.floor))
    # A BCF tool that dropped the record of places leaves only the GUIDs, each once, and they may be stale.
    bare = {spot.element for spot in old.instances if spot.element and spot.point is None and not spot.floor}
    renamed = len(bare - present) if same_cause else 0
    strangers = list(dict.fromkeys(spot.element for spot in now.values() if spot.element not in bare))
    known = bare | set(strangers[:renamed])
    return {i for i, spot in enumerate(finding.instances) if i not in now or spot.element in known}


def same_building(finding: Finding, old: PastFinding) -> bool:
    return finding.building is None or old.building in (None, finding.building)


def any_near(points: Sequence[Point], others: Sequence[Point]) -> bool:
    return bool(_near_pairs(points, others))


def _match(now: dict[int, Spot], then: dict[int, Spot], key: Callable[[Spot], Hashable]) -> None:
    """Strike off the pairs that have the same key, unless it is empty."""
    waiting = defaultdict(list)
    for index, spot in then.items():
        if name := key(spot):
            waiting[name].append(index)
    for index, spot in list(now.items()):
        if partners := waiting.get(key(spot)):
            del now[index], then[partners.pop()]


def _match_near(now: dict[int, Spot], then: dict[int, Spot]) -> None:
    ours = [(index, spot.point) for index, spot in now.items() if spot.point]
    theirs = [(index, spot.point) for index, spot in then.items() if spot.point]
    for one, other in _near_pairs([point for _, point in ours], [point for _, point in theirs]):
        if ours[one][0] in now and theirs[other][0] in then:
            del now[ours[one][0]], then[theirs[other][0]]


def _near_pairs(points: Sequence[Point], others: Sequence[Point]) -> list[tuple[int, int]]:
    """Indexes of the pairs within reach of each other, the nearest first."""
    if not points or not others:
        return []
    from scipy.spatial import KDTree

    pairs = KDTree(points).sparse_distance_matrix(KDTree(others), NEAR, output_type="ndarray")
    return [(one, other) for one, other, _ in sorted(pairs.tolist(), key=lambda pair: pair[2])]
