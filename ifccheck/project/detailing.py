"""What the project declares about its concrete members."""

from pydantic import Field

from ifccheck.project.base import Settings
from ifccheck.project.selector import Selector


class Detailing(Settings):
    """The `detailing` section.

    `gravity_columns` are outside the lateral system. `confined_columns` have confining links over
    their whole height. `steel_elongation` is the least that the mill certificates show, in per cent.
    """

    gravity_columns: tuple[Selector, ...] = ()
    confined_columns: tuple[Selector, ...] = ()
    steel_elongation: float | None = Field(None, ge=1, le=50)
