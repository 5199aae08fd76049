"""What a column's heading means."""

import re
from dataclasses import dataclass
from functools import lru_cache

from ifccheck.project.schedule.notation import plain

KEYS = ("mark", "name", "type", "guid")
IGNORED = "ignored"
OTHER_MEMBERS = re.compile(
    r"\b(?:slabs?|footings?|foundations?|rafts?|piles?|stairs?|staircases?|lintels?)\b"
)

_LINK = r"\b(?:links?|stirrups?|stps?|strps?|binders?|ties?|hoops?|rings?|shear (?!wall)|transverse)"
_CONFINED = r"\b(?:confin\w+|close|hinge|special)"
_LAP = r"\b(?:lap(?:s|ped)?|splices?)\b"
_BOUNDARY = r"\b(?:boundary|be)\b"
_MARK = r"(?:marks?|marked|marking|mkd|id|label|tag|ref|designation)"
_MEMBER = r"(?:rcc? )?(?:shear )?(?:beams?|col(?:umn)?s?|walls?|piers?|member|element)"


def _all(*patterns: str) -> re.Pattern[str]:
    return re.compile("".join(f"(?=.*(?:{pattern}))" for pattern in patterns))


# The first that fits is taken, so the particular comes before the general.
_FIELDS = (
    (IGNORED, _all(r"\b(?:remarks?|notes?|comments?|skin|sketch|concrete|mix)\b")),
    (IGNORED, _all(r"\bside\b", rf"^(?!.*(?:\b(?:top|bottom|left|right|long|short|main)\b|{_LINK}))")),
    (IGNORED, _all(r"\bside face\b")),
    (IGNORED, _all(r"^(?:s|sl|sr|serial) no$")),
    ("guid", _all(r"\b(?:ifc ?)?(?:guid|global ?id)\b")),
    ("kind", _all(r"^(?:member )?(?:kind|category)$")),
    ("mark", _all(rf"^(?:(?:{_MEMBER}|type) ?)?{_MARK}(?: nos?)?$")),
    ("mark", _all(rf"^{_MEMBER}(?: (?:nos?|numbers?))?$")),
    ("name", _all(rf"^(?:{_MEMBER} ?)?name$")),
    ("type", _all(rf"^(?:{_MEMBER} ?|family and )?type(?: name)?$")),
    ("floor", _all(r"^(?:at )?(?:(?:floors?|stor(?:eys?|y|ies)|levels?) ?)+(?:nos?|name)?$")),
    ("size", _all(rf"^(?:{_MEMBER} )?(?:size|section|thickness|b ?x ?d)\b(?!.*(?:bar|{_LINK}))")),
    ("cover", _all(r"\bcover\b")),
    ("grade", _all(r"^(?:(?:steel|bar|rebar) grade|grade of steel|grade|fy)$")),
    ("diagonal_links", _all("diagonal", _LINK)),
    ("diagonal_anchorage", _all("diagonal", "anchor")),
    ("diagonal_bars", _all("diagonal")),
    ("hook", _all(r"\bhooks?\b")),
    ("anchorage", _all("anchor")),
    ("lap_links", _all(_LAP, _LINK)),
    ("lap_share", _all(_LAP, r"share|%|percent|bars lapped")),
    ("lap_start", _all(_LAP, r"start|position|location|zone|\bat\b")),
    ("lap", _all(_LAP)),
    ("first_link", _all(r"\b(?:first|1st)\b", _LINK)),
    ("joint_links", _all(r"\bjoints?\b", _LINK)),
    ("footing_links", _all(r"footing|foundation", f"{_LINK}|{_CONFINED}")),
    ("boundary_links", _all(_BOUNDARY, _LINK)),
    ("boundary_length", _all(_BOUNDARY, "length")),
    ("end_bars", _all(rf"{_BOUNDARY}|^(?:end|edge) (?:bars?|steel|reinf)")),
    ("confined_length", _all(rf"{_CONFINED}|\bend zone", r"length|height|extent|\blo\b")),
    ("confined_length", _all(r"^l[o0]$")),
    ("legs", _all(r"\blegs\b")),
    ("curtains", _all(r"^(?:nos? of )?(?:curtains?|layers)$")),
    ("links", _all(rf"{_LINK}|{_CONFINED}|^(?:end |mid |support )?spacing")),
    ("top", _all(r"\btop\b", r"^(?!.*\b(?:level|bottom)\b)")),
    ("bottom", _all(r"\b(?:bottom|bot|bott|btm)\b", r"^(?!.*\b(?:level|top)\b)")),
    ("horizontal", _all(r"\bhor(?:iz|z|izontals?)?\b")),
    ("vertical", _all(r"\bvert(?:icals?)?\b")),
    ("bars", _all(r"\b(?:main|longitudinal|long (?:steel|bars?|reinf\w*))\b")),
    ("bars", _all(r"^(?:nos? of |dia of )?(?:bars?|rebars?|steel|reinf\w*|r f)(?: dia\w*| nos?)?$")),
)  # fmt: skip
_PLACES = (
    ("left", _all(r"\b(?:left|lhs|start)\b")),
    ("right", _all(r"\b(?:right|rhs)\b")),
    (
        "middle",
        _all(r"\b(?:mid\w*|span|cent(?:re|er|ral)|rest|remaining|elsewhere|unconfined|non confin\w+)\b"),
    ),
    ("ends", _all(rf"\b(?:supports?|supp|ends?)\b|{_CONFINED}")),
)
_PARTS = (
    ("spacing", _all(r"\b(?:spacing|pitch)\b")),
    ("diameter", _all(r"\b(?:dia|diameter|size)\b")),
    ("count", _all(r"\b(?:nos?|number|count|qty)\b")),
    ("angle", _all(r"\bangle\b")),
    ("tail", _all(r"\b(?:tail|extension)\b|hook length")),
)
_LAYER = re.compile(
    r"\b(?:(?:layer|row) ?(?:\d|i{1,3})|(?:\d(?:st|nd|rd)|first|second|third) (?:layer|row))\b"
)


@dataclass(frozen=True)
class Heading:
    """`place` is where along the member, and `part` is set where one value takes two columns.

    `is_extra` bars are added to those that run through. `unit` is for the column's bare numbers.
    A face's bars may take a column for each `layer`.
    """

    field: str
    place: str = ""
    is_extra: bool = False
    part: str = ""
    unit: str = ""
    layer: str = ""


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading | None:
    words = plain(text[:200])
    unit = re.search(r"(?:[(\[_]|\bin )(mm|cm|m|in|inch|inches)(?:[)\]]|$)", words)
    words = words.replace(unit[0], " ") if unit else words
    words = " ".join(re.sub(r"[^a-z0-9%]+|\bmm\b", " ", words).split())
    field = next((name for name, pattern in _FIELDS if pattern.match(words)), None)
    if field is None:
        return None
    runs_along = field in ("top", "bottom", "links")
    parts = [name for name, pattern in _PARTS if pattern.match(words)]
    is_split = runs_along or field in ("bars", "vertical", "horizontal", "end_bars", "hook")
    return Heading(
        field,
        next((name for name, pattern in _PLACES if runs_along and pattern.match(words)), ""),
        field in ("top", "bottom") and bool(re.search(r"\b(?:extra|ext|add\w*|curtail\w*)\b", words)),
        parts[0] if is_split and len(parts) == 1 else "",
        unit[1] if unit else "",
        layer[0] if field in ("top", "bottom") and (layer := _LAYER.search(words)) else "",
    )
