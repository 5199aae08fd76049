"""The frame under dead and imposed load. The last dimension of each array is those two cases."""

from dataclasses import dataclass

import numpy as np

from ifccheck.analysis.frame.solver import Solution
from ifccheck.analysis.frame.tributary import PointLoads
from ifccheck.geometry.mesh import Floats

DOWN = np.array([0.0, 0.0, -1.0])


@dataclass(frozen=True, eq=False)
class Gravity:
    """`springs` has the force in each spring.

    `handed` is what each element, if simply supported, hands down to its start and to its end.
    """

    springs: Floats
    handed: Floats


def under_gravity(solution: Solution, loads: PointLoads) -> Gravity:
    """Each element first carries its loads simply supported; the frame then closes the kinks."""
    frame, elements = solution.frame, solution.frame.elements
    share, count = loads.shares, len(elements)

    def summed(weights: Floats) -> Floats:
        return np.column_stack([np.bincount(loads.elements, weights * case, count) for case in loads.loads.T])

    handed = np.stack([summed(1 - share), summed(share)], axis=1)
    on_axis = (
        elements.starts[loads.elements] + share[:, None] * (elements.ends - elements.starts)[loads.elements]
    )
    aside = np.stack([summed(offset) for offset in (loads.points - on_axis).T], axis=1)
    on_joints = np.zeros((len(frame.points), 6, 2))
    for end, points in enumerate((elements.starts, elements.ends)):
        joints = elements.joints[:, end]
        # Only the heads of piers take loads off their axes.
        arms = (points - frame.points[joints])[..., None] * handed[:, end, None] + end * aside
        np.add.at(on_joints[:, 2], joints, -handed[:, end])
        np.add.at(on_joints[:, 3:], joints, np.cross(arms, DOWN, axisa=1, axisc=1))

    # The area of the free moment diagram, and its first moment about the element's middle.
    lengths = elements.lengths[:, None]
    area = summed(share * (1 - share) / 2) * lengths**2
    moment = summed(share * (1 - share) * (1 - 2 * share) / 12) * lengths**3
    bending = elements.springs[:, 3:] * lengths
    about = -np.cross([1.0, 0.0, 0.0], elements.axes @ DOWN)
    curvature = np.divide(about, bending, out=np.zeros_like(about), where=bending > 0)
    slack = np.concatenate(
        [
            np.cross(curvature, [1.0, 0.0, 0.0])[..., None] * moment[:, None],
            curvature[..., None] * area[:, None],
        ],
        axis=1,
    )
    return Gravity(solution.under_loads(on_joints.reshape(-1, 2), slack.reshape(-1, 2)), handed)
