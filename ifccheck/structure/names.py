"""What names say, in the languages that exports come in."""

import re
import unicodedata
from enum import Enum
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
# Things that exporters draw as beams or columns, and that hold nothing up.
SERVICE_WORDS = r"drain|down.?(pipe|spout|take)|rain.?water|gutter|afloop|\bhwa\b|fallrohr|bajante|雨水管"
CONCRETE_WALL_WORDS = r"shear|\b(lift|core|retaining) ?(core |shaft )?wall|\bvoile|剪力墙"
CIVIL_WORDS = r"\b(bridge|viaduct|flyover|culvert|brucke)\b"


class LevelName(Enum):
    """What a level's name says of it, by the words that say so."""

    BASEMENT = (
        r"basement|underground|cellar|keller|kelder|souterrain|sotano|subsolo|sous.?sol|interrato|"
        r"地下|подвал|^b\d\b"
    )
    FOUNDATION = r"found|footing|\bfdn\b|\braft\b|pile ?cap|fundament|funder|fundac|ciment|基础|фундамент"
    STILT = r"stilt|parking|lower ground|\blgf?\b"
    PLINTH = r"plinth|\bp\.?l\b"
    # Engineers name the slab over the ground floor after it.
    GROUND = (
        r"(ground|\bg\.?f\b|erdgeschoss|begane|planta baja|terreo|首层)(?!.*(roof|slab|beam|lintel|ceil))"
    )


@lru_cache(maxsize=8192)
def plain(name: str) -> str:
    """In lower case, without Latin accents, and with underscores as spaces."""
    letters = unicodedata.normalize("NFKD", name[:300].casefold().replace("_", " "))
    return "".join(letter for letter in letters if not "\u0300" <= letter <= "\u036f")


def named_class(element: Element) -> str:
    """The IFC class that an element's name or type suggests, or nothing."""
    return _class_of(f"{element.type_name} {element.name}")


def is_named(element: Element, words: str) -> bool:
    return _has(f"{element.type_name} {element.name}", words)


def level_name(name: str) -> LevelName | None:
    return next((kind for kind in LevelName if _has(name, kind.value)), None)


@lru_cache(maxsize=8192)
def _has(name: str, words: str) -> bool:
    return bool(re.search(words, plain(name)))


@lru_cache(maxsize=8192)
def _class_of(name: str) -> str:
    return next((found for found, words in CLASS_WORDS.items() if re.search(words, plain(name))), "")
