"""The words that the project file, the structure and the report share."""

from enum import StrEnum


class Zone(StrEnum):
    II = "II"
    III = "III"
    IV = "IV"
    V = "V"


class Soil(StrEnum):
    ROCK = "rock"
    MEDIUM = "medium"
    SOFT = "soft"


class Role(StrEnum):
    COLUMN = "column"
    BEAM = "beam"
    BRACE = "brace"
    SLAB = "slab"
    SHEAR_WALL = "shear-wall"
    BEARING_WALL = "bearing-wall"
    INFILL = "infill"
    PARTITION = "partition"
    PARAPET = "parapet"
    BAND = "band"
    FOOTING = "footing"
    STAIR = "stair"
    FINISH = "finish"
    IGNORED = "ignored"


class System(StrEnum):
    RC_FRAME = "rc-frame"
    RC_WALL = "rc-wall"
    RC_DUAL = "rc-dual"
    FLAT_SLAB = "flat-slab"
    STEEL_FRAME = "steel-frame"
    MASONRY = "masonry"
    TIMBER = "timber"
    MIXED = "mixed"


class Substance(StrEnum):
    """What an element is made of. `LIGHT` is glass, board, insulation, sheeting and the like."""

    CONCRETE = "concrete"
    MASONRY = "masonry"
    STEEL = "steel"
    TIMBER = "timber"
    FINISH = "finish"
    LIGHT = "light"


_ZONE_NUMBERS = {"2": Zone.II, "3": Zone.III, "4": Zone.IV, "5": Zone.V}
_SOIL_NAMES = {
    Soil.ROCK: ("rock", "i", "1", "hard", "rockorhard"),
    Soil.MEDIUM: ("medium", "ii", "2", "stiff", "mediumorstiff"),
    Soil.SOFT: ("soft", "iii", "3"),
}

# What else people call them, in lower case and without spaces or hyphens.
OTHER_NAMES: dict[type, dict[str, StrEnum]] = {
    Zone: {
        lead + name: zone
        for digit, zone in _ZONE_NUMBERS.items()
        for name in (digit, zone.lower())
        for lead in ("", "zone", "seismiczone")
    },
    Soil: {
        form.format(name): soil
        for soil, names in _SOIL_NAMES.items()
        for name in names
        for form in ("{}", "type{}", "soil{}", "soiltype{}", "{}soil")
    },
    Substance: {"rcc": Substance.CONCRETE, "brick": Substance.MASONRY, "wood": Substance.TIMBER},
}
