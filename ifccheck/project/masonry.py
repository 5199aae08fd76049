"""What the project declares about its masonry. Sizes are in millimetres and strengths in MPa."""

import re
from typing import Annotated, Literal, get_args

from pydantic import AfterValidator, Field, field_validator

from ifccheck.project.base import Settings
from ifccheck.project.selector import Selector
from ifccheck.project.spelling import quote

MortarGrade = Literal["H1", "H2", "M1", "M2", "M3", "L1", "L2"]
PrecastUnit = Literal["channel", "plank", "brick-panel", "waffle"]


def _none_or(least: float) -> AfterValidator:
    def check(size: float) -> float:
        if 0 < size < least:
            raise ValueError(f"{size:g} is too small for a size in millimetres. Write 0 for none")
        return size

    return AfterValidator(check)


# The bounds catch metres or centimetres given by mistake; they are no limits of a standard.
Diameter = Annotated[float, Field(ge=4, le=50)]
DiameterOrNone = Annotated[float, Field(ge=0, le=50), _none_or(4)]
Size = Annotated[float, Field(ge=25, le=3000)]
SizeOrNone = Annotated[float, Field(ge=0, le=3000), _none_or(25)]

MIX = re.compile(r"1(:\d+(\.\d+)?){1,2}")


class DeclaredBand(Settings):
    """One band. Giving `depth` declares a band of the wall's full width that is not drawn."""

    depth: Size | None = None
    bars: int | None = Field(None, ge=0, le=20)
    diameter: Diameter | None = None
    link_diameter: DiameterOrNone | None = None
    link_spacing: Size | None = None


class DeclaredBands(Settings):
    """`roof` is also the band under each floor."""

    lintel: DeclaredBand = DeclaredBand()
    roof: DeclaredBand = DeclaredBand()
    gable: DeclaredBand = DeclaredBand()
    plinth: DeclaredBand = DeclaredBand()


class PierBars(Settings):
    """Level bars, one at each face, in the masonry beside openings of nearly the storey's height."""

    diameter: Diameter
    spacing: Size


class Precast(Settings):
    """Floors of small precast units, and what binds them."""

    unit: PrecastUnit
    anchored: bool = False
    topping: bool = False
    joint_bars: bool = False


class MasonryDeclaration(Settings):
    """The `masonry` section: what the model does not draw. What it does draw wins.

    `corner_bars` and `jamb_bars` are one diameter, or one for each storey from the bottom; 0 is none.
    `framed_openings` is true for every opening, or chooses the walls whose openings are framed.
    """

    unit_strength: float | None = Field(None, gt=0, le=200)
    hollow_blocks: bool | None = None
    mortar: str | None = None
    bar_type: Literal["deformed", "mild"] | None = None
    bands: DeclaredBands = DeclaredBands()
    corner_bars: tuple[DiameterOrNone, ...] | None = Field(None, min_length=1)
    jamb_bars: tuple[DiameterOrNone, ...] | None = Field(None, min_length=1)
    dowel_length: SizeOrNone | None = None
    pier_bars: PierBars | None = None
    framed_openings: bool | tuple[Selector, ...] = False
    floors: Literal["concrete-slab", "other"] | None = None
    precast: Precast | None = None
    roof_bracing: bool | None = None
    footings: Literal["masonry", "reinforced-concrete"] | None = None
    uneven_soil: bool = False
    stairs: Literal["separate", "sliding"] | None = None
    long_walls_calculated: bool = False
    reinforced: bool = False

    @field_validator("mortar")
    @classmethod
    def _grade_or_mix(cls, typed: str | None) -> str | None:
        if typed is None:
            return None
        text = "".join(typed.split()).upper().removeprefix("CM")
        if text not in get_args(MortarGrade) and not MIX.fullmatch(text):
            grades = ", ".join(get_args(MortarGrade))
            raise ValueError(
                f"{quote(typed)} is no mortar. Give a cement mix, such as 1:4 or 1:1:6, or one of {grades}"
            )
        return text
