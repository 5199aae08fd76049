"""Grades of concrete and of reinforcement, as people write them."""

import re
from typing import Annotated

from pydantic import BeforeValidator

from ifccheck.project.spelling import fold, quote

# Wide enough for old and for special work; a number outside them is a slip of the hand.
CONCRETE_STRENGTHS = (5, 120)
STEEL_STRENGTHS = (200, 800)


def concrete_grade(typed: object) -> str:
    """Such as "M25", from "m 25", "M-25" or 25."""
    found = re.fullmatch(r"m?(\d{1,3}(?:[.,]\d)?)", fold(typed))
    strength = float(found[1].replace(",", ".")) if found else 0
    if not CONCRETE_STRENGTHS[0] <= strength <= CONCRETE_STRENGTHS[1]:
        raise ValueError(f"{quote(typed)} is not a grade of concrete. Write it like M25")
    return f"M{strength:g}"


def steel_grade(typed: object) -> str:
    """Such as "Fe500D", from "Fe 500 D", "fe-500d" or "500D"."""
    found = re.fullmatch(r"(?:fe)?(\d{3})(d|s|sd)?", fold(typed))
    if not found or not STEEL_STRENGTHS[0] <= int(found[1]) <= STEEL_STRENGTHS[1]:
        raise ValueError(f"{quote(typed)} is not a grade of reinforcement. Write it like Fe500 or Fe500D")
    return f"Fe{int(found[1])}{(found[2] or '').upper()}"


ConcreteGrade = Annotated[str, BeforeValidator(concrete_grade)]
SteelGrade = Annotated[str, BeforeValidator(steel_grade)]
