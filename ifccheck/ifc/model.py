"""What is read from IFC files, in the files' world coordinates and in metres."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ifccheck.geometry.mesh import Floats, Mesh, Point2


@dataclass(frozen=True)
class SourceFile:
    name: str
    sha256: str
    schema: str
    application: str
    project_guid: str
    project_name: str


@dataclass(frozen=True)
class Storey:
    """A level as the file lists it, which need not be a floor."""

    name: str
    elevation: float
    source: int


@dataclass(frozen=True)
class GridLine:
    name: str
    start: Point2
    end: Point2


@dataclass(frozen=True)
class Layer:
    """One material of an element. `thickness` is known only in a layer set."""

    name: str
    thickness: float | None = None
    category: str = ""


@dataclass(frozen=True, eq=False)
class Element:
    """A physical element that could be structure or weight. Bars, openings and services are not.

    `ifc_class` has no StandardCase or ElementedCase suffix. An element with no body of its own
    that is made of parts is given as those parts, each with `whole` set, and with the whole's
    class, storey, materials and properties wherever the part has none of its own.
    `properties` holds the text of those that may name a grade, a material or a strength.
    `mesh` is None where no body could be had, and `problem` then says why; `problem` is also set
    beside a mesh that is open. `source` indexes `Model.files`.
    """

    guid: str
    ifc_class: str
    mesh: Mesh | None
    name: str = ""
    type_name: str = ""
    predefined_type: str = ""
    mark: str = ""
    layers: tuple[Layer, ...] = ()
    load_bearing: bool | None = None
    is_external: bool | None = None
    properties: Mapping[str, str] = field(default_factory=dict)
    storey: Storey | None = None
    whole: "Whole | None" = None
    source: int = 0
    problem: str = ""


@dataclass(frozen=True)
class Whole:
    """The element that another is a part of: a wall, stair, roof, curtain wall or assembly."""

    guid: str
    ifc_class: str
    name: str


@dataclass(frozen=True, eq=False, slots=True)
class Bar:
    """One reinforcing bar as its centre line (n x 3, arcs in short chords) and its radius."""

    guid: str
    points: Floats
    radius: float
    material: str = ""


@dataclass(frozen=True, eq=False, slots=True)
class UnreadBar:
    """A bar element with no centre line. `bounds` is its lowest and highest corner, if known."""

    guid: str
    reason: str
    bounds: Floats | None = None


@dataclass(frozen=True, eq=False)
class Model:
    """One or more files, federated."""

    files: tuple[SourceFile, ...]
    elements: tuple[Element, ...]
    storeys: tuple[Storey, ...] = ()
    grid: tuple[GridLine, ...] = ()
    bars: tuple[Bar, ...] = ()
    unread_bars: tuple[UnreadBar, ...] = ()
