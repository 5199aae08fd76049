"""What an element is made of, from its material, its layers, its properties and its names."""

import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from importlib.resources import files
from itertools import groupby

import yaml

from ifccheck.ifc.model import Element, Layer
from ifccheck.project.words import Substance
from ifccheck.structure.names import plain
from ifccheck.structure.part import Material

STRUCTURAL = (Substance.CONCRETE, Substance.MASONRY, Substance.STEEL, Substance.TIMBER)
USUAL = {
    Substance.CONCRETE: "reinforced concrete",
    Substance.MASONRY: "brick",
    Substance.STEEL: "steel",
    Substance.TIMBER: "timber",
    Substance.FINISH: "finish",
    Substance.LIGHT: "board or framing",
}
# A layer of metal thicker than this is framing or a profiled sheet, and mostly air.
SOLID_METAL = 0.02
# A thinner layer of concrete or masonry is a facing.
LEAST_CORE = 0.05

# Cube strengths: "M25", the second figure of "C25/30", and the Chinese "C30".
_CUBE = re.compile(r"(?<![a-z0-9])(?:m ?-?|c ?\d\d[/-]|c)(1[05]|[2-9][05]|37|67)(?![\d/.]|mm|x| ?[x*] ?\d)")
_MPA = re.compile(r"(?<![\d.])([1-9]\d)(?:\.0*)? ?(?:mpa|n/mm)")
_YIELD = re.compile(r"(?<![a-z])fe ?-?(250|415|500|550|600)")


@dataclass(frozen=True)
class Variety:
    name: str
    substance: Substance
    weight: float
    words: re.Pattern[str]


def material_of(element: Element) -> Material | None:
    """None where no name tells the substance."""
    texts = (*element.properties.values(), element.type_name, element.name)
    found = _of_layers(element.layers) or next(filter(None, map(_of_name, texts)), None)
    return graded(found, element) if found else None


def usual(substance: Substance, name: str = "", is_assumed: bool = False) -> Material:
    """The commonest material of a substance."""
    variety = _variety(USUAL[substance])
    return Material(substance, name or variety.name, variety.weight, variety.name, is_assumed=is_assumed)


def graded(material: Material, element: Element) -> Material:
    """With the grades that the material, a property or the type's name states."""
    if material.substance is not Substance.CONCRETE:
        return material
    stated = (material.name, *element.properties.values())
    fck = _first(_CUBE, stated) or _first(_MPA, stated) or _grade_in_title(element)
    fy = _first(_YIELD, (*stated, element.type_name))
    return replace(material, fck=fck, fy=fy) if fck or fy else material


def _grade_in_title(element: Element) -> float | None:
    """A bare "C25" in a name is as likely to be a column's mark, so it must follow the word for concrete."""
    for title in (element.type_name, element.name):
        for match in _CUBE.finditer(plain(title)):
            before = re.split(r"[^\w]+", plain(title)[: match.start()].strip(" -:,("))[-1]
            follows_concrete = (variety := _recognise(before)) and variety.substance is Substance.CONCRETE
            if follows_concrete or match[0].startswith("m") or "/" in match[0]:
                return float(match[1])
    return None


@lru_cache(maxsize=4096)
def _first(pattern: re.Pattern[str], texts: tuple[str, ...]) -> float | None:
    return next((float(match[1]) for text in texts if (match := pattern.search(plain(text)))), None)


@lru_cache(maxsize=4096)
def _of_layers(layers: tuple[Layer, ...]) -> Material | None:
    read = [(layer, _recognise(plain(layer.name)) or _recognise(plain(layer.category))) for layer in layers]
    known = [(layer, variety) for layer, variety in read if variety]
    if not known:
        return None
    if len(layers) == 1 or not all(layer.thickness is not None for layer in layers):
        layer, variety = min(known, key=lambda pair: list(Substance).index(pair[1].substance))
        return Material(variety.substance, layer.name, variety.weight, variety.name)
    return _layered([(layer, _as_layer(layer, variety)) for layer, variety in read])


def _layered(layers: list[tuple[Layer, Variety | None]]) -> Material | None:
    """The substance is that of the thickest structural core, and the weight is that of all layers."""
    runs = [list(run) for _, run in groupby(layers, key=lambda pair: pair[1] and pair[1].substance)]

    def depth(run: list[tuple[Layer, Variety | None]]) -> float:
        return sum(layer.thickness or 0.0 for layer, _ in run)

    def rank(run: list[tuple[Layer, Variety | None]]) -> tuple[int, float]:
        variety = run[0][1]
        substance = variety.substance if variety and depth(run) >= LEAST_CORE else None
        bears = substance in STRUCTURAL or (variety is None and depth(run) >= 2 * LEAST_CORE)
        return (bears + (substance is Substance.CONCRETE and depth(run) >= 2 * LEAST_CORE), depth(run))

    core = max(runs, key=rank)
    layer, variety = core[0]
    if variety is None:
        # An unnamed core between concrete faces is concrete; between plaster faces it could be anything.
        layer, variety = next((p for p in layers if p[1] and p[1].substance in STRUCTURAL), (layer, None))
        core = layers
    if variety is None or not depth(layers):
        return None
    unnamed = _variety("finish").weight if core is not layers else variety.weight
    weight = sum((item.thickness or 0.0) * (v.weight if v else unnamed) for item, v in layers) / depth(layers)
    return Material(variety.substance, layer.name, weight, variety.name, core=depth(core) / depth(layers))


def _as_layer(layer: Layer, variety: Variety | None) -> Variety | None:
    is_metal = variety is not None and variety.name in ("steel", "aluminium")
    return _variety("board or framing") if is_metal and (layer.thickness or 0.0) > SOLID_METAL else variety


def _of_name(name: str) -> Material | None:
    """From a name that is not a material's, where "C24" or "Block A" is only a mark."""
    variety = _recognise(re.sub(r"\bc ?\d+\b(?!/)|\bblock [a-z0-9]\b", " ", plain(name)))
    return Material(variety.substance, variety.name, variety.weight, variety.name) if variety else None


@lru_cache(maxsize=8192)
def _recognise(name: str) -> Variety | None:
    return next((variety for variety in _varieties() if variety.words.search(name)), None)


def _variety(name: str) -> Variety:
    return next(variety for variety in _varieties() if variety.name == name)


@cache
def _varieties() -> tuple[Variety, ...]:
    rows = yaml.safe_load(files(__package__).joinpath("materials.yaml").read_text(encoding="utf-8"))
    return tuple(
        Variety(row["variety"], Substance(row["substance"]), row["weight"], re.compile(row["words"]))
        for row in rows
    )
