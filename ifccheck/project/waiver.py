"""Findings that someone has accepted."""

from datetime import date
from typing import Self

from pydantic import Field, field_validator, model_validator

from ifccheck.project.base import Settings


class Waiver(Settings):
    """Accepts a rule's findings wherever every one of `element`, `floor` and `building` given matches.

    `building` counts from 1, as people see it. The waiver holds up to and including `expires`.
    """

    rule: str = Field(min_length=1)
    element: str | None = Field(None, min_length=1)
    floor: int | None = Field(None, ge=1)
    building: int | None = Field(None, ge=1)
    reason: str = Field(min_length=1)
    by: str = Field(min_length=1)
    expires: date | None = None

    @field_validator("rule")
    @classmethod
    def _in_lower_case(cls, rule: str) -> str:
        return rule.lower().replace(" ", "")

    @model_validator(mode="after")
    def _has_a_place(self) -> Self:
        if self.element is None and self.floor is None and self.building is None:
            raise ValueError("A waiver needs an element, a floor or a building")
        return self
