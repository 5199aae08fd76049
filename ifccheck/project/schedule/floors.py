"""The ways in which a schedule names floors."""

import re

from ifccheck.project.schedule.notation import plain

ROOF = -1

_ORDINALS = (
    "ground", "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth",
    "eleventh", "twelfth", "thirteenth", "fourteenth", "fifteenth", "sixteenth", "seventeenth", "eighteenth",
    "nineteenth", "twentieth",
)  # fmt: skip
_LEVELS = (
    {word: number for number, word in enumerate(_ORDINALS)}
    | dict.fromkeys(("g", "gf", "stilt", "plinth", "base", "foundation", "footing", "fdn"), 0)
    | {"ff": 1, "sf": 2, "roof": ROOF, "terrace": ROOF}
)
_FLOOR_WORD = r"\b(?:floors?|flr|levels?|lvl|stor(?:eys?|y|ies)|slab)\b"
_TITLE_WORD = r"\b(?:beams?|columns?|shear|walls?|schedules?|reinforcement|details?|rcc?|of|for|at|the)\b|:"


def is_every_floor(text: str) -> bool:
    return _bare(text) in ("", "all", "*", "every", "any")


def is_typical(text: str) -> bool:
    return _bare(text) in ("typical", "typ")


def floor_number(text: str) -> int | None:
    """The number in "2" or "floor 2", which counts as the report does."""
    match = re.fullmatch(r"l?(\d{1,3})", _bare(text))
    return int(match[1]) if match else None


def named_level(text: str) -> int | None:
    """The level in "ground", "2nd floor" or "terrace", counting the ground as 0."""
    words = _bare(text)
    match = re.fullmatch(r"(\d{1,3}) ?(?:st|nd|rd|th|f)", words)
    return int(match[1]) if match else _LEVELS.get(words)


def listed(text: str) -> list[str]:
    return [part.strip() for part in re.split(r"[,;&+]|\band\b", plain(text)) if part.strip()]


def ranges(text: str) -> list[tuple[str, str]]:
    """Each way to read it as "from a to b", since a floor's own name may hold a dash."""
    words = re.sub(r"^from ", "", plain(text))
    cuts = re.finditer(r"\b(?:up ?to|to|till)\b|-", words)
    return [(words[: cut.start()].strip(), words[cut.end() :].strip()) for cut in cuts]


def floors_in_title(title: str) -> str:
    """The floors of a caption such as "Schedule of first floor beams", if it names any."""
    for phrase in re.split(r" - |[()|]", plain(title[:200])):
        words = " ".join(re.sub(_TITLE_WORD, " ", phrase).split())
        is_worded = re.search(rf"{_FLOOR_WORD}|roof|terrace|plinth", words)
        if is_worded and _bare(words) and all(map(is_floors, listed(words))):
            return words
    return ""


def is_floors(text: str) -> bool:
    def is_one(name: str) -> bool:
        return floor_number(name) is not None or named_level(name) is not None

    is_range = any(is_one(low) and is_one(high) for low, high in ranges(text))
    return is_every_floor(text) or is_typical(text) or is_one(text) or is_range


def _bare(text: str) -> str:
    return " ".join(re.sub(_FLOOR_WORD, " ", re.sub(r"(?<=[a-z])\.", "", plain(text))).split())
