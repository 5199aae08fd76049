"""A building's figures, as the JSON report and the writers get them.

Lists over the height run from the lowest floor up. Points and elevations are in the file's
coordinates. What could not be worked out is None.
"""

from pydantic import BaseModel, ConfigDict

Point = tuple[float, float]


class Figures(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class FloorLoads(Figures):
    """Allowances on the floor's area. `imposed_share` of the imposed load is seismic weight."""

    finishes_kN_m2: float
    partitions_kN_m2: float
    imposed_kN_m2: float
    imposed_share: float


class FloorFigures(Figures):
    """`height_m` is above the base. `weights_kN` splits the seismic weight by its source."""

    name: str
    elevation_m: float
    height_m: float
    storey_height_m: float
    area_m2: float
    weight_kN: float
    weights_kN: dict[str, float]
    loads: FloorLoads
    centre_of_mass: Point
    centre_of_rigidity: Point | None = None


class MaterialFigures(Figures):
    """A material as it was weighed, by net volume, footings included."""

    name: str
    unit_weight_kN_m3: float
    volume_m3: float
    weight_kN: float


class Mode(Figures):
    """The masses are shares of the whole, and `mass_torsion` of the polar inertia."""

    period_s: float
    mass_x: float
    mass_y: float
    mass_torsion: float


class Step(Figures):
    """One line of a calculation: `symbol` = `working` = `result`, all ready to print."""

    title: str
    clause: str
    symbol: str
    working: str
    result: str


class DirectionFigures(Figures):
    """Shaking along one of the building's axes.

    `period_s` is the standard's approximate period, and `steps` lead from it to the base shear.
    The floor forces are the base shear shared in proportion to `weight_height2_kNm2`.
    Stiffness and `static_drift_ratio` are the bare model's, at the centre of mass.
    `drift_ratio` is what the drift rule judges, at the worst edge, against `drift_limit`.
    `irregular_drift_limit` is the tighter one that the edition sets for some irregular buildings.
    `infilled_stiffness_kN_m` is from the model with struts, where infill is drawn. A storey is
    soft below `least_stiffness_kN_m` and weak below `least_strength_kN`; the top one has neither.
    `frame_share` is the part of each storey's shear that the frames take, beside the walls.
    The dynamic figures are before scaling by `dynamic_scale`.
    """

    period_s: float
    sa_g: float
    ah: float
    base_shear_kN: float
    steps: tuple[Step, ...]
    weight_height2_kNm2: tuple[float, ...]
    floor_forces_kN: tuple[float, ...]
    storey_shear_kN: tuple[float, ...]
    drift_limit: float
    irregular_drift_limit: float | None = None
    storey_strength_kN: tuple[float, ...] | None = None
    least_strength_kN: tuple[float | None, ...] | None = None
    storey_stiffness_kN_m: tuple[float, ...] | None = None
    infilled_stiffness_kN_m: tuple[float, ...] | None = None
    least_stiffness_kN_m: tuple[float | None, ...] | None = None
    static_drift_ratio: tuple[float, ...] | None = None
    drift_ratio: tuple[float, ...] | None = None
    frame_share: tuple[float, ...] | None = None
    torsion_ratio: float | None = None
    dynamic_base_shear_kN: float | None = None
    dynamic_storey_shear_kN: tuple[float, ...] | None = None
    dynamic_scale: float | None = None


class SeismicFigures(Figures):
    """`steps` give the weight and the factors that both directions share.

    `spectrum` has (period in s, Sa/g) points for the soil used. `not_analysed` says what the 3D
    analysis needs, where it could not be made.
    """

    zone: str
    soil: str
    zone_factor: float
    importance: float
    reduction: float
    ductile: bool
    av: float
    weight_kN: float
    steps: tuple[Step, ...]
    spectrum: tuple[Point, ...]
    x: DirectionFigures
    y: DirectionFigures
    modes: tuple[Mode, ...] = ()
    not_analysed: str | None = None


class BasisItem(Figures):
    """One item of the Structural Design Basis Report, with where its value came from."""

    item: str
    value: str
    source: str


class DeclaredItem(Figures):
    """A value that the engineer declares beside the model's, and the rule that compares them."""

    item: str
    declared: str
    computed: str
    rule: str


class BuildingFigures(Figures):
    """The building's X axis lies `axes_angle_deg` anticlockwise from the file's.

    `plan_m` is its size at the plinth along X and Y. `seismic` is None where no zone is given.
    """

    name: str
    system: str
    system_reason: str
    base_m: float
    height_m: float
    plan_m: Point
    axes_angle_deg: float
    basements: int
    notes: tuple[str, ...]
    floors: tuple[FloorFigures, ...]
    materials: tuple[MaterialFigures, ...]
    seismic: SeismicFigures | None = None
    design_basis: tuple[BasisItem, ...] = ()
    declared: tuple[DeclaredItem, ...] = ()
