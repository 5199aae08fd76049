"""What engineers type in a schedule's cells.

Each function takes a cell's text and raises ValueError with the rest of a sentence that starts
with that text. Lengths come back in metres.
"""

import re
import unicodedata
from functools import lru_cache
from typing import Literal

from ifccheck.project.schedule.model import Bars, Bent, Length, Spaced

# Rolled sizes in mm. Any other number in a diameter's place is a slip, or a count written second.
BAR_SIZES = (6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 25, 28, 32, 36, 40)
LINK_SIZES = (4, 5, *BAR_SIZES)
MOST_BARS = 200
# In mm: anything outside is in another unit, or is not a spacing.
SPACINGS = (30, 1000)
UNITS = {"mm": 0.001, "cm": 0.01, "m": 1.0, "in": 0.0254, "inch": 0.0254, "inches": 0.0254, '"': 0.0254}

_NUMBER = r"\d{1,6}(?:[.,]\d{1,6})?"
_UNIT = r'(?:mm|cm|m|inches|inch|in|")(?![a-z])'
_SIGN = r"(?:diameter|dia|tmt|tor|hysd|phi|mm|[tyrhø#$])\.? ?"
_SIGNS = rf"(?:{_SIGN}){{0,3}}"
_NOS = r"(?:numbers?|nos?|bars?)\.? ?"
_COUNT_FIRST = re.compile(
    rf"(?P<count>\d{{1,3}}) ?(?:{_NOS}(?:of |- ?)?|[-x*] ?|of |(?={_SIGN}))"
    rf"{_SIGNS}(?:- ?)?(?P<size>\d\d?) ?{_SIGNS}(?:bars?)?"
)
_COUNT_LAST = re.compile(rf"{_SIGNS}(?P<size>\d\d?) ?(?:{_SIGN}|[- ]){{1,4}}(?P<count>\d{{1,3}}) ?{_NOS}")
_THROUGH = re.compile(r"[ (]+(?:alth|all through|through(?:out)?|thru|cont(?:inuous)?)\.?\)?$")
_LEGS = re.compile(r"\(?(?<![\d.])(\d\d?) ?-? ?(?:legged|legs?|lgd|lg|lvs|l)(?![a-z])\.?\)? ?[-,]?")
_FACES = (
    (2, re.compile(r"\(?\b(?:(?:on |at )?(?:each|both) (?:faces?|sides?)|[eb][./]?f)\b\.?\)?")),
    (2, re.compile(r"\(?\b(?:in )?(?:2|two|double) (?:layers?|curtains?)\b\)?")),
    (1, re.compile(r"\(?\b(?:central|(?:in )?(?:1|one|single) (?:layer|curtain))\b\)?")),
)  # fmt: skip
_FILLER = re.compile(r"\b(?:stirrups?|stps?|strps?|binders?|links?|ties?|hoops?|rings?|bars?)\b\.?")
_CENTRES = re.compile(r"(?:c ?[/\\] ?c|c\.c|c-c|cc|o\.?c|crs|ctrs|centres|centers)\b\.?")
_SPACED = re.compile(rf"{_SIGNS}-?(\d\d?) ?{_SIGNS}@(.+)")
_MONTH = r"(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]{0,6}\.?"
_DATE = re.compile(
    rf"\d{{1,4}}[-/. ]+{_MONTH}(?:[-/., ]+\d{{2,4}})?|{_MONTH}[-/. ]+\d{{1,4}}(?:[-/, ]+\d{{2,4}})?"
    r"|(?:\d\d?([-/.])\d\d?\1(?:19|20)\d\d|\d\d?/\d\d?/\d\d|\d{4}-\d\d-\d\d)(?:[ t]\d\d?:.*)?"
)
_SAME_SIGNS = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("\u03c6\u03d5\u2300\u2205\u0444", "ø")
    | dict.fromkeys("\u201c\u201d\u2033", '"')
    | {"\u00d7": "x", "\u00ba": "°", "\u200b": "", "\ufeff": "", "\n": " "}
)


# A schedule repeats a few hundred texts, and asks several things of each.
@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """Lower case, with one sort of space, dash, digit and diameter sign."""
    text = unicodedata.normalize("NFKC", text.translate(_SAME_SIGNS)).casefold().translate(_SAME_SIGNS)
    return " ".join(re.sub(r"\d", lambda digit: str(int(digit[0])), text).replace("%%c", "ø").split())


@lru_cache(maxsize=4096)
def is_date(text: str) -> bool:
    return bool(_DATE.fullmatch(plain(text)))


