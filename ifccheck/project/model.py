"""The project file. None means not given, so that each default can be listed where it is used."""

from typing import Literal

from pydantic import Field

from ifccheck.errors import CheckError
from ifccheck.project.base import Settings
from ifccheck.project.declared import DeclaredDesign
from ifccheck.project.detailing import Detailing
from ifccheck.project.masonry import MasonryDeclaration
from ifccheck.project.selector import Selector
from ifccheck.project.waiver import Waiver
from ifccheck.project.words import Role, Soil, Substance, System, Zone

Occupancy = Literal[
    "residential", "hotel", "office", "shop", "mall", "school", "educational", "hospital", "assembly",
    "industrial", "warehouse", "garage", "lifeline",
]  # fmt: skip


class Codes(Settings):
    is1893: Literal[2016, 2002] = 2016
    is13920: Literal[2016, 1993] = 2016
    is4326: Literal[1993] = 1993


class FloorLoads(Settings):
    """In kN/m2."""

    imposed: float | None = Field(None, ge=0)
    finishes: float | None = Field(None, ge=0)
    partitions: float | None = Field(None, ge=0)


class Loads(FloorLoads):
    """`floors` gives other loads for some floors, by number."""

    roof_finishes: float | None = Field(None, ge=0)
    floors: dict[int, FloorLoads] = Field(default_factory=dict)


class Materials(Settings):
    """For where the model is silent. Grades are kept as "M25" and "Fe500D"; weights are in kN/m3."""

    concrete: str | None = None
    steel: str | None = None
    masonry_weight: float | None = Field(None, gt=0)

    @property
    def fck(self) -> float | None:
        return float(self.concrete[1:]) if self.concrete else None

    @property
    def fy(self) -> float | None:
        return float(self.steel[2:5]) if self.steel else None


class Override(Settings):
    """Sets the role or the material of the elements that `match` chooses."""

    match: Selector
    role: Role | None = None
    material: Substance | None = None
    grade: str | None = None
    unit_weight: float | None = Field(None, gt=0)


class Project(Settings):
    """`ductile` claims or disclaims the ductile variant of the system, and `reduction` is R."""

    version: Literal[1] = 1
    name: str | None = None
    zone: Zone | None = None
    town: str | None = None
    soil: Soil | None = None
    occupancy: Occupancy | None = None
    importance: float | None = Field(None, gt=0)
    infill: Literal["none"] | None = None
    system: System | None = None
    ductile: bool | None = None
    reduction: float | None = Field(None, gt=0)
    base_level: float | None = None
    codes: Codes = Codes()
    loads: Loads = Loads()
    materials: Materials = Materials()
    overrides: tuple[Override, ...] = ()
    masonry: MasonryDeclaration = MasonryDeclaration()
    detailing: Detailing = Detailing()
    declared: DeclaredDesign = DeclaredDesign()
    waivers: tuple[Waiver, ...] = ()

    @property
    def seismic_zone(self) -> Zone:
        """The zone as given, or the town's."""
        if self.zone is None:
            raise CheckError("No seismic zone is given. Add --zone or --town, or put it in the project file.")
        return self.zone
