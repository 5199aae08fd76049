"""What names say, in the languages that exports come in."""

import re
import unicodedata
from functools import lru_cache

from ifccheck.ifc.model import Element

CLASS_WORDS = {
    "IfcCovering": r"cladding|decor|cornice|mould|coping|饰|压顶",
    "IfcFooting": r"footing|foundation|\bpiles?\b|\braft\b|fundament|funder|fundac|zapata|sapata|semelle|"
    r"基础|承台|桩|фундамент",
    "IfcStair": r"stair|\bsteps?\b|treppe|\btrap\b|escal|楼梯|台阶|лестниц",
    "IfcTank": r"\btank\b|\boht\b|水箱",
    "IfcBeam": r"beam|\bband\b|lintel|girder|balk|trager|unterzug|\bviga|poutre|trave|梁|балк",
    "IfcColumn": r"column|pillar|stutze|kolom|pilar|poteau|柱|колонн",
    "IfcWall": r"\bwall|\bwand|\bmur|parede|墙|стен",
    "IfcSlab": r"slab|\bdecke|vloer|\blosa|\blaje|dalle|楼板|плита",
}
BASEMENT_WORDS = (
    r"basement|cellar|keller|kelder|souterrain|sotano|subsolo|sous.?sol|interrato|地下|подвал|^b\d\b"
)


@lru_cache(maxsize=8192)
def plain(name: str) -> str:
    """In lower case, without Latin accents, and with underscores as spaces."""
    letters = unicodedata.normalize("NFKD", name[:300].casefold().replace("_", " "))
    return "".join(letter for letter in letters if not "\u0300" <= letter <= "\u036f")


def named_class(element: Element) -> str:
    """The IFC class that an element's name or type suggests, or nothing."""
    return _class_of(f"{element.type_name} {element.name}")


def names_basement(name: str) -> bool:
    return bool(re.search(BASEMENT_WORDS, plain(name)))


@lru_cache(maxsize=8192)
def _class_of(name: str) -> str:
    return next((found for found, words in CLASS_WORDS.items() if re.search(words, plain(name))), "")