def is_none(text: str) -> bool:
    return plain(text) in ("none", "nil", "no", "0")


@lru_cache(maxsize=4096)
def is_steel(text: str) -> bool:
    """Whether it reads as bars or as links."""
    for parse in (bars, spaced):
        try:
            return bool(parse(text))
        except ValueError:
            continue
    return False


def bars(text: str) -> Bars:
    """Bars by count and diameter: 4-20, 4T20, 4 nos 20 dia, 4-20# + 2-16#."""
    if is_none(text):
        return ()
    found: list[float] = []
    for group in re.split(r"\s*(?:[+,&;\n]|\band\b)[+\s]*", text.strip().casefold()):
        words = _THROUGH.sub("", plain(group)).strip("() ")
        match = _COUNT_LAST.fullmatch(words) or _COUNT_FIRST.fullmatch(words)
        if not match:
            raise ValueError("is not a count and a diameter. Write bars as 4-20, 4T20 or 4T20 + 2T16")
        if not 0 < int(match["count"]) <= MOST_BARS:
            raise ValueError(f"needs a count of 1 to {MOST_BARS} bars")
        found += [_diameter(match["size"], BAR_SIZES)] * int(match["count"])
    if len(found) > MOST_BARS:
        raise ValueError(f"has over {MOST_BARS} bars")
    return tuple(sorted(found, reverse=True))


def spaced(text: str) -> Spaced:
    """Bars by diameter and spacing: 8@100, T8 @ 100 c/c, 2L-8 @ 100/150, 10@200 EF."""
    words = plain(text).replace("''", '"')
    curtains = None
    for count, pattern in _FACES:
        words, found = pattern.subn(" ", words)
        curtains = count if found else curtains
    legs_given = _LEGS.search(words)
    words, centres = _CENTRES.subn(" ", _FILLER.sub(" ", _LEGS.sub(" ", words, count=1)))
    words = re.sub(r"\bat\b", "@", words)
    if centres and "@" not in words:
        words = words.replace("-", "@", 1)
    elif "@" not in words:
        # With a bar's sign before it, three digits after the dash can only be a spacing.
        words = re.sub(rf"({_SIGN}\d\d?) ?- ?(?=\d{{3}})", r"\1@", words, count=1)
    match = _SPACED.fullmatch(" ".join(words.split()).strip("-, "))
    if not match:
        raise ValueError("is not a diameter at a spacing. Write it as 8@100 or 2L-8 @ 100/150")
    close, wider = _spacings(match[2])
    leg_count = legs(legs_given[1])[0] if legs_given else None
    return Spaced(_diameter(match[1], LINK_SIZES), close, wider, leg_count, curtains)


def evenly_spaced(text: str) -> Spaced:
    found = spaced(text)
    if found.wider:
        raise ValueError("has two spacings where one is needed")
    return found


def spaced_or_none(text: str) -> Spaced | Literal["none"]:
    return "none" if is_none(text) else evenly_spaced(text)


def spacing(text: str) -> float:
    """A spacing by itself, or that of links."""
    return evenly_spaced(text).spacing if "@" in text else distance(_CENTRES.sub("", plain(text)), *SPACINGS)


def distance(text: str, least: float, most: float) -> float:
    """A length in mm unless it has a unit, within limits that are in mm."""
    # Only a length in mm is long enough to have its thousands marked.
    words = re.sub(r"^(\d\d?)[, ](\d{3})(?= ?(?:mm)?$)", r"\1\2", plain(text))
    match = re.fullmatch(rf"({_NUMBER}(?:e[+-]?\d\d?)?) ?({_UNIT})?", words)
    if not match:
        raise ValueError("is not a length. Write it in mm, such as 450")
    metres = round(float(match[1].replace(",", ".")) * UNITS[match[2] or "mm"], 6)
    if not least / 1000 <= metres <= most / 1000:
        raise ValueError(f"is not between {least:g} and {most:g} mm. Write it in mm, or give its unit")
    return metres


def length(text: str, least: float = 150, most: float = 10_000) -> Length:
    """A distance, or a multiple of d."""
    if multiple := re.fullmatch(rf"({_NUMBER}) ?[x*]? ?(?:d|db|dia|ø)\.?", plain(text)):
        return Length(float(multiple[1].replace(",", ".")), "d")
    return Length(distance(text, least, most))


