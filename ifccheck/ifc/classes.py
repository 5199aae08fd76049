"""Which IFC classes can be structure or weight."""

PART = "IfcBuildingElementPart"
PROXY = "IfcBuildingElementProxy"
ASSEMBLY = "IfcElementAssembly"
CURTAIN_WALL = "IfcCurtainWall"
COVERING = "IfcCovering"

_CLASSES = (
    *(PART, PROXY, ASSEMBLY, CURTAIN_WALL, COVERING),
    *("IfcColumn", "IfcBeam", "IfcMember", "IfcWall", "IfcSlab", "IfcRoof", "IfcPlate"),
    *("IfcFooting", "IfcPile", "IfcStair", "IfcStairFlight", "IfcRamp", "IfcRampFlight"),
    *("IfcChimney", "IfcTank", "IfcShadingDevice"),
)

PLAIN_CLASS: dict[str, str] = {
    **{f"{name}{case}".upper(): name for name in _CLASSES for case in ("", "StandardCase", "ElementedCase")},
    "IFCFLOWSTORAGEDEVICE": "IfcTank",  # IFC2X3 has no other class for a tank.
    "IFCDEEPFOUNDATION": "IfcPile",
    "IFCCAISSONFOUNDATION": "IfcPile",
    "IFCBUILTELEMENT": PROXY,
}
"""From a class as files spell it to the name that an `Element` carries."""
