"""The grades that bars' materials name."""

import re
from collections.abc import Iterable

from ifccheck.project.grades import STEEL_STRENGTHS

_INDIAN = re.compile(
    r"(?<![a-z])(?:fe|tmt|hysd)[ _-]?(\d{3})(?:[ _-]?(sd|d|s)(?![a-z]))?(?!\d)", re.IGNORECASE
)
# Other countries' names give the yield strength too: B500B, HRB400, BSt 500, CA-50.
_FOREIGN = re.compile(r"(?<![a-z])(?:(?:b|bst|hrb|hpb)[ _-]?(\d{3})|ca[ _-]?(\d\d))(?!\d)", re.IGNORECASE)


def grades(materials: Iterable[str]) -> tuple[str | None, ...]:
    found = {_grade(material) for material in set(materials)}
    return tuple(sorted(found, key=lambda grade: grade or "")) or (None,)


def _grade(material: str) -> str | None:
    if match := _INDIAN.search(material):
        strength, suffix = int(match[1]), (match[2] or "").upper()
    elif match := _FOREIGN.search(material):
        strength, suffix = int(match[1] or f"{match[2]}0"), ""
    else:
        return None
    return f"Fe{strength}{suffix}" if STEEL_STRENGTHS[0] <= strength <= STEEL_STRENGTHS[1] else None
