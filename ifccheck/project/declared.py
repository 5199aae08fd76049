"""The design values that the engineer declares, as on the Structural Design Basis Report."""

from typing import Annotated, Any

from pydantic import Field, model_validator

from ifccheck.project.base import Settings
from ifccheck.project.words import Zone

# The bounds catch a percentage or the wrong unit; they are no limits of a standard.
Seconds = Annotated[float, Field(gt=0, le=20)]
Coefficient = Annotated[float, Field(gt=0, le=1)]


class EachWay(Settings):
    """A value along the building's X and Y axes. One number stands for both."""

    x: float | None = Field(None, gt=0)
    y: float | None = Field(None, gt=0)

    @model_validator(mode="before")
    @classmethod
    def _one_for_both(cls, value: Any) -> Any:
        return {"x": value, "y": value} if isinstance(value, int | float | str) else value

    def along(self, axis: int) -> float | None:
        return self.y if axis else self.x


class Periods(EachWay):
    x: Seconds | None = None
    y: Seconds | None = None


class Coefficients(EachWay):
    x: Coefficient | None = None
    y: Coefficient | None = None


class DeclaredDesign(Settings):
    """The `declared` section, in seconds and kN. It is compared with the model, and changes no figure.

    `building` says which building it is for, counting from 1, tallest first.
    """

    building: int = Field(1, ge=1)
    zone: Zone | None = None
    zone_factor: Coefficient | None = None
    importance: float | None = Field(None, gt=0, le=10)
    reduction: float | None = Field(None, gt=0, le=20)
    weight: float | None = Field(None, gt=0)
    period: Periods = Periods()
    ah: Coefficients = Coefficients()
    base_shear: EachWay = EachWay()
