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
