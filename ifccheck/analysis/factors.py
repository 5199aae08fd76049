"""The importance and response reduction factors, and the spectrum that follows from them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ifccheck.analysis.layout import AXES, StoreyLayout, is_braced_frame
from ifccheck.analysis.spectrum import Spectrum
from ifccheck.project.words import Soil, Substance, System

MASONRY_VARIANTS = {
    "plain": "masonry without bands",
    "banded": "masonry with bands",
    "barred": "masonry with bands and vertical bars",
    "reinforced": "reinforced masonry",
}
FRAMED_ROWS = {
    "rc-frame": "RC moment frames",
    "rc-wall": "RC walls",
    "rc-dual": "RC walls and frames",
    "flat-slab": "flat slabs",
    "steel-frame": "steel moment frames",
    "braced-steel-frame": "braced steel frames",
}
ROW_OF_COLUMNS = {
    Substance.CONCRETE: "rc-frame",
    Substance.STEEL: "steel-frame",
    Substance.MASONRY: "masonry",
    Substance.TIMBER: "timber",
}


@dataclass(frozen=True)
class Factor:
    """`reason` completes "for ...". An estimated factor rests on a count that we made up."""

    value: float
    reason: str
    is_estimated: bool = False


def importance_factor(table: Mapping[str, Any], occupancy: str, floor_area: float) -> Factor:
    """The least I for a use, and for the crowd that `floor_area` (m2, all storeys) holds."""
    use = f"{occupancy} use"
    if occupancy in table["by_use"]:
        return Factor(table["by_use"][occupancy], use)
    if occupancy not in table.get("crowded", {}):
        return Factor(table["ordinary"], use)
    people = round(floor_area / table["area_per_person"])
    value = table["crowded"][occupancy] if people > table["crowd"] else table["ordinary"]
    return Factor(value, f"{use} by about {people} people, at one to {table['area_per_person']:g} m²", True)


def reduction_rows(system: System, storeys: Sequence[StoreyLayout]) -> tuple[str, ...]:
    """The rows of the table of R that a building falls under."""
    if system is System.STEEL_FRAME:
        braced = {is_braced_frame(storeys, axis) for axis in AXES}
        return tuple("braced-steel-frame" if way else "steel-frame" for way in sorted(braced))
    if system is not System.MIXED:
        return (system,)
    rows = {
        ROW_OF_COLUMNS.get(member.material.substance, "timber")
        for storey in storeys
        for member in (*storey.columns, *storey.bearing_walls)
    }
    rows |= {"rc-wall" for storey in storeys if storey.shear_walls}
    return tuple(sorted(rows)) or ("timber",)


def reduction_factor(table: Mapping[str, Any], rows: Iterable[str], ductile: bool, masonry: str) -> Factor:
    """The lowest R among `rows`. `masonry` is one of `MASONRY_VARIANTS`."""
    variant = "ductile" if ductile else "ordinary"

    def of_row(row: str) -> Factor:
        if row == "masonry":
            return Factor(table[row][masonry], MASONRY_VARIANTS[masonry])
        return Factor(table[row][variant], f"{variant} {FRAMED_ROWS[row]}" if row in FRAMED_ROWS else row)

    return min(map(of_row, rows), key=lambda factor: factor.value)


def design_spectrum(
    tables: Mapping[str, Any],
    soil: Soil,
    z: float,
    importance: float,
    reduction: float,
    is_steel: bool = False,
) -> Spectrum:
    """The spectrum of one soil, scaled by (Z/2)(I/R) as the edition has it."""
    shape, rules = tables["spectrum"], tables["coefficient"]
    ratio = min(importance / reduction, rules.get("greatest_importance_ratio", float("inf")))
    damping = rules.get("steel_damping", 1.0) if is_steel else 1.0
    return Spectrum(
        shape["plateau"],
        shape["rise"],
        shape["corner"][soil],
        shape["decay"][soil],
        shape["tail"],
        rules["static_from"],
        z / 2 * ratio * damping,
        z * rules.get("least_when_stiff", 0.0),
    )


def vertical_coefficient(table: Mapping[str, Any], spectrum: Spectrum, ah: float) -> float:
    """Av: a share of the spectrum's plateau in 2016, and of the building's own Ah in 2002."""
    horizontal = spectrum.factor * spectrum.plateau if table["vertical_of"] == "plateau" else ah
    return float(table["vertical_share"] * horizontal)
