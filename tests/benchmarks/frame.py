"""Times the frame model and its modes against OpenSeesPy on the same frame.

python -m tests.benchmarks.frame ../shared/towers/tower-large.ifc
"""

import sys
import time
from dataclasses import dataclass
from pathlib import Path

from ifccheck.facts.frame import floor_masses, modes
from tests.support.opensees import Peer
from tests.support.surveying import survey_of

MODES = 12
TARGET = 5.0
# Periods further apart than this mean that the two programs did not solve the same frame.
SAME_FRAME = 0.01


@dataclass(frozen=True)
class Timing:
    """In seconds of processor time. `difference` is the largest relative one between the periods."""

    ours: float
    theirs: float
    difference: float

    @property
    def ratio(self):
        return self.theirs / self.ours


def measure(path):
    """Both start from the members and the floor masses; reading the file is not timed."""
    scope = survey_of(path).scopes[0]
    masses = floor_masses(scope)
    start = time.process_time()
    ours = [mode.period for mode in modes(scope)[:MODES]]
    middle = time.process_time()
    theirs = Peer(scope.building, masses).periods(MODES)
    end = time.process_time()
    return Timing(
        middle - start, end - middle, max(abs(a / b - 1) for a, b in zip(ours, theirs, strict=True))
    )


if __name__ == "__main__":
    found = measure(Path(sys.argv[1]))
    print(f"ifccheck {found.ours:.2f} s, OpenSeesPy {found.theirs:.2f} s: {found.ratio:.1f} times as fast")
    print(f"The first {MODES} periods differ by {found.difference:.1e} at most")
    sys.exit(found.ratio < TARGET or found.difference > SAME_FRAME)
