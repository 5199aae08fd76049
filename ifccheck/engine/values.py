"""Values that are not known, and how close two numbers must be to count as equal."""

import math
from typing import NamedTuple

# Drawings are dimensioned in whole millimetres, so lengths that round to each other are equal.
LENGTH_TOLERANCE = 0.5
# Finer than any figure of a standard, and coarser than the noise of meshing and solving.
RELATIVE_TOLERANCE = 1e-3


class Unknown(NamedTuple):
    """Stands for a value that `needs` would settle. With `cases`, it is known for each of them."""

    needs: str
    cases: tuple[str, ...] = ()


UNDEFINED = Unknown("a check by hand, as the rule's formula has no answer here (it divides by zero, say)")


def first_unknown(*values: object) -> Unknown:
    """The unknown to pass on. One with cases comes first, since trying them may settle the rule."""
    found = None
    for value in values:
        if type(value) is Unknown:
            if value.cases:
                return value
            found = found or value
    return found or UNDEFINED


def same_length(a: float, b: float) -> bool:
    return a == b or abs(a - b) < LENGTH_TOLERANCE


def same_number(a: float, b: float) -> bool:
    return a == b or math.isclose(a, b, rel_tol=RELATIVE_TOLERANCE, abs_tol=1e-12)
