"""The project file. None means not given, so that each default can be listed where it is used."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ifccheck.errors import CheckError
from ifccheck.project.base import BadKey, Settings
from ifccheck.project.declared import DeclaredDesign
from ifccheck.project.detailing import Detailing
from ifccheck.project.grades import ConcreteGrade, SteelGrade
from ifccheck.project.masonry import MasonryDeclaration
from ifccheck.project.selector import Selector
from ifccheck.project.towns import find_town, unknown_town
from ifccheck.project.waiver import Waiver
from ifccheck.project.words import Role, Soil, Substance, System, Zone

Occupancy = Literal[
    "residential", "hotel", "office", "shop", "mall", "school", "educational", "hospital", "assembly",
    "industrial", "warehouse", "garage", "lifeline",
]  # fmt: skip

# Bounds that no real building passes. They catch slips of unit, such as kg/m2 for kN/m2 or mm for m.
Load = Annotated[float, Field(ge=0, le=50)]
FloorNumber = Annotated[int, Field(ge=1, le=300)]


class Codes(Settings):
    is1893: Literal[2016, 2002] = 2016
    is13920: Literal[2016, 1993] = 2016
    is4326: Literal[1993] = 1993


class FloorLoads(Settings):
    """In kN/m2."""

    imposed: Load | None = None
    finishes: Load | None = None
    partitions: Load | None = None


class Loads(FloorLoads):
    """`floors` gives other loads for some floors, by number."""

    roof_finishes: Load | None = None
    floors: dict[FloorNumber, FloorLoads] = Field(default_factory=dict)


class Materials(Settings):
    """For where the model is silent. Grades are kept as "M25" and "Fe500D"; weights are in kN/m3."""

    concrete: ConcreteGrade | None = None
    steel: SteelGrade | None = None
    masonry_weight: float | None = Field(None, ge=3, le=35)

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
    grade: ConcreteGrade | None = None
    unit_weight: float | None = Field(None, gt=0, le=120)

    @model_validator(mode="after")
    def _sets_something(self) -> Self:
        if (self.role, self.material, self.grade, self.unit_weight) == (None,) * 4:
            raise ValueError("An override needs a role, material, grade or unit_weight to set")
        return self


class Project(Settings):
    """`ductile` claims or disclaims the ductile variant of the system, and `reduction` is R."""

    version: Literal[1] = 1
    name: str | None = None
    zone: Zone | None = None
    town: str | None = None
    soil: Soil | None = None
    occupancy: Occupancy | None = None
    importance: float | None = Field(None, ge=1, le=3)
    infill: Literal["none"] | None = None
    system: System | None = None
    ductile: bool | None = None
    reduction: float | None = Field(None, ge=1, le=6)
    base_level: float | None = Field(None, ge=-500, le=9000)
    codes: Codes = Codes()
    loads: Loads = Loads()
    materials: Materials = Materials()
    overrides: tuple[Override, ...] = ()
    masonry: MasonryDeclaration = MasonryDeclaration()
    detailing: Detailing = Detailing()
    declared: DeclaredDesign = DeclaredDesign()
    waivers: tuple[Waiver, ...] = ()

    @model_validator(mode="after")
    def _town_agrees_with_zone(self) -> Self:
        town = find_town(self.town or "")
        if self.town and town is None and self.zone is None:
            raise BadKey("town", unknown_town(self.town))
        if town and self.zone and list(Zone).index(self.zone) < list(Zone).index(town.zone):
            raise BadKey(
                "zone",
                f"Zone {self.zone} is given, but {town.name} is listed in zone {town.zone}. "
                "Correct the zone, or leave out the town if the site lies in another zone.",
            )
        return self

    @property
    def seismic_zone(self) -> Zone:
        """The zone as given, or the town's."""
        if self.zone is not None:
            return self.zone
        if town := find_town(self.town or ""):
            return town.zone
        raise CheckError("No seismic zone is given. Add --zone or --town, or put it in the project file.")

    @property
    def zone_note(self) -> str | None:
        """What the report should say about where the zone came from."""
        town = find_town(self.town or "")
        if town is None or self.zone == town.zone:
            return None
        if self.zone:
            return f"Zone {self.zone} is used as given, though {town.name} is listed in zone {town.zone}."
        return (
            f"Zone {town.zone} is that of {town.name} in the list of towns of IS 1893:2002, "
            f"taken to hold for 2016 too. {town.caution}"
        ).strip()