def part_of_span(text: str, least: float = 150) -> Length:
    """A length, or a part of the clear length: L/4, 0.25L, full."""
    words = plain(text)
    if re.fullmatch(r"full(?: (?:height|length|span))?|throughout", words):
        return Length(1.0, "span")
    if match := re.fullmatch(r"[lh] ?/ ?([1-9]\d?)|(0[.,]\d{1,3}) ?[lh]", words):
        return Length(1 / int(match[1]) if match[1] else float(match[2].replace(",", ".")), "span")
    return length(text, least)


def lap(text: str) -> Length:
    has_none = is_none(text) or re.fullmatch(r"no laps?|couple(?:rs?|d)", plain(text))
    return Length(0.0) if has_none else length(text)


def lap_start(text: str) -> Length | Literal["middle"]:
    if re.fullmatch(r"(?:mid(?:dle)?|cent(?:re|er|ral))[- ]?(?:span|height|half)?", plain(text)):
        return "middle"
    found = Length(0.0) if plain(text) == "0" else part_of_span(text, least=10)
    if found.of == "d":
        raise ValueError("could count depths or diameters. Write it in mm")
    return found


def share(text: str) -> float:
    """A percentage, or a fraction as a spreadsheet stores one."""
    words = plain(text)
    if words in (named := {"half": 0.5, "alternate": 0.5, "all": 1.0}):
        return named[words]
    if match := re.fullmatch(rf"({_NUMBER}) ?(%)?", words):
        number = float(match[1].replace(",", "."))
        fraction = number / 100 if match[2] or number > 1 else number
        if 0.05 <= fraction <= 1:
            return fraction
    raise ValueError("is not a share of the bars. Write it as 50%")


def hook(text: str) -> Bent:
    """An angle and a tail: 135, 10d or 135°/80."""
    match = re.fullmatch(r"(90|135|180)(?: ?(?:°|degrees?|deg\.?)[ ,/x+;-]*|[ ,/x+;-]+)(.+)", plain(text))
    if not match:
        raise ValueError("is not an angle and a tail. Write it as 135/10d or 135/80")
    return Bent(float(match[1]), length(match[2], 20, 500))


def anchorage(text: str) -> Bent:
    """A length past the face, and a word if it takes in a right-angle bend: 65d bent."""
    words, bent = re.subn(r"[ ,(]+(?:with )?(?:bent|bend|l|90°?(?: bend)?)\)?$", "", plain(text))
    return Bent(90.0 if bent else 0.0, length(words))


def legs(text: str) -> tuple[int, ...]:
    """A count of legs, or a column's two counts, the smaller first."""
    match = re.fullmatch(r"(\d\d?)(?: ?[x*] ?(\d\d?))? ?(?:l|legs?|legged)?", plain(text))
    counts = sorted(int(count) for count in match.groups() if count) if match else []
    if not counts or counts[0] < 2:
        raise ValueError("is not a count of two or more legs. Write it as 2, or 3x4 for a column")
    return tuple(counts)


def curtains(text: str) -> int:
    words = plain(text)
    for count, names in ((1, ("1", "one", "single")), (2, ("2", "two", "double")), (3, ("3", "three"))):
        if words.split(" ")[0] in names:
            return count
    raise ValueError("is not a count of curtains. Write 1 or 2")


def size(text: str) -> tuple[float, ...]:
    """The sides of a section, or nothing where the cell describes it in some other way."""
    sides = re.split(r" ?[x*] ?", re.sub(r" ?(?:dia|ø|thick|thk)\.? ?", "", plain(text)))
    unit = re.search(f"{_UNIT}$", sides[-1])
    suffix = unit[0] if unit else ""
    try:
        return tuple(distance(side + suffix * side[-1:].isdigit(), 75, 50_000) for side in sides)
    except ValueError:
        return ()


def _diameter(digits: str, sizes: tuple[int, ...]) -> float:
    if int(digits) not in sizes:
        raise ValueError(
            f"has a diameter of {int(digits)} mm, which is not a bar size. Write 4 of 20 mm as 4T20"
        )
    return int(digits) / 1000


def _spacings(text: str) -> tuple[float, float | None]:
    parts = [part.strip() for part in text.split("/")]
    unit = re.search(f"{_UNIT}$", parts[-1])
    found = [distance(part + (unit[0] if unit and part[-1:].isdigit() else ""), *SPACINGS) for part in parts]
    if len(found) == 3 and found[0] == found[2]:
        found.pop()
    if len(found) > 2 or found[0] > found[-1]:
        raise ValueError("does not say which spacing is at the ends. Put the ends first, as in 8@100/150")
    return found[0], found[-1] if found[-1] != found[0] else None
